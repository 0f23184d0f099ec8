/* Interpolation, over GSL's divided differences. */
#include <gsl/gsl_interp.h>
#include <gsl/gsl_poly.h>

#include "peer.h"

void e01aaf_(double *a, double *b, double *c, const Integer *n1, const Integer *n2, const Integer *n, const double *x) {
  double nodes[*n + 1], values[*n + 1], differences[*n + 1];
  for (int k = 0; k < *n; k++) {
    nodes[k] = a[k], values[k] = b[k];
    for (int j = k + 1; j <= *n; j++) {
      nodes[k + 1] = a[j], values[k + 1] = b[j];
      gsl_poly_dd_init(differences, nodes, values, k + 2);
      *c++ = gsl_poly_dd_eval(differences, nodes, k + 2, *x);
    }
  }
  for (int j = 0; j <= *n; j++) a[j] -= *x;
}

/* The Taylor coefficients, about a point, of the cubic on interval i. */
static void expand(const double *x, const double *f, const double *d, size_t i, double point, double taylor[4]) {
  double differences[4], nodes[4], work[4];
  gsl_poly_dd_hermite_init(differences, nodes, x + i, f + i, d + i, 2);
  gsl_poly_dd_taylor(taylor, point, differences, nodes, 4, work);
}

void e01bgf_(const Integer *n, const double *x, const double *f, const double *d, const Integer *m, const double *px,
             double *pf, double *pd, Integer *ifail) {
  *ifail = 0;
  for (int k = 0; k < *m; k++) {
    double taylor[4];
    expand(x, f, d, gsl_interp_bsearch(x, px[k], 0, *n - 1), px[k], taylor);
    if (px[k] < x[0] || px[k] > x[*n - 1]) *ifail = 4;
    pf[k] = taylor[0], pd[k] = taylor[1];
  }
}

void e01bff_(const Integer *n, const double *x, const double *f, const double *d, const Integer *m, const double *px,
             double *pf, Integer *ifail) {
  double pd[*m];
  e01bgf_(n, x, f, d, m, px, pf, pd, ifail);
}

void e01bhf_(const Integer *n, const double *x, const double *f, const double *d, const double *a, const double *b,
             double *pint, Integer *ifail) {
  double low = fmin(*a, *b), high = fmax(*a, *b), sum = 0, taylor[4];
  for (int i = 0; i < *n - 1; i++) {
    double from = i == 0 ? low : fmax(low, x[i]), width = (i == *n - 2 ? high : fmin(high, x[i + 1])) - from;
    if (width <= 0) continue;
    expand(x, f, d, i, from, taylor);
    for (int k = 0; k < 4; k++) sum += taylor[k] * pow(width, k + 1) / (k + 1);
  }
  *pint = *a > *b ? -sum : sum;
  *ifail = low < x[0] || high > x[*n - 1] ? 3 : 0;
}
