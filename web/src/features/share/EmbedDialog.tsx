import { useEffect, useRef, useState } from "preact/hooks";
import strings from "text:embedDialog";
import panelStrings from "text:panel";
import { titleOf } from "../../document/file";
import { Choice, type Options } from "../../ui/Choice";
import { Dialog } from "../../ui/Dialog";
import { Style } from "../../ui/Style";
import css from "../../ui/styles/share.css";
import type { EmbedOptions } from "../../views/embedOptions";
import { PANEL_IDS } from "../../views/panels/ids";
import { slidersOf } from "../../views/panels/Sliders";
import { CopyField } from "./CopyField";
import { LanguageSelect } from "./LanguageSelect";
import { BROWSER_LENGTH, type LinkDialogProps, LocalNotice, Pending, siteUrl, useFragment } from "./link";
import { elementSnippet, frameUrl, type Heights, iframeSnippet } from "./snippets";

/** Until the preview has said what it needs. */
const FIRST_HEIGHTS: Heights = { wide: 600, narrow: 1200 };
/** Frames in which the viewer has one column: on a small phone, a large one, and one that is held sideways. */
const NARROW_WIDTHS = [320, 400, 630];
/** Of the text of a typical course page. */
const COURSE_WIDTH = 820;
const KINDS = [
  ["iframe", strings.iframe],
  ["element", strings.element],
] as const;
const FLAGS = [
  ["autoplay", strings.autoplay],
  ["editable", strings.editable],
] as const;
const PANELS = PANEL_IDS.map((panel) => [panel, panelStrings[panel]] as const);

/** The preview shows only how an exercise opens. Its steps, explanations and results take more. */
function withRoomToWork({ wide, narrow }: Heights, { panels }: EmbedOptions): Heights {
  const least = panels ? { wide: wide + 250, narrow: narrow + 300 } : { wide: 1050, narrow: 1700 };
  return { wide: Math.max(wide, least.wide), narrow: Math.max(narrow, least.narrow) };
}

export function EmbedDialog(props: LinkDialogProps) {
  const fragment = useFragment(props);
  const [options, setOptions] = useState<EmbedOptions>({ autoplay: true, editable: false });
  const [kind, setKind] = useState<"iframe" | "element">("iframe");
  const [heights, setHeights] = useState(FIRST_HEIGHTS);
  const scenario = props.scenario.value;
  const title = titleOf(scenario);
  // An exercise's steps say what may be moved.
  const sliders = scenario.exercise ? [] : slidersOf(scenario).map(({ name, label }) => [name, label] as const);

  const subset = (key: "panels" | "sliders", all: Options<string>) => (
    <Checks
      label={strings[key]}
      options={all}
      checked={options[key] ?? all.map(([value]) => value)}
      onChange={(checked) => setOptions({ ...options, [key]: checked.length === all.length ? undefined : checked })}
    />
  );

  const url = fragment.value && frameUrl(fragment.value, options);
  const fitsFrame = (url?.length ?? 0) <= BROWSER_LENGTH;
  return (
    <Dialog title={strings.title} onClose={props.onClose} wide>
      <Style css={css} />
      {fragment.value && url ? (
        <div class="share stack">
          {subset("panels", PANELS)}
          {sliders.length > 0 && (options.panels?.includes("sliders") ?? true) && subset("sliders", sliders)}
          <Checks
            label={strings.behaviour}
            options={scenario.exercise ? FLAGS.slice(0, 1) : FLAGS}
            checked={FLAGS.map(([flag]) => flag).filter((flag) => options[flag])}
            onChange={(on) =>
              setOptions({ ...options, autoplay: on.includes("autoplay"), editable: on.includes("editable") })
            }
          />
          <LanguageSelect value={options.lang ?? ""} onChange={(lang) => setOptions({ ...options, lang })} />
          {!fitsFrame ? (
            <p class="share-warning" role="alert">
              {strings.noFrame}
            </p>
          ) : (
            <div class="share-row">
              <Choice label={strings.kind} value={kind} options={KINDS} onChange={setKind} />
              <span class="share-hint">{kind === "iframe" ? strings.iframeHint : strings.elementHint}</span>
            </div>
          )}
          <CopyField
            label={strings.snippet}
            text={
              kind === "iframe" && fitsFrame
                ? iframeSnippet(url, title, scenario.exercise ? withRoomToWork(heights, options) : heights)
                : elementSnippet(fragment.value, options)
            }
          >
            <a href={siteUrl("course.html")} target="_blank" rel="noreferrer">
              {strings.sample}
            </a>
          </CopyField>
          <LocalNotice />
          {fitsFrame && <Preview key={url} url={url} onHeights={setHeights} />}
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

/** The height that a frame's content takes at other widths. Nothing is painted in between. */
function heightsAt(frame: HTMLIFrameElement, widths: number[]): number[] {
  const heights = widths.map((width) => {
    frame.style.width = `${width}px`;
    return frame.clientWidth && Math.ceil(frame.contentDocument?.body.getBoundingClientRect().height ?? 0);
  });
  frame.style.width = "";
  return heights;
}

function Preview({ url, onHeights }: { url: string; onHeights: (heights: Heights) => void }) {
  const frame = useRef<HTMLIFrameElement>(null);
  const [height, setHeight] = useState(FIRST_HEIGHTS.wide);
  useEffect(() => {
    const listen = ({ source, data }: MessageEvent<{ type: string; height: number }>) => {
      if (!frame.current || source !== frame.current.contentWindow || data.type !== "huygens:resize") return;
      setHeight(data.height);
      // A sandboxed page cannot look into the frame.
      const [wide = 0, ...narrow] = heightsAt(frame.current, [COURSE_WIDTH, ...NARROW_WIDTHS]);
      onHeights({ wide: wide || data.height, narrow: Math.max(...narrow) || FIRST_HEIGHTS.narrow });
    };
    addEventListener("message", listen);
    return () => removeEventListener("message", listen);
  }, [onHeights]);
  return <iframe ref={frame} class="share-preview" title={strings.preview} src={url} height={height} />;
}
