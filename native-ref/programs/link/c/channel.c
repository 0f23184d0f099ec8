/* A stream of bytes to and from one thread of `nag-shim run`, through a mailbox. Each item is padded to 8 bytes. */

struct Channel {
  Party party;
  /* If the program closes descriptors that it did not open, the number may come to mean another file. */
  ino_t identity;
  /* Whether that was checked since the program's own code last ran. */
  bool is_checked;
  /* Whether a call has yet to make its first exchange, and whether that found the descriptor gone. */
  bool is_starting, is_lost;
  size_t written, read, readable;
  /* The routines whose layouts the server has accepted. */
  bool is_known[ROUTINE_COUNT];
  Store store;
  /* For pool.c. */
  Channel *next, *next_idle;
};

static const char *socket_path;

static _Noreturn void lose_server(const char *reason) {
  give_up("%s has lost `nag-shim run`, which answered its NAG calls (%s)", program_invocation_name, reason);
}

static ino_t identity_of(int descriptor) {
  struct stat status;
  return fstat(descriptor, &status) == 0 && S_ISSOCK(status.st_mode) ? status.st_ino : 0;
}

static bool is_connected(Channel *channel) {
  if (!channel->is_checked) channel->is_checked = identity_of(channel->party.descriptor) == channel->identity;
  return channel->is_checked;
}

static Party *connected_party(Channel *channel) {
  if (!is_connected(channel)) lose_server("a callback closed the connection");
  return &channel->party;
}

/*
 * Sends what has been written, and waits for what the server writes. A call checks the descriptor while the server
 * works, which hides the cost. If it has gone, `put` and `get` do no more, and the call starts again on a new one.
 */
static void exchange(Channel *channel) {
  bool is_asleep = hand_over(&channel->party, channel->written);
  channel->is_lost = channel->is_starting && !is_connected(channel);
  channel->is_starting = false;
  if (channel->is_lost) return;
  if (is_asleep) wake_other(connected_party(channel));
  if (!spin_for_turn(&channel->party)) {
    while (!has_turn(&channel->party)) {
      if (!doze(connected_party(channel), -1)) lose_server("it has ended");
    }
  }
  channel->written = channel->read = 0;
  channel->readable = channel->party.mailbox->length;
}

static void put(Channel *channel, const void *source, size_t length) {
  for (size_t done = 0, part; done < length && !channel->is_lost; done += part) {
    if (channel->written == MAILBOX_BYTES) exchange(channel);
    if (channel->is_lost) return;
    part = smaller(length - done, MAILBOX_BYTES - channel->written);
    memcpy(channel->party.mailbox->bytes + channel->written, (const char *)source + done, part);
    channel->written += padded(part);
  }
}

static void get(Channel *channel, void *target, size_t length) {
  for (size_t done = 0, part; done < length && !channel->is_lost; done += part) {
    if (channel->read == channel->readable) exchange(channel);
    if (channel->is_lost) return;
    part = smaller(length - done, channel->readable - channel->read);
    memcpy((char *)target + done, channel->party.mailbox->bytes + channel->read, part);
    channel->read += padded(part);
  }
}

/* Whether no message is under way. */
static bool is_settled(const Channel *channel) {
  return has_turn(&channel->party) && channel->written == 0 && channel->read == channel->readable;
}

static int connect_socket(void) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  snprintf(address.sun_path, sizeof address.sun_path, "%s", socket_path);
  /* Moved up, so that it cannot stand in for a standard stream that was closed. */
  int lowest = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  int descriptor = lowest < 0 ? -1 : fcntl(lowest, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (descriptor < 0) give_up("cannot connect to `nag-shim run`: %s", strerror(errno));
  close(lowest);
  while (connect(descriptor, (struct sockaddr *)&address, sizeof address) != 0) {
    if (errno != EINTR) lose_server(errno == ENOENT ? "it has ended" : strerror(errno));
  }
  return descriptor;
}

static Mailbox *receive_mailbox(int descriptor) {
  Enclosure enclosure = {0};
  struct msghdr message = {.msg_iov = &(struct iovec){&(char){0}, 1}, .msg_iovlen = 1};
  message.msg_control = &enclosure;
  message.msg_controllen = sizeof enclosure;
  ssize_t length = TEMP_FAILURE_RETRY(send(descriptor, GREETING, sizeof GREETING, MSG_NOSIGNAL));
  if (length > 0) length = TEMP_FAILURE_RETRY(recvmsg(descriptor, &message, MSG_CMSG_CLOEXEC));
  if (length <= 0) lose_server("it has ended");
  if (enclosure.head.cmsg_type != SCM_RIGHTS) lose_server("it is too old, or no descriptor is free");
  int file;
  memcpy(&file, CMSG_DATA(&enclosure.head), sizeof file);
  Mailbox *mailbox = mmap(NULL, sizeof *mailbox, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (mailbox == MAP_FAILED) give_up("cannot share memory with `nag-shim run`: %s", strerror(errno));
  close(file);
  return mailbox;
}

static void open_channel(Channel *channel) {
  channel->party = (Party){.side = PROGRAM, .descriptor = connect_socket()};
  channel->identity = identity_of(channel->party.descriptor);
  channel->is_checked = true;
  channel->party.mailbox = receive_mailbox(channel->party.descriptor);
}

/* A channel that is closed has no mailbox. */
static void close_channel(Channel *channel) {
  if (identity_of(channel->party.descriptor) == channel->identity) close(channel->party.descriptor);
  if (channel->party.mailbox) munmap(channel->party.mailbox, sizeof(Mailbox));
  channel->party = (Party){.descriptor = -1};
}

static void reopen_channel(Channel *channel) {
  close_channel(channel);
  empty(&channel->store);
  memset(channel->is_known, 0, sizeof channel->is_known);
  channel->written = channel->read = channel->readable = channel->is_lost = 0;
  open_channel(channel);
}
