import { limbOf, setLimb, sizeOf, trim } from './natural';

const BASE: u64 = 100_000_000;

/** Room for the groups of eight digits of a number of 1024 limbs. */
const GROUPS: usize = memory.data(4 * 1240, 4);

/** Eight digits, the first in the lowest byte. Each step splits all the fields in two, by multiplying and shifting. */
function digitsOf(group: u32): u64 {
  const fours = <u64>(group / 10_000) | ((<u64>(group % 10_000)) << 32);
  const hundreds = ((fours * 10_486) >> 20) & 0x0000007f_0000007f;
  const twos = hundreds | ((fours - 100 * hundreds) << 16);
  const tens = ((twos * 103) >> 10) & 0x000f000f_000f000f;
  return tens | ((twos - 10 * tens) << 8);
}

/** Divides by BASE three times in one sweep, since one chain of remainders would leave the processor idle. */
function takeGroups(number: usize, groups: usize): void {
  let first: u64 = 0;
  let second: u64 = 0;
  let third: u64 = 0;
  for (let index = sizeOf(number); index > 0; index--) {
    first = (first << 32) | limbOf(number, index - 1);
    const firstQuotient = first / BASE;
    first -= firstQuotient * BASE;
    second = (second << 32) | firstQuotient;
    const secondQuotient = second / BASE;
    second -= secondQuotient * BASE;
    third = (third << 32) | secondQuotient;
    const thirdQuotient = third / BASE;
    third -= thirdQuotient * BASE;
    setLimb(number, index - 1, thirdQuotient);
  }
  trim(number, sizeOf(number));
  store<u32>(groups, <u32>first);
  store<u32>(groups, <u32>second, 4);
  store<u32>(groups, <u32>third, 8);
}

/** Writes a number that is not zero, which this destroys, and returns the end. Up to 7 more bytes are overwritten. */
export function writeDecimal(text: usize, number: usize): usize {
  const zeros: u64 = 0x30303030_30303030;
  let group = GROUPS;
  for (; sizeOf(number) > 0; group += 12) takeGroups(number, group);
  do group -= 4;
  while (load<u32>(group) === 0);
  const leading = digitsOf(load<u32>(group));
  const padding = ctz(leading) & ~7;
  store<u64>(text, (leading | zeros) >> padding);
  for (text += 8 - <usize>(padding >> 3); group > GROUPS; text += 8) {
    group -= 4;
    store<u64>(text, digitsOf(load<u32>(group)) | zeros);
  }
  return text;
}
