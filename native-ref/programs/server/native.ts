/** The functions of link/c/addon.c. Each wait gives up after a moment, so that Node can end the thread. */
import { readSync, writeSync } from "node:fs";
import { Interruption } from "./mailbox.js";

export interface Addon {
  /** The bytes of this thread's mailbox. Absent if there was no memory for it. */
  readonly memory: ArrayBuffer;
  awaitReadable(socket: number): void;
  awaitWritable(socket: number): void;
  /** Sends a new mailbox over the socket. Returns 0, or an `errno`. */
  share(socket: number): number;
  /** Returns the count of bytes that have come, or `STILL_WAITING`, or another negative if the program has gone. */
  awaitTurn(): number;
  /** Hands over that many bytes, and goes on as `awaitTurn`. */
  exchange(bytes: number): number;
}

const STILL_WAITING = -1;

export function loadAddon(path: string): Addon {
  const module = { exports: {} };
  process.dlopen(module, path);
  return module.exports as Addon;
}

/** @param answer what `exchange` or `awaitTurn` gave */
export function completeWait(addon: Addon, answer: number): number {
  let bytes = answer;
  while (bytes === STILL_WAITING) bytes = addon.awaitTurn();
  if (bytes < 0) throw new Interruption("the program has gone");
  return bytes;
}

/** A non-blocking socket of the main thread's, used as a blocking one. */
export class BlockingSocket {
  constructor(
    readonly addon: Addon,
    readonly descriptor: number,
  ) {}

  #transfer(bytes: Buffer, move: typeof readSync | typeof writeSync, wait: (socket: number) => void): Buffer {
    for (let done = 0, part = 1; done < bytes.length; ) {
      try {
        part = (move as typeof readSync)(this.descriptor, bytes, done, bytes.length - done, null);
        done += part;
      } catch (thrown) {
        if ((thrown as NodeJS.ErrnoException).code === "EAGAIN") wait(this.descriptor);
        else part = 0;
      }
      if (part === 0) throw new Interruption("the program has gone");
    }
    return bytes;
  }

  read(length: number): Buffer {
    return this.#transfer(Buffer.allocUnsafe(length), readSync, this.addon.awaitReadable);
  }

  write(bytes: Buffer): void {
    this.#transfer(bytes, writeSync, this.addon.awaitWritable);
  }
}
