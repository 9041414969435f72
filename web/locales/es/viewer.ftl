duration-seconds =
    { $count ->
        [one] { NUMBER($count) } segundo
       *[other] { NUMBER($count) } segundos
    }
duration-minutes =
    { $count ->
        [one] { NUMBER($count) } minuto
       *[other] { NUMBER($count) } minutos
    }
duration-hours =
    { $count ->
        [one] { NUMBER($count) } hora
       *[other] { NUMBER($count) } horas
    }

quantity-component = Campo { $symbol }
quantity-intensity = Intensidad |E|²
quantity-energy = Densidad de energía
quantity-power_flow = Flujo de potencia

sideKind-pec = PEC
sideKind-pmc = PMC
sideKind-mur = Mur
sideKind-liao = Liao

panel-about = Título y descripción
panel-field = Campo
panel-sliders = Deslizadores
panel-pattern = Gráfica principal y cifras
panel-plots = Otras gráficas

place-named = { $kind } «{ $name }»
place-slider = Deslizador
place-material = Material
place-prediction = Predicción
place-keys-center = centro
place-keys-epsilon = permitividad
place-keys-mu = permeabilidad
place-keys-index = índice de refracción
place-keys-waveform = señal
place-keys-stl = archivo
place-keys-vary = deslizadores que variar
place-keys-number = magnitud del resultado
place-keys-runs = máximo de simulaciones
place-keys-domain_cell = celda
place-keys-domain_boundaries = lados
place-keys-domain_pml_layers = capas de PML
place-keys-domain_background = fondo
place-keys-domain_layers = capas
place-keys-domain_polarization = polarización
place-keys-stop_decay_db = nivel de parada
place-keys-stop_max_steps = máximo de pasos
place-keys-stop_steps = pasos exactos
place-words-pec = metal (PEC)
place-words-pmc = PMC
place-words-pml = abierto (PML)
place-words-periodic = periódico
place-words-plane_wave = onda plana
place-words-far_field = campo lejano
place-words-field_map = mapa de campo
place-words-current_map = mapa de corriente
place-words-cross_sections = secciones eficaces
place-words-s_parameters = parámetros S
place-words-boundary_reflection = reflexión en los lados
place-words-reflection_transmission = reflectancia y transmitancia
place-words-pml_layers = capas de PML
place-words-max_steps = máximo de pasos

viewer-scene = Escena
viewer-field = Campo
viewer-results = Resultados
viewer-result = resultado
viewer-tryThis = Prueba esto.
viewer-valueOf = Valor de { $label }
viewer-play = Reproducir
viewer-pause = Pausa
viewer-step = Un paso
viewer-reset = Volver al inicio
viewer-finish = Saltar al final
viewer-speed = Velocidad
viewer-quantity = Magnitud que se muestra
viewer-ruler = Regla
viewer-rulerKeys = Las flechas mueven el extremo final de la regla y, con Mayús, el inicial.
viewer-zoomIn = Acercar
viewer-zoomOut = Alejar
viewer-saveField = Guardar el campo
viewer-savePicture = Imagen (PNG)
viewer-saveAnimation = Animación…
viewer-describeField =
    El campo de { $sources ->
        [one] { NUMBER($sources) } fuente
       *[other] { NUMBER($sources) } fuentes
    } con { $objects ->
        [one] { NUMBER($objects) } objeto
       *[other] { NUMBER($objects) } objetos
    }. Más y menos acercan y alejan la vista, y las flechas la desplazan.
viewer-emptyField = El campo.
viewer-totalField = Campo total
viewer-onePeriod = Un periodo
viewer-clock = t = { $time } · paso { $step }
viewer-steadyField = Régimen permanente a { $frequency }
viewer-stored = { $runs } fuentes guardadas
viewer-storedHint = Cada fuente se ha simulado por separado, así que cambiar amplitudes o fases no exige volver a simular
viewer-superposed = Superposición de { $runs } simulaciones
viewer-superposedHint = La suma de una simulación guardada por cada fuente. «Volver al inicio» simula la escena en sí
viewer-iteration =
    { $done ->
        [true] Resuelto
       *[false] Resolviendo · paso { $step }
    }
viewer-progress = Progreso
viewer-valueAt = { $symbol } = { $value } en { $place }
viewer-cells = { $counts } celdas
viewer-threads =
    { $count ->
        [one] { NUMBER($count) } hilo
       *[other] { NUMBER($count) } hilos
    }
viewer-graphicsCard = tarjeta gráfica
viewer-oneThreadBecause-not_isolated = Para usar más hilos hace falta una página con aislamiento entre orígenes
viewer-oneThreadBecause-pool_failed = Este navegador no pudo iniciar más hilos
viewer-oneThreadBecause-one_thread = Se pidió un solo hilo, o solo hay un núcleo
viewer-refused = Esta escena no se puede simular
viewer-failed = La simulación falló. Tu escena se conserva
viewer-retry = Volver a simular
viewer-removeMonitor = Quitar el monitor «{ $name }»
viewer-heavy = Esta escena es pesada
viewer-cost =
    { $cells ->
        [one] { NUMBER($cells) } celda
       *[other] { NUMBER($cells) } celdas
    } durante { $steps ->
        [one] { NUMBER($steps) } paso
       *[other] unos { NUMBER($steps) } pasos
    }: { $time ->
        [none] { $memory } de memoria.
       *[other] { $memory } de memoria y alrededor de { $time }.
    }
