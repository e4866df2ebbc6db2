import { hasComponent, hasFrame, MODELS, ALL_SETTINGS } from "@tcm-compass/core";
import type { AnySettings, Compass, ModelName } from "@tcm-compass/core";
import { beginStep, isModuleFault } from "../steps.js";
import type { DoctorOptions, ProbeAnswer, ProbeCheck, ProbeReport } from "../types.js";
import { acquisitionFlag, flagAsFound } from "./acquisition.js";
import { Bench, hex, type Experiment, type Subject } from "./bench.js";
import { calibrationFrames } from "./calibration.js";
import { declinationInMils } from "./declination.js";
import { identity, littleEndian } from "./formats.js";
import { mounting } from "./mounting.js";
import { listAndStream } from "./output.js";
import { quaternion } from "./quaternion.js";
import { syncMode } from "./sync.js";

const EXPERIMENTS: readonly Experiment[] = [
  identity,
  acquisitionFlag,
  listAndStream,
  littleEndian,
  syncMode,
  mounting,
  declinationInMils,
  quaternion,
  calibrationFrames,
];

/**
 * What every experiment starts from. It names each setting that one of them changes, so the driver
 * puts these values back after each, and the user's at the end.
 */
function baseline(found: Partial<AnySettings>, model: ModelName): Partial<AnySettings> {
  const lastSet = ALL_SETTINGS.magCoeffSet.max;
  return {
    functionalMode: "compass",
    bigEndian: true,
    milOutput: false,
    trueNorth: false,
    declination: 0,
    mountingRef: "std-0",
    firTaps: 4,
    acquisitionMode: "poll",
    flushFilter: false,
    acquireDelay: 0,
    sampleDelay: 0,
    hprDuringCal: true,
    // A calibration that cannot reach its end, aimed at a set that is not in use.
    userCalAutoSampling: false,
    userCalNumPoints: MODELS[model].methods["full-range"]!.points,
    magCoeffSet: found.magCoeffSet === lastSet ? lastSet - 1 : lastSet,
  };
}

function onlyIn(found: object, wanted: Partial<AnySettings>): Partial<AnySettings> {
  return Object.fromEntries(Object.entries(wanted).filter(([name]) => name in found));
}

/** What an experiment needs that this module does not have. */
function lacking({ needs = {} }: Experiment, model: ModelName, found: object): string[] {
  const { settings = [], components = [], frames = [] } = needs;
  return [
    ...settings.filter((name) => !(name in found)),
    ...components.filter((name) => !hasComponent(model, name)),
    ...frames.filter((name) => !hasFrame(model, name)),
  ];
}

/**
 * Tries out what PNI's manuals dispute or leave open, and records every byte. It takes about
 * half a minute on a fast link, in which the module should lie still. It saves nothing, and
 * restores all settings.
 */
export async function probe(compass: Compass, options: DoctorOptions = {}): Promise<ProbeReport> {
  const { info, stats, clock } = compass;
  const time = new Date(clock.now()).toISOString();
  const settings = await compass.settings();
  const subject: Subject = {
    model: info.model,
    output: await compass.output(),
    baudRate: info.baudRate ?? settings.baudRate ?? ALL_SETTINGS.baudRate.default,
    roundTrip: compass.roundTrip,
  };
  const checks: ProbeCheck[] = [];
  const skipped: NonNullable<ProbeReport["skipped"]> = [];
  const warnings = new Set<string>();

  async function run(experiment: Experiment): Promise<void> {
    const { title } = experiment;
    const missing = lacking(experiment, info.model, settings).join(", ");
    if (missing) return void skipped.push({ title, reason: `This module has no ${missing}.` });
    beginStep(options, `Probing: ${title}`);
    const check: ProbeCheck = { title, answers: [], traffic: [] };

    async function attempt(): Promise<ProbeAnswer[]> {
      const answers: ProbeAnswer[] = [];
      try {
        await compass.raw((line) =>
          experiment.run(new Bench(line, subject, options, answers, warnings)),
        );
      } catch (error) {
        if (!isModuleFault(error)) throw error;
        check.failure = error.message;
      }
      return answers;
    }

    const stop = record(compass, check);
    try {
      // It runs twice, since a lost frame looks like a module that does not answer.
      const twice = async (): Promise<ProbeAnswer[]> =>
        agreedAnswers(await attempt(), await attempt());
      const own = experiment.settings && onlyIn(settings, experiment.settings);
      check.answers = await (own ? compass.withSettings(own, twice) : twice());
    } finally {
      stop();
    }
    checks.push(check);
  }

  await run(flagAsFound);
  await compass.withSettings(onlyIn(settings, baseline(settings, info.model)), async () => {
    for (const experiment of EXPERIMENTS) await run(experiment);
  });

  const unrestored = changed(settings, await compass.settings());
  if (unrestored.length) {
    warnings.add(
      `Not restored: ${unrestored.join(", ")}. Do not save. Switch the module off and on.`,
    );
  }
  if (compass.stats.crcErrors > stats.crcErrors || checks.some((check) => check.failure)) {
    warnings.add("Frames were damaged or lost, so answers may be wrong. Run the probe again.");
  }
  return {
    format: "tcm-probe",
    version: 1,
    time,
    info,
    settings,
    checks,
    skipped,
    unrestored,
    warnings: [...warnings],
  };
}

function record(compass: Compass, { traffic }: ProbeCheck): () => void {
  const start = compass.clock.now();
  return compass.on("traffic", ({ time, direction, bytes }) => {
    traffic.push({ ms: Math.round((time - start) * 10) / 10, direction, hex: hex(bytes) });
  });
}

/** The answers of two runs, left open where those differ. */
function agreedAnswers(first: ProbeAnswer[], second: ProbeAnswer[]): ProbeAnswer[] {
  const asked = new Map([...first, ...second].map((entry) => [entry.id, entry]));
  return [...asked.values()].map((entry) => {
    const [a, b] = [first, second].map((run) => run.find(({ id }) => id === entry.id)?.answer);
    if (a === b) return entry;
    const remark = `Two runs differed: ${a ?? "no answer"}, then ${b ?? "no answer"}.`;
    return { ...entry, answer: null, remark };
  });
}

function changed<S extends object>(before: S, after: S): (keyof S)[] {
  const names = Object.keys(before) as (keyof S)[];
  return names.filter((name) => String(before[name]) !== String(after[name]));
}
