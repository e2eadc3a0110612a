import { quotient } from '@modlift/ideal';
import type { Command } from 'commander';
import { configureIdealOperation } from '../ideal-operation';
import { oneArgument } from '../options';

export function configure(command: Command): void {
  command.argument('<ideal>', oneArgument('generators of I')).argument('<divisor>', 'those of J, likewise');
  configureIdealOperation(command, (ring, [ideal, divisor], run) => quotient(ring, ideal, divisor, run));
}
