import type { Command } from 'commander';

interface Entry {
  readonly name: string;
  readonly summary: string;
  /** Whether all but the command's smallest inputs keep every core busy. */
  readonly usesThreads?: boolean;
  /** The command's module, which gives it its arguments, options and action. Only the one that runs is loaded. */
  load(): Promise<{ configure(command: Command): void }>;
}

export const commands: readonly Entry[] = [
  { name: 'gb', usesThreads: true, summary: 'the reduced Gröbner basis of a system', load: () => import('./gb') },
  {
    name: 'solve',
    usesThreads: true,
    summary: 'the real or complex solutions, with certified digits',
    load: () => import('./solve'),
  },
  {
    name: 'radical',
    usesThreads: true,
    summary: 'the radical of an ideal',
    load: () => import('./radical'),
  },
  {
    name: 'primes',
    usesThreads: true,
    summary: 'its associated primes, or its irreducible components',
    load: () => import('./primes'),
  },
  {
    name: 'decompose',
    usesThreads: true,
    summary: 'its primary decomposition, with multiplicities',
    load: () => import('./decompose'),
  },
  {
    name: 'verify',
    usesThreads: true,
    summary: 'whether a basis from any program is right, and if not, why',
    load: () => import('./verify'),
  },
  { name: 'reduce', summary: 'normal forms modulo an ideal: 0 for its members', load: () => import('./reduce') },
  {
    name: 'eliminate',
    usesThreads: true,
    summary: 'the equations that remain without some variables',
    load: () => import('./eliminate'),
  },
  { name: 'intersect', usesThreads: true, summary: 'the intersection of ideals', load: () => import('./intersect') },
  { name: 'quotient', usesThreads: true, summary: 'the ideal quotient I : J', load: () => import('./quotient') },
  { name: 'saturate', usesThreads: true, summary: 'the saturation of I by J', load: () => import('./saturate') },
  {
    name: 'hilbert',
    usesThreads: true,
    summary: 'the Hilbert series, with dimension and degree',
    load: () => import('./hilbert'),
  },
  {
    name: 'factor',
    summary: 'the irreducible factors of a polynomial',
    load: () => import('./factor'),
  },
  { name: 'singular-locus', summary: 'the singular points of a curve', load: () => import('./singular-locus') },
  { name: 'normalize', summary: 'the normalization of an affine curve, as U/d', load: () => import('./normalize') },
  { name: 'adjoint', summary: 'the adjoint ideal and the genus of a curve', load: () => import('./adjoint') },
  {
    name: 'reconstruct',
    summary: 'the rational number behind a residue, even if some primes were bad',
    load: () => import('./reconstruct'),
  },
  { name: 'worker', summary: 'compute primes for runs on other machines', load: () => import('./worker') },
];
