/* Sorting, over GSL. */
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
