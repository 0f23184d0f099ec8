/* Has `nag-shim run` answer a call, and carries out the steps of its reply. protocol.ts describes the messages. */

typedef struct {
  uint32_t kind, length, routine, depth;
} MessageHead;

typedef struct {
  uint32_t length;
  uint16_t kind, entry;
} FieldHead;

/* `slot` and `offset` say where the `length` bytes that follow belong. */
typedef struct {
  uint32_t kind, length, slot, offset;
} Step;

typedef struct {
  char *bytes;
  _Alignas(8) char small[1024];
} Payload;

static void free_payload(Payload *payload) {
  if (payload->bytes != payload->small) free(payload->bytes);
}

static void put_head(const Call *call, uint32_t kind, size_t length, uint32_t depth) {
  MessageHead head = {kind, (uint32_t)length, (uint32_t)(call->signature - routines), depth};
  put(call->channel, &head, sizeof head);
}

static void put_field(Channel *channel, Field field, size_t entry) {
  put(channel, &(FieldHead){(uint32_t)field.length, (uint16_t)field.kind, (uint16_t)entry}, sizeof(FieldHead));
  if (field.kind == FIELD_DATA || field.kind == FIELD_KEEP) put(channel, field.data, field.length);
}

/* The server's working directory may not be the program's. */
static Field absolute_path(Field path) {
  char directory[PATH_MAX];
  if (path.kind != FIELD_DATA || path.length == 0 || *(const char *)path.data == '/') return path;
  if (!getcwd(directory, sizeof directory)) return plain_field("", 0);
  Field whole = new_field(strlen(directory) + 1 + path.length);
  sprintf(whole.made, "%s/%s", directory, (const char *)path.data);
  return whole;
}

static void put_call(const Call *call) {
  Store *store = &call->channel->store;
  if (empty_if_full(store)) put_head(call, MESSAGE_FORGET, 0, call->nesting.depth);
  put_head(call, MESSAGE_CALL, 0, call->nesting.depth);
  for (int i = 0; i < call->signature->slot_count; i++) {
    const Slot *slot = &call->signature->slots[i];
    Field field = slot->flags & PATH ? absolute_path(field_on_entry(call, i)) : field_on_entry(call, i);
    bool is_same, is_input = (slot->flags & (ARRAY | WRITTEN)) == ARRAY && field.kind == FIELD_DATA && !field.made;
    Kept *kept = is_input ? keep(store, (uintptr_t)field.data << 4 | slot->type, field, 0, &is_same) : NULL;
    if (kept) field = (Field){is_same ? FIELD_KEPT : FIELD_KEEP, field.length, kept->copy, NULL};
    put_field(call->channel, field, kept ? (size_t)(kept - store->entries) : 0);
    free(field.made);
  }
}

static _Noreturn void misfit(const Call *call) {
  give_up("%s: the answer does not fit the call; build the program again", call->signature->name);
}

static const Slot *slot_of(const Call *call, Step step) {
  if (step.slot >= call->signature->slot_count) misfit(call);
  return &call->signature->slots[step.slot];
}

static void write_output(Call *call, Step step) {
  char *data = slot_of(call, step)->flags & WRITTEN ? slot_data(call, (int)step.slot) : NULL;
  if (!data || (int64_t)step.offset + step.length > slot_bytes(call, (int)step.slot)) misfit(call);
  get(call->channel, data + step.offset, step.length);
}

static void allocate_output(Call *call, Step step) {
  if (!(slot_of(call, step)->flags & ALLOCATED)) misfit(call);
  void *block = host_allocate(step.length > 0 ? step.length : 1);
  if (!block) give_up("%s: no memory for a result of %u bytes", call->signature->name, step.length);
  get(call->channel, block, step.length);
  *(void **)call->at[step.slot] = block;
}

