import { union } from '../../support/collections.js';
import { baseOf, type Leaf, type Term } from '../local/terms.js';
import { overlap, type Region } from '../pointers/regions.js';

/** Memory that holds one pointer. */
export interface TokenHolder {
  readonly address: Term;
  readonly region: Region;
}

/**
 * Where the token of the object behind a value is: with this thread, or in a holder that has not changed since the
 * value was loaded from it. `stale` are the offsets of the object's own holders whose tokens have moved on.
 */
export type Claim =
  | { readonly kind: 'null' }
  | { readonly kind: 'owned'; readonly stale: readonly number[] }
  | { readonly kind: 'borrowed'; readonly holder: TokenHolder };

/** What one thread knows of tokens at one step. */
export class Tokens {
  constructor(
    readonly claims = new Map<Leaf, Claim>(),
    /** Holders outside owned objects whose tokens have moved on. They must be written before anyone else can look. */
    public stale: readonly TokenHolder[] = [],
  ) {}

  copy(): Tokens {
    return new Tokens(new Map(this.claims), this.stale);
  }

  /** Returns whether anything has changed. */
  joinWith(other: Tokens): boolean {
    const count = this.stale.length;
    this.stale = [
      ...this.stale,
      ...other.stale.filter(({ address }) => !this.stale.some((own) => own.address === address)),
    ];
    let changed = this.stale.length > count;
    for (const [leaf, claim] of this.claims) {
      const joined = joinClaims(claim, other.claims.get(leaf));
      if (joined) this.claims.set(leaf, joined);
      else this.claims.delete(leaf);
      changed ||= joined !== claim;
    }
    return changed;
  }

  /** Ends the loans from holders that may have changed. */
  endLoans(isChanged: (holder: TokenHolder) => boolean): void {
    for (const [leaf, claim] of this.claims)
      if (claim.kind === 'borrowed' && isChanged(claim.holder)) this.claims.delete(leaf);
  }

  /** Returns false if a stale holder can no longer be named, and so never be written. */
  forget(leaf: Leaf): boolean {
    this.claims.delete(leaf);
    this.endLoans(({ address }) => address.leaves.includes(leaf));
    return !this.stale.some(({ address }) => address.leaves.includes(leaf));
  }

  mayBeStale({ address, region }: TokenHolder): boolean {
    const base = baseOf(address);
    const isInOwned = (leaf: Leaf): boolean => {
      const claim = this.claims.get(leaf);
      return (
        claim?.kind === 'owned' && claim.stale.length > 0 && (leaf !== base || claim.stale.includes(address.constant))
      );
    };
    return address.leaves.some(isInOwned) || this.stale.some((holder) => overlap(holder.region, region));
  }

  /** Stores `value`, or a pointer to none of the objects, in `holder`. Returns false if it has no token to give. */
  store(holder: TokenHolder, value: Leaf | undefined): boolean {
    const given = value && this.claims.get(value);
    if (value && (!given || (given.kind === 'owned' && given.stale.length > 0))) return false;
    if (given?.kind === 'borrowed' && given.holder.address === holder.address) return true;
    const replaced = [...this.claims].find(
      ([, claim]) => claim.kind === 'borrowed' && claim.holder.address === holder.address,
    );
    const source = given?.kind === 'borrowed' ? given.holder : undefined;
    this.endLoans(
      ({ region }) => overlap(region, holder.region) || (source !== undefined && overlap(region, source.region)),
    );
    if (replaced) this.claims.set(replaced[0], { kind: 'owned', stale: [] });
    if (value && given?.kind !== 'null') this.claims.set(value, { kind: 'borrowed', holder });

    this.stale = [...this.stale.filter(({ address }) => address !== holder.address), ...(source ? [source] : [])];
    for (const [leaf, claim] of this.claims) {
      if (claim.kind !== 'owned') continue;
      const inside = this.stale.filter(({ address }) => baseOf(address) === leaf);
      const kept = claim.stale.filter(
        (offset) => baseOf(holder.address) !== leaf || offset !== holder.address.constant,
      );
      this.claims.set(leaf, {
        kind: 'owned',
        stale: union(
          kept,
          inside.map(({ address }) => address.constant),
        ),
      });
      this.stale = this.stale.filter((one) => !inside.includes(one));
    }
    return true;
  }
}

function joinClaims(a: Claim, b: Claim | undefined): Claim | undefined {
  if (a.kind === 'null' || b?.kind === 'null') return a.kind === 'null' && b?.kind !== 'null' ? b : a;
  if (a.kind === 'borrowed') return b?.kind === 'borrowed' && b.holder.address === a.holder.address ? a : undefined;
  if (b?.kind !== 'owned') return undefined;
  const stale = union(a.stale, b.stale);
  return stale === a.stale ? a : { kind: 'owned', stale };
}
