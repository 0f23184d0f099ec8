/* x04nac to x04ndc: between names and numbers. */
#include <string.h>

#include "cl.h"

typedef struct {
  const char *name;
  int number;
} Entry;

#define MEMBER(name) {#name, name}

static const Entry members[] = {
    MEMBER(Nag_FALSE),          MEMBER(Nag_TRUE),          MEMBER(Nag_RowMajor),      MEMBER(Nag_ColMajor),
    MEMBER(Nag_LowerTail),      MEMBER(Nag_UpperTail),     MEMBER(Nag_TwoTailSignif), MEMBER(Nag_TwoTailConfid),
    MEMBER(Nag_TwoTail),        MEMBER(Nag_Central),       MEMBER(Nag_GeneralMatrix), MEMBER(Nag_LowerMatrix),
    MEMBER(Nag_UpperMatrix),    MEMBER(Nag_DiagonalMatrix), MEMBER(Nag_LowerFactored), MEMBER(Nag_UpperFactored),
    MEMBER(Nag_LeftDerivs),     MEMBER(Nag_RightDerivs),   MEMBER(Nag_NoDerivs),      MEMBER(Nag_LeftDerivs_1),
    MEMBER(Nag_RightDerivs_1),  MEMBER(Nag_LeftDerivs_2),  MEMBER(Nag_RightDerivs_2), MEMBER(Nag_LeftDerivs_3),
    MEMBER(Nag_RightDerivs_3),  {NULL, -1},
};

static const Entry codes[] = {
    /* The numbers that NAG has published. */
    {"NE_NOERROR", 0},
    {"NE_BAD_PARAM", 70},
    {"NE_INCOMPAT_PARAM", 88},
    {"NE_COMPLEX_ZERO", 133},
    {"NE_NOT_MONOTONIC", 245},
    {"NE_TOO_MANY_ITER", 357},
    {"NE_SINGULAR", 366},
    {"NE_INITIALIZATION", 2049},
    /* These differ on purpose from the package's own, as a real library's will. */
    {"NE_ALLOC_FAIL", 7001},
    {"NE_INTERNAL_ERROR", 7002},
    {"NE_NO_LICENCE", 7003},
    {"NE_INT", 7004},
    {"NE_INT_2", 7005},
    {"NE_INT_ARG_LT", 7006},
    {"NE_ARRAY_SIZE", 7007},
    {"NE_CONSTRAINT", 7008},
    {"NW_IVALID", 7009},
    {"NE_NOT_POS_SEM_DEF", 7010},
    {"NE_DIAG_ELEMENTS", 7011},
    {"NE_MAT_NOT_POS_DEF", 7012},
    {"NE_NOT_INCREASING", 7013},
    {"NE_NOT_STRICTLY_INCREASING", 7014},
    {"NE_NOT_NON_DECREASING", 7015},
    {"NE_WEIGHTS_NOT_POSITIVE", 7016},
    {"NE_WEIGHT_ZERO", 7017},
    {"NE_SW_COND_FAIL", 7018},
    {"NE_KNOTS_CONS", 7019},
    {"NE_KNOTS_COINCIDE", 7020},
    {"NE_KNOTS_COORD_CONS", 7021},
    {"NE_KNOTS_DISTINCT_ABSCI_CONS", 7022},
    {"NE_KNOTS_OUTSIDE_DATA_INTVL", 7023},
    {"NE_END_KNOTS_CONS", 7024},
    {"NE_ABSCI_OUTSIDE_KNOT_INTVL", 7025},
    {"NE_SPLINE_RANGE_INVALID", 7026},
    {"NE_POINT_OUTSIDE_RECT", 7027},
    {"NE_PANEL_ORDER", 7028},
    {"NE_DATA_ILL_CONDITIONED", 7029},
    {NULL, -1},
};

/* A list's last entry is the answer for what is not in it. */
static int number_of(const Entry *entry, const char *name) {
  while (entry->name && strcmp(entry->name, name) != 0) entry++;
  return entry->number;
}

static const char *name_of(const Entry *entry, int number) {
  while (entry->name && entry->number != number) entry++;
  return entry->name;
}

int error_number(const char *name) { return number_of(codes, name); }

int x04nac(const char *name) { return number_of(members, name); }

const char *x04nbc(int value) { return name_of(members, value); }

int x04ncc(const char *name) { return error_number(name); }

const char *x04ndc(int code) { return name_of(codes, code); }
