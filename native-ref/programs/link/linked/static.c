/* What a static link must take from its archives, which a weak reference alone does not bring in. */

/*
 * gfortran's run-time library refers to these weakly. Once a program has any of them it calls them all, and a missing
 * one is a jump to address 0 at exit, before the files are flushed.
 */
__attribute__((used)) static void (*const THREAD_FUNCTIONS[])(void) = {
#define KEEP(name) (void (*)(void)) pthread_##name
    KEEP(cond_broadcast), KEEP(cond_destroy),     KEEP(cond_init),        KEEP(cond_signal),   KEEP(cond_wait),
    KEEP(create),         KEEP(equal),            KEEP(getspecific),      KEEP(join),          KEEP(key_create),
    KEEP(key_delete),     KEEP(mutex_destroy),    KEEP(mutex_init),       KEEP(mutex_lock),    KEEP(mutex_trylock),
    KEEP(mutex_unlock),   KEEP(rwlock_destroy),   KEEP(rwlock_init),      KEEP(rwlock_rdlock), KEEP(rwlock_tryrdlock),
    KEEP(rwlock_unlock),  KEEP(rwlock_trywrlock), KEEP(rwlock_wrlock),    KEEP(self),          KEEP(setspecific),
#undef KEEP
};

/*
 * We write to Fortran units through weak references too. These names share archive members with the ones that we call,
 * and as nothing uses them, a C program links without them.
 */
__asm__(".globl _gfortran_fnum_i8, _gfortran_flush_i8, _gfortran_fgetc");
