import type { PolynomialRing } from '@modlift/polynomial';
import { formatEach } from 'modlift/internal';
import type { Found } from '../protocol';
import type { OperationOptions } from './outcome';
import { Typesetter } from './typeset';

/** An `onPrime` that typesets each prime at once, since Cancel ends the engine without a last word. */
export function announcePrimes(
  ring: PolynomialRing<unknown>,
  announce: (found: Found) => void,
): OperationOptions['onPrime'] {
  const typesetter = new Typesetter(ring);
  let number = 0;
  return ({ basis, dimension, degree }) => {
    const note = `dimension ${dimension}, degree ${degree}`;
    const [block] = typesetter.ideals([{ letter: 'P', number: ++number, note, polynomials: formatEach(basis) }]);
    announce({ note, block: block.kind === 'ideal' ? block : undefined, shortened: typesetter.shortened });
  };
}
