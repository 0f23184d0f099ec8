/**
 * fixtures/format-1-*.trace are snapshots of format 1, which every later version must read: the three programs of
 * examples/native, recorded against the reference library. Never record them again.
 */
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { crc32 } from "node:zlib";
import { describe, expect, it } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { packagePath } from "../../native-ref/package-path.js";
import { SetupError } from "../../native-ref/setup-error.js";
import { execute, nagShim } from "../support/command.js";
import { scratchFile } from "../support/scratch.js";
import { expectChangedBitsRefused, FIXTURES, replay } from "./support.js";

const fixture = (integer: number) => join(FIXTURES, `format-1-${integer}.trace`);
const TRACE = readFileSync(fixture(32));
const HEADER = TRACE.subarray(0, 24);
const [CALL, RETURN] = [1, 2];

/** Splits and joins records as docs/trace-format.md says, with zlib's checksum, and without the reader's code. */
function split(trace: Buffer) {
  const records = [];
  for (let at = 24; at < trace.length; at += 16 + trace.readUInt32LE(at + 4)) {
    const payload = Buffer.from(trace.subarray(at + 16, at + 16 + trace.readUInt32LE(at + 4)));
    records.push({ kind: trace.readUInt32LE(at), payload, end: at + 16 + payload.length });
  }
  return records;
}

function joined(records: { kind: number; payload: Buffer; length?: number }[], header = HEADER) {
  const parts = records.flatMap(({ kind, payload, length = payload.length }) => {
    const head = Buffer.from(Uint32Array.of(kind, length, crc32(payload), 0).buffer);
    head.writeUInt32LE(crc32(head.subarray(0, 12)), 12);
    return [head, payload];
  });
  return Buffer.concat([header, ...parts]);
}

function edited(edit: (records: ReturnType<typeof split>) => unknown) {
  const records = split(TRACE);
  edit(records);
  return joined(records);
}

const compared = (report: ReturnType<typeof replay>) => report.routines.reduce((sum, { calls }) => sum + calls, 0);

describe("a trace of format 1", () => {
  it.each([32, 64])("at %i bits replays, and is laid out as documented", (integer) => {
    const report = replayTrace(pathToFileURL(fixture(integer)));
    expect([report.result, report.warnings, compared(report)]).toEqual(["agree", [], 24]);
    const bytes = readFileSync(fixture(integer));
    const start = Buffer.concat([Buffer.from("NAGTRACE"), Buffer.from(Uint32Array.of(1, integer, 0).buffer)]);
    const header = Buffer.concat([start, Buffer.from(Uint32Array.of(crc32(start)).buffer)]);
    expect(joined(split(bytes), header).equals(bytes)).toBe(true);
    expect(bytes.toString("latin1")).not.toMatch(/\/\w{3,}\//);
  });

  it("replays from a copy of the package with no compiler, koffi or native source", () => {
    const copy = scratchFile("package");
    for (const part of ["package.json", "dist/node"]) cpSync(packagePath(part), join(copy, part), { recursive: true });
    const result = execute(process.execPath, [join(copy, "dist/node/cli.js"), "replay", fixture(64)], { env: {} });
    expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining("e02gbf"), stderr: "" });
  });

  it("disagrees if one recorded result is off by a part in 1e8", () => {
    const report = replay(
      edited((records) => {
        const { payload } = records.find(({ kind, payload }) => kind === RETURN && payload.includes("g01kkf"));
        payload.writeDoubleLE(payload.readDoubleLE(32) * (1 + 1e-8), 32);
      }),
    );
    expect(report.routines.flatMap(({ examples }) => examples)).toMatchObject([
      { label: "call 17", differences: [{ argument: "pdf", index: 1 }] },
    ]);
  });

  it("replays up to any cut, with a warning", () => {
    const records = split(TRACE).slice(0, 8);
    for (const length of [24, 25, ...records.flatMap(({ end }) => [end - 1, end, end + 15, end + 17])]) {
      const report = replay(TRACE.subarray(0, length));
      const returns = records.filter(({ kind, end }) => kind === RETURN && end <= length).length;
      expect([compared(report), report.warnings.at(-1)]).toEqual([returns, expect.stringContaining("cut short")]);
    }
  });

  it.each([
    [-1, /call 1, of e02baf, was not compared: .*x is a null pointer/],
    [-2, /call 1, of e02baf, was not compared: .*at most 1073741824 bytes/],
  ])("passes over a call whose array has the length %i, and says so", (length, warning) => {
    const report = replay(
      edited(([call]) => {
        const marker = Buffer.from(BigInt64Array.of(BigInt(length)).buffer);
        call.payload = Buffer.concat([call.payload.subarray(0, 48), marker, call.payload.subarray(56 + 41 * 8)]);
      }),
    );
    expect([compared(report), report.warnings]).toEqual([23, [expect.stringMatching(warning)]]);
  });

  it("holds only so many calls that never return", () => {
    const { payload } = split(TRACE)[2];
    const records = Array.from({ length: 5000 }, (_, serial) => ({
      kind: CALL,
      payload: Buffer.from(payload),
      serial,
    }));
    for (const { payload, serial } of records) payload.writeUInt32LE(serial, 4);
    const { result, warnings } = replay(joined(records));
    expect([result, warnings[10]]).toEqual(["nothing compared", "4990 more calls were not compared"]);
  });
});

