/*
 * Connections to `nag-shim run`. A call has one to itself until it returns, so threads, and calls made from a
 * callback, never see one another's answers. The pool has no lock, so a fork can come at any moment.
 */

typedef struct {
  int descriptor;
  /* After a fork, or if the program closes descriptors that it did not open, it is no longer ours. */
  uint32_t process;
  ino_t identity;
  /* How many reads go without polling after a miss, and how many of those remain. */
  int rest, rest_left;
  size_t start, end;
  char received[4096];
} Connection;

static const char *socket_path;
static Connection *_Atomic idle_connections[64];

static _Noreturn void lose_server(const char *reason) {
  give_up("%s has lost `nag-shim run`, which answered its NAG calls (%s)", program_invocation_name, reason);
}

static void send_all(Connection *connection, const char *bytes, size_t length) {
  while (length > 0) {
    ssize_t sent = send(connection->descriptor, bytes, length, MSG_NOSIGNAL);
    if (sent < 0 && errno == EINTR) continue;
    if (sent < 0) lose_server(strerror(errno));
    bytes += sent;
    length -= (size_t)sent;
  }
}

static int64_t nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

/*
 * Waking a sleeping processor costs more than a small call does, so poll for a moment before blocking. When that does
 * not pay (long calls, or a busy machine), it is left out for longer and longer. A yield could cost a time slice.
 */
static size_t receive_some(Connection *connection, char *bytes, size_t room) {
  enum { POLLING_NS = 100000, LONGEST_REST = 255 };
  bool polls = connection->rest_left == 0;
  if (!polls) connection->rest_left--;
  for (int64_t deadline = nanoseconds() + POLLING_NS;;) {
    if (polls && nanoseconds() > deadline) {
      polls = false;
      connection->rest_left = connection->rest = (int)wide_min(2 * connection->rest + 1, LONGEST_REST);
    }
    ssize_t length = recv(connection->descriptor, bytes, room, polls ? MSG_DONTWAIT : 0);
    if (length > 0 && polls) connection->rest /= 2;
    if (length > 0) return (size_t)length;
    if (length == 0) lose_server("it has ended");
    if (errno != EAGAIN && errno != EINTR) lose_server(strerror(errno));
  }
}

static void receive(Connection *connection, void *target, size_t length) {
  for (char *next = target, *end = next + length; next < end;) {
    size_t wanted = (size_t)(end - next), held = connection->end - connection->start;
    if (held > 0) {
      size_t taken = held < wanted ? held : wanted;
      next = mempcpy(next, connection->received + connection->start, taken);
      connection->start += taken;
    } else if (wanted >= sizeof connection->received) {
      next += receive_some(connection, next, wanted);
    } else {
      connection->end = receive_some(connection, connection->received, sizeof connection->received);
      connection->start = 0;
    }
  }
}

static ino_t identity_of(int descriptor) {
  struct stat status;
  return fstat(descriptor, &status) == 0 && S_ISSOCK(status.st_mode) ? status.st_ino : 0;
}

static Connection *open_connection(uint32_t process) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  snprintf(address.sun_path, sizeof address.sun_path, "%s", socket_path);
  /* Moved up, so that it cannot stand in for a standard stream that was closed. */
  int lowest = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  int descriptor = lowest < 0 ? -1 : fcntl(lowest, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  Connection *connection = descriptor < 0 ? NULL : malloc(sizeof *connection);
  if (!connection) give_up("cannot connect to `nag-shim run`: %s", strerror(errno));
  close(lowest);
  while (connect(descriptor, (struct sockaddr *)&address, sizeof address) != 0) {
    if (errno != EINTR) lose_server(errno == ENOENT ? "it has ended" : strerror(errno));
  }
  *connection = (Connection){.descriptor = descriptor, .process = process, .identity = identity_of(descriptor)};
  send_all(connection, (const char *)STREAM_HEADER, sizeof STREAM_HEADER);
  return connection;
}

static Connection *take_connection(uint32_t process) {
  for (size_t i = 0; i < COUNT(idle_connections); i++) {
    Connection *connection = atomic_exchange(&idle_connections[i], NULL);
    if (!connection) continue;
    bool is_open = identity_of(connection->descriptor) == connection->identity;
    if (is_open && connection->process == process) return connection;
    if (is_open) close(connection->descriptor);
    free(connection);
  }
  return open_connection(process);
}

static void drop(Connection **connection) {
  if (!*connection) return;
  close((*connection)->descriptor);
  free(*connection);
}

static void give_back(Connection *connection) {
  for (size_t i = 0; i < COUNT(idle_connections); i++) {
    Connection *vacant = NULL;
    if (atomic_compare_exchange_strong(&idle_connections[i], &vacant, connection)) return;
  }
  drop(&connection);
}
