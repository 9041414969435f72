## The steady state

steady-show = Pulse or steady state
steady-pulse = Pulse
steady-steady = Steady state
steady-frequency = Frequency of the steady state
steady-wavelength = Wavelength of the steady state
steady-pickHint = A click on any spectrum also picks it
steady-working = Working out the steady state
steady-afterRun = It follows when the run ends.
steady-onRequest = It takes one more run.
steady-unsettled = The run ended before the field had died away, so this picture is approximate.
steady-menu = Draw over the steady state
steady-overlays-field_lines = Field lines
steady-overlays-poynting = Power flow (Poynting vector)
steady-overlays-wire_current = Current on wires
steady-overlays-surface_current = Current on metal
steady-phase = Phase
steady-wavelets = Huygens’ wavelets…
steadyLink-draw = Field lines, power flow and currents
steadyLink-saveSvg = Picture (SVG)

## What some strokes are, and what the longest of them stands for

steady-legend-electric_lines = E lines
steady-legend-magnetic_lines = H lines
steady-legend-poynting = Mean power flow, to { $most }
steady-legend-wire_current = Wire current, to { $most }
steady-legend-surface_current = Surface current, to { $most }

## Wavelets

wavelet-step-title = By hand
wavelet-step-text = Now the sources are off, and only the elements that you choose radiate. Each sends out a wavelet. A few neighbours make a beam, and the whole box makes the very wave that the sources did, outside it. Inside, the wavelets cancel.
wavelet-step-task = Drag along the box to choose a stretch, and build it up. Then switch the inward elements off.
wavelet-title = Huygens’ principle, by hand
wavelet-help = Only the chosen elements radiate. Click on the box for one, or drag along it for a stretch.
wavelet-keys = The controls beside the pattern choose the elements too.
wavelet-part = Part of the box
wavelet-one = One element
wavelet-whole = Whole box
wavelet-place = Place
wavelet-count = Elements
# ($count: number, $total: number)
wavelet-countOf = { $count } of { $total }
wavelet-inward = Inward elements
wavelet-buildUp = Build up
wavelet-stop = Stop
wavelet-pattern = Whole pattern
wavelet-share = Chosen elements
wavelet-enlargedShare = Chosen elements, enlarged { $gain } times
wavelet-miss = Largest difference from the whole pattern, as a share of its peak
wavelet-waiting = The wavelets follow when the run ends.

## The current on wires

wire-monitor = Current on wires
wire-along = Along the wires
wire-amplitude = Current on wires: { $name }
wire-phase = Phase of the current: { $name }
wire-largest = Largest current: { $name }
wire-endToEnd = The wires lie end to end, numbered in the scenario’s order.
