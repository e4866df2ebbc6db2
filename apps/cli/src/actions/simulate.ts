import { setTimeout as delay } from "node:timers/promises";
import { MODELS } from "@tcm-compass/core";
import {
  Simulator,
  type AnyMemory,
  type Output,
  type AnySimulatorOptions,
} from "@tcm-compass/simulator";
import { readStateFile, servePty, serveTcp, writeStateFile } from "@tcm-compass/simulator/node";
import type { SimulatorServer } from "@tcm-compass/simulator/node";
import { ANY_SCENE, FAULTS, QUIRKS } from "@tcm-compass/simulator/switches";
import { parsePlaceOption } from "../options/place.js";
import type { PortOptions } from "../options/port-options.js";
import { stopped, untilStopped } from "../process/stop.js";
import { parseAssignments } from "../settings/input.js";
import { listenForEnter } from "../terminal/enter-key.js";
import { note, print, warn } from "../terminal/output.js";
import { writeExampleDrive } from "./example-drive.js";

/** Beside these it has a value for each switch that was given. */
interface SimulateOptions
  extends PortOptions, Pick<AnySimulatorOptions, "seed" | "pose" | "start" | "silentSettings"> {
  components?: Pick<Output, "components"> & { extra: AnySimulatorOptions["extraComponents"] };
  place?: string;
  savedOutput?: boolean;
  listen?: number;
  link?: string;
  state?: string;
  set?: string[];
  unplugEvery?: number;
  cycleOnEnter?: boolean;
  drive?: string;
}

const UNPLUGGED_MS = 1000;

export function simulate(options: SimulateOptions): Promise<void> | void {
  if (options.drive !== undefined) return writeExampleDrive(options.drive, options.seed);
  const { listen, link, unplugEvery, cycleOnEnter } = options;
  const simulator = createSimulator(options);
  const cyclePower = (): void => {
    simulator.powerCycle();
    note(`Power cycled. The module is at ${simulator.status.baudRate} baud.`);
  };
  return untilStopped(async (signal) => {
    const server = await (listen === undefined
      ? servePty(simulator, { link })
      : serveTcp(simulator, { port: listen }));
    process.on("SIGUSR2", cyclePower);
    // Only when asked: a shell stops a background job that reads the terminal.
    const stopListening = cycleOnEnter ? listenForEnter(cyclePower) : undefined;
    try {
      print(server.address);
      const { label } = MODELS[simulator.model];
      note(`A simulated ${label} is at ${simulator.status.baudRate} baud. Ctrl-C ends it. Try:`);
      note(`  tcm read --port ${server.address}`);
      await (unplugEvery ? keepUnplugging(server, unplugEvery, signal) : stopped());
    } finally {
      stopListening?.();
      process.off("SIGUSR2", cyclePower);
      await server.close();
    }
  });
}

function createSimulator(options: SimulateOptions): Simulator {
  const { pose, place, state, baud, set = [], start, silentSettings } = options;
  const { components, extra } = options.components ?? {};
  const output = { components, streaming: start === "streaming" || undefined };
  const given = (table: object): object =>
    Object.fromEntries(Object.entries(options).filter(([name]) => name in table));
  const memory = state === undefined ? undefined : readStateFile(state);
  const simulator = new Simulator({
    motion: pose ? "still" : "boat",
    ...given(ANY_SCENE),
    quirks: given(QUIRKS),
    faults: given(FAULTS),
    pose,
    place: place === undefined ? undefined : parsePlaceOption(place),
    memory,
    silentSettings,
    extraComponents: extra,
    [options.savedOutput ? "savedOutput" : "unsavedOutput"]: output,
    saved: { ...parseAssignments(set), ...(baud && { baudRate: baud }) },
    onSave: state === undefined ? undefined : (saved) => store(state, saved),
  });
  // Writing a new file now shows a bad path before anyone has calibrated.
  if (state !== undefined && !memory) writeStateFile(state, simulator.memory);
  return simulator;
}

function store(path: string, memory: AnyMemory): void {
  try {
    writeStateFile(path, memory);
  } catch (error) {
    warn((error as Error).message);
    throw error;
  }
}

async function keepUnplugging(
  server: SimulatorServer,
  every: number,
  signal: AbortSignal,
): Promise<void> {
  const wait = (ms: number): Promise<boolean> => delay(ms, true, { signal }).catch(() => false);
  while (await wait(every)) {
    await server.unplug();
    note("Unplugged.");
    if (!(await wait(UNPLUGGED_MS))) return;
    await server.plug();
    note("Plugged in.");
  }
}
