/* Symmetric eigenproblems, over LAPACK. */
#include "lapack.h"

static Integer decompose(const char *job, const Integer *n, double *a, const Integer *lda, double *r) {
  int status, length = 3 * *n + 1;
  double work[length];
  dsyev_(job, "L", INT(n), a, INT(lda), r, work, &length, &status, 1, 1);
  return status != 0;
}

void f02aaf_(double *a, const Integer *ia, const Integer *n, double *r, double *e, Integer *ifail) {
  double *copy = copy_of("L", n, n, a, ia);
  *ifail = decompose("N", n, copy, n, r);
  free(copy);
}

void f02abf_(const double *a, const Integer *ia, const Integer *n, double *r, double *v, const Integer *iv, double *e,
             Integer *ifail) {
  dlacpy_("L", INT(n), INT(n), a, INT(ia), v, INT(iv), 1);
  *ifail = decompose("V", n, v, iv, r);
}
