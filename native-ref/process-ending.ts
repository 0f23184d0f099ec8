/** Tells a crash from an exit. Windows has no signals: a crash there is an exit with an exception's code. */

/** A shell adds a signal's number to this. */
export const SIGNALLED = 128;

/** NTSTATUS codes from here on are errors. */
const FIRST_EXCEPTION = 0xc000_0000;

const EXCEPTIONS: Readonly<Record<string, string>> = {
  C0000005: "an access violation",
  C000001D: "an illegal instruction",
  C0000094: "an integer division by zero",
  C00000FD: "a stack overflow",
  C0000374: "a corrupt heap",
  C0000409: "an abort",
};

/** What a process crashed with, as in "SIGSEGV", or undefined if it exited. */
export function crashOf(status: number | null, signal: string | null): string | undefined {
  if (signal !== null) return signal;
  if (status === null || status >>> 0 < FIRST_EXCEPTION || status >>> 0 >= FIRST_EXCEPTION + 0x1000_0000)
    return undefined;
  const code = (status >>> 0).toString(16).toUpperCase();
  return `${EXCEPTIONS[code] ?? "an exception"} (0x${code})`;
}
