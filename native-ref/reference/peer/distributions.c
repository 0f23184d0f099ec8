/* Probabilities, deviates and densities, scalar and vectorised, over GSL. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sf.h>

#include "peer.h"

typedef const double *Real;
typedef const Integer *Whole;

/* A probability for a tail's letter, a point and two parameters. */
typedef double Tail(char, double, double, double);

#define ONE_SIDED(name, ...) (tail == 'L' ? gsl_cdf_##name##_P(__VA_ARGS__) : gsl_cdf_##name##_Q(__VA_ARGS__))

static double normal(char tail, double x, double mean, double sd) {
  double z = (x - mean) / sd;
  if (tail == 'C') return gsl_sf_erf(fabs(z) / M_SQRT2);
  return tail == 'S' ? 2 * gsl_cdf_ugaussian_Q(fabs(z)) : ONE_SIDED(ugaussian, z);
}

static double student(char tail, double t, double df, double unused) {
  if (tail == 'L' || tail == 'U') return student('S', t, df, 0) / 2 + ((t > 0) == (tail == 'L') ? student('C', t, df, 0) : 0);
  return tail == 'C' ? gsl_cdf_fdist_P(t * t, 1, df) : gsl_cdf_fdist_Q(t * t, 1, df);
}

static double chi_squared(char tail, double x, double df, double unused) { return ONE_SIDED(chisq, x, df); }
static double fisher(char tail, double f, double df1, double df2) { return ONE_SIDED(fdist, f, df1, df2); }
static double beta(char tail, double x, double a, double b) { return ONE_SIDED(beta, x, a, b); }

/* For a shape below 0.2, GSL's upper tail has a series of only eleven digits. */
static double gamma_tail(char tail, double x, double a, double b) {
  if (a < 0.2 && x < 5 * b) return tail == 'L' ? gsl_sf_gamma_inc_P(a, x / b) : 1 - gsl_sf_gamma_inc_P(a, x / b);
  return ONE_SIDED(gamma, x, a, b);
}

/* Bisects the positive doubles, since GSL's own inverses lose their digits in the tails. */
static double root(Tail *probability, char tail, double p, double a, double b) {
  int rises = tail == 'L' || tail == 'C';
  if (p > 0.5) return root(probability, tail == 'L' ? 'U' : tail == 'U' ? 'L' : rises ? 'S' : 'C', 1 - p, a, b);
  if (p == 0) return rises ? 0 : 1;
  union { double x; int64_t bits; } low = {0}, high = {probability == beta ? 1 : 1e150}, middle;
  while (high.bits - low.bits > 1) {
    middle.bits = low.bits + (high.bits - low.bits) / 2;
    *((probability(tail, middle.x, a, b) < p) == rises ? &low : &high) = middle;
  }
  return high.x;
}

static double symmetric_root(Tail *probability, char tail, double p, double a, double b) {
  if (tail == 'C' || tail == 'S') return root(probability, tail, p, a, b);
  return p == 0.5 ? 0 : ((p < 0.5) == (tail == 'L') ? -1 : 1) * root(probability, 'S', 2 * fmin(p, 1 - p), a, b);
}

static double normal_deviate(char tail, double p) {
  if (tail == 'C' || tail == 'S') return root(normal, tail, p, 0, 1);
  return tail == 'L' ? gsl_cdf_ugaussian_Pinv(p) : gsl_cdf_ugaussian_Qinv(p);
}

/* Owen's T function, by quadrature in the angle. */
static double owen_integrand(double angle, void *h) { return exp(-pow(*(double *)h / cos(angle), 2) / 2); }

static double owen(double h, double angle) {
  gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(200);
  double value, error;
  gsl_integration_qag(&(gsl_function){owen_integrand, &h}, 0, angle, 1e-16, 0, 200, GSL_INTEG_GAUSS61, workspace, &value, &error);
  gsl_integration_workspace_free(workspace);
  return value / (2 * M_PI);
}

static double bivariate(double x, double y, double rho) {
  double px = gsl_cdf_ugaussian_P(x), py = gsl_cdf_ugaussian_P(y), spread = sqrt((1 - rho) * (1 + rho));
  if (spread == 0) return rho > 0 ? fmin(px, py) : fmax(0, px + py - 1);
  if (x == 0 && y == 0) return 0.25 + asin(rho) / (2 * M_PI);
  double sides = owen(x, atan((y - rho * x) / ((x + 0.0) * spread))) + owen(y, atan((x - rho * y) / ((y + 0.0) * spread)));
  return (px + py) / 2 - sides - ((x < 0) != (y < 0) ? 0.5 : 0);
}

#define FUNCTION(name, value, ...) \
  double name##f_(__VA_ARGS__, Integer *ifail) { return *ifail = 0, value; }
#define TAILED(name, value, ...) \
  double name##f_(const char *tail, __VA_ARGS__, Integer *ifail, Charlen length) { return *ifail = 0, value; }

TAILED(g01eb, student(letter(tail), *t, *df, 0), Real t, Real df)
TAILED(g01ec, chi_squared(letter(tail), *x, *df, 0), Real x, Real df)
TAILED(g01ed, fisher(letter(tail), *f, *df1, *df2), Real f, Real df1, Real df2)
TAILED(g01ef, gamma_tail(letter(tail), *g, *a, *b), Real g, Real a, Real b)
TAILED(g01fa, normal_deviate(letter(tail), *p), Real p)
TAILED(g01fb, symmetric_root(student, letter(tail), *p, *df, 0), Real p, Real df)
FUNCTION(g01ce, normal_deviate('L', *p), Real p)
FUNCTION(g01fc, root(chi_squared, 'L', *p, *df, 0), Real p, Real df)
FUNCTION(g01fd, root(fisher, 'L', *p, *df1, *df2), Real p, Real df1, Real df2)
FUNCTION(g01fe, root(beta, 'L', *p, *a, *b), Real p, Real a, Real b, Real tol)
FUNCTION(g01ff, root(gamma_tail, 'L', *p, *a, *b), Real p, Real a, Real b, Real tol)
FUNCTION(g01ha, bivariate(*x, *y, *rho), Real x, Real y, Real rho)
FUNCTION(g01ka, gsl_ran_gaussian_pdf(*x - *mean, *sd), Real x, Real mean, Real sd)
FUNCTION(g01kf, gsl_ran_gamma_pdf(*x, *a, *b), Real x, Real a, Real b)

