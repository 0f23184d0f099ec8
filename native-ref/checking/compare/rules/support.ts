/** The support routines whose answers belong to one installation. The machine constants must simply be equal. */
import { errorCode, errorName } from "../../../../compat/runtime/error-names.js";
import type { QuestionId } from "../questions.js";
import type { Rules } from "./types.js";

/** CL codes from this number on are our own. */
const FIRST_OWN_CODE = 900_000;

/** @param isDocumented whether the answer to these inputs is published after all */
function returning<Inputs>(open: QuestionId, isDocumented?: (inputs: Inputs) => boolean): Rules<Inputs> {
  return {
    judge(inputs, findings) {
      const [ours, theirs] = [findings.ours, findings.theirs].map(({ values }) => values.returned ?? "null");
      if (ours === theirs) return;
      const text = `the library returns ${theirs} and we return ${ours}`;
      findings.differ({ kind: "value", text }, isDocumented?.(inputs) ? undefined : open);
    },
  };
}

/** NAG does not say whether x04ncc and x04ndc know `NE_NOERROR`. */
function isPublished(code: number | undefined): boolean {
  return code !== undefined && code !== 0 && code < FIRST_OWN_CODE && errorName(code) !== undefined;
}

function unit(key: string, open: QuestionId): Rules<{ iflag: number }> {
  return {
    judge: ({ iflag }, findings) => findings.same(key, iflag === 0 ? open : undefined),
    unspecified: ({ iflag }) => (iflag === 0 || iflag === 1 ? undefined : "codes"),
  };
}

export const x02bb: Rules = returning("largest-integer");
export const x04aa: Rules = unit("nerr", "message-unit");
export const x04ab: Rules = unit("nadv", "settings");
export const x04na: Rules = returning("enum-numbers");
export const x04nb: Rules = returning("enum-numbers");
export const x04nc: Rules = returning<{ name: string }>("code-numbers", ({ name }) => isPublished(errorCode(name)));
export const x04nd: Rules = returning<{ code: number }>("code-numbers", ({ code }) => isPublished(code));
export const x06ac: Rules = returning("settings");
