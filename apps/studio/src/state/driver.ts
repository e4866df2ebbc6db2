/** The driver is a third of Studio's script, and the first screen can do without it. */
import { ALL_COMPONENTS, ALL_FRAMES, encode } from "@tcm-compass/core";
import type { AnyMessage, ModuleOutput, Transport } from "@tcm-compass/core";

export { connect } from "@tcm-compass/web";

function listMessage({ components }: ModuleOutput): AnyMessage {
  const ids = components.map((item) => (typeof item === "number" ? item : ALL_COMPONENTS[item].id));
  // Given as bytes, since the list may hold IDs that have no name.
  const payload = Uint8Array.of(ids.length, ...ids);
  return { frame: "unknown", id: ALL_FRAMES.kSetDataComponents.id, payload };
}

/** For a page that is closing and can await no reply: sends the owner's output, unconfirmed. */
export function handBackBlind(
  transport: Transport,
  output: ModuleOutput,
  calibrating: boolean,
): void {
  const messages: AnyMessage[] = [{ frame: "kStopContinuousMode" }];
  if (calibrating) messages.push({ frame: "kStopCal" });
  messages.push(listMessage(output));
  if (output.streaming) messages.push({ frame: "kStartContinuousMode" });
  // One write, as a second would wait for the first and the page may not live that long.
  transport.write(Uint8Array.from(messages.flatMap((message) => [...encode(message)])));
  // The driver's own closing would begin by stopping the stream, and get no further.
  void transport.close().catch(() => {});
}
