/** Joins an Espruino `Serial` to the core's driver. */
import { createDriver } from "../../../core/src/board/driver.js";
import { failure, requireValid } from "../../../core/src/board/checks.js";
import { close } from "../../../core/src/board/hand-back.js";
import { receive, restartStream } from "../../../core/src/board/receive.js";
import type { Line } from "../../../core/src/board/state.js";
import { createSmallFramer } from "../../../core/src/protocol/small-framer.js";
import type { Compass, ConnectOptions, SerialPort } from "../index.js";
import { compassOf } from "./compass.js";
import type { Firmware } from "./firmware.js";

declare const E: Firmware["E"];
declare const global: Firmware & Record<string, unknown>;

/** Without USB or Bluetooth the console moves to Serial1, and would run a module's bytes as code. */
function keepConsoleOff(serial: SerialPort): void {
  const present = E.getConsole();
  const taken = global[present!] === serial;
  if (!taken && serial !== global.Serial1) return;
  // Limbo, of a USB board's first second, cannot be chosen, and a Pixl.js's screen takes no input.
  const unfit = taken || present === "Limbo" || present === "Terminal";
  E.setConsole(unfit ? (global.USB ?? global.Bluetooth ?? null) : present, { force: true });
}

export function connect(serial: SerialPort, given?: ConnectOptions): Compass {
  const options = given || {};
  requireValid("serial", serial && serial.setup);
  // Bound functions cost no call of their own, in time or in stack.
  const line: Partial<Line> = {
    transmit: serial.write.bind(serial),
    timeNow: Date.now,
    startTimer: setTimeout,
    cancelTimer: clearTimeout,
  };
  const driver = createDriver(line as Line, options);
  const framer = createSmallFramer(receive.bind(null, driver));
  driver.flushInput = framer.flush;
  const onErrorFlags = (flags: string[]): void => {
    if (!flags.includes("FIFO_FULL")) return;
    E.getErrorFlags();
    restartStream(driver, true);
  };
  // The console's place is not among what `save()` keeps.
  const onInit = keepConsoleOff.bind(null, serial);

  // An nRF52 would only print a warning, and the module would then seem not to answer.
  if (global.NRF && !global.ESP32 && (options.rx === undefined || options.tx === undefined)) {
    throw failure("INVALID_VALUE", "Give rx and tx: this board has no default pins");
  }
  onInit();
  serial.setup(driver.givenOptions.baudRate, { rx: options.rx, tx: options.tx });
  // What has piled up while the module was loading is old, and would take a second to go through.
  const drop = (): void => {};
  serial.on("data", drop);
  setTimeout(() => {
    serial.removeListener("data", drop);
    serial.on("data", framer.push);
  }, 0);
  E.on("errorFlag", onErrorFlags);
  E.on("init", onInit);

  return compassOf(driver, framer, () =>
    close(driver).then(() => {
      serial.removeListener("data", framer.push);
      E.removeListener("errorFlag", onErrorFlags);
      E.removeListener("init", onInit);
    }),
  );
}
