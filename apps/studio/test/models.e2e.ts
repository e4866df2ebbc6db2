import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { describe, expect, test } from "vitest";
import { JOURNEYS, useStudio, type Studio } from "./studio.js";

async function play(studio: Studio, label: string) {
  await studio.tab("Connection");
  await studio.page.getByRole("combobox", { name: "Simulated model" }).selectOption({ label });
  await studio.sees(`${label} · firmware`);
}

describe.skipIf(skipWithoutBrowser("Studio's tests of the models"))("Models", JOURNEYS, () => {
  useStudio();
  const prepare = (page) => page.addInitScript(`localStorage["tcm-studio"] = '{"model":false}'`);

  test("a TRAX2 shows its status and gyros, and logs them", async ({ open }) => {
    const studio = await open({ prepare });
    const { page } = studio;
    await studio.simulate();
    await play(studio, "TRAX2");
    expect(await studio.fact("Serial number")).toMatch(/^\d+$/);
    expect(await studio.fact("Component list")).toBe("Heading, Pitch, Roll, Heading status");

    await studio.tab("Log Data");
    await page.getByLabel("Quaternion").check();
    await studio.press("Start recording");
    await studio.tab("Test");
    await studio.skipTo("1: within 2°");
    expect(await page.locator(".flag strong").textContent()).toBe("Live");
    expect(await studio.fact("Rotation Z")).toMatch(/0\.\d °\/s$/);
    expect(await page.getByLabel("Sync mode").count()).toBe(0);
    await studio.choose("Strong");
    await studio.sees("over 10° uncertain");

    await studio.tab("Log Data");
    // The log takes fewer readings than the Test tab, so it may not have a distorted one yet.
    await studio.eventually(() => studio.download("Export JSONL")).toContain('"headingStatus":3');
    await studio.press("Stop recording");
    await studio.button("Start recording").waitFor();
    expect(await studio.download("Export CSV")).toMatch(/quaternionW,headingStatus,north/);
    await studio.press("Plot");
    await page.getByRole("img", { name: "Quaternion W against time" }).waitFor();
    expect(Number(await studio.fact("Distorted rows"))).toBeGreaterThan(0);
  });

  test("a TRAX2's profile goes into a Prime as far as it fits", async ({ open }) => {
    const studio = await open({ prepare });
    const { page } = studio;
    await studio.simulate();
    await play(studio, "TRAX2");
    await studio.tab("Configuration");
    await studio.sees("It does nothing in AHRS mode");
    await studio.choose("Compass");
    await studio.sees("Readings lag by");
    await page.getByLabel("Calibration points").fill("19");
    await studio.sees("Enter a whole number from 4 to 18");
    await page.getByLabel("Calibration points").fill("6");
    await studio.press("Remove Heading status");
    await studio.press("Move Roll up");
    await studio.press("Apply");
    await studio.sees("Applied, not saved", studio.panel("Component list and stream"));
    await page.getByLabel("Export the list and the stream too").check();
    const profile = await studio.download("Export profile");

    await play(studio, "Prime");
    await studio.tab("Configuration");
    expect(await studio.panel("Mounting").getByRole("radio").count()).toBe(24);
    expect(await studio.panel("Gyros").count()).toBe(0);
    await studio.upload("Import profile", "trax2.json", profile);
    await studio.sees("The Prime has no functionalMode");
    await studio.sees("userCalNumPoints must be a whole number from 12 to 32");
    await studio.press("Copy into the form");
    await studio.press("Apply");
    await studio.sees("The module matches all of trax2.json that fits it");
    await studio.tab("Connection");
    expect(await studio.fact("Component list")).toContain("to: Heading, Roll, Pitch");
    await studio.tab("Graph");
    await studio.sees(/[1-9]\d* points? with calibration/);
    expect(await page.getByRole("radio", { name: "Without" }).count()).toBe(0);
  });
});
