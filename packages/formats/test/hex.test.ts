import { expect, it } from "vitest";
import { hexOf, inChunks, sample, SAVED_AS } from "./files.js";

const FRAMES = "000501efd4000d0254434d3531323038c787";

/** What each tool was given, to print the sample of its name. */
const DUMPED = `${FRAMES}${"00".repeat(50)}001005020543b3f33318412800005c2d`;
const TOOLS = ["xxd", "xxd-a-g1-u", "xxd-p", "xxd-i", "hexdump-c", "od-ax-tx1z", "od-tx1"];

it.each(TOOLS)("reads the output of %s, however it is saved", async (tool) => {
  for (const [how, save] of SAVED_AS) {
    const warnings: string[] = [];
    const source = inChunks(save(sample(`${tool}.txt`)), 5);
    const hex = await hexOf(source, { onWarning: (text) => warnings.push(text) });
    expect([hex, warnings], how).toEqual([DUMPED, []]);
  }
});

it.each([
  ["RealTerm's hex capture", FRAMES.toUpperCase()],
  [
    "RealTerm with times",
    '"1/2/2026 10:11:12 AM",000501EFD4\n"1/2/2026 10:11:13 AM",000D0254434D3531323038C787',
  ],
  [
    "Tera Term with times",
    "[2026-01-02 10:11:12.345] 00 05 01 EF D4 00 0D 02 54 \n[Fri Jan 02 10:11:12.400 2026] 43 4D 35 31 32 30 38 C7 87 ",
  ],
  ["Arduino's monitor", "10:11:12.345 -> 0 5 1 EF D4 0 D 2 54 43 4D 35 31 32 30 38 C7 87"],
  [
    "a C array",
    "/* two\n frames, 12 */\nconst uint8_t a[18] = {0x00, 0x5, 0x01, 0xEF, 0xD4, // ask 00\n0x00,0x0D,0x02,0x54,0x43,0x4D,0x35,0x31,0x32,0x30,0x38,0xC7,0x87};",
  ],
  [
    "a decimal array",
    "byte a[] = {0, 5, 1, 239, 212, 0, 13, 2, 84, 67, 77, 53, 49, 50, 48, 56, 199, 135};",
  ],
  ["Python's bytes", String.raw`b'\x00\x05\x01\xef\xd4\x00\r\x02TCM51208\xc7\x87'`],
  ["colons and dashes", "00:05:01:ef:d4\n00-0D-02-54-43-4D-35-31-32-30-38-C7-87"],
  ["directions", "TX: 00 05 01 EF D4\nRX: 00 0D 02 54 43 4D 35 31 32 30 38 C7 87"],
  [
    "xxd with its blanks squeezed",
    "00000000: 0005 01ef d400 0d02 5443 4d35 3132 3038 ........TCM51208\n00000010: c787 ..",
  ],
  ["plain hex after a dump", "00000000: 0005 01ef d4   .....\n000d0254434d35\n31323038c787"],
])("reads %s", async (_, text) => {
  expect(await hexOf(Buffer.from(text))).toBe(FRAMES);
});

it("reads one line of any length", async () => {
  for (const frames of [FRAMES, FRAMES.replace(/../g, "0x$&, ")]) {
    expect(await hexOf(frames.repeat(5000))).toBe(FRAMES.repeat(5000));
  }
});

it.each(["", "fffe", "48656c6c6f0d0a"])("knows a binary dump that begins %j", async (start) => {
  expect(await hexOf(Buffer.from(start + DUMPED, "hex"))).toBe(start + DUMPED);
});

it("warns of a line that it skips", async () => {
  const warnings: string[] = [];
  await hexOf("00 05\nport closed\n01", { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual(['Line 2: "port closed" is not hex, so it is skipped.']);
});

it.each([
  ["00 05 01 EF D4\n00 05 O1 EF D4", 'Line 2: "O1" is not a byte.'],
  ["000501EFD", 'Line 1: "000501EFD" has an odd number of digits.'],
  ["{0, 5, 300, 12, 14, 15}", 'Line 1: "300" is not a byte.'],
  ["0000000 0500 ef01 00d4\n0000005", "swapped in pairs"],
  ["00000000  00 00  |..|\n*\nffffffff", "Line 3: the * above"],
  ["Dear all,\nhello", "holds no hex"],
  ["", "The file is empty."],
])("refuses %j", async (text, cause) => {
  await expect(hexOf(text)).rejects.toMatchObject({
    code: "BAD_FILE",
    message: expect.stringContaining(cause),
  });
});

it("lets go of a file that it refuses", async () => {
  let closed = false;
  async function* archive() {
    try {
      for (;;) yield Buffer.from("PK\x03\x04".repeat(2000));
    } finally {
      closed = true;
    }
  }
  await expect(hexOf(archive())).rejects.toThrow("ZIP");
  expect(closed).toBe(true);
});
