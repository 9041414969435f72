import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import viewerStrings from "text:viewer";
import text from "text:femStage";
import type { SceneDocument } from "../../document/SceneDocument";
import type { Session } from "../../solver/session";
import { Button } from "../../ui/Button";
import { Select } from "../../ui/Choice";
import type { FieldContent } from "../../views/field/FieldCanvas";
import { paintScene } from "../../views/field/paintScene";
import { Stage, type StageProps } from "../../views/stage/Stage";
import { paintArrows, paintMesh, paintSheetRims, paintWalls, pictureOf } from "./paint";
import { levelOf } from "./sampledField";
import { DRIVEN, type ViewState, viewStateOf } from "./viewState";

function contentSignals(session: Session, doc: SceneDocument) {
  // Other edits must not redraw the field.
  const choices = computed(() => JSON.stringify(["mode", "part", "frequency"].map((key) => doc.get(["view", key]))));
  let last: { look: ViewState; size: string } | undefined;
  const look = computed(() => {
    void choices.value;
    const [plan, result] = [session.plan.value, (session.outcome.value ?? session.live.value)?.result];
    const [found, size] = [
      plan && result && viewStateOf(doc.scenario.peek(), result, plan),
      JSON.stringify(plan?.domain),
    ];
    if (found) last = { look: found, size };
    // While a slider moves, the last field stays in sight until the next is solved.
    return found ?? (last && last.size === size && !session.outcome.value ? last.look : undefined);
  });
  const picture = computed(() => {
    const domain = look.value && session.plan.peek()?.domain;
    return look.value && domain && pictureOf(look.value.sampled, domain);
  });
  const arrowLevel = computed(() => (look.value ? levelOf(look.value.sampled, look.value.sampled.size) : 0));
  const showsMesh = computed(() => doc.get(["view", "mesh"]) === true);
  const paint: FieldContent["paint"] = (pen, plan, usual) => {
    const shown = session.error.value ? undefined : look.value;
    if (shown && showsMesh.value) paintMesh(pen, shown.mesh, plan.domain);
    if (shown) paintArrows(pen, shown.sampled, { arrow: arrowLevel.value, color: picture.value?.level ?? 1 });
    paintSheetRims(pen, plan);
    usual.objects();
    paintWalls(pen, plan);
    paintScene(pen, { ...plan, boundaries: [] }, { ...plan, sources: [] });
  };
  return { look, picture, paint, showsMesh };
}

function Controls({ doc, look, showsMesh }: { doc: SceneDocument; look: ViewState; showsMesh: boolean }) {
  return (
    <>
      {look.modes.length > 1 && (
        <Select
          label={text.mode}
          value={look.mode}
          options={look.modes}
          onChange={(mode) => doc.setView("mode", mode === DRIVEN ? DRIVEN : Number(mode))}
        />
      )}
      {look.parts.length > 1 && (
        <Select
          label={viewerStrings.quantity}
          value={look.part}
          options={look.parts}
          onChange={(part) => doc.setView("part", part)}
        />
      )}
      <Button quiet title={text.meshHint} aria-pressed={showsMesh} onClick={() => doc.setView("mesh", !showsMesh)}>
        {text.mesh}
      </Button>
    </>
  );
}

/** A guide's cross-section with one mode, or with the field that a current drives. */
export function GuideStage(props: StageProps) {
  const { session, doc } = props;
  const { look, picture, paint, showsMesh } = useMemo(() => contentSignals(session, doc), [session, doc]);
  const shown = session.error.value ? undefined : look.value;
  return (
    <Stage
      {...props}
      content={{ picture, paint }}
      controls={shown ? <Controls doc={doc} look={shown} showsMesh={showsMesh.value} /> : <></>}
      footer={
        <p class="stage-caption muted">
          {shown?.caption} {shown && showsMesh.value && `${text.elements(shown.mesh.elements)}.`}
        </p>
      }
    />
  );
}
