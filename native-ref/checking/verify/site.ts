/** Where in the port the present call was made. */
import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";

const MOST_FRAMES = 60;
const MOST_PLACES = 3;
const FRAME = /^\s*at (?:.*? \((.+):(\d+):\d+\)|(?:async )?(.+):(\d+):\d+)$/;
/** tsx wraps a CommonJS file in a function, whose call its source map puts on the last line. */
const WRAPPER_CALL = /(?<=\n\s*at <anonymous> .*)\n\s*at Object\.<anonymous> .*/;
const NOT_THE_PORT =
  /^node:|[\\/]node_modules[\\/]|[\\/]dist[\\/]node[\\/](chunk-\w+|switchboard|toolbox|verify\.back-end)\.c?js$/;

/**
 * As `file:line`, innermost first. It reads the stack's text, since that is what tsx and Node apply source maps to.
 * @param thrown an error whose stack is wanted instead
 */
export function placesInPort(thrown?: unknown): string[] {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = MOST_FRAMES;
  const { stack } = thrown instanceof Error ? thrown : new Error();
  Error.stackTraceLimit = limit;
  const places = String(stack)
    .replace(WRAPPER_CALL, "")
    .split("\n")
    .flatMap((frame) => {
      const [file, line] = FRAME.exec(frame)?.slice(1).filter(Boolean) ?? [];
      const path = file?.startsWith("file:") ? fileURLToPath(file) : file;
      if (path === undefined || NOT_THE_PORT.test(path)) return [];
      const near = isAbsolute(path) ? relative(process.cwd(), path) : path;
      return `${near.startsWith("..") ? path : near}:${line}`;
    });
  return places.slice(0, MOST_PLACES);
}
