const ban = (selector, message) => ({ selector, message: `Espruino: ${message}` });

const MISSING_GLOBALS = `Map Set WeakMap WeakSet Symbol Proxy Reflect RangeError BigInt TextEncoder
  TextDecoder AbortController queueMicrotask performance`.split(/\s+/);

const MISSING_STATICS = {
  Promise: "race allSettled any",
  Object: "freeze is hasOwn",
  Number: "isFinite isInteger isNaN EPSILON MAX_SAFE_INTEGER",
  Math: "fround hypot trunc imul log2 log10",
  Array: "from of",
  Uint8Array: "from of",
  ArrayBuffer: "isView",
};

const MISSING_METHODS = "finally flat flatMap at lastIndexOf copyWithin BYTES_PER_ELEMENT";

const BOARD_GLOBALS =
  "require exports console E setTimeout setWatch Serial1 Serial2 A2 A3 B6 BTN1 LED1";

/** Scripts that a board runs as they are. */
export const espruinoScripts = {
  files: ["packages/espruino/{examples,bench}/*.js"],
  languageOptions: {
    sourceType: "script",
    globals: Object.fromEntries(BOARD_GLOBALS.split(" ").map((name) => [name, "readonly"])),
  },
  rules: { "@typescript-eslint/no-require-imports": "off" },
};

/** The language subset for every file that the microcontroller bundle reaches. */
export const espruinoSubset = {
  files: ["packages/core/src/{protocol,driver}/**", "packages/espruino/src/board/**"],
  // The codec of messages serves hosts alone.
  ignores: ["packages/core/src/protocol/{decode,encode,payload-*,vocabulary}.ts"],
  rules: {
    "no-labels": "error",
    "no-var": "error",
    "default-case-last": "error",
    "no-restricted-globals": ["error", ...MISSING_GLOBALS],
    "no-restricted-properties": [
      "error",
      ...Object.entries(MISSING_STATICS).flatMap(([object, names]) =>
        names.split(" ").map((property) => ({ object, property })),
      ),
      ...MISSING_METHODS.split(" ").map((property) => ({ property })),
    ],
    "no-restricted-syntax": [
      "error",
      ban(":matches(ClassDeclaration, ClassExpression)[superClass]", "`extends` is broken."),
      ban("Literal[regex], NewExpression[callee.name='RegExp']", "patterns silently fail."),
      ban("Literal[bigint]", "there is no BigInt."),
      ban("Identifier[name='of']", "`of` is reserved."),
      ban("Identifier[name='arguments']", "`arguments` counts declared parameters."),
      ban(":function[generator=true]", "the build lowers only `async`."),
      ban(":function > RestElement", "rest parameters need `arguments`."),
      ban("AssignmentExpression[left.property.name='length']", "`length` is read-only."),
      ban("ImportDeclaration[source.value=/\\/host\\//]", "host code stays out of the bundle."),
    ],
  },
};
