import type { Command } from 'commander';

interface Entry {
  readonly name: string;
  readonly summary: string;
  /** The command's module, which gives it its arguments, options and action. Only the one that runs is loaded. */
  load(): Promise<{ configure(command: Command): void }>;
}

export const commands: readonly Entry[] = [
  { name: 'gb', summary: 'the reduced Gröbner basis of a system', load: () => import('./gb') },
  { name: 'reduce', summary: 'normal forms modulo an ideal: 0 for its members', load: () => import('./reduce') },
  { name: 'eliminate', summary: 'the equations that remain without some variables', load: () => import('./eliminate') },
  {
    name: 'reconstruct',
    summary: 'the rational number behind a residue, even if some primes were bad',
    load: () => import('./reconstruct'),
  },
];
