app-importForeign = Імпорт NEC або GDSII…
foreign-title = Імпорт { $name }
foreign-refused = Не вдається імпортувати { $name }
foreign-differs = Сцена відрізняється від того, що задано у файлі:
foreign-open = Відкрити як нову сцену
foreign-cell = Комірка
foreign-layer = Шар
foreign-shapes =
    { $count ->
        [one] { $name }: { NUMBER($count) } фігура
        [few] { $name }: { NUMBER($count) } фігури
       *[other] { $name }: { NUMBER($count) } фігур
    }
foreign-material = Матеріал
foreign-bySize = Кремній до 1 мм, інакше pec
foreign-thickness = Товщина
foreign-layoutHint = Із товщиною сцена буде тривимірною, без неї — двовимірною. У неї додається точкове джерело, яке можна замінити.
ground-azimuth = Переріз θ = { $theta } ({ $name }) при { $place }
