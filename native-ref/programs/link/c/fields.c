/* The bytes that stand for each argument, for the server and the trace alike. */

typedef struct {
  /* FIELD_DATA, FIELD_BLANK for an output on entry, FIELD_ABSENT or FIELD_TOO_LARGE. */
  int kind;
  /* Also of what is blank or absent: the bytes that the routine would use. */
  size_t length;
  const void *data;
  /* Present if the data had to be made. The user of the field frees it. */
  void *made;
} Field;

static Field plain_field(const void *data, size_t length) { return (Field){FIELD_DATA, length, data, NULL}; }

static Field new_field(size_t length) {
  void *made = malloc(length + 1);
  if (!made) give_up("no memory for an argument of %zu bytes", length);
  return (Field){FIELD_DATA, length, made, made};
}

static Field enum_field(const int *members, size_t count) {
  Field field = new_field(count * sizeof(int));
  for (size_t i = 0; i < count; i++) ((int *)field.made)[i] = our_enum(members[i]);
  return field;
}

/* Old compilers pass the hidden length as an int. */
static Field string_at(const Call *call, int slot, size_t index) {
  const Slot *about = &call->signature->slots[slot];
  const char *data = slot_data(call, slot);
  if (about->length_word) {
    int length = (int)call->words[about->length_word].integer;
    return length > 0 ? plain_field(data + index * (size_t)length, (size_t)length) : plain_field("", 0);
  }
  const char *text = about->flags & ARRAY ? ((const char *const *)data)[index] : data;
  return text ? plain_field(text, strlen(text)) : plain_field("", 0);
}

/* Each string follows its length. */
static Field strings_field(const Call *call, int slot) {
  size_t count = (size_t)call->extent[slot], length = 0;
  for (size_t i = 0; i < count; i++) length += sizeof(uint32_t) + string_at(call, slot, i).length;
  if (length > MOST_PAYLOAD_BYTES) return (Field){FIELD_TOO_LARGE};
  Field field = new_field(length);
  char *next = field.made;
  for (size_t i = 0; i < count; i++) {
    Field string = string_at(call, slot, i);
    next = mempcpy(next, &(uint32_t){(uint32_t)string.length}, sizeof(uint32_t));
    next = mempcpy(next, string.data, string.length);
  }
  return field;
}

/* @param wants_data false for an output on entry, of which only the size matters */
static Field contents(const Call *call, int slot, bool wants_data) {
  const Slot *about = &call->signature->slots[slot];
  if (call->is_new[slot] || ((about->flags & PRIVATE) && call->signature->original)) return (Field){FIELD_ABSENT};
  if ((about->flags & ARRAY) && call->is_refused) return (Field){FIELD_ABSENT};
  if ((about->flags & ARRAY) && call->is_too_large) return (Field){FIELD_TOO_LARGE};
  const void *data = slot_data(call, slot);
  size_t length = (size_t)slot_bytes(call, slot);
  if (!data || !wants_data) return (Field){data ? FIELD_BLANK : FIELD_ABSENT, length};
  if (about->type == STRING) return about->flags & ARRAY ? strings_field(call, slot) : string_at(call, slot, 0);
  if (about->type == ENUM && host.has_enum_values) return enum_field(data, (size_t)call->extent[slot]);
  return plain_field(data, length);
}

static Field field_on_entry(const Call *call, int slot) {
  const Slot *about = &call->signature->slots[slot];
  void *at = call->at[slot];
  if (at && about->type == FAIL) return plain_field(&((const NagError *)at)->print, sizeof(int));
  if (at && about->type == CALLBACK) {
    const char *name = dummy_name((Function)at);
    return plain_field(name, strlen(name));
  }
  return contents(call, slot, about->flags & READ);
}

static Field field_on_return(const Call *call, int slot) {
  const NagError *fail = call->signature->slots[slot].type == FAIL ? call->at[slot] : NULL;
  if (!fail) return contents(call, slot, true);
  Field field = new_field(sizeof(int) + NAME_BYTES);
  char *name = mempcpy(field.made, &fail->code, sizeof(int));
  host_code_name(fail, name);
  field.length = sizeof(int) + strlen(name);
  return field;
}
