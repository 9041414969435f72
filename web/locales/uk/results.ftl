optics-predicted = { LOWER($method) }: { $value }
optics-widths = { $name }: перерізи
optics-width = Ширина
optics-widthHint = Потужність на одиницю довжини циліндра, поділена на інтенсивність падаючої хвилі
optics-series = Ряд
optics-bistatic = { $name }: бістатична діаграма
optics-bistaticWidth = Ширина розсіяння
optics-spectrum = { $name }: R і T під кутом { $angle }
optics-byAngle = { $name }: залежність від кута, { $place }
optics-exactLayers = Матриці переносу
optics-flatLayers = Плоскі шари
optics-reflectance = { $name }: коефіцієнт відбиття
optics-reflected = Відбиті порядки
optics-layers = Шари
optics-shareAt = { $symbol } при { $angle }
optics-atAngle = За кута падіння { $angle }
optics-orders = { $name }: дифракційні порядки
optics-ordersAt = { $name }: порядки при { $place }
optics-order = Порядок
optics-dip = Провал
optics-dipFigures-position-label = Провал
optics-dipFigures-position-hint = Найглибший мінімум коефіцієнта відбиття
optics-dipFigures-width-label = Ширина провалу
optics-dipFigures-width-hint = На половині висоти до нижчого з двох його країв
optics-dipFigures-minimum-label = Мінімум R
optics-dipFigures-minimum-hint = Коефіцієнт відбиття в провалі
optics-dipFigures-shift_per_riu-label = Зсув
optics-dipFigures-shift_per_riu-hint = Зсув провалу на одиницю показника заломлення останнього середовища
optics-fluxShare = Потік, у частках потужності джерел
optics-fluxPower = Потік
optics-fluxOf = { $name }: потік
optics-fluxHint = Потужність крізь лінію в напрямку її стрілки
optics-resonances = { $name }: резонанси
optics-resonance = Резонанс { $number }
optics-qualities = { $name }: добротність резонансів
optics-lowerBound = Q не менша за це значення
optics-quality =
    { $isBound ->
        [true] Q ≥ { $value }
       *[false] Q { $value }
    }
optics-qualityHint = Розрахунок був закоротким, щоб побачити загасання цього резонансу
optics-noResonance = не знайдено
optics-mode = мода { $number }
optics-sPower = S-параметри, потужність
optics-sLevel = S-параметри, dB
optics-sPhase = S-параметри, фаза
optics-modePower = Потужність у модах
optics-effectiveIndex = Ефективний показник
optics-indexOf = Показник: { $port }
optics-cutOff = не поширюється

sample-probeField = { $name }: залежність { $field } від часу
sample-probeSpectrum = { $name }: спектр { $field }
sample-rawSpectrum = { $name }: ненормований спектр { $field }
sample-rawAmplitude = Амплітуда Фур’є
sample-rawNote = Сцена нелінійна: це перетворення Фур’є самого поля, а не відгук на кожну частоту.
sample-probePhase = { $name }: фазовий спектр
sample-amplitudeOf = { $name }: амплітуда { $component }
sample-mapPhase = { $name }: фаза { $component }
sample-reflected = Енергія, відбита від меж

space-look = Вигляд
space-inSpace = 3D
space-slices = Зрізи
space-showSlice = Показати зріз упоперек { $axis }
space-slicePlace = Положення зрізу вздовж { $axis }
space-describe =
    { $bodies ->
        [one] { $bodies } тіло
        [few] { $bodies } тіла
       *[other] { $bodies } тіл
    } у просторі; { $slices ->
        [none] поле не показано на жодному зрізі
       *[other] поле показано на зрізах: { $slices }
    }. Клавіші зі стрілками повертають зображення, а з Shift зсувають його; плюс і мінус змінюють масштаб.
space-noWebGl = Цей браузер не має WebGL, тож об’ємного вигляду немає. Усе видно на зрізах.
space-port = порт { $name }
space-symmetry = симетрія { $kind }
space-waveOut = ⊙ Хвиля йде до вас
space-waveIn = ⊗ Хвиля йде від вас
space-loading = Завантаження 3D-розв’язувача…
space-building = Побудова сітки…
space-expected =
    { $time ->
        [none] { $memory }
       *[other] { $memory }, приблизно { $time }
    }
space-left = ще { $time }
space-noNewRun = Без нового розрахунку
space-took = { $memory }, час: { $time }
space-newTitle = Моя 3D-антена
space-length = Довжина

