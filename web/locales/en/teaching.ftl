## Lesson

lesson-title = From the near field to the pattern
lesson-steps-0-title = Four arrays
lesson-steps-0-text = The simulation ends at the edge of the picture, yet the pattern belongs infinitely far away. To get there, the solver records E and H at every point of a box round the sources. Each side of the box then acts as a linear antenna array, and each point as one element, with the amplitude and phase that the wave had there.
lesson-steps-0-task = Point at an element on the box, or further inside for its whole side, to see its share.
lesson-steps-1-title = No element factor
lesson-steps-1-text = First let every element radiate equally in all directions. A linear array cannot tell its front from its back, so each side also sends a mirror image of its beam back across the box. The sum is far from the truth.
lesson-steps-1-task = Point at one side, and find the mirror image of its beam.
lesson-steps-2-title = Outward elements
lesson-steps-2-text = Huygens’ element radiates forwards and not backwards: its field goes as (1 + cos ψ)/2, with ψ measured from the outward normal. The mirror images vanish. But the element suits only a wave that meets the side head on, and towards the corners the wave arrives at a slant.
lesson-steps-2-task = Move the pair off centre, so that more of the wave arrives at a slant, and watch the error.
lesson-steps-3-title = Outward and inward
lesson-steps-3-text = A slanting wave has ηH ≠ E along the side. The sum ηH + E drives the outward element, and the difference ηH − E drives one that faces inward, (1 − cos ψ)/2. Together they are the equivalence theorem, which is exact. Every pattern in Huygens is computed this way.
lesson-steps-3-task = Move any slider. What little error is left comes from the grid, not from the method.
# ($number: number, $title)
lesson-step = { $number }. { $title }
lesson-back = Back
lesson-next = Next
lesson-edit = Draw in this scene
lesson-gallery = More scenes
lesson-spacing = Spacing of the pair
lesson-phase = Phase of the right source
lesson-offset = Distance off centre
lesson-factor = Element factor
lesson-factors-none = Off
lesson-factors-outward = Outward
lesson-factors-both = Both
lesson-exact = Exact
lesson-sum = All four arrays
lesson-error = Largest error against the exact pattern, as a share of its peak
lesson-side = Side
lesson-noSide = None
lesson-element = Element
lesson-wholeSide = Whole side
lesson-sideShare = { $side } side alone
# ($number: number, $gain)
lesson-elementShare = Element { $number } alone, enlarged { $gain } times

## Exercise

exercise-steps = Steps
# ($number: number)
exercise-step = Step { $number }
# ($number: number, $count: number)
exercise-stepOf = Step { $number } of { $count }
exercise-states-open = { $step }
exercise-states-marking = { $step }, being marked
exercise-states-passed = { $step }, passed
exercise-states-failed = { $step }, wrong
# ($passed: number, $count: number)
exercise-score = { $passed } of { $count } passed
exercise-hint = Hint
exercise-next = Next step
exercise-skip = Skip for now
exercise-refused = This exercise does not open
exercise-notFree = parameters.{ $name }: the exercise does not let a student move this. Set one that is free.
exercise-seed = Your name or student number
exercise-seedWhy = It chooses your own numbers, and goes into the link that you hand in. To practise, leave it empty.
exercise-begin = Begin
exercise-numbersOf = With the numbers of “{ $seed }”.
exercise-isHandIn = This is a handed-in link. Its answers are run again here, against the targets that it holds itself.
exercise-target = Target: { $aim }
# ($value, $within)
exercise-near = { $value } ± { $within }
exercise-atLeast = at least { $bound }
exercise-atMost = at most { $bound }
# ($least, $most)
exercise-between = from { $least } to { $most }
exercise-met = Target met
exercise-notMet = Not yet
exercise-running = Running…
exercise-waiting = Not run yet
exercise-noNumber = This result has no such number
exercise-returnToSolution = Go back to where it was met
exercise-prediction = Your prediction
exercise-tolerance = Right if within { $within }.
exercise-predictFirst = You have one try. The scene runs once you have answered.
exercise-predict = Predict and run
exercise-notANumber = Give a number, such as 1.5 or −12.
exercise-right = Right
exercise-wrong = Not quite
exercise-predicted = You predicted { $amount }.
exercise-rightChoice = the right answer
exercise-handIn = Hand in
exercise-handInLink = Link
exercise-handInHow = Send this link to your lecturer. It holds your answers, and also takes them to another device.
exercise-handInText = Send this text or the file to your lecturer. It holds your answers.
exercise-handInOpen =
    { $count ->
        [one] { $count } step is not done yet.
       *[other] { $count } steps are not done yet.
    }
