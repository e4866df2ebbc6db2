import { batch, computed, signal } from "@preact/signals";
import { SETTINGS, type Compass, type SettingName, type Settings } from "@tcm-compass/core";
import { exclusively } from "./activity.js";

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** What the module holds now. */
export const applied = signal<Settings>();
/** Changes in the form that have not been sent. */
export const edits = signal<Partial<Settings>>({});
/** A module cannot tell what it has saved: this is what was found on connecting, or saved since. */
const kept = signal<Settings>();
const savedHere = signal<SettingName[]>([]);
/** Whether new coefficients await a save, are from a failed run, or may have been lost unsaved. */
export const coefficients = signal<"kept" | "unsaved" | "failed" | "doubtful">("kept");

function same(a: unknown, b: unknown): boolean {
  return String(a) === String(b);
}

export const unsavedNames = computed(() =>
  SETTING_NAMES.filter((name) => !same(applied.value?.[name], kept.value?.[name])),
);

export const hasUnsaved = computed(
  () => unsavedNames.value.length > 0 || coefficients.value !== "kept",
);

export function stageOf(name: SettingName): "edited" | "applied" | "saved" | undefined {
  if (name in edits.value) return "edited";
  if (unsavedNames.value.includes(name)) return "applied";
  return savedHere.value.includes(name) ? "saved" : undefined;
}

/** Changes the form. A value that the module already holds is no edit. */
export function edit(changes: Partial<Settings>): void {
  const entries = Object.entries({ ...edits.value, ...changes });
  edits.value = Object.fromEntries(
    entries.filter(([name, value]) => !same(value, applied.value?.[name as SettingName])),
  );
}

/** Reads all settings, or only `names` where no others can have changed. */
export async function retrieve(compass: Compass, names?: SettingName[]): Promise<void> {
  const found = await compass.settings(names);
  const settings = { ...applied.value, ...found };
  batch(() => {
    applied.value = settings;
    kept.value ??= settings;
    edit({});
  });
}

export function apply(compass: Compass, changes: Partial<Settings>): Promise<void> {
  return exclusively(compass, "A change of settings", async () => {
    await compass.configure(changes);
    await retrieve(compass);
  });
}

export function save(compass: Compass): Promise<void> {
  return exclusively(compass, "The save", async () => {
    await compass.save();
    batch(() => {
      savedHere.value = [...new Set([...savedHere.value, ...unsavedNames.value])];
      kept.value = applied.value;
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
    applied.value = kept.value = undefined;
    edits.value = {};
    savedHere.value = [];
    coefficients.value = "kept";
  });
}
