import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import { useLayout } from "../common/layout";
import { Hint } from "../common/Page";
import { type Chart, draw } from "./chart";
import { paletteOf } from "./palette";

const PAGE = { paper: "var(--paper)", muted: "var(--muted)" };

const useStyles = makeStyles({
  plot: {
    "--paper": tokens.colorNeutralBackground1,
    "--muted": tokens.colorNeutralStroke1Pressed,
    "@media (forced-colors: active)": {
      "--paper": "Canvas",
      "--muted": "gray",
    },
  },
});

interface Props {
  chart: Chart;
  isGrey?: boolean;
  /** Its title already stands above it. */
  isUntitled?: boolean;
}

export function ChartView({ chart, isGrey = false, isUntitled }: Props): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const holder = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const element = holder.current!;
    let drawnWidth = 0;
    function redraw(): void {
      // A hidden tab has no width.
      if (element.clientWidth === 0 || element.clientWidth === drawnWidth) return;
      drawnWidth = element.clientWidth;
      const svg = draw(chart, paletteOf(isGrey, PAGE), drawnWidth);
      svg.setAttribute("aria-hidden", "true");
      element.replaceChildren(svg);
    }
    redraw();
    // Drawing changes the height, which must not happen while the browser reports sizes.
    const observer = new ResizeObserver(() => requestAnimationFrame(redraw));
    observer.observe(element);
    return () => observer.disconnect();
  }, [chart, isGrey]);

  return (
    <figure className={layout.stack}>
      {!isUntitled && <figcaption className={layout.subheading}>{chart.title}</figcaption>}
      <div ref={holder} className={styles.plot} role="img" aria-label={chart.title} />
      <Hint>{chart.description}</Hint>
    </figure>
  );
}
