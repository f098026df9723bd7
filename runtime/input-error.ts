/** Bad usage or unreadable input. The message is one line for the user and, where it can, says what to do. */
export class InputError extends Error {
  override readonly name = "InputError";
}
