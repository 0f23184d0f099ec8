/* Libraries with one quirk each. A macro picks the quirk, and BITS the Integer width. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#if BITS == 64
typedef int64_t Integer;
#else
typedef int32_t Integer;
#endif

typedef struct {
  int code, print;
  char message[512];
} NagError;

typedef struct {
  Integer n;
  double *lamda, *c;
} Spline;

static void set(NagError *fail, int code, const char *message) {
  fail->code = code;
  strcpy(fail->message, message);
}

#ifdef ONE_FL /* Its value is the symbol. */
void ONE_FL(Integer *ncap7, double *lamda, double *c, double *dint, Integer *ifail) {
#ifdef UNLICENSED
  *ifail = -399;
#else
  *ifail = *ncap7 < 8;
  if (*ifail == 0) *dint = c[0] + c[*ncap7 - 1];
#endif
}
#endif

#ifdef ONE_CL /* With no x04ndc. lamda[0] picks the outcome. */
void e02bdc(Spline *spline, double *integral, NagError *fail) {
#ifdef UNLICENSED
  set(fail, 9, "NE_NO_LICENCE:\n  No key.");
#else
  if (spline->n < 8) set(fail, 11, "NE_INT_ARG_LT:\n  Too few.");
  else if (spline->lamda[0] == 1) set(fail, 12, "NE_NEWFANGLED:\n  Unheard of.");
  else if (spline->lamda[0] == 2) set(fail, 70, "NE_NEWFANGLED:\n  Its number is taken.");
  else set(fail, 0, "");
#endif
}
#endif

#ifdef LICENCE_QUERY /* Its value is the answer. */
int a00acf_(void) { return LICENCE_QUERY; }
#endif

#define TITLE "Linux, 64-bit,  Some Compiler"

#ifdef FL_DETAILS
static void pad(char *text, const char *value, size_t length) { memcpy(memset(text, ' ', length), value, strlen(value)); }

void a00adf_(char *impl, char *prec, char *pcode, Integer *mkmaj, Integer *mkmin, char *hdware, char *opsys,
             char *fcomp, char *vend, int *licval, size_t l1, size_t l2, size_t l3, size_t l4, size_t l5, size_t l6,
             size_t l7) {
  pad(impl, TITLE, l1), pad(pcode, "XXL6I302BL", l3), pad(fcomp, "fc", l6), pad(vend, "(self-contained)", l7);
  *mkmaj = 30, *mkmin = 2;
}
#endif

#ifdef CL_DETAILS
void a00adc(char *impl, char *prec, char *pcode, char *mkmaj, char *mkmin, char *hdware, char *opsys, char *ccomp,
            char *fcomp, char *vend, int *licval) {
  strcpy(impl, TITLE), strcpy(pcode, "XXL6I302BL"), strcpy(mkmaj, "30"), strcpy(mkmin, "2");
  strcpy(fcomp, "fc"), strcpy(vend, "(self-contained)");
}
#endif

#ifdef NO_INTEGERS
double x02ajf_(void) { return 0.5; }
#endif

#ifdef BAD_INQUIRIES /* Its value is what the first inquiries do. */
void a00adc(void) { BAD_INQUIRIES; }
void x04aaf_(void) { BAD_INQUIRIES; }
#endif

#ifdef STOPS
Integer x02bhf_(void) { _exit(0); }
#endif

#ifdef DIES_ON_LOAD
__attribute__((constructor)) static void die(void) { abort(); }
#endif

#ifdef NEEDS_SYMBOL
double helper(void);
double x02ajf_(void) { return helper(); }
#endif

#ifdef OTHER_NUMBERS
int x04nac(const char *name) { return !strcmp(name, "Nag_LowerTail") ? 1330 : !strcmp(name, "Nag_UpperTail") ? 5 : -1; }
const char *x04nbc(int value) { return value == 1330 ? "Nag_LowerTail" : value == 5 ? "Nag_UpperTail" : NULL; }
const char *x04ndc(int code) { return code == 70 ? "NW_IVALID" : NULL; }
int x04ncc(const char *name) { return strcmp(name, "NW_IVALID") ? -1 : 70; }

/* Echoes the tails. Its message does not name the code. */
void g01tac(Integer ltail, int *tail, Integer lp, double *p, Integer lxmu, double *xmu, Integer lxstd, double *xstd,
            double *x, Integer *ivalid, NagError *fail) {
  for (Integer i = 0; i < ltail; i++) x[i] = tail[i];
  set(fail, ltail > 0 ? 70 : 3, "See ivalid.");
}
#endif

#ifdef WRITES
/* x[0] picks a fault. */
void g01kkf_(Integer *ilog, Integer *lx, double *x, Integer *la, double *a, Integer *lb, double *b, double *pdf,
             Integer *ivalid, Integer *ifail) {
  pdf[0] = 42;
  *ifail = *lx < 1 ? 3 : 0;
  switch ((int)x[0]) {
    case 1: pdf[*lx] = 0; break;
    case 2: ivalid[-1] = 0; break;
    case 3: a[1] = -a[1]; break;
    case 4: *la = 0; break;
    case 5: ifail[1] = 0; break;
    case 6: b[*lb + 2] *= *lb; break;
    case 7: ivalid[0] = (Integer)0x100000001; break;
  }
}

/* Uses every element that NAG declares. */
void e02baf_(Integer *m, Integer *ncap7, double *x, double *y, double *w, double *lamda, double *work1, double *work2,
             double *c, double *ss, Integer *ifail) {
  for (Integer i = 0; i < *m; i++) work1[i] = 1;
  for (Integer i = 0; i < 4 * *ncap7; i++) work2[i] = 2;
  for (Integer i = 0; i < *ncap7; i++) c[i] = 3;
  *ifail = 0;
}

void g01taf_(Integer *ltail, char *tail, Integer *lp, double *p, Integer *lxmu, double *xmu, Integer *lxstd,
             double *xstd, double *x, Integer *ivalid, Integer *ifail, size_t length) {
  for (Integer i = 0; i < *ltail; i++) x[i] = tail[i], ivalid[i] = length;
  *ifail = 0;
}

/* x picks a fault. */
void e02bbc(double x, double *s, Spline *spline, NagError *fail) {
  if (x == 1) spline->n = 0;
  if (x == 2) spline->c[spline->n] = 0;
  if (x == 3) ((char *)fail)[1024] = 0;
  if (x == 4) ((char *)spline)[-1] = 0;
  if (x == 5) s[1] = 0;
}

void e01bac(Integer m, double *x, double *y, Spline *spline, NagError *fail) {}

/* Allocates c for itself, and counts what comes back. */
static Integer freed;
void nag_shim_free(void *memory) { free(memory), freed++; }
Integer x06acc(void) { return freed; }
void e02dac(Integer m, double *x, double *y, double *f, double *w, Integer *point, double *dl, double eps,
            double *sigma, Integer *rank, double **spline, NagError *fail) {
  spline[4] = calloc(16, sizeof(double));
  spline[4][15] = 7;
}
#endif
