/** The files of the page, by URL. A request can name nothing else. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../input-error.ts";
import { packagePath } from "../package-path.ts";

export interface PageFile {
  readonly type: string;
  readonly body: Buffer;
}

const PACKAGES = ["preact", "preact/hooks", "preact/jsx-runtime"];
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
};

export function readPageFiles(): Map<string, PageFile> {
  const scripts = packagePath("dist", "runtime", "inspector", "page");
  if (!existsSync(scripts)) throw new InputError("The inspector's page has not been built. Run `npm run build`.");
  const paths = new Map(PACKAGES.map((name) => [`/${name}.js`, fileURLToPath(import.meta.resolve(name))]));
  for (const folder of [packagePath("assets", "inspector"), scripts]) {
    for (const name of readdirSync(folder)) paths.set(name === "index.html" ? "/" : `/${name}`, join(folder, name));
  }
  const files = new Map<string, PageFile>();
  for (const [url, path] of paths) {
    const type = TYPES[extname(path)];
    if (type !== undefined) files.set(url, { type: `${type}; charset=utf-8`, body: readFileSync(path) });
  }
  return files;
}

/** Lets the page load its own files and its import map, and reach nothing else. */
export function contentPolicy(files: ReadonlyMap<string, PageFile>): string {
  const importMap = /<script type="importmap">(.*?)<\/script>/s.exec(String(files.get("/")?.body))?.[1] ?? "";
  const digest = createHash("sha256").update(importMap.replaceAll("\r\n", "\n")).digest("base64");
  return `default-src 'self'; script-src 'self' 'sha256-${digest}'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
}
