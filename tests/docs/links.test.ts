import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";

const pages = readdirSync(packagePath("docs")).filter((name) => name.endsWith(".md"));

it.each(["README.md", ...pages.map((name) => `docs/${name}`)])("%s links only to files that exist", (page) => {
  const targets = [...readFileSync(packagePath(page), "utf8").matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)];
  const broken = targets
    .map(([, target]) => target)
    .filter((target) => !existsSync(join(dirname(packagePath(page)), target)));
  expect(broken).toEqual([]);
});

it("the README lists every page", () => {
  const readme = readFileSync(packagePath("README.md"), "utf8");
  expect(pages.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});
