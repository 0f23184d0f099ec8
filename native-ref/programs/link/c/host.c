/* The NAG library that an existing binary was linked with: its routines and its numbers. */

typedef struct {
  uintptr_t address;
  Span span;
} SpanSearch;

static int match_object(struct dl_phdr_info *object, size_t size, void *argument) {
  (void)size;
  SpanSearch *search = argument;
  Span span = {UINTPTR_MAX, 0};
  for (int i = 0; i < object->dlpi_phnum; i++) {
    if (object->dlpi_phdr[i].p_type != PT_LOAD) continue;
    uintptr_t start = object->dlpi_addr + object->dlpi_phdr[i].p_vaddr, end = start + object->dlpi_phdr[i].p_memsz;
    if (start < span.start) span.start = start;
    if (end > span.end) span.end = end;
  }
  if (search->address && (search->address < span.start || search->address >= span.end)) return 0;
  search->span = span;
  return 1;
}

/* The addresses of the loaded object that holds `address`; for 0, those of the executable. */
static Span object_around(uintptr_t address) {
  SpanSearch search = {.address = address};
  dl_iterate_phdr(match_object, &search);
  return search.span;
}

static bool is_within(Span span, const void *address) {
  return (uintptr_t)address >= span.start && (uintptr_t)address < span.end;
}

#ifdef PRELOADED
/* A library that came in with a plug-in is hidden from RTLD_NEXT. The handle stays open, to keep the symbol valid. */
static void *find_in_plugins(const char *symbol) {
  Span own = object_around((uintptr_t)find_in_plugins);
  struct link_map *object = NULL;
  dlinfo(dlopen(NULL, RTLD_LAZY), RTLD_DI_LINKMAP, &object);
  for (; object; object = object->l_next) {
    void *handle = object->l_name[0] ? dlopen(object->l_name, RTLD_LAZY | RTLD_NOLOAD) : NULL;
    void *found = handle ? dlsym(handle, symbol) : NULL;
    if (found && !is_within(own, found)) return found;
    if (handle) dlclose(handle);
  }
  return NULL;
}

static Function host_function(const char *symbol) {
  void *found = dlsym(RTLD_NEXT, symbol);
  if (!found) found = find_in_plugins(symbol);
  dlerror();
  return (Function)found;
}
#else
/* A program that was built with our headers has our numbers and our allocator, whatever else it links. */
static Function host_function(const char *symbol) {
  (void)symbol;
  return NULL;
}
#endif

/* Threads that meet here store the same values. */
static void look_up(Signature *routine) {
  if (routine->looked_up) return;
  Function original = NULL;
  for (const char *symbol = routine->symbols; *symbol && !original; symbol += strlen(symbol) + 1) {
    original = host_function(symbol);
  }
  if (original) routine->library = object_around((uintptr_t)original);
  routine->original = original;
  routine->looked_up = true;
}

/* Each is null if there is no library, or it lacks the function. */
static struct {
  void (*error_unit)(const void *iflag, void *unit), (*advisory_unit)(const void *iflag, void *unit);
  int (*error_code)(const char *name);
  const char *(*error_name)(int code);
  /* Its numbers for ENUM_MEMBERS. */
  bool has_enum_values;
  int enum_values[COUNT(ENUM_MEMBERS)];
} host;

/* Set while this thread runs the library's code on our behalf. */
static _Thread_local bool in_library;

/* The bits in the library's Integer, or 0 if it does not show. Both probes are harmless at either width. */
static int host_width(void) {
  if (host.error_unit) {
    const int32_t mark = 0x5a5a5a5a;
    _Alignas(8) int32_t query[2] = {0, 0}, unit[2] = {mark, mark};
    host.error_unit(query, unit);
    if (unit[0] != mark) return unit[1] == mark ? 32 : 64;
  }
  int64_t (*largest)(void) = (int64_t(*)(void))host_function("x02bbf_");
  return largest && largest() == INT64_MAX ? 64 : 0;
}

static void meet_host(void) {
  host.error_unit = (void (*)(const void *, void *))host_function("x04aaf_");
  host.advisory_unit = (void (*)(const void *, void *))host_function("x04abf_");
  host.error_code = (int (*)(const char *))host_function("x04ncc");
  host.error_name = (const char *(*)(int))host_function("x04ndc");
  int (*enum_value)(const char *) = (int (*)(const char *))host_function("x04nac");

  in_library = true;
  int width = host_width();
  for (size_t i = 0; i < COUNT(ENUM_MEMBERS); i++) {
    int value = enum_value ? enum_value(ENUM_MEMBERS[i].name) : -1;
    host.enum_values[i] = value == -1 ? ENUM_MEMBERS[i].value : value;
    host.has_enum_values |= host.enum_values[i] != ENUM_MEMBERS[i].value;
  }
  in_library = false;
  if (width != 0 && width != INTEGER_BITS) {
    give_up("the NAG library of %s has %d-bit integers: add --integer %d", program_invocation_name, width, width);
  }
}

/* Our number for the program's enum value. One that only we have a name for must not pass as that member. */
static int our_enum(int value) {
  if (!host.has_enum_values) return value;
  bool is_ours = false;
  for (size_t i = 0; i < COUNT(ENUM_MEMBERS); i++) {
    if (host.enum_values[i] == value) return ENUM_MEMBERS[i].value;
    is_ours |= ENUM_MEMBERS[i].value == value;
  }
  return is_ours ? -1 : value;
}

/* The name of a code, with which a message starts; empty if it does not. */
static void leading_name(const char *message, char name[NAME_BYTES]) {
  size_t length = strspn(message, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
  bool is_name = length < NAME_BYTES && message[0] == 'N' && message[length] == ':';
  snprintf(name, NAME_BYTES, "%.*s", is_name ? (int)length : 0, message);
}

/* The number under which the program knows the code that starts `message`. */
static int host_code(int code, const char *message) {
  if (!host.error_code || code == NE_NOERROR) return code;
  char name[NAME_BYTES];
  leading_name(message, name);
  in_library = true;
  int theirs = host.error_code(name);
  in_library = false;
  return theirs == -1 ? code : theirs;
}

/* Empty if neither the library nor the message tells. */
static void host_code_name(const NagError *fail, char name[NAME_BYTES]) {
  in_library = true;
  const char *known = fail->code == NE_NOERROR ? "NE_NOERROR" : host.error_name ? host.error_name(fail->code) : NULL;
  in_library = false;
  char start[NAME_BYTES + 1] = "";
  if (known) snprintf(name, NAME_BYTES, "%s", known);
  else leading_name(memcpy(start, fail->message, NAME_BYTES), name);
}
