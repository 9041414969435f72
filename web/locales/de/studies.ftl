design-panel = Sweep oder Optimierung
design-close = Zurück zu den Reglern
design-sweepIntro = Rechnet die Szene über einen Bereich von einem oder zwei Parametern und trägt eine Ergebnisgröße auf.
design-searchIntro = Sucht innerhalb der Grenzen den Entwurf, der das Ziel am besten erfüllt, und zeigt den bisher besten.
design-start = Start
design-stop = Stopp
design-resume = Fortsetzen
design-starting = Startet…
design-progress = Gerechnete Entwürfe
design-counted =
    { $mayEndSooner ->
        [true] { $count } von höchstens { $total }
       *[false] { $count } von { $total }
    }
design-endings-done =
    { $count ->
        [one] { $count } Lauf
       *[other] { $count } Läufe
    } fertig.
design-endings-stopped =
    Nach { $count ->
        [one] { $count } Lauf
       *[other] { $count } Läufen
    } gestoppt.
design-endings-settled =
    Nach { $count ->
        [one] { $count } Lauf
       *[other] { $count } Läufen
    } konvergiert.
design-endings-spent =
    { $count ->
        [one] { $count } Lauf
       *[other] Alle { $count } Läufe
    } verbraucht. Weitere finden vielleicht Besseres.
design-endings-fruitless = Kein Entwurf hat diese Größe geliefert.
design-summed =
    { $count ->
        [one] { $count } Punkt
       *[other] { $count } Punkte
    } fertig, überlagert aus { $runs ->
        [one] { $runs } Lauf
       *[other] { $runs } Läufen
    }.
design-refused = Das lässt sich nicht rechnen
design-noneTicked = Kreuzen Sie einen Parameter zum Variieren an.
design-csv = CSV
design-csvHint = Alle Größen aller Läufe speichern
design-fileName =
    { $isSweep ->
        [true] { $title } Sweep
       *[false] { $title } Optimierung
    }
design-plot = Diagramm
design-goal = Ziel
design-senses-maximize = Maximieren
design-senses-minimize = Minimieren
design-number = Ergebnisgröße
design-other = Andere, per Name…
design-name = Name der Größe
design-nameExample = monitor.field@3GHz
design-frequency = Stelle im Band
design-at = bei { $place }
design-wholeBand-min = Minimum im Band
design-wholeBand-mean = Mittel über das Band
design-wholeBand-max = Maximum im Band
design-towards = Richtung
design-angles-0 = θ
design-angles-1 = φ
design-vary = Variieren
design-varyTwo = Einen oder zwei variieren
design-fields-from = Von
design-fields-to = Bis
design-fields-count = Punkte
design-automatic = auto
design-runs = Max. Läufe
design-seed = Startwert
design-plotted = Aufgetragene Größe
design-run = Lauf
design-clickHelp = Ein Klick oder Enter öffnet den Entwurf zu einem Punkt.
design-outdated = Diese Punkte gehören zur Szene vor ihrer letzten Änderung. Wenn Sie einen öffnen, kehrt jene Szene zurück.
design-best = Bester Entwurf
design-bestSoFar = Bisher bester
design-atStart = anfangs { $amount }
design-bestWithin = Bester innerhalb der Grenzen
design-startIsBest = Ihr eigener Entwurf ({ $settings }) gehört nicht zu den durchsuchten. Keiner hat ihn übertroffen, also bleibt er.
design-bestWarned = Zu seinem Lauf gibt es eine Warnung, daher ist sein Wert zweifelhaft.
design-atBound = An einer Grenze: { $labels }. Ein größerer Bereich enthält vielleicht einen besseren Entwurf.
design-failed =
    { $count ->
        [one] { $count } Lauf fehlgeschlagen (×), bei
       *[other] { $count } Läufe fehlgeschlagen (×), zuerst bei
    }
design-warned =
    { $count ->
        [one] { $count } Lauf mit Warnung (▲), bei
       *[other] { $count } Läufe mit Warnung (▲), zuerst bei
    }
design-lacking =
    { $count ->
        [one] { $count } Lauf ohne diese Größe (×), bei
       *[other] { $count } Läufe ohne diese Größe (×), zuerst bei
    }

verify-intro = Die Szene wird auf anderen Gittern neu gerechnet. Wie stark sich die Werte ändern, zeigt, wie weit man ihnen trauen kann.
verify-starting = Startet…
verify-running = { $solver }: Rechnung auf { $counts } Zellen…
verify-progress = Fortschritt der Prüfung
verify-cancel = Abbrechen
verify-failed = Die Prüfung war nicht möglich
verify-allConverged =
    { $count ->
        [1] Die Größe ist konvergiert.
       *[other] Alle { $count } Größen sind konvergiert.
    }
verify-someConverged =
    { $open } von { $count ->
        [one] { $count } Größe
       *[other] { $count } Größen
    } { $open ->
        [one] ist
       *[other] sind
    } nicht konvergiert.
verify-runIsOff = Die Szene weicht so, wie sie gerechnet wurde, um bis zu { $share } ab.
verify-agrees = Ein zweites Verfahren ({ $solver }) stimmt überein.
verify-disagrees =
    Ein zweites Verfahren ({ $solver }) weicht bei { $count ->
        [one] { $count } Größe
       *[other] { $count } Größen
    } ab.
verify-alongside = Ein zweites Verfahren ({ $solver }) steht daneben.
verify-grids = Geprüft mit Zellen von { $cells }. Verfahren: { $solver }.
verify-own = wie gerechnet
verify-table = Jede Größe mit ihrem Fehlerbalken
verify-number = Größe
verify-asRun = Gerechnet
verify-converged = Grenzwert
verify-order = Ordnung
verify-orderHint = Die Potenz der Zellgröße, mit der der Fehler abnimmt
verify-exact = Exakt
verify-by = Gegenprobe: { $solver }
verify-notConverged = Nicht konvergiert
verify-offBy = { $amount } daneben
verify-withinBar = im Fehlerbalken
verify-noOrder = –
verify-agreement-true = stimmt überein
verify-agreement-false = weicht ab
verify-at = { $label } bei { $frequency }
verify-plot = Diagramm
verify-against = { $label } über der Zellgröße
verify-onGrids = { $label } auf allen Gittern ({ $monitor })
verify-cell = Zelle
verify-onGrid = Auf jedem Gitter
verify-limit = Grenzwert mit Fehlerbalken
verify-scope = Die Fehlerbalken erfassen das Gitter, die Absorber und den Abbruchpegel. Sie erfassen weder den Abstand der Frequenzen noch, wie gut die Szene die Wirklichkeit abbildet.
verify-save = Prüfung speichern (JSON)
verify-fileName = { $title } Prüfung
