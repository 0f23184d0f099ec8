/* Initial value problems, over GSL, which has no interpolant: an event is found by bisection and integrating again. */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>

#include "peer.h"

typedef void Derivatives(const double *x, const double *y, double *f);
typedef void Output(double *xsol, const double *y);
typedef double Event(const double *x, const double *y);

void d02bjx_(double *xsol, const double *y) {}
void d02cjx_(double *xsol, const double *y) {}
void d02ejx_(double *xsol, const double *y) {}
double d02bjw_(const double *x, const double *y) { return 0; }
double d02cjw_(const double *x, const double *y) { return 0; }
double d02ejw_(const double *x, const double *y) { return 0; }
void d02ejy_(const double *x, const double *y, double *pw) {}

typedef struct {
  Derivatives *fcn, *pederv;
  size_t n;
} Problem;

static int slope(double x, const double *y, double *f, void *data) {
  ((Problem *)data)->fcn(&x, y, f);
  return GSL_SUCCESS;
}

static int jacobian(double x, const double *y, double *rows, double *by_x, void *data) {
  Problem *p = data;
  double pw[p->n][p->n], moved[p->n], f[p->n];
  memset(pw, 0, sizeof pw);
  if (p->pederv != d02ejy_) p->pederv(&x, y, *pw);
  else p->fcn(&x, y, f);
  for (size_t j = 0; j < p->n; j++) {
    double step = 1e-8 * (fabs(y[j]) + 1e-4);
    memcpy(moved, y, sizeof moved);
    moved[j] += step, by_x[j] = 0;
    if (p->pederv == d02ejy_) p->fcn(&x, moved, pw[j]);
    for (size_t i = 0; i < p->n; i++) rows[i * p->n + j] = p->pederv == d02ejy_ ? (pw[j][i] - f[i]) / step : pw[j][i];
  }
  return GSL_SUCCESS;
}

static Integer integrate(Problem p, double *x, double xend, double *y, double tol, Output *output, Event *g) {
  gsl_odeiv2_system system = {slope, jacobian, p.n, &p};
  double sign = xend > *x ? 1 : -1, stride = (xend - *x) / 20, xsol = *x, before[p.n];
  gsl_odeiv2_driver *driver = gsl_odeiv2_driver_alloc_y_new(
      &system, p.pederv ? gsl_odeiv2_step_msbdf : gsl_odeiv2_step_rk8pd, 1e-6 * stride, 1e-6 * tol, 1e-3 * tol);
  if (g == d02bjw_ || g == d02cjw_ || g == d02ejw_) g = NULL;
  if (output == d02bjx_ || output == d02cjx_ || output == d02ejx_) xsol = INFINITY * sign;
  double first_g = g ? g(x, y) : 0;
  Integer code = g ? 6 : 0;
  for (;;) {
    if (*x == xsol) output(&xsol, y);
    if (*x == xend || (code == 0 && g && fabs(stride) < 1e-3 * tol)) break;
    double from = *x, to = sign * fmin(fmin(sign * xsol, sign * xend), sign * (from + stride));
    memcpy(before, y, sizeof before);
    if (gsl_odeiv2_driver_apply(driver, x, to, y) != GSL_SUCCESS) {
      code = 2;
      break;
    }
    if (!g || g(x, y) * first_g > 0) continue;
    code = 0, stride = (to - from) / 2, *x = from;
    memcpy(y, before, sizeof before);
    gsl_odeiv2_driver_reset_hstart(driver, 1e-3 * stride);
  }
  gsl_odeiv2_driver_free(driver);
  return code;
}

#define START double *x, const double *xend, const Integer *n, double *y

void d02bbf_(START, double *tol, const Integer *irelab, Derivatives *fcn, Output *output, double *w, Integer *ifail) {
  *ifail = integrate((Problem){fcn, NULL, *n}, x, *xend, y, *tol, output, NULL);
}

void d02bjf_(START, Derivatives *fcn, const double *tol, const char *relabs, Output *output, Event *g, double *w,
             Integer *ifail, Charlen relabs_length) {
  *ifail = integrate((Problem){fcn, NULL, *n}, x, *xend, y, *tol, output, g);
}

void d02cjf_(START, Derivatives *fcn, const double *tol, const char *relabs, Output *output, Event *g, double *w,
             Integer *ifail, Charlen relabs_length) {
  d02bjf_(x, xend, n, y, fcn, tol, relabs, output, g, w, ifail, relabs_length);
}

void d02ejf_(START, Derivatives *fcn, Derivatives *pederv, double *tol, const char *relabs, Output *output, Event *g,
             double *w, const Integer *iw, Integer *ifail, Charlen relabs_length) {
  *ifail = integrate((Problem){fcn, pederv, *n}, x, *xend, y, *tol, output, g);
}
