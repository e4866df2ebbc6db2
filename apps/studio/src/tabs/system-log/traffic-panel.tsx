import { describeEntry, formatHex, type AnyTrafficEntry } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { droppedTraffic } from "../../state/traffic.js";
import { Action } from "../../ui/action.js";
import { Check, choicesOf, Segmented } from "../../ui/controls.js";
import { Notice, Panel } from "../../ui/panel.js";
import { Entries, explainerFor, isFaulty, MAX_ROWS, rowOf } from "./entries.js";
import { saveCapture, saveText } from "./save.js";
import { walkTraffic } from "./walk.js";

type Kind = "all" | "sent" | "received" | "faults";

interface Found {
  rows: JSX.Element[];
  matching: number;
  total: number;
}

const REFRESH_MS = 300;

function matches(entry: AnyTrafficEntry, kind: Kind, search: string): boolean {
  if (kind === "faults" ? !isFaulty(entry) : kind !== "all" && kind !== entry.direction)
    return false;
  return (
    !search || `${describeEntry(entry)} ${formatHex(entry.bytes)}`.toLowerCase().includes(search)
  );
}

/** Explains the traffic from its start, since byte order and units are set there, and then follows it. */
function useTraffic(kind: Kind, search: string, paused: boolean): Found | undefined {
  const [found, setFound] = useState<Found | undefined>(undefined);
  const isPaused = useRef(paused);
  isPaused.current = paused;

  useEffect(() => {
    const controller = new AbortController();
    const cursor = { block: 0, offset: 0 };
    const counts = { matching: 0, total: 0 };
    let rows: JSX.Element[] = [];
    let fresh: AnyTrafficEntry[] = [];
    const explainer = explainerFor((entry) => {
      counts.total++;
      if (!matches(entry, kind, search)) return;
      counts.matching++;
      if (fresh.push(entry) > 2 * MAX_ROWS) fresh = fresh.slice(-MAX_ROWS);
    });
    async function follow(): Promise<void> {
      for (let first = true; ; first = false) {
        await walkTraffic((traffic) => explainer.push(traffic), cursor, controller.signal);
        if (controller.signal.aborted) return;
        if (first || !isPaused.current) {
          if (fresh.length) rows = [...rows, ...fresh.splice(0).map(rowOf)].slice(-MAX_ROWS);
          setFound({ rows, ...counts });
        }
        await new Promise((resolve) => setTimeout(resolve, REFRESH_MS));
      }
    }
    setFound(undefined);
    void follow();
    return () => controller.abort();
  }, [kind, search]);
  return found;
}

function summary(found: Found | undefined): string {
  if (!found) return "Decoding…";
  const { rows, matching, total } = found;
  if (!total) return "Nothing has been exchanged yet. Connect a module, and every byte shows here.";
  const count = matching === total ? `${total} entries` : `${matching} of ${total} entries match`;
  return rows.length < matching
    ? `${count}. The last ${rows.length} are shown, and saving takes all.`
    : `${count}.`;
}

export function TrafficPanel(): JSX.Element {
  const [kind, setKind] = useState<Kind>("all");
  const [search, setSearch] = useState("");
  const [paused, setPaused] = useState(false);
  const found = useTraffic(kind, search.trim().toLowerCase(), paused);
  const empty = found?.total === 0;
  const actions = (
    <>
      <Action disabled={empty} run={saveText}>
        Save as text
      </Action>
      <Action disabled={empty} run={saveCapture}>
        Save as capture
      </Action>
    </>
  );
  return (
    <Panel title="Traffic" actions={actions}>
      <div class="row">
        <input
          type="search"
          aria-label="Filter"
          placeholder="Frame, value or hex"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <Segmented<Kind>
          label="Show"
          value={kind}
          choices={choicesOf({ all: "All", sent: "Sent", received: "Received", faults: "Faults" })}
          onChange={setKind}
        />
        <Check label="Pause" value={paused} onChange={setPaused} />
      </div>
      {!!found?.rows.length && <Entries label="Traffic" rows={found.rows} follow={!paused} />}
      <p class="hint">{summary(found)}</p>
      {droppedTraffic() > 0 && (
        <Notice tone="warn">The oldest {droppedTraffic()} bytes were dropped to make room.</Notice>
      )}
    </Panel>
  );
}
