import { ALL_COMPONENTS, ALL_FRAMES, ALL_MOUNTINGS, ALL_SETTINGS } from "@tcm-compass/core";
import { CALIBRATION_METHODS } from "@tcm-compass/core";
import { test } from "vitest";
import { code, expectGenerated, markdown, table } from "./pages.js";

const FRAMES = Object.entries(ALL_FRAMES).map(([name, row]) => ({ name, ...row }));

function frameCell(frame) {
  if (!frame) return "";
  const fields = Object.entries(frame.fields ?? {}).map(([key, type]) => `${code(key)} ${type}`);
  return `${frame.id} ${frame.name}${fields.length ? `: ${fields.join(", ")}` : ""}`;
}

/** A request with its reply, or a frame that the module sends unasked. */
function frameRows(frame) {
  const reply = FRAMES.find(({ id }) => id === frame.reply);
  if (frame.from === "host") return [[frameCell(frame), frameCell(reply)]];
  return FRAMES.some((request) => request.reply === frame.id) ? [] : [["", frameCell(frame)]];
}

function values(row, name) {
  if (name === "mountingRef") return "[Below](#mountings)";
  return row.choices?.join(", ") ?? (row.max ? `${row.min} to ${row.max} ${row.unit ?? ""}` : "");
}

const withIds = (rows) =>
  Object.entries(rows)
    .map(([name, { id }]) => `${id} ${code(name)}`)
    .join(", ");

const idAndName = { ID: (row) => row.id, Name: (_, name) => code(name) };

const TABLES = {
  frames: markdown(["To the module", "From the module"], FRAMES.flatMap(frameRows)),
  methods: `The methods are ${withIds(CALIBRATION_METHODS)}.`,
  components: table(ALL_COMPONENTS, {
    ...idAndName,
    Format: (row) => row.format,
    Unit: (row) => row.unit,
  }),
  settings: table(ALL_SETTINGS, {
    ...idAndName,
    Format: (row) => row.format,
    Values: values,
    Default: (row) => row.default,
    Meaning: (row) => row.help,
  }),
  mountings: `The mountings are ${withIds(ALL_MOUNTINGS)}.`,
};

test("the protocol page has the code's tables (update with `vitest run -u`)", () =>
  expectGenerated("protocol.md", TABLES));
