import { toLatex } from '@modlift/formats';
import type { PolynomialRing } from '@modlift/polynomial';
import { characteristicOf, minimalPolynomialOf } from 'modlift/internal';
import type { Phrase } from '../protocol';
import { Typesetter } from './typeset';

const orderingNames: Record<string, string | undefined> = { dp: 'grevlex', lp: 'lex', Dp: 'grlex' };

/** Such as "in ℚ[x, y], grevlex". */
export function typesetRing(ring: PolynomialRing<unknown>): Phrase {
  const { field, variables, ordering } = ring;
  const convert = toLatex(ring);
  const list = (all: readonly string[]): string[] =>
    all.length > 8 ? [...list(all.slice(0, 2)), '\\dots', ...list(all.slice(-1))] : all.map(convert);
  const names = list(variables);
  const typesetter = new Typesetter(ring);
  const prime = typesetter.numbers(`${characteristicOf(field)}`, 20);
  const ground = field.characteristic === 0 ? '\\mathbb{Q}' : `\\mathbb{F}_{${prime}}`;
  const order = `, ${orderingNames[ordering.name] ?? ordering.name.replace(/^(.{60}).+/, '$1…')}`;
  if (field.parameters) {
    return ['in ', { latex: `${ground}(${list(field.parameters.map(({ name }) => name))})[${names}]` }, order];
  }
  if (!field.generator) return ['in ', { latex: `${ground}[${names}]` }, order];
  const { lead, rest } = typesetter.polynomial(minimalPolynomialOf(field) ?? '', 100);
  const latex = `${ground}(${convert(field.generator.name)})[${names}]`;
  return ['in ', { latex }, ' with ', { latex: `${lead}${rest} = 0` }, order];
}
