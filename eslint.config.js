import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { noImportCircles } from "./eslint.circles.js";

/** What each package's source may import. Arrows point one way only. */
const MAY_IMPORT = {
  core: [],
  node: ["core"],
  web: ["core"],
  espruino: ["core", "node"],
  fixtures: ["core"],
  magnetics: ["core"],
  formats: ["core"],
  simulator: ["core", "magnetics"],
  doctor: ["core", "magnetics"],
};

const layering = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: name === "core" ? "^[^.]" : `^@tcm-compass/(?!(${allowed.join("|")})$)`,
            message: `${name} may import: ${allowed.join(", ") || "nothing"}.`,
          },
        ],
      },
    ],
  },
}));

const BOARD_GLOBALS = "require console E setTimeout setWatch Serial1 Serial2 A2 A3 B6 BTN1 LED1";

/** Scripts that a board runs as they are. The build checks what goes into the board's module. */
export const boardScripts = {
  files: ["packages/espruino/examples/*.js"],
  languageOptions: {
    sourceType: "script",
    globals: Object.fromEntries(BOARD_GLOBALS.split(" ").map((name) => [name, "readonly"])),
  },
  rules: { "@typescript-eslint/no-require-imports": "off" },
};

export default defineConfig(
  { ignores: ["**/dist", "**/.turbo", "standalone"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { eqeqeq: "error" } },
  {
    files: ["{packages,apps}/*/src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  layering,
  noImportCircles,
  boardScripts,
);
