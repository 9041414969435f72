duration-seconds =
    { $count ->
        [one] { NUMBER($count) } секунда
        [few] { NUMBER($count) } секунди
       *[other] { NUMBER($count) } секунд
    }
duration-minutes =
    { $count ->
        [one] { NUMBER($count) } хвилина
        [few] { NUMBER($count) } хвилини
       *[other] { NUMBER($count) } хвилин
    }
duration-hours =
    { $count ->
        [one] { NUMBER($count) } година
        [few] { NUMBER($count) } години
       *[other] { NUMBER($count) } годин
    }

quantity-component = Поле { $symbol }
quantity-intensity = Інтенсивність |E|²
quantity-energy = Густина енергії
quantity-power_flow = Потік енергії

sideKind-pec = PEC
sideKind-pmc = PMC
sideKind-mur = Мур
sideKind-liao = Ляо

panel-about = Назва й опис
panel-field = Поле
panel-sliders = Повзунки
panel-pattern = Головний графік і числа
panel-plots = Інші графіки

place-named = { $kind } «{ $name }»
place-slider = Повзунок
place-material = Матеріал
place-prediction = Прогноз
place-keys-center = центр
place-keys-epsilon = діелектрична проникність
place-keys-mu = магнітна проникність
place-keys-index = показник заломлення
place-keys-waveform = сигнал
place-keys-stl = файл
place-keys-vary = змінювані повзунки
place-keys-number = величина з результату
place-keys-runs = ліміт розрахунків
place-keys-domain_cell = комірка
place-keys-domain_boundaries = межі
place-keys-domain_pml_layers = шари PML
place-keys-domain_background = фон
place-keys-domain_layers = шари
place-keys-domain_polarization = поляризація
place-keys-stop_decay_db = рівень зупинки
place-keys-stop_max_steps = ліміт кроків
place-keys-stop_steps = точна кількість кроків
place-words-pec = «метал (PEC)»
place-words-pmc = PMC
place-words-pml = «відкрита (PML)»
place-words-periodic = «періодична»
place-words-plane_wave = «плоска хвиля»
place-words-far_field = «дальнє поле»
place-words-field_map = «карта поля»
place-words-current_map = «карта струму»
place-words-cross_sections = «перерізи»
place-words-s_parameters = «S-параметри»
place-words-boundary_reflection = «відбиття від меж»
place-words-reflection_transmission = «відбиття і пропускання»
place-words-pml_layers = «шари PML»
place-words-max_steps = «ліміт кроків»

viewer-scene = Сцена
viewer-field = Поле
viewer-results = Результати
viewer-result = результат
viewer-tryThis = Спробуйте.
viewer-valueOf = Значення: { $label }
viewer-play = Пуск
viewer-pause = Пауза
viewer-step = Один крок
viewer-reset = На початок
viewer-finish = У кінець
viewer-speed = Швидкість
viewer-quantity = Що показувати на полі
viewer-ruler = Лінійка
viewer-rulerKeys = Клавіші зі стрілками рухають дальній кінець лінійки, а з Shift — ближній.
viewer-zoomIn = Збільшити
viewer-zoomOut = Зменшити
viewer-saveField = Зберегти поле
viewer-savePicture = Зображення (PNG)
viewer-saveAnimation = Анімація…
viewer-describeField =
    Поле { $sources ->
        [one] { NUMBER($sources) } джерела
        [few] { NUMBER($sources) } джерел
       *[other] { NUMBER($sources) } джерел
    } у сцені, що містить { $objects ->
        [one] { NUMBER($objects) } об’єкт
        [few] { NUMBER($objects) } об’єкти
       *[other] { NUMBER($objects) } об’єктів
    }. Плюс і мінус змінюють масштаб, клавіші зі стрілками зсувають зображення.
viewer-emptyField = Поле.
viewer-totalField = Повне поле
viewer-onePeriod = Один період
viewer-clock = t = { $time } · крок { $step }
viewer-steadyField = Усталене поле на { $frequency }
viewer-stored = Збережено джерел: { $runs }
viewer-storedHint = Кожне джерело розраховано окремо, тож зміна амплітуд чи фаз не потребує нового розрахунку
viewer-superposed =
    Суперпозиція { $runs ->
        [one] { $runs } розрахунку
        [few] { $runs } розрахунків
       *[other] { $runs } розрахунків
    }
viewer-superposedHint = Сума збережених розрахунків, по одному на джерело. «На початок» запускає саму сцену
viewer-iteration =
    { $done ->
        [true] Розв’язано
       *[false] Розв’язування · крок { $step }
    }
viewer-progress = Хід розрахунку
viewer-valueAt = { $symbol } = { $value } у точці { $place }
viewer-cells = Комірок: { $counts }
viewer-threads =
    { $count ->
        [one] { NUMBER($count) } потік
        [few] { NUMBER($count) } потоки
       *[other] { NUMBER($count) } потоків
    }
