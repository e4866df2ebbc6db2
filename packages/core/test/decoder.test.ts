import { Decoder, encode } from "@tcm-compass/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../bench/random.js";
import { anyMessage, datagram, decodeAll } from "./messages.js";

const reading = (heading) => ({ frame: "kGetDataResp", reading: { heading, pitch: 1, roll: 2 } });
const ACK = { frame: "kSetConfigDone" };

function cut(bytes, nextSize) {
  const chunks = [];
  for (let at = 0; at < bytes.length;) chunks.push(bytes.subarray(at, (at += nextSize())));
  return chunks;
}

function listening() {
  const messages = [];
  return { messages, decoder: new Decoder((message) => messages.push(message)) };
}

test("any chunking, with any noise between frames, gives the same frames", () => {
  const parts = fc.array(fc.tuple(fc.uint8Array({ maxLength: 12 }), anyMessage), { maxLength: 20 });
  const sizes = fc.array(fc.integer({ min: 1, max: 80 }), { minLength: 1 });
  const survives = (pairs, chunkSizes) => {
    const bytes = Buffer.concat(pairs.flatMap(([junk, message]) => [junk, encode(message)]));
    let turn = 0;
    const messages = decodeAll(cut(bytes, () => chunkSizes[turn++ % chunkSizes.length]));
    expect(messages).toEqual(pairs.map(([, message]) => message));
  };
  fc.assert(fc.property(parts, sizes, survives), { seed: 3, numRuns: 500 });
});

test("any payload under a good CRC gives one message, and never throws", () => {
  const reported = (id, payload) => decodeAll([datagram(id, [...payload])]).length === 1;
  fc.assert(fc.property(fc.nat(60), fc.uint8Array({ maxLength: 70 }), reported), {
    seed: 4,
    numRuns: 3000,
  });
});

test("every byte of any noise is accounted for", () => {
  const noise = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 0, 1, 5, 21)), { size: "large" });
  const accounted = (bytes, size) => {
    let framed = 0;
    const decoder = new Decoder((_message, _offset, length) => (framed += length));
    for (const chunk of cut(Uint8Array.from(bytes), () => size)) decoder.push(chunk);
    decoder.flush();
    return framed + decoder.discardedBytes === bytes.length;
  };
  fc.assert(fc.property(noise, fc.integer({ min: 1, max: 50 }), accounted), {
    seed: 5,
    numRuns: 300,
  });
});

test.each([1, 2, 3])(
  "of 100,000 frames with one in a hundred damaged, only those are lost (seed %i)",
  (seed) => {
    const random = new Random(seed);
    const parts = [];
    const intact = [];
    for (let index = 0; index < 100_000; index++) {
      const bytes = [...encode(reading(index))];
      const damage = random.chance(0.01) ? random.pick(["flip", "cut", "junk"]) : "none";
      const at = random.int(1, bytes.length - 1);
      if (damage === "flip") bytes[random.int(0, bytes.length - 1)] ^= 1 << random.int(0, 7);
      if (damage === "cut") bytes.splice(at);
      if (damage === "junk") {
        bytes.splice(at, 0, ...Array.from({ length: random.int(1, 8) }, () => random.int(0, 255)));
      }
      if (damage === "none") intact.push(index);
      parts.push(Uint8Array.from(bytes));
    }
    const messages = decodeAll(cut(Buffer.concat(parts), () => random.int(1, 200)));
    const isSent = ({ reading: r }) =>
      Number.isInteger(r?.heading) && r.pitch === 1 && r.roll === 2;
    expect(messages.filter((message) => !isSent(message))).toEqual([]);
    const arrived = new Set(messages.map((message) => message.reading.heading));
    expect(arrived.size).toBe(messages.length);
    expect(intact.filter((index) => !arrived.has(index))).toEqual([]);
  },
);

test("a frame that lost a last byte of 00 does not take the next frame's first", () => {
  const heading = [...Array(5000).keys()].find((value) => encode(reading(value)).at(-1) === 0);
  const messages = decodeAll([encode(reading(heading)).subarray(0, -1), encode(ACK)]);
  expect(messages.at(-1)).toEqual(ACK);
});

test.each([[[0x00, 0xff]], [[0x00, 0x01]], [[0x0f, 0xff, 0x05]], [[0x0a]]])(
  "the false length %j does not hold up the frame behind it",
  (junk) => {
    const { decoder, messages } = listening();
    decoder.push(Uint8Array.from(junk));
    for (const byte of encode(reading(1))) decoder.push(Uint8Array.of(byte));
    expect(messages).toEqual([reading(1)]);
    expect(decoder.discardedBytes).toBe(junk.length);
  },
);

test("flush frees a frame behind a truncated one", () => {
  const { decoder, messages } = listening();
  decoder.push(Buffer.concat([encode(reading(1)).subarray(0, 6), encode(ACK)]));
  decoder.flush();
  expect(messages).toEqual([ACK]);
  expect(decoder.discardedBytes).toBe(6);
});

test("a false header whose CRC happens to fit does not swallow a real frame", () => {
  expect(decodeAll([datagram(200, [7, ...encode(ACK), 9])])).toEqual([ACK]);
});

test("counts one CRC failure and the bytes of a damaged frame, and tells offsets", () => {
  const seen = [];
  const decoder = new Decoder((_message, offset, length) => seen.push([offset, length]));
  const damaged = encode(reading(1));
  damaged[6] ^= 4;
  decoder.push(Buffer.concat([encode(ACK), damaged, encode(ACK)]));
  expect(seen).toEqual([
    [0, 5],
    [26, 5],
  ]);
  expect([decoder.crcErrors, decoder.discardedBytes]).toEqual([1, 21]);
});

test("reports an unknown frame of the greatest length, also byte by byte", () => {
  const payload = new Uint8Array(4091).fill(0x55);
  const messages = decodeAll(cut(datagram(99, [...payload]), () => 1));
  expect(messages).toEqual([{ frame: "unknown", id: 99, payload }]);
});

test("a chunk may be a view, and the caller may overwrite it afterwards", () => {
  const { decoder, messages } = listening();
  const buffer = new Uint8Array(64);
  for (const part of cut(Buffer.concat([datagram(99, [1, 2]), encode(reading(7))]), () => 9)) {
    buffer.set(part, 13);
    decoder.push(buffer.subarray(13, 13 + part.length));
    buffer.fill(0xee);
  }
  expect(messages).toEqual([
    { frame: "unknown", id: 99, payload: Uint8Array.of(1, 2) },
    reading(7),
  ]);
});

test("a listener that throws costs no later frame", () => {
  const seen = [];
  const decoder = new Decoder((message) => {
    if (seen.push(message) === 1) throw new Error("listener");
  });
  expect(() => decoder.push(Buffer.concat([encode(ACK), encode(reading(1))]))).toThrow("listener");
  decoder.push(encode(reading(2)));
  expect(seen).toEqual([ACK, reading(1), reading(2)]);
});
