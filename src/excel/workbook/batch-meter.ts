import { giveWay, mapGivingWay } from "../../runtime/give-way";

/** Excel on the web refuses a batch of more than 5 MB. Long before that, Office.js pauses the page to pack one. */
const BYTES_PER_BATCH = 500_000;
/** About what it takes to name a range and to set one thing on it. */
export const ACTION_BYTES = 400;

/** Sends what has been queued whenever the next write would make the batch too large. */
export class BatchMeter {
  private bytes = 0;

  constructor(private readonly context: { sync(): Promise<unknown> }) {}

  async makeRoom(bytes: number): Promise<void> {
    if (this.bytes > 0 && this.bytes + bytes > BYTES_PER_BATCH) {
      await this.context.sync();
      // A host may answer without letting the page draw.
      await giveWay();
      this.bytes = 0;
    }
    this.bytes += bytes;
  }

  /** Hands over rows in runs, each of which fits into the batch. */
  async inRuns<Row>(rows: readonly Row[], write: (run: Row[], first: number) => void): Promise<void> {
    const encoder = new TextEncoder();
    const sizes = await mapGivingWay(rows, (row) => encoder.encode(JSON.stringify(row)).length + 1);
    for (let first = 0, end = 0; first < rows.length; first = end) {
      let bytes = ACTION_BYTES;
      do bytes += sizes[end++];
      while (end < rows.length && bytes + sizes[end] <= BYTES_PER_BATCH);
      await this.makeRoom(bytes);
      write(rows.slice(first, end), first);
    }
  }
}
