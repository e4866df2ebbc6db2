import { useEffect } from "preact/hooks";

/** Keeps the screen on while the component is shown. An insecure page has no way to. */
export function useWakeLock(): void {
  useEffect(() => {
    const lock = navigator.wakeLock?.request().catch(() => undefined);
    return () => void lock?.then((held) => held?.release());
  }, []);
}
