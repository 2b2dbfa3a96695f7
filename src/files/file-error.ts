export type FileProblem = "unreadable" | "empty" | "damaged" | "encrypted" | "format" | "tooLarge";

/** Why a file cannot be read. Its message is for the user, and names the cause and the remedy. */
export class FileError extends Error {
  override readonly name = "FileError";

  constructor(
    readonly kind: FileProblem,
    message: string,
  ) {
    super(message);
  }
}

export const damaged = (fileName: string): FileError =>
  new FileError("damaged", `${fileName} is damaged or incomplete. Open it in Excel and save it again as .xlsx.`);

export const otherFormat = (fileName: string, what: string): FileError =>
  new FileError("format", `${fileName} is ${what}, which cannot be read here. Save it as .xlsx or .csv.`);
