/* Finds the file behind a unit of a gfortran program, without waiting for the unit's lock. */

/* Null unless the program uses gfortran's run-time library. */
extern int _gfortran_fnum_i4(int *unit) __attribute__((weak));
extern void _gfortran_flush_i4(int *unit) __attribute__((weak));
extern int _gfortran_fputc(const int *unit, char *letter, size_t length) __attribute__((weak));

/* Shared with a thread that may outlive the question; the last of the two to let go frees it. */
typedef struct {
  int unit, descriptor;
  atomic_int thread, holders;
} Probe;

enum { PAUSE_NS = 100000, MOST_PAUSES = 10000, ASLEEP_FOR_BUSY = 5, PAUSES_AT_EXIT = 1000 };

static atomic_int running_probes;

static void pause_briefly(void) { nanosleep(&(struct timespec){.tv_nsec = PAUSE_NS}, NULL); }

/* gfortran frees its units at exit, so a probe that has just been woken must finish first. */
static void await_probes(void) {
  for (int pauses = 0; running_probes > 0 && pauses < PAUSES_AT_EXIT; pauses++) pause_briefly();
}

static void let_go(Probe *probe) {
  if (atomic_fetch_sub(&probe->holders, 1) == 1) free(probe);
}

static void *probe_unit(void *argument) {
  Probe *probe = argument;
  probe->thread = (int)syscall(SYS_gettid);
  probe->descriptor = _gfortran_fnum_i4(&probe->unit);
  running_probes--;
  let_go(probe);
  return NULL;
}

static bool is_asleep(int thread) {
  char path[64], status[128] = "";
  snprintf(path, sizeof path, "/proc/self/task/%d/stat", thread);
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) return false;
  const char *name_end = read(file, status, sizeof status - 1) > 0 ? strrchr(status, ')') : NULL;
  close(file);
  return name_end && name_end[2] == 'S';
}

/*
 * The descriptor behind a Fortran unit, or -1 if it is closed or busy. A WRITE statement locks its unit, and may be
 * what called us, so asking could block for ever. Another thread asks, and if that falls asleep the unit is busy.
 */
static int unit_descriptor(int unit) {
  static atomic_bool awaits_at_exit;
  Probe *probe = _gfortran_fnum_i4 && _gfortran_fputc && _gfortran_flush_i4 ? malloc(sizeof *probe) : NULL;
  if (!probe) return -1;
  *probe = (Probe){.unit = unit, .holders = 2};
  pthread_t thread;
  if (pthread_create(&thread, NULL, probe_unit, probe) != 0) {
    free(probe);
    return -1;
  }
  running_probes++;
  pthread_detach(thread);
  if (!atomic_exchange(&awaits_at_exit, true)) atexit(await_probes);
  for (int pauses = 0, asleep = 0; probe->holders == 2 && pauses < MOST_PAUSES && asleep < ASLEEP_FOR_BUSY; pauses++) {
    asleep = is_asleep(probe->thread) ? asleep + 1 : 0;
    pause_briefly();
  }
  int descriptor = probe->holders == 1 ? probe->descriptor : -1;
  let_go(probe);
  return descriptor;
}
