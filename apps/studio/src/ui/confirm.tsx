import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";

interface Question {
  title: string;
  body: ComponentChildren;
  action: string;
  /** Makes Cancel the answer that stands out, and that Enter gives. */
  risky?: boolean;
}

const pending = signal<Question & { answer(yes: boolean): void }>();

/** Asks before something that is hard to undo. */
export function confirm(question: Question): Promise<boolean> {
  return new Promise((answer) => (pending.value = { ...question, answer }));
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog) queueMicrotask(() => dialog.showModal());
}

export function ConfirmDialog(): JSX.Element | null {
  const question = pending.value;
  if (!question) return null;
  return (
    <dialog
      ref={showModal}
      aria-label={question.title}
      onClose={(event) => {
        pending.value = undefined;
        question.answer(event.currentTarget.returnValue === "yes");
      }}
    >
      <form method="dialog" class="stack">
        <h2>{question.title}</h2>
        <div class="stack">{question.body}</div>
        <div class="row">
          <button class={question.risky ? "push primary" : "push"}>Cancel</button>
          <button
            class={question.risky ? undefined : "primary"}
            value="yes"
            autofocus={!question.risky}
          >
            {question.action}
          </button>
        </div>
      </form>
    </dialog>
  );
}
