// Generated from the Rust types by `cargo xtask types`. Do not edit.

export type Solver = "fdtd" | "screen" | "fem";
/**
 * A number in the scenario's units, a string with its own unit ("532 nm"), or an expression over the parameters ("d/2").
 */
export type Numeric = number | string;
/**
 * Along x and y, and in 3D along z.
 *
 * @minItems 2
 * @maxItems 3
 */
export type Vector = [Numeric, Numeric] | [Numeric, Numeric, Numeric];
export type GridKind = "uniform" | "graded";
export type Polarization = "Ez" | "Hz";
/**
 * vacuum, pec (a perfect electric conductor), pmc (a perfect magnetic one), a key of `materials`, or a material of the
 * library.
 */
export type MaterialName = string;
export type Pole =
  | {
      /**
       * Free charges: adds -plasma²/(f² - j·f·damping) to epsilon.
       */
      type: "drude";
      plasma: Numeric;
      damping: Numeric;
    }
  | {
      /**
       * A resonance: adds strength·resonance²/(resonance² - f² + j·f·damping) to epsilon.
       */
      type: "lorentz";
      strength: Numeric;
      resonance: Numeric;
      damping: Numeric;
    }
  | {
      /**
       * A relaxation: adds strength/(1 + j2πf·relaxation_time) to epsilon.
       */
      type: "debye";
      strength: Numeric;
      relaxation_time: Numeric;
    };
export type Boundary = "pml" | "pec" | "pmc" | "periodic" | "mur" | "liao";
export type Lattice = "square" | "hexagonal";
export type Wall = "pec" | "pmc";
export type SceneObject =
  | {
      /**
       * A rectangle, or in 3D a cuboid.
       */
      shape: "box";
      center: Vector;
      size: Vector;
      /**
       * Degrees, anticlockwise about the centre. In 3D also three angles: about x, then y, then z. Default: 0.
       */
      rotation?: Numeric | [Numeric, Numeric, Numeric];
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A disc.
       */
      shape: "circle";
      center: Vector;
      radius: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * An ellipse.
       */
      shape: "ellipse";
      center: Vector;
      radii: Vector;
      rotation?: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * The region between two circles.
       */
      shape: "ring";
      center: Vector;
      inner_radius: Numeric;
      outer_radius: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A closed outline.
       */
      shape: "polygon";
      /**
       * Three or more corners, in order.
       */
      points: Pair[];
      /**
       * Outlines to cut out of it.
       */
      holes?: Pair[][];
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A path of straight pieces.
       */
      shape: "line";
      /**
       * Two or more points along it, instead of from and to.
       */
      points?: Vector[];
      from?: Vector;
      to?: Vector;
      width?: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A grating of parallel strips, which run along y before rotation.
       */
      shape: "strips";
      center: Vector;
      count: Numeric;
      period: Numeric;
      width: Numeric;
      length: Numeric;
      rotation?: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A chessboard, whose square at the least x and y is filled.
       */
      shape: "chessboard";
      center: Vector;
      size: Vector;
      /**
       * Squares along each side, or along x and along y.
       */
      count: Numeric | [Numeric, Numeric];
      rotation?: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A Sierpinski carpet: a plate without its middle ninth, and so on in each of the other eight.
       */
      shape: "carpet";
      center: Vector;
      size: Vector;
      level: Numeric;
      rotation?: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A ball.
       */
      shape: "sphere";
      center: Vector;
      radius: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * An ellipsoid.
       */
      shape: "ellipsoid";
      center: Vector;
      radii: Vector;
      /**
       * Degrees about the centre: about z, or three angles about x, then y, then z. Default: 0.
       */
      rotation?: Numeric | [Numeric, Numeric, Numeric];
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A round rod with flat ends.
       */
      shape: "cylinder";
      from: Vector;
      to: Vector;
      radius: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A cone, whole or cut short.
       */
      shape: "cone";
      from: Vector;
      to: Vector;
      radii: Pair;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A polygon in x and y, extruded along z before rotation.
       */
      shape: "prism";
      center?: Vector;
      /**
       * Three or more corners, in order.
       */
      points: Pair[];
      /**
       * Outlines to cut out of it.
       */
      holes?: Pair[][];
      height: Numeric;
      /**
       * Degrees about the centre: about z, or three angles about x, then y, then z. Default: 0.
       */
      rotation?: Numeric | [Numeric, Numeric, Numeric];
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * The inside of a closed surface of triangles.
       */
      shape: "mesh";
      /**
       * The text of an ASCII STL file, or any STL file in Base64.
       */
      stl?: string;
      /**
       * On the command line, instead of stl: the path of an STL file, from the scenario's folder.
       */
      file?: string;
      scale?: Numeric;
      center?: Vector;
      /**
       * Degrees about that middle: about z, or three angles about x, then y, then z. Default: 0.
       */
      rotation?: Numeric | [Numeric, Numeric, Numeric];
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A periodic film of random islands, made of cubic voxels. It grows towards +z as grains land on it.
       */
      shape: "island_film";
      center?: Vector;
      size: Pair;
      pitch: Numeric;
      fill: Numeric;
      seed?: Numeric;
      grain?: Numeric;
      height?: Numeric;
      /**
       * What fills the shape.
       */
      material: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A round wire. Its radius counts even when it is far below a cell.
       */
      shape: "wire";
      /**
       * Two or more points along it, instead of from and to.
       */
      points?: Vector[];
      from?: Vector;
      to?: Vector;
      radius: Numeric;
      /**
       * A short form, or an object that says more.
       */
      material?: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A circle of wire.
       */
      shape: "loop";
      center: Vector;
      radius: Numeric;
      wire_radius: Numeric;
      normal?: Vector;
      /**
       * A short form, or an object that says more.
       */
      material?: MaterialName | Medium;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A resistor, an inductor and a capacitor in series, between two points. Along a wire it takes that piece's place.
       */
      shape: "load";
      from: Vector;
      to: Vector;
      width?: Vector;
      resistance?: Numeric;
      inductance?: Numeric;
      capacitance?: Numeric;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A box whose pattern of two materials is found by inverse design. In 3D the pattern is extruded along z.
       */
      shape: "design";
      center: Vector;
      size: Vector;
      /**
       * Two dielectrics: the one between the features, and that of the features.
       *
       * Items: A short form, or an object that says more.
       */
      materials: (MaterialName | Medium)[];
      min_feature: Numeric;
      /**
       * One item, or a list of them.
       */
      symmetry?: Mirror | Mirror[];
      start?: Numeric;
      /**
       * A name to know it by.
       */
      name?: string;
      z?: Numeric;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    };
