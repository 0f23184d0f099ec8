/* The object that `link-flags` puts into a program: the link library, and what only a new build needs. */
#include "library.c"

#include "aliases.c" /* generated */
#include "static.c"
#include "widths.c"
