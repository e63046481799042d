/** Floating-point numbers as `printf` spells them: from their exact values, with ties rounded to even. */

/** `magnitude` times 10 to the power of `places`, rounded to an integer. */
function scaled(magnitude: number, places: number): bigint {
  let [whole, halvings] = [magnitude, 0n];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(places, 0));
  const denominator = (1n << halvings) * 10n ** BigInt(Math.max(-places, 0));
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return quotient + (excess > 0n || (excess === 0n && quotient % 2n === 1n) ? 1n : 0n);
}

function withPoint(digits: bigint, places: number, keepsPoint: boolean): string {
  const text = String(digits).padStart(places + 1, '0');
  return places === 0 ? text + (keepsPoint ? '.' : '') : `${text.slice(0, -places)}.${text.slice(-places)}`;
}

/** The power of ten of the first digit, once the number is rounded to `places` more. */
function exponentOf(magnitude: number, places: number): number {
  if (magnitude === 0) return 0;
  let exponent = Math.floor(Math.log10(magnitude)) - 1;
  while (scaled(magnitude, places - exponent) >= 10n ** BigInt(places + 1)) exponent++;
  return exponent;
}

/** `magnitude` is finite and not negative, and `style` is `f`, `e` or `g`. */
export function spellReal(magnitude: number, style: string, precision: number, isAlternative: boolean): string {
  if (style === 'f') return withPoint(scaled(magnitude, precision), precision, isAlternative);
  const places = style === 'e' ? precision : Math.max(precision - 1, 0);
  const exponent = exponentOf(magnitude, places);
  const trimmed = (text: string): string =>
    style === 'e' || isAlternative || !text.includes('.') ? text : text.replace(/\.?0*$/, '');
  if (style === 'g' && exponent >= -4 && exponent <= places)
    return trimmed(spellReal(magnitude, 'f', places - exponent, isAlternative));
  const digits = trimmed(withPoint(scaled(magnitude, places - exponent), places, isAlternative));
  return `${digits}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
