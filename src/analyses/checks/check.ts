import type { Check, CheckVerdict } from "../analysis";

export const checkMaker =
  (title: string) =>
  (verdict: CheckVerdict, text: string, suggests?: string): Check => ({ title, verdict, text, suggests });
