export { createWebWorkerPool } from './web-worker-executor';
