/** Builds dist/tcm.min.js. With `--readable` it prints the same program with its names instead. */
import { mkdirSync, writeFileSync } from "node:fs";
import { bundle } from "./bundle.js";
import { MAX_BYTES } from "./check.js";
import { sourcePath } from "./types.js";

/** What every streamed frame passes through, the most used first. */
// prettier-ignore
const RECEIVE_PATH = [
  "ONE_BYTE", "TWO_BYTES", "FLOAT_NAMES", "MAX_LENGTHS", "decodeReading", "Module$readingAt",
  "createSmallFramer", "Link$receive", "Stream$takeStreamed",
];

const readable = process.argv.includes("--readable");
const code = await bundle(sourcePath("../src/board/index.ts"), {
  typings: [sourcePath("../src/index.ts"), sourcePath("../src/board/firmware.ts")],
  resident: RECEIVE_PATH,
  readable,
});
if (readable) {
  console.log(code);
} else {
  mkdirSync(sourcePath("../dist"), { recursive: true });
  writeFileSync(sourcePath("../dist/tcm.min.js"), code);
  console.log(`tcm.min.js: ${code.length} bytes, against a budget of ${MAX_BYTES}`);
}
