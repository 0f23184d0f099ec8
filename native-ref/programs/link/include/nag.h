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

/* As we recall NAG's header, the machine constants are macros without arguments. */
#define X02AJC (x02ajf_())
#define X02AKC (x02akf_())
#define X02ALC (x02alf_())
#define X02AMC (x02amf_())
#define X02BBC (x02bbf_())
#define nag_machine_precision X02AJC
#define nag_machine_real_smallest X02AKC
#define nag_real_smallest_number X02AKC
#define nag_machine_real_largest X02ALC
#define nag_real_largest_number X02ALC
#define nag_machine_real_safe X02AMC
#define nag_real_safe_small_number X02AMC
#define nag_machine_integer_max X02BBC
#define nag_max_integer X02BBC

#endif
