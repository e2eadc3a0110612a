import { reduceRational } from '@modlift/number-theory';

export const somePrimes = [
  2, 3, 5, 7, 11, 101, 257, 32003, 65521, 67108859, 67108837, 268435399, 1073741827, 2147483647,
];

/** The image of a list of parts. */
export function imageOf(parts, prime) {
  const residues = parts.flat().map((x) => reduceRational(x, prime));
  if (residues.includes(undefined)) return { type: 1, reason: 'denominator' };
  return {
    signature: 'good',
    residues: Uint32Array.from(residues),
    layout: { lengths: Uint32Array.from(parts, (part) => part.length) },
  };
}

/** An image spoiled in the manner of a bad prime of the given type, or the true one. */
export function spoil(image, prime, type) {
  if (type === undefined || 'reason' in image) return image;
  if (type <= 3) return { type, reason: 'injected' };
  if (type === 4) return { ...image, signature: 'unlucky' };
  return { ...image, residues: image.residues.map((residue, i) => (i % 2 ? residue : (residue + 1) % prime)) };
}

export const valuesOf = ({ parts }) => parts.map((part) => part.values());

/** Runs tasks in this thread, but finishes them out of order, on copies of their data. */
export const shufflingExecutor = (concurrency, random) => ({
  concurrency,
  async run(task, shared, args, signal) {
    for (let turns = random.uint32() % 50; turns > 0; turns--) await Promise.resolve();
    signal?.throwIfAborted();
    return structuredClone(task.run(shared, structuredClone(args), () => {}));
  },
});
