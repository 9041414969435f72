design-panel = Barrer u optimizar
design-close = Volver a los deslizadores
design-sweepIntro = Simula la escena en un intervalo de uno o dos parámetros y representa una magnitud del resultado.
design-searchIntro = Busca entre los límites el diseño que mejor cumple el objetivo y muestra el mejor hasta el momento.
design-start = Iniciar
design-stop = Detener
design-resume = Continuar
design-starting = Iniciando…
design-progress = Diseños simulados
design-counted =
    { $mayEndSooner ->
        [true] { $count } de un máximo de { $total }
       *[false] { $count } de { $total }
    }
design-endings-done =
    { $count ->
        [one] { $count } simulación completada
       *[other] { $count } simulaciones completadas
    }.
design-endings-stopped =
    Se detuvo tras { $count ->
        [one] { $count } simulación
       *[other] { $count } simulaciones
    }.
design-endings-settled =
    Convergió tras { $count ->
        [one] { $count } simulación
       *[other] { $count } simulaciones
    }.
design-endings-spent =
    { $count ->
        [one] Se agotó el límite de { $count } simulación
       *[other] Se agotaron las { $count } simulaciones
    }. Con más podría hallarse algo mejor.
design-endings-fruitless = Ningún diseño dio esta magnitud.
design-summed =
    { $count ->
        [one] { $count } punto calculado
       *[other] { $count } puntos calculados
    } por superposición de { $runs ->
        [one] { $runs } simulación
       *[other] { $runs } simulaciones
    }.
design-refused = Esto no se puede simular
design-noneTicked = Marca un parámetro para variarlo.
design-csv = CSV
design-csvHint = Guardar todos los valores de todas las simulaciones
design-fileName =
    { $isSweep ->
        [true] { $title } barrido
       *[false] { $title } búsqueda
    }
design-plot = Representar
design-goal = Objetivo
design-senses-maximize = Maximizar
design-senses-minimize = Minimizar
design-number = Magnitud del resultado
design-other = Otra, por su nombre…
design-name = Nombre de la magnitud
design-nameExample = monitor.campo@3GHz
design-frequency = Punto de la banda
design-at = a { $place }
design-wholeBand-min = mínimo en la banda
design-wholeBand-mean = media en la banda
design-wholeBand-max = máximo en la banda
design-towards = hacia
design-angles-0 = θ
design-angles-1 = φ
design-vary = Variar
design-varyTwo = Variar uno o dos
design-fields-from = Desde
design-fields-to = Hasta
design-fields-count = Puntos
design-automatic = auto
design-runs = Máx. de simulaciones
design-seed = Semilla
design-plotted = Magnitud representada
design-run = Simulación
design-clickHelp = Un clic o Enter abre el diseño de un punto.
design-outdated = Estos puntos son de la escena anterior al último cambio. Al abrir uno se recupera esa escena.
design-best = Mejor diseño
design-bestSoFar = El mejor hasta ahora
design-atStart = frente a { $amount } al inicio
design-bestWithin = El mejor dentro de los límites
design-startIsBest = Tu propio diseño ({ $settings }) no está entre los explorados. Ninguno lo ha superado, así que se conserva.
design-bestWarned = Su simulación tiene una advertencia, así que su valor es dudoso.
design-atBound = En un límite: { $labels }. Un intervalo más amplio podría contener un diseño mejor.
design-failed =
    { $count ->
        [one] { $count } simulación fallida (×), en
       *[other] { $count } simulaciones fallidas (×), la primera en
    }
design-warned =
    { $count ->
        [one] { $count } simulación con advertencia (▲), en
       *[other] { $count } simulaciones con advertencia (▲), la primera en
    }
design-lacking =
    { $count ->
        [one] { $count } simulación sin esta magnitud (×), en
       *[other] { $count } simulaciones sin esta magnitud (×), la primera en
    }

verify-intro = La escena se vuelve a simular en otras mallas. La variación de sus valores indica hasta dónde se puede confiar en ellos.
verify-starting = Iniciando…
verify-running = Simulando con { $solver } en { $counts } celdas…
verify-progress = Progreso de la verificación
verify-cancel = Cancelar
verify-failed = No se pudo hacer la verificación
verify-allConverged =
    { $count ->
        [1] El valor ha convergido.
       *[other] Los { $count } valores han convergido.
    }
verify-someConverged =
    { $open } de { $count ->
        [one] { $count } valor
       *[other] { $count } valores
    } no { $open ->
        [one] ha
       *[other] han
    } convergido.
verify-runIsOff = La escena, tal como se simuló, se desvía hasta un { $share }.
verify-agrees = Un segundo método, { $solver }, coincide.
verify-disagrees =
    Un segundo método, { $solver }, discrepa en { $count ->
        [one] { $count } valor
       *[other] { $count } valores
    }.
verify-alongside = Al lado se muestra un segundo método, { $solver }.
verify-grids = Verificado con { $solver } en celdas de { $cells }.
verify-own = simulada
verify-table = Cada valor con su barra de error
verify-number = Magnitud
verify-asRun = Simulado
verify-converged = Valor límite
verify-order = Orden
verify-orderHint = La potencia del tamaño de celda con la que disminuye el error
verify-exact = Exacto
verify-by = Con { $solver }
verify-notConverged = No converge
verify-offBy = se desvía { $amount }
verify-withinBar = dentro de la barra
verify-noOrder = –
verify-agreement-true = coincide
verify-agreement-false = discrepa
verify-at = { $label } a { $frequency }
verify-plot = Gráfica
verify-against = { $label } según la celda
verify-onGrids = { $label } en todas las mallas ({ $monitor })
verify-cell = Celda
verify-onGrid = En cada malla
verify-limit = Valor límite y su barra
verify-scope = Las barras tienen en cuenta la malla, los absorbentes y el nivel de parada, pero no la separación de las frecuencias ni la fidelidad con que la escena modela la realidad.
verify-save = Guardar la verificación (JSON)
verify-fileName = { $title } verificación
