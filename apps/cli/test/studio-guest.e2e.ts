import { launchBrowser, skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { describe, expect, onTestFinished, test } from "vitest";
import { drive } from "../../studio/test/drive.js";
import { startTcm } from "./cli.js";
import { serveModule } from "./serve.js";

const PATIENCE = 120_000;

/** Through the relay, since Studio's own simulator is always fresh from the factory. */
async function openStudio(port) {
  const relay = startTcm(["studio", ...port, "--listen", "0"]);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  await page.goto((await relay.waitFor(/^http.*\n/))[0]);
  return drive(page);
}

describe.skipIf(skipWithoutBrowser("Studio as a guest"))("Studio", { timeout: 600_000 }, () => {
  test("hands a vehicle's module back, on Disconnect and when the page is left", async () => {
    const { simulator, port } = await serveModule({
      savedOutput: { components: ["pitch", 200, "heading"], streaming: true },
      extraComponents: { 200: 4 },
      silentSettings: ["milOutput"],
      garbledTaps: true,
    });
    const found = simulator.snapshot("live");
    const studio = await openStudio(port);
    const { page } = studio;
    const state = () => expect.poll(() => simulator.snapshot("live"), { timeout: PATIENCE });

    await studio.sees("The filter's taps sum to");
    expect(await studio.fact("Component list")).toBe("Pitch, ID 200, Heading");
    expect(await studio.fact("Stream")).toBe("On");
    await studio.tab("Configuration");
    expect(await page.getByRole("radio", { name: "Mils" }).count()).toBe(0);
    await studio.tab("Test");
    await studio.sees("Garbled");
    await studio.tab("Connection");
    await studio.press("Disconnect");
    await studio.sees("Not connected");
    expect(simulator.snapshot("live")).toEqual(found);

    await studio.press("Connect through the relay");
    await studio.sees(/^Connected$/);
    expect(await studio.fact("Stream")).toBe("On");
    await state().not.toMatchObject({ componentIds: found.componentIds });
    page.on("dialog", (dialog) => dialog.dismiss());
    await page.evaluate("void setTimeout(() => location.reload())");
    await studio.sees("Before you leave, press Disconnect");
    // A browser does not promise to deliver what a page sends as it really closes.
    await page.evaluate("dispatchEvent(new Event('pagehide'))");
    await state().toEqual(found);
  });

  test("does not give an assumed stream as found", async () => {
    const saved = { acquisitionMode: "continuous", sampleDelay: 60 };
    const studio = await openStudio((await serveModule({ model: "trax2", saved })).port);
    await studio.button("It is not to stream").waitFor();
    expect(await studio.fact("Stream")).toBe("Not known");
  });
});
