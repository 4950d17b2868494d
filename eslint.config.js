import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", ".fuzz"] },
  js.configs.recommended,
  {
    files: ["www/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.browser, BUILD: "readonly", wasm_bindgen: "readonly", engine: "readonly" },
    },
  },
  { files: ["scripts/*.js"], languageOptions: { globals: globals.node } },
  // These also hold functions that run in the page.
  { files: ["tests/**/*.js", "benches/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
