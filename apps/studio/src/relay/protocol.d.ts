/** The messages between the relay of `tcm studio --port` and the page. Both ends import these types. */
import type { ConnectOptions, ErrorCode } from "@tcm-compass/core";

/** The relay's answer to a POST. */
export interface RelayedPort {
  name: string;
  setsBaudRate: boolean;
  /** What the command was told of the module, such as its baud rate. */
  connect?: ConnectOptions;
}

/** A page's text messages. Bytes travel as binary. */
export type PageRequest = { type: "baud"; baudRate: number } | { type: "close" };

/** The relay's text messages. `done` or `failed` answers the opening and each change of rate. */
export type Notice =
  | { type: "done" | "alive" }
  | { type: "failed"; code: ErrorCode; message: string }
  | { type: "lost"; message: string };
