import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { launchBrowser } from "@tcm-compass/fixtures/browser";
import type { Browser, BrowserContextOptions, LaunchOptions, Locator, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

/** Run `npm run build` first. Every test serves it from a sub-path. */
const DIST = new URL("../dist/", import.meta.url);
const BASE = "/boats/tools/studio/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Generous, for a loaded machine. No test waits it out. */
const PATIENCE = 45_000;
export const SLOW = { timeout: 240_000 };

export const TABS = [
  "Connection",
  "Configuration",
  "Calibration",
  "Test",
  "Log Data",
  "Graph",
  "System Log",
];

export function eventually<T>(read: () => Promise<T>) {
  return expect.poll(read, { timeout: PATIENCE, interval: 100 });
}

export function sample(name: string) {
  return readFile(new URL(`samples/${name}`, import.meta.url), "utf8");
}

async function serve() {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, "http://studio");
    const name = pathname.startsWith(BASE) ? pathname.slice(BASE.length) || "index.html" : "none";
    const body = await readFile(new URL(name, DIST)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, {
      "Content-Type": TYPES[extname(name)] ?? "application/octet-stream",
      "Cache-Control": "no-store",
    });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => void server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`, stop };
}

/** What a person does with the page, in their words. */
export function drive(page: Page) {
  const button = (name: string, within: Page | Locator = page) =>
    within.getByRole("button", { name, exact: true });
  const studio = {
    page,
    button,
    press: (name: string, within?: Locator) => button(name, within).click(),
    panel: (name: string) => page.getByRole("region", { name }),
    choose: (name: string, group?: string) =>
      (group ? page.getByRole("radiogroup", { name: group }) : page)
        .getByRole("radio", { name, exact: true })
        .click(),
    sees: (text: string | RegExp, within: Page | Locator = page) =>
      within.getByText(text).first().waitFor(),
    answer: (name: string) => button(name, page.getByRole("dialog")).click(),
    fact: (name: string, within: Page | Locator = page) =>
      within.locator(`dt:text-is("${name}") + dd`).innerText(),
    async tab(name: string) {
      await page
        .getByRole("navigation", { name: "Tabs" })
        .getByRole("link", { name, exact: true })
        .click();
      await page.getByRole("main", { name }).locator(".panel").first().waitFor();
    },
    async simulate() {
      await studio.press("Try the simulator");
      await page.getByText("Connected", { exact: true }).waitFor();
    },
    async pose(pose: Record<string, number>) {
      for (const [angle, degrees] of Object.entries(pose)) {
        await page.getByRole("slider", { name: `Simulated ${angle}` }).fill(String(degrees));
      }
    },
    motion: (label: string) =>
      page.getByRole("combobox", { name: "Motion" }).selectOption({ label }),
    /** The number on display, or NaN for dashes. */
    async shown(angle: string) {
      return parseFloat(
        (await page.locator(`.readouts .${angle} dd`).innerText()).replace("−", "-"),
      );
    },
    async download(name: string) {
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        button(name).first().click(),
      ]);
      return readFile(await file.path(), "utf8");
    },
    async upload(label: string, name: string, content: string | Buffer) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), studio.press(label)]);
      await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
    },
  };
  return studio;
}

export type Studio = ReturnType<typeof drive>;

interface OpenOptions extends BrowserContextOptions {
  /** Runs before the page is loaded. */
  prepare?: (page: Page) => Promise<unknown>;
}

/**
 * Shares a browser among a suite's tests, and gives each a fresh profile and server. A test fails
 * if its page throws, logs an error or asks for anything outside Studio's folder.
 */
export function useStudio(launch?: LaunchOptions) {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser(launch)));
  afterAll(() => browser?.close());

  return async function open({ prepare, ...options }: OpenOptions = {}) {
    const server = await serve();
    const context = await browser.newContext({
      viewport: { width: 1280, height: 900 },
      ...options,
    });
    const faults: string[] = [];
    context.setDefaultTimeout(PATIENCE);
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    context.on("request", (request) => {
      if (!request.url().startsWith(server.url)) faults.push(`Asked for ${request.url()}`);
    });
    onTestFinished(async () => {
      await context.close();
      server.stop();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await prepare?.(page);
    await page.goto(server.url);
    return { ...drive(page), server };
  };
}
