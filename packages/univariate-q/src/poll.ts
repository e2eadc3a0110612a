export interface PollOptions {
  /** Called now and then during long work, which it can stop by throwing. */
  readonly poll?: () => void;
}
