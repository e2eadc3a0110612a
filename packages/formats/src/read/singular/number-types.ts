import type { Value } from '@modlift/polynomial';

type Scalar = Value<unknown>;

/** Singular's types of constants, from the narrowest. An operation has the wider type of its operands. */
const types = ['int', 'bigint', 'number', 'poly'] as const;
type NumberType = (typeof types)[number];

const intBound = 2n ** 31n;

function plainType(value: Scalar): NumberType {
  if ('terms' in value) return 'poly';
  if (value.denominator !== 1n) return 'number';
  return -intBound < value.numerator && value.numerator < intBound ? 'int' : 'bigint';
}

/**
 * The types that Singular gives to values. Our arithmetic is exact, but Singular keeps only the low 32 bits of an
 * `int` when it converts one to another type. Sums and products respect that, so `2^31-1` is right and `2^31*x` is not.
 */
export class NumberTypes {
  /** The few values whose type cannot be told by looking at them. */
  private readonly exceptions = new WeakMap<Scalar, NumberType>();

  constructor(private readonly onOverflow: (at: number) => void) {}

  typeOf(value: Scalar): NumberType {
    return this.exceptions.get(value) ?? plainType(value);
  }

  /** The value, converted to a type. */
  cast(value: Scalar, type: NumberType, at: number): Scalar {
    if (type !== 'int') this.widen(value, at);
    else if (this.typeOf(value) !== 'int' && plainType(value) === 'bigint') this.onOverflow(at);
    return this.typed(value, type);
  }

  /** Notes that a value is used where more than its low 32 bits count. */
  widen(value: Scalar, at: number): void {
    if (!('terms' in value) && this.exceptions.get(value) === 'int') this.onOverflow(at);
  }

  /** The result of an operation, with the type that its operands give it. */
  result(value: Scalar, operands: readonly Scalar[], at: number): Scalar {
    const type = types[operands.reduce((rank, operand) => Math.max(rank, types.indexOf(this.typeOf(operand))), 0)];
    if (type !== 'int') for (const operand of operands) this.widen(operand, at);
    return this.typed(value, type);
  }

  /** A copy of the value with this type. The original may be shared with a value of another type. */
  typed(value: Scalar, type: NumberType): Scalar {
    if (this.typeOf(value) === type) return value;
    const copy = { ...value };
    if (plainType(copy) !== type && plainType(copy) !== 'number') this.exceptions.set(copy, type);
    return copy;
  }
}
