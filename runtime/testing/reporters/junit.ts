import { terminalSafe } from "../../terminal-safe.ts";
import { countOf, type FileReport, fileTitle, fullName, type TestResult } from "../results.ts";
import { explain } from "./explain.ts";
import type { Reporter } from "./reporter.ts";

type Attributes = Record<string, string | number | undefined>;

/** JUnit XML, with a suite for each file. */
export function junitReporter(): Reporter {
  return {
    end: ({ files, milliseconds }) =>
      [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites${attributes({ name: "vivarium", ...totals(files), time: seconds(milliseconds) })}>`,
        ...files.flatMap(suite),
        "</testsuites>\n",
      ].join("\n"),
  };
}

function suite(report: FileReport): string[] {
  const name = fileTitle(report);
  const skipped = countOf([report], "pending");
  return [
    `  <testsuite${attributes({ name, ...totals([report]), skipped, time: seconds(report.milliseconds) })}>`,
    ...report.tests.map((test) => testCase(report, test)),
    ...(report.output.length > 0 ? [`    <system-out>${escapeXml(report.output.join("\n"))}</system-out>`] : []),
    "  </testsuite>",
  ];
}

function testCase(report: FileReport, test: TestResult): string {
  const head = `    <testcase${attributes({
    name: fullName(test),
    classname: fileTitle(report),
    file: report.file,
    line: test.line,
    time: seconds(test.milliseconds),
  })}`;
  const body = outcome(test);
  return body ? `${head}>\n      ${body}\n    </testcase>` : `${head}/>`;
}

function outcome(test: TestResult): string | undefined {
  const { failure } = test;
  if (!failure) return test.status === "passed" ? undefined : `<skipped${attributes({ message: test.reason })}/>`;
  const tag = failure.kind === "assertion" ? "failure" : "error";
  const head = attributes({ message: failure.message, type: failure.kind });
  return `<${tag}${head}>${escapeXml(explain(test, failure))}</${tag}>`;
}

function totals(files: readonly FileReport[]): Attributes {
  const tests = files.flatMap((report) => report.tests);
  const errors = tests.filter(({ failure }) => failure?.kind === "error").length;
  return { tests: tests.length, failures: countOf(files, "failed") - errors, errors };
}

function attributes(values: Attributes): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeXml(String(value)).replace(/["\n\t]/g, characterReference)}"`)
    .join("");
}

/** XML has no way to write most control characters, nor U+FFFE and U+FFFF, so they are spelt out. */
function escapeXml(text: string): string {
  return terminalSafe(text)
    .replace(/[\ufffe\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

function characterReference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}
