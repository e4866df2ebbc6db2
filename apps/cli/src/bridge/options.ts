import type { AnyNmeaSentence, NmeaOptions, RosOptions } from "@tcm-compass/formats";
import type { Rotation } from "../log/log-file.js";
import { flagOf } from "../options/command.js";
import type { ReadingOptions, WatchOptions } from "../options/reading-options.js";
import { usageError } from "../process/failure.js";
import { parseDeclination } from "../settings/declination.js";
import type { TargetOptions } from "./targets.js";

export type FormatName = "nmea" | "signalk" | "jsonl" | "ros";

export interface BridgeOptions
  extends
    NmeaOptions<AnyNmeaSentence>,
    RosOptions,
    TargetOptions,
    ReadingOptions,
    WatchOptions,
    Rotation {
  format: FormatName;
  log?: string;
}

/** As the command line gives them. */
export interface GivenOptions extends Omit<BridgeOptions, "format" | "declination"> {
  format?: FormatName;
  declination?: string;
}

function refuseIdleOptions(given: GivenOptions, format: FormatName): void {
  const logs = given.log !== undefined;
  const uses: [names: (keyof GivenOptions)[], used: boolean, by: string][] = [
    [["sentences", "talker"], format === "nmea", "--format nmea"],
    [["rosVersion", "frameId", "imuTopic", "magTopic"], format === "ros", "--format ros"],
    [["headingStddev", "tiltStddev", "gyroStddev"], format === "ros", "--format ros"],
    [["components"], format === "jsonl" || logs, "--format jsonl or --log"],
    [["rotateSize", "rotateEvery"], logs, "--log"],
  ];
  for (const [names, used, by] of uses) {
    const idle = names.find((name) => !used && given[name] !== undefined);
    if (idle) throw usageError(`${flagOf(idle)} is for ${by}.`);
  }
}

export function settleOptions(given: GivenOptions): BridgeOptions {
  const { format = "nmea", declination } = given;
  refuseIdleOptions(given, format);
  return {
    ...given,
    format,
    declination:
      declination === undefined ? undefined : parseDeclination(declination, "--declination"),
  };
}
