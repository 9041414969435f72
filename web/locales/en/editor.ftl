## Kinds of object, source, monitor and signal.

kind-box = Box
kind-circle = Circle
kind-ellipse = Ellipse
kind-ring = Ring
kind-polygon = Polygon
kind-line = Wall
kind-pointSource = Point source
kind-lineSource = Line source
kind-planeWave = Plane wave
kind-beam = Gaussian beam
kind-modeSource = Mode source
kind-crossSections = Cross sections
kind-reflectionTransmission = Reflectance and transmittance
kind-flux = Flux
kind-resonances = Resonances
kind-modeMonitor = Modes and S-parameters
kind-probe = Probe
kind-farField = Far field
kind-fieldMap = Field map
kind-energy = Energy
kind-boundaryReflection = Reflection from the sides
kind-pulse = Pulse
kind-continuous = Continuous wave
kind-gaussian = Gaussian hump

## Tool

tool-tools = Drawing tools
tool-sources = Sources
tool-objects = Objects
tool-select = Select and move
tool-pick = Select several
tool-pickHint = Tap things, or drag a box round them.
tool-draw = Draw
tool-add = Draw: { LOWER($label) }
tool-array = Array of sources
tool-brush = Brush stroke
tool-image = Shapes from a black-and-white picture
tool-more = More sources and monitors, and a design region
tool-moreObjects = More objects
tool-moreMaterials = More…
tool-newMaterial = Material of new objects
tool-snap = Snap to round numbers
tool-gestures-place = click where it goes.
tool-gestures-span = drag to draw it, or just click.
tool-gestures-aim = drag the way it goes, or just click.
tool-gestures-corners = click each corner, then the first or the last again.
tool-gestures-stroke = drag to paint.
tool-notAnImage = This file is not a picture that the browser can read. Save it as PNG or JPEG.
tool-nothingDark = The picture has no dark part as large as a cell. Draw the structure in black on white.
# ($count: number, $limit: number)
tool-tooManyShapes = The picture falls into { $count } shapes, and the limit is { $limit }. Use a drawing rather than a photograph.

## Labels in the editor's forms.

field-name = Name
field-position = Position
field-center = Centre
field-size = Size
field-rotation = Rotation
field-radius = Radius
field-radii = Radii
field-innerRadius = Inner radius
field-outerRadius = Outer radius
field-corner = Corner
field-point = Point
field-from = From
field-to = To
field-width = Width
field-amplitude = Amplitude
field-phase = Phase
field-component = Component
field-direction = Direction
field-waist = Waist
field-focus = Distance to the focus
field-mode = Mode
field-modeCount = Modes
field-profile = Profile
field-material = Material
field-index = Refractive index
field-epsilon = Permittivity
field-epsilonAbove = Permittivity without poles
# ($constant, $axis)
field-along = { $constant } along { $axis }
field-graded = { $constant } at x, y
field-axesRotation = Turn of the axes
field-mu = Permeability
field-conductivity = Conductivity
field-lossTangent = Loss tangent
field-lossTangentAt = At frequency
field-magneticConductivity = Magnetic loss
field-repeat = Repeat in a row
field-count = Count
field-spacing = Spacing
field-phaseStep = Phase step
field-centered = Centred on its position
field-mirror = Mirror
field-frequencies = Frequencies
field-wavelengths = Wavelengths
field-sweep = Sweep a range
field-bandBy = Band by
field-angles = Angles
field-sweepAngles = Sweep the angle of incidence
field-firstAngle = First angle
field-lastAngle = Last angle
field-angleCount = Count of angles
field-sensitivity = Find the dip's shift per RIU
field-boxSize = Box size
field-waveform = Waveform
field-frequency = Frequency
field-wavelength = Wavelength
field-bandwidth = Bandwidth
field-ramp = Rise time
field-delay = Delay
field-domainSize = Domain
field-cell = Cell
field-cells = Cells
field-side = { $side } side
field-pmlLayers = PML layers
field-polarization = Polarization
field-background = Background
field-smoothing = Smooth edges between nodes
field-stopLevel = Stop level
field-maxSteps = Most steps
field-exactSteps = Exact steps
field-label = Label
field-min = Lowest
field-max = Highest
field-step = Step
field-title = Title
field-description = Description
field-question = Question

