// The worker that reads, computes and writes, so that the page has nothing to do but show.
import { readSystem, type System } from '@modlift/formats';
import type { RunOptions } from '@modlift/modular';
import { explainBigintOverflow } from '@modlift/number-theory/internal';
import { InputError } from '@modlift/polynomial';
import { withRun } from 'modlift/internal';
import type { Call, Failure, Message, Service } from '../protocol';
import { type Drawing, draw } from './drawing';
import { announcePrimes } from './found';
import { operations } from './operations';
import { optionNames, optionsOf } from './options';
import type { Outcome } from './outcome';
import { trace } from './trace';
import { Typesetter, typesetRing } from './typeset';

const post = (message: Message): void => postMessage(message);

let last: { system: System; outcome: Outcome; drawing?: Drawing };

const service: Service = {
  async compute(question) {
    const { operation = 'basis', input = '' } = question;
    const options = optionsOf(question);
    const system = await readSystem(input, { ...options, denominators: operation === 'solve' });
    const onPrime = announcePrimes(system.ring, (found) => post({ found }));
    const listeners: RunOptions = {
      onProgress: (progress) => post({ progress }),
      onActivity: (activity) => post({ activity }),
    };
    const outcome = await withRun({ ...options, ...listeners }, (run) =>
      operations[operation](system, run, { ...options, onPrime }),
    );
    last = { system, outcome };
    const { title, facts, verdict, formats, ring } = outcome;
    const typesetter = new Typesetter(ring);
    const blocks = outcome.typeset(typesetter);
    return {
      title,
      ring: outcome.solutions ? [] : typesetRing(ring),
      facts,
      ...verdict,
      warnings: system.warnings,
      blocks,
      shortened: typesetter.shortened,
      formats,
    };
  },
  async write(format) {
    const warnings: string[] = [];
    const chunks = last.outcome.write(format, { optionNames, onWarning: (message) => warnings.push(message) });
    return { file: new Blob([...chunks], { type: 'text/plain' }), warnings };
  },
  async figure() {
    last.drawing = await draw(last.system, last.outcome);
    return last.drawing?.figure;
  },
  trace: async (view) => (last.drawing?.polynomials ?? []).map((f) => trace(f, view)),
};

function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { message: error.reason, line: error.line, column: error.column };
  const { name, message } = explainBigintOverflow(error) as Error;
  if (name === 'RangeError' && message.includes('BigInt size')) return { message };
  const isMemory = name === 'OutOfMemoryError' || (name === 'RangeError' && /alloc|memory|length/.test(message));
  return {
    message: `${isMemory ? 'the browser ran out of memory' : 'a fault in modlift, please report it'}: ${message}`,
  };
}

const handlers: { [Method in keyof Service]: (argument: Call<Method>['argument']) => Promise<unknown> } = service;

function answer<Method extends keyof Service>({ id, method, argument }: Call<Method>): void {
  handlers[method](argument).then(
    (value) => post({ id, value }),
    (error) => post({ id, failure: failureOf(error) }),
  );
}

addEventListener('message', ({ data }: MessageEvent<Call>) => answer(data));
