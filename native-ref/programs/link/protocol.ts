/**
 * What the link library and the server say to one another. Programs keep the link library that they were built with,
 * so no number here may change its meaning.
 *
 * A connection starts with the header of a trace, and the server answers with a mailbox (c/mailbox.h), which carries the
 * rest. Everything in it is padded to 8 bytes.
 */

/** The environment variables that tell the link library where calls go. */
export const SOCKET_VARIABLE = "NAG_SHIM_SOCKET";
export const TRACE_VARIABLE = "NAG_SHIM_TRACE";

/** In the place of the header's format. 1 is the protocol of server/socket-caller.ts. */
export const PROTOCOL = 2;

/**
 * A message from the program starts with four 32-bit words: its kind, a length, the program's number for the routine,
 * and how many callbacks are under way. If that is fewer than the server thinks, the program has jumped out of some.
 */
export const MESSAGE = {
  /** `length` bytes of layout, before a routine's first call. The reply is DONE or REFUSE. */
  LAYOUT: 1,
  /** A field for each slot. */
  CALL: 2,
  /** A callback has returned: a field for each slot that it may write. */
  RETURN: 3,
  /** The arrays that were kept are no longer needed. There is no reply. */
  FORGET: 4,
} as const;

/** A field starts with its length in bytes (32 bits), its kind and an entry (16 bits each). */
export const FIELD = {
  /** The bytes follow. */
  DATA: 0,
  /** The bytes follow, and are to be kept in that entry. */
  KEEP: 1,
  /** The bytes are those in that entry. */
  KEPT: 2,
  /** An output. */
  BLANK: 3,
  /** A null pointer, or with length 0 an array that may not be touched. */
  ABSENT: 4,
  TOO_LARGE: 5,
} as const;

/** A reply is steps that c/answer.c carries out. Each is four 32-bit words (kind, length, slot, offset), then bytes. */
export const STEP = {
  /** The call has returned. */
  DONE: 1,
  /** Bytes for an output, from `offset` on. */
  WRITE: 2,
  /** Bytes for a new block, whose address becomes the slot's. */
  ALLOCATE: 3,
  /** The arguments of the slot's callback, as fields. The reply goes on after a RETURN. */
  CALLBACK: 4,
  /** Text for the unit in `offset`. */
  PRINT: 5,
  /** The code as an int, then the message. */
  SET_FAIL: 6,
  /** A hard failure. */
  STOP: 7,
  /** One line on why the call cannot be answered. */
  REFUSE: 8,
} as const;

/** They stand for the units that the program has set with x04aaf and x04abf. */
export const CURRENT_UNIT = { ERROR: 2 ** 31 - 1, ADVISORY: 2 ** 31 - 2 } as const;
