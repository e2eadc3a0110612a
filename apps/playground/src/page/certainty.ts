import type { Question, Report } from '../protocol';
import { button, html } from './dom';

/** Asks the question of a result again, with some fields changed. */
export type Rerun = (changes: Question) => void;

const meanings: Record<Report['certainty'], string> = {
  probable:
    'modlift made random choices to find this answer quickly. It is wrong only if they were extremely unlucky, ' +
    'but it has not been proved. A proof may take longer.',
  proved: 'This answer is certain. Exact checks have shown it to be right, whatever was chosen at random on the way.',
};

/** The verdict as a button, and the explanation that it opens. */
export function explainCertainty(
  { certainty, proof }: Report,
  rerun: Rerun,
): { verdict: HTMLElement; explanation: HTMLElement } {
  const link = html('a', { href: 'manual/docs/certainty.html', target: '_blank' }, 'More in the manual');
  const explanation = html(
    'div',
    { id: 'certainty', hidden: '' },
    html('p', {}, meanings[certainty], ...(proof ? [` The argument: ${proof}.`] : [])),
    html('p', {}, ...(certainty === 'probable' ? [button('Prove it', () => rerun({ prove: 'on' }))] : []), link),
  );
  const toggle = (pressed: HTMLElement): void => {
    explanation.hidden = !explanation.hidden;
    pressed.setAttribute('aria-expanded', `${!explanation.hidden}`);
  };
  const attributes = {
    class: `verdict ${certainty}`,
    'aria-label': `${certainty}: what this means`,
    'aria-expanded': 'false',
    'aria-controls': 'certainty',
  };
  return { verdict: button(certainty, toggle, attributes), explanation };
}
