/** Ways to spoil one argument. `refused` marks those that must throw, whatever the routine. */
export interface Spoiler {
  readonly name: string;
  readonly refused?: boolean;
  /** @param position picks an element */
  apply(value, position: number): unknown;
}

const { MAX_VALUE: HUGE, MIN_VALUE: TINY } = Number;
const REALS = [
  Number.NaN,
  Infinity,
  -Infinity,
  0,
  -0,
  -1,
  0.5,
  TINY,
  -TINY,
  1e-310,
  1e-300,
  1e-160,
  1e160,
  1e300,
  HUGE,
  -HUGE,
];
const INTEGERS = [
  Number.NaN,
  Infinity,
  -Infinity,
  -1,
  0,
  1,
  2.5,
  8.5,
  TINY,
  1e5,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 + 8,
  -(2 ** 31),
  2 ** 53,
  1e300,
];
const FACTORS = [-1, 1e-320, 1e-308, 1e-200, 1e-155, 1e155, 1e200, 1e305];

const wrong = (...values: unknown[]): Spoiler[] =>
  values.map((value, i) => ({ name: `wrong type ${i} (${typeof value})`, refused: true, apply: () => value }));

const replaced = (values: number[]): Spoiler[] => values.map((value) => ({ name: `= ${value}`, apply: () => value }));

const shifted = [-2, -1, 1, 2].map((step) => ({ name: `+ ${step}`, apply: (value) => value + step }));

const oneElement = (values: unknown[], copy): Spoiler[] =>
  values.map((value) => ({
    name: `one element = ${value}`,
    apply: (array, position) => (array.length === 0 ? array : copy(array).with(position % array.length, value)),
  }));

const RESHAPED: Spoiler[] = [
  { name: "one short", apply: (array) => array.slice(0, -1) },
  { name: "half", apply: (array) => array.slice(0, array.length >> 1) },
  { name: "empty", apply: () => [] },
  { name: "plain", apply: (array) => Array.from(array) },
  { name: "reversed", apply: (array) => Array.from(array).reverse() },
  ...oneElement(["1", null, undefined], Array.from),
];

const NOT_DATA = [undefined, null, {}, 1n, Symbol.iterator];
const NOT_ARRAYS = wrong(
  ...NOT_DATA,
  1,
  { length: 1e9 },
  new Float32Array(2000),
  new BigInt64Array(2000),
  new DataView(new ArrayBuffer(8)),
);

/** Multiplies, but leaves finite what was finite. */
function scaled(factor: number): Spoiler {
  return {
    name: `* ${factor}`,
    apply: (array) => array.map((value) => Math.min(HUGE, Math.max(-HUGE, value * factor))),
  };
}

/** Stretches the values over the whole range of doubles, so that their differences overflow. */
const WIDEST: Spoiler = {
  name: "stretched",
  apply(array) {
    const finite = array.filter(Number.isFinite);
    const [low, high] = [Math.min(...finite), Math.max(...finite)];
    return low < high ? array.map((value) => HUGE * (2 * ((value - low) / (high - low)) - 1)) : array;
  },
};

/** Changes to real data that keep them finite. Several arguments at once can take the same one. */
export const RESCALINGS: Spoiler[] = [...FACTORS.map(scaled), WIDEST];

const ARRAYS = {
  real: [
    ...oneElement(REALS, (array) => array),
    ...REALS.map((value) => ({ name: `all = ${value}`, apply: (array) => array.map(() => value) })),
    ...RESCALINGS,
    ...wrong(new Int32Array(2000), "text"),
  ],
  integer: [...oneElement([...INTEGERS, 2, 3, 5], Array.from), ...wrong(new Float64Array(2000), "text")],
  character: oneElement(["", "x", "lower", "é", 76], Array.from),
};

export function spoilersFor({ type, intent, extent, members }): Spoiler[] {
  if (intent === "work") return [...NOT_ARRAYS, ...RESHAPED];
  if (type === "fail") return wrong(undefined, 0, {}, "fail", []);
  if (type === "callback") return wrong(...NOT_DATA, 0);
  if (members) return wrong(undefined, null, 0, [], "spline");
  if (type === "string") return [...wrong(...NOT_DATA, 0), { name: "odd name", apply: () => "constructor" }];
  if (extent !== undefined) return [...(ARRAYS[type] ?? ARRAYS.integer), ...RESHAPED, ...NOT_ARRAYS];
  if (intent !== "in")
    return [...wrong(...NOT_DATA, "1", [], new Float32Array(1)), { name: "array", apply: ({ value }) => [value] }];
  return [...replaced(type === "real" ? REALS : INTEGERS), ...shifted, ...wrong(...NOT_DATA, "8", [8], { value: 8 })];
}
