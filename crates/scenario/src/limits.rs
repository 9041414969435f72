//! How large a scenario may be. The limits keep every refusal quick, whatever the input.

/// Bytes of a scenario, in a file or unpacked from a link.
pub const SCENARIO_BYTES: usize = 16 << 20;
/// Those of them outside the meshes' `stl`. Parsed, they take many times as much memory.
pub const TEXT_BYTES: usize = 4 << 20;
/// Lists and objects inside one another.
pub const JSON_DEPTH: usize = 32;
/// Characters in one expression.
pub const EXPRESSION_LENGTH: usize = 1000;
/// Brackets, signs and powers inside one another in an expression.
pub const EXPRESSION_DEPTH: usize = 32;
/// Arithmetic operations in working out a whole scenario, or all of its theory.
pub const OPERATIONS: usize = 5_000_000;
/// Parameters in a scenario.
pub const PARAMETERS: usize = 200;
/// Objects, and likewise sources, once repeats and mirrors are written out.
pub const COPIES: usize = 10_000;
/// Levels in one `repeat`.
pub const REPEAT_LEVELS: usize = 3;
/// Corners of all polygons and lines, copies included.
pub const CORNERS: usize = 200_000;
/// Triangles of all meshes and columns of all island films, copies included.
pub const FACETS: usize = 1_000_000;
/// Bytes of one STL file.
pub const STL_BYTES: usize = 64 << 20;
/// Voxels along one side of an island film.
pub const FILM_SIDE: usize = 4000;
/// Voxels in the radius of a film's largest grain.
pub const FILM_GRAIN: usize = 100;
/// Squares along one side of a chessboard.
pub const BOARD_SQUARES: usize = 200;
/// Sizes of hole in a carpet.
pub const CARPET_LEVELS: usize = 5;
/// Layers under the screens.
pub const LAYERS: usize = 100;
/// Entries of a graded grid's `refine`.
pub const FINER_BOXES: usize = 100;
/// Ports, each of which is one more run for the S-parameters.
pub const PORTS: usize = 64;
/// Monitors in a scenario.
pub const MONITORS: usize = 100;
/// Characters in the name of a monitor or a port.
pub const NAME_LENGTH: usize = 60;
/// Frequencies of one monitor.
pub const FREQUENCIES: usize = 2000;
/// Angles of one sweep, each of which is a run.
pub const ANGLES: usize = 400;
/// Modes of a guide on a line.
pub const MODES: usize = 32;
/// Modes of a guide's cross-section, by edge elements.
pub const GUIDE_MODES: usize = 100;
/// Bands of a crystal.
pub const BANDS: usize = 60;
/// Points between two named ones of a band diagram.
pub const POINTS_BETWEEN: usize = 200;
/// Poles of one material.
pub const POLES: usize = 100;
/// Arithmetic operations in working out a graded material at one point.
pub const GRADING_OPERATIONS: usize = 500;
/// Entries in `theory`.
pub const THEORY_ENTRIES: usize = 100;
/// Steps of an exercise.
pub const EXERCISE_STEPS: usize = 50;
/// Free sliders, summed over an exercise's targets. With these two limits any progress fits SCORM's 4096 characters.
pub const EXERCISE_SLIDERS: usize = 150;
/// Choices of one prediction.
pub const EXERCISE_CHOICES: usize = 12;
/// Characters in one text of an exercise.
pub const EXERCISE_TEXT: usize = 4000;
/// Layers of one absorber.
pub const PML_LAYERS: usize = 10_000;
/// Time steps of a run.
pub const STEPS: usize = 1_000_000_000;
/// The largest magnitude of a number in SI. Products of a few such numbers stay finite.
pub const MAGNITUDE: f64 = 1e30;
