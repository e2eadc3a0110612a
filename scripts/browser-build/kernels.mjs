// Base64 hides the repeats in a binary from gzip and brotli. Compressed first, the kernels cost 40% less to fetch.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { coder, unpack } from './unpack.mjs';

const SHORTEST_REPEAT = 4;

/** So many earlier places that begin alike are tried for a repeat. */
const MOST_PLACES = 300;

/** For each place, the best repeat that starts there, with the bits that it roughly saves. */
function repeatsIn(binary) {
  const places = new Map();
  return Array.from(binary, (_, at) => {
    const key = binary.toString('latin1', at, at + SHORTEST_REPEAT);
    const earlier = places.get(key) ?? [];
    let best = { saving: 0 };
    for (const from of earlier) {
      let length = 0;
      while (at + length < binary.length && binary[from + length] === binary[at + length]) length++;
      const saving = 3.6 * length - Math.log2(at - from) - 6;
      if (saving > best.saving) best = { saving, length, distance: at - from };
    }
    places.set(key, [...earlier.slice(-MOST_PLACES), at]);
    return best;
  });
}

/** The inverse of `unpack`. */
function pack(binary) {
  const [bytes, repeats] = [[], repeatsIn(binary)];
  const write = coder(
    (_, bit) => bit,
    (byte) => bytes.push(byte),
  );
  for (let at = 0, isRepeat = 0; at < binary.length; at += isRepeat ? repeats[at].length : 1) {
    const { saving, length, distance } = repeats[at];
    isRepeat = write.isRepeat(isRepeat, Number(saving > 0 && repeats[at + 1].saving <= saving + 1));
    if (isRepeat) {
      write.length(length);
      write.distance(distance);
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
