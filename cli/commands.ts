import type { Command } from "./command.js";
import { COMMANDS as DIFF } from "./diff.js";
import { COMMANDS as LINK_FLAGS } from "./link-flags.js";
import { COMMANDS as NATIVE } from "./native.js";
import { COMMANDS as PROGRAMS } from "./programs.js";
import { COMMANDS as SCAN } from "./scan.js";
import { COMMANDS as VERIFY } from "./verify.js";

export const COMMANDS: readonly Command[] = [...SCAN, ...DIFF, ...LINK_FLAGS, ...PROGRAMS, ...VERIFY, ...NATIVE];
