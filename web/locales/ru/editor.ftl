kind-box = Блок
kind-circle = Круг
kind-ellipse = Эллипс
kind-ring = Кольцо
kind-polygon = Многоугольник
kind-line = Стенка
kind-pointSource = Точечный источник
kind-lineSource = Линейный источник
kind-planeWave = Плоская волна
kind-beam = Гауссов пучок
kind-modeSource = Источник моды
kind-crossSections = Сечения
kind-reflectionTransmission = Отражение и пропускание
kind-flux = Поток
kind-resonances = Резонансы
kind-modeMonitor = Моды и S-параметры
kind-probe = Зонд
kind-farField = Дальнее поле
kind-fieldMap = Карта поля
kind-energy = Энергия
kind-boundaryReflection = Отражение от границ
kind-pulse = Импульс
kind-continuous = Непрерывная волна
kind-gaussian = Гауссов видеоимпульс

tool-tools = Инструменты рисования
tool-sources = Источники
tool-objects = Объекты
tool-select = Выбрать и двигать
tool-pick = Выбрать несколько
tool-pickHint = Касайтесь элементов или обведите их рамкой.
tool-draw = Рисовать
tool-add = Рисовать: { $label }
tool-array = Решётка источников
tool-brush = Кисть
tool-image = Фигуры с чёрно-белого рисунка
tool-more = Другие источники и мониторы, а также область синтеза
tool-moreObjects = Другие объекты
tool-moreMaterials = Ещё…
tool-newMaterial = Материал новых объектов
tool-snap = Привязка к круглым числам
tool-gestures-place = щёлкните в нужном месте.
tool-gestures-span = протяните, чтобы нарисовать, или просто щёлкните.
tool-gestures-aim = протяните в нужном направлении или просто щёлкните.
tool-gestures-corners = щёлкните по каждой вершине, затем ещё раз по первой или последней.
tool-gestures-stroke = проведите, чтобы закрасить.
tool-notAnImage = Браузер не может прочитать этот файл как рисунок. Сохраните его в PNG или JPEG.
tool-nothingDark = На рисунке нет тёмных участков размером хотя бы с ячейку. Нарисуйте структуру чёрным по белому.
tool-tooManyShapes =
    Рисунок распадается на { $count ->
        [one] { $count } фигуру
        [few] { $count } фигуры
       *[other] { $count } фигур
    }, а предел — { $limit }. Возьмите чертёж, а не фотографию.

field-name = Имя
field-position = Положение
field-center = Центр
field-size = Размер
field-rotation = Поворот
field-radius = Радиус
field-radii = Радиусы
field-innerRadius = Внутр. радиус
field-outerRadius = Внешний радиус
field-corner = Вершина
field-point = Точка
field-from = От
field-to = До
field-width = Ширина
field-amplitude = Амплитуда
field-phase = Фаза
field-component = Компонента
field-direction = Направление
field-waist = Перетяжка
field-focus = Расстояние до фокуса
field-mode = Мода
field-modeCount = Число мод
field-profile = Профиль
field-material = Материал
field-index = Показатель преломления
field-epsilon = Диэл. проницаемость
field-epsilonAbove = Проницаемость без полюсов
field-along = { $constant } вдоль { $axis }
field-graded = { $constant } в точке x, y
field-axesRotation = Поворот осей
field-mu = Магн. проницаемость
field-conductivity = Проводимость
field-lossTangent = Тангенс потерь
field-lossTangentAt = На частоте
field-magneticConductivity = Магнитные потери
field-repeat = Повторить в ряд
field-count = Число
field-spacing = Шаг
field-phaseStep = Шаг фазы
field-centered = Центр ряда в этой точке
field-mirror = Отразить
field-frequencies = Частоты
field-wavelengths = Длины волн
field-sweep = Перебор диапазона
field-bandBy = Полосу задают
field-angles = Углы
field-sweepAngles = Перебор углов падения
field-firstAngle = Первый угол
field-lastAngle = Последний угол
field-angleCount = Число углов
field-sensitivity = Найти сдвиг провала на RIU
field-boxSize = Размер рамки
field-waveform = Форма сигнала
field-frequency = Частота
field-wavelength = Длина волны
field-bandwidth = Полоса
field-ramp = Время нарастания
field-delay = Задержка
field-domainSize = Область
field-cell = Ячейка
field-cells = Число ячеек
field-side = Граница { LOWER($side) }
field-pmlLayers = Слои PML
field-polarization = Поляризация
field-background = Фоновая среда
field-smoothing = Сглаживать края между узлами
field-stopLevel = Уровень остановки
field-maxSteps = Предел шагов
field-exactSteps = Точно шагов
field-label = Подпись
field-min = Минимум
field-max = Максимум
field-step = Шаг
field-title = Название
field-description = Описание
field-question = Вопрос

