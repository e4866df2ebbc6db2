/** A board's driver: one module on its own wire. See docs/contributing/architecture.md. */
import { isWithin, requireValid } from "./checks.js";
import { forgetUnit } from "./greeting.js";
import { encodeValue } from "./settings.js";
import { UNPREPARED, type Driver, type DriverOptions, type Line } from "./state.js";
import { MODEL_NAMES } from "./tables.js";

/** Throws `INVALID_VALUE` for an option that does not fit. Nothing is sent yet. */
export function createDriver(line: Line, given: Partial<DriverOptions>): Driver {
  const options = {
    baudRate: given.baudRate ?? 38400,
    replyTimeout: given.replyTimeout ?? 300,
    wakeDelay: given.wakeDelay ?? 7,
    pollFlag: given.pollFlag ?? undefined,
    model: given.model,
  };
  const state: Partial<Driver> = {
    setUpFor: UNPREPARED,
    givenOptions: options,
    calls: [],
    missedGreetings: 0,
    slackMs: 0,
    timeoutCount: 0,
    overflowCount: 0,
  };
  const driver = Object.assign(line, state) as Driver;
  forgetUnit(driver);
  encodeValue(driver, "baudRate", options.baudRate);
  requireValid("pollFlag", [undefined, 0, 1].includes(options.pollFlag));
  requireValid("replyTimeout", isWithin(options.replyTimeout, 1, 60e3));
  requireValid("wakeDelay", isWithin(options.wakeDelay, 0, 1000));
  const modelIndex = MODEL_NAMES.split(",").indexOf(options.model ?? "unknown");
  requireValid("model", modelIndex >= 0);
  if (options.model) driver.modelIndex = modelIndex;
  return driver;
}
