/** Measures the budgets on the interpreter that `ESPRUINO_BIN` names. Fails if one is missed. */
import { BUNDLE } from "../test/support/board.js";
import { ESPRUINO_BIN } from "../test/support/interpreter.js";
import { OPERATIONS, peakBlocks, pollingBlocks, streamingBlocks } from "./memory.js";
import { receiveCost } from "./receive.js";

function report(what: string, value: number, limit: number, note = ""): void {
  const met = value <= limit;
  console.log(`${what}: ${+value.toFixed(2)}${note}, at most ${limit}: ${met ? "met" : "MISSED"}`);
  if (!met) process.exitCode = 1;
}

async function size(): Promise<void> {
  report("Bytes of tcm.min.js", BUNDLE.length, 24_000);
}

async function peak(): Promise<void> {
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    report(`Blocks at the peak of ${name}`, await peakBlocks(operation), 1700);
  }
}

async function memory(): Promise<void> {
  const { size, loaded, connected, first, last } = await streamingBlocks(10_000);
  console.log(`Blocks of ${size} bytes: ${loaded} for the module, ${connected} with a client.`);
  report("Growth over 10,000 streamed frames", last! - first!, 0, ` (from ${first})`);
  const polling = await pollingBlocks(500);
  const note = ` (from ${polling.first})`;
  // Whether a time takes a block depends on its value, so the count wavers by two either way.
  report("Growth over 500 polled reads", polling.last! - polling.first!, 2, note);
}

async function receive(): Promise<void> {
  for (const from of ["Storage", "RAM"] as const) {
    const [module, baseline] = await receiveCost(from);
    const note = ` (${Math.round(module)} against ${Math.round(baseline)} instructions a frame)`;
    report(`Receive cost from ${from}`, module / baseline, 1.6, note);
  }
}

const BENCHMARKS = new Map(Object.entries({ size, peak, memory, receive }));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...BENCHMARKS.keys()];
if (!ESPRUINO_BIN || !chosen.every((name) => BENCHMARKS.has(name))) {
  console.error(
    "Usage: ESPRUINO_BIN=path/to/espruino npm run bench -- [size] [peak] [memory] [receive]",
  );
  process.exit(2);
}
for (const name of chosen) await BENCHMARKS.get(name)!();
