import { filterDelay, SETTINGS } from "@tcm-compass/core";
import type { CompassInfo, SettingName, Settings } from "@tcm-compass/core";
import type { Finding } from "../types.js";
import { finding, type Concern } from "./finding.js";

/** North and the filter always get a finding, and other settings when they look wrong. */
export function judgeSettings(info: CompassInfo, settings: Settings): Finding[] {
  const unusual = unusualSettings(info, settings).filter(({ level }) => level !== "ok");
  return [north(settings), filter(settings), ...unusual];
}

function north({ trueNorth, declination }: Settings): Finding {
  return finding(
    "trueNorth",
    "North",
    trueNorth ? `true, with a declination of ${declination}°` : "magnetic",
    !(Math.abs(declination) <= SETTINGS.declination.max) && [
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

function filter({ firTaps }: Settings): Finding {
  const custom = typeof firTaps !== "number";
  const gain = custom ? firTaps.reduce((sum, tap) => sum + tap, 0) : 1;
  const lag = `readings lag by ${filterDelay(firTaps).toFixed(2)} s`;
  const sound = Math.abs(gain - 1) <= 0.01;
  const taps = custom ? `${firTaps.length} custom taps` : `${firTaps} taps`;
  return finding(
    "firTaps",
    "Filter",
    firTaps === 0 ? "off" : sound ? `${taps}, ${lag}` : taps,
    !sound && [
      "problem",
      `The taps sum to ${gain.toPrecision(3)}, not 1, which scales every vector. They may have ` +
        "been written in the wrong byte order. Set firTaps to 4, 8, 16 or 32.",
    ],
    custom && ["note", "These are not PNI's recommended taps. Setting a count brings those back."],
  );
}

function unusualSettings(info: CompassInfo, settings: Settings): Finding[] {
  const judge = (name: SettingName, ...concerns: Concern[]): Finding =>
    finding(name, SETTINGS[name].label, `${name} is ${settings[name]}`, ...concerns);
  const { milOutput, trueNorth, bigEndian, baudRate, acquireDelay, sampleDelay } = settings;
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
  ];
}
