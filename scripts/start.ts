import path from "node:path";
import { parseArgs } from "node:util";
import { logErrorMessage, parseNumber } from "office-addin-cli";
import { readWorkbook } from "../src/files";
import { readBytes } from "../src/files/read-file";
import { parsePort } from "../src/server/listen";
import { bundleSandbox } from "../test/sandbox/bundle";
import { startSandbox } from "../test/sandbox/server";

/** Refuses here, in the terminal, a file that the page could not open. */
async function readGivenFile(given: string): Promise<{ name: string; bytes: Uint8Array }> {
  // npm runs this in the project's folder, whichever the user is in.
  const bytes = await readBytes(path.resolve(process.env.INIT_CWD ?? "", given));
  const name = path.basename(given);
  await readWorkbook(bytes, name);
  return { name, bytes };
}

async function start(): Promise<void> {
  // Without "--" before it, npm keeps --port for itself, and hands it on in this way.
  const npmPort = parseNumber(process.env.npm_config_port, "Give the port as in: npm start -- --port 4000");
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: "string", default: String(npmPort ?? 3100) }, "no-open": { type: "boolean" } },
  });
  const port = parsePort(values.port);
  if (positionals.length > 1) throw new Error("Give one file, in quotes if its name has spaces.");
  const file = positionals.length > 0 ? await readGivenFile(positionals[0]) : undefined;
  await bundleSandbox();
  const sandbox = await startSandbox({ port });
  const url = file ? sandbox.offer(file.name, file.bytes) : sandbox.url;
  console.log(`The Exact Ranks sandbox is at ${url}\nPress Ctrl+C to stop.`);
  if (values["no-open"]) return;

  const { default: open } = await import("open");
  await open(url).catch(() => console.log("No browser could be started. Open that address yourself."));
}

start().catch((error: unknown) => {
  logErrorMessage(error);
  process.exit(1);
});
