import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { describe, test } from "vitest";
import { JOURNEYS, useStudio } from "./studio.js";

describe.skipIf(skipWithoutBrowser("Studio's test of a bent field"))("Banner", JOURNEYS, () => {
  useStudio();

  test("shows a magnet that is within range, until it goes or is accepted", async ({ open }) => {
    const studio = await open();
    const flag = () => studio.page.locator(".flag strong").textContent();
    await studio.simulate();
    await studio.tab("Test");
    await studio.eventually(flag).toBe("Live");
    const learntAt = (await studio.page.evaluate(() => Date.now())) + 4000;
    await studio.page.waitForFunction((time) => Date.now() > time, learntAt);

    await studio.choose("Small");
    await studio.eventually(flag).toBe("Disturbed");
    await studio.tab("System Log");
    await studio.tab("Test");
    await studio.eventually(flag).toBe("Disturbed");
    await studio.choose("None");
    await studio.eventually(flag).toBe("Live");

    await studio.choose("Small");
    await studio.press("Take this field as normal");
    await studio.eventually(flag).toBe("Live");
  });
});
