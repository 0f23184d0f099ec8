import { Nag_LowerTail, Nag_TwoTailConfid, Nag_TwoTailSignif, Nag_UpperTail } from "../../compat/index.js";

/** The CL member for each letter; X is no tail. */
export const MEMBERS = { L: Nag_LowerTail, U: Nag_UpperTail, C: Nag_TwoTailConfid, S: Nag_TwoTailSignif, X: -1 };
