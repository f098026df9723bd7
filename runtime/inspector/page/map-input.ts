/** What the pointer and the keys do on the map. */
import { camera, type Place, tidy } from "./camera.ts";
import { heard, send } from "./link.ts";
import type { MapCanvas } from "./map-canvas.ts";

const LEAST_DRAG = 4;
const MOVES_APART_MS = 100;
const SETTLING_MS = 200;
const PAN_STEP = 60;
export const ZOOM_STEP = 1.3;
const ARROWS: Readonly<Record<string, Place>> = {
  ArrowLeft: { x: -1, z: 0 },
  ArrowRight: { x: 1, z: 0 },
  ArrowUp: { x: 0, z: -1 },
  ArrowDown: { x: 0, z: 1 },
};

export function listenOnMap(view: MapCanvas, spawnAt: (place: Place) => void): void {
  const { canvas } = view;
  canvas.addEventListener("pointerdown", (event) => event.button === 0 && press(view, event));
  canvas.addEventListener("dblclick", ({ offsetX, offsetY }) => spawnAt(camera.placeAt(offsetX, offsetY)));
  canvas.addEventListener("keydown", (event) => handleKey(event) && event.preventDefault());
  canvas.addEventListener("pointermove", ({ offsetX, offsetY }) => {
    const marker = view.markerAt(offsetX, offsetY);
    canvas.style.cursor = marker ? "grab" : "";
    canvas.title = marker ? `${marker.prefab} #${marker.guid}` : "";
  });
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    camera.zoom(ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / 100)), event.offsetX, event.offsetY);
  });
}

/** A click selects. A drag moves the entity that it began on, or else the view. */
function press(view: MapCanvas, down: PointerEvent): void {
  const { canvas } = view;
  const grabbed = view.markerAt(down.offsetX, down.offsetY);
  view.held = undefined;
  const gesture = new AbortController();
  let [last, dragged, sending] = [down, false, false];

  const move = (event: PointerEvent): void => {
    dragged ||= Math.hypot(event.offsetX - down.offsetX, event.offsetY - down.offsetY) >= LEAST_DRAG;
    if (!dragged) return;
    if (grabbed) view.held = { guid: grabbed.guid, ...tidy(camera.placeAt(event.offsetX, event.offsetY)) };
    else camera.pan(last.offsetX - event.offsetX, last.offsetY - event.offsetY);
    last = event;
    if (!view.held || sending) return;
    sending = true;
    setTimeout(() => (sending = false), MOVES_APART_MS);
    send({ kind: "teleport", ...view.held });
  };
  const release = async (): Promise<void> => {
    gesture.abort();
    const { held } = view;
    if (grabbed || !dragged) send({ kind: "select", guid: grabbed?.guid });
    if (!held) return;
    await send({ kind: "teleport", ...held });
    // Letting go at once would draw it back where it was until the next update.
    await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
    if (view.held === held) view.held = undefined;
  };
  canvas.setPointerCapture(down.pointerId);
  canvas.addEventListener("pointermove", move, { signal: gesture.signal });
  canvas.addEventListener("lostpointercapture", release, { signal: gesture.signal });
}

function handleKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const arrow = ARROWS[key];
  const selected = heard.scene?.selected;
  if (ctrlKey || metaKey) return false;
  if (arrow && shiftKey && selected) {
    send({ kind: "teleport", guid: selected.guid, ...tidy({ x: selected.x + arrow.x, z: selected.z + arrow.z }) });
  } else if (arrow) camera.pan(arrow.x * PAN_STEP, arrow.z * PAN_STEP);
  else if (key === "+" || key === "=") camera.zoom(ZOOM_STEP);
  else if (key === "-") camera.zoom(1 / ZOOM_STEP);
  else if (key === "0") camera.centreOn(selected ?? { x: 0, z: 0 });
  else return false;
  return true;
}
