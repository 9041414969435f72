app-name = Huygens
app-scenes = Szenen
app-new = Neu
app-kinds-plane = 2D-Szene
app-kinds-volume = 3D-Szene
app-kinds-screen = Ebene Schirme
app-kinds-fem = Wellenleiterquerschnitt
app-kinds-bands = Photonischer Kristall
app-file = Datei
app-open = Szenario öffnen…
app-save = Szenario speichern
app-saveWithComments = Mit Kommentaren speichern
app-importMaterial = Messwerte n und k importieren…
app-importMesh = Körper (STL) importieren…
app-gallery = Galerie
app-bench = Tempo dieses Browsers messen
app-lesson = Lektion
app-exercises = Übungen
app-course = Kurs durcharbeiten
app-writeExercise = Übung erstellen…
app-hasExercise = Diese Szene enthält eine Übung
app-takeExercise = Übung beginnen
app-export = Für einen Kurs exportieren…
app-theme = Hell oder dunkel
app-present = Vorführen
app-share = Teilen
app-embed = Einbetten
app-frequency = Frequenz
app-newTitle = Meine 2D-Szene
app-translated = Die Übersetzungen stammen von einem Sprachmodell, und niemand hat sie geprüft.
app-correct = Um eine zu korrigieren, bearbeiten Sie ihre Datei unter { $folder } im Quelltext von Huygens.
app-notOpened = Die Szene lässt sich nicht öffnen
app-badLink = Dieser Link lässt sich nicht öffnen
app-noSuchExample = Die Galerie enthält keine Szene dieses Namens. Wählen Sie eine aus der Galerie.
app-noSuchWork = Er verweist auf eine Szene, die gelöscht wurde oder in einem anderen Browser liegt. Um eine Szene weiterzugeben, nutzen Sie dort „Teilen“.
app-badFile = { $name } lässt sich nicht öffnen
app-welcomeBack = Zuletzt bearbeitet
app-resume = Fortsetzen
app-kept = Ihre Änderungen an „{ $title }“ sind gesichert
app-keptWhere = Sie finden sie in der Galerie.
app-forked = Ein anderer Tab hat diese Szene geändert
app-forkedWhere = Beide Fassungen sind in der Galerie gesichert.
app-goBack = Zurück
app-notKept = Dieser Browser sichert Ihre Arbeit nicht
app-notKeptCure = Sein Speicher ist voll oder abgeschaltet. Speichern Sie das Szenario, bevor Sie die Seite verlassen.
app-leftUnkept = „{ $title }“ ist nicht gesichert
app-leftUnkeptCure = Der Speicher dieses Browsers ist voll oder abgeschaltet. Gehen Sie zurück und speichern Sie die Szene, bevor Sie den Tab schließen.

common-close = Schließen
common-loading = Wird geladen…
common-untitled = Szene ohne Titel
common-language = Sprache
common-undo = Rückgängig
common-redo = Wiederholen
common-notLoaded = Dieser Teil der Seite konnte nicht geladen werden. Prüfen Sie die Verbindung und laden Sie neu.

gallery-search = Szenen suchen
gallery-topic = Thema
gallery-all = Alle
gallery-yours = Ihre Szenen
gallery-found =
    { $count ->
        [0] Keine Szene passt.
        [one] { $count } Szene
       *[other] { $count } Szenen
    }
gallery-remove = „{ $title }“ löschen
gallery-confirmRemove = „{ $title }“ aus diesem Browser löschen?

embed-noScenario = Dieses <huygens-sim> hat kein Szenario. Geben Sie ihm src oder link, oder setzen Sie ein <script type="application/json"> hinein.
embed-notOnPage = Dieses <huygens-sim> steht nicht auf der Seite. Fügen Sie es zuerst ein.
embed-notFetched = Das Szenario { $url } konnte nicht abgerufen werden ({ $cause }). Prüfen Sie die Adresse; eine Datei von einer anderen Website braucht den Header Access-Control-Allow-Origin.
embed-unknownParameter =
    parameters.{ $name }: das Szenario hat keinen solchen Parameter. { $known ->
        [none] Fügen Sie ihn zuerst dem Szenario hinzu.
       *[other] Verwenden Sie einen von diesen: { $known }.
    }
