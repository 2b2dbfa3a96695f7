/** The furthest point from `inside` toward `outside` at which `holds`, which it does up to there and no further. */
export function lastWhere(holds: (point: number) => boolean, inside: number, outside: number): number {
  for (let halvings = 0; halvings < 100; halvings++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}
