import { existsSync, realpathSync } from "node:fs";
import { usageError } from "../frame/failure.js";
import { warn } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import { openSerial } from "./serial.js";
import { seldom, type Address, type Target } from "./target.js";
import { listenTcp } from "./tcp.js";
import { openUdp } from "./udp.js";

export interface TargetOptions extends PortOptions {
  to?: string[];
  toBaud?: number;
}

/** The rate that NMEA 0183 prescribes. */
const USUAL_BAUD = 4800;

const NETWORK = /^(tcp|udp):(?:\/\/)?(?:(?:\[([\da-f:.]+)\]|([\w.-]*)):)?(\d{1,5})\/?$/i;

function stdout(): Target {
  const tell = seldom(warn);
  return {
    send(lines) {
      if (!process.stdout.writableLength) process.stdout.write(lines.join(""));
      else tell("The reader of stdout is too slow, so readings are skipped.");
    },
    close: async () => {},
  };
}

function realName(device: string): string {
  return existsSync(device) ? realpathSync(device) : device;
}

/** Checks a target, and gives the function that opens it. */
function parseTarget(text: string, options: TargetOptions): () => Promise<Target> | Target {
  if (/^(stdout|-)$/i.test(text)) return stdout;
  if (/^(COM\d+$|\.*[/\\])/i.test(text)) {
    if (realName(text) !== realName(options.port ?? "")) {
      return () => openSerial(text, options.toBaud ?? USUAL_BAUD);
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
    `"${text}" is not a target. Give stdout, tcp://[ADDRESS]:PORT, udp://[HOST]:PORT, or a ` +
      "serial device such as /dev/ttyUSB1 or COM4.",
  );
}

/** Opens every target or none, and gives them as one. */
export async function openTargets(options: TargetOptions): Promise<Target> {
  const openers = [...new Set(options.to ?? ["stdout"])].map((to) =>
    parseTarget(to.trim(), options),
  );
  const targets: Target[] = [];
  const all: Target = {
    send: (lines) => targets.forEach((target) => target.send(lines)),
    close: async () => void (await Promise.all(targets.map((target) => target.close()))),
  };
  try {
    for (const open of openers) targets.push(await open());
  } catch (error) {
    await all.close();
    throw error;
  }
  return all;
}
