optics-predicted = { LOWER($method) }: { $value }
optics-widths = { $name }: сечения
optics-width = Ширина
optics-widthHint = Мощность на единицу длины цилиндра, делённая на интенсивность падающей волны
optics-series = Ряд
optics-bistatic = { $name }: бистатическая диаграмма
optics-bistaticWidth = Ширина рассеяния
optics-spectrum = { $name }: R и T при { $angle }
optics-byAngle = { $name }: зависимость от угла, { $place }
optics-exactLayers = Матрицы переноса
optics-flatLayers = Плоские слои
optics-reflectance = { $name }: коэфф. отражения
optics-reflected = Отражённые порядки
optics-layers = Слои
optics-shareAt = { $symbol } при { $angle }
optics-atAngle = При угле падения { $angle }
optics-orders = { $name }: порядки дифракции
optics-ordersAt = { $name }: порядки при { $place }
optics-order = Порядок
optics-dip = Провал
optics-dipFigures-position-label = Провал
optics-dipFigures-position-hint = Самый глубокий минимум коэффициента отражения
optics-dipFigures-width-label = Ширина провала
optics-dipFigures-width-hint = На половине высоты более низкого из двух его краёв
optics-dipFigures-minimum-label = Минимум R
optics-dipFigures-minimum-hint = Коэффициент отражения в провале
optics-dipFigures-shift_per_riu-label = Сдвиг
optics-dipFigures-shift_per_riu-hint = Сдвиг провала на единицу показателя преломления последней среды
optics-fluxShare = Поток в долях мощности источников
optics-fluxPower = Поток
optics-fluxOf = { $name }: поток
optics-fluxHint = Мощность, проходящая через линию по направлению её стрелки
optics-resonances = { $name }: резонансы
optics-resonance = Резонанс { $number }
optics-qualities = { $name }: добротность резонансов
optics-lowerBound = Нижняя оценка Q
optics-quality =
    { $isBound ->
        [true] Q ≥ { $value }
       *[false] Q { $value }
    }
optics-qualityHint = Расчёт слишком короток, чтобы увидеть затухание этого резонанса
optics-noResonance = не найдены
optics-mode = мода { $number }
optics-sPower = S-параметры, мощность
optics-sLevel = S-параметры, dB
optics-sPhase = S-параметры, фаза
optics-modePower = Мощность в модах
optics-effectiveIndex = Эффективный показатель
optics-indexOf = { $port }: показатель
optics-cutOff = ниже отсечки

sample-probeField = { $name }: { $field } во времени
sample-probeSpectrum = { $name }: спектр { $field }
sample-rawSpectrum = { $name }: ненормированный спектр { $field }
sample-rawAmplitude = Амплитуда фурье-образа
sample-rawNote = Сцена нелинейна: это фурье-образ самого поля, а не отклик на каждую частоту.
sample-probePhase = { $name }: фазовый спектр
sample-amplitudeOf = { $name }: амплитуда { $component }
sample-mapPhase = { $name }: фаза { $component }
sample-reflected = Энергия, отражённая границами

space-look = Вид
space-inSpace = 3D
space-slices = Срезы
space-showSlice = Показать срез поперёк { $axis }
space-slicePlace = Положение среза по { $axis }
space-describe =
    { $bodies ->
        [one] { $bodies } тело
        [few] { $bodies } тела
       *[other] { $bodies } тел
    } в пространстве; { $slices ->
        [none] срезов с полем нет
       *[other] поле показано на срезах: { $slices }
    }. Стрелки поворачивают вид, плюс и минус меняют масштаб, стрелки с Shift сдвигают вид.
space-noWebGl = В этом браузере нет WebGL, поэтому объёмного вида нет. Всё видно на срезах.
space-port = порт { $name }
space-symmetry = симметрия { $kind }
space-waveOut = ⊙ Волна идёт на вас
space-waveIn = ⊗ Волна идёт от вас
space-loading = Загрузка 3D-решателя…
space-building = Построение сетки…
space-expected =
    { $time ->
        [none] { $memory }
       *[other] { $memory }, примерно { $time }
    }
space-left = ещё { $time }
space-noNewRun = Без нового расчёта
space-took = { $memory }, время: { $time }
space-newTitle = Моя 3D-антенна
space-length = Длина

