import { makeStyles, mergeClasses, Radio, RadioGroup, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Analysis } from "../../../analyses/analysis";
import { writeUp } from "../../../analyses/write-up";
import { html, plain, type Rich } from "../../../analyses/write-up/rich-text";
import { type Style, STYLES } from "../../../analyses/write-up/style";
import { CopyButton } from "../../common/CopyButton";
import { useLayout } from "../../common/layout";
import { RichText } from "../../common/RichText";

const useStyles = makeStyles({
  top: { justifyContent: "space-between" },
  text: { ...typographyStyles.caption1, lineHeight: tokens.lineHeightBase300 },
});

function Passage({ paragraphs, label }: { paragraphs: Rich[]; label: string }): ReactElement {
  const styles = useStyles();
  const content = (): { text: string; html: string } => ({
    text: paragraphs.map(plain).join("\n\n"),
    html: paragraphs.map((spans) => `<p>${html(spans)}</p>`).join(""),
  });
  return (
    <>
      {paragraphs.map((spans, i) => (
        <p key={i} className={styles.text}>
          <RichText spans={spans} />
        </p>
      ))}
      <CopyButton text={content} label={label} />
    </>
  );
}

interface Props {
  analysis: Analysis;
  style: Style;
  onStyle: (style: Style) => void;
}

export function WriteUpView({ analysis, style, onStyle }: Props): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { results, methods } = useMemo(() => writeUp(style, analysis), [style, analysis]);
  return (
    <section className={layout.stack} aria-label="For your paper">
      <div className={mergeClasses(layout.row, styles.top)}>
        <h3 className={layout.subheading}>For your paper</h3>
        <RadioGroup
          layout="horizontal"
          aria-label="Style"
          value={style}
          onChange={(_, { value }) => onStyle(value as Style)}
        >
          {STYLES.map((offered) => (
            <Radio key={offered} value={offered} label={offered} />
          ))}
        </RadioGroup>
      </div>
      <Passage paragraphs={results} label="Copy write-up" />
      <Passage paragraphs={[methods]} label="Copy methods" />
    </section>
  );
}
