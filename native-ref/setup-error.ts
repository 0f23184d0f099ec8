/** Something keeps a tool from running, such as a missing compiler or a foreign file. The message is one line. */
export class SetupError extends Error {
  override readonly name: string = "SetupError";
}
