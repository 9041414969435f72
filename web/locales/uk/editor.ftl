kind-box = Блок
kind-circle = Круг
kind-ellipse = Еліпс
kind-ring = Кільце
kind-polygon = Багатокутник
kind-line = Стінка
kind-pointSource = Точкове джерело
kind-lineSource = Лінійне джерело
kind-planeWave = Плоска хвиля
kind-beam = Гауссів пучок
kind-modeSource = Джерело моди
kind-crossSections = Перерізи
kind-reflectionTransmission = Відбиття і пропускання
kind-flux = Потік
kind-resonances = Резонанси
kind-modeMonitor = Моди і S-параметри
kind-probe = Зонд
kind-farField = Дальнє поле
kind-fieldMap = Карта поля
kind-energy = Енергія
kind-boundaryReflection = Відбиття від меж
kind-pulse = Імпульс
kind-continuous = Неперервна хвиля
kind-gaussian = Гауссів відеоімпульс

tool-tools = Інструменти малювання
tool-sources = Джерела
tool-objects = Об’єкти
tool-select = Вибрати й перемістити
tool-pick = Вибрати кілька
tool-pickHint = Торкайтеся елементів або обведіть їх рамкою.
tool-draw = Малювати
tool-add = Намалювати: { $label }
tool-array = Решітка джерел
tool-brush = Мазок пензля
tool-image = Фігури з чорно-білого зображення
tool-more = Інші джерела й монітори, а також область синтезу
tool-moreObjects = Інші об’єкти
tool-moreMaterials = Інші…
tool-newMaterial = Матеріал нових об’єктів
tool-snap = Прив’язка до круглих чисел
tool-gestures-place = клацніть у потрібному місці.
tool-gestures-span = протягніть, щоб намалювати, або просто клацніть.
tool-gestures-aim = протягніть у потрібному напрямку або просто клацніть.
tool-gestures-corners = клацніть кожну вершину, а тоді ще раз першу чи останню.
tool-gestures-stroke = протягніть, щоб малювати.
tool-notAnImage = Браузер не може прочитати цей файл як зображення. Збережіть його як PNG або JPEG.
tool-nothingDark = На зображенні немає темної ділянки завбільшки хоча б з комірку. Намалюйте структуру чорним на білому.
tool-tooManyShapes =
    Зображення розпадається на { $count ->
        [one] { $count } фігуру
        [few] { $count } фігури
       *[other] { $count } фігур
    }, а ліміт — { $limit }. Візьміть рисунок, а не фотографію.

field-name = Назва
field-position = Положення
field-center = Центр
field-size = Розмір
field-rotation = Поворот
field-radius = Радіус
field-radii = Радіуси
field-innerRadius = Внутр. радіус
field-outerRadius = Зовн. радіус
field-corner = Вершина
field-point = Точка
field-from = Від
field-to = До
field-width = Ширина
field-amplitude = Амплітуда
field-phase = Фаза
field-component = Складова
field-direction = Напрямок
field-waist = Перетяжка
field-focus = Відстань до фокуса
field-mode = Мода
field-modeCount = Моди
field-profile = Профіль
field-material = Матеріал
field-index = Показник заломлення
field-epsilon = Діел. проникність
field-epsilonAbove = Проникність без полюсів
field-along = { $constant } вздовж { $axis }
field-graded = { $constant } у точці x, y
field-axesRotation = Поворот осей
field-mu = Магн. проникність
field-conductivity = Провідність
field-lossTangent = Тангенс кута втрат
field-lossTangentAt = На частоті
field-magneticConductivity = Магнітні втрати
field-repeat = Повторити в ряд
field-count = Кількість
field-spacing = Крок
field-phaseStep = Крок фази
field-centered = Центрувати на положенні
field-mirror = Дзеркально
field-frequencies = Частоти
field-wavelengths = Довжини хвиль
field-sweep = Розгортка в діапазоні
field-bandBy = Смуга через
field-angles = Кути
field-sweepAngles = Розгортка за кутом падіння
field-firstAngle = Перший кут
field-lastAngle = Останній кут
field-angleCount = Кількість кутів
field-sensitivity = Знайти зсув провалу на RIU
field-boxSize = Розмір рамки
field-waveform = Форма сигналу
field-frequency = Частота
field-wavelength = Довжина хвилі
field-bandwidth = Ширина смуги
field-ramp = Час наростання
field-delay = Затримка
field-domainSize = Область
field-cell = Комірка
field-cells = Комірки
field-side = { $side } межа
field-pmlLayers = Шари PML
field-polarization = Поляризація
field-background = Фон
field-smoothing = Згладжувати краї між вузлами
field-stopLevel = Рівень зупинки
field-maxSteps = Ліміт кроків
field-exactSteps = Рівно кроків
field-label = Підпис
field-min = Мінімум
field-max = Максимум
field-step = Крок
field-title = Назва
field-description = Опис
field-question = Запитання

