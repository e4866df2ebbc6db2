import { signal } from "@preact/signals";
import { isTcmError, type Transport } from "@tcm-compass/core";
import { describePort } from "../relay/describe.js";
import type { RelayTransport } from "../relay/transport.js";
import { part } from "../ui/on-demand.js";
import { connectWith, disconnect, link } from "./session.js";

const loadTransport = part(() => import("../relay/transport.js"));

const STORED_KEY = "tcm-studio-relay-key";

/** Wi-Fi can hold a packet for far longer than its usual round trip. */
const REPLY_TIMEOUT_MS = 1000;

let lastTransport: RelayTransport | undefined;

/** Set if this page was opened from the address that `tcm studio --port` printed. */
export const relayKey = signal<string>();

/** Keeps the key for a reload, since the fragment goes on to name the tab. */
function remember(key: string | undefined): string | undefined {
  try {
    if (key !== undefined) sessionStorage.setItem(STORED_KEY, key);
    return sessionStorage.getItem(STORED_KEY) || undefined;
  } catch {
    return key;
  }
}

/** Plain `tcm studio` may since have taken the relay's address. */
function forgetKeyIfNoRelay(error: unknown): never {
  if (isTcmError(error, "UNSUPPORTED")) {
    relayKey.value = undefined;
    remember("");
  }
  throw error;
}

function keyInAddress(): string | undefined {
  return /^#key=(\w+)/.exec(location.hash)?.[1];
}

/** Says why a lost link stays lost. If a restarted relay refuses the key, Studio disconnects. */
async function explainOutage(error: unknown, keyStillHolds: () => Promise<boolean>): Promise<void> {
  if (link.value.state !== "lost" || !isTcmError(error)) return;
  link.value = { ...link.value, error: error.message };
  if (error.code !== "PORT_FORBIDDEN" || (await keyStillHolds())) return;
  await disconnect();
  link.value = { state: "idle", error: error.message };
}

export function connectRelay(): Promise<void> {
  const access = { url: new URL("port", location.href), key: relayKey.value! };
  // The serial port too can be forbidden, for a moment after it is plugged in.
  const keyStillHolds = (): Promise<boolean> =>
    describePort(access).then(
      () => true,
      (error) => !isTcmError(error, "PORT_FORBIDDEN"),
    );
  return connectWith(async () => {
    const port = await describePort(access).catch(forgetKeyIfNoRelay);
    const transport = new (await loadTransport()).RelayTransport(access, port);
    lastTransport = transport;
    const open: Transport["open"] = (listener, baudRate) =>
      transport.open(listener, baudRate).catch((error: unknown) => {
        void explainOutage(error, keyStillHolds);
        throw error;
      });
    const options = { replyTimeout: REPLY_TIMEOUT_MS, ...port.connect };
    return { transport: { ...transport, open }, options };
  });
}

/** A browser may keep a page that was left, for its Back button, with its WebSocket still open. */
export function freeRelay(): void {
  lastTransport?.hangUp();
}

/** Connects if the page has a key, and whenever a new address is opened in the same tab. */
export function followRelayKey(): void {
  addEventListener("hashchange", () => {
    const key = keyInAddress();
    // The page may be in the middle of trying the old key, and all that it holds is of the old run.
    if (key && key !== relayKey.value) location.reload();
    else if (key) void connectRelay();
  });
  relayKey.value = remember(keyInAddress());
  if (relayKey.value) void connectRelay();
}
