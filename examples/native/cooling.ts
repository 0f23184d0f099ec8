/** A port of cooling.f. Fortran's indices count from 1, so each subscript here is one less. */
import { e02baf, e02bcf, ref } from "nag-shim/compat";

function furnace(t: number): number {
  if (t < 6) return 660 + 2.5 * (6 - t) ** 2;
  if (t > 11) return 660 - (240 * (t - 11) ** 2) / (60 + (t - 11) ** 2);
  return 660;
}

const fixed = (value: number, width: number, decimals: number): string => value.toFixed(decimals).padStart(width);

const [m, ncap7] = [41, 13];
const [time, temp, w] = [new Float64Array(m), new Float64Array(m), new Float64Array(m)];
const [lamda, c, s] = [new Float64Array(ncap7), new Float64Array(ncap7), new Float64Array(4)];
const [ss, ifail] = [ref(), ref(0)];
lamda.set([6, 6, 11, 11, 15], 4);

for (let i = 1; i <= m; i++) {
  time[i - 1] = 0.5 * (i - 1);
  temp[i - 1] = furnace(time[i - 1]) + 0.3 * (((7 * i) % 5) - 2);
  w[i - 1] = 1;
}
e02baf(m, ncap7, time, temp, w, lamda, [], [], c, ss, ifail);
console.log(` Residual sum of squares${fixed(ss.value, 12, 5)}`);

console.log(" Minute   Celsius   Per minute");
for (let i = 0; i <= 10; i++) {
  const t = 2 * i;
  e02bcf(ncap7, lamda, c, t, 0, s, ifail);
  console.log(fixed(t, 7, 1) + fixed(s[0], 10, 3) + fixed(s[1], 13, 4));
}

for (const left of [1, 0]) {
  e02bcf(ncap7, lamda, c, 6, left, s, ifail);
  console.log(` Curvature at minute 6 with LEFT = ${left}${fixed(s[2], 11, 4)}`);
}

// A time after the last reading is refused.
ifail.value = 1;
e02bcf(ncap7, lamda, c, 25, 0, s, ifail);
console.log(` At minute 25, IFAIL = ${ifail.value}`);
