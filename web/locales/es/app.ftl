app-name = Huygens
app-scenes = Escenas
app-new = Nueva
app-kinds-plane = Escena 2D
app-kinds-volume = Escena 3D
app-kinds-screen = Pantallas planas
app-kinds-fem = Sección de una guía de ondas
app-kinds-bands = Cristal fotónico
app-file = Archivo
app-open = Abrir un escenario…
app-save = Guardar el escenario
app-saveWithComments = Guardarlo con sus comentarios
app-importMaterial = Importar n y k medidos…
app-importMesh = Importar un cuerpo (STL)…
app-gallery = Galería
app-bench = Medir la velocidad del navegador
app-lesson = Lección
app-exercises = Ejercicios
app-course = Seguir el curso
app-writeExercise = Crear un ejercicio…
app-hasExercise = Esta escena contiene un ejercicio
app-takeExercise = Resolverlo
app-export = Exportar para un curso…
app-theme = Claro u oscuro
app-present = Presentar
app-share = Compartir
app-embed = Insertar
app-frequency = Frecuencia
app-newTitle = Mi escena 2D
app-translated = Las traducciones son de un modelo de lenguaje y nadie las ha revisado.
app-correct = Para corregir una, edita su archivo en { $folder }, en el código fuente de Huygens.
app-notOpened = No se puede abrir la escena
app-badLink = No se puede abrir este enlace
app-noSuchExample = La galería no tiene ninguna escena con ese nombre. Elige una de la galería.
app-noSuchWork = Apunta a una escena que se eliminó o que está guardada en otro navegador. Para enviar una escena, usa su botón Compartir.
app-badFile = No se puede abrir { $name }
app-welcomeBack = La última vez trabajaste en
app-resume = Continuar
app-kept = Tus cambios en «{ $title }» están guardados
app-keptWhere = Los encontrarás en la galería.
app-forked = Otra pestaña cambió esta escena
app-forkedWhere = Las dos versiones están guardadas en la galería.
app-goBack = Volver
app-notKept = Este navegador no conservará tu trabajo
app-notKeptCure = Su almacenamiento está lleno o desactivado. Guarda el escenario antes de salir.
app-leftUnkept = «{ $title }» no se ha guardado
app-leftUnkeptCure = El almacenamiento del navegador está lleno o desactivado. Vuelve y guarda la escena antes de cerrar la pestaña.

common-close = Cerrar
common-loading = Cargando…
common-untitled = Escena sin título
common-language = Idioma
common-undo = Deshacer
common-redo = Rehacer
common-notLoaded = No se pudo cargar esta parte de la página. Comprueba la conexión y vuelve a cargarla.

gallery-search = Buscar escenas
gallery-topic = Tema
gallery-all = Todas
gallery-yours = Tus escenas
gallery-found =
    { $count ->
        [0] Ninguna escena coincide.
        [one] { $count } escena
       *[other] { $count } escenas
    }
gallery-remove = Eliminar «{ $title }»
gallery-confirmRemove = ¿Eliminar «{ $title }» de este navegador?

embed-noScenario = Este <huygens-sim> no tiene escenario. Dale un src, un link o un <script type="application/json"> en su interior.
embed-notOnPage = Este <huygens-sim> no está en la página. Añádelo primero.
embed-notFetched = No se pudo descargar el escenario { $url } ({ $cause }). Comprueba la dirección; un archivo de otro sitio necesita la cabecera Access-Control-Allow-Origin.
embed-unknownParameter =
    parameters.{ $name }: el escenario no tiene ese parámetro. { $known ->
        [none] Añádelo primero al escenario.
       *[other] Usa uno de estos: { $known }.
    }
embed-badParameter = parameters.{ $name }: no es un número finito ni un texto. Indica uno, como 25 o "25 mm".
embed-unknownMessage = { $type }: ese mensaje no existe. Usa huygens:set, huygens:start, huygens:stop o huygens:load.

share-title = Compartir esta escena
share-anyLanguage = Automático
share-link = Enlace
share-copy = Copiar { LOWER($what) }
share-copied = Copiado.
share-copyByHand = El navegador no permitió copiar. El texto está seleccionado: presiona Ctrl+C.
share-about = Toda la escena está en estos { NUMBER($length) } caracteres. No se guarda nada en ningún servidor.
share-tooLong = Este enlace tiene { NUMBER($length) } caracteres. Funciona, pero algunos programas de mensajería y de correo cortan los enlaces de más de { NUMBER($limit) }. El archivo es más seguro.
share-noLink = Esta escena es demasiado grande para un enlace: tendría { NUMBER($length) } caracteres, más de los que admiten los navegadores. Comparte el archivo.
share-isExercise = Se abre como ejercicio, en la vista del estudiante.
share-local = Esta dirección solo funciona en este equipo. Para compartir con otras personas, abre Huygens desde una dirección pública.
share-saveFile = Guardar el archivo
share-qrCode = Código QR del enlace
share-saveQrCode = Guardar el código QR
share-qrDense = Este código es demasiado denso para escanearlo desde el fondo de un aula.
share-qrTooLong = El enlace es demasiado largo para un código QR.

