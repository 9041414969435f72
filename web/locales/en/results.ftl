## Optics

# ($method, $value)
optics-predicted = { LOWER($method) } { $value }
optics-widths = { $name }: cross sections
optics-width = Width
optics-widthHint = Power for each length of cylinder, over the incident intensity
optics-series = Series
optics-bistatic = { $name }: bistatic pattern
optics-bistaticWidth = Scattering width
# ($name, $angle)
optics-spectrum = { $name }: R and T at { $angle }
# ($name, $place)
optics-byAngle = { $name }: against angle, { $place }
optics-exactLayers = Transfer matrices
optics-flatLayers = Flat layers
optics-reflectance = { $name }: reflectance
optics-reflected = Reflected orders
optics-layers = Layers
# ($symbol, $angle)
optics-shareAt = { $symbol } at { $angle }
optics-atAngle = At an angle of incidence of { $angle }
optics-orders = { $name }: diffraction orders
# ($name, $place)
optics-ordersAt = { $name }: orders at { $place }
optics-order = Order
optics-dip = Dip
optics-dipFigures-position-label = Dip
optics-dipFigures-position-hint = The deepest minimum of the reflectance
optics-dipFigures-width-label = Dip width
optics-dipFigures-width-hint = Halfway up to the lower of its two shoulders
optics-dipFigures-minimum-label = Lowest R
optics-dipFigures-minimum-hint = The reflectance in the dip
optics-dipFigures-shift_per_riu-label = Shift
optics-dipFigures-shift_per_riu-hint = How far the dip moves for each unit of the last medium's refractive index
optics-fluxShare = Flux, as a share of the sources' power
optics-fluxPower = Flux
optics-fluxOf = { $name }: flux
optics-fluxHint = Power through the line, the way of its arrow
optics-resonances = { $name }: resonances
# ($number: number)
optics-resonance = Resonance { $number }
optics-qualities = { $name }: Q of the resonances
optics-lowerBound = Q is at least this
# ($value, $isBound)
optics-quality =
    { $isBound ->
        [true] Q ≥ { $value }
       *[false] Q { $value }
    }
optics-qualityHint = The run was too short to see this resonance decay
optics-noResonance = none found
# ($number: number)
optics-mode = mode { $number }
optics-sPower = S-parameters, power
optics-sLevel = S-parameters, dB
optics-sPhase = S-parameters, phase
optics-modePower = Power in the modes
optics-effectiveIndex = Effective index
optics-indexOf = { $port } index
optics-cutOff = cut off

## Sample

# ($name, $field)
sample-probeField = { $name }: { $field } against time
# ($name, $field)
sample-probeSpectrum = { $name }: spectrum of { $field }
# ($name, $field)
sample-rawSpectrum = { $name }: raw spectrum of { $field }
sample-rawAmplitude = Fourier amplitude
sample-rawNote = The scene is nonlinear: this is the transform of the field itself, not a response to each frequency.
sample-probePhase = { $name }: phase spectrum
# ($name, $component)
sample-amplitudeOf = { $name }: amplitude of { $component }
# ($name, $component)
sample-mapPhase = { $name }: phase of { $component }
sample-reflected = Energy reflected by the sides

## Space

space-look = View
space-inSpace = 3D
space-slices = Slices
space-showSlice = Show the slice across { $axis }
space-slicePlace = Slice along { $axis }
# ($bodies, $slices)
space-describe =
    { $bodies ->
        [one] { $bodies } body
       *[other] { $bodies } bodies
    } in space, with the field on { $slices ->
        [none] no slice
       *[other] { $slices }
    }. The arrow keys turn the view, plus and minus zoom, and Shift with the arrow keys pans.
space-noWebGl = This browser has no WebGL, so there is no view in space. The slices show everything.
space-port = port { $name }
space-symmetry = { $kind } symmetry
space-waveOut = ⊙ The wave comes towards you
space-waveIn = ⊗ The wave goes away from you
space-loading = Loading the 3D solver…
space-building = Building the grid…
# ($memory, $time)
space-expected =
    { $time ->
        [none] { $memory }
       *[other] { $memory }, about { $time }
    }
space-left = { $time } left
space-noNewRun = No new run
# ($memory, $time)
space-took = { $memory }, took { $time }
space-newTitle = My 3D antenna
space-length = Length

## Pattern