export type Mirror = "x" | "y" | "z";
/**
 * Two lengths.
 *
 * @minItems 2
 * @maxItems 2
 */
export type Pair = [Numeric, Numeric];
export type Source =
  | {
      /**
       * A current at one point.
       */
      type: "point";
      position: Vector;
      component?: Component;
      amplitude?: Numeric;
      phase?: Numeric;
      /**
       * A name to know it by. Monitors call a port by it, and its copies by "name.2", "name.3" and so on. Default for
       * a port: its number among the ports.
       */
      name?: string;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A current spread along a straight line.
       */
      type: "line";
      from: Vector;
      to: Vector;
      component?: Component;
      profile?: Profile;
      amplitude?: Numeric;
      phase?: Numeric;
      /**
       * A name to know it by. Monitors call a port by it, and its copies by "name.2", "name.3" and so on. Default for
       * a port: its number among the ports.
       */
      name?: string;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A plane wave that fills the domain.
       */
      type: "plane_wave";
      /**
       * Where it goes: a vector, or in 2D degrees anticlockwise from +x.
       */
      direction: Numeric | Vector;
      /**
       * A vector, or a shorter way to name one.
       */
      polarization?: PolarizationName | Vector;
      amplitude?: Numeric;
      phase?: Numeric;
      /**
       * A name to know it by. Monitors call a port by it, and its copies by "name.2", "name.3" and so on. Default for
       * a port: its number among the ports.
       */
      name?: string;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A Gaussian beam.
       */
      type: "gaussian_beam";
      position: Vector;
      /**
       * Where it goes: a vector, or in 2D degrees anticlockwise from +x.
       */
      direction: Numeric | Vector;
      /**
       * A vector, or a shorter way to name one.
       */
      polarization?: PolarizationName | Vector;
      waist: Numeric;
      focus?: Numeric;
      amplitude?: Numeric;
      phase?: Numeric;
      /**
       * A name to know it by. Monitors call a port by it, and its copies by "name.2", "name.3" and so on. Default for
       * a port: its number among the ports.
       */
      name?: string;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * One mode of a guide, launched from a line along x or y that cuts it, or in 3D from a rectangle.
       */
      type: "mode";
      from?: Vector;
      to?: Vector;
      center?: Vector;
      size?: Vector;
      mode?: Numeric;
      /**
       * A vector, or a shorter way to name one.
       */
      direction?: Numeric | Vector;
      amplitude?: Numeric;
      phase?: Numeric;
      /**
       * A name to know it by. Monitors call a port by it, and its copies by "name.2", "name.3" and so on. Default for
       * a port: its number among the ports.
       */
      name?: string;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A generator behind a resistance, between two points. Along a wire it takes that piece's place.
       */
      type: "port";
      from: Vector;
      to: Vector;
      width?: Vector;
      impedance?: Numeric;
      amplitude?: Numeric;
      phase?: Numeric;
      /**
       * A name to know it by. Monitors call a port by it, and its copies by "name.2", "name.3" and so on. Default for
       * a port: its number among the ports.
       */
      name?: string;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * A rectangle across a guide or a line, which launches one of its modes and measures it both ways.
       */
      type: "wave_port";
      center?: Vector;
      size: Vector;
      direction: Vector;
      mode?: Numeric;
      amplitude?: Numeric;
      phase?: Numeric;
      /**
       * A name to know it by. Monitors call a port by it, and its copies by "name.2", "name.3" and so on. Default for
       * a port: its number among the ports.
       */
      name?: string;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    }
  | {
      /**
       * For the fem solver: an electric current that fills the domain.
       */
      type: "current";
      x?: Numeric;
      y?: Numeric;
      amplitude?: Numeric;
      phase?: Numeric;
      /**
       * A name to know it by. Monitors call a port by it, and its copies by "name.2", "name.3" and so on. Default for
       * a port: its number among the ports.
       */
      name?: string;
      /**
       * One item, or a list of them.
       */
      repeat?: Repeat | Repeat[];
      /**
       * One item, or a list of them.
       */
      mirror?: Mirror | Mirror[];
    };
