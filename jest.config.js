module.exports = {
  roots: ["<rootDir>/tests"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: "tests/tsconfig.json", diagnostics: false }] },
  cacheDirectory: "<rootDir>/.cache/jest",
  // Generous, since some tests drive a browser or LibreOffice; none measures speed.
  testTimeout: 180_000,
};
