// The sentences at the head of an answer.
import type { Solutions } from '@modlift/solve';
import type { NumberSolutions } from '../solve-numbers';

/** How a user asks for more. */
export interface Switches {
  readonly complex: string;
  readonly families: string;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A name that was not meant as an unknown is a common cause of infinitely many solutions, so the names are shown. */
export function describeInfinite(variables: readonly string[], dimension: number): string {
  const unknowns = `${variables.length === 1 ? 'unknown' : `${variables.length} unknowns`} ${variables.join(', ')}`;
  return `infinitely many solutions in the ${unknowns}: they form a set of dimension ${dimension}`;
}

export function describeVerdict({ certainty, proof }: Pick<Solutions, 'certainty' | 'proof'>): string {
  return `certainty: ${certainty}${proof === undefined ? '' : `, proof: ${proof}`}`;
}

function describeList({ isolatedCount: count, solutions }: Solutions, kind: string, switches: Switches): string {
  const real = solutions.filter((solution) => solution.real).length;
  if (count > solutions.length) {
    const shown = real === 0 ? `no ${kind}real solution` : counted(real, `${kind}real solution`);
    return `${shown}; ${counted(count - real, 'complex solution')} left out (${switches.complex} lists them)`;
  }
  if (real === count) return counted(real, `${kind}real solution`);
  return `${counted(count, `${kind}solution`)}, ${real || 'none'} of them real`;
}

export function describeUndone(how: string): string {
  return `the families are left undone (${how} finds them)`;
}

export function summarizeSolutions(found: NumberSolutions, switches: Switches): string[] {
  const { dimension, count, families, hasRealSolution, isTranslated } = found;
  if (count === 0) return [isTranslated ? 'no solution' : 'no solution, real or complex'];
  if (count !== null) return [describeList(found, '', switches)];
  const candidates = `the solutions for ${found.ring.variables.join(', ')} lie in a set of dimension ${dimension}`;
  const lines = [
    found.mayBeFewer
      ? `${candidates}: it is not decided how much of it the conditions leave`
      : describeInfinite(found.ring.variables, dimension),
  ];
  if (hasRealSolution === null)
    lines.push('this counts complex solutions: the real ones may be finitely many, or none');
  else lines.push(hasRealSolution ? 'there is a real solution' : 'none of them is real');
  if (!families) lines.push(describeUndone(switches.families));
  else if (found.isCutShort) lines.push(`the rest takes longer (${switches.families} finishes it)`);
  return found.isolatedCount > 0 ? [...lines, describeList(found, 'isolated ', switches)] : lines;
}
