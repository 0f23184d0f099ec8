/** Runs the embedded WebAssembly kernels. Nothing is compiled before its first use. */
import { allocate } from "./memory.js";

const PAGE_BYTES = 65_536;

/** Memory past this size is not kept between calls, since WebAssembly memory cannot shrink. */
const MAX_RETAINED_BYTES = 16_777_216;

/** V8 reserves about 10 GB of addresses for each WebAssembly memory, however small, unless it is told not to. */
const ADDRESS_SPACE_ADVICE = " (if the address space is capped, start Node with --disable-wasm-trap-handler)";

/** An instance of a kernel, with views of its whole memory. What the memory holds on loan is unspecified. */
export interface Workspace<Exports> {
  readonly run: Exports;
  readonly reals: Float64Array;
  readonly integers: Int32Array;
}

function compile(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
}

/**
 * Lends out workspaces, so that a call made from a callback gets its own. Memory is replaced, never grown: growing
 * detaches a buffer, after which V8 slows every typed array in the process.
 */
export class Kernel<Exports> {
  readonly #base64: string;
  #module: WebAssembly.Module | undefined;
  #idle: Workspace<Exports> | undefined;

  constructor(base64: string) {
    this.#base64 = base64;
  }

  /**
   * A workspace of at least `bytes`, counted from address 0, where the kernel's own tables lie if it has any.
   * @throws ResourceError
   */
  borrow(bytes: number): Workspace<Exports> {
    const idle = this.#idle;
    if (idle === undefined || idle.reals.byteLength < bytes) return this.#instantiate(bytes);
    this.#idle = undefined;
    return idle;
  }

  /** Keeps a workspace for the next call. One that is never given back is simply collected. */
  giveBack(workspace: Workspace<Exports>): void {
    if (workspace.reals.byteLength <= MAX_RETAINED_BYTES) this.#idle = workspace;
  }

  #instantiate(bytes: number): Workspace<Exports> {
    this.#module ??= compile(this.#base64);
    const module = this.#module;
    function create(): Workspace<Exports> {
      const pages = Math.max(1, Math.ceil(bytes / PAGE_BYTES));
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(module, { env: { memory } });
      return {
        run: exports as Exports,
        reals: new Float64Array(memory.buffer),
        integers: new Int32Array(memory.buffer),
      };
    }
    return allocate(bytes, create, ADDRESS_SPACE_ADVICE);
  }
}
