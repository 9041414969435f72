// Small 3D scenes, and a browser without WebGL.

/** A half-wave dipole along z with a reflector behind it, so that its beam points to +x. */
export const ANTENNA = {
  version: 1,
  title: "Antenna",
  units: { length: "mm", frequency: "GHz" },
  parameters: { gap: { value: 20, min: 15, max: 25, label: "Gap" } },
  domain: { size: [90, 60, 90], cell: 5, pml_layers: 6 },
  objects: [
    { shape: "wire", from: [0, 0, -23], to: [0, 0, 23], radius: 0.3 },
    { shape: "wire", from: ["-gap", 0, -27], to: ["-gap", 0, 27], radius: 0.3 },
  ],
  sources: [{ type: "port", name: "feed", from: [0, 0, -2.5], to: [0, 0, 2.5] }],
  monitors: {
    far: { type: "far_field", frequencies: [3] },
    match: { type: "port", frequencies: { from: 2.4, to: 3.6, count: 13 } },
  },
  stop: { decay_db: -35 },
};

export const BEAD = {
  version: 1,
  title: "Bead",
  units: { length: "nm", frequency: "THz" },
  domain: { size: [440, 440, 440], cell: 20, pml_layers: 6, symmetry: { x: "pec", y: "pmc" } },
  objects: [{ shape: "sphere", center: [0, 0, 0], radius: 100, material: { index: 2.5 } }],
  sources: [{ type: "plane_wave", direction: [0, 0, -1], polarization: [1, 0, 0] }],
  monitors: {
    bead: { type: "cross_sections", wavelengths: { from: 450, to: 700, count: 26 } },
    near: { type: "field_map", normal: "y", wavelengths: [540] },
  },
  stop: { decay_db: -40 },
};

/** An ASCII STL of a tetrahedron, less `missing` of its faces. */
export function tetrahedron(size, missing = 0) {
  const corners = ["0 0 0", `${size} 0 0`, `0 ${size} 0`, `0 0 ${size}`].map((corner) => `vertex ${corner}`);
  const facet = (_, left) =>
    `facet normal 0 0 0\nouter loop\n${corners.toSpliced(left, 1).join("\n")}\nendloop\nendfacet`;
  return `solid t\n${corners.map(facet).slice(missing).join("\n")}\nendsolid t\n`;
}

/** The same as a binary STL, with the header that makes some programs' files look like text. */
export function binaryTetrahedron(size) {
  const corners = [...tetrahedron(size).matchAll(/vertex (.*)/g)].flatMap((line) => line[1].split(" ").map(Number));
  const file = Buffer.alloc(84 + 4 * 50);
  file.write("solid t");
  file.writeUInt32LE(4, 80);
  corners.forEach((value, index) => file.writeFloatLE(value, 96 + 50 * Math.floor(index / 9) + 4 * (index % 9)));
  return file;
}

/** Runs in a page. */
export function withoutWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
  };
}

/** A binary STL of a ball, of about 4·rings² triangles. */
export function ball(radius, rings) {
  const at = (ring, step) => {
    const [theta, phi] = [(Math.PI * ring) / rings, (Math.PI * (step % (2 * rings))) / rings];
    const across = ring % rings === 0 ? 0 : Math.sin(theta);
    return [across * Math.cos(phi) + 0, across * Math.sin(phi) + 0, Math.cos(theta)].map((part) => radius * part);
  };
  const triangles = [];
  for (let ring = 0; ring < rings; ring++) {
    for (let step = 0; step < 2 * rings; step++) {
      if (ring < rings - 1) triangles.push([at(ring, step), at(ring + 1, step), at(ring + 1, step + 1)]);
      if (ring > 0) triangles.push([at(ring, step), at(ring + 1, step + 1), at(ring, step + 1)]);
    }
  }
  const file = Buffer.alloc(84 + 50 * triangles.length);
  file.writeUInt32LE(triangles.length, 80);
  triangles.forEach((corners, index) =>
    corners.flat().forEach((value, part) => file.writeFloatLE(value, 96 + 50 * index + 4 * part)),
  );
  return file;
}
