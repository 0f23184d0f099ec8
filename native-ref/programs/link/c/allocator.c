/*
 * Memory that the program's NAG_FREE can release. That a library's x04bjc is behind its NAG_ALLOC is a recollection,
 * so it is first tried in a copy of the process, where it can do no harm.
 */

typedef void *(*Allocator)(size_t bytes);

static bool gives_separate_blocks(Allocator allocate) {
  enum { BYTES = 1 << 16 };
  char *first = allocate(BYTES), *second = allocate(BYTES);
  if (!first || !second || ((uintptr_t)first | (uintptr_t)second) % sizeof(double) != 0) return false;
  memset(first, 1, BYTES);
  memset(second, 2, BYTES);
  return !memchr(first, 2, BYTES);
}

/* The copy must not print, flush the program's buffers, run its handlers, dump core or wait for ever. */
static void isolate_copy(void) {
  enum { PATIENCE_SECONDS = 5 };
  for (size_t descriptor = smaller((size_t)sysconf(_SC_OPEN_MAX), 1 << 16); descriptor-- > 0;) close((int)descriptor);
  for (int number = 1; number < NSIG; number++) signal(number, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, NULL);
  prctl(PR_SET_DUMPABLE, 0);
  on_exit((void (*)(int, void *))(Function)_exit, NULL);
  alarm(PATIENCE_SECONDS);
}

/* The verdict is shared memory, since the program may collect the exit status of any child. */
static bool is_allocator(Allocator candidate) {
  bool *verdict = mmap(NULL, sizeof *verdict, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  pid_t copy = verdict == MAP_FAILED ? -1 : fork();
  if (copy < 0) give_up("cannot try the library's x04bjc: %s", strerror(errno));
  if (copy == 0) {
    isolate_copy();
    *verdict = gives_separate_blocks(candidate);
    _exit(0);
  }
  while (waitpid(copy, NULL, 0) < 0 && errno == EINTR) continue;
  bool passed = *verdict;
  munmap(verdict, sizeof *verdict);
  return passed;
}

static Allocator allocator = malloc;

static void choose_allocator(void) {
  Allocator candidate = (Allocator)host_function("x04bjc");
  if (!candidate) return;
  if (is_allocator(candidate)) allocator = candidate;
  else print_to_stream(STDERR_FILENO, "nag-shim: warning: the library's x04bjc is not an allocator, so spline members "
                                      "come from malloc, which the program's NAG_FREE may not accept\n");
}

static void *host_allocate(size_t bytes) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  in_library = true;
  pthread_once(&once, choose_allocator);
  void *block = allocator(bytes);
  in_library = false;
  return block;
}
