import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";

interface ControlProps<T> {
  label: string;
  value: T;
  onChange(value: T): void;
}

export type Choice<T> = readonly [value: T, text: string];

interface ChoiceProps<T> extends ControlProps<T> {
  choices: readonly Choice<T>[];
}

interface SelectProps<T> extends ChoiceProps<T> {
  disabled?: boolean;
}

export const OFF_ON = [
  [false, "Off"],
  [true, "On"],
] as const;

export function choicesOf<T extends string>(texts: Record<T, string>): Choice<T>[] {
  return Object.entries(texts) as [T, string][];
}

/** Shows a control's label above it. The control names itself to a screen reader. */
export function Field(props: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="field">
      <span aria-hidden="true">{props.label}</span>
      {props.children}
    </div>
  );
}

export function Check({ label, value, onChange }: ControlProps<boolean>): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

interface OptionsProps<T> extends ControlProps<T> {
  choices: readonly (readonly [value: T, content: ComponentChildren])[];
  class: string;
  optionClass?: string;
}

/** A radio group whose options are drawn as their content. */
export function Options<T>(props: OptionsProps<T>): JSX.Element {
  const name = useId();
  return (
    <div class={props.class} role="radiogroup" aria-label={props.label}>
      {props.choices.map(([value, content]) => (
        <label key={String(value)} class={`option ${props.optionClass ?? ""}`}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {content}
        </label>
      ))}
    </div>
  );
}

export function Segmented<T>(props: ChoiceProps<T>): JSX.Element {
  return <Options class="segmented" {...props} />;
}

export function Select<T>(props: SelectProps<T>): JSX.Element {
  const { choices } = props;
  return (
    <select
      aria-label={props.label}
      disabled={props.disabled}
      value={choices.findIndex(([value]) => value === props.value)}
      onChange={(event) => props.onChange(choices[event.currentTarget.selectedIndex]![0])}
    >
      {choices.map(([, text], index) => (
        <option key={text} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** A `Select` under its label, or under a shorter `caption`. */
export function SelectField<T>(props: SelectProps<T> & { caption?: string }): JSX.Element {
  return (
    <Field label={props.caption ?? props.label}>
      <Select {...props} />
    </Field>
  );
}

/** A decimal with a point or a comma. Anything else, an empty field too, is NaN and never 0. */
function parseDecimal(text: string): number {
  const plain = text.trim().replace(",", ".").replace("−", "-");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

interface NumberProps extends ControlProps<number> {
  invalid?: boolean;
  /** Whether it may be negative. An iPhone's decimal keypad has no minus key. */
  signed?: boolean;
}

export function NumberInput(props: NumberProps): JSX.Element {
  const [typed, setTyped] = useState("");
  const typedIsCurrent = Object.is(parseDecimal(typed), props.value);
  return (
    <input
      type="text"
      inputMode={props.signed ? "text" : "decimal"}
      autocomplete="off"
      aria-label={props.label}
      aria-invalid={props.invalid}
      value={typedIsCurrent ? typed : String(props.value)}
      onInput={({ currentTarget: { value } }) => {
        setTyped(value);
        props.onChange(parseDecimal(value));
      }}
    />
  );
}
