/** One calibration, from its settings through kStartCal to its score and back. */
import { tcmError } from "../../protocol/errors.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import type { Session } from "../session/session.js";
import { remaining } from "../time.js";
import type { CalibrationOptions, CalibrationResult, CalibrationRun } from "../types.js";
import { planCalibration, type CalibrationPlan } from "./calibration-plan.js";

/** Milliseconds to wait for live attitude, for the score, and for a person to reach a pose. */
const ATTITUDE_MS = 15e3;
const SCORE_MS = 300e3;
const POINT_MS = 1800e3;

/** How far a run has got. */
interface Progress {
  /** When the user gave up, if they have. */
  abortedAt?: number;
  /** The module's last count. Counts may begin at 0 or 1, and may leave out the last. */
  count?: number;
  lastPointAt: number;
  heardAttitude: boolean;
}

async function perform(
  session: Session,
  options: CalibrationOptions,
  progress: Progress,
): Promise<CalibrationResult> {
  const plan = planCalibration(options, session.facts.assumedModel());
  await session.requireSettings(plan.required);
  // A calibration may change the component list, so the owner's is learnt first.
  await session.handover.takeOver();

  const loan = await session.borrow(plan.settings);
  try {
    await loan.verify();
    if (progress.abortedAt !== undefined) return { method: plan.method, count: 0, aborted: true };
    session.startCalibration(plan.methodId);
    const result = await followToTheEnd(session, plan, options, progress);
    if (result.aborted) return result;
    loan.keep(plan.sets);
    await session.unsaved.watchAfresh();
    return result;
  } finally {
    await loan.giveBack();
  }
}

async function followToTheEnd(
  session: Session,
  plan: CalibrationPlan,
  options: CalibrationOptions,
  progress: Progress,
): Promise<CalibrationResult> {
  const { clock } = session;
  progress.lastPointAt = clock.now();
  for (;;) {
    const event = await session.nextEvent(patience(session, plan, progress));
    const aborted = progress.abortedAt !== undefined;
    const result = { method: plan.method, count: progress.count ?? 0, aborted };
    if (!event) {
      // Only an abort needs no reply.
      if (aborted) return result;
      throw tcmError(
        "TIMEOUT",
        "The calibration made no more progress. Either the module was not moved to a new pose, or it has restarted.",
      );
    } else if (event.kind === "restart") {
      throw tcmError("DISCONNECTED", "The module restarted during calibration");
    } else if (event.kind === "point") {
      progress.count = event.count;
      progress.lastPointAt = clock.now();
      options.onPoint?.(event.count, plan.points);
    } else if (event.kind === "attitude") {
      progress.heardAttitude = true;
      options.onAttitude?.(event.attitude);
    } else if (event.kind === "score") {
      // An "aborted" before any sign of this run is the late answer to an earlier kStopCal.
      if (event.report.aborted && progress.count === undefined && !aborted) continue;
      return { ...result, ...event.report, aborted: aborted || event.report.aborted };
    }
  }
}

/** The milliseconds within which the module must next be heard. */
function patience(session: Session, plan: CalibrationPlan, progress: Progress): number {
  const { clock, facts, module } = session;
  if (progress.abortedAt !== undefined) {
    return remaining(clock, progress.abortedAt, module.replyTime(ALL_FRAMES.kCalScore.id));
  }
  const lastCount = progress.heardAttitude ? plan.points - 1 : plan.points;
  const mayBeComputing = (progress.count ?? 0) >= lastCount;
  const attitudeIsDue =
    facts.lastValue("hprDuringCal") && (progress.heardAttitude || progress.count === undefined);
  const ms = mayBeComputing ? SCORE_MS : attitudeIsDue ? ATTITUDE_MS : POINT_MS;
  return remaining(clock, progress.lastPointAt, POINT_MS) > 0 ? ms : 0;
}

/** Other calls are refused until the result settles. Throws if the options are wrong. */
export function calibrate(session: Session, options: CalibrationOptions): CalibrationRun {
  // Another unit may have taken its place by its turn, so the plan is made again then.
  session.facts.requireSettings(planCalibration(options, session.facts.assumedModel()).required);
  const progress: Progress = { lastPointAt: 0, heardAttitude: false };
  const refusal = session.calls.refusal();
  let ended = !!refusal;

  /** Whether it is this run that the module is taking points for. */
  function isRunning(): boolean {
    return !ended && session.state.name === "calibrating" && progress.abortedAt === undefined;
  }

  function abort(): void {
    const wasRunning = isRunning();
    progress.abortedAt ??= session.clock.now();
    if (!wasRunning) return;
    session.module.stopCalibration();
    session.post({ kind: "abort" });
  }

  function takeSample(): void {
    if (isRunning()) session.module.takeCalibrationSample();
  }

  function end(): void {
    ended = true;
    session.calls.endReservation();
  }

  const result = session.command(1, () => perform(session, options, progress));
  if (!refusal) {
    session.calls.reserve(abort);
    result.then(end, end);
  }
  return { result, abort, takeSample };
}
