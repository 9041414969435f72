import { clamp } from "../../ui/format";

/** 256 colours as RGBA bytes. Each map keeps its order for the common kinds of colour blindness. */
export type Colormap = Uint8ClampedArray<ArrayBuffer>;

const LAST = 255;

export function through(...stops: number[]): Colormap {
  return Uint8ClampedArray.from({ length: 4 * (LAST + 1) }, (_, index) => {
    if (index % 4 === 3) return 255;
    const position = (Math.floor(index / 4) / LAST) * (stops.length - 1);
    const low = Math.floor(position);
    const channel = (stop: number) => ((stops[stop] ?? 0) >> (16 - 8 * (index % 4))) & 255;
    return channel(low) + (channel(low + 1) - channel(low)) * (position - low);
  });
}

// Zero takes the colour of the page, so that an empty scene is calm in either scheme.
const CYCLIC = through(0xe6e1e6, 0x6a8fc7, 0x4a2a82, 0x2b1235, 0x8a2a50, 0xc98a6c, 0xe6e1e6);
export const COLORMAPS = {
  light: {
    diverging: through(0x0b3d80, 0x2a71b8, 0x6aaad6, 0xbcd9ec, 0xfbfbfa, 0xfbcfb8, 0xee8e6c, 0xcc4238, 0x8a0f25),
    sequential: through(0xfbfbfa, 0xfde6a0, 0xf9a856, 0xe35d4f, 0xa52c6e, 0x58187a, 0x170c3a),
    cyclic: CYCLIC,
  },
  dark: {
    diverging: through(0xb5e0ff, 0x55a4ee, 0x2a69b5, 0x1b3760, 0x11151c, 0x5a2226, 0xb03a32, 0xee7250, 0xffcdb0),
    sequential: through(0x11151c, 0x38135f, 0x7c2374, 0xc23f5c, 0xf07b38, 0xfbc04a, 0xfdf6c0),
    cyclic: CYCLIC,
  },
};

export interface Samples {
  /** Row by row from the lowest y. */
  values: ArrayLike<number>;
  width: number;
  height: number;
}

/** Resizes `canvas` to the samples and colours them, from `low` to `high`. */
export function paintSamples(canvas: HTMLCanvasElement, samples: Samples, low: number, high: number, map: Colormap) {
  const { values, width, height } = samples;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const colors = new Uint32Array(map.buffer);
  const gain = LAST / (high - low);
  for (let row = 0; row < height; row++) {
    const from = row * width;
    const to = (height - 1 - row) * width;
    for (let column = 0; column < width; column++) {
      pixels[to + column] = colors[clamp(((values[from + column] ?? 0) - low) * gain + 0.5, 0, LAST) | 0] ?? 0;
    }
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/** A colour bar's samples, from 0 at the bottom to 1 at the top. */
export const RAMP: Samples = {
  values: Array.from({ length: LAST + 1 }, (_, index) => index / LAST),
  width: 1,
  height: LAST + 1,
};
