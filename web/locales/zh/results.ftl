optics-predicted = { $method } { $value }
optics-widths = { $name }：截面
optics-width = 宽度
optics-widthHint = 单位长度柱体的功率与入射强度之比
optics-series = 级数解
optics-bistatic = { $name }：双站散射方向图
optics-bistaticWidth = 散射宽度
optics-spectrum = { $name }：{ $angle } 时的 R 和 T
optics-byAngle = { $name }：随角度的变化，{ $place }
optics-exactLayers = 传输矩阵法
optics-flatLayers = 平整膜层
optics-reflectance = { $name }：反射率
optics-reflected = 反射级次
optics-layers = 分层解
optics-shareAt = { $angle } 时的 { $symbol }
optics-atAngle = 入射角为 { $angle } 时
optics-orders = { $name }：衍射级次
optics-ordersAt = { $name }：{ $place } 处的各级衍射
optics-order = 级次
optics-dip = 反射谷
optics-dipFigures-position-label = 反射谷
optics-dipFigures-position-hint = 反射率最深的极小值
optics-dipFigures-width-label = 谷宽
optics-dipFigures-width-hint = 在谷底到较低一侧谷肩的一半高度处量取
optics-dipFigures-minimum-label = 最低 R
optics-dipFigures-minimum-hint = 谷底的反射率
optics-dipFigures-shift_per_riu-label = 位移
optics-dipFigures-shift_per_riu-hint = 最后一层介质的折射率每变化一个单位，反射谷移动的量
optics-fluxShare = 通量，占源功率的比例
optics-fluxPower = 通量
optics-fluxOf = { $name }：通量
optics-fluxHint = 沿箭头方向穿过该线段的功率
optics-resonances = { $name }：谐振
optics-resonance = 谐振 { $number }
optics-qualities = { $name }：各谐振的 Q 值
optics-lowerBound = Q 值的下限
optics-quality =
    { $isBound ->
        [true] Q ≥ { $value }
       *[false] Q { $value }
    }
optics-qualityHint = 运行时间太短，看不出此谐振的衰减
optics-noResonance = 未找到
optics-mode = 模式 { $number }
optics-sPower = S 参数，功率
optics-sLevel = S 参数，dB
optics-sPhase = S 参数，相位
optics-modePower = 各模式的功率
optics-effectiveIndex = 有效折射率
optics-indexOf = { $port } 折射率
optics-cutOff = 已截止

sample-probeField = { $name }：{ $field } 随时间的变化
sample-probeSpectrum = { $name }：{ $field } 的频谱
sample-rawSpectrum = { $name }：{ $field } 的原始频谱
sample-rawAmplitude = 傅里叶振幅
sample-rawNote = 场景是非线性的：这是场本身的变换，而不是对各个频率的响应。
sample-probePhase = { $name }：相位谱
sample-amplitudeOf = { $name }：{ $component } 的振幅
sample-mapPhase = { $name }：{ $component } 的相位
sample-reflected = 边界反射的能量

space-look = 视图
space-inSpace = 三维
space-slices = 切片
space-showSlice = 显示垂直于 { $axis } 的切片
space-slicePlace = 切片沿 { $axis } 的位置
space-describe =
    空间中有 { $bodies } 个物体，{ $slices ->
        [none] 未在任何切片上显示场
       *[other] 场显示在 { $slices } 上
    }。方向键旋转视图，加号和减号键缩放，Shift 加方向键平移。
space-noWebGl = 此浏览器不支持 WebGL，因此没有三维视图。所有内容都可在切片中查看。
space-port = 端口 { $name }
space-symmetry = { $kind } 对称
space-waveOut = ⊙ 波垂直于屏幕向外传播
space-waveIn = ⊗ 波垂直于屏幕向里传播
space-loading = 正在加载三维求解器…
space-building = 正在生成网格…
space-expected =
    { $time ->
        [none] { $memory }
       *[other] { $memory }，约 { $time }
    }
space-left = 剩余 { $time }
space-noNewRun = 无需重新运行
space-took = { $memory }，用时 { $time }
space-newTitle = 我的三维天线
space-length = 长度

