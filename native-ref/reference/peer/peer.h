/*
 * NAG's FL ABI over GSL, LAPACK and MINPACK. The declarations are written by hand, so that a mistake in a description
 * shows. No routine checks its arguments. Helper functions are static; LAPACK's and MINPACK's integers are int.
 */
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#if INTEGER_BITS == 64
typedef int64_t Integer;
#else
typedef int32_t Integer;
#endif
typedef Integer Logical;

/* The hidden length of a character argument. All come at the end of the list, in order. */
typedef size_t Charlen;

/* An option's letter, as a capital. */
static inline char letter(const char *option) { return (char)(*option & ~0x20); }