export type Component = "Ex" | "Ey" | "Ez" | "Hx" | "Hy" | "Hz";
export type Profile = "uniform" | "cosine" | "gaussian";
export type PolarizationName = "s" | "p" | "left" | "right";
export type Waveform =
  | {
      /**
       * A single hump, exp(-((t - τ)/(τ/3))²), whose spectrum reaches down to DC.
       */
      type: "gaussian";
      delay: Numeric;
    }
  | {
      /**
       * A short burst of waves with no DC part.
       */
      type: "pulse";
      frequency?: Numeric;
      wavelength?: Numeric;
      bandwidth?: Numeric;
    }
  | {
      /**
       * A sine wave with a soft start.
       */
      type: "continuous";
      frequency?: Numeric;
      wavelength?: Numeric;
      ramp?: Numeric;
    };
export type Monitor =
  | {
      /**
       * E and H at a point against time, with their spectrum.
       */
      type: "probe";
      position: Vector;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * The radiation pattern, from arrays of Huygens elements on a box round the sources.
       */
      type: "far_field";
      center?: Vector;
      size?: Vector;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * The field energy in the domain against time.
       */
      type: "energy";
    }
  | {
      /**
       * The steady-state amplitude and phase over the domain, or in 3D and for screens the field on a plane.
       */
      type: "field_map";
      component?: Component;
      normal?: AxisName;
      at?: Numeric;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * The share of the outgoing energy that the boundaries send back.
       */
      type: "boundary_reflection";
    }
  | {
      /**
       * The scattering, absorption and extinction of the objects in a plane wave: widths in 2D, otherwise areas.
       */
      type: "cross_sections";
      /**
       * A short form, or an object that says more.
       */
      angles?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * The reflectance and transmittance of a periodic structure in a plane wave, with each diffraction order.
       */
      type: "reflection_transmission";
      /**
       * A short form, or an object that says more.
       */
      angles?: Numeric[] | Range;
      /**
       * Whether to find how far a dip moves per unit of the last medium's index, by running again. Default: false.
       */
      sensitivity?: boolean;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * The power through a line, counted towards the right of the way from one end to the other. In 3D, that through
       * a rectangle, counted along the positive axis.
       */
      type: "flux";
      from?: Vector;
      to?: Vector;
      center?: Vector;
      size?: Vector;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * The frequencies and quality factors at which the field rings on, within the band given or else the waveform's.
       */
      type: "resonances";
      position: Vector;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * The modes of a guide on a line along x or y that cuts it, or in 3D on a rectangle: their indices, powers and
       * S-parameters.
       */
      type: "mode";
      from?: Vector;
      to?: Vector;
      center?: Vector;
      size?: Vector;
      count?: Numeric;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * In 3D: the impedance and the match of a port, with all sources on.
       */
      type: "port";
      /**
       * The port's name. Default: the only port.
       */
      port?: string;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * In 3D: the scattering matrix of all ports. Each port is one more run.
       */
      type: "s_parameters";
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * In 3D: the current along every thin wire.
       */
      type: "wire_current";
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * The Purcell factor: the power of point sources, over what they would give in the unbounded medium around them.
       */
      type: "emission";
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * For the screen solver: the current on the screens.
       */
      type: "current_map";
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * For the fem solver: a guide's cut-off frequencies and fields, and at any frequencies given its dispersion.
       */
      type: "modes";
      count?: Numeric;
      /**
       * A short form, or an object that says more.
       */
      frequencies?: Numeric[] | Range;
      /**
       * A short form, or an object that says more.
       */
      wavelengths?: Numeric[] | Range;
    }
  | {
      /**
       * In 2D with periodic sides: the band diagram of the crystal, with its gaps. It needs no source.
       */
      type: "bands";
      /**
       * Named points of the Brillouin zone: G, X, Y and M in a square lattice, and G, M and K in a hexagonal one.
       * Default: G, X, M, G, or G, M, K, G.
       */
      path?: string[];
      count?: Numeric;
      between?: Numeric;
    };
