export { positionsIn, sameList, scatter, unite } from './alignment';
export { isRejection } from './problem';
export { FixedPool, type PoolWorker } from './workers/pool';
