/* The CL routines of chapters a00 and x06. */
#include <stdio.h>
#include <string.h>

#include "cl.h"

Nag_Boolean a00acc(void) { return Nag_TRUE; }

void a00adc(char *impl, char *prec, char *pcode, char *mkmaj, char *mkmin, char *hdware, char *opsys, char *ccomp,
            char *fcomp, char *vend, Nag_Boolean *licval) {
  sprintf(impl, "nag-shim reference library (%d-bit integers)", INTEGER_BITS);
  strcpy(prec, "double");
  strcpy(pcode, "REFERENCE");
  strcpy(mkmaj, "1");
  strcpy(mkmin, "0");
  strcpy(ccomp, "cc");
  strcpy(fcomp, "gfortran");
  *hdware = *opsys = *vend = '\0';
  *licval = Nag_TRUE;
}

void x06aac(Integer num, NagError *fail) {
  Integer ifail = QUIET;
  x06aaf_(&num, &ifail);
  conclude(__func__, ifail, fail);
}

Integer x06acc(void) { return x06acf_(); }
