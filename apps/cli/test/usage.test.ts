import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchDirectory, startTcm, tcm } from "./cli.js";
import { allCommands, examplesOf, nameOf } from "./definitions.js";
import { runTcm, virtualModule } from "./in-process.js";
import { serveModule } from "./module.js";

describe("help", () => {
  it.each(allCommands().map((command) => [nameOf(command), command] as const))(
    "of `%s` has an example of that command",
    (name, command) => {
      expect(examplesOf(command).join("\n")).toContain(name);
    },
  );

  it("goes to stdout when asked for, and is wrong usage otherwise", async () => {
    const usage = expect.stringMatching(/^Usage: tcm .*Examples:/s);
    expect(await tcm(["--help"])).toEqual({ status: 0, stdout: usage, stderr: "" });
    expect(await tcm([])).toEqual({ status: 2, stdout: "", stderr: usage });
  });

  it("ends quietly when its reader has left", async () => {
    const { child, done } = startTcm(["simulate", "--help"]);
    child.stdout.destroy();
    expect(await done).toMatchObject({ status: 0, stderr: "" });
  });

  it("needs no other file of code, which keeps it quick", () => {
    const entry = readFileSync(new URL("../dist/tcm.cjs", import.meta.url), "utf8");
    expect(entry.match(/\brequire\("(?!node:)[^"]*"\)/g)).toBeNull();
  });
});

it("--version prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(await tcm(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

describe("the exit status", () => {
  it.each([
    ["red", /unknown command 'red'.*read/s],
    ["read", /No port was named/],
    ["read --port sim --count 0", /at least 1/],
    ["read --port sim --rate 33", /0.001 to 32/],
    ["read --port sim --components heading,yaw", /one of heading, pitch/],
    ["info --port sim --baud 9601", /9600, 14400/],
    ["info --port tcp://", /tcp:\/\/host:port/],
  ])("is 2 for `tcm %s`", async (line, message) => {
    const stderr = expect.stringMatching(message);
    expect(await tcm(line.split(" "))).toEqual({ status: 2, stdout: "", stderr });
  });

  it("is 1 for a missing port, with a stack trace only under --verbose", async () => {
    const args = ["info", "--port", join(scratchDirectory(), "tty")];
    const oneLine = expect.stringMatching(/^error: .*no such port.*\n$/);
    expect(await tcm(args)).toEqual({ status: 1, stdout: "", stderr: oneLine });
    expect((await tcm([...args, "--verbose"])).stderr).toMatch(/^ +at /m);
  });

  it("is 1 for a silent module, with what to check", async () => {
    const { port } = virtualModule({ start: "off" });
    const stderr = expect.stringMatching(/power.*TX and RX.*RS-232/);
    expect(await runTcm(["info", ...port])).toEqual({ status: 1, stdout: "", stderr });
  });

  it("is 130 for Ctrl-C while connecting", async () => {
    const { port } = await serveModule({ start: "off" });
    const run = startTcm(["info", "--verbose", ...port]);
    await run.waitFor(/Z > /, "stderr");
    expect((await run.stop()).status).toBe(130);
  });
});

it("takes the port from TCM_PORT, unless --port names another", async () => {
  const { server } = await serveModule();
  const env = { TCM_PORT: server.address };
  const portOf = async (...args: string[]) => JSON.parse((await tcm(args, { env })).stdout).port;
  expect(await portOf("info", "--json")).toBe(server.address);
  expect(await portOf("--port", "sim", "info", "--json")).toBe("sim");
});

it.each([["\x1b[2J"], ["config", "get", "\x1b[2J"], ["analyze", "\x1b[2J"]])(
  "lets no argument steer the terminal: %j",
  async (...args) => {
    const { stderr } = await tcm(args);
    expect(stderr).toContain("[2J");
    expect(stderr).not.toContain("\x1b");
  },
);
