/** A layer's polygons, since its number says little of what is on it. */
import { useLoaded } from "../../ui/hooks";
import type { Importer } from "./Importer";

/** What a 2D scene of a layout has. */
interface Drawing {
  domain: { size: [number, number] };
  objects: { points: number[][] }[];
}

export function LayerPreview({ importer, cell, layer }: { importer: Importer; cell: string; layer: string }) {
  const { value: answer } = useLoaded(() => importer.read({ cell, layer }), [importer, cell, layer]);
  const drawing = answer && "scenario" in answer ? (answer.scenario as unknown as Drawing) : undefined;
  const [width, height] = drawing?.domain.size ?? [1, 1];
  return (
    <svg class="layer-preview" viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`} aria-hidden="true">
      <g transform="scale(1 -1)">
        {drawing?.objects.map(({ points }, index) => (
          <polygon key={index} points={points.join(" ")} />
        ))}
      </g>
    </svg>
  );
}
