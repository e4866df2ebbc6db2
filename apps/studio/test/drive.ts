import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import type { Locator, Page } from "playwright-core";

/** Run `npm run build` first. It is always served from a sub-path. */
const DIST = new URL("../dist/", import.meta.url);
const BASE = "/boats/tools/studio/";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export async function serve() {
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
