import { isDeepStrictEqual } from "node:util";
import { decodeText } from "../files/source-encoding.ts";
import { oneLine } from "../terminal-safe.ts";
import { bytesToBuffer, toBytes } from "../vm/bytes.ts";
import type { Bytes, LuaData } from "../vm/vm.ts";
import type { ModOption } from "./mod-info.ts";

type Choice = ModOption["choices"][number];

/** The choice that a value stands for: by its data, or, if it is text, by how the data or the description is spelt. */
export function matchValue(option: ModOption, value: LuaData): { readonly data: LuaData } | undefined {
  const data = mapStrings(value, toBytes);
  if (option.choices.length === 0) return { data: typeof value === "string" ? readFreeText(value, option) : data };

  const choices = choicesOf(option);
  const exact = choices.find((choice) => isDeepStrictEqual(choice.data, data));
  if (exact) return exact;
  if (typeof value === "number") return choiceOfNumber(choices, value);
  if (typeof value !== "string") return undefined;

  const folded = value.trim().toLowerCase();
  return (
    choices.find((choice) => spell(choice.data) === value) ??
    choiceOfNumber(choices, numberIn(value)) ??
    choices.find((choice) => choice.description !== "" && choice.description === value) ??
    choices.find((choice) => folded !== "" && choice.description.trim().toLowerCase() === folded) ??
    choices.find((choice) => spell(choice.data).toLowerCase() === folded)
  );
}

/** The choices on one line, such as `1 (Low), 2 (High)`. */
export function allowedValues(option: ModOption): string {
  return choicesOf(option)
    .map(({ data, description }) => {
      const spelling = spell(data) || '""';
      return description === "" || description === spelling ? spelling : `${spelling} (${oneLine(description)})`;
    })
    .join(", ");
}

/** A mod's data as one would type it. */
export function spell(data: LuaData): string {
  if (typeof data === "string") return oneLine(textOf(data));
  if (typeof data === "object") return oneLine(JSON.stringify(mapStrings(data, textOf)));
  return String(typeof data === "number" ? rounded(data) : (data ?? "nil"));
}

function choiceOfNumber(choices: readonly Choice[], number: number | undefined): Choice | undefined {
  if (number === undefined) return undefined;
  return choices.find(({ data }) => typeof data === "number" && rounded(data) === rounded(number));
}

/** Some mods have a default that is not among their choices. */
function choicesOf(option: ModOption): readonly Choice[] {
  const listed =
    option.default === undefined || option.choices.some(({ data }) => isDeepStrictEqual(data, option.default));
  return listed ? option.choices : [...option.choices, { description: "", data: option.default }];
}

/** An option that lists no choices takes anything, as the type of its default where the text allows. */
function readFreeText(text: string, option: ModOption): LuaData {
  if (typeof option.default === "string") return toBytes(text);
  if (text === "true" || text === "false") return text === "true";
  return numberIn(text) ?? toBytes(text);
}

function numberIn(text: string): number | undefined {
  return text.trim() === "" || Number.isNaN(Number(text)) ? undefined : Number(text);
}

/** Computed data, such as 0.1 * 3, is spelt and matched as Lua prints it. */
function rounded(number: number): number {
  return Number(number.toPrecision(14));
}

function mapStrings(data: LuaData, convert: (text: string) => string): LuaData {
  if (typeof data === "string") return convert(data);
  if (Array.isArray(data)) return data.map((item) => mapStrings(item, convert));
  if (typeof data !== "object" || data === null) return data;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [convert(key), mapStrings(item, convert)]));
}

function textOf(bytes: Bytes): string {
  return decodeText(bytesToBuffer(bytes));
}
