/** The shipped file in the stripped `vm`, behind the host's `connect`, so that one suite drives both. */
import { strippedContext } from "./stripped-vm.js";

/** The least that a board takes to make a frame and send it. */
const BOARD_MS = 10;

const CALLS = ["settings", "configure", "save", "resetCoefficients", "sleep", "wake"];

/** Values and errors from the `vm` have its prototypes, which lack what a test needs. */
const copied = (value) => structuredClone(value);
const ownError = ({ code, message, tcm }) => Object.assign(new Error(message), { code, tcm });
const settled = (promise) =>
  new Promise((resolve, reject) => {
    promise.then(
      (value) => resolve(copied(value)),
      (error) => reject(ownError(error)),
    );
  });

function pick(reading, components = ["heading", "pitch", "roll"]) {
  return Object.fromEntries(["time", ...components].map((name) => [name, reading[name]]));
}

/** A board's stream outlives every error. Without `reconnect`, this one ends at the first. */
async function* iterate(compass, { signal, ...options }, reconnect, closed) {
  const queue = [];
  let wake = () => {};
  const add = (item) => {
    queue.push(item);
    wake();
  };
  const abort = () => add(undefined);
  for (const ending of [signal, closed]) ending?.addEventListener("abort", abort);
  const stop = compass.readings((reading) => add(pick(copied(reading), options.components)), {
    mode: "poll",
    ...options,
    onError: (error) => reconnect || add(ownError(error)),
  });
  try {
    for (;;) {
      if (!queue.length) await new Promise((resolve) => (wake = resolve));
      const next = queue.shift();
      if (!next) return;
      if (next instanceof Error) throw next;
      yield next;
    }
  } catch (error) {
    throw ownError(error);
  } finally {
    for (const ending of [signal, closed]) ending?.removeEventListener("abort", abort);
    await settled(stop());
  }
}

export async function connectBoard(transport, { onTraffic, reconnect, ...options } = {}) {
  const { clock } = transport;
  const tap = (direction, bytes) => onTraffic?.({ time: clock.now(), direction, bytes });
  const write = (bytes) => {
    tap("sent", bytes);
    clock.setTimeout(() => transport.write(bytes), BOARD_MS);
  };
  const { context, listener, output } = strippedContext({ write }, clock);
  const data = (bytes) => {
    tap("received", bytes);
    listener.data(bytes);
  };
  await transport.open({ data, lost() {} }, options.baudRate ?? 38400);
  const compass = context.require("tcm").connect(context.Serial2, options);

  const closing = new AbortController();
  async function close() {
    closing.abort();
    await settled(compass.close());
    await transport.close();
    if (output()) throw new Error(output());
  }

  await settled(compass.wake()).catch(async (error) => {
    await close();
    throw error;
  });
  return {
    ...Object.fromEntries(
      CALLS.map((name) => [name, (...args) => settled(compass[name](...args))]),
    ),
    get info() {
      return copied(compass.info);
    },
    get north() {
      return compass.north;
    },
    get stats() {
      return copied(compass.stats);
    },
    read: async (names) => pick(await settled(compass.read(names)), names),
    syncRead: async (names) => pick(await settled(compass.syncRead(names)), names),
    readings: (given = {}) => iterate(compass, given, reconnect, closing.signal),
    calibrate(given) {
      try {
        const { result, abort, takeSample } = compass.calibrate(given);
        given?.signal?.addEventListener("abort", abort);
        return { result: settled(result), abort, takeSample };
      } catch (error) {
        return { result: Promise.reject(ownError(error)), abort() {}, takeSample() {} };
      }
    },
    close,
  };
}
