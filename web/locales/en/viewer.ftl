## Duration

duration-seconds =
    { $count ->
        [one] { NUMBER($count) } second
       *[other] { NUMBER($count) } seconds
    }
duration-minutes =
    { $count ->
        [one] { NUMBER($count) } minute
       *[other] { NUMBER($count) } minutes
    }
duration-hours =
    { $count ->
        [one] { NUMBER($count) } hour
       *[other] { NUMBER($count) } hours
    }

## Quantity

quantity-component = Field { $symbol }
quantity-intensity = Intensity |E|²
quantity-energy = Energy density
quantity-power_flow = Power flow

## Side kind

sideKind-pec = PEC
sideKind-pmc = PMC
sideKind-mur = Mur
sideKind-liao = Liao

## Panel

panel-about = Title and description
panel-field = Field
panel-sliders = Sliders
panel-pattern = Main plot and figures
panel-plots = Other plots

## Names for parts of a scenario, put into the solver's messages.

# ($kind, $name)
place-named = { $kind } “{ $name }”
place-slider = Slider
place-material = Material
place-prediction = Prediction
place-keys-center = centre
place-keys-epsilon = permittivity
place-keys-mu = permeability
place-keys-index = refractive index
place-keys-waveform = signal
place-keys-stl = file
place-keys-vary = sliders to vary
place-keys-number = result number
place-keys-runs = most runs
place-keys-domain_cell = cell
place-keys-domain_boundaries = sides
place-keys-domain_pml_layers = PML layers
place-keys-domain_background = background
place-keys-domain_layers = layers
place-keys-domain_polarization = polarization
place-keys-stop_decay_db = stop level
place-keys-stop_max_steps = most steps
place-keys-stop_steps = exact steps
place-words-pec = metal (PEC)
place-words-pmc = PMC
place-words-pml = open (PML)
place-words-periodic = periodic
place-words-plane_wave = plane wave
place-words-far_field = far field
place-words-field_map = field map
place-words-current_map = current map
place-words-cross_sections = cross sections
place-words-s_parameters = S-parameters
place-words-boundary_reflection = reflection from the sides
place-words-reflection_transmission = reflectance and transmittance
place-words-pml_layers = PML layers
place-words-max_steps = most steps

## Viewer

viewer-scene = Scene
viewer-field = Field
viewer-results = Results
viewer-result = result
viewer-tryThis = Try this.
viewer-valueOf = Value of { $label }
viewer-play = Play
viewer-pause = Pause
viewer-step = One step
viewer-reset = Back to the start
viewer-finish = Skip to the end
viewer-speed = Speed
viewer-quantity = What the field shows
viewer-ruler = Ruler
viewer-rulerKeys = The arrow keys move the ruler's far end, and with Shift its near end.
viewer-zoomIn = Zoom in
viewer-zoomOut = Zoom out
viewer-saveField = Save the field
viewer-savePicture = Picture (PNG)
viewer-saveAnimation = Animation…
# ($sources, $objects)
viewer-describeField =
    The field of { $sources ->
        [one] { NUMBER($sources) } source
       *[other] { NUMBER($sources) } sources
    } among { $objects ->
        [one] { NUMBER($objects) } object
       *[other] { NUMBER($objects) } objects
    }. Plus and minus zoom, and the arrow keys pan.
viewer-emptyField = The field.
viewer-totalField = Total field
viewer-onePeriod = One period
# ($time, $step: number)
viewer-clock = t = { $time } · step { $step }
viewer-steadyField = Steady field at { $frequency }
# ($runs: number)
viewer-stored = { $runs } sources stored
viewer-storedHint = Each source has been run alone, so a change of amplitudes or phases takes no new run
# ($runs: number)
viewer-superposed = Superposed from { $runs } runs
viewer-superposedHint = The sum of one stored run for each source. “Back to the start” runs the scene itself
# ($step: number, $done)
viewer-iteration =
    { $done ->
        [true] Solved
       *[false] Solving · step { $step }
    }
viewer-progress = Progress
# ($symbol, $value, $place)
viewer-valueAt = { $symbol } = { $value } at { $place }
# $counts is like “200 × 150”.
viewer-cells = { $counts } cells
viewer-threads =
    { $count ->
        [one] { NUMBER($count) } thread
       *[other] { NUMBER($count) } threads
    }
viewer-graphicsCard = graphics card
viewer-oneThreadBecause-not_isolated = More threads need a page that is cross-origin isolated
viewer-oneThreadBecause-pool_failed = This browser could not start more threads
viewer-oneThreadBecause-one_thread = One thread was asked for, or there is only one core
viewer-refused = This scene cannot run
viewer-failed = The run failed. Your scene is kept
viewer-retry = Run again
viewer-removeMonitor = Remove the monitor “{ $name }”
viewer-heavy = This scene is heavy
# ($cells, $steps, $memory, $time)
viewer-cost =
    { $cells ->
        [one] { NUMBER($cells) } cell
       *[other] { NUMBER($cells) } cells
    } for about { $steps ->
        [one] { NUMBER($steps) } step
       *[other] { NUMBER($steps) } steps
    }: { $time ->
        [none] { $memory } of memory.
       *[other] { $memory } of memory and roughly { $time }.
    }