void g01eef_(Real x, Real a, Real b, Real tol, double *p, double *q, double *pdf, Integer *ifail) {
  *p = beta('L', *x, *a, *b), *q = beta('U', *x, *a, *b), *pdf = gsl_ran_beta_pdf(*x, *a, *b), *ifail = 0;
}

void s14baf_(Real a, Real x, Real tol, double *p, double *q, Integer *ifail) {
  *p = gamma_tail('L', *x, *a, 1), *q = gamma_tail('U', *x, *a, 1), *ifail = 0;
}

#define COUNTS double *plek, double *pgtk, double *peqk
#define STORE(name, ...) \
  *plek = gsl_cdf_##name##_P(__VA_ARGS__), *pgtk = gsl_cdf_##name##_Q(__VA_ARGS__), *peqk = gsl_ran_##name##_pdf(__VA_ARGS__), *ifail = 0

void g01bjf_(Whole n, Real p, Whole k, COUNTS, Integer *ifail) { STORE(binomial, *k, *p, *n); }
void g01bkf_(Real mean, Whole k, COUNTS, Integer *ifail) { STORE(poisson, *k, *mean); }
void g01blf_(Whole n, Whole l, Whole m, Whole k, COUNTS, Integer *ifail) { STORE(hypergeometric, *k, *m, *n - *m, *l); }

/* An array after its length, its element for result i, and the loop over the results. */
#define REALS(name) Whole l##name, Real name
#define WHOLES(name) Whole l##name, Whole name
#define AT(name) name[i % *l##name]
#define TAIL letter(&AT(tail))
#define EACH(a, b, c, d) \
  *ifail = 0;            \
  for (Integer i = 0; i < fmax(fmax(*l##a, *l##b), fmax(*l##c, *l##d)) && (ivalid[i] = 0, 1); i++)

#define VECTOR(name, x, a, b, value, ...)                                                                          \
  void name##f_(Whole ltail, const char *tail, REALS(x), __VA_ARGS__, double *out, Integer *ivalid, Integer *ifail, \
                Charlen length) {                                                                                  \
    EACH(tail, x, a, b) out[i] = value;                                                                            \
  }

VECTOR(g01sa, x, a, b, normal(TAIL, AT(x), AT(a), AT(b)), REALS(a), REALS(b))
VECTOR(g01sb, x, df, df, student(TAIL, AT(x), AT(df), 0), REALS(df))
VECTOR(g01sc, x, df, df, chi_squared(TAIL, AT(x), AT(df), 0), REALS(df))
VECTOR(g01sd, x, a, b, fisher(TAIL, AT(x), AT(a), AT(b)), REALS(a), REALS(b))
VECTOR(g01se, x, a, b, beta(TAIL, AT(x), AT(a), AT(b)), REALS(a), REALS(b))
VECTOR(g01sf, x, a, b, gamma_tail(TAIL, AT(x), AT(a), AT(b)), REALS(a), REALS(b))
VECTOR(g01tb, p, df, df, symmetric_root(student, TAIL, AT(p), AT(df), 0), REALS(df))
VECTOR(g01tc, p, df, df, root(chi_squared, TAIL, AT(p), AT(df), 0), REALS(df))
VECTOR(g01td, p, a, b, root(fisher, TAIL, AT(p), AT(a), AT(b)), REALS(a), REALS(b))
VECTOR(g01te, p, a, b, root(beta, TAIL, AT(p), AT(a), AT(b)), REALS(a), REALS(b), Real tol)
VECTOR(g01tf, p, a, b, root(gamma_tail, TAIL, AT(p), AT(a), AT(b)), REALS(a), REALS(b), Real tol)

void g01kqf_(Whole ilog, REALS(x), REALS(mean), REALS(sd), double *pdf, Integer *ivalid, Integer *ifail) {
  EACH(x, mean, sd, sd) {
    double d = AT(x) - AT(mean);
    pdf[i] = *ilog ? log(gsl_ran_gaussian_pdf(0, AT(sd))) - pow(d / AT(sd), 2) / 2 : gsl_ran_gaussian_pdf(d, AT(sd));
  }
}

#define OUTPUTS plek + i, pgtk + i, peqk + i, ifail

void g01sjf_(WHOLES(n), REALS(p), WHOLES(k), COUNTS, Integer *ivalid, Integer *ifail) {
  EACH(n, p, k, k) g01bjf_(&AT(n), &AT(p), &AT(k), OUTPUTS);
}

void g01skf_(REALS(l), WHOLES(k), COUNTS, Integer *ivalid, Integer *ifail) {
  EACH(l, k, k, k) g01bkf_(&AT(l), &AT(k), OUTPUTS);
}

void g01slf_(WHOLES(n), WHOLES(l), WHOLES(m), WHOLES(k), COUNTS, Integer *ivalid, Integer *ifail) {
  EACH(n, l, m, k) g01blf_(&AT(n), &AT(l), &AT(m), &AT(k), OUTPUTS);
}
