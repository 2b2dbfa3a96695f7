import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const SCRIPT = path.join(__dirname, "..", "..", "scripts", "publish-site.sh");

(process.platform === "win32" ? test.skip : test)("publishing from a fresh clone keeps earlier scripts", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "exact-ranks-"));
  const sh = (line) =>
    execFileSync("sh", ["-ec", line], { cwd: folder, env: { PATH: process.env.PATH }, stdio: "pipe" });
  const publish = (version) =>
    sh(`git clone -q origin clone${version}; cd clone${version}
      sh "${SCRIPT}" "${folder}/site${version}" touch "${folder}/site${version}/${version}.js"`);
  try {
    sh(`git init -q origin; cd origin; touch source; git add source
      git -c user.name=Test -c user.email=test@example.org commit -qm Start`);
    [1, 2, 3].forEach(publish);
    expect(readdirSync(path.join(folder, "site3"))).toEqual(["1.js", "2.js", "3.js"]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
