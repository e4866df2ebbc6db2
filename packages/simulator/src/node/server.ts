/** A simulator that other programs can reach. */
export interface SimulatorServer {
  /** The value for `connect` or `--port`. It stays the same across an unplug. */
  readonly address: string;
  /** Drops the client and takes the port away. The module keeps its power. */
  unplug(): Promise<void>;
  plug(): Promise<void>;
  /** Safe twice. */
  close(): Promise<void>;
}

/** The operating system may join two writes that left this many milliseconds apart. */
export const SLACK_MS = 1;

/** Opens the port, and gives the function that removes it. */
export type OpenPort = (onLost: () => void) => Promise<() => Promise<void>>;

/** Runs plugging, unplugging and closing one after another, however the calls overlap. */
export async function serve(
  open: OpenPort,
  address: () => string,
  cleanUp: () => void = () => {},
): Promise<SimulatorServer> {
  let remove: (() => Promise<void>) | undefined;
  let closed = false;
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = (step: () => Promise<void>): Promise<void> => {
    const done = last.then(step);
    last = done.catch(() => {});
    return done;
  };
  const unplug = (): Promise<void> =>
    inTurn(async () => {
      await remove?.();
      remove = undefined;
    });
  const plug = (): Promise<void> =>
    inTurn(async () => {
      if (!closed) remove ??= await open(() => void unplug());
    });
  const close = (): Promise<void> => {
    closed = true;
    return unplug().finally(cleanUp);
  };
  await plug().catch((error: unknown) => {
    cleanUp();
    throw error;
  });
  return { address: address(), unplug, plug, close };
}
