app-importForeign = 导入 NEC 或 GDSII 文件…
foreign-title = 导入 { $name }
foreign-refused = 无法导入 { $name }
foreign-differs = 场景与文件的要求有以下不同：
foreign-open = 作为新场景打开
foreign-cell = 单元
foreign-layer = 图层
foreign-shapes = { $name }：{ NUMBER($count) } 个图形
foreign-material = 材料
foreign-bySize = 1 mm 以下用硅，否则用 pec
foreign-thickness = 厚度
foreign-layoutHint = 给出厚度则为三维场景，否则为二维。场景中会放入一个点源，可自行替换。
ground-azimuth = θ = { $theta } 切面（{ $name }），{ $place }
