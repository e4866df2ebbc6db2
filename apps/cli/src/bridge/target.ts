/** Where the bridge's lines go. */
export interface Target {
  /**
   * Takes the lines of one reading. It never waits or queues: a late heading is a wrong one. Only a
   * `withdrawal` is queued, since skipping it would leave the last heading standing.
   */
  send(lines: readonly string[], withdrawal?: boolean): void;
  close(): Promise<void>;
}

export interface Address {
  host: string;
  port: number;
}

const REPEAT_MS = 600_000;

/** Passes on a message at most every ten minutes, so that a lasting fault fills no journal. */
export function seldom(tell: (text: string) => void): (text: string) => void {
  let next = 0;
  return (text) => {
    if (performance.now() < next) return;
    next = performance.now() + REPEAT_MS;
    tell(text);
  };
}

export function showAddress({ host, port }: Address): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}
