app-importForeign = Importar NEC o GDSII…
foreign-title = Importar { $name }
foreign-refused = No se puede importar { $name }
foreign-differs = La escena difiere de lo que pide el archivo:
foreign-open = Abrir como escena nueva
foreign-cell = Celda
foreign-layer = Capa
foreign-shapes =
    { $count ->
        [one] { $name }: { NUMBER($count) } forma
       *[other] { $name }: { NUMBER($count) } formas
    }
foreign-material = Material
foreign-bySize = Silicio hasta 1 mm; si no, pec
foreign-thickness = Espesor
foreign-layoutHint = Con un espesor la escena es 3D; sin él, 2D. Recibe una fuente puntual, que se puede sustituir.
ground-azimuth = Corte en θ = { $theta } ({ $name }) a { $place }
