// What the host calls. An instance serves either the products of matrices or the sweeps for one list of rows.
export { reduceLimbs, widenTable } from './lanes';
export { multiply } from './matrix-product';
export { areSmall, probe, products, scale, setSystem, sweep, useGroups, valueCount } from './sweep';

export function firstFreeAddress(): usize {
  return (__heap_base + 15) & ~15;
}
