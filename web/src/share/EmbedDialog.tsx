import { useEffect, useRef, useState } from "preact/hooks";
import { textAt } from "../document/json";
import type { EmbedOptions } from "../embed/options";
import { common } from "../strings/common";
import { embedDialogStrings as strings } from "../strings/platform";
import { Choice, type Options } from "../ui/Choice";
import { Dialog } from "../ui/Dialog";
import { PANEL_IDS, panelStrings } from "../viewer/panels";
import { slidersOf } from "../viewer/Sliders";
import { CopyField } from "./CopyField";
import { LocalNotice, Pending, siteUrl, useFragment, type LinkDialogProps } from "./link";
import { elementSnippet, frameUrl, iframeSnippet } from "./snippets";

/** Until the preview has said what it needs. */
const FIRST_HEIGHT = 600;
const KINDS = [
  ["iframe", strings.iframe],
  ["element", strings.element],
] as const;
const FLAGS = [
  ["autoplay", strings.autoplay],
  ["editable", strings.editable],
] as const;
const PANELS = PANEL_IDS.map((panel) => [panel, panelStrings[panel]] as const);

export function EmbedDialog(props: LinkDialogProps) {
  const fragment = useFragment(props);
  const [options, setOptions] = useState<EmbedOptions>({ autoplay: true, editable: false });
  const [kind, setKind] = useState<"iframe" | "element">("iframe");
  const [height, setHeight] = useState(FIRST_HEIGHT);
  const scenario = props.scenario.value;
  const title = textAt(scenario, ["title"]) || common.untitled;
  const sliders = slidersOf(scenario).map(({ name, label }) => [name, label] as const);

  const subset = (key: "panels" | "sliders", all: Options<string>) => (
    <Checks
      label={strings[key]}
      options={all}
      checked={options[key] ?? all.map(([value]) => value)}
      onChange={(checked) => setOptions({ ...options, [key]: checked.length === all.length ? undefined : checked })}
    />
  );

  const url = fragment.value && frameUrl(fragment.value, options);
  return (
    <Dialog title={strings.title} onClose={props.onClose} wide>
      {fragment.value && url ? (
        <div class="share">
          {subset("panels", PANELS)}
          {sliders.length > 0 && (options.panels?.includes("sliders") ?? true) && subset("sliders", sliders)}
          <Checks
            label={strings.behaviour}
            options={FLAGS}
            checked={FLAGS.map(([flag]) => flag).filter((flag) => options[flag])}
            onChange={(on) =>
              setOptions({ ...options, autoplay: on.includes("autoplay"), editable: on.includes("editable") })
            }
          />
          <div class="share-row">
            <Choice label={strings.kind} value={kind} options={KINDS} onChange={setKind} />
            <span class="share-hint">{kind === "iframe" ? strings.iframeHint : strings.elementHint}</span>
          </div>
          <CopyField
            label={strings.snippet}
            text={kind === "iframe" ? iframeSnippet(url, title, height) : elementSnippet(fragment.value, options)}
          >
            <a href={siteUrl("course.html")} target="_blank" rel="noreferrer">
              {strings.sample}
            </a>
          </CopyField>
          <LocalNotice />
          <Preview key={url} url={url} height={height} onHeight={setHeight} />
        </div>
      ) : (
        <Pending {...fragment} />
      )}
    </Dialog>
  );
}

interface ChecksProps {
  label: string;
  options: Options<string>;
  checked: string[];
  onChange: (checked: string[]) => void;
}

function Checks({ label, options, checked, onChange }: ChecksProps) {
  const toggle = (toggled: string) =>
    onChange(options.map(([value]) => value).filter((value) => checked.includes(value) !== (value === toggled)));
  return (
    <div class="share-row" role="group" aria-label={label}>
      <strong>{label}</strong>
      {options.map(([value, text]) => (
        <label key={value}>
          <input type="checkbox" checked={checked.includes(value)} onChange={() => toggle(value)} /> {text}
        </label>
      ))}
    </div>
  );
}

function Preview({ url, height, onHeight }: { url: string; height: number; onHeight: (height: number) => void }) {
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => {
    const listen = ({ source, data }: MessageEvent<{ type: string; height: number }>) => {
      if (source === frame.current?.contentWindow && data.type === "huygens:resize") onHeight(data.height);
    };
    addEventListener("message", listen);
    return () => removeEventListener("message", listen);
  }, [onHeight]);
  return <iframe ref={frame} class="share-preview" title={strings.preview} src={url} height={height} />;
}
