import { Command, InvalidArgumentError, Option } from "commander";
import { Session } from "../../dev/session.ts";
import { Terminal } from "../../dev/terminal.ts";
import { Watcher } from "../../dev/watcher.ts";
import { noticeText } from "../../errors/notices.ts";
import { openBrowser } from "../../inspector/browser.ts";
import { Inspector } from "../../inspector/inspector.ts";
import type { Location } from "../../library/script-library.ts";
import { LiveMods } from "../../reload/live-mods.ts";
import { readSaveFile } from "../../saves/save-file.ts";
import { terminalSafe } from "../../terminal-safe.ts";
import type { WorldHost } from "../../world.ts";
import { parseInteger } from "../arguments.ts";
import { type WorldFlags, withWorldOptions, worldOptionsFrom } from "../world-options.ts";

interface DevFlags extends WorldFlags {
  readonly port?: number;
  readonly browser: boolean;
  readonly script?: string;
  readonly player?: string;
  readonly location?: Location;
  readonly load?: string;
}

const HIGHEST_PORT = 65_535;
const NO_BROWSER = "No browser could be opened. Open the inspector's address in one yourself.";

export function devCommand(): Command {
  const command = new Command("dev")
    .description("run a live world that reloads mods as you save them, with a Lua console and an inspector")
    .argument("[mod...]", "a mod's folder or a folder of mods (default: . if it is a mod, else ./mods)")
    .option("--port <n>", "the inspector's port (default: 7447, or any free one)", parsePort)
    .option("--no-browser", "do not open the inspector in a browser")
    .option("--script <file>", "a Lua file to run once the world is up")
    .option("--player <character>", "join a player at the origin, such as wilson")
    .addOption(new Option("--location <name>", "the kind of world").choices(["forest", "cave"]).conflicts("load"))
    .option("--load <file>", "start from a saved world")
    .action(dev);
  return withWorldOptions(command);
}

async function dev(modPaths: string[], flags: DevFlags): Promise<void> {
  const mods = new LiveMods(modPaths, process.cwd());
  const saved = flags.load === undefined ? undefined : readSaveFile(flags.load);
  const session = new Session({
    world: () => ({ ...worldOptionsFrom(flags), mods: mods.find(), saved, location: flags.location }),
    player: flags.player,
    script: flags.script,
  });
  let quit!: () => void;
  const ended = new Promise<void>((resolve) => (quit = resolve));
  const terminal = new Terminal(session, quit);
  const describeNotice = noticeText(!!flags.verbose);
  session.on("notice", (notice) => {
    const text = describeNotice(notice);
    if (text !== undefined) terminal.say(text);
  });

  const inspector = new Inspector(session);
  session.begin();
  const watcher = new Watcher({
    folders: () => [process.cwd(), ...mods.folders(), ...session.folders()],
    look: () => session.look(),
    reload: () => session.reload(),
  });
  try {
    process.once("SIGINT", quit).once("SIGTERM", quit);
    await inspector.server.listen(flags.port);
    terminal.say(greeting(session.world));
    terminal.say(`Inspector: ${inspector.server.url}`);
    if (flags.browser) openBrowser(inspector.server.url, () => terminal.say(NO_BROWSER));
    session.resume();
    terminal.open();
    await ended;
  } finally {
    inspector.close();
    watcher.close();
    terminal.close();
    session.close();
  }
}

function greeting({ mods, library, vm, engine }: WorldHost): string {
  const loaded = mods.length === 0 ? "no mods" : terminalSafe(mods.map(({ name }) => name).join(", "));
  const scripts = library.kind === "game" ? "the game's scripts" : "the built-in library";
  return `Running ${loaded} on ${scripts} (${vm.name}, seed ${engine.seed}). Watching for changes.`;
}

function parsePort(text: string): number {
  const port = parseInteger(text);
  if (port < 0 || port > HIGHEST_PORT) throw new InvalidArgumentError(`It must be from 0 to ${HIGHEST_PORT}.`);
  return port;
}
