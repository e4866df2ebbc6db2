import { batch, computed, signal } from "@preact/signals";
import type { AnySettingName, AnySettings, Compass, ModuleOutput } from "@tcm-compass/core";
import { exclusively } from "./activity.js";
import { driverWarnings, dropWarnings } from "./driver-warnings.js";

/** Any setting may be absent: models differ, and firmware may lack what its model has. */
export type SomeSettings = Partial<AnySettings>;
/** The component list and the stream are edited, applied and saved like settings. */
export type Values = SomeSettings & Partial<ModuleOutput>;
export type Item = keyof Values;
export const OUTPUT_ITEMS = ["components", "streaming"] as const;

/** What the module holds now. */
export const applied = signal<SomeSettings>();
/** The list and the stream that the module goes back with, and those that it came with. */
export const output = signal<ModuleOutput>();
export const foundOutput = signal<ModuleOutput>();
/** Changes in the form that have not been sent. */
export const edits = signal<Values>({});
/** Whether new coefficients await a save, may be from a bad run, or may have been lost unsaved. */
export const coefficients = signal<"kept" | "unsaved" | "failed" | "doubtful" | "saveFailed">(
  "kept",
);

export const held = computed<Values>(() => ({ ...applied.value, ...output.value }));
/** A module cannot tell what it has saved: this is what was found on connecting, or saved since. */
const kept = signal<Values>();
const savedHere = signal<Item[]>([]);

export function same(a: unknown, b: unknown): boolean {
  return String(a) === String(b);
}

export function namesIn<T extends object>(values: T): (keyof T)[] {
  return Object.keys(values) as (keyof T)[];
}

export const unsavedNames = computed<Item[]>(() =>
  namesIn(held.value).filter((name) => !same(held.value[name], kept.value?.[name])),
);

export const hasUnsaved = computed(
  () => unsavedNames.value.length > 0 || coefficients.value !== "kept",
);

export function stageOf(name: Item): "edited" | "applied" | "saved" | undefined {
  if (name in edits.value) return "edited";
  if (unsavedNames.value.includes(name)) return "applied";
  return savedHere.value.includes(name) ? "saved" : undefined;
}

/** Changes the form. A stream needs continuous mode, so each of the two moves the other. */
export function edit(changes: Values): void {
  const next = { ...edits.value, ...changes };
  if (changes.streaming !== undefined) {
    next.acquisitionMode = changes.acquisitionMode ?? (changes.streaming ? "continuous" : "poll");
  }
  if (changes.acquisitionMode === "poll") next.streaming = false;
  // A value that the module already holds is no edit, and nor is a setting that it lacks.
  for (const name of namesIn(next)) {
    if (!(name in held.value) || same(next[name], held.value[name])) delete next[name];
  }
  edits.value = next;
}

/** Reads everything, or only those of `names` that the module has, where no more can have changed. */
export async function retrieve(compass: Compass, names?: AnySettingName[]): Promise<void> {
  const present = names?.filter((name) => name in held.value);
  const found = await (present ? compass.settings(present) : compass.settings());
  const sent = names ? output.value : await compass.output();
  batch(() => {
    applied.value = { ...applied.value, ...found };
    output.value = sent;
    foundOutput.value ??= sent;
    kept.value ??= held.value;
    edit({});
  });
}

function startOver(found?: SomeSettings, sent?: ModuleOutput): void {
  batch(() => {
    applied.value = found;
    output.value = foundOutput.value = sent;
    kept.value = found && held.value;
    edits.value = {};
    savedHere.value = [];
  });
}

/** Starts over on another unit. The tabs need some settings, so the old stay until the new are read. */
export async function retrieveAfresh(compass: Compass): Promise<void> {
  coefficients.value = "kept";
  startOver(await compass.settings(), await compass.output());
}

/** Whether these changes say if the module is to stream. */
export function settlesStream({ streaming, acquisitionMode }: Values): boolean {
  return streaming !== undefined || acquisitionMode === "poll";
}

export function apply(compass: Compass, changes: Values): Promise<void> {
  const { components, streaming, ...settings } = changes;
  return exclusively(compass, "A change of settings", async () => {
    if (namesIn(settings).length) await compass.configure(settings);
    try {
      if (components || streaming !== undefined)
        await compass.configureOutput({ components, streaming });
      if (settlesStream(changes)) dropWarnings("STREAM_ASSUMED");
    } finally {
      // The settings have changed even if the output was refused.
      await retrieve(compass);
    }
  });
}

/** These hold only for the last save, and only if it succeeded. */
const SAVE_WARNINGS = ["STREAM_SAVED", "STREAM_NOT_SAVED", "STREAM_UNKNOWN"] as const;

export function save(compass: Compass): Promise<void> {
  return exclusively(compass, "The save", async () => {
    dropWarnings(...SAVE_WARNINGS);
    try {
      await compass.save();
    } catch (error) {
      dropWarnings(...SAVE_WARNINGS);
      // Over an assumed stream the driver refuses before it has sent a save.
      const wasSent = !driverWarnings.value.STREAM_ASSUMED;
      if (wasSent && coefficients.value === "unsaved") coefficients.value = "saveFailed";
      throw error;
    }
    batch(() => {
      savedHere.value = [...new Set([...savedHere.value, ...unsavedNames.value])];
      kept.value = held.value;
      coefficients.value = "kept";
    });
  });
}

/** The driver puts settings back after a power cut, but nothing can put back coefficients. */
export function noteRestart(): void {
  if (coefficients.value === "unsaved") coefficients.value = "doubtful";
}

export function forgetModule(): void {
  batch(() => {
    startOver();
    coefficients.value = "kept";
    driverWarnings.value = {};
  });
}
