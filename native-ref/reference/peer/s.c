/* Special functions, over GSL. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_sf.h>

#include "peer.h"

#define MODE GSL_PREC_DOUBLE

#define OF_X(name, value)                                  \
  double name##f_(const double *given, Integer *ifail) {   \
    double x = *given;                                     \
    *ifail = 0;                                            \
    return value;                                          \
  }

static double sine(double t, void *unused) { return sin(M_PI_2 * t * t); }
static double cosine(double t, void *unused) { return cos(M_PI_2 * t * t); }

/* GSL has no Fresnel integrals: its quadrature, and beyond 100 three terms of the asymptotic series. */
static double fresnel(double x, double (*integrand)(double, void *)) {
  double angle = M_PI_2 * (x * x - (integrand == sine)), t = 1 / (M_PI * x * x), value, error;
  if (fabs(x) > 100) return copysign(0.5, x) + ((1 - 3 * t * t) * sin(angle) - t * cos(angle)) / (M_PI * x);
  gsl_integration_workspace *work = gsl_integration_workspace_alloc(2000);
  gsl_integration_qag(&(gsl_function){integrand}, 0, x, 0, 1e-13, 2000, GSL_INTEG_GAUSS61, work, &value, &error);
  gsl_integration_workspace_free(work);
  return value;
}

OF_X(s01ba, gsl_sf_log_1plusx(x))
OF_X(s13aa, gsl_sf_expint_E1(x))
OF_X(s13ac, gsl_sf_Ci(x))
OF_X(s13ad, gsl_sf_Si(x))
OF_X(s14aa, gsl_sf_gamma(x))
OF_X(s14ab, gsl_sf_lngamma(x))
OF_X(s15ab, gsl_cdf_ugaussian_P(x))
OF_X(s15ac, gsl_cdf_ugaussian_Q(x))
OF_X(s15ad, gsl_sf_erfc(x))
OF_X(s15ae, gsl_sf_erf(x))
OF_X(s15af, gsl_sf_dawson(x))
OF_X(s17ac, gsl_sf_bessel_Y0(x))
OF_X(s17ad, gsl_sf_bessel_Y1(x))
OF_X(s17ae, gsl_sf_bessel_J0(x))
OF_X(s17af, gsl_sf_bessel_J1(x))
OF_X(s17ag, gsl_sf_airy_Ai(x, MODE))
OF_X(s17ah, gsl_sf_airy_Bi(x, MODE))
OF_X(s17aj, gsl_sf_airy_Ai_deriv(x, MODE))
OF_X(s17ak, gsl_sf_airy_Bi_deriv(x, MODE))
OF_X(s18ac, gsl_sf_bessel_K0(x))
OF_X(s18ad, gsl_sf_bessel_K1(x))
OF_X(s18ae, gsl_sf_bessel_I0(x))
OF_X(s18af, gsl_sf_bessel_I1(x))
OF_X(s18cc, gsl_sf_bessel_K0_scaled(x))
OF_X(s18cd, gsl_sf_bessel_K1_scaled(x))
OF_X(s18ce, gsl_sf_bessel_I0_scaled(x))
/* Below 4e-8, GSL's scaled I1 omits its factor, and is wrong by a relative |x|. */
OF_X(s18cf, fabs(x) < 1 ? gsl_sf_bessel_I1(x) * exp(-fabs(x)) : gsl_sf_bessel_I1_scaled(x))
OF_X(s20ac, fresnel(x, sine))
OF_X(s20ad, fresnel(x, cosine))

/* GSL's derivatives need x > 0, which the recurrence reaches. */
double s14aef_(const double *x, const Integer *k, Integer *ifail) {
  double at = *x, sum = 0;
  *ifail = 0;
  for (; at < 0 && at > -1e6; at++) sum += gsl_sf_fact(*k) / pow(-at, *k + 1);
  return sum + gsl_sf_psi_n(*k, at);
}

/* GSL has no principal values, so these reduce them to ordinary ones. */
static double rc(double x, double y) {
  return y > 0 ? gsl_sf_ellint_RC(x, y, MODE) : sqrt(x / (x - y)) * gsl_sf_ellint_RC(x - y, -y, MODE);
}

static double rj(double x, double y, double z, double p) {
  if (p > 0) return gsl_sf_ellint_RJ(x, y, z, p, MODE);
  if (x > y || y > z) return x > y ? rj(y, x, z, p) : rj(x, z, y, p);
  double q = y + (z - y) * (y - x) / (y - p);
  double first = rc(x * z / y, p * q / y) - gsl_sf_ellint_RF(x, y, z, MODE);
  return ((q - y) * gsl_sf_ellint_RJ(x, y, z, q, MODE) + 3 * first) / (y - p);
}

double s21baf_(const double *x, const double *y, Integer *ifail) {
  *ifail = 0;
  return rc(*x, *y);
}

double s21bbf_(const double *x, const double *y, const double *z, Integer *ifail) {
  *ifail = 0;
  return gsl_sf_ellint_RF(*x, *y, *z, MODE);
}

double s21bcf_(const double *x, const double *y, const double *z, Integer *ifail) {
  *ifail = 0;
  return gsl_sf_ellint_RD(*x, *y, *z, MODE);
}

double s21bdf_(const double *x, const double *y, const double *z, const double *r, Integer *ifail) {
  *ifail = 0;
  return rj(*x, *y, *z, *r);
}
