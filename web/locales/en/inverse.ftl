### Inverse design

kind-design = Design region
field-minFeature = Least feature
field-patternSymmetry = Symmetry
field-firstMaterial = Between features
field-secondMaterial = Features
field-startShare = Filled at the start

inverse-title = Inverse design
inverse-intro = Choose a goal and press Start. Each iteration runs the scene forwards and then backwards from the goal, which tells how every pixel should change.
inverse-needsMonitor = A goal needs a monitor. Add a mode, flux, probe, far-field or reflection monitor, and come back.
inverse-structure = Structure
inverse-structureHelp = The design. With a brush chosen, drag to paint, or move with the arrow keys and paint with Enter.
inverse-field = Field
inverse-brush = Brush
inverse-brushes-look = Look
inverse-brushes-add = Paint
inverse-brushes-erase = Erase
inverse-brushWidth = Width of the brush
inverse-undoStroke = Undo the last stroke
inverse-iteration = Iteration
inverse-onSearchGrid = While searching: grey at first, and on a coarser grid
# ($count: number, $total: number)
inverse-counted = { $count } of about { $total }
inverse-checking = Running the polygons on a finer grid…
inverse-finish = Finish now
inverse-finishHint = Make polygons of the design as it stands, and run them
inverse-clear = Start again
inverse-confirmClear = Discard this design?
inverse-weight = Weight
inverse-addTerm = Add a number
inverse-removeTerm = Remove this number
inverse-runs = Iterations
inverse-seed = Seed
# ($count: number, $feature)
inverse-finished = This is what the polygons give on a finer grid. Polygons: { $count }. Narrowest feature or gap: { $feature }.
inverse-open = Open as a scene

name-intensity = Intensity
name-weighted_sum = Weighted sum
name-forward_amplitude_of_mode = Forward amplitude of mode { $number }
name-backward_amplitude_of_mode = Backward amplitude of mode { $number }
name-forward_power_of_mode = Forward power of mode { $number }
name-backward_power_of_mode = Backward power of mode { $number }
name-transmittance_of_order = Transmittance of order { $order }
name-reflectance_of_order = Reflectance of order { $order }
