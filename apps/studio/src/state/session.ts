import { batch, computed, signal } from "@preact/signals";
import { isTcmError, type Compass, type ConnectOptions, type Transport } from "@tcm-compass/core";
import { part } from "../ui/on-demand.js";
import type { LastWords } from "./last-words.js";
import { applied, forgetModule, noteRestart, retrieve } from "./module-settings.js";
import { prefer, preferences } from "./preferences.js";
import { attempt, messageOf } from "./toast.js";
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

let lastWords: LastWords | undefined;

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

function overrides(): ConnectOptions {
  const { moduleModel, replyTimeout } = preferences.value;
  return { ...(moduleModel && { model: moduleModel }), ...(replyTimeout && { replyTimeout }) };
}

async function close(connected: Compass): Promise<void> {
  await connected.close().finally(() => {
    lastWords = undefined;
    noteClosed(connected);
  });
}

export async function connectWith(find: () => Line | Promise<Line>): Promise<void> {
  if (link.value.state !== "idle") return;
  const controller = new AbortController();
  let connected: Compass | undefined;
  const cancel = (): void => controller.abort();
  link.value = { state: "connecting", cancel };
  try {
    const [driver, line] = await Promise.all([loadDriver(), find()]);
    lastWords = new driver.LastWords(line.transport);
    connected = await driver.connect(lastWords.transport, {
      likelyBaudRate: preferences.value.lastBaudRate,
      reconnect: true,
      signal: controller.signal,
      onTraffic: recordTraffic,
      onSearch(baudRate) {
        if (link.value.state === "connecting") link.value = { ...link.value, baudRate };
      },
      ...line.options,
      ...overrides(),
    });
    await retrieve(connected);
    await lastWords.prepare(connected);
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
  if (link.value.state === "connected") lastWords?.say();
  void disconnect();
}
