/**
 * `diff` against code that we did not write, of ordinary accuracy. PEER_ROUTINES narrows it to some routines or
 * families, and PEER_CASES sets the cases for each.
 */
import { expect, it } from "vitest";
import { diffWith } from "../../native-ref/checking/diff/run.js";
import { renderText } from "../../native-ref/index.js";
import { peerLibrary } from "../../native-ref/reference/peer/index.js";
import { describePeer, WIDTHS } from "../support/native.js";

const routines = process.env.PEER_ROUTINES?.split(/[ ,]+/);
const cases = Number(process.env.PEER_CASES ?? 24);

describePeer("the peer library", () => {
  it.each(WIDTHS)("agrees at %i bits on valid inputs", async (integer) => {
    const report = await diffWith({ library: peerLibrary({ integer }), routines, cases, seed: integer ** 2 }, "valid");
    expect(report.result, renderText({ ...report, absent: [] })).toBe("agree");
    expect(report.library.integer).toBe(integer);
    expect(report.notCompared).toEqual({});
    // LAPACK's eigenvectors have other signs. Their residuals are judged all the same.
    const hiding = report.routines.filter(
      ({ routine, agreed, calls }) => routine !== "f02abf" && !(agreed > calls / 2),
    );
    expect(
      hiding.map(({ routine }) => routine),
      "they hide behind open points",
    ).toEqual([]);
  });
});
