/** HTTP on loopback: the page's files, a stream of updates, and commands. */
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import * as v from "valibot";
import { ScriptError } from "../errors/script-error.ts";
import { InputError } from "../input-error.ts";
import { Access, LOOPBACK } from "./access.ts";
import { type Command, CommandShape } from "./commands.ts";
import { contentPolicy, readPageFiles } from "./page-files.ts";

export interface Handlers {
  subscribe(stream: ServerResponse): void;
  obey(command: Command): Promise<void>;
}

const DEFAULT_PORT = 7447;
const ANY_FREE_PORT = 0;
const LONGEST_COMMAND = 2 ** 20;

export class InspectorServer {
  private readonly access = new Access();
  private readonly files = readPageFiles();
  private readonly headers = new Map([
    ["content-security-policy", contentPolicy(this.files)],
    ["cache-control", "no-store"],
    ["x-content-type-options", "nosniff"],
  ]);
  private readonly server: Server;

  constructor(private readonly handlers: Handlers) {
    this.server = createServer((request, response) => {
      this.route(request, response).catch((error: unknown) => {
        const isUsers = error instanceof InputError || error instanceof ScriptError;
        reply(response, isUsers ? 400 : 500, error instanceof Error ? error.message : String(error));
      });
    });
  }

  /** The token is in the fragment, which a browser sends nowhere. */
  get url(): string {
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/#${this.access.token}`;
  }

  /** With no port given, a busy default gives way to any free one. */
  async listen(port?: number): Promise<void> {
    try {
      await once(this.server.listen(port ?? DEFAULT_PORT, LOOPBACK), "listening");
    } catch (error) {
      if (port === undefined) return this.listen(ANY_FREE_PORT);
      const { code } = error as NodeJS.ErrnoException;
      const reason = code === "EADDRINUSE" ? "is already in use" : `cannot be used (${code})`;
      throw new InputError(`Port ${port} ${reason}. Choose another with --port, or --port 0 for any free one.`);
    }
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeaders(this.headers);
    if (!this.access.isOwnSite(request)) return reply(response, 403, "Only the inspector's own page may ask.");
    const url = new URL(request.url ?? "/", `http://${LOOPBACK}`);
    const file = request.method === "GET" ? this.files.get(url.pathname) : undefined;
    if (file) return void response.writeHead(200, { "content-type": file.type }).end(file.body);
    if (!this.access.hasToken(url)) return reply(response, 403, "Open the address that `vivarium dev` printed.");

    switch (`${request.method} ${url.pathname}`) {
      case "GET /updates":
        return this.handlers.subscribe(response.writeHead(200, { "content-type": "text/event-stream" }));
      case "POST /command":
        await this.handlers.obey(await readCommand(request));
        return reply(response, 200, "");
      default:
        return reply(response, 404, "There is no such page.");
    }
  }
}

async function readCommand(request: IncomingMessage): Promise<Command> {
  if (!(Number(request.headers["content-length"]) <= LONGEST_COMMAND)) {
    throw new InputError(`A command must state its length, of at most ${LONGEST_COMMAND} bytes.`);
  }
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), CommandShape), await text(request));
  if (parsed.success) return parsed.output;
  throw new InputError(`That is no command: ${parsed.issues[0].message}`);
}

function reply(response: ServerResponse, status: number, message: string): void {
  if (!response.headersSent) response.writeHead(status, { "content-type": "text/plain; charset=utf-8" });
  response.end(message);
}
