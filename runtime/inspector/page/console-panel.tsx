import type { JSX, TargetedKeyboardEvent } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { LogLine } from "../protocol.ts";
import { clockTime } from "./format.ts";
import { send } from "./link.ts";

const NEAR_THE_END = 24;

export function ConsolePanel({ log }: { log: readonly LogLine[] }): JSX.Element {
  const output = useRef<HTMLDivElement>(null);
  const isAtEnd = useRef(true);
  useLayoutEffect(() => {
    if (isAtEnd.current) output.current?.scrollTo(0, output.current.scrollHeight);
  }, [log]);
  const lines = useMemo(
    () =>
      log.map(({ id, kind, tick, text }) => (
        <p key={id} class={kind}>
          <time>{clockTime(tick)}</time>
          <span>{text}</span>
        </p>
      )),
    [log],
  );
  return (
    <section class="console" aria-label="Console">
      <div
        ref={output}
        role="log"
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          isAtEnd.current = scrollHeight - scrollTop - clientHeight < NEAR_THE_END;
        }}
      >
        {lines}
      </div>
      <Prompt />
    </section>
  );
}

function Prompt(): JSX.Element {
  // The last entry is the line being typed.
  const history = useRef({ entries: [""], place: 0 }).current;

  const handleKey = (event: TargetedKeyboardEvent<HTMLTextAreaElement>): void => {
    const { key, shiftKey, isComposing, currentTarget: box } = event;
    const { entries } = history;
    const isOnFirstLine = !box.value.slice(0, box.selectionStart).includes("\n");
    const isOnLastLine = !box.value.slice(box.selectionEnd).includes("\n");
    if (shiftKey || isComposing) return;
    if (history.place === entries.length - 1) entries[history.place] = box.value;
    if (key === "Enter") {
      if (box.value.trim() !== "") {
        send({ kind: "lua", code: box.value });
        entries.splice(-1, 1, box.value, "");
      }
      history.place = entries.length - 1;
    } else if (key === "ArrowUp" && isOnFirstLine) history.place = Math.max(0, history.place - 1);
    else if (key === "ArrowDown" && isOnLastLine) history.place = Math.min(entries.length - 1, history.place + 1);
    else return;
    event.preventDefault();
    box.value = entries[history.place] ?? "";
  };

  return (
    <textarea
      id="lua"
      rows={1}
      aria-label="Lua"
      placeholder='Lua, such as c_spawn("pigman") or c_sel().sg. Shift+Enter starts a new line.'
      spellcheck={false}
      onKeyDown={handleKey}
    />
  );
}
