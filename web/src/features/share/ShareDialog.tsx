import { useMemo } from "preact/hooks";
import { renderSVG } from "uqr";
import strings from "text:share";
import { saveScenario } from "../../document/file";
import { textAt } from "../../document/json";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { downloadText } from "../../ui/download";
import { Style } from "../../ui/Style";
import css from "../../ui/styles/share.css";
import { CopyField } from "./CopyField";
import { BROWSER_LENGTH, type LinkDialogProps, LocalNotice, Pending, siteUrl, useFragment } from "./link";

/** Discord cuts a message at 2,000 characters; this leaves room for a few words. */
const SAFE_LENGTH = 1900;
/** What a projected code holds and still scans from a seat in a lecture hall. */
const HALL_QR_LENGTH = 800;
/** What the largest QR code holds. */
const MAX_QR_LENGTH = 2953;

export function ShareDialog(props: LinkDialogProps) {
  const fragment = useFragment(props);
  const scenario = props.scenario.value;
  const title = textAt(scenario, ["title"]);
  const link = `${siteUrl("./")}#${fragment.value}`;
  const saveFile = () => saveScenario(scenario);
  return (
    <Dialog title={strings.title} onClose={props.onClose}>
      <Style css={css} />
      {fragment.value && link.length <= BROWSER_LENGTH ? (
        <div class="share stack">
          {link.length > SAFE_LENGTH ? (
            <p class="share-warning" role="alert">
              {strings.tooLong(link.length, SAFE_LENGTH)}
            </p>
          ) : (
            <p>{strings.about(link.length)}</p>
          )}
          {scenario.exercise !== undefined && <p>{strings.isExercise}</p>}
          <CopyField label={strings.link} text={link}>
            <Button onClick={saveFile}>{strings.saveFile}</Button>
          </CopyField>
          <LocalNotice />
          {link.length > MAX_QR_LENGTH ? <p>{strings.qrTooLong}</p> : <QrCode link={link} title={title} />}
        </div>
      ) : (
        <div class="share stack">
          {fragment.value ? (
            <p class="share-warning" role="alert">
              {strings.noLink(link.length)}
            </p>
          ) : (
            <Pending {...fragment} />
          )}
          <Button onClick={saveFile}>{strings.saveFile}</Button>
        </div>
      )}
    </Dialog>
  );
}

function QrCode({ link, title }: { link: string; title: string }) {
  const svg = useMemo(() => renderSVG(link, { ecc: "L", border: 4, pixelSize: 4 }), [link]);
  return (
    <div class="share-qr">
      <img alt={strings.qrCode} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      {link.length > HALL_QR_LENGTH && <p class="share-hint">{strings.qrDense}</p>}
      <Button onClick={() => downloadText(`${title} qr`, "svg", "image/svg+xml", svg)}>{strings.saveQrCode}</Button>
    </div>
  );
}
