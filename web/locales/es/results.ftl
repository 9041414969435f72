optics-predicted = { $method }: { $value }
optics-widths = { $name }: secciones eficaces
optics-width = Ancho
optics-widthHint = Potencia por unidad de longitud del cilindro, dividida por la intensidad incidente
optics-series = Serie
optics-bistatic = { $name }: diagrama biestático
optics-bistaticWidth = Ancho de dispersión
optics-spectrum = { $name }: R y T a { $angle }
optics-byAngle = { $name }: según el ángulo, { $place }
optics-exactLayers = Matrices de transferencia
optics-flatLayers = Capas planas
optics-reflectance = { $name }: reflectancia
optics-reflected = Órdenes reflejados
optics-layers = Capas
optics-shareAt = { $symbol } a { $angle }
optics-atAngle = Con un ángulo de incidencia de { $angle }
optics-orders = { $name }: órdenes de difracción
optics-ordersAt = { $name }: órdenes a { $place }
optics-order = Orden
optics-dip = Mínimo
optics-dipFigures-position-label = Mínimo
optics-dipFigures-position-hint = El mínimo más profundo de la reflectancia
optics-dipFigures-width-label = Ancho del mínimo
optics-dipFigures-width-hint = A media altura del más bajo de sus dos flancos
optics-dipFigures-minimum-label = R mínima
optics-dipFigures-minimum-hint = La reflectancia en el mínimo
optics-dipFigures-shift_per_riu-label = Desplazamiento
optics-dipFigures-shift_per_riu-hint = Cuánto se desplaza el mínimo por cada unidad del índice de refracción del último medio
optics-fluxShare = Flujo, como fracción de la potencia de las fuentes
optics-fluxPower = Flujo
optics-fluxOf = { $name }: flujo
optics-fluxHint = Potencia que atraviesa la línea en el sentido de su flecha
optics-resonances = { $name }: resonancias
optics-resonance = Resonancia { $number }
optics-qualities = { $name }: Q de las resonancias
optics-lowerBound = Cota inferior de Q
optics-quality =
    { $isBound ->
        [true] Q ≥ { $value }
       *[false] Q { $value }
    }
optics-qualityHint = La simulación fue demasiado corta para ver decaer esta resonancia
optics-noResonance = ninguna
optics-mode = modo { $number }
optics-sPower = Parámetros S, potencia
optics-sLevel = Parámetros S, dB
optics-sPhase = Parámetros S, fase
optics-modePower = Potencia en los modos
optics-effectiveIndex = Índice efectivo
optics-indexOf = Índice de { $port }
optics-cutOff = en corte

sample-probeField = { $name }: { $field } en el tiempo
sample-probeSpectrum = { $name }: espectro de { $field }
sample-rawSpectrum = { $name }: espectro sin normalizar de { $field }
sample-rawAmplitude = Amplitud de Fourier
sample-rawNote = La escena es no lineal: esta es la transformada del propio campo, no una respuesta a cada frecuencia.
sample-probePhase = { $name }: espectro de fase
sample-amplitudeOf = { $name }: amplitud de { $component }
sample-mapPhase = { $name }: fase de { $component }
sample-reflected = Energía reflejada por los lados

space-look = Vista
space-inSpace = 3D
space-slices = Cortes
space-showSlice = Mostrar el corte normal a { $axis }
space-slicePlace = Posición del corte en { $axis }
space-describe =
    { $bodies ->
        [one] { $bodies } cuerpo
       *[other] { $bodies } cuerpos
    } en el espacio, { $slices ->
        [none] sin ningún corte del campo
       *[other] con el campo en { $slices }
    }. Las flechas giran la vista, más y menos la acercan y la alejan, y Mayús con las flechas la desplaza.
space-noWebGl = Este navegador no tiene WebGL, así que no hay vista en el espacio. Los cortes lo muestran todo.
space-port = puerto { $name }
space-symmetry = simetría { $kind }
space-waveOut = ⊙ La onda viene hacia ti
space-waveIn = ⊗ La onda se aleja de ti
space-loading = Cargando el simulador 3D…
space-building = Construyendo la malla…
space-expected =
    { $time ->
        [none] { $memory }
       *[other] { $memory }, aprox. { $time }
    }
space-left = Tiempo restante: { $time }
space-noNewRun = Sin volver a simular
space-took = { $memory }, tardó { $time }
space-newTitle = Mi antena 3D
space-length = Longitud

