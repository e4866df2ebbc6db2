/**
 * Leaves Studio on its Test tab, in real time, while it logs every component at the module's top
 * rate. Prints memory and responsiveness as it goes. The argument is the minutes, 60 by default.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { launchBrowser } from "../../../packages/fixtures/src/browser/index.js";
import { drive, serve } from "../test/drive.js";

const REPORTS = 12;
const CLICK_EVERY_MS = 5000;

const minutes = Number(process.argv[2] ?? 60);
if (!(minutes > 0)) throw new Error(`${process.argv[2]} is not a number of minutes.`);

const server = await serve();
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
const devTools = await page.context().newCDPSession(page);
const studio = drive(page);
page.setDefaultTimeout(120_000);

async function startWatching(): Promise<void> {
  await page.goto(server.url);
  await studio.simulate();
  await studio.motion("Boat at sea");
  await studio.tab("Configuration");
  await studio.choose("Continuous");
  await studio.press("Apply");
  await studio.sees("Applied, not saved");
  await studio.tab("Log Data");
  for (const box of await studio.panel("Record").getByRole("checkbox").all()) await box.check();
  await page.getByLabel("Rate", { exact: true }).selectOption({ label: "30 a second" });
  await studio.press("Start recording");
  await studio.tab("Test");
  await page.getByRole("img", { name: "3D model" }).waitFor();
  // The thread's own time does not depend on what else the machine is doing.
  await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
}

type Measures = Record<"TaskDuration" | "Timestamp" | "Nodes" | "heap" | "buffers", number>;

async function measure(): Promise<Measures> {
  await devTools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await devTools.send("Runtime.getHeapUsage");
  const { metrics } = await devTools.send("Performance.getMetrics");
  const byName = Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  return { ...byName, heap: usedSize / 1e6, buffers: backingStorageSize / 1e6 } as Measures;
}

/** Milliseconds from a click on the heading until the page has drawn a frame after it. */
async function timeClick(): Promise<number> {
  const start = performance.now();
  await page.mouse.click(100, 25);
  await page.evaluate("new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))");
  return performance.now() - start;
}

async function watch(): Promise<void> {
  const start = performance.now();
  let before = await measure();
  console.log("| Minute | Heap | Buffers | Nodes | Main thread | Click, median | Worst |");
  console.log("| --- | --- | --- | --- | --- | --- | --- |");
  for (let report = 1; report <= REPORTS; report++) {
    const minute = (minutes * report) / REPORTS;
    const clicks: number[] = [];
    do {
      await sleep(CLICK_EVERY_MS);
      clicks.push(await timeClick());
    } while (performance.now() - start < minute * 60_000);
    clicks.sort((a, b) => a - b);
    const now = await measure();
    const busy = (now.TaskDuration - before.TaskDuration) / (now.Timestamp - before.Timestamp);
    const cells = [
      minute.toFixed(1),
      `${now.heap.toFixed(1)} MB`,
      `${now.buffers.toFixed(1)} MB`,
      now.Nodes,
      `${(100 * busy).toFixed(0)} %`,
      `${clicks[clicks.length >> 1]!.toFixed(0)} ms`,
      `${clicks.at(-1)!.toFixed(0)} ms`,
    ];
    console.log(`| ${cells.join(" | ")} |`);
    before = now;
  }
}

async function timed(what: string, work: () => Promise<string>): Promise<void> {
  const start = performance.now();
  const outcome = await work();
  console.log(`${what}: ${outcome} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
}

async function useWhatWasKept(): Promise<void> {
  await studio.tab("Log Data");
  await studio.press("Stop recording");
  await studio.button("Start recording").waitFor();
  console.log(`\nLog: ${await page.getByText(/^\d+ rows/).innerText()}`);
  await timed("Plot", async () => {
    await studio.press("Plot");
    return `${await studio.fact("Rows")} rows, ${await studio.fact("Gaps")} gaps`;
  });
  await timed("CSV", async () => `${(await studio.download("Export CSV")).length} bytes`);
  await timed("System Log", async () => {
    await studio.tab("System Log");
    return page.getByText(/^\d+ entries/).innerText();
  });
  await studio.tab("Connection");
  console.log(`Dropped readings: ${await studio.fact("Dropped readings")}`);
}

try {
  console.log(`Chromium ${browser.version()}\n`);
  await startWatching();
  await watch();
  await useWhatWasKept();
} finally {
  await browser.close();
  server.stop();
}
