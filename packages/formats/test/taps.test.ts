import { describe, expect, it } from "vitest";
import { entriesOf, hexOf, inChunks, SAVED_AS } from "./files.js";

const ASK = String.raw`"\0\5\1\357\324"`;
const REPLY = String.raw`"\0\r\2TCM61208)U"`;
const EXCHANGE = ["sent kGetModInfo", "received kGetModInfoResp"];

const lines = (...texts: string[]) => `${texts.join("\n")}\n`;

async function decode(source) {
  const warnings: string[] = [];
  const entries = await entriesOf(source, { onWarning: (text) => warnings.push(text) });
  const names = entries.map(
    (entry) => `${entry.direction} ${entry.kind === "frame" ? entry.message.frame : entry.kind}`,
  );
  return { entries, names, warnings };
}

const SOCAT_X_V = lines(
  "2026/01/01 10:00:00 socat[8939] N starting data transfer loop with FDs [5,5] and [7,7]",
  "> 2026/01/01 10:00:00.000100000  length=5 from=0 to=4",
  " 00 05 01 ef d4                                   .....",
  "--",
  "< 2026/01/01 10:00:00.000107000  length=13 from=0 to=12",
  " 00 0d 02 54 43 4d 36 31 32 30 38 29 55           ...TCM61208)U",
  "--",
);
const SOCAT_X = SOCAT_X_V.replace(/ {3,}\S+\n--/g, "");

const BYTE_PER_LINE = lines(
  ..."00 05 01 ef d4".split(" ").map((byte) => `< 0x${byte}`),
  "> \t0x00",
  "> \t0x0d ([CR])",
  "> \t0x02",
  ...[..."TCM61208)U"].map((mark) => `> \t0x${mark.charCodeAt(0).toString(16)} (${mark})`),
);

// The layouts are those of strace 6.1, socat 1.7.4.4 and interceptty.
it.each([
  ["strace", lines(`write(3, ${ASK}, 5) = 5`, `read(3, ${REPLY}, 256)  = 13`)],
  [
    "strace -f -tt -x, with a short write and a failed read",
    lines(
      String.raw`8692  19:36:01.264950 write(18, "\x00\x05\x01\xef\xd4", 5) = 2`,
      String.raw`8692  19:36:01.264990 write(18, "\x01\xef\xd4", 3) = 3`,
      "8692  19:36:01.265000 read(18, 0x7ffe5787, 4096) = -1 EAGAIN (Resource temporarily unavailable)",
      String.raw`8692  19:36:01.283967 read(18, "\x00\x0d\x02", 3) = 3`,
      `8692  19:36:03.283999 read(18, "TCM61208)U", 10) = 10`,
    ),
  ],
  [
    "strace -f -r -yy on a terminal, with threads",
    lines(
      "strace: Process 8745 attached",
      "[pid  8745]      0.000000 read(18</dev/pts/0<char 136:0>>,  <unfinished ...>",
      `[pid  8738]      0.012354 write(18</dev/pts/0<char 136:0>>, ${ASK}, 5 <unfinished ...>`,
      String.raw`[pid  8739]      0.000100 write(17<anon_inode:[eventfd]>, "\1\0\0\0\0\0\0\0", 8) = 8`,
      "[pid  8738]      0.000100 <... write resumed>) = 5",
      `[pid  8745]      0.007852 <... read resumed>${REPLY}, 4096) = 13`,
      "[pid  8745]      0.000100 +++ exited with 0 +++",
    ),
  ],
  [
    "strace of a program that reads files through the same descriptor",
    lines(
      String.raw`read(3, "\177ELF\2\1\1\3\0\0\0\0\0\0\0\0\3\0>\0\1\0\0\0\20t\2\0\0\0\0\0"..., 832) = 832`,
      String.raw`read(3, "baud=38400\n", 4096) = 11`,
      `write(3, ${ASK}, 5) = 5`,
      String.raw`write(1, "asked\n", 6) = 6`,
      `read(3, ${REPLY}, 256) = 13`,
      "close(3) = 0",
      `openat(AT_FDCWD, "/etc/localtime", O_RDONLY) = 3`,
      String.raw`read(3, "TZif2\0\0\0", 8) = 8`,
    ),
  ],
  [
    "strace of a socket",
    lines(
      String.raw`writev(3, [{iov_base="\0\5", iov_len=2}, {iov_base="\1\357\324", iov_len=3}], 2) = 5`,
      `recvfrom(3, ${REPLY}, 256, MSG_PEEK, NULL, NULL) = 13`,
      `recvfrom(3, ${REPLY}, 256, 0, {sa_family=AF_INET, sin_addr=inet_addr("127.0.0.1")}, [16]) = 13`,
    ),
  ],
  [
    "strace -s 2 -e read=3 -e write=3",
    lines(
      String.raw`write(3, "\0\5"..., 5) = 5`,
      " | 00000  00 05 01 ef d4                                    .....            |",
      String.raw`read(3, "\0\r"..., 4096) = 13`,
      " | 00000  00 0d 02 54 43 4d 36 31  32 30 38 29 55           ...TCM61208)U    |",
    ),
  ],
  ["socat -x", SOCAT_X],
  ["socat -x -v", SOCAT_X_V],
  ["socat with the module first", SOCAT_X.replace(/^[<>]/gm, (mark) => (mark === "<" ? ">" : "<"))],
  ["a byte on each line", BYTE_PER_LINE],
  [
    "a log with counts",
    lines("TX (5): 00 05 01 EF D4", "RX 13 bytes: 00 0D 02 54 43 4D 36 31 32 30 38 29 55"),
  ],
  [
    "a coloured log of Python's",
    lines(
      `\x1b[32mTX\x1b[0m 'COM3' ${String.raw`b'\x00\x05\x01\xef\xd4'`}`,
      String.raw`RX 'COM3' b'\x00\r\x02'`,
      "RX 'COM3' b'TCM61208)U'",
    ),
  ],
])("reads %s, however it is saved", async (_, text) => {
  for (const [how, save] of SAVED_AS) {
    expect(await decode(inChunks(save(text), 7)), how).toMatchObject({
      names: EXCHANGE,
      warnings: [],
    });
  }
});

