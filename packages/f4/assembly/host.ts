/** Called often during long work. The host throws from it to stop the run. */
export declare function poll(): void;

/** The host throws: a monomial's degree no longer fits. */
export declare function degreeOverflow(): void;
