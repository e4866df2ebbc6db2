import { loadAllParts } from "../ui/on-demand.js";

/** Sees to it that the on-demand parts are at hand when the server no longer is. */
export async function keepForOffline(): Promise<void> {
  // This script's name changes with its content, which makes each build a new worker.
  const build = import.meta.url.split("/").pop();
  try {
    await navigator.serviceWorker.register(`service-worker.js?${build}`);
  } catch {
    // An insecure origin or a private window has no workers.
    await loadAllParts();
  }
}
