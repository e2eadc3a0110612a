// Vectors of 32-bit residues modulo p < 2^31, four to an instruction.
import { addLanes, companion, multiplyLanes, multiplyShoup } from '@modlift/number-theory/assembly/word';

/** target += c·source, where the source may hold any 32-bit numbers. */
export function addScaled(target: usize, source: usize, length: i32, c: u32, p: u32): void {
  if (c === 0) return;
  const cCompanion = inline.always(companion(c, p));
  const factor = i32x4.splat(c);
  const factorCompanion = i32x4.splat(cCompanion);
  const modulus = i32x4.splat(p);
  const end = (<usize>length) << 2;
  let i: usize = 0;
  for (; i + 16 <= end; i += 16) {
    const product = inline.always(multiplyLanes(v128.load(source + i), factor, factorCompanion, modulus));
    v128.store(target + i, inline.always(addLanes(v128.load(target + i), product, modulus)));
  }
  for (; i < end; i += 4) {
    const sum = load<u32>(target + i) + inline.always(multiplyShoup(load<u32>(source + i), c, cCompanion, p));
    store<u32>(target + i, min(sum, sum - p));
  }
}
