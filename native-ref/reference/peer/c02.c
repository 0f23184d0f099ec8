/* The roots of polynomials, as eigenvalues of companion matrices: over GSL and LAPACK. */
#include <complex.h>
#include <gsl/gsl_poly.h>

#include "peer.h"

void zgeev_(const char *, const char *, const int *, double complex *, const int *, double complex *, double complex *,
            const int *, double complex *, const int *, double complex *, const int *, double *, int *, Charlen, Charlen);

void c02agf_(const double *a, const Integer *n, const Logical *scal, double *z, double *w, Integer *ifail) {
  gsl_poly_complex_workspace *work = gsl_poly_complex_workspace_alloc(*n + 1);
  for (Integer k = 0; k <= *n; k++) w[k] = a[*n - k];
  *ifail = gsl_poly_complex_solve(w, *n + 1, work, z) ? 2 : 0;
  gsl_poly_complex_workspace_free(work);
}

void c02aff_(const double complex *a, const Integer *n, const Logical *scal, double complex *z, double *w,
             Integer *ifail) {
  int order = *n, lwork = 2 * order, one = 1, info;
  double complex companion[order][order], work[lwork];
  for (int j = 0; j < order; j++)
    for (int i = 0; i < order; i++) companion[j][i] = i == 0 ? -a[j + 1] / a[0] : i == j + 1;
  zgeev_("N", "N", &order, *companion, &order, z, NULL, &one, NULL, &one, work, &lwork, w, &info, 1, 1);
  *ifail = info ? 2 : 0;
}
