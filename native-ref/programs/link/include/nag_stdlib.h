/* nag-shim's allocation macros. Not NAG's header. */
#ifndef NAG_STDLIB_H
#define NAG_STDLIB_H

#include <stdlib.h>

#include "nag_types.h"

/* A count that is negative, or whose size overflows, gives null. */
static __inline__ void *nag_shim_resize(void *block, size_t count, size_t size) {
  if (count > ((size_t)-1 >> 1) / size) return NULL;
  return realloc(block, count == 0 ? 1 : count * size);
}

#define NAG_ALLOC(count, type) ((type *)nag_shim_resize(NULL, (size_t)(count), sizeof(type)))
#define NAG_REALLOC(block, count, type) ((type *)nag_shim_resize((block), (size_t)(count), sizeof(type)))
#define NAG_FREE(block) (free((void *)(block)), (void)((block) = NULL))

#endif
