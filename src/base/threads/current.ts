/** The thread setting, apart from its setter, so that a bundle which never sets it has no pool and no worker script. */
import type { Pool } from "./pool.js";

export const threading: { count: number; pool: Pool | undefined } = { count: 1, pool: undefined };
