/* How the generated tables describe a routine or a callback, and a call of one. */

typedef void (*Function)(void);

/* An argument or a result, as it is passed. A narrower integer is in the first bytes. */
typedef union {
  void *pointer;
  intptr_t integer;
  double real;
} Word;

typedef enum { REAL, INTEGER, SIZE, INT, ENUM, CHARACTER, STRING, CALLBACK, IFAIL, FAIL } Type;

enum {
  READ = 1,
  WRITTEN = 2,
  ARRAY = 4,
  BY_VALUE = 8,
  INDIRECT = 16,  /* The call holds the address of a pointer to the data. */
  ALLOCATED = 32, /* The routine may allocate it, with a length that may depend on other outputs. */
  PRIVATE = 64,   /* A member of a structure whose layout in NAG's library is unknown. */
  PATH = 128      /* The name of a file. */
};

/* The start of an expression in CODE, or 0 for none. */
typedef uint16_t Expression;

typedef struct Signature Signature;

/* An argument, a structure's member or a function's result. Workspaces and user data have no slot. */
typedef struct {
  uint8_t type, flags;
  /* The word that holds it, a member's offset, and the word that holds a Fortran string's length. */
  uint8_t word, offset, length_word;
  /* Where `is_new` holds, the routine allocates the array, so its pointer is junk on entry. */
  Expression extent, is_new;
  Signature *callback;
} Slot;

typedef struct {
  uintptr_t start, end;
} Span;

typedef struct Call Call;
typedef struct Channel Channel;

struct Signature {
  const char *name;
  /* As a trace holds it. */
  const char *layout;
  const Slot *slots;
  uint8_t slot_count, word_count;
  bool is_fl;
  Word (*invoke)(Function, const Word *);
  /* Where the trace has its layout, or 0. */
  uint64_t layout_record;

  /* A routine's symbols, short name first, each ended by a zero, and the CL codes that are only warnings. */
  const char *symbols, *warnings;
  /* Holds if a scalar fails its check: then no array may be touched. */
  Expression is_refused;
  /* Present if the answer belongs to the process rather than to the server. */
  void (*answer_here)(Call *);
  /* It sets something that the program's own library must learn too. */
  bool is_setting;
  bool has_private_slots;
  /* The routine in the program's own library, and the addresses that this library occupies. */
  atomic_bool looked_up;
  Function original;
  Span library;

  /* For each word of a callback that is user data, 1 + the routine's word that has it; else 0. */
  const uint8_t *user_data;
  /* 1 + its word that has a Nag_Comm in which the routine counts the calls; else 0. */
  uint8_t counter;
  /* What the library calls in place of the callback while we record, and the latest call that gave it that. */
  Function stand_in;
  Call *_Atomic latest_call;
};

/* The callback that a thread is in; all zero if it is in none. */
typedef struct {
  Channel *channel;
  uint32_t depth;
  uint64_t record;
  /* The stack address at which the outermost one was called. */
  uintptr_t base;
} Nesting;

struct Call {
  Signature *signature;
  /* The arguments, and then the result. */
  Word *words;
  /* For a callback, the call of its routine. */
  const Call *owner;
  Nesting nesting;
  Channel *channel;
  /* Where the trace has it, or 0. */
  uint64_t record;
  Integer callbacks;
  bool is_refused, is_too_large;
  /* By slot. The extents, in elements, are set by `measure`. */
  void *at[MOST_SLOTS];
  int64_t extent[MOST_SLOTS];
  bool is_new[MOST_SLOTS];
};

static size_t padded(size_t length) { return (length + 7) & ~(size_t)7; }

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

static size_t element_size(Type type) {
  switch (type) {
  case REAL:
  case SIZE: return 8;
  case INTEGER:
  case IFAIL: return sizeof(Integer);
  case CHARACTER:
  case STRING: return 1;
  default: return sizeof(int);
  }
}

/* Leaves the long arrays alone, since clearing them would cost as much as the rest of a small call. */
static void start_call(Call *call, Signature *signature, Word *words, const Call *owner) {
  memset(call, 0, offsetof(Call, at));
  call->signature = signature;
  call->words = words;
  call->owner = owner;
  for (int i = 0; i < signature->slot_count; i++) {
    const Slot *slot = &signature->slots[i];
    char *start = slot->flags & BY_VALUE ? (char *)&words[slot->word] : words[slot->word].pointer;
    call->at[i] = start ? start + slot->offset : NULL;
  }
}

static void *slot_data(const Call *call, int slot) {
  void *at = call->at[slot];
  return at && (call->signature->slots[slot].flags & INDIRECT) ? *(void **)at : at;
}

static int64_t slot_bytes(const Call *call, int slot) {
  return call->extent[slot] * (int64_t)element_size(call->signature->slots[slot].type);
}

/* What the call has for the last slot of that type, or null. */
static void *find_slot(const Call *call, Type type) {
  for (int slot = call->signature->slot_count; slot-- > 0;) {
    if (call->signature->slots[slot].type == type) return call->at[slot];
  }
  return NULL;
}

static bool has_failed(const Call *call) {
  const Integer *ifail = find_slot(call, IFAIL);
  const NagError *fail = find_slot(call, FAIL);
  return (ifail && *ifail != 0) || (fail && fail->code != NE_NOERROR);
}

/* Whether `name` is among `names`, which each end in a zero. An empty one ends the list. */
static bool is_listed(const char *names, const char *name) {
  for (; names && *names; names += strlen(names) + 1) {
    if (strcmp(names, name) == 0) return true;
  }
  return false;
}
