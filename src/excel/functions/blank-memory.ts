/** Some builds send blanks as null for one of these kinds of argument, and as 0 for another. */
export type Kind = "required range" | "optional range" | "single cell";

type ArrivesAs = null | 0;

/** Microsoft can switch a feature on within one build, so no lesson is kept for ever. */
const KEPT_MS = 30 * 86_400_000;

const keyOf = (kind: Kind): string => `exact-ranks-blanks: ${kind}`;

/** Undefined where Excel gives no version, or only zeros. */
function thisBuild(): string | undefined {
  const { platform, version } = Office.context.diagnostics;
  return /[1-9]/.test(version) ? `${platform} ${version}` : undefined;
}

function recall(kind: Kind): ArrivesAs | undefined {
  try {
    const { build, time, arrivesAs } = JSON.parse(localStorage.getItem(keyOf(kind)) ?? "{}");
    const stillHolds = build && build === thisBuild() && Math.abs(Date.now() - time) < KEPT_MS;
    return stillHolds && (arrivesAs === null || arrivesAs === 0) ? arrivesAs : undefined;
  } catch {
    return undefined;
  }
}

/** How this build of Excel has been seen to send a blank, in any workbook. Without storage, it lasts while the page does. */
export class BlankMemory {
  private readonly known = new Map<Kind, ArrivesAs | undefined>();

  get(kind: Kind): ArrivesAs | undefined {
    if (!this.known.has(kind)) this.known.set(kind, recall(kind));
    return this.known.get(kind);
  }

  set(kind: Kind, arrivesAs: ArrivesAs): void {
    if (this.known.get(kind) === arrivesAs) return;
    this.known.set(kind, arrivesAs);
    try {
      localStorage.setItem(keyOf(kind), JSON.stringify({ build: thisBuild(), time: Date.now(), arrivesAs }));
    } catch {
      // Storage is blocked or full.
    }
  }
}
