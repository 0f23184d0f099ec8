/** Sources in which a missing routine is easy to overlook. The routines of e04, g05 and g13 are not covered. */
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scanSources } from "../../native-ref/scan/index.js";
import { folderWith } from "../support/scratch.js";
import { mentions } from "./support.js";

const MAIN = { "main.f": "      CALL E02BAF(X)\n      END\n" };

function report(files, path = "") {
  return scanSources([join(folderWith({ ...MAIN, ...files }), path)]);
}

function missing(files, path = "") {
  return report(files, path)
    .routines.filter(({ status }) => status === "not covered")
    .map(({ routine }) => routine);
}

describe("what is missing", () => {
  it.each([
    ["Fortran in a header", "a.h", "ifail = 1 ; call E04UCF(f, x)\n! we no longer use G05CAF\n", "e04ucf"],
    ["fixed form in a header", "a.h", "C     G05CAF(X) WAS HERE\n      IF (A) CALL E04UCF(F,\n     &  X)\n", "e04ucf"],
    ["a header for both languages", "a.h", "// one\n// two\n/* three */\n call e04ucf(x)\n", "e04ucf"],
    ["free form that starts like a comment", "a.inc", "dx = g05ddf(a, b)\nc(1) = g05caf(x)", "g05caf", "g05ddf"],
    ["a header of comments", "a.h", "! we no longer use C05NDF\n"],
    [
      "C that quotes Fortran",
      "a.h",
      "/*\n call g05cbf(i)\n end if\n call g05cbf(j)\n*/\n#define F e04ucc(n)\n",
      "e04ucc",
    ],
    ["C in an include file", "a.inc", "case 1: {\n  cost = e04ucc(n); // g05cac()\n}\n", "e04ucc"],
    ["Fortran named like C", "a.c", "      subroutine s\n      call e04ucf(x)\n      end\n", "e04ucf"],
    ["an unknown extension", "q.p6a", "      call e04ucf(x)\n", "e04ucf"],
    ["no extension", "solve", "#include <nag.h>\nint main() {\n  e04ucc(n);\n}\n", "e04ucc"],
    ["source saved as text", "a.txt", "program p\ncall e04ucf(x)\nend program\n", "e04ucf"],
    ["MATLAB under another name", "a.mat2", "% fit\n[x, ifail] = e04uc(a);\n", "e04uc"],
    ["a single-precision name", "a.f90", "real g05dde\nnoise = g05dde(0.0, s)\ncall e02bae(x)", "e02bae", "g05dde"],
    ["a single-precision name in C", "a.c", "x = g05dde_(&a) + G05CAE(&b);", "g05cae", "g05dde"],
    ["a declared auxiliary function", "a.f90", "real(8) g05caz, x01max\ny = g05caz(x01max)", "g05caz"],
    ["variants", "a.f90", "call e04uc_a1w_f(x)\ncall d01atfp(x)", "d01atfp", "e04uc_a1w_f"],
    ["a user's own name", "a.f90", "call g10bfl(x)\ncall g09abf(x)\ncall g10baf(x)", "g10baf"],
    ["a line for OpenMP", "a.f90", "!$ call x06agf(1, ifail)\n!$omp parallel private(g05caf)", "x06agf"],
    [
      "the BLAS from NAG's module",
      "a.f90",
      "use nag_library, only: nag_wp, dgemm\ncall dgemm(x)\ncall dsyev(x)",
      "dgemm",
    ],
    ["an auxiliary that a module hands on", "a.f90", "module m\nuse nag_library, only: e04udm\nend", "e04udm"],
    ["a C name in Fortran", "a.f90", "call nag_1d_spline_deriv(x)", "nag_1d_spline_deriv"],
    [
      "a C binding",
      "a.f90",
      "interface\nsubroutine o(n) bind(c, name='e04ucc')\nend\nend interface\ncall o(n)",
      "e04ucc",
    ],
    ["a covered C binding", "a.f90", "interface\nsubroutine e02bac(n) bind(c)\nend\nend interface\ncall e02bac(n)"],
    ["a symbol looked up", "a.c", 'f = dlsym(library, "e04ucf_"); puts("g05cac");', "e04ucf"],
    ["a long name passed on", "a.c", "void f(Options nag_opt_set) { run(nag_opt_nlp, nag_opt_set); }", "nag_opt_nlp"],
    ["a name given to feval", "a.m", "x = feval('e04uc', a); eval('y = g05sa(n);'); disp('g13aa')", "e04uc", "g05sa"],
    [
      "the C++ interface",
      "a.cpp",
      "nagcpp::opt::OptionalE04MT o;\nnagcpp::types::f77_integer n;\nnagcpp::opt::handle_solve_lp_ipm(h, o);",
      "nagcpp::opt::handle_solve_lp_ipm",
    ],
    [
      "an opened namespace",
      "a.cpp",
      "using namespace nagcpp;\nfit::dim1_spline_eval(x);",
      "nagcpp::fit::dim1_spline_eval",
    ],
    ["a renamed namespace", "a.cpp", "namespace o = nagcpp::opt;\no::handle_init(h);", "nagcpp::opt"],
    ["differentiated C++", "a.cpp", "nag::ad::handle_t h;\nnag::ad::e04uc(h);", "nag::ad::e04uc"],
  ])("%s", (_, file, source, ...expected) => {
    expect(missing({ [file]: source })).toEqual(expected);
  });

  it("may have a namesake in a module, which serves only the users of modules", () => {
    const files = { "m.f90": "module m\ncontains\nsubroutine e04ucf\nend\nsubroutine g05cbf\nend\nend" };
    const callers = { "a.f90": "use m\ncall g05cbf", "b.f90": "use nag_library\ncall e04ucf" };
    expect(missing({ ...files, ...callers })).toEqual(["e04ucf"]);
  });

  it("is not a header's own static function or macro, unless that only respells a routine", () => {
    const header =
      "#define nag_twice(x) (2 * x)\nstatic int nag_one(void) { return 1; }\n#define nagf_rand_x nagf_rand_x_";
    expect(missing({ "a.h": header, "a.c": "n = nag_twice(nag_one()) + nagf_rand_x(p);" })).toEqual(["nagf_rand_x"]);
  });

  it("is found in included files, whatever their names, though only the program was named", () => {
    const files = {
      "src/a.f90": "include '..\\common\\one.txt'\ninclude 'mpif.h'",
      "common/one.txt": 'x = g05caf(x) ! g05daf(a, b)\n#include "two.out"',
      "common/two.out": "y = g05ddf(a, b)\ninclude 'one.txt'",
    };
    expect(missing(files, "src/a.f90")).toEqual(["g05caf", "g05ddf"]);
  });
});

