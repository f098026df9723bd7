import { SaxesParser } from "saxes";
import { Parser as TapParser } from "tap-parser";
import { expect, it } from "vitest";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { read, test } from "./project.ts";

const SPEC = String.raw`
local hostile = "<b>&\"]]>\0\27[2J\255\254\239\191\191 # SKIP\r\n::error::forged\nok 9"
it("passes " .. hostile, function() print(hostile) end)
it("fails " .. hostile, function() assert.is_true(false, hostile) end)
it("errs", function() error(hostile) end)
it("waits", function() pending(hostile) end)`;

it("keeps hostile names, messages and output as text in every report", async () => {
  const folder = temporaryFolder({ "a&b_spec.lua": SPEC });
  const reporters = ["junit", "tap", "json", "github"].flatMap((name) => ["--reporter", `${name}=out/${name}`]);
  const { code, stdout } = await test(folder, ...reporters);
  expect(code).toBe(1);
  expect(stdout).toContain("1 passed, 2 failed, 1 pending");
  for (const text of [stdout, ...["junit", "tap", "json", "github"].map((name) => read(folder, `out/${name}`))]) {
    expect(text).not.toMatch(/[^\P{Cc}\n\t]/u);
  }

  const elements: string[] = [];
  const names: unknown[] = [];
  const xml = new SaxesParser();
  xml.on("opentag", ({ name, attributes }) => {
    elements.push(name);
    if (name === "testcase") names.push(attributes.name);
  });
  xml.write(read(folder, "out/junit")).close();
  expect(elements.join(" ")).toBe(
    "testsuites testsuite testcase testcase failure testcase error testcase skipped system-out",
  );
  expect(names[0]).toContain('passes <b>&"]]>\\x00\\x1b[2J');

  const events = TapParser.parse(read(folder, "out/tap"), { strict: true });
  const tap = events.find(([kind]) => kind === "complete")?.[1];
  expect(tap).toMatchObject({ count: 4, fail: 2, skip: 1, bailout: false });
  expect(tap.failures[0].diag).toMatchObject({ file: "a&b_spec.lua", line: 4, severity: "fail" });

  const json = JSON.parse(read(folder, "out/json"));
  expect(json).toMatchObject({ version: 1, passed: 1, failed: 2, pending: 1 });
  expect(json.files[0].tests[0].name).toContain("\0\x1b[2J\ufffd\ufffd");

  const [, commands] =
    read(folder, "out/github").match(/^::stop-commands::(?:[\w-]+)\n[\s\S]*\n::[\w-]+::\n([\s\S]*)$/) ?? [];
  expect(commands?.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^::error file=a&b_spec.lua,line=4,title=fails [^:,]*::/),
    expect.stringMatching(/^::error file=a&b_spec.lua,line=5,title=errs::/),
  ]);
});
