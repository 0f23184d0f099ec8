/* The library's name, from which the loader also learns the width of its Integer. */
#include <gsl/gsl_errno.h>

#include "peer.h"

/* By default GSL aborts on an underflow. */
__attribute__((constructor)) static void keep_going(void) { gsl_set_error_handler_off(); }

static void put(char *field, Charlen length, const char *text) {
  memset(field, ' ', length);
  memcpy(field, text, strlen(text) < length ? strlen(text) : length);
}

void a00adf_(char *impl, char *prec, char *pcode, Integer *mkmaj, Integer *mkmin, char *hdware, char *opsys,
             char *fcomp, char *vend, Logical *licval, Charlen impl_length, Charlen prec_length, Charlen pcode_length,
             Charlen hdware_length, Charlen opsys_length, Charlen fcomp_length, Charlen vend_length) {
  put(impl, impl_length, "nag-shim peer library (GSL, LAPACK and MINPACK)");
  put(prec, prec_length, "double");
  put(pcode, pcode_length, "PEER");
  put(hdware, hdware_length, "");
  put(opsys, opsys_length, "");
  put(fcomp, fcomp_length, "");
  put(vend, vend_length, "");
  *mkmaj = 1;
  *mkmin = 0;
  *licval = 1;
}
