import text from "text:exerciseForm";
import { freeKey, isObject, listAt, objectAt } from "../../../document/json";
import { Button } from "../../../ui/Button";
import type { Slider } from "../../../views/panels/Sliders";
import { Amount, type Part, Tick, toggled } from "./fields";

const DRAW = ["exercise", "draw"];
const NEW_NUMBER = { value: 30, min: 10, max: 50, step: 1 };

/** Which parameters a seed draws, and from which values. `scenario` is the whole of it. */
export function Draws({ scenario, sliders }: { scenario: Part; sliders: Slider[] }) {
  const drawn = listAt(scenario.get(), DRAW);
  const names = [...new Set([...sliders.map(({ name }) => name), ...drawn.map(String)])];
  const setDrawn = (name: string, isDrawn: boolean) => {
    const written = scenario.get("parameters", name);
    if (isDrawn && !isObject(written)) scenario.set(["parameters", name], { value: written });
    const next = toggled(drawn, name, isDrawn);
    scenario.set(DRAW, next.length > 0 ? next : undefined);
  };
  const add = () => {
    const name = freeKey(objectAt(scenario.get(), ["parameters"]), "aim");
    scenario.set(["parameters", name], NEW_NUMBER);
    setDrawn(name, true);
  };
  // An end that is emptied is left to its default.
  const range: Part = { ...scenario, set: (path, value) => scenario.set(path, value === "" ? undefined : value) };
  return (
    <section class="step-form stack" aria-label={text.draw}>
      <h3>{text.draw}</h3>
      <p class="muted">{text.drawHow}</p>
      {names.map((name) => {
        const label = sliders.find((slider) => slider.name === name)?.label ?? name;
        return (
          <div key={name} class="drawn flow">
            <Tick label={label} checked={drawn.includes(name)} onChange={(isDrawn) => setDrawn(name, isDrawn)} />
            {drawn.includes(name) && isObject(scenario.get("parameters", name)) && (
              <>
                {Object.entries(text.range).map(([key, what]) => (
                  <span key={key} class="setting level">
                    {what}
                    <Amount part={range} path={["parameters", name, key]} label={text.rangeOf(what, label)} />
                  </span>
                ))}
                <span class="muted">{text.drawUse(name)}</span>
              </>
            )}
          </div>
        );
      })}
      <div>
        <Button icon="plus" onClick={add}>
          {text.addDrawn}
        </Button>
      </div>
    </section>
  );
}
