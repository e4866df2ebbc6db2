import { LogWriter, readingRows } from "@tcm-compass/formats";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { inChunks, logOf, sample, SAVED_AS } from "./files.js";

const START = Date.UTC(2026, 0, 1);
const MAGNETIC = { north: "magnetic", appliedDeclination: 0 } as const;

// prettier-ignore
const ROWS = [
  { time: START, heading: 123.4, pitch: -5.2, temperature: 21.5, distortion: false, accelZ: 0.996, magX: -16.5, north: "magnetic" },
  { time: START + 2500, heading: 136.5, pitch: 5, temperature: 21.5, distortion: true, accelZ: 1, magX: 130, north: "true", declination: 13.1, gap: 2.5 },
];

it("does not take a spreadsheet's row of totals for a reading, or for a later version", async () => {
  const summed = `${sample("log-v1.csv")}Total,259.9,-0.2,43,,1.996,113.5,,13.1,2.5,2\n`;
  await expect(logOf(summed)).rejects.toThrow(/^Line 4: .*row of totals/);
});

describe.each(["csv", "jsonl"] as const)("a %s log of version 1", (format) => {
  const text = sample(`log-v1.${format}`);

  it("is what the writer makes", () => {
    const components = ["heading", "pitch", "temperature", "distortion", "accelZ", "magX"] as const;
    const writer = new LogWriter({ format, components });
    const first = writer.row({ ...ROWS[0]!, heading: Math.fround(123.4) }, MAGNETIC);
    writer.markGap();
    const second = writer.row(ROWS[1]!, { north: "true", appliedDeclination: 13.1 });
    expect(writer.header + first + second).toBe(text);
  });

  it.each(SAVED_AS)("reads the same with %s", async (_, save) => {
    expect(await logOf(inChunks(save(text), 7))).toEqual({ rows: ROWS, warnings: [] });
  });

  it("gives no part of a row that was cut anywhere", async () => {
    for (let cut = text.indexOf("2026-01-01T00:00:02") + 1; cut < text.length - 1; cut++) {
      const { rows, warnings } = await logOf(text.slice(0, cut));
      expect([rows, warnings.length]).toEqual([[ROWS[0]], 1]);
    }
  });

  it("reads files that were joined, and the zeros that a power cut leaves", async () => {
    const { rows } = await logOf(`${text}\ufeff${text}${"\0".repeat(4096)}`);
    expect(rows).toEqual([...ROWS, ...ROWS]);
  });

  it.each([1, 4096, 3_000_000])("reads up to %d NULs at its end", async (count) => {
    expect(await logOf(text + "\0".repeat(count))).toEqual({ rows: ROWS, warnings: [] });
  });

  it("joins no two rows across a hole of NULs, and keeps the whole ones", async () => {
    const [header, first, second] = text.split(/(?<=\n)/);
    const hole = "\0".repeat(100);
    for (let at = 1; at < first!.length - 1; at++) {
      const torn = first!.slice(0, at) + hole + second!.slice(at);
      const { rows, warnings } = await logOf(header! + first + torn + hole + second);
      expect([rows, warnings.length]).toEqual([ROWS, 1]);
    }
  });

  it("reads back a clock that was set back", async () => {
    const writer = new LogWriter({ format, components: ["heading"] });
    const lines = [START + 2500, START].map((time) => writer.row({ time, heading: 1 }, MAGNETIC));
    const { rows } = await logOf(writer.header + lines.join(""));
    expect(rows).toMatchObject([{ time: START + 2500 }, { time: START, gap: -2.5 }]);
  });

  it("records mils, and reads them as degrees", async () => {
    const writer = new LogWriter({ format, components: ["heading"], mils: true });
    const row = writer.row({ time: 0, heading: 1600 }, MAGNETIC);
    expect([writer.header, row]).toEqual([
      expect.stringContaining("mil"),
      expect.stringContaining("1600"),
    ]);
    expect((await logOf(writer.header + row)).rows).toEqual([
      { time: 0, heading: 90, north: "magnetic" },
    ]);
  });

  it("is told from a later version", async () => {
    const later = text.replace('"version":1', '"version":2').replaceAll(",1\n", ",2\n");
    await expect(logOf(later)).rejects.toThrow(/version 2.*Update/);
  });

  it("reads the plain rows of `tcm read`", async () => {
    const { header, row } = readingRows(format, ["heading", "distortion"]);
    const { rows } = await logOf(header + row(ROWS[0]!));
    expect(rows).toEqual([{ time: START, heading: 123.4, distortion: false }]);
  });
});