pattern-heading = Campo lejano ({ $name }) a { $place }
pattern-pattern = Diagrama 3D ({ $name }) a { $place }
pattern-cuts = Cortes E y H ({ $name }) a { $place }
pattern-horizontal = Corte en θ = 90° ({ $name }) a { $place }
pattern-vertical = Corte por z y el lóbulo ({ $name }) a { $place }
pattern-map = Diagrama en θ y φ ({ $name }) a { $place }
pattern-gainSweep = Ganancia según la frecuencia ({ $name })
pattern-radarSweep = Sección radar ({ $name })
pattern-turnHelp = Las flechas lo giran.
pattern-fromLobe = Los ángulos se miden desde el lóbulo principal.
pattern-fromHorizon = Los ángulos se miden hacia abajo desde el horizonte, del lado del lóbulo.
pattern-horizontalCut = Corte horizontal
pattern-verticalCut = Corte vertical
pattern-realized = realizada: { $value }
pattern-efficiency = Eficiencia
pattern-beamwidths = Ancho de haz E, H
pattern-polarization = Polarización
pattern-senses-linear = Lineal
pattern-senses-right = Derecha
pattern-senses-left = Izquierda
pattern-ellipses-right = Elíptica derecha
pattern-ellipses-left = Elíptica izquierda
pattern-tilt = inclinación { $angle }
pattern-axialRatio = relación axial { $ratio }
pattern-bistatic = Sección biestática
pattern-hints-directivity = El lóbulo principal respecto a la media de todas las direcciones
pattern-hints-gain = Directividad por eficiencia. La ganancia realizada incluye además la desadaptación
pattern-hints-efficiency = La potencia radiada dividida por la que entregan las fuentes
pattern-hints-mainLobe = θ desde +z y φ desde +x
pattern-hints-beamwidths = Ancho del lóbulo principal a media potencia, en el plano E y en el plano H
pattern-hints-sideLobes = El siguiente lóbulo más alto del plano E o H, respecto al principal
pattern-hints-polarization = En el lóbulo principal. La inclinación se mide desde la dirección de θ hacia la de φ
pattern-hints-radar = La sección radar de vuelta hacia la fuente

area-title = Secciones eficaces ({ $name })
area-scatteringAlone = Solo la dispersión ({ $name })
area-area = Sección eficaz
area-mie = Mie
area-volume = Integrales de volumen
area-heading = Secciones eficaces ({ $name }) a { $place }
area-resonance = Resonancia { $count }
area-resonanceHint = Un mínimo de la segunda derivada de la extinción
area-routes = Diferencia entre métodos
area-byMie = Mie { $value }
area-backwards = Radar
area-routesHint = Flujos a través de una caja frente a integrales sobre el cuerpo: su mayor diferencia, dividida por la extinción máxima

map-title = { $symbol } en { $plane } ({ $name }) a { $place }
map-linear = { $title }, escala lineal
map-logarithmic = { $title }, escala logarítmica
map-highest = Máximo de { $symbol } ({ $name })
map-at = a { $place }, { $point }

port-s11 = S11 ({ $name })
port-smith = Carta de Smith ({ $name })
port-impedancePlot = Impedancia ({ $name })
port-vswrPlot = ROE ({ $name })
port-impedance = Impedancia
port-parts = Resistencia / reactancia
port-centre = Centro: { $impedance }
port-at = { $what } a { $place }
port-heading = Puerto ({ $name }) a { $place }
port-withOthersOn = { $title }, valores activos
port-activeImpedance = Impedancia activa
port-activeS11 = S11 activo
port-activeNote = Hay otras fuentes encendidas, así que estos valores incluyen lo que el puerto recibe de ellas. Los parámetros S excitan los puertos de uno en uno.
port-cappedNote = Una ROE de { $most } significa ese valor o más.
port-bestMatch = Mejor adaptación
port-bandwidth = Ancho de banda
port-bandwidthHint = Donde S11 está por debajo de −10 dB
port-range = { $from }–{ $to }
port-resonance = Resonancia
port-resonanceHint = Donde la reactancia pasa por cero al crecer
port-matrix = Parámetros S ({ $name })
port-phases = Fases de S ({ $name })
port-inDb = { $title }, en dB
port-receiving = A \ desde

femStage-mode = Modo
femStage-driven = Campo excitado
femStage-mesh = Malla
femStage-meshHint = Mostrar los elementos
femStage-across = E transversal
femStage-along = { $symbol }, longitudinal
femStage-amplitude = |E| con flechas
femStage-ofLine = { $name }: sin corte, { $impedance }
femStage-ofMode = { $name } en su frecuencia de corte, { $cutoff }
femStage-ofCurrent = El campo de la corriente a { $frequency }
femStage-scaled = Las flechas muestran E; la escala es arbitraria
femStage-atPeak = Las flechas muestran E en su instante más intenso
femStage-elements = { NUMBER($count) } elementos

