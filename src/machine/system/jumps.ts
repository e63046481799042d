import type { Machine } from '../machine.js';
import { undefinedBehaviour } from '../stop.js';
import { Activation, ControlTransfer } from '../thread.js';
import { each, type Models, type SystemCall } from './call.js';
import type { JumpTarget } from './process.js';

/** A buffer holds the index of its target, marked so that other bytes are not taken for one. */
const MARK = 0x4a000000;

function setJump(call: SystemCall, savesMask: boolean): number {
  const { thread, process, memory } = call;
  const caller = thread.stack.at(-1);
  if (!(caller instanceof Activation)) return call.unsupported('through a pointer');
  const { serial, pc, site } = caller;
  const mask = savesMask ? thread.data.mask : undefined;
  const index = process.jumps.push({ thread: thread.id, depth: thread.stack.length, serial, pc, site, mask }) - 1;
  memory.set(call.unsigned(0), MARK + index, 4);
  return 0;
}

/** Makes the `setjmp` that filled `buffer` return `result`. Locals keep their latest values, as without optimisation. */
export function jump(machine: Machine, buffer: number, result: number): never {
  const { current: thread, process } = machine;
  const target: JumpTarget | undefined = process.jumps[machine.userMemory.int(buffer) - MARK];
  const caller = target?.thread === thread.id ? thread.stack[target.depth - 1] : undefined;
  if (!target || !(caller instanceof Activation) || caller.serial !== target.serial) {
    undefinedBehaviour('it jumps to a call that has ended');
  }
  throw new ControlTransfer(() => {
    machine.calls.unwind(thread, target.depth);
    caller.pc = target.pc;
    caller.site = target.site;
    thread.data.mask = target.mask ?? thread.data.mask;
    return result;
  });
}

export const JUMP_MODELS: Models = {
  ...each('setjmp _setjmp', (call) => setJump(call, false)),
  ...each('sigsetjmp __sigsetjmp __sigsetjmp_cancel', (call) => setJump(call, call.int(1) !== 0)),
  ...each('longjmp _longjmp siglongjmp', (call) => {
    call.remark('jumps back');
    return jump(call.machine, call.unsigned(0), call.int(1) || 1);
  }),
};
