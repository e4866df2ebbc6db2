import { transportContract } from "@tcm-compass/fixtures/contract";
import { createTransport } from "@tcm-compass/web";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { FakePort } from "./fake-port.js";

afterEach(() => vi.unstubAllGlobals());

transportContract("Web Serial", () => {
  const port = new FakePort();
  return {
    transport: createTransport(port),
    send: (bytes) => port.receive(bytes),
    received: () => port.sent,
    isFree: () => !port.baudRate,
    baudRate: () => port.baudRate,
    unplug: () => port.unplug(),
    plug: () => void (port.connected = true),
  };
});

async function open(port) {
  const transport = createTransport(port);
  const heard = [];
  const listener = { data: (bytes) => heard.push(...bytes), lost: vi.fn() };
  onTestFinished(() => transport.close());
  await transport.open(listener, 38400);
  const reopen = () => transport.close().then(() => transport.open(listener, 38400));
  return { transport, heard, lost: listener.lost, reopen };
}

it.each(["BreakError", "FramingError", "ParityError", "BufferOverrunError", "UnknownError"])(
  "reads on after a %s",
  async (name) => {
    const port = new FakePort();
    const { transport, heard, lost } = await open(port);
    for (const byte of [1, 2]) {
      port.fault(name);
      port.receive([byte]);
      await vi.waitFor(() => expect(heard).toContain(byte));
    }
    port.fault(name);
    await transport.close();
    expect(port.baudRate).toBeUndefined();
    expect(lost).not.toHaveBeenCalled();
  },
);

it("takes any other read error as a loss, and frees the port unasked", async () => {
  const port = new FakePort();
  const { lost } = await open(port);
  port.fault("NetworkError");
  await vi.waitFor(() => expect(port.baudRate).toBeUndefined());
  expect(lost.mock.calls).toMatchObject([[{ code: "DISCONNECTED" }]]);
});

it("gives up on a port that has nothing but unknown errors, and not on one with bytes between", async () => {
  const port = new FakePort();
  const { heard, lost } = await open(port);
  const turn = () => new Promise(setImmediate);
  for (let i = 0; i < 150; i++) {
    port.fault("UnknownError");
    port.receive([1]);
    await turn();
  }
  expect([heard.length, lost.mock.calls]).toEqual([150, []]);
  for (let i = 0; i < 100; i++) await turn().then(() => port.fault("UnknownError"));
  await vi.waitFor(() => expect(port.baudRate).toBeUndefined());
  expect(lost.mock.calls).toMatchObject([[{ code: "DISCONNECTED" }]]);
});

it("closes although a write is stuck", async () => {
  const port = new FakePort();
  const { transport } = await open(port);
  port.stuck = true;
  transport.write(Uint8Array.of(1));
  await transport.close();
  expect(port.baudRate).toBeUndefined();
});

it("tries again when the system still holds the port", async () => {
  const port = new FakePort();
  port.refuses = vi.fn().mockReturnValueOnce(true);
  await open(port);
  expect(port.baudRate).toBe(38400);
});

it("names the cures for a port that will not open", async () => {
  const port = new FakePort();
  port.refuses = () => true;
  await expect(open(port)).rejects.toThrow(/other program or tab.*dialout.*snap/);
});

it("leaves alone a port that the page has open already", async () => {
  const port = new FakePort();
  await port.open({ baudRate: 9600 });
  const transport = createTransport(port);
  await expect(transport.open({}, 38400)).rejects.toMatchObject({ code: "PORT_BUSY" });
  await transport.close();
  expect(port.baudRate).toBe(9600);
});

it("goes back to the old rate when the adapter refuses a new one", async () => {
  const port = new FakePort();
  port.refuses = (baudRate) => baudRate === 3600;
  const { transport, lost } = await open(port);
  await expect(transport.setBaudRate(3600)).rejects.toMatchObject({ code: "PORT_FAILED" });
  expect(port.baudRate).toBe(38400);
  expect(lost).not.toHaveBeenCalled();
});

describe("after a replug", () => {
  function grant(...ports) {
    vi.stubGlobal("navigator", { serial: { getPorts: async () => ports } });
  }

  async function unplug(port, lost) {
    port.unplug();
    await vi.waitFor(() => expect(lost).toHaveBeenCalled());
    await vi.waitFor(() => expect(port.baudRate).toBeUndefined());
  }

  it("takes the adapter's new port object, and not its twin or another kind", async () => {
    const [old, twin, fresh] = [new FakePort(), new FakePort(), new FakePort()];
    const other = new FakePort(undefined, { usbVendorId: 0x2341, usbProductId: 1 });
    grant(twin, old);
    const { lost, reopen } = await open(old);
    await unplug(old, lost);
    grant(twin, other);
    await expect(reopen()).rejects.toMatchObject({ code: "PORT_NOT_FOUND" });
    grant(twin, other, fresh);
    await reopen();
    expect([twin, other, fresh].map((port) => port.baudRate)).toEqual([
      undefined,
      undefined,
      38400,
    ]);
  });

  it("does not take a twin that was granted later", async () => {
    const [old, twin] = [new FakePort(), new FakePort()];
    grant(old);
    const { lost, reopen } = await open(old);
    grant(old, twin);
    await unplug(old, lost);
    await expect(reopen()).rejects.toMatchObject({ code: "PORT_NOT_FOUND" });
  });

  it("does not guess when twins were unplugged together", async () => {
    const [old, twin] = [new FakePort(), new FakePort()];
    grant(old, twin);
    const { lost, reopen } = await open(old);
    twin.unplug();
    await unplug(old, lost);
    grant(new FakePort());
    await expect(reopen()).rejects.toMatchObject({ code: "PORT_NOT_FOUND" });
  });

  it("does not take another adapter for one that it has never seen", async () => {
    const gone = new FakePort();
    gone.unplug();
    grant(new FakePort());
    await expect(open(gone)).rejects.toMatchObject({ code: "PORT_NOT_FOUND" });
  });
});
