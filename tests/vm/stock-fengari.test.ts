import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";

const require = createRequire(import.meta.url);
const folder = dirname(require.resolve("fengari"));

/** Every export of Fengari's modules, and every method of its classes. */
function members(): Map<string, unknown> {
  const found = new Map<string, unknown>();
  for (const file of readdirSync(folder)) {
    for (const [name, value] of Object.entries<{ prototype?: object }>(require(join(folder, file)))) {
      found.set(`${file} ${name}`, value);
      for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(value?.prototype ?? {}))) {
        found.set(`${file} ${name}.${key}`, property.value ?? property.get);
      }
    }
  }
  return found;
}

it("replaces none of Fengari's code", async () => {
  require("fengari");
  const before = members();
  const { outcome } = await import("./two-ways.ts");
  expect(outcome("fengari", "return #('a' .. 5 % 3), coroutine.wrap(function() return 2 ^ 3 end)()")).toBe("2, 8");
  expect([...members()].filter(([name, value]) => !Object.is(before.get(name), value))).toEqual([]);
  expect(before.size).toBeGreaterThan(500);
});
