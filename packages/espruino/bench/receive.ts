/** Counts the instructions that one frame costs the bundle and a hand-written reader. */
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encode } from "@tcm-compass/core";
import { Simulator } from "@tcm-compass/simulator";
import { minify } from "terser";
import { BUNDLE } from "../test/support/board.js";
import { ESPRUINO_BIN, makeStorage } from "../test/support/interpreter.js";
import { strippedVm } from "../test/support/stripped-vm.js";

const base64 = (bytes: Iterable<number>): string => btoa(String.fromCharCode(...bytes));

/** Sixteen readings, so that the figure does not hang on one CRC. */
export const FRAMES = JSON.stringify(
  Array.from({ length: 16 }, (_, i) => {
    const reading = { roll: 1.3 * i - 9.1, pitch: 4.7 - 0.7 * i, heading: 21.9 * i + 0.3 };
    return base64(encode({ frame: "kGetDataResp", reading }));
  }),
);

const OPTIONS = "{ pollFlag: 1, replyTimeout: 60000 }";
const START = `require("tcm").connect(Serial2, ${OPTIONS}).readings(listener)`;

/** What the simulator answers to each write until it streams. Played back, it makes runs repeat. */
async function recordStart(): Promise<string[]> {
  const clock = strippedVm.clock();
  const simulator = new Simulator({ clock, saved: { firTaps: 0 } });
  const board = await strippedVm.start(simulator.transport(), clock);
  await board.run(`var log = [], write = Serial2.write, listener = () => {};
    Serial2.write = bytes => { log.push([]); write(bytes); };
    Serial2.on("data", text => { for (var c of text) log[log.length - 1].push(c.charCodeAt(0)); });
    ${START}`);
  await board.wait(2000);
  return (await board.run<number[][]>("log")).slice(0, -1).map(base64);
}

function count(
  module: string,
  fromRam: boolean,
  start: string,
  replies: string[],
  frames: number,
): number {
  const folder = makeStorage({ tcm: module });
  writeFileSync(
    join(folder, "run.js"),
    `var replies = ${JSON.stringify(replies)}, frames = ${FRAMES}.map(atob), got = 0, onData;
    var listener = reading => got++;
    ${fromRam ? 'Modules.addCached("tcm", E.toString(require("Storage").read("tcm"), " "));' : ""}
    function feed() {
      for (var i = 0; i < ${frames}; i++) onData(frames[i & 15]);
      print("got", got);
      quit();
    }
    function feedAfter(turns) { turns ? setTimeout(feedAfter, 0, turns - 1) : feed(); }
    var Serial2 = { setup() {}, on(_, handler) { onData = handler; }, write() {
      var reply = replies.shift();
      if (reply === undefined) feedAfter(50);
      else if (reply) setTimeout(onData, 0, atob(reply));
    } };
    ${start}`,
  );
  const valgrind = ["--tool=callgrind", "--callgrind-out-file=out", ESPRUINO_BIN!, "run.js"];
  const { stdout, stderr, error } = spawnSync("valgrind", valgrind, {
    cwd: folder,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  if (error) throw new Error(`Counting instructions needs valgrind: ${error.message}`);
  if (!stdout.includes(`got ${frames}`)) throw new Error(`Frames were lost:\n${stdout}`);
  return Number(/Collected : (\d+)/.exec(stderr)![1]);
}

/** Instructions a frame, without those of starting up and of the loop that feeds the frames. */
export async function receiveCost(fromRam: boolean): Promise<{ driver: number; baseline: number }> {
  const perFrame = (module: string, start: string, replies: string[] = []): number =>
    (count(module, fromRam, start, replies, 80) - count(module, fromRam, start, replies, 16)) / 64;
  const source = readFileSync(new URL("baseline.js", import.meta.url), "utf8");
  const reader = (await minify(source, { toplevel: true })).code!;
  if (process.env.Q) return (perFrame(BUNDLE, START, await recordStart()) - 40000) as never;
  const loop = perFrame("0", "onData = listener; feed();");
  return {
    driver: perFrame(BUNDLE, START, await recordStart()) - loop,
    baseline: perFrame(reader, 'require("tcm").read(Serial2, listener); feed();') - loop,
  };
}
