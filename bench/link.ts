import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { SerialPort } from "serialport";
import { connect, Decoder, encode, type Compass } from "../packages/node/dist/index.js";
import { startModules } from "./modules.js";
import { median, type Row } from "./report.js";

const ANGLES_FRAME_BYTES = 21;

async function millisecondsOf(task: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

async function openRaw(path: string): Promise<SerialPort> {
  const port = new SerialPort({ path, baudRate: 38400 });
  await once(port, "open");
  return port;
}

function closeRaw(port: SerialPort): Promise<unknown> {
  return new Promise((resolve) => port.close(resolve));
}

export async function* polling(): AsyncGenerator<Row> {
  // With no line time and no filter, what remains is the pty and the module's own pace.
  const module = { saved: { firTaps: 0 }, faults: { instantReplies: true } } as const;
  const modules = await startModules([module, module]);
  const port = await openRaw(modules.ports[0]!);
  const compass = await connect(modules.ports[1]!);
  const request = encode({ frame: "kGetData" });
  let received = 0;
  let onReply = (): void => {};
  port.on("data", (chunk: Buffer) => {
    if ((received += chunk.length) % ANGLES_FRAME_BYTES === 0) onReply();
  });
  const rawRead = (): Promise<void> =>
    new Promise((resolve) => ((onReply = resolve), port.write(request)));

  const raw: number[] = [];
  const ours: number[] = [];
  for (let round = 0; round < 150; round++) {
    // A fresh sample is then waiting, so the module answers at once.
    await sleep(45);
    raw.push(await millisecondsOf(rawRead));
    await sleep(45);
    ours.push(await millisecondsOf(() => compass.read()));
  }
  await Promise.all([closeRaw(port), compass.close()]);
  await modules.stop();
  const added = median(ours) - median(raw);
  yield {
    what: "A polled read over a pty",
    result: `${median(ours).toFixed(2)} ms, adding ${added.toFixed(2)} ms`,
    baseline: `raw \`serialport\`: ${median(raw).toFixed(2)} ms`,
    target: "adds under 1 ms",
    met: added < 1,
  };
}

/** The share of one core that this process uses over ten seconds. */
async function processorShare(): Promise<number> {
  const before = process.cpuUsage();
  const elapsed = await millisecondsOf(() => sleep(10_000));
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / elapsed;
}

/** Takes 420 readings, and gives how many frames among them crossed the wire but never arrived. */
async function countLost(compass: Compass): Promise<number> {
  const onWire: (number | undefined)[] = [];
  const wire = new Decoder((message) => {
    if (message.frame === "kGetDataResp") onWire.push(message.reading.heading);
  });
  const stopTap = compass.on("traffic", ({ direction, bytes }) => {
    if (direction === "received") wire.push(bytes);
  });
  let [delivered, lost] = [0, 0];
  // The module's noise makes each heading unlike its neighbours.
  for await (const { heading } of compass.readings({ mode: "continuous" })) {
    // What comes before the first is the owner's stream, from which the driver learns the list.
    while (onWire.length && onWire.shift() !== heading) lost += Number(delivered > 0);
    if (++delivered === 420) break;
  }
  stopTap();
  return lost;
}

export async function* continuous(): AsyncGenerator<Row> {
  const count = 32;
  const saved = { firTaps: 0, acquisitionMode: "continuous" } as const;
  const modules = await startModules(Array(count).fill({ saved, start: "streaming" }));
  const ports = await Promise.all(modules.ports.map(openRaw));
  for (const port of ports) port.resume();
  const rawShare = await processorShare();
  await Promise.all(ports.map(closeRaw));

  const compasses = await Promise.all(modules.ports.map((port) => connect(port, { pollFlag: 1 })));
  const streams = Promise.all(compasses.map(countLost));
  await sleep(2000);
  const share = await processorShare();
  const counts = await streams;
  const damaged = compasses.reduce(
    (sum, { stats }) => sum + stats.crcErrors + stats.droppedReadings,
    0,
  );
  await Promise.all(compasses.map((compass) => compass.close()));
  await modules.stop();
  const lost = counts.reduce((sum, missing) => sum + missing, damaged);
  yield {
    what: `${count} modules at 30 Hz`,
    result: `${(share * 100).toFixed(1)} % of a core, ${lost} of ${count * 420} frames lost`,
    baseline: `raw \`serialport\`: ${(rawShare * 100).toFixed(1)} %`,
    target: "under 25 %, none lost",
    met: share < 0.25 && lost === 0,
  };
}

export async function* connecting(): AsyncGenerator<Row> {
  const starts = ["idle", "streaming", "asleep", "sync", "calibrating"] as const;
  for (const [baudRate, limit] of [
    [38400, 120],
    [9600, 600],
    [115200, 600],
  ] as const) {
    const states = [...starts, "idle" as const].map((start) => ({ start, saved: { baudRate } }));
    const modules = await startModules(states);
    const times = [];
    for (const [index, port] of modules.ports.entries()) {
      let compass: Compass | undefined;
      const options = index === starts.length ? { baudRate } : {};
      times.push(await millisecondsOf(async () => (compass = await connect(port, options))));
      await compass!.close();
    }
    await modules.stop();
    const known = times.pop()!;
    yield {
      what: `Connecting at ${baudRate}, slowest of ${starts.length} states`,
      result: `${Math.max(...times).toFixed(0)} ms`,
      baseline: `rate given, idle: ${known.toFixed(0)} ms`,
      target: `under ${limit} ms`,
      met: Math.max(...times) < limit,
    };
  }

  const dead = await startModules([{ start: "off" }]);
  const silence = await millisecondsOf(() => connect(dead.ports[0]!).catch(() => {}));
  await dead.stop();
  yield {
    what: "Reporting a dead line",
    result: `${(silence / 1000).toFixed(1)} s`,
    baseline: "none",
    target: "within 12 s",
    met: silence < 12_000,
  };
}
