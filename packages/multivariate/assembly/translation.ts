import { addLanes, companion, multiplyLanes } from '@modlift/number-theory/assembly/word';

/**
 * Replaces y by y + a in a polynomial with a row for each power of y, by Horner's rule. Only the first `count` rows
 * become final. `stride` is in bytes, and a multiple of 16.
 */
export function translate(rows: usize, stride: usize, height: i32, count: i32, a: u32, p: u32): void {
  const factor = i32x4.splat(a);
  const factorCompanion = i32x4.splat(companion(a, p));
  const modulus = i32x4.splat(p);
  for (let done = 0; done < count; done++) {
    const first = rows + <usize>done * stride;
    for (let at = rows + <usize>(height - 1) * stride; at > first; ) {
      at -= 16;
      const product = inline.always(multiplyLanes(v128.load(at + stride), factor, factorCompanion, modulus));
      v128.store(at, inline.always(addLanes(v128.load(at), product, modulus)));
    }
  }
}
