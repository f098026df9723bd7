/** Entities, with their headings, health, targets and speech. */
import type { EntityKind, Marker } from "../protocol.ts";
import { camera } from "./camera.ts";
import type { Palette } from "./theme.ts";

type Pen = CanvasRenderingContext2D;

/** From the bottom up, with the least radius of each in units. */
const LAYERS: Readonly<Record<EntityKind, number>> = {
  effect: 0.12,
  thing: 0.4,
  item: 0.25,
  creature: 0.45,
  hostile: 0.45,
  player: 0.5,
};
const MOST_LABELS = 120;
const MOST_SPEAKERS = 30;
const LEAST_SCALE_FOR_LABELS = 10;
const LONGEST_SPEECH = 60;
const MARGIN = 60;
const FONT = "11px system-ui, sans-serif";

export function pixelRadius({ kind, radius }: Marker): number {
  return Math.max(2, Math.max(radius, LAYERS[kind]) * camera.scale);
}

export function isMover({ kind }: Marker): boolean {
  return kind === "player" || kind === "creature" || kind === "hostile";
}

export function paintMarkers(
  pen: Pen,
  markers: readonly Marker[],
  selected: number | undefined,
  colours: Palette,
): void {
  const seen = markers.filter((marker) => camera.sees(marker, MARGIN));
  paintTargetLines(pen, markers, colours);
  for (const kind of Object.keys(LAYERS) as EntityKind[]) {
    pen.fillStyle = colours[kind];
    for (const marker of seen) if (marker.kind === kind) paintShape(pen, marker);
  }
  pen.globalAlpha = 1;
  for (const marker of seen) if (marker.health !== undefined) paintHealth(pen, marker, marker.health, colours);

  pen.font = FONT;
  pen.textAlign = "center";
  const chosen = seen.find(({ guid }) => guid === selected);
  if (chosen) paintRing(pen, chosen, colours);
  const hasRoom = camera.scale >= LEAST_SCALE_FOR_LABELS && seen.length <= MOST_LABELS;
  const named = hasRoom ? seen.filter(({ kind }) => kind !== "effect").sort((a, b) => +isMover(b) - +isMover(a)) : [];
  paintLabels(pen, chosen ? [chosen, ...named] : named, colours);
  for (const speaker of seen.filter(({ speech }) => speech).slice(0, MOST_SPEAKERS)) paintSpeech(pen, speaker, colours);
}

/** Shapes differ as well as colours: a mover is a drop that points its way, an item a diamond, the rest squares. */
function paintShape(pen: Pen, marker: Marker): void {
  const [x, y, radius] = [camera.left(marker.x), camera.top(marker.z), pixelRadius(marker)];
  pen.globalAlpha = marker.asleep ? 0.4 : 1;
  pen.beginPath();
  if (isMover(marker)) {
    const facing = (-marker.heading * Math.PI) / 180;
    pen.arc(x, y, radius, facing + 0.9, facing - 0.9);
    pen.lineTo(x + Math.cos(facing) * radius * 1.7, y + Math.sin(facing) * radius * 1.7);
  } else if (marker.kind === "item") {
    pen.moveTo(x - radius, y);
    pen.lineTo(x, y - radius);
    pen.lineTo(x + radius, y);
    pen.lineTo(x, y + radius);
  } else {
    pen.roundRect(x - radius, y - radius, radius * 2, radius * 2, radius / 2);
  }
  pen.fill();
}

function paintTargetLines(pen: Pen, markers: readonly Marker[], colours: Palette): void {
  const hunters = markers.filter(({ target }) => target !== undefined);
  if (hunters.length === 0) return;
  const byGuid = new Map(markers.map((marker) => [marker.guid, marker]));
  pen.beginPath();
  for (const hunter of hunters) {
    const prey = byGuid.get(hunter.target as number);
    if (!prey || !(camera.sees(hunter, MARGIN) || camera.sees(prey, MARGIN))) continue;
    pen.moveTo(camera.left(hunter.x), camera.top(hunter.z));
    pen.lineTo(camera.left(prey.x), camera.top(prey.z));
  }
  pen.strokeStyle = colours.hostile;
  pen.lineWidth = 1;
  pen.stroke();
}

function paintHealth(pen: Pen, marker: Marker, health: number, colours: Palette): void {
  const radius = pixelRadius(marker);
  const width = Math.min(28, radius * 3);
  const [left, top] = [camera.left(marker.x) - width / 2, camera.top(marker.z) - radius - 9];
  pen.fillStyle = colours.paper;
  pen.fillRect(left - 1, top - 1, width + 2, 5);
  pen.fillStyle = health > 0.35 ? colours.healthy : colours.hostile;
  pen.fillRect(left, top, width * Math.max(0, health), 3);
}

function paintRing(pen: Pen, marker: Marker, colours: Palette): void {
  pen.beginPath();
  pen.arc(camera.left(marker.x), camera.top(marker.z), pixelRadius(marker) * 1.7 + 3, 0, Math.PI * 2);
  pen.strokeStyle = colours.accent;
  pen.lineWidth = 2;
  pen.stroke();
}

/** A label that would cover an earlier one is left out. */
function paintLabels(pen: Pen, markers: readonly Marker[], colours: Palette): void {
  const placed: { x: number; y: number; half: number }[] = [];
  pen.lineJoin = "round";
  pen.lineWidth = 3;
  pen.strokeStyle = `${colours.paper}b0`;
  pen.fillStyle = colours.ink;
  for (const marker of markers) {
    const [x, y] = [
      camera.left(marker.x),
      camera.top(marker.z) + pixelRadius(marker) * (isMover(marker) ? 1.7 : 1) + 14,
    ];
    const half = pen.measureText(marker.prefab).width / 2 + 2;
    if (placed.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 13)) continue;
    placed.push({ x, y, half });
    pen.strokeText(marker.prefab, x, y);
    pen.fillText(marker.prefab, x, y);
  }
}

function paintSpeech(pen: Pen, marker: Marker, colours: Palette): void {
  const { speech = "" } = marker;
  const text = speech.length > LONGEST_SPEECH ? `${speech.slice(0, LONGEST_SPEECH)}…` : speech;
  const [x, y] = [camera.left(marker.x), camera.top(marker.z) - pixelRadius(marker) - 36];
  const width = pen.measureText(text).width + 14;
  pen.beginPath();
  pen.roundRect(x - width / 2, y, width, 20, 6);
  pen.moveTo(x + 4, y + 20);
  pen.lineTo(x, y + 25);
  pen.lineTo(x - 4, y + 20);
  pen.fillStyle = colours.paper;
  pen.fill();
  pen.fillStyle = colours.ink;
  pen.fillText(text, x, y + 14);
}
