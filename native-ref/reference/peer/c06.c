/* Fourier transforms, over GSL's mixed-radix ones. A sequence's elements are `step` apart. */
#include <gsl/gsl_fft_complex.h>
#include <gsl/gsl_fft_halfcomplex.h>

#include "peer.h"

static void transform_pairs(double *z, size_t n, gsl_fft_direction direction) {
  gsl_fft_complex_wavetable *table = gsl_fft_complex_wavetable_alloc(n);
  gsl_fft_complex_workspace *work = gsl_fft_complex_workspace_alloc(n);
  gsl_fft_complex_transform(z, 1, n, table, work, direction);
  for (size_t i = 0; i < 2 * n; i++) z[i] /= sqrt(n);
  gsl_fft_complex_wavetable_free(table);
  gsl_fft_complex_workspace_free(work);
}

static void of_complex(double *x, double *y, size_t step, size_t n) {
  double z[2 * n];
  for (size_t j = 0; j < n; j++) z[2 * j] = x[j * step], z[2 * j + 1] = y[j * step];
  transform_pairs(z, n, gsl_fft_forward);
  for (size_t k = 0; k < n; k++) x[k * step] = z[2 * k], y[k * step] = z[2 * k + 1];
}

static void of_real(double *x, size_t step, size_t n) {
  double z[2 * n];
  for (size_t j = 0; j < n; j++) z[2 * j] = x[j * step], z[2 * j + 1] = 0;
  transform_pairs(z, n, gsl_fft_forward);
  for (size_t k = 0; k < n; k++) x[k * step] = 2 * k <= n ? z[2 * k] : z[2 * (n - k) + 1];
}

/* GSL's radix-2 layout is the packed form, and its unpacking takes any length. */
static void unpack(const double *x, size_t step, size_t n, double *z) {
  double packed[n];
  for (size_t k = 0; k < n; k++) packed[k] = x[k * step];
  gsl_fft_halfcomplex_radix2_unpack(packed, z, 1, n);
}

static void of_hermitian(double *x, size_t step, size_t n) {
  double z[2 * n];
  unpack(x, step, n, z);
  transform_pairs(z, n, gsl_fft_forward);
  for (size_t j = 0; j < n; j++) x[j * step] = z[2 * j];
}

/* Its mark in `trig` is not nag-shim's, so a call that is handed the other side's fails. */
static Integer set_up(const char *init, double *trig, Integer n) {
  if (letter(init) == 'I') for (Integer i = 0; i < 2 * n; i++) trig[i] = -n;
  return trig[0] == -n ? 0 : 5;
}

void c06eaf_(double *x, const Integer *n, Integer *ifail) { of_real(x, 1, *n), *ifail = 0; }
void c06ebf_(double *x, const Integer *n, Integer *ifail) { of_hermitian(x, 1, *n), *ifail = 0; }
void c06ecf_(double *x, double *y, const Integer *n, Integer *ifail) { of_complex(x, y, 1, *n), *ifail = 0; }
void c06faf_(double *x, const Integer *n, double *work, Integer *ifail) { of_real(x, 1, *n), *ifail = 0; }
void c06fbf_(double *x, const Integer *n, double *work, Integer *ifail) { of_hermitian(x, 1, *n), *ifail = 0; }

void c06fcf_(double *x, double *y, const Integer *n, double *work, Integer *ifail) {
  of_complex(x, y, 1, *n);
  *ifail = 0;
}

void c06fpf_(const Integer *m, const Integer *n, double *x, const char *init, double *trig, double *work,
             Integer *ifail, Charlen init_length) {
  for (Integer p = 0; p < *m; p++) of_real(x + p, *m, *n);
  *ifail = set_up(init, trig, *n);
}

void c06fqf_(const Integer *m, const Integer *n, double *x, const char *init, double *trig, double *work,
             Integer *ifail, Charlen init_length) {
  for (Integer p = 0; p < *m; p++) of_hermitian(x + p, *m, *n);
  *ifail = set_up(init, trig, *n);
}

void c06frf_(const Integer *m, const Integer *n, double *x, double *y, const char *init, double *trig, double *work,
             Integer *ifail, Charlen init_length) {
  for (Integer p = 0; p < *m; p++) of_complex(x + p, y + p, *m, *n);
  *ifail = set_up(init, trig, *n);
}

void c06fuf_(const Integer *m, const Integer *n, double *x, double *y, const char *init, double *trigm, double *trign,
             double *work, Integer *ifail, Charlen init_length) {
  for (Integer p = 0; p < *m; p++) of_complex(x + p, y + p, *m, *n);
  for (Integer j = 0; j < *n; j++) of_complex(x + j * *m, y + j * *m, 1, *m);
  *ifail = set_up(init, trigm, *m) | set_up(init, trign, *n);
}

void c06gsf_(const Integer *m, const Integer *n, const double *x, double *u, double *v, Integer *ifail) {
  double z[2 * *n];
  for (Integer p = 0; p < *m; p++) {
    unpack(x + p, *m, *n, z);
    for (Integer k = 0; k < *n; k++) u[k * *m + p] = z[2 * k], v[k * *m + p] = z[2 * k + 1];
  }
  *ifail = 0;
}

/* GSL's own half spectrum omits the first imaginary part, which is 0. */
void c06paf_(const char *direct, double *x, const Integer *n, double *work, Integer *ifail, Charlen direct_length) {
  double z[2 * *n];
  if (letter(direct) == 'F') {
    gsl_fft_real_unpack(x, z, 1, *n);
    transform_pairs(z, *n, gsl_fft_forward);
    memcpy(x, z, (*n / 2 + 1) * 2 * sizeof(double));
  } else {
    x[1] = x[0];
    gsl_fft_halfcomplex_unpack(x + 1, z, 1, *n);
    transform_pairs(z, *n, gsl_fft_backward);
    for (Integer j = 0; j < *n; j++) x[j] = z[2 * j];
  }
  *ifail = 0;
}

void c06pcf_(const char *direct, double *x, const Integer *n, double *work, Integer *ifail, Charlen direct_length) {
  transform_pairs(x, *n, letter(direct) == 'F' ? gsl_fft_forward : gsl_fft_backward);
  *ifail = 0;
}
