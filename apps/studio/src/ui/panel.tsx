import type { ComponentChildren, JSX } from "preact";

export type Tone = "good" | "warn" | "bad" | "info" | "neutral";

interface PanelProps {
  title: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Panel({ title, actions, children }: PanelProps): JSX.Element {
  return (
    <section class="panel" aria-label={title}>
      <header class="row">
        <h2>{title}</h2>
        {actions && <div class="row">{actions}</div>}
      </header>
      <div class="stack">{children}</div>
    </section>
  );
}

interface TonedProps {
  tone: Tone;
  children: ComponentChildren;
}

export function Notice({ tone, children }: TonedProps): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === "bad" ? "alert" : "status"}>
      {children}
    </div>
  );
}

export function Badge({ tone, children }: TonedProps): JSX.Element {
  return <span class={`badge ${tone}`}>{children}</span>;
}

interface FactsProps {
  facts: Record<string, ComponentChildren>;
  /** Gives each fact the width that its text needs. */
  wide?: boolean;
}

export function Facts({ facts, wide }: FactsProps): JSX.Element {
  return (
    <dl class={wide ? "facts wide" : "facts"}>
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
