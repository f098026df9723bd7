import type { EntityKind, Terrain } from "../protocol.ts";

export type Palette = Readonly<Record<Terrain | EntityKind | "ink" | "paper" | "grid" | "accent" | "healthy", string>>;

const LIGHT: Palette = {
  void: "#d9d6cd",
  ocean: "#a9cbdc",
  grass: "#cfdfb2",
  forest: "#a9c79b",
  savanna: "#e6d9a3",
  rock: "#cbc9c4",
  marsh: "#b9b3c7",
  dirt: "#d5c0a0",
  player: "#1766c4",
  hostile: "#b3324f",
  creature: "#c26a12",
  item: "#7a55b8",
  thing: "#56694f",
  effect: "#8b9484",
  ink: "#1f2620",
  paper: "#fffffc",
  grid: "#1f262012",
  accent: "#0d6b57",
  healthy: "#2f9147",
};

const DARK: Palette = {
  void: "#0c0f0d",
  ocean: "#16303f",
  grass: "#2c3d2b",
  forest: "#203423",
  savanna: "#484228",
  rock: "#3a3c3c",
  marsh: "#332f42",
  dirt: "#41362a",
  player: "#74b4ff",
  hostile: "#ff7f95",
  creature: "#f4b162",
  item: "#c0a2f5",
  thing: "#93aa8b",
  effect: "#69756a",
  ink: "#e8eee6",
  paper: "#171c19",
  grid: "#e8eee60f",
  accent: "#6fd8b8",
  healthy: "#63cf7d",
};

const STORAGE_KEY = "vivarium-theme";
const system = matchMedia("(prefers-color-scheme: dark)");
const { style } = document.documentElement;
style.colorScheme = localStorage.getItem(STORAGE_KEY) ?? "";

function isDark(): boolean {
  return style.colorScheme === "" ? system.matches : style.colorScheme === "dark";
}

export function palette(): Palette {
  return isDark() ? DARK : LIGHT;
}

export function toggleTheme(): void {
  style.colorScheme = isDark() ? "light" : "dark";
  localStorage.setItem(STORAGE_KEY, style.colorScheme);
}
