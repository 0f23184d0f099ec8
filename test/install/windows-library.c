/* A DLL with upper-case symbols, as NAG's has. It takes its machine precision from a second DLL. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef RUNTIME
double roundoff(void) { return 0x1p-53; }
#else
double roundoff(void);

double X02AJF(void) { return roundoff(); }
double X02AKF(void) { return *(volatile double *)0; }
int X02BBF(void) { return 0x7fffffff; }

void a00adc(char *impl, char *prec, char *pcode, char *mkmaj, char *mkmin, char *hdware, char *opsys, char *ccomp,
            char *fcomp, char *vend, int *licval) {
  strcpy(impl, "Windows mock"), strcpy(pcode, "XXW6I302EL"), strcpy(mkmaj, "30"), strcpy(mkmin, "2");
  strcpy(vend, "(self-contained)");
}

/* Its messages end in CRLF, since standard output is a text stream. */
void M01CAF(double *rv, int *m1, int *m2, char *order, int *ifail, size_t length) {
  int sign = length != 1 ? 0 : strchr("Aa", *order) ? 1 : strchr("Dd", *order) ? -1 : 0;
  int mode = *ifail;
  *ifail = *m1 < 1 || *m1 > *m2 ? 1 : sign == 0 ? 2 : 0;
  if (*ifail != 0 && mode != 1) {
    printf(" ** ABNORMAL EXIT from NAG Library routine m01caf: IFAIL = %5d\n ** NAG %s failure\n", *ifail, mode ? "soft" : "hard");
    fflush(stdout);
    if (mode == 0) exit(1);
  }
  for (int i = *m1; *ifail == 0 && i < *m2; i++) {
    for (int j = i; j >= *m1 && sign * rv[j - 1] > sign * rv[j]; j--) {
      double held = rv[j];
      rv[j] = rv[j - 1], rv[j - 1] = held;
    }
  }
}

/* The midpoint rule, so that its answers cannot be taken for ours. */
void D01BDF(double (*f)(double *), double *a, double *b, double *epsabs, double *epsrel, double *result, double *abserr) {
  double middle = (*a + *b) / 2;
  *result = (*b - *a) * f(&middle), *abserr = 1;
}
#endif
