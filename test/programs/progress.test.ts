import { afterEach, expect, it, vi } from "vitest";
import { ProgressLine } from "../../cli/progress.js";

const host = vi.hoisted(() => ({ terminals: [], written: [] }));
vi.mock("node:tty", () => ({ isatty: (descriptor) => host.terminals.includes(descriptor) }));
vi.mock("node:fs", () => ({ writeSync: (descriptor, text) => host.written.push([descriptor, text]) }));
afterEach(() => vi.useRealTimers());

/** What two reports write, the first at once and the second after a while. */
function shown(terminals: number[], progress) {
  vi.useFakeTimers({ toFake: ["performance"] });
  vi.stubEnv("TERM", "xterm");
  Object.assign(host, { terminals, written: [] });
  const line = new ProgressLine();
  line.show(progress);
  vi.advanceTimersByTime(1500);
  line.show(progress);
  line.clear();
  return host.written;
}

it("shows long work on a terminal's standard error, and erases the line", () => {
  expect(shown([1, 2], { stage: "replaying", bytes: 2e6, total: 8e6 })).toEqual([
    [2, "\r\x1b[Knag-shim: replaying 25% of 8.0 MB"],
    [2, "\r\x1b[K"],
  ]);
  expect(shown([2], { stage: "recording", bytes: 2e6 })[0]).toEqual([2, "\r\x1b[Knag-shim: recording 2.0 MB"]);
});

it("writes nothing to a file, nor among the output of a running program", () => {
  expect(shown([1], { stage: "replaying", bytes: 2e6, total: 8e6 })).toEqual([]);
  expect(shown([1, 2], { stage: "recording", bytes: 2e6 })).toEqual([]);
});
