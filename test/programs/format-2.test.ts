/**
 * fixtures/format-2.trace is a snapshot of format 2, which every later version must read: the first three scenarios of
 * fixtures/other-solvers.c, each in a process of its own. Never record it again.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { describe, expect, it } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { openTrace } from "../../native-ref/checking/trace/index.js";
import { SetupError } from "../../native-ref/setup-error.js";
import { CLI, execute } from "../support/command.js";
import { callsIn, eventsIn, expectChangedBitsRefused, FIXTURES, replay } from "./support.js";

const SAMPLE = join(FIXTURES, "format-2.trace");
const TRACE = readFileSync(SAMPLE);

/** Finds the records and renews their checksums as docs/trace-format.md says, without the reader's code. */
function sealed(trace: Buffer) {
  const [bytes, records] = [Buffer.from(trace), []];
  for (let at = 24, end = 0; at < bytes.length; at = end) {
    end = at + 12 + bytes.readUInt32LE(at);
    bytes.writeUInt32LE(crc32(bytes.subarray(at + 12, end)), at + 4);
    bytes.writeUIntLE(crc32(bytes.subarray(at, at + 9)) % 2 ** 24, at + 9, 3);
    records.push({ kind: bytes[at + 8], start: at + 12, end });
  }
  return { bytes, records };
}

const replaced = (text: string, other: string) =>
  sealed(Buffer.from(TRACE.toString("latin1").replace(text, other), "latin1")).bytes;

describe("a trace of format 2", () => {
  it("is laid out as documented, and says where it came from", () => {
    expect(sealed(TRACE).bytes.equals(TRACE)).toBe(true);
    const trace = openTrace(SAMPLE);
    trace.close();
    expect(trace).toMatchObject({
      format: 2,
      calls: 26,
      ending: { status: 0 },
      lacking: ["e04ucf", "nag_rand_normal"],
    });
    expect(trace.origin).toEqual({
      ...{ command: "record", program: "sample.sh", date: "2026-12-20T04:49:17.494Z", version: "0.1.0" },
      ...{ file: "libother.so", title: "Test <b>", mark: "31.2", productCode: "XY99", vendorLibrary: "none" },
    });
  });

  it("gives its callbacks, the calls inside them, repeated arrays, dummy routines and state", () => {
    const [integral, callback, inner, innerReturn, answer] = eventsIn(SAMPLE);
    const { x } = callback.values;
    expect([integral.values, callback.key]).toEqual([{ a: 0.5, b: 1, epsabs: 0, epsrel: 1e-8 }, "f"]);
    expect([inner.within, inner.values.x, inner.mode]).toEqual([callback, x, 0]);
    expect([innerReturn.outcome, answer.values]).toEqual([
      { status: 0, values: { s: 3 * x } },
      { returned: 3 * x * (3 * x) },
    ]);
    const calls = callsIn(SAMPLE);
    expect(calls[0].outcome.values.result).toBeCloseTo(2.625, 14);
    expect(calls[21].values.lamda).toEqual(Float64Array.of(0, 0, 0, 0, 1, 1, 1, 1));
    expect(calls[22].values).toMatchObject({ relabs: "M", output: "d02cjx", g: "d02cjw" });
    expect(calls[24].values.trig).toEqual(Float64Array.of(0, Math.SQRT1_2, 0, 0));
    expect(new Set(calls.map(({ thread }) => thread)).size).toBe(3);
  });

  it.skipIf(process.platform === "win32")("replays from a pipe", () => {
    const { status, stdout } = execute("sh", [
      "-c",
      'cat "$0" | "$1" "$2" replay /dev/stdin',
      SAMPLE,
      process.execPath,
      CLI,
    ]);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/e02bbf +21 +21/)]);
  });

  it("is known to be cut wherever it ends early", () => {
    expect(replay(TRACE).trace.isCut).toBe(false);
    for (const { end } of sealed(TRACE).records.filter((_, i, all) => i % 7 === 0 || i >= all.length - 2)) {
      for (const length of [end - 1, end].filter((length) => length < TRACE.length)) {
        expect(replay(TRACE.subarray(0, length)).trace.isCut).toBe(true);
      }
    }
  });

  it.each([
    ["an unknown routine", "e02bbf 32", "s99zzf 32", 21, /^only a newer nag-shim knows it$/],
    ["another type", "in integer ncap7", "in logical ncap7", 21, /another description of its arguments$/],
    ["another routine's dummy", "\x09d02cjx", "\x09d01baz", 1, /^output is a dummy routine that it does not take$/],
    ["another extent", "\x07\x08\0\0\0", "\x07\x09\0\0\0", 1, /another description.*has 8 elements, not 9$/],
  ])("passes over the calls that were recorded with %s", (_, text, other, calls, reason) => {
    const [first] = replay(replaced(text, other)).trace.uncompared;
    expect(first).toMatchObject({ calls, reason: expect.stringMatching(reason) });
  });

  it("is read by position if an argument has been renamed since", () => {
    expect(replay(replaced("lamda[]", "knots[]")).routines[0]).toMatchObject({ routine: "e02bbf", agreed: 21 });
  });

  it("tells how far each stage has come", () => {
    const last = {};
    replayTrace(SAMPLE, { onProgress: ({ stage, bytes, total }) => Object.assign(last, { [stage]: bytes / total }) });
    expect(last).toEqual({ checking: expect.closeTo(1, 1), replaying: expect.closeTo(1, 1) });
  });
});

describe("the reader of format 2, fuzzed", () => {
  const cases = Number(process.env.FUZZ_CASES ?? 200);

  it("refuses a trace with any one bit changed", () => expectChangedBitsRefused(TRACE, cases));

  it("refuses or reports on damage behind valid checksums, and never fails otherwise", () => {
    const [random, { records }, endings] = [new Random(2), sealed(TRACE), new Set()];
    for (let i = 0; i < cases; i++) {
      const [bytes, { start, end }] = [Buffer.from(TRACE), random.pick(records)];
      bytes[random.integer(start, end - 1)] = random.pick([0, 1, 2, 3, 11, 127, 128, 255, random.integer(0, 255)]);
      try {
        endings.add(replay(sealed(bytes).bytes).result);
      } catch (thrown) {
        expect(thrown, `case ${i}`).toBeInstanceOf(SetupError);
        endings.add("refused");
      }
    }
    expect([...endings].sort()).toEqual(["agree", "disagree", "refused"]);
  });
});
