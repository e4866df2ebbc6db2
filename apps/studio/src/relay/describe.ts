import { tcmError, type TcmError } from "@tcm-compass/core";
import type { RelayedPort } from "./protocol.js";

const PATIENCE_MS = 5000;

export interface RelayAccess {
  /** The relay's `/port`, as an HTTP address. */
  url: URL;
  key: string;
}

function refusal(status: number | undefined, host: string): TcmError {
  const again = "Scan the code, or open the address, that the command printed last.";
  switch (status) {
    case 401:
      return tcmError("PORT_FORBIDDEN", `This page's key is wrong or out of date. ${again}`);
    case 403:
      return tcmError("PORT_FORBIDDEN", `The relay does not go by the name ${host}. ${again}`);
    case 429:
      return tcmError("PORT_BUSY", "The relay has had too many failed tries. Wait a minute.");
    case undefined:
      return tcmError(
        "PORT_NOT_FOUND",
        `Cannot reach the relay at ${host}. Check the network, and that the command still runs.`,
      );
    default:
      return tcmError("UNSUPPORTED", `${host} relays no port. Start tcm studio with --port.`);
  }
}

/** Asks the relay about its port, which stays closed. Fails with the reason for any refusal. */
export async function describePort({ url, key }: RelayAccess): Promise<RelayedPort> {
  const response = await fetch(url, {
    method: "POST",
    headers: { Authorization: `Bearer ${key}` },
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch(() => undefined);
  if (!response?.ok) throw refusal(response?.status, url.host);
  return response.json();
}
