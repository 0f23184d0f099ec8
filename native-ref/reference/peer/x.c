/* Constants, from GSL's header and the compiler's. */
#include <float.h>
#include <gsl/gsl_math.h>

#include "peer.h"

double x01aaf_(const double *x) { return M_PI; }
double x01abf_(const double *x) { return M_EULER; }
Integer x02bef_(const double *x) { return DBL_DIG; }
Integer x02bhf_(void) { return FLT_RADIX; }
Integer x02bjf_(void) { return DBL_MANT_DIG; }
Integer x02bkf_(void) { return DBL_MIN_EXP; }
Integer x02blf_(void) { return DBL_MAX_EXP; }
