import { clearLine, createInterface, cursorTo, type Interface } from "node:readline";
import colours from "picocolors";
import { InputError } from "../input-error.ts";
import { describeReload } from "../reload/report.ts";
import { terminalSafe } from "../terminal-safe.ts";
import { bytesToBuffer } from "../vm/bytes.ts";
import { readHistory, saveHistory } from "./history.ts";
import { isUnfinished } from "./inputs.ts";
import type { Failure, Session } from "./session.ts";

const HELP = `Type Lua, such as c_spawn("pigman"), c_select(inst), c_give("log", 5) or c_reset(). Also:
  .pause  .resume  .step [TICKS]  .speed FACTOR  .reload  .help  .exit`;

const AFTERMATH: Record<Failure["during"], string> = {
  tick: "The world is paused. Save a fix to resume it, or type .resume.",
  reload: "The old code keeps running.",
  start: "The world carries on as it was.",
};

/** Shows a session in the terminal, and takes Lua from it. */
export class Terminal {
  private lines: Interface | undefined;
  /** The lines of a statement that is not yet complete. */
  private unfinished: string[] = [];
  private readonly isInteractive = Boolean(process.stdin.isTTY && process.stderr.isTTY);

  constructor(
    private readonly session: Session,
    private readonly quit: () => void,
  ) {
    session.on("print", (line) => this.write(process.stdout, bytesToBuffer(`${line}\n`)));
    session.on("status", () => this.prompt());
    session.on("failure", ({ during, error }) => this.say(`${describeError(error)}\n${AFTERMATH[during]}`));
    session.on("reload", (report) => {
      this.say(colours.green(terminalSafe(describeReload(report))));
      for (const warning of report.warnings) this.say(`warning: ${terminalSafe(warning)}`);
    });
  }

  /** Starts reading. The end of a pipe leaves the world running; Ctrl-D at the prompt quits. */
  open(): void {
    const { isInteractive } = this;
    const lines = createInterface({
      input: process.stdin,
      ...(isInteractive && { output: process.stderr, history: readHistory(), historySize: 500 }),
      terminal: isInteractive,
    });
    lines.on("line", (line) => this.take(line));
    lines.on("history", saveHistory);
    lines.on("SIGINT", () => this.interrupt(lines));
    lines.on("error", () => lines.close());
    lines.on("close", () => {
      if (this.lines === undefined) return;
      this.lines = undefined;
      if (isInteractive) this.quit();
      else if (this.unfinished.length > 0) this.evaluate(this.unfinished.join("\n"));
    });
    this.lines = lines;
    if (isInteractive) this.say("Type Lua, or .help.");
  }

  close(): void {
    const { lines } = this;
    this.lines = undefined;
    lines?.close();
    process.stdin.destroy();
    if (this.isInteractive) process.stderr.write("\n");
  }

  /** One of the runtime's own messages. */
  say(text: string): void {
    this.write(process.stderr, `${text}\n`);
  }

  /** Output goes above the line that is being typed. */
  private write(stream: NodeJS.WriteStream, output: string | Buffer): void {
    if (this.isInteractive && this.lines) {
      cursorTo(process.stderr, 0);
      clearLine(process.stderr, 0);
    }
    stream.write(output);
    this.prompt();
  }

  private prompt(): void {
    if (!this.isInteractive) return;
    this.lines?.setPrompt(`${this.session.paused ? "paused " : ""}${this.unfinished.length > 0 ? ">>" : ">"} `);
    this.lines?.prompt(true);
  }

  private take(line: string): void {
    if (this.lines === undefined) return;
    if (this.unfinished.length === 0 && /^\s*\.[a-z]/.test(line)) this.command(line.trim().split(/\s+/));
    else if (line.trim() !== "" || this.unfinished.length > 0) {
      this.unfinished.push(line);
      const code = this.unfinished.join("\n");
      if (!isUnfinished(this.session.world, code)) this.evaluate(code);
    }
    this.prompt();
  }

  private evaluate(code: string): void {
    this.unfinished = [];
    const { world } = this.session;
    const { outcome, error } = this.session.perform({ kind: "lua", code });
    if (error) this.say(describeError(error));
    else if (outcome.values?.length) this.write(process.stdout, `${terminalSafe(outcome.values.join("\t"))}\n`);
    if (this.session.world !== world) this.say("The world has started again from the beginning.");
  }

  private command([name, argument]: string[]): void {
    const { session } = this;
    const amount = Number(argument ?? 1);
    if ((name === ".step" || name === ".speed") && !(amount > 0 && Number.isFinite(amount))) {
      this.say(describeError(new InputError(`${name} takes a number above 0.`)));
    } else if (name === ".pause") session.pause();
    else if (name === ".resume") session.resume();
    else if (name === ".step") session.step(amount);
    else if (name === ".speed") session.setSpeed(amount);
    else if (name === ".reload") session.reload();
    else if (name === ".exit") this.quit();
    else this.say(HELP);
  }

  /** Ctrl-C drops what has been typed, and quits if there is nothing to drop. */
  private interrupt(lines: Interface): void {
    if (lines.line === "" && this.unfinished.length === 0) {
      this.quit();
      return;
    }
    this.unfinished = [];
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
    this.prompt();
  }
}

function describeError({ message }: Error): string {
  return `${colours.red("error:")} ${terminalSafe(message)}`;
}
