/* LU and Cholesky factors: LAPACK's own routines. */
#include "lapack.h"

void f07adf_(const Integer *m, const Integer *n, double *a, const Integer *lda, Integer *ipiv, Integer *info) {
  int status, steps = *m < *n ? *m : *n, pivots[steps + 1];
  dgetrf_(INT(m), INT(n), a, INT(lda), pivots, &status);
  for (int k = 0; k < steps; k++) ipiv[k] = pivots[k];
  *info = status;
}

void f07aef_(const char *trans, const Integer *n, const Integer *nrhs, const double *a, const Integer *lda,
             const Integer *ipiv, double *b, const Integer *ldb, Integer *info, Charlen trans_length) {
  int status, pivots[*n + 1];
  for (int k = 0; k < *n; k++) pivots[k] = ipiv[k];
  dgetrs_(trans, INT(n), INT(nrhs), a, INT(lda), pivots, b, INT(ldb), &status, 1);
  *info = status;
}

void f07ajf_(const Integer *n, double *a, const Integer *lda, const Integer *ipiv, double *work, const Integer *lwork,
             Integer *info) {
  int status, pivots[*n + 1];
  for (int k = 0; k < *n; k++) pivots[k] = ipiv[k];
  dgetri_(INT(n), a, INT(lda), pivots, work, INT(lwork), &status);
  *info = status;
}

void f07fdf_(const char *uplo, const Integer *n, double *a, const Integer *lda, Integer *info, Charlen uplo_length) {
  int status;
  dpotrf_(uplo, INT(n), a, INT(lda), &status, 1);
  *info = status;
}

void f07fef_(const char *uplo, const Integer *n, const Integer *nrhs, const double *a, const Integer *lda, double *b,
             const Integer *ldb, Integer *info, Charlen uplo_length) {
  int status;
  dpotrs_(uplo, INT(n), INT(nrhs), a, INT(lda), b, INT(ldb), &status, 1);
  *info = status;
}
