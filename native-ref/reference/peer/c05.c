/* Roots: one equation over GSL, and systems over MINPACK. */
#include <gsl/gsl_roots.h>
#include <minpack.h>

#include "peer.h"

#define USER Integer *iuser, double *ruser

/* The callback has one of several types. The old names have no user data. */
typedef struct {
  void (*f)();
  Integer *iuser;
  double *ruser;
  int is_old;
} Callback;

#define OLD(f) ((Callback){(void (*)())f, NULL, NULL, 1})
#define CURRENT(f) ((Callback){(void (*)())f, iuser, ruser, 0})

static double value_of(double x, void *data) {
  Callback *c = data;
  return c->is_old ? ((double (*)(double *))c->f)(&x) : ((double (*)(double *, USER))c->f)(&x, c->iuser, c->ruser);
}

static double root_between(Callback f, double a, double b, double eps) {
  gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
  gsl_function g = {value_of, &f};
  gsl_root_fsolver_set(solver, &g, fmin(a, b), fmax(a, b));
  for (int i = 0; i < 500 && solver->x_upper - solver->x_lower > eps; i++) gsl_root_fsolver_iterate(solver);
  double root = solver->root;
  gsl_root_fsolver_free(solver);
  return root;
}

static double root_near(Callback f, double x, double h, double eps, double *a, double *b) {
  do *a = x - fabs(h), *b = x + fabs(h), h *= 2;
  while (value_of(*a, &f) * value_of(*b, &f) > 0 && isfinite(h));
  return root_between(f, *a, *b, eps);
}

#define SCALAR const double *eps, const double *eta, double (*f)()

void c05adf_(const double *a, const double *b, SCALAR, double *x, Integer *ifail) {
  *x = root_between(OLD(f), *a, *b, *eps), *ifail = 0;
}
void c05ayf_(const double *a, const double *b, SCALAR, double *x, USER, Integer *ifail) {
  *x = root_between(CURRENT(f), *a, *b, *eps), *ifail = 0;
}
void c05agf_(double *x, const double *h, SCALAR, double *a, double *b, Integer *ifail) {
  *x = root_near(OLD(f), *x, *h, *eps, a, b), *ifail = 0;
}
void c05auf_(double *x, const double *h, SCALAR, double *a, double *b, USER, Integer *ifail) {
  *x = root_near(CURRENT(f), *x, *h, *eps, a, b), *ifail = 0;
}

/* MINPACK hands no data to its callbacks. */
static _Thread_local Callback active;

static void values(int *n, double *x, double *fvec, int *flag) {
  Integer order = *n, iflag = *flag;
  if (active.is_old) active.f(&order, x, fvec, &iflag);
  else active.f(&order, x, fvec, active.iuser, active.ruser, &iflag);
  *flag = iflag;
}

static void derivatives(int *n, double *x, double *fvec, double *fjac, int *ld, int *flag) {
  Integer order = *n, ldfjac = *ld, iflag = *flag;
  if (active.is_old) active.f(&order, x, fvec, fjac, &ldfjac, &iflag);
  else active.f(&order, x, fvec, fjac, active.iuser, active.ruser, &iflag);
  *flag = iflag;
}

typedef struct {
  int has_jacobian, maxfev, ml, mu, mode, nprint, ldfjac;
  double epsfcn, factor, *diag, *fjac, *r, *qtf;
  Integer *nfev, *njev;
} Settings;

static Integer hybrid(Callback fcn, int n, double *x, double *fvec, double xtol, Settings s) {
  Callback outer = active;
  int info, nfev, njev = 0, lr = n * (n + 1) / 2;
  double w[4][n];
  active = fcn;
  if (s.has_jacobian)
    hybrj_(derivatives, &n, x, fvec, s.fjac, &s.ldfjac, &xtol, &s.maxfev, s.diag, &s.mode, &s.factor, &s.nprint, &info,
           &nfev, &njev, s.r, &lr, s.qtf, w[0], w[1], w[2], w[3]);
  else
    hybrd_(values, &n, x, fvec, &xtol, &s.maxfev, &s.ml, &s.mu, &s.epsfcn, s.diag, &s.mode, &s.factor, &s.nprint, &info,
           &nfev, s.fjac, &s.ldfjac, s.r, &lr, s.qtf, w[0], w[1], w[2], w[3]);
  active = outer;
  if (s.nfev) *s.nfev = nfev;
  if (s.njev) *s.njev = njev;
  return info == 1 ? 0 : info < 0 && !fcn.is_old ? 6 : info;
}

