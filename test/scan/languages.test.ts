import { describe, expect, it } from "vitest";
import { mentions, SAMPLES } from "./support.js";

const EXPECTED = {
  "pump.f": ["e02baf:8", "e02bcf:9", "x02ajf:12", "e02bbf:12", "s15abf:14", "e04ucf:15", "e04udm:15 reference"],
  "tank.f90": ["x02ajf:9", "e02baf:9", "nagf_fit_dim1_spline_deriv:11", "nagf_quad_dim1_fin_bad:14"],
  "valve.c": ["s15abc:6", "e02baf_:11", "nag_1d_spline_deriv:12", "x02ajf_:14"],
  "weir.m": ["e01ba:5", "nag_fit_1dspline_eval:6", "e04uc:8 reference"],
};

const utf16be = (text) => Buffer.from(text, "utf16le").swap16();

const SPELLINGS = {
  "as it is": (text) => text,
  "in upper case": (text) => text.toUpperCase(),
  "in lower case": (text) => text.toLowerCase(),
  "with tabs": (text) => text.replace(/^ {6}(?!.{67})/gm, "\t").replace(/^ {5}1/gm, "\t1"),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with lone CR": (text) => text.replaceAll("\n", "\r"),
  "with trailing blanks": (text) => text.replaceAll("\n", "  \n"),
  "with no last line end": (text) => text.trimEnd(),
  "padded with NUL and Ctrl-Z": (text) => `${text}\x1a${"\0".repeat(3000)}`,
  "in Latin-1": (text) => Buffer.from(text, "latin1"),
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "in UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "in UTF-16BE": utf16be,
  "in UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "in UTF-16BE with a mark": (text) => utf16be(`\ufeff${text}`),
};

describe.each(Object.keys(SAMPLES))("%s gives the calls that were written into it", (file) => {
  it.each(Object.keys(SPELLINGS))("%s", (spelling) => {
    expect(mentions(file, SPELLINGS[spelling](SAMPLES[file]))).toEqual(EXPECTED[file]);
  });
});

function table(title, file, rows) {
  describe(title, () => {
    it.each(rows)("%s", (_, source, ...expected) => {
      expect(mentions(file, source)).toEqual(expected);
    });
  });
}

const fixed = (...statements) => statements.map((statement) => `      ${statement}`).join("\n");
const WIDE = "IF (X .GT. 0) CALL SHOW(A,".padEnd(70);

