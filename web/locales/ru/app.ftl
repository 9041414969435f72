app-name = Huygens
app-scenes = Сцены
app-new = Создать
app-kinds-plane = 2D-сцена
app-kinds-volume = 3D-сцена
app-kinds-screen = Плоские экраны
app-kinds-fem = Сечение волновода
app-kinds-bands = Фотонный кристалл
app-file = Файл
app-open = Открыть сценарий…
app-save = Сохранить сценарий
app-saveWithComments = Сохранить с комментариями
app-importMaterial = Импорт измеренных n и k…
app-importMesh = Импорт тела (STL)…
app-gallery = Галерея
app-bench = Измерить скорость браузера
app-lesson = Урок
app-exercises = Упражнения
app-course = Пройти курс
app-writeExercise = Составить упражнение…
app-hasExercise = В этой сцене есть упражнение
app-takeExercise = Выполнить
app-export = Экспорт для курса…
app-theme = Светлая или тёмная тема
app-present = Показ
app-share = Поделиться
app-embed = Встроить
app-frequency = Частота
app-newTitle = Моя 2D-сцена
app-translated = Переводы выполнены языковой моделью, и никто их не проверял.
app-correct = Чтобы исправить перевод, измените его файл в папке { $folder } исходного кода Huygens.
app-notOpened = Сцена не открывается
app-badLink = Эта ссылка не открывается
app-noSuchExample = В галерее нет сцены с таким именем. Выберите сцену из галереи.
app-noSuchWork = Она ведёт к сцене, которая удалена или хранится в другом браузере. Чтобы передать сцену, нажмите в ней «Поделиться».
app-badFile = Файл { $name } не открывается
app-welcomeBack = Ваша последняя работа
app-resume = Продолжить
app-kept = Ваши изменения в сцене «{ $title }» сохранены
app-keptWhere = Они в галерее.
app-forked = Эту сцену изменили в другой вкладке
app-forkedWhere = Обе версии сохранены в галерее.
app-goBack = Вернуться
app-notKept = Этот браузер не сохранит вашу работу
app-notKeptCure = Его хранилище заполнено или отключено. Перед уходом сохраните сценарий.
app-leftUnkept = Сцена «{ $title }» не сохранена
app-leftUnkeptCure = Хранилище браузера заполнено или отключено. Вернитесь и сохраните её, прежде чем закрыть вкладку.

common-close = Закрыть
common-loading = Загрузка…
common-untitled = Сцена без названия
common-language = Язык
common-undo = Отменить
common-redo = Вернуть
common-notLoaded = Эту часть страницы не удалось загрузить. Проверьте соединение и обновите страницу.

gallery-search = Поиск сцен
gallery-topic = Тема
gallery-all = Все
gallery-yours = Ваши сцены
gallery-found =
    { $count ->
        [0] Подходящих сцен нет.
        [one] { $count } сцена
        [few] { $count } сцены
       *[other] { $count } сцен
    }
gallery-remove = Удалить «{ $title }»
gallery-confirmRemove = Удалить «{ $title }» из этого браузера?

embed-noScenario = У этого <huygens-sim> нет сценария. Задайте ему src или link либо поместите внутрь <script type="application/json">.
embed-notOnPage = Этого <huygens-sim> нет на странице. Сначала добавьте его.
embed-notFetched = Не удалось получить сценарий { $url } ({ $cause }). Проверьте адрес; файлу с другого сайта нужен заголовок Access-Control-Allow-Origin.
embed-unknownParameter =
    parameters.{ $name }: в сценарии нет такого параметра. { $known ->
        [none] Сначала добавьте его в сценарий.
       *[other] Выберите из списка: { $known }.
    }
embed-badParameter = parameters.{ $name }: это не конечное число и не текст. Задайте, например, 25 или "25 mm".
embed-unknownMessage = { $type }: такого сообщения нет. Используйте huygens:set, huygens:start, huygens:stop или huygens:load.

share-title = Поделиться сценой
share-anyLanguage = Автоматически
share-link = Ссылка
share-copy = Копировать: { LOWER($what) }
share-copied = Скопировано.
share-copyByHand = Браузер не дал скопировать. Текст выделен: нажмите Ctrl+C.
share-about =
    Вся сцена уместилась в { $length ->
        [one] { NUMBER($length) } символ
        [few] { NUMBER($length) } символа
       *[other] { NUMBER($length) } символов
    } этой ссылки. На сервере ничего не хранится.
share-tooLong =
    В этой ссылке { $length ->
        [one] { NUMBER($length) } символ
        [few] { NUMBER($length) } символа
       *[other] { NUMBER($length) } символов
    }. Она работает, но некоторые мессенджеры и почтовые программы обрезают ссылки длиннее { NUMBER($limit) }. Файл надёжнее.
share-noLink =
    Сцена слишком велика для ссылки: вышло бы { $length ->
        [one] { NUMBER($length) } символ
        [few] { NUMBER($length) } символа
       *[other] { NUMBER($length) } символов
    }, а такие ссылки браузеры не открывают. Передайте файл.
share-isExercise = Она откроется как упражнение, в режиме студента.
share-local = Этот адрес работает только на этом компьютере. Чтобы делиться с другими, откройте Huygens по общедоступному адресу.
share-saveFile = Сохранить файл
share-qrCode = QR-код ссылки
share-saveQrCode = Сохранить QR-код
share-qrDense = Этот код слишком мелкий, чтобы считать его с задних рядов.
share-qrTooLong = Ссылка слишком длинна для QR-кода.

