/** Why a report cannot be made again as it was. */
export class Refusal extends Error {
  constructor(cause: string, remedy = "Select the data, check them in the Data step, and insert a new report.") {
    super(`${cause} The report was left as it is. ${remedy}`);
  }
}
