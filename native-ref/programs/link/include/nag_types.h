/* nag-shim's declarations of NAG's types and macros. Not NAG's header. */
#ifndef NAG_TYPES_H
#define NAG_TYPES_H
#pragma GCC system_header

#include <stddef.h>

#include "nag_shim_constants.h"

#define NAG_CALL
#define NAG_ERROR_BUF_LEN 512

typedef void *Pointer;
typedef Integer Nag_FileID;

/* Fortran's LOGICAL, which is as wide as its INTEGER. */
typedef Integer Logical;

typedef struct {
  double re, im;
} Complex;

/* The hidden length that follows the other arguments for each Fortran character argument. */
typedef size_t Charlen;

typedef struct {
  int code;
  Nag_Boolean print;
  char message[NAG_ERROR_BUF_LEN];
#if defined(__cplusplus) || __STDC_VERSION__ > 201710L
  void (*handler)(const char *message, int code, const char *name);
#else
  void (*handler)(); /* The same arguments, with or without `const`. */
#endif
  Integer errnum;
  Integer iflag;
  Integer ival;
} NagError;

typedef struct {
  Integer n;
  double *lamda;
  double *c;
  Integer init1;
  Integer init2;
} Nag_Spline;

typedef struct {
  Integer nx;
  double *lamda;
  Integer ny;
  double *mu;
  double *c;
  Integer init1;
  Integer init2;
} Nag_2dSpline;

typedef struct {
  Integer num_subint;
  Integer fun_count;
  double *sub_int_beg_pts;
  double *sub_int_end_pts;
  double *sub_int_result;
  double *sub_int_error;
} Nag_QuadProgress;

typedef struct {
  Pointer p;
} Nag_User;

/* NAG's layout is unknown, so this one is ours. */
typedef struct {
  double *user;
  Integer *iuser;
  Pointer p;
  Nag_Boolean first;
  Integer nf;
  Integer flag;
  double *nag_w;
  Integer *nag_iw;
  Nag_Boolean last;
} Nag_Comm;

/* What `link-flags SOURCE...` adds for the routines that nag-shim lacks. */
#ifdef __has_include
#if __has_include(<nag_shim_lacking.h>)
#include <nag_shim_lacking.h>
#endif
#endif

#endif
