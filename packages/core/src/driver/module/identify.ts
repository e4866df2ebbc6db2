import { ALL_FRAMES } from "../../tables/family-frames.js";
import { ALL_SETTINGS } from "../../tables/family-settings.js";
import { modelOfAnswers, modelOfType } from "../../tables/model-lookup.js";
import { MODELS, type ModelName } from "../../tables/models.js";
import type { Link } from "../link/link.js";
import { configQuestion, type Question } from "../link/replies.js";
import { EXCHANGE_TRIES, retry } from "../retry.js";

async function answers(link: Link, question: Question): Promise<boolean> {
  return !(await retry(EXCHANGE_TRIES, () => link.ignores(question)));
}

/** Goes by the type where that is enough, and otherwise asks the module what it has. */
export async function findModel(link: Link, type: string): Promise<ModelName> {
  const named = modelOfType(type);
  if (named !== "unknown" && !MODELS[named].ambiguous) return named;
  const functionalMode = await answers(link, ALL_FRAMES.kGetFunctionalMode);
  const serialNumber = await answers(link, ALL_FRAMES.kSerialNumber);
  const milOutput = await answers(link, configQuestion(ALL_SETTINGS.milOutput.id));
  const frame = ALL_FRAMES.kSetSyncMode;
  const syncMode = await answers(link, { id: frame.id, reply: frame.reply, payload: [0] });
  return modelOfAnswers({ functionalMode, serialNumber, milOutput, syncMode }, named);
}
