/** A port of deliveries.f90. A matrix is one flat array, column after column. */
import { e02gbf, g01lbf, nagf_stat_pdf_gamma_vector, ref } from "nag-shim/compat";

let lastNorm = -1;

function monit(_n: number, _x: Float64Array, _niter: number, _k: number, el1n: number): void {
  lastNorm = el1n;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const row = (values: Iterable<number>, decimals: number): string =>
  Array.from(values, (value) => value.toFixed(decimals)).join("  ");

const [m, n] = [9, 3];
const mpl = m + 1;
const iw = 3 * mpl + 5 * n + n * n + ((n + 1) * (n + 2)) / 2;
const km = [12, 31, 18, 44, 27, 9, 38, 53, 22];
const stops = [3, 7, 11, 4, 13, 8, 10, 6, 2];
const minutes = [41, 89, 177, 95, 112, 58, 117, 196, 49];

const [e, f, x] = [new Float64Array(n * mpl), new Float64Array(mpl), new Float64Array(n)];
for (let i = 0; i < m; i++) e.set([1, km[i], stops[i]], i * n);
f.set(minutes);
// Loading takes at least 15 minutes.
e.set([1, 0, 0], m * n);
f[m] = 15;
const [k, el1n, indx, ifail] = [ref(), ref(), new Int32Array(mpl), ref(0)];
e02gbf(m, n, mpl, e, n, f, x, 0, monit, 0, k, el1n, indx, [], iw, ifail);
console.log(` Minutes to load, a km, a stop  ${row(x, 5)}`);
console.log(` Norm, and as monit saw it  ${row([el1n.value, lastNorm], 5)}`);

const [waits, pdf] = [[0.5, 2, 6, 30], new Float64Array(4)];
nagf_stat_pdf_gamma_vector(0, 4, waits, 1, [2.4], 1, [1.7], pdf, new Int32Array(4), ifail);
for (const [i, wait] of waits.entries()) console.log(` Wait of ${wait}: density ${pdf[i].toExponential(7)}`);

const days = [28, 7, 50, 3, 10, 14];
const covariance = [210, -6, -6, 14];
const rank = ref();
g01lbf(1, 3, 2, days, 2, [sum(km) / m, sum(stops) / m], 1, covariance, 2, pdf, rank, ifail);
console.log(` Rank ${rank.value}, log densities of three days  ${row(pdf.subarray(0, 3), 6)}`);