/* The callback works on the fields where they lie, and those that it may write go back. */
static void run_callback(Call *call, Step step, char *next) {
  const Signature *callback = slot_of(call, step)->callback;
  Word words[MOST_WORDS];
  Field fields[MOST_SLOTS];
  for (int i = 0; i < callback->word_count; i++) {
    words[i] = callback->user_data[i] ? call->words[callback->user_data[i] - 1] : (Word){.integer = 1};
  }
  for (int i = 0; i < callback->slot_count; i++) {
    const Slot *slot = &callback->slots[i];
    fields[i] = plain_field(&words[slot->word], element_size(slot->type));
    if (slot->word == callback->word_count) continue;
    fields[i] = plain_field(next + sizeof(FieldHead), ((FieldHead *)next)->length);
    next += sizeof(FieldHead) + padded(fields[i].length);
    words[slot->word] = slot->flags & BY_VALUE ? *(const Word *)fields[i].data : (Word){(void *)fields[i].data};
  }
  /* An existing binary has NAG's layout, which is unknown. */
  Nag_Comm *comm = callback->counter && !call->signature->original ? words[callback->counter - 1].pointer : NULL;
  if (comm) comm->first = (comm->nf = ++call->callbacks) == 1;
  call_program(call, (int)step.slot, words);
  if (!call->channel->party.mailbox) {
    give_up("%s: a process that is forked in a callback cannot return from it", call->signature->name);
  }
  call->channel->is_checked = false;
  put_head(call, MESSAGE_RETURN, 0, call->nesting.depth + 1);
  for (int i = 0; i < callback->slot_count; i++) {
    if (callback->slots[i].flags & WRITTEN) put_field(call->channel, fields[i], 0);
  }
}

static void set_fail(Call *call, const char *payload) {
  NagError *fail = find_slot(call, FAIL);
  const char *message = payload + sizeof(int);
  fail->code = host_code(*(const int *)payload, message);
  *(char *)mempcpy(fail->message, message, strnlen(message, sizeof fail->message - 1)) = '\0';
}

static void print(const Call *call, int unit, char *text) {
  if (unit == CURRENT_ERROR_UNIT || unit == CURRENT_ADVISORY_UNIT) unit = current_unit(unit == CURRENT_ERROR_UNIT);
  if (call->signature->is_fl) print_to_unit(unit, text);
  else if (unit >= 0) print_to_stream(unit == ERROR_UNIT ? STDERR_FILENO : STDOUT_FILENO, text);
}

/* For the steps that are not written straight into the program's memory. */
static void follow(Call *call, Step step) {
  __attribute__((cleanup(free_payload))) Payload payload;
  payload.bytes = step.length < sizeof payload.small ? payload.small : malloc((size_t)step.length + 1);
  if (!payload.bytes) give_up("%s: no memory for the answer", call->signature->name);
  get(call->channel, payload.bytes, step.length);
  payload.bytes[step.length] = '\0';
  switch (step.kind) {
  case STEP_CALLBACK: return run_callback(call, step, payload.bytes);
  case STEP_SET_FAIL: return set_fail(call, payload.bytes);
  case STEP_PRINT: return print(call, (int)step.offset, payload.bytes);
  case STEP_STOP: stop(HARD_FAILURE_STATUS);
  case STEP_REFUSE: give_up("%s", payload.bytes);
  default: misfit(call);
  }
}

static void follow_reply(Call *call) {
  for (Step step = {STEP_DONE}; get(call->channel, &step, sizeof step), step.kind != STEP_DONE;) {
    if (step.kind == STEP_WRITE) write_output(call, step);
    else if (step.kind == STEP_ALLOCATE) allocate_output(call, step);
    else follow(call, step);
  }
}

static void converse(Call *call) {
  bool *is_known = &call->channel->is_known[call->signature - routines];
  if (!*is_known) {
    put_head(call, MESSAGE_LAYOUT, strlen(call->signature->layout), call->nesting.depth);
    put(call->channel, call->signature->layout, strlen(call->signature->layout));
    follow_reply(call);
    *is_known = true;
  }
  put_call(call);
  follow_reply(call);
}

static void answer_from_server(Call *call) {
  Channel *outer = call->nesting.channel;
  if (outer && outer->party.mailbox) {
    call->channel = outer;
    outer->is_checked = false;
    return converse(call);
  }
  call->nesting = (Nesting){.record = call->nesting.record};
  call->channel = take_channel();
  converse(call);
  if (!call->channel->is_lost) return;
  reopen_channel(call->channel);
  converse(call);
}

/* The processor time of the server, which does the library's work, and of the program. */
static void answer_x05baf(Call *call) {
  answer_from_server(call);
  *(double *)call->at[0] += (double)clock() / CLOCKS_PER_SEC;
}
