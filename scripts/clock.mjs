// Whether work goes to workers depends on the clock. These keep the machine's speed out of a test.

/** Makes the clock of the thread that calls it run so many times as fast. It is sent to pages as text. */
export function setClockRate(rate) {
  const now = performance.now.bind(performance);
  performance.now = () => rate * now();
}

/** A statement after which work outlasts its time in the calling thread, however fast the machine. */
export const hurryClock = `(${setClockRate})(10);`;
