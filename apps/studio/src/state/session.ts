import { batch, computed, signal } from "@preact/signals";
import { isTcmError, type Compass, type ConnectOptions } from "@tcm-compass/core";
import { applied, forgetModule, noteRestart, retrieve } from "./module-settings.js";
import { prefer, preferences } from "./preferences.js";
import { attempt, messageOf } from "./toast.js";
import { recordTraffic } from "./traffic.js";

export type Link =
  | { state: "idle"; error?: string }
  | { state: "connecting"; baudRate?: number; cancel(): void }
  | { state: "connected"; compass: Compass }
  | { state: "lost"; compass: Compass; error: string };

export const link = signal<Link>({ state: "idle" });

/** The module in use, also while it is out of reach and being looked for. */
export const compass = computed(() => ("compass" in link.value ? link.value.compass : undefined));

function watch(connected: Compass): void {
  connected.on("disconnect", (error) => {
    if (compass.value !== connected) return;
    link.value = { state: "lost", compass: connected, error: error.message };
  });
  // A brown-out can be over before the link counts as lost.
  connected.on("gap", noteRestart);
  connected.on("reconnect", ({ baudRate }) => {
    if (compass.value !== connected) return;
    link.value = { state: "connected", compass: connected };
    if (baudRate) prefer({ lastBaudRate: baudRate });
    noteRestart();
  });
}

/** Connects by way of `open`, which is all that differs between a port and the simulator. */
export async function connectWith(
  open: (options: ConnectOptions) => Promise<Compass>,
): Promise<void> {
  if (link.value.state !== "idle") return;
  const controller = new AbortController();
  let connected: Compass | undefined;
  const cancel = (): void => controller.abort();
  link.value = { state: "connecting", cancel };
  try {
    connected = await open({
      likelyBaudRate: preferences.value.lastBaudRate,
      reconnect: true,
      signal: controller.signal,
      onTraffic: recordTraffic,
      onSearch(baudRate) {
        if (link.value.state === "connecting") link.value = { ...link.value, baudRate };
      },
    });
    await retrieve(connected);
    if (controller.signal.aborted) throw new Error("Cancelled");
    if (applied.value?.magCoeffSet === preferences.value.setToRestore)
      prefer({ setToRestore: null });
    watch(connected);
    link.value = { state: "connected", compass: connected };
    if (connected.info.baudRate) prefer({ lastBaudRate: connected.info.baudRate });
  } catch (error) {
    await connected?.close().catch(() => {});
    const cancelled = controller.signal.aborted || isTcmError(error, "ABORTED");
    forgetModule();
    link.value = { state: "idle", error: cancelled ? undefined : messageOf(error) };
  }
}

export async function disconnect(): Promise<void> {
  await attempt(() => compass.value?.close());
  batch(() => {
    link.value = { state: "idle" };
    forgetModule();
  });
}
