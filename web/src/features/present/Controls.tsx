import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import text from "text:present";
import { titleOf } from "../../document/file";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { IconButton } from "../../ui/Icon";
import { Style } from "../../ui/Style";
import { type Slider, Sliders } from "../../views/panels/Sliders";
import type { SceneProps } from "../../views/sceneProps";
import css from "./present.css";

const VIEW_KEY = "presented_sliders";
/** The width and height, in CSS pixels, that hold all three parts: side by side, and one above the other. */
const NEEDED = { landscape: [730, 470], portrait: [400, 800] } as const;
const LEAST_MAGNIFICATION = 0.8;

/** Magnifies the parent of `child` as a whole, so that the text of the field and the plot grows with the rest. */
function useMagnifiedParent(child: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const style = child.current?.parentElement?.style;
    const fit = () => {
      // A phone's keyboard shrinks the window, and the text that is being typed must not.
      if (document.activeElement?.matches("input[type=text]")) return;
      const [width, height] = NEEDED[innerWidth > innerHeight ? "landscape" : "portrait"];
      const room = Math.max(Math.min(innerWidth / width, innerHeight / height), LEAST_MAGNIFICATION);
      // In tenths, which `magnificationOf` can tell exactly.
      style?.setProperty("--magnification", String(Math.floor(10 * room) / 10));
    };
    fit();
    addEventListener("resize", fit);
    return () => removeEventListener("resize", fit);
  }, []);
}

/** Takes the focus from the button that began presenting, which is now hidden, and gives it back at the end. */
function useBorrowedFocus(element: RefObject<HTMLElement | null>): void {
  const [before] = useState(() => document.activeElement);
  useEffect(() => {
    element.current?.focus({ preventScroll: true });
    return () => void setTimeout(() => before instanceof HTMLElement && before.focus());
  }, []);
}

/** Ends on Escape, unless that key has something nearer to close. */
function useEscape(onEnd: (() => void) | undefined): void {
  useLayoutEffect(() => {
    const end = ({ key, target, defaultPrevented }: KeyboardEvent) => {
      const isTaken = defaultPrevented || (target as Element).closest("dialog, .menu, input[type=text]");
      if (key === "Escape" && !isTaken) onEnd?.();
    };
    addEventListener("keydown", end);
    return () => removeEventListener("keydown", end);
  }, [onEnd]);
}

/** Leaves the full screen, if the page has it. */
const leaveFullScreen = () => void (document.fullscreenElement && document.exitFullscreen());

function toggleFullScreen(): void {
  if (document.fullscreenElement) leaveFullScreen();
  // A browser that refuses leaves the page as it is, which still works.
  else document.documentElement.requestFullscreen().catch(() => undefined);
}

/** The title with the buttons, and the chosen sliders. */
export function Controls({ session, doc, sliders, onEnd }: SceneProps & { sliders: Slider[]; onEnd?: () => void }) {
  const bar = useRef<HTMLDivElement>(null);
  const [choosing, setChoosing] = useState(false);
  useMagnifiedParent(bar);
  useBorrowedFocus(bar);
  useEscape(onEnd);
  useEffect(() => leaveFullScreen, []);

  const names = doc.get(["view", VIEW_KEY]);
  const chosen = Array.isArray(names) ? sliders.filter(({ name }) => names.includes(name)) : sliders;
  const toggle = (slider: Slider) => {
    const next = sliders.filter((each) => chosen.includes(each) !== (each === slider));
    doc.setView(VIEW_KEY, next.length < sliders.length ? next.map(({ name }) => name) : undefined);
  };
  return (
    <>
      <div ref={bar} class="presenting-bar level" tabIndex={-1}>
        <Style css={css} />
        <h2>{titleOf(doc.scenario.value)}</h2>
        {sliders.length > 0 && <IconButton icon="slider" label={text.choose} onClick={() => setChoosing(true)} />}
        {document.fullscreenEnabled && <IconButton icon="fit" label={text.fullScreen} onClick={toggleFullScreen} />}
        <IconButton icon="close" label={text.end} onClick={() => onEnd?.()} />
        {choosing && (
          <Dialog title={text.choose} onClose={() => setChoosing(false)}>
            {sliders.map((slider) => (
              <label key={slider.name} class="toggle level">
                <input type="checkbox" checked={chosen.includes(slider)} onChange={() => toggle(slider)} />
                {slider.label}
              </label>
            ))}
            <Button primary onClick={() => setChoosing(false)}>
              {text.done}
            </Button>
          </Dialog>
        )}
      </div>
      {chosen.length > 0 && (
        <section class="presenting-sliders card" aria-label={text.sliders}>
          <Sliders {...{ session, doc }} sliders={chosen} />
        </section>
      )}
    </>
  );
}
