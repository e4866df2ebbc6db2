/** What the module uses of Espruino's own globals. */
export interface Firmware {
  E: {
    getConsole(): string | null;
    setConsole(device: unknown, options: { force: boolean }): void;
    /** Clears the flags, without which `errorFlag` would not fire again. */
    getErrorFlags(): string[];
    on(event: "errorFlag" | "init", listener: (flags: string[]) => void): void;
    removeListener(event: "errorFlag" | "init", listener: (flags: string[]) => void): void;
  };
  Serial1?: unknown;
  USB?: unknown;
  Bluetooth?: unknown;
  /** Bluetooth's library, which only nRF52 boards and the ESP32 have. */
  NRF?: unknown;
  ESP32?: unknown;
}
