import { InputError, inputLimits } from '@modlift/polynomial';

/** @throws InputError if a text of this size is past the limit. */
export function checkSize(size: number, limit: number = inputLimits.bytes, what = 'the input'): void {
  if (size > limit) throw new InputError('limit', `${what} is too large: the limit is ${limit / 1e6} MB`);
}

/** @throws InputError if there are too many equations. */
export function checkEquationCount(count: number): void {
  if (count > inputLimits.equations) {
    throw new InputError('limit', `there are too many equations: the limit is ${inputLimits.equations}`);
  }
}

/**
 * Counts the terms of any format by their signs, before anything is built from them. A run of signs counts once.
 * @throws InputError if there are too many.
 */
export function checkTermCount(text: string): void {
  if (text.length <= 2 * inputLimits.terms) return;
  let count = 0;
  let afterSign = false;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    const isSign = code === 43 || code === 45 || code === 0x2212;
    if (isSign && !afterSign && ++count > inputLimits.terms) {
      throw new InputError('limit', `there are too many terms: the limit is ${inputLimits.terms}`);
    }
    afterSign = isSign;
  }
}
