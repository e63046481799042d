import { rowOf } from '../../libc/functions.js';
import type { Global } from '../typing/ast.js';
import { type Code, calleeOf, contains, partsOf } from '../typing/parts.js';

/** How a project names the function that reports a failed assertion, when it does not declare it `noreturn`. */
const REPORTS_FAILURE = /assert|panic|fatal|abort/i;
const LEAVES_OTHERWISE = /throw|jmp|jump|raise/i;

const LEAVING: ReadonlySet<Code['kind']> = new Set(['goto', 'computed-goto', 'branch', 'switch']);

function leavesOtherwise(callee: Global | undefined): boolean {
  if (!callee) return false;
  const kind = rowOf(callee)?.action?.kind;
  return kind
    ? kind === 'long-jump' || kind === 'exit-thread'
    : callee.noReturn === true && LEAVES_OTHERWISE.test(callee.name);
}

/** Tells the code that always ends the program. A wrong answer adds or misses an assertion, and changes no verdict. */
export class Endings {
  private readonly functions = new Map<Global, boolean>();

  /** The call in `code` that ends the program. With `goesByName`, a function without a body may be judged by its name. */
  endOf(code: Code, goesByName = false): Code | undefined {
    switch (code.kind) {
      case 'call': {
        const callee = calleeOf(code);
        if (!callee || leavesOtherwise(callee)) return undefined;
        const isLikely = goesByName && !callee.body && REPORTS_FAILURE.test(callee.name);
        return isLikely || this.endsProgram(callee) ? code : undefined;
      }
      case 'if':
      case 'conditional': {
        const arms =
          code.kind === 'if' ? [...code.arms.map(({ body }) => body), code.otherwise] : [code.whenTrue, code.whenFalse];
        const ends = arms.map((arm) => arm && this.endOf(arm, goesByName));
        return ends.every(Boolean) ? ends[0] : undefined;
      }
      case 'logical':
        return this.endOf(code.operands[0], goesByName);
      default:
        return this.endAmong(partsOf(code), goesByName);
    }
  }

  /** The same of parts that run one after the other. */
  endAmong(parts: readonly Code[], goesByName: boolean): Code | undefined {
    let lastCall: Code | undefined;
    for (const part of parts) {
      if (LEAVING.has(part.kind)) return undefined;
      const end = this.endOf(part, goesByName);
      if (end) return end;
      if (contains(part, (inner) => inner.kind === 'return' || leavesOtherwise(calleeOf(inner)))) return undefined;
      const effect = part.kind === 'expression' ? part.expression : part;
      // `__builtin_unreachable` after a call says that the call does not return. Alone, it is an assumption.
      if (effect.kind === 'stop') return lastCall;
      if (effect.kind === 'call') lastCall = effect;
    }
    return undefined;
  }

  private endsProgram(callee: Global): boolean {
    const { body, noReturn = false } = callee;
    if (!body) return noReturn || rowOf(callee)?.action?.kind === 'exit';
    if (!this.functions.has(callee)) {
      this.functions.set(callee, false);
      const ends = noReturn
        ? !contains(body.statement, (part) => leavesOtherwise(calleeOf(part)))
        : this.endOf(body.statement) !== undefined;
      this.functions.set(callee, ends);
    }
    return this.functions.get(callee) === true;
  }
}
