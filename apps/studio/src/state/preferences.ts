import { signal } from "@preact/signals";
import { ALL_COMPONENTS, BAUD_RATES, CALIBRATION_METHODS, MODELS } from "@tcm-compass/core";
import type { AnyComponent, CalibrationMethod, ModelName } from "@tcm-compass/core";

const KEY = "tcm-studio";
/** Version 2 adds `moduleModel`, `replyTimeout` and the components that a TCM XB lacks. */
const VERSION = 2;

export const MAX_POLL_DELAY = 600;
export const LOG_RATES = [0.1, 1, 2, 5, 10, 20, 30];
export const REPLY_TIMEOUTS = [1000, 3000, 5000, 10_000, 30_000];

/** What Studio remembers in this browser. None of it is stored in a module. */
export interface Preferences {
  theme: "system" | "light" | "dark";
  baudRate: number | "search";
  /** The rate that worked last, which a search tries first. */
  lastBaudRate: number;
  /** The USB vendor and product of the last port, or "". */
  lastPort: string;
  autoConnect: boolean;
  /** These two override the driver. The timeout is in milliseconds. */
  moduleModel: ModelName | null;
  replyTimeout: number | null;
  pollDelay: number;
  /** Whether the 3D model is shown. */
  model: boolean;
  highContrast: boolean;
  beep: boolean;
  method: CalibrationMethod;
  /** A log takes those of them that the module has. */
  logComponents: AnyComponent[];
  logRate: number;
  /** The magnetic set to go back to, while the Graph tab has selected another. */
  setToRestore: number | null;
}

type Rule<T> = [initial: T, accepts: (value: unknown) => boolean];

const among = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);
const isBoolean = among([true, false]);

const RULES: { [K in keyof Preferences]: Rule<Preferences[K]> } = {
  theme: ["system", among(["system", "light", "dark"])],
  baudRate: ["search", among(["search", ...BAUD_RATES])],
  lastBaudRate: [38400, among(BAUD_RATES)],
  lastPort: ["", (value) => typeof value === "string"],
  autoConnect: [false, isBoolean],
  moduleModel: [null, among(Object.keys(MODELS))],
  replyTimeout: [null, among(REPLY_TIMEOUTS)],
  pollDelay: [0, (value) => typeof value === "number" && value >= 0 && value <= MAX_POLL_DELAY],
  model: [true, isBoolean],
  highContrast: [false, isBoolean],
  beep: [true, isBoolean],
  method: ["full-range", among(Object.keys(CALIBRATION_METHODS))],
  logComponents: [
    ["heading", "pitch", "roll", "distortion", "magX", "magY", "magZ", "headingStatus"],
    (value) => Array.isArray(value) && value.every(among(Object.keys(ALL_COMPONENTS))),
  ],
  logRate: [10, among(LOG_RATES)],
  setToRestore: [null, Number.isInteger],
};

function readStored(): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return {};
  }
}

/** One damaged value costs only itself. */
function load(): Preferences {
  const stored = readStored();
  const entries = Object.entries(RULES).map(([name, [initial, accepts]]) => [
    name,
    accepts(stored[name]) ? stored[name] : initial,
  ]);
  return Object.fromEntries(entries) as Preferences;
}

export const preferences = signal(load());

export function prefer(changes: Partial<Preferences>): void {
  preferences.value = { ...preferences.value, ...changes };
  try {
    // What another page or a later release stored is kept.
    const stored = readStored();
    const version = Math.max(VERSION, Number(stored.version) || 0);
    localStorage.setItem(KEY, JSON.stringify({ ...stored, ...changes, version }));
  } catch {
    // Where storage is blocked, preferences last for the visit.
  }
}