material-pec-label = Метал (PEC)
material-pec-short = Метал
material-glass-label = Скло, за показником
material-glass-short = Скло
material-medium-label = Середовище, за ε, μ, σ
material-medium-short = ε, μ, σ
material-pmc-label = Магнітна стінка (PMC)
material-pmc-short = PMC
material-vacuum-label = Вакуум
material-vacuum-short = Вакуум

boundary-pml = Відкрита (PML)
boundary-mur = Відкрита (Мур)
boundary-liao = Відкрита (Ляо)
boundary-pec = Метал (PEC)
boundary-pmc = Магнітна (PMC)
boundary-periodic = Періодична

polarization-Ez = E нормальне до площини
polarization-Hz = H нормальне до площини

profile-uniform = Рівномірний
profile-cosine = Косинусний
profile-gaussian = Гауссів

mirror-none = Ні
mirror-x = Ліворуч і праворуч
mirror-y = Угору й униз
mirror-xy = В обох напрямках

field-mirrorIn = По { $axes }

component-Ez-Ez = Ez (електрична)
component-Ez-Hx = Hx (магнітна)
component-Ez-Hy = Hy (магнітна)
component-Hz-Hz = Hz (магнітна)
component-Hz-Ex = Ex (електрична)
component-Hz-Ey = Ey (електрична)

inspector-panel = Бічна панель
inspector-tabs-explore = Дослід
inspector-tabs-edit = Редактор
inspector-tabs-json = JSON
inspector-invitation = Перетягуйте будь-що на полі, клацайте, щоб редагувати, або малюйте інструментами над полем.
inspector-json = Сценарій у форматі JSON
inspector-lists-sources = Джерела
inspector-lists-objects = Об’єкти
inspector-lists-monitors = Монітори
inspector-addTo-sources = Додати джерело
inspector-addTo-objects = Додати об’єкт
inspector-addTo-monitors = Додати монітор
inspector-repeated = { $label }, з повторенням
inspector-pick = Вибрати: { $kind } { $name }
inspector-duplicate = Дублювати
inspector-delete = Видалити
inspector-remove = Вилучити
inspector-reverse = Обернути напрямок
inspector-editMaterial = Бібліотека, полюси тощо…
inspector-alsoHas =
    { $kerr ->
        [true] { $poles ->
            [0] Має нелінійність Керра.
            [one] Має { $poles } полюс і нелінійність Керра.
            [few] Має { $poles } полюси й нелінійність Керра.
           *[other] Має { $poles } полюсів і нелінійність Керра.
        }
       *[false] { $poles ->
            [one] Має { $poles } полюс.
            [few] Має { $poles } полюси.
           *[other] Має { $poles } полюсів.
        }
    }
inspector-setRange = Задати діапазон
inspector-domain = Сітка й межі
inspector-signal = Сигнал
inspector-stop = Коли зупинитися
inspector-sliders = Повзунки
inspector-theory = Теорія
inspector-noTheory = Прогнози для показу поруч із результатами записують у JSON під ключем «theory».
inspector-about = Назва й опис
inspector-automatic = авто
inspector-automaticPulse = Імпульс для моніторів
inspector-listHint = одне; або; кілька
inspector-addSlider = Створити повзунок: { $label }
inspector-noSliders = Щоб створити повзунок, натисніть кнопку після будь-якого числа.
inspector-manyPoints =
    { $count ->
        [one] { $count } точка
        [few] { $count } точки
       *[other] { $count } точок
    }: редагуйте їх на полі або в JSON.
inspector-nameTaken = Кожен монітор повинен мати власну назву.
inspector-needsNumber = Тут потрібне число.
inspector-unapplied = У тексті JSON є помилка, тому його останні зміни не застосовано.
inspector-showJson = Показати текст
inspector-notACount = Кількість комірок — це ціле число, більше за 0.
inspector-keyboard = Клавіатура
inspector-keys-0 = На полі N вибирає наступний елемент, M додає ще один, Ctrl+A вибирає всі, Escape знімає вибір.
inspector-keys-1 = Клавіші зі стрілками рухають його, R повертає, S збільшує. З Shift — більший крок, зворотний поворот і зменшення.
inspector-keys-2 = D дублює, Delete видаляє. Ctrl+C копіює, Ctrl+X вирізає, Ctrl+V вставляє.
inspector-keys-3 = Коли вибрано інструмент, клавіші зі стрілками наводять його, а Enter замінює клацання.
inspector-keys-4 = Ctrl+Z скасовує дію, Ctrl+Y повторює.

