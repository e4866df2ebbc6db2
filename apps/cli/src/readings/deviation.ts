import { readFile, stat } from "node:fs/promises";
import { isTcmError, settingsIfAny, tcmError, type Compass } from "@tcm-compass/core";
import { checkDeviation, readDeviation } from "@tcm-compass/formats";
import type { Deviation, FamilyReading } from "@tcm-compass/formats";
import type { ReadingOptions } from "../options/reading-options.js";
import { usageError } from "../process/failure.js";
import { fileError } from "../process/files.js";
import { note, warn } from "../terminal/output.js";
import { describeNorth } from "../views/readings.js";
import type { ReadingSource } from "./source.js";
import { unitsPerDegree } from "./units.js";

type Readings = AsyncIterable<FamilyReading>;

/**
 * What `--deviation` does to a stream: it corrects `heading`, and keeps the old one as
 * `moduleHeading`. Without that flag it changes nothing.
 */
export type Corrector = (source: ReadingSource, readings: Readings) => Readings;

const LARGEST_FILE = 1 << 20;

/** What a correction is tied to: the unit, its mounting and its coefficient set. */
export async function swungModule(compass: Compass): Promise<NonNullable<Deviation["module"]>> {
  const { type, serialNumber } = compass.info;
  return { type, serialNumber, ...(await settingsIfAny(compass, ["mountingRef", "magCoeffSet"])) };
}

async function load(path: string): Promise<Deviation> {
  try {
    const stats = await stat(path);
    if (stats.isFile() && stats.size <= LARGEST_FILE) return readDeviation(await readFile(path));
    throw tcmError("BAD_FILE", "It is no correction. Make one with `tcm swing --out`.");
  } catch (error) {
    throw fileError("read", path, error);
  }
}

function isLive(source: ReadingSource): source is Compass {
  return "settings" in source;
}

/** Passes on only readings from the module that was swung, and throws once it is another. */
async function* whileSameModule(
  compass: Compass,
  readings: Readings,
  check: () => Promise<void>,
): Readings {
  await check();
  let inDoubt = false;
  // A restart brings back the saved mounting and coefficient set, and a replug may bring another unit.
  compass.on("gap", ({ reason }) => (inDoubt ||= reason === "link"));
  for await (const reading of readings) {
    // The check takes time, in which a restart may change the north again.
    const north = describeNorth(compass);
    if (inDoubt) {
      inDoubt = false;
      await check().catch((error: unknown) => {
        if (isTcmError(error, "BAD_FILE")) throw error;
        // The link failed again, which the stream reports.
        inDoubt = true;
      });
    }
    if (!inDoubt && north === describeNorth(compass)) yield reading;
  }
}

/** Throws for a bad file, so call it before anything is opened. */
export async function corrector(options: ReadingOptions & { mils?: boolean }): Promise<Corrector> {
  const { deviation: path, components = ["heading"], mils } = options;
  if (path === undefined) return (_, readings) => readings;
  if (!components.includes("heading") && !components.includes("all")) {
    throw usageError("--deviation corrects the heading, which --components leaves out.");
  }
  const deviation = await load(path);
  const { correctHeading } = await import("@tcm-compass/magnetics");
  const unit = unitsPerDegree(mils);

  async function check(compass: Compass): Promise<void> {
    const module = await swungModule(compass);
    try {
      checkDeviation(deviation, module);
    } catch (error) {
      throw fileError("read", path!, error);
    }
  }

  return async function* (source, all) {
    const checkable = isLive(source) && deviation.module;
    if (!checkable) warn(`${path}: Nothing shows that it was made for this module.`);
    let announced = false;
    for await (const reading of checkable
      ? whileSameModule(source, all, () => check(source))
      : all) {
      const { heading, quaternion } = reading;
      if (!announced)
        note(`Headings are corrected by ${path}${quaternion ? ", but not the quaternion" : ""}.`);
      announced = true;
      const declination = source.north === "true" ? source.appliedDeclination : 0;
      const degrees = correctHeading(heading! / unit, deviation.coefficients, declination);
      // Rounded to Float32 like the module's own numbers, a heading can reach a full turn: wrap it.
      const corrected = Math.fround(degrees * unit) % (360 * unit);
      yield { ...reading, heading: corrected, moduleHeading: heading };
    }
  };
}
