/** Who may talk to the server. Its console runs code, so another site or another user of the computer must not. */
import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

export const LOOPBACK = "127.0.0.1";

export class Access {
  readonly token = randomBytes(24).toString("base64url");

  /** A page elsewhere can point its own name at loopback, but cannot choose its Host or its Origin. */
  isOwnSite({ headers, method, socket }: IncomingMessage): boolean {
    const isOwnHost = [LOOPBACK, "localhost"].some(
      (name) => new URL(`http://${name}:${socket.localPort}`).host === headers.host,
    );
    // Browsers leave the Origin out of a page's own GET requests, and never out of a POST.
    return isOwnHost && (headers.origin === undefined ? method === "GET" : headers.origin === `http://${headers.host}`);
  }

  hasToken(url: URL): boolean {
    const [given, wanted] = [Buffer.from(url.searchParams.get("token") ?? ""), Buffer.from(this.token)];
    return given.length === wanted.length && timingSafeEqual(given, wanted);
  }
}
