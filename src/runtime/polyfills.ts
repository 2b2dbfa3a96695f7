// What Safari 14 lacks, and our libraries or cancellation need. The page and the worker load this first.

/** From Safari 15.4 on, for the pane's libraries. These two from core-js would add 7 kB to what formulas load. */
function supply(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
supply(Array.prototype, "at", function (this: unknown[], index: number) {
  return this[index < 0 ? this.length + index : index];
});
supply(Object, "hasOwn", (object: object, key: PropertyKey) => Object.prototype.hasOwnProperty.call(object, key));

/** From Safari 15.4 on, an aborted signal has a reason, and can throw it. We never give a reason of our own. */
if (!("throwIfAborted" in AbortSignal.prototype)) {
  Object.defineProperties(AbortSignal.prototype, {
    reason: {
      get(this: AbortSignal): DOMException | undefined {
        return this.aborted ? new DOMException("The operation was aborted.", "AbortError") : undefined;
      },
    },
    throwIfAborted: {
      value(this: AbortSignal): void {
        if (this.aborted) throw this.reason;
      },
    },
  });
}

const standIns = {
  /** From 14.1 on. Fluent UI tracks the focus with it, and holding on to those few elements does no harm. */
  WeakRef: class {
    constructor(private readonly target: object) {}
    deref(): object {
      return this.target;
    }
  },
  /** From 15 on. Plot only asks whether its data are of these types. */
  BigInt64Array: class {},
  BigUint64Array: class {},
};

for (const [name, value] of Object.entries(standIns)) {
  if (!(name in globalThis)) Object.assign(globalThis, { [name]: value });
}
