/* libm and GSL, one call at a time: scalar_peer NAME FOLDER PROBLEM, with a name from ../workloads/scalar-calls.ts. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sf.h>

#include "peer.h"

static Array points;

#define PEERS(PEER) \
  PEER(s14abf, libm, lgamma(x)) \
  PEER(s14abf, GSL, gsl_sf_lngamma(x)) \
  PEER(s15aef, libm, erf(x)) \
  PEER(s15aef, GSL, gsl_sf_erf(x)) \
  PEER(s17aef, libm, j0(x)) \
  PEER(s17aef, GSL, gsl_sf_bessel_J0(x)) \
  PEER(g01eaf, GSL, gsl_cdf_ugaussian_P(x)) \
  PEER(s14aaf, libm, tgamma(x)) \
  PEER(s14aaf, GSL, gsl_sf_gamma(x)) \
  PEER(s18acf, GSL, gsl_sf_bessel_K0(x)) \
  PEER(s13aaf, GSL, gsl_sf_expint_E1(x)) \
  PEER(s17agf, GSL, gsl_sf_airy_Ai(x, GSL_PREC_DOUBLE)) \
  PEER(g01faf, GSL, gsl_cdf_ugaussian_Pinv(x)) \
  PEER(g01kff, GSL, gsl_ran_gamma_pdf(x, 2.7, 1.5)) \
  PEER(g01ecf, GSL, gsl_cdf_chisq_P(x, 7)) \
  PEER(g01ebf, GSL, gsl_cdf_tdist_P(x, 7)) \
  PEER(g01fcf, GSL, gsl_cdf_chisq_Pinv(x, 7))

#define DEFINE(name, library, value)             \
  static void name##_##library(void) {           \
    for (size_t i = 0; i < points.length; i++) { \
      double x = points.at[i];                   \
      answer.at[i] = value;                      \
    }                                            \
  }
PEERS(DEFINE)

int main(int argc, char **argv) {
  if (argc != 4 || chdir(argv[2]) != 0) return 1;
  points = input("x.f64");
#define RUN(name, library, value) \
  if (strcmp(argv[1], #name) == 0) report(#library, name##_##library, points.length);
  PEERS(RUN)
  return 0;
}
