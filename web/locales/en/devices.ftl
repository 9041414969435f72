# Graded grids and wave ports.

device-grid = Grid
device-uniform = Uniform
device-graded = Graded
device-largestCell = Largest cell
device-refinement = Refinement
device-addBox = Add a finer box
device-removeBox = Remove this box
device-width = Width
device-wavePort = Wave port
device-mode = Mode
device-amplitude = Amplitude (√W)
device-lineImpedance = Line impedance
