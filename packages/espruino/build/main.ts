/** Builds dist/tcm.min.js. */
import { mkdirSync, writeFileSync } from "node:fs";
import { bundle } from "./bundle.js";
import { check } from "./check.js";

const code = await bundle();
check(code);
mkdirSync(new URL("../dist", import.meta.url), { recursive: true });
writeFileSync(new URL("../dist/tcm.min.js", import.meta.url), code);
console.log(`tcm.min.js: ${code.length} bytes`);
