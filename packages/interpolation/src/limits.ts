import { InputError } from '@modlift/polynomial';

export const interpolationLimits = {
  /** The degrees of a numerator and its denominator together. Time and memory grow with the square. */
  degree: 8000,
  /** The values that are held at once: about the terms that all numerators might have. */
  values: 2 ** 28,
} as const;

export function pastLimit(what: string): InputError {
  return new InputError('limit', `the rational functions are too large to interpolate: ${what}`);
}
