/** Huygens' principle by hand: the wavelets of any stretch of a 2D far field's box, and its share of the pattern. */
import type { ComponentChildren } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import text from "text:wavelet";
import { Dialog } from "../../ui/Dialog";
import { Style } from "../../ui/Style";
import { paintScene } from "../../views/field/paintScene";
import type { SceneProps } from "../../views/sceneProps";
import { Stage } from "../../views/stage/Stage";
import { SteadyScope } from "../../views/steady/scope";
import { SharePanel } from "./SharePanel";
import { StretchLayer } from "./StretchLayer";
import { Wavelets } from "./Wavelets";
import css from "./wavelets.css";

/** How much shows of the sources and the objects, which take no part. */
const GHOST = 0.35;

/** The field's card and the pattern's, for a viewer's columns. `isOn` is false while they are not on show. */
export function useByHand({ session, doc }: SceneProps, isOn: boolean, notice?: ComponentChildren) {
  const [wavelets, layer] = useMemo(() => {
    const own = new Wavelets(session, doc);
    return [own, new StretchLayer(own)] as const;
  }, [session, doc]);
  useEffect(() => (isOn ? wavelets.start() : undefined), [wavelets, isOn]);
  const stage = (
    <Stage
      {...{ session, doc, layer }}
      keyHelp={text.keys}
      controls={<Style css={css} />}
      content={{
        plan: wavelets.plan,
        picture: wavelets.picture,
        paint(pen, plan) {
          paintScene(pen, plan, { ...plan, sources: [] });
          const outlines = pen.path(plan.objects.flatMap(({ loops }) => loops));
          for (const [at] of plan.sources.map(({ points }) => points)) if (at) outlines.addPath(pen.disc(at, 4));
          pen.context.globalAlpha = GHOST;
          pen.stroke(outlines, { color: pen.palette.ink });
          pen.context.globalAlpha = 1;
        },
      }}
    >
      {notice}
    </Stage>
  );
  return { stage, panel: <SharePanel {...{ wavelets, doc }} /> };
}

export function WaveletDialog({ onClose, ...scene }: SceneProps & { onClose: () => void }) {
  const { stage, panel } = useByHand(scene, true);
  return (
    <SteadyScope.Provider value={undefined}>
      <Dialog wide title={text.title} onClose={onClose}>
        <div class="by-hand">
          <p class="muted">{text.help}</p>
          {stage}
          {panel}
        </div>
      </Dialog>
    </SteadyScope.Provider>
  );
}