embed-badParameter = parameters.{ $name }: weder eine endliche Zahl noch ein Text. Geben Sie etwa 25 oder "25 mm" an.
embed-unknownMessage = { $type }: diese Nachricht gibt es nicht. Verwenden Sie huygens:set, huygens:start, huygens:stop oder huygens:load.

share-title = Diese Szene teilen
share-anyLanguage = Automatisch
share-link = Link
share-copy = { $what } kopieren
share-copied = Kopiert.
share-copyByHand = Der Browser hat das Kopieren verweigert. Der Text ist markiert: Drücken Sie Ctrl+C.
share-about = Die ganze Szene steckt in diesen { NUMBER($length) } Zeichen. Auf einem Server wird nichts gespeichert.
share-tooLong = Dieser Link hat { NUMBER($length) } Zeichen. Er funktioniert, doch manche Chat- und Mailprogramme schneiden Links nach { NUMBER($limit) } Zeichen ab. Die Datei ist sicherer.
share-noLink = Diese Szene ist zu groß für einen Link: Er hätte { NUMBER($length) } Zeichen, mehr als Browser öffnen. Teilen Sie die Datei.
share-isExercise = Er öffnet die Übung in der Ansicht für Studierende.
share-local = Diese Adresse funktioniert nur auf diesem Rechner. Zum Teilen öffnen Sie Huygens unter einer öffentlichen Adresse.
share-saveFile = Datei speichern
share-qrCode = QR-Code des Links
share-saveQrCode = QR-Code speichern
share-qrDense = Dieser Code ist zu fein, um ihn hinten im Hörsaal zu scannen.
share-qrTooLong = Der Link ist zu lang für einen QR-Code.

embedDialog-title = In eine Kursseite einbetten
embedDialog-panels = Bereiche
embedDialog-sliders = Regler
embedDialog-behaviour = Verhalten
embedDialog-autoplay = Starten, sobald sichtbar
embedDialog-editable = Bearbeiten erlauben
embedDialog-kind = Art des Codes
embedDialog-iframe = iframe
embedDialog-element = <huygens-sim>
embedDialog-iframeHint = Für Moodle, Canvas und die meisten anderen Lernplattformen. Fügen Sie den Code in die HTML-Ansicht des Editors ein.
embedDialog-elementHint = Für eine eigene Seite, die Skripte ausführen darf. Das Element nimmt sich die Höhe, die es braucht.
embedDialog-noFrame = Diese Szene ist zu groß für die Adresse eines iframe. Verwenden Sie dieses Element, oder speichern Sie das Szenario, legen Sie es auf einen Webserver und verweisen Sie mit src darauf.
embedDialog-standIn = Diese Simulation braucht Skripte von { $site }.
embedDialog-snippet = Code
embedDialog-preview = Vorschau
embedDialog-sample = Eine Übung mit automatischer Bewertung ansehen

animation-title = Animation exportieren
animation-format = Format
animation-gif = GIF
animation-video = Video
animation-length = Dauer
animation-seconds = { $seconds } s
animation-from = Beginn
animation-fromStart = Von Anfang an
animation-fromNow = Ab jetzt
animation-record = Aufnehmen
animation-recording = Aufnahme läuft
animation-cancel = Abbrechen
animation-saved = Gespeichert als { $name }.
animation-failed = Die Aufnahme ist fehlgeschlagen ({ $cause }). Versuchen Sie das andere Format.
animation-noRun = Solange die Szene nicht läuft, gibt es nichts aufzunehmen.

