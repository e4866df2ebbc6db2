import type { CalibrationMethod } from "./calibration-methods.js";
import type { AnyComponent } from "./components.js";
import type { AnyFrameName } from "./frames.js";
import type { AnySettingName, AnySettings, AnySettingSpec } from "./settings.js";

/** One calibration, as one model does it. */
export interface MethodSpec {
  /** The payload of kStartCal, which has none if this is absent. */
  readonly id?: number;
  readonly minPoints: number;
  /** The recommended count. */
  readonly points: number;
}

/** How a Prime, TCM3 or TCM5 scores one. Coverages are percentages. */
export interface CoverageScore {
  magStdDev: number;
  xCoverage: number;
  yCoverage: number;
  zCoverage: number;
  /** In µT, from a TCM3 or TCM5. */
  fieldStrength?: number;
  /** These four come from a Prime. */
  accelXCoverage?: number;
  accelYCoverage?: number;
  accelZCoverage?: number;
  accelStdDev?: number;
}

/** What a row of `MODELS` holds. */
export interface ModelSpec {
  readonly label: string;
  /** What it answers to kGetModInfo. Empty where no source says. */
  readonly types: readonly string[];
  /** Another model may give the same type, so the module must be asked what it has. */
  readonly ambiguous?: boolean;
  /** What the row rests on. */
  readonly evidence: string;
  /** Its frames beyond 1 to 31, which every model has. */
  readonly extraFrames: readonly AnyFrameName[];
  readonly components: readonly AnyComponent[];
  /** Its settings, each with whatever differs from the row in `ALL_SETTINGS`. */
  readonly settings: {
    readonly [N in AnySettingName]?: Partial<
      Pick<AnySettingSpec, "min" | "max" | "choices" | "firstIndex" | "default">
    >;
  };
  /** A filter is written to all of these, and read from the first. */
  readonly filterAxes: readonly number[];
  /** The mode flag that means polled, where the sources agree. */
  readonly pollFlag?: number;
  /** Whether a save is known to store the component list and a running stream. */
  readonly savesOutput?: boolean;
  /** Whether a stream is said to start and stop only at the next power-up or waking. */
  readonly defersStreamChanges?: boolean;
  /** Microteslas on one axis beyond which it reports `distortion`, where known. */
  readonly fieldRange?: number;
  /** Every model has "full-range": on a Prime, TCM3 or TCM5 it is the one magnetic calibration. */
  readonly methods: { readonly [M in CalibrationMethod]?: MethodSpec };
  readonly maxPoints: number;
  /** What a calibration borrows, besides its points and sampling. */
  readonly calibrationSettings: Readonly<Partial<AnySettings>>;
  /** The poses of a full-range calibration: level and both ways tilted, or pitched up and down. */
  readonly poses: "three-circles" | "two-circles";
  /** The least tilt range that a full-range calibration should score, in degrees. */
  readonly tiltRange?: number;
  /** What the six numbers of kCalScore mean. Absent if that is not certain. */
  readonly scoreLayout?: "xb" | "prime" | "tcm5";
  /** Where known: the least coverages, and the greatest deviations, of a good calibration. */
  readonly scoreLimits?: Readonly<Partial<CoverageScore>>;
}
