/* The LAPACK routines behind chapters F01 to F07. */
#include "peer.h"

/* The address of an Integer's value as an int. */
#define INT(integer) (&(int){*(integer)})

void dgetrf_(int *m, int *n, double *a, int *lda, int *ipiv, int *info);
void dgetrs_(const char *trans, int *n, int *nrhs, const double *a, int *lda, int *ipiv, double *b, int *ldb, int *info,
             Charlen);
void dgetri_(int *n, double *a, int *lda, int *ipiv, double *work, int *lwork, int *info);
void dgesv_(int *n, int *nrhs, double *a, int *lda, int *ipiv, double *b, int *ldb, int *info);
void dpotrf_(const char *uplo, int *n, double *a, int *lda, int *info, Charlen);
void dpotrs_(const char *uplo, int *n, int *nrhs, const double *a, int *lda, double *b, int *ldb, int *info, Charlen);
void dposv_(const char *uplo, int *n, int *nrhs, double *a, int *lda, double *b, int *ldb, int *info, Charlen);
void dsyev_(const char *jobz, const char *uplo, int *n, double *a, int *lda, double *w, double *work, int *lwork,
            int *info, Charlen, Charlen);
void dgelss_(int *m, int *n, int *nrhs, double *a, int *lda, double *b, int *ldb, double *s, double *rcond, int *rank,
             double *work, int *lwork, int *info);
void dlacpy_(const char *uplo, int *m, int *n, const double *a, int *lda, double *b, int *ldb, Charlen);
void dlaset_(const char *uplo, int *m, int *n, double *off, double *diagonal, double *a, int *lda, Charlen);

/* A new array with the part "U", "L" or "All" of a matrix, and no padding. */
static inline double *copy_of(const char *part, const Integer *m, const Integer *n, const double *a, const Integer *lda) {
  double *copy = calloc(*m * *n + 1, sizeof(double));
  dlacpy_(part, INT(m), INT(n), a, INT(lda), copy, INT(m), 1);
  return copy;
}

static inline void set_identity(const Integer *n, double *a, const Integer *lda) {
  dlaset_("All", INT(n), INT(n), &(double){0}, &(double){1}, a, INT(lda), 1);
}

/* Solves A·X = B in x, from the part "U" of a positive definite A or from "All" of any. Returns 1 if it cannot. */
static inline Integer solve(const char *part, const Integer *n, const Integer *m, const double *a, const Integer *lda,
                            const double *b, const Integer *ldb, double *x, const Integer *ldx) {
  if (*n == 0) return 0;
  int status, pivots[*n];
  double *factors = copy_of(part, n, n, a, lda);
  dlacpy_("All", INT(n), INT(m), b, INT(ldb), x, INT(ldx), 1);
  if (*part == 'U') dposv_(part, INT(n), INT(m), factors, INT(n), x, INT(ldx), &status, 1);
  else dgesv_(INT(n), INT(m), factors, INT(n), pivots, x, INT(ldx), &status);
  free(factors);
  return status != 0;
}
