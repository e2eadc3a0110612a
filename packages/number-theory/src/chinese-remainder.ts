import { finish, firstRows } from './euclid';
import { modularInverse } from './gcd';
import { modulo } from './integer';

/** The integers that are congruent to `residue` modulo `modulus`. */
export interface Congruence {
  readonly residue: bigint;
  readonly modulus: bigint;
}

/**
 * The congruence that holds exactly when both do, with 0 ≤ residue < modulus. The moduli need not be coprime.
 * Adding a small modulus to a large one takes linear time, so this is also the incremental step.
 * @throws RangeError if a modulus is not positive, or the two contradict each other.
 */
export function combineCongruences(first: Congruence, second: Congruence): Congruence {
  const [large, small] = first.modulus < second.modulus ? [second, first] : [first, second];
  const residue = modulo(large.residue, large.modulus);
  const difference = modulo(small.residue - residue, small.modulus);
  const { r0: common, t0: inverse } = finish(firstRows(small.modulus, large.modulus % small.modulus, 1));
  if (difference % common) throw new RangeError(`the congruences contradict each other modulo ${common}`);
  const rest = small.modulus / common;
  return {
    residue: residue + large.modulus * modulo((difference / common) * inverse, rest),
    modulus: large.modulus * rest,
  };
}

/**
 * The congruence that holds exactly when all do, by a product tree. The moduli need not be coprime.
 * @throws RangeError if a modulus is not positive, or the congruences contradict each other.
 */
export function chineseRemainder(congruences: readonly Congruence[]): Congruence {
  const nothing = { residue: 0n, modulus: 1n };
  if (congruences.length === 0) return nothing;
  const tree = productTree(congruences);
  const sum = interpolate(tree, 1n);
  if (sum === undefined) return congruences.reduce(combineCongruences, nothing);
  return { residue: sum % tree.modulus, modulus: tree.modulus };
}

type Tree = Congruence | { readonly modulus: bigint; readonly left: Tree; readonly right: Tree };

function productTree(congruences: readonly Congruence[]): Tree {
  if (congruences.length === 1) {
    const [{ residue, modulus }] = congruences;
    return { residue: modulo(residue, modulus), modulus };
  }
  const middle = congruences.length >> 1;
  const left = productTree(congruences.slice(0, middle));
  const right = productTree(congruences.slice(middle));
  return { modulus: left.modulus * right.modulus, left, right };
}

/** Lagrange's sum over a subtree, given the product of all other moduli modulo its own. Undefined unless coprime. */
function interpolate(tree: Tree, others: bigint): bigint | undefined {
  if ('residue' in tree) {
    const inverse = modularInverse(others, tree.modulus);
    return inverse === undefined ? undefined : (tree.residue * inverse) % tree.modulus;
  }
  const { left, right } = tree;
  const leftSum = interpolate(left, ((others % left.modulus) * right.modulus) % left.modulus);
  const rightSum = interpolate(right, ((others % right.modulus) * left.modulus) % right.modulus);
  if (leftSum === undefined || rightSum === undefined) return undefined;
  return leftSum * right.modulus + rightSum * left.modulus;
}
