/** Ways to spoil one argument. `refused` marks those that must throw, whatever the routine. */
interface Spoiler {
  readonly name: string;
  readonly refused?: boolean;
  /** It takes numbers near the ends of the range. */
  readonly isExtreme?: boolean;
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

const isExtreme = (value) => typeof value === "number" && value !== 0 && Math.abs(Math.log10(Math.abs(value))) > 100;

const replaced = (values: unknown[]): Spoiler[] =>
  values.map((value) => ({ name: `= ${value}`, isExtreme: isExtreme(value), apply: () => value }));

const shifted = [-2, -1, 1, 2].map((step) => ({ name: `+ ${step}`, apply: (value) => value + step }));

const oneElement = (values: unknown[], copy): Spoiler[] =>
  values.map((value) => ({
    name: `one element = ${value}`,
    isExtreme: isExtreme(value),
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
    isExtreme: isExtreme(factor),
    apply: (array) => array.map((value) => Math.min(HUGE, Math.max(-HUGE, value * factor))),
  };
}

/** Stretches the values over the whole range of doubles, so that their differences overflow. */
const WIDEST: Spoiler = {
  name: "stretched",
  isExtreme: true,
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
    ...REALS.map((value) => ({
      name: `all = ${value}`,
      isExtreme: isExtreme(value),
      apply: (array) => array.map(() => value),
    })),
    ...RESCALINGS,
    ...wrong("text"),
  ],
  integer: [...oneElement([...INTEGERS, 2, 3, 5], Array.from), ...wrong("text")],
  string: oneElement(["", "x".repeat(500), 76], Array.from),
  character: oneElement(["", "x", "lower", "é", 76], Array.from),
};

/** The same change to a cell's value. */
const inCell = (spoiler: Spoiler): Spoiler => ({
  ...spoiler,
  apply: ({ value }, position) => ({ value: spoiler.apply(value, position) }),
});

/** The same change to one row of a matrix, or to the list of its rows. */
const inRows = (spoiler: Spoiler): Spoiler => ({
  ...spoiler,
  apply(rows, position) {
    if (rows.length === 0 || RESHAPED.indexOf(spoiler) % 2 === 0)
      return RESHAPED.includes(spoiler) ? spoiler.apply(rows, position) : rows;
    return rows.with(position % rows.length, spoiler.apply(rows[position % rows.length], position >> 8));
  },
});

function forArray({ type, matrix, isToolbox }): Spoiler[] {
  const ofElements = [...(ARRAYS[type] ?? ARRAYS.integer), ...RESHAPED];
  // The Toolbox takes a number for a vector of one, and either kind of typed array.
  if (isToolbox) return [...(matrix ? ofElements.map(inRows) : ofElements), ...wrong(...NOT_DATA)];
  return [...ofElements, ...NOT_ARRAYS, ...wrong(type === "real" ? new Int32Array(2000) : new Float64Array(2000))];
}

function forScalar({ key, type, intent }): Spoiler[] {
  const numbers = [...replaced(type === "real" ? REALS : INTEGERS), ...shifted];
  if (intent !== "in") {
    const cells = [
      ...wrong(...NOT_DATA, "1", [], new Float32Array(1)),
      { name: "array", apply: ({ value }) => [value] },
    ];
    return intent === "inout" && (type === "real" || type === "integer") ? [...cells, ...numbers.map(inCell)] : cells;
  }
  if (type === "logical") return [...wrong(...NOT_DATA, "T"), ...replaced([true, false, 2, Number.NaN])];
  if (type !== "string" && type !== "character") return [...numbers, ...wrong(...NOT_DATA, "8", [8], { value: 8 })];
  const texts = key === "outfile" ? [] : ["", " ", "?", "é", "constructor", "%n%s", "x".repeat(500)];
  return [...wrong(...NOT_DATA, 0), ...replaced(texts)];
}

export function spoilersFor(argument): Spoiler[] {
  const { type, intent, extent, members } = argument;
  if (intent === "work") return [...NOT_ARRAYS, ...RESHAPED];
  if (type === "fail") return wrong(undefined, 0, {}, "fail", []);
  if (type === "callback") return wrong(...NOT_DATA, 0);
  if (type === "opaque") return replaced([undefined, null, 0, "text", Object.freeze({})]);
  if (members) return wrong(undefined, null, 0, [], "spline");
  return extent === undefined ? forScalar(argument) : forArray(argument);
}
