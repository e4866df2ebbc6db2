import type { Source } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { attempt } from "../../state/toast.js";
import { OpenFile, piecesOf } from "../../ui/files.js";
import { Notice, Panel } from "../../ui/panel.js";
import { LogList, nameOf } from "./log-list.js";
import { LogView } from "./log-view.js";
import { readOverview, type Overview } from "./overview.js";
import { RecordPanel } from "./record-panel.js";
import { listLogs, readStored } from "./store.js";

export function LogTab(): JSX.Element {
  const [overview, setOverview] = useState<Overview | undefined>(undefined);
  const [reading, setReading] = useState("");
  useEffect(() => void attempt(listLogs), []);

  async function plot(name: string, source: Source): Promise<void> {
    setOverview(undefined);
    setReading(name);
    try {
      setOverview(await readOverview(name, source));
    } finally {
      setReading("");
    }
  }
  const open = (
    <OpenFile
      label="Open a log file"
      maxMegabytes={1000}
      onOpen={(file) => plot(file.name, piecesOf(file))}
    />
  );
  return (
    <>
      <RecordPanel />
      <Panel title="Logs" actions={open}>
        <LogList onPlot={(log) => plot(nameOf(log), readStored(log.id))} />
        {reading && <Notice tone="info">Reading {reading}…</Notice>}
      </Panel>
      {overview && <LogView overview={overview} onClose={() => setOverview(undefined)} />}
    </>
  );
}
