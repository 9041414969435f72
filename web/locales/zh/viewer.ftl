duration-seconds = { NUMBER($count) } 秒
duration-minutes = { NUMBER($count) } 分钟
duration-hours = { NUMBER($count) } 小时

quantity-component = 场 { $symbol }
quantity-intensity = 强度 |E|²
quantity-energy = 能量密度
quantity-power_flow = 功率流

sideKind-pec = PEC
sideKind-pmc = PMC
sideKind-mur = Mur
sideKind-liao = Liao

panel-about = 标题和说明
panel-field = 场
panel-sliders = 滑块
panel-pattern = 主图和指标
panel-plots = 其他图表

place-named = { $kind }“{ $name }”
place-slider = 滑块
place-material = 材料
place-prediction = 预测
place-keys-center = 中心
place-keys-epsilon = 介电常数
place-keys-mu = 磁导率
place-keys-index = 折射率
place-keys-waveform = 信号
place-keys-stl = 文件
place-keys-vary = 要改变的滑块
place-keys-number = 结果量
place-keys-runs = 最多运行次数
place-keys-domain_cell = 网格尺寸
place-keys-domain_boundaries = 边界
place-keys-domain_pml_layers = PML 层数
place-keys-domain_background = 背景
place-keys-domain_layers = 介质层
place-keys-domain_polarization = 极化
place-keys-stop_decay_db = 停止阈值
place-keys-stop_max_steps = 最大步数
place-keys-stop_steps = 固定步数
place-words-pec = 金属（PEC）
place-words-pmc = PMC
place-words-pml = 开放（PML）
place-words-periodic = 周期
place-words-plane_wave = 平面波
place-words-far_field = 远场
place-words-field_map = 场分布
place-words-current_map = 电流分布
place-words-cross_sections = 截面
place-words-s_parameters = S 参数
place-words-boundary_reflection = 边界反射
place-words-reflection_transmission = 反射率和透射率
place-words-pml_layers = PML 层数
place-words-max_steps = 最大步数

viewer-scene = 场景
viewer-field = 场
viewer-results = 结果
viewer-result = 结果
viewer-tryThis = 试一试：
viewer-valueOf = { $label }的值
viewer-play = 播放
viewer-pause = 暂停
viewer-step = 单步
viewer-reset = 回到开头
viewer-finish = 跳到结尾
viewer-speed = 速度
viewer-quantity = 场图显示的量
viewer-ruler = 标尺
viewer-rulerKeys = 方向键移动标尺的终点，按住 Shift 则移动起点。
viewer-zoomIn = 放大
viewer-zoomOut = 缩小
viewer-saveField = 保存场图
viewer-savePicture = 图片（PNG）
viewer-saveAnimation = 动画…
viewer-describeField = { NUMBER($sources) } 个源在 { NUMBER($objects) } 个物体之间产生的场。加号和减号键缩放，方向键平移。
viewer-emptyField = 场图。
viewer-totalField = 总场
viewer-onePeriod = 一个周期
viewer-clock = t = { $time } · 第 { $step } 步
viewer-steadyField = { $frequency } 处的稳态场
viewer-stored = 已存储 { $runs } 个源
viewer-storedHint = 每个源都已单独运行过，因此改变振幅或相位无需重新运行
viewer-superposed = 由 { $runs } 次运行叠加
viewer-superposedHint = 这是各个源已存储的运行结果之和。点击“回到开头”可运行场景本身
viewer-iteration =
    { $done ->
        [true] 求解完毕
       *[false] 求解中 · 第 { $step } 步
    }
viewer-progress = 进度
viewer-valueAt = { $place } 处 { $symbol } = { $value }
viewer-cells = { $counts } 个网格
viewer-threads = { NUMBER($count) } 个线程
viewer-graphicsCard = 显卡
viewer-oneThreadBecause-not_isolated = 使用多线程需要页面启用跨源隔离
viewer-oneThreadBecause-pool_failed = 此浏览器未能启动更多线程
viewer-oneThreadBecause-one_thread = 已指定单线程，或处理器只有一个核心
viewer-refused = 此场景无法运行
viewer-failed = 运行失败，您的场景已保留
viewer-retry = 重新运行
viewer-removeMonitor = 移除监视器“{ $name }”
viewer-heavy = 此场景计算量很大
viewer-cost =
    { NUMBER($cells) } 个网格，约 { NUMBER($steps) } 步：{ $time ->
        [none] 需要 { $memory } 内存。
       *[other] 需要 { $memory } 内存，耗时约 { $time }。
    }
