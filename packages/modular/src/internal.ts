export { FixedPool, type PoolWorker } from './workers/pool';
