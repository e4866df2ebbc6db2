import { tcmError } from "@tcm-compass/core";

/** Says in plain words why this page cannot use serial ports, or gives nothing if it can. */
export function unsupportedReason(): string | undefined {
  if (globalThis.navigator?.serial) return undefined;
  // An insecure page is not shown `navigator.serial` even by a browser that has it.
  return globalThis.isSecureContext === false
    ? "Browsers allow serial ports only on secure pages. Open this page over https://, or from " +
        "localhost, in a browser with Web Serial such as Chrome or Edge."
    : "This browser cannot use serial ports. Open this page in one with Web Serial, such as " +
        "Chrome or Edge on a computer.";
}

/** Shows the browser's port chooser. Call it from a click. Gives nothing if no port is chosen. */
export async function requestPort(
  options?: SerialPortRequestOptions,
): Promise<SerialPort | undefined> {
  const reason = unsupportedReason();
  if (reason) throw tcmError("UNSUPPORTED", reason);
  try {
    return await navigator.serial.requestPort(options);
  } catch (cause) {
    const { name, message } = cause as Error;
    if (name === "NotFoundError") return undefined;
    if (name !== "SecurityError") {
      throw tcmError("PORT_FAILED", `Cannot ask for a port: ${message}`, cause);
    }
    throw tcmError(
      "PORT_FORBIDDEN",
      "The browser refused to show its port chooser. Ask straight after a click or key press, " +
        'and inside a frame give it allow="serial".',
      cause,
    );
  }
}
