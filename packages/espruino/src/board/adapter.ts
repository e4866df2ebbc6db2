/** Joins an Espruino `Serial` to a session. */
import { Session } from "../../../core/src/driver/session/session.js";
import type { Clock } from "../../../core/src/driver/types.js";
import { checkChoice, checkRange, checkSettings } from "../../../core/src/protocol/checks.js";
import { createSmallFramer, type SmallFramer } from "../../../core/src/protocol/small-framer.js";
import { MODELS } from "../../../core/src/tables/models.js";
import type { ConnectOptions, LinkStats, SerialPort } from "../index.js";
import { boardError } from "./errors.js";
import type { Firmware } from "./firmware.js";

declare const E: Firmware["E"];
declare const global: Firmware & Record<string, unknown>;

/** Each call that waits its turn holds memory. */
const MOST_CALLS = 8;

/** Without USB or Bluetooth the console moves to Serial1, and would run a module's bytes as code. */
function keepConsoleOff(serial: SerialPort): void {
  const present = E.getConsole();
  const taken = global[present!] === serial;
  if (!taken && serial !== global.Serial1) return;
  // Limbo, of a USB board's first second, cannot be chosen, and a Pixl.js's screen takes no input.
  const unfit = taken || present === "Limbo" || present === "Terminal";
  E.setConsole(unfit ? (global.USB ?? global.Bluetooth ?? null) : present, { force: true });
}

/** An nRF52 would only print a warning, and the module would then seem not to answer. */
function requirePins(options: ConnectOptions): void {
  if (global.NRF && !global.ESP32 && (options.rx === undefined || options.tx === undefined)) {
    throw boardError("INVALID_VALUE", "Give rx and tx: this board has no default pins");
  }
}

export class Port {
  readonly session: Session;
  private readonly framer: SmallFramer;
  private readonly onErrorFlags: (flags: string[]) => void;
  private overflows = 0;

  constructor(
    private readonly serial: SerialPort,
    options: ConnectOptions,
  ) {
    const settings = {
      baudRate: options.baudRate ?? 38400,
      replyTimeout: options.replyTimeout ?? 300,
      wakeDelay: options.wakeDelay ?? 7,
      pollFlag: options.pollFlag,
      model: options.model,
      mostCalls: MOST_CALLS,
    };
    checkChoice("serial", !!(serial && serial.setup), [true]);
    checkSettings({ baudRate: settings.baudRate });
    checkChoice("pollFlag", settings.pollFlag ?? 1, [0, 1]);
    checkRange("replyTimeout", settings.replyTimeout, 1, 60e3);
    checkRange("wakeDelay", settings.wakeDelay, 0, 1000);
    checkChoice("model", settings.model ?? "unknown", Object.keys(MODELS));
    requirePins(options);

    const line = {
      clock: { now: Date.now, setTimeout, clearTimeout } as Clock,
      write: (bytes: Uint8Array) => serial.write(bytes),
      flush: () => this.framer.flush(),
    };
    this.session = new Session(line, settings);
    // A bound function costs no call of its own.
    this.framer = createSmallFramer(this.session.link.receive.bind(this.session.link));
    this.onErrorFlags = this.hearErrorFlags.bind(this);

    keepConsoleOff(serial);
    serial.setup(settings.baudRate, { rx: options.rx, tx: options.tx });
    serial.on("data", this.framer.push);
    E.on("errorFlag", this.onErrorFlags);
  }

  stats(): LinkStats {
    return {
      discardedBytes: this.framer.discardedBytes,
      crcErrors: this.framer.crcErrors,
      timeouts: this.session.link.timeouts,
      overflows: this.overflows,
    };
  }

  detach(): void {
    this.serial.removeListener("data", this.framer.push);
    E.removeListener("errorFlag", this.onErrorFlags);
  }

  private hearErrorFlags(flags: string[]): void {
    if (!flags.includes("FIFO_FULL")) return;
    E.getErrorFlags();
    this.overflows++;
    // What is queued is old, and would be stamped as new. Starting afresh drops it.
    if (this.session.state.name === "streaming") this.session.loseTrack();
  }
}
