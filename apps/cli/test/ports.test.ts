import { listPorts } from "@tcm-compass/node";
import { expect, it, vi } from "vitest";
import { ports } from "../src/actions/ports.js";
import { tcm } from "./cli.js";

vi.mock("@tcm-compass/node", () => ({ listPorts: vi.fn() }));

async function listed(found) {
  vi.mocked(listPorts).mockResolvedValue(found);
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockReturnValue(true),
  );
  await ports({});
  const [stdout, stderr] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(""));
  vi.restoreAllMocks();
  return { stdout, stderr };
}

it("shows what each adapter says of itself, as plain text", async () => {
  const adapter = {
    path: "/dev/ttyUSB0",
    manufacturer: "FTDI",
    product: "UART\x1b[2J",
    vendorId: "0403",
    productId: "6001",
    serialNumber: "A1",
    stablePath: "/dev/serial/by-id/usb-A1",
  };
  expect(await listed([adapter, { path: "/dev/ttyS0" }])).toEqual({
    stdout:
      "/dev/ttyUSB0  FTDI UART\\u001b[2J  0403:6001  A1  /dev/serial/by-id/usb-A1\n/dev/ttyS0\n",
    stderr: "",
  });
});

it("points to the simulator, on stderr, when there is no port", async () => {
  const stderr = expect.stringMatching(/No serial port.*--port sim/);
  expect(await listed([])).toEqual({ stdout: "", stderr });
});

it("prints a JSON array, also without udev", async () => {
  const { status, stdout } = await tcm(["ports", "--json"], { env: { PATH: "" } });
  expect([status, JSON.parse(stdout)]).toEqual([0, expect.any(Array)]);
});
