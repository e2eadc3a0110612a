/** A seeded source of integers below a bound, so that a name always gives the same system. */
export function randomIntegers(seed) {
  let state = BigInt(seed);
  const word = () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return state >> 32n;
  };
  return (bound) =>
    Array.from({ length: (`${bound}`.length >> 3) + 1 }).reduce((value) => (value << 32n) + word(), 0n) % BigInt(bound);
}
