/** A place in Lua source. */
export interface SourceLocation {
  /** The mod's folder name; absent for the script library and for loose scripts. */
  readonly mod?: string;
  /** Relative to the mod, or to the library's root. */
  readonly file: string;
  readonly line: number;
}

export interface TracebackFrame extends SourceLocation {
  /** What the caller knew the function as. */
  readonly name?: string;
}

export interface ScriptErrorDetails {
  /** Lua's message without its position. */
  readonly reason: string;
  /** The innermost line of a mod that was involved, or else the line that failed. */
  readonly location?: SourceLocation;
  /** The text of that line. */
  readonly sourceLine?: string;
  /** Innermost first. */
  readonly traceback: readonly TracebackFrame[];
  /** The entity whose code was running. */
  readonly entity?: { readonly guid: number; readonly prefab?: string };
  /** Absent while the world was still loading. */
  readonly tick?: number;
  /** A sandbox limit stopped the script, and the world cannot go on. */
  readonly hitLimit: boolean;
}

/** A Lua error or an exceeded limit. The message is the whole report. */
export class ScriptError extends Error {
  override readonly name = "ScriptError";

  constructor(
    message: string,
    readonly details: ScriptErrorDetails,
  ) {
    super(message);
  }
}
