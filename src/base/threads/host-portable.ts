import type { Host } from "./host.js";

/** Outside Node there are no threads that a synchronous call can count on. */
export const HOST: Host | undefined = undefined;
