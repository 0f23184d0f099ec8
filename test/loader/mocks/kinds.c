/* Routines that show what they were given, one for each kind of argument. test/loader/kinds.ts describes them. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if BITS == 64
typedef int64_t Integer;
#else
typedef int32_t Integer;
#endif

typedef struct {
  int code, print;
  char message[512];
} NagError;

static void set(NagError *fail, int code, const char *message) {
  fail->code = code;
  strcpy(fail->message, message);
}

static Integer freed;
void nag_shim_free(void *memory) { free(memory), freed++; }
Integer freedf_(void) { return freed; }

double rootf_(char *sign, double *x, Integer *ifail, size_t length) {
  *ifail = *x > 0 ? 0 : 1;
  return *ifail ? -7 : *sign + *x + 1000.0 * length;
}

double rootc(int sign, double x, NagError *fail) {
  set(fail, x > 0 ? 0 : 55, x > 0 ? "" : "NE_REAL_ARG_LE:\n  No.");
  return sign + x;
}

static char said[256];
const char *saidc(void) { return said; }

void textf_(char *title, Integer *n, char *labels, char *flag, Integer *ifail, size_t lt, size_t ll, size_t lf) {
  sprintf(said, "%.*s|%.*s|%.*s", (int)lt, title, (int)(*n * ll), labels, (int)lf, flag);
  *ifail = 0;
}

void textc(const char *title, Integer n, const char **labels, char flag, NagError *fail) {
  sprintf(said, "%s|%s|%c", title ? title : "(null)", labels ? labels[n - 1] : "(null)", flag);
}

/* True is -1 here, as with Intel's compiler. */
void logicf_(Integer *p, Integer *q, Integer *both) { *both = *p && *q ? -1 : 0, *q = !*q; }
void logicc(int p, int *q, int *both) { *both = p && *q, *q = !*q; }

void conjf_(Integer *n, double *z) {
  for (Integer i = 0; i < *n; i++) z[2 * i + 1] *= -1;
}

void ranksc(size_t n, size_t *ranks, double *spare, Integer *given) {
  for (size_t i = 0; i < n; i++) ranks[i] = n - 1 - ranks[i];
  *given = spare != NULL;
}

void totalf_(Integer *m, Integer *counts, double *x, double *total) {
  *total = x[counts[0] + counts[*m - 1] - 1];
}

/* Doubles the lower triangle, and scribbles on the upper one; with n = 3, on the padding too. */
void lowerf_(Integer *n, double *a, Integer *lda, Integer *info) {
  if (*n < 0 || *lda < *n) exit(0);
  for (Integer j = 0; j < *n; j++)
    for (Integer i = 0; i < *n; i++) a[i + j * *lda] = i >= j ? 2 * a[i + j * *lda] : 99;
  if (*n == 3) a[3] = 0;
  *info = *n > 0 && a[0] == 0 ? *n : 0;
}

/* Counts its calls in the last element of its state. */
void countf_(double *state, Integer *length, Integer *calls) { *calls = ++state[*length - 1]; }

void twicef_(Integer *n, double *x, double *first, double *second, Integer *same) {
  *same = (first == second) + 2 * (x == first);
  first[0] = x[0] + 1;
  second[*n - 1] = first[0] + 1;
}

typedef struct {
  Integer num_subint, fun_count;
  double *arrays[4];
} Progress;

/* A limit of 1 warns, and one of 0 fails and leaves a dangling pointer. */
void piecesc(Integer limit, Progress *qp, NagError *fail) {
  if (limit < 2) set(fail, 56, limit ? "NE_QUAD_MAX_SUBDIV:\n  Few." : "NE_INT_ARG_LT:\n  None.");
  qp->num_subint = limit, qp->fun_count = 21;
  for (int k = 0; k < 4; k++) {
    qp->arrays[k] = limit ? malloc(limit * sizeof(double)) : (double *)8;
    for (Integer i = 0; i < limit; i++) qp->arrays[k][i] = 10 * k + i;
  }
}

typedef struct {
  Integer n;
  double *lamda, *c;
} Spline;

/* Each call adds a knot. It keeps its count at a place in Nag_Comm that only it knows. */
void warmc(int start, Integer nest, char *comm, Spline *spline, NagError *fail) {
  if (comm[200]++ == 0) spline->n = 0, spline->lamda = malloc(8), spline->c = malloc(8);
  spline->lamda[spline->n] = spline->c[spline->n] = comm[200];
  spline->n++;
}

void nonef_(double *xsol, double *y) {}
void rulea_(void) { said[0] = 'a'; }
void ruleb_(void) { said[0] = 'b'; }
Integer whichf_(void (*rule)(void)) { return rule == rulea_ ? 1 : rule == ruleb_ ? 2 : 0; }

double sumf_(double (*f)(double *, Integer *, double *), Integer *n, Integer *iuser, double *ruser) {
  double sum = 0;
  for (double x = 1; x <= *n; x++) sum += f(&x, iuser, ruser);
  return sum;
}

double sumc(double (*f)(double, char *), Integer n, char *comm) {
  double sum = 0;
  for (comm[40] = 1; n > 0; n--) sum += f(n, comm);
  return sum;
}

/* Euler steps of length 1, for as long as the callbacks allow. */
void stepf_(Integer *n, double *y, void (*fcn)(double *, double *, Integer *), void (*output)(double *, double *),
            Integer *ifail) {
  double f[8], xsol = 0;
  Integer iflag = 1;
  while (iflag > 0) {
    fcn(y, f, &iflag);
    for (Integer i = 0; i < *n; i++) y[i] += f[i];
    if (output != nonef_) do output(&xsol, y); while (xsol < y[0]);
  }
  *ifail = iflag < 0 ? -iflag : 0;
}

void stepc(Integer n, double *y, void (*fcn)(Integer, double *, double *, Integer *), void *output, NagError *fail) {
  Integer iflag = output == NULL ? 5 : 6;
  fcn(n, y, y, &iflag);
}
