/** Runs the module on the interpreter against recorded replies, so that every run is the same. */
import { execFile } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { encode } from "@tcm-compass/core";
import { Simulator } from "@tcm-compass/simulator";
import { ESPRUINO_BIN, makeStorage } from "../test/support/interpreter.js";
import { strippedVm } from "../test/support/stripped-vm.js";

const base64 = (bytes: Iterable<number>): string => Buffer.from([...bytes]).toString("base64");

/** Sixteen readings, so that a figure does not hang on one CRC. */
const FRAMES = Array.from({ length: 16 }, (_, i) => {
  const reading = { roll: 1.3 * i - 9.1, pitch: 4.7 - 0.7 * i, heading: 21.9 * i + 0.3 };
  return base64(encode({ frame: "kGetDataResp", reading }));
});

export const CONNECT = 'require("tcm").connect(Serial2, { pollFlag: 1, replyTimeout: 60000 })';

/** What a factory-fresh simulator answers to each write of `code`, but the last. */
export async function record(code: string): Promise<string[]> {
  const clock = strippedVm.clock();
  const board = await strippedVm.start(new Simulator({ clock }).transport(), clock);
  await board.run(`var log = [], write = Serial2.write, listener = () => {};
    Serial2.write = bytes => { log.push([]); write(bytes); };
    Serial2.on("data", text => { for (var c of text) log[log.length - 1].push(c.charCodeAt(0)); });
    ${code}; 0`);
  await board.wait(5000);
  return (await board.run<number[][]>("log")).slice(0, -1).map(base64);
}

export interface Playback {
  /** The text of the Storage file `tcm`. */
  module: string;
  replies?: string[];
  /**
   * Has `frames`, `onData`, and a `listener` that counts in `got`. Must define `ready`, which is
   * called after each write that has no reply left.
   */
  code: string;
  /** A program to run the interpreter under. */
  under?: string[];
}

export async function play({ module, replies = [], code, under = [] }: Playback) {
  const folder = makeStorage({ tcm: module, replies: JSON.stringify(replies) });
  writeFileSync(
    join(folder, "run.js"),
    `var frames = ${JSON.stringify(FRAMES)}.map(atob), got = 0, writes = 0, onData;
    var listener = reading => got++;
    function later(task, turns) { turns ? setTimeout(later, 0, task, turns - 1) : task(); }
    var Serial2 = { setup() {}, on(_, handler) { onData = handler; }, write() {
      if (writes >= ${replies.length}) return ready();
      var reply = require("Storage").readJSON("replies")[writes++];
      if (reply) setTimeout(onData, 0, atob(reply));
    } };
    ${code}`,
  );
  const [program, ...args] = [...under, ESPRUINO_BIN!, "run.js"];
  // Its stdin stays open, as some builds take the end of it for typing, which fills memory.
  const { stdout, stderr } = await promisify(execFile)(program!, args, { cwd: folder }).finally(
    () => rmSync(folder, { recursive: true }),
  );
  const json = /RESULT (.*)/.exec(stdout)?.[1];
  if (!json) throw new Error(`The interpreter gave no result:\n${stdout}`);
  return { result: JSON.parse(json) as Record<string, number>, stderr };
}

/** Ends a playback with the value of an expression. */
export function finish(expression: string): string {
  return `print("RESULT", JSON.stringify(${expression})); quit();`;
}
