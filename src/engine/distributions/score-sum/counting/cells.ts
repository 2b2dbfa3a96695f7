// The inner loops of counting, on rows that lie in one array of cells.

/** Adds `factor` times the `width` cells from `source` on to those from `target` on. The last goes first. */
export function addCells(cells: Float64Array, target: number, source: number, width: number, factor: number): void {
  let e = (width - 1) | 0;
  for (; e >= 3; e = (e - 4) | 0) {
    const [to, from] = [(target + e) | 0, (source + e) | 0];
    cells[to] += factor * cells[from];
    cells[(to - 1) | 0] += factor * cells[(from - 1) | 0];
    cells[(to - 2) | 0] += factor * cells[(from - 2) | 0];
    cells[(to - 3) | 0] += factor * cells[(from - 3) | 0];
  }
  for (; e >= 0; e--) cells[target + e] += factor * cells[source + e];
}

/** Lists the places in a row that hold a count, which are few after few groups. Gives −1 where they are over half. */
export function findFilled(cells: Float64Array, source: number, length: number, places: Int32Array): number {
  let filled = 0;
  for (let e = 0; e < length; e++) {
    if (cells[source + e] === 0) continue;
    if (filled === length >> 1) return -1;
    places[filled++] = e;
  }
  return filled;
}

/** As `addCells`, for those places alone. */
export function addFilled(
  cells: Float64Array,
  target: number,
  source: number,
  width: number,
  factor: number,
  places: Int32Array,
  filled: number,
): void {
  for (let i = 0; i < filled && places[i] < width; i++) cells[target + places[i]] += factor * cells[source + places[i]];
}
