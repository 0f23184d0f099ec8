/** Descriptions of the routines in mocks/kinds.c, written as a family's would be. */
import type { Family } from "../../compat/description/family.js";
import { Connection } from "../../native-ref/loader/connection.js";
import { relay } from "../../native-ref/loader/relay.js";
import { adaptRoutine } from "../../native-ref/loader/routines.js";
import { expandFamily } from "../../scripts/generate/expand.js";
import { mock } from "./mocks/index.js";

const NONE = { status: "none" } as const;
const pieces = "out real[count] allocated: .";

const FAMILIES: Record<string, Partial<Family>> = {
  freed: { returns: "integer", fl: NONE },
  said: { returns: "string", fl: false, cl: NONE },
  root: {
    arguments: { sign: "character enum[L=Nag_LowerTail U=Nag_UpperTail]: .", x: "real: ." },
    returns: "real",
    errors: { negative: "1 NE_REAL_ARG_LE require[x > 0]", huge: "throws require[x <= 1e9 || sign == 'U']" },
    cl: {},
  },
  text: {
    arguments: { title: "string nullable: .", n: "integer: .", labels: "string[n] nullable: .", flag: "character: ." },
    cl: {},
  },
  logic: { arguments: { p: "logical: .", q: "inout logical: .", both: "out logical: ." }, fl: NONE, cl: NONE },
  conj: { arguments: { n: "integer: .", z: "inout complex[n]: ." }, fl: NONE },
  ranks: {
    arguments: { n: "size: .", ranks: "inout size[n]: .", spare: "out real[n] nullable: .", given: "out integer: ." },
    fl: false,
    cl: NONE,
  },
  total: {
    arguments: { m: "integer: .", counts: "integer[m]: .", x: "real[sum(counts, m)]: .", total: "out real: ." },
    fl: NONE,
  },
  lower: {
    arguments: { n: "integer: .", a: "inout real[n, n; lda] reads[I >= J] writes[I >= J]: .", lda: "integer: ." },
    errors: { n: "-1 require[n >= 0]", lda: "-3 require[lda >= n]", singular: "1 varies: a pivot is zero" },
    fl: { status: "info" },
  },
  count: {
    arguments: { state: "state real[1] declared[length]: .", length: "integer: .", calls: "out integer: ." },
    fl: NONE,
  },
  twice: {
    arguments: {
      n: "integer: .",
      x: "real[n]: .",
      first: "out real[1]: .",
      second: "out real[n]: .",
      same: "out integer: .",
    },
    fl: NONE,
  },
  pieces: {
    arguments: {
      limit: "integer: .",
      count: "out integer: .",
      calls: "out integer: .",
      ...{ a: pieces, b: pieces, r: pieces, e: pieces },
    },
    errors: { none: "NE_INT_ARG_LT require[limit >= 1]", few: "NE_QUAD_MAX_SUBDIV warning: too few" },
    fl: false,
    cl: { call: "limit qp=Nag_QuadProgress(count,calls,a,b,r,e)" },
  },
  warm: {
    arguments: {
      start: "character enum[C=Nag_Cold W=Nag_Warm]: .",
      nest: "integer: .",
      n: "inout integer reads[start == 'W']: .",
      lamda: "inout real[nest] reads[I <= n] writes[I <= n] allocated[start == 'C']: .",
      c: "inout real[nest] reads[0] writes[I <= n] allocated[start == 'C']: .",
      w: "state real[4] allocated[start == 'C']: .",
      iw: "state integer[4] allocated[start == 'C']: .",
    },
    fl: false,
    cl: { call: "start nest state=Nag_Comm(w,iw) spline=Nag_Spline(n,lamda,c)" },
  },
  which: { arguments: { rule: { doc: ".", dummies: "rulea ruleb rulec" } }, returns: "integer", fl: NONE },
  sum: {
    arguments: { f: { doc: ".", parameters: { x: "real: ." }, returns: "real" }, n: "integer: ." },
    returns: "real",
    fl: { ...NONE, call: "f n iuser ruser" },
    cl: { ...NONE, call: "f n comm", arguments: { comm: "opaque[Nag_Comm] shared: ." } },
  },
  step: {
    arguments: {
      n: "integer: .",
      y: "inout real[n]: .",
      fcn: {
        doc: ".",
        parameters: { y: "real[n]: .", f: "out real[n]: .", iflag: "inout integer: ." },
        cl: "n y f iflag",
      },
      output: { doc: ".", parameters: { xsol: "inout real: .", y: "real[n]: ." }, dummies: "nonef" },
    },
    cl: {},
  },
};

export const DUMMIES = { nonef() {}, rulea() {}, ruleb() {}, rulec() {} };

export function loadKinds(integer: 32 | 64) {
  const library = new Connection(mock([], integer, "kinds.c"), integer, DUMMIES);
  const routines = Object.entries(FAMILIES).flatMap(
    ([name, family]) => expandFamily(name, "z", { purpose: ".", toolbox: false, ...family }).routines,
  );
  const find = (name: string) => routines.find((routine) => routine.name === name);
  return {
    ...Object.fromEntries(routines.map((routine) => [routine.name, adaptRoutine(library, relay, routine)])),
    raw: (name: string, ...args: unknown[]) => library.call(find(name), args, "changes"),
  };
}
