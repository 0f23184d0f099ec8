/* Appends records to the trace. Nothing is buffered, so a crash loses nothing. */

static const char *trace_path;
static uint32_t crc_table[256];
static atomic_bool trace_is_broken;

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
  if (atomic_exchange(&trace_is_broken, true)) return;
  fprintf(stderr, "nag-shim: recording stops here, as the trace cannot be written: %s\n", strerror(reason));
  chmod(trace_path, S_IRUSR);
}

/*
 * One write in append mode, so the records of threads and processes do not mix. The file is opened each time
 * because the program may close or reuse any descriptor.
 */
static void append_record(const Call *call, uint32_t kind) {
  if (trace_is_broken) return;
  Record record;
  encode(&record, call, kind);
  RecordHead *head = (RecordHead *)record.bytes;
  head->payload_checksum = checksum(head + 1, head->length);
  head->head_checksum = checksum(head, offsetof(RecordHead, head_checksum));
  int file = open(trace_path, O_WRONLY | O_APPEND | O_CLOEXEC);
  if (file < 0 || !write_all(file, record.bytes, record.size)) break_trace(errno);
  if (file >= 0) close(file);
  discard(&record);
}
