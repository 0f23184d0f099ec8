// Written by golden/generators/ode_tables.py with mpmath 1.2.1 at 80 digits.
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: tables hold literals

import type { Slope } from "./stepper.js";

// k holds 16 slopes for each component. They are indexed with |, which unlike + needs no test for overflow.

/** Stage 12 is the end of the step, and the last three serve the interpolant. */
export const NODES: readonly number[] = [
  0.0, 0.05260015195876773, 0.0789002279381516, 0.1183503419072274, 0.2816496580927726, 0.3333333333333333, 0.25,
  0.3076923076923077, 0.6512820512820513, 0.6, 0.8571428571428571, 1.0, 1.0, 0.1, 0.2, 0.7777777777777778,
];

/** Stages 1 to 11 and then `next`, or stages 13 to 15. `before` is the slope of the stage before, and f works on z and `slope`. */
export function evaluateStages(
  first: 1 | 13,
  f: Slope,
  t: number,
  end: number,
  y: Float64Array,
  k: Float64Array,
  before: Float64Array,
  z: Float64Array,
  slope: Float64Array,
  next: Float64Array,
): void {
  const n = y.length;
  const h = end - t;
  for (let stage: number = first; stage < 16; stage++) {
    switch (stage) {
      case 1:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 0] = before[i];
          z[i] = y[i] + h * (0.05260015195876773 * k[at]);
        }
        break;
      case 2:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 1] = slope[i];
          z[i] = y[i] + h * (0.0197250569845379 * k[at] + 0.0591751709536137 * k[at | 1]);
        }
        break;
      case 3:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 2] = slope[i];
          z[i] = y[i] + h * (0.02958758547680685 * k[at] + 0.08876275643042054 * k[at | 2]);
        }
        break;
      case 4:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 3] = slope[i];
          z[i] =
            y[i] + h * (0.2413651341592667 * k[at] - 0.8845494793282861 * k[at | 2] + 0.924834003261792 * k[at | 3]);
        }
        break;
      case 5:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 4] = slope[i];
          z[i] =
            y[i] +
            h * (0.037037037037037035 * k[at] + 0.17082860872947386 * k[at | 3] + 0.12546768756682242 * k[at | 4]);
        }
        break;
      case 6:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 5] = slope[i];
          z[i] =
            y[i] +
            h *
              (0.037109375 * k[at] +
                0.17025221101954405 * k[at | 3] +
                0.06021653898045596 * k[at | 4] -
                0.017578125 * k[at | 5]);
        }
        break;
      case 7:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 6] = slope[i];
          z[i] =
            y[i] +
            h *
              (0.03709200011850479 * k[at] +
                0.17038392571223998 * k[at | 3] +
                0.10726203044637328 * k[at | 4] -
                0.015319437748624402 * k[at | 5] +
                0.008273789163814023 * k[at | 6]);
        }
        break;
      case 8:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 7] = slope[i];
          z[i] =
            y[i] +
            h *
              (0.6241109587160757 * k[at] -
                3.3608926294469414 * k[at | 3] -
                0.868219346841726 * k[at | 4] +
                27.59209969944671 * k[at | 5] +
                20.154067550477894 * k[at | 6] -
                43.48988418106996 * k[at | 7]);
        }
        break;
      case 9:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 8] = slope[i];
          z[i] =
            y[i] +
            h *
              (0.47766253643826434 * k[at] -
                2.4881146199716677 * k[at | 3] -
                0.590290826836843 * k[at | 4] +
                21.230051448181193 * k[at | 5] +
                15.279233632882423 * k[at | 6] -
                33.28821096898486 * k[at | 7] -
                0.020331201708508627 * k[at | 8]);
        }
        break;
      case 10:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 9] = slope[i];
          z[i] =
            y[i] +
            h *
              (-0.9371424300859873 * k[at] +
                5.186372428844064 * k[at | 3] +
                1.0914373489967295 * k[at | 4] -
                8.149787010746927 * k[at | 5] -
                18.52006565999696 * k[at | 6] +
                22.739487099350505 * k[at | 7] +
                2.4936055526796523 * k[at | 8] -
                3.0467644718982196 * k[at | 9]);
        }
        break;
      case 11:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 10] = slope[i];
          z[i] =
            y[i] +
            h *
              (2.273310147516538 * k[at] -
                10.53449546673725 * k[at | 3] -
                2.0008720582248625 * k[at | 4] -
                17.9589318631188 * k[at | 5] +
                27.94888452941996 * k[at | 6] -
                2.8589982771350235 * k[at | 7] -
                8.87285693353063 * k[at | 8] +
                12.360567175794303 * k[at | 9] +
                0.6433927460157636 * k[at | 10]);
        }
        break;
      case 12:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 11] = slope[i];
          next[i] =
            y[i] +
            h *
              (0.054293734116568765 * k[at] +
                4.450312892752409 * k[at | 5] +
                1.8915178993145003 * k[at | 6] -
                5.801203960010585 * k[at | 7] +
                0.3111643669578199 * k[at | 8] -
                0.1521609496625161 * k[at | 9] +
                0.20136540080403034 * k[at | 10] +
                0.04471061572777259 * k[at | 11]);
        }
        return;
      case 13:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 12] = before[i];
          z[i] =
            y[i] +
            h *
              (0.056167502283047954 * k[at] +
                0.25350021021662483 * k[at | 6] -
                0.2462390374708025 * k[at | 7] -
                0.12419142326381637 * k[at | 8] +
                0.15329179827876568 * k[at | 9] +
                0.00820105229563469 * k[at | 10] +
                0.007567897660545699 * k[at | 11] -
                0.008298 * k[at | 12]);
        }
        break;
      case 14:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 13] = slope[i];
          z[i] =
            y[i] +
            h *
              (0.03183464816350214 * k[at] +
                0.028300909672366776 * k[at | 5] +
                0.053541988307438566 * k[at | 6] -
                0.05492374857139099 * k[at | 7] -
                0.00010834732869724932 * k[at | 10] +
                0.0003825710908356584 * k[at | 11] -
                0.00034046500868740456 * k[at | 12] +
                0.1413124436746325 * k[at | 13]);
        }
        break;
      case 15:
        for (let i = 0, at = 0; i < n; i++, at += 16) {
          k[at | 14] = slope[i];
          z[i] =
            y[i] +
            h *
              (-0.42889630158379194 * k[at] -
                4.697621415361164 * k[at | 5] +
                7.683421196062599 * k[at | 6] +
                4.06898981839711 * k[at | 7] +
                0.3567271874552811 * k[at | 8] -
                0.0013990241651590145 * k[at | 12] +
                2.9475147891527724 * k[at | 13] -
                9.15095847217987 * k[at | 14]);
        }
        break;
    }
    f(stage === 11 ? end : t + NODES[stage] * h, z, slope);
  }
}

