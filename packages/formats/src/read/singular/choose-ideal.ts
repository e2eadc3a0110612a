import { refuseEmpty } from '../equations';
import { type Binding, type Ideal, isIdeal, type ScriptValues } from './values';

/**
 * The generators that a script is about: those whose basis it asks for, or else those of the one ideal that went into
 * no other. A script without an ideal is about the polynomials that went into no other.
 */
export function chooseIdeal(values: ScriptValues, bindings: ReadonlyMap<string, Binding>): Ideal['generators'] {
  const { scanner, requests } = values;
  const ideals = [...bindings].flatMap(([name, { value, used, at }]) =>
    value && isIdeal(value) ? [{ name, generators: value.generators, used, at }] : [],
  );
  const [request] = requests;
  if (request) {
    const other = [...requests, ...ideals].find(
      ({ generators, at }) => at > request.at && generators !== request.generators && generators.length > 0,
    );
    if (!other) return request.generators;
    scanner.refuse(
      'ambiguous',
      'the script goes on to a second ideal after computing a basis: keep only one',
      other.at,
    );
  }
  if (ideals.length > 0) {
    const unused = ideals.filter(({ used }) => !used);
    const filled = unused.filter(({ generators }) => generators.length > 0);
    const [first, ...others] = [filled, unused, ideals].find((list) => list.length > 0) ?? ideals;
    const second = others.find(({ generators }) => generators !== first.generators);
    if (!second) return first.generators;
    const advice = `keep only one, or end with std(${second.name});`;
    scanner.refuse('ambiguous', `the script has two ideals, ${first.name} and ${second.name}: ${advice}`, second.at);
  }
  const polynomials = [...bindings].filter(([, { type, used }]) => (type === 'poly' || type === 'def') && !used);
  if (polynomials.length === 0) refuseEmpty();
  return polynomials.map(([name, { value, at }]) =>
    value
      ? values.single(value, at)
      : scanner.refuse('unsupported', `the value of ${name} comes from a command that is not supported`, at),
  );
}
