import { useMemo, useState } from "react";
import {
  canOffer,
  firstAnswers,
  questionnaire,
  type Answers,
  type Questionnaire,
} from "../../../analyses/wizard/questions";
import { designOf } from "../../../analyses/designs";
import type { Question } from "../../../analyses/analysis";
import type { Dataset } from "../../../data/dataset";

export interface Asking {
  answers: Answers;
  asked: Questionnaire;
  answer: (answers: Answers) => void;
}

/**
 * The user's answers, for as long as they fit the data. Other cells, or another reading of them, start afresh, so that
 * no option lingers unseen.
 */
export function useAnswers(
  selectionId: string,
  dataset: Dataset | undefined,
): { asking?: Asking; question?: Question } {
  const [given, setGiven] = useState<{ subject: string; answers: Answers }>();
  const subject = `${selectionId} ${dataset && designOf(dataset).id}`;
  return useMemo(() => {
    const earlier = given?.subject === subject ? given.answers : undefined;
    const fits = dataset && earlier && canOffer(dataset, earlier.test);
    const answers = fits ? earlier : dataset && firstAnswers(dataset);
    if (!dataset || !answers) return {};
    const asked = questionnaire(dataset, answers);
    return {
      asking: { answers, asked, answer: (next) => setGiven({ subject, answers: next }) },
      question: asked.question,
    };
  }, [given, subject, dataset]);
}
