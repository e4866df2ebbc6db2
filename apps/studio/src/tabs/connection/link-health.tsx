import type { JSX } from "preact";
import type { ModuleProps } from "../../shell/needs-module.js";
import { link } from "../../state/session.js";
import { useReadings } from "../../state/use-readings.js";
import { useTicker } from "../../ui/hooks.js";
import { Badge, Facts, Panel } from "../../ui/panel.js";

export function LinkHealth({ compass }: ModuleProps): JSX.Element {
  useTicker(500);
  // An idle line would never show that the module has gone.
  useReadings(compass, { mode: "poll", rate: 1 }, () => {});
  const { stats } = compass;
  const facts = {
    "Round trip": `${Math.round(compass.roundTrip)} ms`,
    "Good frames": stats.frames - stats.badFrames,
    "Bytes received": stats.bytesReceived,
    "Bytes sent": stats.bytesSent,
    "CRC errors": stats.crcErrors,
    "Unreadable frames": stats.badFrames,
    "Discarded bytes": stats.discardedBytes,
    Timeouts: stats.timeouts,
    Reconnections: stats.reconnects,
    "Dropped readings": stats.droppedReadings,
  };
  return (
    <Panel
      title="Link health"
      actions={link.value.state === "lost" && <Badge tone="bad">Down</Badge>}
    >
      <Facts facts={facts} />
      <p class="hint">
        Finding the baud rate costs some timeouts and discarded bytes. Errors that keep rising point
        to the cable or the supply.
      </p>
    </Panel>
  );
}
