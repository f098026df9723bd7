import * as v from "valibot";
import { InputError } from "./input-error.ts";

/** Checks settings that a user wrote, and words the first fault in one line. `what` names them in it. */
export function checkShape<T>(shape: v.GenericSchema<T> & { entries: object }, input: unknown, what: string): T {
  const parsed = v.safeParse(shape, input);
  if (parsed.success && !Array.isArray(input)) return parsed.output;
  const issue = parsed.issues?.[0];
  const key = issue && v.getDotPath(issue);
  if (!issue || !key) throw new InputError(`${what} must be an object.`);
  if (issue.expected === "never") {
    const known = key.includes(".") ? "" : ` The keys are ${Object.keys(shape.entries).join(", ")}.`;
    throw new InputError(`In ${what}, the key "${key}" is unknown.${known}`);
  }
  throw new InputError(
    `In ${what}, "${key}" must be ${issue.expected ?? (issue.type === "finite" ? "finite" : "a whole number")}, not ${issue.received}.`,
  );
}
