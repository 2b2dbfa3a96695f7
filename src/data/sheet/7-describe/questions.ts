/** The roles, in an analyst's words. */
export const QUESTIONS = {
  values: "What was measured?",
  compare: "What is compared?",
  subject: "Are they the same subjects?",
};