bundle-title = Für einen Kurs exportieren
bundle-intro = Jede der beiden Dateien enthält die Szene und alle Löser und braucht weder Internet noch diese Website.
bundle-kinds-html-action = Als HTML-Datei speichern
bundle-kinds-html-about = Öffnet sich per Doppelklick, von der Festplatte, einem USB-Stick oder aus den Kursdateien.
bundle-kinds-zip-action = Als SCORM-Paket speichern
bundle-kinds-zip-about = Für Moodle, Canvas, Blackboard und Ähnliches (SCORM 1.2). Laden Sie die ZIP-Datei unverändert hoch.
bundle-scored = Das Paket meldet die Punktzahlen der Studierenden und sichert ihren Fortschritt auf der Lernplattform.
bundle-unscored = Diese Szene enthält keine Übung, daher meldet das Paket nur, dass es ausgeführt wurde.
bundle-working = Wird gepackt…
bundle-saved = Gespeichert als { $name } ({ $size }).
bundle-notFetched = { $file } konnte nicht von der Website abgerufen werden. Der Export braucht eine Verbindung: Versuchen Sie es erneut.

present-sliders = Regler
present-choose = Regler auswählen
present-done = Fertig
present-fullScreen = Vollbild
present-end = Vorführung beenden

engine-outOfMemory = Dem Löser ist der Speicher ausgegangen. Verwenden Sie eine größere Zelle oder ein kleineres Gebiet, oder schließen Sie andere Tabs.
engine-crashed = Der Löser hat wegen eines internen Fehlers abgebrochen ({ $detail }). Das Szenario ist unverändert; rechnen Sie es erneut und melden Sie den Fehler, falls er wieder auftritt.
engine-notLoaded = Der Löser konnte nicht geladen werden ({ $detail }). Prüfen Sie die Verbindung und ob der Browser von 2023 oder neuer ist.
engine-workerRefused = der Browser hat keinen Worker gestartet
engine-closed = Der Löser wurde beendet.
engine-badThreads = threads: { $given } ist keine Anzahl von Threads. Geben Sie eine ganze Zahl ab 1 an.
engine-badBackend = backend: { $given } ist kein Backend. Geben Sie auto, cpu oder gpu an.

bench-back = Zurück zu Huygens
bench-title = Wie schnell ist dieser Browser?
bench-intro = Der Test rechnet jede Szene { $rounds }-mal und nennt den Median des Rechentempos, mit Monitoren, aber ohne Vorbereitung. Das dauert ein bis zwei Minuten. Lassen Sie diesen Tab im Vordergrund und den Rechner sonst unbelastet. Es werden keine Daten gesendet.
bench-start = Messen
bench-again = Erneut messen
bench-cancel = Abbrechen
bench-progress = Fortschritt
bench-running =
    Runde { $round } von { $rounds }: { $scene } mit { $count ->
        [one] { $count } Thread
       *[other] { $count } Threads
    }
bench-runningOnCard = Runde { $round } von { $rounds }: { $scene } auf der Grafikkarte
bench-ended-done = Fertig.
bench-ended-cancelled = Abgebrochen.
bench-failed = Die Messung ist fehlgeschlagen
bench-unit = Millionen Zellaktualisierungen pro Sekunde
bench-scene = Szene
bench-threads =
    { $count ->
        [one] { $count } Thread
       *[other] { $count } Threads
    }
bench-notYet = –
bench-range = { $least } bis { $most }
bench-runs = { $done } von { $all } Läufen
bench-used =
    { $count ->
        [one] { $count } Thread
       *[other] { $count } Threads
    } genutzt
bench-table = Tabelle
bench-offer = Was dieser Browser bietet
bench-cores = Logische Kerne
bench-isolation = Cross-Origin-Isolation
bench-yes = Ja
bench-no = Nein
bench-threadsOffered = Threads
bench-upTo =
    { $cores ->
        [1] Einer
       *[other] Bis zu { $cores }
    }
bench-notIsolated = Einer. Mehr erfordern eine Seite mit Cross-Origin-Isolation
bench-browser = Browser
bench-card = Grafikkarte
bench-noCard = WebGPU bietet keine an
bench-softwareCard = { $name }, in Software nachgebildet
bench-fellBack = der Prozessor hat übernommen
bench-choose = Was Ihre Szenen in diesem Browser rechnet
bench-backends-auto = Automatisch
bench-backends-cpu = Prozessor
bench-backends-gpu = Grafikkarte
bench-chooseHint = Automatisch nimmt für eine große Szene die Grafikkarte, wenn sie mit dem Prozessor übereinstimmt und schneller ist.
