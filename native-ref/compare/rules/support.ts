/** The support routines whose answers belong to one installation. The machine constants must simply be equal. */
import type { QuestionId } from "../questions.js";
import type { Rules } from "./types.js";

function returning(open: QuestionId): Rules {
  return {
    judge(_inputs, findings) {
      const [ours, theirs] = [findings.ours, findings.theirs].map(({ values }) => values.returned ?? "null");
      if (ours === theirs) return;
      findings.differ({ kind: "value", text: `the library returns ${theirs} and we return ${ours}` }, open);
    },
  };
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
export const x04nc: Rules = returning("code-numbers");
export const x04nd: Rules = returning("code-numbers");
export const x06ac: Rules = returning("settings");
