import { hasFrame, MODELS, settingsOf, tcmError } from "../../packages/core/dist/index.js";
import type { ModelName } from "../../packages/core/dist/index.js";
import { Random } from "../random.js";
import { MODEL_NAMES, randomList, randomModule, randomSettings } from "./random-module.js";
import { Rig, type ConnectBoard } from "./rig.js";

/** No call may take longer than this, even behind others and through an outage. */
const SETTLE_MS = 600_000;
/** Nor may finding the module again, on a sound line. */
const RECOVERY_MS = 30_000;

export interface OperationsResult {
  succeeded: number;
  failed: number;
  violations: string[];
}

function operationsOn(rig: Rig): (() => Promise<unknown>)[] {
  const { compass, random, clock, expected } = rig;
  const { model } = compass.info;
  const allComponents = MODELS[model].components;
  const allSettings = settingsOf(model);
  const hasSync = hasFrame(model, "kSetSyncMode");
  const anySet = (): number => random.int(0, 2);
  const anySensor = (): "mag" | "accel" => random.pick(["mag", "accel"] as const);
  const hasSets = allSettings.includes("magCoeffSet");
  // Most users change neither, and only then is what was found put to the test.
  const changesOutput = random.chance(0.3);
  const usual = random.some(allComponents, 0.4);

  async function read(): Promise<void> {
    const components = random.chance(0.9) ? usual : random.some(allComponents, 0.4);
    const reading = await compass.read(components);
    rig.require(
      Object.keys(reading).join() === ["time", ...components].join(),
      () => "other components",
    );
    rig.checkReading(reading);
    const declination = rig.declination();
    const trueNorth = compass.north === "true";
    expected.check(trueNorth ? { trueNorth, declination } : { trueNorth }, "the reading's");
  }

  async function configure(): Promise<void> {
    const changes = randomSettings(random, rig.module, 0.15);
    if (!changesOutput) delete changes.acquisitionMode;
    await compass.configure(changes);
    expected.configured(changes);
  }

  async function configureOutput(): Promise<void> {
    const output = {
      ...(random.chance(0.7) && { components: randomList(random, allComponents) }),
      ...(random.chance(0.5) && { streaming: random.chance(0.5) }),
    };
    await compass.configureOutput(output);
    expected.outputConfigured(output);
  }

  async function save(): Promise<void> {
    rig.savesAsked++;
    await compass.save();
    expected.checkSaved();
  }

  async function stream(): Promise<void> {
    const mode = random.pick((["poll", "continuous", "sync"] as const).slice(0, hasSync ? 3 : 2));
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
    const run = compass.calibrate({
      magCoeffSet: hasSets ? anySet() : undefined,
      manual: random.chance(0.5),
    });
    clock.setTimeout(run.abort, random.int(0, 3000));
    return run.result;
  }

  const weighted: [number, () => Promise<unknown>][] = [
    [50, read],
    [15, async () => expected.check(await compass.settings(random.some(allSettings, 0.15)), "the")],
    [15, configure],
    [hasSync ? 4 : 0, async () => rig.checkReading(await compass.syncRead())],
    [4, stream],
    [4, save],
    [3, () => compass.sleep().then(() => compass.wake())],
    [2, () => compass.resetCoefficients(anySensor(), hasSets ? anySet() : undefined)],
    [1, calibrate],
  ];
  const onHostsOnly: typeof weighted = [
    [2, async () => expected.checkOutput(await compass.output())],
    [changesOutput ? 2 : 0, configureOutput],
    [
      +hasFrame(model, "kCopyCoeffSet"),
      () => compass.copyCoefficients(anySensor(), anySet(), anySet()),
    ],
    [+hasFrame(model, "kSetResetRef"), () => compass.resetReference()],
  ];
  if (!rig.board) weighted.push(...onHostsOnly);
  return weighted.flatMap(([weight, operation]) => Array(weight).fill(operation));
}

/** Even seeds are a TCM XB, and odd ones go through all the models. */
function modelOf(seed: number): ModelName {
  return seed % 2 ? MODEL_NAMES[(seed >> 1) % MODEL_NAMES.length]! : "tcm-xb";
}

/** Makes `count` random calls on one module, up to five at once, under random faults. */
export async function soakOperations(
  seed: number,
  count: number,
  board?: ConnectBoard,
): Promise<OperationsResult> {
  const random = new Random(seed);
  const rig = new Rig(seed, random, randomModule(random, modelOf(seed), true), board);
  const { clock } = rig;
  const result = { succeeded: 0, failed: 0, violations: rig.violations };
  if (!(await rig.connect())) return result;
  const operations = operationsOn(rig);
  // Without a restart, nothing excuses the loss of an owner's unsaved state.
  const disruptions = random.pick([0, 0.04, 0.04]);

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
    if (random.chance(disruptions)) clock.setTimeout(() => rig.disrupt(), random.int(0, 200));
    if (random.chance(0.05)) clock.setTimeout(() => rig.stall(), random.int(0, 1000));
    if (random.chance(0.2)) await clock.advance(random.int(0, 2000));
    await clock
      .run(Promise.all(Array.from({ length: batch }, perform)), rig.patience(SETTLE_MS))
      .catch(() => {
        rig.require(false, () => "a call did not settle");
        left = 0;
      });
  }

  rig.setNoise(0);
  await clock.advance(rig.patience(RECOVERY_MS));
  await clock.run(rig.compass.read()).then(
    (reading) => rig.checkReading(reading),
    (error) => rig.require(false, () => `no reading once the faults were over: ${error}`),
  );
  await rig.finish();
  return result;
}
