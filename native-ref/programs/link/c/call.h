/* How the generated wrappers describe a routine and a call to it. */

/* Holds a product of three sizes, each cut down to SIZE_CAP. */
typedef __int128 Wide;
#define SIZE_CAP ((Wide)1 << 40)

typedef void (*Function)(void);

typedef enum { REAL, INTEGER, INT, ENUM, CHARACTER, STRING, CALLBACK, IFAIL, FAIL } Type;

enum {
  READ = 1,
  WRITTEN = 2,
  ARRAY = 4,
  INDIRECT = 8, /* The call holds the address of a pointer to the data. */
  UNSET = 16    /* The routine always allocates it, so that pointer is junk on entry. */
};

/* An argument, a structure's member or a function's result. Workspace has no slot. */
typedef struct {
  Type type;
  int flags;
} Slot;

typedef struct {
  uintptr_t start, end;
} Span;

typedef struct Call Call;

typedef struct {
  const char *name;
  /* Short name first, ending in null. */
  const char *const *symbols;
  bool is_fl;
  int slot_count;
  const Slot *slots;
  /* Sets the arrays' extents. False if a scalar fails its check: then no array may be touched. */
  bool (*measure)(Call *);
  void (*call_back)(Function callback, void **arguments);
  /* Present if the answer belongs to the process rather than to the server. */
  void (*answer_here)(Call *);
  /* It sets something that the program's own library must learn too. */
  bool is_setting;

  /* The routine in the program's own library, and the addresses that this library occupies. */
  atomic_bool looked_up;
  Function original;
  Span library;
} Routine;

struct Call {
  Routine *routine;
  const void *caller;
  void *at[MOST_SLOTS];
  Wide extent[MOST_SLOTS];
  bool has_arrays;
  bool is_recorded;
  bool is_internal;
  bool was_in_library;
  uint32_t process, serial;
};

static Wide wide_max(Wide a, Wide b) { return a > b ? a : b; }

static Wide wide_min(Wide a, Wide b) { return a < b ? a : b; }

static size_t element_size(Type type) {
  switch (type) {
  case REAL: return sizeof(double);
  case INTEGER:
  case IFAIL: return sizeof(Integer);
  case CHARACTER:
  case STRING: return 1;
  default: return sizeof(int);
  }
}

static void *slot_data(const Call *call, int slot) {
  void *at = call->at[slot];
  return at && (call->routine->slots[slot].flags & INDIRECT) ? *(void **)at : at;
}

/* What the call has for the first slot of that type, or null. */
static void *find_slot(const Call *call, Type type) {
  for (int slot = 0; slot < call->routine->slot_count; slot++) {
    if (call->routine->slots[slot].type == type) return call->at[slot];
  }
  return NULL;
}

static bool has_failed(const Call *call) {
  const Integer *ifail = find_slot(call, IFAIL);
  const NagError *fail = find_slot(call, FAIL);
  return (ifail && *ifail != 0) || (fail && fail->code != NE_NOERROR);
}

/* The name of a code, with which a message starts; empty if it does not. */
static void leading_name(const char *message, char name[NAME_BYTES]) {
  size_t length = strspn(message, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
  bool is_name = length < NAME_BYTES && message[0] == 'N' && message[length] == ':';
  snprintf(name, NAME_BYTES, "%.*s", is_name ? (int)length : 0, message);
}