material-pec-label = Металл (PEC)
material-pec-short = Металл
material-glass-label = Стекло, по n
material-glass-short = Стекло
material-medium-label = Среда, по ε, μ, σ
material-medium-short = ε, μ, σ
material-pmc-label = Магнитная стенка (PMC)
material-pmc-short = PMC
material-vacuum-label = Вакуум
material-vacuum-short = Вакуум

boundary-pml = Открытая (PML)
boundary-mur = Открытая (Мур)
boundary-liao = Открытая (Ляо)
boundary-pec = Металл (PEC)
boundary-pmc = Магнитная (PMC)
boundary-periodic = Периодическая

polarization-Ez = E по нормали к плоскости
polarization-Hz = H по нормали к плоскости

profile-uniform = Равномерный
profile-cosine = Косинусный
profile-gaussian = Гауссов

mirror-none = Нет
mirror-x = Слева направо
mirror-y = Сверху вниз
mirror-xy = По обеим осям

field-mirrorIn = По { $axes }

component-Ez-Ez = Ez (электрическая)
component-Ez-Hx = Hx (магнитная)
component-Ez-Hy = Hy (магнитная)
component-Hz-Hz = Hz (магнитная)
component-Hz-Ex = Ex (электрическая)
component-Hz-Ey = Ey (электрическая)

inspector-panel = Боковая панель
inspector-tabs-explore = Обзор
inspector-tabs-edit = Правка
inspector-tabs-json = JSON
inspector-invitation = Перетаскивайте элементы на поле, щёлкайте по ним для правки или рисуйте инструментами над полем.
inspector-json = Сценарий в виде JSON
inspector-lists-sources = Источники
inspector-lists-objects = Объекты
inspector-lists-monitors = Мониторы
inspector-addTo-sources = Добавить источник
inspector-addTo-objects = Добавить объект
inspector-addTo-monitors = Добавить монитор
inspector-repeated = { $label }, с повтором
inspector-pick = Выбрать: { $kind } { $name }
inspector-duplicate = Дублировать
inspector-delete = Удалить
inspector-remove = Убрать
inspector-reverse = Обратить направление
inspector-editMaterial = Библиотека, полюсы и другое…
inspector-alsoHas =
    { $kerr ->
        [true] { $poles ->
            [0] С керровской нелинейностью.
            [one] С керровской нелинейностью и { $poles } полюсом.
            [few] С керровской нелинейностью и { $poles } полюсами.
           *[other] С керровской нелинейностью и { $poles } полюсами.
        }
       *[false] { $poles ->
            [one] С { $poles } полюсом.
            [few] С { $poles } полюсами.
           *[other] С { $poles } полюсами.
        }
    }
inspector-setRange = Задать диапазон
inspector-domain = Сетка и границы
inspector-signal = Сигнал
inspector-stop = Остановка
inspector-sliders = Ползунки
inspector-theory = Теория
inspector-noTheory = Прогнозы для показа рядом с результатами задаются в JSON, в разделе «theory».
inspector-about = Название и описание
inspector-automatic = авто
inspector-automaticPulse = Импульс для мониторов
inspector-listHint = одно; или; несколько
inspector-addSlider = Создать ползунок: { $label }
inspector-noSliders = Чтобы создать ползунок, нажмите кнопку справа от любого числа.
inspector-manyPoints =
    { $count ->
        [one] { $count } точка
        [few] { $count } точки
       *[other] { $count } точек
    }: правьте их на поле или в JSON.
inspector-nameTaken = Каждому монитору нужно своё имя.
inspector-needsNumber = Здесь нужно число.
inspector-unapplied = В тексте JSON ошибка, поэтому его последние изменения не применены.
inspector-showJson = Показать текст
inspector-notACount = Число ячеек должно быть целым и больше 0.
inspector-keyboard = Клавиатура
inspector-keys-0 = На поле N выбирает следующий элемент, M — ещё один, Ctrl+A — все, а Escape снимает выбор.
inspector-keys-1 = Стрелки двигают элемент, R поворачивает, S увеличивает. С Shift сдвиг больше, поворот обратный, а размер уменьшается.
inspector-keys-2 = D дублирует элемент, Delete удаляет. Ctrl+C копирует, Ctrl+X вырезает, Ctrl+V вставляет.
inspector-keys-3 = Когда выбран инструмент, стрелки наводят его, а Enter заменяет щелчок.
inspector-keys-4 = Ctrl+Z отменяет действие, Ctrl+Y возвращает его.

