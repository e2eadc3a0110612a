import fc from 'fast-check';
import { expect } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { excerpts } from '../src/lifting/request';

const someViews = fc.array(fc.tuple(fc.nat(3), fc.nat(400), fc.boolean()), { minLength: 1 });

propertyWithShares([fc.array(fc.tuple(someViews, fc.boolean()), { minLength: 4 })], { shares: { reused: 0.5 } })(
  'excerpts keep the residues of a request until its room is given back',
  (requests) => {
    const [spare, open, rooms] = [[], [], new Set()];
    let next = 1;
    for (const [shapes, isAnswered] of requests) {
      const views = shapes.map(([offset, length, isShared]) => {
        const buffer = new (isShared ? SharedArrayBuffer : ArrayBuffer)(4 * (offset + length));
        return new Uint32Array(buffer, 4 * offset).fill(next++);
      });
      const { residues, room } = excerpts(views, spare);
      rooms.add(room);
      open.push({ views, residues, room });
      expect(open.map(({ residues }) => residues.join(';'))).toEqual(open.map(({ views }) => views.join(';')));
      if (isAnswered) spare.push(open.shift().room);
    }
    return { reused: rooms.size < requests.length };
  },
);
