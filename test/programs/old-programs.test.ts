/** A program keeps the link library that it was built with. */
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, it } from "vitest";
import { serving } from "../../native-ref/programs/server/index.js";
import { describeNative } from "../support/native.js";
import { scratchFile } from "../support/scratch.js";
import { callsIn, captured, FIXTURES, linked } from "./support.js";

const [DONE, WRITE, CALLBACK] = [1, 2, 4];

/** Version 0.1 sent the header and the call records of format 1, but answered chapter x04 itself. */
async function repliesTo(trace: Buffer) {
  const path = scratchFile("socket");
  const [bytes] = await serving(path, async () => {
    const [socket, chunks] = [connect(path), []];
    socket.on("data", (chunk) => chunks.push(chunk)).write(trace.subarray(0, 24));
    for (let at = 24, end = 0; at < trace.length; at = end) {
      end = at + 16 + trace.readUInt32LE(at + 4);
      const isSent = trace.readUInt32LE(at) === 1 && !trace.toString("latin1", at + 24, at + 27).startsWith("x04");
      if (isSent) socket.write(trace.subarray(at, end));
    }
    await once(socket.end(), "close");
    return Buffer.concat(chunks);
  });
  const replies = [[]];
  for (let at = 0; at < bytes.length; at += 16 + bytes.readUInt32LE(at + 4)) {
    const [kind, length, slot] = [0, 4, 8].map((offset) => bytes.readUInt32LE(at + offset));
    if (kind === DONE) replies.push([]);
    else replies.at(-1).push({ kind, slot, data: bytes.subarray(at + 16, at + 16 + length) });
  }
  return replies.slice(0, -1);
}

describeNative("a program from an earlier link-flags", () => {
  it.each([32, 64])("is answered at %i bits as the reference library answered it", async (integer) => {
    const path = join(FIXTURES, `format-1-${integer}.trace`);
    const calls = callsIn(path).filter(({ routine }) => !routine.startsWith("x04"));
    const replies = await repliesTo(readFileSync(path));
    expect(replies.length).toBe(calls.length);
    const stepsOf = (name) => replies[calls.findIndex(({ routine }) => routine === name)];
    const outputsOf = (name) => calls.find(({ routine }) => routine === name).outcome.values;
    const written = (name, index) => stepsOf(name).find(({ kind, slot }) => kind === WRITE && slot === index).data;
    expect(written("e02bcf", 5).readDoubleLE(8)).toBeCloseTo(outputsOf("e02bcf").s[1], 10);
    expect(written("e02gbf", 11).readDoubleLE()).toBeCloseTo(outputsOf("e02gbf").el1n, 9);
    expect(written("e02gbf", 10).length).toBe(integer / 8);
    const { data } = stepsOf("e02gbf").findLast(({ kind }) => kind === CALLBACK);
    expect(data.readDoubleLE(data.length - 8)).toBeCloseTo(outputsOf("e02gbf").el1n, 9);
  });

  it("is refused if it has another layout for a routine, though not for other names", async () => {
    const built = readFileSync(linked("process.c"), "latin1");
    const patched = async (line: string) => {
      const path = scratchFile("patched");
      writeFileSync(path, built.replace("e02bbf 32\nin integer ncap7", `e02bbf 32\n${line}`), {
        encoding: "latin1",
        mode: 0o755,
      });
      return (await captured([path, "traces"])).stderr;
    };
    expect(await patched("in logical ncap7")).toMatch(/^nag-shim: e02bbf: .*build it again\n$/);
    expect(await patched("in integer knots")).toBe("");
  });
});
