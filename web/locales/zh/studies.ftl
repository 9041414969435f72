design-panel = 扫描或优化
design-close = 返回滑块
design-sweepIntro = 让一个或两个参数在一定范围内变化，逐一运行场景，并绘出某个结果量。
design-searchIntro = 在上下限之间搜索最符合目标的设计，并显示目前的最优者。
design-start = 开始
design-stop = 停止
design-resume = 继续
design-starting = 启动中…
design-progress = 已运行的设计
design-counted =
    { $mayEndSooner ->
        [true] { $count } / 最多 { $total }
       *[false] { $count } / { $total }
    }
design-endings-done = 已完成 { $count } 次运行。
design-endings-stopped = 运行 { $count } 次后已停止。
design-endings-settled = 运行 { $count } 次后已收敛。
design-endings-spent = { $count } 次运行已全部用完。增加次数或许能找到更好的设计。
design-endings-fruitless = 没有任何设计给出这个量。
design-summed = 已完成 { $count } 个点，由 { $runs } 次运行叠加得到。
design-refused = 无法运行
design-noneTicked = 请勾选要改变的参数。
design-csv = CSV
design-csvHint = 保存每次运行的全部数值
design-fileName =
    { $isSweep ->
        [true] { $title } 扫描
       *[false] { $title } 优化
    }
design-plot = 图表
design-goal = 目标
design-senses-maximize = 最大化
design-senses-minimize = 最小化
design-number = 结果量
design-other = 其他，按名称指定…
design-name = 结果量的名称
design-nameExample = monitor.field@3GHz
design-frequency = 频带内的位置
design-at = { $place } 处
design-wholeBand-min = 带内最小值
design-wholeBand-mean = 带内平均值
design-wholeBand-max = 带内最大值
design-towards = 方向
design-angles-0 = θ
design-angles-1 = φ
design-vary = 变量
design-varyTwo = 变量（一至两个）
design-fields-from = 从
design-fields-to = 到
design-fields-count = 点数
design-automatic = 自动
design-runs = 最多运行次数
design-seed = 随机种子
design-plotted = 绘制的量
design-run = 运行序号
design-clickHelp = 单击或按 Enter 可打开该点对应的设计。
design-outdated = 这些点对应上次修改之前的场景。打开其中一个即会恢复该场景。
design-best = 最优设计
design-bestSoFar = 目前最优
design-atStart = 初始值为 { $amount }
design-bestWithin = 范围内最优
design-startIsBest = 您自己的设计（{ $settings }）不在搜索之列。没有找到比它更好的，因此保持不变。
design-bestWarned = 它的运行出现了警告，因此数值存疑。
design-atBound = 已达上限或下限：{ $labels }。扩大范围可能找到更好的设计。
design-failed = { $count } 次运行失败（×），首次出现于
design-warned = { $count } 次运行有警告（▲），首次出现于
design-lacking = { $count } 次运行没有这个量（×），首次出现于

verify-intro = 用其他网格重新运行场景。从各个量的变化可以看出它们有多可信。
verify-starting = 启动中…
verify-running = 正在 { $counts } 个网格上运行（{ $solver }）…
verify-progress = 检验进度
verify-cancel = 取消
verify-failed = 无法完成检验
verify-allConverged =
    { $count ->
        [1] 该量已收敛。
       *[other] 全部 { $count } 个量均已收敛。
    }
verify-someConverged = { $count } 个量中有 { $open } 个未收敛。
verify-runIsOff = 按原设置运行的结果，偏差最大为 { $share }。
verify-agrees = 第二种方法（{ $solver }）的结果相符。
verify-disagrees = 第二种方法（{ $solver }）有 { $count } 个量不符。
verify-alongside = 旁边列出了第二种方法（{ $solver }）的结果。
verify-grids = 检验方法：{ $solver }；网格尺寸：{ $cells }。
verify-own = 原设置
verify-table = 各个量及其误差范围
verify-number = 结果量
verify-asRun = 原设置
verify-converged = 收敛值
verify-order = 收敛阶
verify-orderHint = 误差按网格尺寸的几次方减小
verify-exact = 精确值
verify-by = { $solver }的结果
verify-notConverged = 未收敛
verify-offBy = 偏差 { $amount }
verify-withinBar = 在误差范围内
verify-noOrder = –
verify-agreement-true = 相符
verify-agreement-false = 不符
verify-at = { $label }（{ $frequency }）
verify-plot = 图表
verify-against = { $label }随网格尺寸的变化
verify-onGrids = 各套网格上的{ $label }（{ $monitor }）
verify-cell = 网格尺寸
verify-onGrid = 各套网格的结果
verify-limit = 收敛值及其误差范围
verify-scope = 误差范围计入了网格、吸收层和停止阈值的影响，不包括频率间隔的影响，也不反映场景与实际情况的符合程度。
verify-save = 保存检验结果（JSON）
verify-fileName = { $title } 检验
