import { once } from "node:events";
import { connect } from "node:net";
import { createTransport, tcmError, type TransportListener } from "@tcm-compass/node";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { openTargets } from "../src/bridge/targets.js";
import { note, warn } from "../src/terminal/output.js";
import { eventually } from "./serve.js";

vi.mock("../src/terminal/output.js");
vi.mock("@tcm-compass/node", { spy: true });

afterEach(() => {
  vi.restoreAllMocks();
  vi.clearAllMocks();
});

async function open(to: string) {
  const target = await openTargets({ to: [to] });
  onTestFinished(() => target.close());
  return target;
}

it("drops a TCP client that does not read, while another gets every byte", async () => {
  const target = await open("tcp://:0");
  const port = Number(/\d+$/.exec(vi.mocked(note).mock.lastCall![0])![0]);
  const slow = connect(port, "127.0.0.1").on("error", () => {});
  await once(slow, "connect");
  const quick = connect(port, "127.0.0.1").on("error", () => {});
  let received = 0;
  quick.on("data", (bytes) => (received += bytes.length));
  // The server accepts in order, so it has both once the second hears from it.
  await eventually(() => (target.send(["."]), expect(received).toBeGreaterThan(0)));

  const block = "x".repeat(16_384);
  async function pass() {
    const due = received + block.length;
    target.send([block]);
    while (received < due) await once(quick, "data");
  }
  while (!vi.mocked(warn).mock.calls.length) await pass();
  await pass();
  expect(vi.mocked(warn).mock.calls).toEqual([[expect.stringContaining("fell behind")]]);
  await new Promise((resolve) => slow.on("close", resolve).resume());
});

it("queues nothing for a stdout that is not being read", async () => {
  const target = await open("stdout");
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const queued = vi.spyOn(process.stdout, "writableLength", "get").mockReturnValue(1);
  target.send(["old"]);
  queued.mockReturnValue(0);
  target.send(["new"]);
  expect(write.mock.calls).toEqual([["new"]]);
});

it("gives a serial port no more than its line carries, and reopens it", async () => {
  const port = { name: "COM4", open: vi.fn(async () => {}), write: vi.fn(), close: async () => {} };
  vi.mocked(createTransport).mockReturnValueOnce(port);
  const target = await open("COM4");
  const [listener, baudRate] = port.open.mock.lastCall as unknown as [TransportListener, number];
  expect(baudRate).toBe(4800);

  // 84 bytes take 175 ms, so of readings 100 ms apart every second one fits.
  const now = vi.spyOn(performance, "now");
  for (const index of [0, 1, 2, 3, 4]) {
    now.mockReturnValue(index * 100);
    target.send([String(index).repeat(84)]);
  }
  now.mockRestore();
  expect(port.write.mock.calls.map(([bytes]) => String(bytes)[0])).toEqual(["0", "2", "4"]);

  listener.lost(tcmError("DISCONNECTED", "Lost COM4"));
  await eventually(() => expect(note).toHaveBeenLastCalledWith("COM4 is back."));
  expect(port.open).toHaveBeenCalledTimes(2);
});
