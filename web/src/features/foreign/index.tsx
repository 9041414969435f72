/** Opens a NEC deck or a layer of a GDSII layout as a new scene. What needs no choice and no warning opens at once. */
import type { Signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import common from "text:common";
import text from "text:foreign";
import type { JsonObject } from "../../document/json";
import type { Session } from "../../solver/session";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { useLastDefined, useLoaded } from "../../ui/hooks";
import { said } from "../../ui/language";
import { Notice } from "../../ui/Notice";
import { Style } from "../../ui/Style";
import css from "./foreign.css";
import { Importer, type LayoutOptions } from "./Importer";
import { LayoutForm } from "./LayoutForm";

interface ForeignDialogProps {
  session: Session;
  /** Until the dialog closes. */
  file: Signal<File | undefined>;
  onOpen: (scenario: JsonObject) => void;
}

function Steps({ session, file, onOpen }: Omit<ForeignDialogProps, "file"> & { file: File }) {
  const importer = useMemo(() => new Importer(file), [file]);
  useEffect(() => () => importer.close(), [importer]);
  const [options, setOptions] = useState<LayoutOptions>({});
  const { value: answer, error } = useLoaded(() => importer.read(options), [importer, options]);
  const contents = useLastDefined(answer && "layers" in answer ? answer : undefined);
  const imported = answer && "scenario" in answer ? answer : undefined;
  useEffect(() => void (imported?.warnings.length === 0 && onOpen(imported.scenario)), [imported]);
  return (
    <div class="foreign">
      {!answer && !error && <p class="muted">{common.loading}</p>}
      {contents && !imported && (
        <LayoutForm
          {...{ session, importer, contents }}
          cell={options.cell}
          onCell={(cell) => setOptions({ cell })}
          onSubmit={setOptions}
        />
      )}
      {error instanceof Error && <Notice title={text.refused(file.name)}>{said(error.message)}</Notice>}
      {imported && imported.warnings.length > 0 && (
        <>
          <p>{text.differs}</p>
          {imported.warnings.map(({ message }) => (
            <p key={message} class="warning">
              {said(message)}
            </p>
          ))}
          <Button primary onClick={() => onOpen(imported.scenario)}>
            {text.open}
          </Button>
        </>
      )}
    </div>
  );
}

export function ForeignDialog({ session, file, onOpen }: ForeignDialogProps) {
  const own = file.value;
  // A file that is dropped on the dialog begins anew.
  const key = useMemo(() => ({}), [own]);
  if (!own) return null;
  const onClose = () => (file.value = undefined);
  const open = (scenario: JsonObject) => {
    onClose();
    onOpen(scenario);
  };
  return (
    <Dialog title={text.title(own.name)} onClose={onClose}>
      <Style css={css} />
      <Steps key={key} session={session} file={own} onOpen={open} />
    </Dialog>
  );
}
