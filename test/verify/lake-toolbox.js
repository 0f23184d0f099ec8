/** A port of examples/native/lake.c that uses the Toolbox forms. */
import { e02da, e02de, e02za, g01ta, nag_issue_warnings, x02aj } from "nag-shim/toolbox";

const each = (value) => Array.from({ length: 144 }, (_, i) => value(i));
const x = each((i) => (Math.trunc(i / 12) + 0.05 * ((i * 7) % 11)) / 12);
const y = each((i) => ((i % 12) + 0.04 * ((i * 5) % 13)) / 12);
const depth = each((i) => 9 / (1 + 6 * (x[i] - 0.4) ** 2 + 4 * (y[i] - 0.6) ** 2) + 0.02 * (((i * 3) % 7) - 3));
const knots = (...interior) => [0, 0, 0, 0, ...interior, 0, 0, 0, 0];

const [point] = e02za(knots(0.3, 0.6), knots(0.5), x, y);
const weights = each(() => 1);
const [lamda, mu, , c, sigma, rank] = e02da(x, y, depth, weights, knots(0.3, 0.6), knots(0.5), point, x02aj()[0]);
const [[mooring]] = e02de(0.55, 0.35, lamda, mu, c);
const [bounds] = g01ta("LU", 0.001, mooring, Math.sqrt(sigma / (144 - rank)));
console.log(rank, sigma, mooring, ...bounds);

nag_issue_warnings(true);
process.exitCode = e02de(2, 0.35, lamda, mu, c)[1] === 3 ? 0 : 1;
