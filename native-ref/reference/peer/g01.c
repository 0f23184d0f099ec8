/* Distribution functions, over GSL. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sf_erf.h>

#include "peer.h"

double g01eaf_(const char *tail, const double *x, Integer *ifail, Charlen tail_length) {
  *ifail = 0;
  switch (letter(tail)) {
  case 'L': return gsl_cdf_ugaussian_P(*x);
  case 'U': return gsl_cdf_ugaussian_Q(*x);
  case 'S': return 2 * gsl_cdf_ugaussian_Q(fabs(*x));
  default: return gsl_sf_erf(fabs(*x) / M_SQRT2);
  }
}
