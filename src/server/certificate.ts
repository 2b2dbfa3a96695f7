import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

export interface Certificate {
  cert: Buffer;
  key: Buffer;
}

/** Run on demand and not depended on: it adds a root certificate, which only someone about to use Excel should get. */
const INSTALL = "npx --yes office-addin-dev-certs@3 install";

export const certificateFolder = (): string => path.join(homedir(), ".office-addin-dev-certs");

export function readCertificate(certificateFile: string, keyFile: string): Certificate {
  return { cert: readFileSync(certificateFile), key: readFileSync(keyFile) };
}

/** Microsoft's certificate for localhost. It is made, or renewed, and trusted where it is not already. */
export function developmentCertificate(): Certificate {
  console.log("Checking the certificate for localhost. Your system may ask you to trust it.");
  // Through a shell, because on Windows npx is a batch file.
  const { status } = spawnSync(INSTALL, { shell: true, stdio: "inherit" });
  const folder = certificateFolder();
  try {
    if (status !== 0) throw new Error(`"${INSTALL}" failed`);
    return readCertificate(path.join(folder, "localhost.crt"), path.join(folder, "localhost.key"));
  } catch (error) {
    throw new Error(
      `There is no certificate for localhost (${(error as Error).message}). Give your own with --cert and --key.`,
    );
  }
}
