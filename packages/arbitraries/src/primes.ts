// Textbook arithmetic, so that no planted answer rests on the code that it is to test.

export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let [result, square] = [1n, ((base % modulus) + modulus) % modulus];
  for (let rest = exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}

export const inverse = (a: bigint, prime: bigint): bigint => modularPower(a, prime - 2n, prime);

/** Miller and Rabin's test to the first twelve prime bases is certain below 2^64. */
const bases = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  let exponent = n - 1n;
  while (exponent % 2n === 0n) exponent /= 2n;
  let x = modularPower(base, exponent, n);
  if (x === 1n) return true;
  for (; exponent < n - 1n; exponent *= 2n, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

export function isPrime(n: bigint): boolean {
  if (n < 2n || bases.some((base) => n % base === 0n)) return bases.includes(n);
  // Four bases do below 3,215,031,751.
  return (n < 2n ** 31n ? bases.slice(0, 4) : bases).every((base) => isStrongProbablePrime(n, base));
}

/** The least prime from n on. */
export function primeFrom(n: bigint): bigint {
  let prime = n;
  while (!isPrime(prime)) prime++;
  return prime;
}
