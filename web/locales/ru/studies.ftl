design-panel = Перебор или оптимизация
design-close = Назад к ползункам
design-sweepIntro = Рассчитывает сцену в диапазоне значений одного или двух параметров и строит график выбранной величины.
design-searchIntro = Ищет в заданных пределах вариант, который лучше всего отвечает цели, и показывает лучший из найденных.
design-start = Пуск
design-stop = Стоп
design-resume = Продолжить
design-starting = Запуск…
design-progress = Рассчитано вариантов
design-counted =
    { $mayEndSooner ->
        [true] { $count } из не более чем { $total }
       *[false] { $count } из { $total }
    }
design-endings-done =
    { $count ->
        [one] Выполнен { $count } расчёт
        [few] Выполнено { $count } расчёта
       *[other] Выполнено { $count } расчётов
    }.
design-endings-stopped =
    Остановлено после { $count ->
        [one] { $count } расчёта
        [few] { $count } расчётов
       *[other] { $count } расчётов
    }.
design-endings-settled =
    Поиск сошёлся за { $count ->
        [one] { $count } расчёт
        [few] { $count } расчёта
       *[other] { $count } расчётов
    }.
design-endings-spent =
    Предел исчерпан: { $count ->
        [one] { $count } расчёт
        [few] { $count } расчёта
       *[other] { $count } расчётов
    }. Если его увеличить, может найтись вариант лучше.
design-endings-fruitless = Ни один вариант не дал этой величины.
design-summed =
    { $count ->
        [one] Получена { $count } точка
        [few] Получены { $count } точки
       *[other] Получено { $count } точек
    } суперпозицией { $runs ->
        [one] { $runs } расчёта
        [few] { $runs } расчётов
       *[other] { $runs } расчётов
    }.
design-refused = Это нельзя рассчитать
design-noneTicked = Отметьте параметр, который нужно менять.
design-csv = CSV
design-csvHint = Сохранить все величины всех расчётов
design-fileName =
    { $isSweep ->
        [true] { $title } перебор
       *[false] { $title } поиск
    }
design-plot = График
design-goal = Цель
design-senses-maximize = Максимум
design-senses-minimize = Минимум
design-number = Величина из результата
design-other = Другая, по имени…
design-name = Имя величины
design-nameExample = monitor.field@3GHz
design-frequency = Точка в полосе
design-at = при { $place }
design-wholeBand-min = минимум в полосе
design-wholeBand-mean = среднее по полосе
design-wholeBand-max = максимум в полосе
design-towards = направление
design-angles-0 = θ
design-angles-1 = φ
design-vary = Менять
design-varyTwo = Менять один или два
design-fields-from = От
design-fields-to = До
design-fields-count = Точек
design-automatic = авто
design-runs = Предел расчётов
design-seed = Зерно ГСЧ
design-plotted = Величина на графике
design-run = Расчёт
design-clickHelp = Щелчок или Enter открывает вариант для этой точки.
design-outdated = Эти точки относятся к сцене до её последнего изменения. Если открыть одну из них, вернётся прежняя сцена.
design-best = Лучший вариант
design-bestSoFar = Пока лучший
design-atStart = вначале было { $amount }
design-bestWithin = Лучший в заданных пределах
design-startIsBest = Ваш вариант ({ $settings }) не входит в область поиска. Ни один из найденных его не превзошёл, поэтому он остаётся.
design-bestWarned = В его расчёте есть предупреждение, поэтому значение сомнительно.
design-atBound = На краю диапазона: { $labels }. В более широком диапазоне может найтись вариант лучше.
design-failed =
    { $count ->
        [1] { $count } расчёт не удался (×), при
        [one] { $count } расчёт не удался (×), первый при
        [few] { $count } расчёта не удались (×), первый при
       *[other] { $count } расчётов не удались (×), первый при
    }
design-warned =
    { $count ->
        [1] { $count } расчёт с предупреждением (▲), при
        [one] { $count } расчёт с предупреждением (▲), первый при
        [few] { $count } расчёта с предупреждением (▲), первый при
       *[other] { $count } расчётов с предупреждением (▲), первый при
    }
design-lacking =
    { $count ->
        [1] { $count } расчёт без этой величины (×), при
        [one] { $count } расчёт без этой величины (×), первый при
        [few] { $count } расчёта без этой величины (×), первый при
       *[other] { $count } расчётов без этой величины (×), первый при
    }

verify-intro = Сцена пересчитывается на других сетках. По тому, как меняются величины, видно, насколько им можно доверять.
verify-starting = Запуск…
verify-running = Расчёт ({ $solver }) на сетке { $counts }…
verify-progress = Ход проверки
verify-cancel = Отмена
verify-failed = Проверку выполнить не удалось
verify-allConverged =
    { $count ->
        [1] Величина сошлась.
       *[other] Сошлись все величины ({ $count }).
    }
verify-someConverged =
    { $open ->
        [one] Не сошлась { $open } величина
        [few] Не сошлись { $open } величины
       *[other] Не сошлись { $open } величин
    } из { $count }.
verify-runIsOff = Погрешность исходного расчёта — до { $share }.
verify-agrees = Второй метод ({ $solver }) даёт то же.
verify-disagrees =
    Второй метод ({ $solver }) расходится с первым в { $count ->
        [one] { $count } величине
        [few] { $count } величинах
       *[other] { $count } величинах
    }.
verify-alongside = Рядом показан второй метод ({ $solver }).
verify-grids = Метод проверки: { $solver }; размеры ячеек: { $cells }.
verify-own = исходная
verify-table = Все величины с погрешностями
verify-number = Величина
verify-asRun = Исходный расчёт
verify-converged = Предельное значение
verify-order = Порядок
verify-orderHint = Степень размера ячейки, пропорционально которой убывает погрешность
verify-exact = Точно
verify-by = Метод: { $solver }
verify-notConverged = Нет сходимости
verify-offBy = отклонение { $amount }
verify-withinBar = в пределах погрешности
verify-noOrder = –
verify-agreement-true = совпадает
verify-agreement-false = расходится
verify-at = { $label } при { $frequency }
verify-plot = График
verify-against = { $label }: зависимость от ячейки
verify-onGrids = { $label } на всех сетках ({ $monitor })
verify-cell = Ячейка
verify-onGrid = На каждой сетке
verify-limit = Предельное значение и его погрешность
verify-scope = Погрешности учитывают сетку, поглотители и уровень остановки. Они не учитывают шаг по частоте и то, насколько верно сцена описывает действительность.
verify-save = Сохранить проверку (JSON)
verify-fileName = { $title } проверка
