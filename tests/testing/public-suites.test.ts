import { join } from "node:path";
import { expect, it } from "vitest";
import { testAsJson } from "./project.ts";

/** A folder with checkouts of dstmodders/mod-sdk and dstmodders/dst-mod-keep-following: see docs/testing.md. */
const suites = process.env.BUSTED_SUITES;

const BY_PAIRS_ORDER = [expect.stringContaining("Serialize() when a table (with key-value pairs)")];

it.skipIf(!suites).each([
  ["mod-sdk", "lua51", 1385, []],
  ["mod-sdk", "fengari", 1385, BY_PAIRS_ORDER],
  ["dst-mod-keep-following", "lua51", 116, []],
  ["dst-mod-keep-following", "fengari", 116, []],
])("runs %s unchanged on %s (set BUSTED_SUITES)", async (suite, vm, count, failing) => {
  const { tests } = await testAsJson(join(suites ?? "", suite), "--vm", vm);
  expect(tests).toHaveLength(count);
  expect(tests.filter(({ status }) => status !== "passed").map(({ name }) => name)).toEqual(failing);
});
