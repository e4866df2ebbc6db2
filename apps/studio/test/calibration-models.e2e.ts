import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { describe, expect, test } from "vitest";
import { JOURNEYS, useStudio, type Open } from "./studio.js";

describe.skipIf(skipWithoutBrowser("Studio's tests of other models"))(
  "Calibration",
  JOURNEYS,
  () => {
    useStudio();
    async function openModel(open: Open, label: string) {
      const studio = await open();
      await studio.simulate();
      await studio.page.getByLabel("Simulated model").selectOption({ label });
      await studio.tab("Calibration");
      return studio;
    }

    test("a Prime has its own methods and scores, and no sets", async ({ open }) => {
      const studio = await openModel(open, "Prime");
      const { page } = studio;
      await studio.sees("no sets to choose from");
      expect(
        await page.getByRole("radiogroup", { name: "Method" }).getByRole("radio").count(),
      ).toBe(3);
      await studio.press("Start calibration");
      await studio.skipTo("The calibration passed");
      await studio.sees("50 % or more", studio.panel("Result"));
      expect(await studio.button("Dismiss").count()).toBe(0);
      await studio.tab("System Log");
      await page.getByLabel("Filter").fill("kCalScore");
      await studio.sees(/magStdDev=[\d.]+ xCoverage=/);
    });

    test("a TRAX2 copies a set", async ({ open }) => {
      const studio = await openModel(open, "TRAX2");
      const { page } = studio;
      await page
        .getByLabel("Where to copy accelerometer set 0")
        .selectOption({ label: "to set 7" });
      await studio.press("Copy accelerometer set 0");
      await studio.answer("Copy");
      await studio.sees("Unsaved changes");
      await studio.tab("System Log");
      await page.getByLabel("Filter").fill("kCopyCoeffSet");
      await studio.sees("sensor=accel sets=(from=0,to=7)");
    });
  },
);