viewer-useCell = Use a cell of { $cell }
viewer-onCommandLine = To run it as it is, save it and use the command line:
viewer-saveScenario = Save the scenario
viewer-runAnyway = Run it
viewer-ready = Ready to run
viewer-notRunning = Paused
viewer-run = Run
viewer-noResult = No result yet.
viewer-status-final = Finished
viewer-status-updating = Updating…
viewer-status-outdated = Out of date
# ($percent: number)
viewer-soFar = So far · { $percent } %
# ($percent: number)
viewer-tailFitted = The ringing was fitted and continued, so the run ended early. Estimated error: under { $percent } %.
# ($done: number, $all: number)
viewer-passes = Run { $done } of { $all }
viewer-check = Check this result
viewer-files = Files
viewer-design-sweep = Sweep
viewer-design-search = Optimise
viewer-pin = Pin
viewer-pinHint = Keep this result, to compare it with the next
viewer-pinnedWith = Pinned with { $settings }
viewer-was = was { $value }
# ($name, $wanted, $shown)
viewer-nearest = “{ $name }” has no { $wanted }, so it is shown at { $shown }.
viewer-pinnedAt = The pinned result is at { $place }.
viewer-saveResult = Save the result (JSON)
viewer-plots-0 = Plot
viewer-plots-1 = Second plot
viewer-plots-2 = Third plot
viewer-morePlots = More plots
viewer-scale = Scale
viewer-linear = Linear
viewer-overlays = Overlays
viewer-livePattern = Building up
viewer-theory = Theory beside the simulation
viewer-agrees = Agrees
viewer-differs = Differs
viewer-changed = The scene has changed since this was predicted
# ($expected, $simulated)
viewer-pair = Theory { $expected }, simulation { $simulated }
# ($verdict, $error, $tolerance)
viewer-deviation = { $verdict }: off by { $error }, { $tolerance } allowed

## Plot

plot-empty = Nothing has been recorded yet.
# ($title, $y, $x)
plot-overview = { $title }: { $y } against { $x }.
# ($label, $highPlace, $high, $lowPlace, $low)
plot-extremes = { $label } is highest at { $highPlace } ({ $high }) and lowest at { $lowPlace } ({ $low }).
plot-cursorHelp = The arrow keys move a cursor.
plot-save = Save “{ $title }”
plot-saveSvg = Picture (SVG)
plot-saveCsv = Numbers (CSV)
plot-time = Time
plot-frequency = Frequency
plot-wavelength = Wavelength
plot-angle = Angle
plot-simulation = Simulation
plot-theory = Theory
# ($what, $place)
plot-at = { $what } at { $place }
# ($what, $unit)
plot-inDecibels =
    { $unit ->
        [none] { $what } (dB)
       *[other] { $what } (dB re 1 { $unit })
    }
plot-rings = Rings: { $quantity }
# ($label, $method)
plot-beside = { $label }, { LOWER($method) }
plot-ofPower = Share of the power
plot-incidence = Angle of incidence
plot-perRiu = { $unit }/RIU
plot-pinned = { $label }, pinned
plot-current = Relative strength
plot-energy = Energy
plot-stopLevel = Stop level
plot-level = Level
plot-iteration = Iteration
plot-pattern = Radiation pattern
plot-shortPattern = Pattern
plot-eachSide = Each side
plot-arrayAmplitude = { $name }: amplitude on the arrays
plot-arrayPhase = { $name }: phase on the arrays
plot-directivitySweep = { $name }: directivity against frequency
plot-element = Element, anticlockwise
plot-mainLobe = Main lobe
plot-beamwidth = Beamwidth
plot-sideLobes = Side lobes
plot-frontToBack = Front to back
plot-power = Power
plot-none = none
plot-allRound = all round
plot-atLeast = ≥ { $value }
plot-hints-directivity = The main lobe over the mean of all directions in the plane
plot-hints-mainLobe = Anticlockwise from +x
plot-hints-beamwidth = Width of the main lobe at half power
plot-hints-sideLobes = The highest lobe outside the main beam, relative to it
plot-hints-frontToBack = The main lobe over the opposite direction
plot-hints-power = Radiated power for each metre along z

## File

file-title = Files of this result
file-noMonitors = The scene has no monitor, so there is nothing to save.
file-formats-csv = Table
file-formats-touchstone = Touchstone
file-formats-msi = MSI Planet
file-formats-vtk = VTK, for ParaView
file-formats-vti = VTK, for ParaView
file-formats-vtr = VTK, for ParaView
file-formats-svg = Picture
