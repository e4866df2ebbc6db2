import { once } from "node:events";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { Site } from "../src/relay/site.js";
import { standInForBrowser, startNetwork, startRelay } from "./relay-rig.js";
import { eventually } from "./serve.js";

vi.mock("node:os", async (original) => ({
  ...(await original()),
  hostname: () => "Rover",
  networkInterfaces: () => ({
    lo: [{ address: "127.0.0.1", family: "IPv4", internal: true }],
    wlan0: [
      { address: "fe80::1", family: "IPv6", scopeid: 3 },
      { address: "2001:db8::7", family: "IPv6", scopeid: 0 },
      { address: "192.0.2.7", family: "IPv4" },
    ],
  }),
}));

standInForBrowser();

const LEFT_BEHIND = /went without closing.*saved nothing.*unsaved settings.*off and on/;

/** A relay in front of a port that only notes what is done to it. */
async function setUp() {
  const port = { opens: 0, listener: undefined, written: [] };
  const relay = await startRelay({
    name: "the port",
    open: async (listener) => void Object.assign(port, { listener, opens: port.opens + 1 }),
    write: (bytes) => port.written.push(...bytes),
    close: async () => (port.listener = undefined),
  });
  onTestFinished(() => relay.stop());
  onTestFinished(() => void vi.useRealTimers());

  const own = `127.0.0.1:${relay.port}`;
  /** Gives the status of an upgrade that is refused, or else the socket. */
  function knock({ key = relay.key, host = own, path = "/port?page=a&baud=38400", ...rest } = {}) {
    const options = { origin: `http://${host}`, headers: { host }, ...rest };
    const socket = new WebSocket(`ws://${own}${path}`, key ? [key] : [], options);
    return new Promise((resolve, reject) => {
      socket.on("unexpected-response", (_, response) => resolve(response.resume().statusCode));
      socket.on("message", () => resolve(socket)).on("error", reject);
    });
  }
  async function openPage(through?: number) {
    const page = await relay.page(through);
    const losses = [];
    const open = () => page.open({ data() {}, lost: (error) => losses.push(error) }, 38400);
    onTestFinished(() => page.close());
    await open();
    return { ...page, open, losses };
  }
  async function network() {
    const started = await startNetwork(relay.port);
    onTestFinished(started.stop);
    return started;
  }
  return { port, relay, knock, openPage, network };
}

describe("the gate", () => {
  test.each([
    ["no key", { key: "" }, 401],
    ["a wrong key", { key: "0".repeat(32) }, 401],
    ["another origin", { origin: "http://other.test" }, 403],
    ["the origin of another TCP port", { origin: "http://127.0.0.1:1" }, 403],
    ["no origin", { origin: undefined }, 403],
    ["another host name", { host: "other.test" }, 403],
    ["a host that is none", { host: "[" }, 403],
    ["another port in the query", { path: "/port?page=a&baud=38400&port=sim" }, 400],
    ["another port in the path", { path: "/port/sim" }, 404],
    ["a rate that no module has", { path: "/port?page=a&baud=1" }, 400],
  ])("refuses %s, and leaves the port closed", async (_, request, status) => {
    const { knock, port } = await setUp();
    expect(await knock(request)).toBe(status);
    expect(port.opens).toBe(0);
  });

  test("lets in a page that comes through a tunnel on another TCP port", async () => {
    const { knock, port } = await setUp();
    expect(await knock({ host: "localhost:9000" })).toBeInstanceOf(WebSocket);
    expect(port.opens).toBe(1);
  });

  test("takes ten wrong keys a minute, and warns once", async () => {
    const { knock, relay } = await setUp();
    vi.useFakeTimers({ toFake: ["performance"] });
    for (let i = 0; i < 10; i++) expect(await knock({ key: "wrong" })).toBe(401);
    expect(await knock()).toBe(429);
    await expect(relay.page()).rejects.toThrow("too many failed tries");
    expect(relay.said().match(/Refused/g)).toHaveLength(1);
    vi.advanceTimersByTime(60_000);
    expect(await knock()).toBeInstanceOf(WebSocket);
  });

  test("does not let another site's tries lock the owner out", async () => {
    const { knock } = await setUp();
    for (let i = 0; i < 10; i++) await knock({ origin: "http://other.test" });
    expect(await knock({ origin: "http://other.test" })).toBe(429);
    expect(await knock()).toBeInstanceOf(WebSocket);
  });

  test("on every address, goes by those that a phone can reach and by the computer's name", () => {
    const site = new Site("0.0.0.0", { address: "0.0.0.0", family: "IPv4", port: 8260 });
    expect(site.urls).toEqual(["http://192.0.2.7:8260/"]);
    const names = ["192.0.2.7", "rover", "rover.local", "localhost", "192.0.2.8", "rover.test"];
    expect(names.filter((name) => site.isCalled(name))).toEqual(names.slice(0, 4));
    expect(new Site("::", { address: "::", family: "IPv6", port: 80 }).urls).toEqual([
      "http://192.0.2.7:80/",
      "http://[2001:db8::7]:80/",
    ]);
  });
});

