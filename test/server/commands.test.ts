import { runCommand } from "../../src/server/commands";

test.each([
  ["publish", 'no command "publish"'],
  ["site public", "needs one folder and its address"],
  ["site --url https://example.org", "needs one folder and its address"],
  ["site public --url example.org", "must start with https://"],
  ["install", "needs the address of the site"],
  ["install http://example.org", "must start with https://"],
  ["uninstall https://example.org", "takes no address"],
  ["serve --port 70000", '"70000"'],
  ["serve --port 80a", '"80a"'],
  ["serve --cert a.pem", "--cert and --key together"],
  ["serve --http --cert a.pem --key b.pem", "neither with --http"],
  ["serve --cert missing.pem --key missing.key", "missing.pem"],
  ["serve --host", "--host"],
])("`exact-ranks %s` says what is wrong", async (line, cause) => {
  await expect(runCommand(line.split(" "), __dirname)).rejects.toMatchObject({
    message: expect.stringContaining(cause),
  });
});

test("says so where the add-in has not been built", async () => {
  await expect(runCommand(["serve", "--http", "--port", "0"], __dirname)).rejects.toThrow("npm run build");
});
