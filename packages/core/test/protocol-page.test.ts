import { ALL_COMPONENTS, ALL_FRAMES, ALL_MOUNTINGS, ALL_SETTINGS } from "@tcm-compass/core";
import { CALIBRATION_METHODS } from "@tcm-compass/core";
import { test } from "vitest";
import { code, expectGenerated, table } from "./pages.js";

function values(row, name) {
  if (name === "mountingRef") return "See [Mountings](#mountings)";
  return row.choices?.join(", ") ?? (row.max ? `${row.min} to ${row.max} ${row.unit ?? ""}` : "");
}

const idAndName = { ID: (row) => row.id, Name: (_, name) => code(name) };

const TABLES = {
  frames: table(ALL_FRAMES, {
    ...idAndName,
    From: (row) => row.from,
    Fields: (row) =>
      Object.entries(row.fields ?? {})
        .map(([key, type]) => `${code(key)} ${type}`)
        .join(", "),
    Reply: (row) => row.reply,
  }),
  components: table(ALL_COMPONENTS, {
    ...idAndName,
    Format: (row) => row.format,
    Unit: (row) => row.unit,
    Meaning: (row) => row.label,
  }),
  settings: table(ALL_SETTINGS, {
    ...idAndName,
    Format: (row) => row.format,
    Values: values,
    Default: (row) => row.default,
    Meaning: (row) => row.help,
  }),
  mountings: table(ALL_MOUNTINGS, {
    ...idAndName,
    Yaw: (row) => row.yaw,
    Pitch: (row) => row.pitch,
    Roll: (row) => row.roll,
  }),
  methods: table(CALIBRATION_METHODS, {
    ...idAndName,
    "Least points": (row) => row.minPoints,
    Recommended: (row) => row.points,
    "Use when": (row) => row.use,
  }),
};

test("the protocol page has the code's tables (update with `vitest run -u`)", () =>
  expectGenerated("protocol.md", TABLES));
