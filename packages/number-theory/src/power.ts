import { modularInverse } from './gcd';
import { modulo } from './integer';

/**
 * base^exponent in 0, …, modulus − 1.
 * @throws RangeError if the modulus is not positive, or the exponent is negative and the base has no inverse.
 */
export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const factor = exponent < 0n ? modularInverse(base, modulus) : modulo(base, modulus);
  if (factor === undefined) throw new RangeError(`${base} has no inverse modulo ${modulus}`);
  let power = 1n;
  for (const digit of (exponent < 0n ? -exponent : exponent).toString(2)) {
    power = (power * power) % modulus;
    if (digit === '1') power = (power * factor) % modulus;
  }
  return power;
}
