import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { launchBrowser, skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { Simulator } from "@tcm-compass/simulator";
import { servePty } from "@tcm-compass/simulator/node";
import { describe, expect, it, onTestFinished } from "vitest";

const PACKAGES = new URL("../../", import.meta.url);
const POLICIES = "/etc/chromium/policies/managed";

/** Serves the example and the built packages on loopback, and gives the origin. */
async function serveExample() {
  const server = createServer(async ({ url }, response) => {
    const wanted = /^\/(web\/example\.html|(web|core)\/dist\/[\w/-]+\.js)$/.test(url);
    const body = wanted && (await readFile(new URL(`.${url}`, PACKAGES)).catch(() => {}));
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(body ? 200 : 404, { "content-type": type }).end(body || "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

async function openPage(options) {
  const browser = await launchBrowser(options);
  onTestFinished(() => browser.close());
  return browser.newPage();
}

/** Lets `origin` use ports unasked. The policy is system-wide, so it goes when the test ends. */
function allowPorts(origin) {
  const firstMade = mkdirSync(POLICIES, { recursive: true });
  const file = join(POLICIES, `tcm-compass-test-${process.pid}.json`);
  onTestFinished(() => {
    rmSync(file, { force: true });
    for (let folder = POLICIES; firstMade && folder.startsWith(firstMade);) {
      rmdirSync(folder);
      folder = dirname(folder);
    }
  });
  writeFileSync(file, JSON.stringify({ SerialAllowAllPortsForUrls: [origin] }));
}

/** Chromium lists only what udev knows, so umockdev shows it one adapter, whose node is `link`. */
function mockAdapter() {
  const root = mkdtempSync(join(tmpdir(), "tcm-web-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const link = join(root, "tty");
  for (const folder of ["devices/ttyUSB0", "class/tty", "bus"]) {
    mkdirSync(join(root, "sys", folder), { recursive: true });
  }
  const properties = `MAJOR=4 MINOR=64 SUBSYSTEM=tty ID_VENDOR_ID=0403 ID_MODEL_ID=6001 ID_MODEL_ENC=Sim ID_SERIAL_SHORT=SIM1`;
  const uevent = [...properties.split(" "), `DEVNAME=${link}`, ""].join("\n");
  writeFileSync(join(root, "sys/devices/ttyUSB0/uevent"), uevent);
  symlinkSync("../../class/tty", join(root, "sys/devices/ttyUSB0/subsystem"));
  symlinkSync("../../devices/ttyUSB0", join(root, "sys/class/tty/ttyUSB0"));
  const env = { ...process.env, LD_PRELOAD: "libumockdev-preload.so.0", UMOCKDEV_DIR: root };
  return { link, env };
}

const textOf = (locator) => expect.poll(() => locator.textContent(), { timeout: 90_000 });

describe.skipIf(skipWithoutBrowser("the Web Serial example's tests"))("the example page", () => {
  it("explains a browser without Web Serial", async () => {
    const page = await openPage();
    await page.addInitScript(() => delete Navigator.prototype.serial);
    await page.goto(`${await serveExample()}/web/example.html`);
    await textOf(page.getByRole("status")).toContain("This browser cannot use serial ports");
    expect(await page.getByRole("button").isDisabled()).toBe(true);
  });

  it("explains an insecure origin", async () => {
    const origin = await serveExample();
    const page = await openPage();
    // Every request is answered from loopback, so the name is never looked up.
    await page.route("**", async (route) => {
      const url = origin + new URL(route.request().url()).pathname;
      await route.fulfill({ response: await route.fetch({ url }) });
    });
    await page.goto("http://insecure.invalid/web/example.html");
    await textOf(page.getByRole("status")).toContain("only on secure pages");
  });

  it.runIf(process.env.TCM_TEST_WEB_SERIAL === "1")(
    "searches, reads, survives a replug and reopens through the real navigator.serial",
    { timeout: 240_000 },
    async () => {
      const origin = await serveExample();
      allowPorts(origin);
      const { link, env } = mockAdapter();
      // Started after the pty, the browser would inherit its master end and never see an unplug.
      const page = await openPage({ env });
      const saved = { baudRate: 9600, firTaps: 0 };
      const simulator = new Simulator({ pose: { heading: 123 }, noise: 0, saved });
      const server = await servePty(simulator, { link });
      onTestFinished(() => server.close());

      // A test cannot press the chooser. This picks the mock adapter, and never any other port.
      await page.addInitScript(() => {
        navigator.serial.requestPort = async () => {
          const ports = await navigator.serial.getPorts();
          if (ports.length === 1 && ports[0].getInfo().usbVendorId === 0x0403) return ports[0];
          throw new Error("the mock adapter is not the only port. Is umockdev installed?");
        };
      });
      await page.goto(`${origin}/web/example.html`);
      const [status, heading] = [page.getByRole("status"), page.locator("#heading")];
      const press = (name) => page.getByRole("button", { name, exact: true }).click();

      await press("Connect");
      await textOf(status).toBe("TCM6 at 9600 baud, magnetic north");
      await textOf(heading).toBe("123.0°");
      await expect.poll(() => simulator.status.streaming, { timeout: 30_000 }).toBe(true);

      await server.unplug();
      await textOf(status).toContain("Lost the USB port 0403:6001");
      await textOf(heading).toBe("–");
      simulator.setPose({ heading: 45 });
      await server.plug();
      await textOf(heading).toBe("45.0°");

      await press("Disconnect");
      await textOf(status).toBe("Not connected");
      await press("Connect");
      await textOf(heading).toBe("45.0°");
      expect(simulator.saveCount).toBe(0);
    },
  );
});
