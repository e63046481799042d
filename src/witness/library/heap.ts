import { Block, type Byte } from '../block.js';
import { halt, type Pointer, UNINITIALISED, type Value } from '../value.js';
import { type Call, each, indivisible, type Models } from './call.js';

/** A larger request may well fail, and a failure may not be invented any more than a success. */
const MAXIMUM_BYTES = 2 ** 30;

function allocate(call: Call, bytes: number, blank: Byte = UNINITIALISED): Pointer {
  if (bytes > MAXIMUM_BYTES) halt();
  const name = `the block from line ${call.thread.node?.position.line}`;
  return new Block('heap', call.freshId(), name, bytes, blank).start;
}

function allocated(call: Call): Block {
  const { block, offset } = call.pointer(0);
  return block.kind === 'heap' && block.isLive && offset === 0 ? block : halt();
}

function reallocate(call: Call, bytes: number): Value {
  if (call.isNull(0)) return allocate(call, bytes);
  const { memory } = call;
  const old = allocated(call);
  const moved = bytes > 0 ? allocate(call, bytes) : halt();
  memory.write(moved, memory.read(old.start, Math.min(bytes, old.size)));
  memory.release(old);
  return moved;
}

function duplicate(call: Call, text: string): Value {
  const copy = allocate(call, text.length + 1);
  call.writeText(copy, `${text}\0`);
  return copy;
}

function aligned(call: Call, alignment: number, bytes: number): Pointer {
  const isValid = alignment >= call.memory.pointerType.bits / 8 && Number.isInteger(Math.log2(alignment));
  return isValid ? allocate(call, bytes) : halt();
}

export const HEAP_MODELS: Models = {
  malloc: (call) => allocate(call, call.size(0)),
  calloc: (call) => allocate(call, call.size(0) * call.size(1), 0),
  ...each('aligned_alloc memalign', (call) => aligned(call, call.size(0), call.size(1))),
  ...each(
    'alloca alloca_with_align',
    (call) => call.caller.allocate(call.caller.blocks.length, 'a block on the stack', call.size(0)).start,
  ),
  ...indivisible({
    posix_memalign: (call) => {
      call.memory.store(call.pointer(0), call.memory.pointerType, aligned(call, call.size(1), call.size(2)));
      return 0n;
    },
    realloc: (call) => reallocate(call, call.size(1)),
    reallocarray: (call) => reallocate(call, call.size(1) * call.size(2)),
    strdup: (call) => duplicate(call, call.text(0)),
    strndup: (call) => duplicate(call, call.text(0, call.size(1))),
    free: (call) => {
      if (!call.isNull(0)) call.memory.release(allocated(call));
      return 0n;
    },
  }),
};
