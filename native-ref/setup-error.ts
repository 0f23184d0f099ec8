/** Something keeps a tool from running, such as a missing compiler or a foreign file. The message is one line. */
export class SetupError extends Error {
  override readonly name: string = "SetupError";
}

type SystemError = { readonly code?: string; readonly message: string };

/** @param what as in "the trace fit.trace" */
export function cannotRead(what: string, { code = "", message }: SystemError): SetupError {
  const reasons: Record<string, string> = { ENOENT: "no such file", EISDIR: "it is a directory" };
  return new SetupError(`cannot read ${what}: ${reasons[code] ?? message}`);
}

export function cannotStart(program: string, { code = "", message }: SystemError, hint: string): SetupError {
  const reasons: Record<string, string> = { ENOENT: "no such program", EACCES: "it is not an executable file" };
  return new SetupError(`cannot start ${program}: ${reasons[code] ?? message}${hint}`);
}
