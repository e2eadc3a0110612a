import { join } from 'node:path';
import { root } from './workspace.mjs';

/** Serves the built playground to this machine alone, on the port or the next free one. Port 0 is any. */
export async function servePlayground(port = 0) {
  const { preview } = await import('vite');
  const settings = { root: join(root, 'apps/playground'), configFile: false, appType: 'mpa', logLevel: 'error' };
  const server = await preview({ ...settings, preview: { host: '127.0.0.1', port } });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
