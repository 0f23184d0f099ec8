import type { CallOf, Family } from "../../description/family.js";
import { processorSeconds } from "../../runtime/host.js";

export function specs(): Record<string, Family> {
  const forms = { fl: { status: "none" }, toolbox: { evidence: "inferred" } } as const;
  return {
    x05aa: {
      purpose: "Local date and time",
      stems: "time_date_array",
      arguments: { itime: "out integer[7] algorithmic: Year, month from 1, day, hour, minute, second and millisecond" },
      ...forms,
    },
    x05ba: {
      purpose: "Processor time in seconds, from an arbitrary origin",
      notes: "It is 0 where the host has no such clock, as in a browser.",
      stems: "time_cpu",
      returns: "real",
      ...forms,
    },
  };
}

export function x05aa({ itime }: CallOf<"x05aa">): void {
  const now = new Date();
  const date = [now.getFullYear(), now.getMonth() + 1, now.getDate()];
  const parts = [...date, now.getHours(), now.getMinutes(), now.getSeconds(), now.getMilliseconds()];
  for (const [i, part] of parts.entries()) itime[i] = part;
}

export const x05ba = processorSeconds;
