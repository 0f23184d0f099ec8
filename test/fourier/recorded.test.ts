import { expect, it } from "vitest";
import { peerLibrary } from "../../native-ref/reference/peer/index.js";
import { existing } from "../programs/support.js";
import { nagShim } from "../support/command.js";
import { describePeer } from "../support/native.js";
import { scratchFile } from "../support/scratch.js";

describePeer("a trace of a library with a trig of its own", () => {
  it("is replayed whole, since our set-up stands in for the library's", () => {
    const trace = scratchFile("transforms.trace");
    expect(nagShim(["record", "--out", trace, "--", existing("transforms.f90", peerLibrary())]).status).toBe(0);
    expect(nagShim(["replay", trace]).stdout).toContain("No disagreement in 4 calls of 3 routines");
  });
});