describe("times", () => {
  const timesOf = async (text) => (await decode(text)).entries.map(({ time }) => time);
  const trace = (first, second, took = "") =>
    lines(`${first} write(3, ${ASK}, 5) = 5`, `${second} read(3, ${REPLY}, 256) = 13${took}`);

  it("of strace -ttt -T are when a read ended", async () => {
    const text = trace("1767261600.100200", "1767261600.100900", " <0.007000>");
    expect(await timesOf(text)).toEqual([1767261600100, 1767261600107]);
  });

  it("of strace -tt run on past midnight", async () => {
    const [asked, answered] = await timesOf(trace("23:59:59.990000", "00:00:00.010000"));
    expect([new Date(asked).getHours(), answered - asked]).toEqual([23, 20]);
  });

  it.each([
    ["padded microseconds", SOCAT_X],
    ["microseconds", SOCAT_X.replaceAll(".000", ".")],
    ["nanoseconds", SOCAT_X.replace(/\.000(\d{6})/g, ".$1000")],
  ])("of socat may be in %s", async (_, text) => {
    const ten = new Date(2026, 0, 1, 10).getTime();
    expect(await timesOf(text)).toEqual([ten + 100, ten + 107]);
  });
});

describe("what the tap left out is no damage", () => {
  it("where strace cut a string", async () => {
    const { names, entries, warnings } = await decode(
      lines(
        `write(3, ${ASK}, 5) = 5`,
        String.raw`read(3, "\0\r\2TCM61208)U\0\r\2TC"..., 512) = 35`,
        String.raw`read(3, "08)U\0\r\2TCM61208)U", 512) = 17`,
        String.raw`read(3, "\245\245", 512) = 2`,
      ),
    );
    expect(names).toEqual([...EXCHANGE, EXCHANGE[1], "received damage"]);
    expect(entries.map(({ offset }) => offset)).toEqual([0, 0, 39, 52]);
    expect(warnings).toEqual([expect.stringMatching(/^Line 2: .* 18 of 35 bytes.* -s 4096/)]);
  });

  it("where the program's own output broke a line of strace", async () => {
    const text = lines(`write(3, ${ASK}, 5) = 5`, "read(3, hello", `${REPLY}, 256) = 13`);
    expect(await decode(text)).toMatchObject({
      names: [EXCHANGE[0]],
      warnings: [expect.stringContaining("-o FILE")],
    });
  });

  it("where socat's output ends early", async () => {
    expect(await decode(SOCAT_X.slice(0, -10))).toMatchObject({
      names: [EXCHANGE[0]],
      warnings: [expect.stringContaining("Line 4: the file ends")],
    });
  });
});

