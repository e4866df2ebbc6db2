import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { connect } from "@tcm-compass/node";
import { expect, it, onTestFinished } from "vitest";
import { ptyRig } from "./rigs.js";

/** On Node 26.4 and later this sleeps until its timer, unless the transport wakes it. */
const ECHOES = `
  import { createTransport } from "@tcm-compass/node";
  const transport = createTransport(process.argv[1]);
  const timer = setTimeout(() => process.exit(1), 25_000);
  const data = ([count]) => count < 20 ? transport.write(Uint8Array.of(count + 1)) : finish(count);
  const finish = (count) => transport.close().then(() => (clearTimeout(timer), console.log(String(count))));
  await transport.open({ data, lost() {} }, 38400);
  transport.write(Uint8Array.of(1));`;

/** Hides the poller, so that promises are settled within the binding, as they are on Windows. */
const AS_WINDOWS = `
  import { SerialPort } from "serialport";
  const open = SerialPort.binding.open.bind(SerialPort.binding);
  SerialPort.binding.open = async (options) => new Proxy(await open(options), { has: () => false });`;

it.each([
  ["the poller", ECHOES],
  ["the binding's own reads and writes", AS_WINDOWS + ECHOES],
])("a process with nothing else to do hears each reply through %s", async (_, script) => {
  const rig = await ptyRig();
  onTestFinished(rig.dispose);
  rig.master().on("data", (bytes) => setTimeout(rig.send, 2, bytes));
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "--eval", script, rig.path],
    { cwd: new URL("..", import.meta.url) },
  );
  expect(stdout).toBe("20\n");
});

it.each([
  ["Bun", "bun"],
  ["Deno", "deno"],
])("on %s a serial port is an error that offers TCP", async (name, key) => {
  process.versions[key] = "1.0.0";
  onTestFinished(() => void delete process.versions[key]);
  await expect(connect("./no-such-port")).rejects.toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringMatching(`${name}.*tcp://`),
  });
});
