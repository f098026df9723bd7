import type { ComponentChildren, JSX, TargetedSubmitEvent } from "preact";
import type { Breakpoint, Details } from "../protocol.ts";
import { clockTime } from "./format.ts";
import { send } from "./link.ts";
import { TreeView } from "./tree-view.tsx";

interface Props {
  readonly entity: Details;
  readonly breakpoints: readonly Breakpoint[];
}

export function DetailsPanel({ entity, breakpoints }: Props): JSX.Element {
  const { guid, prefab, name, x, z, asleep, state, stateTags, tags, tree, components } = entity;
  const own = breakpoints.filter((breakpoint) => breakpoint.guid === guid);
  return (
    <>
      <div class="identity">
        <h2>{prefab}</h2>
        <small>#{guid}</small>
        <button type="button" class="quiet" onClick={() => send({ kind: "remove", guid })}>
          Remove
        </button>
        <p>
          {[name, `at ${x.toFixed(1)}, ${z.toFixed(1)}`, asleep && "asleep: no player is near"]
            .filter(Boolean)
            .join(" · ")}
        </p>
      </div>
      {state !== undefined && (
        <Fold title="State">
          <p class="chips">
            <strong>{state}</strong> <Chips names={stateTags} />
          </p>
        </Fold>
      )}
      {tree && (
        <Fold title="Brain">
          <TreeView
            root={tree}
            isBreakpoint={(id) => own.some(({ on, name }) => on === "node" && name === id)}
            toggleBreakpoint={(id) => send({ kind: "toggle-breakpoint", on: "node", guid, name: id })}
          />
        </Fold>
      )}
      <Fold title="Events">
        <Events entity={entity} breakpoints={own.filter(({ on }) => on === "event")} />
      </Fold>
      <Fold title="Components">
        {components.map((component) => (
          <details key={component.name} class="component">
            <summary>{component.name}</summary>
            <dl>
              {component.fields.map(([key, value]) => [<dt key={key}>{key}</dt>, <dd key={`${key}=`}>{value}</dd>])}
            </dl>
          </details>
        ))}
      </Fold>
      <Fold title="Tags">
        <p class="chips">
          <Chips names={tags} />
        </p>
      </Fold>
    </>
  );
}

function Fold({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <details open class="fold" aria-label={title}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

function Chips({ names }: { names: readonly string[] }): JSX.Element[] {
  return names.map((name) => <span key={name}>{name}</span>);
}

function Events({ entity: { guid, events }, breakpoints }: Props): JSX.Element {
  const toggle = (name: string): unknown => send({ kind: "toggle-breakpoint", on: "event", guid, name });
  const add = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const name = String(new FormData(event.currentTarget).get("event")).trim();
    if (name !== "") toggle(name);
    event.currentTarget.reset();
  };
  return (
    <>
      <form class="chips" onSubmit={add}>
        <input name="event" placeholder="Pause on an event" aria-label="Pause on an event" autocomplete="off" />
        {breakpoints.map(({ name }) => (
          <button type="button" key={name} aria-label={`Stop pausing on ${name}`} onClick={() => toggle(name)}>
            {name} ×
          </button>
        ))}
      </form>
      <ol class="events">
        {events.length === 0 && <li class="hint">None since it was first selected.</li>}
        {events.toReversed().map(({ tick, name, detail }) => (
          <li title={detail}>
            <time>{clockTime(tick)}</time> <strong>{name}</strong> {detail}
          </li>
        ))}
      </ol>
    </>
  );
}
