import { linkFlags } from "../native-ref/programs/index.js";
import { SetupError } from "../native-ref/setup-error.js";
import { type Command, INTEGER_OPTION, integerWidth } from "./command.js";

export const LINK_FLAGS: Command = {
  name: "link-flags",
  summary:
    "Print the flags with which cc and gfortran build a NAG caller for `nag-shim run`. Given its sources, the routines that we lack get stubs",
  options: { integer: { ...INTEGER_OPTION, help: `${INTEGER_OPTION.help} (default 32)` } },
  operands: "[SOURCE...]",
  exitStatus: "0; 2 if a source cannot be read, or the link library cannot be built",
  run(invocation): number {
    const flags = linkFlags({
      integer: integerWidth(invocation),
      sources: invocation.operands,
      onNote: (note) => console.error(`nag-shim: ${note}`),
    });
    const split = flags.find((flag) => /\s/.test(flag));
    if (split) throw new SetupError(`a shell would split ${split}: set NAG_SHIM_CACHE to a path without spaces`);
    console.log(flags.join(" "));
    return 0;
  },
};