pattern-heading = 远场（{ $name }），{ $place }
pattern-pattern = 三维方向图（{ $name }），{ $place }
pattern-cuts = E 面、H 面（{ $name }），{ $place }
pattern-horizontal = θ = 90° 切面（{ $name }），{ $place }
pattern-vertical = 过 z 轴和主瓣的切面（{ $name }），{ $place }
pattern-map = θ–φ 方向图（{ $name }），{ $place }
pattern-gainSweep = 增益随频率的变化（{ $name }）
pattern-radarSweep = 雷达散射截面（{ $name }）
pattern-turnHelp = 可用方向键旋转。
pattern-fromLobe = 角度从主瓣算起。
pattern-fromHorizon = 角度从主瓣一侧的水平方向向下算起。
pattern-horizontalCut = 水平切面
pattern-verticalCut = 垂直切面
pattern-realized = 实际增益 { $value }
pattern-efficiency = 效率
pattern-beamwidths = 波束宽度 E、H
pattern-polarization = 极化
pattern-senses-linear = 线极化
pattern-senses-right = 右旋
pattern-senses-left = 左旋
pattern-ellipses-right = 右旋椭圆
pattern-ellipses-left = 左旋椭圆
pattern-tilt = 倾角 { $angle }
pattern-axialRatio = 轴比 { $ratio }
pattern-bistatic = 双站散射截面
pattern-hints-directivity = 主瓣与所有方向平均值之比
pattern-hints-gain = 方向性系数乘以效率。实际增益还计入失配
pattern-hints-efficiency = 辐射功率与源的输出功率之比
pattern-hints-mainLobe = θ 从 +z 算起，φ 从 +x 算起
pattern-hints-beamwidths = 主瓣在 E 面和 H 面内的半功率宽度
pattern-hints-sideLobes = E 面或 H 面内次高的波瓣相对于主瓣的电平
pattern-hints-polarization = 指主瓣方向的极化。倾角从 θ 方向朝 φ 方向量起
pattern-hints-radar = 朝向源的后向雷达散射截面

area-title = 截面（{ $name }）
area-scatteringAlone = 仅散射（{ $name }）
area-area = 截面
area-mie = 米氏理论
area-volume = 体积分
area-heading = 截面（{ $name }），{ $place }
area-resonance = 谐振 { $count }
area-resonanceHint = 消光曲线二阶导数的极小值
area-routes = 两种算法之差
area-byMie = 米氏理论 { $value }
area-backwards = 雷达
area-routesHint = 穿过包围框的通量与物体内的积分相比较：二者的最大差值与消光峰值之比

map-title = { $plane } 上的 { $symbol }（{ $name }），{ $place }
map-linear = { $title }，线性
map-logarithmic = { $title }，对数
map-highest = { $symbol } 的最大值（{ $name }）
map-at = { $place }，位于 { $point }

port-s11 = S11（{ $name }）
port-smith = 史密斯圆图（{ $name }）
port-impedancePlot = 阻抗（{ $name }）
port-vswrPlot = 驻波比（{ $name }）
port-impedance = 阻抗
port-parts = 电阻 / 电抗
port-centre = 圆心：{ $impedance }
port-at = { $what }（{ $place }）
port-heading = 端口（{ $name }），{ $place }
port-withOthersOn = { $title }，有源
port-activeImpedance = 有源阻抗
port-activeS11 = 有源 S11
port-activeNote = 其他源也在工作，因此这些值包含端口从它们接收到的部分。求 S 参数时每次只激励一个端口。
port-cappedNote = 驻波比 { $most } 表示不小于该值。
port-bestMatch = 最佳匹配
port-bandwidth = 带宽
port-bandwidthHint = S11 低于 −10 dB 的范围
port-range = { $from }–{ $to }
port-resonance = 谐振
port-resonanceHint = 电抗由负变正的过零点
port-matrix = S 参数（{ $name }）
port-phases = S 的相位（{ $name }）
port-inDb = { $title }，单位 dB
port-receiving = 接收 \ 激励

femStage-mode = 模式
femStage-driven = 受激场
femStage-mesh = 网格
femStage-meshHint = 显示单元
femStage-across = 横向 E
femStage-along = 纵向 { $symbol }
femStage-amplitude = |E| 及箭头
femStage-ofLine = { $name }：无截止，{ $impedance }
femStage-ofMode = { $name }，在其截止频率 { $cutoff } 处
femStage-ofCurrent = 电流在 { $frequency } 处产生的场
femStage-scaled = 箭头表示 E，比例任意
femStage-atPeak = 箭头表示最强时刻的 E
femStage-elements = { NUMBER($count) } 个单元

