/** Outlines on a 20 × 20 grid. */
const ICONS = {
  play: "M6.5 4v12l10-6z",
  pause: "M7 4v12M13 4v12",
  step: "M5 5v10l7.5-5zM15.5 4.5v11",
  reset: "M4 10a6 6 0 1 0 2-4.5L3.8 7.5M3.5 3.5v4.2h4.2",
  finish: "M3 5.5v9l6.5-4.5zM10.5 5.5v9L17 10z",
  close: "M5 5l10 10M15 5L5 15",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
  fieldLines: "M10 6v8M8 6C0-3 0 23 8 14M12 6c8-9 8 17 0 8M7.5 8q-3 2 0 4M12.5 8q3 2 0 4",
  ruler: "M2.5 13.5l11-11 4 4-11 11zM6 10l1.7 1.7M8.5 7.5l1.2 1.2M11 5l1.7 1.7",
  download: "M10 3v10M6 9.5l4 4 4-4M4 17h12",
  pin: "M7 3h6M8 3v5l-3 4h10l-3-4V3M10 12v5.5",
  select: "M5 3v12.5l3.4-3 2.2 4.7 2.2-1-2.2-4.6H15z",
  point:
    "M10 9a1 1 0 1 0 0 2 1 1 0 0 0 0-2M6.5 6.5a5 5 0 0 0 0 7M13.5 6.5a5 5 0 0 1 0 7M4 4a8.5 8.5 0 0 0 0 12M16 4a8.5 8.5 0 0 1 0 12",
  array: "M3.5 13a1 1 0 1 0 .1 0M10 13a1 1 0 1 0 .1 0M16.5 13a1 1 0 1 0 .1 0M3 9.5h14M5 5.5h10",
  lineSource: "M5 3v14M9.5 5q2.5 5 0 10M14 5q2.5 5 0 10",
  planeWave: "M3.5 4v12M7.5 4v12M7.5 10H17M13.5 6.5L17 10l-3.5 3.5",
  beam: "M2.5 4.5q7.5 6.5 15 0M2.5 15.5q7.5-6.5 15 0M7 10h6",
  mode: "M2.5 7h15M2.5 13h15M7 2.5c0 5 6 5 6 7.5s-6 2.5-6 7.5",
  flux: "M8 3v14M4 10h13M13.5 6.5L17 10l-3.5 3.5",
  resonance: "M2.5 16c5 0 6-1 7.5-12 1.5 11 2.5 12 7.5 12",
  probe: "M10 5.5a4.5 4.5 0 1 0 .01 0M10 2v6M10 12v6M2 10h6M12 10h6",
  box: "M3.5 5h13v10h-13z",
  circle: "M10 3.5a6.5 6.5 0 1 0 .01 0",
  ellipse: "M10 5.5a7.5 4.5 0 1 0 .01 0",
  ring: "M10 3a7 7 0 1 0 .01 0M10 6.5a3.5 3.5 0 1 0 .01 0",
  line: "M4 16L16 4",
  polygon: "M4 15.5L3 7l7-4 7 5.5-4 8z",
  brush: "M3 14c3-10 6-11 6-6s1.5 9 4 5 3-5 4-5",
  image: "M3 4h14v12H3zM3 14l4.5-5 4 4.5 2-2L17 15M13 7.5h.1",
  snap: "M5 3v7a5 5 0 0 0 10 0V3h-3.3v7a1.7 1.7 0 0 1-3.4 0V3zM5 6h3.3M11.7 6H15",
  undo: "M7 4L3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8",
  redo: "M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 0 0 8 16h4",
  copy: "M7 7h10v10H7zM13 4V3H3v10h1",
  duplicate: "M7 7h10v10H7zM13 4V3H3v10h1M12 9.7v4.6M9.7 12h4.6",
  trash: "M4 6h12M8 6V3.5h4V6M5.5 6l.7 11h7.6l.7-11",
  slider: "M2.5 10H7M13 10h4.5M10 7a3 3 0 1 0 .01 0",
  warning: "M10 3l8 14H2zM10 8.5v4M10 14.7v.1",
  check: "M4 10.5l4 4 8-9",
  gallery: "M3 3h5.5v5.5H3zM11.5 3H17v5.5h-5.5zM3 11.5h5.5V17H3zM11.5 11.5H17V17h-5.5z",
  lesson: "M10 5.5C8 4 5.5 3.7 2.5 4v11.5c3-.3 5.5 0 7.5 1.5 2-1.5 4.5-1.8 7.5-1.5V4C14.5 3.7 12 4 10 5.5V17",
  file: "M5 2.5h6.5L15.5 6.5v11H5zM11 2.5V7h4.5",
  link: "M8.5 11.5l3-3M9 6l1.3-1.3a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.3 1.3a3.5 3.5 0 0 1-5-5L6 9",
  embed: "M7 6l-4 4 4 4M13 6l4 4-4 4",
  theme: "M10 3a7 7 0 1 0 .01 0M10 3v14M10 6.5l4.5-1.7M10 10.5l6.5-2.5M10 14.5l6.8-2.7",
} as const;

/** The name of one of these, or the outline itself, for an icon that loads with the only module that uses it. */
export type IconName = keyof typeof ICONS | `M${string}`;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={(ICONS as Record<string, string>)[name] ?? name} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
  pressed?: boolean;
  disabled?: boolean;
  primary?: boolean;
}

export function IconButton({ icon, label, onClick, pressed, disabled, primary }: IconButtonProps) {
  return (
    <button
      type="button"
      class={primary ? "icon-button primary" : "icon-button"}
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
