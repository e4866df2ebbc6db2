/**
 * Every built-in that the bundle may use. The build refuses any other, the stripped `vm` has no
 * other, and the suite for a real interpreter checks that each exists there.
 */

/** By global: its static members. */
export const GLOBALS: Record<string, string[]> = {
  Array: ["isArray"],
  DataView: [],
  Date: ["now"],
  Error: ["prototype"],
  JSON: ["parse"],
  Math: ["abs", "max", "min", "round"],
  Object: ["assign", "create", "keys", "values"],
  Promise: ["resolve"],
  String: ["fromCharCode"],
  Uint8Array: [],
  Uint16Array: [],
};

/** By an expression that makes an instance: its members. */
// prettier-ignore
export const MEMBERS: Record<string, string[]> = {
  "[]": [
    "concat", "every", "filter", "find", "includes", "indexOf", "join", "length", "map", "push",
    "reverse", "shift", "slice", "sort",
  ],
  '""': ["indexOf", "length", "split", "substr", "substring"],
  "new Uint8Array(1)": ["buffer", "join", "length", "map", "set", "subarray"],
  "new DataView(new Uint8Array(1).buffer)": ["Uint8", "Uint16", "Uint32", "Float32", "Float64"]
    .flatMap((type) => ["get" + type, "set" + type]),
  'new Error("text")': ["constructor", "message"],
  "(() => {})": ["apply", "bind"],
  "Promise.resolve()": ["catch", "then"],
};

/** What is Espruino's, not JavaScript's. */
export const FIRMWARE_GLOBALS = ["E", "clearTimeout", "exports", "global", "setTimeout"];
export const FIRMWARE_MEMBERS = [
  "getConsole",
  "getErrorFlags",
  "removeListener",
  "setConsole",
  "setup",
];
