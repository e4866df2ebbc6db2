/**
 * Turns one of TypeScript's state machines into the runtime's shorter form, with as few states as
 * will do. src/board/tasks.ts describes the steps.
 */
import type * as es from "estree";
import { END_FINALLY } from "../src/board/tasks.js";
import { expression, identifier, literal, memberOf, nameOf } from "./ast.js";
import { returnsOf, rewrite, sizeOf, statements } from "./ast.js";
import type { Unstarted } from "./laziness.js";

/** Yielded to make TypeScript lower a `try` that has no `await`. */
export const PASS = "__pass";

/** TypeScript's steps are `[op, operand]`. Here an await gains the state that follows it. */
const [RETURN, JUMP, AWAIT, INLINE] = [2, 3, 4, 5];
type Step = [op: es.Literal, operand?: es.Expression, next?: es.Literal];

const VALUE = "taskValue";

const stepOf = (exit: es.Node): Step =>
  ((exit as es.ReturnStatement).argument as es.ArrayExpression).elements as Step;

const block = (body: es.Statement[]): es.BlockStatement => ({ type: "BlockStatement", body });

/** The literal that names the state to which a step leads. */
function targetOf([op, operand, next]: Step): es.Literal | undefined {
  return op.value === JUMP ? (operand as es.Literal) : next;
}

export class Machine {
  private readonly states = new Map<number, es.BlockStatement>();
  /** For each `try`, the literals that name its start, `catch`, `finally` and end. */
  private readonly guards: es.Literal[] = [];

  constructor(readonly node: es.FunctionExpression) {
    const last = node.body.body.at(-1)!;
    const cases = last.type === "SwitchStatement" ? last.cases.map((item) => item.consequent) : [];
    for (const [state, body] of (cases.length ? cases : [node.body.body]).entries()) {
      this.states.set(state, this.read(state, block(body)));
    }
    while (this.mergeOneState());
    node.body = block([...this.states.values()]);
  }

  givesValue(): boolean {
    return this.steps().some(([op, operand]) => op.value === RETURN && operand);
  }

  /** Lets a last call that gives nothing take this machine's place, which frees its variables. */
  leaveLastCalls(givesNothing: (call: es.Node) => boolean): void {
    if (this.guards.length) return;
    for (const step of this.steps()) {
      if (step[0].value !== AWAIT || !givesNothing(step[1]!)) continue;
      const [only, other] = this.states.get(step[2]!.value as number)!.body;
      const after = only?.type === "ReturnStatement" && !other ? stepOf(only) : undefined;
      if (after?.[0].value === RETURN && !after[1]) step.splice(0, 3, literal(RETURN), step[1]);
    }
    while (this.mergeOneState());
    this.node.body = block([...this.states.values()]);
  }

  /** The expressions whose value goes straight to the runtime. */
  awaited(): es.Node[] {
    // What is returned from within a `try` has to start before its `finally` does.
    const ops = this.guards.length ? [AWAIT] : [AWAIT, RETURN];
    return this.steps().flatMap(([op, operand]) =>
      operand && ops.includes(op.value as number) ? operand : [],
    );
  }

  encode({ isMachine, mayBeMachine }: Unstarted): void {
    const order = [...this.states.keys()];
    const numberOf = (state: es.Literal): number => order.indexOf(state.value as number) + 1;
    const list = (...elements: es.Expression[]) => ({ type: "ArrayExpression", elements }) as const;

    const encodeStep = ([op, operand, next]: Step, state: number): es.Expression => {
      if (op.value === JUMP) return literal(numberOf(operand as es.Literal));
      if (op.value === INLINE) return list(operand!, literal(numberOf(next!)), literal(1));
      if (op.value !== AWAIT && op.value !== RETURN) return expression(`${END_FINALLY}`);
      if (!operand) return literal(0);
      if (operand.type === "ConditionalExpression" && mayBeMachine(operand)) {
        const consequent = encodeStep([op, operand.consequent, next], state);
        return {
          ...operand,
          consequent,
          alternate: encodeStep([op, operand.alternate, next], state),
        };
      }
      if (op.value === RETURN) {
        return mayBeMachine(operand) ? list(operand, literal(0)) : list(operand);
      }
      const follows = numberOf(next!) === state + 1;
      return follows && isMachine(operand) ? operand : list(operand, literal(numberOf(next!)));
    };

    this.node.params = [];
    this.node.body.body = [...this.states.values()].flatMap((body, index) => {
      for (const exit of returnsOf(body)) exit.argument = encodeStep(stepOf(exit), index + 1);
      if (index === order.length - 1) return body.body;
      return {
        type: "IfStatement",
        test: expression(`taskState < ${index + 2}`),
        consequent: body,
      };
    });
    for (const state of this.guards) state.value = numberOf(state);
  }

