/**
 * Measures the field watcher on the simulator and prints a Markdown table. It runs in virtual time,
 * so the figures are the same on any machine. An argument gives another first seed.
 */
import { FieldWatcher, type FieldWatchOptions } from "../../packages/magnetics/dist/index.js";
import type { LocalField } from "../../packages/simulator/dist/index.js";
import { levelThruster, mixed, ofSize, twist } from "./disturbances.js";
import { sail, type Moment, type Voyage } from "./voyage.js";

const PLACES = {
  "Santa Rosa": { latitude: 38.44, longitude: -122.71 },
  Oslo: { latitude: 59.9, longitude: 10.7 },
  Singapore: { latitude: 1.3, longitude: 103.8 },
  Sydney: { latitude: -33.9, longitude: 151.2 },
  Rio: { latitude: -22.9, longitude: -43.2 },
};

const WATCHERS: Record<string, (earth: LocalField) => FieldWatchOptions> = {
  Learnt: () => ({}),
  "By place": (reference) => ({ reference }),
  "Learnt, 1.5 µT": () => ({ tolerance: 1.5 }),
};

/** Degrees of heading error that ought to be caught. */
const WRONG = 5;
const MINUTES = 10;
const TURNS_AND_WAVES = ["turn", "boat"] as const;

type Scenario = Pick<Voyage, "disturb" | "waves" | "method"> & {
  hosts: number;
  places?: Voyage["place"][];
  motions?: Voyage["motion"][];
};

const SCENARIOS: Record<string, Scenario> = {
  "1 to 20 µT": { hosts: 4, disturb: mixed },
  "5 µT": { hosts: 1, disturb: ofSize(5) },
  "5 µT thruster, level": { hosts: 1, disturb: levelThruster },
  "1 to 20 µT, Oslo alone": { hosts: 4, disturb: mixed, places: [PLACES.Oslo] },
  "14° about the vertical": { hosts: 1, disturb: twist },
  "1 to 20 µT, waves of 0.03 g": { hosts: 1, disturb: mixed, waves: 0.03 },
  None: { hosts: 6 },
  "None, tumbling": { hosts: 2, motions: ["tumble"] },
  "None, waves of 0.03 g": { hosts: 3, waves: 0.03 },
  "None, 2D calibration": { hosts: 1, method: "2d" },
};

class Tally {
  wrong = 0;
  caught = 0;
  alarms = 0;
  flagged = 0;
  readings = 0;

  add(moments: Moment[], watcher: FieldWatcher): void {
    let before = false;
    for (const { reading, error } of moments) {
      const { disturbed } = watcher.check(reading);
      if (error > WRONG) this.wrong++;
      if (error > WRONG && disturbed) this.caught++;
      if (disturbed && !before) this.alarms++;
      if (disturbed) this.flagged++;
      this.readings++;
      before = disturbed;
    }
  }
}

function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)} %`;
}

let seed = Number(process.argv[2] ?? 1000);

async function measure(scenario: Scenario): Promise<string[]> {
  const {
    hosts,
    places = Object.values(PLACES),
    motions = TURNS_AND_WAVES,
    ...conditions
  } = scenario;
  const watchers = Object.values(WATCHERS).map((options) => ({ options, tally: new Tally() }));
  let hours = 0;
  for (const place of places) {
    for (const motion of motions) {
      for (let host = 0; host < hosts; host++) {
        const voyage = { seed: seed++, place, motion, minutes: MINUTES, ...conditions };
        const { earth, moments } = await sail(voyage);
        for (const { options, tally } of watchers)
          tally.add(moments, new FieldWatcher(options(earth)));
        hours += MINUTES / 60;
      }
    }
  }
  const results = watchers.map(({ tally: { wrong, caught, alarms, flagged, readings } }) =>
    scenario.disturb
      ? percent(caught, wrong)
      : `${(alarms / hours).toFixed(1)} an hour${alarms ? `, ${percent(flagged, readings)} of the time` : ""}`,
  );
  return [hours.toFixed(1), String(watchers[0]!.tally.wrong), ...results];
}

function printRow(cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

const titles = ["Disturbance", "Hours", `Readings over ${WRONG}°`, ...Object.keys(WATCHERS)];
printRow(titles);
printRow(titles.map(() => "---"));
for (const [name, scenario] of Object.entries(SCENARIOS)) {
  printRow([name, ...(await measure(scenario))]);
}
