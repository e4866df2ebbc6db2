/** Whatever a reader is given, it returns sound values or throws an error of ours. */
import { checkSettings, encode, isTcmError } from "@tcm-compass/core";
import { fromHex, GOLDEN } from "@tcm-compass/fixtures";
import {
  capturedReadings,
  describeEntry,
  entryJson,
  readProfile,
  readTraffic,
  writeProfile,
} from "@tcm-compass/formats";
import fc from "fast-check";
import { expect, it } from "vitest";
import { entriesOf, inChunks, logOf, sample } from "./files.js";

const RUNS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

// prettier-ignore
const TOKENS = [
  ..."\n\r\t ,;:|\"'\\{}[]()#*-.\0\ufeff\x1b\x9b\u2028µ", "/*", "//", "0x", "\\x", "1e999", "null", "{}", "[]",
  "__proto__", "constructor", "toString", '"format":', '"units":', '"version":', "heading", "time", "TX ",
  "9999-99-99T99:99Z", "0000-01-01T00:00+23:59", "99999999999999999999",
];

/** A sample with stretches replaced by tokens, bytes or its own parts; or plain noise. */
function spoilt(...names: string[]) {
  const insert = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...TOKENS).map((token) => Buffer.from(token)) },
    fc.uint8Array({ maxLength: 3 }),
    fc.nat(),
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(12), insert), { maxLength: 5 });
  const edited = fc.tuple(fc.constantFrom(...names.map(sample)), edits).map(([text, list]) =>
    list.reduce((bytes, [place, length, piece]) => {
      const at = place % (bytes.length + 1);
      const middle = typeof piece === "number" ? bytes.subarray(piece % (at + 1), at) : piece;
      return Buffer.concat([bytes.subarray(0, at), middle, bytes.subarray(at + length)]);
    }, Buffer.from(text)),
  );
  const soup = fc
    .array(fc.constantFrom(...TOKENS), { maxLength: 40 })
    .map((list) => Buffer.from(list.join("")));
  return fc.oneof({ weight: 8, arbitrary: edited }, soup, fc.uint8Array({ maxLength: 300 }));
}

/** The result of `read`, or the message of a proper refusal. */
async function outcome<T>(read: () => T | Promise<T>) {
  try {
    return await read();
  } catch (error) {
    if (!isTcmError(error, "BAD_FILE") && !isTcmError(error, "INVALID_VALUE")) throw error;
    expect(error.message).toMatch(/^\P{Cc}{10,500}$/u);
    return error.message;
  }
}

const chunkSize = fc.integer({ min: 1, max: 300 });

it("profiles", async () => {
  const check = async (bytes: Uint8Array) => {
    const profile = await outcome(() => readProfile(bytes));
    if (typeof profile === "string") return;
    checkSettings(profile.settings);
    expect(readProfile(writeProfile(profile)).settings).toEqual(profile.settings);
  };
  await fc.assert(fc.asyncProperty(spoilt("profile-v1.json"), check), RUNS);
});

it.each(["log-v1.csv", "log-v1.jsonl"])("logs like %s", async (name) => {
  const check = async (bytes: Uint8Array, size: number) => {
    const log = await outcome(() => logOf(bytes));
    expect(await outcome(() => logOf(inChunks(bytes, size)))).toEqual(log);
    if (typeof log === "string") return;
    for (const value of log.rows.flatMap(Object.values)) {
      expect(Number.isFinite(value) || [true, false, "true", "magnetic"].includes(value)).toBe(
        true,
      );
    }
  };
  await fc.assert(fc.asyncProperty(spoilt(name), chunkSize, check), RUNS);
});

it("hex", async () => {
  // A spoilt offset after `*` may stand for megabytes.
  async function start(source: AsyncIterable<Uint8Array>) {
    const bytes: number[] = [];
    for await (const chunk of readTraffic(source)) if (bytes.push(...chunk.bytes) > 5000) break;
    return bytes.slice(0, 5000);
  }
  const check = async (bytes: Uint8Array, size: number) => {
    expect(await outcome(() => start(inChunks(bytes, size)))).toEqual(
      await outcome(() => start(inChunks(bytes, Infinity))),
    );
  };
  const dumps = spoilt("xxd.txt", "xxd-i.txt", "xxd-p.txt", "hexdump-c.txt", "od-tx1.txt");
  await fc.assert(fc.asyncProperty(dumps, chunkSize, check), RUNS);
});

it("captures", async () => {
  const check = (bytes: Uint8Array) =>
    outcome(async () => {
      for (const entry of await entriesOf(bytes, { input: "capture" }))
        JSON.parse(entryJson(entry));
      // The CRC stands between any edit and a wrong heading.
      for await (const { reading } of capturedReadings(bytes))
        expect([136.5, 137]).toContain(reading.heading);
    }).then(() => {});
  await fc.assert(fc.asyncProperty(spoilt("capture-v1.txt"), check), RUNS);
});

it("binary dumps, of which every byte is explained", async () => {
  const part = fc.oneof(
    fc.constantFrom(...GOLDEN.map(({ hex }) => fromHex(hex))),
    fc.uint8Array({ minLength: 1, maxLength: 40 }),
    fc
      .tuple(fc.nat(50), fc.uint8Array({ maxLength: 24 }))
      .map(([id, payload]) => encode({ frame: "unknown", id, payload })),
  );
  const check = async (parts: Uint8Array[], size: number) => {
    const bytes = new Uint8Array(Buffer.concat(parts));
    let end = 0;
    for (const entry of await entriesOf(inChunks(bytes, size), { input: "binary" })) {
      // A frame that lost its last byte, 00, shares the next one's first.
      expect([end, end - 1]).toContain(entry.offset);
      expect(entry.bytes).toEqual(bytes.subarray(entry.offset, entry.offset + entry.bytes.length));
      expect(describeEntry(entry) + entryJson(entry)).toMatch(/^\P{Cc}+$/u);
      end = entry.offset + entry.length;
    }
    expect(end).toBe(bytes.length);
  };
  await fc.assert(fc.asyncProperty(fc.array(part, { minLength: 1 }), chunkSize, check), RUNS);
});
