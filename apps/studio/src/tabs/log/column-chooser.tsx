import type { FieldUnit, LogColumns, ReadLogOptions } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Action } from "../../ui/action.js";
import { SelectField, type Choice } from "../../ui/controls.js";
import { Notice, Panel } from "../../ui/panel.js";

export type FieldChoice = Pick<ReadLogOptions, "columns" | "unit">;

const UNITS: Choice<FieldUnit | undefined>[] = [
  [undefined, "As the header says"],
  ["uT", "Microtesla"],
  ["nT", "Nanotesla"],
  ["mT", "Millitesla"],
  ["T", "Tesla"],
  ["G", "Gauss"],
  ["mG", "Milligauss"],
  ["counts", "Counts"],
];

interface ChooserProps {
  name: string;
  found: LogColumns;
  question?: string;
  unit?: FieldUnit;
  onChoose(choice: FieldChoice): Promise<void>;
}

/** Asks what `--columns` and `--unit` tell `tcm analyze`. */
export function ColumnChooser(props: ChooserProps): JSX.Element {
  const { name, found, question, onChoose } = props;
  const [columns, setColumns] = useState(found.field ?? [0, 0, 0]);
  const [unit, setUnit] = useState(props.unit);
  const choices: Choice<number>[] = [
    [0, "Choose…"],
    ...found.names.map((title, i): Choice<number> => [i + 1, `${i + 1}: ${title.slice(0, 40)}`]),
  ];
  const choose = (axis: number, column: number): void =>
    setColumns(
      // Choosing the X of a likely triple fills in the rest.
      (axis === 0 && found.candidates.find(([x]) => x === column)) ||
        columns.map((old, i) => (i === axis ? column : old)),
    );
  return (
    <Panel title="Field columns">
      <h3 class="file-name">{name}</h3>
      {question && <Notice tone="warn">{question}</Notice>}
      <div class="columns" style={{ "--column": "160px" }}>
        {["Field X", "Field Y", "Field Z"].map((label, axis) => (
          <SelectField
            key={label}
            caption={label}
            label={`Column of ${label}`}
            value={columns[axis]!}
            choices={choices}
            onChange={(column) => choose(axis, column)}
          />
        ))}
        <SelectField
          caption="Unit"
          label="Unit of the field"
          value={unit}
          choices={UNITS}
          onChange={setUnit}
        />
      </div>
      <div class="row">
        <Action
          class="primary"
          disabled={new Set([0, ...columns]).size < 4}
          run={() => onChoose({ columns, unit })}
        >
          Read these columns
        </Action>
      </div>
    </Panel>
  );
}
