/** Counts the instructions that one frame costs the module and a hand-written reader. */
import { readFileSync } from "node:fs";
import { minify } from "terser";
import { BUNDLE } from "../test/support/board.js";
import { CONNECT, FRAMES, playback, record } from "./playback.js";

const FEW = 16;
const MANY = 272;
const VALGRIND = ["valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=out"];
const INTO_RAM = 'Modules.addCached("tcm", E.toString(require("Storage").read("tcm"), " "));';

/** Two runs that differ only in their number of frames take the start out of the figure. */
async function perFrame(module: string, start: string, tape?: string): Promise<number> {
  using board = playback(module, tape);
  const instructions = async (count: number): Promise<number> => {
    const code = `var frames = ${JSON.stringify(FRAMES)}.map(atob), got = 0;
      var listener = reading => got++;
      function feed() {
        got = 0;
        for (var i = 0; i < ${count}; i++) onData(frames[i & 15]);
        finish({ got: got });
      }
      function whenFlowing() { got ? feed() : realTimeout(whenFlowing, 0); }
      ${start}`;
    const { result, stderr } = await board.run(code, VALGRIND);
    if (result.got !== count)
      throw new Error(`Only ${result.got} of ${count} frames came through.`);
    return Number(/I +refs: +([\d,]+)/.exec(stderr)![1]!.replaceAll(",", ""));
  };
  return ((await instructions(MANY)) - (await instructions(FEW))) / (MANY - FEW);
}

/** Instructions a frame, without those of the loop that feeds the frames, and of the listener. */
export async function receiveCost(from: "Storage" | "RAM"): Promise<[number, number]> {
  const load = from === "RAM" ? INTO_RAM : "";
  const source = readFileSync(new URL("baseline.js", import.meta.url), "utf8");
  const reader = (await minify(source, { toplevel: true })).code!;
  const { tape } = await record(`new Promise(done => ${CONNECT}.readings(done))`);
  const stream = `${CONNECT}.readings(listener); play(); whenFlowing();`;
  const loop = await perFrame("0", "onData = listener; feed();");
  return [
    (await perFrame(BUNDLE, load + stream, tape)) - loop,
    (await perFrame(reader, load + 'require("tcm").read(Serial2, listener); feed();')) - loop,
  ];
}