pattern-heading = Дальнє поле ({ $name }) при { $place }
pattern-pattern = 3D-діаграма ({ $name }) при { $place }
pattern-cuts = Перерізи E, H ({ $name }) при { $place }
pattern-horizontal = Переріз θ = 90° ({ $name }) при { $place }
pattern-vertical = Переріз через z і пелюстку ({ $name }) при { $place }
pattern-map = Діаграма за θ і φ ({ $name }) при { $place }
pattern-gainSweep = Залежність підсилення від частоти ({ $name })
pattern-radarSweep = Ефективна площа розсіяння ({ $name })
pattern-turnHelp = Клавіші зі стрілками повертають її.
pattern-fromLobe = Кути відлічуються від головної пелюстки.
pattern-fromHorizon = Кути відлічуються вниз від горизонту з боку пелюстки.
pattern-horizontalCut = Горизонтальний переріз
pattern-verticalCut = Вертикальний переріз
pattern-realized = реалізоване { $value }
pattern-efficiency = ККД
pattern-beamwidths = Ширина променя E, H
pattern-polarization = Поляризація
pattern-senses-linear = Лінійна
pattern-senses-right = Права колова
pattern-senses-left = Ліва колова
pattern-ellipses-right = Еліптична, права
pattern-ellipses-left = Еліптична, ліва
pattern-tilt = нахил { $angle }
pattern-axialRatio = відношення осей { $ratio }
pattern-bistatic = Бістатична ЕПР
pattern-hints-directivity = Коефіцієнт спрямованої дії: відношення головного максимуму до середнього за всіма напрямками
pattern-hints-gain = Добуток КСД і ККД. Реалізоване підсилення враховує ще й неузгодженість
pattern-hints-efficiency = Відношення випромінюваної потужності до потужності, яку віддають джерела
pattern-hints-mainLobe = θ від +z, φ від +x
pattern-hints-beamwidths = Ширина головної пелюстки за рівнем половинної потужності в площинах E і H
pattern-hints-sideLobes = Друга за висотою пелюстка в площині E або H, відносно головної
pattern-hints-polarization = У головній пелюстці. Нахил відлічується від напрямку θ до напрямку φ
pattern-hints-radar = Ефективна площа розсіяння (ЕПР) назад, у бік джерела

area-title = Перерізи ({ $name })
area-scatteringAlone = Лише розсіяння ({ $name })
area-area = Переріз
area-mie = Мі
area-volume = Об’ємні інтеграли
area-heading = Перерізи ({ $name }) при { $place }
area-resonance = Резонанс { $count }
area-resonanceHint = Мінімум другої похідної екстинкції
area-routes = Розбіжність способів
area-byMie = за Мі { $value }
area-backwards = ЕПР
area-routesHint = Потоки крізь рамку порівняно з інтегралами по тілу: їхня найбільша різниця, поділена на найбільшу екстинкцію

map-title = { $symbol } у площині { $plane } ({ $name }) при { $place }
map-linear = { $title }, лінійна шкала
map-logarithmic = { $title }, логарифмічна шкала
map-highest = Максимум { $symbol } ({ $name })
map-at = при { $place }, { $point }

port-s11 = S11 ({ $name })
port-smith = Діаграма Сміта ({ $name })
port-impedancePlot = Імпеданс ({ $name })
port-vswrPlot = КСХН ({ $name })
port-impedance = Імпеданс
port-parts = Активний / реактивний опір
port-centre = Центр: { $impedance }
port-at = { $what } при { $place }
port-heading = Порт ({ $name }) при { $place }
port-withOthersOn = { $title }, активний режим
port-activeImpedance = Імпеданс в активному режимі
port-activeS11 = S11 в активному режимі
port-activeNote = Увімкнено й інші джерела, тож тут враховано те, що порт приймає від них. Для S-параметрів порти збуджуються по черзі.
port-cappedNote = КСХН { $most } означає це значення або більше.
port-bestMatch = Найкраще узгодження
port-bandwidth = Смуга
port-bandwidthHint = Де S11 нижчий за −10 dB
port-range = { $from }–{ $to }
port-resonance = Резонанс
port-resonanceHint = Де реактивний опір, зростаючи, проходить через нуль
port-matrix = S-параметри ({ $name })
port-phases = Фази S ({ $name })
port-inDb = { $title }, у dB
port-receiving = Куди \ звідки

femStage-mode = Мода
femStage-driven = Вимушене поле
femStage-mesh = Сітка
femStage-meshHint = Показати елементи
femStage-across = E впоперек хвилеводу
femStage-along = { $symbol }, уздовж хвилеводу
femStage-amplitude = |E| зі стрілками
femStage-ofLine = { $name }: без критичної частоти, { $impedance }
femStage-ofMode = { $name } на критичній частоті { $cutoff }
femStage-ofCurrent = Поле струму на { $frequency }
femStage-scaled = Стрілки показують E; масштаб довільний
femStage-atPeak = Стрілки показують E у мить максимуму
femStage-elements =
    { $count ->
        [one] { NUMBER($count) } елемент
        [few] { NUMBER($count) } елементи
       *[other] { NUMBER($count) } елементів
    }

