import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { describe, expect, test } from "vitest";
import { JOURNEYS, useStudio, type Open, type Studio } from "./studio.js";

const skip = skipWithoutBrowser("Studio's Connection and Configuration tests");

/** The frames sent so far that write a setting or save. */
async function writes(studio: Studio) {
  await studio.tab("System Log");
  const text = await studio.download("Save as text");
  await studio.tab("Configuration");
  return text.match(/kSetConfig \S+|kSave\b/g) ?? [];
}

describe.skipIf(skip)("Connection", JOURNEYS, () => {
  useStudio();

  test("shows the module, its health and the doctor's report, and connects again", async ({
    open,
  }) => {
    const studio = await open();
    await studio.simulate();
    expect(await studio.fact("Type")).toBe("TCM6");
    expect(await studio.fact("Baud rate")).toBe("38400");
    expect(await studio.fact("CRC errors")).toBe("0");

    await studio.press("Run the checks");
    const report = JSON.parse(await studio.download("Save report"));
    expect(report.measurements.sensors.calibrated).toBe(false);
    await studio.sees("no user calibration", studio.panel("Doctor"));

    await studio.press("Disconnect");
    await studio.sees("Not connected");
    await studio.tab("Test");
    await studio.sees("No module is connected");
    await studio.simulate();
    await studio.sees("Live");
  });

  test("changes the baud rate, follows the power cycle and remembers the rate", async ({
    open,
  }) => {
    const studio = await open();
    await studio.simulate();
    await studio.page.getByLabel("New baud rate").selectOption({ label: "9600" });
    await studio.press("Change and save");
    await studio.answer("Save");
    await studio.sees("Switch the module off and on");
    await studio.press("Cut power");
    await studio.sees("Link lost");
    await studio.press("Restore power");
    await studio.eventually(() => studio.fact("Baud rate")).toBe("9600");

    // A fresh simulator is back at 38400, which the search has to find.
    await studio.page.reload();
    expect(await studio.page.evaluate(() => localStorage["tcm-studio"])).toContain(
      '"lastBaudRate":9600',
    );
    await studio.simulate();
    expect(await studio.fact("Baud rate")).toBe("38400");
  });

  test("explains a browser without Web Serial, and still offers the simulator", async ({
    open,
  }) => {
    const studio = await open({
      prepare: (page) => page.addInitScript("delete Navigator.prototype.serial"),
    });
    await studio.sees("This browser cannot use serial ports");
    expect(await studio.button("Choose a serial port").isDisabled()).toBe(true);
    await studio.simulate();
  });

  test("opens the remembered port by itself, and says why that failed", async ({ open }) => {
    const studio = await open({
      prepare: (page) =>
        page.addInitScript(() => {
          localStorage["tcm-studio"] =
            '{"version":1,"autoConnect":true,"lastPort":"USB port 0403:6001"}';
          const port = Object.assign(new EventTarget(), {
            getInfo: () => ({ usbVendorId: 0x0403, usbProductId: 0x6001 }),
            open: () => Promise.reject(new DOMException("Failed to open", "NetworkError")),
            close: async () => {},
          });
          Object.defineProperty(navigator, "serial", {
            value: Object.assign(new EventTarget(), { getPorts: async () => [port] }),
          });
        }),
    });
    await studio.sees("Cannot open the USB port 0403:6001");
    await studio.button("USB port 0403:6001").waitFor();
  });
});

describe.skipIf(skip)("Configuration", JOURNEYS, () => {
  useStudio();
  async function openForm(open: Open) {
    const studio = await open();
    await studio.simulate();
    await studio.tab("Configuration");
    return { ...studio, declination: studio.page.getByRole("textbox", { name: "Declination" }) };
  }

  test("tells edited, applied and saved apart, and sends nothing early", async ({ open }) => {
    const studio = await openForm(open);
    expect(await studio.panel("Mounting").getByRole("radio").count()).toBe(16);
    await studio.choose("X up 90°");
    await studio.declination.fill("13,1");
    await studio.sees("Edited, was Standard 0°");
    expect(await writes(studio)).toEqual([]);

    await studio.press("Apply");
    await studio.sees("Applied, not saved", studio.panel("Mounting"));
    const sent = ["kSetConfig declination=13.1°", "kSetConfig mountingRef=x-up-90"];
    expect((await writes(studio)).sort()).toEqual(sent);

    await studio.press("Save");
    await studio.answer("Cancel");
    expect(await writes(studio)).not.toContain("kSave");
    await studio.press("Save");
    await studio.answer("Save");
    await studio.sees(/^Saved$/, studio.panel("Mounting"));
    expect((await writes(studio)).at(-1)).toBe("kSave");

    await studio.press("Defaults");
    await studio.eventually(() => studio.declination.inputValue()).toBe("0");
    await studio.press("Retrieve");
    await studio.eventually(() => studio.declination.inputValue()).toBe("13.1");
  });

  test("refuses bad values, shows the lag and finds a declination", async ({ open }) => {
    const studio = await openForm(open);
    for (const text of ["181", "", "12abc"]) {
      await studio.declination.fill(text);
      await studio.sees("Enter a number from -180 to 180");
      expect(await studio.button("Apply").isDisabled()).toBe(true);
    }
    await studio.choose("0", "Filter taps");
    await studio.sees("Readings lag by 0.00 s");

    await studio.page.getByLabel("Latitude").fill("91");
    await studio.press("Fill in");
    await studio.sees("is not a latitude");
    // A test point of WMM2025.
    await studio.page.clock.setFixedTime("2027-07-02");
    await studio.page.getByLabel("Latitude").fill("13 S");
    await studio.page.getByLabel("Longitude").fill("59°W");
    await studio.press("Fill in");
    await studio.eventually(() => studio.declination.inputValue()).toBe("-17.49");
  });

  test("exports a profile, and shows how an imported one differs", async ({ open }) => {
    const studio = await openForm(open);
    const profile = JSON.parse(await studio.download("Export profile"));
    await studio.upload("Import profile", "same.json", JSON.stringify(profile));
    await studio.sees("The module matches same.json");

    Object.assign(profile.settings, { firTaps: 8, milOutput: true });
    await studio.upload(
      "Import profile",
      "boat.json",
      Buffer.from(`\ufeff${JSON.stringify(profile)}`, "utf16le"),
    );
    await studio
      .eventually(() => studio.panel("Profile").locator("tbody tr").allInnerTexts())
      .toEqual(["Units\tDegrees\tMils", "Filter taps\t32\t8"]);
    await studio.press("Copy into the form");
    await studio.press("Apply");
    await studio.sees("The module matches boat.json");

    await studio.upload("Import profile", "<b>bad.json", '{"declination": 400}');
    await studio.sees(/<b>bad\.json: .*declination must be/);
  });
});
