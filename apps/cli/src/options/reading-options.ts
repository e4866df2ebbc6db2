import { ALL_COMPONENTS, MODELS } from "@tcm-compass/core";
import type { AnyComponent, ModelName, StreamMode } from "@tcm-compass/core";
import { Option, type Command } from "commander";
import { integerIn, numberIn, oneOf } from "./parsers.js";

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

const COMPONENT_NAMES = Object.keys(ALL_COMPONENTS) as AnyComponent[];

/** The components that a choice means on a model. With no choice, heading, pitch and roll. */
export function componentsFor(
  choice: ComponentChoice | undefined,
  model: ModelName,
): AnyComponent[] {
  if (!choice) return ["heading", "pitch", "roll"];
  return [...new Set(choice.flatMap((item) => (item === "all" ? MODELS[model].components : item)))];
}

export function countOption(): Option {
  return new Option("-n, --count <n>", "stop after this many readings").argParser(integerIn(1));
}

export function rateOption(): Option {
  const help = "readings a second, from 0.001 to 32 (default: 10)";
  return new Option("-r, --rate <hz>", help).argParser(numberIn(0.001, 32));
}

export function modeOption(): Option {
  const help = "poll (default), continuous (the module paces) or sync (it sleeps in between)";
  return new Option("--mode <mode>", help).argParser(oneOf(["poll", "continuous", "sync"]));
}

export function componentsOption(fallback: string): Option {
  const help = `all that the model has, or some of ${COMPONENT_NAMES.join(", ")} (default: ${fallback})`;
  const parse = oneOf<AnyComponent | "all">([...COMPONENT_NAMES, "all"]);
  return new Option("-c, --components <a,b>", help).argParser((text) => text.split(",").map(parse));
}

export function deviationOption(): Option {
  return new Option("--deviation <file>", "correct the heading by a file from tcm swing --out");
}

/** Adds `--watch-field` and the options that imply it. */
export function addWatchOptions(command: Command): Command {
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
