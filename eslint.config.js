const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const esX = require("eslint-plugin-es-x");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Each layer may import only those after it. The server stands apart. */
const LAYERS = ["taskpane", "excel", "runtime", "formulas", "analyses", "files", "data", "engine"];
const OFFICE_GLOBALS = ["Office", "Excel", "OfficeExtension", "CustomFunctions"];
const BROWSER_GLOBALS = ["window", "document", "indexedDB", "localStorage", "Worker"];

/** Newer than ES2020, but Safari 14 has them, or else the build rewrites them. */
const SAFE_IN_SAFARI_14 = [
  "class-instance-fields",
  "class-static-fields",
  "logical-assignment-operators",
  "numeric-separators",
  "promise-any",
  "string-prototype-replaceall",
];

/** Excel on a Mac runs on the system's Safari. src/runtime/polyfills.ts fills in what libraries need, and cancellation. */
const safari14 = {
  files: ["src/**"],
  ignores: ["src/server/**"],
  extends: [esX.configs["flat/restrict-to-es2020"]],
  rules: {
    ...Object.fromEntries(SAFE_IN_SAFARI_14.map((feature) => [`es-x/no-${feature}`, "off"])),
    "es-x/no-regexp-lookbehind-assertions": "error",
    "no-restricted-properties": [
      "error",
      ...["timeout", "any", "abort"].map((property) => ({ object: "AbortSignal", property })),
      { object: "crypto", property: "randomUUID" },
    ],
  },
};
const NEWER_GLOBALS = [
  "BigInt64Array",
  "BigUint64Array",
  "BroadcastChannel",
  "OffscreenCanvas",
  "requestIdleCallback",
  "structuredClone",
].map((name) => ({ name, message: "Safari 14 lacks it." }));

function layerRules(layer, position) {
  const above = [...LAYERS.slice(0, position), "server", "test"];
  const isBelow = (other) => position > LAYERS.indexOf(other);
  const imports = { regex: `^(\\.\\./)+(${above.join("|")})(/|$)`, message: `Imports run ${LAYERS.join(" → ")}.` };
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [imports] }],
      "no-restricted-globals": [
        "error",
        ...NEWER_GLOBALS,
        ...(isBelow("excel") ? OFFICE_GLOBALS : []),
        ...(isBelow("runtime") ? BROWSER_GLOBALS : []),
      ],
    },
  };
}

module.exports = defineConfig(
  globalIgnores(["dist", ".cache", "coverage"]),
  js.configs.recommended,
  { files: ["**/*.{ts,tsx}"], extends: [typescript.configs.recommended] },
  { rules: { eqeqeq: ["error", "smart"], "prefer-const": "error" } },
  { files: ["**/*.{js,mjs}"], ignores: ["test/sandbox/**"], languageOptions: { globals: globals.node } },
  { files: ["test/sandbox/**/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["{src,scripts}/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  safari14,
  {
    files: ["src/taskpane/too-old.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script", globals: { ...globals.browser, Office: "readonly" } },
  },
  ...LAYERS.map(layerRules),
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/no-office-initialize": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
