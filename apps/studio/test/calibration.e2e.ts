import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { describe, expect, test } from "vitest";
import { JOURNEYS, useStudio, type Open } from "./studio.js";

describe.skipIf(skipWithoutBrowser("Studio's calibration tests"))("Calibration", JOURNEYS, () => {
  useStudio();
  async function openCalibration(open: Open) {
    const studio = await open({
      prepare: (page) =>
        page.addInitScript(() => {
          const { start } = OscillatorNode.prototype;
          window.beeps = 0;
          OscillatorNode.prototype.start = function (when) {
            window.beeps++;
            start.call(this, when);
          };
        }),
    });
    await studio.simulate();
    await studio.tab("Calibration");
    return studio;
  }

  test("a full one by keyboard mends the heading, and a log never takes raw readings for it", async ({
    open,
  }) => {
    const studio = await openCalibration(open);
    const { page } = studio;
    const error = async (truth: number) => Math.abs((await studio.shown("heading")) - truth);
    // The hard iron lies along 49°, where it bends nothing. At 150° it bends by about 13°.
    await studio.pose({ heading: 150, pitch: 0, roll: 0 });
    await studio.eventually(() => studio.shown("roll")).toBe(0);
    await studio.sees("Not calibrated");
    expect(await error(150)).toBeGreaterThan(5);

    await page.keyboard.press("Enter");
    await page.getByRole("img", { name: "Target pose in 3D" }).waitFor();
    await page.getByRole("img", { name: "Live pose in 3D" }).waitFor();
    await studio.sees(/[1-9]\d? of 12 sectors/);
    await studio.skipTo("The calibration passed");
    expect(await page.evaluate("beeps")).toBeGreaterThanOrEqual(12);
    await studio.sees("Unsaved changes");
    await studio.sees(/^Calibrated$/);
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").waitFor();
    await page.keyboard.press("Enter");
    await page.getByText("Unsaved changes").waitFor({ state: "detached" });

    await studio.press("Cut power");
    await studio.sees("Link lost");
    await studio.press("Restore power");
    for (const heading of [240, 330, 60, 150]) {
      await studio.pose({ heading });
      await studio.eventually(() => error(heading)).toBeLessThan(0.6);
    }

    await studio.tab("Log Data");
    await page.getByLabel("User-calibrated").check();
    await studio.press("Start recording");
    await studio.sees(/[1-9]\d* rows/);
    await studio.tab("Graph");
    await studio.choose("Without");
    await studio.sees("Set 1 holds no calibration");
    await studio.sees("Log paused");
    await studio.sees(/[1-9]\d* points? without calibration/);
    await studio.tab("Log Data");
    const rows = async () =>
      (await studio.download("Export JSONL"))
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => JSON.parse(line));
    await studio.sees(/^Recording$/, page.getByRole("status", { name: "Link" }));
    await studio
      .eventually(async () => (await rows()).filter((row) => row.gap).length)
      .toBeGreaterThan(0);
    for (const { calStatus, heading } of await rows()) {
      expect(calStatus).toBe(true);
      expect(Math.abs(heading - 150)).toBeLessThan(0.6);
    }

    await studio.tab("Calibration");
    await studio.press("Show which are free");
    const sets = page.getByRole("radiogroup", { name: "Magnetic set in use" });
    expect(await sets.getByRole("radio", { name: "0 user" }).isChecked()).toBe(true);
    await studio.press("Factory reset of the magnetic set");
    await studio.answer("Reset");
    await sets.getByRole("radio", { name: "0 free" }).waitFor();
    await studio.eventually(() => error(150)).toBeGreaterThan(5);
  });

  test("manual sampling waits for Space, keeps other work out, and stops on Escape", async ({
    open,
  }) => {
    const studio = await openCalibration(open);
    const { keyboard } = studio.page;
    expect(
      await studio.page.getByRole("radiogroup", { name: "Method" }).getByRole("radio").count(),
    ).toBe(6);
    await studio.choose("Manual");
    await keyboard.press("Enter");
    await studio.sees("Hold still and take the point");
    await keyboard.press("Space");
    await studio.button("Take point").waitFor();
    await studio
      .eventually(async () => {
        await keyboard.press("Space");
        return studio.page.getByText(/^[2-9] of 12 points/).count();
      })
      .toBe(1);

    await studio.tab("Configuration");
    await studio.press("Retrieve");
    await studio.sees("A calibration is under way");
    await studio.tab("Calibration");
    await studio.button("Take point").waitFor();
    await keyboard.press("Escape");
    await studio.sees("The calibration was stopped");
    expect(await studio.fact("Automatic sampling")).toBe("On");
  });

  test("a failed one says so, offers no save, and warns on every tab", async ({ open }) => {
    const studio = await openCalibration(open);
    await studio.page.getByLabel("Points", { exact: true }).selectOption({ label: "10" });
    await studio.press("Start calibration");
    await studio.sees(/^[3-6] of 10 points/);
    await studio.choose("Small");
    await studio.skipTo("The calibration failed");
    await studio.sees("Poor", studio.panel("Result"));
    await studio.sees("In doubt", studio.panel("Live attitude"));
    expect(await studio.button("Save to the module").count()).toBe(0);
    await studio.tab("Test");
    await studio.sees("The last calibration failed");
  });

  test("the survey finds a magnet that comes and goes", async ({ open }) => {
    const studio = await openCalibration(open);
    const survey = studio.panel("Site survey");
    await studio.pose({ heading: 0 });
    await studio.press("Start survey");
    await studio.sees(/to -?\d+ µT/, survey);
    await studio.choose("Strong");
    await studio.sees(/to 1[3-9]\d µT/, survey);
    await studio.press("Next step");
    await studio.press("Finish survey");
    await studio.sees("This spot is poor", survey);
  });
});
