/* Copies of the arrays that were last sent or recorded, so that one which comes again unchanged need only be named. */

enum { LEAST_KEPT_BYTES = 32, MOST_KEPT_BYTES = 64 << 20, MOST_KEPT_ARRAYS = 1024 };

typedef struct {
  uint64_t key;
  size_t length;
  void *copy;
  /* Where the trace has these bytes, or 0. */
  uint64_t position;
} Kept;

/* A hash table with linear probing, which is emptied when it is about half full. */
typedef struct {
  size_t count, bytes;
  Kept entries[2 * MOST_KEPT_ARRAYS];
} Store;

static const uint64_t GOLDEN_RATIO = 0x9e3779b97f4a7c15;

static void empty(Store *store) {
  for (size_t i = 0; i < COUNT(store->entries); i++) free(store->entries[i].copy);
  memset(store, 0, sizeof *store);
}

/* Call it before the fields of each record. Returns whether it emptied the store. */
static bool empty_if_full(Store *store) {
  if (store->count < MOST_KEPT_ARRAYS && store->bytes < MOST_KEPT_BYTES) return false;
  empty(store);
  return true;
}

/*
 * The entry for the field, or null if it is not kept. The key only finds the candidate: `is_same` comes from comparing
 * every byte after the first `skipped`. If it is false, the entry now holds a copy of the field.
 */
static Kept *keep(Store *store, uint64_t key, Field field, size_t skipped, bool *is_same) {
  *is_same = false;
  if (field.length < LEAST_KEPT_BYTES || field.length > MOST_KEPT_BYTES) return NULL;
  size_t i = (key + field.length) * GOLDEN_RATIO >> 40;
  Kept *kept;
  do kept = &store->entries[i++ % COUNT(store->entries)];
  while (kept->copy && (kept->key != key || kept->length != field.length));
  if (kept->copy) {
    *is_same = memcmp((char *)kept->copy + skipped, (const char *)field.data + skipped, field.length - skipped) == 0;
    if (*is_same) return kept;
  } else {
    *kept = (Kept){key, field.length, malloc(field.length), 0};
    if (!kept->copy) return NULL;
    store->count++;
    store->bytes += field.length;
  }
  memcpy(kept->copy, field.data, field.length);
  kept->position = 0;
  return kept;
}

static uint64_t content_key(Field field) {
  uint64_t key = 0, word;
  for (size_t at = 0; at + sizeof word <= field.length; at += sizeof word) {
    memcpy(&word, (const char *)field.data + at, sizeof word);
    key = ((key << 23 | key >> 41) ^ word) * GOLDEN_RATIO;
  }
  return key;
}
