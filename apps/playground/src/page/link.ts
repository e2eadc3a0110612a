import { fields, type Question } from '../protocol';

const VERSION = '1';

/** Browsers refuse longer addresses. */
const LONGEST = 1_000_000;

/** The part of a link after `#`, which is never sent to a server. Undefined if the input is too long. */
export function toFragment(question: Question): string | undefined {
  if (fields.some((name) => (question[name] ?? '').length > LONGEST)) return undefined;
  const given = fields.flatMap((name) => (question[name] ? [[name, question[name]]] : []));
  const fragment = `#${new URLSearchParams([['v', VERSION], ...given])}`;
  return fragment.length > LONGEST ? undefined : fragment;
}

/**
 * The question in a link, if it has one.
 * @throws Error if the link is of a later version.
 */
export function fromFragment(fragment: string): Question | undefined {
  const given = new URLSearchParams(fragment.slice(1));
  if ((given.get('v') ?? VERSION) !== VERSION) throw new Error('this link is from a later version of the playground');
  return given.has('input') ? Object.fromEntries(fields.map((name) => [name, given.get(name) ?? ''])) : undefined;
}