  private steps(): Step[] {
    return [...this.states.values()].flatMap(returnsOf).map(stepOf);
  }

  /** Spells out what TypeScript leaves to the order of its cases, and to its own runtime. */
  private read(state: number, body: es.BlockStatement): es.BlockStatement {
    const frame = nameOf(this.node.params[0]);
    const isOwn = (node: es.Node, member: string): boolean =>
      memberOf(node) === member && nameOf((node as es.MemberExpression).object) === frame;
    const toNext = (): es.Statement => statements(`return [${JUMP}, ${state + 1}]`)[0]!;
    rewrite(body, (node) => {
      if (node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression") {
        return isOwn(node.expression.left, "label") ? toNext() : undefined;
      }
      if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
      if (isOwn(node.callee, "sent")) return identifier(VALUE);
      if (!isOwn(node.callee.object, "trys")) return;
      const parts = (node.arguments[0] as es.ArrayExpression).elements as (es.Literal | null)[];
      this.guards.push(...parts.filter((part) => !!part));
      const entry = expression(
        "taskMachine.guard = [taskMachine.guard]",
      ) as es.AssignmentExpression;
      (entry.right as es.ArrayExpression).elements.unshift(...parts.map((p) => p ?? literal(0)));
      return entry;
    });
    body.body = body.body.filter(
      (node) => nameOf((node as es.ExpressionStatement).expression) !== VALUE,
    );
    for (const exit of returnsOf(body)) {
      const step = stepOf(exit);
      if (nameOf(step[1]) === PASS) Object.assign(exit, toNext());
      else if (step[0].value === AWAIT || step[0].value === INLINE) step[2] = literal(state + 1);
    }
    return body;
  }

  /** Whether no `try`, `catch` or `finally` begins or ends between two states. */
  private alike(a: number, b: number): boolean {
    return this.guards.every(({ value }) => a < (value as number) === b < (value as number));
  }

  /** Does away with one state, or one step to it, if there is any that can go. */
  private mergeOneState(): boolean {
    const arrivals = [...this.states].flatMap(([from, body]) =>
      returnsOf(body).map((exit) => ({ from, exit, to: targetOf(stepOf(exit))?.value })),
    );
    for (const [state, body] of this.states) {
      if (!state || this.guards.some(({ value }) => value === state)) continue;
      const ways = arrivals.filter(({ to }) => to === state);
      if (!ways.length) return this.states.delete(state);
      const bare = body.body.length === 1 && returnsOf(body)[0] === body.body[0];
      const only = bare ? stepOf(body.body[0]!) : undefined;
      const isTiny = only && !only[2] && sizeOf(body) < 12 && targetOf(only)?.value !== state;
      for (const { from, exit } of ways) {
        const step = stepOf(exit);
        if (from === state || !this.alike(from, state)) continue;
        const isJump = step[0].value === JUMP;
        if (isJump && (ways.length === 1 || isTiny)) {
          if (ways.length === 1) this.states.delete(state);
          const copy = ways.length === 1 ? body : structuredClone(body);
          return !!Object.assign(exit, copy, { argument: undefined });
        }
        const onward = only?.[0].value === JUMP ? (targetOf(only)!.value as number) : state;
        if (!isJump && onward !== state && this.alike(state, onward)) {
          return !!(step[2] = literal(onward));
        }
        const passesOn = only?.[0].value === RETURN && nameOf(only[1]) === VALUE;
        if (step[0].value === AWAIT && passesOn && !this.guards.length) {
          return !!step.splice(0, 3, literal(RETURN), step[1]);
        }
      }
    }
    return false;
  }
}
