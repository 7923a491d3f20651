const { configs } = require("@eslint/js");
const globals = require("globals");

module.exports = [
  configs.recommended,
  {
    languageOptions: { ecmaVersion: 2022, sourceType: "commonjs", globals: globals.node },
    rules: {
      eqeqeq: "error",
      "max-len": ["error", 120],
      // Fillscope calls a plugin's entry function, which needs no export.
      "no-unused-vars": ["error", { varsIgnorePattern: "^fill(Polygon|Seed)$", argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["app/web/**"],
    languageOptions: { sourceType: "module", globals: globals.browser },
  },
];
