export { positionsIn, sameList, scatter, unite } from './alignment';
export { isRejection } from './image';
export { FixedPool, type PoolWorker } from './workers/pool';
