import type { Expression } from './expression.js';
import type { Instruction } from './instruction.js';

export function expressionsOf(instruction: Instruction): readonly Expression[] {
  switch (instruction.kind) {
    case 'skip':
    case 'fence':
    case 'check':
    case 'fail':
    case 'stop':
      return [];
    case 'assign':
      return [instruction.value];
    case 'load':
      return [instruction.access.address];
    case 'store':
      return [instruction.access.address, instruction.value];
    case 'update':
      return [instruction.access.address, instruction.operand];
    case 'compare-exchange':
      return [instruction.access.address, instruction.expected, instruction.desired];
    case 'copy':
      return [instruction.to, instruction.from];
    case 'fill':
      return [instruction.to];
    case 'call':
      return [instruction.callee, ...instruction.arguments];
    case 'branch':
      return [instruction.condition];
    case 'return':
      return instruction.value ? [instruction.value] : [];
  }
}
