import { type F4Options, learn } from '@modlift/f4';
import { f4Over } from '@modlift/f4/internal';
import { type Poll, positionsIn, scatter } from '@modlift/modular/internal';
import { createRandom, type Random } from '@modlift/number-theory';
import { type Modulus, type ResidueField, residueField } from '@modlift/number-theory/internal';
import {
  type Ordering,
  type PackedPolynomials,
  type Polynomial,
  packPolynomials,
  type Support,
} from '@modlift/polynomial';
import { leadingMonomialsOf, startsOf } from '@modlift/polynomial/internal';
import { layoutOf } from '../monomial-names';
import { type Computation, finish, type LaneWork, Mismatch } from './computation';
import { reorder } from './reordering';
import { pick, replayOf, type Stage } from './stage';

/** A step that was recorded at one place, for others to follow. Plain data. */
export type Step =
  | (Stage & { readonly support: Support })
  | { readonly kind: 'choice'; readonly value: unknown }
  | { readonly kind: 'lanes' };

/** Without steps to `record` or to `follow`, a computation runs from scratch. Without `random`, its F4 is then exact. */
export interface Mode extends Pick<F4Options, 'random'> {
  readonly poll?: Poll;
  readonly record?: Step[];
  readonly follow?: readonly Step[];
}

/**
 * The means to compute at one place, here a finite field. The same code runs in a context from scratch, records its steps,
 * or follows those of another place (Traverso 1989). Whatever steers the code must go through `choose`.
 * A wide field is its own only place, so its contexts neither record nor follow.
 */
export class Context {
  readonly field: ResidueField;
  /** The words for the coefficient of each term. */
  readonly width: number;
  /** Whether F4 can work here modulo the monomials from some degree on. */
  readonly canTruncate: boolean = true;
  /** Whether other algorithms may compete with F4 here. They know only word primes. */
  readonly hasRivals: boolean;
  /** Whether a reduction has lowered a degree so far. A context that follows does not know. */
  degreeFell = false;
  private position = 0;
  private ownRandom: Random | undefined;

  constructor(
    readonly modulus: Modulus,
    private mode: Mode = {},
  ) {
    this.field = residueField(modulus);
    this.width = this.field.width;
    this.hasRivals = typeof modulus === 'number';
  }

  /** For work that only a lift needs. @throws TypeError in a wide field. */
  get prime(): number {
    if (typeof this.modulus === 'number') return this.modulus;
    throw new TypeError('expected a place that is a word prime');
  }

  /** For choices that cannot make a result wrong. */
  get random(): Random {
    this.ownRandom ??= this.mode.random ?? createRandom(this.field.size);
    return this.ownRandom;
  }

  get records(): boolean {
    return this.mode.record !== undefined;
  }

  readonly poll: Poll = (describe) => this.mode.poll?.(describe);

  /** A context at the same place for work that leaves no steps and no mark here. */
  fromScratch(): Context {
    return new Context(this.modulus, { random: this.mode.random, poll: this.mode.poll });
  }

  /** A decision, or work on monomials, that all good places agree on. A context that follows is spared the work. */
  choose<Choice>(decide: () => Choice): Choice {
    const { mode } = this;
    if (mode.follow) return this.next('choice').value as Choice;
    this.mode = { ...mode, record: undefined };
    const value = decide();
    this.mode = mode;
    mode.record?.push({ kind: 'choice', value });
    return value;
  }

  /**
   * Takes a route if `accepts` says so, and else gives undefined and leaves no steps of the route. `accepts` may `run`
   * the route once, with a `poll` that interrupts it by throwing, and must have done so if it accepts.
   */
  *attempt<Result>(
    route: (at: Context) => Computation<Result>,
    accepts: (run: (poll?: () => void) => Result) => boolean,
  ): Computation<Result | undefined> {
    const { record, follow, random } = this.mode;
    const steps: Step[] | undefined = record && [];
    let trial: { at: Context; result: Result } | undefined;
    const run = (interrupt?: () => void): Result => {
      const poll: Poll = (describe) => {
        this.poll(describe);
        interrupt?.();
      };
      const at = new Context(this.modulus, { random, poll, record: steps });
      trial = { at, result: finish(route(at)) };
      return trial.result;
    };
    if (!this.choose(() => accepts(run))) return undefined;
    if (follow) return yield* route(this);
    record?.push(...(steps ?? []));
    this.degreeFell ||= trial?.at.degreeFell ?? false;
    return trial?.result;
  }

  /** Work that needs no recording, and that other places may do alongside. */
  *inLanes(work: LaneWork, residues: Uint32Array): Computation<Uint32Array> {
    if (this.mode.follow) this.next('lanes');
    this.mode.record?.push({ kind: 'lanes' });
    return yield { work, prime: this.prime, residues };
  }

