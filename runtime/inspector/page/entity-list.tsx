import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { EntityKind, Marker, Scene } from "../protocol.ts";
import { camera } from "./camera.ts";
import { send } from "./link.ts";
import { palette } from "./theme.ts";

const MOST_LISTED = 80;
const KINDS: readonly EntityKind[] = ["player", "creature", "hostile", "thing", "item", "effect"];

function select(marker: Marker | undefined): void {
  if (!marker) return;
  if (!camera.sees(marker, -20)) camera.centreOn(marker);
  send({ kind: "select", guid: marker.guid });
}

export function EntityList({ scene: { markers, selected } }: { scene: Scene }): JSX.Element {
  const [wanted, setWanted] = useState("");
  const matching =
    wanted === "" ? markers : markers.filter(({ prefab, guid }) => `${prefab} #${guid}`.includes(wanted));
  const listed = KINDS.flatMap((kind) => matching.filter((marker) => marker.kind === kind)).slice(0, MOST_LISTED);
  const current = listed.findIndex(({ guid }) => guid === selected?.guid);
  const colours = palette();

  const handleKey = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: current < 0 ? 1 : 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    select(listed[current + step]);
    document.getElementById(`entity-${listed[current + step]?.guid}`)?.scrollIntoView({ block: "nearest" });
  };

  return (
    <nav class="entities" aria-label="Entities">
      <input
        id="find"
        type="search"
        placeholder={`Find among ${markers.length}`}
        aria-label="Find an entity"
        aria-controls="found"
        aria-activedescendant={current < 0 ? undefined : `entity-${selected?.guid}`}
        autocomplete="off"
        onInput={(event) => setWanted(event.currentTarget.value.trim().toLowerCase())}
        onKeyDown={handleKey}
      />
      <div id="found" role="listbox" aria-label="Entities" tabIndex={-1}>
        {listed.map((marker, index) => (
          <button
            type="button"
            role="option"
            key={marker.guid}
            id={`entity-${marker.guid}`}
            class={marker.asleep ? "asleep" : undefined}
            tabIndex={-1}
            aria-selected={index === current}
            onClick={() => select(marker)}
          >
            <i class={marker.kind} style={{ background: colours[marker.kind] }} />
            <span>{marker.prefab}</span> <small>{marker.guid}</small>
          </button>
        ))}
        {matching.length > listed.length && <p class="hint">and {matching.length - listed.length} more</p>}
      </div>
    </nav>
  );
}
