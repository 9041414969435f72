import type { Scale } from "./types";

/** Room for ticks and titles round a plot's frame, in pixels. */
export const MARGIN = { left: 54, right: 14, top: 14, bottom: 38 };

export function Axes({ x, y }: { x: Scale; y: Scale }) {
  return (
    <g>
      {x.ticks.map(({ pixel, text }) => (
        <g key={text}>
          <path class="grid" d={`M${pixel} ${y.from}V${y.to}`} />
          <text x={pixel} y={y.from + 15} text-anchor="middle">
            {text}
          </text>
        </g>
      ))}
      {y.ticks.map(({ pixel, text }) => (
        <g key={text}>
          <path class="grid" d={`M${x.from} ${pixel}H${x.to}`} />
          <text x={x.from - 6} y={pixel + 4} text-anchor="end">
            {text}
          </text>
        </g>
      ))}
      <text x={(x.from + x.to) / 2} y={y.from + 33} text-anchor="middle">
        {x.title}
      </text>
      <text transform={`translate(12 ${(y.from + y.to) / 2}) rotate(-90)`} text-anchor="middle">
        {y.title}
      </text>
    </g>
  );
}

/** The numbers beside a colour bar. */
export const BarTicks = ({ scale, x }: { scale: Scale; x: number }) =>
  scale.ticks.map(({ pixel, text }) => (
    <text key={text} x={x} y={pixel + 4}>
      {text}
    </text>
  ));