femResult-modes = Моди та їхні критичні частоти
femResult-lineImpedance = Хвильовий опір
femResult-effectivePermittivity = Ефективна ε
femResult-lineHint = { $capacitance } і { $inductance }, на низьких частотах і без втрат
femResult-singleMode = Одномодовий режим
femResult-between = від { $from } до { $to }
femResult-upTo = до { $to }
femResult-firstCutoff = Перша критична частота
femResult-dispersion = Дисперсія
femResult-branch = Гілка { $number }
femResult-sortedNote = Криву названо за модою, з критичної частоти якої вона починається. Де дві криві перетинаються, вони міняються назвами.
femResult-energy = Запасена енергія
femResult-atProbe = { $name }: { $component }

femEditor-modes = Моди
femEditor-count = Кількість
femEditor-current = Струм
femEditor-currentAlong = J{ $axis } від x і y
femEditor-factor = Множник
femEditor-invitation = Намалюйте провідники й діелектрики в поперечному перерізі хвилеводу.
femStage-newTitle = Мій хвилевід

screenResult-areas = Перерізи ({ $name })
screenResult-areasByAngle = Залежність перерізів від кута ({ $name }, { $at })
screenResult-radarOf = Ефективна площа розсіяння ({ $name })
screenResult-radarByAngle = Залежність ЕПР від кута ({ $name }, { $at })
screenResult-balanceOf = Баланс енергії ({ $name })
screenResult-area = Переріз
screenResult-partHints-extinction = Потужність, яку екрани забирають у хвилі, поділена на її інтенсивність.
screenResult-partHints-scattering = Потужність, яку виносять хвилі, поділена на інтенсивність падаючої хвилі.
screenResult-partHints-absorption = Потужність розсіяного поля, поглинута шарами, поділена на інтенсивність падаючої хвилі.
screenResult-partHints-guided = Частина розсіяння, що поширюється вздовж шарів.
screenResult-radarShort = ЕПР
screenResult-radarHint = Ефективна площа розсіяння назад, у бік джерела, без власного відбиття шарів.
screenResult-balanceHint = Наскільки сума розсіяння і поглинання відрізняється від екстинкції. Це перевірка розв’язання, а не розміру комірки.
screenResult-within = ≤ { $share }
screenResult-unknowns = Невідомі
screenResult-iterations =
    { $count ->
        [one] { $count } ітерація
        [few] { $count } ітерації
       *[other] { $count } ітерацій
    }
screenResult-direct = Прямий метод
screenResult-directHint = Ті самі рівняння, розв’язані методом Гаусса, якщо невідомих не більше ніж 800.
screenResult-condition = число обумовленості { $estimate }
screenResult-current = { $symbol } ({ $name }, { $plane }, { $at })
screenResult-largestCurrent = Найбільший струм
screenResult-largestCurrentHint = Середнє по комірці. Уздовж краю воно зростає зі зменшенням комірки.

screenStage-current = Струм |J|
screenStage-look = Вигляд
screenStage-looks-xy = Згори
screenStage-looks-xz = Збоку, x–z
screenStage-looks-yz = Збоку, y–z
screenStage-plane = Площина
screenStage-newTitle = Мій екран
screenStage-wave =
    { $fromBelow ->
        [true] Хвиля знизу
       *[false] Хвиля згори
    }{ $angle ->
        [none] { "" }
       *[other] , { $angle } від нормалі
    }, { $polarization }
screenStage-along = E вздовж { $axis }
screenStage-circular = колова поляризація
screenStage-elliptical = еліптична поляризація
screenStage-currentOn = Струм у площині { $plane } при { $at }
screenStage-fieldAbove = Повне поле одразу над площиною { $plane } при { $at }
screenStage-fieldOn = Повне поле в площині { $plane } при { $at }

screenEditor-strips = Ґратка зі смужок
screenEditor-chessboard = Шахівниця
screenEditor-carpet = Килим Серпінського
screenEditor-stripCount = Смужки
screenEditor-period = Період
screenEditor-length = Довжина
screenEditor-squares = Клітинок у ряду
screenEditor-level = Рівні отворів
screenEditor-height = Висота z
screenEditor-materials-pec = Метал
screenEditor-materials-vacuum = Отвір
screenEditor-currentMap = Карта струму
screenEditor-layers = Шари й підкладка
screenEditor-layer = Шар { $number }
screenEditor-thickness = Товщина
screenEditor-addLayer = Додати шар
screenEditor-substrate = Знизу
screenEditor-substrates-none = Фон
screenEditor-substrates-medium = Півпростір
screenEditor-substrates-pec = Заземлена площина
screenEditor-substrates-pmc = Магнітна стінка
screenEditor-halfSpace = Півпростір
screenEditor-solver = Ітерації
screenEditor-accuracy = Точність
screenEditor-mostIterations = Ліміт ітерацій
screenEditor-invitation = На вигляді згори екрани можна перетягувати або малювати інструментами.