table("fixed-form Fortran", "a.F", [
  ["a name cut at column 72", `${fixed("CALL E02".padStart(66))}00000010\n     +BAF(X)`, "e02baf:1"],
  ["a zero in column 6", "      X = 1\n     0CALL E02BAF(X)", "e02baf:2"],
  ["! and # in column 6", "      CALL\n     !E02BAF(\n     #X02AJF())", "e02baf:2", "x02ajf:3"],
  ["a label and a tab", "10\tCALL E02BAF(X)", "e02baf:1"],
  ["a debugging line", "D     CALL E02BAF(X)"],
  ["wide lines", fixed(`${WIDE}X02AJF())`), "x02ajf:1"],
  ...[60, 61, 63, 65, 66, 67, 68, 75].map((width) => [
    `a wide product whose second factor starts in column ${width + 7}`,
    fixed(`${"Y = A *".padEnd(width)}S15ABF(X, IFAIL)`),
    "s15abf:1",
  ]),
  ["a wide line cut in another name", fixed(`${"Y =".padEnd(62)}FACTOR*X02AJF()`), "x02ajf:1"],
  ["a remark past column 72", fixed(`${"Y = A".padEnd(66)}*X02AJF()`)],
  ["a wide logical IF", fixed(`${"IF (X .GT. 0)".padEnd(70)}CALL E02BAF(X)`), "e02baf:1"],
  ["free form under this extension", "program p\ncall e02baf(x, &\n x02ajf())\nend", "e02baf:2", "x02ajf:3"],
  ["a Hollerith argument", fixed("CALL SHOW(3H');, X02AJF())"), "x02ajf:1"],
  ["a Hollerith constant over two lines", "      CALL SHOW(56HAB\n     +'!, X02AJF())", "x02ajf:2"],
  ["a length that is no Hollerith count", fixed("REAL*8 H, X01ABC(9)", "Y = X01ABC(1)")],
  ["a loop that is no Hollerith count", fixed("DO 10 H = 1, X02BBF()"), "x02bbf:1"],
  ["arrays in COMMON and DIMENSION", fixed("COMMON /B/ S10ABC(2)", "DIMENSION S11ABC(2)", "Y = S10ABC(1)*S11ABC(2)")],
  ["an array of an earlier unit", fixed("REAL S15ABF(2)", "END", "Y = S15ABF(X)"), "s15abf:3"],
  ["an assignment that starts like a call", fixed("CALLE02BAF(1) = 2")],
  [
    "definitions",
    fixed("SUBROUTINE E02BAF(X)", "ENTRY E02BBF(X)", "END"),
    "e02baf:1 definition",
    "e02bbf:2 definition",
  ],
  [
    "a function's own result",
    fixed("REAL*8 FUNCTION X02AJF()", "X02AJF = 1", "X02AJF = X02AJF/2"),
    "x02ajf:1 definition",
  ],
  [
    "directives",
    `#include "e02baf.h"\n#if 0\n${fixed("CALL E02BBF")}\n#else\n${fixed("CALL E02BCF")}\n#endif`,
    "e02bcf:5",
  ],
  ["a macro", `#define FIT(x) \\\n call e04uca(x)\n/* call e02baf(x)\n${fixed("CALL E02BBF */")}`, "e04uca:2"],
]);

table("free-form Fortran", "a.f90", [
  ["an interface", "interface\nsubroutine e02baf(x)\nend subroutine e02baf\nend interface\ncall e02baf(x)", "e02baf:5"],
  ["an alias that a module only hands on", "module m\nuse nag_library, only: a => d01ajf\nend", "d01ajf:2 reference"],
  ["a renamed kind", "use nag_library, only: wp => nag_wp\nx = real(1, wp)"],
  ["an auxiliary from the whole module", "use nag_library\nreal x01max\ncall f(e04udm, x01max)", "e04udm:3 reference"],
  ["components and keywords", "call a%e02baf(e02bbf=1)\ncall nag_state%run()"],
  [
    "a type, a string and a list",
    "type nag_pair\nend type\ncharacter(9) :: nag_s\npublic e02baf\nx = nag_pair(nag_s(1:2))",
  ],
  ["an array named like a heading", "program p\nreal functions15abf(3)\nend"],
  [
    "a label, a construct and a where",
    "10 a: if (s15abf(x) > 0) then\nwhere (x > 0) y = s14aaf(x)",
    "s15abf:1",
    "s14aaf:2",
  ],
  [
    "an internal procedure",
    "program p\ncontains\npure real(8) function s15abf(x)\nend\nend",
    "s15abf:3 private definition",
  ],
  ["a module procedure", "module m\ncontains\nsubroutine e02baf\nend subroutine\nend module", "e02baf:3 definition"],
  ["a string that is not closed", "print *, 'oops\ncall e02baf(x)", "e02baf:2"],
  ["names outside the chapters", "call q99abf(x)\ncall e02bafx(x)\ncall my_e02baf(x)"],
]);

