duration-seconds =
    { $count ->
        [one] { NUMBER($count) } секунда
        [few] { NUMBER($count) } секунды
       *[other] { NUMBER($count) } секунд
    }
duration-minutes =
    { $count ->
        [one] { NUMBER($count) } минута
        [few] { NUMBER($count) } минуты
       *[other] { NUMBER($count) } минут
    }
duration-hours =
    { $count ->
        [one] { NUMBER($count) } час
        [few] { NUMBER($count) } часа
       *[other] { NUMBER($count) } часов
    }

quantity-component = Поле { $symbol }
quantity-intensity = Интенсивность |E|²
quantity-energy = Плотность энергии
quantity-power_flow = Поток мощности

sideKind-pec = PEC
sideKind-pmc = PMC
sideKind-mur = Мур
sideKind-liao = Ляо

panel-about = Название и описание
panel-field = Поле
panel-sliders = Ползунки
panel-pattern = Главный график и числа
panel-plots = Другие графики

place-named = { $kind } «{ $name }»
place-slider = Ползунок
place-material = Материал
place-prediction = Прогноз
place-keys-center = центр
place-keys-epsilon = диэлектрическая проницаемость
place-keys-mu = магнитная проницаемость
place-keys-index = показатель преломления
place-keys-waveform = сигнал
place-keys-stl = файл
place-keys-vary = изменяемые ползунки
place-keys-number = величина из результата
place-keys-runs = предел числа расчётов
place-keys-domain_cell = ячейка
place-keys-domain_boundaries = границы
place-keys-domain_pml_layers = число слоёв PML
place-keys-domain_background = фоновая среда
place-keys-domain_layers = слои
place-keys-domain_polarization = поляризация
place-keys-stop_decay_db = уровень остановки
place-keys-stop_max_steps = предел числа шагов
place-keys-stop_steps = точное число шагов
place-words-pec = «металл (PEC)»
place-words-pmc = PMC
place-words-pml = «открытая (PML)»
place-words-periodic = «периодическая»
place-words-plane_wave = «плоская волна»
place-words-far_field = «дальнее поле»
place-words-field_map = «карта поля»
place-words-current_map = «карта токов»
place-words-cross_sections = «сечения»
place-words-s_parameters = «S-параметры»
place-words-boundary_reflection = «отражение от границ»
place-words-reflection_transmission = «отражение и пропускание»
place-words-pml_layers = число слоёв PML
place-words-max_steps = предел числа шагов

viewer-scene = Сцена
viewer-field = Поле
viewer-results = Результаты
viewer-result = результат
viewer-tryThis = Попробуйте.
viewer-valueOf = Значение: { $label }
viewer-play = Пуск
viewer-pause = Пауза
viewer-step = Один шаг
viewer-reset = В начало
viewer-finish = В конец
viewer-speed = Скорость
viewer-quantity = Отображаемая величина
viewer-ruler = Линейка
viewer-rulerKeys = Стрелки двигают дальний конец линейки, а с Shift — ближний.
viewer-zoomIn = Приблизить
viewer-zoomOut = Отдалить
viewer-saveField = Сохранить поле
viewer-savePicture = Рисунок (PNG)
viewer-saveAnimation = Анимация…
viewer-describeField =
    Поле { $sources ->
        [one] { NUMBER($sources) } источника
        [few] { NUMBER($sources) } источников
       *[other] { NUMBER($sources) } источников
    }; в сцене { $objects ->
        [one] { NUMBER($objects) } объект
        [few] { NUMBER($objects) } объекта
       *[other] { NUMBER($objects) } объектов
    }. Плюс и минус меняют масштаб, стрелки сдвигают вид.
viewer-emptyField = Поле.
viewer-totalField = Полное поле
viewer-onePeriod = Один период
viewer-clock = t = { $time } · шаг { $step }
viewer-steadyField = Установившееся поле при { $frequency }
viewer-stored =
    В памяти { $runs ->
        [one] { $runs } источник
        [few] { $runs } источника
       *[other] { $runs } источников
    }
viewer-storedHint = Каждый источник рассчитан отдельно, поэтому изменение амплитуд и фаз не требует нового расчёта
viewer-superposed =
    Суперпозиция { $runs ->
        [one] { $runs } расчёта
        [few] { $runs } расчётов
       *[other] { $runs } расчётов
    }
viewer-superposedHint = Сумма сохранённых расчётов, по одному на источник. Кнопка «В начало» запускает саму сцену
viewer-iteration =
    { $done ->
        [true] Решено
       *[false] Решение · шаг { $step }
    }
viewer-progress = Ход расчёта
viewer-valueAt = { $symbol } = { $value } в точке { $place }
viewer-cells = Сетка { $counts }
viewer-threads =
    { $count ->
        [one] { NUMBER($count) } поток
        [few] { NUMBER($count) } потока
       *[other] { NUMBER($count) } потоков
    }
