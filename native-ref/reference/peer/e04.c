/* A minimum in one variable, over GSL. */
#include <float.h>
#include <gsl/gsl_min.h>

#include "peer.h"

typedef struct {
  void (*funct)();
  Integer *iuser;
  double *ruser;
  int has_user_data;
  Integer calls;
} Objective;

static double value_of(double x, void *data) {
  Objective *objective = data;
  double f;
  objective->calls++;
  if (objective->has_user_data) objective->funct(&x, &f, objective->iuser, objective->ruser);
  else objective->funct(&x, &f);
  return f;
}

#define ARGUMENTS double *e1, double *e2, double *a, double *b, Integer *maxcal, double *x, double *f

static Integer minimise(Objective objective, ARGUMENTS) {
  gsl_min_fminimizer *solver = gsl_min_fminimizer_alloc(gsl_min_fminimizer_brent);
  gsl_function g = {value_of, &objective};
  double start = *a + 0.382 * (*b - *a);
  gsl_min_fminimizer_set_with_values(solver, &g, start, value_of(start, &objective), *a, DBL_MAX, *b, DBL_MAX);
  /* GSL's steps are at least 1.5e-8·|x|, so it cannot narrow the range much further. */
  while (objective.calls < *maxcal && *b - *a > 3 * (fmax(*e1, 2e-8) * fabs(solver->x_minimum) + fmax(*e2, 1e-8))) {
    gsl_min_fminimizer_iterate(solver);
    *a = solver->x_lower, *b = solver->x_upper;
  }
  Integer code = objective.calls < *maxcal ? 0 : 2;
  *x = solver->x_minimum, *f = solver->f_minimum, *maxcal = objective.calls;
  gsl_min_fminimizer_free(solver);
  return code;
}

void e04abf_(void (*funct)(), ARGUMENTS, Integer *ifail) {
  *ifail = minimise((Objective){funct}, e1, e2, a, b, maxcal, x, f);
}

void e04aba_(void (*funct)(), ARGUMENTS, Integer *iuser, double *ruser, Integer *ifail) {
  *ifail = minimise((Objective){funct, iuser, ruser, 1}, e1, e2, a, b, maxcal, x, f);
}