describe("replay refuses", () => {
  const newer = Buffer.from(TRACE).fill(3, 8, 9);

  it.each([
    ["an empty file", "", /is not a nag-shim trace/],
    ["a foreign file", "      PROGRAM COOL\n      END\n", /is not a nag-shim trace/],
    ["half a header", TRACE.subarray(0, 12), /is corrupt: it ends inside its header/],
    ["a newer format", newer, /has the newer format 3.*upgrade/],
    ["a newer routine", edited(([{ payload }]) => payload.write("s99zzf", 8)), /call of s99zzf.*newer/],
    ["a length past the limit", joined([{ kind: CALL, payload: HEADER, length: 2 ** 30 + 8 }]), /limit is 1073741824/],
    ["a missing call", edited((records) => records.splice(2, 2)), /holds 24 calls, but its end record counts 25/],
    ["a return alone", edited((records) => records.splice(0, 1)), /return without a call/],
    ["an array shorter than its size", edited(([{ payload }]) => payload.writeInt32LE(1e9, 24)), /x of e02baf has 41/],
    ["a field past its record", edited(([{ payload }]) => payload.writeInt32LE(1e9, 16)), /m does not fit/],
    ["two traces in one file", Buffer.concat([TRACE, TRACE]), /goes on after its end/],
  ])("%s", (_, bytes, reason) => {
    expect(() => replay(bytes)).toThrow(reason);
  });

  it.each([
    [scratchFile("missing"), "no such file"],
    [FIXTURES, "it is a directory"],
  ])("a path that it cannot read, in one line and with status 2", (trace, reason) => {
    const stderr = `nag-shim: cannot read the trace ${trace}: ${reason}\n`;
    expect(nagShim(["replay", trace])).toMatchObject({ status: 2, stdout: "", stderr });
  });
});

describe("the reader, fuzzed", () => {
  const cases = Number(process.env.FUZZ_CASES ?? 600);

  it("refuses a trace with any one bit changed", () => expectChangedBitsRefused(TRACE, cases));

  it("refuses or reports on damage behind valid checksums, and never fails otherwise", () => {
    const random = new Random(2);
    const words = [-2, -1, 0, 1, 4, 7, 8, 1e6, 2 ** 31 - 1, -(2 ** 31)];
    const traces = [TRACE, readFileSync(fixture(64))];
    const endings = new Set();
    for (let i = 0; i < cases; i++) {
      const trace = random.pick(traces);
      const call = 2 * random.integer(0, 24);
      const records = split(trace).slice(call, call + 2);
      for (let edits = random.integer(1, 3); edits > 0; edits--) {
        const record = random.pick(records);
        const last = Math.min(record.payload.length / 4 - 1, random.pick([24, Infinity]));
        if (random.chance(0.1)) record.payload = record.payload.subarray(0, 4 * random.integer(1, last + 1));
        else record.payload.writeInt32LE(random.pick(words), 4 * random.integer(0, last));
      }
      try {
        endings.add(replay(joined(records, trace.subarray(0, 24))).result);
      } catch (thrown) {
        expect(thrown, `case ${i}`).toBeInstanceOf(SetupError);
        endings.add("refused");
      }
    }
    expect([...endings].sort()).toEqual(["agree", "disagree", "nothing compared", "refused"]);
  });
});
