import { describe, expect, test } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";
import { check, marked, stages } from "./support.ts";

const FIXTURES = packagePath("tests", "fixtures");
const EXPECTED = marked(packagePath("tests", "fixtures", "broken"));
const ALONE = stages("static", "load", "spawn", "live", "save", "client");
const GAME = process.env.DST_SCRIPTS;
const SLOW = 900_000;

describe.for([
  { library: "the built-in library", flags: [], skip: false },
  { library: "the game's scripts", flags: ["--game", GAME ?? ""], skip: !GAME },
])("on $library", ({ flags, skip }) => {
  test("each broken mod is caught at its line, and its command shows that again", { skip, timeout: SLOW }, async () => {
    const { code, seen, findings } = await check(["broken", ...flags], FIXTURES);
    expect(seen).toEqual(EXPECTED);
    expect(findings.find(({ kind }) => kind === "conflict").mods).toEqual(["conflict-reader", "conflict-wrapper"]);
    expect(findings[0].reproduce).toMatch("vivarium check broken/brain-code --stage spawn --prefab lampmoth");
    expect(code).toBe(1);

    // One command for each combination of stage and flags.
    const shapes = new Map<string, string>(
      findings.map(({ stage, reproduce }) => [stage + reproduce.match(/--\S+|cave$/g), reproduce]),
    );
    for (const command of shapes.values()) {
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

test("Fengari finds what lua51 does", { timeout: SLOW }, async () => {
  const names = [
    "brain-code",
    "client-component",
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
