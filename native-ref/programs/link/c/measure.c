/* Evaluates the description's expressions on a call's scalars, to find the extents of its arrays. */

/* The program's floating-point flags, traps and rounding are put aside meanwhile. */
#ifdef __x86_64__
typedef unsigned Environment;

static void hold_environment(Environment *saved) {
  static const unsigned NO_TRAPS = 0x1f80;
  __asm__ volatile("stmxcsr %0; ldmxcsr %1" : "=m"(*saved) : "m"(NO_TRAPS) : "memory");
}

static void restore_environment(const Environment *saved) { __asm__ volatile("ldmxcsr %0" : : "m"(*saved) : "memory"); }
#else
typedef fenv_t Environment;

static void hold_environment(Environment *saved) {
  fegetenv(saved);
  fesetenv(FE_DFL_ENV);
}

static void restore_environment(const Environment *saved) { fesetenv(saved); }
#endif

static double element(const Call *call, int slot, size_t index) {
  const void *data = slot_data(call, slot);
  if (!data) return 0;
  switch (call->signature->slots[slot].type) {
  case REAL: return ((const double *)data)[index];
  case INTEGER: return (double)((const Integer *)data)[index];
  case SIZE: return (double)((const size_t *)data)[index];
  case ENUM: return our_enum(((const int *)data)[index]);
  case CHARACTER: {
    unsigned char letter = *(const unsigned char *)data;
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
  }
  default: return ((const int *)data)[index];
  }
}

static double sum(const Call *call, int slot, double count) {
  double total = 0;
  if (!(count <= MOST_PAYLOAD_BYTES)) return NAN;
  for (size_t i = 0; i < count; i++) total += element(call, slot, i);
  return total;
}

static double combine(int operation, double a, double b) {
  switch (operation) {
  case OP_OR: return a != 0 || b != 0;
  case OP_AND: return a != 0 && b != 0;
  case OP_EQUAL: return a == b;
  case OP_UNEQUAL: return a != b;
  case OP_BELOW: return a < b;
  case OP_ABOVE: return a > b;
  case OP_AT_MOST: return a <= b;
  case OP_AT_LEAST: return a >= b;
  case OP_ADD: return a + b;
  case OP_SUBTRACT: return a - b;
  case OP_MULTIPLY: return a * b;
  case OP_DIVIDE: return a / b;
  case OP_MAX: return a > b || a != a ? a : b;
  case OP_MIN: return a < b || a != a ? a : b;
  default: return fmod(a, b);
  }
}

/* A stack machine: see c-expressions.ts. */
static double evaluate(const Call *call, Expression expression) {
  double stack[MOST_OPERANDS], *top = stack - 1;
  for (const Instruction *next = CODE + expression;; next++) {
    switch (next->operation) {
    case OP_END: return *top;
    case OP_NUMBER: *++top = next->number; break;
    case OP_SCALAR: *++top = element(call, next->slot, 0); break;
    case OP_OWNER_SCALAR: *++top = element(call->owner, next->slot, 0); break;
    case OP_SUM: *top = sum(call, next->slot, *top); break;
    case OP_END_IF:
      if (*top-- != 0) return 1;
      break;
    case OP_NOT: *top = *top == 0; break;
    case OP_NEGATE: *top = -*top; break;
    case OP_ABS: *top = fabs(*top); break;
    case OP_FLOOR: *top = floor(*top); break;
    case OP_CHOOSE:
      top -= 2;
      *top = top[0] != 0 ? top[1] : top[2];
      break;
    default:
      top--;
      *top = combine(next->operation, top[0], top[1]);
    }
  }
}

/* Past the limit on a record, the exact number does not matter. */
static int64_t extent_of(const Call *call, int slot) {
  double extent = evaluate(call, call->signature->slots[slot].extent);
  return extent > MOST_PAYLOAD_BYTES ? MOST_PAYLOAD_BYTES : extent > 0 ? (int64_t)extent : 0;
}

static void measure(Call *call) {
  enum { MOST_ARRAY_BYTES = MOST_PAYLOAD_BYTES - (1 << 16) };
  const Signature *signature = call->signature;
  int64_t input_bytes = 0, output_bytes = 0;
  Environment saved;
  hold_environment(&saved);
  call->is_refused = signature->is_refused && evaluate(call, signature->is_refused) != 0;
  for (int i = 0; i < signature->slot_count; i++) {
    const Slot *slot = &signature->slots[i];
    call->is_new[i] = slot->is_new && evaluate(call, slot->is_new) != 0;
    call->extent[i] = !(slot->flags & ARRAY) ? 1 : call->is_refused || call->is_new[i] ? 0 : extent_of(call, i);
    if (slot->flags & READ) input_bytes += slot_bytes(call, i);
    if (slot->flags & WRITTEN) output_bytes += slot_bytes(call, i);
  }
  restore_environment(&saved);
  call->is_too_large = input_bytes > MOST_ARRAY_BYTES || output_bytes > MOST_ARRAY_BYTES;
}

/* After a call whose outputs are usable. */
static void measure_allocated(Call *call) {
  Environment saved;
  hold_environment(&saved);
  for (int i = 0; i < call->signature->slot_count; i++) {
    if (!call->is_new[i]) continue;
    call->extent[i] = extent_of(call, i);
    call->is_new[i] = false;
    call->is_too_large |= slot_bytes(call, i) >= MOST_PAYLOAD_BYTES;
  }
  restore_environment(&saved);
}