viewer-useCell = Usar una celda de { $cell }
viewer-onCommandLine = Para simularla tal cual, guárdala y usa la línea de comandos:
viewer-saveScenario = Guardar el escenario
viewer-runAnyway = Simularla
viewer-ready = Lista para simular
viewer-notRunning = En pausa
viewer-run = Simular
viewer-noResult = Aún no hay resultado.
viewer-status-final = Terminado
viewer-status-updating = Actualizando…
viewer-status-outdated = Desactualizado
viewer-soFar = Provisional · { $percent } %
viewer-tailFitted = La oscilación residual se ajustó y se prolongó, así que la simulación terminó antes. Error estimado: menos del { $percent } %.
viewer-passes = Simulación { $done } de { $all }
viewer-check = Verificar el resultado
viewer-files = Archivos
viewer-design-sweep = Barrer
viewer-design-search = Optimizar
viewer-pin = Fijar
viewer-pinHint = Conservar este resultado para compararlo con el siguiente
viewer-pinnedWith = Fijado con { $settings }
viewer-was = antes { $value }
viewer-nearest = «{ $name }» no incluye { $wanted }, así que se muestra a { $shown }.
viewer-pinnedAt = El resultado fijado corresponde a { $place }.
viewer-saveResult = Guardar el resultado (JSON)
viewer-plots-0 = Gráfica
viewer-plots-1 = Segunda gráfica
viewer-plots-2 = Tercera gráfica
viewer-morePlots = Más gráficas
viewer-scale = Escala
viewer-linear = Lineal
viewer-overlays = Superponer
viewer-livePattern = En formación
viewer-theory = Teoría junto a la simulación
viewer-agrees = Coincide
viewer-differs = Difiere
viewer-changed = La escena ha cambiado desde que se hizo esta predicción
viewer-pair = Teoría: { $expected }; simulación: { $simulated }
viewer-deviation = { $verdict }: desviación de { $error }, tolerancia de { $tolerance }

plot-empty = Aún no se ha registrado nada.
plot-overview = { $title }: { $y } en función de { $x }.
plot-extremes = { $label } tiene su máximo en { $highPlace } ({ $high }) y su mínimo en { $lowPlace } ({ $low }).
plot-cursorHelp = Las flechas mueven un cursor.
plot-save = Guardar «{ $title }»
plot-saveSvg = Imagen (SVG)
plot-saveCsv = Datos (CSV)
plot-time = Tiempo
plot-frequency = Frecuencia
plot-wavelength = Longitud de onda
plot-angle = Ángulo
plot-simulation = Simulación
plot-theory = Teoría
plot-at = { $what } a { $place }
plot-inDecibels =
    { $unit ->
        [none] { $what } (dB)
       *[other] { $what } (dB ref. 1 { $unit })
    }
plot-rings = Círculos: { $quantity }
plot-beside = { $label }, { LOWER($method) }
plot-ofPower = Fracción de la potencia
plot-incidence = Ángulo de incidencia
plot-perRiu = { $unit }/RIU
plot-pinned = { $label }, resultado fijado
plot-current = Intensidad relativa
plot-energy = Energía
plot-stopLevel = Nivel de parada
plot-level = Nivel
plot-iteration = Iteración
plot-pattern = Diagrama de radiación
plot-shortPattern = Diagrama
plot-eachSide = Cada lado
plot-arrayAmplitude = { $name }: amplitud en los arreglos
plot-arrayPhase = { $name }: fase en los arreglos
plot-directivitySweep = { $name }: directividad según la frecuencia
plot-element = Elemento, en sentido antihorario
plot-mainLobe = Lóbulo principal
plot-beamwidth = Ancho de haz
plot-sideLobes = Lóbulos secundarios
plot-frontToBack = Delante-atrás
plot-power = Potencia
plot-none = no hay
plot-allRound = omnidireccional
plot-atLeast = ≥ { $value }
plot-hints-directivity = El lóbulo principal respecto a la media de todas las direcciones del plano
plot-hints-mainLobe = En sentido antihorario desde +x
plot-hints-beamwidth = Ancho del lóbulo principal a media potencia
plot-hints-sideLobes = El lóbulo más alto fuera del haz principal, respecto a este
plot-hints-frontToBack = El lóbulo principal respecto a la dirección opuesta
plot-hints-power = Potencia radiada por cada metro a lo largo de z

file-title = Archivos de este resultado
file-noMonitors = La escena no tiene monitores, así que no hay nada que guardar.
file-formats-csv = Tabla
file-formats-touchstone = Touchstone
file-formats-msi = MSI Planet
file-formats-vtk = VTK, para ParaView
file-formats-vti = VTK, para ParaView
file-formats-vtr = VTK, para ParaView
file-formats-svg = Imagen
