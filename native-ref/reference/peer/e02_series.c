/* Chebyshev series, over GSL's, whose first coefficient also counts half. */
#include <gsl/gsl_chebyshev.h>

#include "peer.h"

/* With one more coefficient, which is 0, since GSL's integral keeps the degree. */
static gsl_cheb_series *series_of(int count, const double *a, int stride, double low, double high) {
  gsl_cheb_series *series = gsl_cheb_alloc(count);
  series->a = low, series->b = high;
  for (int k = 0; k <= count; k++) series->c[k] = k < count ? a[k * stride] : 0;
  return series;
}

static double value_of(int count, const double *a, int stride, double low, double high, double x) {
  gsl_cheb_series *series = series_of(count, a, stride, low, high);
  double value = gsl_cheb_eval(series, x);
  gsl_cheb_free(series);
  return value;
}

void e02aef_(const Integer *nplus1, const double *a, const double *xcap, double *p, Integer *ifail) {
  *p = value_of(*nplus1, a, 1, -1, 1, *xcap);
  *ifail = 0;
}

/* The cosine sum is itself a series, with the values as coefficients. */
void e02aff_(const Integer *nplus1, const double *f, double *a, Integer *ifail) {
  int n = *nplus1 - 1;
  for (int j = 0; j <= n; j++) {
    double sum = value_of(n, f, 1, -1, 1, cos(j * acos(-1) / n)) + (j % 2 ? -f[n] : f[n]) / 2;
    a[j] = (j == n ? 1 : 2) * sum / n;
  }
  *ifail = 0;
}

void e02akf_(const Integer *np1, const double *xmin, const double *xmax, const double *a, const Integer *ia1,
             const Integer *la, const double *x, double *result, Integer *ifail) {
  *result = value_of(*np1, a, *ia1, *xmin, *xmax, *x);
  *ifail = 0;
}

void e02ahf_(const Integer *np1, const double *xmin, const double *xmax, const double *a, const Integer *ia1,
             const Integer *la, double *patm1, double *adif, const Integer *iadif1, const Integer *ladif,
             Integer *ifail) {
  gsl_cheb_series *series = series_of(*np1, a, *ia1, *xmin, *xmax), *derivative = gsl_cheb_alloc(*np1);
  gsl_cheb_calc_deriv(derivative, series);
  *patm1 = gsl_cheb_eval(series, *xmin);
  for (int k = 0; k < *np1; k++) adif[k * *iadif1] = derivative->c[k];
  gsl_cheb_free(series);
  gsl_cheb_free(derivative);
  *ifail = 0;
}

void e02ajf_(const Integer *np1, const double *xmin, const double *xmax, const double *a, const Integer *ia1,
             const Integer *la, const double *qatm1, double *aintc, const Integer *iaint1, const Integer *laint,
             Integer *ifail) {
  gsl_cheb_series *series = series_of(*np1, a, *ia1, *xmin, *xmax), *integral = gsl_cheb_alloc(*np1);
  gsl_cheb_calc_integ(integral, series);
  for (int k = 0; k <= *np1; k++) aintc[k * *iaint1] = integral->c[k];
  aintc[0] += 2 * *qatm1;
  gsl_cheb_free(series);
  gsl_cheb_free(integral);
  *ifail = 0;
}

void e02cbf_(const Integer *mfirst, const Integer *mlast, const Integer *k, const Integer *l, const double *x,
             const double *xmin, const double *xmax, const double *y, const double *ymin, const double *ymax,
             double *ff, const double *a, const Integer *na, double *work, const Integer *nwork, Integer *ifail) {
  for (int i = 0; i <= *k; i++) work[i] = value_of(*l + 1, a + i * (*l + 1), 1, *ymin, *ymax, *y);
  for (int r = *mfirst - 1; r < *mlast; r++) ff[r] = value_of(*k + 1, work, 1, *xmin, *xmax, x[r]);
  *ifail = 0;
}
