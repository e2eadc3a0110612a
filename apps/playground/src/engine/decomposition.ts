import { minimalPrimes, type Prime, primaryDecomposition, radical } from '@modlift/decompose';
import { writeBasis } from '@modlift/formats';
import { dimensionAndDegree, type PolynomialRing } from '@modlift/polynomial';
import {
  certaintyOf,
  counted,
  type DecompositionFormat,
  decompositionFormats,
  formatEach,
  type Listing,
  listComponents,
  listPrimes,
  writeListing,
} from 'modlift/internal';
import { basisFormats, named, type Operation, type Outcome } from './outcome';
import { paragraph } from './typeset';

type Size = Pick<Prime<unknown>, 'dimension' | 'degree'> & { readonly multiplicity?: number };

/** Only the components of the top dimension, which come first, add to the degree. */
function factsOf(components: readonly Size[]): string[] {
  if (components.length === 0) return ['no component'];
  const [{ dimension }] = components;
  const top = components.filter((one) => one.dimension === dimension);
  const degree = top.reduce((sum, one) => sum + one.degree * (one.multiplicity ?? 1), 0);
  return [counted(components.length, 'component'), `dimension ${dimension}`, `degree ${degree}`];
}

/** A listing can be read only once, so each reader makes its own. */
function listed(ring: PolynomialRing<unknown>, list: () => Listing): Omit<Outcome, 'title' | 'facts'> {
  return {
    ring,
    verdict: certaintyOf(list().verdict),
    formats: decompositionFormats,
    typeset(typesetter) {
      const { ideals } = list();
      return ideals.length > 0 ? typesetter.ideals(ideals) : [paragraph('This is the unit ideal.')];
    },
    write: (format, options) => writeListing(format as DecompositionFormat, ring, list(), options),
  };
}

const findPrimary: Operation = async ({ ring, polynomials }, run, { maxDegreeName, onPrime }) => {
  const found = await primaryDecomposition(ring, polynomials, { ...run, maxDegreeName, onPrime });
  const { components } = found;
  const embedded = components.filter((one) => one.embedded).length;
  const canBeEmbedded = components.some(({ dimension }) => dimension > 0);
  return {
    ...listed(ring, () => listComponents(found)),
    title: 'Primary decomposition',
    facts: [...factsOf(components), ...(canBeEmbedded ? [`${embedded || 'none'} embedded`] : [])],
    primes: async () =>
      components.map(({ prime, multiplicity, ...size }, index) => {
        const own = named({ ...size, basis: prime }, index);
        // A component that is prime is listed under its Q alone.
        return multiplicity > 1 ? own : { ...own, name: `${own.name} = Q_{${index + 1}}` };
      }),
  };
};

const findIrreducible: Operation = async ({ ring, polynomials }, run, { maxDegreeName, onPrime }) => {
  const found = await minimalPrimes(ring, polynomials, { ...run, maxDegreeName, onPrime });
  return {
    ...listed(ring, () => listPrimes(found)),
    title: 'Irreducible components',
    facts: factsOf(found.primes),
    primes: async () => found.primes.map(named),
  };
};

const findRadical: Operation = async ({ ring, polynomials }, run, { onPrime }) => {
  const found = await radical(ring, polynomials, { ...run, onPrime });
  const basis = [...formatEach(found)];
  const { dimension } = dimensionAndDegree(found.leadingMonomials, ring.variables.length);
  return {
    title: 'Radical',
    ring,
    facts: [counted(basis.length, 'generator'), dimension < 0 ? 'the unit ideal' : `dimension ${dimension}`],
    verdict: certaintyOf(found),
    formats: basisFormats(ring),
    typeset: (typesetter) => (basis.length > 0 ? typesetter.basis(basis) : [paragraph('This is the zero ideal.')]),
    write: (format, options) => writeBasis(format, ring, basis, certaintyOf(found), options),
    primes: async (own) => (await minimalPrimes(ring, found.polynomials(), own)).primes.map(named),
  };
};

/** By the value of the form's field `find`. */
const variants = new Map<string | undefined, Operation>([
  ['irreducible', findIrreducible],
  ['radical', findRadical],
]);

export const decompose: Operation = (system, run, options) =>
  (variants.get(options.find) ?? findPrimary)(system, run, options);
