import fc from 'fast-check';
import { checkVariables, XYZ } from './options';

export interface OrderingOptions {
  /** x, y and z by default. Only their number matters. */
  readonly variables?: readonly string[];
  /** Whether all variables are greater than 1, which is the default, or none, or some. */
  readonly kind?: 'global' | 'local' | 'mixed';
}

type Text = fc.Arbitrary<string>;

/** `p` ends the names of the global orderings, and `s` those of the local ones. */
type Suffix = 'p' | 's';

const weights = (count: number, min: number): Text =>
  fc.array(fc.integer({ min, max: 3 }), { minLength: count, maxLength: count }).map((list) => list.join());

const named = (suffix: Suffix): Text => fc.constantFrom('d', 'l', 'D', 'r').map((letter) => letter + suffix);

const weighted = (count: number, suffix: Suffix): Text =>
  fc.tuple(fc.constantFrom('w', 'W'), weights(count, 1)).map(([letter, list]) => `${letter}${suffix}(${list})`);

const twoBlocks = (count: number, first: Suffix, second: Suffix): Text =>
  fc
    .tuple(named(first), named(second), fc.integer({ min: 1, max: count - 1 }))
    .map(([a, b, size]) => `(${a}(${size}),${b}(${count - size}))`);

/**
 * A monomial ordering by Singular's name, such as `lp`, `ws(2,1,3)` or `(dp(2),lp(1))`. It shrinks to `dp` or `ds`.
 * @throws RangeError for a mixed ordering of one variable.
 */
export function someOrdering({ variables = XYZ, kind = 'global' }: OrderingOptions = {}): fc.Arbitrary<string> {
  checkVariables(variables);
  const count = variables.length;
  if (kind === 'mixed') {
    if (count < 2) throw new RangeError('a mixed ordering needs two variables');
    return fc.oneof(twoBlocks(count, 'p', 's'), twoBlocks(count, 's', 'p'));
  }
  if (kind !== 'global' && kind !== 'local') throw new RangeError(`expected global, local or mixed, got ${kind}`);
  const suffix = kind === 'global' ? 'p' : 's';
  const choices = [
    { weight: 4, arbitrary: named(suffix) },
    { weight: 1, arbitrary: weighted(count, suffix) },
  ];
  if (count > 1) choices.push({ weight: 2, arbitrary: twoBlocks(count, suffix, suffix) });
  if (kind === 'global') choices.push({ weight: 1, arbitrary: weights(count, 0).map((list) => `(a(${list}),dp)`) });
  return fc.oneof({ withCrossShrink: true }, ...choices);
}
