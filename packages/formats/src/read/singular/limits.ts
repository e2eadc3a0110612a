import type { Scanner } from '@modlift/polynomial';

/** What a script may hold, so that it fits in the heap. */
const limits = {
  'declared names': 1_000_000,
  'generators in one ideal': 2_000_000,
  'entries in all ideals and lists together': 4_000_000,
};

/** @throws InputError with the code `limit`, if the count is too large. */
export function checkCount(scanner: Scanner, what: keyof typeof limits, count: number, at: number): void {
  if (count > limits[what]) scanner.refuse('limit', `there are too many ${what}: the limit is ${limits[what]}`, at);
}
