/* Gauss rules, over GSL. The rational rule's abscissae run inwards, unlike ours. */
#include <gsl/gsl_integration.h>
#include <gsl/gsl_vector.h>

#include "peer.h"

static double weight_function(int kind, double a, double b, double c, double d, double x) {
  if (kind == 1) return pow(b - x, c) * pow(x - a, d);
  if (kind == 2) return pow(fabs(x - (a + b) / 2), c);
  return pow(fabs(x - a), c) * (kind == 3 ? exp(-b * x) : kind == 4 ? exp(-b * (x - a) * (x - a)) : pow(fabs(x + b), -d));
}

void d01bcf_(const Integer *itype, const double *a, const double *b, const double *c, const double *d, const Integer *n,
             double *weight, double *abscis, Integer *ifail) {
  const gsl_integration_fixed_type *types[] = {gsl_integration_fixed_legendre,    gsl_integration_fixed_jacobi,
                                               gsl_integration_fixed_exponential, gsl_integration_fixed_laguerre,
                                               gsl_integration_fixed_hermite};
  int kind = abs((int)*itype);
  /* The rational rule is Jacobi's in t = (a + b)/(x + b), and Laguerre's is mirrored for b < 0. */
  gsl_integration_fixed_workspace *rule =
      kind == 5   ? gsl_integration_fixed_alloc(types[1], *n, 0, 1, *c, *d - *c - 2)
      : kind == 3 ? gsl_integration_fixed_alloc(types[3], *n, 0, fabs(*b), *c, 0)
                  : gsl_integration_fixed_alloc(types[kind], *n, *a, *b, *c, *d);
  for (Integer i = 0; i < *n; i++) {
    double t = rule->x[i];
    abscis[i] = kind == 5 ? (*a + *b) / t - *b : kind == 3 ? *a + copysign(t, *b) : t;
    weight[i] = rule->weights[i] * (kind == 5 ? pow(fabs(*a + *b), *c - *d + 1) : kind == 3 ? exp(-*a * *b) : 1);
    if (*itype < 0) weight[i] /= weight_function(kind, *a, *b, *c, *d, abscis[i]);
  }
  gsl_integration_fixed_free(rule);
  *ifail = 0;
}

/* Only their addresses matter. */
void d01baw_(void) {}
void d01bax_(void) {}
void d01bay_(void) {}
void d01baz_(void) {}

void d01bbf_(void (*d01xxx)(void), const double *a, const double *b, const Integer *itype, const Integer *n,
             double *weight, double *abscis, Integer *ifail) {
  Integer kind = d01xxx == d01baz_ ? 0 : d01xxx == d01bay_ ? -5 : (d01xxx == d01bax_ ? 3 : 4) * (*itype ? -1 : 1);
  d01bcf_(&kind, a, b, &(double){0}, &(double){2}, n, weight, abscis, ifail);
  if (d01xxx != d01baz_ && d01xxx != d01baw_) return;
  gsl_vector_view weights = gsl_vector_view_array(weight, *n), abscissae = gsl_vector_view_array(abscis, *n);
  gsl_vector_reverse(&weights.vector);
  gsl_vector_reverse(&abscissae.vector);
}
