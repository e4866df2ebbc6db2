import { BAUD_RATES } from "@tcm-compass/core";
import type { Command } from "commander";
import { examples, lazy } from "../frame/define.js";
import { listOf, numberIn, oneOf } from "../frame/parsers.js";
import { countOption, modeOption, rateOption } from "../frame/reading-options.js";

export function defineBridge(program: Command): void {
  program
    .command("bridge")
    .summary("Feed navigation software with NMEA 0183 or Signal K.")
    .description(
      "Send heading and attitude as NMEA 0183 or Signal K, until Ctrl-C. It reconnects by " +
        "itself, never repeats a heading, and withholds a distorted one.",
    )
    .option("-f, --format <format>", "nmea (default) or signalk", oneOf(["nmea", "signalk"]))
    .option(
      "--to <target>",
      "stdout (default), tcp://[ADDRESS]:PORT to listen, udp://[HOST]:PORT to send, or a " +
        "serial device. The address defaults to 127.0.0.1. May be repeated",
      (target: string, earlier: string[] = []) => [...earlier, target],
    )
    .option(
      "--to-baud <rate>",
      "the baud rate of a serial target (default: 4800)",
      oneOf(BAUD_RATES),
    )
    .option(
      "--sentences <a,b>",
      "all, or some of HDG, HDM, HDT, THS, XDR (default: HDG, XDR, and HDT if true heading is known)",
      listOf(["HDG", "HDM", "HDT", "THS", "XDR"]),
    )
    .option(
      "--declination <degrees>",
      "east positive; gives true heading, in place of any declination that the module applies",
      numberIn(-180, 180),
    )
    .addOption(rateOption())
    .addOption(modeOption())
    .addOption(countOption())
    .addHelpText(
      "after",
      examples(
        "tcm bridge --port sim --count 3 --declination 13.1",
        "tcm bridge --port /dev/ttyUSB0 --format nmea --to tcp://:10110",
        "tcm bridge --port /dev/ttyUSB0 --format signalk --to udp://:4123",
      ),
    )
    .action(lazy(async () => (await import("../actions/bridge.js")).bridge));
}
