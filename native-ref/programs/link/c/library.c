/*
 * The link library: NAG's symbols, with no mathematics. It sends each call to `nag-shim run` or passes it to the
 * program's own library, and may write it to a trace.
 *
 * It is built twice: as an object that `link-flags` puts into a program, and, with PRELOADED, as a shared library
 * for programs that exist already. All is one translation unit, so that a program sees no name but NAG's.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <fenv.h>
#include <limits.h>
#include <link.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#if !defined(__LP64__) || __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "the link library needs a 64-bit little-endian system"
#endif

/* Weak, so that a program's private routine of the same name wins. Protected, so that a preload does not. */
#ifdef PRELOADED
#define EXPORTED __attribute__((visibility("default")))
#else
#define EXPORTED __attribute__((weak, visibility("protected")))
#endif

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Each part uses only those above it. `protocol.h` and `routines.c` are generated. */
#include "nag_types.h"
#include "protocol.h"
#include "call.h"

static Signature routines[ROUTINE_COUNT];

#include "units.c"
#include "output.c"
#include "host.c"
#include "allocator.c"
#include "support.c"
#include "dummies.c"
#include "measure.c"
#include "fields.c"
#include "store.c"
#include "record.c"
#include "origin.c"
#include "mailbox.h"
#include "channel.c"
#include "pool.c"
#include "callbacks.c"
#include "answer.c"
#include "dispatch.c"
#include "routines.c"
