/*
 * A Node-API module that gives the server's threads what Node lacks: memory shared with another process, and blocking
 * waits. mailbox.ts describes its functions. No wait is long, since Node cannot end a thread that is in here.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <poll.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "mailbox.h"

/* Node's headers may not be installed, and this part of its interface is stable. */
typedef void *Handle;
typedef Handle (*Method)(Handle env, Handle call);
int napi_create_external_arraybuffer(Handle env, void *data, size_t length, void (*finalize)(Handle, void *, void *),
                                     void *hint, Handle *result);
int napi_create_function(Handle env, const char *name, size_t length, Method method, void *data, Handle *result);
int napi_create_int32(Handle env, int32_t value, Handle *result);
int napi_get_cb_info(Handle env, Handle call, size_t *count, Handle *arguments, Handle *self, void **data);
int napi_get_value_int32(Handle env, Handle value, int32_t *result);
int napi_set_named_property(Handle env, Handle object, const char *name, Handle value);

enum { PATIENCE_MS = 200, STILL_WAITING = -1, GONE = -2 };

static _Thread_local Party server;

static int argument(Handle env, Handle call) {
  Handle value;
  int32_t number = 0;
  napi_get_cb_info(env, call, &(size_t){1}, &value, NULL, NULL);
  napi_get_value_int32(env, value, &number);
  return number;
}

static Handle result(Handle env, int number) {
  Handle value;
  napi_create_int32(env, number, &value);
  return value;
}

static Handle await_socket(Handle env, Handle call, short events) {
  return result(env, poll(&(struct pollfd){argument(env, call), events, 0}, 1, PATIENCE_MS));
}

static Handle await_readable(Handle env, Handle call) { return await_socket(env, call, POLLIN); }

static Handle await_writable(Handle env, Handle call) { return await_socket(env, call, POLLOUT); }

/* New memory takes the place of the last program's. */
static Handle share(Handle env, Handle call) {
  server = (Party){.mailbox = server.mailbox, .side = SERVER, .descriptor = argument(env, call)};
  int file = memfd_create("nag-shim", MFD_CLOEXEC), problem = 0;
  if (file < 0) return result(env, errno);
  Enclosure enclosure = {{.cmsg_len = CMSG_LEN(sizeof file), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS}};
  memcpy(CMSG_DATA(&enclosure.head), &file, sizeof file);
  struct msghdr message = {.msg_iov = &(struct iovec){"", 1}, .msg_iovlen = 1};
  message.msg_control = &enclosure;
  message.msg_controllen = sizeof enclosure;
  if (ftruncate(file, sizeof(Mailbox)) != 0 ||
      mmap(server.mailbox, sizeof(Mailbox), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_FIXED, file, 0) == MAP_FAILED) {
    problem = errno;
  } else {
    /* If the program has gone, the first wait shows that. */
    sendmsg(server.descriptor, &message, MSG_NOSIGNAL);
  }
  close(file);
  return result(env, problem);
}

static Handle await_turn(Handle env, Handle call) {
  (void)call;
  if (!has_turn(&server) && !doze(&server, PATIENCE_MS)) return result(env, GONE);
  if (!has_turn(&server)) return result(env, STILL_WAITING);
  uint32_t length = server.mailbox->length;
  return result(env, length <= MAILBOX_BYTES ? (int)length : GONE);
}

static Handle exchange(Handle env, Handle call) {
  if (hand_over(&server, (size_t)argument(env, call))) wake_other(&server);
  spin_for_turn(&server);
  return await_turn(env, call);
}

static void unmap(Handle env, void *bytes, void *mailbox) {
  (void)env, (void)bytes;
  munmap(mailbox, sizeof(Mailbox));
}

static void add_method(Handle env, Handle exports, const char *name, Method method) {
  Handle function;
  napi_create_function(env, name, strlen(name), method, NULL, &function);
  napi_set_named_property(env, exports, name, function);
}

Handle napi_register_module_v1(Handle env, Handle exports) {
  Handle memory;
  Mailbox *box = server.mailbox = mmap(NULL, sizeof *box, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (box != MAP_FAILED && napi_create_external_arraybuffer(env, box->bytes, MAILBOX_BYTES, unmap, box, &memory) == 0) {
    napi_set_named_property(env, exports, "memory", memory);
  }
  add_method(env, exports, "awaitReadable", await_readable);
  add_method(env, exports, "awaitWritable", await_writable);
  add_method(env, exports, "share", share);
  add_method(env, exports, "awaitTurn", await_turn);
  add_method(env, exports, "exchange", exchange);
  return exports;
}