/** After stage 12, e²/√(e² + d²/100), for the weighted 2-norms e and d of the errors of order 5 and 3. */
export function stepError(h: number, k: Float64Array, weights: Float64Array): number {
  const n = weights.length;
  let fifth = 0;
  let third = 0;
  for (let i = 0, at = 0; i < n; i++, at += 16) {
    const e =
      (h *
        (0.01312004499419488 * k[at] -
          1.2251564463762044 * k[at | 5] -
          0.4957589496572502 * k[at | 6] +
          1.6643771824549864 * k[at | 7] -
          0.35032884874997366 * k[at | 8] +
          0.3341791187130175 * k[at | 9] +
          0.08192320648511571 * k[at | 10] -
          0.022355307863886294 * k[at | 11])) /
      weights[i];
    const d =
      (h *
        (-0.18980075407240762 * k[at] +
          4.450312892752409 * k[at | 5] +
          1.8915178993145003 * k[at | 6] -
          5.801203960010585 * k[at | 7] -
          0.4226823213237919 * k[at | 8] -
          0.1521609496625161 * k[at | 9] +
          0.20136540080403034 * k[at | 10] +
          0.02265179219836082 * k[at | 11])) /
      weights[i];
    fifth += e * e;
    third += d * d;
  }
  return third === Infinity ? third : fifth === 0 ? 0 : fifth / Math.sqrt(fifth + 0.01 * third);
}

/** From the `slope` of stage 15, the last four of each component's seven coefficients. */
export function interpolantTerms(h: number, k: Float64Array, slope: Float64Array, terms: Float64Array): void {
  const n = slope.length;
  for (let i = 0, at = 0; i < n; i++, at += 16) {
    k[at | 15] = slope[i];
    terms[7 * i + 3] =
      h *
      (-8.428938276109013 * k[at] +
        0.5667149535193777 * k[at | 5] -
        3.0689499459498917 * k[at | 6] +
        2.38466765651207 * k[at | 7] +
        2.117034582445028 * k[at | 8] -
        0.871391583777973 * k[at | 9] +
        2.2404374302607883 * k[at | 10] +
        0.6315787787694688 * k[at | 11] -
        0.08899033645133331 * k[at | 12] +
        18.148505520854727 * k[at | 13] -
        9.194632392478356 * k[at | 14] -
        4.436036387594894 * k[at | 15]);
    terms[7 * i + 4] =
      h *
      (10.427508642579134 * k[at] +
        242.28349177525817 * k[at | 5] +
        165.20045171727028 * k[at | 6] -
        374.5467547226902 * k[at | 7] -
        22.113666853125306 * k[at | 8] +
        7.733432668472264 * k[at | 9] -
        30.674084731089398 * k[at | 10] -
        9.332130526430229 * k[at | 11] +
        15.697238121770845 * k[at | 12] -
        31.139403219565178 * k[at | 13] -
        9.35292435884448 * k[at | 14] +
        35.81684148639408 * k[at | 15]);
    terms[7 * i + 5] =
      h *
      (19.985053242002433 * k[at] -
        387.0373087493518 * k[at | 5] -
        189.17813819516758 * k[at | 6] +
        527.8081592054236 * k[at | 7] -
        11.57390253995963 * k[at | 8] +
        6.8812326946963 * k[at | 9] -
        1.0006050966910838 * k[at | 10] +
        0.7777137798053443 * k[at | 11] -
        2.778205752353508 * k[at | 12] -
        60.19669523126412 * k[at | 13] +
        84.32040550667716 * k[at | 14] +
        11.99229113618279 * k[at | 15]);
    terms[7 * i + 6] =
      h *
      (-25.69393346270375 * k[at] -
        154.18974869023643 * k[at | 5] -
        231.5293791760455 * k[at | 6] +
        357.6391179106141 * k[at | 7] +
        93.40532418362432 * k[at | 8] -
        37.45832313645163 * k[at | 9] +
        104.0996495089623 * k[at | 10] +
        29.8402934266605 * k[at | 11] -
        43.53345659001114 * k[at | 12] +
        96.32455395918828 * k[at | 13] -
        39.17726167561544 * k[at | 14] -
        149.72683625798564 * k[at | 15]);
  }
}
