/* Least squares polynomials, over LAPACK's dgglse. The basis comes from the routines of e02_series.c. */
#include "peer.h"

void dgglse_(int *m, int *n, int *p, double *a, int *lda, double *b, int *ldb, double *c, double *d, double *x,
             double *work, int *lwork, int *info);
void e02akf_(const Integer *, const double *, const double *, const double *, const Integer *, const Integer *,
             const double *, double *, Integer *);
void e02ahf_(const Integer *, const double *, const double *, const double *, const Integer *, const Integer *,
             double *, double *, const Integer *, const Integer *, Integer *);

/* A derivative, at x, of the series whose only coefficient is a 1 in place j. */
static double basis(int j, int order, double low, double high, double x) {
  Integer count = j + 1, one = 1, ifail;
  double a[count], value;
  for (int k = 0; k <= j; k++) a[k] = k == j;
  for (int d = 0; d < order; d++) e02ahf_(&count, &low, &high, a, &one, &count, &value, a, &one, &count, &ifail);
  e02akf_(&count, &low, &high, a, &one, &count, &x, &value, &ifail);
  return value;
}

void e02agf_(const Integer *m, const Integer *kplus1, const Integer *lda, const double *xmin, const double *xmax,
             const double *x, const double *y, const double *w, const Integer *mf, const double *xf, const double *yf,
             const Integer *lyf, const Integer *ip, double *a, double *s, Integer *np1, double *wrk,
             const Integer *lwrk, Integer *iwrk, const Integer *liwrk, Integer *ifail) {
  int rows = *m, n = 0, weighted = 0, status;
  for (int r = 0; r < *mf; r++) n += ip[r] + 1;
  for (int i = 0; i < rows; i++) weighted += w[i] != 0;
  *np1 = n + 1;
  for (int terms = n + 1; terms <= *kplus1; terms++) {
    int ldb = n + 1, length = rows + terms + n;
    double design[rows * terms], bound[ldb * terms], side[rows], given[ldb], c[terms], work[length], squares = 0;
    for (int j = 0; j < terms; j++) {
      for (int i = 0; i < rows; i++) design[j * rows + i] = w[i] * basis(j, 0, *xmin, *xmax, x[i]);
      for (int r = 0, k = 0; r < *mf; r++)
        for (int d = 0; d <= ip[r]; d++) bound[j * ldb + k++] = basis(j, d, *xmin, *xmax, xf[r]);
    }
    for (int i = 0; i < rows; i++) side[i] = w[i] * y[i];
    for (int k = 0; k < n; k++) given[k] = yf[k];
    dgglse_(&rows, &terms, &n, design, &rows, bound, &ldb, side, given, c, work, &length, &status);
    for (int j = 0; j < terms; j++) a[j * *lda + terms - 1] = c[j];
    for (int i = 0; i < rows; i++) {
      double residual = y[i];
      for (int j = 0; j < terms; j++) residual -= c[j] * basis(j, 0, *xmin, *xmax, x[i]);
      squares += pow(wrk[2 * *np1 + 3 * (rows + *kplus1) + i] = fabs(w[i]) * residual, 2);
    }
    s[terms - 1] = weighted + n == terms ? 0 : sqrt(squares / (weighted + n - terms));
  }
  *ifail = 0;
}

void e02adf_(const Integer *m, const Integer *kplus1, const Integer *lda, const double *x, const double *y,
             const double *w, double *work1, double *work2, double *a, double *s, Integer *ifail) {
  Integer none = 0, np1;
  double wrk[2 + 3 * *kplus1 + 4 * *m];
  e02agf_(m, kplus1, lda, x, x + *m - 1, x, y, w, &none, NULL, NULL, NULL, NULL, a, s, &np1, wrk, NULL, NULL, NULL, ifail);
}
