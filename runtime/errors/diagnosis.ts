import type { FileSystem } from "../files/file-system.ts";
import { decodeText } from "../files/source-encoding.ts";
import { bytesToBuffer, toText } from "../vm/bytes.ts";
import { LimitError, type LuaError, LuaSyntaxError } from "../vm/errors.ts";
import type { Bytes, StackFrame } from "../vm/vm.ts";
import { type Position, splitPosition } from "./positions.ts";
import { scriptError } from "./report.ts";
import type { ScriptError, SourceLocation, TracebackFrame } from "./script-error.ts";

/** The chunk names of Vivarium's own Lua, which would only clutter a traceback, begin so. */
export const OWN_CHUNK = "@vivarium/";

/** The stack as it stood when an error was raised. */
export interface Capture {
  readonly message: Bytes;
  readonly frames: readonly StackFrame[];
  readonly guid?: number;
  readonly prefab?: Bytes;
}

const LOOSE_SOURCES_KEPT = 64;

/** Gathers what is known of an error while it is being raised, and turns it into a report. */
export class Diagnosis {
  private capture: Capture | undefined;
  private syntaxError: LuaSyntaxError | undefined;
  private readonly looseSources = new Map<Bytes, Uint8Array>();

  constructor(private readonly files: FileSystem) {}

  /** An error raised again, from a coroutine or a call through the host, keeps its first and deepest stack. */
  noteStack(capture: Capture): void {
    const first = this.capture;
    if (first === undefined || !capture.message.includes(first.message)) this.capture = capture;
    else if (first.guid === undefined) this.capture = { ...first, guid: capture.guid, prefab: capture.prefab };
  }

  noteSyntaxError(error: LuaSyntaxError): void {
    this.syntaxError = error;
  }

  /** Remembers a chunk that is in no mounted folder, so that its lines can be shown. */
  noteSource(chunkName: Bytes, source: Uint8Array): void {
    this.looseSources.delete(chunkName);
    this.looseSources.set(chunkName, source);
    if (this.looseSources.size > LOOSE_SOURCES_KEPT)
      this.looseSources.delete(this.looseSources.keys().next().value ?? "");
  }

  /** Drops what was noted of errors that scripts went on to handle themselves. */
  forget(): void {
    this.capture = undefined;
    this.syntaxError = undefined;
  }

  explain(error: LuaError | LimitError, tick: number | undefined): ScriptError {
    const hitLimit = error instanceof LimitError;
    const capture =
      !hitLimit && this.capture && error.message.includes(this.capture.message) ? this.capture : undefined;
    const syntaxError = this.syntaxErrorBehind(error);
    this.forget();

    const frames = visibleFrames(hitLimit ? error.frames : (capture?.frames ?? []));
    const { at, rest } = syntaxError
      ? { at: { source: syntaxError.chunkName, line: syntaxError.line }, rest: syntaxError.reason }
      : splitPosition(
          capture?.message ?? error.message,
          frames.map(({ source }) => source),
        );
    // A syntax error is its own file's fault, whoever loaded that.
    const suspects = at === undefined ? frames : [at, ...(syntaxError ? [] : frames)];
    const blamed =
      suspects.find((suspect) => this.locate(suspect).mod !== undefined) ?? this.firstLoose(suspects) ?? suspects[0];
    return scriptError({
      reason: hitLimit ? rest : decodeText(bytesToBuffer(rest)),
      location: blamed && this.locate(blamed),
      sourceLine: blamed && this.sourceLine(blamed),
      traceback: frames.map((frame) => this.describe(frame)),
      entity:
        capture?.guid === undefined
          ? undefined
          : { guid: capture.guid, prefab: capture.prefab && toText(capture.prefab) },
      tick,
      hitLimit,
    });
  }

  /** The innermost line of a mod among these calls. */
  modLocation(stack: readonly StackFrame[]): SourceLocation | undefined {
    return visibleFrames(stack)
      .map((frame) => this.locate(frame))
      .find(({ mod }) => mod !== undefined);
  }

  private syntaxErrorBehind(error: Error): LuaSyntaxError | undefined {
    if (error instanceof LuaSyntaxError) return error;
    return this.syntaxError && error.message.includes(this.syntaxError.message) ? this.syntaxError : undefined;
  }

  /** With no mod involved, the user's own script is a better lead than the library that it called. */
  private firstLoose(suspects: readonly Position[]): Position | undefined {
    return suspects.find(({ source }) => this.looseSources.has(source));
  }

  locate({ source, line }: Position): SourceLocation {
    const path = pathOf(source);
    const found = this.looseSources.has(source) ? undefined : this.files.locate(path);
    return found?.mod === undefined ? { file: path, line } : { mod: found.mod, file: found.file, line };
  }

  private describe(frame: Position & StackFrame): TracebackFrame {
    return { ...this.locate(frame), name: frame.name && toText(frame.name) };
  }

  sourceLine({ source, line }: Position): string | undefined {
    const bytes = this.looseSources.get(source) ?? this.files.readSource(pathOf(source));
    return bytes && decodeText(bytes).split(/\r\n|\n\r|\n|\r/)[line - 1];
  }
}

function visibleFrames(frames: readonly StackFrame[]): (Position & StackFrame)[] {
  return frames.filter(
    (frame): frame is Position & StackFrame => (frame.line ?? 0) > 0 && !frame.source.startsWith(OWN_CHUNK),
  );
}

/** A chunk from `loadstring` is named by its whole text, of which a line is enough. */
function pathOf(source: Bytes): string {
  return toText(
    source
      .replace(/^[@=]/, "")
      .replace(/[\r\n].*/s, "...")
      .slice(0, 260),
  );
}