export type AxisName = "x" | "y" | "z";
export type Normalize = "mean" | "peak";

/**
 * A Huygens scenario: a scene, its sources and what to record.
 */
export interface Scenario {
  /**
   * Where an editor finds this schema.
   */
  $schema?: string;
  /**
   * The version of the format: 1.
   */
  version: 1;
  /**
   * A name for the scene.
   */
  title?: string;
  /**
   * What the scene shows, in plain text.
   */
  description?: string;
  /**
   * Something to try.
   */
  question?: string;
  /**
   * Subjects to find the scene by.
   */
  topics?: string[];
  solver?: Solver;
  units?: Units;
  /**
   * Named numbers that any expression can use. Each is a slider in the page.
   */
  parameters?: {
    /**
     * A short form, or an object that says more.
     */
    [k: string]: Numeric | Slider;
  };
  domain: Domain;
  /**
   * Materials by name.
   */
  materials?: {
    /**
     * A short form, or an object that says more.
     */
    [k: string]: MaterialName | Medium;
  };
  /**
   * Shapes filled with materials. Later ones cover earlier ones.
   */
  objects?: SceneObject[];
  /**
   * The currents and waves that drive the field.
   */
  sources?: Source[];
  waveform?: Waveform;
  /**
   * What to record, by name.
   */
  monitors?: {
    [k: string]: Monitor;
  };
  stop?: Stop;
  /**
   * What theory predicts, to show beside the results.
   */
  theory?: Prediction[];
  goal?: Goal;
  /**
   * Steps for a student to work through. A run ignores it.
   */
  exercise?: {
    /**
     * In order. Each begins with the sliders where the one before left them.
     */
    steps: ExerciseStep[];
    /**
     * Parameters whose values each student's seed draws from their sliders' steps.
     */
    draw?: string[];
    /**
     * The score, from 0 to 1, that a course system is told is a pass.
     */
    pass_mark?: number;
    hand_in?: HandIn;
  };
  /**
   * How the page shows the scene. The solver ignores it.
   */
  view?: {
    [k: string]: unknown;
  };
}
/**
 * The units of plain numbers and of results.
 */
