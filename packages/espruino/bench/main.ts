/** Measures the module on a board, against its targets. See docs/reference/evidence.md. */
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { flash } from "../dist/flash/flash.js";
import { planUpload } from "../dist/flash/upload.js";
import { installs as waysToInstall } from "./installs.js";
import { peakBlocks, peakStack, streamingBlocks } from "./memory.js";
import { OPERATIONS, STREAMING_TWELVE } from "./operations.js";
import { Rig } from "./rig.js";
import { firstHeading, loadTime, polledRead, streamedFrame } from "./time.js";

const USAGE = `Usage: npm run bench -- --port CONSOLE --module PORT [options] [time] [stack] [blocks] [installs]
  --port    the board's console: a device, or tcp://host:port
  --module  the port that is wired to the board's UART, where a module is simulated
  --baud    the console's rate (9600)
  --uart    the board's UART (Serial2)
  --pins    its pins (rx: A3, tx: A2)
  --stack   the bytes of the board's stack (7728)
It resets the board and writes the file "tcm" to its Storage. "installs" erases what save() stored.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    port: { type: "string" },
    module: { type: "string" },
    baud: { type: "string", default: "9600" },
    uart: { type: "string", default: "Serial2" },
    pins: { type: "string", default: "rx: A3, tx: A2" },
    stack: { type: "string", default: "7728" },
  },
});
const bundle = readFileSync(new URL("../dist/tcm.min.js", import.meta.url), "latin1");
const connect = `require("tcm").connect(${values.uart}, { ${values.pins} })`;

function report(what: string, value: number, target?: number): void {
  const verdict =
    target === undefined ? "" : `, at most ${target}: ${value <= target ? "met" : "MISSED"}`;
  console.log(`${what}: ${+value.toFixed(1)}${verdict}`);
  if (value > (target ?? Infinity)) process.exitCode = 1;
}

async function time(rig: Rig): Promise<void> {
  report("ms for require", await loadTime(rig));
  report("ms to the first heading, polled", await firstHeading(rig, connect, false, {}), 700);
  report("ms to the first heading, streamed", await firstHeading(rig, connect, true, {}), 1000);
  for (const streamed of [false, true]) {
    const what = `The same when found streaming twelve components, ${streamed ? "streamed" : "polled"}`;
    report(what, await firstHeading(rig, connect, streamed, STREAMING_TWELVE), 1500);
  }
  report("ms for a polled read", await polledRead(rig, connect), 60);
  report("ms for a streamed frame", await streamedFrame(rig, connect, values.uart), 26);
}

async function stack(rig: Rig): Promise<void> {
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    report(
      `Bytes of stack for ${name}`,
      await peakStack(rig, connect, operation, +values.stack),
      6000,
    );
  }
}

async function blocks(rig: Rig): Promise<void> {
  const [steady, growth] = await streamingBlocks(rig, connect, 1000);
  report("Blocks while streaming", steady);
  // Whether a number takes a block of its own depends on its value, so this wavers by a few.
  report("Growth over 1,000 frames", growth);
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    report(`Blocks at the peak of ${name}`, await peakBlocks(rig, connect, operation), 1200);
  }
}

async function installs(rig: Rig): Promise<void> {
  for (const [way, attempt] of Object.entries(waysToInstall(rig, connect, bundle))) {
    const fault = await attempt().catch((error: Error) => error.message);
    console.log(`It ${fault ? "FAILS" : "works"} ${way}. ${fault ?? ""}`);
    if (fault) process.exitCode = 1;
  }
}

const BENCHMARKS = new Map(Object.entries({ time, stack, blocks, installs }));
const chosen = positionals.length ? positionals : [...BENCHMARKS.keys()];
if (!values.port || !values.module || !chosen.every((name) => BENCHMARKS.has(name))) {
  console.error(USAGE);
  process.exit(2);
}

report("Bytes of tcm.min.js", bundle.length, 14_000);
await flash(values.port, +values.baud, planUpload(), console.log);
const rig = await Rig.open(values.port, +values.baud, values.module);
try {
  for (const name of chosen) await BENCHMARKS.get(name)!(rig);
} finally {
  await rig.close();
}
