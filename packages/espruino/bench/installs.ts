/** The ways in which people install and run a module. Each must go on giving the right heading. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Rig } from "./rig.js";
import { minified, pretokenised } from "./transforms.js";

const HEADING = 123;
const MODULE = { noise: 0, pose: { heading: HEADING }, saved: { milOutput: true } };
const LIMIT_MS = 30_000;

/** Changes a setting, saves, and gives ten streamed headings. `each` runs in the listener. */
function program(connect: string, each = ""): string {
  return `global.got = []; global.c = ${connect};
    c.configure({ firTaps: 4 }).then(c.save).then(() => c.readings(r => {
      ${each}
      if (got.push(r.heading) === 10) finish(got);
    }));`;
}

function requireHeadings(headings: number[]): void {
  if (headings.every((heading) => Math.abs(heading - HEADING) < 0.01)) return;
  throw new Error(`The headings are ${headings}, not ${HEADING}.`);
}

export function installs(
  rig: Rig,
  connect: string,
  bundle: string,
): Record<string, () => Promise<void>> {
  async function stored(code: string, use: () => Promise<void>, before = "0"): Promise<void> {
    await rig.reset(MODULE);
    await rig.ask(`[require("Storage").erase("tcm"), require("Storage").compact(), ${before}]`);
    await rig.store("tcm", code);
    await use();
  }
  const run = async (each?: string): Promise<void> =>
    requireHeadings(await rig.run(program(connect, each), LIMIT_MS));

  const tokens = async (): Promise<string> =>
    pretokenised(bundle, await rig.ask("process.version"));

  async function saveAndLoad(): Promise<void> {
    await run();
    for (const command of ["save()", "load()"]) {
      rig.tell(command);
      await sleep(3000);
      if (!(await rig.ask('!!require("Storage").read(".varimg")')))
        throw new Error("Storage has no room for the image.");
      requireHeadings(await rig.run("got = []", LIMIT_MS));
    }
    await rig.ask('require("Storage").erase(".varimg")');
  }

  return {
    "through EspruinoTools' minifier": () => stored(minified(bundle), run),
    pretokenised: async () => stored(await tokens(), run),
    "when a listener compacts Storage": () =>
      stored(
        bundle,
        // The file in front of the module goes, so that the module's text moves.
        () =>
          run(
            'if (got.length === 3) { var s = require("Storage"); s.erase("tcm.gap"); s.compact(); }',
          ),
        'require("Storage").write("tcm.gap", "x", 0, 3001)',
      ),
    "across save() and load()": () => stored(bundle, saveAndLoad),
    "pretokenised, across save() and load()": async () => stored(await tokens(), saveAndLoad),
    "uploaded to RAM": async () => {
      await rig.reset(MODULE);
      rig.tell(`Modules.addCached("tcm", function(){${bundle}})`);
      await sleep(5000);
      if (!(await rig.ask('Modules.getCached().includes("tcm")')))
        throw new Error("It does not fit.");
      await run();
    },
  };
}
