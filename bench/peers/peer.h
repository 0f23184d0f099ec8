/* What the peers in C share: reading inputs, timing, and writing the answer. See ../exchange.ts. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

typedef struct {
  double *at;
  size_t length;
} Array;

static Array answer;

static FILE *open_or_exit(const char *name, const char *mode) {
  FILE *file = fopen(name, mode);
  if (file) return file;
  perror(name);
  exit(1);
}

static Array new_array(size_t length) { return (Array){calloc(length, sizeof(double)), length}; }

static Array input(const char *name) {
  FILE *file = open_or_exit(name, "rb");
  fseek(file, 0, SEEK_END);
  Array array = new_array(ftell(file) / sizeof(double));
  rewind(file);
  array.length = fread(array.at, sizeof(double), array.length, file);
  fclose(file);
  return array;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void report(const char *label, void (*method)(void), size_t answer_length) {
  answer = new_array(answer_length);
  double best = INFINITY, end = now() + 0.3;
  for (int runs = 0; runs < 2 || now() < end; runs++) {
    double start = now();
    method();
    best = fmin(best, now() - start);
  }
  char name[64];
  snprintf(name, sizeof name, "%s.answer", label);
  FILE *file = open_or_exit(name, "wb");
  fwrite(answer.at, sizeof(double), answer.length, file);
  fclose(file);
  printf("%s %.9f\n", label, best);
}
