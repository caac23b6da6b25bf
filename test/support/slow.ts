// `npm test` leaves what takes long, a browser or the package registry to `.ci/run`.
export const WITH_SLOW = Boolean(process.env.WORDBIN_SLOW);

// In a parallel run each file has its own `it` and `describe`, so these look them up at each call.
export const slowly = (title, test) => (WITH_SLOW ? it : it.skip)(title, test);
export const describeSlowly = (title, suite) =>
  (WITH_SLOW ? describe : describe.skip)(title, suite);
