import type { Rational } from '@modlift/number-theory';
import type { AbstractRing } from '../abstract-ring';
import { extensionDegreeOf } from '../fields/kinds';
import { type Monomial, monomialsEqual } from '../monomial';
import { degreesOf, type Polynomial, type Term, totalDegree } from '../polynomial';
import { multiplyPacked, placeValues } from './kronecker';
import { inputLimits } from './limits';
import { bytesOf, coefficientBytes, Memory, words } from './memory';
import type { Scanner } from './scanner';
import { SparseOrder } from './sparse-order';

const wordLimit = (inputLimits.digits * Math.log2(10)) / 64;
/** From this many terms on, a sum is worth a pass that shortens it before it is sorted. */
const longSum = 10_000;
/** From this many variables on, comparing all exponents takes longer than all else that is done for a term. */
const manyVariables = 100;

/**
 * A ring's arithmetic within the input limits. Each step is paid for before it is taken, in units of one product
 * of small terms, so that a short text cannot keep the parser busy.
 */
export class Expansion<T> {
  /** @internal */
  readonly memory: Memory;
  private spent = 0;
  private sparseOrder?: SparseOrder;
  /** Making a term costs more than adding to one. */
  private readonly termCost: number;
  /** In an extension of a finite field, each digit of an element costs work, however short it is. */
  private readonly digitCost: number;

  /** @param outer An expansion whose limits this one draws on. */
  constructor(
    protected readonly ring: AbstractRing<T>,
    private readonly scanner: Scanner,
    private readonly outer?: Expansion<unknown>,
  ) {
    this.termCost = 5 + ring.variables.length / 6;
    this.digitCost = 8 * (extensionDegreeOf(ring.field) - 1);
    this.memory = outer?.memory ?? new Memory(scanner, ring.variables.length + (ring.field.parameters?.length ?? 0));
  }

  /** Pays for handling so many terms. */
  payTerms(count: number, at: number): void {
    this.pay(count * this.termCost, at);
    this.memory.hold(count * (bytesOf.term + this.memory.monomialBytes), at);
  }

  /** @internal Pays for a monomial that is cached, with its text. */
  payMonomial(at: number): void {
    this.pay(this.termCost, at);
    this.memory.share(this.memory.monomialBytes + 96, at);
  }

  /** Pays for an operation on two coefficients. */
  payNumbers(a: unknown, b: unknown, at: number): void {
    if (Array.isArray(a) && Array.isArray(b)) for (const [i, part] of a.entries()) this.payNumbers(part, b[i], at);
    else this.pay(numberCost(weight(a), weight(b)), at);
  }

  /** Checks and pays for a number of so many machine words. */
  payWords(count: number, at: number): void {
    if (count > wordLimit) {
      this.scanner.refuse('limit', `this number is too large: the limit is ${inputLimits.digits} digits`, at);
    }
    this.pay(numberCost(count, count), at);
    this.memory.hold(16 * count, at);
  }

  sum(summands: Term<T>[], at: number): Polynomial<T> {
    const { field, ordering } = this.ring;
    this.pay(summands.length, at);
    const terms = summands.length > longSum ? this.mergeShared(summands, at) : summands;
    // The keys need the ordering's matrix, which a few short sums would not repay.
    if (this.ring.variables.length >= manyVariables && (this.sparseOrder || terms.length > 20)) {
      this.sparseOrder ??= new SparseOrder(ordering);
      const sum = this.sparseOrder.sum(terms, (a, b) => this.addTerms(a, b, at));
      return sum.filter(({ coefficient }) => !field.isZero(coefficient));
    }
    terms.sort((a, b) => ordering.compare(b.monomial, a.monomial));
    const sum: Term<T>[] = [];
    for (let i = 0; i < terms.length; ) {
      let term = terms[i++];
      while (i < terms.length && monomialsEqual(terms[i].monomial, term.monomial)) {
        term = this.addTerms(term, terms[i++], at);
      }
      if (!field.isZero(term.coefficient)) sum.push(term);
    }
    return sum;
  }

  multiply(f: Polynomial<T>, g: Polynomial<T>, at: number): Polynomial<T> {
    if (f.length === 0 || g.length === 0) return [];
    const [left, right] = [degreesOf(f), degreesOf(g)];
    const degrees = left.map((degree, i) => this.checkExponent(degree + right[i], at));
    const [a, b] = [meanWeight(f), meanWeight(g)];
    const pairs = f.length * g.length;
    const pairCost = parts(f) * parts(g) + numberCost(a, b) + this.digitCost;
    const places = Math.min(f.length, g.length) > 1 ? placeValues(degrees) : undefined;
    this.pay(pairs * (places ? pairCost : pairCost + this.termCost), at);
    const termBytes = bytesOf.term + this.memory.monomialBytes + meanBytes(f) + meanBytes(g);
    if (!places) {
      this.memory.hold(pairs * termBytes, at);
      return this.ring.multiply(f, g);
    }
    return multiplyPacked(this.ring, [f, g], places, () => {
      this.pay(this.termCost + numberCost(a + b, a + b), at);
      this.memory.hold(termBytes, at);
    });
  }

