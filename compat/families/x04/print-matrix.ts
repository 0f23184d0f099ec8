import type { CallOf, Family, FormSpec, ResultOf } from "../../description/family.js";
import { STORAGE_ORDER } from "../shared/storage-order.js";
import { printMatrix } from "./printing.js";

export function specs(): Record<string, Family> {
  const notes = "The FL form writes to the advisory unit.";
  const printed = "matrix == 'G' || (I == J ? diag == 'N' : matrix == 'L' ? I > J : I < J)";
  const matrix = {
    matrix:
      "character enum[G=Nag_GeneralMatrix L=Nag_LowerMatrix U=Nag_UpperMatrix]: G prints all, L the lower triangle, and U the upper",
    diag: "character enum[N=Nag_NonUnitDiag U=Nag_UnitDiag B=Nag_NonRefDiag]: For a triangle: N prints the diagonal, U prints 1 there, and B leaves it blank",
    m: "integer: Number of rows. With none, only the title is printed",
    n: "integer: Number of columns, likewise",
    a: `real[m, n; lda] reads[${printed}]: The matrix`,
    lda: "integer: Leading dimension of `a`",
  };
  const title = "string nullable: The title; a blank one prints no line";
  const labels = (what: string): string =>
    `character enum[N=Nag_NoLabels I=Nag_IntegerLabels C=Nag_CharacterLabels]: N for no ${what} labels, I for numbers, and C for the labels that follow`;
  const errors = {
    badOrder: "NE_BAD_PARAM choice[order]",
    badMatrix: "1 NE_BAD_PARAM choice[matrix]",
    badDiagonal: "2 NE_BAD_PARAM choice[diag] if[matrix != 'G']",
    badLead: "3 NE_INT_2 require[lda >= m] clRequire[lda >= max(0, order == 'R' ? n : m)]",
  };
  const unwritable = "NE_NOT_APPEND_FILE: `outfile` cannot be appended to, or the host gives no access to files";
  const cl = (oldNames: string, call: string): FormSpec => ({
    oldNames,
    call: `order matrix diag m n a pda=lda ${call} outfile`,
    arguments: { order: STORAGE_ORDER, outfile: "string nullable: A file to append to, or null for standard output" },
    rowMajor: "order == 'R'",
    evidence: "inferred",
  });
  return {
    x04ca: {
      purpose: "Prints a real matrix",
      notes,
      stems: "file_print_matrix_real_gen",
      arguments: { ...matrix, title },
      errors: { ...errors, unwritable },
      cl: cl("nag_gen_real_mat_print", "title"),
      toolbox: { call: "= matrix diag a title; m n", evidence: "inferred" },
    },
    x04cb: {
      purpose: "Prints a real matrix, with a choice of format and labels",
      notes,
      stems: "file_print_matrix_real_gen_comp",
      arguments: {
        ...matrix,
        form: "string nullable: An edit descriptor such as F8.2, or in C a conversion such as %8.2f. Blank chooses one, * gives every digit, and the prefix MATLAB prints an assignment",
        title,
        labrow: labels("row"),
        rlabs: "string[labrow == 'C' && n > 0 ? max(0, m) : 0] nullable: Labels of the rows",
        labcol: labels("column"),
        clabs: "string[labcol == 'C' && m > 0 ? max(0, n) : 0] nullable: Labels of the columns",
        ncols: "integer: The longest line; 80 unless it is from 1 to 132",
        indent: "integer: Blanks before each line; 0 unless it is from 0 to `ncols`",
      },
      errors: {
        ...errors,
        longFormat: "4† NE_INVALID_FORMAT: `form` has more than 80 characters",
        badFormat: "5† NE_INVALID_FORMAT: `form` is not one format for a real number, with a width from 1 to 80",
        badLabels: "6† NE_BAD_PARAM: `labrow` or `labcol` is none of its values, and `form` is not for MATLAB",
        tooNarrow: "7† NE_COL_WIDTH: not even one column fits",
        unwritable,
      },
      fl: { evidence: "inferred" },
      cl: cl("nag_gen_real_mat_print_comp", "form title labrow rlabs labcol clabs ncols indent"),
      toolbox: { call: "= matrix diag a form title labrow rlabs labcol clabs ncols indent; m n" },
    },
  };
}

export function x04ca(call: CallOf<"x04ca">): ResultOf<"x04ca"> {
  const defaults = { form: "", labrow: "I", rlabs: [], labcol: "I", clabs: [], ncols: 80, indent: 0 };
  return printMatrix({ ...call, ...defaults }) as ResultOf<"x04ca">;
}

export const x04cb = printMatrix;
