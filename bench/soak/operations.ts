import { COMPONENTS, SETTINGS, tcmError } from "../../packages/core/dist/index.js";
import type { Component, SettingName, Settings } from "../../packages/core/dist/index.js";
import { Random } from "../random.js";
import { randomSettings, Rig } from "./rig.js";

const ALL_COMPONENTS = Object.keys(COMPONENTS) as Component[];
const ALL_SETTINGS = Object.keys(SETTINGS) as SettingName[];

/** No call may take longer than this, even behind others and through an outage. */
const SETTLE_MS = 600_000;

export interface OperationsResult {
  succeeded: number;
  failed: number;
  violations: string[];
}

/** What each setting may read as: what was last configured, or else what an earlier owner left. */
class Expected {
  readonly #allowed = new Map<string, unknown[]>();
  readonly #configured: Partial<Settings> = {};

  constructor(private readonly rig: Rig) {
    const { settings, memory } = rig.simulator;
    for (const name of ALL_SETTINGS)
      this.#allowed.set(name, [settings[name], memory.settings[name]]);
    // Some modules are simulated to leave the filter out of a save.
    this.#allowed.get("firTaps")!.push(32);
  }

  configured(changes: Partial<Settings>): void {
    Object.assign(this.#configured, changes);
    for (const [name, value] of Object.entries(changes)) this.#allowed.set(name, [value]);
  }

  check(values: Partial<Settings>, what: string): void {
    for (const [name, value] of Object.entries(values)) {
      if (name === "acquisitionMode" && this.rig.quirks.pollFlag === "ignored") continue;
      const allowed = this.#allowed.get(name)!;
      const near = (other: unknown): boolean =>
        other === value || Math.abs((other as number) - (value as number)) < 1e-3;
      this.rig.require(allowed.some(near), () => `${what} ${name} is ${value}, not ${allowed}`);
    }
  }

  checkNorth(): void {
    const { north, appliedDeclination } = this.rig.compass;
    const trueNorth = north === "true";
    this.check(
      trueNorth ? { trueNorth, declination: appliedDeclination } : { trueNorth },
      "the reading's",
    );
  }

  checkSaved(): void {
    const saved: Partial<Settings> = { ...this.rig.simulator.memory.settings };
    delete saved.firTaps;
    this.check(saved, "the saved");
  }
}

function operationsOn(rig: Rig, expected: Expected): (() => Promise<unknown>)[] {
  const { compass, random, clock } = rig;
  const usual = random.some(ALL_COMPONENTS, 0.4);

  async function read(): Promise<void> {
    const components = random.chance(0.9) ? usual : random.some(ALL_COMPONENTS, 0.4);
    const reading = await compass.read(components);
    rig.require(
      Object.keys(reading).join() === ["time", ...components].join(),
      () => "other components",
    );
    rig.checkReading(reading);
    expected.checkNorth();
  }

  async function configure(): Promise<void> {
    const changes = randomSettings(random, 0.15);
    await compass.configure(changes);
    expected.configured(changes);
  }

  async function save(): Promise<void> {
    rig.savesAsked++;
    await compass.save();
    expected.checkSaved();
  }

  async function stream(): Promise<void> {
    const mode = random.pick(["poll", "continuous", "sync"] as const);
    let left = random.int(1, 5);
    // With `reconnect` on, a stream waits out any outage.
    const impatience = new AbortController();
    const timer = clock.setTimeout(() => impatience.abort(), 60_000);
    const options = { mode, rate: random.int(2, 30), signal: impatience.signal };
    try {
      for await (const reading of compass.readings(options)) {
        rig.checkReading(reading);
        if (!--left) return;
      }
      throw tcmError("TIMEOUT", "No reading for a minute");
    } finally {
      clock.clearTimeout(timer);
    }
  }

  function calibrate(): Promise<unknown> {
    const run = compass.calibrate({ magCoeffSet: random.int(0, 7), manual: random.chance(0.5) });
    clock.setTimeout(run.abort, random.int(0, 3000));
    return run.result;
  }

  const weighted: [number, () => Promise<unknown>][] = [
    [50, read],
    [
      15,
      async () => expected.check(await compass.settings(random.some(ALL_SETTINGS, 0.15)), "the"),
    ],
    [15, configure],
    [4, async () => rig.checkReading(await compass.syncRead())],
    [4, stream],
    [4, save],
    [3, () => compass.sleep().then(() => compass.wake())],
    [2, () => compass.resetCoefficients(random.pick(["mag", "accel"] as const), random.int(0, 2))],
    [1, calibrate],
  ];
  return weighted.flatMap(([weight, operation]) => Array(weight).fill(operation));
}

/** Makes `count` random calls on one module, up to five at once, under random faults. */
export async function soakOperations(seed: number, count: number): Promise<OperationsResult> {
  const random = new Random(seed);
  const rig = new Rig(seed, random);
  const { clock } = rig;
  const result = { succeeded: 0, failed: 0, violations: rig.violations };
  const expected = new Expected(rig);
  await clock.run(rig.connect());
  const operations = operationsOn(rig, expected);

  const perform = (): Promise<unknown> =>
    random
      .pick(operations)()
      .then(
        () => result.succeeded++,
        (error) => (result.failed++, rig.checkFailure(error)),
      );

  rig.setNoise(random.pick([0.001, 0.01, 0.03]));
  for (let left = count; left > 0;) {
    const batch = Math.min(left, random.int(1, 5));
    left -= batch;
    if (random.chance(0.04)) clock.setTimeout(() => rig.disrupt(), random.int(0, 200));
    if (random.chance(0.2)) await clock.advance(random.int(0, 2000));
    await clock.run(Promise.all(Array.from({ length: batch }, perform)), SETTLE_MS).catch(() => {
      rig.require(false, () => "a call did not settle");
      left = 0;
    });
  }

  rig.setNoise(0);
  await clock.advance(30_000);
  await clock.run(rig.compass.read()).then(
    (reading) => rig.checkReading(reading),
    (error) => rig.require(false, () => `no reading once the faults were over: ${error}`),
  );
  await rig.finish();
  expected.check(rig.simulator.settings, "after closing,");
  return result;
}
