export { ClusterError } from './error';
export type { LinkOptions } from './redis/link';
export { type ClusterExecutor, type ClusterOptions, connectCluster } from './run/executor';
export { type ClusterWorker, type ClusterWorkerOptions, startWorker } from './worker/worker';
