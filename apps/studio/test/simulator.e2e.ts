import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { describe, expect, test } from "vitest";
import { JOURNEYS, useStudio } from "./studio.js";

describe.skipIf(skipWithoutBrowser("Studio's simulator tests"))("Simulator", JOURNEYS, () => {
  useStudio();

  test("plays the model that is chosen, and its controls follow", async ({ open }) => {
    const studio = await open();
    await studio.simulate();
    const choice = studio.page.getByRole("combobox", { name: "Simulated model" });
    await choice.selectOption({ label: "SeaTRAX" });
    await studio.sees(/TCTA/);
    expect(await choice.locator("option:checked").innerText()).toBe("SeaTRAX");
    await studio.tab("Test");
    await studio.pose({ pitch: 45 });
    await studio.eventually(() => studio.shown("pitch")).toBeCloseTo(45, 0);
  });
});
