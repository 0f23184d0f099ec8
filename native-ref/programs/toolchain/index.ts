/** Compiling on first use, for the reference library and the link library. Not public. */
export { type CompileCommand, cacheDirectory, cachedBuild, type Recipe } from "./cached-build.js";
export { type CompilerName, missingCompilers, requireCompilers } from "./compilers.js";
export { shippedSources } from "./sources.js";
