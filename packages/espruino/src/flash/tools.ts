/**
 * EspruinoTools, in a context of its own. Its usual entry patches globals, logs to the console,
 * starts Bluetooth and fetches from the web. These parts need none of that, and are given no means.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createContext, runInContext } from "node:vm";

const PARTS = ["espruino.js", "core/utils.js", "core/serial.js"];

export interface ToolsDevice {
  name: string;
  getPorts(found: (ports: { path: string }[], complete: boolean) => void): void;
  open(path: string, opened: (info: object) => void, receive: (data: ArrayBuffer) => void): void;
  write(text: string, written: () => void): void;
}

export interface Tools {
  Config: Record<string, unknown>;
  Core: {
    Utils: {
      getUploadFileCode(name: string, contents: string): string;
      /** Sends a line end, and Ctrl-C if that brings no prompt. */
      getEspruinoPrompt(done: () => void): void;
    };
    Serial: {
      devices: ToolsDevice[];
      init(): void;
      open(path: string, opened: () => void): void;
      setSlowWrite(slow: boolean, force: boolean): void;
      write(text: string, showStatus: boolean): void;
    };
  };
}

export function loadTools(): Tools {
  const ignore = (): void => {};
  const console = { log: ignore, warn: ignore, error: ignore };
  const context = createContext({ console, setTimeout, clearTimeout });
  const { resolve } = createRequire(import.meta.url);
  for (const part of PARTS) {
    runInContext(readFileSync(resolve(`espruino/${part}`), "utf8"), context, part);
  }
  const tools = context.Espruino as Tools;
  // Each write to Storage is acknowledged, so the fixed delay after it is not needed.
  tools.Config = { STORAGE_UPLOAD_METHOD: 1 };
  Object.assign(tools.Core, { Config: { add: ignore } });
  return tools;
}
