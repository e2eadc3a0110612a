import type { Modulus, ResidueField, WideModulus } from './residue-field';
import { WideField } from './wide-field';
import { WordField } from './word-field';

const known: WeakMap<WideModulus, WideField> = /* @__PURE__ */ new WeakMap();

/** The arithmetic of the field that some plain data stands for. */
export function residueField(modulus: number): WordField;
export function residueField(modulus: WideModulus): WideField;
export function residueField(modulus: Modulus): ResidueField;
export function residueField(modulus: Modulus): ResidueField {
  if (typeof modulus === 'number') return new WordField(modulus);
  const field = known.get(modulus) ?? new WideField(modulus);
  known.set(modulus, field);
  return field;
}
