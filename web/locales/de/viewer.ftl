duration-seconds =
    { $count ->
        [one] { NUMBER($count) } Sekunde
       *[other] { NUMBER($count) } Sekunden
    }
duration-minutes =
    { $count ->
        [one] { NUMBER($count) } Minute
       *[other] { NUMBER($count) } Minuten
    }
duration-hours =
    { $count ->
        [one] { NUMBER($count) } Stunde
       *[other] { NUMBER($count) } Stunden
    }

quantity-component = Feld { $symbol }
quantity-intensity = Intensität |E|²
quantity-energy = Energiedichte
quantity-power_flow = Leistungsfluss

sideKind-pec = PEC
sideKind-pmc = PMC
sideKind-mur = Mur
sideKind-liao = Liao

panel-about = Titel und Beschreibung
panel-field = Feld
panel-sliders = Regler
panel-pattern = Hauptdiagramm und Kennwerte
panel-plots = Weitere Diagramme

place-named = { $kind } „{ $name }“
place-slider = Regler
place-material = Material
place-prediction = Vorhersage
place-keys-center = Mittelpunkt
place-keys-epsilon = Permittivität
place-keys-mu = Permeabilität
place-keys-index = Brechzahl
place-keys-waveform = Signal
place-keys-stl = Datei
place-keys-vary = zu variierende Regler
place-keys-number = Ergebnisgröße
place-keys-runs = max. Läufe
place-keys-domain_cell = Zelle
place-keys-domain_boundaries = Seiten
place-keys-domain_pml_layers = PML-Schichten
place-keys-domain_background = Hintergrund
place-keys-domain_layers = Schichten
place-keys-domain_polarization = Polarisation
place-keys-stop_decay_db = Abbruchpegel
place-keys-stop_max_steps = max. Schritte
place-keys-stop_steps = feste Schrittzahl
place-words-pec = Metall (PEC)
place-words-pmc = PMC
place-words-pml = offen (PML)
place-words-periodic = periodisch
place-words-plane_wave = ebene Welle
place-words-far_field = Fernfeld
place-words-field_map = Feldkarte
place-words-current_map = Stromkarte
place-words-cross_sections = Wirkungsquerschnitte
place-words-s_parameters = S-Parameter
place-words-boundary_reflection = Reflexion an den Seiten
place-words-reflection_transmission = Reflexion und Transmission
place-words-pml_layers = PML-Schichten
place-words-max_steps = max. Schritte

viewer-scene = Szene
viewer-field = Feld
viewer-results = Ergebnisse
viewer-result = Ergebnis
viewer-tryThis = Probieren Sie es aus.
viewer-valueOf = Wert: { $label }
viewer-play = Abspielen
viewer-pause = Pause
viewer-step = Ein Schritt
viewer-reset = Zum Anfang
viewer-finish = Zum Ende
viewer-speed = Tempo
viewer-quantity = Dargestellte Feldgröße
viewer-ruler = Lineal
viewer-rulerKeys = Die Pfeiltasten bewegen das Ende des Lineals, mit Shift seinen Anfang.
viewer-zoomIn = Vergrößern
viewer-zoomOut = Verkleinern
viewer-saveField = Feld speichern
viewer-savePicture = Bild (PNG)
viewer-saveAnimation = Animation…
viewer-describeField =
    Das Feld von { $sources ->
        [one] { NUMBER($sources) } Quelle
       *[other] { NUMBER($sources) } Quellen
    } mit { $objects ->
        [one] { NUMBER($objects) } Objekt
       *[other] { NUMBER($objects) } Objekten
    }. Plus und Minus zoomen, die Pfeiltasten verschieben die Ansicht.
viewer-emptyField = Das Feld.
viewer-totalField = Gesamtfeld
viewer-onePeriod = Eine Periode
viewer-clock = t = { $time } · Schritt { $step }
viewer-steadyField = Eingeschwungenes Feld bei { $frequency }
viewer-stored =
    { $runs ->
        [one] { $runs } Quelle gespeichert
       *[other] { $runs } Quellen gespeichert
    }
viewer-storedHint = Jede Quelle wurde einzeln gerechnet, daher brauchen andere Amplituden oder Phasen keinen neuen Lauf
viewer-superposed =
    Überlagert aus { $runs ->
        [one] { $runs } Lauf
       *[other] { $runs } Läufen
    }
viewer-superposedHint = Die Summe aus je einem gespeicherten Lauf pro Quelle. „Zum Anfang“ rechnet die Szene selbst
viewer-iteration =
    { $done ->
        [true] Gelöst
       *[false] Wird gelöst · Schritt { $step }
    }
viewer-progress = Fortschritt
viewer-valueAt = { $symbol } = { $value } bei { $place }
viewer-cells = { $counts } Zellen
viewer-threads =
    { $count ->
        [one] { NUMBER($count) } Thread
       *[other] { NUMBER($count) } Threads
    }
viewer-graphicsCard = Grafikkarte
viewer-oneThreadBecause-not_isolated = Mehr Threads erfordern eine Seite mit Cross-Origin-Isolation
viewer-oneThreadBecause-pool_failed = Dieser Browser konnte keine weiteren Threads starten
viewer-oneThreadBecause-one_thread = Es wurde nur ein Thread verlangt, oder es gibt nur einen Kern
viewer-refused = Diese Szene lässt sich nicht rechnen
viewer-failed = Der Lauf ist fehlgeschlagen. Ihre Szene bleibt erhalten
viewer-retry = Neu rechnen
viewer-removeMonitor = Monitor „{ $name }“ entfernen
viewer-heavy = Diese Szene ist aufwendig
viewer-cost =
    { $cells ->
        [one] { NUMBER($cells) } Zelle
       *[other] { NUMBER($cells) } Zellen
    } und etwa { $steps ->
        [one] { NUMBER($steps) } Schritt
       *[other] { NUMBER($steps) } Schritte
    }: { $time ->
        [none] { $memory } Speicher.
       *[other] { $memory } Speicher und ungefähr { $time }.
    }
