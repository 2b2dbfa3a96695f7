// Prints the measured tables of the method pages. Name some sections to run only those: npm run accuracy -- coverage
import { cautions } from "./accuracy/cautions";
import { coverage } from "./accuracy/coverage";
import { familywise } from "./accuracy/familywise";
import { tails } from "./accuracy/tails";

const SECTIONS = { tails, coverage, cautions, familywise };

async function main(names: string[]) {
  for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
    console.log(`\n## ${name}\n`);
    await SECTIONS[name]();
  }
}

void main(process.argv.slice(2));
