import type { JSX } from "preact";
import { recording } from "../../state/recording.js";
import { Action } from "../../ui/action.js";
import { confirm } from "../../ui/confirm.js";
import { Badge } from "../../ui/panel.js";
import { exportLog } from "./export.js";
import { deleteLog, storedLogs, type StoredLog } from "./store.js";

export function nameOf({ id }: StoredLog): string {
  return new Date(id).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });
}

function duration(seconds: number): string {
  const twoDigits = (count: number): string => String(Math.floor(count) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

async function remove(log: StoredLog): Promise<void> {
  const body = `The ${log.rows} rows from ${nameOf(log)} will be gone for good.`;
  if (await confirm({ title: "Delete this log?", body, action: "Delete", risky: true }))
    await deleteLog(log.id);
}

export function LogList({ onPlot }: { onPlot(log: StoredLog): Promise<void> }): JSX.Element {
  if (!storedLogs.value.length) {
    return (
      <p class="hint">
        No logs yet. Record one, or open a CSV or JSON Lines file to plot and analyse it.
      </p>
    );
  }
  return (
    <ul class="list">
      {storedLogs.value.map((log) => {
        const live = recording.value?.id === log.id;
        return (
          <li key={log.id} class="row">
            <strong>{nameOf(log)}</strong>
            <span class="mono hint">
              {log.rows} rows · {duration(log.seconds)}
            </span>
            {live ? (
              <Badge tone="bad">Recording</Badge>
            ) : (
              !log.finished && <Badge tone="warn">Interrupted</Badge>
            )}
            <div class="row push">
              <Action class="small" disabled={!log.rows} run={() => onPlot(log)}>
                Plot
              </Action>
              <Action class="small" disabled={!log.rows} run={() => exportLog(log, "csv")}>
                Export CSV
              </Action>
              <Action class="small" disabled={!log.rows} run={() => exportLog(log, "jsonl")}>
                Export JSONL
              </Action>
              <Action class="small" disabled={live} run={() => remove(log)}>
                Delete
              </Action>
            </div>
          </li>
        );
      })}
    </ul>
  );
}
