/*
 * A call has a channel to itself until it returns, and shares it only with the calls that its callbacks make. Each
 * channel takes a thread of the server, so beyond one for each processor, calls wait for one another.
 */

static struct {
  pthread_mutex_t lock;
  pthread_cond_t changed;
  Channel *all, *idle;
  int count;
  bool is_opening;
  /* Counts the calls that have ended and the channels that have opened. */
  unsigned progress;
} pool = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER};

/* After a fork, the channels are the parent's. */
static void reset_pool(void) {
  for (Channel *channel = pool.all; channel; channel = channel->next) close_channel(channel);
  pool = (__typeof__(pool)){PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER};
}

static int processors(void) {
  static int count;
  cpu_set_t set;
  if (count == 0) count = sched_getaffinity(0, sizeof set, &set) == 0 ? CPU_COUNT(&set) : CPU_SETSIZE;
  return count;
}

/* Returns whether no call ended for a while. The callbacks of those under way may then be waiting for this thread. */
static bool await_progress(void) {
  enum { PATIENCE_NS = 200000000, SECOND_NS = 1000000000 };
  unsigned before = pool.progress;
  struct timespec until;
  clock_gettime(CLOCK_REALTIME, &until);
  until.tv_sec += (until.tv_nsec + PATIENCE_NS) / SECOND_NS;
  until.tv_nsec = (until.tv_nsec + PATIENCE_NS) % SECOND_NS;
  return pthread_cond_timedwait(&pool.changed, &pool.lock, &until) == ETIMEDOUT && pool.progress == before;
}

/* Lets go of the lock while the server starts a thread. */
static Channel *add_channel(void) {
  Channel *channel = calloc(1, sizeof *channel);
  if (channel) {
    channel->party.descriptor = -1;
    channel->next = pool.all;
    pool.all = channel;
    pool.is_opening = true;
  }
  pthread_mutex_unlock(&pool.lock);
  if (!channel) give_up("no memory for a connection to `nag-shim run`");
  open_channel(channel);
  pthread_mutex_lock(&pool.lock);
  pool.is_opening = false;
  pool.count++;
  pool.progress++;
  pthread_cond_signal(&pool.changed);
  return channel;
}

static Channel *take_channel(void) {
  pthread_mutex_lock(&pool.lock);
  for (bool is_stuck = false; !pool.idle; is_stuck = await_progress()) {
    if (!pool.is_opening && (is_stuck || pool.count < processors())) break;
  }
  Channel *channel = pool.idle;
  if (channel) pool.idle = channel->next_idle;
  else channel = add_channel();
  pthread_mutex_unlock(&pool.lock);
  channel->is_checked = false;
  channel->is_starting = true;
  return channel;
}

static void give_back(Channel *channel) {
  if (!channel->party.mailbox || !is_settled(channel)) return;
  pthread_mutex_lock(&pool.lock);
  channel->next_idle = pool.idle;
  pool.idle = channel;
  pool.progress++;
  pthread_cond_signal(&pool.changed);
  pthread_mutex_unlock(&pool.lock);
}
