/** A port of lake.c. C's `/` between integers drops the fraction, which here takes Math.trunc. */
import * as nag from "nag-shim/compat";

const [SIDE, PX, PY] = [12, 10, 9];
const [M, NC, PANELS] = [SIDE * SIDE, (PX - 4) * (PY - 4), (PX - 7) * (PY - 7)];
const [x, y, depth, weight] = Array.from({ length: 4 }, () => new Float64Array(M));

function takeSoundings(): void {
  for (let i = 0; i < M; i++) {
    x[i] = (Math.trunc(i / SIDE) + 0.05 * ((i * 7) % 11)) / SIDE;
    y[i] = ((i % SIDE) + 0.04 * ((i * 5) % 13)) / SIDE;
    depth[i] = 9 / (1 + 6 * (x[i] - 0.4) ** 2 + 4 * (y[i] - 0.6) ** 2) + 0.02 * (((i * 3) % 7) - 3);
    weight[i] = 1;
  }
}

function printBounds(mean: number, deviation: number): void {
  const tails = [nag.Nag_LowerTail, nag.Nag_UpperTail];
  const bounds = new Float64Array(2);
  nag.g01tac(2, tails, 1, [0.001], 1, [mean], 1, [deviation], bounds, new Int32Array(2), nag.NAGERR_DEFAULT);
  const [middle, low, high] = [mean, ...bounds].map((value) => value.toFixed(5));
  console.log(`Depth at the mooring ${middle} m, between ${low} and ${high}`);
}

function main(): number {
  const [east, north, beyond] = [0.55, 0.35, 2];
  const [dl, point, mooring] = [new Float64Array(NC), new Int32Array(M + PANELS), new Float64Array(1)];
  const [sigma, rank, fail] = [nag.ref(), nag.ref(), nag.nagError()];

  takeSoundings();
  const bed = { nx: PX, ny: PY, lamda: new Float64Array(PX), mu: new Float64Array(PY), c: new Float64Array(NC) };
  bed.lamda[4] = 0.3;
  bed.lamda[5] = 0.6;
  bed.mu[4] = 0.5;

  nag.SET_FAIL(fail);
  nag.e02zac(PX, PY, bed.lamda, bed.mu, M, x, y, point, fail);
  if (fail.code !== nag.NE_NOERROR) return 1;
  nag.e02dac(M, x, y, depth, weight, point, dl, nag.nag_machine_precision, sigma, rank, bed, fail);
  if (fail.code !== nag.NE_NOERROR) return 1;
  console.log(`Rank ${rank.value}, residual sum of squares ${sigma.value.toFixed(6)}`);

  nag.nag_2d_spline_eval(1, [east], [north], mooring, bed, fail);
  if (fail.code !== nag.NE_NOERROR) return 1;
  printBounds(mooring[0], Math.sqrt(sigma.value / (M - rank.value)));

  nag.INIT_FAIL(fail);
  nag.nag_2d_spline_eval(1, [beyond], [north], mooring, bed, fail);
  console.log(`On dry land: ${nag.x04ndc(fail.code)}`);
  return 0;
}

process.exitCode = main();
