import { primaryDecomposition } from '@modlift/decompose';
import type { Command } from 'commander';
import { listComponents } from 'modlift/internal';
import { configureDecomposition } from '../decomposition';

export function configure(command: Command): void {
  configureDecomposition(command, async (ring, generators, options) =>
    listComponents(await primaryDecomposition(ring, generators, options)),
  );
}
