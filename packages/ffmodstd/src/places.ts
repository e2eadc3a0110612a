// The finite fields in which the parameters of F_p(t) take their values.
import { firstIrreducible, log2, type Modulus } from '@modlift/number-theory/internal';

/** F_p itself is tried from this size on, and this often. An extension is many times slower. */
const LEAST_PRIME = 2n ** 9n;
const PRIME_FIELD_ATTEMPTS = 6;

/** The least bits of the first extension. Each further attempt adds some, up to a limit. */
const EXTENSION_BITS = 26;
const FURTHER_BITS = 8;
const MOST_BITS = 60;

function primeOf(ground: Modulus): bigint {
  return typeof ground === 'number' ? BigInt(ground) : ground.prime;
}

const extensions: Map<string, Modulus> = new Map();

/** The least field of the characteristic that has so many bits. */
function withBits(ground: Modulus, bits: number): Modulus {
  const prime = primeOf(ground);
  const degree = Math.ceil(bits / log2(prime));
  if (degree === 1) return ground;
  const key = `${prime}^${degree}`;
  if (!extensions.has(key)) extensions.set(key, { prime, minimalPolynomial: firstIrreducible(prime, degree) });
  return extensions.get(key) as Modulus;
}

/** A field in which a random point is hardly ever special. Unlike F_p, it tells t^p from t. */
export function largeField(ground: Modulus): Modulus {
  return withBits(ground, EXTENSION_BITS);
}

/** The field for an attempt at interpolation, after so many have failed. */
export function fieldForAttempt(ground: Modulus, failures: number): Modulus {
  const further = failures - (primeOf(ground) < LEAST_PRIME ? 0 : PRIME_FIELD_ATTEMPTS);
  return further < 0 ? ground : withBits(ground, Math.min(EXTENSION_BITS + FURTHER_BITS * further, MOST_BITS));
}
