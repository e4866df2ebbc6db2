import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { PacketLengthParser } from "@serialport/parser-packet-length";
import { crc16xmodem } from "crc";
import { Bench } from "tinybench";
import { Decoder, encode } from "../packages/core/dist/index.js";
import { cut, decode, expectAll, FRAME_BYTES, frames, MEGABYTES, random } from "./decode-input.js";
import { median, memoryInUse, type Row } from "./report.js";

/** The library needs a delimiter, and the zero high byte of the length has to serve as one. */
async function decodeWithLibraries(chunks: readonly Buffer[]): Promise<number> {
  const options = { delimiter: 0, lengthOffset: 1, lengthBytes: 1, packetOverhead: 0 };
  const parser = new PacketLengthParser(options);
  let count = 0;
  parser.on("data", (packet: Buffer) => {
    if (crc16xmodem(packet) !== 0 || packet.length < FRAME_BYTES) return;
    const [heading] = [5, 10, 15, 20].map((offset) => packet.readFloatBE(offset));
    if (heading! >= 0) count++;
  });
  await new Promise((resolve) => setImmediate(resolve));
  for (const chunk of chunks) parser.write(chunk);
  await new Promise((resolve) => parser.on("end", resolve).end());
  return count;
}

/** Median seconds of each task. */
async function time<Name extends string>(
  tasks: Record<Name, () => unknown>,
  iterations: number,
): Promise<Record<Name, number>> {
  const bench = new Bench({
    iterations,
    time: 0,
    warmupIterations: 1,
    warmupTime: 0,
    throws: true,
  });
  for (const [name, task] of Object.entries<() => unknown>(tasks)) bench.add(name, task);
  await bench.run();
  const seconds = bench.tasks.map(({ name, result }) => {
    if (result.state !== "completed") throw new Error(`${name} did not finish`);
    return [name, result.latency.p50 / 1000];
  });
  return Object.fromEntries(seconds);
}

function faster(what: string, ours: number, name: string, theirs: number, least: number): Row {
  const speed = (seconds: number): string => `${(MEGABYTES / seconds).toFixed(1)} MB/s`;
  return {
    what,
    result: `${speed(ours)}, ${(theirs / ours).toFixed(2)}×`,
    baseline: `${name}: ${speed(theirs)}`,
    target: `at least ${Number(least.toFixed(2))}×`,
    met: theirs / ours >= least,
  };
}

/**
 * A bare CRC waits on each look-up, while decoding keeps a core's units busy. So only decoding slows,
 * by about a third, while something else shares the physical core, as on a virtual machine.
 */
function againstBareCrc(): Row {
  const script = fileURLToPath(new URL("decode-process.ts", import.meta.url));
  const runs = Array.from({ length: 9 }, (): { crc: number; decoding: number } =>
    JSON.parse(execFileSync(process.execPath, [...process.execArgv, script], { encoding: "utf8" })),
  ).sort((a, b) => a.crc / a.decoding - b.crc / b.decoding);
  const [worst, best] = [runs[0]!, runs[8]!].map((run) => (run.crc / run.decoding).toFixed(2));
  const { crc, decoding } = runs[4]!;
  const row = faster("Decoding, median of nine processes", decoding, "bare table CRC", crc, 0.5);
  return { ...row, result: `${row.result} (${worst} to ${best})` };
}

export async function* decoding(): AsyncGenerator<Row> {
  yield againstBareCrc();
  const bytes = frames();
  const large = cut(bytes, () => 4096);
  const small = cut(bytes, () => 1 + Math.floor(random() * 32));
  const ours = await time(
    {
      large: () => expectAll(decode(large)),
      small: () => expectAll(decode(small)),
    },
    15,
  );
  const theirs = await time(
    {
      large: async () => expectAll(await decodeWithLibraries(large)),
      small: async () => expectAll(await decodeWithLibraries(small)),
    },
    3,
  );
  const libraries = "parser-packet-length with `crc`";
  yield faster("Decoding, 4 KiB chunks", ours.large, libraries, theirs.large, 20);
  yield faster("Decoding, 1-32 byte chunks", ours.small, libraries, theirs.small, 10);
}

function repeated(pattern: readonly number[]): Buffer {
  return Buffer.alloc(200_000, Buffer.from(pattern));
}

export async function* scaling(): AsyncGenerator<Row> {
  const acknowledgement = [...encode({ frame: "kSetConfigDone" })];
  const inputs: Record<string, Buffer[]> = {
    "clean frames": cut(frames(), () => 4096),
    "random bytes": cut(Buffer.from(Array.from({ length: 5e6 }, () => random() * 256)), () => 4096),
    // Every byte begins a would-be frame of 257 bytes, whose CRC must be tried.
    "a false length at every byte": cut(repeated([1]), () => 4096),
    "the same, a byte at a time": cut(repeated([1]), () => 1),
    // Only straight after a good frame is a length of up to 4096 tried.
    "a 4 KB false length after every frame": cut(repeated([...acknowledgement, 0x0f]), () => 8192),
  };
  for (const [name, chunks] of Object.entries(inputs)) {
    const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0) / 1e6;
    const seconds = await time({ once: () => decode(chunks), ten: () => decode(chunks, 10) }, 3);
    const decoder = new Decoder(() => {});
    const growth = [0, 1, 2].map(() => {
      const before = memoryInUse();
      for (let pass = 0; pass < 3; pass++) for (const chunk of chunks) decoder.push(chunk);
      return memoryInUse() - before;
    });
    const ratio = seconds.ten / seconds.once;
    const kilobytes = Math.max(0, median(growth) / 1000);
    yield {
      what: `Ten times the input: ${name}`,
      result: `${ratio.toFixed(1)}× the time, ${kilobytes.toFixed(0)} KB kept`,
      baseline: `once: ${(size / seconds.once).toFixed(1)} MB/s`,
      target: "linear, flat",
      met: ratio < 13 && kilobytes < 100,
    };
  }
}
