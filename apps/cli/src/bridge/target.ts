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

export function showAddress({ host, port }: Address): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}
