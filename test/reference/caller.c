/* Calls the reference library as its argument says, through prototypes of its own. */
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef INTEGER Integer;

typedef struct {
  int code, print;
  char message[512];
  void (*handler)(const char *, int, const char *);
  Integer errnum, iflag, ival;
} NagError;

typedef struct {
  Integer n;
  double *lamda, *c;
  Integer init1, init2;
} Nag_Spline;

void x06aac(Integer num, NagError *fail);
Integer x06acc(void);
void e02bcc(int derivs, double x, double *s, Nag_Spline *spline, NagError *fail);
int x04ncc(const char *name);

/* Takes the place of the library's own. */
Integer x06acf_(void) { return 77; }

static void handler(const char *message, int code, const char *name) { printf("handled %d in %s\n", code, name); }

static void error_modes(void) {
  x06aac(0, &(NagError){0});
  x06aac(0, &(NagError){.print = 1});
  x06aac(1, &(NagError){.handler = handler});
  x06aac(0, &(NagError){.handler = handler});
  x06aac(0, NULL);
  puts("not reached");
}

/* Thread 0 succeeds. The other two fail with different codes, which the FL routine does not tell apart. */
static void *count_wrong(void *task) {
  static const char *const names[] = {"NE_NOERROR", "NE_ABSCI_OUTSIDE_KNOT_INTVL", "NE_SPLINE_RANGE_INVALID"};
  intptr_t kind = (intptr_t)task, wrong = 0;
  double end = kind == 2 ? 0 : 1, lamda[] = {0, 0, 0, 0, end, end, end, end}, c[] = {0, 0, 0, 1}, s[4];
  for (int i = 0; i < 50000; i++) {
    NagError fail = {0};
    e02bcc(1105, kind == 1 ? 2 : 0.5, s, &(Nag_Spline){8, lamda, c}, &fail);
    wrong += fail.code != x04ncc(names[kind]) || (kind == 0 && s[0] != 0.125);
  }
  return (void *)wrong;
}

static void threads(void) {
  pthread_t workers[3];
  intptr_t total = 0;
  for (intptr_t i = 0; i < 3; i++) pthread_create(&workers[i], NULL, count_wrong, (void *)i);
  for (int i = 0; i < 3; i++) {
    void *wrong;
    pthread_join(workers[i], &wrong);
    total += (intptr_t)wrong;
  }
  printf("%d wrong\n", (int)total);
}

int main(int argc, char **argv) {
  if (!strcmp(argv[1], "modes")) error_modes();
  if (!strcmp(argv[1], "threads")) threads();
  if (!strcmp(argv[1], "interposed")) printf("%d\n", (int)x06acc());
}
