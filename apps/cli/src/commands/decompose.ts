import { primaryDecomposition } from '@modlift/primdec';
import type { Command } from 'commander';
import { formatEach } from 'modlift/groebner';
import { configureDecomposition } from '../decomposition';

export function configure(command: Command): void {
  configureDecomposition(command, async (ring, generators, options) => {
    const { components, ...verdict } = await primaryDecomposition(ring, generators, options);
    const texts = components.map((one) => ({ ...one, prime: formatEach(one.prime), primary: formatEach(one.primary) }));
    const ideals = texts.flatMap(({ prime, primary, degree, multiplicity }, index) => {
      const number = index + 1;
      const note = `${multiplicity === 1 ? 'prime' : 'primary'}, degree ${degree}, multiplicity ${multiplicity}`;
      const radical = { letter: 'P', number, note: `the prime of Q${number}`, polynomials: prime };
      return [{ letter: 'Q', number, note, polynomials: primary }, ...(multiplicity === 1 ? [] : [radical])];
    });
    return { verdict, json: { components: texts }, ideals };
  });
}
