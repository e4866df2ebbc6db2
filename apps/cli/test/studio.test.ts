import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "vitest";
import { startTcm, tcm } from "./cli.js";

async function startStudio() {
  const studio = startTcm(["studio", "--listen", "0"]);
  const [url, port] = await studio.waitFor(/^http:\/\/127\.0\.0\.1:(\d+)\/$/m);
  return { ...studio, url, port };
}

test("serves the page and its script on loopback, until Ctrl-C", async () => {
  const { url, stop } = await startStudio();
  const page = await fetch(url);
  expect(page.headers.get("content-type")).toBe("text/html; charset=utf-8");
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text())!;
  const response = await fetch(new URL(`${script}?query`, url));
  expect(response.headers.get("content-type")).toBe("text/javascript; charset=utf-8");
  expect(await response.text()).toContain("Try the simulator");
  expect(await stop()).toMatchObject({ status: 0, stdout: `${url}\n` });
});

test("serves nothing but the built files", async () => {
  const { url, port } = await startStudio();
  // `fetch` would tidy these paths before it sent them.
  for (const path of [
    "/../package.json",
    "/%2e%2e/package.json",
    "/assets/",
    "/src/main.tsx",
    "/%",
  ]) {
    const [response] = await once(get({ host: "127.0.0.1", port, path }), "response");
    expect(response.resume().statusCode, path).toBe(404);
  }
  expect((await fetch(url, { method: "POST" })).status).toBe(405);
});

test("refuses a port that is taken, and one that is no port", async () => {
  const { port } = await startStudio();
  const taken = await tcm(["studio", "--listen", port]);
  expect(taken).toMatchObject({ status: 1, stdout: "" });
  expect(taken.stderr).toContain(`Port ${port} is in use`);
  expect((await tcm(["studio", "--listen", "70000"])).status).toBe(2);
});