## Material

material-pec-label = Metal (PEC)
material-pec-short = Metal
material-glass-label = Glass, by index
material-glass-short = Glass
material-medium-label = Medium, by ε, μ, σ
material-medium-short = ε, μ, σ
material-pmc-label = Magnetic wall (PMC)
material-pmc-short = PMC
material-vacuum-label = Vacuum
material-vacuum-short = Vacuum

## Boundary

boundary-pml = Open (PML)
boundary-mur = Open (Mur)
boundary-liao = Open (Liao)
boundary-pec = Metal (PEC)
boundary-pmc = Magnetic (PMC)
boundary-periodic = Periodic

## Polarization

polarization-Ez = E out of the plane
polarization-Hz = H out of the plane

## Profile

profile-uniform = Uniform
profile-cosine = Cosine
profile-gaussian = Gaussian

## Mirror

mirror-none = None
mirror-x = Left and right
mirror-y = Up and down
mirror-xy = Both

## Mirrors in space

field-mirrorIn = In { $axes }

## Component

component-Ez-Ez = Ez (electric)
component-Ez-Hx = Hx (magnetic)
component-Ez-Hy = Hy (magnetic)
component-Hz-Hz = Hz (magnetic)
component-Hz-Ex = Ex (electric)
component-Hz-Ey = Ey (electric)

## Inspector

inspector-panel = Side panel
inspector-tabs-explore = Explore
inspector-tabs-edit = Edit
inspector-tabs-json = JSON
inspector-invitation = Drag anything on the field, click it to edit it, or draw with the tools above it.
inspector-json = The scenario as JSON
inspector-lists-sources = Sources
inspector-lists-objects = Objects
inspector-lists-monitors = Monitors
inspector-addTo-sources = Add a source
inspector-addTo-objects = Add an object
inspector-addTo-monitors = Add a monitor
inspector-repeated = { $label }, repeated
# ($kind, $name)
inspector-pick = Select: { $kind } { $name }
inspector-duplicate = Duplicate
inspector-delete = Delete
inspector-remove = Remove
inspector-reverse = Reverse its direction
inspector-editMaterial = Library, poles and more…
# ($poles, $kerr)
inspector-alsoHas =
    { $kerr ->
        [true] { $poles ->
            [0] With a Kerr term.
            [one] With { $poles } pole and a Kerr term.
           *[other] With { $poles } poles and a Kerr term.
        }
       *[false] { $poles ->
            [one] With { $poles } pole.
           *[other] With { $poles } poles.
        }
    }
inspector-setRange = Set its range
inspector-domain = Grid and walls
inspector-signal = Signal
inspector-stop = When to stop
inspector-sliders = Sliders
inspector-theory = Theory
inspector-noTheory = Predictions to show beside the results go under “theory” in the JSON.
inspector-about = Title and description
inspector-automatic = auto
inspector-automaticPulse = Pulse for the monitors
inspector-listHint = one; or; more
inspector-addSlider = Make a slider for { $label }
inspector-noSliders = To make a slider, press the button at the end of any number.
# ($count: number)
inspector-manyPoints = { $count } points: edit them on the canvas or in the JSON.
inspector-nameTaken = Each monitor needs a name of its own.
inspector-needsNumber = This needs a number.
inspector-unapplied = The JSON text has an error, so its last changes are not applied.
inspector-showJson = Show the text
inspector-notACount = A count of cells is a whole number above 0.
inspector-keyboard = Keyboard
inspector-keys-0 = On the field, N selects the next thing, M one more, Ctrl+A all and Escape none.
inspector-keys-1 = The arrow keys move it, R turns it and S enlarges it. Shift moves further, turns back and shrinks.
inspector-keys-2 = D duplicates it and Delete removes it. Ctrl+C copies, Ctrl+X cuts and Ctrl+V pastes.
inspector-keys-3 = With a tool in hand, the arrow keys aim and Enter clicks.
inspector-keys-4 = Ctrl+Z undoes and Ctrl+Y redoes.

