import { BAUD_RATES } from "@tcm-compass/core";
import { SENTENCES } from "../bridge/sentences.js";
import type { TcmCommand } from "../options/command.js";
import { listOf, numberIn, oneOf } from "../options/parsers.js";
import { addWatchOptions, componentsOption, SHARED } from "../options/reading-options.js";

const stddev = numberIn(0.001, 180);

export function defineBridge(program: TcmCommand): void {
  const command = program
    .command("bridge")
    .summary("Feed navigation software, ROS or your own program.")
    .description(
      "Send heading and attitude as NMEA 0183, Signal K, JSON Lines or ROS messages, until " +
        "Ctrl-C. It reconnects by itself, never repeats a heading, and withholds a distorted one.",
    )
    .option(
      "-f, --format <format>",
      "nmea (default), signalk, jsonl or ros",
      oneOf(["nmea", "signalk", "jsonl", "ros"]),
    )
    .option(
      "--to <target>",
      "stdout (default), tcp://[ADDRESS]:PORT to listen, udp://[HOST]:PORT to send, " +
        "ws://[HOST]:PORT for a rosbridge server, or a serial device. The address defaults to " +
        "127.0.0.1. May be repeated",
      (target: string, earlier: string[] = []) => [...earlier, target],
    )
    .option(
      "--to-baud <rate>",
      "the baud rate of a serial target (default: 4800)",
      oneOf(BAUD_RATES),
    )
    .option(
      "--declination <degrees>",
      "such as 13.1, -10.5 or 10,5W; gives true heading, in place of any declination that the " +
        "module applies",
    )
    .addOption(componentsOption("heading,pitch,roll; for jsonl and --log"))
    .option(...SHARED.rate)
    .option(...SHARED.mode)
    .option(...SHARED.deviation)
    .option(...SHARED.count);
  addWatchOptions(command)
    .optionsGroup("NMEA 0183:")
    .option(
      "--sentences <a,b>",
      `all, or some of ${SENTENCES.join(", ")} (default: HDG, XDR, and HDT if true heading is known)`,
      listOf(SENTENCES),
    )
    .option("--talker <id>", "the two characters that begin each sentence (default: HC)", (text) =>
      text.trim().toUpperCase(),
    )
    .optionsGroup("ROS:")
    .option("--ros-version <n>", "1 (default) or 2, for the form of the stamps", oneOf([1, 2]))
    .option("--frame-id <name>", "the frame in each header (default: imu_link)")
    .option(
      "--imu-topic <name>",
      "the topic of sensor_msgs/Imu, with `_raw` added while there is no orientation (default: imu/data)",
    )
    .option("--mag-topic <name>", "the topic of sensor_msgs/MagneticField (default: imu/mag)")
    .option(
      "--heading-stddev <deg>",
      "the heading's standard deviation (default: the data sheet's)",
      stddev,
    )
    .option("--tilt-stddev <deg>", "the same for pitch and roll", stddev)
    .option("--gyro-stddev <deg/s>", "the same for the gyros (default: unknown)", stddev)
    .optionsGroup("Log:")
    .option("--log <file>", "also record the readings, as `tcm log` does")
    .option(...SHARED.rotateSize)
    .option(...SHARED.rotateEvery)
    .examples(
      "tcm bridge --port sim --count 3 --declination 13.1",
      "tcm bridge --port /dev/ttyUSB0 --format nmea --to tcp://:10111",
      "tcm bridge --port /dev/ttyUSB0 --format signalk --to udp://:4123",
      "tcm bridge --port /dev/ttyUSB0 --format jsonl --components all --log heading.csv",
      "tcm bridge --port /dev/ttyUSB0 --format ros --ros-version 2 --to ws://:9090",
    )
    .runs("bridge", () => import("../actions/bridge.js"));
}
