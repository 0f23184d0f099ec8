/* Wraps the reference library, and plants the fault that the environment variable FAULT names. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))
#define MARKUP "<script>alert(1)</script>\"'&\033[2J\033]0;title\a"

static int planted(const char *fault) {
  const char *wanted = getenv("FAULT");
  return wanted && strcmp(wanted, fault) == 0;
}

/* A bias of 1e-8, or errors of a few units in the last place, as a sound library has. */
static void disturb(double *values, int count) {
  for (int i = 0; i < count; i++) {
    if (planted("bias")) values[i] *= 1 + 1e-8;
    if (planted("allowed")) values[i] *= 1 + (i % 2 ? 2e-15 : -2e-15);
  }
}

static void hang(void) {
  const char *path = getenv("PID_FILE");
  FILE *file = path ? fopen(path, "a") : NULL;
  if (file) fprintf(file, "%d\n", getpid()), fclose(file);
  for (;;) pause();
}

void a00adc(char *impl, char *prec, char *pcode, char *mkmaj, char *mkmin, char *hdware, char *opsys, char *ccomp,
            char *fcomp, char *vend, int *licval) {
  strcpy(impl, planted("markup") ? MARKUP : "Planted library");
  *licval = 1;
}

void g01kkf_(int *ilog, int *lx, double *x, int *la, double *a, int *lb, double *b, double *pdf, int *ivalid, int *ifail) {
  if (planted("always stops")) exit(0);
  if (planted("always hangs")) hang();
  if (planted("chatter")) for (int i = 0; i < 5000; i++) printf("{\"kind\":\"outcome\"}\n"), fputs("\377\n", stderr);
  REAL(g01kkf_)(ilog, lx, x, la, a, lb, b, pdf, ivalid, ifail);
  if (planted("wrong code") && *ifail == 4) *ifail = 5;
  if (planted("no code") && *ifail == 1) *ifail = 0;
  if (*ifail > 1) return;
  int count = fmax(*lx, fmax(*la, *lb));
  disturb(pdf, count);
  for (int i = 0; i < count; i++) {
    double point = x[i % *lx];
    int rare = point > 10 && point < 20;
    if (planted("nan") && rare) pdf[i] = NAN;
    if (planted("stop") && rare) puts("giving up"), exit(0);
    if (planted("markup") && rare) puts(MARKUP), exit(3);
    if (planted("crash") && rare) raise(SIGSEGV);
    if (planted("hang") && rare) hang();
    if (planted("allowed") && ivalid[i] != 0) pdf[i] = 0;
    if (planted("allowed") && point == 0 && a[i % *la] < 1) pdf[i] = 1e300;
    if (planted("allowed") && isnan(point)) abort();
  }
  if (planted("overrun")) pdf[count] = 0;
  if (planted("underrun")) ivalid[-1] = 0;
  if (planted("changed input")) b[*lb - 1] *= 2;
}

void g01lbf_(int *ilog, int *k, int *n, double *x, int *ldx, double *xmu, int *iuld, double *sig, int *ldsig,
             double *pdf, int *rank, int *ifail) {
  REAL(g01lbf_)(ilog, k, n, x, ldx, xmu, iuld, sig, ldsig, pdf, rank, ifail);
  if (*ifail != 0) return;
  disturb(pdf, *k);
  if (planted("wrong rank")) *rank = *n;
  if (planted("padding") && *k > 0 && *ldx > *n) x[*n] = 0;
}

void e02baf_(int *m, int *ncap7, double *x, double *y, double *w, double *lamda, double *work1, double *work2,
             double *c, double *ss, int *ifail) {
  REAL(e02baf_)(m, ncap7, x, y, w, lamda, work1, work2, c, ss, ifail);
  if (*ifail == 0) disturb(c, *ncap7 - 4);
  if (!planted("allowed")) return;
  if (*ifail != 0) {
    *ss = -1;
    return;
  }
  for (int i = 0; i < *m; i++) work1[i] = NAN;
  for (int i = *ncap7 - 4; i < *ncap7; i++) c[i] = 0;
}

void e02daf_(int *m, int *px, int *py, double *x, double *y, double *f, double *w, double *lamda, double *mu,
             int *point, int *npoint, double *dl, double *c, int *nc, double *ws, int *nws, double *eps,
             double *sigma, int *rank, int *ifail) {
  REAL(e02daf_)(m, px, py, x, y, f, w, lamda, mu, point, npoint, dl, c, nc, ws, nws, eps, sigma, rank, ifail);
  if (*ifail != 0) return;
  disturb(c, *nc);
  if (planted("wrong rank")) *rank = *nc;
}

typedef void Monitor(int *n, double *x, int *niter, int *k, double *el1n);
static Monitor *callers_monitor;

static void count_otherwise(int *n, double *x, int *niter, int *k, double *el1n) {
  callers_monitor(n, x, &(int){3 * *niter + 1}, k, el1n);
}

void e02gbf_(int *m, int *n, int *mpl, double *e, int *lde, double *f, double *x, int *mxs, Monitor *monit,
             int *iprint, int *k, double *el1n, int *indx, double *w, int *iw, int *ifail) {
  if (planted("no size check") && *lde < *n) raise(SIGSEGV);
  /* Solving without the last equation, or without the constraints, gives an answer that is consistent in itself. */
  int suboptimal = planted("suboptimal") && *m == *mpl && *m > *n;
  int rows = suboptimal ? *m - 1 : planted("infeasible") && *mpl > *m ? *m : *mpl;
  callers_monitor = monit;
  REAL(e02gbf_)(suboptimal ? &rows : m, n, &rows, e, lde, f, x, mxs, planted("allowed") ? count_otherwise : monit,
                planted("no monit") ? &(int){-1} : iprint, k, el1n, indx, w, iw, ifail);
  if (planted("allowed") && *ifail == 4) *ifail = 7;
  if (*ifail != 0) return;
  for (int i = rows; i < *mpl; i++) indx[i] = i + 1;
  if (suboptimal) {
    double residual = f[rows];
    for (int j = 0; j < *n; j++) residual -= e[rows * *lde + j] * x[j];
    *el1n += fabs(residual);
  }
  disturb(el1n, 1);
  if (planted("allowed")) disturb(e, *n);
  if (planted("padding") && *lde > *n) e[*n] = 0;
}

/* The first members of NagError. */
typedef struct {
  int code, print;
  char message[512];
} Fail;

void g01tac(int ltail, int *tail, int lp, double *p, int lxmu, double *xmu, int lxstd, double *xstd, double *x,
            int *ivalid, Fail *fail) {
  REAL(g01tac)(ltail, tail, lp, p, lxmu, xmu, lxstd, xstd, x, ivalid, fail);
  if (!fail) return;
  if (fail->code == 0) disturb(x, fmax(fmax(ltail, lp), fmax(lxmu, lxstd)));
  if (fail->code != 0 && planted("allowed")) strcpy(fail->message, "Other words");
  if (fail->code != 0 && planted("markup")) fail->code = 70, strcpy(fail->message, MARKUP);
}
