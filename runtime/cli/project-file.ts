/** vivarium.json: defaults for the flags that the commands share. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import { checkShape } from "../check-shape.ts";
import { readTextFile } from "../files/read-text-file.ts";
import { InputError } from "../input-error.ts";
import { LimitsShape } from "../limits.ts";
import { VM_NAMES } from "../vm/vm.ts";

const FILE_NAME = "vivarium.json";
const VERSION = 1;

const ProjectFile = v.strictObject({
  version: v.optional(v.literal(VERSION)),
  game: v.optional(v.string()),
  vm: v.optional(v.picklist(VM_NAMES)),
  seed: v.optional(v.pipe(v.number(), v.safeInteger())),
  config: v.optional(v.record(v.string(), v.union([v.string(), v.number(), v.boolean()]))),
  limits: v.optional(LimitsShape),
});
export type ProjectFile = v.InferOutput<typeof ProjectFile>;

export function readProjectFile(folder: string): ProjectFile {
  const path = join(folder, FILE_NAME);
  const text = existsSync(path) ? readTextFile(path) : "";
  if (text.trim() === "") return {};
  return checkShape(ProjectFile, parseJson(text), FILE_NAME);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${FILE_NAME} is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}`);
  }
}
