/* Writes a call or its return as a record (docs/trace-format.md), for the socket and the trace alike. */

typedef struct {
  uint32_t kind, length, payload_checksum, head_checksum;
} RecordHead;

typedef struct {
  char *bytes;
  size_t size;
  _Alignas(8) char small[2048];
} Record;

/* The bytes of one slot, or ABSENT or TOO_LARGE. */
typedef struct {
  int64_t length;
  const void *data;
  int slot;
} Field;

typedef struct {
  int code;
  char name[NAME_BYTES];
} Status;

static size_t padded(size_t length) { return (length + 7) & ~(size_t)7; }

/* An input scalar, for the generated checks and extents. */
static Wide scalar(const Call *call, int slot) {
  const void *at = call->at[slot];
  if (!at) return 0;
  Type type = call->routine->slots[slot].type;
  Wide value = type == INTEGER ? *(const Integer *)at : type == ENUM ? our_enum(*(const int *)at) : *(const int *)at;
  return wide_max(-SIZE_CAP, wide_min(value, SIZE_CAP));
}

static Wide slot_bytes(const Call *call, int slot) {
  const Slot *about = &call->routine->slots[slot];
  return (about->flags & ARRAY ? wide_max(call->extent[slot], 0) : 1) * (Wide)element_size(about->type);
}

static Field contents(const Call *call, int slot) {
  const Slot *about = &call->routine->slots[slot];
  const void *data = slot_data(call, slot);
  if (!data || ((about->flags & ARRAY) && !call->has_arrays)) return (Field){ABSENT, NULL, slot};
  Wide length = about->type == STRING ? (Wide)strnlen(data, NAME_BYTES) : slot_bytes(call, slot);
  return (Field){length > MOST_PAYLOAD_BYTES ? TOO_LARGE : (int64_t)length, data, slot};
}

/* Of an output or a callback, only whether the pointer is null. */
static Field field_on_entry(const Call *call, int slot) {
  const Slot *about = &call->routine->slots[slot];
  if ((about->flags & UNSET) || !slot_data(call, slot)) return (Field){ABSENT, NULL, slot};
  if (about->type == FAIL) return (Field){sizeof(int), &((const NagError *)call->at[slot])->print, slot};
  return about->flags & READ ? contents(call, slot) : (Field){0, NULL, slot};
}

static Field field_on_return(const Call *call, int slot, Status *status) {
  const Slot *about = &call->routine->slots[slot];
  if ((about->flags & UNSET) && has_failed(call)) return (Field){ABSENT, NULL, slot};
  if (about->type != FAIL || !call->at[slot]) return contents(call, slot);
  const NagError *fail = call->at[slot];
  status->code = fail->code;
  host_code_name(fail, status->name);
  return (Field){(int64_t)(sizeof(int) + strlen(status->name)), status, slot};
}

enum { PREFIX_BYTES = 16 };

static size_t payload_size(const Field *fields, int count) {
  size_t size = PREFIX_BYTES;
  for (int i = 0; i < count; i++) size += sizeof(int64_t) + padded((size_t)wide_max(fields[i].length, 0));
  return size;
}

/* Past the limit, or out of memory, the arrays are left out; the scalars always fit the small buffer. */
static void reserve(Record *record, const Call *call, Field *fields, int count) {
  size_t payload = payload_size(fields, count);
  record->size = sizeof(RecordHead) + payload;
  record->bytes = record->size <= sizeof record->small ? record->small
                  : payload <= MOST_PAYLOAD_BYTES      ? malloc(record->size)
                                                       : NULL;
  if (record->bytes) return;
  for (int i = 0; i < count; i++) {
    if (fields[i].length > 0 && (call->routine->slots[fields[i].slot].flags & ARRAY)) fields[i].length = TOO_LARGE;
  }
  record->size = sizeof(RecordHead) + payload_size(fields, count);
  record->bytes = record->small;
}

static char *put_field(char *next, Field field, Type type) {
  memcpy(next, &field.length, sizeof field.length);
  next += sizeof field.length;
  if (field.length <= 0) return next;
  size_t length = (size_t)field.length;
  memcpy(next, field.data, length);
  memset(next + length, 0, padded(length) - length);
  for (int *member = (int *)next; type == ENUM && (char *)member < next + length; member++) *member = our_enum(*member);
  return next + padded(length);
}

/* `kind` is RECORD_CALL or RECORD_RETURN. The checksums are left zero. */
static void encode(Record *record, const Call *call, uint32_t kind) {
  const Routine *routine = call->routine;
  Field fields[MOST_SLOTS];
  Status status;
  int count = 0;
  for (int slot = 0; slot < routine->slot_count; slot++) {
    if (kind == RECORD_CALL) fields[count++] = field_on_entry(call, slot);
    else if (routine->slots[slot].flags & WRITTEN) fields[count++] = field_on_return(call, slot, &status);
  }
  reserve(record, call, fields, count);

  struct {
    RecordHead head;
    uint32_t process, serial;
    char name[8];
  } start = {{kind, (uint32_t)(record->size - sizeof(RecordHead)), 0, 0}, call->process, call->serial, ""};
  memcpy(start.name, routine->name, strlen(routine->name));
  char *next = mempcpy(record->bytes, &start, sizeof start);
  for (int i = 0; i < count; i++) next = put_field(next, fields[i], routine->slots[fields[i].slot].type);
}

static void discard(Record *record) {
  if (record->bytes != record->small) free(record->bytes);
}
