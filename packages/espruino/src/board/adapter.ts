/** Joins an Espruino `Serial` to a device. */
import { doubt, receive } from "../../../core/src/driver/calls.js";
import { createDevice, type Device } from "../../../core/src/driver/state.js";
import { ignore } from "../../../core/src/driver/steps.js";
import type { Clock } from "../../../core/src/driver/types.js";
import { checkChoice, checkRange, checkSettings } from "../../../core/src/protocol/checks.js";
import {
  createFramer,
  MAX_CHUNK,
  pushBytes,
  type Framer,
} from "../../../core/src/protocol/framer.js";
import type { ConnectOptions, SerialPort } from "../index.js";
import type { Firmware } from "./firmware.js";

declare const E: Firmware["E"];
declare const global: Firmware & Record<string, unknown>;

export type Port = Device & { overflows: number; detach(): void };

/** Without USB or Bluetooth the console moves to Serial1, and would run a module's bytes as code. */
function keepConsoleOff(serial: SerialPort): void {
  const present = E.getConsole();
  const taken = global[present!] === serial;
  if (taken || serial === global.Serial1) {
    E.setConsole(taken ? (global.USB ?? global.Bluetooth ?? null) : present, { force: true });
  }
}

function pushLongText(framer: Framer, text: string): void {
  for (let at = 0; at < text.length; at += MAX_CHUNK) {
    pushBytes(framer, text.substr(at, MAX_CHUNK) as never);
  }
}

export function attach(serial: SerialPort, options: ConnectOptions): Port {
  const device = createDevice({
    clock: { now: Date.now, setTimeout, clearTimeout } as Clock,
    write: (bytes) => serial.write(bytes),
    framer: createFramer(ignore),
    baudRate: options.baudRate ?? 38400,
    replyTimeout: options.replyTimeout ?? 300,
    wakeDelay: options.wakeDelay ?? 7,
    pollFlag: options.pollFlag,
  }) as Port;

  function onData(text: string): void {
    // A typed array's `set` takes a string as bytes.
    (text.length > MAX_CHUNK ? pushLongText : pushBytes)(device.framer, text as never);
  }

  function onErrorFlags(flags: string[]): void {
    if (!flags.includes("FIFO_FULL")) return;
    E.getErrorFlags();
    device.overflows++;
    // What is queued is old, and would be stamped as new. Starting afresh drops it.
    if (device.onFlow) doubt(device);
  }

  checkChoice("serial", !!(serial && serial.setup), [true]);
  checkSettings({ baudRate: device.baudRate });
  checkChoice("pollFlag", device.pollFlag ?? 1, [0, 1]);
  checkRange("replyTimeout", device.replyTimeout, 1, 60e3);
  checkRange("wakeDelay", device.wakeDelay, 0, 1000);

  // A bound function costs no call of its own.
  device.framer.onMessage = receive.bind(null, device);
  keepConsoleOff(serial);
  serial.setup(device.baudRate, { rx: options.rx, tx: options.tx });
  serial.on("data", onData);
  E.on("errorFlag", onErrorFlags);
  device.overflows = 0;
  device.detach = () => {
    serial.removeListener("data", onData);
    E.removeListener("errorFlag", onErrorFlags);
  };
  return device;
}
