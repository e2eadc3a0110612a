export type { PollOptions } from '@modlift/univariate';
