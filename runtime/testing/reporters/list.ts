import { fullName } from "../results.ts";
import { explain, indent, oneLine } from "./explain.ts";
import type { Reporter } from "./reporter.ts";

/** The tests that a run would choose, one a line, and any block that could not be read. */
export function listReporter(): Reporter {
  return {
    file: ({ file, tests }) =>
      tests
        .map((test) => {
          const entry = oneLine(`${file}:${test.line ?? 1}: ${fullName(test)}`);
          return test.failure ? `${entry} FAILED\n${indent(explain(test, test.failure))}\n` : `${entry}\n`;
        })
        .join(""),
    end: () => "",
  };
}
