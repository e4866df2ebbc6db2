import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { bundle } from "../../build/bundle.js";
import type { Platform } from "../support/board.js";
import { generatePrograms } from "../support/programs.js";
import { wired } from "../support/rig.js";

const PROGRAMS = 20;
const SEEDS = Array.from({ length: Number(process.env.ASYNC_SEEDS ?? 1) }, (_, index) => index + 1);

/** Builds TypeScript as the shipped file is built. The module's one export is `run`. */
export async function buildForBoard(source: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "tcm-lowering-"));
  const entry = join(folder, "programs.ts");
  writeFileSync(entry, source);
  return bundle(entry).finally(() => rmSync(folder, { recursive: true }));
}

function runNatively(source: string) {
  const module = { exports: { run: undefined } };
  new Function("module", transformSync(source, { loader: "ts", format: "cjs" }).code)(module);
  return module.exports.run;
}

/** The build's `async`, against Node's own. */
export function lowering(platform: Platform): void {
  test.for(SEEDS)("generated programs do the same, seed %i", { timeout: 240e3 }, async (seed) => {
    const source = generatePrograms(seed, PROGRAMS);
    const native = runNatively(source);
    const { run } = await wired(platform, {}, { programs: await buildForBoard(source) });
    const endings = new Set();
    for (let index = 0; index <= PROGRAMS; index++) {
      const expected = await native(index);
      const trace = await run(`require("programs").run(${index})`);
      expect(trace, `program ${index}`).toEqual(JSON.parse(JSON.stringify(expected)));
      endings.add(expected.at(-2));
    }
    expect([...endings].sort()).toEqual(["gave", "threw"]);
  });
}
