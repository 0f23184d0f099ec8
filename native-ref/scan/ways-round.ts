/** What a user can do about a routine that we lack. */
import { FAMILIES } from "../../compat/description/index.js";
import { chapterOf } from "./chapters.js";
import { coveredRoutine } from "./names.js";
import type { Language } from "./types.js";

/** For a family of ours, those that it succeeded or that succeeded it. Most are from recollection. */
const SAME_JOB: Readonly<Record<string, string>> = {
  c02af: "c02aa c02ad",
  c02ag: "c02ab c02ae",
  c05au: "c05aj",
  c05ay: "c05az c05sd",
  c05pb: "c05ub",
  c05qb: "c05tb",
  d01aj: "d01at d01rj",
  d01ak: "d01au d01rk",
  d01al: "d01rl",
  d01am: "d01rm",
  d01bb: "d01tb",
  d01bc: "d01tc",
  d02bj: "d02ba d02bg d02bh",
  d02cj: "d02ca d02cb d02cg d02ch",
  d02ej: "d02ea d02eb d02eg d02eh",
  e01ba: "e01ad",
  e01da: "e01ac",
  f07ad: "f01bt f03af",
  f07ae: "f04aj f04ay",
  f07fd: "f01bx f03ae",
  f07fe: "f04ag f04az",
  g01eb: "g01ba",
  g01ec: "g01bc",
  g01ed: "g01bb",
  g01ee: "g01bd",
  g01fb: "g01ca",
  g01fc: "g01cc",
  g01fd: "g01cb",
  g01fe: "g01cd",
  m01ca: "m01ap",
  m01da: "m01ak",
  x02ak: "x02ab",
  x02al: "x02ac",
  x02am: "x02ag",
};

/** A covered routine for the same job: another form of this one, or its successor. Its arguments may differ. */
export function alternativeTo(routine: string, language: Language): string | undefined {
  const twin = coveredRoutine(
    routine.replace(/^nagcpp::(\w+)::|^nag_/, (_, group) => `nagf_${group ? `${group}_` : ""}`),
    "fortran",
  );
  const own = (twin ?? routine).slice(0, 5);
  const wanted = Object.keys(SAME_JOB).find((family) => SAME_JOB[family].split(" ").includes(own)) ?? own;
  const family = FAMILIES.find(({ name }) => name === wanted);
  if (family === undefined || language === "matlab") return family?.toolbox?.name;
  const names = family.routines.map(({ name }) => name).filter((name) => coveredRoutine(name, language));
  return names.find((name) => name.endsWith(routine.slice(5))) ?? names[0];
}

/** Whether NAG's modules give the name to a routine of LAPACK or the BLAS, as they do dgemm. */
export function belongsToLapack(routine: string): boolean {
  return !routine.startsWith("nag") && chapterOf(routine) === undefined;
}

/** One sentence, for the language that calls the routine. */
export function wayRound(routine: string, language: Language, alternative: string | undefined): string {
  if (belongsToLapack(routine)) return "Link your own LAPACK and BLAS, or call it there with library.declare.";
  const isFl = language === "fortran" || /^nagf_|^\w{5}[^c]$/.test(routine);
  const ways = [
    ...(alternative === undefined ? [] : [`use ${alternative}, which is covered`]),
    `call ${isFl ? "it" : "its Fortran form"} in your own NAG library with library.declare`,
    ...(language === "matlab" || routine.includes("::") ? [] : ["build without it with link-flags SOURCE..."]),
  ];
  const sentence = ways.join(", or ");
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}${sentence.endsWith(".") ? "" : "."}`;
}
