/* Wraps the peer library, and plants a fault in a returned value, an in-place output and the use of a callback. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stddef.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

double s14abf_(double *x, int *ifail) { return REAL(s14abf_)(x, ifail) * (*x > 100 ? 1 + 1e-9 : 1); }

/* Leaves the last element where it was. */
void m01caf_(double *rv, int *m1, int *m2, char *order, int *ifail, size_t order_length) {
  int last = *m2 > *m1 ? *m2 - 1 : *m2;
  REAL(m01caf_)(rv, m1, &last, order, ifail, order_length);
}

typedef double Integrand(double *x);
static Integrand *integrand;

static double misread(double *x) { return 1.01 * integrand(x); }

void d01ajf_(Integrand *f, double *a, double *b, double *epsabs, double *epsrel, double *result, double *abserr,
             double *w, int *lw, int *iw, int *liw, int *ifail) {
  integrand = f;
  REAL(d01ajf_)(misread, a, b, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail);
}

/* Neither has a result that could be compared. */
double x05baf_(void) { return 0; }
void a00aaf_(void) {}
