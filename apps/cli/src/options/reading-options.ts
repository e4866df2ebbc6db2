import { ALL_COMPONENTS, MODELS } from "@tcm-compass/core";
import type { AnyComponent, ModelName, StreamMode } from "@tcm-compass/core";
import { Option, type Command } from "commander";
import { integerIn, numberIn, oneOf, quantity } from "./parsers.js";

/** As `--components` gives them. What `all` means is known only once the model is. */
export type ComponentChoice = readonly (AnyComponent | "all")[];

/** The values of the options below, for commands that take readings. */
export interface ReadingOptions {
  count?: number;
  rate?: number;
  mode?: StreamMode;
  components?: ComponentChoice;
  /** The file of a correction. */
  deviation?: string;
}

/** The values of the options that `addWatchOptions` adds. */
export interface WatchOptions {
  watchField?: boolean;
  place?: string;
  fieldTolerance?: number;
}

export const COMPONENT_NAMES = Object.keys(ALL_COMPONENTS) as AnyComponent[];

/** The components that a choice means on a model. With no choice, heading, pitch and roll. */
export function componentsFor(
  choice: ComponentChoice | undefined,
  model: ModelName,
): AnyComponent[] {
  if (!choice) return ["heading", "pitch", "roll"];
  return [...new Set(choice.flatMap((item) => (item === "all" ? MODELS[model].components : item)))];
}

const DECIMAL_BYTES = { "": 1, b: 1, k: 1e3, kb: 1e3, m: 1e6, mb: 1e6, g: 1e9, gb: 1e9 };
const BINARY_BYTES = { kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 };

const size = quantity(
  { ...DECIMAL_BYTES, ...BINARY_BYTES },
  [1e3, 1e12],
  "Give a size from 1kB to 1000GB, such as 50MB.",
);

export const duration = quantity(
  { "": 1e3, s: 1e3, m: 6e4, min: 6e4, h: 3.6e6, d: 8.64e7 },
  [1e3, 366 * 8.64e7],
  "Give a time from 1s to 366d, in s, min, h or d.",
);

/** The arguments of `option` for those that `read`, `log` and `bridge` share. */
export const SHARED = {
  count: ["-n, --count <n>", "stop after this many readings", integerIn(1)],
  rate: [
    "-r, --rate <hz>",
    "readings a second, from 0.001 to 32 (default: 10)",
    numberIn(0.001, 32),
  ],
  mode: [
    "--mode <mode>",
    "poll (default), continuous (the module paces) or sync (it sleeps in between)",
    oneOf(["poll", "continuous", "sync"]),
  ],
  deviation: ["--deviation <file>", "correct the heading by a file from tcm swing --out"],
  rotateSize: ["--rotate-size <size>", "start a new file before this size, such as 50MB", size],
  rotateEvery: ["--rotate-every <time>", "start a new file each 1h or 1d, say, by UTC", duration],
} as const;

export function componentsOption(fallback = "heading,pitch,roll"): Option {
  const help = `all that the model has, or some of ${COMPONENT_NAMES.join(", ")} (default: ${fallback})`;
  const parse = oneOf<AnyComponent | "all">([...COMPONENT_NAMES, "all"]);
  return new Option("-c, --components <a,b>", help).argParser((text) => text.split(",").map(parse));
}

/** Adds `--watch-field` and the options that imply it. */
export function addWatchOptions<C extends Command>(command: C): C {
  const watch =
    "mark readings as disturbed when the field's strength or dip is not as in the first 3 s";
  const place = "watch the field, expecting the Earth's at this place, such as 47.6,-122.3";
  const tolerance = "watch the field, allowing it this many µT, from 0.1 to 20 (default: 0.7)";
  return command
    .option("--watch-field", watch)
    .addOption(new Option("--place <latitude,longitude>", place).implies({ watchField: true }))
    .addOption(
      new Option("--field-tolerance <uT>", tolerance)
        .argParser(numberIn(0.1, 20))
        .implies({ watchField: true }),
    );
}
