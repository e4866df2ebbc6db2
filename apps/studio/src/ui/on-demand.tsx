import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { Notice } from "./panel.js";

const parts: (() => Promise<unknown>)[] = [];

/** Marks a dynamic import as one of Studio's on-demand parts. */
export function part<T>(load: () => Promise<T>): () => Promise<T> {
  parts.push(load);
  return load;
}

/** Takes them one by one, since a part may bring further parts to light. */
export async function loadAllParts(): Promise<void> {
  for (const load of parts) await load().catch(() => {});
}

/** A component whose script is fetched when it is first shown. */
export function onDemand<P extends object>(
  load: () => Promise<FunctionComponent<P>>,
): FunctionComponent<P> {
  part(load);
  const loaded = signal<FunctionComponent<P> | "failed">();
  return function OnDemand(props) {
    useEffect(() => {
      load().then(
        (component) => (loaded.value = component),
        () => (loaded.value = "failed"),
      );
    }, []);
    const Loaded = loaded.value;
    if (Loaded === "failed") {
      return <Notice tone="bad">This part of Studio could not be loaded. Reload the page.</Notice>;
    }
    return Loaded ? <Loaded {...props} /> : <p class="hint loading">Loading…</p>;
  };
}
