## App

app-name = Huygens
app-scenes = Scenes
app-new = New
app-kinds-plane = 2D scene
app-kinds-volume = 3D scene
app-kinds-screen = Flat screens
app-kinds-fem = Waveguide cross-section
app-kinds-bands = Photonic crystal
app-file = File
app-open = Open a scenario…
app-save = Save the scenario
app-saveWithComments = Save it with its comments
app-importMaterial = Import measured n and k…
app-importMesh = Import a body (STL)…
app-gallery = Gallery
app-bench = Measure this browser’s speed
app-lesson = Lesson
app-exercises = Exercises
app-course = Work through the course
app-writeExercise = Write an exercise…
app-hasExercise = This scene holds an exercise
app-takeExercise = Work through it
app-export = Export for a course…
app-theme = Light or dark
app-present = Present
app-share = Share
app-embed = Embed
app-frequency = Frequency
app-newTitle = My 2D scene
app-translated = The translations are a language model’s, and no one has reviewed them.
app-correct = To correct one, edit its file in { $folder } of Huygens’ source.
app-notOpened = The scene does not open
app-badLink = This link does not open
app-noSuchExample = The gallery has no scene of that name. Choose one from the gallery.
app-noSuchWork = It names a scene that was deleted, or is kept in another browser. To pass a scene on, use its Share button.
app-badFile = { $name } does not open
app-welcomeBack = You last worked on
app-resume = Continue
app-kept = Your changes to “{ $title }” are kept
app-keptWhere = Find them in the gallery.
app-forked = Another tab changed this scene
app-forkedWhere = Both versions are kept in the gallery.
app-goBack = Go back
app-notKept = This browser will not keep your work
app-notKeptCure = Its storage is full or switched off. Save the scenario before you leave.
app-leftUnkept = “{ $title }” is not kept
app-leftUnkeptCure = This browser’s storage is full or switched off. Go back and save it before you close the tab.

## Common

common-close = Close
common-loading = Loading…
common-untitled = Untitled scene
common-language = Language
common-undo = Undo
common-redo = Redo
common-notLoaded = This part of the page could not be loaded. Check the connection and reload.

## Gallery

gallery-search = Search scenes
gallery-topic = Topic
gallery-all = All
gallery-yours = Your scenes
gallery-found =
    { $count ->
        [0] No scene matches.
        [one] { $count } scene
       *[other] { $count } scenes
    }
gallery-remove = Delete “{ $title }”
gallery-confirmRemove = Delete “{ $title }” from this browser?

## Embed

embed-noScenario = This <huygens-sim> has no scenario. Give it a src, a link, or a <script type="application/json"> inside.
embed-notOnPage = This <huygens-sim> is not on the page. Add it first.
# ($url, $cause)
embed-notFetched = The scenario { $url } could not be fetched ({ $cause }). Check the address; a file from another site needs the header Access-Control-Allow-Origin.
# ($name, $known)
embed-unknownParameter =
    parameters.{ $name }: the scenario has no such parameter. { $known ->
        [none] Add it to the scenario first.
       *[other] Use one of { $known }.
    }
embed-badParameter = parameters.{ $name }: not a finite number or a text. Give one, such as 25 or "25 mm".
embed-unknownMessage = { $type }: there is no such message. Use huygens:set, huygens:start, huygens:stop or huygens:load.

## Share

share-title = Share this scene
share-anyLanguage = Automatic
share-link = Link
share-copy = Copy { LOWER($what) }
share-copied = Copied.
share-copyByHand = The browser would not copy. The text is selected: press Ctrl+C.
# ($length: number)
share-about = The whole scene is inside these { NUMBER($length) } characters. Nothing is stored on a server.
# ($length: number, $limit: number)
share-tooLong = This link has { NUMBER($length) } characters. It works, but some chat and mail programs cut off links longer than { NUMBER($limit) }. The file is safer.
# ($length: number)
share-noLink = This scene is too large for a link: it would have { NUMBER($length) } characters, more than browsers open. Share the file.
share-isExercise = It opens as the exercise, in the student’s view.
share-local = This address works only on this computer. To share with others, open Huygens from a public address.
share-saveFile = Save the file
share-qrCode = QR code of the link
share-saveQrCode = Save the QR code
share-qrDense = This code is too fine to scan from the back of a hall.
share-qrTooLong = The link is too long for a QR code.

## Embed dialog

