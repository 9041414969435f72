app-name = Huygens
app-scenes = Сцени
app-new = Створити
app-kinds-plane = 2D-сцена
app-kinds-volume = 3D-сцена
app-kinds-screen = Плоскі екрани
app-kinds-fem = Переріз хвилеводу
app-kinds-bands = Фотонний кристал
app-file = Файл
app-open = Відкрити сценарій…
app-save = Зберегти сценарій
app-saveWithComments = Зберегти з коментарями
app-importMaterial = Імпорт виміряних n і k…
app-importMesh = Імпорт тіла (STL)…
app-gallery = Галерея
app-bench = Виміряти швидкодію браузера
app-lesson = Урок
app-exercises = Вправи
app-course = Пройти курс
app-writeExercise = Скласти вправу…
app-hasExercise = Ця сцена містить вправу
app-takeExercise = Виконати
app-export = Експорт для курсу…
app-theme = Світла чи темна тема
app-present = Показ
app-share = Поділитися
app-embed = Вбудувати
app-frequency = Частота
app-newTitle = Моя 2D-сцена
app-translated = Переклади зробила мовна модель, і їх ніхто не перевіряв.
app-correct = Щоб виправити переклад, відредагуйте його файл у теці { $folder } вихідного коду Huygens.
app-notOpened = Сцена не відкривається
app-badLink = Це посилання не відкривається
app-noSuchExample = У галереї немає сцени з такою назвою. Виберіть іншу в галереї.
app-noSuchWork = Воно вказує на сцену, яку видалено або збережено в іншому браузері. Щоб передати сцену, натисніть у ній «Поділитися».
app-badFile = { $name } не відкривається
app-welcomeBack = Ваша остання робота:
app-resume = Продовжити
app-kept = Ваші зміни в сцені «{ $title }» збережено
app-keptWhere = Ви знайдете їх у галереї.
app-forked = Цю сцену змінено в іншій вкладці
app-forkedWhere = Обидві версії збережено в галереї.
app-goBack = Повернутися
app-notKept = Цей браузер не збереже вашу роботу
app-notKeptCure = Його сховище заповнене або вимкнене. Збережіть сценарій, перш ніж піти.
app-leftUnkept = Сцену «{ $title }» не збережено
app-leftUnkeptCure = Сховище браузера заповнене або вимкнене. Поверніться і збережіть її, перш ніж закрити вкладку.

common-close = Закрити
common-loading = Завантаження…
common-untitled = Сцена без назви
common-language = Мова
common-undo = Скасувати
common-redo = Повторити
common-notLoaded = Не вдалося завантажити цю частину сторінки. Перевірте з’єднання й оновіть сторінку.

gallery-search = Пошук сцен
gallery-topic = Тема
gallery-all = Усі
gallery-yours = Ваші сцени
gallery-found =
    { $count ->
        [0] Сцен не знайдено.
        [one] { $count } сцена
        [few] { $count } сцени
       *[other] { $count } сцен
    }
gallery-remove = Видалити «{ $title }»
gallery-confirmRemove = Видалити «{ $title }» з цього браузера?

embed-noScenario = Цей <huygens-sim> не має сценарію. Задайте йому src чи link або вкладіть у нього <script type="application/json">.
embed-notOnPage = Цього <huygens-sim> немає на сторінці. Спершу додайте його.
embed-notFetched = Не вдалося отримати сценарій { $url } ({ $cause }). Перевірте адресу; файл з іншого сайту потребує заголовка Access-Control-Allow-Origin.
embed-unknownParameter =
    parameters.{ $name }: у сценарії немає такого параметра. { $known ->
        [none] Спершу додайте його до сценарію.
       *[other] Виберіть один із цих: { $known }.
    }
embed-badParameter = parameters.{ $name }: це не скінченне число і не текст. Задайте, наприклад, 25 або "25 mm".
embed-unknownMessage = { $type }: такого повідомлення немає. Використайте huygens:set, huygens:start, huygens:stop або huygens:load.

share-title = Поділитися сценою
share-anyLanguage = Автоматично
share-link = Посилання
share-copy = Копіювати { LOWER($what) }
share-copied = Скопійовано.
share-copyByHand = Браузер не дозволив скопіювати. Текст виділено: натисніть Ctrl+C.
share-about =
    Уся сцена міститься в посиланні: це { $length ->
        [one] { NUMBER($length) } символ
        [few] { NUMBER($length) } символи
       *[other] { NUMBER($length) } символів
    }. На сервері нічого не зберігається.
share-tooLong =
    Посилання містить { $length ->
        [one] { NUMBER($length) } символ
        [few] { NUMBER($length) } символи
       *[other] { NUMBER($length) } символів
    }. Воно працює, але деякі месенджери й поштові програми обрізають посилання, довші за { NUMBER($limit) }. Файл надійніший.
share-noLink =
    Сцена завелика для посилання: воно містило б { $length ->
        [one] { NUMBER($length) } символ
        [few] { NUMBER($length) } символи
       *[other] { NUMBER($length) } символів
    }, а таких довгих браузери не відкривають. Поділіться файлом.
share-isExercise = Воно відкривається як вправа — так, як її бачить студент.
share-local = Ця адреса працює лише на цьому комп’ютері. Щоб поділитися з іншими, відкрийте Huygens за загальнодоступною адресою.
share-saveFile = Зберегти файл
share-qrCode = QR-код посилання
share-saveQrCode = Зберегти QR-код
share-qrDense = Цей код задрібний, щоб зчитати його з останніх рядів аудиторії.
share-qrTooLong = Посилання задовге для QR-коду.

