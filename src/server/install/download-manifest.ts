import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import path from "node:path";
import { rootCertificates } from "node:tls";
import { certificateFolder } from "../certificate";
import { ADD_IN_ID } from "./places";

const PATIENCE_MS = 20_000;
const MOST_BYTES = 256_000;

/** Node does not trust what the system does, and so not the certificate that `exact-ranks serve` uses. */
function authorities({ hostname }: URL): string[] | undefined {
  const file = path.join(certificateFolder(), "ca.crt");
  return hostname === "localhost" && existsSync(file) ? [...rootCertificates, readFileSync(file, "utf8")] : undefined;
}

async function download(url: URL): Promise<string> {
  const options = { ca: authorities(url), signal: AbortSignal.timeout(PATIENCE_MS) };
  const request = (url.protocol === "https:" ? https : http).get(url, options);
  try {
    const [response] = (await once(request, "response")) as [IncomingMessage];
    if (response.headers.location) throw new Error(`it has moved to ${new URL(response.headers.location, url)}`);
    if (response.statusCode !== 200) throw new Error(`the server answered ${response.statusCode}`);
    let text = "";
    for await (const piece of response.setEncoding("utf8")) if ((text += piece).length > MOST_BYTES) return "";
    return text;
  } finally {
    request.destroy();
  }
}

/** The manifest of the site at `siteUrl`, and the page from which it has Excel load the add-in. */
export async function downloadManifest(siteUrl: string): Promise<{ text: string; pageUrl: string }> {
  const url = new URL("manifest.xml", siteUrl);
  const text = await download(url).catch(({ name, message, code }: NodeJS.ErrnoException) => {
    const cause = name === "AbortError" ? "no answer in time" : message || code;
    throw new Error(`${url} could not be fetched (${cause}), so nothing was changed. Check the address.`);
  });
  const pageUrl = /<SourceLocation DefaultValue="([^"\s]+)"/.exec(text)?.[1];
  if (!pageUrl || !text.includes(`<Id>${ADD_IN_ID}</Id>`) || !text.trimEnd().endsWith("</OfficeApp>"))
    throw new Error(`${url} is not the manifest of Exact Ranks, so nothing was changed. Check the address.`);
  return { text, pageUrl };
}
