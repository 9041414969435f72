import { useEffect, useRef, useState } from "preact/hooks";
import strings from "text:animation";
import type { Session } from "../../../solver/session";
import { Button } from "../../../ui/Button";
import { Choice } from "../../../ui/Choice";
import { Dialog } from "../../../ui/Dialog";
import { download, fileName } from "../../../ui/download";
import { Style } from "../../../ui/Style";
import css from "../../../ui/styles/share.css";
import { videoType } from "./encoders";
import { record, type RecordOptions } from "./record";

interface AnimationDialogProps {
  /** The canvas on which the page draws the session's frames. */
  canvas: HTMLCanvasElement;
  session: Session;
  title: string;
  onClose: () => void;
}

const FORMATS = [
  ["gif", strings.gif],
  ["video", strings.video],
] as const;
const LENGTHS = [2, 5, 10, 20].map((seconds) => [String(seconds), strings.seconds(seconds)] as const);
const BEGINNINGS = [
  ["start", strings.fromStart],
  ["now", strings.fromNow],
] as const;

export function AnimationDialog({ canvas, session, title, onClose }: AnimationDialogProps) {
  const [format, setFormat] = useState<RecordOptions["format"]>("gif");
  const [seconds, setSeconds] = useState("5");
  const [from, setFrom] = useState<"start" | "now">(session.replay ? "now" : "start");
  const [progress, setProgress] = useState<number>();
  const [report, setReport] = useState("");
  const recording = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => recording.current?.abort(), []);

  async function start() {
    const { signal } = (recording.current = new AbortController());
    setReport("");
    setProgress(0);
    try {
      const options = {
        format,
        seconds: Number(seconds),
        fromStart: from === "start",
        signal,
        onProgress: setProgress,
      };
      const { file, extension } = await record(session, canvas, options);
      if (signal.aborted) return;
      download(fileName(title, extension), file);
      setReport(strings.saved(fileName(title, extension)));
    } catch (error) {
      setReport(strings.failed((error as Error).message));
    } finally {
      setProgress(undefined);
    }
  }

  const busy = progress !== undefined;
  const runs = session.plan.value && !session.error.value;
  return (
    <Dialog title={strings.title} onClose={onClose}>
      <Style css={css} />
      <div class="share stack">
        <div class="share-settings" inert={busy}>
          <strong>{strings.format}</strong>
          <Choice
            label={strings.format}
            value={format}
            options={FORMATS.slice(0, videoType() ? 2 : 1)}
            onChange={setFormat}
          />
          <strong>{strings.length}</strong>
          <Choice label={strings.length} value={seconds} options={LENGTHS} onChange={setSeconds} />
          <strong>{strings.from}</strong>
          <Choice label={strings.from} value={from} options={BEGINNINGS} onChange={setFrom} />
        </div>
        <div class="share-row">
          <Button primary disabled={!runs} onClick={() => (busy ? recording.current?.abort() : void start())}>
            {busy ? strings.cancel : strings.record}
          </Button>
          {busy && <progress aria-label={strings.recording} value={progress} />}
          <span role="status">{runs ? report : strings.noRun}</span>
        </div>
      </div>
    </Dialog>
  );
}
