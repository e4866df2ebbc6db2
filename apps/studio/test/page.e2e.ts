import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { JOURNEYS, TABS, useStudio, type Studio } from "./studio.js";

const skip = skipWithoutBrowser("Studio's layout, accessibility and offline tests");
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Holds the screen to both themes and to 360 px. */
async function inspect(page: Page, screen: string) {
  await page.locator(".loading").first().waitFor({ state: "detached" });
  for (const [colorScheme, width] of [
    ["light", 360],
    ["dark", 1280],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
    const findings = await page.evaluate(async () =>
      (await axe.run({ resultTypes: ["violations"] })).violations.map(
        ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`,
      ),
    );
    expect(findings, `${screen}, ${colorScheme}`).toEqual([]);
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    expect(overflow, `${screen} at ${width} px`).toBeLessThanOrEqual(0);
  }
}

async function useEveryPart(studio: Studio) {
  await studio.simulate();
  await studio.press("Run the checks");
  await studio.skipTo("Save report");
  for (const tab of TABS) await studio.tab(tab);
  await studio.tab("Test");
  await studio.page.getByRole("img", { name: "3D model" }).waitFor();
  await studio.page.getByRole("img", { name: "Pitch, degrees against time" }).waitFor();
}

describe.skipIf(skip)("The page", JOURNEYS, () => {
  useStudio();

  test("has no axe finding and no overflow on any tab", async ({ open }) => {
    const studio = await open({ prepare: (page) => page.addInitScript(AXE) });
    const { page } = studio;
    await inspect(page, "Welcome");
    await studio.tab("Test");
    await inspect(page, "No module");
    await studio.simulate();
    await studio.tab("Log Data");
    await studio.press("Start recording");
    await studio.sees(/[1-9]\d* rows/);
    await studio.press("Stop recording");
    await studio.press("Plot");
    await studio.panel("Analysis").waitFor();
    await inspect(page, "Log Data");
    await studio.tab("Connection");
    await studio.press("Run the checks");
    await studio.skipTo("Save report");
    await inspect(page, "Connection");
    await studio.tab("Configuration");
    await studio.choose("Y up 180°");
    await studio.press("Save");
    await inspect(page, "Save dialog");
    await studio.answer("Cancel");
    for (const tab of ["Configuration", "Calibration", "Graph", "System Log", "Test"]) {
      await studio.tab(tab);
      await inspect(page, tab);
    }
    await page.getByLabel("Yellow on black").check();
    await studio.choose("Strong");
    await studio.sees("Distorted");
    await inspect(page, "Distorted, yellow on black");
    await studio.tab("Calibration");
    await studio.choose("Manual");
    await studio.press("Start calibration");
    await studio.sees("Coverage");
    await inspect(page, "Coach");
    await studio.press("Stop");
    await studio.panel("Result").waitFor();
    await inspect(page, "Result");
  });

  test("opens with under 100 KB of gzipped script", async ({ open }) => {
    const scripts: Promise<Buffer>[] = [];
    const studio = await open({
      untouched: true,
      prepare: async (page) =>
        page.on("response", (response) => {
          if (response.request().resourceType() === "script") scripts.push(response.body());
        }),
    });
    await studio.sees("Connect your compass");
    const bytes = (await Promise.all(scripts)).reduce(
      (sum, body) => sum + gzipSync(body).length,
      0,
    );
    expect(bytes).toBeGreaterThan(10_000);
    expect(bytes).toBeLessThan(100_000);
  });

  test("reaches the simulator and a tab by keyboard alone", async ({ open }) => {
    const studio = await open();
    async function activate(text: string) {
      await studio
        .eventually(async () => {
          await studio.page.keyboard.press("Tab");
          return studio.page.evaluate(() => document.activeElement!.textContent);
        })
        .toBe(text);
      await studio.page.keyboard.press("Enter");
    }
    await activate("Try the simulator");
    await studio.button("Disconnect").waitFor();
    await studio.page.locator("h1").click();
    await activate("Test");
    await studio.sees("Live");
    await studio.page.keyboard.press("Space");
    await studio.sees("Stopped");
  });

  test("draws its charts where the browser's language is no language", async ({ open }) => {
    const asC = "Object.defineProperty(Navigator.prototype, 'language', { get: () => 'C' })";
    const studio = await open({ prepare: (page) => page.addInitScript(asC) });
    await studio.simulate();
    await studio.tab("Test");
    await studio.page.getByRole("img", { name: "Pitch, degrees against time" }).waitFor();
  });

  test("fetches a part again, by itself and then when asked", async ({ open }) => {
    const studio = await open({ expectedFault: /ERR_FAILED/ });
    const { page } = studio;
    await page.route("**/bench-*.js", (route) => route.abort(), { times: 1 });
    await studio.simulate();
    await page.route("**/tab-*.js", (route) => route.abort());
    await page.getByRole("link", { name: "Configuration", exact: true }).first().click();
    await studio.sees("could not be loaded");
    await page.unrouteAll();
    await studio.press("Try again");
    await studio.sees("Declination from a position");
  });

  test("asks for a keyboard with a minus key where a value may be negative", async ({ open }) => {
    const studio = await open();
    await studio.simulate();
    await studio.tab("Configuration");
    const keyboardOf = (name: string) =>
      studio.page.getByRole("textbox", { name, exact: true }).getAttribute("inputmode");
    expect([await keyboardOf("Declination"), await keyboardOf("Poll delay")]).toEqual([
      "text",
      "decimal",
    ]);
  });

  test("outlives its server, on-demand parts and a reload included", async ({ open }) => {
    const studio = await open({ untouched: true });
    await studio
      .eventually(() => studio.page.evaluate(() => !!navigator.serviceWorker.controller))
      .toBe(true);
    studio.server.stop();
    await useEveryPart(studio);
    await studio.page.reload();
    await studio.simulate();
    await studio.sees("Live");
  });

  test("outlives its server where there are no service workers", async ({ open }) => {
    const studio = await open({
      prepare: (page) => page.addInitScript("delete Navigator.prototype.serviceWorker"),
    });
    const manifest = JSON.parse(
      readFileSync(new URL("../dist/files.json", import.meta.url), "utf8"),
    );
    const parts = Object.values(manifest)
      .filter((file) => file.isDynamicEntry)
      .map(({ file }) => studio.server.url + file);
    const loaded = () =>
      studio.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    await studio.eventually(loaded).toEqual(expect.arrayContaining(parts));
    await studio.page.waitForLoadState("networkidle");
    studio.server.stop();
    await useEveryPart(studio);
  });
});

describe.skipIf(skip)("Without WebGL", JOURNEYS, () => {
  useStudio({ args: ["--disable-3d-apis"] });

  test("the instruments work, and the coach shows horizons in place of models", async ({
    open,
  }) => {
    const studio = await open();
    await studio.simulate();
    await studio.tab("Test");
    await studio.sees("The 3D model needs WebGL");
    await studio.eventually(() => studio.shown("pitch")).toBe(4);
    await studio.tab("Calibration");
    await studio.press("Start calibration");
    await studio.sees(/^[1-9] of 12 points/);
    await studio
      .eventually(() => studio.page.getByRole("img", { name: "Artificial horizon" }).count())
      .toBe(2);
  });
});
