/* Appends records to the trace (docs/trace-format.md). Nothing is held back, so a crash loses nothing. */

typedef struct {
  uint32_t length, payload_checksum, kind_and_checksum;
} RecordHead;

static const char *trace_path;
static uint32_t crc_table[256];

/* Under its lock. */
static struct {
  pthread_mutex_t lock;
  bool is_broken;
  /* The record that is being made. */
  char *bytes;
  size_t length, room;
  Store store;
} trace;

/* After a fork, another thread may have been part way through a record. */
static void reset_trace(void) {
  if (pthread_mutex_trylock(&trace.lock) == 0) pthread_mutex_unlock(&trace.lock);
  else memset(&trace, 0, sizeof trace);
}

static void make_crc_table(void) {
  for (uint32_t byte = 0; byte < 256; byte++) {
    uint32_t remainder = byte;
    for (int bit = 0; bit < 8; bit++) remainder = (remainder >> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    crc_table[byte] = remainder;
  }
}

static uint32_t checksum(const void *data, size_t length) {
  uint32_t crc = UINT32_MAX;
  for (const unsigned char *byte = data; length > 0; length--) crc = (crc >> 8) ^ crc_table[(crc ^ *byte++) & 0xff];
  return ~crc;
}

/* The program goes on. Making the file read-only tells `record` of the gap, and works on a full disk. */
static void break_trace(int reason) {
  if (trace.is_broken) return;
  trace.is_broken = true;
  fprintf(stderr, "nag-shim: recording stops here, as the trace cannot be written: %s\n", strerror(reason));
  chmod(trace_path, S_IRUSR);
}

static void add_bytes(const void *data, size_t length) {
  if (trace.length + length > trace.room) {
    size_t room = trace.length + length + 4096;
    char *larger = room <= MOST_PAYLOAD_BYTES ? realloc(trace.bytes, room) : NULL;
    if (!larger) return break_trace(ENOMEM);
    trace.bytes = larger;
    trace.room = room;
  }
  memcpy(trace.bytes + trace.length, data, length);
  trace.length += length;
}

/* LEB128. */
static void add_number(uint64_t number) {
  unsigned char digits[10], *next = digits;
  for (; number >= 0x80; number >>= 7) *next++ = (unsigned char)(number | 0x80);
  *next++ = (unsigned char)number;
  add_bytes(digits, (size_t)(next - digits));
}

static void start_record(void) {
  trace.length = 0;
  add_bytes(&(RecordHead){0}, sizeof(RecordHead));
}

/*
 * Returns the record's position in the file, or 0. It is one write in append mode, so the records of several processes
 * do not mix. The file is opened each time because the program may close or reuse any descriptor.
 */
static uint64_t append_record(uint32_t kind) {
  if (trace.is_broken) return 0;
  RecordHead *head = (RecordHead *)trace.bytes;
  uint32_t length = (uint32_t)(trace.length - sizeof *head);
  *head = (RecordHead){length, checksum(head + 1, length), kind};
  head->kind_and_checksum |= checksum(head, offsetof(RecordHead, kind_and_checksum) + 1) << 8;
  int file = open(trace_path, O_WRONLY | O_APPEND | O_CLOEXEC);
  off_t end = file >= 0 && write_all(file, trace.bytes, trace.length) ? lseek(file, 0, SEEK_CUR) : -1;
  if (end < 0) break_trace(errno);
  if (file >= 0) close(file);
  return end < 0 ? 0 : (uint64_t)end - trace.length;
}

/*
 * An input is known by its content. An output is known by its address, and its start may be new, since routines such as
 * d01ajf fill only the start of a long array. Returns the entry of an array that was written in full.
 */
static Kept *add_field(Field field, bool is_output) {
  if (field.kind != FIELD_DATA) {
    add_number(field.kind == FIELD_BLANK ? TAG_DATA : field.kind == FIELD_ABSENT ? TAG_ABSENT : TAG_TOO_LARGE);
    return NULL;
  }
  bool is_same;
  size_t fresh = is_output ? field.length / 2 : 0;
  Kept *kept = keep(&trace.store, is_output ? (uintptr_t)field.data : content_key(field), field, fresh, &is_same);
  if (is_same && kept->position) {
    while (fresh > 0 && ((char *)kept->copy)[fresh - 1] == ((const char *)field.data)[fresh - 1]) fresh--;
    add_number(TAG_REPEAT);
    add_number(kept->position + fresh);
    add_number(field.length - fresh);
    add_number(fresh);
    add_bytes(field.data, fresh);
    return NULL;
  }
  if (is_same) memcpy(kept->copy, field.data, fresh);
  add_number(TAG_DATA + field.length);
  add_bytes(kept ? kept->copy : field.data, field.length);
  return kept;
}

/* The fields are made before the lock is taken, since making one may call the library or end the program. */
static uint64_t record_fields(const Call *call, uint32_t kind, uint64_t reference) {
  Signature *signature = call->signature;
  Field fields[MOST_SLOTS];
  Kept *kept[MOST_SLOTS];
  size_t starts[MOST_SLOTS];
  int count = 0;
  for (int slot = 0; slot < signature->slot_count; slot++) {
    if (kind == RECORD_CALL) fields[count++] = field_on_entry(call, slot);
    else if (signature->slots[slot].flags & WRITTEN) fields[count++] = field_on_return(call, slot);
  }

  pthread_mutex_lock(&trace.lock);
  if (!signature->layout_record) {
    start_record();
    add_bytes(signature->layout, strlen(signature->layout));
    signature->layout_record = append_record(RECORD_LAYOUT);
  }
  empty_if_full(&trace.store);
  start_record();
  add_number(reference);
  if (kind == RECORD_CALL) {
    add_number(signature->layout_record);
    add_number((uint64_t)syscall(SYS_gettid));
  }
  for (int i = 0; i < count; i++) {
    kept[i] = add_field(fields[i], kind == RECORD_RETURN);
    starts[i] = trace.length - fields[i].length;
    free(fields[i].made);
  }
  uint64_t position = append_record(kind);
  for (int i = 0; i < count; i++) {
    if (kept[i]) kept[i]->position = position + starts[i];
  }
  pthread_mutex_unlock(&trace.lock);
  return position;
}

/* After `measure`. A callback belongs to its routine's call, and a call to the callback that made it. */
static void record_call(Call *call) {
  call->record = record_fields(call, RECORD_CALL, call->owner ? call->owner->record : call->nesting.record);
}

static void record_return(Call *call) {
  if (!call->record) return;
  const NagError *fail = find_slot(call, FAIL);
  char code[NAME_BYTES] = "";
  if (fail && has_failed(call)) host_code_name(fail, code);
  if (!has_failed(call) || is_listed(call->signature->warnings, code)) measure_allocated(call);
  record_fields(call, RECORD_RETURN, call->record);
}

/* Trailing blanks are dropped, and an empty note with them. */
static void record_note(const char *topic, const char *text, size_t room) {
  size_t length = strnlen(text, room);
  while (length > 0 && text[length - 1] == ' ') length--;
  if (length == 0) return;
  pthread_mutex_lock(&trace.lock);
  start_record();
  add_bytes(topic, strlen(topic));
  add_bytes("=", 1);
  add_bytes(text, length);
  append_record(RECORD_NOTE);
  pthread_mutex_unlock(&trace.lock);
}
