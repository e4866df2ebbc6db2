import { encode, type Message } from "@tcm-compass/core";
import { fromHex, GOLDEN } from "@tcm-compass/fixtures";
import { describeEntry, entryJson } from "@tcm-compass/formats";
import { expect, it } from "vitest";
import { entriesOf, inChunks } from "./files.js";

const ASK = "000501efd4";
/** Heading 359.9° and pitch 10.5°, as printed in PNI's manual. */
const READING = "001005020543b3f33318412800005c2d";

function reading(heading: number, bigEndian = true) {
  return encode({ frame: "kGetDataResp", reading: { heading, pitch: -5.2 } }, { bigEndian });
}

function explain(...parts: (Uint8Array | Message)[]) {
  return entriesOf(Buffer.concat(parts.map((part) => ("frame" in part ? encode(part) : part))));
}

it("names every outside datagram with its values, told nothing of its byte order", async () => {
  for (const { hex, expected } of GOLDEN) {
    expect(await entriesOf(hex), hex).toMatchObject([{ offset: 0, message: expected }]);
  }
});

it("shows a frame as text and as JSON", async () => {
  const [, entry] = await entriesOf(ASK + READING);
  expect(describeEntry(entry!)).toBe("kGetDataResp heading=359.9° pitch=10.5°");
  expect(JSON.parse(entryJson(entry!))).toEqual({
    frame: "kGetDataResp",
    reading: { heading: 359.9, pitch: 10.5 },
    offset: 5,
    length: 16,
    bigEndian: true,
    byteOrder: "inferred",
  });
});

it.each([1, 7, 65_536])("finds the offset and cause of damage, in chunks of %i", async (size) => {
  const hex = [
    ASK,
    READING.replace("43b3", "43b2"),
    ASK,
    "a5".repeat(10_000),
    ASK,
    READING.slice(0, 20),
  ];
  const entries = await entriesOf(inChunks(fromHex(hex.join("")), size));
  expect(entries).toMatchObject([
    { kind: "frame", offset: 0 },
    { kind: "damage", offset: 5, length: 16, cause: "bad CRC" },
    { kind: "frame", offset: 21 },
    {
      kind: "damage",
      offset: 26,
      length: 10_000,
      cause: "stray bytes",
      bytes: fromHex("a5".repeat(32)),
    },
    { kind: "frame", offset: 10_026 },
    { kind: "damage", offset: 10_031, length: 10, cause: "cut short" },
  ]);
});

it("follows a change of byte order", async () => {
  const change = { frame: "kSetConfig", setting: "bigEndian", value: false } as const;
  const entries = await explain(
    reading(90),
    change,
    { frame: "kSetConfigDone" },
    reading(90, false),
  );
  expect(entries[3]).toMatchObject({
    bigEndian: false,
    byteOrder: "followed",
    message: { reading: { heading: 90 } },
  });
});

it("infers the byte order, and again after a restart", async () => {
  const entries = await explain(reading(90, false), reading(123.4, false), reading(45));
  expect(entries).toMatchObject([
    { bigEndian: false, byteOrder: "inferred", message: { reading: { heading: 90 } } },
    { bigEndian: false, message: { reading: { heading: Math.fround(123.4) } } },
    { bigEndian: true, message: { reading: { heading: 45 } } },
  ]);
});

it("gives degrees for mils that the traffic has shown, and doubts any others", async () => {
  const inMils = { frame: "kGetConfigResp", setting: "milOutput", value: true } as const;
  const [before, , after] = (await explain(reading(1600), inMils, reading(1600))).map(
    describeEntry,
  );
  expect(before).toMatch(/heading=1600°.*probably mils/);
  expect(after).toContain("heading=90° (1600 mil)");
});

it("keeps a module's name from steering a terminal", async () => {
  const name = { frame: "unknown", id: 2, payload: fromHex("1b5b324a9b0a7f07") } as const;
  const [entry] = await explain(name);
  expect(describeEntry(entry!) + entryJson(entry!)).toMatch(/^kGetModInfoResp[ -~]+$/);
});
