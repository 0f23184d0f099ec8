/* nag-shim's declarations of the NAG routines that it covers. Not NAG's header. */
#ifndef NAG_H
#define NAG_H

#include <stdio.h>
#include <string.h>

#include "nag_stdlib.h"
#include "nag_types.h"

#include "nag_shim_cl.h"

/* Callers of the FL routines often bring their own prototypes. Where C allows it, declare what fits any of them. */
#if defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ > 201710L)
#include "nag_shim_fl.h"
#else
#include "nag_shim_fl_names.h"
#endif

#define NAGERR_DEFAULT ((NagError *)0)
#define NAGCOMM_NULL ((Nag_Comm *)0)
#define NAGUSER_DEFAULT ((Nag_User *)0)
#define NULLFN 0
#define NULLDFN 0
#define INIT_FAIL(fail) ((void)memset(&(fail), 0, sizeof(NagError)))
#define SET_FAIL(fail) (INIT_FAIL(fail), (void)((fail).print = Nag_TRUE))

#ifndef MAX
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#endif
#ifndef MIN
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#endif
#ifndef ABS
#define ABS(a) ((a) < 0 ? -(a) : (a))
#endif
#ifndef FABS
#define FABS(a) ABS(a)
#endif
#ifndef SIGN
#define SIGN(a, b) ((b) < 0 ? -ABS(a) : ABS(a))
#endif

#endif
