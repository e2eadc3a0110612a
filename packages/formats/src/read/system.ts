import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { Translation } from '@modlift/polynomial/internal';

/** The options that a message may tell the user to set. */
export type AdvisedOption =
  'variables' | 'parameters' | 'unknowns' | 'characteristic' | 'order' | 'minimalPolynomial' | 'imaginary' | 'encoding';

/** What a reader needs to know beside the text. Only `order` and the roles of names override what the input declares. */
export interface ReadOptions {
  /** The largest first: `['x', 'y']`, `'x,y'` or `'x(1..3)'`. By default all names in natural order. */
  readonly variables?: string | readonly string[];
  /** The names that belong to the field, which is then one of rational functions such as Q(a, b). Written as `variables`. */
  readonly parameters?: string | readonly string[];
  /** The names that are variables. Every other name of the input is then a parameter. */
  readonly unknowns?: string | readonly string[];
  /** 0, or a prime of up to 4,096 bits. A string may also be like `'2^255-19'`, `'bn254'`, or `'2^8'` for GF(2^8). */
  readonly characteristic?: number | bigint | string;
  /** A name such as `lex`, `dp` or `(dp(2),lp(1))`. */
  readonly order?: string;
  /** Such as `a^2+1`, for coefficients in Q(a), or in F_p(a) with a characteristic. */
  readonly minimalPolynomial?: string;
  /** Accept polynomial denominators. */
  readonly denominators?: boolean;
  /** The name of the imaginary unit, such as `I`. Except in `solve`, the field is then Q(I), as with `minimalPolynomial`. */
  readonly imaginary?: string;
  /** @internal Accept roots, `abs`, angles and inequalities, and `!=`. It needs `denominators`. */
  readonly translates?: boolean;
  /** A label such as `windows-1253`, for bytes that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string;
  /** @internal What the caller's users call the options, such as `--vars`. */
  readonly optionNames?: Readonly<Partial<Record<AdvisedOption, string>>>;
  /** @internal The caller cannot compute over Q(α) or Q(t), so no message may advise a minimal polynomial or parameters. */
  readonly refusesNumberFields?: boolean;
  /** @internal Another input will be read into the same ring, so a parameter need not occur in this one. */
  readonly hasMoreInput?: boolean;
}

/** Polynomials and their ring. The field's `characteristic`, `generator` and `parameters` tell what T is. */
export interface System<T = unknown> {
  readonly ring: PolynomialRing<T>;
  /** One polynomial for each equation, in the order given, zeros included. For a quotient, its numerator. */
  readonly polynomials: Polynomial<T>[];
  /**
   * With the option `denominators`, every polynomial that the input divides by. A point where one vanishes is a pole, not
   * a solution. A polynomial in the parameters is listed too, as a constant of the ring.
   */
  readonly denominators: Polynomial<T>[];
  /** @internal With the option `translates`, if the input has more than quotients of polynomials and `!=`. */
  readonly translation?: Translation<T>;
  /** The ordering that the input itself names, whether or not the ring has it. */
  readonly declaredOrder?: string;
  /** The variables that the input itself names, in the input's order. */
  readonly declaredVariables?: readonly string[];
  /** Readings that are likely right, but worth showing to the user. */
  readonly warnings: string[];
}

/** The options of one reading. With `ring`, the input is read into that ring, and may not contradict it. */
export interface Request extends ReadOptions {
  readonly ring?: PolynomialRing<unknown>;
  /** Whether this reading takes more than polynomials. With `translates`, it follows a reading that was refused. */
  readonly isTranslating?: boolean;
}

/** A piece of the input, by offsets. */
export interface Range {
  readonly start: number;
  readonly end: number;
}
