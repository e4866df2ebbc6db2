/** Prints the median CPU seconds that this process takes for a bare CRC pass, and for decoding. */
import { crc16 } from "../packages/core/dist/index.js";
import { cut, decode, expectAll, frames } from "./decode-input.js";
import { median } from "./report.js";

const TABLE = Uint16Array.from({ length: 256 }, (_, byte) => crc16([byte]));

function bareCrc(bytes: Buffer): number {
  let crc = 0;
  for (let i = 0; i < bytes.length; i++)
    crc = ((crc << 8) & 0xff00) ^ TABLE[(crc >> 8) ^ bytes[i]!]!;
  return crc;
}

function cpuSeconds(task: () => unknown): number {
  const runs = Array.from({ length: 15 }, () => {
    const before = process.cpuUsage();
    task();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  });
  return median(runs);
}

const bytes = frames();
const chunks = cut(bytes, () => 4096);
const crc = cpuSeconds(() => bareCrc(bytes));
const decoding = cpuSeconds(() => expectAll(decode(chunks)));
console.log(JSON.stringify({ crc, decoding }));