## Solid

solid-sheet = Sheet
solid-sphere = Sphere
solid-ellipsoid = Ellipsoid
solid-cylinder = Cylinder
solid-cone = Cone
solid-prism = Prism
solid-wire = Wire
solid-loop = Wire loop
solid-mesh = Mesh (STL)
solid-islandFilm = Island film
solid-load = Load (R, L, C)
solid-dipole = Dipole
solid-port = Port
solid-portMonitor = Impedance and match
solid-sParameters = S-parameters
solid-importMesh = A body from an STL file

## Solid field

solidField-rotation = Rotation
solidField-height = Height
solidField-wireRadius = Wire radius
solidField-normal = Normal
solidField-across = Across
solidField-at = At
solidField-moment = Moment (A·m or V·m)
solidField-rotationAboutZ = Rotation about z
solidField-grain = Largest grain
solidField-scale = Scale
solidField-pitch = Pitch
solidField-fill = Fill
solidField-seed = Seed
solidField-resistance = Resistance
solidField-inductance = Inductance
solidField-capacitance = Capacitance
solidField-impedance = Impedance
solidField-port = Port
solidField-eDirection = E along
solidField-cellAlong = Cells that differ by axis
solidField-symmetry = Symmetry in { $axis }
solidField-side = Side { $side }
solidField-intensityOnly = Intensity alone
# ($kilobytes: number)
solidField-meshSize = The file is part of the scenario: { $kilobytes } KB.

## Wave polarization

wavePolarization-vector = A vector
wavePolarization-s = s (across the plane of incidence)
wavePolarization-p = p (in the plane of incidence)
wavePolarization-left = Left-hand circular
wavePolarization-right = Right-hand circular

## Symmetry

symmetry-none = None
symmetry-pec = E normal to the plane (PEC)
symmetry-pmc = E in the plane (PMC)

## Volume editor

volumeEditor-portNameTaken = Each port needs a name of its own.
volumeEditor-invitation = Choose xy, xz or yz under the field to move things in a slice, or draw in one with the tools above it.

## Mesh

mesh-title = Import { $name }
# ($megabytes: number)
mesh-tooLarge = The file is larger than { $megabytes } MB. Export it as binary STL, or with fewer triangles.
mesh-notAdded = { $name } cannot be imported
mesh-together = With the meshes that it has already, the scene would be too large. Remove one, or use fewer triangles.
mesh-whichUnit = An STL file does not say what unit its lengths are in. Which is it?
mesh-unit = Unit of the file
mesh-measures = The body then measures
mesh-frequency = Frequency
mesh-add = Add it to this scene
mesh-fit = Fit this scene round it
# ($domain, $cell)
mesh-fitDetail = The domain becomes { $domain }, with cells of { $cell }.
mesh-heavy = That is a long run, which takes { $memory } of memory.
mesh-cannotRun = The scene would not run. { $reason }
mesh-tooManyCells = With cells of { $cell } its grid is too large for a browser.
mesh-newScene = Make a new scene for it
mesh-newSceneDetail = A 3D scene in which it scatters a plane wave of { $frequency }.
mesh-centred = It goes in the middle.
mesh-beside = It goes beside the source, which it would otherwise cover.
mesh-misfits-large = It is too large for the domain.
mesh-misfits-small = It is too small for the cells to show it well.

## Joined into a list on a button, which then gets a capital.

quickFix-planeWave = replace the sources by a plane wave
quickFix-onlyPlaneWave = keep only the plane wave
quickFix-periodic = make the sides periodic
quickFix-open = open all sides
quickFix-turn = turn the wave square on
quickFix-enlarge = enlarge the domain
quickFix-pulse = use a pulse
quickFix-steady = use a continuous wave, at one frequency
quickFix-without = remove “{ $monitor }”

## Arrange

