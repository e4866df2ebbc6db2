import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { connect, createTransport } from "@tcm-compass/node";
import { SerialPort } from "serialport";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { explainOpenFailure } from "../src/serial-errors.js";
import { eventually, ptyRig, scratchFolder } from "./rigs.js";

async function openPty(data = () => {}) {
  const rig = await ptyRig();
  const lost = vi.fn();
  onTestFinished(() => rig.transport.close().then(rig.dispose));
  await rig.transport.open({ data, lost }, 115200);
  return { ...rig, lost };
}

const failure = (code, text) => ({ code, message: expect.stringContaining(text) });

describe("a pty", () => {
  it("reports a hang-up straight after data, with no write to provoke it", async () => {
    const rig = await openPty(() => rig.master().destroy());
    rig.send(Uint8Array.of(1));
    await eventually(() => expect(rig.lost).toHaveBeenCalledOnce());
    expect(rig.lost.mock.calls[0][0]).toMatchObject(failure("DISCONNECTED", "hung up"));
  });

  it("finishes a write larger than the system's buffer while it reads", async () => {
    let echoed = 0;
    const rig = await openPty((bytes) => (echoed += bytes.length));
    rig.master().on("data", () => rig.send(Uint8Array.of(1)));
    const bytes = Uint8Array.from({ length: 100_000 }, (_, index) => index % 251);
    rig.transport.write(bytes);
    await eventually(() => expect(rig.received()).toHaveLength(bytes.length));
    expect(Buffer.from(rig.received()).equals(bytes)).toBe(true);
    await eventually(() => expect(echoed).toBeGreaterThan(0));
  });

  it("gives up on a line that takes nothing, and frees it", async () => {
    const rig = await openPty();
    rig.master().pause();
    for (let i = 0; i < 40; i++) rig.transport.write(new Uint8Array(65_536));
    expect(rig.lost.mock.calls).toMatchObject([[failure("DISCONNECTED", "stopped taking bytes")]]);
    await rig.transport.close();
    expect(await rig.isFree()).toBe(true);
  });

  it("says who may have a busy port, and leaves its owner working", async () => {
    const rig = await openPty();
    await expect(connect(rig.path)).rejects.toMatchObject(
      failure("PORT_BUSY", "Close the program"),
    );
    await expect(connect(rig.path, { baudRate: 300 })).rejects.toMatchObject({ code: "PORT_BUSY" });
    expect(await rig.baudRate()).toBe(115200);
    expect(rig.lost).not.toHaveBeenCalled();
  });

  it("stays open when the adapter refuses a rate", async () => {
    const open = vi.spyOn(SerialPort.binding, "open");
    onTestFinished(() => open.mockRestore());
    const rig = await openPty();
    const port = await open.mock.results.at(-1).value;
    vi.spyOn(port, "update").mockRejectedValue(new Error("Invalid argument"));
    await expect(rig.transport.setBaudRate(3600)).rejects.toMatchObject(
      failure("PORT_FAILED", "cannot run at 3600 baud"),
    );
    rig.transport.write(Uint8Array.of(7));
    await eventually(() => expect(rig.received()).toEqual([7]));
  });

  it("says that a file or folder is no port, and leaves the file alone", async () => {
    const folder = scratchFolder();
    const file = join(folder, "log.csv");
    writeFileSync(file, "heading\n");
    for (const path of [folder, file]) {
      await expect(connect(path)).rejects.toMatchObject(
        failure("PORT_FAILED", "not a serial port"),
      );
    }
    expect(readFileSync(file, "utf8")).toBe("heading\n");
  });
});

it("says how to find a port that is missing", async () => {
  await expect(connect(join(scratchFolder(), "Permission denied"))).rejects.toMatchObject(
    failure("PORT_NOT_FOUND", "tcm ports"),
  );
});

// The binding's own texts. Root is forbidden nothing, and the tests do not run on every system.
it.each([
  [
    "/dev/ttyUSB0",
    "Error: Permission denied, cannot open /dev/ttyUSB0",
    "PORT_FORBIDDEN",
    "dialout",
  ],
  ["/dev/cu.usb", "Error: Resource busy, cannot open /dev/cu.usb", "PORT_BUSY", "in use"],
  [
    "/dev/ttyS4",
    "Error: Input/output error, cannot open /dev/ttyS4",
    "PORT_FAILED",
    ": Input/output error. ",
  ],
  ["COM3", "Opening COM3: Access denied", "PORT_BUSY", "in use"],
  ["COM3", "Opening COM3: File not found", "PORT_NOT_FOUND", "plugged in"],
  [
    "moxa:4001",
    "Error: No such file or directory, cannot open moxa:4001",
    "PORT_NOT_FOUND",
    "tcp://moxa:4001",
  ],
])("explains %s: %s", (path, text, code, cure) => {
  expect(explainOpenFailure(path, new Error(text))).toMatchObject(failure(code, cure));
});

it("works through the binding's own reads and writes, as on Windows", async () => {
  const { SerialPortMock } = await import("serialport");
  SerialPortMock.binding.createPort("COM9", { echo: true });
  const open = vi.spyOn(SerialPort.binding, "open");
  open.mockImplementation((options) => SerialPortMock.binding.open(options));
  onTestFinished(() => open.mockRestore());
  const transport = createTransport("COM9");
  const [heard, lost] = [[], vi.fn()];
  await transport.open({ data: (bytes) => heard.push(...bytes), lost }, 38400);
  transport.write(Uint8Array.of(1, 2, 3));
  await eventually(() => expect(heard).toEqual([1, 2, 3]));
  await transport.close();
  expect((await open.mock.results.at(-1).value).isOpen).toBe(false);
  expect(lost).not.toHaveBeenCalled();
});
