import { catalog } from "../formulas/catalog";
import type { Argument, Cell, Grid } from "../data/cell";
import { FormulaError } from "../data/errors";
import { lastResult } from "../data/last-result";
import { checkRangeSize } from "../data/limits";
import { MEMORY_BYTES, noUsage, type Usage } from "./cache";
import { asFormulaError } from "./failure";
import type { HostStarter } from "./host";
import { Lane, type LaneSettings } from "./lane";
import { packArguments, type PackedArguments } from "./packing";
import type { CallOptions, QueryName, QueryRequest, QueryResult, Runtime, RuntimeStatus } from "./runtime";
import type { Job, JobResult } from "./service";
import { SharedCalls } from "./shared-calls";

/** These take tens of milliseconds to read and sort. */
const MOST_QUICK_CELLS = 20_000;

const QUICK: LaneSettings = { allowance: 1e8, width: 32, memoryBytes: MEMORY_BYTES / 2, silenceMs: 30_000 };
const SLOW: LaneSettings = { allowance: Infinity, width: 1, memoryBytes: MEMORY_BYTES / 2, silenceMs: 300_000 };

const lastPacked = lastResult<Promise<PackedArguments>>();
let packings = 0;

/** The pane asks about the very same ranges again after each of the user's answers, so they are packed once and numbered. */
const packRanges = (ranges: readonly Argument[]): Promise<PackedArguments> =>
  lastPacked((ranges[0] ?? ranges) as object, ranges, () => packArguments(ranges, `ranges ${++packings}`));

/**
 * Sends each call to the quick lane first. One that has much data, or announces much work, goes to the slow lane,
 * so that cheap calls never wait for a long one.
 */
export class Dispatcher implements Runtime {
  private readonly quick: Lane;
  private readonly slow: Lane;
  private readonly calls = new SharedCalls<unknown>();
  private usage = noUsage();

  constructor(
    private readonly startHost: HostStarter,
    private readonly cores = 1,
  ) {
    this.quick = new Lane(QUICK, startHost);
    this.slow = new Lane(SLOW, startHost);
  }

  evaluate(name: string, args: readonly Argument[], options?: CallOptions): Promise<Cell | Grid> {
    return this.call({ kind: "formula", name }, args, options) as Promise<Cell | Grid>;
  }

  query<Name extends QueryName>(
    name: Name,
    request: QueryRequest<Name>,
    ranges: readonly Argument[],
    options?: CallOptions,
  ): Promise<QueryResult<Name>> {
    return this.call({ kind: "query", name, request }, ranges, options) as Promise<QueryResult<Name>>;
  }

  async queryEach<Name extends QueryName>(
    name: Name,
    requests: readonly QueryRequest<Name>[],
    { signal = new AbortController().signal, onProgress }: CallOptions = {},
  ): Promise<QueryResult<Name>[]> {
    const packedArguments = await packArguments([]);
    const waiting = [...requests.keys()];
    const shares = requests.map(() => 0);
    const results: QueryResult<Name>[] = [];
    const takeTurns = async (lane: Lane): Promise<void> => {
      while (waiting.length > 0) {
        const i = waiting.shift()!;
        const report = (share: number): void => {
          shares[i] = share;
          onProgress?.(shares.reduce((sum, share) => sum + share) / shares.length);
        };
        const job: Job = { kind: "query", name, request: requests[i], packedArguments, addresses: undefined };
        results[i] = (await this.run(job, signal, report, [lane])) as QueryResult<Name>;
        report(1);
      }
    };
    const spare = new Lane(SLOW, this.startHost);
    try {
      await Promise.all((this.cores > 1 ? [this.slow, spare] : [this.slow]).map(takeTurns));
      return results;
    } catch (error) {
      throw signal.aborted ? signal.reason : asFormulaError(error);
    } finally {
      waiting.length = 0;
      spare.close();
    }
  }

  async status(): Promise<RuntimeStatus> {
    const found = await this.quick.ask(async (host) => ({
      isWorker: host.isWorker,
      stored: await host.storeSize(),
    }));
    const memoryBytes = this.quick.memoryBytes + this.slow.memoryBytes;
    return {
      worker: found?.isWorker ?? false,
      storage: found?.stored !== undefined,
      cache: {
        ...this.usage,
        memoryBytes,
        storedBytes: found?.stored?.bytes ?? 0,
        storedEntries: found?.stored?.entries ?? 0,
      },
    };
  }

  async clearCache(): Promise<void> {
    this.slow.forget();
    await this.quick.ask((host) => host.clear());
    this.quick.memoryBytes = 0;
    this.usage = noUsage();
  }

  private async call(
    task: Pick<Job, "kind" | "name" | "request">,
    args: readonly Argument[],
    { addresses, signal, onProgress }: CallOptions = {},
  ): Promise<unknown> {
    try {
      args.forEach((given, i) => {
        if (!Array.isArray(given)) return;
        const parameter = catalog.find((formula) => formula.name === task.name)?.parameters[i];
        checkRangeSize(parameter?.name ?? "The selection", given.length * (given[0]?.length ?? 1));
      });
      const job: Job = {
        ...task,
        packedArguments: await (task.kind === "query" ? packRanges(args) : packArguments(args)),
        addresses,
      };
      // A query is one caller's own, with its request and its progress.
      if (job.kind === "query") return await this.run(job, signal ?? new AbortController().signal, onProgress);
      const key = `${job.name} ${JSON.stringify(addresses)} ${job.packedArguments.digest}`;
      return await this.calls.join(key, (shared) => this.run(job, shared, onProgress), signal);
    } catch (error) {
      throw signal?.aborted ? signal.reason : asFormulaError(error);
    }
  }

  private async run(
    job: Job,
    signal: AbortSignal,
    onProgress: CallOptions["onProgress"],
    lanes = job.packedArguments.cells <= MOST_QUICK_CELLS ? [this.quick, this.slow] : [this.slow],
  ): Promise<unknown> {
    let outcome: JobResult = { status: "deferred" };
    for (const lane of lanes) {
      if (outcome.status !== "deferred") break;
      const reply = await lane.run(job, signal, onProgress);
      for (const source of Object.keys(reply.usage) as (keyof Usage)[]) this.usage[source] += reply.usage[source];
      outcome = reply.outcome;
    }
    if (outcome.status === "failed") throw new FormulaError(outcome.code, outcome.message, outcome.place);
    return outcome.status === "done" ? outcome.value : undefined;
  }
}
