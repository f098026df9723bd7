import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Status } from "../protocol.ts";
import { clockTime, TICKS_PER_SECOND } from "./format.ts";
import { send } from "./link.ts";
import { SHORTCUTS } from "./shortcuts.ts";
import { toggleTheme } from "./theme.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16, 64];

export function Toolbar({ status }: { status: Status }): JSX.Element {
  const { paused, speed, about, busy } = status;
  // Setting its value at every update would undo a choice that is being made.
  const speedChoice = useMemo(
    () => (
      <select
        value={speed}
        aria-label="Speed"
        onChange={(event) => send({ kind: "speed", speed: Number(event.currentTarget.value) })}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
    ),
    [speed],
  );
  return (
    <header>
      <h1>Vivarium</h1>
      <p class="about" title={about}>
        {about}
      </p>
      <fieldset disabled={busy !== undefined} aria-label="Time">
        <button type="button" class="primary" onClick={() => send({ kind: paused ? "resume" : "pause" })}>
          {paused ? "Resume" : "Pause"}
        </button>
        <button type="button" title="One tick" onClick={() => send({ kind: "step" })}>
          Step
        </button>
        {speedChoice}
        <Timeline status={status} />
        <SaveSpec />
      </fieldset>
      <button type="button" class="quiet" onClick={toggleTheme}>
        Theme
      </button>
      <button type="button" class="quiet" popovertarget="keys">
        Keys
      </button>
      <dl id="keys" popover="auto">
        {SHORTCUTS.map(({ keys, meaning }) => [
          <dt key={keys}>
            <kbd>{keys}</kbd>
          </dt>,
          <dd key={meaning}>{meaning}</dd>,
        ])}
      </dl>
    </header>
  );
}

/** Choosing a moment changes nothing until Rewind is pressed, since rewinding forgets what came after. */
function Timeline({ status: { tick, paused } }: { status: Status }): JSX.Element {
  const [chosen, choose] = useState<number | undefined>(undefined);
  const moment = paused && chosen !== undefined && chosen < tick ? chosen : tick;
  const target = moment < tick ? moment : Math.max(0, tick - 5 * TICKS_PER_SECOND);
  return (
    <>
      <input
        type="range"
        aria-label="Moment to rewind to"
        aria-valuetext={clockTime(moment)}
        max={tick}
        value={moment}
        onPointerDown={() => send({ kind: "pause" })}
        onInput={(event) => {
          if (!paused) send({ kind: "pause" });
          choose(Number(event.currentTarget.value));
        }}
      />
      <time title={`Tick ${tick}`}>{clockTime(tick)}</time>
      <button
        type="button"
        class="rewind"
        onClick={() => {
          choose(undefined);
          send({ kind: "rewind", tick: target });
        }}
      >
        {moment < tick ? `Rewind to ${clockTime(moment)}` : "Rewind 5 s"}
      </button>
    </>
  );
}

function SaveSpec(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const title = useRef<HTMLInputElement>(null);
  const open = (): void => {
    send({ kind: "pause" });
    dialog.current?.showModal();
  };
  return (
    <>
      <button type="button" onClick={open}>
        Save as spec
      </button>
      <dialog ref={dialog} aria-labelledby="save-heading">
        <form method="dialog" onSubmit={() => send({ kind: "save-spec", title: title.current?.value ?? "" })}>
          <h2 id="save-heading">Save as spec</h2>
          <p>Writes what you did, and how the world stands now, as a test in the mod's spec folder, and runs it.</p>
          <label>
            What does it show?
            <input ref={title} required maxLength={200} placeholder="a pig runs home at dusk" />
          </label>
          <footer>
            <button type="button" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
            <button type="submit" class="primary">
              Save
            </button>
          </footer>
        </form>
      </dialog>
    </>
  );
}
