import { expect, it } from "vitest";
import { LAYOUTS } from "../../native-ref/checking/trace/format.js";
import { answer } from "../../native-ref/programs/link/answer.js";
import { Reply, STEP } from "../../native-ref/programs/link/reply.js";

/** The kind and the bytes of each flush, for a fit that calls `monit` at every step. */
function flushes(writableLength: number) {
  const [e, f, x] = [Float64Array.of(1, 0, 1, 1, 1, 2), Float64Array.of(1, 9, 5), new Float64Array(2)];
  const values = { m: 3, n: 2, mpl: 3, e, lde: 2, f, x, mxs: 0, iprint: 1, iw: 40 };
  const request = { routine: "e02gbf", values, layout: LAYOUTS.get("e02gbf"), mode: 1, absent: [], isTooLarge: false };
  const sent = [];
  answer(request, 32, new Reply({ writableLength, write: (bytes) => sent.push(Buffer.from(bytes)) }));
  return sent.map((bytes) => [bytes.readUInt32LE(0), bytes.toString("latin1", 16)]);
}

it("queues calls of monit up to 256 MiB, and past that ends the program with the reason", () => {
  expect(flushes(2 ** 28)[0][0]).toBe(STEP.CALLBACK);
  expect(flushes(2 ** 28 + 1)).toEqual([
    [STEP.REFUSE, expect.stringMatching(/^e02gbf: the calls of monit .* 256 MiB/)],
  ]);
});
