import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";
import { engineDefinitions } from "../../runtime/reference/engine-definitions.ts";
import { enginePage } from "../../runtime/reference/engine-page.ts";
import { scriptDefinitions } from "../../runtime/reference/script-definitions.ts";
import { testWorld } from "../support/worlds.ts";

it("docs/engine.md is what `npm run docs` writes", () => {
  expect(readFileSync(packagePath("docs", "engine.md"), "utf8")).toBe(enginePage());
});

it("the editor's definitions are valid Lua", () => {
  const world = testWorld({ vm: "lua51" });
  for (const source of [engineDefinitions(), scriptDefinitions()]) {
    expect(world.evaluate("return select(2, loadstring(...))", source)).toBeUndefined();
  }
});
