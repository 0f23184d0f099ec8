const LINE_LENGTH = 80;

/** Breaks text at spaces into lines of at most 80 characters, each starting with `prefix` and ending in a newline. */
export function wrap(text: string, prefix: string): string {
  const room = LINE_LENGTH - prefix.length;
  const lines = text.match(new RegExp(`\\S.{0,${room - 1}}(?=\\s|$)|\\S{${room}}`, "g")) ?? [];
  return lines.map((line) => `${prefix}${line.trimEnd()}\n`).join("");
}
