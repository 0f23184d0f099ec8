/** The body of x04ca and x04cb: chooses the format, checks it, and sends the lines on. */
import { element, type MatrixView } from "../../../src/linear/matrix.js";
import type { CallOf, ResultOf } from "../../description/family.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import { appendToFile } from "../../runtime/host.js";
import { needCharacters } from "../../runtime/misuse.js";
import type { CharacterInput } from "../../runtime/types.js";
import { currentUnits, STANDARD_OUTPUT, writeToUnit } from "../../runtime/units.js";
import { cField } from "./c-field.js";
import { fortranField } from "./fortran-field.js";
import {
  blockLines,
  labelWidth,
  matlabLines,
  type PrintedMatrix,
  titleLines,
  withoutTrailingBlanks,
} from "./matrix-layout.js";

type PrintCall = CallOf<"x04cb">;

/** A longer text goes out in several messages, so that no string outgrows the engine's limit. */
const LINES_PER_MESSAGE = 10_000;

function printedValues({ matrix, diag, a, lda, rowMajor }: PrintCall): PrintedMatrix["value"] {
  const view: MatrixView = { values: a, rowStride: rowMajor ? lda : 1, columnStride: rowMajor ? 1 : lda };
  return (i, j) => {
    if (matrix !== "G" && i === j && diag !== "N") return diag === "U" ? 1 : undefined;
    return (matrix === "L" && j > i) || (matrix === "U" && j < i) ? undefined : element(view, i, j);
  };
}

/** From the magnitudes that are printed, other than 0. */
function automaticForm({ m, n, isCl }: PrintCall, value: PrintedMatrix["value"]): string {
  let [least, most] = [Infinity, 0];
  for (let j = 0; j < n && m > 0; j++) {
    for (let i = 0; i < m; i++) {
      const size = Math.abs(value(i, j) ?? 0);
      if (size !== 0) [least, most] = [Math.min(least, size), Math.max(most, size)];
    }
  }
  if (!(least >= 0.001 && most <= 9999.9999)) return isCl ? "%13.4e" : "1PE13.4";
  return most <= 1 ? (isCl ? "%8.4f" : "F8.4") : isCl ? "%11.4f" : "F11.4";
}

function explicitForm(call: PrintCall, form: string, value: PrintedMatrix["value"]): string {
  if (form.trim() === "*") return call.isCl ? "%25.16e" : "1PE25.16E3";
  return form.trim() === "" ? automaticForm(call, value) : form;
}

function labeller(kind: string, labels: CharacterInput | null): PrintedMatrix["rowLabel"] {
  if (kind === "C") return (k) => withoutTrailingBlanks((labels as CharacterInput)[k]);
  return kind === "I" ? (k) => String(k + 1) : undefined;
}

function send({ isCl, outfile }: PrintCall, parts: Iterable<string>[], indent: number): ResultOf<"x04cb"> {
  const lines: string[] = [];
  function flush(): string | undefined {
    const text = lines.splice(0).join("");
    if (typeof outfile === "string") return appendToFile(outfile, text);
    if (text !== "") writeToUnit(isCl ? STANDARD_OUTPUT : currentUnits.advisory, text);
    return undefined;
  }
  let failure: string | undefined;
  for (const part of parts) {
    for (const line of part) {
      const count = lines.push(`${line.trim() === "" ? "" : " ".repeat(indent)}${line}\n`);
      if (count === LINES_PER_MESSAGE) failure = flush();
      if (failure !== undefined) break;
    }
  }
  failure ??= flush();
  return failure === undefined ? undefined : fault("unwritable", `\`outfile\` cannot be appended to: ${failure}.`);
}

export function printMatrix(call: PrintCall): ResultOf<"x04cb"> {
  const { routine, isCl, m, n, labrow, rlabs, labcol, clabs } = call;
  const [form, title, isEmpty] = [call.form ?? "", call.title ?? "", m < 1 || n < 1];
  if (withoutTrailingBlanks(form).length > 80) return scalarFault("longFormat", "form", form, "at most 80 characters");
  const [value, numberForm] = [printedValues(call), form.replace(/^ *MATLAB/i, "")];
  const field = (isCl ? cField : fortranField)(explicitForm(call, numberForm, value));
  if (field === undefined || field.width < 1 || field.width > 80) {
    return scalarFault("badFormat", "form", form, `one format such as ${isCl ? "%8.2f" : "F8.2"}, from 1 to 80 wide`);
  }
  const isMatlab = numberForm !== form;
  const [rowKind, columnKind] = isMatlab ? ["N", "N"] : [labrow, labcol];
  const bad = [rowKind, columnKind].findIndex((kind) => !["N", "I", "C"].includes(kind));
  if (bad >= 0) {
    const choices = isCl ? "Nag_NoLabels, Nag_IntegerLabels or Nag_CharacterLabels" : "N, I or C";
    return fault("badLabels", `\`${bad === 0 ? "labrow" : "labcol"}\` must be ${choices}.`);
  }
  const ncols = call.ncols < 1 || call.ncols > 132 ? 80 : call.ncols;
  const indent = call.indent < 0 || call.indent > ncols ? 0 : call.indent;
  const room = ncols - indent;
  if (isEmpty) return send(call, [titleLines(title, Math.max(1, room))], indent);
  if (rowKind === "C") needCharacters(routine, "rlabs", rlabs, m);
  if (columnKind === "C") needCharacters(routine, "clabs", clabs, n);
  const [rowLabel, columnLabel] = [labeller(rowKind, rlabs), labeller(columnKind, clabs)];
  const table = { rows: m, columns: n, field, value, rowLabel, columnLabel };
  const needed = labelWidth(table) + 2 + field.width;
  if (needed > room)
    return fault("tooNarrow", `One column needs ${needed} characters, but \`ncols\` - \`indent\` is ${room}.`);
  const parts = isMatlab
    ? [matlabLines(table, title, room)]
    : [titleLines(title, room), blockLines(table, room, isCl ? 1 : 2)];
  return send(call, parts, indent);
}
