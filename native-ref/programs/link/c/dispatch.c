/* Decides who answers a call. Every generated wrapper only gathers its arguments and calls `dispatch`. */

static Span executable;

static const char *copy_of_variable(const char *name) {
  const char *value = getenv(name);
  return value && *value ? strdup(value) : NULL;
}

static void after_fork(void) {
  reset_printing();
  reset_pool();
  reset_trace();
}

static void read_settings(void) {
  socket_path = copy_of_variable(SOCKET_VARIABLE);
  trace_path = copy_of_variable(TRACE_VARIABLE);
  if (!trace_path) return;
  make_crc_table();
  note_imports();
}

/* At load time, since the program may clear its environment; and on use, since other constructors may come first. */
__attribute__((constructor)) static void need_settings(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, read_settings);
}

static void prepare(void) {
  need_settings();
  executable = object_around(0);
  pthread_atfork(NULL, NULL, after_fork);
  meet_host();
  find_dummies();
  if (trace_path) note_imports();
}

/*
 * Whether the library is calling itself. The return address tells, except after a tail call or from a second file of
 * the library, which `in_library` covers. That flag alone would outlast a handler's longjmp.
 */
static bool is_internal(const Signature *routine, const void *caller) {
  if (!routine->original) return false;
  return is_within(routine->library, caller) || (in_library && !is_within(executable, caller));
}

static _Noreturn void explain_how_to_start(const Signature *routine) {
  const char *program = program_invocation_name;
  if (trace_path) {
    give_up("%s has no NAG library behind %s, so there is nothing to record. Link it with the shared library "
            "whose answers you want, or use `nag-shim run --out` to record ours", program, routine->name);
  }
  give_up("%s calls %s, which nag-shim answers. Start it with: nag-shim run -- %s", program, routine->name, program);
}

static bool library_answers(const Signature *routine) {
  static atomic_bool has_warned;
  if (!routine->original) return false;
  if (!socket_path) return trace_path || routine->answer_here;
  if (routine->has_private_slots && !atomic_exchange(&has_warned, true)) {
    fprintf(stderr, "nag-shim: warning: %s keeps state in a Nag_Comm, whose layout only its library knows, so such "
                    "routines are left to that library. Build with `nag-shim link-flags` to use ours\n", routine->name);
  }
  return routine->answer_here || routine->has_private_slots;
}

static void forward(const Signature *routine, Word *words, bool stays_in_library) {
  in_library = true;
  words[routine->word_count] = routine->invoke(routine->original, words);
  in_library = stays_in_library;
}

static void forward_recorded(Call *call) {
  static atomic_bool is_noted;
  Call *outer = forwarded_call;
  if (call->record && !socket_path && !atomic_exchange(&is_noted, true)) note_library(call->signature);
  if (call->record) substitute_stand_ins(call);
  forwarded_call = call;
  forward(call->signature, call->words, false);
  forwarded_call = outer;
}

/* Also when a C++ callback throws. The server learns of that from the depth of the next message. */
static void end_call(Call *call) {
  if (call->channel && call->channel != call->nesting.channel) give_back(call->channel);
  nesting = call->nesting;
}

static void answer(Signature *routine, Word *words, uintptr_t frame) {
  __attribute__((cleanup(end_call))) Call call;
  start_call(&call, routine, words, NULL);
  forget_abandoned_callbacks(frame);
  call.nesting = nesting;
  nesting = (Nesting){0};
  in_library = false;
  bool is_theirs = library_answers(routine);
  if (!is_theirs && !socket_path) explain_how_to_start(routine);
  measure(&call);
  if (trace_path) record_call(&call);
  if (is_theirs) forward_recorded(&call);
  else if (routine->answer_here) routine->answer_here(&call);
  else answer_from_server(&call);
  if (!is_theirs && routine->is_setting && routine->original && !has_failed(&call)) forward(routine, words, false);
  record_return(&call);
}

/* Last of all, because a handler need not return. */
static void call_handler(const Signature *routine, const Word *words) {
  for (const Slot *slot = routine->slots; slot < routine->slots + routine->slot_count; slot++) {
    const NagError *fail = slot->type == FAIL ? words[slot->word].pointer : NULL;
    if (!fail || fail->code == NE_NOERROR || !fail->handler || library_answers(routine)) continue;
    fail->handler(fail->message, fail->code, routine->name);
  }
}

__attribute__((noinline)) static Word dispatch(Signature *routine, Word *words, const void *caller) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  int saved_errno = errno;
  /* `prepare` calls the library, which may call back into us. */
  if (!in_library) pthread_once(&once, prepare);
  look_up(routine);
  if (is_internal(routine, caller)) {
    forward(routine, words, in_library);
  } else {
    answer(routine, words, (uintptr_t)__builtin_frame_address(0));
    errno = saved_errno;
    if (!routine->is_fl) call_handler(routine, words);
  }
  return words[routine->word_count];
}