  power(f: Polynomial<T>, exponent: number, at: number): Polynomial<T> {
    if (exponent === 0) return this.ring.constant(this.ring.field.one);
    if (exponent === 1 || f.length === 0) return f;
    if (f.length === 1 && f[0].coefficient === this.ring.field.one) {
      this.payTerms(1, at);
      return [{ ...f[0], monomial: f[0].monomial.map((e) => this.checkExponent(e * exponent, at)) }];
    }
    const half = Math.floor(exponent / 2);
    // What is far too large is refused before any work. The bound is not exact, hence the factor.
    const halfLength = f.length === 1 ? 1 : powerLength(f, half);
    if (halfLength * Math.min(halfLength, half * f.length) > 4 * inputLimits.expansion) this.refuse(at);
    let result = this.power(f, half, at);
    if (half * f.length < result.length / 3) for (let i = 0; i < half; i++) result = this.multiply(result, f, at);
    else result = this.multiply(result, result, at);
    return exponent % 2 === 0 ? result : this.multiply(result, f, at);
  }

  checkExponent(exponent: number, at: number): number {
    if (exponent <= inputLimits.exponent) return exponent;
    return this.scanner.refuse('limit', `an exponent is too large: the limit is ${inputLimits.exponent}`, at);
  }

  private addTerms(a: Term<T>, b: Term<T>, at: number): Term<T> {
    this.payNumbers(a.coefficient, b.coefficient, at);
    return { coefficient: this.ring.field.add(a.coefficient, b.coefficient), monomial: a.monomial };
  }

  /** Adds up the terms that share one monomial object, which takes no comparison of exponents. */
  private mergeShared(terms: readonly Term<T>[], at: number): Term<T>[] {
    const places = new Map<Monomial, number>();
    const merged: Term<T>[] = [];
    for (const term of terms) {
      const { monomial } = term;
      const place = places.get(monomial);
      if (place === undefined) {
        if (places.size < 2 ** 20) places.set(monomial, merged.length);
        merged.push(term);
      } else merged[place] = this.addTerms(merged[place], term, at);
    }
    return merged;
  }

  /** @internal */
  protected pay(cost: number, at: number): void {
    const payer = this.outer ?? this;
    payer.spent += cost;
    if (payer.spent > inputLimits.expansion + 8 * Math.max(at, this.scanner.end)) this.refuse(at);
  }

  private refuse(at: number): never {
    const reason = `the expansion is too large: the limit is ${inputLimits.expansion} products of terms`;
    return this.scanner.refuse(
      'limit',
      `${reason}. A new variable for a bracket, with its own equation, avoids it`,
      at,
    );
  }
}

/** A coefficient's size in words. A fraction counts several times, for its gcds. */
function weight(coefficient: unknown): number {
  if (typeof coefficient !== 'object') return typeof coefficient === 'bigint' ? 2 * words(coefficient) : 0;
  if (Array.isArray(coefficient)) return coefficient.reduce((sum, part) => sum + weight(part), 0);
  const { numerator, denominator } = coefficient as Rational;
  return denominator === 1n ? words(numerator) : 8 + 2 * (words(numerator) + words(denominator));
}

function meanWeight<T>(f: Polynomial<T>): number {
  return f.reduce((sum, term) => sum + weight(term.coefficient), 0) / f.length;
}

function meanBytes<T>(f: Polynomial<T>): number {
  return f.reduce((sum, term) => sum + coefficientBytes(term.coefficient), 0) / f.length;
}

/** The most fractions in one coefficient: more than one over a number field. */
function parts<T>(f: Polynomial<T>): number {
  return f.reduce((most, { coefficient }) => Math.max(most, Array.isArray(coefficient) ? coefficient.length : 1), 1);
}

/** Schoolbook multiplication, until the fast algorithms take over. */
function numberCost(a: number, b: number): number {
  return Math.min((a * b) / 150, 4 * (a + b)) + (a + b) / 30;
}

/** A bound on the number of terms of f^k: by the choices of terms, by the total degree, and by each degree. */
function powerLength<T>(f: Polynomial<T>, k: number): number {
  const used = degreesOf(f).filter((degree) => degree > 0);
  const box = used.reduce((size, degree) => size * (k * degree + 1), 1);
  return Math.min(multisets(f.length - 1, k), multisets(used.length, k * totalDegree(f)), box);
}

/** The binomial coefficient (a + b over a), roughly. */
function multisets(a: number, b: number): number {
  let count = 1;
  for (let i = 1; i <= Math.min(a, b) && count < Infinity; i++) count *= (Math.max(a, b) + i) / i;
  return count;
}
