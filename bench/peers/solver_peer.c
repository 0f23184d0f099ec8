/* GSL's quadrature and ODE drivers, and MINPACK, on the problems of ../workloads/solvers.ts. */
#include "peer.h"
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_odeiv2.h>
#include <minpack.h>

static Array parameters;
static double parameter, tolerance;
static long calls;
static const gsl_odeiv2_step_type *stepper;

/* Times a method, under a label that says how often it calls back in one problem. */
static void report_with_calls(const char *name, void (*method)(void), size_t width) {
  answer = new_array(width * parameters.length);
  calls = 0;
  method();
  char label[48];
  snprintf(label, sizeof label, "%s(%.0f-calls)", name, (double)calls / parameters.length);
  report(label, method, answer.length);
}

static double integrand(double x, void *unused) { return calls++, log(parameter * x) / sqrt(x); }

static void integrals(void) {
  gsl_integration_workspace *work = gsl_integration_workspace_alloc(200);
  gsl_function f = {integrand};
  for (size_t i = 0; i < parameters.length; i++) {
    double error;
    parameter = parameters.at[i];
    gsl_integration_qags(&f, 0, 1, 0, 1e-10, 200, work, answer.at + i, &error);
  }
  gsl_integration_workspace_free(work);
}

static int gravity(double t, const double y[], double f[], void *unused) {
  double square = y[0] * y[0] + y[1] * y[1], pull = -1 / (square * sqrt(square));
  f[0] = y[2], f[1] = y[3], f[2] = pull * y[0], f[3] = pull * y[1];
  return calls++, GSL_SUCCESS;
}

static int rates(double t, const double y[], double f[], void *unused) {
  f[0] = 1e4 * y[1] * y[2] - parameter * y[0], f[2] = 3e7 * y[1] * y[1], f[1] = -f[0] - f[2];
  return calls++, GSL_SUCCESS;
}

static int rates_jacobian(double t, const double y[], double *rows, double by_t[], void *unused) {
  rows[0] = -parameter, rows[1] = 1e4 * y[2], rows[2] = 1e4 * y[1];
  rows[6] = rows[8] = 0, rows[7] = 6e7 * y[1];
  for (int j = 0; j < 3; j++) rows[3 + j] = -rows[j] - rows[6 + j], by_t[j] = 0;
  return GSL_SUCCESS;
}

static void integrate(gsl_odeiv2_system system, double end, double first_step, void (*start)(double *y)) {
  gsl_odeiv2_driver *driver = gsl_odeiv2_driver_alloc_y_new(&system, stepper, first_step, tolerance, tolerance);
  for (size_t i = 0; i < parameters.length; i++) {
    double t = 0, *y = answer.at + system.dimension * i;
    parameter = parameters.at[i];
    start(y);
    gsl_odeiv2_driver_reset_hstart(driver, first_step);
    gsl_odeiv2_driver_apply(driver, &t, end, y);
  }
  gsl_odeiv2_driver_free(driver);
}

static void pericentre(double *y) { y[0] = 1 - parameter, y[1] = y[2] = 0, y[3] = sqrt((1 + parameter) / y[0]); }
static void unmixed(double *y) { y[0] = 1, y[1] = y[2] = 0; }
static void orbits(void) { integrate((gsl_odeiv2_system){gravity, NULL, 4}, 20, 1e-2, pericentre); }
static void kinetics(void) { integrate((gsl_odeiv2_system){rates, rates_jacobian, 3}, 1e4, 1e-5, unmixed); }

static double total_error(Array values, Array truth) {
  double sum = 0;
  for (size_t i = 0; i < truth.length; i++) sum += fabs(values.at[i] - truth.at[i]);
  return sum;
}

/* Runs each stepper at the loosest tolerance that makes it as accurate as we were. The first one gives the truth. */
static void at_equal_error(void (*method)(void), size_t width, const gsl_odeiv2_step_type *const *steppers) {
  Array truth = answer = new_array(width * parameters.length);
  stepper = steppers[0], tolerance = 1e-14;
  method();
  double ours = total_error(input("ours.answer"), truth);
  for (; (stepper = *steppers); steppers++) {
    answer = new_array(truth.length);
    tolerance = 1e-5;
    do tolerance /= 1.5, method();
    while (!(total_error(answer, truth) <= ours) && tolerance > 1e-14);
    report_with_calls(stepper->name, method, width);
  }
}

static void broyden(int *n, double *x, double *f, int *flag) {
  calls++;
  for (int i = 0; i < *n; i++) f[i] = (3 - parameter * x[i]) * x[i] + 1 - (i ? x[i - 1] : 0) - (i < *n - 1 ? 2 * x[i + 1] : 0);
}

static void equations(void) {
  enum { N = 200, WORK = N * (3 * N + 13) / 2 };
  static double f[N], work[WORK];
  for (size_t i = 0; i < parameters.length; i++) {
    double *x = answer.at + N * i;
    parameter = parameters.at[i];
    for (int j = 0; j < N; j++) x[j] = -1;
    hybrd1_(broyden, &(int){N}, x, f, &(double){1e-8}, &(int){0}, work, &(int){WORK});
  }
}

int main(int argc, char **argv) {
  if (argc != 3 || chdir(argv[1]) != 0) return 1;
  const gsl_odeiv2_step_type *non_stiff[] = {gsl_odeiv2_step_rk8pd, gsl_odeiv2_step_rkf45, gsl_odeiv2_step_msadams, NULL};
  const gsl_odeiv2_step_type *stiff[] = {gsl_odeiv2_step_bsimp, gsl_odeiv2_step_msbdf, NULL};
  parameters = input("parameters.f64");
  if (strcmp(argv[2], "integral") == 0) report_with_calls("GSL", integrals, 1);
  else if (strcmp(argv[2], "orbit") == 0) at_equal_error(orbits, 4, non_stiff);
  else if (strcmp(argv[2], "kinetics") == 0) at_equal_error(kinetics, 3, stiff);
  else report_with_calls("MINPACK", equations, 200);
  return 0;
}
