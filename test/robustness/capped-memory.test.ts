/** Large problems in a process whose memory is capped: each ends in a code or a typed error, and the process lives. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { describeLinux } from "../support/native.js";

/** Runs a script against the built package under `ulimit`, and returns what it printed as JSON. */
function capped(limit: string, script: string, ...flags: string[]) {
  const imports = 'import * as core from "nag-shim"; import * as nag from "nag-shim/compat";';
  const node = [process.execPath, ...flags, "--input-type=module", "-e", `${imports}${script}`];
  const { status, stdout, stderr } = spawnSync("sh", ["-c", `ulimit ${limit} && exec "$@"`, "sh", ...node], {
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The exponential density at 0 is 1/scale. */
const SMALL_CALL = `
  const [pdf, small] = [[0], nag.nagError()];
  nag.g01kkc(false, 1, [0], 1, [1], 1, [4], pdf, [0], small);
`;

const LARGE_CALLS = `
  const ramp = (n) => new Float64Array(n).map((_, i) => (i + 1) / (n + 1));
  const outcomes = {};
  function fl(name, ...args) {
    const ifail = nag.ref(1);
    nag[name](...args, ifail);
    outcomes[name] = ifail.value;
  }
  {
    const n = 7000, sig = new Float64Array(n * n);
    for (let i = 0; i < n; i++) sig[i * (n + 1)] = 1;
    fl("g01lbf", 0, 1, n, sig, n, sig, 1, sig, n, [0], nag.ref());
    const [m, f] = [2_400_000, sig];
    fl("e02gbf", m, 20, m, sig.fill(1), 20, f, new Float64Array(20), 0, () => {}, -1, nag.ref(), nag.ref(), new Int32Array(m), [], 1e9);
  }
  const knots = ramp(300);
  try {
    core.fitSurface({ x: [0, 1], y: [0, 1], z: [0, 1], xKnots: knots, yKnots: knots });
  } catch (error) {
    outcomes.fitSurface = error.name;
  }
`;

describeLinux("with capped memory", () => {
  test("large problems fail cleanly, and the next call works", () => {
    const script = `${LARGE_CALLS}${SMALL_CALL} console.log(JSON.stringify([outcomes, pdf[0]]));`;
    expect(capped("-d 700000", script)).toEqual([{ g01lbf: -999, e02gbf: -999, fitSurface: "ResourceError" }, 0.25]);
  });

  // V8 reserves about 10 GB of addresses, though not of memory, for each WebAssembly instance.
  test("a cap on the address space gives NE_ALLOC_FAIL, and the message names the way out", () => {
    const script = `${SMALL_CALL} console.log(JSON.stringify([small.message, pdf[0]]));`;
    expect(capped("-v 4000000", script)).toEqual([
      expect.stringMatching(/^NE_ALLOC_FAIL[\s\S]*--disable-wasm-trap-handler/),
      0,
    ]);
    expect(capped("-v 4000000", script, "--disable-wasm-trap-handler")[1]).toBe(0.25);
  });
});
