import { describe, expect, test } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";
import { check, marked, stages } from "./support.ts";

const FIXTURES = packagePath("tests", "fixtures");
const EXPECTED = marked(packagePath("tests", "fixtures", "broken"));
const ALONE = stages("static", "load", "spawn", "live", "save", "client");
const GAME = process.env.DST_SCRIPTS;
const SLOW = 900_000;

/** The conflict has this kind until the last stage has named the mods. */
const untraced = EXPECTED.map((line) => line.replace(/conflict$/, "crash"));

describe.for([
  { library: "the built-in library", flags: [], skip: false },
  { library: "the game's scripts", flags: ["--game", GAME ?? ""], skip: !GAME },
])("on $library", ({ flags, skip }) => {
  test("each broken mod is caught at its line, and its command shows that again", { skip, timeout: SLOW }, async () => {
    const { code, seen, findings } = await check(["broken", ...ALONE, ...flags], FIXTURES);
    expect(seen).toEqual(untraced);
    expect(code).toBe(1);

    for (const command of new Set<string>(findings.map(({ reproduce }) => reproduce))) {
      const again = await check(command.split(" ").slice(2), FIXTURES);
      for (const { mod, file, line } of findings.filter(({ reproduce }) => reproduce === command)) {
        expect(again.findings, command).toContainEqual(expect.objectContaining({ mod, file, line, severity: "error" }));
      }
    }
  });

  test("the repaired twins are clean", { skip, timeout: SLOW }, async () => {
    const { code, seen, stages } = await check(["repaired", ...flags], FIXTURES);
    expect(seen).toEqual([]);
    expect(stages.map(({ status }) => status)).toEqual(Array(7).fill("done"));
    expect(code).toBe(0);
  });
});

test("a conflict names the smallest set of mods, and a mod's own fault names no other", async () => {
  const mods = ["conflict-reader", "conflict-wrapper", "brain-code"].map((name) => `broken/${name}`);
  const { findings } = await check([...mods, ...stages("spawn", "together")], FIXTURES);
  expect(findings).toMatchObject([
    { kind: "brain", reproduce: "vivarium check broken/brain-code --stage spawn --prefab lampmoth" },
    { kind: "conflict", mod: "conflict-reader", mods: ["conflict-reader", "conflict-wrapper"] },
  ]);
});

test("Fengari finds what lua51 does", { timeout: SLOW }, async () => {
  const names = [
    "brain-code",
    "client-component",
    "config-value",
    "global-scope",
    "missing-asset",
    "recursion",
    "save-entity",
    "task-leak",
  ];
  const flags = [...ALONE, "--vm", "fengari", "--location", "forest"];
  const { seen } = await check([...names.map((name) => `broken/${name}`), ...flags], FIXTURES);
  expect(seen).toEqual(EXPECTED.filter((line) => names.includes(line.split("/")[0] as string)));
});
