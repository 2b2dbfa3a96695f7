import { afterCellEdit } from "./cell-edit";

export interface ThemeColors {
  background: string;
  foreground: string;
}

/** Office's own colours, where this Excel reports them. */
export function officeColors(): ThemeColors | undefined {
  try {
    const { bodyBackgroundColor: background, bodyForegroundColor: foreground } = Office.context.officeTheme;
    return background && foreground ? { background, foreground } : undefined;
  } catch {
    // No requirement set covers the theme: some builds lack it, and in others reading it throws.
    return undefined;
  }
}

/** How a formula is typed in this Excel. */
export interface Syntax {
  decimalMark: string;
  separator: "," | ";";
}

/** Excel does not tell its list separator. It is a semicolon wherever the decimal mark is a comma, and in Switzerland. */
export const readSyntax = (): Promise<Syntax> =>
  afterCellEdit(async (context) => {
    const application = context.workbook.application.load("decimalSeparator, thousandsSeparator");
    await context.sync();
    const { decimalSeparator: decimalMark, thousandsSeparator } = application;
    return { decimalMark, separator: decimalMark === "," || /['’]/.test(thousandsSeparator) ? ";" : "," };
  });

/** Which Excel this is, for a bug report. It holds nothing about the user or the workbook. */
export function describeHost(): string {
  const { platform, version } = Office.context.diagnostics ?? {};
  let minor = 0;
  while (minor < 50 && Office.context.requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  return `Excel ${version ?? "(unknown version)"} on ${platform ?? "an unknown platform"}, ExcelApi 1.${minor}`;
}
