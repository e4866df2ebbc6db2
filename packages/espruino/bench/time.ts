/** Times in milliseconds, by the board's own clock. */
import type { AnySimulatorOptions } from "@tcm-compass/simulator";
import type { Rig } from "./rig.js";

const LIMIT_MS = 30_000;
const REPEATS = 50;

export async function loadTime(rig: Rig): Promise<number> {
  await rig.reset({});
  return rig.run(`var t = Date.now(); require("tcm"); finish(Date.now() - t);`, LIMIT_MS);
}

export async function firstHeading(
  rig: Rig,
  connect: string,
  streamed: boolean,
  module: AnySimulatorOptions,
): Promise<number> {
  await rig.reset(module);
  const start = streamed ? "readings(done)" : "read().then(done)";
  return rig.run(
    `require("tcm"); var t = Date.now(), done = () => finish(Date.now() - t); ${connect}.${start};`,
    LIMIT_MS,
  );
}

/** From the call to its result, with the line's time. A pause lets the module have a sample ready. */
export async function polledRead(rig: Rig, connect: string): Promise<number> {
  await rig.reset({});
  return rig.run(
    `var c = ${connect}, count = 0, total = 0, t;
    function next() { t = Date.now(); c.read().then(done); }
    function done() {
      if (count++) total += Date.now() - t;
      count > ${REPEATS} ? finish(total / ${REPEATS}) : setTimeout(next, 40);
    }
    next();`,
    LIMIT_MS,
  );
}

/** From a frame's first chunk to the listener's call, as it comes over the line. */
export async function streamedFrame(rig: Rig, connect: string, uart: string): Promise<number> {
  await rig.reset({});
  return rig.run(
    `var count = 0, total = 0, t;
    function began() { t = Date.now(); ${uart}.removeListener("data", began); }
    ${connect}.readings(() => {
      if (t) { total += Date.now() - t; count++; }
      count < ${REPEATS} ? ${uart}.prependListener("data", began) : finish(total / count);
    });`,
    LIMIT_MS,
  );
}
