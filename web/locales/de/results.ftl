optics-predicted = { $method } { $value }
optics-widths = { $name }: Wirkungsquerschnitte
optics-width = Breite
optics-widthHint = Leistung je Zylinderlänge, geteilt durch die einfallende Intensität
optics-series = Reihe
optics-bistatic = { $name }: bistatisches Streudiagramm
optics-bistaticWidth = Streubreite
optics-spectrum = { $name }: R und T bei { $angle }
optics-byAngle = { $name }: über dem Winkel, { $place }
optics-exactLayers = Transfermatrizen
optics-flatLayers = Ebene Schichten
optics-reflectance = { $name }: Reflexionsgrad
optics-reflected = Reflektierte Ordnungen
optics-layers = Schichten
optics-shareAt = { $symbol } bei { $angle }
optics-atAngle = Bei einem Einfallswinkel von { $angle }
optics-orders = { $name }: Beugungsordnungen
optics-ordersAt = { $name }: Ordnungen bei { $place }
optics-order = Ordnung
optics-dip = Minimum
optics-dipFigures-position-label = Minimum
optics-dipFigures-position-hint = Das tiefste Minimum des Reflexionsgrads
optics-dipFigures-width-label = Breite
optics-dipFigures-width-hint = Auf halber Höhe zwischen dem Minimum und der niedrigeren seiner beiden Schultern
optics-dipFigures-minimum-label = Kleinstes R
optics-dipFigures-minimum-hint = Der Reflexionsgrad im Minimum
optics-dipFigures-shift_per_riu-label = Verschiebung
optics-dipFigures-shift_per_riu-hint = Wie weit das Minimum je Brechzahleinheit des letzten Mediums wandert
optics-fluxShare = Fluss als Anteil der Quellleistung
optics-fluxPower = Fluss
optics-fluxOf = { $name }: Fluss
optics-fluxHint = Leistung durch die Linie, in Pfeilrichtung
optics-resonances = { $name }: Resonanzen
optics-resonance = Resonanz { $number }
optics-qualities = { $name }: Güte der Resonanzen
optics-lowerBound = Untere Schranke für Q
optics-quality =
    { $isBound ->
        [true] Q ≥ { $value }
       *[false] Q { $value }
    }
optics-qualityHint = Der Lauf war zu kurz, um diese Resonanz abklingen zu sehen
optics-noResonance = keine gefunden
optics-mode = Mode { $number }
optics-sPower = S-Parameter, Leistung
optics-sLevel = S-Parameter, dB
optics-sPhase = S-Parameter, Phase
optics-modePower = Leistung in den Moden
optics-effectiveIndex = Effektive Brechzahl
optics-indexOf = Brechzahl { $port }
optics-cutOff = evaneszent

sample-probeField = { $name }: { $field } über der Zeit
sample-probeSpectrum = { $name }: Spektrum von { $field }
sample-rawSpectrum = { $name }: Rohspektrum von { $field }
sample-rawAmplitude = Fourier-Amplitude
sample-rawNote = Die Szene ist nichtlinear: Dies ist die Transformierte des Feldes selbst, kein Frequenzgang.
sample-probePhase = { $name }: Phasenspektrum
sample-amplitudeOf = { $name }: Amplitude von { $component }
sample-mapPhase = { $name }: Phase von { $component }
sample-reflected = An den Seiten reflektierte Energie

space-look = Ansicht
space-inSpace = 3D
space-slices = Schnitte
space-showSlice = Schnitt senkrecht zu { $axis } zeigen
space-slicePlace = Lage des Schnitts in { $axis }
space-describe =
    { $bodies } Körper im Raum, { $slices ->
        [none] ohne Schnitt durch das Feld
       *[other] mit dem Feld auf { $slices }
    }. Die Pfeiltasten drehen die Ansicht, Plus und Minus zoomen, Shift mit den Pfeiltasten verschiebt sie.
space-noWebGl = Dieser Browser hat kein WebGL, daher fehlt die räumliche Ansicht. Die Schnitte zeigen alles.
space-port = Tor { $name }
space-symmetry = { $kind }-Symmetrie
space-waveOut = ⊙ Die Welle läuft auf Sie zu
space-waveIn = ⊗ Die Welle läuft von Ihnen weg
space-loading = 3D-Löser wird geladen…
space-building = Gitter wird aufgebaut…
space-expected =
    { $time ->
        [none] { $memory }
       *[other] { $memory }, etwa { $time }
    }
space-left = noch { $time }
space-noNewRun = Kein neuer Lauf
space-took = { $memory }, Dauer: { $time }
space-newTitle = Meine 3D-Antenne
space-length = Länge

