/* Quadrature, over GSL. */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>

#include "peer.h"

typedef double Integrand(const double *x);

static double value_of(double x, void *f) { return ((Integrand *)f)(&x); }

static gsl_integration_workspace *workspace(size_t limit) {
  gsl_set_error_handler_off();
  return gsl_integration_workspace_alloc(limit);
}

static Integer finish(int status, gsl_integration_workspace *work, double *w, Integer *iw) {
  const double *parts[] = {work->alist, work->blist, work->elist, work->rlist};
  for (size_t k = 0; w && k < 4; k++) memcpy(w + k * work->size, parts[k], work->size * sizeof *w);
  if (iw) *iw = work->size;
  gsl_integration_workspace_free(work);
  return status == 0 ? 0 : status == GSL_EMAXITER ? 1 : status == GSL_EROUND ? 2 : status == GSL_EDIVERGE ? 5 : 3;
}

#define TOLERANCES const double *epsabs, const double *epsrel, double *result, double *abserr
#define WORKSPACES double *w, const Integer *lw, Integer *iw, const Integer *liw, Integer *ifail
#define GSL_ARGUMENTS fabs(*epsabs), fabs(*epsrel), work->limit, work, result, abserr

void d01ajf_(Integrand *f, const double *a, const double *b, TOLERANCES, WORKSPACES) {
  gsl_integration_workspace *work = workspace(*lw / 4);
  *ifail = finish(gsl_integration_qags(&(gsl_function){value_of, f}, *a, *b, GSL_ARGUMENTS), work, w, iw);
}

void d01akf_(Integrand *f, const double *a, const double *b, TOLERANCES, WORKSPACES) {
  gsl_integration_workspace *work = workspace(*lw / 4);
  int status = gsl_integration_qag(&(gsl_function){value_of, f}, *a, *b, fabs(*epsabs), fabs(*epsrel), work->limit,
                                   GSL_INTEG_GAUSS61, work, result, abserr);
  *ifail = finish(status, work, w, iw);
}

static int ascending(const void *p, const void *q) { return (*(double *)p > *(double *)q) - (*(double *)p < *(double *)q); }

void d01alf_(Integrand *f, const double *a, const double *b, const Integer *npts, const double *points, TOLERANCES,
             WORKSPACES) {
  gsl_integration_workspace *work = workspace(*lw / 4);
  double ends[*npts + 2];
  ends[0] = *a, ends[1] = *b;
  memcpy(ends + 2, points, *npts * sizeof *ends);
  qsort(ends, *npts + 2, sizeof *ends, ascending);
  *ifail = finish(gsl_integration_qagp(&(gsl_function){value_of, f}, ends, *npts + 2, GSL_ARGUMENTS), work, w, iw);
  if (*b < *a) *result = -*result;
}

void d01amf_(Integrand *f, const double *bound, const Integer *inf, TOLERANCES, WORKSPACES) {
  gsl_integration_workspace *work = workspace(*lw / 4);
  gsl_function g = {value_of, f};
  int status = *inf == 2 ? gsl_integration_qagi(&g, GSL_ARGUMENTS)
                         : (*inf == 1 ? gsl_integration_qagiu : gsl_integration_qagil)(&g, *bound, GSL_ARGUMENTS);
  *ifail = finish(status, work, w, iw);
}

void d01bdf_(Integrand *f, const double *a, const double *b, TOLERANCES) {
  gsl_set_error_handler_off();
  gsl_integration_qng(&(gsl_function){value_of, f}, *a, *b, fabs(*epsabs), fabs(*epsrel), result, abserr, &(size_t){0});
}

double d01ahf_(const double *a, const double *b, const double *epsr, Integer *npts, double *relerr, Integrand *f,
               const Integer *nlimit, Integer *ifail) {
  gsl_integration_workspace *work = workspace(200);
  double result, abserr;
  int status = gsl_integration_qags(&(gsl_function){value_of, f}, *a, *b, 0, *epsr, 200, work, &result, &abserr);
  *npts = 21 * (2 * work->size - 1), *relerr = abserr / fabs(result);
  *ifail = finish(status, work, NULL, NULL) ? 2 : 0;
  return result;
}

typedef struct {
  Integrand *lower, *upper;
  double (*f)(const double *x, const double *y), y, tolerance;
  Integer calls;
} Region;

static double integral_of(double (*f)(double, void *), Region *region, double a, double b) {
  gsl_integration_workspace *work = workspace(200);
  double result;
  gsl_integration_qags(&(gsl_function){f, region}, a, b, region->tolerance, 0, 200, work, &result, &(double){0});
  gsl_integration_workspace_free(work);
  return result;
}

static double along_x(double x, void *data) {
  Region *region = data;
  return region->calls++, region->f(&x, &region->y);
}

static double along_y(double y, void *data) {
  Region *region = data;
  region->y = y;
  return integral_of(along_x, region, region->lower(&y), region->upper(&y));
}

void d01daf_(const double *ya, const double *yb, Integrand *phi1, Integrand *phi2,
             double (*f)(const double *x, const double *y), const double *absacc, double *ans, Integer *npts,
             Integer *ifail) {
  Region region = {phi1, phi2, f, 0, fabs(*absacc), 0};
  *ans = integral_of(along_y, &region, *ya, *yb);
  *npts = region.calls, *ifail = 0;
}

/* GSL has no adaptive cubature, so boxes get a product of its Gauss-Legendre rules, and no error estimate. */
enum { SIDE = 10 };

/* Sets z to point `index` of the product, and returns its weight. */
static double product_point(size_t index, Integer ndim, const double *a, const double *b, double *z) {
  gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(SIDE);
  double product = 1, weight;
  for (Integer i = 0; i < ndim; i++, index /= SIDE) {
    gsl_integration_glfixed_point(a[i], b[i], index % SIDE, z + i, &weight, rule);
    product *= weight;
  }
  gsl_integration_glfixed_table_free(rule);
  return product;
}

void d01fcf_(const Integer *ndim, const double *a, const double *b, Integer *minpts, const Integer *maxpts,
             double (*functn)(const Integer *ndim, const double *z), const double *eps, double *acc,
             const Integer *lenwrk, double *wrkstr, double *finval, Integer *ifail) {
  double z[*ndim];
  *minpts = pow(SIDE, *ndim), *finval = *acc = 0, *ifail = 0;
  for (Integer index = 0; index < *minpts; index++) {
    double weight = product_point(index, *ndim, a, b, z);
    *finval += weight * functn(ndim, z);
  }
}

void d01eaf_(const Integer *ndim, const double *a, const double *b, Integer *mincls, const Integer *maxcls,
             const Integer *nfun, void (*funsub)(const Integer *ndim, const double *z, const Integer *nfun, double *f),
             const double *absreq, const double *relreq, const Integer *lenwrk, double *wrkstr, double *finest,
             double *absest, Integer *ifail) {
  double z[*ndim], f[*nfun];
  *mincls = pow(SIDE, *ndim), *ifail = *mincls > *maxcls;
  for (Integer k = 0; k < *nfun; k++) finest[k] = absest[k] = 0;
  for (Integer index = 0; index < *mincls; index++) {
    double weight = product_point(index, *ndim, a, b, z);
    funsub(ndim, z, nfun, f);
    for (Integer k = 0; k < *nfun; k++) finest[k] += weight * f[k];
  }
}
