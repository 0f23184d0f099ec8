/*
 * Decides who answers a call. Every generated wrapper has the form
 *
 *     if (enter(&call)) { original(arguments); leave(&call); }
 */

static Span executable;

static const char *copy_of_variable(const char *name) {
  const char *value = getenv(name);
  return value && *value ? strdup(value) : NULL;
}

static void read_settings(void) {
  socket_path = copy_of_variable(SOCKET_VARIABLE);
  trace_path = copy_of_variable(TRACE_VARIABLE);
}

/* At load time, since the program may clear its environment; and on use, since other constructors may come first. */
__attribute__((constructor)) static void need_settings(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, read_settings);
}

static void prepare(void) {
  need_settings();
  executable = object_around(0);
  make_crc_table();
  pthread_atfork(NULL, NULL, reset_printing);
  meet_host();
}

/*
 * Whether the library is calling itself. The return address tells, except after a tail call or from a second file of
 * the library, which `in_library` covers. That flag alone would outlast a handler's longjmp.
 */
static bool is_internal(const Call *call) {
  const Routine *routine = call->routine;
  if (!routine->original) return false;
  return is_within(routine->library, call->caller) || (in_library && !is_within(executable, call->caller));
}

static _Noreturn void explain_how_to_start(const Routine *routine) {
  const char *program = program_invocation_name;
  if (trace_path) {
    give_up("%s has no NAG library behind %s, so there is nothing to record. Link it with the shared library "
            "whose answers you want, not with `nag-shim link-flags`", program, routine->name);
  }
  give_up("%s calls %s, which nag-shim answers. Start it with: nag-shim run -- %s", program, routine->name, program);
}

static void describe(Call *call) {
  call->process = (uint32_t)getpid();
  call->has_arrays = call->routine->measure(call);
}

static void start_recording(Call *call) {
  static atomic_uint calls;
  describe(call);
  call->serial = atomic_fetch_add(&calls, 1);
  call->is_recorded = true;
  append_record(call, RECORD_CALL);
}

/* Returns whether the program's own library must be called. */
static bool route(Call *call) {
  const Routine *routine = call->routine;
  if (call->is_internal) return true;
  if (trace_path && routine->original) {
    start_recording(call);
    return true;
  }
  if (routine->answer_here && routine->original) return true;
  if (!socket_path) explain_how_to_start(routine);
  in_library = false;
  if (routine->answer_here) {
    routine->answer_here(call);
    return false;
  }
  describe(call);
  answer_from_server(call);
  return routine->is_setting && routine->original && !has_failed(call);
}

static bool enter(Call *call) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  int saved_errno = errno;
  /* `prepare` calls the library, which may call back into us. */
  if (!in_library) pthread_once(&once, prepare);
  look_up(call->routine);
  call->is_internal = is_internal(call);
  call->was_in_library = in_library;
  bool forwards = route(call);
  if (forwards) in_library = true;
  errno = saved_errno;
  return forwards;
}

static void leave(Call *call) {
  int saved_errno = errno;
  if (call->is_recorded) append_record(call, RECORD_RETURN);
  in_library = call->is_internal && call->was_in_library;
  errno = saved_errno;
}

/*
 * While recording, the library gets a generated stand-in for the program's callback, so that calls made from the
 * callback count as the program's. A thread of the library's own uses the latest callback of any thread.
 */
static _Thread_local Function thread_callback;
static _Atomic Function latest_callback;

static Function stand_in_for(const Call *call, Function callback, Function stand_in) {
  if (!call->is_recorded || !callback) return callback;
  latest_callback = thread_callback = callback;
  return stand_in;
}

static void call_program(void (*call_back)(Function, void **), void **arguments) {
  Function own = thread_callback;
  bool was_in_library = in_library;
  in_library = false;
  call_back(own ? own : latest_callback, arguments);
  in_library = was_in_library;
  thread_callback = own;
}
