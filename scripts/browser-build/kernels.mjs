// Base64 hides the repeats in a binary from gzip and brotli. Compressed first, the kernels cost 40% less to fetch.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { coder, unpack } from './unpack.mjs';

const SHORTEST_REPEAT = 4;

/** So many earlier places that begin alike are tried for a repeat. */
const MOST_PLACES = 300;

/** About the bits of a byte that is no repeat, and those of a repeat beside the logarithm of a new distance. */
const BYTE_BITS = 3.6;
const REPEAT_BITS = 6;

function matchLength(binary, at, distance) {
  let length = 0;
  while (at + length < binary.length && binary[at + length - distance] === binary[at + length]) length++;
  return length;
}

/** The steps that write a binary in about the fewest bits. A byte by itself has length 0, and keeps the last distance. */
function stepsOf(binary) {
  const places = new Map();
  const best = [{ bits: 0, distance: 1 }];
  for (let at = 0; at < binary.length; at++) {
    const last = best[at];
    const offer = (length, distance, cost) => {
      const [end, bits] = [at + Math.max(length, 1), last.bits + cost];
      if (!(best[end]?.bits <= bits)) best[end] = { bits, at, length, distance, last };
    };
    offer(0, last.distance, BYTE_BITS);
    const key = binary.toString('latin1', at, at + SHORTEST_REPEAT);
    const earlier = places.get(key) ?? [];
    let length = SHORTEST_REPEAT;
    for (const distance of at > 0 ? [last.distance, ...earlier.map((from) => at - from)] : []) {
      const cost = REPEAT_BITS + (distance === last.distance ? 0 : Math.log2(distance));
      for (const most = matchLength(binary, at, distance); length <= most; length++) offer(length, distance, cost);
    }
    places.set(key, [at, ...earlier.slice(0, MOST_PLACES)]);
  }
  const steps = [];
  for (let step = best[binary.length]; step.last; step = step.last) steps.push(step);
  return steps.reverse();
}

/** The inverse of `unpack`. */
function pack(binary) {
  const bytes = [];
  const write = coder(
    (_, bit) => bit,
    (byte) => bytes.push(byte),
  );
  for (const { at, length, distance, last } of stepsOf(binary)) {
    if (write.isRepeat(Number(last.length > 0), Number(length > 0))) {
      write.length(length);
      write.distance(distance === last.distance ? 1 : distance + 1);
    } else write.byte(binary[at - 1], binary[at]);
  }
  const packed = Buffer.from([...bytes, ...[24, 16, 8, 0].map((shift) => write.end() >>> shift)]).toString('base64');
  assert(binary.equals(unpack(packed, binary.length)), 'a kernel does not unpack to itself');
  return packed;
}

/** Whether a statement is a kernel's binary. These compress best side by side, and the code best without them. */
export const isPackedKernel = ({ declares }) => declares[0].startsWith('packedKernel');

const known = new Map();

/** A file from `embed-kernel.mjs` with another function `decode`. */
function withPackedBinary(source) {
  const [, base64, before, after] = /^const kernelBase64: string = '(.*?)';(.*?)^function decode\(.*?^}(.*)/ms.exec(
    source,
  );
  const binary = Buffer.from(base64, 'base64');
  const decoder = JSON.stringify(fileURLToPath(new URL('unpack.mjs', import.meta.url)));
  const decode = `const packedKernel = '${pack(binary)}'; function decode() { return unpack(packedKernel, ${binary.length}); }`;
  return `import { unpack } from ${decoder};${before}${decode}${after}`;
}

export const packedKernels = {
  name: 'packed-kernels',
  setup({ onLoad }) {
    onLoad({ filter: /kernel\.generated\.ts$/ }, ({ path }) => {
      if (!known.has(path)) known.set(path, withPackedBinary(readFileSync(path, 'utf8')));
      return { contents: known.get(path), loader: 'ts' };
    });
  },
};
