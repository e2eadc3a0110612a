import { createHash } from 'node:crypto';
import type { Image, Layout, StoredImage } from '@modlift/modular';
import { encodeRecord, type StoredRecord } from './records';

/** What the images of a class have in common. A shape is as large as an image, so it is not stored with each. */
type Shape = Omit<Image, 'residues'>;

/** No image can be read without its shape, so a shape is written before each of its first two images in a run. */
const SHAPE_COPIES = 2;

function sum(lengths: Uint32Array): number {
  return lengths.reduce((total, length) => total + length, 0);
}

/** Turns the images of one problem into records. */
export class ImageEncoder {
  private readonly ids: WeakMap<Layout, { signature: string; id: string }> = new WeakMap();
  private readonly copies: Map<string, number> = new Map();

  constructor(private readonly problem: string) {}

  encode({ prime, image, replayed }: StoredImage): Buffer[] {
    const { signature, layout } = image;
    const fields = { signature, parts: layout?.lengths.length, names: layout?.labels?.names };
    const lists = [layout?.lengths, layout?.labels?.indexes].filter((list) => list !== undefined);
    const known = layout && this.ids.get(layout);
    const shape = known?.signature === signature ? known.id : idOf(fields, lists);
    if (layout) this.ids.set(layout, { signature, id: shape });
    const residues = image.residues instanceof Uint32Array ? image.residues : Uint32Array.from(image.residues);
    const record = encodeRecord(this.problem, { type: 'image', prime, shape, replayed }, residues);
    const copies = this.copies.get(shape) ?? 0;
    if (copies === SHAPE_COPIES) return [record];
    this.copies.set(shape, copies + 1);
    return [encodeRecord(this.problem, { type: 'shape', id: shape, ...fields }, ...lists), record];
  }
}

function idOf(fields: object, lists: readonly Uint32Array[]): string {
  const hash = lists.reduce((whole, list) => whole.update(list), createHash('sha256').update(JSON.stringify(fields)));
  return hash.digest('hex').slice(0, 32);
}

function decodeShape({ fields: { signature, parts, names }, words }: StoredRecord): Shape | undefined {
  if (typeof signature !== 'string') return undefined;
  if (typeof parts !== 'number') return { signature };
  const [lengths, indexes] = [words.slice(0, parts), words.slice(parts)];
  if (!Array.isArray(names)) return { signature, layout: { lengths } };
  return indexes.length === sum(lengths) ? { signature, layout: { lengths, labels: { names, indexes } } } : undefined;
}

/** The images of some records, one for each prime, and the number of those that have no shape to fit. */
export function decodeImages(records: readonly StoredRecord[]): { images: StoredImage[]; unreadable: number } {
  const ofType = (type: string): StoredRecord[] => records.filter(({ fields }) => fields.type === type);
  const shapes = new Map(ofType('shape').map((record) => [record.fields.id, decodeShape(record)]));
  const images = new Map<number, StoredImage>();
  let unreadable = 0;
  for (const { fields, words: residues } of ofType('image')) {
    const { prime } = fields;
    const shape = shapes.get(fields.shape);
    const fits = shape && (!shape.layout || sum(shape.layout.lengths) === residues.length);
    if (!fits || typeof prime !== 'number') unreadable++;
    else if (!images.has(prime))
      images.set(prime, { prime, image: { ...shape, residues }, replayed: fields.replayed === true });
  }
  return { images: [...images.values()], unreadable };
}
