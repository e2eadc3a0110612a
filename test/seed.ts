import fc from 'fast-check';

// Properties see the same inputs on every run. TEST_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 20_151_109) });
