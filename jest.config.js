module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.ts$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node10" }, diagnostics: false }],
  },
  testTimeout: 60_000,
};
