import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { readTraffic, TrafficExplainer } from "@tcm-compass/formats";
import { describe, expect, test } from "vitest";
import { JOURNEYS, useStudio, type Open } from "./studio.js";

describe.skipIf(skipWithoutBrowser("Studio's Test, Graph and System Log tests"))(
  "Watching",
  JOURNEYS,
  () => {
    useStudio();
    async function openTab(open: Open, name: string) {
      const studio = await open();
      await studio.simulate();
      await studio.tab(name);
      const flag = () => studio.page.locator(".flag strong").textContent();
      return { ...studio, flag };
    }

    test("Test shows the attitude in degrees and mils, whatever the module sends", async ({
      open,
    }) => {
      const studio = await openTab(open, "Configuration");
      await studio.choose("Little-endian");
      await studio.choose("Mils");
      await studio.choose("Continuous");
      await studio.press("Apply");
      await studio.sees("Applied, not saved");
      await studio.tab("Test");
      await studio.pose({ pitch: 45, roll: -90 });
      await studio.eventually(() => studio.shown("pitch")).toBe(800);
      await studio.eventually(() => studio.shown("roll")).toBe(-1600);
      await studio.choose("Degrees");
      await studio.eventually(() => studio.shown("pitch")).toBe(45);

      const model = studio.page.getByRole("img", { name: "3D model" });
      await model.waitFor();
      await studio.page.getByRole("checkbox", { name: "3D model" }).uncheck();
      await model.waitFor({ state: "detached" });
      await studio.page.getByLabel("Yellow on black").check();
      const colours = () =>
        studio.panel("Current reading").evaluate((panel) => {
          const { color, backgroundColor } = getComputedStyle(panel);
          return [color, backgroundColor];
        });
      await studio.eventually(colours).toEqual(["rgb(255, 230, 0)", "rgb(0, 0, 0)"]);
    });

    test("Test marks distorted data, and shows no stale or stopped number", async ({ open }) => {
      const studio = await openTab(open, "Test");
      await studio.eventually(studio.flag).toBe("Live");
      await studio.choose("Strong");
      await studio.eventually(studio.flag).toBe("Distorted");
      await studio.choose("None");
      await studio.press("Cut power");
      await studio.sees("Link lost");
      expect(await studio.flag()).toBe("Stale");
      expect(await studio.shown("heading")).toBeNaN();
      await studio.press("Restore power");
      await studio.eventually(studio.flag).toBe("Live");
      await studio.press("Stop");
      await studio.eventually(studio.flag).toBe("Stopped");
      expect(await studio.shown("heading")).toBeNaN();
    });

    test("Test reads once for each trigger in sync mode", async ({ open }) => {
      const studio = await openTab(open, "Test");
      await studio.pose({ pitch: 20 });
      await studio.eventually(() => studio.shown("pitch")).toBe(20);
      await studio.page.getByLabel("Sync mode").check();
      await studio.eventually(studio.flag).toBe("Ready");
      await studio.press("Trigger");
      await studio.eventually(studio.flag).toBe("Snapshot");
      await studio.pose({ pitch: -30 });
      await studio.sees(/Taken ([2-9]|\d\d+) s ago/);
      expect(await studio.shown("pitch")).toBeCloseTo(20, 0);
      await studio.press("Trigger");
      await studio.eventually(() => studio.shown("pitch")).toBeCloseTo(-30, 0);
      await studio.tab("System Log");
      const traffic = await studio.download("Save as text");
      const asleep = traffic.slice(traffic.lastIndexOf("kSetSyncMode sync=true"));
      expect(asleep.match(/(?<=TX +)k\w+/g)).toEqual(["kSyncRead", "kSyncRead"]);
    });

    test("Graph fits an ellipse about the simulated hard iron", async ({ open }) => {
      const studio = await openTab(open, "Configuration");
      await studio.choose("0", "Filter taps");
      await studio.press("Apply");
      await studio.sees("Applied, not saved");
      await studio.pose({ pitch: 0, roll: 0 });
      await studio.tab("Graph");
      expect(await studio.page.getByRole("img", { name: /Field in the .-. plane/ }).count()).toBe(
        3,
      );
      const count = async () =>
        parseInt(await studio.page.getByText(/points? with calibration/).innerText());
      // Unfiltered noise adds a point now and then, so a slow look may come too late.
      await studio
        .eventually(async () => {
          if ((await count()) > 1) await studio.press("Clear");
          return count();
        })
        .toBe(1);
      for (let heading = 0; heading < 360; heading += 30) {
        await studio.pose({ heading });
        await studio.eventually(count).toBeGreaterThan(1 + heading / 30);
      }
      const centre = await studio.page
        .getByText(/^Centre/)
        .first()
        .innerText();
      const [x, y] = centre.match(/-?[\d.]+/g)!.map(Number);
      // Soft iron of 4 % can lean up to 1.7 µT of the vertical field into the plane.
      expect(Math.hypot(x - 3.5, y + 4)).toBeLessThan(1.8);
    });

    test("System Log decodes, filters, and saves a capture that reads back", async ({ open }) => {
      const studio = await openTab(open, "System Log");
      const rows = (name: string) =>
        studio.page.getByRole("list", { name }).getByRole("listitem").allInnerTexts();
      await studio.page.getByLabel("Filter").fill("modinfo");
      await studio.choose("Sent");
      await studio
        .eventually(async () => (await rows("Traffic")).at(-1))
        .toMatch(/TX\s+kGetModInfo\s+00 05 01 EF D4$/);

      const frames: string[] = [];
      const explainer = new TrafficExplainer(
        (entry) => entry.kind === "frame" && frames.push(entry.message.frame),
      );
      for await (const chunk of readTraffic(await studio.download("Save as capture")))
        explainer.push(chunk);
      expect(frames).toEqual(
        expect.arrayContaining(["kGetModInfo", "kGetModInfoResp", "kGetConfigResp"]),
      );

      const paste = studio.page.getByLabel("Paste hex");
      await paste.fill("0x00, 0x05, 0x04, 0xBF, 0x71, 0x12");
      await studio
        .eventually(() => rows("Decoded"))
        .toEqual([expect.stringContaining("kGetData"), expect.stringContaining("damage")]);
      await paste.fill("00 05 0G");
      await studio.panel("Decode").getByRole("alert").waitFor();
    });
  },
);