solid-sheet = Лист
solid-sphere = Шар
solid-ellipsoid = Эллипсоид
solid-cylinder = Цилиндр
solid-cone = Конус
solid-prism = Призма
solid-wire = Провод
solid-loop = Виток провода
solid-mesh = Сетка (STL)
solid-islandFilm = Островковая плёнка
solid-load = Нагрузка (R, L, C)
solid-dipole = Диполь
solid-port = Порт
solid-portMonitor = Импеданс и согласование
solid-sParameters = S-параметры
solid-importMesh = Тело из файла STL

solidField-rotation = Поворот
solidField-height = Высота
solidField-wireRadius = Радиус провода
solidField-normal = Нормаль
solidField-across = Поперёк оси
solidField-at = Координата
solidField-moment = Момент (A·m или V·m)
solidField-rotationAboutZ = Поворот вокруг z
solidField-grain = Наибольшее зерно
solidField-scale = Масштаб
solidField-pitch = Шаг
solidField-fill = Заполнение
solidField-seed = Зерно ГСЧ
solidField-resistance = Сопротивление
solidField-inductance = Индуктивность
solidField-capacitance = Ёмкость
solidField-impedance = Импеданс
solidField-port = Порт
solidField-eDirection = E вдоль
solidField-cellAlong = Ячейки разные по осям
solidField-symmetry = Симметрия по { $axis }
solidField-side = Граница { $side }
solidField-intensityOnly = Только интенсивность
solidField-meshSize = Файл входит в сценарий: { $kilobytes } KB.

wavePolarization-vector = Вектор
wavePolarization-s = s (поперёк плоскости падения)
wavePolarization-p = p (в плоскости падения)
wavePolarization-left = Левая круговая
wavePolarization-right = Правая круговая

symmetry-none = Нет
symmetry-pec = E по нормали к плоскости (PEC)
symmetry-pmc = E в плоскости (PMC)

volumeEditor-portNameTaken = Каждому порту нужно своё имя.
volumeEditor-invitation = Выберите под полем xy, xz или yz, чтобы двигать элементы в срезе или рисовать в нём инструментами над полем.

mesh-title = Импорт: { $name }
mesh-tooLarge = Файл больше { $megabytes } MB. Экспортируйте его в двоичный STL или с меньшим числом треугольников.
mesh-notAdded = Файл { $name } нельзя импортировать
mesh-together = Вместе с уже имеющимися сетками STL сцена стала бы слишком большой. Удалите одну из них или уменьшите число треугольников.
mesh-whichUnit = В файле STL не указана единица длины. Какую взять?
mesh-unit = Единица в файле
mesh-measures = Тогда размеры тела
mesh-frequency = Частота
mesh-add = Добавить в эту сцену
mesh-fit = Подогнать сцену под тело
mesh-fitDetail = Размер области станет { $domain }, ячейки — { $cell }.
mesh-heavy = Это долгий расчёт, и ему нужно { $memory } памяти.
mesh-cannotRun = Сцену нельзя будет рассчитать. { $reason }
mesh-tooManyCells = При ячейке { $cell } сетка слишком велика для браузера.
mesh-newScene = Создать для него новую сцену
mesh-newSceneDetail = 3D-сцена, в которой тело рассеивает плоскую волну частотой { $frequency }.
mesh-centred = Тело встанет в центре.
mesh-beside = Тело встанет рядом с источником, чтобы не закрыть его.
mesh-misfits-large = Оно слишком велико для области.
mesh-misfits-small = Оно слишком мало, чтобы ячейки хорошо передали его форму.

quickFix-planeWave = заменить источники плоской волной
quickFix-onlyPlaneWave = оставить только плоскую волну
quickFix-periodic = сделать границы периодическими
quickFix-open = открыть все границы
quickFix-turn = направить волну по нормали
quickFix-enlarge = увеличить область
quickFix-pulse = взять импульс
quickFix-steady = взять непрерывную волну одной частоты
quickFix-without = удалить «{ $monitor }»

