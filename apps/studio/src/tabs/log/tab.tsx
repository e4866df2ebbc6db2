import type { LogColumns, Source } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { attempt, messageOf } from "../../state/toast.js";
import { OpenFile, piecesOf } from "../../ui/files.js";
import { Notice, Panel } from "../../ui/panel.js";
import { ColumnChooser, type FieldChoice } from "./column-chooser.js";
import { LogList, nameOf } from "./log-list.js";
import { LogView } from "./log-view.js";
import { readOverview, type Overview } from "./overview.js";
import { RecordPanel } from "./record-panel.js";
import { listLogs, readStored } from "./store.js";

interface Asking {
  name: string;
  open(): Source;
  found: LogColumns;
  choice?: FieldChoice;
}

const WHICH_UNIT =
  "The log names no unit, and its field is not the Earth's in µT. Which unit is it?";

export function LogTab(): JSX.Element {
  const [overview, setOverview] = useState<Overview | undefined>(undefined);
  const [reading, setReading] = useState("");
  const [asking, setAsking] = useState<Asking | undefined>(undefined);
  useEffect(() => void attempt(listLogs), []);

  function close(): void {
    setOverview(undefined);
    setAsking(undefined);
  }
  async function plot(name: string, open: () => Source, choice?: FieldChoice): Promise<void> {
    close();
    setReading(name);
    let found: LogColumns | undefined;
    let unsure = !!choice;
    try {
      const read = await readOverview(name, open(), {
        ...choice,
        onColumns: (seen) => (found = seen),
      });
      setOverview(read);
      unsure ||= found?.problem ? found.candidates.length > 0 : !read.inMicrotesla && !found?.unit;
    } catch (error) {
      if (!found?.problem || found.names.length < 3 || !messageOf(error).includes(found.problem))
        throw error;
      unsure = true;
    } finally {
      setReading("");
      if (unsure && found) setAsking({ name, open, found, choice });
    }
  }
  const open = (
    <OpenFile
      label="Open a log file"
      maxMegabytes={1000}
      onOpen={(file) => plot(file.name, () => piecesOf(file))}
    />
  );
  return (
    <>
      <RecordPanel />
      <Panel title="Logs" actions={open}>
        <LogList onPlot={(log) => plot(nameOf(log), () => readStored(log.id))} />
        {reading && <Notice tone="info">Reading {reading}…</Notice>}
      </Panel>
      {asking && (
        <ColumnChooser
          name={asking.name}
          found={asking.found}
          question={
            asking.found.problem ??
            (overview?.inMicrotesla === false && !asking.found.unit ? WHICH_UNIT : undefined)
          }
          unit={asking.choice?.unit}
          onChoose={(choice) => plot(asking.name, asking.open, choice)}
        />
      )}
      {overview && <LogView overview={overview} asking={!!asking} onClose={close} />}
    </>
  );
}
