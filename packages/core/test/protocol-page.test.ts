import { readFileSync } from "node:fs";
import { CALIBRATION_METHODS, COMPONENTS, FRAMES, MOUNTINGS, SETTINGS } from "@tcm-compass/core";
import { format } from "prettier";
import { expect, test } from "vitest";

const PAGE = new URL("../../../docs/protocol.md", import.meta.url);
const code = (value) => `\`${value}\``;

function table(source, columns) {
  const headings = Object.keys(columns);
  const cells = Object.entries(source).map(([name, row]) =>
    Object.values(columns).map((column) => column(row, name) ?? ""),
  );
  return [headings, headings.map(() => "---"), ...cells]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}

function values(row, name) {
  if (name === "mountingRef") return "See [Mountings](#mountings)";
  return row.choices?.join(", ") ?? (row.max ? `${row.min} to ${row.max} ${row.unit ?? ""}` : "");
}

const idAndName = { ID: (row) => row.id, Name: (_, name) => code(name) };

const TABLES = {
  frames: table(FRAMES, {
    ...idAndName,
    From: (row) => row.from,
    Fields: (row) =>
      Object.entries(row.fields ?? {})
        .map(([key, type]) => `${code(key)} ${type}`)
        .join(", "),
    Reply: (row) => row.reply,
  }),
  components: table(COMPONENTS, {
    ...idAndName,
    Format: (row) => row.format,
    Unit: (row) => row.unit,
    Meaning: (row) => row.label,
  }),
  settings: table(SETTINGS, {
    ...idAndName,
    Format: (row) => row.format,
    Values: values,
    Default: (row) => row.default,
    Meaning: (row) => row.help,
  }),
  mountings: table(MOUNTINGS, {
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

test("the protocol page has the code's tables (update with `vitest run -u`)", async () => {
  const page = readFileSync(PAGE, "utf8").replace(
    /<!-- generated: (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- generated: ${name} -->\n\n${TABLES[name]}\n\n<!-- end -->`,
  );
  await expect(await format(page, { parser: "markdown" })).toMatchFileSnapshot(
    "../../../docs/protocol.md",
  );
});
