/** Memory that a library sees: a payload between two guard zones. */
import { allocate, ResourceError } from "../../../compat/runtime/core-basics.js";
import { koffi } from "../koffi.js";

const GUARD_BYTES = 1024;

/** Twice over it is a signalling NaN, which even `x = x + 0` changes. As an integer it is implausibly large. */
export const UNWRITTEN = 0x7ff4_a5c3;

let guard: Buffer | undefined;

function guardZone(): Buffer {
  guard ??= Buffer.from(new Uint32Array(GUARD_BYTES / 4).fill(UNWRITTEN).buffer);
  return guard;
}

function firstDifference(actual: Buffer, expected: Buffer): number | undefined {
  return actual.equals(expected) ? undefined : actual.findIndex((byte, i) => byte !== expected[i]);
}

/** Its own class, so that a `ResourceError` from a callback is not taken for it. */
export class NoRoomForCopy extends ResourceError {}

export function newBuffer(bytes: number): ArrayBuffer {
  try {
    return allocate(bytes, () => new ArrayBuffer(bytes));
  } catch (cause) {
    throw new NoRoomForCopy((cause as Error).message, { cause });
  }
}

export class Block {
  /** Starts as zeros. */
  readonly payload: Buffer;
  readonly address: bigint;
  readonly #whole: Buffer;
  #remembered: Buffer | undefined;

  constructor(bytes: number) {
    // An ArrayBuffer's storage never moves, so its address holds for as long as the block is kept.
    this.#whole = Buffer.from(newBuffer(bytes + 2 * GUARD_BYTES));
    this.#whole.set(guardZone());
    this.#whole.set(guardZone(), GUARD_BYTES + bytes);
    this.payload = this.#whole.subarray(GUARD_BYTES, GUARD_BYTES + bytes);
    this.address = koffi().address(this.#whole) + BigInt(GUARD_BYTES);
  }

  /** Keeps a copy of the start of the payload, to compare with after the call. */
  remember(bytes: number): void {
    this.#remembered = Buffer.from(newBuffer(bytes));
    this.payload.copy(this.#remembered);
  }

  changedBetween(start: number, end: number): boolean {
    const before = this.#remembered as Buffer;
    for (let i = start; i < end; i++) if (this.payload[i] !== before[i]) return true;
    return false;
  }

  /** The offset of the first remembered byte that changed. */
  firstChange(): number | undefined {
    const before = this.#remembered as Buffer;
    return firstDifference(this.payload.subarray(0, before.length), before);
  }

  /** The offset from the payload of the first guard byte that changed. */
  firstOverrun(): number | undefined {
    const below = firstDifference(this.#whole.subarray(0, GUARD_BYTES), guardZone());
    if (below !== undefined) return below - GUARD_BYTES;
    const above = firstDifference(this.#whole.subarray(-GUARD_BYTES), guardZone());
    return above === undefined ? undefined : this.payload.length + above;
  }
}
