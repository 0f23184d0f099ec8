/** The rows of golden/l1/large.json, each followed by its right-hand side. */
export function decodeRows(text: string, unknowns: number) {
  const entries = Array.from(text, (letter) => letter.charCodeAt(0) - "P".charCodeAt(0));
  const width = unknowns + 1;
  return Array.from({ length: entries.length / width }, (_, i) => entries.slice(i * width, (i + 1) * width));
}
