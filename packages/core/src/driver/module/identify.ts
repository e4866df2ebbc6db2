import { ALL_FRAMES } from "../../tables/frames.js";
import { modelOfAnswers, modelOfType } from "../../tables/model-lookup.js";
import { MODELS, type ModelName } from "../../tables/models.js";
import { ALL_SETTINGS } from "../../tables/settings.js";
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
  const knows = (question: Question): Promise<boolean> => answers(link, question);
  const found = { functionalMode: false, serialNumber: false, milOutput: false, syncMode: false };
  // Each question is one that some model lacks, so only those that can decide are asked.
  if (named === "tcm5") {
    const magCoeffSet = await knows(configQuestion(ALL_SETTINGS.magCoeffSet.id));
    return modelOfAnswers({ ...found, magCoeffSet }, named);
  }
  if (named === "unknown") {
    const { id, reply } = ALL_FRAMES.kSetSyncMode;
    found.syncMode = await knows({ id, reply, payload: [0] });
    if (found.syncMode) return modelOfAnswers(found, named);
    found.functionalMode = await knows(ALL_FRAMES.kGetFunctionalMode);
    found.milOutput = await knows(configQuestion(ALL_SETTINGS.milOutput.id));
  }
  found.serialNumber = await knows(ALL_FRAMES.kSerialNumber);
  return modelOfAnswers(found, named);
}
