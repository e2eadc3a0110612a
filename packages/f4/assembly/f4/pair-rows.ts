import { greater } from '../monomials/ordering';
import { sort } from '../sort';
import { List, NONE } from '../storage';
import { leadOf, lengthOf, members, monomials } from './basis';
import { addColumn, addRow, targets } from './matrix';
import { PAIR_WORDS } from './pairs';
import { selected } from './selection';

/** Positions in `selected` of the two halves of each pair. */
const halves = List.create();

/** How many of the first targets are generators. */
export let generatorTargets: u32 = 0;

function multipleOf(half: u32): u32 {
  return selected.get(half - (half % PAIR_WORDS) + 2);
}

function polynomialOf(half: u32): u32 {
  return members.get(selected.get(half));
}

/** Small multiples and short polynomials come first: the earliest independent rows are the ones a trace keeps. */
function precedes(a: u32, b: u32): bool {
  if (multipleOf(a) !== multipleOf(b)) return greater(monomials.at(multipleOf(b)), monomials.at(multipleOf(a)));
  const first = polynomialOf(a);
  const second = polynomialOf(b);
  return lengthOf(first) === lengthOf(second) ? first < second : lengthOf(first) < lengthOf(second);
}

/** Adds the rows of the selected pairs. Of the rows that share a leading monomial, one reduces the others. */
export function addPairRows(): void {
  halves.clear();
  for (let pair: u32 = 0; pair < selected.length; pair += PAIR_WORDS) {
    if (selected.get(pair + 1) === NONE) targets.push(addRow(selected.get(pair), leadOf(selected.get(pair))));
    else {
      halves.push(pair);
      halves.push(pair + 1);
    }
  }
  generatorTargets = targets.length;
  sort(halves, precedes);
  for (let index: u32 = 0; index < halves.length; index++) {
    const half = halves.get(index);
    const lead = monomials.at(multipleOf(half));
    if (index === 0 || multipleOf(half) !== multipleOf(halves.get(index - 1))) {
      addColumn(lead, addRow(polynomialOf(half), lead));
    } else if (polynomialOf(half) !== polynomialOf(halves.get(index - 1))) {
      targets.push(addRow(polynomialOf(half), lead));
    }
  }
}