viewer-graphicsCard = відеокарта
viewer-oneThreadBecause-not_isolated = Для кількох потоків потрібна ізольована сторінка (cross-origin isolation)
viewer-oneThreadBecause-pool_failed = Цей браузер не зміг запустити більше потоків
viewer-oneThreadBecause-one_thread = Задано один потік або є лише одне ядро
viewer-refused = Цю сцену не можна розрахувати
viewer-failed = Розрахунок не вдався. Вашу сцену збережено
viewer-retry = Запустити знову
viewer-removeMonitor = Вилучити монітор «{ $name }»
viewer-heavy = Ця сцена потребує багато ресурсів
viewer-cost =
    { $cells ->
        [one] { NUMBER($cells) } комірка
        [few] { NUMBER($cells) } комірки
       *[other] { NUMBER($cells) } комірок
    }, приблизно { $steps ->
        [one] { NUMBER($steps) } крок
        [few] { NUMBER($steps) } кроки
       *[other] { NUMBER($steps) } кроків
    }: { $time ->
        [none] { $memory } пам’яті.
       *[other] { $memory } пам’яті, орієнтовний час — { $time }.
    }
viewer-useCell = Узяти комірку { $cell }
viewer-onCommandLine = Щоб розрахувати її без змін, збережіть її та скористайтеся командним рядком:
viewer-saveScenario = Зберегти сценарій
viewer-runAnyway = Запустити
viewer-ready = Готово до запуску
viewer-notRunning = Призупинено
viewer-run = Запустити
viewer-noResult = Результату ще немає.
viewer-status-final = Завершено
viewer-status-updating = Оновлення…
viewer-status-outdated = Застаріло
viewer-soFar = Проміжний · { $percent } %
viewer-tailFitted = Згасні коливання апроксимовано й продовжено, тому розрахунок закінчився раніше. Оцінка похибки: менш ніж { $percent } %.
viewer-passes = Розрахунок { $done } з { $all }
viewer-check = Перевірити результат
viewer-files = Файли
viewer-design-sweep = Розгортка
viewer-design-search = Оптимізація
viewer-pin = Закріпити
viewer-pinHint = Залишити цей результат, щоб порівняти з наступним
viewer-pinnedWith = Закріплено при { $settings }
viewer-was = було { $value }
viewer-nearest = «{ $name }» не має даних для { $wanted }, тому показано для { $shown }.
viewer-pinnedAt = Закріплений результат — для { $place }.
viewer-saveResult = Зберегти результат (JSON)
viewer-plots-0 = Графік
viewer-plots-1 = Другий графік
viewer-plots-2 = Третій графік
viewer-morePlots = Ще графіки
viewer-scale = Шкала
viewer-linear = Лінійна
viewer-overlays = Накладені криві
viewer-livePattern = Формується
viewer-theory = Теорія поруч із моделюванням
viewer-agrees = Збігається
viewer-differs = Відрізняється
viewer-changed = Після цього прогнозу сцена змінилася
viewer-pair = Теорія: { $expected }, моделювання: { $simulated }
viewer-deviation = { $verdict }: відхилення { $error }, допуск { $tolerance }

plot-empty = Ще нічого не записано.
plot-overview = { $title }. По вертикалі: { $y }, по горизонталі: { $x }.
plot-extremes = { $label }: максимум при { $highPlace } ({ $high }), мінімум при { $lowPlace } ({ $low }).
plot-cursorHelp = Клавіші зі стрілками рухають курсор.
plot-save = Зберегти «{ $title }»
plot-saveSvg = Зображення (SVG)
plot-saveCsv = Числа (CSV)
plot-time = Час
plot-frequency = Частота
plot-wavelength = Довжина хвилі
plot-angle = Кут
plot-simulation = Моделювання
plot-theory = Теорія
plot-at = { $what } при { $place }
plot-inDecibels =
    { $unit ->
        [none] { $what } (dB)
       *[other] { $what } (dB відн. 1 { $unit })
    }
plot-rings = Кільця: { $quantity }
plot-beside = { $label } ({ $method })
plot-ofPower = Частка потужності
plot-incidence = Кут падіння
plot-perRiu = { $unit }/RIU
plot-pinned = { $label }, закріплено
plot-current = Відносна величина
plot-energy = Енергія
plot-stopLevel = Рівень зупинки
plot-level = Рівень
plot-iteration = Ітерація
plot-pattern = Діаграма спрямованості
plot-shortPattern = Діаграма
plot-eachSide = Кожна сторона
plot-arrayAmplitude = { $name }: амплітуда на решітках
plot-arrayPhase = { $name }: фаза на решітках
plot-directivitySweep = { $name }: залежність КСД від частоти
plot-element = Елемент, проти годинникової стрілки
plot-mainLobe = Головна пелюстка
plot-beamwidth = Ширина променя
plot-sideLobes = Бічні пелюстки
plot-frontToBack = Вперед/назад
plot-power = Потужність
plot-none = немає
plot-allRound = на всі боки
plot-atLeast = ≥ { $value }
plot-hints-directivity = Коефіцієнт спрямованої дії: відношення головного максимуму до середнього за всіма напрямками в площині
plot-hints-mainLobe = Від +x проти годинникової стрілки
plot-hints-beamwidth = Ширина головної пелюстки за рівнем половинної потужності
plot-hints-sideLobes = Найвища пелюстка поза головною, відносно неї
plot-hints-frontToBack = Відношення головного максимуму до рівня в протилежному напрямку
plot-hints-power = Випромінювана потужність на кожен метр уздовж z

file-title = Файли цього результату
file-noMonitors = У сцені немає моніторів, тож зберігати нічого.
file-formats-csv = Таблиця
file-formats-touchstone = Touchstone
file-formats-msi = MSI Planet
file-formats-vtk = VTK, для ParaView
file-formats-vti = VTK, для ParaView
file-formats-vtr = VTK, для ParaView
file-formats-svg = Зображення
