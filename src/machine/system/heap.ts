import type { Block } from '../memory/block.js';
import { FREES, WRITES } from '../monitor.js';
import { undefinedBehaviour } from '../stop.js';
import { highOf, POISON } from '../value.js';
import { ERRORS, HOST, requireLinux } from './abi.js';
import { each, type Models, type SystemCall } from './call.js';

const PROTECTION = { read: 1, write: 2 } as const;
const MAPPING = { shared: 1, fixed: 0x10, anonymous: 0x20 } as const;

export function allocate(
  call: SystemCall,
  bytes: number,
  poison: number = POISON.uninitialised,
  alignment = 1,
): number {
  const { machine, site } = call;
  // No block can be larger than half the address space.
  if (bytes >= 2 ** (8 * call.memory.word - 1)) return call.fail(ERRORS.ENOMEM, 0);
  machine.changes++;
  return machine.memory.allocate('heap', 'a heap block', bytes, poison, site, alignment).address;
}

export function duplicate(call: SystemCall, text: string): number {
  const copy = allocate(call, text.length + 1);
  call.memory.writeText(copy, text);
  return copy;
}

function allocated({ machine: { memory }, site }: SystemCall, pointer: number): Block {
  const block = memory.objectAt(pointer) ?? memory.refuse(pointer | 0, highOf(pointer), site);
  return block.kind === 'heap' && block.address === pointer
    ? block
    : undefinedBehaviour('it frees what malloc did not give');
}

/** Freeing is a write to all of the block. */
function release({ machine, site }: SystemCall, block: Block): void {
  if (machine.isObserved) machine.monitor.access(block, block.start, block.size, WRITES | FREES, site);
  machine.memory.release(block, site);
  machine.changes++;
}

export function reallocate(call: SystemCall, pointer: number, bytes: number): number {
  if (pointer === 0) return allocate(call, bytes);
  const old = allocated(call, pointer);
  if (bytes === 0) call.unsupported('to a size of 0');
  const moved = allocate(call, bytes);
  if (moved === 0) return 0;
  call.memory.copy(moved, pointer, Math.min(bytes, old.size));
  release(call, old);
  return moved;
}

function isAlignment(alignment: number): boolean {
  return Number.isInteger(Math.log2(alignment));
}

function map(call: SystemCall): number {
  const { machine, memory } = call;
  requireLinux(call.name);
  const [bytes, protection, flags] = [call.unsigned(1), call.int(2), call.int(3)];
  if (bytes === 0) return call.fail(ERRORS.EINVAL);
  const file = flags & MAPPING.anonymous ? undefined : call.process.descriptors[call.int(4)];
  const sharesFile = file && flags & MAPPING.shared && protection & PROTECTION.write;
  if (flags & MAPPING.fixed || !(flags & 3) || !(protection & PROTECTION.read) || sharesFile)
    call.unsupported('with these flags');
  if (!(flags & MAPPING.anonymous) && (file?.content.kind !== 'file' || call.signed(5) % HOST.pageBytes !== 0)) {
    call.unsupported('on this descriptor');
  }
  const size = Math.ceil(bytes / HOST.pageBytes) * HOST.pageBytes;
  const block = machine.memory.allocate('mapping', 'a mapping', size, 0, call.site, HOST.pageBytes);
  if (file) {
    const { data, undefinedBits, size: length } = file.content;
    const range = [call.signed(5), Math.min(length, call.signed(5) + size)] as const;
    memory.write(block.address, { data: data.subarray(...range), undefinedBits: undefinedBits?.subarray(...range) });
  }
  block.isWritable = (protection & PROTECTION.write) !== 0;
  machine.changes++;
  return block.address;
}

function unmap(call: SystemCall): number {
  const block = call.machine.memory.objectAt(call.unsigned(0));
  const size = Math.ceil(call.unsigned(1) / HOST.pageBytes) * HOST.pageBytes;
  if (block?.kind !== 'mapping' || block.address !== call.unsigned(0) || block.size !== size) {
    return call.unsupported('on anything but one whole mapping');
  }
  release(call, block);
  return 0;
}

export const HEAP_MODELS: Models = {
  malloc: (call) => allocate(call, call.unsigned(0)),
  calloc: (call) => allocate(call, call.unsigned(0) * call.unsigned(1), 0),
  ...each('aligned_alloc memalign', (call) =>
    isAlignment(call.unsigned(0))
      ? allocate(call, call.unsigned(1), POISON.uninitialised, call.unsigned(0))
      : call.unsupported('with this alignment'),
  ),
  valloc: (call) => allocate(call, call.unsigned(0), POISON.uninitialised, HOST.pageBytes),
  posix_memalign: (call) => {
    if (!isAlignment(call.unsigned(1)) || call.unsigned(1) < call.memory.word) return ERRORS.EINVAL;
    const block = allocate(call, call.unsigned(2), POISON.uninitialised, call.unsigned(1));
    if (block === 0) return ERRORS.ENOMEM;
    call.memory.set(call.unsigned(0), block);
    return 0;
  },
  realloc: (call) => reallocate(call, call.unsigned(0), call.unsigned(1)),
  reallocarray: (call) => reallocate(call, call.unsigned(0), call.unsigned(1) * call.unsigned(2)),
  strdup: (call) => duplicate(call, call.text(0)),
  strndup: (call) => duplicate(call, call.text(0, call.unsigned(1))),
  free: (call) => {
    if (!call.isNull(0)) release(call, allocated(call, call.unsigned(0)));
    return 0;
  },
  alloca: (call) => call.machine.calls.allocateLocal('a block on the stack', call.unsigned(0), 1).address,
  ...each('mmap mmap64', map),
  munmap: unmap,
};