export interface Units {
  /**
   * Default: m.
   */
  length?: string;
  /**
   * Default: Hz.
   */
  frequency?: string;
}
/**
 * A parameter with the settings of its slider.
 */
export interface Slider {
  value: Numeric;
  min?: Numeric;
  max?: Numeric;
  step?: Numeric;
  /**
   * What the slider is called. Default: the parameter's name.
   */
  label?: string;
  /**
   * Text shown after the value. It converts nothing.
   */
  unit?: string;
}
/**
 * The simulated region, centred on the origin.
 */
export interface Domain {
  size: Vector;
  /**
   * The side of a grid cell, or in 3D its three sides. Default: chosen from the band, the materials and the
   * smallest feature. On a graded grid, the largest cell.
   */
  cell?: Numeric | [Numeric, Numeric, Numeric];
  grid?: GridKind;
  /**
   * On a graded grid: boxes with finer cells.
   */
  refine?: FinerBox[];
  refinement?: Numeric;
  polarization?: Polarization;
  /**
   * A short form, or an object that says more.
   */
  background?: MaterialName | Medium;
  /**
   * A short form, or an object that says more.
   */
  boundaries?: Boundary | Sides;
  lattice?: Lattice;
  pml_layers?: Numeric;
  /**
   * Whether edges between grid nodes are averaged rather than staircased. Default: true.
   */
  smoothing?: boolean;
  symmetry?: Symmetry;
  /**
   * For the screen solver: layers from z = 0 downwards. The background lies above them.
   */
  layers?: Layer[];
  /**
   * A short form, or an object that says more.
   */
  substrate?: MaterialName | Medium;
}
/**
 * A part of a graded grid with finer cells.
 */
export interface FinerBox {
  center?: Vector;
  size: Vector;
  cell: Numeric;
}
/**
 * A material given by its constants.
 */
export interface Medium {
  /**
   * The refractive index, instead of epsilon, mu and poles. It takes the same forms as epsilon.
   */
  index?: Numeric | [Numeric, Numeric, Numeric];
  /**
   * Relative permittivity without the poles: a number, an expression in the position x, y and in 3D z, or
   * three numbers along x, y and z. Default: 1.
   */
  epsilon?: Numeric | [Numeric, Numeric, Numeric];
  rotation?: Numeric;
  mu?: Numeric;
  conductivity?: Numeric;
  loss_tangent?: Numeric;
  at?: Numeric;
  magnetic_conductivity?: Numeric;
  /**
   * Drude, Lorentz and Debye terms, which are added to epsilon.
   */
  poles?: Pole[];
  kerr?: Numeric;
  valid?: ValidRange;
  /**
   * Where the constants come from.
   */
  source?: string;
}
/**
 * Two wavelengths or frequencies, each with its unit.
 */
export interface ValidRange {
  from: Numeric;
  to: Numeric;
}
/**
 * The kind of each side. A single side overrides its axis, and sides not named are pml.
 */
export interface Sides {
  x?: Boundary;
  y?: Boundary;
  "x-"?: Boundary;
  "x+"?: Boundary;
  "y-"?: Boundary;
  "y+"?: Boundary;
  z?: Boundary;
  "z-"?: Boundary;
  "z+"?: Boundary;
}
/**
 * What each plane of symmetry acts as: pec where E crosses it at a right angle, pmc where E lies in it.
 */
export interface Symmetry {
  x?: Wall;
  y?: Wall;
  z?: Wall;
}
/**
 * A slab without edges.
 */
export interface Layer {
  /**
   * What fills it.
   */
  material: MaterialName | Medium;
  thickness: Numeric;
}
/**
 * A row of copies.
 */
export interface Repeat {
  count: Numeric;
  step?: Vector;
  /**
   * Whether the row's middle, rather than its first copy, lies at the entry's position. Default: false.
   */
  centered?: boolean;
  /**
   * The name by which the entry's expressions know a copy's number, counted from 0. Default: i, then j, then k.
   */
  index?: string;
  phase_step?: Numeric;
}
/**
 * Evenly spaced values, both ends included.
 */
