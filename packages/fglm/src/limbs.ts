/** How the kernel splits residues modulo a prime in two limbs, and how many products it adds before it reduces. */
export interface Limbs {
  readonly shift: number;
  readonly depth: number;
}

/** The kernel's BATCH: the most rows in one pass, and the number of words in one cache line. */
export const batch = 16;

/**
 * The kernel's quotients by p are at most 1.1·2^17 when p > 2^20, with a relative error of 2^−22 before they are
 * rounded, so remainders stay below 0.54·p. For smaller p they stay below 0.6·p, and the depth has room to spare.
 */
export function limbsFor(prime: number): Limbs {
  const shift = prime < 2 ** 28 ? 14 : prime < 2 ** 30 ? 15 : 16;
  const low = 2 ** (shift - 1);
  const high = Math.ceil((0.54 * prime) / 2 ** shift) + 1;
  // An accumulator starts from one limb. Each row adds a0·c + a1·d, where c and d are limbs of either kind.
  const limb = Math.max(low, high);
  return { shift, depth: Math.min(batch, Math.floor((2 ** 31 - 1 - limb) / ((low + high) * limb))) };
}
