// Plain literals only, so that a bundler can drop the families that a program does not call.
import type { Family } from "./types.js";

export const X02AJ = {
  name: "x02aj",
  purpose: "Machine precision, 2^-53",
  arguments: {},
  errors: {},
  fl: { name: "x02ajf", longNames: ["nagf_machine_precision"], order: [], returns: "real" },
} as const satisfies Family;

export const X02AK = {
  name: "x02ak",
  purpose: "Smallest positive normal number",
  arguments: {},
  errors: {},
  fl: { name: "x02akf", longNames: ["nagf_machine_real_smallest"], order: [], returns: "real" },
} as const satisfies Family;

export const X02AL = {
  name: "x02al",
  purpose: "Largest finite number",
  arguments: {},
  errors: {},
  fl: { name: "x02alf", longNames: ["nagf_machine_real_largest"], order: [], returns: "real" },
} as const satisfies Family;

export const X02AM = {
  name: "x02am",
  purpose: "Safe range parameter",
  arguments: {},
  errors: {},
  fl: { name: "x02amf", longNames: ["nagf_machine_real_safe"], order: [], returns: "real" },
} as const satisfies Family;

export const X02BB = {
  name: "x02bb",
  purpose: "Largest Integer",
  arguments: {},
  errors: {},
  fl: { name: "x02bbf", longNames: ["nagf_machine_integer_max"], order: [], returns: "integer" },
} as const satisfies Family;

export const X04AA = {
  name: "x04aa",
  purpose: "Reads or sets the unit for error messages",
  arguments: {
    iflag: { type: "integer", intent: "in", doc: "0 to read the unit, 1 to set it" },
    nerr: { type: "integer", intent: "inout", doc: "The unit; a negative one is silent" },
  },
  errors: {},
  fl: { name: "x04aaf", longNames: ["nagf_file_set_unit_error"], order: ["iflag", "nerr"] },
} as const satisfies Family;

export const X04AB = {
  name: "x04ab",
  purpose: "Reads or sets the unit for advisory messages",
  arguments: {
    iflag: { type: "integer", intent: "in", doc: "0 to read the unit, 1 to set it" },
    nadv: { type: "integer", intent: "inout", doc: "The unit; a negative one is silent" },
  },
  errors: {},
  fl: { name: "x04abf", longNames: ["nagf_file_set_unit_advisory"], order: ["iflag", "nadv"] },
} as const satisfies Family;

export const X04NA = {
  name: "x04na",
  purpose: "Value of an enum member, or -1",
  arguments: {
    name: { type: "string", intent: "in", doc: "The member's name" },
  },
  errors: {},
  cl: { name: "x04nac", longNames: ["nag_enum_name_to_value"], order: ["name"], returns: "int" },
} as const satisfies Family;

export const X04NB = {
  name: "x04nb",
  purpose: "Name of an enum member, or null",
  arguments: {
    value: { type: "int", intent: "in", doc: "The member's value" },
  },
  errors: {},
  cl: { name: "x04nbc", longNames: ["nag_enum_value_to_name"], order: ["value"], returns: "string" },
} as const satisfies Family;

export const X04NC = {
  name: "x04nc",
  purpose: "Number of an error code, or -1",
  arguments: {
    name: { type: "string", intent: "in", doc: "The code's name" },
  },
  errors: {},
  cl: { name: "x04ncc", longNames: ["nag_error_name_to_code"], order: ["name"], returns: "int" },
} as const satisfies Family;

export const X04ND = {
  name: "x04nd",
  purpose: "Name of an error code, or null",
  arguments: {
    code: { type: "int", intent: "in", doc: "The code's number" },
  },
  errors: {},
  cl: { name: "x04ndc", longNames: ["nag_code_to_error_name"], order: ["code"], returns: "string" },
} as const satisfies Family;

export const X06AA = {
  name: "x06aa",
  purpose: "Sets the number of threads",
  arguments: {
    num: { type: "integer", intent: "in", doc: "Number of threads" },
  },
  errors: {
    noThreads: { ifail: 1, code: "NE_INT", violated: "num < 1", when: "`num < 1`" },
  },
  fl: { name: "x06aaf", longNames: ["nagf_omp_set_num_threads"], order: ["num", "ifail"], evidence: "inferred" },
  cl: { name: "x06aac", longNames: ["nag_omp_set_num_threads"], order: ["num", "fail"], evidence: "inferred" },
} as const satisfies Family;

export const X06AC = {
  name: "x06ac",
  purpose: "Number of threads that large calls may use",
  arguments: {},
  errors: {},
  fl: { name: "x06acf", longNames: ["nagf_omp_get_max_threads"], order: [], returns: "integer" },
  cl: { name: "x06acc", longNames: ["nag_omp_get_max_threads"], order: [], returns: "integer" },
} as const satisfies Family;

export const SUPPORT: readonly Family[] = [
  X02AJ,
  X02AK,
  X02AL,
  X02AM,
  X02BB,
  X04AA,
  X04AB,
  X04NA,
  X04NB,
  X04NC,
  X04ND,
  X06AA,
  X06AC,
];
