design-panel = Розгортка чи оптимізація
design-close = Назад до повзунків
design-sweepIntro = Розраховує сцену в діапазоні одного чи двох параметрів і будує графік величини з її результату.
design-searchIntro = Шукає в заданих межах варіант, що найкраще відповідає меті, і показує найкращий зі знайдених.
design-start = Почати
design-stop = Зупинити
design-resume = Продовжити
design-starting = Запуск…
design-progress = Розраховано варіантів
design-counted =
    { $mayEndSooner ->
        [true] { $count } з { $total } можливих
       *[false] { $count } з { $total }
    }
design-endings-done =
    Виконано { $count ->
        [one] { $count } розрахунок
        [few] { $count } розрахунки
       *[other] { $count } розрахунків
    }.
design-endings-stopped =
    Зупинено після { $count ->
        [one] { $count } розрахунку
        [few] { $count } розрахунків
       *[other] { $count } розрахунків
    }.
design-endings-settled =
    Пошук збігся після { $count ->
        [one] { $count } розрахунку
        [few] { $count } розрахунків
       *[other] { $count } розрахунків
    }.
design-endings-spent =
    Ліміт вичерпано: { $count ->
        [one] { $count } розрахунок
        [few] { $count } розрахунки
       *[other] { $count } розрахунків
    }. Довший пошук може знайти краще.
design-endings-fruitless = Жоден варіант не дав цієї величини.
design-summed =
    Отримано { $count ->
        [one] { $count } точку
        [few] { $count } точки
       *[other] { $count } точок
    } суперпозицією { $runs ->
        [one] { $runs } розрахунку
        [few] { $runs } розрахунків
       *[other] { $runs } розрахунків
    }.
design-refused = Це не можна розрахувати
design-noneTicked = Позначте параметр, який треба змінювати.
design-csv = CSV
design-csvHint = Зберегти всі величини всіх розрахунків
design-fileName =
    { $isSweep ->
        [true] { $title } розгортка
       *[false] { $title } пошук
    }
design-plot = Графік
design-goal = Мета
design-senses-maximize = Максимум
design-senses-minimize = Мінімум
design-number = Величина з результату
design-other = Інша, за назвою…
design-name = Назва величини
design-nameExample = monitor.field@3GHz
design-frequency = Місце у смузі
design-at = при { $place }
design-wholeBand-min = мінімум у смузі
design-wholeBand-mean = середнє у смузі
design-wholeBand-max = максимум у смузі
design-towards = у напрямку
design-angles-0 = θ
design-angles-1 = φ
design-vary = Змінювати
design-varyTwo = Змінювати один чи два
design-fields-from = Від
design-fields-to = До
design-fields-count = Точки
design-automatic = авто
design-runs = Ліміт розрахунків
design-seed = Зерно
design-plotted = Величина на графіку
design-run = Розрахунок
design-clickHelp = Клацання або Enter відкриває варіант для цієї точки.
design-outdated = Ці точки отримано до останньої зміни сцени. Якщо відкрити одну з них, повернеться тодішня сцена.
design-best = Найкращий варіант
design-bestSoFar = Поки що найкращий
design-atStart = на початку було { $amount }
design-bestWithin = Найкращий у заданих межах
design-startIsBest = Вашого варіанта ({ $settings }) немає серед переглянутих. Жоден його не перевершив, тож він залишається.
design-bestWarned = Його розрахунок дав попередження, тож значення сумнівне.
design-atBound = На межі діапазону: { $labels }. У ширшому діапазоні може знайтися кращий варіант.
design-failed =
    { $count ->
        [1] { $count } невдалий розрахунок (×), при
        [one] { $count } невдалий розрахунок (×), уперше при
        [few] { $count } невдалі розрахунки (×), уперше при
       *[other] { $count } невдалих розрахунків (×), уперше при
    }
design-warned =
    { $count ->
        [1] { $count } розрахунок із попередженням (▲), при
        [one] { $count } розрахунок із попередженням (▲), уперше при
        [few] { $count } розрахунки з попередженням (▲), уперше при
       *[other] { $count } розрахунків із попередженням (▲), уперше при
    }
design-lacking =
    { $count ->
        [1] { $count } розрахунок без цієї величини (×), при
        [one] { $count } розрахунок без цієї величини (×), уперше при
        [few] { $count } розрахунки без цієї величини (×), уперше при
       *[other] { $count } розрахунків без цієї величини (×), уперше при
    }

verify-intro = Сцена розраховується заново на інших сітках. Зміна величин показує, наскільки їм можна довіряти.
verify-starting = Запуск…
verify-running = Розрахунок ({ $solver }) на сітці { $counts }…
verify-progress = Хід перевірки
verify-cancel = Скасувати
verify-failed = Не вдалося виконати перевірку
verify-allConverged =
    { $count ->
        [1] Збіжності досягнуто.
       *[other] Збіжності досягнуто для всіх величин ({ $count }).
    }
verify-someConverged =
    Збіжності не досягнуто для { $open } з { $count ->
        [one] { $count } величини
        [few] { $count } величин
       *[other] { $count } величин
    }.
verify-runIsOff = Похибка вашого розрахунку сцени сягає { $share }.
verify-agrees = Другий метод ({ $solver }) дає те саме.
verify-disagrees =
    Другий метод ({ $solver }) дає інше значення для { $count ->
        [one] { $count } величини
        [few] { $count } величин
       *[other] { $count } величин
    }.
verify-alongside = Поруч показано другий метод ({ $solver }).
verify-grids = Метод перевірки: { $solver }; розміри комірок: { $cells }.
verify-own = як у сцені
verify-table = Кожна величина з її похибкою
verify-number = Величина
verify-asRun = У сцені
verify-converged = Граничне значення
verify-order = Порядок
verify-orderHint = Степінь розміру комірки, за яким спадає похибка
verify-exact = Точне
verify-by = Метод: { $solver }
verify-notConverged = Немає збіжності
verify-offBy = відхилення { $amount }
verify-withinBar = у межах похибки
verify-noOrder = –
verify-agreement-true = збігається
verify-agreement-false = відрізняється
verify-at = { $label } при { $frequency }
verify-plot = Графік
verify-against = { $label } залежно від комірки
verify-onGrids = { $label } на всіх сітках ({ $monitor })
verify-cell = Комірка
verify-onGrid = На кожній сітці
verify-limit = Граничне значення і його похибка
verify-scope = Похибки враховують сітку, поглиначі й рівень зупинки. Вони не враховують кроку за частотою і того, наскільки сцена відповідає дійсності.
verify-save = Зберегти перевірку (JSON)
verify-fileName = { $title } перевірка
