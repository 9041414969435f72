/** Asks for what a layout does not say: which layer, of what, and how thick. */
import { useState } from "preact/hooks";
import text from "text:foreign";
import type { Session } from "../../solver/session";
import { Button } from "../../ui/Button";
import { Select } from "../../ui/Choice";
import { useLoaded } from "../../ui/hooks";
import type { Contents, Importer, LayoutOptions } from "./Importer";
import { LayerPreview } from "./LayerPreview";

interface LayoutFormProps {
  session: Session;
  importer: Importer;
  contents: Contents;
  cell?: string;
  onCell: (cell: string) => void;
  onSubmit: (options: LayoutOptions) => void;
}

export function LayoutForm({ session, contents: { cells, layers }, onCell, onSubmit, ...props }: LayoutFormProps) {
  const [chosen, setLayer] = useState("");
  const [material, setMaterial] = useState("");
  const [thickness, setThickness] = useState("");
  const { value: library = [] } = useLoaded(() => session.materialLibrary(), []);
  const cell = props.cell ?? cells[0] ?? "";
  const [layer = ""] = layers.find(([name]) => name === chosen) ?? layers[0] ?? [];
  const submit = (event?: Event) => {
    event?.preventDefault();
    onSubmit({ cell, layer, material: material || undefined, thickness: thickness.trim() || undefined });
  };
  const materials = library.map(({ name }) => [name, name] as const);
  return (
    <form class="layout-form" onSubmit={submit}>
      {cells.length > 1 && (
        <label>
          {text.cell}
          <Select label={text.cell} value={cell} options={cells.map((name) => [name, name])} onChange={onCell} />
        </label>
      )}
      <label>
        {text.layer}
        <Select
          label={text.layer}
          value={layer}
          options={layers.map(([name, shapes]) => [name, text.shapes(name, shapes)])}
          onChange={setLayer}
        />
      </label>
      <LayerPreview importer={props.importer} {...{ cell, layer }} />
      <label>
        {text.material}
        <Select
          label={text.material}
          value={material}
          options={[["", text.bySize], ["pec", "pec"], ...materials]}
          onChange={setMaterial}
        />
      </label>
      <label>
        {text.thickness}
        <input
          type="text"
          placeholder="220 nm"
          value={thickness}
          onInput={({ currentTarget }) => setThickness(currentTarget.value)}
        />
      </label>
      <p class="muted">{text.layoutHint}</p>
      <Button primary onClick={() => submit()}>
        {text.open}
      </Button>
    </form>
  );
}
