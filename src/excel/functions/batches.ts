import { nextTurn } from "../../runtime/give-way";
import { retryWhileEditing } from "../workbook/cell-edit";

/** A call that never settles is #BUSY! for ever. Time spent editing a cell does not count, since Excel then says so. */
const PATIENCE_MS = 30_000;

/** Answers each question, or gives the reason why it cannot, and calls `onProgress` whenever Excel replies. */
type Visit<Question, Answer> = (
  questions: Question[],
  onProgress: () => void,
) => Promise<Map<Question, Answer | Error>>;

interface Batch<Question, Answer> {
  /** Each distinct question, by its JSON. */
  questions: Map<string, Question>;
  outcomes: Promise<Map<Question, Answer | Error>>;
}

/** Fails work that reports no progress for too long. */
function withinPatience<T>(work: (onProgress: () => void) => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const restartTimer = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => reject(new Error("Excel did not answer in time")), PATIENCE_MS);
    };
    restartTimer();
    work(restartTimer)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** Office.js starts the calls of one recalculation together, so they have all come once a turn brings no more. */
async function whenQuiet(questions: Map<string, unknown>): Promise<void> {
  for (let seen = -1; seen < questions.size; await nextTurn()) seen = questions.size;
}

/** Puts the questions of many formulas in one visit to the workbook. No answer is kept, since cells change. */
export function inBatches<Question, Answer>(visit: Visit<Question, Answer>): (question: Question) => Promise<Answer> {
  let gathering: Batch<Question, Answer> | undefined;

  function openBatch(): Batch<Question, Answer> {
    const questions = new Map<string, Question>();
    const outcomes = whenQuiet(questions).then(() => {
      gathering = undefined;
      return retryWhileEditing(() => withinPatience((onProgress) => visit([...questions.values()], onProgress)));
    });
    return { questions, outcomes };
  }

  return async (asked) => {
    const { questions, outcomes } = (gathering ??= openBatch());
    const key = JSON.stringify(asked);
    const question = questions.get(key) ?? asked;
    questions.set(key, question);
    const outcome = (await outcomes).get(question)!;
    if (outcome instanceof Error) throw outcome;
    return outcome;
  };
}
