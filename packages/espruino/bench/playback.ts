/**
 * Runs the module on the interpreter in virtual time, against what a simulator sent to the same
 * code in the `vm`. So every run is the same, and a calibration takes seconds.
 */
import { execFile } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { encode } from "@tcm-compass/core";
import { Simulator, type SimulatorOptions } from "@tcm-compass/simulator";
import { BUNDLE } from "../test/support/board.js";
import { ESPRUINO_BIN, makeStorage } from "../test/support/interpreter.js";
import { strippedVm } from "../test/support/stripped-vm.js";

/** Sixteen readings, so that a figure does not hang on one CRC. */
export const FRAMES = Array.from({ length: 16 }, (_, i) => {
  const reading = { roll: 1.3 * i - 9.1, pitch: 4.7 - 0.7 * i, heading: 21.9 * i + 0.3 };
  return Buffer.from(encode({ frame: "kGetDataResp", reading })).toString("base64");
});

export const CONNECT = 'require("tcm").connect(Serial2)';

export interface Recording {
  /** For each chunk from the module: its time as a Float64, its length, and its bytes. */
  tape: string;
  /** How many bytes the board wrote. */
  written: number;
}

const LONG_DECIMAL = /(?<!\d)\.\d{10,}/g;

/** The bundle with the filters' taps as the interpreter reads them, which is not to the last bit. */
async function asParsedThere(): Promise<string> {
  using board = playback("0");
  const { result } = await board.run(
    `finish({ taps: btoa(new Uint8Array(new Float64Array([${BUNDLE.match(LONG_DECIMAL)}]).buffer)) })`,
  );
  const taps = Buffer.from(String(result.taps), "base64");
  let count = 0;
  return BUNDLE.replace(LONG_DECIMAL, () => String(taps.readDoubleLE(8 * count++)));
}

/** `code` is an expression, whose promise ends the recording. */
export async function record(code: string, options: SimulatorOptions = {}): Promise<Recording> {
  const clock = strippedVm.clock();
  const wire = new Simulator({ clock, ...options }).transport();
  const board = await strippedVm.start(wire, clock, { tcm: await asParsedThere() });
  await board.run(`var chunks = [], written = 0, write = Serial2.write, began = Date.now();
    Serial2.write = bytes => { written += bytes.length; write(bytes); };
    Serial2.on("data", text => { chunks.push([Date.now() - began, text]); }); 0`);
  const [chunks, written] = await board.run<[[number, string][], number]>(
    `(${code}).then(() => [chunks, written])`,
  );
  const parts = chunks.flatMap(([time, text]) =>
    text.match(/[^]{1,150}/g)!.map((part) => {
      const head = Buffer.alloc(9, part.length);
      head.writeDoubleLE(time);
      return head.toString("latin1") + part;
    }),
  );
  return { tape: parts.join(""), written };
}

/**
 * `play()` starts it. Each turn of the real event loop delivers one chunk or fires one timer.
 * `Date.now` stays a native function, so that it costs a frame no more than it really does.
 */
const PLAYER = `var now = 0, timers = [], written = 0, onData, realTimeout = setTimeout;
  var cursor = new DataView(new ArrayBuffer(12));
  Date.now = cursor.getFloat64.bind(cursor, 0);
  var Serial2 = { setup() {}, removeListener() {}, on(_, handler) { onData = handler; },
    write(bytes) { written += bytes.length; } };
  var setTimeout = (task, ms) => { var timer = { task: task, due: now + ms }; timers.push(timer); return timer; };
  var clearTimeout = timer => { timers = timers.filter(other => other !== timer); };
  function finish(result) { print("RESULT", JSON.stringify(result)); quit(); }
  function turn() {
    if (E.getErrorFlags().includes("MEMORY")) return finish({ starved: 1 });
    var tape = require("Storage").read("tape") || "", at = cursor.getUint32(8);
    var due = at < tape.length ? new Float64Array(E.toArrayBuffer(E.toFlatString(tape.substr(at, 8))))[0] : 1e12;
    var timer = timers.reduce((first, other) => other.due < first.due ? other : first, { due: due });
    if (timer.due > 1e7) return finish({ stuck: 1 });
    cursor.setFloat64(0, now = timer.due);
    realTimeout(turn, 0);
    if (timer.task) { clearTimeout(timer); return timer.task(); }
    cursor.setUint32(8, at + 9 + tape.charCodeAt(at + 8));
    onData("" + tape.substring(at + 9, cursor.getUint32(8)));
  }
  function play() { realTimeout(turn, 0); }`;

export interface Playback {
  /** Runs `code`, which ends by calling `finish(result)`. `under` is a program to run it under. */
  run(code: string, under?: string[]): Promise<{ result: Record<string, number>; stderr: string }>;
  [Symbol.dispose](): void;
}

/** `module` is the text of the Storage file `tcm`. */
export function playback(module: string, tape = ""): Playback {
  const folder = makeStorage({ tcm: module, tape });
  return {
    async run(code, under = []) {
      writeFileSync(join(folder, "run.js"), `${PLAYER}\n${code}`);
      const [program, ...args] = [...under, ESPRUINO_BIN!, "run.js"];
      // Its stdin stays open, as some builds take the end of it for typing, which fills memory.
      const { stdout, stderr } = await promisify(execFile)(program!, args, {
        cwd: folder,
        timeout: 600e3,
      }).catch((error: { stdout: string; stderr: string }) => error);
      const json = /RESULT (\{.*\})/.exec(stdout)?.[1];
      if (!json && !/memory/i.test(stdout)) throw new Error(`No result:\n${stdout}${stderr}`);
      return { result: JSON.parse(json ?? '{"starved":1}'), stderr };
    },
    [Symbol.dispose]: () => rmSync(folder, { recursive: true }),
  };
}
