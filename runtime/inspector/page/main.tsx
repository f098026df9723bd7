import { type JSX, render } from "preact";
import { ConsolePanel } from "./console-panel.tsx";
import { DetailsPanel } from "./details-panel.tsx";
import { EntityList } from "./entity-list.tsx";
import { connect, type Heard } from "./link.ts";
import { MapPanel } from "./map-panel.tsx";
import { listenForShortcuts } from "./shortcuts.ts";
import { Toolbar } from "./toolbar.tsx";

const CONNECTION_NEWS: Readonly<Record<Heard["connection"], string | undefined>> = {
  opening: "Connecting…",
  open: undefined,
  lost: "Vivarium has stopped. This is the last that it showed.",
  refused: "This address has no token, or that of an earlier run. Open the one that vivarium dev printed.",
};

function Page(heard: Heard): JSX.Element {
  const { connection, status, scene, log } = heard;
  const news = CONNECTION_NEWS[connection] ?? status?.busy;
  return (
    <>
      {status && <Toolbar status={status} />}
      <div class="banners">
        {news && <p role="status">{news}</p>}
        {status?.failure && <pre role="alert">{status.failure}</pre>}
      </div>
      {scene && <EntityList scene={scene} />}
      {status && <MapPanel {...heard} />}
      {status && <ConsolePanel log={log} />}
      {status && (
        <aside aria-label="Selected entity">
          {scene?.selected ? (
            <DetailsPanel entity={scene.selected} breakpoints={status.breakpoints} />
          ) : (
            <p class="hint">
              Select an entity, on the map or in the list, to see its brain, state, events and components.
            </p>
          )}
        </aside>
      )}
    </>
  );
}

const root = document.querySelector("main") as HTMLElement;
connect((heard) => render(<Page {...heard} />, root));
listenForShortcuts();
