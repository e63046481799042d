import type { Image } from './image.js';
import { LIMITS } from './limits.js';
import { Activation, type Thread } from './thread.js';

/** What an argument points to in the program's words, or '', and the call that spells it so. */
export interface Spelling {
  readonly text: string;
  readonly site: number;
}

/**
 * Spells an argument of the call that `thread` makes at `site`. A wrapper such as `enter(a)` around `lock(&a->mutex)`
 * says nothing of which lock is meant, so its own caller is asked.
 */
export function spellingOf(image: Image, thread: Thread, site: number, argument: number): Spelling {
  const textAt = (call: number, index: number): string => {
    const { instruction } = image.nodes[call];
    return instruction.kind === 'call' ? (instruction.pointeeTexts[index] ?? '') : '';
  };
  let spelling = { text: textAt(site, argument), site };
  const callers = thread.stack.filter((activation) => activation instanceof Activation);
  for (let depth = callers.findLastIndex((caller) => caller.site === site); depth > 0; depth--) {
    const { nodes, parameters, tempNames } = callers[depth].code.body;
    const [, whole, owner, member] = /^(?:\*(\w+)|(\w+)->(.*))$/.exec(spelling.text) ?? [];
    const parameter = parameters.findIndex(({ id }) => tempNames[id] === (whole ?? owner));
    const isAssigned = nodes.some(
      ({ instruction }) =>
        'target' in instruction && instruction.target?.id === parameters[parameter]?.id && parameter >= 0,
    );
    const outer = callers[depth - 1].site;
    const isDirect = image.calleeAt(outer) === image.ownerOf(spelling.site);
    const given =
      parameter < 0 || isAssigned || !isDirect || nodes.length > LIMITS.wrapperNodes ? '' : textAt(outer, parameter);
    if (given === '') break;
    const text =
      member === undefined ? given : given.startsWith('*') ? `${given.slice(1)}->${member}` : `${given}.${member}`;
    spelling = { text, site: outer };
  }
  return spelling;
}
