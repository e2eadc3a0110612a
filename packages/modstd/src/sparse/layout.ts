import type { Ordering } from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';
import { once } from '../once';

/**
 * How the kernel stores monomials. Each has a byte for the absolute value of each row of the ordering, and for the degree
 * and each exponent, if no row gives it.
 */
export interface ByteLayout {
  /** The bytes of a monomial. */
  readonly size: number;
  /** The byte that holds each variable's exponent. */
  readonly places: readonly number[];
  readonly degreePlace: number;
  /** The tables that `openRing` in assembly/sparse/monomials.ts asks for. */
  readonly tables: Uint8Array;
  /** No byte of a monomial overflows up to this degree. */
  readonly degreeLimit: number;
}

const BYTE = 0xff;
const MOST_VARIABLES = 256;

/** Undefined unless the ordering is global, and each of its rows has small weights of one sign. */
export const byteLayoutOf = once((ordering: Ordering): ByteLayout | undefined => {
  const { matrix, variableCount } = ordering;
  if (variableCount === 0 || variableCount > MOST_VARIABLES || ordering.kind !== 'global') return undefined;
  if (matrix.some((row) => Math.min(...row) * Math.max(...row) < 0)) return undefined;
  const rows = matrix.map((row) => row.map(Math.abs));
  if (rows.some((row) => Math.max(...row) > BYTE)) return undefined;
  const placeOf = (wanted: number[]): number => {
    const place = rows.findIndex((row) => row.every((weight, variable) => weight === wanted[variable]));
    return place >= 0 ? place : rows.push(wanted) - 1;
  };
  const grading = gradingOf(ordering);
  const degreePlace = placeOf(grading);
  const places = grading.map((_, variable) => placeOf(grading.map((_, i) => Number(i === variable))));
  const size = 16 * Math.ceil(rows.length / 16);
  const tables = new Uint8Array(size * (size + 2));
  let degreeLimit = BYTE;
  for (const [byte, row] of rows.entries()) {
    if (matrix[byte]?.some((weight) => weight < 0)) tables[byte] = BYTE;
    for (const [variable, weight] of row.entries()) {
      tables[size * (2 + byte) + places[variable]] = weight;
      degreeLimit = Math.min(degreeLimit, Math.floor((BYTE * grading[variable]) / weight));
    }
  }
  for (const place of places) tables[size + place] = BYTE;
  tables.fill(BYTE, size + rows.length, 2 * size);
  return { size, places, degreePlace, tables, degreeLimit };
});
