import { readFileSync } from "node:fs";
import { join } from "node:path";
import { connect } from "@tcm-compass/core";
import jsQR from "jsqr";
import { expect, test } from "vitest";
import { describePort } from "../../studio/src/relay/describe.js";
import { RelayTransport } from "../../studio/src/relay/transport.js";
import { scratchDirectory, startTcm, tcm } from "./cli.js";
import { standInForBrowser } from "./relay-rig.js";
import { CTRL_C, startInTerminal } from "./terminal.js";

standInForBrowser();

const ADDRESS = /^(http:\/\/127\.0\.0\.1:\d+\/)#key=([\da-f]{32})$/m;

test("prints the URL alone, relays and captures, and on Ctrl-C says what is left", async () => {
  const capture = join(scratchDirectory(), "capture.txt");
  const options = ["--port", "sim", "--baud", "38400", "--timeout", "5s", "--capture", capture];
  const studio = startTcm(["studio", "--listen", "0", ...options]);
  const [line, base, key] = await studio.waitFor(ADDRESS);
  const access = { url: new URL("port", base), key };
  const port = await describePort(access);
  expect(port).toMatchObject({
    setsBaudRate: true,
    connect: { baudRate: 38400, replyTimeout: 5000 },
  });

  const compass = await connect(new RelayTransport(access, port), port.connect);
  expect(compass.info.type).toBe("TCM6");
  const lost = new Promise((resolve) => compass.on("disconnect", resolve));
  const { status, stdout, stderr } = await studio.stop();
  expect(await lost).toMatchObject({ code: "DISCONNECTED" });
  await compass.close();
  expect({ status, stdout }).toEqual({ status: 0, stdout: `${line}\n` });
  expect(stderr).toContain("Switch the module off and on");
  // kGetModInfo, as the manual has it.
  expect(readFileSync(capture, "utf8")).toMatch(/00 ?05 ?01 ?ef ?d4/i);
});

test("TCM_PORT alone relays nothing", async () => {
  const studio = startTcm(["studio", "--listen", "0"], { env: { TCM_PORT: "sim" } });
  const [base] = await studio.waitFor(/^http:\/\/127\.0\.0\.1:\d+\/$/m);
  const asked = describePort({ url: new URL("port", base), key: "none" });
  await expect(asked).rejects.toThrow("relays no port");
});

test.each([
  [["--host", ""], "Give a name or an IP address"],
  [["--host", "127.0.0.1:8260"], "--listen sets the TCP port"],
  [["--port", "replay:file"], "Only read and bridge"],
])("refuses %j", async (args, message) => {
  const result = await tcm(["studio", "--listen", "0", ...args]);
  expect(result).toMatchObject({ status: 2, stdout: "" });
  expect(result.stderr).toContain(message);
});

/** Reads half blocks as a camera would see them on a dark screen. */
function scan(screen: string) {
  const rows = screen.split("\n").filter((row) => /[█▀▄]/.test(row));
  const [scale, width, height] = [4, 4 * rows[0].length, 8 * rows.length];
  const pixels = Uint8ClampedArray.from({ length: 4 * width * height }, (_, i) => {
    const [x, y] = [(i >> 2) % width, (i >> 2) / width].map((at) => Math.floor(at / scale));
    return ["█", y % 2 ? "▄" : "▀"].includes(rows[y >> 1][x]) ? 255 : 0;
  });
  return jsQR(pixels, width, height, { inversionAttempts: "dontInvert" })?.data;
}

test("a terminal also gets a QR code of the URL", async () => {
  const terminal = startInTerminal(["studio", "--listen", "0", "--port", "sim"]);
  await terminal.waitFor(/Ctrl-C stops/);
  const [url] = ADDRESS.exec(terminal.screen());
  expect(scan(terminal.screen())).toBe(url);
  terminal.press(CTRL_C);
  expect(await terminal.done).toBe(0);
});
