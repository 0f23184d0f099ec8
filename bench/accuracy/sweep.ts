/** The oracle's data, and the errors measured against it. */

/** The nearest double, how far the true value lies above it in units, and the unit. */
export type Truth = readonly [nearest: number, residual: number, unit: number];

/** Points that one call computes. */
export interface Batch<Inputs> {
  readonly inputs: Inputs;
  readonly truths: readonly Truth[];
  /** Where each point goes in the plot. */
  readonly axis: readonly number[];
  /** `null` stands for a result that is not finite. */
  readonly peers?: Readonly<Record<string, readonly (number | null)[]>>;
}

export interface Region<Inputs> {
  readonly name: string;
  readonly isPlotted: boolean;
  readonly batches: readonly Batch<Inputs>[];
}

export interface Sweep<Inputs> {
  readonly oracle: string;
  readonly missingPeers: readonly string[];
  readonly regions: readonly Region<Inputs>[];
}

export interface Subject<Inputs = unknown> {
  readonly title: string;
  readonly unit: string;
  /** The greatest error allowed, in units. */
  readonly budget: number;
  readonly plot: { readonly axis: string; readonly range: readonly [number, number] };
  compute(inputs: Inputs): ArrayLike<number>;
  describe(inputs: Inputs, i: number): string;
}

/** One library's errors, with their places in the plot. */
export interface Series {
  readonly axis: number[];
  readonly errors: number[];
}

export interface Measurement {
  readonly region: string;
  /** By library, ours first. */
  readonly series: ReadonlyMap<string, Series>;
  readonly worstInput: string;
}

export const OURS = "nag-shim";

/** In units. It is Infinity for a result that is missing or NaN, so that no comparison lets one pass. */
export function errorOf(value: number | null, [nearest, residual, unit]: Truth): number {
  const error = Math.abs(((value ?? NaN) - nearest) / unit - residual);
  return Number.isNaN(error) ? Infinity : error;
}

export function peak(errors: readonly number[]): number {
  return errors.reduce((greatest, error) => Math.max(greatest, error), 0);
}

export function rootMeanSquare(errors: readonly number[]): number {
  return Math.sqrt(errors.reduce((sum, error) => sum + error * error, 0) / errors.length);
}

export function measure<Inputs>(
  subject: Pick<Subject<Inputs>, "compute" | "describe">,
  { name, batches }: Region<Inputs>,
): Measurement {
  const series = new Map<string, Series>();
  let worst = { error: -1, input: "" };
  for (const { inputs, truths, axis, peers } of batches) {
    for (const [library, values] of Object.entries({ [OURS]: subject.compute(inputs), ...peers })) {
      const found = series.get(library) ?? { axis: [], errors: [] };
      series.set(library, found);
      truths.forEach((truth, i) => {
        const error = errorOf(values[i], truth);
        found.axis.push(axis[i]);
        found.errors.push(error);
        if (library === OURS && error > worst.error) worst = { error, input: subject.describe(inputs, i) };
      });
    }
  }
  return { region: name, series, worstInput: worst.input };
}

/** All regions' errors together, by library. */
export function pooled(measurements: readonly Measurement[]): Map<string, Series> {
  const libraries = new Set(measurements.flatMap(({ series }) => [...series.keys()]));
  const gather = (library: string, part: keyof Series): number[] =>
    measurements.flatMap(({ series }) => series.get(library)?.[part] ?? []);
  return new Map([...libraries].map((name) => [name, { axis: gather(name, "axis"), errors: gather(name, "errors") }]));
}
