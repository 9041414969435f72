import { useSignal } from "@preact/signals";
import type { ComponentChildren, ComponentType } from "preact";
import { useContext, useEffect, useMemo, useRef, useState } from "preact/hooks";
import text from "text:viewer";
import steadyLinkStrings from "text:steadyLink";
import { textAt } from "../../document/json";
import { isTimed, sceneKindOf } from "../../document/sceneKind";
import { download, fileName } from "../../ui/download";
import { IconButton } from "../../ui/Icon";
import { Menu } from "../../ui/Menu";
import { OnDemand } from "../../ui/OnDemand";
import { FieldCanvas, type FieldCanvasProps, type FieldContent } from "../field/FieldCanvas";
import { ZOOM_STEP } from "../field/input";
import type { Layer } from "../field/layer";
import { Ruler } from "../field/Ruler";
import { Viewport, WHOLE_GRID } from "../field/viewport";
import type { Point } from "../geometry/plane";
import type { SceneProps } from "../sceneProps";
import { SteadyScope } from "../steady/scope";
import { StatusLine } from "./StatusLine";
import { QuantityChoice, SolverProgress, Transport } from "./Transport";

export interface StageProps extends SceneProps {
  layer?: Layer;
  /** What the layer's keys do. */
  keyHelp?: string;
  /** Goes above the field. */
  toolbar?: ComponentChildren;
  /** Floats over the field. */
  children?: ComponentChildren;
  /** Default: the session's plan and frame, in x and y. */
  content?: Partial<FieldContent>;
  /** In place of the list of quantities. */
  controls?: ComponentChildren;
  /** Goes below the field. */
  footer?: ComponentChildren;
  /** Shows the field in another way than on a plane. It has no ruler. */
  Canvas?: ComponentType<FieldCanvasProps>;
}

/** The field with its controls. */
export function Stage(props: StageProps) {
  const { session, doc, layer, keyHelp = "", toolbar, children, controls, footer, Canvas = FieldCanvas } = props;
  const content = { plan: session.plan, picture: session.frame, axes: "xy", ...props.content };
  const timed = isTimed(sceneKindOf(doc.scenario.value));
  const canvas = useRef<HTMLCanvasElement>(null);
  const camera = useSignal(WHOLE_GRID);
  const pointer = useSignal<Point | undefined>(undefined);
  const ruler = useMemo(() => new Ruler(session), [session]);
  const [measuring, setMeasuring] = useState(false);
  const [recording, setRecording] = useState(false);
  const [drawing, setDrawing] = useState(false);
  const steady = useContext(SteadyScope);
  const steadyView = steady?.view;
  const plan = content.plan.value;
  const title = textAt(doc.scenario.value, ["title"]);

  useEffect(() => void (camera.value = WHOLE_GRID), [content.axes]);

  const zoom = (factor: number) => {
    if (plan && canvas.current) {
      camera.value = new Viewport(canvas.current.getBoundingClientRect(), plan.pictured, camera.value).zoomed(factor);
    }
  };
  const savePicture = () => canvas.current?.toBlob((picture) => picture && download(fileName(title, "png"), picture));
  const saveSvg = () => canvas.current && steadyView?.saveSvg(canvas.current);
  const loadRecorder = async () => {
    const { AnimationDialog } = await import("./recording/AnimationDialog");
    const onClose = () => setRecording(false);
    return (
      canvas.current && <AnimationDialog canvas={canvas.current} session={session} title={title} onClose={onClose} />
    );
  };

  return (
    <section class="stage card" aria-label={text.field}>
      {toolbar && (
        <div class="toolbar" onClickCapture={() => setMeasuring(false)}>
          {toolbar}
        </div>
      )}
      <Canvas
        {...{ content, session, canvas, camera, pointer }}
        materialOf={(entry) => textAt(doc.scenario.peek(), ["objects", entry, "material"])}
        layer={measuring ? ruler : layer}
        description={`${plan ? text.describeField(plan.sources.length, plan.objects.length) : text.emptyField} ${measuring ? text.rulerKeys : keyHelp}`}
      >
        {children}
      </Canvas>
      {footer}
      {steady?.isPulsed && <div class="steady-bar">{steadyView && <steadyView.Bar />}</div>}
      <StatusLine {...{ session, content, pointer }} />
      <div class="bar">
        {timed && <Transport session={session} doc={doc} />}
        {controls ?? <QuantityChoice session={session} doc={doc} />}
        {!timed && <SolverProgress session={session} doc={doc} />}
        <div class="group end">
          {steady && (
            <IconButton
              icon="fieldLines"
              label={steadyLinkStrings.draw}
              pressed={drawing}
              onClick={() => {
                steady.load();
                setDrawing(!drawing);
              }}
            />
          )}
          {steadyView && <steadyView.Menu isOpen={drawing} onClose={() => setDrawing(false)} />}
          <IconButton
            icon="ruler"
            label={text.ruler}
            pressed={measuring}
            disabled={Canvas !== FieldCanvas}
            onClick={() => setMeasuring(!measuring)}
          />
          <IconButton icon="plus" label={text.zoomIn} onClick={() => zoom(ZOOM_STEP)} />
          <IconButton
            icon="minus"
            label={text.zoomOut}
            disabled={camera.value.zoom === 1}
            onClick={() => zoom(1 / ZOOM_STEP)}
          />
          <Menu
            icon="download"
            label={text.saveField}
            items={[
              { label: text.savePicture, action: savePicture },
              ...(steadyView ? [{ label: steadyLinkStrings.saveSvg, action: saveSvg }] : []),
              ...(timed ? [{ label: text.saveAnimation, action: () => setRecording(true) }] : []),
            ]}
          />
        </div>
      </div>
      <output class="hidden-label">{measuring && ruler.reading}</output>
      {recording && <OnDemand load={loadRecorder} />}
    </section>
  );
}
