/** Shows that `tcm decode` and `tcm log` take flat memory. Needs `--expose-gc` and 1 GB of disk. */
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { connect, encode } from "@tcm-compass/core";
import { LogWriter } from "@tcm-compass/formats";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { LogFile } from "../src/log/log-file.js";

const TCM = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const REPORT = `data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))`;

/** Just over a megabyte of 26-byte frames. */
const MEGABYTE = Buffer.concat(
  Array.from({ length: 38_462 }, (_, i) => {
    const reading = {
      heading: (i / 7) % 360,
      pitch: Math.sin(i),
      roll: Math.cos(i),
      temperature: 21.5,
    };
    return encode({ frame: "kGetDataResp", reading });
  }),
);

function measureDecode(path: string, megabytes: number): void {
  for (let i = 0; i < megabytes; i++) appendFileSync(path, MEGABYTE);
  const { stderr } = spawnSync(process.execPath, ["--import", REPORT, TCM, "decode", path], {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  rmSync(path);
  const [summary, usage] = stderr.split("\n");
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(usage!);
  const seconds = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
  const peak = ((maxRSS * 1024) / 1e6).toFixed(0);
  console.log(`decode, ${megabytes} MB: ${peak} MB peak, ${seconds} s of CPU. ${summary}`);
}

/** The parts of `tcm log`, joined as it joins them, for a week of virtual time. */
async function measureLog(path: string): Promise<void> {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, motion: "boat", faults: { brownOutEvery: 3_600_000 } });
  const writer = new LogWriter({ format: "csv", components: ["heading", "pitch", "roll"] });
  const file = new LogFile(path, writer.header, { rotateSize: 1e7 });
  const compass = await clock.run(() => connect(simulator.transport(), { reconnect: true }));
  const readings = compass.readings({ rate: 1, onGap: writer.markGap });
  for (let rows = 1; rows <= 7 * 86_400; rows++) {
    const { value } = await clock.run(() => readings.next());
    await file.write(writer.row(value, compass), writer.time!);
    if (rows % 86_400) continue;
    gc!();
    console.log(
      `log, ${rows} rows: ${(process.memoryUsage().heapUsed / 1e6).toFixed(1)} MB of heap`,
    );
  }
  await clock.run(() => compass.close());
  await file.close();
}

const directory = mkdtempSync(join(tmpdir(), "tcm-memory-"));
try {
  await measureLog(join(directory, "log.csv"));
  for (const megabytes of [10, 100, 1000]) measureDecode(join(directory, "dump.bin"), megabytes);
} finally {
  rmSync(directory, { recursive: true });
}
