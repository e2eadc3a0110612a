import type { Basis } from '@modlift/modstd';
import type { Run } from '@modlift/modular';

/** How sure a result is, and how it was found. */
export type Certified = Pick<Basis<unknown>, 'certainty' | 'proof' | 'statistics'>;

/** The certainty of a result that follows exactly from others: it is proved if they all are. */
export function following(run: Run, ...premises: readonly Certified[]): Certified {
  const { statistics } = run;
  if (premises.some(({ certainty }) => certainty !== 'proved')) return { certainty: 'probable', statistics };
  return { certainty: 'proved', proof: [...new Set(premises.map(({ proof }) => proof))].join('; '), statistics };
}
