/** Draws docs/choosing-a-fit.svg. Every line in it is computed by the core. Run: npx tsx scripts/draw-fits.ts */
import { writeFileSync } from "node:fs";
import { Random } from "../native-ref/checking/random.js";
import * as core from "../src/index.js";

type Numbers = ArrayLike<number>;

interface Panel {
  readonly name: string;
  /** When to use it, and what the panel shows. */
  readonly captions: readonly [string, string];
  readonly range: readonly [low: number, high: number];
  /** Values at `FINE`, as is the dashed line. */
  readonly line: Numbers;
  readonly dashed?: Numbers;
  readonly points?: { readonly x: Numbers; readonly y: Numbers };
  readonly knots?: Numbers;
}

const evenly = (count: number): number[] => Array.from({ length: count }, (_, i) => i / (count - 1));
const FINE = evenly(241);
const powers = (degree: number, sites: number[]): number[][] =>
  sites.map((t) => Array.from({ length: degree + 1 }, (_, k) => (2 * t - 1) ** k));
const polynomial = (c: Float64Array): number[] => FINE.map((t) => c.reduceRight((sum, a) => sum * (2 * t - 1) + a, 0));

function exactData(): Panel[] {
  const points = { x: evenly(9), y: [0, 0.02, 0.03, 0.05, 0.9, 0.96, 0.97, 0.98, 1] };
  const common = { points, range: [-0.15, 1.15] } as const;
  return [
    {
      ...common,
      name: "interpolateSpline",
      captions: ["Exact values of something smooth", "Smooth, but overshoots at a step"],
      line: core.interpolateSpline(points).evaluate(FINE),
    },
    {
      ...common,
      name: "interpolateMonotone",
      captions: ["Exact values whose shape matters", "No overshoot; the curvature jumps"],
      line: core.interpolateMonotone(points).evaluate(FINE),
    },
  ];
}

function formula(): Panel[] {
  const y = FINE.map((t) => Math.sqrt(t + 0.1));
  const errorOf = (fitted: Numbers): number[] => y.map((value, i) => fitted[i] - value);
  const leastSquares = errorOf(core.fitChebyshev({ x: FINE, y, degree: 4 }).series.evaluate(FINE));
  const minimax = errorOf(polynomial(core.fitMinimax({ a: powers(4, FINE), b: y }).x));
  const size = 1.1 * Math.max(...leastSquares.map(Math.abs));
  return [
    {
      name: "fitMinimax",
      captions: ["The worst error must be least", "The error; dashed: least squares"],
      range: [-0.6 * size, size],
      line: minimax,
      dashed: leastSquares,
    },
  ];
}

function noisyData(): Panel[] {
  const [random, x, sd] = [new Random(3), evenly(81), 0.03];
  const trend = (t: number): number => 0.25 + 0.2 * Math.sin(5 * t);
  const noise = x.map(() => sd * random.normal());
  const gentle = { x, y: x.map((t, i) => 2 * trend(t) + noise[i]) };
  const peaked = { x, y: x.map((t, i) => trend(t) + 0.8 * Math.exp(-(((t - 0.7) / 0.04) ** 2)) + noise[i]) };
  const wild = { x, y: gentle.y.map((value, i) => (i > 44 && i % 4 === 0 ? 0.9 + noise[i] : value)) };
  const range = [-0.1, 1.1] as const;
  const smoothed = core.smoothSpline({ ...peaked, target: x.length * sd * sd }).spline;
  const chosen = smoothed.knots.slice(4, -4);
  const knots = evenly(chosen.length + 2).slice(1, -1);
  const quartic = (points: typeof gentle): Numbers => core.fitChebyshev({ ...points, degree: 4 }).series.evaluate(FINE);
  return [
    {
      name: "smoothSpline",
      captions: ["Noise of a known size", "Finds the knots (ticks) that it needs"],
      ...{ range, points: peaked, knots: chosen, line: smoothed.evaluate(FINE) },
    },
    {
      name: "fitSpline",
      captions: ["You know where the knots belong", "Even spacing would miss the peak"],
      ...{ range, points: peaked, knots, line: core.fitSpline({ ...peaked, knots }).spline.evaluate(FINE) },
    },
    {
      name: "fitChebyshev",
      captions: ["A gentle trend, as one formula", "Five coefficients"],
      ...{ range, points: gentle, line: quartic(gentle) },
    },
    {
      name: "fitL1",
      captions: ["Some values are wild", "Ignores them; dashed: least squares"],
      ...{ range, points: wild, dashed: quartic(wild), line: polynomial(core.fitL1({ a: powers(4, x), b: wild.y }).x) },
    },
  ];
}

const [WIDTH, HEIGHT, GAP, HEADING, ROW] = [232, 150, 16, 72, 262];

function drawPanel({ name, captions, range: [low, high], line, dashed, points, knots = [] }: Panel): string[] {
  const across = (t: number): string => (6 + t * (WIDTH - 12)).toFixed(1);
  const down = (value: number): string => (HEADING + (HEIGHT * (high - value)) / (high - low)).toFixed(1);
  const path = (values: Numbers): string => `M${FINE.map((t, i) => `${across(t)},${down(values[i])}`).join(" ")}`;
  const dots = Array.from(points?.x ?? [], (t, i) => `M${across(t)},${down(points?.y[i] ?? 0)}h0`);
  return [
    `<text y="46" font-family="monospace" font-size="15" font-weight="bold" fill="#0b5cad">${name}</text>`,
    `<text y="64">${captions[0]}</text>`,
    `<text y="${HEADING + HEIGHT + 17}" font-size="12" fill="#555">${captions[1]}</text>`,
    `<rect y="${HEADING}" width="${WIDTH}" height="${HEIGHT}" fill="#f4f6f8"/>`,
    points
      ? `<path d="${dots.join("")}" stroke="#555" stroke-width="${dots.length < 20 ? 7 : 3.5}" stroke-linecap="round"/>`
      : `<path d="M0,${down(0)}h${WIDTH}" stroke="#999"/>`,
    dashed ? `<path d="${path(dashed)}" fill="none" stroke="#d97706" stroke-width="1.5" stroke-dasharray="5 3"/>` : "",
    `<path d="${path(line)}" fill="none" stroke="#0b5cad" stroke-width="2"/>`,
    ...Array.from(knots, (t) => `<path d="M${across(t)},${HEADING + HEIGHT}v-8" stroke="#0b5cad"/>`),
  ];
}

function drawRow(row: number, heading: string, panels: readonly Panel[]): string[] {
  return panels.flatMap((panel, column) => [
    `<g transform="translate(${GAP + column * (WIDTH + GAP)},${4 + row * ROW})">`,
    column === 0 ? `<text y="22" font-size="17" font-weight="bold">${heading}</text>` : "",
    ...drawPanel(panel),
    "</g>",
  ]);
}

const size = `width="${4 * WIDTH + 5 * GAP}" height="${2 * ROW}"`;
const parts = [
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Helvetica, Arial, sans-serif" font-size="13">`,
  `<rect ${size} fill="#fff"/>`,
  ...drawRow(0, "Exact data", [...exactData(), ...formula()]),
  ...drawRow(1, "Noisy data", noisyData()),
  "</svg>",
];
writeFileSync(new URL("../docs/choosing-a-fit.svg", import.meta.url), `${parts.filter(Boolean).join("\n")}\n`);
