import { inWorkbook } from "./problem";

/** Do formulas wait for F9? */
export const isCalculationManual = (): Promise<boolean> =>
  inWorkbook("read its settings", async (context) => {
    const application = context.workbook.application.load("calculationMode");
    await context.sync();
    return application.calculationMode === "Manual";
  });
