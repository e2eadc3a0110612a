export { serveMessages } from './serve-messages';
export { createWebWorkerExecutor, type WebWorkerOptions } from './web-worker-executor';
