/** The library's chapters, past and present, as we recall them. */

/** For each chapter, the word that follows the prefix of its long names, if it has any, and its subject. */
const TABLE: Readonly<Record<string, readonly [group: string, subject: string]>> = {
  a00: ["info", "library identification"],
  a02: ["complex", "complex arithmetic"],
  c02: ["zeros", "zeros of polynomials"],
  c05: ["roots", "roots of equations"],
  c06: ["sum", "transforms and series"],
  c09: ["wav", "wavelets"],
  d01: ["quad", "quadrature"],
  d02: ["ode", "ordinary differential equations"],
  d03: ["pde", "partial differential equations"],
  d04: ["numdiff", "numerical differentiation"],
  d05: ["inteq", "integral equations"],
  d06: ["mesh", "mesh generation"],
  e01: ["interp", "interpolation"],
  e02: ["fit", "curve and surface fitting"],
  e04: ["opt", "local optimisation"],
  e05: ["glopt", "global optimisation"],
  f01: ["matop", "matrix operations"],
  f02: ["eigen", "eigenvalues"],
  f03: ["det", "determinants"],
  f04: ["linsys", "linear equations"],
  f05: ["orthog", "orthogonalisation"],
  f06: ["blas", "linear algebra support"],
  f07: ["lapacklin", "LAPACK's linear equations"],
  f08: ["lapackeig", "LAPACK's least squares and eigenvalues"],
  f10: ["rnla", "randomised linear algebra"],
  f11: ["sparse", "sparse linear equations"],
  f12: ["sparseig", "sparse eigenvalues"],
  f16: ["blast", "further linear algebra support"],
  g01: ["stat", "basic statistics and distributions"],
  g02: ["correg", "correlation and regression"],
  g03: ["mv", "multivariate methods"],
  g04: ["anova", "analysis of variance"],
  g05: ["rand", "random numbers"],
  g07: ["univar", "univariate estimation"],
  g08: ["nonpar", "nonparametric statistics"],
  g10: ["smooth", "statistical smoothing"],
  g11: ["contab", "contingency tables"],
  g12: ["surviv", "survival analysis"],
  g13: ["tsa", "time series"],
  g22: ["blgm", "linear model specification"],
  h: ["mip", "operations research"],
  j06: ["", "graphics"],
  m01: ["sort", "sorting and searching"],
  p01: ["", "error trapping"],
  s: ["specfun", "special functions"],
  x01: ["math", "mathematical constants"],
  x02: ["machine", "machine constants"],
  x03: ["dot", "inner products"],
  x04: ["file", "input and output"],
  x05: ["time", "date and time"],
  x06: ["omp", "OpenMP"],
  x07: ["ieee", "IEEE arithmetic"],
  x10: ["ad", "automatic differentiation"],
  z01: ["", "processor grids"],
};

export const CHAPTERS: readonly string[] = Object.keys(TABLE);

/** Chapters h and s are numbered within. */
const NUMBERS: Readonly<Record<string, string>> = { h: "h0[1-5]", s: "s0[179]|s1\\d|s2[012]|s30" };

/** A pattern for the three characters that start a short name. */
export const SHORT_PREFIX = `(?:${CHAPTERS.map((chapter) => NUMBERS[chapter] ?? chapter).join("|")})`;

const SHORT_START = new RegExp(`^(?:nag::ad::)?(${SHORT_PREFIX})`);

export function chapterOfGroup(group: string | undefined): string | undefined {
  return group ? CHAPTERS.find((chapter) => TABLE[chapter][0] === group) : undefined;
}

/** The chapter that a short, long or C++ name shows. The C Library's older long names mostly show none. */
export function chapterOf(name: string): string | undefined {
  const prefix = SHORT_START.exec(name)?.[1];
  if (prefix !== undefined) return prefix in TABLE ? prefix : prefix[0];
  return chapterOfGroup(/^nag(?:f?_|cpp::)([a-z]+)(?:_|::|$)/.exec(name)?.[1]);
}

export function subjectOf(chapter: string): string {
  return TABLE[chapter][1];
}
