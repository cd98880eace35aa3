import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** What each folder of src may import besides itself, so that imports point toward core. */
const LAYERS = {
  core: [],
  functions: ["core"],
  solutions: ["core"],
  export: ["core", "solutions"],
  taskpane: ["core", "functions", "solutions", "export"],
  workbench: ["core", "solutions", "export", "taskpane"],
  cli: ["core", "solutions", "export"],
};

const HOST_GLOBALS = ["Excel", "Office", "OfficeRuntime"];
const PLATFORM_GLOBALS = ["window", "document", "navigator", "localStorage", "process", "Buffer"];
const PLATFORM_FREE = ["core", "functions", "solutions"];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${others.join("|")})(/|$)`, message: "Imports point toward core." }];
  if (layer !== "cli") patterns.push({ regex: "^node:", message: "Only the command line runs in Node." });
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...HOST_GLOBALS, ...(PLATFORM_FREE.includes(layer) ? PLATFORM_GLOBALS : [])],
    },
  };
});

export default typescript.config(
  { ignores: ["dist", "lib", ".cache", "screenshots"] },
  js.configs.recommended,
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-non-null-assertion": "error",
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  ...layerRules,
  {
    files: ["src/taskpane/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "no-restricted-globals": "off",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-office-initialize": "error",
    },
  },
  { files: ["{tests,bench}/**/*.ts"], extends: [typescript.configs.recommended] },
);
