import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";
import { testWorld } from "../support/worlds.ts";

const page = readFileSync(packagePath("docs", "library.md"), "utf8");

function namesUnder(heading: string): string[] {
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";
  return [...section.matchAll(/`(\w+)`/g)].map(([, name]) => name as string);
}

function modulesIn(folder: string): string[] {
  const files = readdirSync(packagePath("lua", "scripts", folder)).filter((file) => file.endsWith(".lua"));
  return files.map((file) => file.slice(0, -".lua".length)).sort();
}

it("docs/library.md lists the components, behaviours and brains that there are", () => {
  expect(namesUnder("Components").sort()).toEqual(modulesIn("components"));
  const behaviours = namesUnder("Behaviours").map((name) => name.toLowerCase());
  expect(behaviours).toEqual(expect.arrayContaining(modulesIn("behaviours")));
  const isBrain = (name: string) => name.endsWith("brain");
  expect(namesUnder("Creatures").filter(isBrain).sort()).toEqual(modulesIn("brains").filter(isBrain));
});

it("every prefab that it names spawns", () => {
  const world = testWorld({ vm: "lua51" });
  const prefabs = [...namesUnder("Creatures"), ...namesUnder("Props")].filter((name) => !name.endsWith("brain"));
  expect(prefabs.length).toBeGreaterThan(50);
  expect(prefabs.map((name) => world.spawn(name).isValid)).not.toContain(false);
});
