import { MODELS, settingSpec } from "../../packages/core/dist/index.js";
import type { AnySettingName, AnySettings, ModelName } from "../../packages/core/dist/index.js";
import type { Output, Quirks, AnySimulatorOptions } from "../../packages/simulator/dist/index.js";
import { QUIRKS, type SwitchSpec } from "../../packages/simulator/dist/switches/index.js";
import type { Random } from "../random.js";

export const MODEL_NAMES = Object.keys(MODELS) as ModelName[];

/** Settings that firmware could lack and still be read. */
// prettier-ignore
const DISPENSABLE: readonly AnySettingName[] = [
  "declination", "trueNorth", "mountingRef", "userCalNumPoints", "userCalAutoSampling", "baudRate",
  "milOutput", "hprDuringCal", "magCoeffSet", "accelCoeffSet", "firTaps",
];
const EXTRA_COMPONENTS = { 200: 1, 201: 4 } as const;

export interface RandomModule extends AnySimulatorOptions {
  model: ModelName;
  quirks: Partial<Quirks>;
}

/** Any reading of each point that is in dispute for this model. */
function randomQuirks(random: Random, model: ModelName): Partial<Quirks> {
  const quirks: Record<string, unknown> = { sampleRate: random.int(25, 32) };
  for (const [name, spec] of Object.entries<SwitchSpec>(QUIRKS)) {
    if (spec.choices) quirks[name] = random.pick(spec.choices);
    else if (typeof spec.default === "boolean") quirks[name] = random.chance(0.4);
  }
  const { pollFlag, filterAxes, types, ambiguous, maxPoints, defersStreamChanges } = MODELS[model];
  if (!defersStreamChanges) quirks.defersStreamChanges = false;
  // Such a module could never be spoken to.
  if (quirks.defersStreamChanges) quirks.deafWhileStreaming = false;
  if (random.chance(0.15)) quirks.deafAfterFrame = random.int(1, 8);
  if (random.chance(0.15)) quirks.deafAfterUnknown = random.int(1, 15);
  if (pollFlag !== undefined) delete quirks.pollFlag;
  if (filterAxes.length === 1) delete quirks.filters;
  if (maxPoints !== 18) delete quirks.mostPoints;
  // There a serial number would make it another model.
  if (ambiguous || !types.length) delete quirks.answersSerialNumber;
  if (model === "trax2" && random.chance(0.4)) quirks.type = "TRAX";
  return quirks;
}

/** Those of the module's settings that leave the host's attitude and the line's rate as they are. */
export function randomSettings(
  random: Random,
  { model, quirks, silentSettings }: RandomModule,
  share: number,
): Partial<AnySettings> {
  const { min, max } = settingSpec(model, "userCalNumPoints")!;
  const all: Partial<AnySettings> = {
    declination: random.int(-1800, 1800) / 10,
    trueNorth: random.chance(0.5),
    bigEndian: random.chance(0.5),
    milOutput: random.chance(0.5),
    userCalNumPoints: random.int(min!, quirks.mostPoints === 12 ? 12 : max!),
    userCalAutoSampling: random.chance(0.5),
    userCalStableCheck: random.chance(0.5),
    hprDuringCal: random.chance(0.5),
    magCoeffSet: random.int(0, 7),
    accelCoeffSet: random.int(0, 2),
    firTaps: random.pick([0, 4, 8, 16, 32] as const),
    acquisitionMode: random.pick(["poll", "continuous"] as const),
    sampleDelay: random.int(0, 8) / 16,
    functionalMode: random.pick(["compass", "ahrs"] as const),
    distortionMode: random.chance(0.5),
    magTruthMethod: random.pick(["standard", "tight", "auto-merge"] as const),
    mergeRate: random.int(1, 200) / 10,
    magMergeRate: random.int(1, 200) / 10,
  };
  const names = (Object.keys(all) as AnySettingName[]).filter(
    (name) => settingSpec(model, name) && !silentSettings?.includes(name),
  );
  return Object.fromEntries(random.some(names, share).map((name) => [name, all[name]]));
}

/** Some of the components, in any order. */
export function randomList<T>(random: Random, components: readonly T[]): T[] {
  const left = random.some(components, 0.25);
  const draw = (): T => left.splice(random.int(0, left.length - 1), 1)[0]!;
  return Array.from({ length: left.length }, draw);
}

function randomOutput(random: Random, model: ModelName): Output | undefined {
  if (random.chance(0.4)) return undefined;
  // With two unknown IDs of different sizes, one reading can stand for two lists.
  const extra = random.chance(0.3) ? [Number(random.pick(Object.keys(EXTRA_COMPONENTS)))] : [];
  const components = randomList(random, [...MODELS[model].components, ...extra]);
  return { components, streaming: random.chance(0.5) };
}

/** What makes a module slow to reach or poor to read, which a test of rates leaves out. */
function randomHandicaps(random: Random): AnySimulatorOptions {
  const silentSettings = random.chance(0.15) ? random.some(DISPENSABLE, 0.15) : [];
  if (silentSettings.includes("declination")) silentSettings.push("trueNorth");
  return {
    silentSettings,
    garbledTaps: random.chance(0.1) && !silentSettings.includes("firTaps"),
    faults: {
      roundTrip: random.chance(0.15) ? random.int(50, 2000) : 0,
      deafAfterOpen: random.chance(0.1) ? random.int(100, 3000) : 0,
    },
  };
}

/** A noiseless module in a random state, under a random reading of the protocol. */
export function randomModule(random: Random, model: ModelName, handicapped: boolean): RandomModule {
  const module = {
    model,
    quirks: randomQuirks(random, model),
    ...(handicapped && randomHandicaps(random)),
  };
  const starts = ["idle", "streaming", "asleep", "calibrating"] as const;
  const hasSync = MODELS[model].extraFrames.includes("kSetSyncMode");
  return {
    ...module,
    noise: 0,
    operator: "none",
    pose: { heading: random.int(5, 355), pitch: random.int(-60, 60), roll: random.int(-170, 170) },
    start: random.pick(hasSync ? [...starts, "sync" as const] : starts),
    saved: randomSettings(random, module, 0.5),
    unsaved: randomSettings(random, module, 0.3),
    extraComponents: EXTRA_COMPONENTS,
    savedOutput: module.quirks.savesStreaming ? randomOutput(random, model) : undefined,
    unsavedOutput: randomOutput(random, model),
  };
}
