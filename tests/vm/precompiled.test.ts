import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";
import { compile } from "../../runtime/vm/fengari/compiler/compile.ts";

it("keeps every kind of constant through JSON", () => {
  const compiled = compile("for _ = 1, 2 do f(1e999, -1e999, -0, 0.1, '\\0\\255', x == nil, x == true, #x) end", "=t");
  expect(JSON.parse(JSON.stringify(compiled))).toEqual(compiled);
});

it("finds the built package's Lua already compiled, but not an edited copy", async () => {
  const built = packagePath("dist", "runtime", "vm", "fengari", "compiler", "precompiled.js");
  const { findPrecompiled } = await import(pathToFileURL(built).href);
  const source = readFileSync(packagePath("lua", "host", "errors.lua"), "latin1");
  expect(findPrecompiled(source)).toEqual(compile(source, "=t"));
  expect(findPrecompiled(`${source} `)).toBeUndefined();
});