solid-sheet = Лист
solid-sphere = Куля
solid-ellipsoid = Еліпсоїд
solid-cylinder = Циліндр
solid-cone = Конус
solid-prism = Призма
solid-wire = Дріт
solid-loop = Виток дроту
solid-mesh = Сітка (STL)
solid-islandFilm = Острівцева плівка
solid-load = Навантаження (R, L, C)
solid-dipole = Диполь
solid-port = Порт
solid-portMonitor = Імпеданс і узгодження
solid-sParameters = S-параметри
solid-importMesh = Тіло з файлу STL

solidField-rotation = Поворот
solidField-height = Висота
solidField-wireRadius = Радіус дроту
solidField-normal = Нормаль
solidField-across = Упоперек
solidField-at = Координата
solidField-moment = Момент (A·m або V·m)
solidField-rotationAboutZ = Поворот навколо z
solidField-grain = Найбільша гранула
solidField-scale = Масштаб
solidField-pitch = Крок
solidField-fill = Заповнення
solidField-seed = Зерно
solidField-resistance = Опір
solidField-inductance = Індуктивність
solidField-capacitance = Ємність
solidField-impedance = Імпеданс
solidField-port = Порт
solidField-eDirection = E вздовж
solidField-cellAlong = Різний розмір комірки по осях
solidField-symmetry = Симетрія по { $axis }
solidField-side = Межа { $side }
solidField-intensityOnly = Лише інтенсивність
solidField-meshSize = Файл є частиною сценарію: { $kilobytes } KB.

wavePolarization-vector = Вектор
wavePolarization-s = s (упоперек площини падіння)
wavePolarization-p = p (у площині падіння)
wavePolarization-left = Ліва колова
wavePolarization-right = Права колова

symmetry-none = Немає
symmetry-pec = E нормальне до площини (PEC)
symmetry-pmc = E у площині (PMC)

volumeEditor-portNameTaken = Кожен порт повинен мати власну назву.
volumeEditor-invitation = Виберіть xy, xz або yz під полем, щоб рухати елементи у зрізі чи малювати в ньому інструментами над полем.

mesh-title = Імпорт { $name }
mesh-tooLarge = Файл більший за { $megabytes } MB. Експортуйте його як двійковий STL або з меншою кількістю трикутників.
mesh-notAdded = Не вдається імпортувати { $name }
mesh-together = Разом із сітками STL, які вже є, сцена була б завеликою. Вилучіть одну з них або зменште кількість трикутників.
mesh-whichUnit = У файлі STL не вказано одиницю довжини. Яка вона?
mesh-unit = Одиниця у файлі
mesh-measures = Тоді розміри тіла —
mesh-frequency = Частота
mesh-add = Додати до цієї сцени
mesh-fit = Підігнати сцену під тіло
mesh-fitDetail = Область матиме розмір { $domain }, комірка — { $cell }.
mesh-heavy = Це довгий розрахунок, який потребує { $memory } пам’яті.
mesh-cannotRun = Сцену не вдалося б розрахувати. { $reason }
mesh-tooManyCells = З коміркою { $cell } її сітка завелика для браузера.
mesh-newScene = Створити для нього нову сцену
mesh-newSceneDetail = 3D-сцена, у якій тіло розсіює плоску хвилю з частотою { $frequency }.
mesh-centred = Тіло стане посередині.
mesh-beside = Тіло стане поруч із джерелом, щоб не накрити його.
mesh-misfits-large = Тіло завелике для області.
mesh-misfits-small = Тіло замале, щоб комірки добре його відтворили.

quickFix-planeWave = замінити джерела плоскою хвилею
quickFix-onlyPlaneWave = залишити тільки плоску хвилю
quickFix-periodic = зробити межі періодичними
quickFix-open = відкрити всі межі
quickFix-turn = спрямувати хвилю по нормалі
quickFix-enlarge = збільшити область
quickFix-pulse = узяти імпульс
quickFix-steady = узяти неперервну хвилю однієї частоти
quickFix-without = вилучити «{ $monitor }»

