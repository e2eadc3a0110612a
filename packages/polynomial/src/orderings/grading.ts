import type { Ordering } from './ordering';

/** Whether the ordering compares a positively weighted degree first. */
export function isGraded({ matrix }: Ordering): boolean {
  return matrix.length === 0 || matrix[0].every((weight) => weight > 0);
}

/** The weights by which to homogenize: those of the ordering's degree, local or global, if it has one. */
export function gradingOf({ matrix, variableCount }: Ordering): number[] {
  const hasDegree = matrix.length > 0 && matrix[0].every((weight) => weight * matrix[0][0] > 0);
  return hasDegree ? matrix[0].map(Math.abs) : new Array(variableCount).fill(1);
}
