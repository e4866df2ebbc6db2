import { signal } from "@preact/signals";

/** The log being recorded. The recorder itself loads with its tab. */
export const recording = signal<{ id: number; stop(): Promise<void> }>();
