import { SETTINGS, type Compass, type SettingName, type Settings } from "@tcm-compass/core";
import { beginStep, isModuleFault } from "../steps.js";
import type { DoctorOptions, ProbeAnswer, ProbeCheck, ProbeReport } from "../types.js";
import { acquisitionFlag, flagAsFound } from "./acquisition.js";
import { Bench, hex, type Experiment } from "./bench.js";
import { calibrationFrames } from "./calibration.js";
import { declinationInMils } from "./declination.js";
import { identity, littleEndian } from "./formats.js";
import { mounting } from "./mounting.js";
import { syncMode } from "./sync.js";

const EXPERIMENTS: readonly Experiment[] = [
  identity,
  acquisitionFlag,
  littleEndian,
  syncMode,
  mounting,
  declinationInMils,
  calibrationFrames,
];

/**
 * What every experiment starts from. It names each setting that one of them changes, so the driver
 * puts these values back after each, and the user's at the end.
 */
function baseline(found: Settings): Partial<Settings> {
  const lastSet = SETTINGS.magCoeffSet.max;
  return {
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
    userCalNumPoints: SETTINGS.userCalNumPoints.max,
    magCoeffSet: found.magCoeffSet === lastSet ? lastSet - 1 : lastSet,
  };
}

/**
 * Tries out what PNI's manuals dispute or leave open, and records every byte. It takes about
 * half a minute, in which the module should lie still. It saves nothing and restores all settings.
 */
export async function probe(compass: Compass, options: DoctorOptions = {}): Promise<ProbeReport> {
  const { info, stats, clock } = compass;
  const time = new Date(clock.now()).toISOString();
  const settings = await compass.settings();
  const checks: ProbeCheck[] = [];
  const warnings = new Set<string>();

  async function run(experiment: Experiment): Promise<void> {
    beginStep(options, `Probing: ${experiment.title}`);
    const check: ProbeCheck = { title: experiment.title, answers: [], traffic: [] };
    const baudRate = info.baudRate ?? settings.baudRate;

    async function attempt(): Promise<ProbeAnswer[]> {
      const answers: ProbeAnswer[] = [];
      try {
        await compass.raw((line) =>
          experiment.run(new Bench(line, baudRate, options, answers, warnings)),
        );
      } catch (error) {
        if (!isModuleFault(error)) throw error;
        check.failure = error.message;
      }
      return answers;
    }

    const stop = record(compass, check);
    try {
      // Many answers rest on silence, which one lost frame would fake.
      check.answers = agreed(await attempt(), await attempt());
    } finally {
      stop();
    }
    checks.push(check);
  }

  await run(flagAsFound);
  await compass.withSettings(baseline(settings), async () => {
    for (const experiment of EXPERIMENTS) await run(experiment);
  });

  const unrestored = changed(settings, await compass.settings());
  if (unrestored.length) {
    warnings.add(`Not restored: ${unrestored.join(", ")}. Power-cycle the module before a save.`);
  }
  if (compass.stats.crcErrors > stats.crcErrors || checks.some((check) => check.failure)) {
    warnings.add("Frames were damaged or lost, so answers may be wrong. Mend the link and rerun.");
  }
  return {
    format: "tcm-probe",
    version: 1,
    time,
    info,
    settings,
    checks,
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
function agreed(first: ProbeAnswer[], second: ProbeAnswer[]): ProbeAnswer[] {
  const asked = new Map([...first, ...second].map((entry) => [entry.id, entry]));
  return [...asked.values()].map((entry) => {
    const [a, b] = [first, second].map((run) => run.find(({ id }) => id === entry.id)?.answer);
    if (a === b) return entry;
    const remark = `Two runs differed: ${a ?? "no answer"}, then ${b ?? "no answer"}.`;
    return { ...entry, answer: null, remark };
  });
}

function changed(before: Settings, after: Settings): SettingName[] {
  const names = Object.keys(before) as SettingName[];
  return names.filter((name) => String(before[name]) !== String(after[name]));
}