# ($name, $place)
pattern-heading = Far field ({ $name }) at { $place }
# ($name, $place)
pattern-pattern = 3D pattern ({ $name }) at { $place }
# ($name, $place)
pattern-cuts = E, H cuts ({ $name }) at { $place }
# ($name, $place)
pattern-horizontal = Cut at θ = 90° ({ $name }) at { $place }
# ($name, $place)
pattern-vertical = Cut through z and the lobe ({ $name }) at { $place }
# ($name, $place)
pattern-map = Pattern over θ and φ ({ $name }) at { $place }
pattern-gainSweep = Gain against frequency ({ $name })
pattern-radarSweep = Radar cross-section ({ $name })
pattern-turnHelp = The arrow keys turn it.
pattern-fromLobe = Angles count from the main lobe.
pattern-fromHorizon = Angles count downwards from the horizon on the lobe's side.
pattern-horizontalCut = Horizontal cut
pattern-verticalCut = Vertical cut
pattern-realized = realized { $value }
pattern-efficiency = Efficiency
pattern-beamwidths = Beamwidth E, H
pattern-polarization = Polarization
pattern-senses-linear = Linear
pattern-senses-right = Right-hand
pattern-senses-left = Left-hand
pattern-ellipses-right = Elliptical, right
pattern-ellipses-left = Elliptical, left
pattern-tilt = tilt { $angle }
pattern-axialRatio = axial ratio { $ratio }
pattern-bistatic = Bistatic cross-section
pattern-hints-directivity = The main lobe over the mean of all directions
pattern-hints-gain = Directivity times efficiency. The realized gain also counts the mismatch
pattern-hints-efficiency = The radiated power over the power that the sources deliver
pattern-hints-mainLobe = θ from +z and φ from +x
pattern-hints-beamwidths = Width of the main lobe at half power, in the E-plane and in the H-plane
pattern-hints-sideLobes = The next highest lobe in the E- or H-plane, relative to the main one
pattern-hints-polarization = In the main lobe. The tilt counts from the direction of θ towards that of φ
pattern-hints-radar = The radar cross-section back towards the source

## Area

area-title = Cross-sections ({ $name })
area-scatteringAlone = Scattering alone ({ $name })
area-area = Cross-section
area-mie = Mie
area-volume = Volume integrals
# ($name, $place)
area-heading = Cross-sections ({ $name }) at { $place }
# ($count: number)
area-resonance = Resonance { $count }
area-resonanceHint = A minimum of the extinction's second derivative
area-routes = Routes differ by
area-byMie = Mie { $value }
area-backwards = Radar
area-routesHint = Fluxes through a box against integrals over the body: their largest difference over the highest extinction

## Map

# ($name, $symbol, $plane, $place)
map-title = { $symbol } on { $plane } ({ $name }) at { $place }
map-linear = { $title }, linear
map-logarithmic = { $title }, logarithmic
# ($name, $symbol)
map-highest = Highest { $symbol } ({ $name })
# ($place, $point)
map-at = at { $place }, { $point }

## Port

port-s11 = S11 ({ $name })
port-smith = Smith chart ({ $name })
port-impedancePlot = Impedance ({ $name })
port-vswrPlot = VSWR ({ $name })
port-impedance = Impedance
port-parts = Resistance / reactance
port-centre = Centre: { $impedance }
# ($what, $place)
port-at = { $what } at { $place }
# ($name, $place)
port-heading = Port ({ $name }) at { $place }
port-withOthersOn = { $title }, active
port-activeImpedance = Active impedance
port-activeS11 = Active S11
port-activeNote = Other sources are on, so these include what the port receives from them. S-parameters drive one port at a time.
# ($most: number)
port-cappedNote = A VSWR of { $most } stands for that or more.
port-bestMatch = Best match
port-bandwidth = Bandwidth
port-bandwidthHint = Where S11 is below −10 dB
# ($from, $to)
port-range = { $from }–{ $to }
port-resonance = Resonance
port-resonanceHint = Where the reactance rises through zero
port-matrix = S-parameters ({ $name })
port-phases = Phases of S ({ $name })
port-inDb = { $title }, in dB
port-receiving = To \ from

## Fem stage

femStage-mode = Mode
femStage-driven = Driven field
femStage-mesh = Mesh
femStage-meshHint = Show the elements
femStage-across = E across the guide
femStage-along = { $symbol }, along the guide
femStage-amplitude = |E| with arrows
# ($name, $impedance)
femStage-ofLine = { $name }: no cut-off, { $impedance }
# ($name, $cutoff)
femStage-ofMode = { $name } at its cut-off of { $cutoff }
femStage-ofCurrent = The field of the current at { $frequency }
femStage-scaled = Arrows show E; the scale is arbitrary
femStage-atPeak = Arrows show E at its strongest instant
# ($count: number)
femStage-elements = { NUMBER($count) } elements

## Fem result

