import { isSystemFunction, libraryFunction } from '../../libc/functions.js';
import type { Global, Variable } from '../typing/ast.js';
import { type Code, calleeOf, contains, isExpression, partsOf } from '../typing/parts.js';

/** A value is the outcome of a call that may fail, or of a call of the system's about which nothing is known. */
export type Source = 'fallible call' | 'unknown call' | undefined;

function sourceOfCall(callee: Global | undefined): Source {
  if (!callee || callee.body) return undefined;
  const row = libraryFunction(callee.name);
  if (!callee.system && !isSystemFunction(callee)) return undefined;
  return row ? (row.isInfallible ? undefined : 'fallible call') : 'unknown call';
}

const REPORTS_ERRNO = /^(perror|strerror\w*|v?err|v?warn|__errno_location|__error)$/;

export function reportsErrno(code: Code): boolean {
  return contains(code, (part) => REPORTS_ERRNO.test(calleeOf(part)?.name ?? ''));
}

/** Follows the results of system calls through the variables of one function, in the order of its text. */
export class SystemResults {
  private readonly variables = new Map<Variable | Global, Source>();

  follow(code: Code): void {
    if (code.kind === 'assign' && code.place.kind === 'entity')
      this.variables.set(code.place.entity, this.sourceOf(code.value));
    else if (code.kind === 'declare' && code.initialiser?.length === 1)
      this.variables.set(code.variable, this.sourceOf(code.initialiser[0].value));
  }

  sourceOf(code: Code): Source {
    if (code.kind === 'call') return sourceOfCall(calleeOf(code));
    if (code.kind === 'entity') return this.variables.get(code.entity);
    // What a result points to is the program's own data. `errno` is not.
    if (code.kind === 'dereference') return reportsErrno(code.pointer) ? 'fallible call' : undefined;
    const parts = isExpression(code) && code.kind === 'assign' ? [code.value] : partsOf(code);
    const sources = parts.map((part) => this.sourceOf(part));
    return sources.includes('fallible call') ? 'fallible call' : sources.find(Boolean);
  }
}