femResult-modes = Modos y frecuencias de corte
femResult-lineImpedance = Impedancia
femResult-effectivePermittivity = ε efectiva
femResult-lineHint = { $capacitance } y { $inductance }, a baja frecuencia y sin pérdidas
femResult-singleMode = Banda monomodo
femResult-between = de { $from } a { $to }
femResult-upTo = hasta { $to }
femResult-firstCutoff = Primer corte
femResult-dispersion = Dispersión
femResult-branch = Rama { $number }
femResult-sortedNote = Cada curva lleva el nombre del corte en el que empieza. Donde dos se cruzan, intercambian sus nombres.
femResult-energy = Energía almacenada
femResult-atProbe = { $name }: { $component }

femEditor-modes = Modos
femEditor-count = Cantidad
femEditor-current = Corriente
femEditor-currentAlong = J{ $axis } en función de x e y
femEditor-factor = Factor
femEditor-invitation = Dibuja conductores y dieléctricos en la sección transversal de la guía.
femStage-newTitle = Mi guía de ondas

screenResult-areas = Secciones eficaces ({ $name })
screenResult-areasByAngle = Secciones eficaces según el ángulo ({ $name }, { $at })
screenResult-radarOf = Sección radar ({ $name })
screenResult-radarByAngle = Sección radar según el ángulo ({ $name }, { $at })
screenResult-balanceOf = Balance de energía ({ $name })
screenResult-area = Sección eficaz
screenResult-partHints-extinction = La potencia que las pantallas extraen de la onda, dividida por su intensidad.
screenResult-partHints-scattering = La potencia que sale en forma de ondas, dividida por la intensidad incidente.
screenResult-partHints-absorption = Lo que las capas absorben del campo dispersado, dividido por la intensidad incidente.
screenResult-partHints-guided = La parte de la dispersión que viaja a lo largo de las capas.
screenResult-radarShort = Eco de radar
screenResult-radarHint = La sección radar de vuelta hacia la fuente, sin la reflexión propia de las capas.
screenResult-balanceHint = Cuánto se apartan de la extinción la dispersión y la absorción juntas. Pone a prueba la resolución del sistema, no la celda.
screenResult-within = ≤ { $share }
screenResult-unknowns = Incógnitas
screenResult-iterations =
    { $count ->
        [one] { $count } iteración
       *[other] { $count } iteraciones
    }
screenResult-direct = Solución directa
screenResult-directHint = Las mismas ecuaciones por eliminación de Gauss, hasta 800 incógnitas.
screenResult-condition = número de condición { $estimate }
screenResult-current = { $symbol } ({ $name }, { $plane }, { $at })
screenResult-largestCurrent = Corriente máxima
screenResult-largestCurrentHint = La media en una celda. A lo largo de un borde, crece al reducir la celda.

screenStage-current = Corriente |J|
screenStage-look = Vista
screenStage-looks-xy = Desde arriba
screenStage-looks-xz = Lateral, x–z
screenStage-looks-yz = Lateral, y–z
screenStage-plane = Plano
screenStage-newTitle = Mi pantalla
screenStage-wave =
    { $fromBelow ->
        [true] Onda desde abajo
       *[false] Onda desde arriba
    }{ $angle ->
        [none] { "" }
       *[other] , a { $angle } de la normal
    }, { $polarization }
screenStage-along = E según { $axis }
screenStage-circular = con polarización circular
screenStage-elliptical = con polarización elíptica
screenStage-currentOn = Corriente en { $plane } a { $at }
screenStage-fieldAbove = Campo total justo encima de { $plane } a { $at }
screenStage-fieldOn = Campo total en { $plane } a { $at }

screenEditor-strips = Red de tiras
screenEditor-chessboard = Tablero de ajedrez
screenEditor-carpet = Alfombra de Sierpinski
screenEditor-stripCount = Tiras
screenEditor-period = Periodo
screenEditor-length = Longitud
screenEditor-squares = Casillas por lado
screenEditor-level = Niveles de agujeros
screenEditor-height = Altura z
screenEditor-materials-pec = Metal
screenEditor-materials-vacuum = Agujero
screenEditor-currentMap = Mapa de corriente
screenEditor-layers = Capas y sustrato
screenEditor-layer = Capa { $number }
screenEditor-thickness = Espesor
screenEditor-addLayer = Añadir una capa
screenEditor-substrate = Debajo
screenEditor-substrates-none = El fondo
screenEditor-substrates-medium = Un semiespacio
screenEditor-substrates-pec = Un plano de tierra
screenEditor-substrates-pmc = Una pared magnética
screenEditor-halfSpace = Semiespacio
screenEditor-solver = Iteraciones
screenEditor-accuracy = Precisión
screenEditor-mostIterations = Máximo de iteraciones
screenEditor-invitation = En la vista desde arriba puedes arrastrar las pantallas o dibujarlas con las herramientas.
