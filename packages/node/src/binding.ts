import { tcmError } from "@tcm-compass/core";
import type { SerialPort } from "serialport";

export type Binding = typeof SerialPort.binding;
export type BindingPort = Awaited<ReturnType<Binding["open"]>>;

/** Loads the native code on first use, so that TCP and start-up do without it. */
export async function loadBinding(): Promise<Binding> {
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
