/* Keeps the library's arithmetic on NaN and infinity from reaching a caller that traps, or that reads the flags. */
#include <fenv.h>
#include <stdint.h>

_Static_assert(sizeof(fenv_t) <= 8 * sizeof(int64_t), "reporting.f90 keeps the environment in 8 words");

void hold_traps(fenv_t *environment) { feholdexcept(environment); }

void release_traps(const fenv_t *environment) { fesetenv(environment); }
