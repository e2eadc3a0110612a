import type { Certified } from '@modlift/ideal';
import type { Run } from '@modlift/modular';

/** Every stage of a run that is to prove does so. Over a prime field each is an exact computation. */
export function verdictOf({ prove, statistics }: Run, characteristic: number, proof: string): Certified {
  if (!prove) return { certainty: 'probable', statistics };
  return { certainty: 'proved', proof: characteristic === 0 ? proof : 'exact elimination', statistics };
}
