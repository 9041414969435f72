import { effect, type ReadonlySignal, signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import common from "text:common";
import text from "text:space";
import { listAt } from "../../../document/json";
import type { SceneDocument } from "../../../document/SceneDocument";
import type { Frame } from "../../../solver/protocol/types";
import { andList } from "../../../ui/format";
import { useDark, useLoaded, useSize } from "../../../ui/hooks";
import type { FieldCanvasProps } from "../../../views/field/FieldCanvas";
import { planeText } from "../scene/paintSlice";
import type { ViewState } from "../scene/viewState";
import type { SpaceView } from "./SpaceView";

/** False once the browser has refused a context. The slices are then all that there is. */
export const hasWebGl = signal(true);

export interface SpaceProps extends FieldCanvasProps {
  doc: SceneDocument;
  frames: ReadonlySignal<Frame[]>;
  look: ReadonlySignal<ViewState | undefined>;
}

/** The scene in space. The library that draws it loads when it is first shown. */
export function SpaceCanvas(props: SpaceProps) {
  const { session, canvas, doc, look, children } = props;
  const box = useRef<HTMLDivElement>(null);
  const [size, dark] = [useSize(box), useDark(box)];
  const { value: module, error } = useLoaded(() => import("./SpaceView"), []);
  const view = useRef<SpaceView | undefined>(undefined);

  useEffect(() => {
    if (!module || !canvas.current) return;
    try {
      view.current = new module.SpaceView(canvas.current, props);
    } catch {
      hasWebGl.value = false;
    }
    return () => view.current?.dispose();
  }, [module]);
  useEffect(() => view.current?.fit(size, dark), [module, size, dark]);
  useEffect(() => effect(() => view.current?.turnTo(listAt(doc.scenario.value, ["view", "orbit"]))), [module]);

  const plan = session.plan.value;
  const slices = look.value?.slices.map((slice) => planeText(slice, plan?.length_unit ?? "")) ?? [];
  return (
    <div ref={box} class="field in-space" style={{ "--aspect": "1.15" }}>
      <canvas
        ref={canvas}
        tabIndex={0}
        role="application"
        aria-label={text.describe(plan?.space?.bodies.length ?? 0, andList(slices))}
      />
      {error !== undefined && (
        <p class="notice error" role="alert">
          {common.notLoaded}
        </p>
      )}
      {children}
    </div>
  );
}
