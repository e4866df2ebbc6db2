/** Builds dist/tcm.min.js. With `--readable` it prints the program instead, with names and no shelves. */
import { mkdirSync, writeFileSync } from "node:fs";
import { bundle } from "./bundle.js";
import { checkSize } from "./check.js";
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
  checkSize(code);
  mkdirSync(sourcePath("../dist"), { recursive: true });
  writeFileSync(sourcePath("../dist/tcm.min.js"), code);
  console.log(`tcm.min.js: ${code.length} bytes`);
}
