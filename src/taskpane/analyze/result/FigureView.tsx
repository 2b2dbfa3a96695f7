import { Button, Checkbox, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { ChartData } from "../../../analyses/charts/chart-data";
import { writeSheet } from "../../../excel/workbook/new-sheet";
import { copyPicture } from "../../common/clipboard";
import { useLayout } from "../../common/layout";
import { useAction } from "../../common/use-action";
import { chartOf } from "../../plots/charts";
import { ChartView } from "../../plots/ChartView";
import { toPicture, toPng, toSvg } from "../../plots/picture";
import type { PresentationState } from "./presentation";
import { figureSheet } from "./sheet/figure-sheet";

const FALLBACK = "choose Insert figure, and take the picture from its sheet.";

const useStyles = makeStyles({ switches: { marginLeft: "-8px", marginBlock: "-4px" } });

/** Excel on a Mac ignores a download and gives no sign of it, so success is never claimed. */
function download(name: string, file: Blob): string {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(file) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return `Look for ${name} among your downloads. If this Excel saved nothing, ${FALLBACK}`;
}

interface Props {
  data: ChartData;
  presentation: PresentationState;
  isUntitled?: boolean;
}

/** The figure for a paper, with the ways to take it there. */
export function FigureView({ data, presentation, isUntitled }: Props): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const [{ style, isLog, isGrey }, change] = presentation;
  const chart = useMemo(() => chartOf(data, { style, isLog }), [data, style, isLog]);
  const { start, notice } = useAction(chart);

  const png = async (): Promise<Blob> => new Blob([(await toPng(chart, isGrey)).png], { type: "image/png" });
  const actions: Record<string, () => Promise<string>> = {
    "Copy figure": async () => {
      if (await copyPicture(png())) return "The figure was copied.";
      throw new Error(`This Excel does not let the pane copy a picture. Instead, ${FALLBACK}`);
    },
    "Save SVG": async () => download("figure.svg", new Blob([toSvg(chart, isGrey).xml], { type: "image/svg+xml" })),
    "Save PNG": async () => download("figure.png", await png()),
    "Insert figure": async () =>
      `The figure is on the new sheet “${await writeSheet(figureSheet(await toPicture(chart, isGrey)))}”.`,
  };

  return (
    <section className={layout.stack} aria-label="Figure">
      <ChartView chart={chart} isGrey={isGrey} isUntitled={isUntitled} />
      <div className={styles.switches}>
        {chart.isLog !== undefined && (
          <Checkbox
            label="Log scale"
            checked={chart.isLog}
            onChange={(_, { checked }) => change({ isLog: checked === true })}
          />
        )}
        <Checkbox
          label="Greyscale"
          checked={isGrey}
          onChange={(_, { checked }) => change({ isGrey: checked === true })}
        />
      </div>
      <div className={layout.row}>
        {Object.entries(actions).map(([label, work]) => (
          <Button key={label} size="small" onClick={() => start(work)}>
            {label}
          </Button>
        ))}
      </div>
      {notice}
    </section>
  );
}
