import { batch, computed, signal } from "@preact/signals";
import { isTcmError } from "@tcm-compass/core";
import type { Compass, ConnectOptions, Transport, Warning } from "@tcm-compass/core";
import { gapWarning } from "@tcm-compass/formats";
import { part } from "../ui/on-demand.js";
import { activity } from "./activity.js";
import { driverWarnings } from "./driver-warnings.js";
import { applied, forgetModule, noteRestart, retrieve, retrieveAfresh } from "./module-settings.js";
import { prefer, preferences } from "./preferences.js";
import { attempt, messageOf, toast } from "./toast.js";
import { recordTraffic } from "./traffic.js";
import { noteClosed } from "./unrestored.js";

export type Link =
  | { state: "idle"; error?: string }
  | { state: "connecting"; baudRate?: number; cancel(): void }
  | { state: "connected"; compass: Compass }
  | { state: "lost"; compass: Compass; error: string };

/** All that differs between a serial port, the relay and the simulator. */
export interface Line {
  transport: Transport;
  options?: ConnectOptions;
}

const loadDriver = part(() => import("./driver.js"));

export const link = signal<Link>({ state: "idle" });

/** The module in use, also while it is out of reach and being looked for. */
export const compass = computed(() => ("compass" in link.value ? link.value.compass : undefined));

function watch(connected: Compass): void {
  let isGapTold = false;
  connected.on("disconnect", (error) => {
    if (compass.value !== connected) return;
    isGapTold = true;
    link.value = { state: "lost", compass: connected, error: error.message };
  });
  connected.on("gap", (gap) => {
    // A brown-out can be over before the link counts as lost.
    noteRestart();
    const text = gapWarning(gap);
    if (text && !isGapTold && !activity.value) toast.value = { tone: "warn", text };
    isGapTold = false;
  });
  connected.on("reconnect", ({ baudRate }) => {
    if (compass.value !== connected) return;
    link.value = { state: "connected", compass: connected };
    if (baudRate) prefer({ lastBaudRate: baudRate });
    noteRestart();
  });
}

/** Studio must not go on with the last unit's settings, so it lets go if it cannot read the new. */
async function adoptOtherUnit(connected: Compass): Promise<void> {
  try {
    await retrieveAfresh(connected);
  } catch (error) {
    if (compass.value !== connected) return;
    await disconnect();
    link.value = { state: "idle", error: `Another module is now on the port. ${messageOf(error)}` };
  }
}

function onWarning({ code, message }: Warning): void {
  const isOtherUnit = code === "OTHER_UNIT";
  driverWarnings.value = { ...(!isOtherUnit && driverWarnings.value), [code]: message };
  const current = link.value;
  if (!isOtherUnit || !("compass" in current)) return;
  if (current.state === "connected") return void adoptOtherUnit(current.compass);
  // The driver may need longer to learn the unit than a call would wait.
  const stop = current.compass.on("reconnect", () => {
    stop();
    void adoptOtherUnit(current.compass);
  });
}

function overrides(): ConnectOptions {
  const { moduleModel, replyTimeout } = preferences.value;
  return { ...(moduleModel && { model: moduleModel }), ...(replyTimeout && { replyTimeout }) };
}

async function close(connected: Compass): Promise<void> {
  await connected.close().finally(() => noteClosed(connected));
}

export async function connectWith(find: () => Line | Promise<Line>): Promise<void> {
  if (link.value.state !== "idle") return;
  const controller = new AbortController();
  let connected: Compass | undefined;
  const cancel = (): void => controller.abort();
  link.value = { state: "connecting", cancel };
  try {
    const [driver, line] = await Promise.all([loadDriver(), find()]);
    connected = await driver.connect(line.transport, {
      likelyBaudRate: preferences.value.lastBaudRate,
      reconnect: true,
      signal: controller.signal,
      onTraffic: recordTraffic,
      onWarning,
      onSearch(baudRate) {
        if (link.value.state === "connecting") link.value = { ...link.value, baudRate };
      },
      ...line.options,
      ...overrides(),
    });
    await retrieve(connected);
    if (controller.signal.aborted) throw new Error("Cancelled");
    if (applied.value?.magCoeffSet === preferences.value.setToRestore)
      prefer({ setToRestore: null });
    watch(connected);
    link.value = { state: "connected", compass: connected };
    if (connected.info.baudRate) prefer({ lastBaudRate: connected.info.baudRate });
  } catch (error) {
    if (connected) await close(connected).catch(() => {});
    const cancelled = controller.signal.aborted || isTcmError(error, "ABORTED");
    forgetModule();
    link.value = { state: "idle", error: cancelled ? undefined : messageOf(error) };
  }
}

/** Hands the module back as it was found, and frees the port. */
export async function disconnect(): Promise<void> {
  await attempt(() => compass.value && close(compass.value));
  batch(() => {
    link.value = { state: "idle" };
    forgetModule();
  });
}

/** The most that a page can do as it closes. */
export function abandon(): void {
  if (link.value.state === "connected") link.value.compass.closeAtOnce?.();
  void disconnect();
}
