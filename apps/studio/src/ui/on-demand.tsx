import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { Notice } from "./panel.js";

const parts: (() => Promise<unknown>)[] = [];

/** A fetch is cut off by a gap in the Wi-Fi, and in some browsers by starting a download. */
const RETRY_PAUSES_MS = [300, 1000];

async function withRetries<T>(load: () => Promise<T>): Promise<T> {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return await load();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return load();
}

/** Marks a dynamic import as one of Studio's on-demand parts. */
export function part<T>(load: () => Promise<T>): () => Promise<T> {
  const loadPart = (): Promise<T> => withRetries(load);
  parts.push(loadPart);
  return loadPart;
}

/** Takes them one by one, since a part may bring further parts to light. */
export async function loadAllParts(): Promise<void> {
  for (const load of parts) await load().catch(() => {});
}

/** A component whose script is fetched when it is first shown. */
export function onDemand<P extends object>(
  load: () => Promise<FunctionComponent<P>>,
): FunctionComponent<P> {
  const loadPart = part(load);
  const loaded = signal<FunctionComponent<P> | "failed">();
  function show(): void {
    if (loaded.value === "failed") loaded.value = undefined;
    loadPart().then(
      (component) => (loaded.value = component),
      () => (loaded.value ??= "failed"),
    );
  }
  return function OnDemand(props) {
    useEffect(show, []);
    const Loaded = loaded.value;
    if (Loaded === "failed") {
      return (
        <Notice tone="bad">
          This part of Studio could not be loaded. If trying again does not help, reload the page.{" "}
          <button class="small" onClick={show}>
            Try again
          </button>
        </Notice>
      );
    }
    return Loaded ? <Loaded {...props} /> : <p class="hint loading">Loading…</p>;
  };
}