table("C and C++", "a.cpp", [
  ["prototypes", 'extern "C" { double x02ajf_(); const char *x04nbc(int); }\nreal_t s15abf_(real_t *, int *);'],
  [
    "machine constants, which take no parentheses",
    "#define TINY nag_real_smallest_number\ndouble tol = sqrt(nag_machine_precision), big = X02ALC;",
    "nag_real_smallest_number:1",
    "nag_machine_precision:2",
    "x02alc:2",
  ],
  ["a variable named like a machine constant", "int nag_max_integer = 9;\nint n = nag_max_integer;"],
  ["a decorated prototype", "__declspec(dllimport) void __stdcall E02BAF();\nvoid e02bbf_() __attribute__((cold));"],
  ["a prototype in a function", "void f() { extern int e02baf_(), e02bbf_();\ne02bbf_(&n); }", "e02bbf_:2"],
  ["an initialiser", "const double a = x02ajf_(), b[] = { h * s15abc(1) };", "x02ajf_:1", "s15abc:1"],
  ["conditions", "for (; h > x02ajf_(); ) if (a) e02bac(m);\nelse e04ucc(n);", "x02ajf_:1", "e02bac:1", "e04ucc:2"],
  ["casts and streams", "std::cout << ::s15abc(double(n));\n(void) e02bac(sizeof x);", "s15abc:1", "e02bac:2"],
  ["a macro before a call", "{ Py_BEGIN_ALLOW_THREADS e02bac(m); }", "e02bac:1"],
  ["mangling", "#define E02BAF e02baf_\nvoid F77_FUNC(e02baf, E02BAF)();\n{ F77_CALL(e02baf)(&m); }", "e02baf:3"],
  ["an alias and a pointer", "#define FIT e02baf_\nauto p = &g01tac;", "e02baf_:1 reference", "g01tac:2 reference"],
  ["variables and members", "double x01abc[2]; std::vector<Cell> nag_work(n);\nf(x01abc, a.e02bac(1), b->e02bac(2));"],
  ["raw strings", 'f(R"x(")" e02bac(\n)x", u8R"(e02bbc())", e02bcc(1));', "e02bcc:2"],
  ["digit separators", "f(1'000, nag_cumul_normal(x), 'a');", "nag_cumul_normal:1"],
  ["macros and types", "NAG_FREE(p); Nag_Spline(s); nag_free(p);"],
  ["nested dead code", "#if 0\n#ifdef A\n#else\ndon't e02bac(m);\n#endif\n#elif B\ne02bbc(x);\n#endif", "e02bbc:7"],
  [
    "definitions",
    "void e02baf_(int *m) {}\nstatic T s15abc(T x) {}",
    "e02baf_:1 definition",
    "s15abc:2 private definition",
  ],
  ["an old-style definition", "e02baf_(m)\nint *m;\n{ }", "e02baf_:1 definition"],
]);

table("MATLAB", "a.m", [
  ["transposes", "a = x' * e02bb(x.')' + y'' * e02bd(z(end)');", "e02bb:1", "e02bd:1"],
  ["a transpose after a blank", "a = x ' * e02bb(y ');", "e02bb:1"],
  ["strings", "a = {x 'e02bb(1)', \"e02bc(\"\"%\", e02bd(1)};\nswitch k, case 'e02ba', end", "e02bd:1"],
  ["nested block comments", "%{\n %{\n %}\ne02ba(x)\n%}\n%{ not alone\ne02bb(x)", "e02bb:7"],
  ["commands and the shell", "help e02ba, disp 'e02bb'; x02aj\n!grep e02bc", "x02aj:1"],
  ["rows of a matrix", "a = [x\n'e02ba' e02bb(1)];", "e02bb:2"],
  ["variables and fields", "[a, x01ab] = f(s.e02ba); nag_n(2) = x01ab(1); g = @(nag_x) nag_x + nag_n;"],
  ["a comparison", "if e02bb(x) == 1, else y(e02bd(1)) = 2; end", "e02bb:1", "e02bd:1"],
  ["the Toolbox's utilities", "nag_issue_warnings(true); n = nag_int(1);"],
  ["definitions", "function [s, f] = e02bb(x)\nfunction e02bc", "e02bb:1 definition", "e02bc:2 private definition"],
]);
