/*
 * The support routines whose answers belong to one process: its units, its Integer and its numbers.
 * The program's own library answers instead where it has them.
 */

static _Atomic Integer error_unit = OUTPUT_UNIT, advisory_unit = OUTPUT_UNIT;

static void access_unit(Call *call, _Atomic Integer *current) {
  Integer iflag = *(const Integer *)call->at[0], *unit = call->at[1];
  if (iflag == 0) *unit = *current;
  else if (iflag == 1) *current = *unit;
  else give_up("%s: iflag must be 0 or 1, but is %" NAG_IFMT, call->signature->name, iflag);
}

static int current_unit(bool for_errors) {
  Integer query = 0, unit = for_errors ? error_unit : advisory_unit;
  void (*ask)(const void *, void *) = for_errors ? host.error_unit : host.advisory_unit;
  in_library = true;
  if (ask) ask(&query, &unit);
  in_library = false;
  return (int)unit;
}

static void give_value(Call *call, const Constant *constants, size_t count) {
  const char *name = slot_data(call, 0);
  int value = -1;
  for (size_t i = 0; name && i < count; i++) {
    if (strcmp(constants[i].name, name) == 0) value = constants[i].value;
  }
  *(int *)call->at[1] = value;
}

static void give_name(Call *call, const Constant *constants, size_t count) {
  const char *name = NULL;
  for (size_t i = 0; i < count; i++) {
    if (constants[i].value == *(const int *)call->at[0]) name = constants[i].name;
  }
  *(const char **)call->at[1] = name;
}

static void answer_x02bbf(Call *call) { *(Integer *)call->at[0] = (Integer)(UINT64_MAX >> (65 - INTEGER_BITS)); }
static void answer_x04aaf(Call *call) { access_unit(call, &error_unit); }
static void answer_x04abf(Call *call) { access_unit(call, &advisory_unit); }
static void answer_x04nac(Call *call) { give_value(call, ENUM_MEMBERS, COUNT(ENUM_MEMBERS)); }
static void answer_x04nbc(Call *call) { give_name(call, ENUM_MEMBERS, COUNT(ENUM_MEMBERS)); }
static void answer_x04ncc(Call *call) { give_value(call, ERROR_CODES, COUNT(ERROR_CODES)); }
static void answer_x04ndc(Call *call) { give_name(call, ERROR_CODES, COUNT(ERROR_CODES)); }
