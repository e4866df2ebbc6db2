import { tcmError } from "@tcm-compass/core";
import type { Clock, Transport, TransportListener } from "@tcm-compass/core";
import type { Random } from "../random.js";
import type { Faults } from "../switches/faults.js";
import { Channel, type Burst } from "./channel.js";
import { damage } from "./damage.js";
import { misread } from "./uart.js";

/** The module's end of the line. */
export interface Device {
  readonly baudRate: number;
  /** `slack` is how much later than `start` the bytes may really have left. */
  receive(bytes: Uint8Array, start: number, end: number, slack: number): void;
  /** A host is about to listen. Gives what the module is in the midst of sending. */
  attach(): Uint8Array | undefined;
  detach(): void;
}

export interface TransportOptions {
  /** Names the port in messages. Default `"sim"`. */
  name?: string;
  /** Act as a serial device server: the line is always at the module's rate, and not the host's to set. */
  fixedRate?: boolean;
  /** @internal Milliseconds of a gap between writes that the operating system may have hidden. */
  slack?: number;
}

interface Session {
  transport: Transport;
  listener: TransportListener;
  /** Absent if the rate follows the module's. */
  baudRate: number | undefined;
  slack: number;
  openedAt: number;
}

/** The cable between a host and the module, with its faults. */
export class Line {
  plugged = true;
  #session: Session | undefined;
  #delivering = false;
  readonly #toModule: Channel;
  readonly #toHost: Channel;
  #reused: Uint8Array | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly faults: Required<Faults>,
    private readonly random: Random,
    private readonly device: Device,
  ) {
    const latency = (): number => faults.roundTrip / 2;
    this.#toModule = new Channel(clock, latency, (burst) => this.#reachModule(burst));
    this.#toHost = new Channel(clock, latency, (burst) => this.#reachHost(burst));
  }

  /** When the module's transmitter has sent all that it was given. */
  get freeAt(): number {
    return this.#toHost.freeAt;
  }

  get overrunBytes(): number {
    return this.#toHost.overrunBytes + this.#toModule.overrunBytes;
  }

  /** Sends from the module. */
  send(bytes: Uint8Array): void {
    const { faults, random } = this;
    if (!this.#session || random.chance(faults.lostReplies)) return;
    const delay = random.chance(faults.lateReplies) ? faults.lateBy : 0;
    this.#toHost.send(damage(bytes, faults, random), this.device.baudRate, delay, faults.chunkSize);
    if (this.#instant && !delay) this.#toHost.drain();
  }

  /** Loses what the module has not yet got across. */
  cutOff(): void {
    this.#toHost.cutOff();
  }

  unplug(): void {
    this.plugged = false;
    const session = this.#session;
    if (!session) return;
    this.#toModule.clear();
    this.#end();
    session.listener.lost(tcmError("DISCONNECTED", `${session.transport.name} was unplugged.`));
  }

  transport(options: TransportOptions): Transport {
    const { name = "sim", fixedRate = false, slack = 0 } = options;
    const mine = (): Session | undefined =>
      this.#session?.transport === transport ? this.#session : undefined;
    const transport: Transport = {
      name,
      clock: this.clock,
      open: async (listener, baudRate) =>
        this.#begin({ transport, listener, baudRate: fixedRate ? undefined : baudRate, slack }),
      write: (bytes) => {
        if (mine()) this.#write(bytes);
      },
      close: async () => {
        if (mine()) this.#end();
      },
    };
    if (fixedRate) return transport;
    transport.setBaudRate = async (baudRate) => {
      const session = mine();
      if (!session) throw tcmError("CLOSED", `${name} is not open.`);
      session.baudRate = baudRate;
    };
    return transport;
  }

  get #instant(): boolean {
    return this.faults.instantReplies && !this.faults.roundTrip && !this.#delivering;
  }

  get #deaf(): boolean {
    return this.clock.now() < this.#session!.openedAt + this.faults.deafAfterOpen;
  }

  #begin(session: Omit<Session, "openedAt">): void {
    const { name } = session.transport;
    if (!this.plugged) throw tcmError("PORT_NOT_FOUND", `${name} is unplugged. Plug it in.`);
    if (this.#session) throw tcmError("PORT_BUSY", `${name} is already open. Close it first.`);
    const underWay = this.device.attach();
    this.#session = { ...session, openedAt: this.clock.now() };
    if (underWay) this.#toHost.send(underWay, this.device.baudRate);
  }

  #end(): void {
    this.#session = undefined;
    this.#toHost.clear();
    this.#toModule.drain();
    this.device.detach();
  }

  #write(bytes: Uint8Array): void {
    const { faults, random } = this;
    if (!bytes.length || this.#deaf || random.chance(faults.lostCommands)) return;
    const instant = this.#instant && this.#toModule.idle;
    const baudRate = this.#session?.baudRate ?? this.device.baudRate;
    this.#toModule.send(damage(new Uint8Array(bytes), faults, random), baudRate);
    if (instant) this.#toModule.drain();
  }

  #reachModule({ bytes, baudRate, start, end }: Burst): void {
    const { device } = this;
    const heard = baudRate === device.baudRate ? bytes : misread(bytes, baudRate, device.baudRate);
    device.receive(heard, start, end, this.#session?.slack ?? 0);
  }

  #reachHost({ bytes, baudRate }: Burst): void {
    const session = this.#session;
    if (!session || this.#deaf) return;
    const readAt = session.baudRate ?? baudRate;
    let heard = readAt === baudRate ? bytes : misread(bytes, baudRate, readAt);
    if (this.faults.reusedBuffer) {
      this.#reused ??= new Uint8Array(8192);
      this.#reused.set(heard, 7);
      heard = this.#reused.subarray(7, 7 + heard.length);
    }
    this.#delivering = true;
    try {
      session.listener.data(heard);
    } finally {
      this.#delivering = false;
      if (this.faults.reusedBuffer) heard.fill(0xaa);
    }
  }
}
