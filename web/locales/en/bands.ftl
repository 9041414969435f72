### A crystal's bands.

## The diagram

bandsResult-title = Band diagram
bandsResult-waveVector = Wave vector
# ($number: number)
bandsResult-band = Band { $number }
bandsResult-shaded = No mode on this path has a shaded frequency.
bandsResult-help = Click a band to see its mode.
bandsResult-gaps = Band gaps
bandsResult-none = None between these bands
# ($below: number, $above: number)
bandsResult-gapBetween = Gap, bands { $below }–{ $above }
bandsResult-ratioHint = The percentage is the gap’s width over its middle frequency

## The mode

bandsStage-newTitle = My crystal
bandsStage-band = Band
bandsStage-energy = Electric energy
# ($band: number, $point, $frequency)
bandsStage-caption = Band { $band } at { $point }: { $frequency }. The scale is arbitrary; the dashes mark a unit cell.

## The editor

bandsEditor-lattice = Lattice
bandsEditor-lattices-square = Square or rectangular
bandsEditor-lattices-hexagonal = Hexagonal
bandsEditor-period = Period
bandsEditor-path = Path
bandsEditor-count = Bands
bandsEditor-between = Points between
bandsEditor-invitation = Draw dielectrics in one unit cell. The lattice repeats them.
