/** Bad usage or unreadable input. The message is one line for the user and, where it can, says what to do. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** The action's result, or nothing if its input was bad. */
export function unlessInputError<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
