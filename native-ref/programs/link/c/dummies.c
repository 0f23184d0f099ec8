/* NAG's dummy routines, which a program names in place of a callback. */

typedef struct {
  const char *name;
  Function addresses[2];
} Dummy;

#ifdef PRELOADED
/* These stay the library's own, so that it recognises them as it always does. */
#define DESCRIBE(name) {#name},
#else
#define DEFINE(name) EXPORTED double name##_(void) { return 0; }
EACH_DUMMY(DEFINE)
#define DESCRIBE(name) {#name, {(Function)name##_}},
#endif

static Dummy dummies[] = {EACH_DUMMY(DESCRIBE){NULL}};

/* A program that is not position-independent knows a library's function by an address of its own. */
static void find_dummies(void) {
#ifdef PRELOADED
  for (Dummy *dummy = dummies; dummy->name; dummy++) {
    char symbol[NAME_BYTES];
    snprintf(symbol, sizeof symbol, "%s_", dummy->name);
    dummy->addresses[0] = (Function)dlsym(RTLD_DEFAULT, symbol);
    dummy->addresses[1] = host_function(symbol);
  }
#endif
}

/* Empty for a function of the program's. */
static const char *dummy_name(Function function) {
  for (const Dummy *dummy = dummies; dummy->name; dummy++) {
    if (function == dummy->addresses[0] || function == dummy->addresses[1]) return dummy->name;
  }
  return "";
}
