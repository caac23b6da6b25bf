const { availableParallelism } = require("node:os");

module.exports = {
  "node-option": ["import=tsx/esm"],
  timeout: 120_000,
  // The slow suites pack the package, which rebuilds what the others are running.
  parallel: !process.env.WORDBIN_SLOW,
  jobs: availableParallelism(),
};
