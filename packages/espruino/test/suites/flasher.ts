import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUNDLE, type Console } from "../support/board.js";
import { onPty, onTcp, workspace } from "../support/command.js";

const APP = 'require("Storage").write("ran", typeof require("tcm").connect); // 90°\n';
const STORED_APP = Buffer.from(APP).toString("latin1");
const THEIRS = { ".bootcde": "var theirs = 1;", notes: "keep me" };

/** What the command does to a board that works. */
export function flasher(makeConsole: (files: Record<string, string>) => Console): void {
  function setUp(context, files = THEIRS, app = APP) {
    const board = makeConsole(files);
    context.onTestFinished(() => board.close());
    return { board, ...workspace(context, { "app.js": app }) };
  }

  test("stores the module alone, and a second time keeps it", async (context) => {
    const { board, flash } = setUp(context);
    const port = await onPty(context, board);
    const first = await flash("--port", port);
    expect(first).toMatchObject({ status: 0, stderr: "" });
    expect(first.stdout).toContain(`Stored tcm: ${BUNDLE.length} bytes`);
    expect((await flash("--port", port)).stdout).toContain("Kept tcm");
    expect(await board.files()).toEqual({ ...THEIRS, tcm: BUNDLE });
  });

  test("starts an application over TCP, and leaves the boot program alone", async (context) => {
    const { board, flash } = setUp(context);
    const result = await flash("--port", await onTcp(context, board), "app.js");
    expect(result).toMatchObject({ status: 0, stderr: "" });
    const added = { tcm: BUNDLE, "tcm.app.js": STORED_APP, ran: "function" };
    expect(await board.files()).toEqual({ ...THEIRS, ...added });
  });

  test("replaces the boot program with --boot", async (context) => {
    const { board, flash } = setUp(context);
    const result = await flash("app.js", "--boot", "--port", await onPty(context, board));
    expect(result).toMatchObject({ status: 0, stderr: "" });
    const added = { tcm: BUNDLE, ".bootcde": STORED_APP, ran: "function" };
    expect(await board.files()).toEqual({ ...THEIRS, ...added });
  });

  test("writes again after one damaged line", async (context) => {
    const { board, flash } = setUp(context);
    let damaged = 0;
    const port = await onPty(context, board, (text) =>
      text.replace('atob("d', (start) => (damaged++ ? start : 'atob("e')),
    );
    expect(await flash("--port", port)).toMatchObject({ status: 0, stderr: "" });
    expect(damaged).toBeGreaterThan(1);
    expect(await board.files()).toEqual({ ...THEIRS, tcm: BUNDLE });
  });

  test("fails on a wrong checksum, and erases the damaged copy", async (context) => {
    const { board, flash } = setUp(context);
    const port = await onPty(context, board, (text) => text.replace('atob("d', 'atob("e'));
    const { status, stderr } = await flash("--port", port, "app.js", "--boot");
    expect(stderr).toMatch(/Could not store tcm\. The checksum .* does not match.* erased/);
    expect(status).toBe(1);
    expect(await board.files()).toEqual(THEIRS);
  });

  test("fails on an exception while it writes", async (context) => {
    const { board, flash } = setUp(context);
    const port = await onPty(context, board, (text) => text.replace("atob(", "nope("));
    const { status, stderr } = await flash("--port", port);
    expect(stderr).toMatch(/Could not store tcm\. The board reported Uncaught ReferenceError/);
    expect(status).toBe(1);
  });

  test("fails when the application throws", async (context) => {
    const { board, flash } = setUp(context, {}, 'throw new Error("No \\x07pins");');
    const { status, stderr } = await flash("--port", await onPty(context, board), "app.js");
    expect(stderr).toMatch(/failed to start: Uncaught Error: No \?pins\n$/);
    expect(status).toBe(1);
  });

  test("--out writes a program that stores, checks and starts the same", async (context) => {
    const { board, flash, folder } = setUp(context);
    expect(await flash("app.js", "--out", "upload.js")).toMatchObject({ status: 0, stderr: "" });
    const script = readFileSync(join(folder, "upload.js"), "latin1");
    // The Web IDE would try to download any other module that it saw named.
    expect(new Set(script.match(/require\(.*?\)/g))).toEqual(new Set(['require("Storage")']));

    /** Sends a line at a time, as the IDE's pauses do, and gives what the board showed. */
    async function send(text) {
      let output = "";
      board.onOutput = (more) => (output += more);
      for (const [index, line] of text.trim().split("\n").entries()) {
        board.type(`\x10${line}\n\x10print("#" + ${index} + "#")\n`);
        await expect.poll(() => output, { timeout: 60e3, interval: 5 }).toContain(`#${index}#`);
      }
      return output;
    }
    const damaged = script.replace('atob("d', 'atob("e');
    expect(await send(damaged)).toContain("Uncaught Error: The upload was damaged");
    expect(await board.files()).toEqual(THEIRS);
    expect(await send(script)).not.toContain("Uncaught");
    const added = { tcm: BUNDLE, "tcm.app.js": STORED_APP, ran: "function" };
    await expect.poll(board.files, { timeout: 60e3 }).toEqual({ ...THEIRS, ...added });
  });
}
