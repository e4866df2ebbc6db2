import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.js";
import { checkSize, MAX_BYTES } from "./check.js";

const code = await bundle(fileURLToPath(new URL("../src/board/index.ts", import.meta.url)));
checkSize(code);
mkdirSync(new URL("../dist", import.meta.url), { recursive: true });
writeFileSync(new URL("../dist/tcm.min.js", import.meta.url), code);
console.log(`tcm.min.js: ${code.length} of ${MAX_BYTES} bytes`);