pattern-heading = Fernfeld ({ $name }) bei { $place }
pattern-pattern = 3D-Richtdiagramm ({ $name }) bei { $place }
pattern-cuts = E- und H-Schnitt ({ $name }) bei { $place }
pattern-horizontal = Schnitt θ = 90° ({ $name }) bei { $place }
pattern-vertical = Schnitt durch z und die Keule ({ $name }) bei { $place }
pattern-map = Richtdiagramm über θ und φ ({ $name }) bei { $place }
pattern-gainSweep = Gewinn über der Frequenz ({ $name })
pattern-radarSweep = Radarquerschnitt ({ $name })
pattern-turnHelp = Die Pfeiltasten drehen das Diagramm.
pattern-fromLobe = Die Winkel zählen von der Hauptkeule aus.
pattern-fromHorizon = Die Winkel zählen vom Horizont auf der Seite der Keule abwärts.
pattern-horizontalCut = Horizontalschnitt
pattern-verticalCut = Vertikalschnitt
pattern-realized = realisiert { $value }
pattern-efficiency = Wirkungsgrad
pattern-beamwidths = Keulenbreite E, H
pattern-polarization = Polarisation
pattern-senses-linear = Linear
pattern-senses-right = Rechtsdrehend
pattern-senses-left = Linksdrehend
pattern-ellipses-right = Elliptisch, rechts
pattern-ellipses-left = Elliptisch, links
pattern-tilt = Neigung { $angle }
pattern-axialRatio = Achsenverhältnis { $ratio }
pattern-bistatic = Bistatischer Streuquerschnitt
pattern-hints-directivity = Die Hauptkeule im Verhältnis zum Mittel über alle Richtungen
pattern-hints-gain = Richtfaktor mal Wirkungsgrad. Der realisierte Gewinn berücksichtigt auch die Fehlanpassung
pattern-hints-efficiency = Die Strahlungsleistung im Verhältnis zur Leistung, die die Quellen abgeben
pattern-hints-mainLobe = θ von +z und φ von +x aus
pattern-hints-beamwidths = Breite der Hauptkeule bei halber Leistung (Halbwertsbreite), in der E- und in der H-Ebene
pattern-hints-sideLobes = Die zweithöchste Keule in der E- oder H-Ebene, bezogen auf die Hauptkeule
pattern-hints-polarization = In der Hauptkeule. Die Neigung zählt von der θ-Richtung zur φ-Richtung
pattern-hints-radar = Der Radarquerschnitt in Richtung der Quelle

area-title = Wirkungsquerschnitte ({ $name })
area-scatteringAlone = Nur Streuung ({ $name })
area-area = Wirkungsquerschnitt
area-mie = Mie
area-volume = Volumenintegrale
area-heading = Wirkungsquerschnitte ({ $name }) bei { $place }
area-resonance = Resonanz { $count }
area-resonanceHint = Ein Minimum der zweiten Ableitung der Extinktion
area-routes = Rechenwege: Differenz
area-byMie = Mie { $value }
area-backwards = Radar
area-routesHint = Flüsse durch eine Box gegen Integrale über den Körper: ihre größte Differenz, bezogen auf die höchste Extinktion

map-title = { $symbol } auf { $plane } ({ $name }) bei { $place }
map-linear = { $title }, linear
map-logarithmic = { $title }, logarithmisch
map-highest = Maximum von { $symbol } ({ $name })
map-at = bei { $place }, { $point }

port-s11 = S11 ({ $name })
port-smith = Smith-Diagramm ({ $name })
port-impedancePlot = Impedanz ({ $name })
port-vswrPlot = VSWR ({ $name })
port-impedance = Impedanz
port-parts = Wirk- / Blindwiderstand
port-centre = Mitte: { $impedance }
port-at = { $what } bei { $place }
port-heading = Tor ({ $name }) bei { $place }
port-withOthersOn = { $title }, aktiv
port-activeImpedance = Aktive Impedanz
port-activeS11 = Aktives S11
port-activeNote = Andere Quellen sind eingeschaltet, daher enthalten diese Werte auch, was das Tor von ihnen empfängt. Für S-Parameter wird jeweils nur ein Tor gespeist.
port-cappedNote = Ein VSWR von { $most } steht für diesen Wert oder mehr.
port-bestMatch = Beste Anpassung
port-bandwidth = Bandbreite
port-bandwidthHint = Wo S11 unter −10 dB liegt
port-range = { $from }–{ $to }
port-resonance = Resonanz
port-resonanceHint = Wo der Blindwiderstand steigend durch null geht
port-matrix = S-Parameter ({ $name })
port-phases = Phasen von S ({ $name })
port-inDb = { $title }, in dB
port-receiving = Nach \ von

femStage-mode = Mode
femStage-driven = Angeregtes Feld
femStage-mesh = Netz
femStage-meshHint = Elemente zeigen
femStage-across = E quer zum Wellenleiter
femStage-along = { $symbol }, längs des Wellenleiters
femStage-amplitude = |E| mit Pfeilen
femStage-ofLine = { $name }: keine Grenzfrequenz, { $impedance }
femStage-ofMode = { $name } bei der Grenzfrequenz { $cutoff }
femStage-ofCurrent = Das Feld des Stroms bei { $frequency }
femStage-scaled = Die Pfeile zeigen E; der Maßstab ist willkürlich
femStage-atPeak = Die Pfeile zeigen E im Augenblick seiner größten Stärke
femStage-elements =
    { $count ->
        [one] { NUMBER($count) } Element
       *[other] { NUMBER($count) } Elemente
    }