pattern-heading = Дальнее поле ({ $name }) при { $place }
pattern-pattern = Объёмная ДН ({ $name }) при { $place }
pattern-cuts = ДН в плоскостях E и H ({ $name }) при { $place }
pattern-horizontal = Сечение θ = 90° ({ $name }) при { $place }
pattern-vertical = Сечение через z и лепесток ({ $name }) при { $place }
pattern-map = ДН по θ и φ ({ $name }) при { $place }
pattern-gainSweep = Зависимость усиления от частоты ({ $name })
pattern-radarSweep = ЭПР ({ $name })
pattern-turnHelp = Стрелки поворачивают диаграмму.
pattern-fromLobe = Углы отсчитываются от главного лепестка.
pattern-fromHorizon = Углы отсчитываются вниз от горизонта со стороны лепестка.
pattern-horizontalCut = Горизонтальное сечение
pattern-verticalCut = Вертикальное сечение
pattern-realized = реализованное { $value }
pattern-efficiency = КПД
pattern-beamwidths = Ширина луча E, H
pattern-polarization = Поляризация
pattern-senses-linear = Линейная
pattern-senses-right = Правая
pattern-senses-left = Левая
pattern-ellipses-right = Эллиптическая, правая
pattern-ellipses-left = Эллиптическая, левая
pattern-tilt = наклон { $angle }
pattern-axialRatio = отношение осей { $ratio }
pattern-bistatic = Бистатическое сечение
pattern-hints-directivity = Коэффициент направленного действия: отношение главного лепестка к среднему по всем направлениям
pattern-hints-gain = Произведение КНД и КПД. Реализованное усиление учитывает ещё и рассогласование
pattern-hints-efficiency = Отношение излучаемой мощности к мощности, которую отдают источники
pattern-hints-mainLobe = θ от +z, φ от +x
pattern-hints-beamwidths = Ширина главного лепестка по половинной мощности в E-плоскости и в H-плоскости
pattern-hints-sideLobes = Уровень следующего по величине лепестка в E- или H-плоскости относительно главного
pattern-hints-polarization = В главном лепестке. Наклон отсчитывается от направления θ к направлению φ
pattern-hints-radar = Эффективная площадь рассеяния в направлении на источник

area-title = Сечения ({ $name })
area-scatteringAlone = Только рассеяние ({ $name })
area-area = Сечение
area-mie = Теория Ми
area-volume = Объёмные интегралы
area-heading = Сечения ({ $name }) при { $place }
area-resonance = Резонанс { $count }
area-resonanceHint = Минимум второй производной экстинкции
area-routes = Расхождение способов
area-byMie = по Ми { $value }
area-backwards = ЭПР
area-routesHint = Потоки через рамку в сравнении с интегралами по телу: их наибольшая разность, делённая на максимум экстинкции

map-title = { $symbol } в плоскости { $plane } ({ $name }) при { $place }
map-linear = { $title }, линейная шкала
map-logarithmic = { $title }, лог. шкала
map-highest = Максимум { $symbol } ({ $name })
map-at = при { $place }, { $point }

port-s11 = S11 ({ $name })
port-smith = Диаграмма Смита ({ $name })
port-impedancePlot = Импеданс ({ $name })
port-vswrPlot = КСВН ({ $name })
port-impedance = Импеданс
port-parts = Активное / реактивное сопротивление
port-centre = Центр: { $impedance }
port-at = { $what } при { $place }
port-heading = Порт ({ $name }) при { $place }
port-withOthersOn = { $title }, при всех источниках
port-activeImpedance = Действующий импеданс
port-activeS11 = Действующий S11
port-activeNote = Другие источники включены, поэтому здесь учтено и то, что порт принимает от них. Для S-параметров порты возбуждаются по одному.
port-cappedNote = КСВН { $most } означает это значение или большее.
port-bestMatch = Лучшее согласование
port-bandwidth = Полоса
port-bandwidthHint = Где S11 ниже −10 dB
port-range = { $from }–{ $to }
port-resonance = Резонанс
port-resonanceHint = Где реактивное сопротивление, возрастая, проходит через ноль
port-matrix = S-параметры ({ $name })
port-phases = Фазы S ({ $name })
port-inDb = { $title }, в dB
port-receiving = Куда \ откуда

femStage-mode = Мода
femStage-driven = Вынужденное поле
femStage-mesh = Сетка
femStage-meshHint = Показать элементы
femStage-across = E поперёк волновода
femStage-along = { $symbol }, вдоль волновода
femStage-amplitude = |E| со стрелками
femStage-ofLine = { $name }: без отсечки, { $impedance }
femStage-ofMode = { $name } на частоте отсечки { $cutoff }
femStage-ofCurrent = Поле тока при { $frequency }
femStage-scaled = Стрелки показывают E; масштаб произвольный
femStage-atPeak = Стрелки показывают E в момент максимума
femStage-elements =
    { $count ->
        [one] { NUMBER($count) } элемент
        [few] { NUMBER($count) } элемента
       *[other] { NUMBER($count) } элементов
    }

