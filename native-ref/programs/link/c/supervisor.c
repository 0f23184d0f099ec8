/*
 * Stands between nag-shim and the program, to do what Node cannot: see a real-time signal, tell a signal to the whole
 * process group from one to nag-shim alone, and end the program if nag-shim is killed.
 *
 *     supervisor ignore-hangup|default PROGRAM ARGS...
 *
 * Descriptor 3 leads to programs/launch.ts. Each byte from there is a signal to pass on. The first line that goes back
 * is "error N", "status N" or "signal N". The program gets NAG_SHIM_PRELOAD as its LD_PRELOAD.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CHANNEL = 3, GRACE_SECONDS = 2 };

static _Noreturn void report(const char *kind, int number) {
  dprintf(CHANNEL, "%s %d\n", kind, number);
  /* Were this end closed first, a late signal would be a failed write there, and lose the report. */
  shutdown(CHANNEL, SHUT_WR);
  for (char unwanted; read(CHANNEL, &unwanted, 1) == 1;) continue;
  _exit(0);
}

static sigset_t only(int number) {
  sigset_t set;
  sigemptyset(&set);
  sigaddset(&set, number);
  return set;
}

/* All signals are blocked here, so one that has come is pending. */
static bool take_signal(int number, int patience_seconds) {
  sigset_t set = only(number);
  return sigtimedwait(&set, NULL, &(struct timespec){.tv_sec = patience_seconds}) == number;
}

static _Noreturn void become(char **command, bool ignores_hangup, const sigset_t *mask) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (ignores_hangup) signal(SIGHUP, SIG_IGN);
  const char *preload = getenv("NAG_SHIM_PRELOAD");
  if (preload) setenv("LD_PRELOAD", preload, 1);
  unsetenv("NAG_SHIM_PRELOAD");
  sigprocmask(SIG_SETMASK, mask, NULL);
  execvp(command[0], command);
  dprintf(CHANNEL, "error %d\n", errno);
  _exit(EXIT_FAILURE);
}

/* If it came here too, it went to the whole group, as Ctrl-C does, and the program has had it. */
static void pass_on(int number, pid_t program) {
  if (!take_signal(number, 0) || getpgid(program) != getpgrp()) kill(program, number);
}

static _Noreturn void end_orphan(pid_t program, const char *name) {
  fprintf(stderr, "nag-shim: ending %s, because nag-shim was killed\n", name);
  kill(program, SIGTERM);
  if (!take_signal(SIGCHLD, GRACE_SECONDS)) kill(program, SIGKILL);
  _exit(0);
}

static _Noreturn void watch(pid_t program, const char *name, int child_events) {
  for (struct pollfd sources[] = {{CHANNEL, POLLIN, 0}, {child_events, POLLIN, 0}};;) {
    if (poll(sources, 2, -1) < 0) continue;
    int status;
    if (take_signal(SIGCHLD, 0) && waitpid(program, &status, WNOHANG) == program) {
      if (WIFSIGNALED(status)) report("signal", WTERMSIG(status));
      report("status", WEXITSTATUS(status));
    }
    if (!sources[0].revents) continue;
    unsigned char number;
    if (read(CHANNEL, &number, 1) != 1) end_orphan(program, name);
    pass_on(number, program);
  }
}

int main(int argc, char **argv) {
  if (argc < 3 || fcntl(CHANNEL, F_SETFD, FD_CLOEXEC) != 0) return EXIT_FAILURE;
  sigset_t all, inherited, child = only(SIGCHLD);
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, &inherited);
  int child_events = signalfd(-1, &child, SFD_CLOEXEC);
  pid_t program = child_events < 0 ? -1 : fork();
  if (program < 0) report("error", errno);
  if (program == 0) become(argv + 2, strcmp(argv[1], "ignore-hangup") == 0, &inherited);
  watch(program, argv[2], child_events);
}
