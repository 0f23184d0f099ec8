import type { Command } from "./command.js";
import { DIFF } from "./diff.js";
import { LINK_FLAGS } from "./link-flags.js";
import { NATIVE } from "./native.js";
import { RECORD, REPLAY, RUN } from "./programs.js";
import { SCAN } from "./scan.js";
import { VERIFY } from "./verify.js";

export const COMMANDS: readonly Command[] = [SCAN, DIFF, LINK_FLAGS, RUN, RECORD, REPLAY, VERIFY, NATIVE];
