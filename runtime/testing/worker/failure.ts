import { existsSync } from "node:fs";
import { join } from "node:path";
import type { ScriptErrorDetails, TracebackFrame } from "../../errors/script-error.ts";
import { readBinaryFile } from "../../files/read-text-file.ts";
import { decodeSource, decodeText } from "../../files/source-encoding.ts";
import type { PlainHost } from "../../plain-host.ts";
import { displayPath } from "../display-path.ts";
import type { Failure, SourceLocation } from "../results.ts";
import { modsOf } from "./mods.ts";
import type { Session } from "./session.ts";

const LONGEST_SOURCE_LINE = 200;

/** Puts an explained error in terms of the user's files. There is no host when the world failed to boot. */
export function failureFrom(details: ScriptErrorDetails, session: Session, host?: PlainHost): Failure {
  const { job, looseFiles } = session;
  const texts = new Map<string, string[]>();

  function diskPathOf({ mod, file }: TracebackFrame): string | undefined {
    const folder = modsOf(job).find(({ name }) => name === mod);
    return folder ? join(folder.path, file) : (looseFiles.get(file) ?? host?.files.locate(file)?.diskPath);
  }

  function locate(frame: TracebackFrame): SourceLocation {
    const { line, name } = frame;
    const path = diskPathOf(frame);
    if (path === undefined || !existsSync(path)) return { file: frame.file, line, name };
    if (!texts.has(path)) texts.set(path, decodeText(decodeSource(readBinaryFile(path))).split(/\r\n|\n|\r/));
    // A library's files go by the names that the game gives them.
    const inLibrary = session.seed !== undefined && frame.mod === undefined && !looseFiles.has(frame.file);
    const source = texts.get(path)?.[line - 1]?.trim().slice(0, LONGEST_SOURCE_LINE);
    return { file: inLibrary ? frame.file : displayPath(path, job.settings.cwd), line, name, source };
  }

  const { location, traceback, reason, entity } = details;
  // A syntax error's place is in no frame.
  const isKnown = traceback.some(({ file, line }) => file === location?.file && line === location.line);
  const frames = location && !isKnown ? [location, ...traceback] : traceback;
  return {
    kind: "error",
    message: reason,
    stack: frames.map(locate),
    entity: entity && `<${entity.prefab ?? "entity"} ${entity.guid}>`,
  };
}