embedDialog-title = Вбудувати в сторінку курсу
embedDialog-panels = Панелі
embedDialog-sliders = Повзунки
embedDialog-behaviour = Поведінка
embedDialog-autoplay = Запускати, щойно видно
embedDialog-editable = Дозволити редагування
embedDialog-kind = Вид коду
embedDialog-iframe = iframe
embedDialog-element = <huygens-sim>
embedDialog-iframeHint = Для Moodle, Canvas і більшості інших навчальних платформ. Вставте код у редактор у режимі HTML.
embedDialog-elementHint = Для власної сторінки, де дозволено скрипти. Елемент сам набуває потрібної висоти.
embedDialog-noFrame = Сцена завелика для адреси iframe. Скористайтеся цим елементом або збережіть сценарій, розмістіть його на вебсервері й укажіть у src.
embedDialog-standIn = Для цього моделювання потрібні скрипти з { $site }.
embedDialog-snippet = Код
embedDialog-preview = Перегляд
embedDialog-sample = Приклад вправи з автоперевіркою

animation-title = Експорт анімації
animation-format = Формат
animation-gif = GIF
animation-video = Відео
animation-length = Тривалість
animation-seconds = { $seconds } s
animation-from = Почати
animation-fromStart = З початку
animation-fromNow = З цієї миті
animation-record = Записати
animation-recording = Запис
animation-cancel = Скасувати
animation-saved = Збережено як { $name }.
animation-failed = Запис не вдався ({ $cause }). Спробуйте інший формат.
animation-noRun = Доки сцену не запущено, записувати нічого.

bundle-title = Експорт для курсу
bundle-intro = Кожен із файлів містить сцену й усі розв’язувачі та не потребує ні мережі, ні цього сайту.
bundle-kinds-html-action = Зберегти один файл HTML
bundle-kinds-html-about = Відкривається подвійним клацанням із диска, флешки чи файлів курсу.
bundle-kinds-zip-action = Зберегти пакет SCORM
bundle-kinds-zip-about = Для Moodle, Canvas, Blackboard тощо (SCORM 1.2). Завантажте туди zip-файл без змін.
bundle-scored = Пакет передає оцінку кожного студента і зберігає його поступ на навчальній платформі.
bundle-unscored = У цій сцені немає вправи, тож пакет повідомляє лише те, що його запускали.
bundle-working = Пакування…
bundle-saved = Збережено як { $name } ({ $size }).
bundle-notFetched = Не вдалося отримати { $file } із сайту. Для експорту потрібне з’єднання: спробуйте ще раз.

present-sliders = Повзунки
present-choose = Вибрати повзунки
present-done = Готово
present-fullScreen = На весь екран
present-end = Завершити показ

engine-outOfMemory = Розв’язувачу забракло пам’яті. Збільште комірку, зменште область або закрийте інші вкладки.
engine-crashed = Розв’язувач зупинився через внутрішню помилку ({ $detail }). Сценарій не змінився; запустіть його знову, а якщо помилка повториться, повідомте про неї.
engine-notLoaded = Не вдалося завантажити розв’язувач ({ $detail }). Перевірте з’єднання і чи браузер випущено не раніше за 2023 рік.
engine-workerRefused = браузер не запустив фоновий потік
engine-closed = Розв’язувач закрито.
engine-badThreads = threads: { $given } не є кількістю потоків. Задайте ціле число від 1.
engine-badBackend = backend: { $given } не є обчислювачем. Задайте auto, cpu або gpu.

bench-back = Назад до Huygens
bench-title = Наскільки швидкий цей браузер?
bench-intro =
    Тест запускає кожну сцену { $rounds ->
        [one] { $rounds } раз
        [few] { $rounds } рази
       *[other] { $rounds } разів
    } і дає медіанну швидкість розрахунку — з моніторами, але без підготовки. Це триває хвилину-дві. Тримайте цю вкладку на передньому плані й не навантажуйте комп’ютер іншим. Нічого нікуди не надсилається.
bench-start = Виміряти
bench-again = Виміряти знову
bench-cancel = Скасувати
bench-progress = Хід тесту
bench-running =
    Раунд { $round } з { $rounds }: { $scene }, { $count ->
        [one] { $count } потік
        [few] { $count } потоки
       *[other] { $count } потоків
    }
bench-runningOnCard = Раунд { $round } з { $rounds }: { $scene } на відеокарті
bench-ended-done = Готово.
bench-ended-cancelled = Скасовано.
bench-failed = Тест швидкодії не вдався
bench-unit = Мільйони оновлень комірок за секунду
bench-scene = Сцена
bench-threads =
    { $count ->
        [one] { $count } потік
        [few] { $count } потоки
       *[other] { $count } потоків
    }
bench-notYet = –
bench-range = від { $least } до { $most }
bench-runs = запусків: { $done } з { $all }
bench-used =
    задіяно { $count ->
        [one] { $count } потік
        [few] { $count } потоки
       *[other] { $count } потоків
    }
bench-table = Таблиця
bench-offer = Можливості цього браузера
bench-cores = Логічні ядра
bench-isolation = Ізоляція (cross-origin)
bench-yes = Так
bench-no = Ні
bench-threadsOffered = Потоки
bench-upTo =
    { $cores ->
        [1] Один
       *[other] До { $cores }
    }
bench-notIsolated = Один. Для кількох потрібна ізольована сторінка (cross-origin isolation)
bench-browser = Браузер
bench-card = Відеокарта
bench-noCard = WebGPU не пропонує жодної
bench-softwareCard = { $name }, програмна емуляція
bench-fellBack = роботу перебрав процесор
bench-choose = На чому рахувати сцени в цьому браузері
bench-backends-auto = Автоматично
bench-backends-cpu = Процесор
bench-backends-gpu = Відеокарта
bench-chooseHint = В автоматичному режимі велику сцену рахує відеокарта, якщо вона дає те саме, що й процесор, і працює швидше.