femResult-modes = Moden und ihre Grenzfrequenzen
femResult-lineImpedance = Wellenwiderstand
femResult-effectivePermittivity = Effektives ε
femResult-lineHint = { $capacitance } und { $inductance }, bei tiefen Frequenzen und ohne Verluste
femResult-singleMode = Einmodiger Bereich
femResult-between = { $from } bis { $to }
femResult-upTo = bis { $to }
femResult-firstCutoff = Erste Grenzfrequenz
femResult-dispersion = Dispersion
femResult-branch = Zweig { $number }
femResult-sortedNote = Eine Kurve heißt nach der Grenzfrequenz, bei der sie beginnt. Wo sich zwei kreuzen, tauschen sie die Namen.
femResult-energy = Gespeicherte Energie
femResult-atProbe = { $name }: { $component }

femEditor-modes = Moden
femEditor-count = Anzahl
femEditor-current = Strom
femEditor-currentAlong = J{ $axis } über x und y
femEditor-factor = Faktor
femEditor-invitation = Zeichnen Sie Leiter und Dielektrika in den Querschnitt des Wellenleiters.
femStage-newTitle = Mein Wellenleiter

screenResult-areas = Wirkungsquerschnitte ({ $name })
screenResult-areasByAngle = Wirkungsquerschnitte über dem Winkel ({ $name }, { $at })
screenResult-radarOf = Radarquerschnitt ({ $name })
screenResult-radarByAngle = Radarquerschnitt über dem Winkel ({ $name }, { $at })
screenResult-balanceOf = Energiebilanz ({ $name })
screenResult-area = Wirkungsquerschnitt
screenResult-partHints-extinction = Die Leistung, die die Schirme der Welle entziehen, geteilt durch deren Intensität.
screenResult-partHints-scattering = Die als Wellen abgehende Leistung, geteilt durch die einfallende Intensität.
screenResult-partHints-absorption = Was die Schichten vom Streufeld absorbieren, geteilt durch die einfallende Intensität.
screenResult-partHints-guided = Der Teil der Streuung, der an den Schichten entlangläuft.
screenResult-radarShort = Radarecho
screenResult-radarHint = Der Radarquerschnitt in Richtung der Quelle, ohne die Reflexion der Schichten selbst.
screenResult-balanceHint = Wie weit Streuung plus Absorption von der Extinktion abweichen. Das prüft die Lösung der Gleichungen, nicht die Zellgröße.
screenResult-within = ≤ { $share }
screenResult-unknowns = Unbekannte
screenResult-iterations =
    { $count ->
        [one] { $count } Iteration
       *[other] { $count } Iterationen
    }
screenResult-direct = Direkte Lösung
screenResult-directHint = Dieselben Gleichungen per Gauß-Elimination, für bis zu 800 Unbekannte.
screenResult-condition = Konditionszahl { $estimate }
screenResult-current = { $symbol } ({ $name }, { $plane }, { $at })
screenResult-largestCurrent = Größter Strom
screenResult-largestCurrentHint = Das Mittel über eine Zelle. An einer Kante wächst es, wenn die Zelle kleiner wird.

screenStage-current = Strom |J|
screenStage-look = Ansicht
screenStage-looks-xy = Von oben
screenStage-looks-xz = Seite, x–z
screenStage-looks-yz = Seite, y–z
screenStage-plane = Ebene
screenStage-newTitle = Mein Schirm
screenStage-wave =
    { $fromBelow ->
        [true] Welle von unten
       *[false] Welle von oben
    }{ $angle ->
        [none] { "" }
       *[other] , { $angle } zum Lot
    }, { $polarization }
screenStage-along = E entlang { $axis }
screenStage-circular = zirkular polarisiert
screenStage-elliptical = elliptisch polarisiert
screenStage-currentOn = Strom auf { $plane } bei { $at }
screenStage-fieldAbove = Gesamtfeld knapp über { $plane } bei { $at }
screenStage-fieldOn = Gesamtfeld auf { $plane } bei { $at }

screenEditor-strips = Streifengitter
screenEditor-chessboard = Schachbrett
screenEditor-carpet = Sierpinski-Teppich
screenEditor-stripCount = Streifen
screenEditor-period = Periode
screenEditor-length = Länge
screenEditor-squares = Felder je Seite
screenEditor-level = Lochstufen
screenEditor-height = Höhe z
screenEditor-materials-pec = Metall
screenEditor-materials-vacuum = Loch
screenEditor-currentMap = Stromkarte
screenEditor-layers = Schichten und Substrat
screenEditor-layer = Schicht { $number }
screenEditor-thickness = Dicke
screenEditor-addLayer = Schicht hinzufügen
screenEditor-substrate = Darunter
screenEditor-substrates-none = Hintergrund
screenEditor-substrates-medium = Halbraum
screenEditor-substrates-pec = Massefläche
screenEditor-substrates-pmc = Magnetische Wand
screenEditor-halfSpace = Halbraum
screenEditor-solver = Iterationen
screenEditor-accuracy = Genauigkeit
screenEditor-mostIterations = Max. Iterationen
screenEditor-invitation = In der Ansicht von oben können Sie Schirme verschieben oder mit den Werkzeugen zeichnen.
