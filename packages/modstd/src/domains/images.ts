// What an algorithm finds at places, turned into images for the lift.
import type { Image, Layout, Rejection } from '@modlift/modular';
import { isRejection, positionsIn, scatter, unite } from '@modlift/modular/internal';
import { concatenate } from '@modlift/number-theory/internal';
import type { Algorithm, Found } from '../context/algorithm';
import { layoutOf } from '../monomial-names';
import { once } from '../once';

/** The facts of an image: those of the algorithm, and how many polynomials each basis has. */
export interface ImageFacts<Facts> {
  readonly facts: Facts;
  readonly counts: readonly number[];
}

/** What results must look like to be combined: their signature, and the terms of each basis. Plain data. */
export interface Pattern {
  readonly signature: string;
  readonly layouts: readonly Layout[];
}

function blocksOf({ bases, vectors = [] }: Found<unknown>): { layout: Layout; residues: Uint32Array }[] {
  if (bases?.length) return bases.map(({ support, residues }) => ({ layout: layoutOf(support), residues }));
  return [{ layout: { lengths: Uint32Array.from(vectors, ({ length }) => length) }, residues: concatenate(vectors) }];
}

const positionsFor = once((pattern: Layout) => once((layout: Layout) => positionsIn(pattern, layout)));

/** The pattern with every term of some results, which have the given signature. */
export function patternOf(signature: string, results: readonly Found<unknown>[]): Pattern {
  const [first, ...others] = results.map(blocksOf);
  const widen = (union: Layout, layout: Layout): Layout =>
    positionsFor(union)(layout) === undefined ? unite(union, layout).union : union;
  const layouts = first.map(({ layout }, index) => others.map((blocks) => blocks[index].layout).reduce(widen, layout));
  return { signature, layouts };
}

/** The residues of a result in a pattern, `width` to a term. Undefined if it has another signature, or a term more. */
export function align<Facts>(
  algorithm: Algorithm<object, Facts>,
  result: Found<Facts> | Rejection | undefined,
  { signature, layouts }: Pattern,
  width = 1,
): Uint32Array | undefined {
  if (!result || isRejection(result) || algorithm.signature(result) !== signature) return undefined;
  const aligned: Uint32Array[] = [];
  for (const [index, { layout, residues }] of blocksOf(result).entries()) {
    const positions = positionsFor(layouts[index])(layout);
    if (positions === undefined) return undefined;
    aligned.push(
      positions ? scatter(residues, positions, layouts[index].labels?.indexes.length ?? 0, width) : residues,
    );
  }
  return aligned.length === 1 ? aligned[0] : concatenate(aligned);
}

/** The layouts of several bases, one after the other. */
function joinLayouts(layouts: readonly Layout[]): Layout {
  if (layouts.length === 1) return layouts[0];
  const places = new Map<string, number>();
  const indexes = (layouts as Required<Layout>[]).map(({ labels }) => {
    const renamed = labels.names.map((name) => places.get(name) ?? places.set(name, places.size).size - 1);
    return labels.indexes.map((index) => renamed[index]);
  });
  const lengths = concatenate(layouts.map((layout) => layout.lengths));
  return { lengths, labels: { names: [...places.keys()], indexes: concatenate(indexes) } };
}

export function imageOf<Facts>(
  { facts, bases = [] }: Found<Facts>,
  { signature, layouts }: Pattern,
  residues: Uint32Array,
): Image<ImageFacts<Facts>> & { readonly layout: Layout } {
  const counts = bases.map(({ support }) => support.lengths.length);
  return { signature, facts: { facts, counts }, residues, layout: joinLayouts(layouts) };
}
