/** Counts the instructions that one frame costs the module and a hand-written reader. */
import { readFileSync } from "node:fs";
import { minify } from "terser";
import { BUNDLE } from "../test/support/board.js";
import { CONNECT, finish, play, record } from "./playback.js";

const FEW = 16;
const MANY = 272;
const CALLGRIND = ["valgrind", "--tool=callgrind", "--callgrind-out-file=out"];
const INTO_RAM = 'Modules.addCached("tcm", E.toString(require("Storage").read("tcm"), " "));';

/** Two runs that differ only in their number of frames take the start out of the figure. */
async function perFrame(module: string, start: string, replies?: string[]): Promise<number> {
  const instructions = async (count: number): Promise<number> => {
    const code = `function feed() {
        for (var i = 0; i < ${count}; i++) onData(frames[i & 15]);
        ${finish("{ got: got }")}
      }
      function ready() { later(feed, 50); }
      ${start}`;
    const { result, stderr } = await play({ module, replies, code, under: CALLGRIND });
    if (result.got !== count)
      throw new Error(`Only ${result.got} of ${count} frames came through.`);
    return Number(/Collected : (\d+)/.exec(stderr)![1]);
  };
  return ((await instructions(MANY)) - (await instructions(FEW))) / (MANY - FEW);
}

/** Instructions a frame, without those of the loop that feeds the frames, and of the listener. */
export async function receiveCost(from: "Storage" | "RAM"): Promise<[number, number]> {
  const load = from === "RAM" ? INTO_RAM : "";
  const source = readFileSync(new URL("baseline.js", import.meta.url), "utf8");
  const reader = (await minify(source, { toplevel: true })).code!;
  const stream = `${CONNECT}.readings(listener)`;
  const loop = await perFrame("0", "onData = listener; feed();");
  return [
    (await perFrame(BUNDLE, load + stream, await record(stream))) - loop,
    (await perFrame(reader, load + 'require("tcm").read(Serial2, listener); feed();')) - loop,
  ];
}
