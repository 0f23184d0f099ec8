/** The cost of small calls under `nag-shim run` as the native program sees it, and the size of their trace. */
import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { linkFlags, runProgram } from "../native-ref/programs/index.js";
import { inPrivateDirectory } from "../native-ref/programs/launch.js";

/**
 * With Greville's abscissae as coefficients a spline is x, and a surface x + y, so each answer is checked. It writes
 * the best round's microseconds for a call of each kind. With an argument, it makes one round of e02bbf calls.
 */
const CALLER = `
module timed
  use nag_library
  implicit none
  integer, parameter :: n = 104, calls = 100000
  real(nag_wp) :: knots(n), c(n), surface(n - 4, n - 4), work(n), w(800)
  integer :: iwork(n), iw(200), ifail = 0, evaluations = 0
contains
  function f(x)
    real(nag_wp), intent(in) :: x
    real(nag_wp) :: f
    evaluations = evaluations + 1
    f = 1 / sqrt(x)
  end function

  function microseconds(job)
    integer, intent(in) :: job
    integer(8) :: start, finish, rate
    real(nag_wp) :: microseconds, x(1), s(1), error
    call system_clock(start, rate)
    evaluations = 0
    do while (evaluations < calls)
      x = mod(37 * evaluations, 1000) / 1000d0
      if (job == 1) call e02bbf(n, knots, c, x(1), s(1), ifail)
      if (job == 2) call e02def(1, n, n, x, x, knots, knots, surface, s, work, iwork, ifail)
      if (job == 3) call d01ajf(f, 0d0, 1d0, 0d0, 1d-12, s(1), error, w, 800, iw, 200, ifail)
      if (job < 3) evaluations = evaluations + 1
      if (.not. abs(s(1) - merge(2d0, job * x(1), job == 3)) < 1d-11) error stop 1
    end do
    call system_clock(finish)
    microseconds = 1d6 * (finish - start) / rate / evaluations
  end function
end module

program main
  use timed
  implicit none
  integer :: i, job
  real(nag_wp) :: best(3) = huge(1d0)
  knots = [(min(1d0, max(0d0, (i - 4) / (n - 7d0))), i = 1, n)]
  c(:n - 4) = (knots(2:n - 3) + knots(3:n - 2) + knots(4:n - 1)) / 3
  surface = spread(c(:n - 4), 1, n - 4) + spread(c(:n - 4), 2, n - 4)
  do job = 1, merge(1, 3, command_argument_count() > 0)
    do i = 1, merge(1, 5, command_argument_count() > 0)
      best(job) = min(best(job), microseconds(job))
    end do
  end do
  open (10, file='microseconds')
  write (10, '(3es12.4e3)') best
end program
`;

export interface LinkCosts {
  /** Microseconds for a call: the mean of the best of five rounds. */
  readonly e02bbf: number;
  readonly e02def: number;
  readonly callback: number;
  /** Of a trace of 1e5 calls of e02bbf. */
  readonly traceBytes: number;
}

/** Needs `cc`, `gfortran` and `npm run build`. */
export function measureLinkCalls(): Promise<LinkCosts> {
  const flags = linkFlags();
  return inPrivateDirectory(async (cwd) => {
    const [caller, out] = [join(cwd, "caller"), join(cwd, "trace")];
    writeFileSync(`${caller}.f90`, CALLER);
    execFileSync("gfortran", ["-O2", "caller.f90", "-o", caller, ...flags], { cwd });
    const results = [await runProgram([caller, "once"], { cwd, out }), await runProgram([caller], { cwd })];
    if (results.some(({ status }) => status !== 0)) throw new Error("the timed program got a wrong answer");
    const [e02bbf, e02def, callback] = readFileSync(join(cwd, "microseconds"), "utf8").trim().split(/\s+/).map(Number);
    return { e02bbf, e02def, callback, traceBytes: statSync(out).size };
  });
}