describe("the port", () => {
  test("is open for one page at a time, and a second is told so", async () => {
    const { openPage, port, relay } = await setUp();
    const first = await openPage();
    await expect(openPage()).rejects.toMatchObject({
      code: "PORT_BUSY",
      message: expect.stringContaining("Another page, at 127.0.0.1, has the port"),
    });
    first.write(Uint8Array.of(1));
    await first.close();
    expect(port).toEqual({ opens: 1, listener: undefined, written: [1] });
    await openPage();
    expect(port.opens).toBe(2);
    expect(relay.said()).not.toMatch(LEFT_BEHIND);
  });

  test("takes a write that is longer than a message", async () => {
    const { openPage, port } = await setUp();
    const page = await openPage();
    const bytes = Array.from({ length: 10_000 }, (_, i) => i % 251);
    page.write(Uint8Array.from(bytes));
    await page.close();
    expect(port.written).toEqual(bytes);
  });

  test.each([
    ["a message over 4096 bytes", [Buffer.alloc(4097)], "Max payload size"],
    ["text that is no JSON", ["{"], "does not know"],
    ["an order for another port", ['{"type":"open","port":"sim"}'], "does not know"],
    ["a rate that no module has", ['{"type":"baud","baudRate":-1}'], "does not know"],
    ["more than 64 KiB at once", Array(17).fill(Buffer.alloc(4096)), "more than the line"],
  ])("is closed after %s", async (_, messages, reason) => {
    const { knock, port, relay } = await setUp();
    vi.useFakeTimers({ toFake: ["performance"] });
    const socket = await knock();
    for (const message of [Buffer.of(1), ...messages]) socket.send(message);
    await once(socket, "close");
    await eventually(() => expect(relay.said()).toContain(reason));
    expect(port).toMatchObject({ opens: 1, listener: undefined });
  });

  test("is closed when the page stops taking bytes", async () => {
    const { knock, port, relay } = await setUp();
    const socket = await knock();
    socket.send(Buffer.of(1));
    await eventually(() => expect(port.written).toEqual([1]));
    socket.pause();
    // Well past what the system's own buffers hold.
    for (let i = 0; i < 1000; i++) port.listener.data(new Uint8Array(65_536));
    await eventually(() => expect(relay.said()).toContain("stopped taking bytes"));
    expect(port.listener).toBeUndefined();
    socket.terminate();
  });

  test("goes straight back to a page whose link dropped unseen by the relay", async () => {
    const { openPage, network, port } = await setUp();
    const wifi = await network();
    const page = await openPage(wifi.port);
    wifi.cut();
    await eventually(() => expect(page.losses).toMatchObject([{ code: "DISCONNECTED" }]));
    await expect(page.open()).rejects.toMatchObject({ code: "PORT_NOT_FOUND" });
    wifi.mend();
    await page.open();
    page.write(Uint8Array.of(7));
    await eventually(() => expect(port).toMatchObject({ opens: 2, written: [7] }));
  });

  test("is given up at both ends when the network goes silent", async () => {
    const { openPage, network, port, relay } = await setUp();
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    const wifi = await network();
    const page = await openPage(wifi.port);
    page.write(Uint8Array.of(1));
    await eventually(() => expect(port.written).toEqual([1]));
    wifi.goSilent();
    vi.advanceTimersByTime(6000);
    expect(page.losses[0].message).toContain("the relay has gone silent");
    vi.advanceTimersByTime(5000);
    await eventually(() => expect(relay.said()).toMatch(LEFT_BEHIND));
    expect(port).toEqual({ opens: 1, listener: undefined, written: [1] });
  });
});
