import { type F4Options, learn, packedF4, replay, type Trace } from '@modlift/f4';
import { createRandom, type Random } from '@modlift/number-theory';
import type { Ordering, PackedPolynomials, Support } from '@modlift/polynomial';
import { type UnivariateRing, univariateRing } from '@modlift/univariate';

/** The traces and the choices of a computation at one prime, in order. Plain data. */
export type Tape = ({ readonly trace: Trace } | { readonly choice: unknown })[];

/** Thrown when a prime cannot follow the tape of another. */
export class Misfit extends Error {}

interface Setup extends Pick<F4Options, 'random' | 'poll'> {
  /** A tape to fill. */
  readonly record?: Tape;
  /** A tape to follow. */
  readonly follow?: Tape;
  /** Where to keep work on monomials, for the next prime that does the same computation. */
  readonly shelf?: Map<string, unknown>;
}

/** A computation modulo one prime. The same code runs from scratch, records a tape, or follows one. */
export class Workbench {
  readonly ring: UnivariateRing<number>;
  /** For choices that cannot make a result wrong. F4 is exact unless the setup has a `random` of its own. */
  readonly random: Random;
  private setup: Setup;
  private position = 0;
  private shelved = 0;

  constructor(
    readonly prime: number,
    setup: Setup = {},
  ) {
    this.ring = univariateRing(prime);
    this.random = setup.random ?? createRandom(prime);
    this.setup = setup;
  }

  poll(): void {
    this.setup.poll?.();
  }

  /** A decision that all good primes agree on. A prime that follows a tape is spared the work. */
  choose<Choice>(decide: () => Choice): Choice {
    const { setup } = this;
    if (setup.follow) {
      const entry = setup.follow[this.position++];
      if (!entry || !('choice' in entry)) throw new Misfit();
      return entry.choice as Choice;
    }
    this.setup = { random: setup.random, poll: setup.poll };
    const choice = decide();
    this.setup = setup;
    setup.record?.push({ choice });
    return choice;
  }

  /** The reduced basis. When following a tape, the generators must have the support that they had on it. */
  groebner(support: () => Support, residues: Uint32Array, ordering: Ordering): PackedPolynomials {
    const { follow, record, random, poll } = this.setup;
    if (follow) {
      const entry = follow[this.position++];
      if (!entry || !('trace' in entry) || entry.trace.inputCount !== residues.length) throw new Misfit();
      const [basis] = replay(entry.trace, [this.prime], [residues], { poll });
      if (!basis) throw new Misfit();
      return { support: entry.trace.support, residues: basis };
    }
    const generators = { support: support(), residues };
    if (!record) return this.untracedGroebner(generators, ordering);
    const { basis, trace } = learn(generators, this.prime, ordering, { random, poll });
    record.push({ trace });
    return basis;
  }

  untracedGroebner(generators: PackedPolynomials, ordering: Ordering): PackedPolynomials {
    const { random, poll } = this.setup;
    return packedF4(generators, this.prime, ordering, { random, poll });
  }

  /** An object that depends on the key alone. Each call has a place of its own on the shelf. */
  keep<Kept>(key: string, create: () => Kept): Kept {
    const { shelf } = this.setup;
    const place = `${this.shelved++}/${key}`;
    const kept = (shelf?.get(place) as Kept | undefined) ?? create();
    shelf?.set(place, kept);
    return kept;
  }
}
