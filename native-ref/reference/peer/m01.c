/* Sorting, over GSL. */
#include <gsl/gsl_heapsort.h>
#include <gsl/gsl_permute.h>
#include <gsl/gsl_sort.h>
#include <gsl/gsl_vector.h>

#include "peer.h"

void m01caf_(double *rv, const Integer *m1, const Integer *m2, const char *order, Integer *ifail,
             Charlen order_length) {
  gsl_vector_view part = gsl_vector_view_array(rv + *m1 - 1, *m2 - *m1 + 1);
  gsl_sort(part.vector.data, 1, part.vector.size);
  if (letter(order) == 'D') gsl_vector_reverse(&part.vector);
  *ifail = 0;
}

void m01anf_(double *a, const Integer *i, const Integer *j, Integer *ifail) {
  gsl_sort(a + *i - 1, 1, *j - *i + 1);
  *ifail = 0;
}

/* GSL's sorts are not stable, so a tie goes by address. */
static int ascending(const void *p, const void *q) {
  const double *a = p, *b = q;
  return *a != *b ? (*a > *b) - (*a < *b) : (a > b) - (a < b);
}

static int descending(const void *p, const void *q) {
  return *(const double *)p == *(const double *)q ? ascending(p, q) : ascending(q, p);
}

void m01ajf_(double *a, double *w, Integer *ind, Integer *indw, const Integer *n, const Integer *nw, Integer *ifail) {
  size_t indices[*n];
  gsl_heapsort_index(indices, a, *n, sizeof *a, ascending);
  gsl_permute(indices, a, 1, *n);
  for (Integer k = 0; k < *n; k++) ind[k] = indices[k] + 1;
  *ifail = 0;
}

void m01daf_(const double *rv, const Integer *m1, const Integer *m2, const char *order, Integer *irank, Integer *ifail,
             Charlen order_length) {
  size_t n = *m2 - *m1 + 1, indices[n];
  gsl_heapsort_index(indices, rv + *m1 - 1, n, sizeof *rv, letter(order) == 'D' ? descending : ascending);
  for (size_t k = 0; k < n; k++) irank[*m1 - 1 + indices[k]] = *m1 + k;
  *ifail = 0;
}

void m01eaf_(double *rv, const Integer *m1, const Integer *m2, Integer *irank, Integer *ifail) {
  size_t n = *m2 - *m1 + 1, ranks[n];
  for (size_t k = 0; k < n; k++) ranks[k] = irank[*m1 - 1 + k] - *m1;
  gsl_permute_inverse(ranks, rv + *m1 - 1, 1, n);
  *ifail = 0;
}

void m01zaf_(Integer *iperm, const Integer *m1, const Integer *m2, Integer *ifail) {
  size_t n = *m2 - *m1 + 1, given[n], inverse[n];
  for (size_t k = 0; k < n; k++) given[k] = iperm[*m1 - 1 + k] - *m1;
  gsl_permutation_inverse(&(gsl_permutation){n, inverse}, &(gsl_permutation){n, given});
  for (size_t k = 0; k < n; k++) iperm[*m1 - 1 + k] = *m1 + inverse[k];
  *ifail = 0;
}
