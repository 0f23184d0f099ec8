/** Turns a file's bytes into text. Only ASCII matters to a scan, so any 8-bit code page may pass for Latin-1. */
import { isUtf8 } from "node:buffer";

const SAMPLE_LENGTH = 4096;

/** Text has fewer control characters than this share; random bytes have about a tenth. */
const MOST_CONTROLS = 0.03;

function encodingOf(bytes: Buffer): "utf-16le" | "utf-16be" | "8-bit" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in its ASCII characters, whose other byte is zero.
  const end = Math.min(bytes.length, SAMPLE_LENGTH) - 1;
  let [little, big] = [0, 0];
  for (let i = 0; i < end; i += 2) {
    if (bytes[i] !== 0 && bytes[i + 1] === 0) little++;
    if (bytes[i] === 0 && bytes[i + 1] !== 0) big++;
  }
  if (Math.abs(little - big) <= end / 10) return "8-bit";
  return little > big ? "utf-16le" : "utf-16be";
}

export function decodeEightBit(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

function looksBinary(text: string): boolean {
  // NUL and Ctrl-Z pad the last block of files from old systems.
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\0" || text[end - 1] === "\x1a")) end--;
  const sample = text.slice(0, Math.min(end, SAMPLE_LENGTH));
  return (sample.match(/[^\P{Cc}\s\x80-\x9f]/gu)?.length ?? 0) > 1 + MOST_CONTROLS * sample.length;
}

/** Normalised text, or nothing for a binary file. */
export function decode(bytes: Buffer): string | undefined {
  const encoding = encodingOf(bytes);
  const even = bytes.subarray(0, bytes.length & ~1);
  const text =
    encoding === "8-bit"
      ? decodeEightBit(bytes)
      : (encoding === "utf-16be" ? Buffer.from(even).swap16() : even).toString("utf16le");
  return looksBinary(text) ? undefined : normalise(text);
}

/** Leaves "\n" as the only line end, a space or tab as the only blank, and no byte-order mark. */
function normalise(text: string): string {
  return text
    .replaceAll("\ufeff", "")
    .replace(/\r{0,2}\n|\r/g, "\n")
    .replace(/[^\S\n\t ]|[^\P{Cc}\n\t]/gu, " ");
}
