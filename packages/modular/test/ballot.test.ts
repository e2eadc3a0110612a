import { test } from '@fast-check/vitest';
import fc from 'fast-check';
import { expect } from 'vitest';
import { Ballot } from '../src/ballot';

test.prop([fc.integer({ min: 1, max: 500 })])('as many later votes outweigh any number of earlier ones', (count) => {
  const ballot = new Ballot();
  const [early, late] = ['early', 'late'].map((signature) => ballot.classOf({ signature, residues: [] }));
  for (let i = 0; i < count; i++) ballot.vote(early);
  expect(ballot.winner).toBe(early);
  for (let i = 0; i < count; i++) ballot.vote(late);
  expect(ballot.winner).toBe(late);
});

test('images of different lengths never share a class', () => {
  const ballot = new Ballot();
  expect(ballot.classOf({ signature: '', residues: [1] })).not.toBe(
    ballot.classOf({ signature: '', residues: [1, 2] }),
  );
});
