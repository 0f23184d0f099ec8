import fc from "fast-check";

// Property tests are reproducible; PROPERTY_SEED explores other cases.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 20261220) });
