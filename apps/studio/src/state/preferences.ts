import { signal } from "@preact/signals";
import { ALL_COMPONENTS, BAUD_RATES, CALIBRATION_METHODS, MODELS } from "@tcm-compass/core";
import type { AnyComponent, CalibrationMethod, ModelName } from "@tcm-compass/core";

const KEY = "tcm-studio";
/** Version 2 adds `moduleModel`, `replyTimeout` and the components that a TCM XB lacks. */
const VERSION = 2;

export const MAX_POLL_DELAY = 600;
export const LOG_RATES = [0.1, 1, 2, 5, 10, 20, 30];
export const REPLY_TIMEOUTS = [1000, 3000, 5000, 10_000, 30_000];

interface Rule<T> {
  initial: T;
  accepts(value: unknown): boolean;
}

function rule<T>(initial: T, accepts: Rule<T>["accepts"]): Rule<T> {
  return { initial, accepts };
}

const among = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);
const isBoolean = among([true, false]);

export function isPollDelay(seconds: unknown): boolean {
  return typeof seconds === "number" && seconds >= 0 && seconds <= MAX_POLL_DELAY;
}

const RULES = {
  theme: rule<"system" | "light" | "dark">("system", among(["system", "light", "dark"])),
  baudRate: rule<number | "search">("search", among(["search", ...BAUD_RATES])),
  /** The rate that worked last, which a search tries first. */
  lastBaudRate: rule(38400, among(BAUD_RATES)),
  /** The USB vendor and product of the last port, or "". */
  lastPort: rule("", (value) => typeof value === "string"),
  autoConnect: rule(false, isBoolean),
  /** These two override the driver. The timeout is in milliseconds. */
  moduleModel: rule<ModelName | null>(null, among(Object.keys(MODELS))),
  replyTimeout: rule<number | null>(null, among(REPLY_TIMEOUTS)),
  pollDelay: rule(0, isPollDelay),
  /** Whether the 3D model is shown. */
  model: rule(true, isBoolean),
  highContrast: rule(false, isBoolean),
  beep: rule(true, isBoolean),
  method: rule<CalibrationMethod>("full-range", among(Object.keys(CALIBRATION_METHODS))),
  /** A log takes those of them that the module has. */
  logComponents: rule<AnyComponent[]>(
    ["heading", "pitch", "roll", "distortion", "magX", "magY", "magZ", "headingStatus"],
    (value) => Array.isArray(value) && value.every(among(Object.keys(ALL_COMPONENTS))),
  ),
  logRate: rule(10, among(LOG_RATES)),
  /** The magnetic set to go back to, while the Graph tab has selected another. */
  setToRestore: rule<number | null>(null, Number.isInteger),
};

/** What Studio remembers in this browser. None of it is stored in a module. */
type Preferences = { [K in keyof typeof RULES]: (typeof RULES)[K]["initial"] };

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
  const entries = Object.entries(RULES).map(([name, { initial, accepts }]) => [
    name,
    accepts(stored[name]) ? stored[name] : initial,
  ]);
  return Object.fromEntries(entries) as Preferences;
}

export const preferences = signal(load());

/** The preferred method if this model has it, or else the one that every model has. */
export function preferredMethod(model: ModelName): CalibrationMethod {
  const { method } = preferences.value;
  return MODELS[model].methods[method] ? method : "full-range";
}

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