viewer-useCell = 改用 { $cell } 的网格
viewer-onCommandLine = 若要按原样运行，请保存后使用命令行：
viewer-saveScenario = 保存场景文件
viewer-runAnyway = 仍然运行
viewer-ready = 准备就绪
viewer-notRunning = 已暂停
viewer-run = 运行
viewer-noResult = 暂无结果。
viewer-status-final = 已完成
viewer-status-updating = 更新中…
viewer-status-outdated = 已过时
viewer-soFar = 当前结果 · { $percent }%
viewer-tailFitted = 已对振铃拟合并外推，因此计算提前结束。估计误差：小于 { $percent } %。
viewer-passes = 第 { $done } 次运行，共 { $all } 次
viewer-check = 检验此结果
viewer-files = 文件
viewer-design-sweep = 扫描
viewer-design-search = 优化
viewer-pin = 固定
viewer-pinHint = 保留此结果，以便与下一个比较
viewer-pinnedWith = 固定时的参数：{ $settings }
viewer-was = 原为 { $value }
viewer-nearest = “{ $name }”在 { $wanted } 处没有数据，因此显示 { $shown } 处的结果。
viewer-pinnedAt = 已固定的是 { $place } 处的结果。
viewer-saveResult = 保存结果（JSON）
viewer-plots-0 = 图表
viewer-plots-1 = 第二张图表
viewer-plots-2 = 第三张图表
viewer-morePlots = 更多图表
viewer-scale = 刻度
viewer-linear = 线性
viewer-overlays = 叠加显示
viewer-livePattern = 正在形成
viewer-theory = 理论与仿真对照
viewer-agrees = 相符
viewer-differs = 不符
viewer-changed = 作出此预测后，场景已有改动
viewer-pair = 理论值 { $expected }，仿真值 { $simulated }
viewer-deviation = { $verdict }：偏差 { $error }，容差 { $tolerance }

plot-empty = 尚未记录任何数据。
plot-overview = { $title }：{ $y }随{ $x }的变化。
plot-extremes = { $label }在 { $highPlace } 处最高（{ $high }），在 { $lowPlace } 处最低（{ $low }）。
plot-cursorHelp = 方向键可移动游标。
plot-save = 保存“{ $title }”
plot-saveSvg = 图片（SVG）
plot-saveCsv = 数据（CSV）
plot-time = 时间
plot-frequency = 频率
plot-wavelength = 波长
plot-angle = 角度
plot-simulation = 仿真
plot-theory = 理论
plot-at = { $what }（{ $place }）
plot-inDecibels =
    { $unit ->
        [none] { $what }（dB）
       *[other] { $what }（dB，基准 1 { $unit }）
    }
plot-rings = 圆环刻度：{ $quantity }
plot-beside = { $label }，{ $method }
plot-ofPower = 功率占比
plot-incidence = 入射角
plot-perRiu = { $unit }/RIU
plot-pinned = { $label }（已固定）
plot-current = 相对强度
plot-energy = 能量
plot-stopLevel = 停止阈值
plot-level = 电平
plot-iteration = 迭代次数
plot-pattern = 辐射方向图
plot-shortPattern = 方向图
plot-eachSide = 各边
plot-arrayAmplitude = { $name }：阵列上的振幅
plot-arrayPhase = { $name }：阵列上的相位
plot-directivitySweep = { $name }：方向性系数随频率的变化
plot-element = 阵元（逆时针）
plot-mainLobe = 主瓣
plot-beamwidth = 波束宽度
plot-sideLobes = 副瓣电平
plot-frontToBack = 前后比
plot-power = 功率
plot-none = 无
plot-allRound = 全向
plot-atLeast = ≥ { $value }
plot-hints-directivity = 主瓣与平面内各方向平均值之比
plot-hints-mainLobe = 从 +x 方向逆时针算起
plot-hints-beamwidth = 主瓣的半功率宽度
plot-hints-sideLobes = 主瓣以外最高的波瓣相对于主瓣的电平
plot-hints-frontToBack = 主瓣与其相反方向之比
plot-hints-power = 沿 z 方向每米的辐射功率

file-title = 此结果的文件
file-noMonitors = 场景中没有监视器，因此没有可保存的内容。
file-formats-csv = 表格
file-formats-touchstone = Touchstone
file-formats-msi = MSI Planet
file-formats-vtk = VTK，用于 ParaView
file-formats-vti = VTK，用于 ParaView
file-formats-vtr = VTK，用于 ParaView
file-formats-svg = 图片
