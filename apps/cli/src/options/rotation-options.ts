import { Option } from "commander";
import { quantity } from "./parsers.js";

const size = quantity(
  {
    "": 1,
    b: 1,
    k: 1e3,
    kb: 1e3,
    m: 1e6,
    mb: 1e6,
    g: 1e9,
    gb: 1e9,
    kib: 2 ** 10,
    mib: 2 ** 20,
    gib: 2 ** 30,
  },
  [1e3, 1e12],
  "Give a size from 1kB to 1000GB, such as 50MB.",
);

export const duration = quantity(
  { "": 1e3, s: 1e3, m: 6e4, min: 6e4, h: 3.6e6, d: 8.64e7 },
  [1e3, 366 * 8.64e7],
  "Give a time from 1s to 366d, in s, min, h or d.",
);

export function rotateSizeOption(): Option {
  const help = "start a new file before this size, such as 50MB";
  return new Option("--rotate-size <size>", help).argParser(size);
}

export function rotateEveryOption(): Option {
  const help = "start a new file each 1h or 1d, say, by UTC";
  return new Option("--rotate-every <time>", help).argParser(duration);
}