export interface Range {
  from: Numeric;
  to: Numeric;
  count: Numeric;
}
/**
 * When the run ends: by decay, or after an exact count of steps.
 */
export interface Stop {
  decay_db?: Numeric;
  max_steps?: Numeric;
  steps?: Numeric;
}
/**
 * A number or a curve from theory, and the result to compare it with.
 */
export interface Prediction {
  /**
   * What is predicted, in a few words.
   */
  label: string;
  /**
   * The name of the monitor to compare with.
   */
  monitor: string;
  /**
   * The field of its result, such as directivity or spectrum.Ez.amplitude. A number picks an item of a list, and
   * * each of them, as in peaks.0.wavelength or s.amplitude.*.1.0.
   */
  field: string;
  value?: Numeric;
  curve?: Numeric;
  peak_frequency?: Numeric;
  /**
   * Another field of the same result that holds the prediction, such as layered.reflectance.
   */
  reference?: string;
  /**
   * A second monitor, by whose same field the first is divided.
   */
  relative_to?: string;
  /**
   * Another field of the same result, by which the first is divided.
   */
  divided_by?: string;
  incidence?: Numeric;
  frequency_index?: Numeric;
  from?: Numeric;
  to?: Numeric;
  normalize?: Normalize;
  tolerance?: Numeric;
  margin?: Numeric;
  when?: Numeric;
  /**
   * The title of its plot. Curves with the same title are drawn together. Default: a plot of its own.
   */
  plot?: string;
  /**
   * Whether that plot has a logarithmic scale. Default: false.
   */
  logarithmic?: boolean;
}
/**
 * A result number, or a weighted sum of some, to make as large or as small as the design region or the parameters allow.
 */
export interface Goal {
  /**
   * The number to make large, such as far.directivity@0deg.
   */
  maximize?: string;
  /**
   * The number to make small, such as glass.reflectance@550nm.
   */
  minimize?: string;
  /**
   * The parameters to change, each as NAME or NAME=FROM:TO. Default: all that have a slider.
   */
  vary?: string[];
}
/**
 * A target to reach, or a prediction to make.
 */
export interface ExerciseStep {
  /**
   * What to do, in plain text. A parameter's name in braces stands for its value.
   */
  prompt: string;
  /**
   * Shown when the student asks for it.
   */
  hint?: string;
  /**
   * Shown once the target is met or the prediction is made.
   */
  explanation?: string;
  /**
   * Values that parameters take as the step begins.
   */
  set?: {
    [k: string]: Numeric;
  };
  /**
   * The parameters that the student may move. Default: for a target all that are not drawn, otherwise none.
   */
  sliders?: string[];
  target?: ExerciseTarget;
  predict?: ExercisePrediction;
}
/**
 * A number of the result, with a value and a tolerance, or with bounds.
 */
export interface ExerciseTarget {
  /**
   * Its name as in a sweep, such as far.directivity@0deg.
   */
  number: string;
  value?: Numeric;
  within?: Numeric;
  at_least?: Numeric;
  at_most?: Numeric;
}
/**
 * A number of the result with a tolerance, or choices with the right one.
 */
export interface ExercisePrediction {
  /**
   * The name of the number to predict, as in a sweep.
   */
  number?: string;
  within?: Numeric;
  within_percent?: Numeric;
  /**
   * Texts to choose from.
   */
  choices?: string[];
  answer?: Numeric;
}
/**
 * A student's seed and answers.
 */
export interface HandIn {
  /**
   * The name or number from which this student's values are drawn.
   */
  seed?: string;
  /**
   * One for each step, and {} for a step that was left out.
   */
  answers?: ExerciseAnswer[];
}
/**
 * A student's answer to one step.
 */
export interface ExerciseAnswer {
  /**
   * The values of a target's sliders, in the scenario's units.
   */
  sliders?: {
    /**
     * A plain number.
     */
    [k: string]: number;
  };
  /**
   * The predicted number, or the choice, counted from 1.
   */
  prediction?: number;
}
