// Reduces the targets of the matrix, and makes polynomials of the rows that are left.
import { absorbRows, leads, resetEchelon } from '../linear/echelon';
import { targetsOf } from '../linear/program';
import { appendRemainders } from '../linear/substitution';
import { List, NONE } from '../storage';
import { compile, freeColumns, program } from './compile';
import { extractPolynomials } from './extraction';
import { targets } from './matrix';

/** Unless they are known to be independent, remainders are made dense this many at a time, since most then vanish. */
const BATCH: u32 = 128;

/** The polynomials that the last reduction gave, monic and reduced by each other. */
export const results = List.create();

/** Returns false if the reduction stopped at `rankLimit` with targets left over. Without a limit, all are made dense at once. */
export function reduceTargets(rankLimit: u32): bool {
  compile();
  resetEchelon(freeColumns.length);
  const batch = rankLimit === NONE ? targets.length : BATCH;
  let done: u32 = 0;
  for (let target = targetsOf(program.start); done < targets.length && leads.length < rankLimit; done += batch) {
    const first = leads.length;
    target = appendRemainders(program.start, target, min(batch, targets.length - done));
    absorbRows(first);
  }
  results.clear();
  extractPolynomials(results);
  return done >= targets.length;
}
