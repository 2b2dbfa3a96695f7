import type { BrowserContext } from "playwright-core";

/** Puts code ahead of the add-in's own in each worker that starts. `codeFor` gets the worker's number, from 0. */
export function patchWorkers(context: BrowserContext, codeFor: (position: number) => string) {
  let started = 0;
  return context.route("**/scripts/worker.*.js", async (route) => {
    const code = codeFor(started++);
    try {
      const response = await route.fetch();
      await route.fulfill({ response, body: `{${code}};\n${await response.text()}` });
    } catch (error) {
      // A worker may still be starting when the last test ends and the browser closes.
      if (!/has been closed|disposed/.test(error.message)) throw error;
    }
  });
}

/** Blocks the worker's thread as it unpacks a job, as a busy loop would, but at no cost and for as long as we like. */
const WAIT_AT_GATE = `
  const parse = JSON.parse;
  JSON.parse = (text) => {
    const request = new XMLHttpRequest();
    request.open("GET", "/gate", false);
    try {
      request.send();
    } catch {
      for (;;); // The worker is being ended, and a busy loop would not live to report it.
    }
    return parse(text);
  };`;

/**
 * Makes long calculations last until a test lets them go, so that no test depends on the machine's speed.
 * The first worker takes the quick calls, and is left alone.
 */
export class Gate {
  private held: (() => Promise<void>)[] = [];
  private context: BrowserContext;
  private isOpen = true;

  async install(context: BrowserContext) {
    this.context = context;
    await patchWorkers(context, (position) => (position === 0 ? "" : WAIT_AT_GATE));
    await context.route("**/gate", (route) => {
      // The worker may have been ended while it waited.
      const release = () => route.fulfill({ body: "" }).catch(() => {});
      if (this.isOpen) return release();
      return void this.held.push(release);
    });
  }

  /** Does something that starts a long calculation, and waits until a worker is in the middle of it. */
  async hold(start: () => Promise<unknown>) {
    this.isOpen = false;
    await Promise.all([this.context.waitForEvent("request", (request) => request.url().endsWith("/gate")), start()]);
  }

  async open() {
    this.isOpen = true;
    await Promise.all(this.held.splice(0).map((release) => release()));
  }
}
