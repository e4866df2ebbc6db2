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

/** The only files that may use the deprecated names, since released signatures have them. */
const RELEASED_SIGNATURES = [
  "packages/*/src/{deprecated,index}.ts",
  "packages/core/src/host/{compass,decoder,raw-line,types}.ts",
  "packages/doctor/src/types.ts",
  "packages/formats/src/log/{reader,writer}.ts",
  "packages/formats/src/settings/{diff,profile,setting-text}.ts",
  "packages/formats/src/traffic/{capture/readings,explainer/explainer}.ts",
  "packages/magnetics/src/fit/calibration.ts",
  "packages/simulator/src/{simulator,module/memory,node/state-file,switches/index}.ts",
];

const oneVocabulary = {
  files: ["{packages,apps}/*/src/**/*.{ts,tsx}"],
  ignores: RELEASED_SIGNATURES,
  rules: {
    // A board's driver uses `substr`, which is shorter there.
    "@typescript-eslint/no-deprecated": ["error", { allow: [{ from: "lib", name: "substr" }] }],
  },
};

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
  oneVocabulary,
  noImportCircles,
  boardScripts,
);