femResult-modes = Modes and their cut-offs
femResult-lineImpedance = Impedance
femResult-effectivePermittivity = Effective ε
# ($capacitance, $inductance)
femResult-lineHint = { $capacitance } and { $inductance }, at low frequencies and without loss
femResult-singleMode = One mode travels
# ($from, $to)
femResult-between = { $from } to { $to }
femResult-upTo = up to { $to }
femResult-firstCutoff = First cut-off
femResult-dispersion = Dispersion
# ($number: number)
femResult-branch = Branch { $number }
femResult-sortedNote = A curve is named for the cut-off at which it starts. Where two cross, they trade names.
femResult-energy = Stored energy
# ($component, $name)
femResult-atProbe = { $name }: { $component }

## Fem editor

femEditor-modes = Modes
femEditor-count = Count
femEditor-current = Current
femEditor-currentAlong = J{ $axis } in x and y
femEditor-factor = Factor
femEditor-invitation = Draw conductors and dielectrics in the guide’s cross-section.
femStage-newTitle = My waveguide

## Screen result

screenResult-areas = Cross-sections ({ $name })
# ($name, $at)
screenResult-areasByAngle = Cross-sections against angle ({ $name }, { $at })
screenResult-radarOf = Radar cross-section ({ $name })
# ($name, $at)
screenResult-radarByAngle = Radar cross-section against angle ({ $name }, { $at })
screenResult-balanceOf = Energy balance ({ $name })
screenResult-area = Cross-section
screenResult-partHints-extinction = The power that the screens take from the wave, over its intensity.
screenResult-partHints-scattering = The power that leaves as waves, over the incident intensity.
screenResult-partHints-absorption = What the layers absorb of the scattered field, over the incident intensity.
screenResult-partHints-guided = The part of the scattering that runs along the layers.
screenResult-radarShort = Radar echo
screenResult-radarHint = The radar cross-section back towards the source, without the layers' own reflection.
screenResult-balanceHint = How far scattering and absorption miss the extinction. It tests the solve, and not the cell.
screenResult-within = ≤ { $share }
screenResult-unknowns = Unknowns
# ($count: number)
screenResult-iterations = { $count } iterations
screenResult-direct = Direct solve
screenResult-directHint = The same equations by Gaussian elimination, for up to 800 unknowns.
screenResult-condition = condition number { $estimate }
# ($name, $symbol, $plane, $at)
screenResult-current = { $symbol } ({ $name }, { $plane }, { $at })
screenResult-largestCurrent = Largest current
screenResult-largestCurrentHint = The mean over a cell. Along an edge it grows as the cell shrinks.

## Screen stage

screenStage-current = Current |J|
screenStage-look = View
screenStage-looks-xy = From above
screenStage-looks-xz = Side, x–z
screenStage-looks-yz = Side, y–z
screenStage-plane = Plane
screenStage-newTitle = My screen
# ($fromBelow, $angle, $polarization)
screenStage-wave =
    { $fromBelow ->
        [true] Wave from below
       *[false] Wave from above
    }{ $angle ->
        [none] { "" }
       *[other] , { $angle } from the normal
    }, { $polarization }
screenStage-along = E along { $axis }
screenStage-circular = circularly polarized
screenStage-elliptical = elliptically polarized
# ($plane, $at)
screenStage-currentOn = Current on { $plane } at { $at }
# ($plane, $at)
screenStage-fieldAbove = Total field just above { $plane } at { $at }
# ($plane, $at)
screenStage-fieldOn = Total field on { $plane } at { $at }

## Screen editor

screenEditor-strips = Strip grating
screenEditor-chessboard = Chessboard
screenEditor-carpet = Sierpinski carpet
screenEditor-stripCount = Strips
screenEditor-period = Period
screenEditor-length = Length
screenEditor-squares = Squares a side
screenEditor-level = Levels of holes
screenEditor-height = Height z
screenEditor-materials-pec = Metal
screenEditor-materials-vacuum = Hole
screenEditor-currentMap = Current map
screenEditor-layers = Layers and substrate
# ($number: number)
screenEditor-layer = Layer { $number }
screenEditor-thickness = Thickness
screenEditor-addLayer = Add a layer
screenEditor-substrate = Below
screenEditor-substrates-none = The background
screenEditor-substrates-medium = A half-space
screenEditor-substrates-pec = A ground plane
screenEditor-substrates-pmc = A magnetic wall
screenEditor-halfSpace = Half-space
screenEditor-solver = Iterations
screenEditor-accuracy = Accuracy
screenEditor-mostIterations = Most iterations
screenEditor-invitation = Seen from above, screens can be dragged, or drawn with the tools.