viewer-useCell = Zelle von { $cell } verwenden
viewer-onCommandLine = Um sie unverändert zu rechnen, speichern Sie sie und nutzen Sie die Kommandozeile:
viewer-saveScenario = Szenario speichern
viewer-runAnyway = Rechnen
viewer-ready = Startbereit
viewer-notRunning = Angehalten
viewer-run = Rechnen
viewer-noResult = Noch kein Ergebnis.
viewer-status-final = Fertig
viewer-status-updating = Aktualisierung…
viewer-status-outdated = Veraltet
viewer-soFar = Vorläufig · { $percent } %
viewer-tailFitted = Das Nachschwingen wurde angepasst und fortgesetzt, deshalb endete der Lauf früher. Geschätzter Fehler: unter { $percent } %.
viewer-passes = Lauf { $done } von { $all }
viewer-check = Ergebnis prüfen
viewer-files = Dateien
viewer-design-sweep = Sweep
viewer-design-search = Optimieren
viewer-pin = Merken
viewer-pinHint = Dieses Ergebnis merken, um es mit dem nächsten zu vergleichen
viewer-pinnedWith = Gemerkt mit: { $settings }
viewer-was = vorher { $value }
viewer-nearest = „{ $name }“ hat keinen Wert bei { $wanted } und wird daher bei { $shown } gezeigt.
viewer-pinnedAt = Das gemerkte Ergebnis gilt bei { $place }.
viewer-saveResult = Ergebnis speichern (JSON)
viewer-plots-0 = Diagramm
viewer-plots-1 = Zweites Diagramm
viewer-plots-2 = Drittes Diagramm
viewer-morePlots = Mehr Diagramme
viewer-scale = Skala
viewer-linear = Linear
viewer-overlays = Zusatzkurven
viewer-livePattern = Im Aufbau
viewer-theory = Theorie und Simulation im Vergleich
viewer-agrees = Stimmt überein
viewer-differs = Weicht ab
viewer-changed = Die Szene wurde seit dieser Vorhersage geändert
viewer-pair = Theorie { $expected }, Simulation { $simulated }
viewer-deviation = { $verdict }: Abweichung { $error }, erlaubt { $tolerance }

plot-empty = Noch nichts aufgezeichnet.
plot-overview = { $title }: { $y } über { $x }.
plot-extremes = { $label }: Maximum bei { $highPlace } ({ $high }), Minimum bei { $lowPlace } ({ $low }).
plot-cursorHelp = Die Pfeiltasten bewegen einen Cursor.
plot-save = „{ $title }“ speichern
plot-saveSvg = Bild (SVG)
plot-saveCsv = Zahlen (CSV)
plot-time = Zeit
plot-frequency = Frequenz
plot-wavelength = Wellenlänge
plot-angle = Winkel
plot-simulation = Simulation
plot-theory = Theorie
plot-at = { $what } bei { $place }
plot-inDecibels =
    { $unit ->
        [none] { $what } (dB)
       *[other] { $what } (dB re 1 { $unit })
    }
plot-rings = Ringe: { $quantity }
plot-beside = { $label }, { $method }
plot-ofPower = Leistungsanteil
plot-incidence = Einfallswinkel
plot-perRiu = { $unit }/RIU
plot-pinned = { $label }, gemerkt
plot-current = Relative Stärke
plot-energy = Energie
plot-stopLevel = Abbruchpegel
plot-level = Pegel
plot-iteration = Iteration
plot-pattern = Richtdiagramm
plot-shortPattern = Diagramm
plot-eachSide = Jede Seite
plot-arrayAmplitude = { $name }: Amplitude auf den Gruppen
plot-arrayPhase = { $name }: Phase auf den Gruppen
plot-directivitySweep = { $name }: Richtfaktor über der Frequenz
plot-element = Element, gegen den Uhrzeigersinn
plot-mainLobe = Hauptkeule
plot-beamwidth = Keulenbreite
plot-sideLobes = Nebenkeulen
plot-frontToBack = Vor/Rück
plot-power = Leistung
plot-none = keine
plot-allRound = rundum
plot-atLeast = ≥ { $value }
plot-hints-directivity = Die Hauptkeule im Verhältnis zum Mittel über alle Richtungen der Ebene
plot-hints-mainLobe = Von +x aus gegen den Uhrzeigersinn
plot-hints-beamwidth = Breite der Hauptkeule bei halber Leistung (Halbwertsbreite)
plot-hints-sideLobes = Die höchste Keule außerhalb der Hauptkeule, bezogen auf diese
plot-hints-frontToBack = Die Hauptkeule im Verhältnis zur Gegenrichtung
plot-hints-power = Strahlungsleistung je Meter entlang z

file-title = Dateien zu diesem Ergebnis
file-noMonitors = Die Szene hat keinen Monitor, daher gibt es nichts zu speichern.
file-formats-csv = Tabelle
file-formats-touchstone = Touchstone
file-formats-msi = MSI Planet
file-formats-vtk = VTK, für ParaView
file-formats-vti = VTK, für ParaView
file-formats-vtr = VTK, für ParaView
file-formats-svg = Bild
