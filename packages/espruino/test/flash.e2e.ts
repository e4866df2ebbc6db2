import { readFileSync } from "node:fs";
import { join } from "node:path";
import { holdPort, needsLinux } from "@tcm-compass/fixtures/posix";
import { describe, expect, test } from "vitest";
import { readApplication } from "../src/flash/application.js";
import { flasher } from "./suites/flasher.js";
import { onPty, onTcp, workspace } from "./support/command.js";
import { fakeConsole } from "./support/fake-console.js";

describe.concurrent("the flasher, against an imitation of a console", () => {
  flasher(fakeConsole);

  test.for([
    [{ version: "2v24.12" }, /firmware 2v24\.12\. Update it to 2v25 or later/],
    [{ capacity: 10_000 }, /Storage lacks \d+ bytes for tcm.* Nothing was changed/],
  ])("leaves a board with %o as it is", async ([limits, message], context) => {
    const board = fakeConsole({ tcm: "old" }, limits);
    const { status, stderr } = await workspace(context).flash(
      "--port",
      await onPty(context, board),
    );
    expect(stderr).toMatch(message);
    expect(status).toBe(1);
    expect(await board.files()).toEqual({ tcm: "old" });
  });

  test("fails when nothing answers", async (context) => {
    const port = await onPty(context, fakeConsole(), () => "");
    const result = await workspace(context).flash("--port", port);
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/No Espruino answers/),
    });
  });

  test("fails when the connection drops", async (context) => {
    const port = await onTcp(context, fakeConsole(), (text) => text.includes(",768)"));
    const { status, stderr } = await workspace(context).flash("--port", port);
    expect(stderr).toMatch(/connection to the board was lost\. A damaged copy may be left/);
    expect(status).toBe(1);
  });

  test.for([
    [["--port", "./no-such-port"], 1, /^tcm-espruino: Cannot open \.\/no-such-port/],
    [["--out", "no/such/folder.js"], 1, /Cannot write no\/such\/folder\.js/],
    [[], 2, /give --port/],
    [["--boot", "--out", "x.js"], 2, /--boot needs an application/],
    [["app.js", "--out", "./app.js"], 2, /would overwrite the application/],
  ])("refuses %j", async ([args, status, message], context) => {
    const { flash, folder } = workspace(context, { "app.js": "1;" });
    expect(await flash(...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
    expect(readFileSync(join(folder, "app.js"), "utf8")).toBe("1;");
  });
});

describe("an application file", () => {
  const TEXT = 'print("90°");\nprint(1);\n';
  const read = (context, contents) =>
    readApplication(join(workspace(context, { "app.js": contents }).folder, "app.js"));

  test.for([
    ["a byte-order mark", "\ufeff" + TEXT],
    ["CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["UTF-16LE", Buffer.from("\ufeff" + TEXT, "utf16le")],
    ["UTF-16BE and no mark", Buffer.from(TEXT, "utf16le").swap16()],
  ])("reads the same with %s", ([, contents], context) => {
    expect(read(context, contents).toString()).toBe(TEXT);
  });

  test.for([
    ["is empty", " \n"],
    ["is not UTF-8", Buffer.from(TEXT, "latin1")],
    ["line 2: Unexpected", "1;\nprint(;"],
    ["is over 1 MB", "1;".repeat(500_001)],
  ])("is refused if it %s", ([message, contents], context) => {
    expect(() => read(context, contents)).toThrow(message);
  });
});

test("the flasher names the program that has the port, and no flag that it lacks", async (context) => {
  needsLinux("/proc");
  const port = await onPty(context, fakeConsole());
  const { pid } = await holdPort(port);
  const { status, stderr } = await workspace(context).flash("--port", port);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`nav-daemon (process ${pid})`)]);
  expect(stderr).not.toMatch(/share-?port/i);
});