  /** One run of F4, for the reduced basis. A context that follows never reads the support of the generators. */
  *f4(generators: PackedPolynomials, ordering: Ordering, how: F4Options = {}): Computation<PackedPolynomials> {
    const { record, follow, random, poll } = this.mode;
    if (follow) return yield* this.repeat('trace', generators.residues);
    const [given, options] = [{ ...generators }, { random, poll, ...how }];
    const learned = record && learn(given, this.prime, ordering, options);
    const { support, residues, degreeFell } = learned?.basis ?? f4Over(given, this.modulus, ordering, options);
    if (learned) record.push({ kind: 'trace', trace: learned.trace, support });
    this.degreeFell ||= degreeFell;
    return { support, residues };
  }

  /** Takes the reduced basis of a zero-dimensional ideal to another ordering, by linear algebra. */
  *changeOrdering(basis: PackedPolynomials, from: Ordering, to: Ordering): Computation<PackedPolynomials> {
    if (this.mode.follow) return yield* this.repeat('reordering', basis.residues);
    const reordering = { support: basis.support, from: from.name, to: to.name };
    const poll = (): void => this.poll(() => ({ phase: 'ordering' }));
    const { support: dense, residues } = reorder(reordering, this.modulus, basis.residues, poll);
    if (typeof this.modulus !== 'number') return { support: dense, residues };
    const terms = residues.map((_, term) => term).filter((term) => residues[term] !== 0);
    const lengths = Uint32Array.from(startsOf(dense), (start, index) =>
      residues.subarray(start, start + dense.lengths[index]).reduce((count, value) => count + Math.sign(value), 0),
    );
    const support = { ...dense, lengths, monomials: pick(dense.monomials, terms) };
    this.mode.record?.push({ kind: 'reordering', reordering, leads: leadingMonomialsOf(dense), terms, support });
    return { support, residues: pick(residues, terms) };
  }

  /** The chosen polynomials, in that order, with all their terms or only the first. */
  *select(
    polynomials: PackedPolynomials,
    choose: () => readonly number[],
    { leadsOnly = false } = {},
  ): Computation<PackedPolynomials> {
    if (this.mode.follow) return yield* this.repeat('selection', polynomials.residues);
    const [{ width }, all, chosen] = [this, polynomials.support, choose()];
    const starts = startsOf(all);
    const lengths = Uint32Array.from(chosen, (index) => (leadsOnly ? 1 : all.lengths[index]));
    const monomials = new Uint32Array(lengths.reduce((sum, length) => sum + length, 0));
    const terms = new Uint32Array(width * monomials.length);
    for (let place = 0, at = 0; place < chosen.length; at += lengths[place++]) {
      const start = starts[chosen[place]];
      monomials.set(all.monomials.subarray(start, start + lengths[place]), at);
      for (let word = 0; word < width * lengths[place]; word++) terms[width * at + word] = width * start + word;
    }
    const support = { ...all, lengths, monomials };
    this.mode.record?.push({ kind: 'selection', terms, support });
    return { support, residues: pick(polynomials.residues, terms) };
  }

  /** Polynomials over F_p, packed. A context that follows gives them the terms that they had in the recording. */
  pack(polynomials: readonly Polynomial<number>[], variableCount: number): PackedPolynomials {
    const { support: own, residues } = packPolynomials(polynomials, variableCount);
    const support = this.choose(() => own);
    const positions =
      own.lengths.length === support.lengths.length ? positionsIn(layoutOf(support), layoutOf(own)) : undefined;
    if (positions === undefined) throw new Mismatch();
    return { support, residues: positions ? scatter(residues, positions, support.monomials.length) : residues };
  }

  /** The same coefficients on other monomials. */
  relabel({ support, residues }: PackedPolynomials, rewrite: (support: Support) => Support): PackedPolynomials {
    return { support: this.choose(() => rewrite(support)), residues };
  }

  /** Whether the coefficient of a term vanishes here. */
  vanishes({ residues }: PackedPolynomials, term: number): boolean {
    return !residues.subarray(term * this.width, (term + 1) * this.width).some(Boolean);
  }

  private next<Kind extends Step['kind']>(kind: Kind): Extract<Step, { kind: Kind }> {
    const step = this.mode.follow?.[this.position++];
    if (step?.kind !== kind) throw new Mismatch();
    return step as Extract<Step, { kind: Kind }>;
  }

  private *repeat(kind: Stage['kind'], residues: Uint32Array): Computation<PackedPolynomials> {
    const step = this.next(kind);
    if (step.kind === 'trace' && step.trace.inputCount !== residues.length) throw new Mismatch();
    return { support: step.support, residues: yield { work: replayOf(step, this.poll), prime: this.prime, residues } };
  }
}
