import { signal } from "@preact/signals";
import { isTcmError } from "@tcm-compass/core";

/** The outcome of the last action. Good news fades; the rest stays until it is dismissed. */
export const toast = signal<{ tone: "good" | "warn" | "bad"; text: string }>();

export function announce(text: string): void {
  const shown = (toast.value = { tone: "good", text });
  setTimeout(() => {
    if (toast.value === shown) toast.value = undefined;
  }, 4000);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs something that the user asked for, and tells them if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    // These two follow from the user's own Cancel or Disconnect.
    if (isTcmError(error, "ABORTED") || isTcmError(error, "CLOSED")) return;
    toast.value = { tone: "bad", text: messageOf(error) };
  }
}
