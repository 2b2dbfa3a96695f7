import { Fragment, type ReactElement } from "react";
import { unbrokenRuns, type Rich } from "../../analyses/write-up/rich-text";

const TAGS = { italic: "i", subscript: "sub" } as const;
const UNBROKEN = { whiteSpace: "nowrap" } as const;

/** No line breaks inside "p = .013". The spaces stay ordinary ones, for whoever copies the text. */
export function RichText({ spans }: { spans: Rich }): ReactElement[] {
  return unbrokenRuns(spans).map((run, i) => {
    const parts = run.spans.map(({ text, look }, j) => {
      const Tag = look ? TAGS[look] : Fragment;
      return <Tag key={j}>{text}</Tag>;
    });
    return (
      <span key={i} style={run.isUnbroken ? UNBROKEN : undefined}>
        {parts}
      </span>
    );
  });
}
