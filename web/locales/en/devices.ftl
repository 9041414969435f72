# Graded grids and wave ports.

device-grid = Grid
device-uniform = Uniform
device-graded = Graded
device-largestCell = Largest cell
device-refinement = Refinement
device-addBox = Add a finer box
device-removeBox = Remove this box
device-wavePort = Wave port
device-amplitude = Amplitude (√W)
device-lineImpedance = Line impedance
device-purcell = Purcell factor
device-purcellHint = The sources’ power over what it would be in the unbounded medium
device-phases = { $name }: phases at the origin
device-reflection = Reflection
device-transmission = Transmission
device-compareMeasured = Compare with Touchstone…
device-removeMeasured = Remove the measurement
device-measuredElsewhere = The file has no frequency in this band.
device-measuredNeedsPorts = A Touchstone file is laid over the plot of a port, and this scene has none.
device-measuredRefused = The file was not read