embedDialog-title = Embed in a course page
embedDialog-panels = Panels
embedDialog-sliders = Sliders
embedDialog-behaviour = Behaviour
embedDialog-autoplay = Start when seen
embedDialog-editable = Allow editing
embedDialog-kind = Kind of snippet
embedDialog-iframe = iframe
embedDialog-element = <huygens-sim>
embedDialog-iframeHint = For Moodle, Canvas and most other course systems. Paste it into the editor's HTML view.
embedDialog-elementHint = For a page of your own that may run scripts. It takes the height that it needs.
embedDialog-noFrame = This scene is too large for an iframe’s address. Use this element, or save the scenario, put it on a web server, and name it with src.
embedDialog-standIn = This simulation needs scripts from { $site }.
embedDialog-snippet = Snippet
embedDialog-preview = Preview
embedDialog-sample = See an exercise that marks itself

## Animation

animation-title = Export the animation
animation-format = Format
animation-gif = GIF
animation-video = Video
animation-length = Length
# ($seconds: number)
animation-seconds = { $seconds } s
animation-from = Begin
animation-fromStart = At the start
animation-fromNow = From now
animation-record = Record
animation-recording = Recording
animation-cancel = Cancel
animation-saved = Saved as { $name }.
animation-failed = The recording failed ({ $cause }). Try the other format.
animation-noRun = There is nothing to record until the scene runs.

## Bundle

bundle-title = Export for a course
bundle-intro = Either file holds the scene and all the solvers, and needs neither a network nor this site.
bundle-kinds-html-action = Save one HTML file
bundle-kinds-html-about = Opens with a double click, from a disk, a stick or a course’s files.
bundle-kinds-zip-action = Save a SCORM package
bundle-kinds-zip-about = For Moodle, Canvas, Blackboard and the like (SCORM 1.2). Upload the zip file as it is.
bundle-scored = The package reports each student’s score, and keeps their progress in the course system.
bundle-unscored = This scene has no exercise, so the package reports only that it was run.
bundle-working = Packing…
# ($name, $size)
bundle-saved = Saved as { $name } ({ $size }).
bundle-notFetched = { $file } could not be fetched from the site. Exporting needs a connection: try again.

## Present

present-sliders = Sliders
present-choose = Choose the sliders
present-done = Done
present-fullScreen = Full screen
present-end = Stop presenting

## Failures of the solver itself.

engine-outOfMemory = The solver ran out of memory. Use a larger cell or a smaller domain, or close other tabs.
engine-crashed = The solver stopped on an error of its own ({ $detail }). The scenario is unchanged; run it again, and report the error if it comes back.
engine-notLoaded = The solver could not be loaded ({ $detail }). Check the connection, and that the browser is from 2023 or later.
engine-workerRefused = the browser would not start a worker
engine-closed = The solver was closed.
engine-badThreads = threads: { $given } is not a count of threads. Give a whole number from 1.
engine-badBackend = backend: { $given } is not a back end. Give auto, cpu or gpu.

## Bench

bench-back = Back to Huygens
bench-title = How fast is this browser?
# ($rounds: number)
bench-intro = This runs each scene { $rounds } times and gives the median rate of stepping, monitors included and set-up left out. Allow a minute or two. Keep this tab in front and the machine otherwise idle. Nothing is sent anywhere.
bench-start = Measure
bench-again = Measure again
bench-cancel = Cancel
bench-progress = Progress
# ($round: number, $rounds: number, $scene, $count)
bench-running =
    Round { $round } of { $rounds }: { $scene } on { $count ->
        [one] { $count } thread
       *[other] { $count } threads
    }
# ($round: number, $rounds: number, $scene)
bench-runningOnCard = Round { $round } of { $rounds }: { $scene } on the graphics card
bench-ended-done = Done.
bench-ended-cancelled = Cancelled.
bench-failed = The benchmark failed
bench-unit = Million cell updates a second
bench-scene = Scene
bench-threads =
    { $count ->
        [one] { $count } thread
       *[other] { $count } threads
    }
bench-notYet = –
# ($least, $most)
bench-range = { $least } to { $most }
# ($done: number, $all: number)
bench-runs = { $done } of { $all } runs
bench-used =
    used { $count ->
        [one] { $count } thread
       *[other] { $count } threads
    }
bench-table = Table
bench-offer = What this browser offers
bench-cores = Logical cores
bench-isolation = Cross-origin isolated
bench-yes = Yes
bench-no = No
bench-threadsOffered = Threads
bench-upTo =
    { $cores ->
        [1] One
       *[other] Up to { $cores }
    }
bench-notIsolated = One. More need a page that is cross-origin isolated
bench-browser = Browser
bench-card = Graphics card
bench-noCard = None that WebGPU offers
bench-softwareCard = { $name }, which is software
bench-fellBack = the processor took over
bench-choose = What runs your scenes in this browser
bench-backends-auto = Automatic
bench-backends-cpu = Processor
bench-backends-gpu = Graphics card
bench-chooseHint = Automatic takes the graphics card for a large scene, if it agrees with the processor and is faster.
