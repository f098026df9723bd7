import { countOf, fullName } from "../results.ts";
import type { Reporter } from "./reporter.ts";

const FORMAT_VERSION = 1;

/** The whole run as one JSON document. */
export function jsonReporter(): Reporter {
  return {
    end({ files, ...run }) {
      const document = {
        version: FORMAT_VERSION,
        passed: countOf(files, "passed"),
        failed: countOf(files, "failed"),
        pending: countOf(files, "pending"),
        ...run,
        files: files.map((file) => ({ ...file, tests: file.tests.map((test) => ({ name: fullName(test), ...test })) })),
      };
      return `${JSON.stringify(document, undefined, 2)}\n`;
    },
  };
}
