import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { LogWriter, readingRows, readLog } from "../src/index.js";

const START = Date.UTC(2026, 0);
const READINGS = [
  { time: START, heading: 136.5, disturbed: false },
  { time: START + 100, heading: 150.5, disturbed: true },
];
const MAGNETIC = { north: "magnetic", appliedDeclination: 0 };

async function rowsOf(text) {
  const rows = [];
  const { warnings } = await readLog(text, (row) => rows.push(row));
  expect(warnings).toEqual([]);
  return rows;
}

describe.each(["csv", "jsonl"])("watched %s", (format) => {
  const sample = readFileSync(new URL(`samples/log-watched-v1.${format}`, import.meta.url), "utf8");
  function logOf(options) {
    const writer = new LogWriter({ format, components: ["heading"], ...options });
    return writer.header + READINGS.map((reading) => writer.row(reading, MAGNETIC)).join("");
  }

  it("is written as the sample, and read again", async () => {
    expect(logOf({ watchField: true })).toBe(sample);
    expect(await rowsOf(sample)).toMatchObject(READINGS);
  });

  it("has the column only when asked", () => {
    expect(logOf({})).not.toMatch(/disturbed|watch|false|true/);
    expect(readingRows(format, ["heading"]).row(READINGS[1])).not.toContain("true");
  });

  it("is read again from plain rows", async () => {
    const { header, row } = readingRows(format, ["heading"], { watchField: true });
    expect(await rowsOf(header + READINGS.map(row).join(""))).toEqual(READINGS);
  });
});
