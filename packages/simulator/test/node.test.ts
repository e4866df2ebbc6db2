import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import { connect as connectSocket } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { needsLinux, needsPosix } from "@tcm-compass/fixtures/posix";
import { connect } from "@tcm-compass/node";
import { Simulator } from "@tcm-compass/simulator";
import { readStateFile, servePty, serveTcp, writeStateFile } from "@tcm-compass/simulator/node";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { probe } from "./probe.js";

const SAMPLE = fileURLToPath(new URL("samples/state-v1.json", import.meta.url));

function scratch(name: string) {
  const folder = mkdtempSync(join(tmpdir(), "tcm-simulator-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

async function closing<T extends { close(): Promise<void> }>(opening: Promise<T>) {
  const opened = await opening;
  onTestFinished(() => opened.close());
  return opened;
}

describe.each([
  ["a pty", servePty],
  ["TCP", serveTcp],
])("on %s", (_, serve) => {
  it("serves one client after another, and across an unplug at the same address", async () => {
    if (serve === servePty) needsPosix("a pty");
    const server = await closing(serve(new Simulator({ noise: 0, pose: { heading: 123 } })));
    const first = await connect(server.address);
    await first.configure({ declination: 7, trueNorth: true });
    await first.close();
    const second = await closing(connect(server.address));
    const lost = new Promise((resolve) => second.on("disconnect", resolve));
    await server.unplug();
    await lost;
    await expect(connect(server.address)).rejects.toMatchObject({ code: "PORT_NOT_FOUND" });
    await server.plug();
    const third = await closing(connect(server.address));
    expect((await third.read()).heading).toBeCloseTo(130, 3);
  });
});

describe("a pty", () => {
  it.each([9600, 14400] as const)("answers only at the module's %i baud", async (baudRate) => {
    needsLinux("a pty that shows its baud rate");
    const { address } = await closing(servePty(new Simulator({ saved: { baudRate } })));
    const wrong = connect(address, { baudRate: 38400, signal: AbortSignal.timeout(800) });
    await expect(wrong).rejects.toMatchObject({ code: "ABORTED" });
    expect((await closing(connect(address, { baudRate }))).info.type).toBe("TCM6");
  });

  it("leaves nothing behind", async () => {
    needsPosix("a pty");
    const server = await servePty(new Simulator());
    await Promise.all([server.unplug(), server.plug(), server.close(), server.close()]);
    expect(existsSync(dirname(server.address))).toBe(false);
  });

  it("replaces the dangling link of a killed simulator, and nothing else", async () => {
    needsPosix("a pty");
    const link = scratch("tty");
    symlinkSync("/dev/pts/999999", link);
    await (await servePty(new Simulator(), { link })).close();
    writeFileSync(link, "mine");
    await expect(servePty(new Simulator(), { link })).rejects.toThrow("already exists");
    expect(readFileSync(link, "utf8")).toBe("mine");
  });

  it("offers TCP on Windows", async () => {
    const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
    onTestFinished(() => platform.mockRestore());
    await expect(servePty(new Simulator())).rejects.toThrow(/POSIX.*--listen/);
  });
});

it("TCP turns away a second client, and names a port in use", async () => {
  const { address } = await closing(serveTcp(new Simulator()));
  const port = Number(new URL(address).port);
  const compass = await closing(connect(address));
  await once(connectSocket(port, "127.0.0.1").resume(), "close");
  expect(await compass.read(["temperature"])).toMatchObject({ temperature: 21.5 });
  await expect(serveTcp(new Simulator(), { port })).rejects.toMatchObject({ code: "PORT_BUSY" });
});

describe("a state file", () => {
  const text = readFileSync(SAMPLE, "utf8");

  it("of version 1 opens, with its calibration in force", async () => {
    const host = { noise: 0, hardIron: [10, -5, 2], pose: { heading: 40 } } as const;
    const { read } = await probe({ ...host, memory: readStateFile(SAMPLE) }, 9600);
    expect(await read("heading", "calStatus")).toEqual({
      heading: expect.closeTo(53, 3),
      calStatus: true,
    });
  });

  it("comes back as written, and counts as new if missing or empty", () => {
    const path = scratch("state.json");
    expect(readStateFile(path)).toBeUndefined();
    writeFileSync(path, "");
    expect(readStateFile(path)).toBeUndefined();
    const { memory } = new Simulator({ saved: { firTaps: [0.1, 0.2, 0.3, 0.4] } });
    writeStateFile(path, memory);
    expect(readStateFile(path)).toEqual(memory);
    expect(readdirSync(dirname(path))).toEqual(["state.json"]);
  });

  it.each([
    ["a byte order mark", Buffer.from("\ufeff" + text.replaceAll("\n", "\r\n"))],
    ["UTF-16", Buffer.from("\ufeff" + text, "utf16le")],
    ["big-endian UTF-16", Buffer.from(text, "utf16le").swap16()],
  ])("opens with %s", (_, bytes) => {
    const path = scratch("state.json");
    writeFileSync(path, bytes);
    expect(readStateFile(path)).toEqual(readStateFile(SAMPLE));
  });

  it.each(
    [
      [text.slice(0, 100), "it is not JSON"],
      ['{"name": "package"}', "is not a simulator's saved state"],
      [text.replace('"version": 1', '"version": 3'), "reads versions 1 and 2, not 3"],
      [text.replace("9600", "9601"), "baudRate must be one of"],
      [text.replace("-5", "null"), "magSets.2.offset.1"],
      [" ".repeat(1_000_001), "over 1 MB"],
    ].map(([content, reason]) => [reason!, content!]),
  )("is refused with: %s", (reason, content) => {
    const path = scratch("state.json");
    writeFileSync(path, content);
    const message = expect.stringContaining(reason);
    expect(() => readStateFile(path)).toThrow(
      expect.objectContaining({ code: "BAD_FILE", message }),
    );
  });
});
