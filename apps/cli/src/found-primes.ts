import type { DecomposeOptions } from '@modlift/decompose';
import { counted, formatEach } from 'modlift/internal';
import type { Job } from './job';

type OnPrime = NonNullable<DecomposeOptions<unknown>['onPrime']>;

/** Shows each prime on a terminal as it is found, and lists them all if the run is stopped before its end. */
export function keepPrimes({ tell, onStop }: Job): OnPrime {
  const found: Parameters<OnPrime>[0][] = [];
  const title = (index: number): string => `dimension ${found[index].dimension}, degree ${found[index].degree}`;
  onStop(function* () {
    if (found.length > 0) yield `# incomplete: ${counted(found.length, 'prime')} found so far\n`;
    for (const [index, { basis }] of found.entries()) {
      yield `\n# P${index + 1}: ${title(index)}\n`;
      for (const text of formatEach(basis)) yield `${text}\n`;
    }
  });
  return (prime) => tell(`prime ${found.push(prime)}: ${title(found.length - 1)}`);
}
