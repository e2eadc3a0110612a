import { rational } from '@modlift/number-theory';
import type { AbstractRing } from '../abstract-ring';
import { characteristicOf } from '../fields/kinds';
import type { Monomial } from '../monomial';
import type { Term } from '../polynomial';
import type { Expansion } from './expansion';
import { inputLimits } from './limits';
import { bytesOf } from './memory';
import type { Scanner } from './scanner';

const factor = String.raw`[A-Za-z_\u03b1-\u03c9][\w\u03b1-\u03c9]*(?:\(\d+\)|\[\d+\])?(?:(?:\^|\*\*)\d{1,7})?`;
const termPattern = new RegExp(
  String.raw`([-+]?) ?(?:(\d+)(?:/(\d+))?\*)?(${factor}(?:\*${factor}){0,999}) ?(?=[-+](?!-))`,
  'y',
);

/**
 * The shortcut for what programs print: runs of terms such as `-3/4*x^2*y`. A large basis has few distinct monomials
 * and denominators, so each is read once and then shared. Anything else, faults included, is left to the grammar.
 */
export class ExpandedTerms<T> {
  private readonly monomials = new Map<string, Monomial>();
  private readonly denominators = new Map<string, bigint>();
  /** The coefficients that are integers of a few digits, of which a long input has many alike. */
  private readonly integers = new Map<number, T>();

  constructor(
    private readonly ring: Pick<AbstractRing<T>, 'field' | 'variables'>,
    private readonly scanner: Scanner,
    private readonly indices: ReadonlyMap<string, number>,
    private readonly expansion: Expansion<T>,
  ) {}

  /** The terms from the scanner's token on, as far as each is followed by a sign. */
  read(): Term<T>[] {
    const { scanner } = this;
    const { field } = this.ring;
    const terms: Term<T>[] = [];
    const fractionBytes = bytesOf.fraction + (field.generator ? bytesOf.list : 0);
    let offset = scanner.start;
    for (let match = scanner.match(termPattern, offset); match; match = scanner.match(termPattern, offset)) {
      const [text, sign, above = '1', below = '1', powers] = match;
      const end = offset + text.length;
      if (text.length > inputLimits.digits || !scanner.match(/[-+]/y, end)) break;
      const denominator = below === '1' ? 1n : this.denominator(below);
      if (below !== '1' && (field.characteristic ? denominator % characteristicOf(field) : denominator) === 0n) break;
      const monomial = this.monomials.get(powers) ?? this.readMonomial(powers, end);
      if (!monomial) break;
      const isSmall = below === '1' && above.length < 5;
      // A decimal digit takes less than half a byte.
      const ownBytes =
        isSmall || typeof field.zero === 'number' ? 0 : fractionBytes + (above.length + below.length) / 2;
      this.expansion.memory.hold(bytesOf.term + ownBytes, offset);
      const coefficient = isSmall ? this.integer(Number(sign + above)) : this.fraction(sign + above, denominator);
      terms.push({ coefficient, monomial });
      offset = end;
    }
    if (terms.length > 0) scanner.seek(offset);
    return terms;
  }

  private denominator(digits: string): bigint {
    if (this.denominators.size >= 2 ** 12) this.denominators.clear();
    const value = this.denominators.get(digits) ?? BigInt(digits);
    this.denominators.set(digits, value);
    return value;
  }

  private integer(n: number): T {
    if (!this.integers.has(n)) this.integers.set(n, this.ring.field.fromRational(rational(BigInt(n))));
    return this.integers.get(n) as T;
  }

  private fraction(numerator: string, denominator: bigint): T {
    return this.ring.field.fromRational(
      rational(BigInt(numerator.length < 16 ? Number(numerator) : numerator), denominator),
    );
  }

  private readMonomial(text: string, end: number): Monomial | undefined {
    const exponents = this.ring.variables.map(() => 0);
    for (const power of text.replaceAll('**', '^').split('*')) {
      const [name, exponent = '1'] = power.split('^');
      const index = this.indices.get(name);
      if (index === undefined) return undefined;
      exponents[index] += Number(exponent);
      if (exponents[index] > inputLimits.exponent) return undefined;
    }
    this.expansion.payMonomial(end);
    if (this.monomials.size >= 2 ** 22) this.monomials.clear();
    this.monomials.set(text, exponents);
    return exponents;
  }
}
