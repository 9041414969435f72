app-importForeign = NEC oder GDSII importieren…
foreign-title = { $name } importieren
foreign-refused = { $name } lässt sich nicht importieren
foreign-differs = Die Szene weicht von dem ab, was die Datei verlangt:
foreign-open = Als neue Szene öffnen
foreign-cell = Zelle
foreign-layer = Ebene
foreign-shapes =
    { $count ->
        [one] { $name }: { NUMBER($count) } Form
       *[other] { $name }: { NUMBER($count) } Formen
    }
foreign-material = Material
foreign-bySize = Silizium unter 1 mm, sonst pec
foreign-thickness = Dicke
foreign-layoutHint = Mit einer Dicke wird die Szene dreidimensional, ohne sie zweidimensional. Sie erhält eine Punktquelle, die Sie ersetzen können.
ground-azimuth = Schnitt θ = { $theta } ({ $name }) bei { $place }