describe("a file that is no source of ours", () => {
  it.each([
    ["a.py", "from naginterfaces.library import opt\n"],
    ["A.java", "import com.nag.routines.E04.E04UC;\nclass A {\n}\n"],
    ["a.R", 'r <- .Fortran("e04ucf", n)\n'],
    ["a.jl", "ccall((:e04ucf_, lib), Cvoid)\n"],
    ["a.txt", "call e04ucf(x)\n"],
    ["a.mlx", "PK"],
    ["vms.for", "\x14\0      CALL E04UCF(X)\x12\0\x01\0\x02\0\x03\0"],
  ])("leaves the coverage unknown: %s", (file, text) => {
    expect(report({ [file]: text }).skipped).toMatchObject([
      { file: expect.stringContaining(file), mayHoldCalls: true },
    ]);
  });

  it.each([
    ["README", "The solver is E04UCF (see the manual).\nWe call e04ucf for each step.\n"],
    ["guide.md", "    call e04ucf(x)\n    end if\n"],
    ["Makefile", "LIBS = -lnag_nag\ne04ucf.o: e04ucf.f\n"],
    ["main.f~", "      CALL E04UCF(X)\n"],
    ["port.ts", "e04ucf(x);\n"],
  ])("is passed over: %s", (file, text) => {
    expect(report({ [file]: text })).toMatchObject({ files: [{}], skipped: [], routines: [{ routine: "e02baf" }] });
  });

  it.skipIf(process.platform === "win32")("is passed over if it is a broken link", () => {
    const folder = folderWith(MAIN);
    symlinkSync("gone.xml", join(folder, "input.xml"));
    expect(scanSources([folder]).skipped).toEqual([]);
  });
});

describe("a stub", () => {
  const unit = (body) => `subroutine e04ucf(n, x, ifail)\nimplicit none\ninteger :: n, ifail\n${body}\nend`;

  it.each([
    ["a.f90", unit("STOP 'link the library'"), true],
    ["a.f90", unit("write (*, 9) 'no NAG', n\n9 format (a, i4)\nifail = 1\nerror stop 2\nx = 2*x"), true],
    ["a.f90", unit("print *, 'not available'\nifail = -1\nreturn"), true],
    ["a.f90", unit("call fatal('no NAG here')"), true],
    ["a.f90", unit("interface\nsubroutine f\nend\nend interface\ncall exit(1)"), true],
    ["a.f90", unit("if (n < 1) stop 'n'\nx = 2*x"), false],
    ["a.f90", unit("if (n < 1) then\nstop\nend if\ncall own(x)"), false],
    ["a.f90", unit("print *, 'solving'\ncall own(x)\nstop"), false],
    ["a.f90", unit("write (n, '(a)') x"), false],
    ["a.f90", `${unit("stopped = 1")}\nsubroutine quit\nstop\nend`, false],
    ["a.c", 'void e04ucf_(int *n) { fprintf(stderr, "no NAG\\n"); exit(EXIT_FAILURE); }', true],
    ["a.cpp", 'void e04ucf_(int *n) { (void)n; throw std::runtime_error("no NAG"); }', true],
    ["a.c", 'double e04ucf_(int *n) { puts("missing"); *n = -1; return 0.0; }', true],
    ["a.c", "void e04ucf_(int *n) { if (*n < 0) { abort(); } own(n); }", false],
    ["a.c", 'double e04ucf_(int *n) { puts("solving"); return own(n); }', false],
    ["a.m", "function x = e04uc(a)\nerror('install the Toolbox');", true],
    ["a.m", "function x = e04uc(a)\nif a < 0, error('a'); end\nx = a;", false],
  ])("%s %j: %s", (file, source, isStub) => {
    expect(mentions(file, source)).toEqual([expect.stringMatching(isStub ? /:1 stub$/ : /:1 definition$/)]);
  });

  it("accounts for no call, under any of its entries", () => {
    const files = { "a.f90": "call e04ucf(x)\ncall g05cbf(i)", "b.f90": "subroutine e04ucf\nentry g05cbf\nstop\nend" };
    expect(report(files).routines.slice(1)).toMatchObject([
      { routine: "e04ucf", status: "not covered", definitions: [{ line: 1, isStub: true }] },
      { routine: "g05cbf", status: "not covered", definitions: [{ line: 2, isStub: true }] },
    ]);
  });
});
