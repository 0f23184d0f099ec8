/* The determinant, over GSL, which stores by rows and so factors the transpose. */
#include <gsl/gsl_linalg.h>

#include "peer.h"

void f03aaf_(double *a, const Integer *lda, const Integer *n, double *det, double *wkspce, Integer *ifail) {
  gsl_matrix_view view = gsl_matrix_view_array_with_tda(a, *n, *n, *lda);
  gsl_permutation *order = gsl_permutation_alloc(*n);
  int sign;
  gsl_linalg_LU_decomp(&view.matrix, order, &sign);
  *det = gsl_linalg_LU_det(&view.matrix, sign);
  gsl_permutation_free(order);
  *ifail = 0;
}
