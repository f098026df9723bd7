import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { camera, type Place, tidy } from "./camera.ts";
import { type Heard, send } from "./link.ts";
import { MapCanvas } from "./map-canvas.ts";
import { listenOnMap, ZOOM_STEP } from "./map-input.ts";

export function MapPanel({ scene, prefabs }: Heard): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const prefab = useRef<HTMLInputElement>(null);
  const view = useRef<MapCanvas>(null);
  const [following, setFollowing] = useState(false);
  if (view.current) view.current.following = following;

  const spawnAt = (place: Place): void => {
    const name = prefab.current?.value.trim();
    if (name) send({ kind: "spawn", prefab: name, ...tidy(place) });
    else prefab.current?.focus();
  };
  useEffect(() => {
    view.current = new MapCanvas(canvas.current as HTMLCanvasElement);
    listenOnMap(view.current, spawnAt);
  }, []);
  const choices = useMemo(() => prefabs.map((name) => <option key={name} value={name} />), [prefabs]);
  const hasPlayer = scene?.markers.some(({ kind }) => kind === "player");

  return (
    <section class="map" aria-label="Map">
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label="Map. Arrows pan, plus and minus zoom, Shift and an arrow moves the selection."
      />
      <form
        class="overlay spawn"
        onSubmit={(event) => {
          event.preventDefault();
          spawnAt(camera);
        }}
      >
        <input
          ref={prefab}
          id="spawn"
          list="prefabs"
          placeholder="Prefab"
          aria-label="Prefab to spawn"
          autocomplete="off"
        />
        <datalist id="prefabs">{choices}</datalist>
        <button type="submit" title="At the centre. Or double-click the map.">
          Spawn
        </button>
        {!hasPlayer && (
          <button type="button" onClick={() => send({ kind: "add-player", character: "wilson", ...tidy(camera) })}>
            Add a player
          </button>
        )}
      </form>
      {scene && (
        <p class="overlay clock">
          <i class={`phase ${scene.clock.phase}`} /> Day {scene.clock.day} · {scene.clock.phase} · {scene.clock.season}
        </p>
      )}
      <div class="overlay view">
        <button
          type="button"
          aria-pressed={following}
          title="Keep the selection in the centre"
          onClick={() => setFollowing(!following)}
        >
          Follow
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => camera.zoom(1 / ZOOM_STEP)}>
          −
        </button>
        <button type="button" aria-label="Zoom in" onClick={() => camera.zoom(ZOOM_STEP)}>
          +
        </button>
      </div>
    </section>
  );
}
