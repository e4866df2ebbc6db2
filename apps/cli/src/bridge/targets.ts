import { existsSync, realpathSync } from "node:fs";
import type { PortOptions } from "../options/port-options.js";
import { usageError } from "../process/failure.js";
import { openSerial } from "./serial.js";
import { openStdout } from "./stdout.js";
import type { Address, Target } from "./target.js";
import { listenTcp } from "./tcp.js";
import { openUdp } from "./udp.js";

export interface TargetOptions extends PortOptions {
  to?: string[];
  toBaud?: number;
}

/** Several targets as one. */
export interface Targets extends Target {
  /** Sends no more to stdout. The others go on. */
  endStdout(): void;
}

type Opener = () => Promise<Target> | Target;

/** The rate that NMEA 0183 prescribes. */
const USUAL_BAUD = 4800;

const NETWORK = /^(tcp|udp):(?:\/\/)?(?:(?:\[([\da-f:.]+)\]|([\w.-]*)):)?(\d{1,5})\/?$/i;

function realName(device: string): string {
  return existsSync(device) ? realpathSync(device) : device;
}

function parseWebSocket(text: string, greeting?: readonly string[]): Opener {
  if (!greeting) throw usageError("A ws:// target is for --format ros.");
  const address = text.replace(/^wss?:\/\/(?=:)/i, (scheme) => `${scheme}127.0.0.1`);
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || url.hash || url.username || url.password || !/:[1-9]\d*(\/|$)/.test(address)) {
    throw usageError("Give a rosbridge server as ws://HOST:PORT, such as ws://127.0.0.1:9090.");
  }
  return async () => (await import("./websocket.js")).openWebSocket(address, greeting);
}

/** Checks a target, and gives the function that opens it. */
function parseTarget(text: string, options: TargetOptions, greeting?: readonly string[]): Opener {
  if (/^(stdout|-)$/i.test(text)) return openStdout;
  if (/^wss?:/i.test(text)) return parseWebSocket(text, greeting);
  if (/^(COM\d+$|\.*[/\\])/i.test(text)) {
    if (realName(text) !== realName(options.port ?? "")) {
      return () => openSerial(text, options.toBaud ?? USUAL_BAUD, options.sharePort);
    }
    throw usageError(`${text} is the module's own port. Give --to another.`);
  }
  const [, protocol, bracketed, host, port] = NETWORK.exec(text) ?? [];
  const address: Address = { host: bracketed || host || "127.0.0.1", port: Number(port) };
  const tcp = protocol?.toLowerCase() === "tcp";
  if (address.port <= 65_535 && (tcp || address.port > 0)) {
    return () => (tcp ? listenTcp(address) : openUdp(address));
  }
  throw usageError(
    `"${text}" is not a target. Give stdout, tcp://[ADDRESS]:PORT, udp://[HOST]:PORT, ` +
      "ws://[HOST]:PORT, or a serial device such as /dev/ttyUSB1 or COM4.",
  );
}

/** Opens every target or none. `greeting` begins each connection to a WebSocket server. */
export async function openTargets(
  options: TargetOptions,
  greeting?: readonly string[],
): Promise<Targets> {
  const openers = [...new Set(options.to ?? ["stdout"])].map((to) =>
    parseTarget(to.trim(), options, greeting),
  );
  const targets = new Map<Opener, Target>();
  const all: Targets = {
    send: (lines, withdrawal) => targets.forEach((target) => target.send(lines, withdrawal)),
    endStdout: () => void targets.delete(openStdout),
    close: async () => void (await Promise.all([...targets.values()].map((one) => one.close()))),
  };
  try {
    for (const open of openers) targets.set(open, await open());
  } catch (error) {
    await all.close();
    throw error;
  }
  return all;
}
