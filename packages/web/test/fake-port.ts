const tick = () => new Promise((resolve) => setImmediate(resolve));

/**
 * A Web Serial port as strict as the standard: it will not close while a stream is locked, drops
 * what has not left when it closes, and offers a fresh `readable` after a line fault.
 */
export class FakePort extends EventTarget {
  connected = true;
  /** Set while the port is open. */
  baudRate;
  /** Bytes that have left the port. */
  sent = [];
  /** Makes `open` fail, as it does for a busy port or a rate that the adapter lacks. */
  refuses = () => false;
  /** Makes writes wait until they are aborted. */
  stuck = false;

  #readable;
  #source;
  #writable;
  #buffered = [];

  /** `line` is an optional transport to a module. */
  constructor(line, info = { usbVendorId: 0x0403, usbProductId: 0x6001 }) {
    super();
    this.line = line;
    this.getInfo = () => info;
  }

  async open({ baudRate }) {
    if (this.baudRate) throw new DOMException("The port is already open.", "InvalidStateError");
    await tick();
    if (!this.connected || this.refuses(baudRate)) {
      throw new DOMException("Failed to open serial port.", "NetworkError");
    }
    this.baudRate = baudRate;
    await this.line?.open({ data: (bytes) => this.receive(bytes), lost() {} }, baudRate);
  }

  async close() {
    if (!this.baudRate) throw new DOMException("The port is already closed.", "InvalidStateError");
    if (this.#readable?.locked || this.#writable?.locked) {
      throw new TypeError("Cannot cancel a locked stream");
    }
    await tick();
    await this.line?.close();
    this.#buffered = [];
    this.baudRate = this.#readable = this.#source = this.#writable = undefined;
  }

  get readable() {
    if (!this.baudRate || !this.connected) return null;
    return (this.#readable ??= new ReadableStream({
      start: (source) => void (this.#source = source),
      cancel: () => void (this.#readable = this.#source = undefined),
    }));
  }

  get writable() {
    if (!this.baudRate || !this.connected) return null;
    return (this.#writable ??= new WritableStream({
      write: async (bytes, { signal }) => {
        if (this.stuck) await new Promise((_, reject) => (signal.onabort = reject));
        if (!this.connected) throw new DOMException("The device has been lost.", "NetworkError");
        this.#buffered.push(...bytes);
        setImmediate(() => setImmediate(() => this.#transmit()));
      },
      close: () => this.#transmit(),
      abort: () => void (this.#buffered = []),
    }));
  }

  receive(bytes) {
    if (this.readable && bytes.length) this.#source.enqueue(new Uint8Array(bytes));
  }

  /** Fails the current `readable` with a DOMException of this name. */
  fault(name, message = name) {
    this.#source?.error(new DOMException(message, name));
    this.#readable = this.#source = undefined;
  }

  unplug() {
    this.connected = false;
    this.fault("NetworkError", "The device has been lost.");
    setImmediate(() => this.dispatchEvent(new Event("disconnect")));
  }

  #transmit() {
    const bytes = this.#buffered.splice(0);
    this.sent.push(...bytes);
    this.line?.write(Uint8Array.from(bytes));
  }
}
