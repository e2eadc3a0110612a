/** The longest bigint of Firefox and Safari. */
const LOW_LIMIT = 2 ** 20;

/** The longest bigint of V8. */
const HIGH_LIMIT = 2 ** 30;

/** Engines make room for a carry before they know whether there is one. */
const CARRY_BITS = 128;

let limit: number | undefined;

/** One number of 128 kB tells the two kinds of engine apart. */
function findLimit(): number {
  try {
    return 1n << BigInt(LOW_LIMIT + CARRY_BITS) > 0n ? HIGH_LIMIT : LOW_LIMIT;
  } catch {
    return LOW_LIMIT;
  }
}

function bigintLimit(): number {
  limit ??= findLimit();
  return limit;
}

/** Whether this engine can compute a bigint of so many bits. Only sizes that some engine refuses are tried. */
export function fitsBigint(bits: number): boolean {
  return bits + CARRY_BITS <= LOW_LIMIT || bits + CARRY_BITS <= bigintLimit();
}

/** The words of V8, Firefox and Safari. */
const OVERFLOW = /Maximum BigInt size exceeded|BigInt is too large|BigInt generated from this operation is too big/;

/** An error that states the limit, in place of the engine's own for a bigint that is too long. Others stay as they are. */
export function explainBigintOverflow(error: unknown): unknown {
  if (!(error instanceof RangeError && OVERFLOW.test(error.message))) return error;
  const bits = bigintLimit();
  const size = `2^${Math.log2(bits)} bits, or ${Math.floor(bits * Math.log10(2))} digits`;
  const advice = bits < HIGH_LIMIT ? '. Node and Chromium allow a thousand times as many' : '';
  const message = `a number in this computation is too large: this JavaScript engine limits BigInt size to ${size}${advice}`;
  return new RangeError(message, { cause: error });
}