exercise-saveHandIn = Save as a file
# ($title, $seed)
exercise-handInFile = { $title } { $seed } hand-in
exercise-notKept = This browser does not keep your progress. Before you leave, copy the link under “Hand in”.
exercise-keptByHost = The course keeps your progress.
exercise-restart = Start again
exercise-confirmRestart = Delete all your answers?
exercise-revert = Back to what was handed in
exercise-confirmRevert = Delete the changes made here?
exercise-delete = Delete
exercise-keep = Keep them

## Exercise form

exerciseForm-title = Write an exercise
exerciseForm-intro = Students get the scene with its sliders as they stand now, and may move only those that a step leaves free. Each step begins where the one before was left.
# ($number: number)
exerciseForm-step = Step { $number }
exerciseForm-kind = Kind of step
exerciseForm-kinds-target = Reach a target
exerciseForm-kinds-number = Predict a number
exerciseForm-kinds-choice = Multiple choice
exerciseForm-prompt = Prompt
exerciseForm-promptExample = What is the student to do?
exerciseForm-hint = Hint
exerciseForm-explanation = Explanation
exerciseForm-hintWhen = Optional. Shown when asked for
exerciseForm-explanationWhen = Optional. Shown when the step is done
exerciseForm-sliders = Free sliders
exerciseForm-slidersAfter = Free afterwards
exerciseForm-noSliders = The scene has no slider yet. Turn one of its numbers into one in the editor.
exerciseForm-number = Number
exerciseForm-aim = Must be
exerciseForm-aims-near = near
exerciseForm-aims-at_least = at least
exerciseForm-aims-at_most = at most
exerciseForm-aims-between = between
exerciseForm-fields-value = Value
exerciseForm-fields-within = Tolerance
exerciseForm-fields-at_least = Least
exerciseForm-fields-at_most = Most
exerciseForm-fields-within_percent = Tolerance
exerciseForm-and = and
exerciseForm-within = Right within
exerciseForm-toleranceUnit = Unit of the tolerance
exerciseForm-absolute = absolute
exerciseForm-percent = % of the result
exerciseForm-now = As the sliders stand, it is { $amount }.
exerciseForm-alreadyMet = That meets the target already. Move the sliders away from the solution, or set one below.
exerciseForm-choices = Choices
# ($number: number)
exerciseForm-choice = Choice { $number }
# ($number: number)
exerciseForm-isRight = Choice { $number } is right
exerciseForm-tickRight = Tick the right one.
exerciseForm-addChoice = Add a choice
# ($number: number)
exerciseForm-removeChoice = Remove choice { $number }
exerciseForm-set = Begins with
exerciseForm-addSetting = Set a slider…
exerciseForm-setting = { $label } as the step begins
exerciseForm-removeSetting = Do not set { $label }
exerciseForm-up = Move up
exerciseForm-down = Move down
exerciseForm-remove = Remove the step
exerciseForm-add = Add a step
exerciseForm-draw = Other numbers for each student
exerciseForm-drawHow = A student’s name chooses one of each ticked slider’s steps.
exerciseForm-drawUse = Write { "{" }{ $name }{ "}" } in a text, and { $name } in a value.
exerciseForm-range-min = From
exerciseForm-range-max = To
exerciseForm-range-step = In steps of
# ($what, $label)
exerciseForm-rangeOf = { $label }: { $what }
exerciseForm-addDrawn = Add a number of its own
exerciseForm-passMark = Pass mark
exerciseForm-passMarkWhy = % of the steps. Optional, for a course system.
exerciseForm-passMarkRange = Give a percentage from 0 to 100.
exerciseForm-blank = Give a number, or a formula over the sliders.
exerciseForm-unwritten = Write a prompt to begin.
exerciseForm-checking = Checking…
exerciseForm-ready = The exercise is ready, and is saved with the scene.
exerciseForm-tryIt = Try as a student
exerciseForm-share = Share
exerciseForm-embed = Embed
exerciseForm-export = Export
