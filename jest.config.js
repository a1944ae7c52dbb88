module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.ts$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node10" }, diagnostics: false }],
  },
  // Only there to end a test that hangs, so it is far more than a loaded machine needs.
  testTimeout: 180_000,
  // A browser suite keeps two cores busy: one for jest and one for the page.
  maxWorkers: "50%",
  // A worker is replaced once the big tables of earlier suites have made it this large.
  workerIdleMemoryLimit: "1.5GB",
};
