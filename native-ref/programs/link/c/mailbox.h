/*
 * Memory that a program shares with the thread that answers it. The two take turns to fill it. One that has waited
 * for long sleeps on their socket, where the other wakes it with a byte, and where it also learns of the other's death.
 */

enum { PROGRAM, SERVER, MAILBOX_BYTES = 1 << 18 };

typedef struct {
  atomic_int turn, is_asleep[2];
  uint32_t length;
  _Alignas(64) char bytes[MAILBOX_BYTES];
} Mailbox;

typedef struct {
  Mailbox *mailbox;
  int side, descriptor;
  /* How many waits go without spinning after a miss, and how many of those remain. */
  int rest, rest_left;
} Party;

/* Room for the one descriptor that the server sends, which is that of the memory. */
typedef union {
  struct cmsghdr head;
  char room[CMSG_SPACE(sizeof(int))];
} Enclosure;

static bool has_turn(const Party *party) { return party->mailbox->turn == party->side; }

/* Returns whether the other must be woken. */
static bool hand_over(Party *party, size_t length) {
  party->mailbox->length = (uint32_t)length;
  party->mailbox->turn = !party->side;
  return party->mailbox->is_asleep[!party->side];
}

static void wake_other(const Party *party) { send(party->descriptor, "", 1, MSG_NOSIGNAL | MSG_DONTWAIT); }

static int64_t nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

static void relax(void) {
#if defined(__x86_64__)
  __builtin_ia32_pause();
#elif defined(__aarch64__)
  __asm__ volatile("yield");
#endif
}

/*
 * Waking a sleeping processor costs more than a small call does, so spin for a moment first. When that does not pay
 * (long calls, one core, a busy machine), it is left out for longer and longer. A yield could cost a time slice.
 */
static bool spin_for_turn(Party *party) {
  enum { SPIN_NS = 100000, LONGEST_REST = 255, SPINS_PER_READING = 64 };
  if (party->rest_left > 0) {
    party->rest_left--;
    return has_turn(party);
  }
  for (int64_t spins = 1, deadline = 0; !has_turn(party); spins++) {
    relax();
    if (spins % SPINS_PER_READING != 0) continue;
    if (deadline == 0) deadline = nanoseconds() + SPIN_NS;
    if (nanoseconds() < deadline) continue;
    party->rest_left = party->rest = party->rest < LONGEST_REST ? 2 * party->rest + 1 : LONGEST_REST;
    return false;
  }
  party->rest /= 2;
  return true;
}

/* Sleeps until it is woken, a signal comes or the time is up (never, if negative). False if the other has gone. */
static bool doze(Party *party, int milliseconds) {
  char bells[64];
  party->mailbox->is_asleep[party->side] = true;
  bool is_woken = !has_turn(party) && poll(&(struct pollfd){party->descriptor, POLLIN, 0}, 1, milliseconds) > 0;
  party->mailbox->is_asleep[party->side] = false;
  if (!is_woken) return true;
  ssize_t length = recv(party->descriptor, bells, sizeof bells, MSG_DONTWAIT);
  return length > 0 || (length < 0 && (errno == EAGAIN || errno == EINTR));
}
