import type { Routine } from '../../thread.js';
import { fromNumber } from '../../value.js';
import type { Models, SystemCall } from '../call.js';

function* compare(call: SystemCall, index: number, left: number, right: number): Routine {
  const result = yield {
    callee: call.functionAt(call.unsigned(index)),
    arguments: [fromNumber(left), fromNumber(right)],
  };
  return call.memory.known(result).low;
}

/** A stable merge sort of the elements' addresses, as in glibc. C leaves open which pairs are compared. */
function* sorted(call: SystemCall, elements: readonly number[]): Routine<readonly number[]> {
  if (elements.length < 2) return elements;
  const left = yield* sorted(call, elements.slice(0, elements.length >> 1));
  const right = yield* sorted(call, elements.slice(elements.length >> 1));
  const merged: number[] = [];
  let [first, second] = [0, 0];
  while (first < left.length && second < right.length) {
    merged.push((yield* compare(call, 3, left[first], right[second])) <= 0 ? left[first++] : right[second++]);
  }
  return merged.concat(left.slice(first), right.slice(second));
}

export const SORTING_MODELS: Models = {
  *qsort(call) {
    const { memory } = call;
    const [base, count, size] = [0, 1, 2].map((index) => call.unsigned(index));
    if (count < 2 || size === 0) return 0;
    memory.bytes(base, count * size);
    const order = yield* sorted(
      call,
      Array.from({ length: count }, (_, index) => base + index * size),
    );
    const { data, undefinedBits } = memory.bytes(base, count * size);
    const permuted = (bytes: Uint8Array): Uint8Array =>
      Buffer.concat(order.map((element) => bytes.subarray(element - base, element - base + size)));
    memory.write(base, { data: permuted(data), undefinedBits: undefinedBits && permuted(undefinedBits) });
    return 0;
  },
  *bsearch(call) {
    let [low, high] = [0, call.unsigned(2)];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const element = call.unsigned(1) + middle * call.unsigned(3);
      const order = yield* compare(call, 4, call.unsigned(0), element);
      if (order === 0) return element;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return 0;
  },
};
