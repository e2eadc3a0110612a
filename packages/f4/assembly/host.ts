/** Called often during long work. The host throws from it to stop the run. */
export declare function poll(): void;

/** The host throws: a monomial's degree no longer fits. */
export declare function degreeOverflow(): void;

/** How many other threads are waiting to share work. */
export declare function helperCount(): u32;

/** Has `runUnit` called for each unit, by at most so many threads, this one among them. */
export declare function share(work: usize, units: u32, seats: u32): void;

/** The host replaces a nonzero element of a wide field, in the host's form, by its inverse. */
export declare function invertElement(address: usize): void;