arrange-selection = Selection
arrange-all = Select all
# ($count: number)
arrange-count = { $count } selected
arrange-copy = Copy
arrange-cut = Cut
arrange-paste = Paste
# ($count: number)
arrange-copied = { $count } copied
arrange-align = Align
arrange-alignments-left = Left edges
arrange-alignments-center = Centres, one above the other
arrange-alignments-right = Right edges
arrange-alignments-top = Top edges
arrange-alignments-middle = Centres, side by side
arrange-alignments-bottom = Bottom edges
arrange-alignments-across = Space evenly across
arrange-alignments-up = Space evenly upwards
arrange-nothingCopied = Nothing is copied yet. Select something, and copy it.
arrange-otherKind = That was copied in another kind of scene. Paste it into a scene of its own kind.
# ($theirs, $ours)
arrange-otherUnits = That was copied in { $theirs }, and this scene is in { $ours }. Paste it into a scene with the same units.

## Material editor

materialEditor-title = Materials
materialEditor-part = Part of the material editor
materialEditor-tabs-edit = Edit
materialEditor-tabs-library = Library
materialEditor-tabs-import = Import
materialEditor-target = Material of
materialEditor-background = The background
materialEditor-newObjects = New objects
# ($number: number, $kind, $name)
materialEditor-object = { $number }. { $kind } { $name }
materialEditor-use = Use it
materialEditor-givenBy = Given by
materialEditor-form = Form
materialEditor-forms-uniform = The same everywhere
materialEditor-forms-anisotropic = Anisotropic
materialEditor-forms-graded = Graded in x and y
materialEditor-poles = Poles
materialEditor-addPole = Add a pole
materialEditor-poleKinds-drude = Drude
materialEditor-poleKinds-lorentz = Lorentz
materialEditor-poleKinds-debye = Debye
# ($kind, $number: number)
materialEditor-poleName = { $number }. { $kind }
materialEditor-removePole = Remove pole { $name }
materialEditor-plasma = Plasma frequency
materialEditor-damping = Damping
materialEditor-strength = Strength
materialEditor-resonance = Resonance
materialEditor-relaxationTime = Relaxation time
materialEditor-kerr = Kerr χ⁽³⁾ (m²/V²)
materialEditor-validFrom = Valid from
materialEditor-validTo = Valid to
materialEditor-withUnit = such as 400 nm
materialEditor-source = Source
materialEditor-fixed = To give constants of your own, choose glass or a medium above.
materialEditor-libraryList = Materials of the library
materialEditor-valid = Valid { $span }.
# ($from, $to)
materialEditor-span = from { $from } to { $to }
materialEditor-at = at { $place }
materialEditor-outside = This scene runs { $span }, which that does not cover.
materialEditor-atOrigin = A graded material is plotted as it is at x = y = 0.
materialEditor-indexPlot = Refractive index
materialEditor-epsilonPlot = Permittivity
materialEditor-curves-n = n
materialEditor-curves-k = k
materialEditor-curves-epsilon_real = ε′
materialEditor-curves-epsilon_loss = ε″ (loss)
# ($curve, $axis)
materialEditor-alongAxis = { $curve } along { $axis }
materialEditor-measured = { $curve }, measured
materialEditor-fitted = { $curve }, fitted
materialEditor-range = Range of the plots
materialEditor-ranges-near = Near this scene
materialEditor-ranges-whole = Whole range
materialEditor-scene = Scene
materialEditor-chooseFile = Choose a file…
materialEditor-invitation = Choose or drop a file of measured n and k: from refractiveindex.info, a spreadsheet, SOPRA, IMD or Woollam. Passive poles are fitted to it, in this browser.
materialEditor-fitting = Fitting…
materialEditor-notImported = { $name } cannot be imported
materialEditor-unit = Unit
materialEditor-mostPoles = Most poles
materialEditor-fitFrom = Fit from
materialEditor-fitTo = Fit to
materialEditor-all = all
materialEditor-rmsError = RMS error in ε
materialEditor-largestError = Largest error
materialEditor-name = Name
materialEditor-nameInUse = The scene already has a material “{ $name }”
materialEditor-keepBoth = Keep both, this one as “{ $name }”
materialEditor-replace = Replace it everywhere
materialEditor-reservedName = Choose a name other than pec, pmc and vacuum.
