/* Calls the program's callbacks, for the server or for the library that is being recorded. */

static _Thread_local Nesting nesting;

/* The innermost call of this thread that the library is answering. */
static _Thread_local Call *forwarded_call;

/* The stack shows that a callback was left by longjmp: this call is no deeper than that callback was. */
static void forget_abandoned_callbacks(uintptr_t frame) {
  if (!nesting.base || frame < nesting.base) return;
  if (nesting.channel) give_back(nesting.channel);
  nesting = (Nesting){0};
}

/* Leaves the result after the arguments in `words`. */
static void call_program(const Call *owner, int slot, Word *words) {
  Signature *signature = owner->signature->slots[slot].callback;
  Call call;
  if (owner->record) {
    start_call(&call, signature, words, owner);
    measure(&call);
    record_call(&call);
  }
  uintptr_t base = owner->nesting.base ? owner->nesting.base : (uintptr_t)__builtin_frame_address(0);
  nesting = (Nesting){owner->channel, owner->nesting.depth + 1, owner->record ? call.record : 0, base};
  words[signature->word_count] = signature->invoke((Function)owner->at[slot], words);
  if (owner->channel && owner->channel->party.mailbox && !nesting.base) {
    give_up("%s: a callback called NAG on another stack, as a coroutine does, which `run` cannot follow",
            owner->signature->name);
  }
  nesting = (Nesting){0};
  if (owner->record) record_return(&call);
}

/* The library gets a stand-in for each of the program's own callbacks, and dummy routines as they are. */
static void substitute_stand_ins(Call *call) {
  for (int i = 0; i < call->signature->slot_count; i++) {
    const Slot *slot = &call->signature->slots[i];
    if (!slot->callback || !call->at[i] || *dummy_name((Function)call->at[i])) continue;
    slot->callback->latest_call = call;
    call->words[slot->word].pointer = (void *)slot->callback->stand_in;
  }
}

/* The body of every stand-in. A thread of the library's own is taken to work for the latest call of that routine. */
__attribute__((noinline, unused)) static Word stand_in_called(Signature *callback, int slot, Word *words) {
  Call *own = forwarded_call;
  bool was_in_library = in_library;
  in_library = false;
  call_program(own ? own : callback->latest_call, slot, words);
  in_library = was_in_library;
  forwarded_call = own;
  return words[callback->word_count];
}