femResult-modes = Моды и их частоты отсечки
femResult-lineImpedance = Волновое сопротивление
femResult-effectivePermittivity = Эффективная ε
femResult-lineHint = { $capacitance } и { $inductance }, на низких частотах и без потерь
femResult-singleMode = Одномодовый режим
femResult-between = от { $from } до { $to }
femResult-upTo = до { $to }
femResult-firstCutoff = Первая отсечка
femResult-dispersion = Дисперсия
femResult-branch = Ветвь { $number }
femResult-sortedNote = Кривая названа по отсечке, с которой она начинается. Пересекаясь, две кривые меняются названиями.
femResult-energy = Запасённая энергия
femResult-atProbe = { $name }: { $component }

femEditor-modes = Моды
femEditor-count = Число
femEditor-current = Ток
femEditor-currentAlong = J{ $axis } от x и y
femEditor-factor = Множитель
femEditor-invitation = Нарисуйте проводники и диэлектрики в поперечном сечении волновода.
femStage-newTitle = Мой волновод

screenResult-areas = Сечения ({ $name })
screenResult-areasByAngle = Зависимость сечений от угла ({ $name }, { $at })
screenResult-radarOf = ЭПР ({ $name })
screenResult-radarByAngle = Зависимость ЭПР от угла ({ $name }, { $at })
screenResult-balanceOf = Баланс энергии ({ $name })
screenResult-area = Сечение
screenResult-partHints-extinction = Мощность, которую экраны отбирают у волны, делённая на её интенсивность.
screenResult-partHints-scattering = Мощность, уносимая волнами, делённая на интенсивность падающей волны.
screenResult-partHints-absorption = Мощность рассеянного поля, поглощённая слоями, делённая на интенсивность падающей волны.
screenResult-partHints-guided = Часть рассеянной мощности, которая уходит вдоль слоёв.
screenResult-radarShort = ЭПР
screenResult-radarHint = Эффективная площадь рассеяния в направлении на источник, без отражения от самих слоёв.
screenResult-balanceHint = Насколько сумма рассеяния и поглощения отличается от экстинкции. Это проверка решения, а не размера ячейки.
screenResult-within = ≤ { $share }
screenResult-unknowns = Неизвестные
screenResult-iterations =
    { $count ->
        [one] { $count } итерация
        [few] { $count } итерации
       *[other] { $count } итераций
    }
screenResult-direct = Прямое решение
screenResult-directHint = Те же уравнения, решённые методом Гаусса, если неизвестных не больше 800.
screenResult-condition = число обусловленности { $estimate }
screenResult-current = { $symbol } ({ $name }, { $plane }, { $at })
screenResult-largestCurrent = Наибольший ток
screenResult-largestCurrentHint = Среднее по ячейке. У кромки оно растёт с уменьшением ячейки.

screenStage-current = Ток |J|
screenStage-look = Вид
screenStage-looks-xy = Сверху
screenStage-looks-xz = Сбоку, x–z
screenStage-looks-yz = Сбоку, y–z
screenStage-plane = Плоскость
screenStage-newTitle = Мой экран
screenStage-wave =
    { $fromBelow ->
        [true] Волна снизу
       *[false] Волна сверху
    }{ $angle ->
        [none] { "" }
       *[other] , { $angle } от нормали
    }, { $polarization }
screenStage-along = E вдоль { $axis }
screenStage-circular = круговая поляризация
screenStage-elliptical = эллиптическая поляризация
screenStage-currentOn = Ток в плоскости { $plane } при { $at }
screenStage-fieldAbove = Полное поле чуть выше плоскости { $plane } при { $at }
screenStage-fieldOn = Полное поле в плоскости { $plane } при { $at }

screenEditor-strips = Ленточная решётка
screenEditor-chessboard = Шахматная доска
screenEditor-carpet = Ковёр Серпинского
screenEditor-stripCount = Число лент
screenEditor-period = Период
screenEditor-length = Длина
screenEditor-squares = Клеток в ряду
screenEditor-level = Уровни отверстий
screenEditor-height = Высота z
screenEditor-materials-pec = Металл
screenEditor-materials-vacuum = Отверстие
screenEditor-currentMap = Карта токов
screenEditor-layers = Слои и подложка
screenEditor-layer = Слой { $number }
screenEditor-thickness = Толщина
screenEditor-addLayer = Добавить слой
screenEditor-substrate = Снизу
screenEditor-substrates-none = Фоновая среда
screenEditor-substrates-medium = Полупространство
screenEditor-substrates-pec = Плоскость земли
screenEditor-substrates-pmc = Магнитная стенка
screenEditor-halfSpace = Полупространство
screenEditor-solver = Итерации
screenEditor-accuracy = Точность
screenEditor-mostIterations = Предел итераций
screenEditor-invitation = На виде сверху экраны можно перетаскивать и рисовать инструментами.