it("still reports damage on a traced line", async () => {
  const bad = String.raw`read(3, "\0\r\2TCM61209)U", 256) = 13`;
  expect((await decode(lines(bad))).names).toEqual(["received damage"]);
  const { names } = await decode(lines(bad, `read(3, ${REPLY}, 256) = 13`));
  expect(names).toEqual(["received damage", EXCHANGE[1]]);
});

it("keeps a second descriptor's frames apart", async () => {
  const text = lines(`read(3, ${REPLY}, 256) = 13`, `write(4, ${REPLY}, 13) = 13`);
  expect(await decode(text)).toMatchObject({
    names: [EXCHANGE[1]],
    warnings: [expect.stringMatching(/descriptor 4.* -P/)],
  });
});

it.each([
  ["> 2026/01/01 10:00:00.000100000  length=5 from=0 to=4\n.....", "Run socat with -x"],
  [lines(String.raw`read(3, "baud=38400\n"..., 99) = 40`, `write(1, "ok", 2) = 2`), "-s 4096"],
  [`Jan  1 boat strace[7]: write(3, ${ASK}, 5) = 5`, "not as strace wrote it"],
  ["1767261600 00 05 01 EF D4", '"1767261600" is a time, count or index'],
  ["1: 00 05 01\n2: EF D4", '"1" is a time, count or index'],
  ["10,0x00\n11,0x05\n12,0x01\n13,0xEF\n14,0xD4", "Remove the first number"],
  ["00 05 01 EF D4 (12)", "Remove the last number"],
  ["12,-34,56\n14,-30,51", "decimal numbers"],
  ["0\n5\n1\n239\n212\n0\n13\n2", "decimal numbers"],
  ["Dear all,\nthe compass shows\ndead\nheadings", "only a few words"],
  ["00 05 01 EF D4\n01 08 0E 03 ...", "Line 2: the bytes end in dots"],
  [String.raw`got b'\x01\x08\x0e'...`, "the string ends in dots"],
])("refuses %j", async (text, cause) => {
  await expect(hexOf(text)).rejects.toMatchObject({
    code: "BAD_FILE",
    message: expect.stringContaining(cause),
  });
});

describe("strace whose first 4 KiB hold no whole call", () => {
  const CHILDREN = lines(
    "2742  1797714391.347499 +++ exited with 0 +++",
    "2741  1797714391.347555 --- SIGCHLD {si_signo=SIGCHLD, si_code=CLD_EXITED, si_pid=2742} ---",
  ).repeat(40);
  const CALLS = lines(`write(3, ${ASK}, 5) = 5`, `read(3, ${REPLY}, 256) = 13`);

  it.each([
    ["a launcher's children", CHILDREN],
    ["one long read", lines(`read(4, "${"\\x41".repeat(2000)}", 4096) = 2000`)],
  ])("is read after %s", async (_, start) => {
    expect(await decode(start + CALLS)).toMatchObject({ names: EXCHANGE, warnings: [] });
  });

  it("points to -P, not to the baud rate, if no call follows", async () => {
    await expect(decode(CHILDREN)).rejects.toThrow(/no read or write\. Check the port after -P/);
  });
});
