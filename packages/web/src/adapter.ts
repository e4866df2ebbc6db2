/**
 * Follows a USB adapter across replugs, after which the browser may give it a new port object.
 * A page sees no serial numbers, so a newcomer is taken only if it cannot be one of its twins.
 */
export class Adapter {
  readonly name: string;
  readonly #info: SerialPortInfo;
  /** The other ports with the same USB IDs, as last seen before this one could have returned. */
  #twins?: SerialPort[];

  constructor(private port: SerialPort) {
    const { usbVendorId, usbProductId } = (this.#info = port.getInfo());
    const hex = (id = 0): string => id.toString(16).padStart(4, "0");
    this.name = usbVendorId ? `USB port ${hex(usbVendorId)}:${hex(usbProductId)}` : "serial port";
  }

  /** Gives the port object that stands for the adapter now, or the old one while it is away. */
  async find(): Promise<SerialPort> {
    const alike = await this.#alike();
    // Until the adapter itself has been seen, any other port may be its twin.
    const twins = (this.#twins ??= alike);
    const newcomers = alike.filter((port) => !twins.includes(port));
    const twinsStayed = twins.every((twin) => alike.includes(twin));
    if (twinsStayed && newcomers.length === 1) this.port = newcomers[0]!;
    if (alike.includes(this.port)) this.#twins = alike.filter((port) => port !== this.port);
    return this.port;
  }

  /** Call when the adapter is lost: whatever else is plugged in at that moment is not it. */
  async noteTwins(): Promise<void> {
    const others = (await this.#alike()).filter((port) => port !== this.port);
    this.#twins = [...new Set([...(this.#twins ?? []), ...others])];
  }

  async #alike(): Promise<SerialPort[]> {
    const { usbVendorId, usbProductId } = this.#info;
    if (!usbVendorId) return [];
    const ports = (await globalThis.navigator?.serial?.getPorts().catch(() => [])) ?? [];
    return ports.filter((port) => {
      const info = port.getInfo();
      const same = info.usbVendorId === usbVendorId && info.usbProductId === usbProductId;
      return same && port.connected !== false;
    });
  }
}
