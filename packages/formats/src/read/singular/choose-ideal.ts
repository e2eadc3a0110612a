import type { Polynomial } from '@modlift/polynomial';
import { refuseEmpty } from '../equations';
import { entriesOf } from './rope';
import { isIdeal, isSequence } from './scope';
import type { ScriptValues } from './values';

/**
 * The generators that a script is about: those whose basis it asks for, or else those of the one ideal that went into
 * no other. A script without an ideal is about the polynomials that went into no other.
 */
export function chooseIdeal(values: ScriptValues): Polynomial<unknown>[] {
  const { scanner, requests } = values;
  const bindings = [...values.scope.bindings];
  const ideals = bindings.flatMap(([name, { value, used, at }]) =>
    value && isIdeal(value) ? [{ name, generators: value.written, used, at }] : [],
  );
  const [request] = requests;
  if (request) {
    const other = [...requests, ...ideals].find(
      ({ generators, at }) => at > request.at && generators !== request.generators && generators !== undefined,
    );
    if (!other) return entriesOf(request.generators);
    scanner.refuse(
      'ambiguous',
      'the script goes on to a second ideal after computing a basis: keep only one',
      other.at,
    );
  }
  if (ideals.length > 0) {
    const unused = ideals.filter(({ used }) => !used);
    const filled = unused.filter(({ generators }) => generators !== undefined);
    const [first, ...others] = [filled, unused, ideals].find((list) => list.length > 0) ?? ideals;
    const second = others.find(({ generators }) => generators !== first.generators);
    if (!second) return entriesOf(first.generators);
    const advice = `keep only one, or end with std(${second.name});`;
    scanner.refuse('ambiguous', `the script has two ideals, ${first.name} and ${second.name}: ${advice}`, second.at);
  }
  const polynomials = bindings.filter(
    ([, { type, used, value }]) => (type === 'poly' || type === 'def') && !used && !(value && isSequence(value)),
  );
  if (polynomials.length === 0) refuseEmpty();
  return polynomials.map(([name, binding]) => values.single(values.boundValue(name, binding, binding.at), binding.at));
}
