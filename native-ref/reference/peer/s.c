/* Special functions, over GSL. */
#include <gsl/gsl_sf.h>

#include "peer.h"

double s14abf_(const double *x, Integer *ifail) {
  *ifail = 0;
  return gsl_sf_lngamma(*x);
}
