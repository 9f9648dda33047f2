// Property tests give the same verdict on every run. Set PROPERTY_SEED to explore other cases.
require('fast-check').configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1992) });
