/**
 * Runs `tcm` in the test's own process, on modules in virtual time, which is many times quicker.
 * Signals, terminals, real ports and `--duration` need the real process of `cli.ts`.
 */
import { Readable } from "node:stream";
import type { Transport } from "@tcm-compass/core";
import { Simulator, VirtualClock, type AnySimulatorOptions } from "@tcm-compass/simulator";
import { vi } from "vitest";
import { settleStream } from "../src/connection/driver-warnings.js";
// Most actions need this and all that it imports. Loaded here, that counts against no test's timeout.
import "../src/connection/with-compass.js";
import { reportFailure } from "../src/process/failure.js";
import { createProgram } from "../src/program.js";
import type { RunOptions } from "./cli.js";
import { STILL } from "./serve.js";

const ports = vi.hoisted(() => new Map<string, () => Transport>());

vi.mock("@tcm-compass/node", () => ({ createTransport: (name: string) => ports.get(name)!() }));

/** Milliseconds in which a module can boot, or take the last bytes that it was sent. */
const BETWEEN_COMMANDS = 1000;

/** A line whose clock runs only while it is open. */
function withClock(line: Transport, clock: VirtualClock): Transport {
  let stopClock = () => {};
  return {
    ...line,
    async open(listener, baudRate) {
      await clock.advance(BETWEEN_COMMANDS);
      void clock.run(new Promise<void>((resolve) => (stopClock = resolve)));
      await line.open(listener, baudRate);
    },
    async close() {
      await line.close();
      await clock.advance(BETWEEN_COMMANDS);
      stopClock();
    },
  };
}

/**
 * A simulated module in virtual time. `port` names it to `runTcm`. Like a device server, its line
 * has a fixed rate, and `spoil` can give it a fault.
 */
export function virtualModule(
  options: AnySimulatorOptions = {},
  spoil = (line: Transport) => line,
) {
  const clock = new VirtualClock(Date.now());
  const simulator = new Simulator({ clock, ...options });
  const name = `module-${ports.size}`;
  ports.set(name, () => withClock(spoil(simulator.transport({ name, fixedRate: true })), clock));
  return { simulator, clock, port: ["--port", name] };
}

/** The same, still and noiseless. */
export function stillModule(options: AnySimulatorOptions = {}) {
  return virtualModule({ ...STILL, ...options });
}

async function run(args: string[], { cwd, input = "" }: Omit<RunOptions, "env">) {
  const output = { stdout: "", stderr: "" };
  const stdin = Readable.from([Buffer.from(input)]) as typeof process.stdin;
  const spies = [
    vi.spyOn(process, "stdin", "get").mockReturnValue(stdin),
    ...(["stdout", "stderr"] as const).map((name) =>
      vi.spyOn(process[name], "write").mockImplementation((text) => {
        output[name] += text;
        return true;
      }),
    ),
  ];
  const home = process.cwd();
  vi.stubEnv("TCM_PORT", undefined);
  try {
    process.chdir(cwd ?? home);
    await createProgram()
      .parseAsync(args, { from: "user" })
      .catch((error) => (process.exitCode = reportFailure(error, args.includes("--verbose"))));
    return { status: process.exitCode ?? 0, ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.chdir(home);
    process.exitCode = undefined;
    settleStream();
  }
}

let last: Promise<unknown> = Promise.resolve();

/** Runs `tcm` to its end. Runs take turns, since they share the process's output. */
export function runTcm(args: string[], options: Omit<RunOptions, "env"> = {}) {
  const result = last.then(() => run(args, options));
  last = result.catch(() => {});
  return result;
}
