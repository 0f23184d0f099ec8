/** The golden cases, NAG's published calls and some of the differential tester's, as calls that another runtime can repeat from JSON. */

import { DUMMIES, ROUTINES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import { describeCall } from "../../native-ref/checking/calls/describe.js";
import { performCall, prepareCall, shapeOf } from "../../native-ref/checking/calls/index.js";
import { afterSetUp } from "../../native-ref/checking/calls/perform.js";
import { publishedProblem, remember } from "../../native-ref/checking/calls/published.js";
import { twinsOf } from "../../native-ref/checking/calls/shape.js";
import { callFor, caseCount, makeCase, whyNotCompared } from "../../native-ref/checking/diff/cases.js";
import { l1Problem } from "../../native-ref/checking/families/l1/problems.js";
import { decodeRows } from "../l1/encoded-rows.js";
import { golden } from "../support/golden.js";
import { PUBLISHED_FILES } from "../support/published.js";

const GENERATED_PER_ROUTINE = 40;
const GENERATED_WITH_CALLBACKS = 6;

const columnsOf = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const regionsOf = (name) => Object.values(golden(name).regions).map(columnsOf);
const casesOf = (...names) => names.flatMap((name) => golden(name).cases);
const withEnds = (knots) => [0, 0, 0, 0, ...knots, 0, 0, 0, 0];

function* distributions() {
  for (const [ilog, name] of ["gamma/density", "gamma/log-density"].entries()) {
    for (const [x, a, b] of regionsOf(name))
      yield ["g01kkf", { ilog, lx: x.length, x, la: a.length, a, lb: b.length, b }];
  }
  for (const [tail, p] of regionsOf("normal/quantile")) {
    yield ["g01taf", { ltail: tail.length, tail, lp: p.length, p, lxmu: 1, xmu: [0], lxstd: 1, xstd: [1] }];
  }
  for (const { form, lower, mean: xmu, points } of casesOf("multivariate/full-rank", "multivariate/singular")) {
    const n = xmu.length;
    // The rows of the lower triangle are the columns of the upper.
    const sig = lower.flatMap((row) => xmu.map((_, i) => row[i] ?? 0));
    const layout = {
      n,
      k: points.length,
      x: points.flat(),
      ldx: n,
      xmu,
      sig,
      ldsig: n,
      iuld: form === "cholesky" ? 5 : 2,
    };
    for (const ilog of [0, 1]) yield ["g01lbf", { ilog, ...layout }];
  }
}

function* splines() {
  for (const { knots: lamda, coefficients: c, points } of casesOf("spline/curves")) {
    for (const { x, side } of points)
      yield ["e02bcf", { ncap7: lamda.length, lamda, c, x, left: Number(side === "left") }];
  }
  for (const { xKnots: lamda, yKnots: mu, coefficients: c, points } of casesOf("spline/surfaces")) {
    for (const { x, y, orders } of points) {
      yield [
        "e02dhf",
        { mx: 1, my: 1, px: lamda.length, py: mu.length, x: [x], y: [y], lamda, mu, c, nux: orders[0], nuy: orders[1] },
      ];
    }
  }
  const { cases, grids } = golden("spline/interpolants");
  for (const { x, y } of cases) yield ["e01bac", { m: x.length, x, y }];
  for (const { x, y, z } of grids) yield ["e01dac", { mx: x.length, my: y.length, x, y, f: z }];
}

function* fits() {
  for (const { x, y, weights: w, knots } of casesOf("spline-fit/curves")) {
    yield ["e02baf", { m: x.length, ncap7: knots.length + 8, x, y, w, lamda: withEnds(knots) }];
  }
  for (const { x, y, z: f, weights: w, xKnots, yKnots, eps } of casesOf("spline-fit/surfaces")) {
    const data = {
      m: x.length,
      x,
      y,
      px: xKnots.length + 8,
      py: yKnots.length + 8,
      lamda: withEnds(xKnots),
      mu: withEnds(yKnots),
    };
    const { point } = performCall(compat, describeCall("e02zac", data)).values;
    yield ["e02dac", { ...data, f, w, point, eps }];
  }
  for (const { unknowns, equations, constraints } of casesOf("l1/large")) {
    const problem = l1Problem({
      equations: decodeRows(equations, unknowns),
      constraints: decodeRows(constraints, unknowns),
    });
    yield ["e02gbf", problem];
  }
}

/** Each call of golden/calls in its FL and CL forms. One that takes over an earlier call's arrays gets our results. */
function* published() {
  for (const { calls } of PUBLISHED_FILES) {
    const earlier = new Map();
    for (const one of calls) {
      const problem = publishedProblem(one, earlier);
      const twins = twinsOf(shapeOf(one.routine)).map(({ name }) => callFor(shapeOf(name), problem));
      remember(one, problem, performCall(compat, twins[0]).values, earlier);
      yield* twins;
    }
  }
}

/** JSON has no NaN, -0 or typed array, so numbers travel as their bytes. */
function encode(value) {
  if (typeof value === "function") return { dummy: value.name };
  if (typeof value === "number") return { number: Buffer.from(Float64Array.of(value).buffer).toString("base64") };
  if (ArrayBuffer.isView(value))
    return { [value.constructor.name]: Buffer.from(value.slice().buffer).toString("base64") };
  if (typeof value !== "object" || value === null || Array.isArray(value)) return { plain: value };
  return { members: Object.entries(value).map(([name, member]) => [name, encode(member)]) };
}

/**
 * Callbacks use the engine's own `Math`, so they travel as the answers that they gave here: for each of their calls, the
 * result and then the numbers in each argument that they may set. After that `share` of their calls, they answer NaN.
 */
function encodeCall(given, share = 1) {
  const call = afterSetUp(given, (setUp) => performCall(compat, setUp));
  const { shape, args } = prepareCall(call);
  const encoded = args.map(encode);
  const recording = args.map((arg, at) => {
    const { parameters } = shape.arguments[at];
    if (!parameters || typeof arg !== "function" || DUMMIES.has(call.values[shape.arguments[at].key])) return arg;
    const sets = [...parameters.keys()].filter((i) => parameters[i].intent !== "in" && parameters[i].type !== "opaque");
    const answers = [];
    encoded[at] = { sets, answers };
    return (...passed) => {
      const result = arg(...passed);
      answers.push([result ?? 0, ...sets.flatMap((i) => passed[i].value ?? [...passed[i]])]);
      return result;
    };
  });
  if (shape.callbacks.length > 0) Reflect.get(compat, call.routine)(...recording);
  const kept = (answers) => Float64Array.from(answers.slice(0, Math.ceil(share * answers.length)).flat());
  const packed = encoded.map((arg) => (arg.answers ? { ...arg, answers: encode(kept(arg.answers)) } : arg));
  return { routine: call.routine, args: packed, hasStatus: shape.statusArgument !== undefined };
}

export function goldenCalls() {
  const shapes = ROUTINES.map(({ name }) => shapeOf(name));
  const generated = shapes
    .filter((shape) => !/^x0[456]/.test(shape.name) && whyNotCompared(shape) === undefined)
    .flatMap((shape) => {
      const count = caseCount(shape, shape.callbacks.length > 0 ? GENERATED_WITH_CALLBACKS : GENERATED_PER_ROUTINE);
      return Array.from({ length: count }, (_, i) => makeCase(shape, i + 1).call);
    });
  const described = [...distributions(), ...splines(), ...fits()].map(([name, inputs]) => describeCall(name, inputs));
  compat.setUnitWriter(6, () => {});
  const calls = [...described, ...published(), ...generated].map((call) => encodeCall(call));
  const withCallbacks = generated.filter(({ routine }) => shapeOf(routine).callbacks.length > 0);
  calls.push(...withCallbacks.map((call) => encodeCall(call, 0.5)));
  compat.setUnitWriter(6, null);
  return calls;
}
