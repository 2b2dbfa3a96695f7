// Lints, checks the types and builds. Each of these keeps one core busy, so they run in two lanes of about equal length.
const { spawn } = require("node:child_process");

const LANES = ["npm run -s lint:code", "npm run -s build && npm run -s typecheck && npm run -s lint:format"];

for (const lane of LANES) {
  spawn(lane, { shell: true, stdio: "inherit" }).on("close", (status) => {
    if (status !== 0) process.exitCode = 1;
  });
}
