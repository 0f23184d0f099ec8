/** The port of reservoir.f90. */
import { c05ayf, d01ajf, d02cjf, e01baf, e02bbf, type Ref, ref } from "nag-shim/compat";

const m = 7;
const [inflow, outlet] = [0.8, 2.5];
const [lamda, c, targetLevel] = [new Float64Array(m + 4), new Float64Array(m + 4), ref(0)];

const fixed = (value: number, width: number, decimals: number): string => value.toFixed(decimals).padStart(width);

/** In square metres. */
function area(level: number): number {
  const result = ref(0);
  e02bbf(m + 4, lamda, c, level, result, ref(0));
  return result.value;
}

function volume(level: number): number {
  const result = ref(0);
  d01ajf(area, 0, level, 0, 1e-8, result, ref(0), new Float64Array(400), 400, new Int32Array(100), 100, ref(0));
  return result.value;
}

function surplus(level: number, _iuser: number[], ruser: number[]): number {
  return volume(level) - ruser[0];
}

/** Torricelli's law, with time in hours. y[0] is the level, and y[1] the volume let out. */
function fcn(_hours: number, y: Float64Array, f: Float64Array): void {
  // A trial step may go beyond the survey.
  const level = Math.min(Math.max(y[0], 0), lamda[m + 3]);
  f[1] = 3600 * outlet * Math.sqrt(level);
  f[0] = (3600 * inflow - f[1]) / area(level);
}

function output(hours: Ref, y: Float64Array): void {
  console.log(fixed(hours.value, 8, 2) + fixed(y[0], 10, 4) + fixed(y[1], 12, 0));
  hours.value += 12;
}

function aboveTarget(_hours: number, y: Float64Array): number {
  return y[0] - targetLevel.value;
}

const levels = [0, 2, 5, 8, 12, 15, 18];
const areas = [4000, 21000, 58000, 83000, 149000, 187000, 262000];
const ifail = ref(0);

e01baf(m, levels, areas, lamda, c, m + 4, [], 6 * m + 16, ifail);
console.log(` Volume when full${fixed(volume(levels[m - 1]), 12, 0)}`);

c05ayf(1, levels[m - 1], 1e-7, 0, surplus, targetLevel, [0], [250000], ifail);
console.log(` Level that holds the reserve${fixed(targetLevel.value, 10, 5)}`);

console.log("   Hours     Level     Let out");
const hours = ref(0);
d02cjf(hours, 240, 2, [17, 0], fcn, 1e-8, "M", output, aboveTarget, [], ifail);
console.log(` Hours to draw down${fixed(hours.value, 9, 3)}`);
