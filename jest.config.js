const shared = {
  roots: ["<rootDir>/src", "<rootDir>/test"],
  transform: {
    "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
};

module.exports = {
  testTimeout: 120_000,
  testSequencer: "<rootDir>/test/sequencer.js",
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["/test/e2e/", "/test/webkit/"],
      // Jest's sandbox makes every look-up of a global slow, which the numerical loops would feel.
      sandboxInjectedGlobals: ["Math"],
    },
    {
      ...shared,
      displayName: "e2e",
      testMatch: ["<rootDir>/test/e2e/**/*.test.ts"],
      globalSetup: "<rootDir>/test/e2e/harness/global-setup.ts",
    },
    { ...shared, displayName: "webkit", testMatch: ["<rootDir>/test/webkit/*.test.ts"] },
  ],
};
