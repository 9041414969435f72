import { useEffect, useRef } from "preact/hooks";
import text from "text:exercise";
import { titleOf } from "../../document/file";
import { prettyJson } from "../../document/json";
import { Button } from "../../ui/Button";
import { downloadText } from "../../ui/download";
import { useLoaded } from "../../ui/hooks";
import { Style } from "../../ui/Style";
import css from "../../ui/styles/share.css";
import { CopyField } from "../share/CopyField";
import { BROWSER_LENGTH, Pending } from "../share/link";
import type { Attempt } from "./Attempt";
import { isDone } from "./progress";

/** In the panel and not in a dialog, which a tall frame would centre out of sight. `page` is where links open. */
export function HandIn({ attempt, page }: { attempt: Attempt; page: string }) {
  const { handIn, outline, session } = attempt;
  const written = JSON.stringify(handIn);
  const link = useLoaded(async () => ({ written, text: `${page}#${await session.encodeLink(handIn)}` }), [written]);
  const open = outline.filter((_, index) => !isDone(attempt.progress.value, outline, index)).length;
  const name = text.handInFile(titleOf(handIn), attempt.seed ?? "");
  const save = (
    <Button onClick={() => downloadText(name, "json", "application/json", prettyJson(handIn))}>
      {text.saveHandIn}
    </Button>
  );
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.scrollIntoView({ block: "nearest" }), [link.value === undefined]);
  return (
    <div ref={box} class="share stack" aria-busy={link.value?.written !== written}>
      <Style css={css} />
      <p>
        {page ? text.handInHow : text.handInText} {open > 0 && <b>{text.handInOpen(open)}</b>}
      </p>
      {!link.value ? (
        <Pending error={link.error} />
      ) : link.value.text.length > BROWSER_LENGTH ? (
        save
      ) : (
        <CopyField label={text.handInLink} text={link.value.text}>
          {save}
        </CopyField>
      )}
    </div>
  );
}