/* Without `fjac`, by differences. */
static Integer easy(Callback fcn, int n, double *x, double *fvec, double xtol, double *fjac, int ldfjac) {
  double diag[n], q[n * n], r[n * n], qtf[n];
  for (int j = 0; j < n; j++) diag[j] = 1;
  Settings usual = {fjac != NULL, (fjac ? 100 : 200) * (n + 1), n, n, 2, 0, ldfjac, 0, 100, diag, fjac ? fjac : q, r, qtf};
  Integer code = hybrid(fcn, n, x, fvec, xtol, usual);
  return code >= 5 ? code - 1 : code;
}

#define SYSTEM void (*fcn)(), const Integer *n, double *x, double *fvec
#define BAND const Integer *maxfev, const Integer *ml, const Integer *mu, const double *epsfcn
#define CONTROL const double *factor, const Integer *nprint, Integer *nfev

void c05nbf_(SYSTEM, const double *xtol, double *wa, const Integer *lwa, Integer *ifail) {
  *ifail = easy(OLD(fcn), *n, x, fvec, *xtol, NULL, *n);
}
void c05qbf_(SYSTEM, const double *xtol, USER, Integer *ifail) {
  *ifail = easy(CURRENT(fcn), *n, x, fvec, *xtol, NULL, *n);
}
void c05pbf_(SYSTEM, double *fjac, const Integer *ldfjac, const double *xtol, double *wa, const Integer *lwa,
             Integer *ifail) {
  *ifail = easy(OLD(fcn), *n, x, fvec, *xtol, fjac, *ldfjac);
}
void c05rbf_(SYSTEM, double *fjac, const double *xtol, USER, Integer *ifail) {
  *ifail = easy(CURRENT(fcn), *n, x, fvec, *xtol, fjac, *n);
}
void c05ncf_(SYSTEM, const double *xtol, BAND, double *diag, const Integer *mode, CONTROL, double *fjac,
             const Integer *ldfjac, double *r, const Integer *lr, double *qtf, double *w, Integer *ifail) {
  Settings s = {0, *maxfev, *ml, *mu, *mode, *nprint, *ldfjac, *epsfcn, *factor, diag, fjac, r, qtf, nfev};
  *ifail = hybrid(OLD(fcn), *n, x, fvec, *xtol, s);
}
void c05qcf_(SYSTEM, const double *xtol, BAND, const Integer *mode, double *diag, CONTROL, double *fjac, double *r,
             double *qtf, USER, Integer *ifail) {
  Settings s = {0, *maxfev, *ml, *mu, *mode, *nprint, *n, *epsfcn, *factor, diag, fjac, r, qtf, nfev};
  *ifail = hybrid(CURRENT(fcn), *n, x, fvec, *xtol, s);
}
void c05pcf_(SYSTEM, double *fjac, const Integer *ldfjac, const double *xtol, const Integer *maxfev, double *diag,
             const Integer *mode, CONTROL, Integer *njev, double *r, const Integer *lr, double *qtf, double *w,
             Integer *ifail) {
  Settings s = {1, *maxfev, 0, 0, *mode, *nprint, *ldfjac, 0, *factor, diag, fjac, r, qtf, nfev, njev};
  *ifail = hybrid(OLD(fcn), *n, x, fvec, *xtol, s);
}
void c05rcf_(SYSTEM, double *fjac, const double *xtol, const Integer *maxfev, const Integer *mode, double *diag, CONTROL,
             Integer *njev, double *r, double *qtf, USER, Integer *ifail) {
  Settings s = {1, *maxfev, 0, 0, *mode, *nprint, *n, 0, *factor, diag, fjac, r, qtf, nfev, njev};
  *ifail = hybrid(CURRENT(fcn), *n, x, fvec, *xtol, s);
}