arrange-selection = Вибране
arrange-all = Вибрати все
arrange-count = Вибрано: { $count }
arrange-copy = Копіювати
arrange-cut = Вирізати
arrange-paste = Вставити
arrange-copied = Скопійовано: { $count }
arrange-align = Вирівняти
arrange-alignments-left = Ліві краї
arrange-alignments-center = Центри на одній вертикалі
arrange-alignments-right = Праві краї
arrange-alignments-top = Верхні краї
arrange-alignments-middle = Центри на одній горизонталі
arrange-alignments-bottom = Нижні краї
arrange-alignments-across = Рівномірно по горизонталі
arrange-alignments-up = Рівномірно по вертикалі
arrange-nothingCopied = Ще нічого не скопійовано. Виберіть щось і скопіюйте.
arrange-otherKind = Це скопійовано зі сцени іншого виду. Вставте в сцену того самого виду.
arrange-otherUnits = Одиниці скопійованого — { $theirs }, а цієї сцени — { $ours }. Вставте в сцену з тими самими одиницями.

materialEditor-title = Матеріали
materialEditor-part = Розділ редактора матеріалів
materialEditor-tabs-edit = Редактор
materialEditor-tabs-library = Бібліотека
materialEditor-tabs-import = Імпорт
materialEditor-target = Де застосувати
materialEditor-background = Фон
materialEditor-newObjects = Нові об’єкти
materialEditor-object = { $number }. { $kind } { $name }
materialEditor-use = Застосувати
materialEditor-givenBy = Спосіб задання
materialEditor-form = Вид
materialEditor-forms-uniform = Однорідний
materialEditor-forms-anisotropic = Анізотропний
materialEditor-forms-graded = Градієнтний по x і y
materialEditor-poles = Полюси
materialEditor-addPole = Додати полюс
materialEditor-poleKinds-drude = Друде
materialEditor-poleKinds-lorentz = Лоренц
materialEditor-poleKinds-debye = Дебай
materialEditor-poleName = { $number }. { $kind }
materialEditor-removePole = Вилучити полюс { $name }
materialEditor-plasma = Плазмова частота
materialEditor-damping = Загасання
materialEditor-strength = Сила
materialEditor-resonance = Резонанс
materialEditor-relaxationTime = Час релаксації
materialEditor-kerr = χ⁽³⁾ Керра (m²/V²)
materialEditor-validFrom = Придатний від
materialEditor-validTo = Придатний до
materialEditor-withUnit = напр., 400 nm
materialEditor-source = Джерело
materialEditor-fixed = Щоб задати власні сталі, виберіть вище скло або середовище.
materialEditor-libraryList = Матеріали бібліотеки
materialEditor-valid = Придатний { $span }.
materialEditor-span = від { $from } до { $to }
materialEditor-at = при { $place }
materialEditor-outside = Сцена розраховується { $span }, а цей діапазон того не охоплює.
materialEditor-atOrigin = Для градієнтного матеріалу графік побудовано в точці x = y = 0.
materialEditor-indexPlot = Показник заломлення
materialEditor-epsilonPlot = Діелектрична проникність
materialEditor-curves-n = n
materialEditor-curves-k = k
materialEditor-curves-epsilon_real = ε′
materialEditor-curves-epsilon_loss = ε″ (втрати)
materialEditor-alongAxis = { $curve } вздовж { $axis }
materialEditor-measured = { $curve }, вимірювання
materialEditor-fitted = { $curve }, апроксимація
materialEditor-range = Діапазон графіків
materialEditor-ranges-near = Біля смуги сцени
materialEditor-ranges-whole = Увесь діапазон
materialEditor-scene = Сцена
materialEditor-chooseFile = Вибрати файл…
materialEditor-invitation = Виберіть або перетягніть сюди файл виміряних n і k: з refractiveindex.info, електронної таблиці, SOPRA, IMD чи Woollam. Дані буде апроксимовано пасивними полюсами просто в браузері.
materialEditor-fitting = Апроксимація…
materialEditor-notImported = Не вдається імпортувати { $name }
materialEditor-unit = Одиниця
materialEditor-mostPoles = Ліміт полюсів
materialEditor-fitFrom = Діапазон від
materialEditor-fitTo = Діапазон до
materialEditor-all = усе
materialEditor-rmsError = Сер. кв. похибка ε
materialEditor-largestError = Найбільша похибка
materialEditor-name = Назва
materialEditor-nameInUse = У сцені вже є матеріал «{ $name }»
materialEditor-keepBoth = Залишити обидва, цей — як «{ $name }»
materialEditor-replace = Замінити всюди
materialEditor-reservedName = Виберіть назву, відмінну від pec, pmc і vacuum.