femResult-modes = 模式及其截止频率
femResult-lineImpedance = 阻抗
femResult-effectivePermittivity = 有效 ε
femResult-lineHint = { $capacitance } 和 { $inductance }，低频且无损耗时
femResult-singleMode = 单模传输
femResult-between = { $from } 至 { $to }
femResult-upTo = { $to } 以下
femResult-firstCutoff = 最低截止频率
femResult-dispersion = 色散
femResult-branch = 分支 { $number }
femResult-sortedNote = 曲线按其起点处截止的模式命名。两条曲线相交后，名称互换。
femResult-energy = 储能
femResult-atProbe = { $name }：{ $component }

femEditor-modes = 模式
femEditor-count = 数量
femEditor-current = 电流
femEditor-currentAlong = J{ $axis }（x、y 的函数）
femEditor-factor = 系数
femEditor-invitation = 请在波导横截面内绘制导体和介质。
femStage-newTitle = 我的波导

screenResult-areas = 截面（{ $name }）
screenResult-areasByAngle = 截面随角度的变化（{ $name }，{ $at }）
screenResult-radarOf = 雷达散射截面（{ $name }）
screenResult-radarByAngle = 雷达散射截面随角度的变化（{ $name }，{ $at }）
screenResult-balanceOf = 能量平衡（{ $name }）
screenResult-area = 截面
screenResult-partHints-extinction = 屏从波中取走的功率与波的强度之比。
screenResult-partHints-scattering = 以波的形式离开的功率与入射强度之比。
screenResult-partHints-absorption = 介质层从散射场中吸收的功率与入射强度之比。
screenResult-partHints-guided = 散射中沿介质层传播的部分。
screenResult-radarShort = 雷达回波
screenResult-radarHint = 朝向源的后向雷达散射截面，不含介质层本身的反射。
screenResult-balanceHint = 散射与吸收之和偏离消光的程度。它检验的是方程求解的精度，而不是网格尺寸。
screenResult-within = ≤ { $share }
screenResult-unknowns = 未知量数
screenResult-iterations = 迭代 { $count } 次
screenResult-direct = 直接求解
screenResult-directHint = 用高斯消元法求解同一方程组，最多 800 个未知量。
screenResult-condition = 条件数 { $estimate }
screenResult-current = { $symbol }（{ $name }，{ $plane }，{ $at }）
screenResult-largestCurrent = 最大电流
screenResult-largestCurrentHint = 一个网格内的平均值。在边缘处，网格越小，此值越大。

screenStage-current = 电流 |J|
screenStage-look = 视图
screenStage-looks-xy = 俯视
screenStage-looks-xz = 侧视 x–z
screenStage-looks-yz = 侧视 y–z
screenStage-plane = 平面
screenStage-newTitle = 我的平面屏
screenStage-wave =
    { $fromBelow ->
        [true] 波从下方入射
       *[false] 波从上方入射
    }{ $angle ->
        [none] { "" }
       *[other] ，与法线成 { $angle }
    }，{ $polarization }
screenStage-along = E 沿 { $axis }
screenStage-circular = 圆极化
screenStage-elliptical = 椭圆极化
screenStage-currentOn = { $plane } 上的电流，{ $at }
screenStage-fieldAbove = 紧贴 { $plane } 上方的总场，{ $at }
screenStage-fieldOn = { $plane } 上的总场，{ $at }

screenEditor-strips = 条带栅
screenEditor-chessboard = 棋盘格
screenEditor-carpet = 谢尔宾斯基地毯
screenEditor-stripCount = 条带数
screenEditor-period = 周期
screenEditor-length = 长度
screenEditor-squares = 每边格数
screenEditor-level = 开孔级数
screenEditor-height = 高度 z
screenEditor-materials-pec = 金属
screenEditor-materials-vacuum = 孔
screenEditor-currentMap = 电流分布
screenEditor-layers = 介质层和衬底
screenEditor-layer = 第 { $number } 层
screenEditor-thickness = 厚度
screenEditor-addLayer = 添加一层
screenEditor-substrate = 下方
screenEditor-substrates-none = 背景
screenEditor-substrates-medium = 半空间
screenEditor-substrates-pec = 接地板
screenEditor-substrates-pmc = 磁壁
screenEditor-halfSpace = 半空间
screenEditor-solver = 迭代
screenEditor-accuracy = 精度
screenEditor-mostIterations = 最大迭代次数
screenEditor-invitation = 在俯视图中可以拖动屏，或用工具绘制。
