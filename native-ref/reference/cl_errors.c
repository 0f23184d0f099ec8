/* NagError. CL codes are finer than ifail, so a failing FL routine leaves the code's name here for its twin. */
#include <stdio.h>
#include <stdlib.h>

#include "cl.h"

static _Thread_local struct {
  char code_name[40], text[80];
} last_fault = {"NE_INTERNAL_ERROR", "The FL routine failed without a reason."};

void remember_fault(const char *code_name, const char *text) {
  snprintf(last_fault.code_name, sizeof last_fault.code_name, "%s", code_name);
  snprintf(last_fault.text, sizeof last_fault.text, "%s", text);
}

void report(const char *routine, const char *code_name, const char *text, NagError *fail) {
  NagError fallback = {.print = Nag_TRUE};
  NagError *error = fail ? fail : &fallback;
  error->code = error_number(code_name);
  snprintf(error->message, sizeof error->message, "%s:\n  %s: %s", code_name, routine, text);
  if (error->print) {
    fflush(stdout);
    fprintf(stderr, "%s\n", error->message);
  }
  if (!fail) exit(EXIT_FAILURE);
  if (error->handler) error->handler(error->message, error->code, routine);
}

void report_no_memory(const char *routine, NagError *fail) {
  report(routine, "NE_ALLOC_FAIL", "Memory ran out.", fail);
}

void conclude(const char *routine, Integer ifail, NagError *fail) {
  if (ifail != 0) {
    report(routine, last_fault.code_name, last_fault.text, fail);
  } else if (fail) {
    fail->code = 0;
    snprintf(fail->message, sizeof fail->message, "NE_NOERROR:\n  No error.");
  }
}