viewer-graphicsCard = видеокарта
viewer-oneThreadBecause-not_isolated = Для нескольких потоков нужна страница с изоляцией cross-origin
viewer-oneThreadBecause-pool_failed = Браузер не смог запустить больше потоков
viewer-oneThreadBecause-one_thread = Запрошен один поток, или ядро всего одно
viewer-refused = Эту сцену нельзя рассчитать
viewer-failed = Расчёт не удался. Ваша сцена сохранена
viewer-retry = Повторить
viewer-removeMonitor = Удалить монитор «{ $name }»
viewer-heavy = Это тяжёлая сцена
viewer-cost =
    { $cells ->
        [one] { NUMBER($cells) } ячейка
        [few] { NUMBER($cells) } ячейки
       *[other] { NUMBER($cells) } ячеек
    }, примерно { $steps ->
        [one] { NUMBER($steps) } шаг
        [few] { NUMBER($steps) } шага
       *[other] { NUMBER($steps) } шагов
    }: { $time ->
        [none] { $memory } памяти.
       *[other] { $memory } памяти и примерно { $time }.
    }
viewer-useCell = Взять ячейку { $cell }
viewer-onCommandLine = Чтобы рассчитать её как есть, сохраните её и запустите из командной строки:
viewer-saveScenario = Сохранить сценарий
viewer-runAnyway = Запустить
viewer-ready = Готово к запуску
viewer-notRunning = Пауза
viewer-run = Запустить
viewer-noResult = Результата пока нет.
viewer-status-final = Готово
viewer-status-updating = Обновление…
viewer-status-outdated = Устарело
viewer-soFar = Пока · { $percent } %
viewer-tailFitted = Затухающие колебания аппроксимированы и продолжены, поэтому расчёт закончился раньше. Оценка погрешности: менее { $percent } %.
viewer-passes = Расчёт { $done } из { $all }
viewer-check = Проверить результат
viewer-files = Файлы
viewer-design-sweep = Перебор
viewer-design-search = Оптимизация
viewer-pin = Закрепить
viewer-pinHint = Оставить этот результат для сравнения со следующим
viewer-pinnedWith = Закреплено при: { $settings }
viewer-was = было { $value }
viewer-nearest = У монитора «{ $name }» нет данных при { $wanted }, поэтому они показаны при { $shown }.
viewer-pinnedAt = Закреплённый результат получен при { $place }.
viewer-saveResult = Сохранить результат (JSON)
viewer-plots-0 = График
viewer-plots-1 = Второй график
viewer-plots-2 = Третий график
viewer-morePlots = Ещё графики
viewer-scale = Шкала
viewer-linear = Линейная
viewer-overlays = Поверх поля
viewer-livePattern = Формируется
viewer-theory = Теория рядом с расчётом
viewer-agrees = Совпадает
viewer-differs = Расходится
viewer-changed = После этого прогноза сцена изменилась
viewer-pair = Теория: { $expected }, расчёт: { $simulated }
viewer-deviation = { $verdict }: отклонение { $error }, допуск { $tolerance }

plot-empty = Пока ничего не записано.
plot-overview = { $title }. По вертикали: { $y }, по горизонтали: { $x }.
plot-extremes = { $label }: максимум при { $highPlace } ({ $high }), минимум при { $lowPlace } ({ $low }).
plot-cursorHelp = Стрелки двигают курсор.
plot-save = Сохранить «{ $title }»
plot-saveSvg = Рисунок (SVG)
plot-saveCsv = Числа (CSV)
plot-time = Время
plot-frequency = Частота
plot-wavelength = Длина волны
plot-angle = Угол
plot-simulation = Расчёт
plot-theory = Теория
plot-at = { $what } при { $place }
plot-inDecibels =
    { $unit ->
        [none] { $what } (dB)
       *[other] { $what } (dB отн. 1 { $unit })
    }
plot-rings = Кольца: { $quantity }
plot-beside = { $label }, { LOWER($method) }
plot-ofPower = Доля мощности
plot-incidence = Угол падения
plot-perRiu = { $unit }/RIU
plot-pinned = { $label }, закреплено
plot-current = Относительный уровень
plot-energy = Энергия
plot-stopLevel = Уровень остановки
plot-level = Уровень
plot-iteration = Итерация
plot-pattern = Диаграмма направленности
plot-shortPattern = ДН
plot-eachSide = По сторонам
plot-arrayAmplitude = { $name }: амплитуда на решётках
plot-arrayPhase = { $name }: фаза на решётках
plot-directivitySweep = { $name }: зависимость КНД от частоты
plot-element = Элемент, против часовой стрелки
plot-mainLobe = Главный лепесток
plot-beamwidth = Ширина луча
plot-sideLobes = Боковые лепестки
plot-frontToBack = Вперёд/назад
plot-power = Мощность
plot-none = нет
plot-allRound = во все стороны
plot-atLeast = ≥ { $value }
plot-hints-directivity = Коэффициент направленного действия: отношение главного лепестка к среднему по всем направлениям в плоскости
plot-hints-mainLobe = Против часовой стрелки от +x
plot-hints-beamwidth = Ширина главного лепестка по половинной мощности
plot-hints-sideLobes = Уровень наибольшего лепестка вне главного луча относительно этого луча
plot-hints-frontToBack = Отношение главного лепестка к излучению в обратном направлении
plot-hints-power = Излучаемая мощность на метр длины вдоль z

file-title = Файлы этого результата
file-noMonitors = В сцене нет мониторов, поэтому сохранять нечего.
file-formats-csv = Таблица
file-formats-touchstone = Touchstone
file-formats-msi = MSI Planet
file-formats-vtk = VTK, для ParaView
file-formats-vti = VTK, для ParaView
file-formats-vtr = VTK, для ParaView
file-formats-svg = Рисунок
