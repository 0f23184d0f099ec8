/** Compiling on first use, for the reference library and the link library. Not public. */
export { cacheDirectory, cachedBuild } from "./cached-build.js";
export { missingCompilers } from "./compilers.js";
export { shippedSources } from "./sources.js";
