import { intersect } from '@modlift/ideal';
import type { Command } from 'commander';
import { configureIdealOperation } from '../ideal-operation';
import { oneArgument } from '../options';

export function configure(command: Command): void {
  command.argument('<ideal>', oneArgument('generators of the first ideal'));
  command.argument('<others...>', 'one such argument for each other ideal');
  configureIdealOperation(command, intersect);
}
