app-importForeign = Import a NEC deck or GDSII…

foreign-title = Import { $name }
foreign-refused = { $name } cannot be imported
foreign-differs = The scene differs from what the file asks for:
foreign-open = Open as a new scene
foreign-cell = Cell
foreign-layer = Layer
# ($name, $count: number)
foreign-shapes =
    { $count ->
        [one] { $name }: one shape
       *[other] { $name }: { NUMBER($count) } shapes
    }
foreign-material = Material
foreign-bySize = Silicon below 1 mm, else pec
foreign-thickness = Thickness
foreign-layoutHint = A thickness makes the scene 3D; without one it is 2D. It gets a point source, which you can replace.

# ($theta, $name, $place)
ground-azimuth = Cut at θ = { $theta } ({ $name }) at { $place }
