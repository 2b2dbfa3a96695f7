import type { EngineContext } from "../engine/context";
import type { FormulaError } from "../data/errors";
import { evaluateFormula, type Invocation } from "../formulas/evaluate";
import { queries } from "../formulas/queries";
import { DistributionCache, noUsage, type Usage } from "./cache";
import { asFormulaError } from "./failure";
import { unpackArguments, type PackedArguments } from "./packing";
import { PersistentStore, type StoreSize } from "./persistent-store";

export interface Job {
  kind: "formula" | "query";
  name: string;
  /** Of a query. */
  request?: unknown;
  packedArguments: PackedArguments;
  addresses: Invocation["addresses"];
}

export type JobResult =
  | { status: "done"; value: unknown }
  | ({ status: "failed" } & Pick<FormulaError, "code" | "message" | "place">)
  /** The job needs more work than it was allowed. */
  | { status: "deferred" };

export interface Reply {
  outcome: JobResult;
  usage: Usage;
  memoryBytes: number;
}

class Deferred extends Error {}

/** Quick work reports no progress at all, and long work no more often than this. */
const PROGRESS_MS = 200;
/** A large table is kept while the user answers questions on it, and then gives its memory back. */
const [FEWEST_KEPT_CELLS, KEPT_MS] = [100_000, 120_000];

/** Runs jobs against one cache. It lives in a worker, or on the page where no worker will start. */
export class Service {
  private readonly cache: DistributionCache;
  private kept?: { digest: string; ranges: Invocation["args"] };
  private forgetting?: ReturnType<typeof setTimeout>;

  constructor(memoryBytes: number) {
    this.cache = new DistributionCache(memoryBytes, new PersistentStore());
  }

  async run(job: Job, allowance: number, onProgress?: (share: number) => void): Promise<Reply> {
    const usage = noUsage();
    let [announced, reportedAt] = [0, Date.now()];
    const context: EngineContext = {
      remember: (key, compute) => this.cache.remember(key, compute, usage),
      announce(work) {
        if ((announced += work) > allowance) throw new Deferred();
      },
      progress(share) {
        if (Date.now() - reportedAt < PROGRESS_MS) return;
        reportedAt = Date.now();
        onProgress?.(share);
      },
    };
    const outcome = await this.settle(job, context);
    return { outcome, usage, memoryBytes: this.cache.memoryBytes };
  }

  async storeSize(): Promise<StoreSize | undefined> {
    return this.cache.store?.size();
  }

  clear(): Promise<void> {
    return this.cache.clear();
  }

  /** The same ranges as the last time come as the very same arrays, so that a query can keep what it learnt of them. */
  private rangesOf(packed: PackedArguments): Invocation["args"] {
    if (packed.cells < FEWEST_KEPT_CELLS) return unpackArguments(packed);
    if (this.kept?.digest !== packed.digest) this.kept = { digest: packed.digest, ranges: unpackArguments(packed) };
    clearTimeout(this.forgetting);
    this.forgetting = setTimeout(() => (this.kept = undefined), KEPT_MS);
    return this.kept.ranges;
  }

  private async settle(
    { kind, name, request, packedArguments, addresses }: Job,
    context: EngineContext,
  ): Promise<JobResult> {
    try {
      const invocation: Invocation = {
        args: kind === "query" ? this.rangesOf(packedArguments) : unpackArguments(packedArguments),
        addresses,
        context,
      };
      const byName: Record<string, (request: never, invocation: Invocation) => Promise<unknown>> = queries;
      const value = await (kind === "formula"
        ? evaluateFormula(name, invocation)
        : byName[name](request as never, invocation));
      return { status: "done", value };
    } catch (thrown) {
      if (thrown instanceof Deferred) return { status: "deferred" };
      const { code, message, place, cause } = asFormulaError(thrown);
      if (cause) console.error(cause);
      return { status: "failed", code, message, place };
    }
  }
}
