// The worker that reads, computes and writes, so that the page has nothing to do but show.
import type { System } from '@modlift/formats';
import type { RunOptions } from '@modlift/modular';
import { InputError } from '@modlift/polynomial';
import type { RunErrorCode } from 'modlift';
import { withCode, withRun } from 'modlift/internal';
import type { Call, Failure, Message, Service } from '../protocol';
import { type Drawing, draw } from './drawing';
import { announcePrimes } from './found';
import { operations } from './operations';
import { optionNames, optionsOf } from './options';
import type { Outcome } from './outcome';
import { readQuestion, SecondInputError } from './reading';
import { typesetRing } from './ring';
import { trace } from './trace';
import { Typesetter } from './typeset';

const post = (message: Message): void => postMessage(message);

let last: { system: System; outcome: Outcome; drawing?: Drawing };

const service: Service = {
  async compute(question) {
    const { operation = 'basis' } = question;
    const options = optionsOf(question);
    const system = await readQuestion(question, options);
    const onPrime = announcePrimes(system.ring, (found) => post({ found }));
    const listeners: RunOptions = {
      onProgress: (progress) => post({ progress }),
      onActivity: (activity) => post({ activity }),
    };
    const outcome = await withRun({ ...options, ...listeners }, (run) =>
      operations[operation](system, run, { ...options, onPrime }),
    );
    last = { system, outcome };
    const { title, facts, summary, isCutShort, solutions, verdict, formats, ring } = outcome;
    const typesetter = new Typesetter(ring);
    const blocks = outcome.typeset(typesetter);
    return {
      title,
      ring: solutions ? [] : typesetRing(ring),
      facts,
      summary,
      isCutShort,
      ...verdict,
      warnings: [...system.warnings, ...(solutions?.remarks ?? [])],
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
  if (error instanceof InputError) {
    const { reason, line, column } = error;
    return { message: reason, line, column, isInSecond: error instanceof SecondInputError };
  }
  const { code, message } = withCode(error) as Error & { code?: RunErrorCode };
  if (code === 'bigint-limit') return { message };
  const isMemory = code === 'out-of-memory';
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