describe("times", () => {
  const YEARS_10 = Date.UTC(2036, 0, 1) - START;

  /** `write` gives the time, counted from START, and the gap of a row. */
  function openWriter(after?: number) {
    vi.useFakeTimers({ now: START });
    onTestFinished(() => void vi.useRealTimers());
    const onClockStep = vi.fn();
    const writer = new LogWriter({ format: "jsonl", components: [], after, onClockStep });
    function write(time = Date.now()) {
      const row = JSON.parse(writer.row({ time }, MAGNETIC));
      return [Date.parse(row.time) - START, row.gap];
    }
    return { write, warnings: () => onClockStep.mock.calls.flat() };
  }

  it("are true after a row from the future", () => {
    const { write, warnings } = openWriter(START + YEARS_10);
    expect(write()).toEqual([0, -YEARS_10 / 1000]);
    vi.advanceTimersByTime(100);
    expect(write()).toEqual([100, undefined]);
    expect(warnings()).toEqual([expect.stringContaining("back by 10 years")]);
  });

  it.each([
    [YEARS_10, "forward by 10 years"],
    [500, "forward by 0.5 s"],
    [-500, "back by 0.5 s"],
    [-3_600_000, "back by 60 min"],
  ])("mark a step of %d ms at the first reading after it", (step, text) => {
    const { write, warnings } = openWriter();
    write();
    vi.advanceTimersByTime(1000);
    const queued = Date.now();
    vi.setSystemTime(queued + step);
    expect(write(queued)).toEqual([1000, undefined]);
    vi.advanceTimersByTime(1000);
    expect(write()).toEqual([2000 + step, (1000 + step) / 1000]);
    vi.advanceTimersByTime(1000);
    expect(write()).toEqual([3000 + step, undefined]);
    expect(warnings()).toEqual([expect.stringContaining(text)]);
  });

  it("take no pause, late row or burst for a step, and keep the rows of a burst apart", () => {
    const { write, warnings } = openWriter();
    vi.advanceTimersByTime(60_000);
    const rows = [0, 0, 0, 1, 60_000].map((time) => write(START + time));
    expect(rows).toEqual([0, 1, 2, 3, 60_000].map((time) => [time, undefined]));
    expect(warnings()).toEqual([]);
  });
});

describe("other people's tables", () => {
  it.each([
    ["semicolons and decimal commas", "MAGX;MAGY;MAGZ\n1,5;-2;30\n;;\n"],
    ["quoted decimal commas", 'magX,magY,magZ\n"1,5","-2","30"\n'],
    ["Excel's separator line", "sep=;\nSea trial;;\nmagX;magY;magZ\n1,5;−2;3E+01\n"],
    ["units in brackets", "Mag X (µT)\tMag Y [uT]\tField Z (µT)\n1.5\t-2\t30\n"],
    ["units as words", "Mag X U T,mag-y-uT,mag_z_nT\n1.5,-2,30000\n"],
    ["foreign columns", 'note,mz,heading_error,my,mx\n"calm,\nsunny",30,7,-2,1.5\n'],
    ["three bare columns", "1.5 -2  30\n"],
    ["a commented header", "# x y z\n1.5 -2 30\n"],
  ])("reads %s", async (_, text) => {
    expect((await logOf(text)).rows).toEqual([{ magX: 1.5, magY: -2, magZ: 30 }]);
  });

  it.each([
    ["2026-01-01 01:00:00+01:00", START],
    ["2026/01/01 0:00:00,25", START + 250],
    ["1767225600", START],
    ["01/02/2026 00:00", undefined],
    ["2026-02-30T00:00:00Z", undefined],
  ])("takes the time %s for %s", async (text, time) => {
    const { rows, warnings } = await logOf(`time;heading\n${text};1\n`);
    expect([rows[0]!.time, warnings.length]).toEqual([time, time ? 0 : 1]);
  });

  it("does not take a damaged first row for a title", async () => {
    const { warnings } = await logOf("Run 2\nn/a -23 -77\n1 2 3\n");
    expect(warnings).toEqual(['Line 2: "n/a -23 -77" is no row, so it is skipped.']);
  });

  it("leaves out a column whose unit it does not know, and says so", async () => {
    expect(await logOf("heading,temperature (°F)\n1,70\n")).toEqual({
      rows: [{ heading: 1 }],
      warnings: ["Line 1: temperature has an unknown unit, so it is left out."],
    });
  });

  it.each([
    ["heading,pitch\n1,2\n3,abc\n", 'Line 3: pitch is "abc", not a number.'],
    ["heading,pitch\n1,5,2,5\n", "Line 2: there are 4 values where 2 are expected."],
    ["magX;magY\n1.5;1,234\n", 'Line 2: magY is "1,234", but earlier numbers'],
    ["heading,hdg\n1,2\n", "Line 1: two columns hold heading."],
    ["1,2,3,4\n", "no header"],
    ['heading,note\n1,"open\n2,x\n', "Line 2: a quotation mark is never closed."],
    ['{"heading":1}\n{"heading":\n{"heading":2}\n', "Line 2:"],
    ["heading\n1\x1b[2J\n", "holds no readings"],
    ["PK\x03\x04", "spreadsheet workbook"],
    ["", "holds no readings"],
    ["words\n".repeat(2000), "Line 1001: there is still no reading"],
    ["1".repeat(100_000), "limit of 65536 characters"],
  ])("refuses bad file %#, and names the cause", async (text, cause) => {
    await expect(logOf(text)).rejects.toMatchObject({
      code: "BAD_FILE",
      message: expect.stringContaining(cause),
    });
  });
});

it.each(["csv", "jsonl"] as const)(
  "a %s log marks another unit, in harmless text",
  async (format) => {
    const writer = new LogWriter({ format, components: ["heading"] });
    const row = (time: number) => writer.row({ time: START + time, heading: 10 }, MAGNETIC);
    let text = writer.header + row(0);
    writer.markOtherUnit('TCM XB (,=A" 1208)');
    text += row(2000) + row(2100);
    const { rows, warnings } = await logOf(text);
    expect(rows.map(({ gap, otherUnit }) => [gap, otherUnit])).toEqual([
      [undefined, undefined],
      [2, "TCM XB (?A? 1208)"],
      [undefined, undefined],
    ]);
    expect(warnings).toEqual([expect.stringContaining("another module")]);
  },
);
