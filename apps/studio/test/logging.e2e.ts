import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { readLog } from "@tcm-compass/formats";
import { describe, expect, test } from "vitest";
import { drive } from "./drive.js";
import { sample, JOURNEYS, useStudio } from "./studio.js";

/** Points on a sphere of 50 µT about (10, -20, 5), as a German spreadsheet would save them. */
function sphereLog(count: number) {
  const rows = Array.from({ length: count }, (_, i) => {
    const z = 1 - (2 * i + 1) / count;
    const [radius, angle] = [50 * Math.sqrt(1 - z * z), i * 2.39996];
    const field = [10 + radius * Math.cos(angle), -20 + radius * Math.sin(angle), 5 + 50 * z];
    return field.map((value) => value.toFixed(2).replace(".", ",")).join(";");
  });
  return ["\ufeffmagX;magY;magZ", ...rows, ""].join("\r\n");
}

describe.skipIf(skipWithoutBrowser("Studio's Log Data and storage tests"))(
  "Log Data",
  JOURNEYS,
  () => {
    useStudio();

    test("a log marks an outage, survives a crash and a reload, exports, plots and is deleted", async ({
      open,
    }) => {
      let studio = await open();
      let { page } = studio;
      const stored = async () => parseInt(await page.getByText(/^\d+ rows/).innerText());
      await studio.simulate();
      await studio.tab("Log Data");
      await page.getByLabel("Temperature").check();
      await studio.press("Start recording");
      await studio.eventually(stored).toBeGreaterThan(5);
      await studio.press("Cut power");
      await studio.sees("Log paused");
      await studio.press("Restore power");
      const beforeOutage = await stored();
      await studio.eventually(stored).toBeGreaterThan(beforeOutage + 15);

      // A crash gives the page no chance to tidy up.
      const beforeCrash = await stored();
      const crashed = page.waitForEvent("crash");
      void (await page.context().newCDPSession(page)).send("Page.crash").catch(() => {});
      await crashed;
      studio = { ...studio, ...drive(await page.context().newPage()) };
      page = studio.page;
      await page.goto(`${studio.server.url}#log`);
      await studio.sees("Interrupted");
      await page.reload();
      expect(await stored()).toBeGreaterThanOrEqual(beforeCrash);

      const logs = [];
      for (const format of ["CSV", "JSONL"]) {
        const rows = [];
        const summary = await readLog(await studio.download(`Export ${format}`), (row) =>
          rows.push(row),
        );
        expect(summary).toMatchObject({ rows: await stored(), warnings: [] });
        logs.push(rows);
      }
      expect(logs[0]).toEqual(logs[1]);
      expect(logs[0][0]).toMatchObject({ north: "magnetic", distortion: false });
      expect(logs[0][0].temperature).toBeCloseTo(21.5, 0);
      expect(logs[0].some((row) => row.gap > 0.3)).toBe(true);

      await studio.press("Plot");
      await page.getByRole("img", { name: "Temperature, °C against time" }).waitFor();
      await studio.press("Delete");
      await studio.answer("Delete");
      await studio.sees("No logs yet");
    });

    test("a log follows a clock that is set, marks each step, and keeps its length", async ({
      open,
    }) => {
      const studio = await open();
      const { page } = studio;
      const stored = async () => parseInt(await page.getByText(/^\d+ rows/).innerText());
      await studio.simulate();
      await studio.tab("Log Data");
      await studio.press("Start recording");
      for (const [hours, warning] of [
        [5, "jumped forward by 5 h"],
        [-3, "gone back by 3 h"],
      ] as const) {
        await studio.eventually(stored).toBeGreaterThan(0);
        await page.evaluate((step) => {
          const { now } = Date;
          Date.now = () => now() + step;
        }, hours * 3_600_000);
        await studio.sees(warning);
      }
      await studio.press("Stop recording");
      await studio.button("Start recording").waitFor();
      await studio.sees(/rows · 0:0\d:/);
      const gaps = [];
      await readLog(await studio.download("Export CSV"), ({ gap }) => gap && gaps.push(gap / 3600));
      // The simulator shares the page's clock, so it may pause after a step.
      expect(gaps.filter((hours) => Math.abs(hours) > 0.1)).toEqual([
        expect.closeTo(5, 1),
        expect.closeTo(-3, 1),
      ]);
    });

    test("a log survives a reload while it is recorded", async ({ open }) => {
      const studio = await open();
      await studio.simulate();
      await studio.tab("Log Data");
      await studio.press("Start recording");
      await studio.sees(/[1-9]\d+ rows/);
      await studio.page.reload();
      await studio.sees(/[1-9]\d+ rows/);
    });

    test("a full store stops the log, says so and keeps the rows", async ({ open }) => {
      const studio = await open();
      await studio.simulate();
      await studio.tab("Log Data");
      await studio.press("Start recording");
      await studio.sees(/[1-9]\d* rows/);
      await studio.page.evaluate(() => {
        IDBObjectStore.prototype.put = () => {
          throw new DOMException("", "QuotaExceededError");
        };
      });
      await studio.sees("The browser has no more room");
      await studio.button("Start recording").waitFor();
      expect(await studio.download("Export CSV")).toContain("magnetic");
    });

    test("opens a file with no module, finds its hard iron, and names a bad file", async ({
      open,
    }) => {
      const studio = await open();
      await studio.tab("Log Data");
      await studio.upload("Open a log file", "sphere.csv", sphereLog(20_000));
      await studio.sees("Recalibrate");
      expect(await studio.fact("Rows")).toBe("20000");
      expect(await studio.fact("Plotted")).toBe("1 row in 4");
      const offsets = await Promise.all(
        ["X", "Y", "Z"].map((axis) => studio.fact(`Hard iron ${axis}`)),
      );
      expect(offsets).toEqual(["10.0 µT", "-20.0 µT", "5.0 µT"]);

      await studio.upload("Open a log file", "letter.txt", "Dear Sir,\nno readings here.\n");
      await studio.sees(/letter\.txt: The file holds no readings/);
    });

    test("opens version 1 of the stored logs", async ({ open }) => {
      const studio = await open();
      await studio.page.evaluate(
        ({ name, version, logs, chunks }) =>
          new Promise<void>((resolve) => {
            const request = indexedDB.open(name, version);
            request.onupgradeneeded = () => {
              const logStore = request.result.createObjectStore("logs", { keyPath: "id" });
              const chunkStore = request.result.createObjectStore("chunks");
              for (const log of logs) logStore.put(log);
              for (const [key, text] of chunks) chunkStore.put(text, key);
            };
            request.onsuccess = () => resolve(request.result.close());
          }),
        JSON.parse(await sample("database-v1.json")),
      );
      await studio.tab("Log Data");
      await studio.sees("3 rows · 0:00:05");
      expect((await studio.download("Export CSV")).split("\n")).toEqual([
        "time,heading_deg,temperature_degC,north,declination_deg,gap_s,logVersion",
        "2026-01-01T12:00:00.000Z,123.4,21.5,magnetic,,,1",
        "2026-01-01T12:00:01.000Z,124.5,21.5,magnetic,,,1",
        "2026-01-01T12:00:05.000Z,137.6,22,true,13.1,4,1",
        "",
      ]);
    });

    test("follows version 1 of the preferences, and restores a set that Graph left", async ({
      open,
    }) => {
      const stored = await sample("preferences-v1.json");
      const studio = await open({
        prepare: (page) =>
          page.addInitScript((text) => (localStorage["tcm-studio"] = text), stored),
      });
      const { page } = studio;
      expect(await page.getByLabel("Baud rate").locator(":checked").innerText()).toBe("9600");
      expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
      await studio.simulate();
      await studio.press("Select set 3 again");
      await studio.tab("Configuration");
      await studio
        .eventually(() => page.getByLabel("Magnetic coefficient set").inputValue())
        .toBe("3");
      expect(await page.getByLabel("Poll delay").inputValue()).toBe("0.5");
      await studio.tab("Log Data");
      expect(await page.locator(".components label:has(:checked)").allInnerTexts()).toEqual([
        "Heading",
        "Temperature",
      ]);
    });
  },
);
