/* Has `nag-shim run` answer a call, and carries out the steps of its reply (native-ref/programs/link/reply.ts). */

/* `slot` and `offset` say where the `length` bytes that follow belong. */
typedef struct {
  uint32_t kind, length, slot, offset;
} Step;

static void write_output(Call *call, Connection *connection, Step step) {
  bool is_output = step.slot < (uint32_t)call->routine->slot_count && (call->routine->slots[step.slot].flags & WRITTEN);
  char *data = is_output ? slot_data(call, (int)step.slot) : NULL;
  if (!data || (Wide)step.offset + step.length > slot_bytes(call, (int)step.slot)) {
    give_up("%s: the answer does not fit the call; build the program again", call->routine->name);
  }
  receive(connection, data + step.offset, step.length);
}

static void allocate_output(Call *call, Connection *connection, Step step) {
  void *block = host_allocate(step.length);
  if (!block) give_up("%s: no memory for a result of %u bytes", call->routine->name, step.length);
  receive(connection, block, step.length);
  *(void **)call->at[step.slot] = block;
}

static void run_callback(Call *call, char *fields, size_t length) {
  void *arguments[MOST_SLOTS];
  int count = 0;
  for (char *next = fields; next < fields + length && count < MOST_SLOTS; count++) {
    arguments[count] = next + sizeof(int64_t);
    next += sizeof(int64_t) + padded((size_t)*(int64_t *)next);
  }
  Function callback = (Function)find_slot(call, CALLBACK);
  if (callback) call->routine->call_back(callback, arguments);
  if ((uint32_t)getpid() != call->process) {
    give_up("%s: a process that is forked in a callback cannot return from it", call->routine->name);
  }
}

static void set_fail(Call *call, const char *payload) {
  NagError *fail = find_slot(call, FAIL);
  const char *message = payload + sizeof(int);
  fail->code = host_code(*(const int *)payload, message);
  snprintf(fail->message, sizeof fail->message, "%s", message);
}

static void free_text(char **text) { free(*text); }

/* For the steps that are not written straight into the program's memory. */
static void follow(Call *call, Connection *connection, Step step) {
  __attribute__((cleanup(free_text))) char *payload = malloc((size_t)step.length + 1);
  if (!payload) give_up("%s: no memory for the answer", call->routine->name);
  receive(connection, payload, step.length);
  payload[step.length] = '\0';
  switch (step.kind) {
  case STEP_CALLBACK: run_callback(call, payload, step.length); break;
  case STEP_SET_FAIL: set_fail(call, payload); break;
  case STEP_PRINT:
    if (call->routine->is_fl) print_to_unit(current_error_unit(), payload);
    else print_to_stream(STDERR_FILENO, payload);
    break;
  case STEP_STOP: stop(HARD_FAILURE_STATUS);
  case STEP_REFUSE: give_up("%s", payload);
  default: give_up("%s: the answer is of an unknown kind; build the program again", call->routine->name);
  }
}

static void answer_from_server(Call *call) {
  /* A C++ callback may throw, and leave the rest of the reply unread. */
  __attribute__((cleanup(drop))) Connection *connection = take_connection(call->process);
  Record record;
  encode(&record, call, RECORD_CALL);
  send_all(connection, record.bytes, record.size);
  discard(&record);

  for (Step step; receive(connection, &step, sizeof step), step.kind != STEP_DONE;) {
    if (step.kind == STEP_WRITE) write_output(call, connection, step);
    else if (step.kind == STEP_ALLOCATE) allocate_output(call, connection, step);
    else follow(call, connection, step);
  }
  give_back(connection);
  connection = NULL;

  /* Last, because a handler need not return. */
  const NagError *fail = find_slot(call, FAIL);
  if (fail && fail->code != NE_NOERROR && fail->handler) fail->handler(fail->message, fail->code, call->routine->name);
}
