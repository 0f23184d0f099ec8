/** Conjugation, which turns the forward transforms into inverse ones, and unpacking. */
import { conjugatePacked, unpackRows } from "../../../src/fourier/layouts.js";
import { byRows } from "../../../src/linear/matrix.js";
import type { CallOf, Family } from "../../description/family.js";
import { viewFor } from "../shared/storage-order.js";
import { withdrawn } from "./kinds.js";

export function specs(): Record<string, Family> {
  const single = { errors: { noValues: "1 NE_INT_ARG_LT require[n >= 1]" } };
  const length = "integer: Length of the sequence";
  const sizes = { m: "integer: Number of sequences", n: "integer: Length of each" };
  const errors = { noSequences: "1 NE_INT_ARG_LT require[m >= 1]", noValues: "2 NE_INT_ARG_LT require[n >= 1]" };
  return {
    c06gb: {
      purpose: "Conjugates a Hermitian sequence in packed form",
      ...withdrawn("conjugate_hermitian_rfmt"),
      arguments: { x: "inout real[n]: The sequence", n: length },
      ...single,
      cl: { longNames: "nag_conjugate_hermitian", call: "n x" },
    },
    c06gc: {
      purpose: "Conjugates a complex sequence",
      ...withdrawn("conjugate_complex_sep"),
      arguments: { y: "inout real[n]: Its imaginary parts", n: length },
      ...single,
      cl: { longNames: "nag_conjugate_complex", call: "n y" },
    },
    c06gq: {
      purpose: "Conjugates several Hermitian sequences in packed form",
      ...withdrawn("conjugate_hermitian_mult_rfmt", { call: "x = m n x", flat: true }),
      arguments: { ...sizes, x: "inout real[m, n]: A sequence in each row" },
      errors,
      cl: { oldNames: "nag_multiple_conjugate_hermitian", rowMajor: "1" },
    },
    c06gs: {
      purpose: "Unpacks several Hermitian sequences",
      ...withdrawn("convert_herm2complex_sep", { call: "u v = m n x", flat: true }),
      arguments: {
        ...sizes,
        x: "real[m, n]: A sequence in packed form in each row",
        u: "out real[m, n]: The real parts",
        v: "out real[m, n]: The imaginary parts",
      },
      errors,
      cl: { oldNames: "nag_multiple_hermitian_to_complex", rowMajor: "1", evidence: "inferred" },
    },
  };
}

export function c06gb({ x, n }: CallOf<"c06gb">): void {
  conjugatePacked(byRows(x, 1, n));
}

export function c06gc({ y, n }: CallOf<"c06gc">): void {
  for (let j = 0; j < n; j++) y[j] = -y[j];
}

export function c06gq({ m, n, x, rowMajor }: CallOf<"c06gq">): void {
  conjugatePacked(viewFor(rowMajor)(x, m, n));
}

export function c06gs({ m, n, x, u, v, rowMajor }: CallOf<"c06gs">): void {
  const view = viewFor(rowMajor);
  unpackRows(view(x, m, n), view(u, m, n), view(v, m, n));
}
