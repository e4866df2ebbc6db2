import { tcmError } from "@tcm-compass/core";
import type { SerialPort } from "serialport";

export type Binding = typeof SerialPort.binding;
export type BindingPort = Awaited<ReturnType<Binding["open"]>>;
export type PosixPort = Extract<BindingPort, { poller: unknown }>;

export function isPosix(port: BindingPort): port is PosixPort {
  return "poller" in port;
}

/** The binding calls parts of libuv that these lack, which would end the process. */
function refuseOtherRuntimes(): void {
  const { bun, deno } = process.versions;
  if (!bun && !deno) return;
  throw tcmError(
    "UNSUPPORTED",
    `Serial ports need native code that ${bun ? "Bun" : "Deno"} cannot run. Use Node, or put ` +
      "the port behind a serial device server such as ser2net, and give tcp://host:port.",
  );
}

/** Loads the native code on first use, so that TCP and start-up do without it. */
export async function loadBinding(): Promise<Binding> {
  refuseOtherRuntimes();
  try {
    return (await import("serialport")).SerialPort.binding;
  } catch (cause) {
    throw tcmError(
      "PORT_FAILED",
      "Cannot load the serialport package. Install it again on this machine, and keep it " +
        "external if you bundle: its native code cannot be bundled.",
      cause,
    );
  }
}
