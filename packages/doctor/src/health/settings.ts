import { ALL_SETTINGS, filterApplies, filterDelay } from "@tcm-compass/core";
import { filterGain, isSoundFilter } from "@tcm-compass/core";
import type { AnySettingName, AnySettings, Compass, ModuleOutput } from "@tcm-compass/core";
import type { Finding } from "../types.js";
import { finding, type Concern } from "./finding.js";

/** North, the filter and the output always get a finding, and other settings when they look wrong. */
export function judgeSettings(
  info: Compass["info"],
  settings: Partial<AnySettings>,
  output?: ModuleOutput,
): Finding[] {
  const { firTaps } = settings;
  return [
    north(settings),
    ...(firTaps === undefined ? [] : [filter(firTaps, filterApplies(settings))]),
    ...(output ? [finding("output", "Output as found", describeOutput(output))] : []),
    ...unusualSettings(info, settings).filter(({ level }) => level !== "ok"),
  ];
}

export function describeOutput({ components, streaming }: ModuleOutput): string {
  return `${components.join(", ")}; ${streaming ? "streaming" : "not streaming"}`;
}

function north({ trueNorth = false, declination = 0 }: Partial<AnySettings>): Finding {
  return finding(
    "trueNorth",
    "North",
    trueNorth ? `true, with a declination of ${declination}°` : "magnetic",
    !(Math.abs(declination) <= ALL_SETTINGS.declination.max) && [
      trueNorth ? "problem" : "warning",
      `A declination of ${declination} is impossible. Set the one for your place.`,
    ],
    trueNorth &&
      declination === 0 && [
        "warning",
        "With no declination, headings are magnetic but pass for true. Set the declination " +
          "for your place, or turn trueNorth off.",
      ],
    !trueNorth &&
      declination !== 0 && [
        "note",
        `The declination of ${declination}° has no effect while trueNorth is off.`,
      ],
  );
}

function filter(firTaps: AnySettings["firTaps"], applies: boolean): Finding {
  const custom = typeof firTaps !== "number";
  const lag = applies
    ? `readings lag by ${filterDelay(firTaps).toFixed(2)} s`
    : "not used in AHRS mode";
  const sound = isSoundFilter(firTaps);
  const taps = custom ? `${firTaps.length} custom taps` : `${firTaps} taps`;
  return finding(
    "firTaps",
    "Filter",
    firTaps === 0 ? "off" : sound ? `${taps}, ${lag}` : taps,
    !sound && [
      applies ? "problem" : "warning",
      `The taps sum to ${filterGain(firTaps).toPrecision(3)}, not 1, which scales every vector. They may have ` +
        "been written in the wrong byte order. Set firTaps to 4, 8, 16 or 32. The sensors " +
        "were checked with PNI's filter in their place.",
    ],
    custom && ["note", "These are not PNI's recommended taps. Setting a count brings those back."],
  );
}

function unusualSettings(info: Compass["info"], settings: Partial<AnySettings>): Finding[] {
  const judge = (name: AnySettingName, ...concerns: Concern[]): Finding =>
    finding(name, ALL_SETTINGS[name].label, `${name} is ${settings[name]}`, ...concerns);
  const { milOutput = false, trueNorth = false, acquireDelay = 0, sampleDelay = 0 } = settings;
  const { bigEndian, baudRate = info.baudRate, mergeRate, magMergeRate = mergeRate } = settings;
  const continuous = settings.acquisitionMode === "continuous";
  return [
    judge(
      "milOutput",
      milOutput &&
        trueNorth && [
          "warning",
          "PNI does not say whether a module in mil mode takes its declination as degrees or " +
            "mils, so true headings may be off by most of it. Turn milOutput off: the driver " +
            "can give mils by itself.",
        ],
      milOutput && ["note", "This driver converts to degrees. Other software may not."],
    ),
    judge(
      "bigEndian",
      !bigEndian && ["note", "This driver follows the byte order. Other software may not."],
    ),
    judge(
      "baudRate",
      baudRate !== (info.baudRate ?? baudRate) && [
        "warning",
        `The line runs at ${info.baudRate} baud. If the setting is saved, the module will use ` +
          `${baudRate} after its next power cycle.`,
      ],
    ),
    judge(
      "acquisitionMode",
      continuous && ["note", "This driver copes. Software that only polls may get no answer."],
    ),
    judge(
      "acquireDelay",
      acquireDelay > 0 && [
        "note",
        "It saves power, but makes the filter's lag longer than stated. The sample rate was " +
          "measured without it.",
      ],
    ),
    judge(
      "sampleDelay",
      continuous &&
        sampleDelay > 0 && ["note", "A stream at the module's own pace pauses this many seconds."],
    ),
    judge(
      "magMergeRate",
      magMergeRate !== (mergeRate ?? magMergeRate) && [
        "note",
        `PNI advises keeping it equal to mergeRate, which is ${mergeRate}.`,
      ],
    ),
  ];
}
