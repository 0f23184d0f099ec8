/* Simple linear regression, over GSL. */
#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics.h>

#include "peer.h"

void g02caf_(const Integer *n, const double *x, const double *y, double *result, Integer *ifail) {
  double a, b, aa, ab, bb, residual, total = gsl_stats_tss(y, 1, *n), freedom = *n - 2;
  gsl_fit_linear(x, 1, y, 1, *n, &a, &b, &aa, &ab, &bb, &residual);
  double regression = total - residual;
  double figures[20] = {gsl_stats_mean(x, 1, *n), gsl_stats_mean(y, 1, *n), gsl_stats_sd(x, 1, *n),
                        gsl_stats_sd(y, 1, *n), gsl_stats_correlation(x, 1, y, 1, *n),
                        b, a, sqrt(bb), sqrt(aa), b / sqrt(bb), a / sqrt(aa),
                        regression, 1, regression, regression / (residual / freedom),
                        residual, freedom, residual / freedom, total, *n - 1};
  memcpy(result, figures, sizeof figures);
  *ifail = 0;
}
