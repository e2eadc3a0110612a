import { Bundle } from './bundle';

export default new Bundle('modlift-tasks.cjs').run().default;