embedDialog-title = Встроить в страницу курса
embedDialog-panels = Панели
embedDialog-sliders = Ползунки
embedDialog-behaviour = Поведение
embedDialog-autoplay = Запускать при показе
embedDialog-editable = Разрешить правку
embedDialog-kind = Вид кода
embedDialog-iframe = iframe
embedDialog-element = <huygens-sim>
embedDialog-iframeHint = Для Moodle, Canvas и большинства других систем обучения. Вставьте код в редактор в режиме HTML.
embedDialog-elementHint = Для вашей собственной страницы, где разрешены скрипты. Элемент сам занимает нужную высоту.
embedDialog-noFrame = Сцена слишком велика для адреса iframe. Используйте этот элемент или сохраните сценарий, выложите его на веб-сервер и укажите в src.
embedDialog-standIn = Этой модели нужны скрипты с сайта { $site }.
embedDialog-snippet = Код
embedDialog-preview = Предпросмотр
embedDialog-sample = Пример упражнения с автопроверкой

animation-title = Экспорт анимации
animation-format = Формат
animation-gif = GIF
animation-video = Видео
animation-length = Длительность
animation-seconds = { $seconds } s
animation-from = Начать
animation-fromStart = С начала
animation-fromNow = С этого места
animation-record = Записать
animation-recording = Запись
animation-cancel = Отмена
animation-saved = Сохранено как { $name }.
animation-failed = Запись не удалась ({ $cause }). Попробуйте другой формат.
animation-noRun = Пока сцена не запущена, записывать нечего.

bundle-title = Экспорт для курса
bundle-intro = Каждый из этих файлов содержит сцену и все решатели; ему не нужны ни сеть, ни этот сайт.
bundle-kinds-html-action = Сохранить один HTML-файл
bundle-kinds-html-about = Открывается двойным щелчком с диска, флешки или из файлов курса.
bundle-kinds-zip-action = Сохранить пакет SCORM
bundle-kinds-zip-about = Для Moodle, Canvas, Blackboard и подобных систем (SCORM 1.2). Загрузите zip-файл как есть.
bundle-scored = Пакет сообщает балл каждого студента и хранит ход его работы в системе обучения.
bundle-unscored = В этой сцене нет упражнения, поэтому пакет сообщает только о том, что его запускали.
bundle-working = Упаковка…
bundle-saved = Сохранено как { $name } ({ $size }).
bundle-notFetched = Не удалось получить с сайта файл { $file }. Для экспорта нужно соединение: попробуйте ещё раз.

present-sliders = Ползунки
present-choose = Выбрать ползунки
present-done = Готово
present-fullScreen = Во весь экран
present-end = Завершить показ

engine-outOfMemory = Решателю не хватило памяти. Увеличьте ячейку, уменьшите область или закройте другие вкладки.
engine-crashed = Решатель остановился из-за внутренней ошибки ({ $detail }). Сценарий не изменился; запустите его снова и сообщите об ошибке, если она повторится.
engine-notLoaded = Не удалось загрузить решатель ({ $detail }). Проверьте соединение и убедитесь, что браузер выпущен не раньше 2023 года.
engine-workerRefused = браузер не запустил фоновый поток
engine-closed = Решатель закрыт.
engine-badThreads = threads: { $given } не может быть числом потоков. Задайте целое число от 1.
engine-badBackend = backend: { $given } не является вычислителем. Задайте auto, cpu или gpu.

bench-back = Назад в Huygens
bench-title = Насколько быстр этот браузер?
bench-intro =
    Тест запускает каждую сцену { $rounds ->
        [one] { $rounds } раз
        [few] { $rounds } раза
       *[other] { $rounds } раз
    } и даёт медианную скорость счёта с учётом мониторов, но без подготовки. Это займёт минуту-другую. Не уходите с этой вкладки и не нагружайте компьютер. Никакие данные не отправляются.
bench-start = Измерить
bench-again = Измерить снова
bench-cancel = Отмена
bench-progress = Ход измерения
bench-running =
    Проход { $round } из { $rounds }: { $scene }, { $count ->
        [one] { $count } поток
        [few] { $count } потока
       *[other] { $count } потоков
    }
bench-runningOnCard = Проход { $round } из { $rounds }: { $scene } на видеокарте
bench-ended-done = Готово.
bench-ended-cancelled = Отменено.
bench-failed = Измерение не удалось
bench-unit = Миллионы обновлений ячеек в секунду
bench-scene = Сцена
bench-threads =
    { $count ->
        [one] { $count } поток
        [few] { $count } потока
       *[other] { $count } потоков
    }
bench-notYet = –
bench-range = от { $least } до { $most }
bench-runs = расчётов: { $done } из { $all }
bench-used =
    { $count ->
        [one] работал { $count } поток
        [few] работали { $count } потока
       *[other] работало { $count } потоков
    }
bench-table = Таблица
bench-offer = Возможности этого браузера
bench-cores = Логические ядра
bench-isolation = Изоляция cross-origin
bench-yes = Да
bench-no = Нет
bench-threadsOffered = Потоки
bench-upTo =
    { $cores ->
        [1] Один
       *[other] До { $cores }
    }
bench-notIsolated = Один. Для нескольких нужна страница с изоляцией cross-origin
bench-browser = Браузер
bench-card = Видеокарта
bench-noCard = WebGPU не предлагает ни одной
bench-softwareCard = { $name }, программная эмуляция
bench-fellBack = работу продолжил процессор
bench-choose = На чём считать сцены в этом браузере
bench-backends-auto = Автоматически
bench-backends-cpu = Процессор
bench-backends-gpu = Видеокарта
bench-chooseHint = В автоматическом режиме большую сцену считает видеокарта, если она даёт то же, что и процессор, и работает быстрее.
