import type { Statistics } from '@modlift/modular';

const listedPrimes = 12;

function describePrimes(primes: readonly number[]): string {
  const list = primes.slice(0, listedPrimes).join(', ') + (primes.length > listedPrimes ? ', …' : '');
  return primes.length === 0 ? '0' : `${primes.length} (${list})`;
}

/** The report of `--stats`. */
export function describeStatistics({ seed, primes, testPrimes, restoredPrimes, dropped, stages }: Statistics): string {
  const width = Math.max(0, ...Object.keys(stages).map((stage) => stage.length));
  const lines = [
    `seed: ${seed}`,
    `primes used: ${describePrimes(primes)}`,
    `test primes: ${describePrimes(testPrimes)}`,
    ...(restoredPrimes.length > 0 ? [`primes from the checkpoint: ${describePrimes(restoredPrimes)}`] : []),
    `primes dropped: ${dropped.length}`,
    ...dropped.map(({ prime, type, reason }) => `  ${prime}: bad prime of type ${type}, ${reason}`),
    'time by stage, summed over the threads:',
    ...Object.entries(stages).map(([stage, seconds]) => `  ${stage.padEnd(width)} ${seconds.toFixed(3).padStart(9)} s`),
    `total time: ${process.uptime().toFixed(3)} s`,
    `peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
  ];
  return `${lines.join('\n')}\n`;
}
