## Design

design-panel = Sweep or optimise
design-close = Back to the sliders
design-sweepIntro = Runs the scene for a range of one or two parameters, and plots a number of its result.
design-searchIntro = Searches between the bounds for the design that best meets the goal, and shows the best so far.
design-start = Start
design-stop = Stop
design-resume = Continue
design-starting = Starting…
design-progress = Designs run
# ($count: number, $total: number, $mayEndSooner)
design-counted =
    { $mayEndSooner ->
        [true] { $count } of up to { $total }
       *[false] { $count } of { $total }
    }
design-endings-done =
    { $count ->
        [one] { $count } run
       *[other] { $count } runs
    } done.
design-endings-stopped =
    Stopped after { $count ->
        [one] { $count } run
       *[other] { $count } runs
    }.
design-endings-settled =
    Settled after { $count ->
        [one] { $count } run
       *[other] { $count } runs
    }.
design-endings-spent =
    All { $count ->
        [one] { $count } run
       *[other] { $count } runs
    } used. More may find better.
design-endings-fruitless = No design gave this number.
# ($count, $runs)
design-summed =
    { $count ->
        [one] { $count } point
       *[other] { $count } points
    } done, superposed from { $runs ->
        [one] { $runs } run
       *[other] { $runs } runs
    }.
design-refused = This cannot be run
design-noneTicked = Tick a parameter to vary.
design-csv = CSV
design-csvHint = Save every number of every run
# ($title, $isSweep)
design-fileName =
    { $isSweep ->
        [true] { $title } sweep
       *[false] { $title } search
    }
design-plot = Plot
design-goal = Goal
design-senses-maximize = Maximise
design-senses-minimize = Minimise
design-number = Result number
design-other = Any other, by name…
design-name = Name of the number
design-nameExample = monitor.field@3GHz
design-frequency = Place in the band
design-at = at { $place }
design-wholeBand-min = least in the band
design-wholeBand-mean = mean over the band
design-wholeBand-max = greatest in the band
design-towards = towards
design-angles-0 = θ
design-angles-1 = φ
design-vary = Vary
design-varyTwo = Vary one or two
design-fields-from = From
design-fields-to = To
design-fields-count = Points
design-automatic = auto
design-runs = Most runs
design-seed = Seed
design-plotted = Number plotted
design-run = Run
design-clickHelp = A click or Enter opens a point’s design.
design-outdated = These points are of the scene before its last change. Opening one brings that scene back.
design-best = Best design
design-bestSoFar = Best so far
design-atStart = from { $amount } at the start
design-bestWithin = Best within the bounds
design-startIsBest = Your own design ({ $settings }) is not among those searched. None has bettered it, so it stays.
design-bestWarned = Its run has a warning, so its number is in doubt.
design-atBound = At a bound: { $labels }. A wider range may hold a better design.
# The parameters' values follow.
design-failed =
    { $count ->
        [one] { $count } run failed (×), at
       *[other] { $count } runs failed (×), first at
    }
# The parameters' values follow.
design-warned =
    { $count ->
        [one] { $count } run with a warning (▲), at
       *[other] { $count } runs with a warning (▲), first at
    }
# The parameters' values follow.
design-lacking =
    { $count ->
        [one] { $count } run without this number (×), at
       *[other] { $count } runs without this number (×), first at
    }

## Verify

verify-intro = The scene is run again on other grids. How its numbers move tells how far they can be trusted.
verify-starting = Starting…
# ($solver, $counts)
verify-running = Running { $solver } on { $counts } cells…
verify-progress = Progress of the check
verify-cancel = Cancel
verify-failed = The check could not be done
verify-allConverged =
    { $count ->
        [1] The number has converged.
       *[other] All { $count } numbers have converged.
    }
# ($open, $count)
verify-someConverged =
    { $open } of { $count ->
        [one] { $count } number
       *[other] { $count } numbers
    } { $open ->
        [one] has
       *[other] have
    } not converged.
verify-runIsOff = The scene as run is off by up to { $share }.
verify-agrees = A second method, { $solver }, agrees.
# ($solver, $count)
verify-disagrees =
    A second method, { $solver }, disagrees on { $count ->
        [one] { $count } number
       *[other] { $count } numbers
    }.
verify-alongside = A second method, { $solver }, is shown beside.
# ($solver, $cells)
verify-grids = Checked with { $solver } on cells of { $cells }.
verify-own = as run
verify-table = Each number with its error bar
verify-number = Number
verify-asRun = As run
verify-converged = Converged value
verify-order = Order
verify-orderHint = The power of the cell size at which the error falls
verify-exact = Exact
verify-by = By { $solver }
verify-notConverged = Not converged
verify-offBy = off by { $amount }
verify-withinBar = within the bar
verify-noOrder = –
verify-agreement-true = agrees
verify-agreement-false = disagrees
# ($label, $frequency)
verify-at = { $label } at { $frequency }
verify-plot = Plot
verify-against = { $label } against the cell
# ($label, $monitor)
verify-onGrids = { $label } on every grid ({ $monitor })
verify-cell = Cell
verify-onGrid = On each grid
verify-limit = Converged value and its bar
verify-scope = The bars cover the grid, the absorbers and the stop level. They do not cover the spacing of the frequencies, or how well the scene models the world.
verify-save = Save the check (JSON)
verify-fileName = { $title } check
