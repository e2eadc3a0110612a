// Reduces the targets of the matrix, and makes polynomials of the rows that are left.
import { isWide } from '../arithmetic/layout';
import { absorbRows, leads, resetEchelon } from '../linear/echelon';
import { targetsOf } from '../linear/program';
import { appendRemainders } from '../linear/substitution';
import { List, NONE } from '../storage';
import { compile, freeColumns, program } from './compile';
import { extractPolynomials } from './extraction';
import { reducers, sortedColumns, targets } from './matrix';
import { appendPanels } from './panels';

/** Unless they are known to be independent, remainders are made dense this many at a time, since most then vanish. */
const BATCH: u32 = 128;

/** The polynomials that the last reduction gave, monic and reduced by each other. */
export const results = List.create();

function listFreeColumns(): void {
  freeColumns.clear();
  for (let place: u32 = 0; place < sortedColumns.length; place++) {
    const column = sortedColumns.get(place);
    if (reducers.get(column) === NONE) freeColumns.push(column);
  }
}

/**
 * Returns false if the reduction stopped at `rankLimit` with targets left over. Without a limit, all are made dense at once.
 * If it `records`, it leaves a step of a trace in `program`.
 */
export function reduceTargets(rankLimit: u32, records: bool): bool {
  const hasProgram = records || isWide;
  if (hasProgram) compile();
  else listFreeColumns();
  resetEchelon(freeColumns.length);
  const batch = rankLimit === NONE ? targets.length : BATCH;
  let done: u32 = 0;
  for (
    let target = hasProgram ? targetsOf(program.start) : 0;
    done < targets.length && leads.length < rankLimit;
    done += batch
  ) {
    const first = leads.length;
    const count = min(batch, targets.length - done);
    if (hasProgram) target = appendRemainders(program.start, target, count);
    else appendPanels(done, count);
    absorbRows(first);
  }
  results.clear();
  extractPolynomials(results, records);
  return done >= targets.length;
}
