/* The complex modulus, over GSL. */
#include <gsl/gsl_math.h>

double a02abf_(const double *xr, const double *xi) { return gsl_hypot(*xr, *xi); }
