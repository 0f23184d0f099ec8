/** Several sequences, or a grid. `trig` only records the length that it was set up for: the tables are the core's. */
import { packedToReal, realToPacked, transformGrid, transformRows } from "../../../src/fourier/layouts.js";
import { byColumns } from "../../../src/linear/matrix.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { type Fault, fault } from "../../runtime/fault.js";
import type { RealArray } from "../../runtime/types.js";
import { viewFor } from "../shared/storage-order.js";
import { KINDS, type SequenceKind, sequenceArguments, withdrawn } from "./kinds.js";

export function specs(): Record<string, Family> {
  const init = "character: I to set up and transform; S or R if an earlier call has set up for this length";
  const trig = (n: string, reads = "init != 'I'"): string =>
    `state real[2 * ${n}] reads[${reads}]: Carries the set-up for length \`${n}\` between calls`;
  const errors = {
    noSequences: "1 NE_INT_ARG_LT† require[m >= 1]",
    noValues: "2 NE_INT_ARG_LT† require[n >= 1]",
    badInit: "3 require[init == 'I' || init == 'S' || init == 'R']",
    notSetUp: "5 NE_C06_NOT_TRIG†: no earlier call has set up the array for this length",
  };
  const multiple = (kind: SequenceKind): Family => {
    const [arrays, isComplex] = [kind === "complex" ? "x y" : "x", kind === "complex"];
    const cl = { oldNames: `nag_fft_multiple_${kind}`, call: "m n x trig", derived: { init: "'S'" }, rowMajor: "1" };
    return {
      purpose: `Fourier transforms of several ${KINDS[kind].name} sequences, each a row of a matrix`,
      core: KINDS[kind].core,
      arguments: {
        m: "integer: Number of sequences",
        n: "integer: Length of each",
        ...sequenceArguments(kind, "real[m, n]"),
        init,
        trig: trig("n"),
        work: `work real[${isComplex ? "2 * " : ""}m * n]`,
      },
      errors,
      cl: isComplex ? undefined : cl,
      ...withdrawn(`fft_${kind}_1d_multi_rfmt`, {
        call: `${arrays} trig = m n ${arrays} init trig`,
        flat: true,
        evidence: isComplex ? undefined : "inferred",
      }),
    };
  };
  return {
    c06fp: multiple("real"),
    c06fq: multiple("hermitian"),
    c06fr: multiple("complex"),
    c06fu: {
      purpose: "Two-dimensional Fourier transform of complex values",
      core: "fourierTransform",
      arguments: {
        m: "integer: Number of rows",
        n: "integer: Number of columns",
        ...sequenceArguments("complex", "real[m, n]"),
        init,
        trigm: trig("m"),
        trign: `${trig("n")}. It may be \`trigm\` if \`m\` is \`n\``,
        work: "work real[2 * m * n]",
      },
      errors,
      ...withdrawn("fft_complex_2d_sep", { call: "x y trigm trign = m n x y init trigm trign", flat: true }),
    },
    c06gz: {
      purpose: "Sets up `trig` for c06fpc and c06fqc",
      arguments: { n: "integer: Length of the sequences", trig: trig("n", "0") },
      errors: { noValues: "NE_INT_ARG_LT require[n >= 1]" },
      fl: false,
      cl: { longNames: "nag_fft_init_trig" },
    },
  };
}

function setUp(trig: RealArray, n: number): void {
  trig.fill(0, 0, 2 * n);
  trig[n - 1] = trig[2 * n - 1] = n;
}

/** Runs the transform if each of the arrays is set up for its length, or `init` says to set them up. */
function withTables(
  init: string,
  tables: Record<string, [RealArray, number]>,
  transform: () => void,
): Fault<"notSetUp"> | undefined {
  for (const [name, [trig, n]] of Object.entries(tables)) {
    if (init === "I" || (trig[n - 1] === n && trig[2 * n - 1] === n)) continue;
    return fault("notSetUp", `\`${name}\` has not been set up for length ${n}, by init = 'I' or c06gzc.`);
  }
  transform();
  if (init === "I") for (const [trig, n] of Object.values(tables)) setUp(trig, n);
  return undefined;
}

export function c06gz({ n, trig }: CallOf<"c06gz">): void {
  setUp(trig, n);
}

export function c06fp({ m, n, x, init, trig, rowMajor }: CallOf<"c06fp">): ResultOf<"c06fp"> {
  return withTables(init, { trig: [trig, n] }, () => realToPacked(viewFor(rowMajor)(x, m, n)));
}

export function c06fq({ m, n, x, init, trig, rowMajor }: CallOf<"c06fq">): ResultOf<"c06fq"> {
  return withTables(init, { trig: [trig, n] }, () => packedToReal(viewFor(rowMajor)(x, m, n)));
}

export function c06fr({ m, n, x, y, init, trig }: CallOf<"c06fr">): ResultOf<"c06fr"> {
  return withTables(init, { trig: [trig, n] }, () => transformRows(byColumns(x, m, n), byColumns(y, m, n)));
}

export function c06fu({ m, n, x, y, init, trigm, trign }: CallOf<"c06fu">): ResultOf<"c06fu"> {
  const transform = (): void => transformGrid(byColumns(x, m, n), byColumns(y, m, n));
  return withTables(init, { trigm: [trigm, m], trign: [trign, n] }, transform);
}
