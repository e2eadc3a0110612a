import {
  Echelon,
  firstIrreducible,
  log2,
  type Residue,
  type ResidueField,
  residueField,
  unitVector,
  type WideModulus,
} from '@modlift/number-theory/internal';
import { univariateRingOver } from '@modlift/univariate/internal';
import { smallField } from './small-field';

/** A finite field that contains a smaller one. */
export interface Extension {
  readonly field: ResidueField;
  embed(a: Residue): Residue;
  /** The inverse of `embed`, and undefined outside its image. */
  restrict(a: Residue): Residue | undefined;
}

const known: Map<string, Extension> = /* @__PURE__ */ new Map();
const MOST_KNOWN = 16;

export function trivialExtension(field: ResidueField): Extension {
  return { field, embed: (a) => a, restrict: (a) => a };
}

/**
 * The least extension with at least 2^bits elements, in its fastest form. It may be the field itself. Recent ones are
 * kept, as small gcds ask again and again.
 */
export function extensionOf(ground: ResidueField, bits: number): Extension {
  const { modulus, prime } = ground;
  const relativeDegree = Math.ceil(bits / log2(ground.size));
  if (relativeDegree <= 1 && typeof modulus === 'number') return trivialExtension(ground);
  const own = typeof modulus === 'number' ? [0n, 1n] : modulus.minimalPolynomial;
  const key = `${typeof modulus} ${prime} ${relativeDegree} ${own}`;
  let extension = known.get(key);
  if (!extension) {
    const degree = relativeDegree * (own.length - 1);
    const field = fastestField({
      prime,
      minimalPolynomial: relativeDegree > 1 ? firstIrreducible(prime, degree) : own,
    });
    extension = relativeDegree > 1 && own.length > 2 ? embedding(ground, own, field, degree) : inclusion(ground, field);
    if (known.size === MOST_KNOWN) known.clear();
    known.set(key, extension);
  }
  return extension;
}

function fastestField(modulus: WideModulus): ResidueField {
  if (modulus.minimalPolynomial.length > 2) return smallField(modulus) ?? residueField(modulus);
  return residueField(modulus.prime < 2 ** 31 ? Number(modulus.prime) : modulus);
}

/** For a subfield whose elements are written as the same integers. */
function inclusion(ground: ResidueField, field: ResidueField): Extension {
  return {
    field,
    embed: (a) => element(field, a),
    restrict: (a) => (a < ground.size ? element(ground, a) : undefined),
  };
}

/** The element of the field that is written as this integer. */
function element(field: ResidueField, code: Residue): Residue {
  return typeof field.zero === 'number' ? Number(code) : BigInt(code);
}

/** Sends the generator to a root of its minimal polynomial. The way back is linear algebra on the digits. */
function embedding(
  ground: ResidueField,
  minimalPolynomial: readonly bigint[],
  field: ResidueField,
  degree: number,
): Extension {
  const { prime } = ground;
  const count = minimalPolynomial.length - 1;
  const digits = (a: Residue, length: number): number[] =>
    Array.from({ length }, (_, i) => Number((BigInt(a) / prime ** BigInt(i)) % prime));
  const univariate = univariateRingOver(field);
  const [root] = univariate.roots(univariate.from(minimalPolynomial));
  const primeField = residueField(Number(prime));
  const span = new Echelon(primeField, degree, () => {});
  for (let i = 0, power = field.one; i < count; i++, power = field.multiply(power, root)) {
    span.relate(primeField.concatenate([digits(power, degree), unitVector(primeField, count, i)]));
  }
  return {
    field,
    embed: (a) => univariate.evaluate(univariate.from(digits(a, count)), root),
    restrict(a) {
      const rest = [...span.reduce(primeField.concatenate([digits(a, degree), primeField.zeros(count)]))];
      if (rest.slice(0, degree).some(Boolean)) return undefined;
      return rest.slice(degree).reduceRight((sum, digit) => sum * prime + BigInt(primeField.negate(digit)), 0n);
    },
  };
}
