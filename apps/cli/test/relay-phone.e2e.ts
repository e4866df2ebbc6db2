import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchBrowser, skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { drive } from "../../studio/test/drive.js";
import { startTcm } from "./cli.js";
import { startNetwork } from "./relay-rig.js";
import { serveModule } from "./serve.js";

/** Any name but localhost makes a page insecure. Neither side asks a name server for this one. */
const VEHICLE = "vehicle.test";
const RESOLVE_VEHICLE = `data:text/javascript,${encodeURIComponent(
  `import dns from "node:dns"; const { lookup } = dns;
   dns.lookup = (name, ...rest) => lookup(name === "${VEHICLE}" ? "127.0.0.1" : name, ...rest);`,
)}`;
const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };
const PATIENCE = 120_000;

const MOVES = {
  "Turn right": ["heading", 1],
  "Turn left": ["heading", -1],
  "Nose up": ["pitch", 1],
  "Nose down": ["pitch", -1],
  "Roll right": ["roll", 1],
  "Roll left": ["roll", -1],
};

describe.skipIf(skipWithoutBrowser("the tests on a phone"))("A phone", { timeout: 600_000 }, () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser({
      args: [`--host-resolver-rules=MAP ${VEHICLE} 127.0.0.1`],
      ignoreDefaultArgs: ["--disable-back-forward-cache"],
    });
  }, PATIENCE);
  afterAll(() => browser?.close(), PATIENCE);

  async function startVehicle(delay: number, scene = {}) {
    const { simulator, port } = await serveModule({ operator: "none", ...scene });
    const relay = startTcm(["studio", ...port, "--host", VEHICLE, "--listen", "0"], {
      env: { NODE_OPTIONS: `--import=${RESOLVE_VEHICLE}` },
    });
    const url = new URL((await relay.waitFor(/^http.*\n/))[0]);
    const wifi = await startNetwork(Number(url.port), delay);
    onTestFinished(wifi.stop);
    url.port = wifi.port;
    return { simulator, relay, wifi, url: url.href };
  }

  async function openPhone(url: string) {
    const context = await browser.newContext(PHONE);
    const faults = [];
    context.setDefaultTimeout(PATIENCE);
    context.on("weberror", (error) => faults.push(error.error().stack));
    onTestFinished(() => context.close().then(() => expect(faults).toEqual([])));
    const page = await context.newPage();
    await page.goto(url);
    const studio = drive(page);
    const folder = process.env.TCM_SCREENSHOTS;
    return {
      ...studio,
      tap: (name, within?) => studio.button(name, within).tap(),
      shoot: (name) => folder && page.screenshot({ path: join(folder, `${name}.png`) }),
    };
  }

  /** Runs in the page: the instruction, and whatever of it is small or out of sight. */
  function readBoard() {
    const board = document.querySelector(".instruction");
    const unreadable = [...(board?.querySelectorAll("span") ?? [])].filter((part) => {
      const { top, left, bottom, right } = part.getBoundingClientRect();
      const inSight = top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
      return !inSight || parseFloat(getComputedStyle(part).fontSize) < 36;
    });
    return (
      board && { text: board.textContent, unreadable: unreadable.map((part) => part.textContent) }
    );
  }

  test("calibrates by touch over 150 ms of delay, led only by what the screen says", async () => {
    const pose = { heading: 150, pitch: 0, roll: 0 };
    const scene = { pose, hardIron: [3.5, -4, 2], softIron: 0.04, noise: 1 };
    const { simulator, relay, url } = await startVehicle(75, scene);
    const found = simulator.settings;
    const phone = await openPhone(url);
    const { page } = phone;
    expect(await page.evaluate("[isSecureContext, 'serial' in navigator]")).toEqual([false, false]);
    const error = async () => Math.abs((await phone.shown("heading")) - pose.heading);

    await phone.sees(/^Connected$/);
    await phone.shoot("connected");
    await page.getByRole("link", { name: "Calibrate it in place" }).tap();
    await phone.sees("Not calibrated");
    expect(await error()).toBeGreaterThan(5);
    await phone.button("Start calibration").scrollIntoViewIfNeeded();
    await phone.shoot("setup");
    await phone.tap("Start calibration");
    await page.locator(".step").first().waitFor();

    // Like a person, makes the moves once they have stopped changing, and then waits to see them.
    let [last, obeyed, shots] = ["", "", 0];
    for (let board; (board = await page.evaluate(readBoard)); last = board.text) {
      expect(board.unreadable).toEqual([]);
      if (board.text === last && board.text !== obeyed) {
        obeyed = board.text;
        await phone.shoot(`move-${++shots}`);
        const next = { ...simulator.attitude };
        for (const [, words, degrees] of board.text.matchAll(/(\w+ \w+) (\d+)°/g)) {
          const [angle, sign] = MOVES[words] ?? [];
          if (angle) next[angle] += sign * Number(degrees);
        }
        simulator.setPose(next);
      }
      await sleep(200);
    }

    await phone.shoot("result");
    expect(await phone.panel("Result").innerText()).toContain("The calibration passed");
    expect(simulator.saveCount).toBe(0);
    await phone.tap("Save to the module");
    await phone.shoot("save");
    await phone.tap("Save", page.getByRole("dialog"));
    await phone.sees("Saved to the module.");
    simulator.setPose(pose);
    await expect.poll(error, { timeout: PATIENCE }).toBeLessThan(1);

    await page.getByRole("link", { name: "Connection" }).tap();
    await phone.tap("Disconnect");
    await phone.button("Connect through the relay").waitFor();
    await phone.shoot("disconnected");
    expect(simulator.saveCount).toBe(1);
    expect(simulator.memory.settings).toEqual(found);
    expect(relay.output.stderr).not.toContain("without closing");
  });

  test("frees the port when it leaves a page that the browser keeps for Back", async () => {
    const { relay, url } = await startVehicle(0);
    const phone = await openPhone(url);
    const { page } = phone;
    await phone.sees(/^Connected$/);
    page.on("dialog", (dialog) => dialog.accept());
    await page.evaluate("addEventListener('pagehide', (e) => (sessionStorage.kept = e.persisted))");
    await page.goto(new URL("files.json", url).href);
    expect(await page.evaluate("sessionStorage.kept")).toBe("true");
    await relay.waitFor(/went without closing: it hung up/, "stderr");
    await (await openPhone(url)).sees(/^Connected$/);
  });

  test("resumes after a dropped link and a reload, and keeps others out", async () => {
    const { simulator, relay, wifi, url } = await startVehicle(0);
    const phone = await openPhone(url);
    await phone.sees(/^Connected$/);
    const { page } = phone;
    await phone.tab("Log Data");
    await phone.tap("Start recording");
    await phone.sees(/[1-9]\d* rows/);

    const other = await openPhone(url.replace(/key=.*/, "key=0"));
    await other.sees("key is wrong or out of date");
    await other.page.goto(url);
    await other.sees("Another page, at 127.0.0.1, has tcp://");
    await other.shoot("second");

    wifi.cut();
    await phone.sees("Cannot reach the relay");
    await phone.shoot("lost");
    simulator.setPose({ heading: 200 });
    wifi.mend();
    await phone.sees(/^Connected$/);
    await expect
      .poll(() => phone.download("Export JSONL"), { timeout: PATIENCE })
      .toMatch(/"gap":\d/);

    page.on("dialog", (dialog) => dialog.accept());
    await page.reload();
    await relay.waitFor(/went without closing.*Switch the module off and on/, "stderr");
    await phone.sees(/^Connected$/);
    await phone.tab("Calibration");
    await expect.poll(() => phone.shown("heading"), { timeout: PATIENCE }).toBe(200);

    const found = simulator.settings;
    await page.getByRole("radio", { name: "Manual" }).tap();
    await phone.tap("Start calibration");
    await phone.tap("Begin here");
    await expect.poll(() => simulator.status.calibrating, { timeout: PATIENCE }).toBe(true);
    await phone.sees("Turn right");
    await phone.shoot("manual");
    wifi.goSilent();
    await phone.sees("No live attitude");
    await phone.shoot("silent");
    await phone.sees(/calibration ended unfinished.*the relay has gone silent/);
    await phone.sees(/^Connected$/);
    await phone.shoot("resumed");
    await expect.poll(() => simulator.settings, { timeout: PATIENCE }).toEqual(found);
    expect(simulator.status.calibrating).toBe(false);
    expect(simulator.saveCount).toBe(0);
  });
});
