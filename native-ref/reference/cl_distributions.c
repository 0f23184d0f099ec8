/* The CL routines of chapter g01. */
#include <stdlib.h>

#include "cl.h"

void g01kkc(Nag_Boolean ilog, Integer lx, const double x[], Integer la, const double a[], Integer lb, const double b[],
            double pdf[], Integer ivalid[], NagError *fail) {
  Integer ifail = QUIET;
  g01kkf_(BY_ADDRESS(ilog), &lx, x, &la, a, &lb, b, pdf, ivalid, &ifail);
  conclude(__func__, ifail, fail);
}

static Integer form_number(Nag_MatrixType iuld) {
  switch (iuld) {
    case Nag_LowerMatrix: return 1;
    case Nag_UpperMatrix: return 2;
    case Nag_DiagonalMatrix: return 3;
    case Nag_LowerFactored: return 4;
    case Nag_UpperFactored: return 5;
    default: return 0;
  }
}

void g01lbc(Nag_Boolean ilog, Integer k, Integer n, const double x[], Integer pdx, const double xmu[],
            Nag_MatrixType iuld, const double sig[], Integer pdsig, double pdf[], Integer *rank, NagError *fail) {
  Integer ifail = QUIET;
  g01lbf_(BY_ADDRESS(ilog), &k, &n, x, &pdx, xmu, BY_ADDRESS(form_number(iuld)), sig, &pdsig, pdf, rank, &ifail);
  conclude(__func__, ifail, fail);
}

static char tail_letter(Nag_TailProbability tail) {
  switch (tail) {
    case Nag_LowerTail: return 'L';
    case Nag_UpperTail: return 'U';
    case Nag_TwoTailConfid: return 'C';
    case Nag_TwoTailSignif: return 'S';
    default: return '?';
  }
}

void g01tac(Integer ltail, const Nag_TailProbability tail[], Integer lp, const double p[], Integer lxmu,
            const double xmu[], Integer lxstd, const double xstd[], double x[], Integer ivalid[], NagError *fail) {
  Integer ifail = QUIET;
  Integer count = ltail > 0 && lp > 0 && lxmu > 0 && lxstd > 0 ? ltail : 0;
  char *letters = malloc((size_t)count + 1);
  if (!letters) {
    report_no_memory(__func__, fail);
    return;
  }
  for (Integer i = 0; i < count; i++) letters[i] = tail_letter(tail[i]);
  g01taf_(&ltail, letters, &lp, p, &lxmu, xmu, &lxstd, xstd, x, ivalid, &ifail, 1);
  free(letters);
  conclude(__func__, ifail, fail);
}
