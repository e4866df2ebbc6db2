import { signal } from "@preact/signals";
import type { WarningCode } from "@tcm-compass/core";

/** The driver's messages about the connected module that still stand. */
export const driverWarnings = signal<Partial<Record<WarningCode, string>>>({});

export function dropWarnings(...codes: WarningCode[]): void {
  const left = { ...driverWarnings.value };
  for (const code of codes) delete left[code];
  driverWarnings.value = left;
}
