import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchDirectory, tcm } from "./cli.js";
import { runTcm, stillModule } from "./in-process.js";
import { serveModule } from "./serve.js";
import { CTRL_C, startInTerminal } from "./terminal.js";

const COMMON = "heading,pitch,roll,distortion,calStatus,accelX,accelY,accelZ,magX,magY,magZ";

it("names the model and its serial number, and gives no lag in AHRS mode", async () => {
  const { port } = stillModule({ model: "trax2" });
  const { stdout } = await runTcm(["info", ...port]);
  expect(stdout).toMatch(/^Model +TRAX2$.*^Serial +\d+$.*^functionalMode +ahrs$/ms);
  expect(stdout).not.toMatch(/Filter lag|acquireDelay/);
});

it("takes `all` to mean what the model has, live, in a log and in a replay", async () => {
  const directory = scratchDirectory();
  const [capture, log] = [join(directory, "capture.txt"), join(directory, "log.csv")];
  const [trax, prime] = [
    await serveModule({ model: "trax" }),
    await serveModule({ model: "prime" }),
  ];
  const all = ["--components", "all", "--format", "csv"];
  const [live] = await Promise.all([
    tcm(["read", ...all, "-n", "2", "--capture", capture, ...trax.port]),
    tcm(["log", log, ...all, "-n", "1", ...prime.port]),
  ]);
  expect(live.stdout).toMatch(/magZ,gyroX,gyroY,gyroZ,quaternionX,.*,quaternionW,headingStatus\n/);
  expect(readFileSync(log, "utf8").replace(/_\w+/g, "")).toContain(`time,${COMMON},north`);

  const played = await tcm(["read", ...all, "--port", `replay:${capture}`]);
  const untimed = (text: string) => text.replace(/^\S+?Z,/gm, "");
  expect(untimed(played.stdout)).toBe(untimed(live.stdout));
});

it("shows a heading with status 3 as distorted, unasked", async () => {
  const { simulator, port } = await serveModule({ model: "trax2" });
  simulator.addMagnet([0, 25, 0], "earth");
  expect((await tcm(["read", "-n", "1", ...port])).stdout).toMatch(/roll .* distorted\n$/);
  const rows = await tcm(["read", "-n", "1", "-f", "csv", ...port]);
  expect(rows.stdout).toMatch(/^time,heading,pitch,roll\n/);
  expect(rows.stderr).toContain("The heading is distorted");

  const terminal = startInTerminal(["read", "--components", "all", ...port]);
  await terminal.waitFor(/Quaternion +x .*Heading status +3 \(distorted\).*Do not steer by it/s);
  terminal.press(CTRL_C);
  expect(await terminal.done).toBe(0);
});

it("checks a setting against the model, and names the model", async () => {
  const { simulator, port } = stillModule({ model: "trax2" });
  const before = simulator.settings;
  const slow = await runTcm(["config", "set", "mergeRate=2", "baudRate=300", ...port]);
  expect(slow).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/TRAX2, baudRate.* 2400,/),
  });
  const lacking = await runTcm(["config", "set", "mergeRate=2", "acquireDelay=1", ...port]);
  expect(lacking).toMatchObject({ status: 1, stderr: "error: The TRAX2 has no acquireDelay\n" });
  expect(simulator.settings).toEqual(before);
});

it("applies what fits of another model's profile, and lists the rest", async () => {
  const { simulator, port } = stillModule({ model: "prime" });
  const input = JSON.stringify({
    module: { type: "TRX2", revision: "M034" },
    settings: { declination: 7, userCalNumPoints: 6, functionalMode: "compass" },
  });
  const { status, stderr } = await runTcm(["config", "apply", "-", ...port], { input });
  expect(stderr).toMatch(/userCalNumPoints is left out.*12 to 32.*Prime has no functionalMode/s);
  expect(simulator.settings).toMatchObject({ declination: 7, userCalNumPoints: 12 });
  expect(status).toBe(0);
});

it("leaves a setting that the firmware lacks out of a profile and of the defaults", async () => {
  const { simulator, port } = stillModule({
    silentSettings: ["milOutput"],
    saved: { declination: 3, firTaps: 0 },
  });
  const { settings } = JSON.parse((await runTcm(["config", "export", ...port])).stdout);
  expect([settings.declination, "milOutput" in settings]).toEqual([3, false]);
  expect((await runTcm(["config", "defaults", ...port])).status).toBe(0);
  expect(simulator.settings.declination).toBe(0);
});
