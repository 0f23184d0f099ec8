/**
 * `diff` against code that we did not write, of ordinary accuracy. PEER_ROUTINES narrows it to some routines or
 * families, and PEER_CASES sets the cases for each.
 */
import { expect, it } from "vitest";
import { diffWith } from "../../native-ref/checking/diff/run.js";
import { renderText } from "../../native-ref/index.js";
import { peerLibrary } from "../../native-ref/reference/peer/index.js";
import { describePeer, WIDTHS } from "../support/native.js";
import { plantedLibrary } from "./support.js";

const routines = process.env.PEER_ROUTINES?.split(/[ ,]+/);
const cases = Number(process.env.PEER_CASES ?? 24);

describePeer("the peer library", () => {
  it.each(WIDTHS)("agrees at %i bits on valid inputs", async (integer) => {
    const report = await diffWith({ library: peerLibrary({ integer }), routines, cases, seed: integer ** 2 }, "valid");
    expect(report.result, renderText({ ...report, absent: [] })).toBe("agree");
    expect(report.library.integer).toBe(integer);
    expect(report.notCompared).toEqual({});
    // LAPACK's eigenvectors have other signs, and GSL's roots another order. Their values are judged all the same.
    const judged = ({ routine, agreed, shares }) =>
      /^(f02ab|c02)/.test(routine) ? Object.values(shares).reduce((sum, count) => sum + count, 0) : agreed;
    const hiding = report.routines.filter((summary) => !(judged(summary) > summary.calls / 2));
    expect(
      hiding.map(({ routine }) => routine),
      "they hide behind open points",
    ).toEqual([]);
  });

  const planted = (...names) =>
    diffWith({ library: plantedLibrary("planted-peer.c", peerLibrary()), routines: names, cases: 40 }, "valid");

  it("disagrees where a fault is planted, and nowhere else", async () => {
    const report = await planted("d01ajf", "g01eaf", "m01caf", "s14abf");
    const blamed = report.routines.map(({ routine, examples }) => [routine, examples[0]?.differences[0].argument]);
    expect(Object.fromEntries(blamed)).toEqual({
      d01ajf: "result",
      g01eaf: undefined,
      m01caf: "rv",
      s14abf: "returned",
    });
    expect(renderText(report)).toMatch(/value: the result is [\d.]+ in the library/);
  });

  it("says which routines it could not compare, and they count for nothing", async () => {
    const report = await planted("a00aaf", "x05baf");
    expect(report).toMatchObject({ result: "nothing compared", routines: [] });
    expect(Object.keys(report.notCompared)).toEqual(["a00aaf", "x05baf"]);
    expect(renderText(report)).toContain("Not compared: x05baf, as its result is the time");
  });
});
