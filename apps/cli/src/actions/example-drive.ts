import { LogWriter } from "@tcm-compass/formats";
import { exampleDrive } from "@tcm-compass/simulator";
import { refuseExisting, writeNew } from "../process/files.js";
import { note } from "../terminal/output.js";

const MAGNETIC = { north: "magnetic", appliedDeclination: 0 } as const;

/** Writes the two files that `tcm swing` takes. */
export function writeExampleDrive(name: string, seed?: number): void {
  const [log, track] = [`${name}-log.csv`, `${name}-track.csv`];
  refuseExisting(log, track);
  const drive = exampleDrive(seed);
  const components = ["heading", "pitch", "roll", "magX", "magY", "magZ"] as const;
  const writer = new LogWriter({ format: "csv", components });
  writeNew(log, writer.header + drive.readings.map((one) => writer.row(one, MAGNETIC)).join(""));
  const fixes = drive.track.map(({ time, latitude, longitude, speed, course }) => {
    const position = `${latitude.toFixed(7)},${longitude.toFixed(7)}`;
    return `${new Date(time).toISOString()},${position},${speed.toFixed(2)},${course.toFixed(1)}\n`;
  });
  writeNew(track, `time,latitude,longitude,speed_mps,course_deg\n${fixes.join("")}`);
  note("A simulated boat drove 16 legs in a current, with its module 2° askew. Try:");
  note(`  tcm swing ${log} --gnss ${track}`);
}
