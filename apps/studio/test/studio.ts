import { readFile } from "node:fs/promises";
import { launchBrowser } from "@tcm-compass/fixtures/browser";
import type { Browser, LaunchOptions, Page } from "playwright-core";
import { afterAll, beforeAll, beforeEach, vi, type TestContext } from "vitest";
import { drive, serve } from "./drive.js";
import { installClock } from "./page-clock.js";

/** Generous, for a loaded machine. No test waits it out. */
const PATIENCE = 120_000;
/** The tests mostly wait for the simulator, so those of a suite run in pairs. */
export const JOURNEYS = { timeout: 600_000, concurrent: true };
// More pages at once would starve the other files' tests.
vi.setConfig({ maxConcurrency: 2 });

export const TABS = [
  "Connection",
  "Configuration",
  "Calibration",
  "Test",
  "Log Data",
  "Graph",
  "System Log",
];

export function sample(name: string) {
  return readFile(new URL(`samples/${name}`, import.meta.url), "utf8");
}

interface OpenOptions {
  /** Runs before the page is loaded. */
  prepare?: (page: Page) => Promise<unknown>;
  /** Leaves the page its own timers and its service worker, which costs time to install. */
  untouched?: boolean;
  /** What the page may log as an error. */
  expectedFault?: RegExp;
}

/** Opens Studio with a fresh profile and server. */
async function openStudio(
  browser: Browser,
  { expect, onTestFinished }: TestContext,
  { prepare, untouched, expectedFault }: OpenOptions = {},
) {
  const server = await serve();
  const context = await browser.newContext({
    viewport: { width: 1280, height: 900 },
    serviceWorkers: untouched ? "allow" : "block",
  });
  const faults: string[] = [];
  context.setDefaultTimeout(PATIENCE);
  context.on("weberror", (error) => faults.push(String(error.error().stack)));
  context.on("console", (line) => {
    if (line.type() === "error") faults.push(`${line.text()} ${line.location().url}`);
  });
  context.on("request", (request) => {
    if (!request.url().startsWith(server.url)) faults.push(`Asked for ${request.url()}`);
  });
  onTestFinished(async () => {
    await context.close();
    server.stop();
    expect(faults.filter((fault) => !expectedFault?.test(fault))).toEqual([]);
  });
  if (!untouched) await context.addInitScript(installClock);
  const page = await context.newPage();
  await prepare?.(page);
  await page.goto(server.url);

  const studio = drive(page);
  return {
    ...studio,
    server,
    eventually: <T>(read: () => Promise<T>) =>
      expect.poll(read, { timeout: PATIENCE, interval: 100 }),
    /** Lets the page's time race until it shows a text, which must be one that stays. */
    async skipTo(text: string | RegExp) {
      await page.evaluate("pace = 10");
      await studio.sees(text);
      await page.evaluate("pace = 1");
    },
  };
}

export type Studio = Awaited<ReturnType<typeof openStudio>>;
export type Open = (options?: OpenOptions) => Promise<Studio>;

/**
 * Shares a browser among a suite's tests, and hands each of them `open`. A test fails if its page
 * throws, logs an error or asks for anything outside Studio's folder.
 */
export function useStudio(launch?: LaunchOptions) {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser(launch)), PATIENCE);
  afterAll(() => browser?.close(), PATIENCE);
  beforeEach<{ open: Open }>((context) => {
    context.open = (options) => openStudio(browser, context, options);
  });
}
