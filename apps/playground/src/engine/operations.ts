import { adjoint } from '@modlift/curves';
import { outputFormats, writeBasis } from '@modlift/formats';
import { certaintyOf, counted, formatEach, lazyGroebner } from 'modlift/internal';
import { decompose } from './decomposition';
import { idealOperations } from './ideals';
import { basisFormats, type Operation } from './outcome';
import { findSolutions } from './solutions';
import { paragraph } from './typeset';

const findBasis: Operation = async (system, run) => {
  const { ring } = system;
  const { basis: lazy, ...facts } = await lazyGroebner(system, run);
  const basis = [...formatEach(lazy)];
  const size = facts.dimension < 0 ? ['the unit ideal'] : [`dimension ${facts.dimension}`, `degree ${facts.degree}`];
  return {
    title: ring.ordering.kind === 'global' ? 'Reduced Gröbner basis' : 'Standard basis',
    ring,
    facts: [counted(basis.length, 'element'), ...size],
    verdict: certaintyOf(facts),
    formats: basisFormats(ring),
    typeset: (typesetter) => (basis.length > 0 ? typesetter.basis(basis) : [paragraph('This is the zero ideal.')]),
    write: (format, options) => writeBasis(format, ring, basis, facts, options),
  };
};

const findAdjoint: Operation = async (system, run) => {
  const found = await adjoint(system.ring, system.polynomials, run);
  const { ring, genus, delta } = found;
  const basis = [...formatEach(found)];
  const closure = ring.variables.length > system.ring.variables.length;
  const remarks = closure ? [paragraph('The curve is affine, so this is the ideal of its projective closure.')] : [];
  return {
    title: 'Adjoint ideal',
    ring,
    facts: [`genus ${genus}`, `δ = ${delta}`, counted(basis.length, 'generator')],
    verdict: certaintyOf(found),
    formats: outputFormats,
    typeset: (typesetter) => [...typesetter.basis(basis), ...remarks],
    write: (format, options) => writeBasis(format, ring, basis, { genus, delta, ...certaintyOf(found) }, options),
    adjoint: found,
  };
};

/** By the value of the form's field `operation`. */
export const operations: Record<string, Operation> = {
  basis: findBasis,
  solve: findSolutions,
  decompose,
  adjoint: findAdjoint,
  ...idealOperations,
};