arrange-selection = Выбранное
arrange-all = Выбрать всё
arrange-count = Выбрано: { $count }
arrange-copy = Копировать
arrange-cut = Вырезать
arrange-paste = Вставить
arrange-copied = Скопировано: { $count }
arrange-align = Выровнять
arrange-alignments-left = По левому краю
arrange-alignments-center = Центры на одной вертикали
arrange-alignments-right = По правому краю
arrange-alignments-top = По верхнему краю
arrange-alignments-middle = Центры на одной горизонтали
arrange-alignments-bottom = По нижнему краю
arrange-alignments-across = Равномерно по горизонтали
arrange-alignments-up = Равномерно по вертикали
arrange-nothingCopied = Пока ничего не скопировано. Выберите что-нибудь и скопируйте.
arrange-otherKind = Это скопировано из сцены другого вида. Вставьте это в сцену того же вида.
arrange-otherUnits = Единицы скопированного — { $theirs }, а этой сцены — { $ours }. Вставьте это в сцену с теми же единицами.

materialEditor-title = Материалы
materialEditor-part = Раздел редактора материалов
materialEditor-tabs-edit = Правка
materialEditor-tabs-library = Библиотека
materialEditor-tabs-import = Импорт
materialEditor-target = Чей материал
materialEditor-background = Фоновая среда
materialEditor-newObjects = Новые объекты
materialEditor-object = { $number }. { $kind } { $name }
materialEditor-use = Применить
materialEditor-givenBy = Способ задания
materialEditor-form = Вид
materialEditor-forms-uniform = Однородный
materialEditor-forms-anisotropic = Анизотропный
materialEditor-forms-graded = Градиентный по x и y
materialEditor-poles = Полюсы
materialEditor-addPole = Добавить полюс
materialEditor-poleKinds-drude = Друде
materialEditor-poleKinds-lorentz = Лоренц
materialEditor-poleKinds-debye = Дебай
materialEditor-poleName = { $number }. { $kind }
materialEditor-removePole = Удалить полюс { $name }
materialEditor-plasma = Плазменная частота
materialEditor-damping = Затухание
materialEditor-strength = Сила
materialEditor-resonance = Резонанс
materialEditor-relaxationTime = Время релаксации
materialEditor-kerr = Керровская χ⁽³⁾ (m²/V²)
materialEditor-validFrom = Применим от
materialEditor-validTo = Применим до
materialEditor-withUnit = например 400 nm
materialEditor-source = Источник данных
materialEditor-fixed = Чтобы задать свои постоянные, выберите выше стекло или среду.
materialEditor-libraryList = Материалы библиотеки
materialEditor-valid = Применим { $span }.
materialEditor-span = от { $from } до { $to }
materialEditor-at = при { $place }
materialEditor-outside = Сцена рассчитывается { $span }, а это выходит за указанные пределы.
materialEditor-atOrigin = Для градиентного материала график построен в точке x = y = 0.
materialEditor-indexPlot = Показатель преломления
materialEditor-epsilonPlot = Диэлектрическая проницаемость
materialEditor-curves-n = n
materialEditor-curves-k = k
materialEditor-curves-epsilon_real = ε′
materialEditor-curves-epsilon_loss = ε″ (потери)
materialEditor-alongAxis = { $curve } вдоль { $axis }
materialEditor-measured = { $curve }, измерения
materialEditor-fitted = { $curve }, подгонка
materialEditor-range = Диапазон графиков
materialEditor-ranges-near = Вблизи полосы сцены
materialEditor-ranges-whole = Весь диапазон
materialEditor-scene = Сцена
materialEditor-chooseFile = Выбрать файл…
materialEditor-invitation = Выберите или перетащите файл с измеренными n и k: с refractiveindex.info, из электронной таблицы, SOPRA, IMD или Woollam. Пассивные полюсы подгоняются под него прямо в браузере.
materialEditor-fitting = Подгонка…
materialEditor-notImported = Файл { $name } нельзя импортировать
materialEditor-unit = Единица
materialEditor-mostPoles = Предел полюсов
materialEditor-fitFrom = Подгонка от
materialEditor-fitTo = Подгонка до
materialEditor-all = всё
materialEditor-rmsError = СКО по ε
materialEditor-largestError = Наибольшая погрешность
materialEditor-name = Имя
materialEditor-nameInUse = В сцене уже есть материал «{ $name }»
materialEditor-keepBoth = Оставить оба, назвав этот «{ $name }»
materialEditor-replace = Заменить везде
materialEditor-reservedName = Выберите имя, отличное от pec, pmc и vacuum.
