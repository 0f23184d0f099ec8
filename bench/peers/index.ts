/** Finds the peers that are installed. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Workload } from "../workloads/workload.js";

export interface Peer {
  readonly name: string;
  readonly problems: readonly Workload["problem"][];
  readonly install: string;
  /** The command that runs it, to which a folder and a problem are added; nothing if it is not installed. */
  command(scratch: string): string[] | undefined;
}

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: "ignore" }).status === 0;
}

function scipyCommand(): string[] | undefined {
  const python = ["/usr/bin/python3", "python3"].find((candidate) => succeeds(candidate, "-c", "import scipy"));
  return python === undefined ? undefined : [python, "bench/peers/scipy_peer.py"];
}

/** Builds bench/peers/<name>.c. */
export function compiledWithGsl(name: string, scratch: string, ...libraries: string[]): string[] | undefined {
  const program = join(scratch, name);
  const flags = ["-O2", "-o", program, ...libraries, "-lgsl", "-lgslcblas", "-lm"];
  return succeeds("cc", `bench/peers/${name}.c`, ...flags) ? [program] : undefined;
}

export const PEERS: readonly Peer[] = [
  {
    name: "GSL",
    problems: ["gamma", "quantile", "chi_squared", "chi_squared_quantile", "derivatives"],
    install: "apt-get install gcc libgsl-dev",
    command: (scratch) => compiledWithGsl("gsl_peer", scratch),
  },
  {
    name: "GSL and MINPACK",
    problems: ["integral", "orbit", "kinetics", "equations"],
    install: "apt-get install gcc libgsl-dev minpack-dev",
    command: (scratch) => compiledWithGsl("solver_peer", scratch, "-lminpack"),
  },
  {
    name: "SciPy",
    problems: [
      "gamma",
      "quantile",
      "chi_squared",
      "chi_squared_quantile",
      "multivariate",
      "curve",
      "derivatives",
      "surface",
      "hermite",
      "smooth_curve",
      "smooth_grid",
      "smooth_surface",
      "lu",
      "eigen",
      "fourier",
    ],
    install: "apt-get install python3-scipy libopenblas-dev",
    command: scipyCommand,
  },
  {
    // On some processors OpenBLAS picks AVX-512 kernels whose triangular solve is slower than this one.
    name: "OpenBLAS with AVX2 kernels",
    problems: ["multivariate", "lu", "eigen"],
    install: "as SciPy, on Linux with AVX2",
    command() {
      const scipy = scipyCommand();
      return scipy && succeeds("grep", "-qw", "avx2", "/proc/cpuinfo")
        ? ["env", "OPENBLAS_CORETYPE=Haswell", ...scipy]
        : undefined;
    },
  },
  {
    name: "R with quantreg",
    problems: ["gamma", "quantile", "l1"],
    install: "apt-get install r-cran-quantreg",
    command: () =>
      succeeds("Rscript", "-e", "find.package('quantreg')") ? ["Rscript", "bench/peers/r_peer.R"] : undefined,
  },
  {
    name: "stdlib",
    problems: ["gamma", "quantile"],
    install: "npm ci",
    command: () => [process.execPath, "--import", "tsx", "bench/peers/stdlib.ts"],
  },
];
