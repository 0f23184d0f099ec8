import type { Family } from "../../description/family.js";

export { setThreadCount as x06aa, threadCount as x06ac } from "../../../src/base/threads/index.js";

export const x06ab = (): number => 1;

export function specs(): Record<string, Family> {
  return {
    x06aa: {
      purpose: "Sets the most threads that large calls of g01lb may use",
      notes: "Results do not depend on it. Where threads are unavailable the call succeeds and the number stays 1.",
      stems: "omp_set_num_threads",
      arguments: { num: "integer: Number of threads, the caller's included" },
      errors: { noThreads: "1† NE_INT† require[num >= 1]" },
      cl: {},
      toolbox: false,
    },
    x06ab: {
      purpose: "Number of threads in the caller's team: always 1, whatever x06aa set",
      stems: "omp_get_num_threads",
      returns: "integer",
      fl: { status: "none" },
      cl: { status: "none" },
      toolbox: false,
    },
    x06ac: {
      purpose: "Number of threads that large calls may use: 1 until x06aa sets it",
      stems: "omp_get_max_threads",
      returns: "integer",
      fl: { status: "none" },
      cl: { status: "none" },
      toolbox: false,
    },
  };
}
