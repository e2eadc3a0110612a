import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import { MOST_WORDS, openWorkspace } from '../kernel';
import { type Bivariate, zeroBivariate } from './bivariate';

/** Terms c·r^k·x^i·y^j, by columns. */
export interface GeometricTerms {
  readonly coefficients: readonly Residue[];
  readonly ratios: readonly Residue[];
  readonly xExponents: readonly number[];
  readonly yExponents: readonly number[];
  readonly xDegree: number;
  readonly yDegree: number;
}

/** Fewer images or products than these cost less than the way into the kernel. */
const KERNEL_IMAGES = 6;
const KERNEL_PRODUCTS = 2000;

/** The images of one call of the kernel should stay in the cache, and its time short enough to poll. */
const BATCH_WORDS = 2 ** 18;
const LONGEST_BATCH = 256;

/** The sums of the terms for k = 1, …, count, at one product a term. */
export function* geometricImages(field: ResidueField, terms: GeometricTerms, count: number): Generator<Bivariate> {
  const { modulus } = field;
  const { coefficients, xDegree, yDegree } = terms;
  const fits = 16 * (xDegree + 1) * (yDegree + 1) + 3 * coefficients.length <= MOST_WORDS;
  if (typeof modulus === 'number' && fits && count >= KERNEL_IMAGES && count * coefficients.length >= KERNEL_PRODUCTS) {
    yield* wordImages(modulus, terms, count);
    return;
  }
  const values = coefficients.slice();
  for (let k = 0; k < count; k++) yield nextImage(field, terms, values);
}

function nextImage(field: ResidueField, terms: GeometricTerms, values: Residue[]): Bivariate {
  const { ratios, xExponents, yExponents } = terms;
  const image = zeroBivariate(field, terms.xDegree, terms.yDegree);
  for (let i = 0; i < values.length; i++) {
    const row = image[yExponents[i]];
    values[i] = field.multiply(values[i], ratios[i]);
    row[xExponents[i]] = field.add(row[xExponents[i]], values[i]);
  }
  return image;
}

/** Several sequences take turns in the kernel's memory, so each batch brings its terms and takes its sums away. */
function* wordImages(prime: number, terms: GeometricTerms, count: number): Generator<Bivariate> {
  const { xExponents, yExponents, xDegree, yDegree } = terms;
  const [size, entries] = [xExponents.length, (xDegree + 1) * (yDegree + 1)];
  const state = new Int32Array(3 * size);
  state.set(terms.coefficients as number[]);
  state.set(terms.ratios as number[], size);
  for (let i = 0; i < size; i++) state[2 * size + i] = yExponents[i] * (xDegree + 1) + xExponents[i];
  for (let done = 0; done < count; ) {
    const length = 16 * Math.ceil(Math.min(count - done, LONGEST_BATCH, BATCH_WORDS / entries) / 16);
    const words = entries * length;
    const { kernel, heap, addressOf } = openWorkspace(words + state.length);
    heap.set(state, words);
    const [values, ratios, rows] = [0, 1, 2].map((part) => addressOf(words + part * size));
    kernel.addSequences(addressOf(0), length, values, ratios, rows, size, prime);
    state.set(heap.subarray(words, words + size));
    const sums = heap.slice(0, words);
    for (let k = 0; k < length && done < count; k++, done++) yield readImage(sums, k, length, terms);
  }
}

function readImage(sums: Int32Array, start: number, stride: number, { xDegree, yDegree }: GeometricTerms): Bivariate {
  const image: Bivariate = [];
  for (let j = 0, at = start; j <= yDegree; j++) {
    const row: number[] = [];
    for (let i = 0; i <= xDegree; i++, at += stride) row.push(sums[at]);
    image.push(row);
  }
  return image;
}
