export const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(" | ")} |`);

export function printHeader(...headings: string[]) {
  printRow(...headings);
  console.log(`|${"---|".repeat(headings.length)}`);
}

/** "93–96" */
export const span = (percents: number[]) =>
  [...new Set([Math.min(...percents), Math.max(...percents)].map(Math.round))].join("–");
