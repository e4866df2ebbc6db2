import { ALL_FRAMES, isTcmError, tcmError } from "@tcm-compass/core";
import type { AnyComponent, AnyFrameName, AnySettingName, AnySettings } from "@tcm-compass/core";
import type { AnyConfigName, ModelName, ModuleOutput, RawLine, Reading } from "@tcm-compass/core";
import { throwIfAborted } from "../steps.js";
import type { DoctorOptions, ProbeAnswer } from "../types.js";

export type Heard = Awaited<ReturnType<RawLine["listen"]>>;
/** The raw line names only the frames of a TCM XB, whatever the model. */
export type RawMessage = Heard["messages"][number];
type FrameOf<F extends AnyFrameName> = Extract<RawMessage, { frame: F }>;

/** One experiment. It may leave the module in any state, but must not save. */
export interface Experiment {
  title: string;
  /** It is left out on a module that lacks any of these. They include each setting that it changes. */
  needs?: {
    settings?: readonly AnySettingName[];
    components?: readonly AnyComponent[];
    frames?: readonly AnyFrameName[];
  };
  /** Laid over the probe's baseline, where the module has them. */
  settings?: Partial<AnySettings>;
  run(bench: Bench): Promise<void>;
}

/** What is known of the module and its link before the experiments. */
export interface Subject {
  model: ModelName;
  output: ModuleOutput;
  baudRate: number;
  /** In milliseconds. */
  roundTrip: number;
}

/** Time for an answer, a filling of the probe's short filter, and a slow adapter. */
const PATIENCE_MS = 500;
/** A reading with every component, and a short reply behind it. */
const LONGEST_ANSWER_BYTES = 80;
const ROUND_TRIP_MARGIN = 1.5;

/** The raw line, with the means to ask questions that may go unanswered and to note answers. */
export class Bench {
  constructor(
    readonly line: RawLine,
    readonly subject: Subject,
    private readonly options: DoctorOptions,
    private readonly answers: ProbeAnswer[],
    readonly warnings: Set<string>,
  ) {}

  note(id: string, question: string, answer: string | boolean, remark?: string): void {
    const text = typeof answer === "string" ? answer : answer ? "yes" : "no";
    this.answers.push({ id, question, answer: text, ...(remark && { remark }) });
  }

  leaveOpen(id: string, question: string, remark: string): void {
    this.answers.push({ id, question, answer: null, remark });
  }

  /** Sends, and gives all that comes back in a fixed time. */
  watch(message: RawMessage, ms = PATIENCE_MS): Promise<Heard> {
    throwIfAborted(this.options);
    const { baudRate, roundTrip } = this.subject;
    const onLine = (LONGEST_ANSWER_BYTES * 10_000) / baudRate;
    return this.sendAndListen(message, ms + onLine + ROUND_TRIP_MARGIN * roundTrip);
  }

  /** Listening begins first, since a transport may answer from within its write. */
  sendAndListen(data: RawMessage | Uint8Array, ms: number): Promise<Heard> {
    const heard = this.line.listen(ms);
    // If the send throws, so does the listening, and one error is enough.
    heard.catch(() => {});
    this.line.send(data);
    return heard;
  }

  /** Gives the reply, or nothing if the module ignores the message. */
  async tryAsk(message: RawMessage, replyId: number): Promise<RawMessage | undefined> {
    throwIfAborted(this.options);
    try {
      return await this.line.request(message, replyId, PATIENCE_MS);
    } catch (error) {
      if (isTcmError(error, "TIMEOUT")) return undefined;
      throw error;
    }
  }

  /** Gives the reply of a request that every module answers. */
  async ask<F extends AnyFrameName>(message: RawMessage, frame: F): Promise<FrameOf<F>> {
    const { id } = ALL_FRAMES[frame];
    const reply = (await this.tryAsk(message, id)) ?? (await this.tryAsk(message, id));
    if (reply?.frame === frame) return reply as FrameOf<F>;
    throw tcmError(reply ? "BAD_REPLY" : "TIMEOUT", `No sound ${frame} followed ${message.frame}.`);
  }

  async set<N extends AnyConfigName>(setting: N, value: AnySettings[N]): Promise<void> {
    await this.ask({ frame: "kSetConfig", setting, value } as RawMessage, "kSetConfigDone");
  }

  /** Reads once the filter has had time to take in a changed setting. Angles are as sent. */
  async read<C extends AnyComponent>(components: readonly C[]): Promise<Omit<Reading<C>, "time">> {
    // The line encodes any model's components, though its released type does not say so.
    await this.watch({ frame: "kSetDataComponents", components } as RawMessage, 200);
    const { reading } = await this.ask({ frame: "kGetData" }, "kGetDataResp");
    if (components.every((name) => name in reading)) return reading as Reading<C>;
    throw tcmError("BAD_REPLY", "A reading lacks some of the chosen components.");
  }

  /** Whether the module answers a harmless question now. */
  async takesCommands(): Promise<boolean> {
    return !!(await this.tryAsk({ frame: "kGetModInfo" }, ALL_FRAMES.kGetModInfoResp.id));
  }
}

export function framesOf<F extends AnyFrameName>({ messages }: Heard, frame: F): FrameOf<F>[] {
  return messages.filter((message) => message.frame === frame) as FrameOf<F>[];
}

export function hex(bytes: Iterable<number>): string {
  return [...bytes].map((byte) => byte.toString(16).padStart(2, "0").toUpperCase()).join(" ");
}
