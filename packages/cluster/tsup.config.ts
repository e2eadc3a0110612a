import type { Options } from 'tsup';
import { library } from '../../tsup.base';

export default { ...library, platform: 'node', shims: true } satisfies Options;
