app-importForeign = Импорт NEC или GDSII…
foreign-title = Импорт: { $name }
foreign-refused = Файл { $name } нельзя импортировать
foreign-differs = Сцена отличается от того, что задано в файле:
foreign-open = Открыть как новую сцену
foreign-cell = Ячейка
foreign-layer = Слой
foreign-shapes =
    { $count ->
        [one] { $name }: { NUMBER($count) } фигура
        [few] { $name }: { NUMBER($count) } фигуры
       *[other] { $name }: { NUMBER($count) } фигур
    }
foreign-material = Материал
foreign-bySize = Кремний до 1 мм, иначе pec
foreign-thickness = Толщина
foreign-layoutHint = С толщиной сцена будет трёхмерной, без неё — двумерной. В неё добавляется точечный источник, который можно заменить.
ground-azimuth = Сечение θ = { $theta } ({ $name }) при { $place }
