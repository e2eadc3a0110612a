import { fields, type Question } from '../protocol';
import { byId } from './dom';

export const form = byId<HTMLFormElement>('question');
const preset = byId<HTMLSelectElement>('order-preset');
const field = (name: keyof Question): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

/** Shows the choices that matter for the operation. */
function arrange(): void {
  const isSolve = field('operation').value === 'solve';
  byId('complex-choice').hidden = !isSolve;
  byId('find-choice').hidden = field('operation').value !== 'decompose';
  byId('order-choice').hidden = isSolve;
  field('order').hidden = isSolve || preset.value !== 'other';
}

export function readForm(): Question {
  const question = Object.fromEntries(new FormData(form)) as Question;
  const find = question.operation === 'decompose' ? question.find : '';
  return { ...question, find, ...(question.operation === 'solve' ? { order: '' } : { complex: '', digits: '' }) };
}

export function fillForm(question: Question): void {
  field('operation').value = 'basis';
  for (const name of fields) {
    if (field(name).type === 'checkbox') field(name).checked = Boolean(question[name]);
    else field(name).value = question[name] ?? '';
  }
  // A value that the list lacks would leave it blank.
  if (!field('find').value) field('find').value = '';
  preset.value = question.order ?? '';
  if (preset.selectedIndex < 0) preset.value = 'other';
  const more = byId<HTMLDetailsElement>('more');
  more.open = [...more.querySelectorAll('input')].some(({ value }) => value !== '');
  arrange();
}

preset.addEventListener('change', () => {
  field('order').value = preset.value === 'other' ? '' : preset.value;
});
form.addEventListener('change', arrange);
arrange();
