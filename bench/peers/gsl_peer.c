/* GSL as a peer: gsl_peer FOLDER PROBLEM. See ../exchange.ts. */
#include <gsl/gsl_bspline.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>

#include "peer.h"

static Array x, shape, scale, knots, coefficients;

static void densities(void) {
  size_t stride = shape.length > 1;
  for (size_t i = 0; i < x.length; i++) {
    answer.at[i] = gsl_ran_gamma_pdf(x.at[i], shape.at[i * stride], scale.at[i * stride]);
  }
}

static void quantiles(void) {
  for (size_t i = 0; i < x.length; i++) answer.at[i] = gsl_cdf_ugaussian_Pinv(x.at[i]);
}

static double (*of_chi_squared)(double, double);

static void chi_squared(void) {
  for (size_t i = 0; i < x.length; i++) answer.at[i] = of_chi_squared(x.at[i], shape.at[shape.length > 1 ? i : 0]);
}

static void derivatives(void) {
  gsl_vector_view breakpoints = gsl_vector_view_array(knots.at + 3, knots.length - 6);
  gsl_bspline_workspace *spline = gsl_bspline_alloc(4, knots.length - 6);
  gsl_matrix *basis = gsl_matrix_alloc(4, 4);
  gsl_bspline_knots(&breakpoints.vector, spline);
  for (size_t i = 0; i < x.length; i++) {
    size_t first, last;
    gsl_bspline_deriv_eval_nonzero(x.at[i], 3, basis, &first, &last, spline);
    for (size_t order = 0; order < 4; order++) {
      double sum = 0;
      for (size_t j = 0; j < 4; j++) sum += coefficients.at[first + j] * basis->data[4 * j + order];
      answer.at[4 * i + order] = sum;
    }
  }
  gsl_matrix_free(basis);
  gsl_bspline_free(spline);
}

int main(int argc, char **argv) {
  if (argc != 3 || chdir(argv[1]) != 0) return 1;
  if (strcmp(argv[2], "gamma") == 0) {
    x = input("x.f64"), shape = input("shape.f64"), scale = input("scale.f64");
    report("GSL", densities, x.length);
  } else if (strcmp(argv[2], "quantile") == 0) {
    x = input("p.f64");
    report("GSL", quantiles, x.length);
  } else if (strstr(argv[2], "chi_squared")) {
    x = input("x.f64"), shape = input("df.f64");
    of_chi_squared = strstr(argv[2], "quantile") ? gsl_cdf_chisq_Pinv : gsl_cdf_chisq_P;
    report("GSL", chi_squared, x.length);
  } else {
    x = input("x.f64"), knots = input("knots.f64"), coefficients = input("c.f64");
    report("GSL", derivatives, 4 * x.length);
  }
  return 0;
}