embedDialog-title = Insertar en la página de un curso
embedDialog-panels = Paneles
embedDialog-sliders = Deslizadores
embedDialog-behaviour = Comportamiento
embedDialog-autoplay = Iniciar al aparecer
embedDialog-editable = Permitir editar
embedDialog-kind = Tipo de código
embedDialog-iframe = iframe
embedDialog-element = <huygens-sim>
embedDialog-iframeHint = Para Moodle, Canvas y casi todas las demás plataformas educativas. Pégalo en la vista HTML del editor.
embedDialog-elementHint = Para una página propia que pueda ejecutar scripts. Ocupa la altura que necesita.
embedDialog-noFrame = Esta escena es demasiado grande para la dirección de un iframe. Usa este elemento, o guarda el escenario, súbelo a un servidor web e indícalo con src.
embedDialog-standIn = Esta simulación necesita scripts de { $site }.
embedDialog-snippet = Código
embedDialog-preview = Vista previa
embedDialog-sample = Ver un ejercicio que se corrige solo

animation-title = Exportar la animación
animation-format = Formato
animation-gif = GIF
animation-video = Video
animation-length = Duración
animation-seconds = { $seconds } s
animation-from = Empezar
animation-fromStart = Desde el inicio
animation-fromNow = Desde ahora
animation-record = Grabar
animation-recording = Grabando
animation-cancel = Cancelar
animation-saved = Guardada como { $name }.
animation-failed = La grabación falló ({ $cause }). Prueba el otro formato.
animation-noRun = No hay nada que grabar hasta que se simule la escena.

bundle-title = Exportar para un curso
bundle-intro = Los dos archivos contienen la escena y todos los simuladores, y no necesitan ni red ni este sitio.
bundle-kinds-html-action = Guardar un solo archivo HTML
bundle-kinds-html-about = Se abre con doble clic, desde un disco, una memoria USB o los archivos de un curso.
bundle-kinds-zip-action = Guardar un paquete SCORM
bundle-kinds-zip-about = Para Moodle, Canvas, Blackboard y similares (SCORM 1.2). Sube el archivo zip tal cual.
bundle-scored = El paquete comunica la puntuación de cada estudiante y guarda su progreso en la plataforma.
bundle-unscored = Esta escena no tiene ejercicio, así que el paquete solo comunica que se ejecutó.
bundle-working = Empaquetando…
bundle-saved = Guardado como { $name } ({ $size }).
bundle-notFetched = No se pudo descargar { $file } del sitio. Para exportar hace falta conexión: vuelve a intentarlo.

present-sliders = Deslizadores
present-choose = Elegir los deslizadores
present-done = Listo
present-fullScreen = Pantalla completa
present-end = Dejar de presentar

engine-outOfMemory = El simulador se quedó sin memoria. Usa una celda mayor o un dominio menor, o cierra otras pestañas.
engine-crashed = El simulador se detuvo por un error interno ({ $detail }). El escenario no ha cambiado; vuelve a simularlo y notifica el error si se repite.
engine-notLoaded = No se pudo cargar el simulador ({ $detail }). Comprueba la conexión y que el navegador sea de 2023 o posterior.
engine-workerRefused = el navegador no permitió iniciar un worker
engine-closed = El simulador se cerró.
engine-badThreads = threads: { $given } no es un número de hilos. Indica un entero a partir de 1.
engine-badBackend = backend: { $given } no es un motor de cálculo. Indica auto, cpu o gpu.

bench-back = Volver a Huygens
bench-title = ¿Qué velocidad tiene este navegador?
bench-intro = La prueba simula cada escena { $rounds } veces y da la mediana de la velocidad de avance, con los monitores y sin la preparación. Tarda uno o dos minutos. Deja esta pestaña en primer plano y el equipo sin otras tareas. No se envía nada a ninguna parte.
bench-start = Medir
bench-again = Volver a medir
bench-cancel = Cancelar
bench-progress = Progreso
bench-running =
    Ronda { $round } de { $rounds }: { $scene } con { $count ->
        [one] { $count } hilo
       *[other] { $count } hilos
    }
bench-runningOnCard = Ronda { $round } de { $rounds }: { $scene } en la tarjeta gráfica
bench-ended-done = Listo.
bench-ended-cancelled = Cancelado.
bench-failed = La prueba de rendimiento falló
bench-unit = Millones de celdas actualizadas por segundo
bench-scene = Escena
bench-threads =
    { $count ->
        [one] { $count } hilo
       *[other] { $count } hilos
    }
bench-notYet = –
bench-range = de { $least } a { $most }
bench-runs = { $done } de { $all } simulaciones
bench-used =
    usó { $count ->
        [one] { $count } hilo
       *[other] { $count } hilos
    }
bench-table = Tabla
bench-offer = Lo que ofrece este navegador
bench-cores = Núcleos lógicos
bench-isolation = Aislamiento entre orígenes
bench-yes = Sí
bench-no = No
bench-threadsOffered = Hilos
bench-upTo =
    { $cores ->
        [1] Uno
       *[other] Hasta { $cores }
    }
bench-notIsolated = Uno. Para usar más hace falta una página con aislamiento entre orígenes
bench-browser = Navegador
bench-card = Tarjeta gráfica
bench-noCard = WebGPU no ofrece ninguna
bench-softwareCard = { $name }, emulada por software
bench-fellBack = el procesador tomó el relevo
bench-choose = Qué calcula tus escenas en este navegador
bench-backends-auto = Automático
bench-backends-cpu = Procesador
bench-backends-gpu = Tarjeta gráfica
bench-chooseHint = En automático, una escena grande va a la tarjeta gráfica si esta coincide con el procesador y es más rápida.
