/* Prints messages in their place among the program's own output. */

enum { ERROR_UNIT = 0, OUTPUT_UNIT = 6, HARD_FAILURE_STATUS = 1, CANNOT_RUN_STATUS = 2 };

/* Recursive, because it is held through `exit`, whose handlers may call a routine. */
static pthread_mutex_t printing = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;

static void reset_printing(void) { printing = (pthread_mutex_t)PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP; }

static bool write_all(int descriptor, const char *bytes, size_t length) {
  while (length > 0) {
    ssize_t written = write(descriptor, bytes, length);
    if (written < 0 && errno == EINTR) continue;
    if (written <= 0) return false;
    bytes += written;
    length -= (size_t)written;
  }
  return true;
}

/* `run` turns off gfortran's buffering of the standard streams, so only C's needs a flush. */
static void print_to_stream(int descriptor, const char *text) {
  fflush(stdout);
  fflush(stderr);
  write_all(descriptor, text, strlen(text));
}

/* A unit that the program has not opened, or is writing to, stands for standard output. */
static void print_to_unit(int unit, char *text) {
  if (unit < 0) return;
  pthread_mutex_lock(&printing);
  int descriptor = unit_descriptor(unit);
  if (descriptor > STDERR_FILENO) {
    for (char *letter = text; *letter; letter++) _gfortran_fputc(&unit, letter, 1);
    _gfortran_flush_i4(&unit);
  } else {
    print_to_stream(unit == ERROR_UNIT || descriptor == STDERR_FILENO ? STDERR_FILENO : STDOUT_FILENO, text);
  }
  pthread_mutex_unlock(&printing);
}

static _Noreturn void stop(int status) {
  pthread_mutex_lock(&printing);
  exit(status);
}

__attribute__((format(printf, 1, 2))) static _Noreturn void give_up(const char *format, ...) {
  va_list values;
  va_start(values, format);
  pthread_mutex_lock(&printing);
  fflush(stdout);
  fputs("nag-shim: ", stderr);
  vfprintf(stderr, format, values);
  fputc('\n', stderr);
  va_end(values);
  stop(CANNOT_RUN_STATUS);
}
