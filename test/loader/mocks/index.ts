import { join } from "node:path";
import { cachedBuild, shippedSources } from "../../../native-ref/programs/toolchain/index.js";

/** Builds one of the C files here with the given macros, and returns the library's path. */
export function mock(macros: string[], integer = 32, source = "mock.c") {
  const flags = [`BITS=${integer}`, ...macros].map((macro) => `-D${macro}`);
  const files = shippedSources("test", "loader", "mocks");
  const commands = [["cc", "-shared", "-fPIC", ...flags, source, "-o", "libmock.so"] as const];
  return join(cachedBuild({ name: "mock", purpose: "a mock library", files, commands }), "libmock.so");
}

/** A library that was linked against libgone.so, which is nowhere on the search path. */
export function mockWithMissingDependency() {
  const files = { ...shippedSources("test", "loader", "mocks"), "gone.c": "double helper(void) { return 1; }\n" };
  const commands = [
    ["cc", "-shared", "-fPIC", "gone.c", "-o", "libgone.so"],
    ["cc", "-shared", "-fPIC", "-DNEEDS_SYMBOL", "mock.c", "-L.", "-lgone", "-o", "libmock.so"],
  ] as const;
  return join(cachedBuild({ name: "mock", purpose: "a mock library", files, commands }), "libmock.so");
}

/** A Fortran library with none of our routines. */
export function declaredMock(integer: number) {
  const files = shippedSources("test", "loader", "mocks");
  const width = integer === 64 ? ["-fdefault-integer-8"] : [];
  const commands = [["gfortran", "-shared", "-fPIC", ...width, "declared.f90", "-o", "libmock.so"] as const];
  return join(cachedBuild({ name: "mock", purpose: "a mock library", files, commands }), "libmock.so");
}
