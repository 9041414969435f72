app-name = Huygens
app-scenes = 场景
app-new = 新建
app-kinds-plane = 二维场景
app-kinds-volume = 三维场景
app-kinds-screen = 平面屏
app-kinds-fem = 波导横截面
app-kinds-bands = 光子晶体
app-file = 文件
app-open = 打开场景文件…
app-save = 保存场景文件
app-saveWithComments = 连同注释一起保存
app-importMaterial = 导入实测的 n 和 k…
app-importMesh = 导入物体（STL）…
app-gallery = 场景库
app-bench = 测试此浏览器的速度
app-lesson = 讲解
app-exercises = 练习
app-course = 学习课程
app-writeExercise = 编写练习…
app-hasExercise = 此场景包含练习
app-takeExercise = 开始练习
app-export = 导出为课件…
app-theme = 浅色或深色
app-present = 演示
app-share = 分享
app-embed = 嵌入
app-frequency = 频率
app-newTitle = 我的二维场景
app-translated = 译文由语言模型生成，未经人工审校。
app-correct = 如需更正，请编辑 Huygens 源代码 { $folder } 中的相应文件。
app-notOpened = 无法打开场景
app-badLink = 无法打开此链接
app-noSuchExample = 场景库中没有这个名称的场景。请从场景库中选择一个。
app-noSuchWork = 它指向的场景已被删除，或保存在另一个浏览器中。要把场景发给别人，请使用场景的“分享”按钮。
app-badFile = 无法打开 { $name }
app-welcomeBack = 您上次编辑的是
app-resume = 继续
app-kept = 您对“{ $title }”的修改已保留
app-keptWhere = 可在场景库中找到。
app-forked = 另一个标签页修改了此场景
app-forkedWhere = 两个版本都已保留在场景库中。
app-goBack = 返回
app-notKept = 此浏览器无法保留您的工作
app-notKeptCure = 其存储空间已满或已被禁用。请在离开前保存场景文件。
app-leftUnkept = “{ $title }”未能保留
app-leftUnkeptCure = 此浏览器的存储空间已满或已被禁用。请在关闭标签页前返回并保存。

common-close = 关闭
common-loading = 加载中…
common-untitled = 未命名场景
common-language = 语言
common-undo = 撤销
common-redo = 重做
common-notLoaded = 页面的这一部分未能加载。请检查网络连接后刷新。

gallery-search = 搜索场景
gallery-topic = 主题
gallery-all = 全部
gallery-yours = 您的场景
gallery-found =
    { $count ->
        [0] 没有匹配的场景。
       *[other] { $count } 个场景
    }
gallery-remove = 删除“{ $title }”
gallery-confirmRemove = 要从此浏览器中删除“{ $title }”吗？

embed-noScenario = 此 <huygens-sim> 没有场景。请为它指定 src 或 link，或在其中放入 <script type="application/json">。
embed-notOnPage = 此 <huygens-sim> 不在页面中。请先添加它。
embed-notFetched = 无法获取场景文件 { $url }（{ $cause }）。请检查地址；来自其他网站的文件需要 Access-Control-Allow-Origin 响应头。
embed-unknownParameter =
    parameters.{ $name }：场景中没有这个参数。{ $known ->
        [none] 请先把它添加到场景中。
       *[other] 请使用以下之一：{ $known }。
    }
embed-badParameter = parameters.{ $name }：既不是有限的数，也不是文本。请给出如 25 或 "25 mm" 这样的值。
embed-unknownMessage = { $type }：没有这种消息。请使用 huygens:set、huygens:start、huygens:stop 或 huygens:load。

share-title = 分享此场景
share-anyLanguage = 自动
share-link = 链接
share-copy = 复制{ $what }
share-copied = 已复制。
share-copyByHand = 浏览器不允许复制。文本已选中，请按 Ctrl+C。
share-about = 整个场景都包含在这 { NUMBER($length) } 个字符中，服务器上不存储任何内容。
share-tooLong = 此链接有 { NUMBER($length) } 个字符。它可以使用，但有些聊天和邮件程序会截断超过 { NUMBER($limit) } 个字符的链接。发送文件更稳妥。
share-noLink = 此场景太大，无法生成链接：链接将有 { NUMBER($length) } 个字符，超出浏览器能打开的长度。请分享文件。
share-isExercise = 它将以学生视图作为练习打开。
share-local = 此地址只在本机有效。要分享给他人，请从公开的网址打开 Huygens。
share-saveFile = 保存文件
share-qrCode = 链接的二维码
share-saveQrCode = 保存二维码
share-qrDense = 此二维码太密，在教室后排无法扫描。
share-qrTooLong = 链接太长，无法生成二维码。

embedDialog-title = 嵌入课程页面
embedDialog-panels = 面板
embedDialog-sliders = 滑块
embedDialog-behaviour = 行为
embedDialog-autoplay = 可见时开始运行
embedDialog-editable = 允许编辑
embedDialog-kind = 代码类型
embedDialog-iframe = iframe
embedDialog-element = <huygens-sim>
embedDialog-iframeHint = 适用于 Moodle、Canvas 及其他大多数教学平台。请粘贴到编辑器的 HTML 视图中。
embedDialog-elementHint = 适用于您自己的、允许运行脚本的页面。高度会自动适应。
embedDialog-noFrame = 此场景太大，放不进 iframe 的地址。请使用此元素，或保存场景文件，放到 Web 服务器上，再用 src 指定。
embedDialog-standIn = 此仿真需要来自 { $site } 的脚本。
embedDialog-snippet = 代码
embedDialog-preview = 预览
embedDialog-sample = 查看自动评分的练习示例

animation-title = 导出动画
animation-format = 格式
animation-gif = GIF
animation-video = 视频
animation-length = 时长
animation-seconds = { $seconds } s
animation-from = 起点
animation-fromStart = 从头开始
animation-fromNow = 从现在开始
animation-record = 录制
animation-recording = 录制中
animation-cancel = 取消
animation-saved = 已保存为 { $name }。
animation-failed = 录制失败（{ $cause }）。请尝试另一种格式。
animation-noRun = 场景运行后才能录制。

bundle-title = 导出为课件
bundle-intro = 两种文件都包含场景和全部求解器，既不需要网络，也不依赖本网站。
bundle-kinds-html-action = 保存单个 HTML 文件
bundle-kinds-html-about = 放在硬盘、U 盘或课程资料中，双击即可打开。
bundle-kinds-zip-action = 保存 SCORM 包
bundle-kinds-zip-about = 适用于 Moodle、Canvas、Blackboard 等（SCORM 1.2）。直接上传 zip 文件即可。
bundle-scored = 此包会上报每位学生的成绩，并把学习进度保存在教学平台中。
bundle-unscored = 此场景没有练习，因此该包只上报它已被运行。
bundle-working = 打包中…
bundle-saved = 已保存为 { $name }（{ $size }）。
bundle-notFetched = 无法从网站获取 { $file }。导出需要联网，请重试。

present-sliders = 滑块
present-choose = 选择滑块
present-done = 完成
present-fullScreen = 全屏
present-end = 结束演示

engine-outOfMemory = 求解器内存不足。请增大网格尺寸、缩小计算域，或关闭其他标签页。
engine-crashed = 求解器因内部错误而停止（{ $detail }）。场景没有改动；请重新运行，若再次出错请报告。
engine-notLoaded = 无法加载求解器（{ $detail }）。请检查网络连接，并确认浏览器是 2023 年或更新的版本。
engine-workerRefused = 浏览器拒绝启动工作线程
engine-closed = 求解器已关闭。
engine-badThreads = threads：{ $given } 不是有效的线程数。请给出不小于 1 的整数。
engine-badBackend = backend：{ $given } 不是有效的计算后端。请给出 auto、cpu 或 gpu。

bench-back = 返回 Huygens
bench-title = 此浏览器有多快？
bench-intro = 每个场景运行 { $rounds } 次，给出时间步进速率的中位数，计入监视器，不计初始化。大约需要一两分钟。请让此标签页保持在前台，且不要运行其他任务。不会向外发送任何数据。
bench-start = 测试
bench-again = 重新测试
bench-cancel = 取消
bench-progress = 进度
bench-running = 第 { $round } 轮，共 { $rounds } 轮：{ $scene }，{ $count } 个线程
bench-runningOnCard = 第 { $round } 轮，共 { $rounds } 轮：{ $scene }，使用显卡
bench-ended-done = 已完成。
bench-ended-cancelled = 已取消。
bench-failed = 性能测试失败
bench-unit = 每秒网格更新数（百万）
bench-scene = 场景
bench-threads = { $count } 个线程
bench-notYet = –
bench-range = { $least } 至 { $most }
bench-runs = 已运行 { $done }/{ $all } 次
bench-used = 实际使用 { $count } 个线程
bench-table = 表格
bench-offer = 此浏览器的能力
bench-cores = 逻辑核心数
bench-isolation = 跨源隔离
bench-yes = 是
bench-no = 否
bench-threadsOffered = 线程数
bench-upTo =
    { $cores ->
        [1] 1 个
       *[other] 最多 { $cores } 个
    }
bench-notIsolated = 1 个。多线程需要页面启用跨源隔离
bench-browser = 浏览器
bench-card = 显卡
bench-noCard = WebGPU 未提供显卡
bench-softwareCard = { $name }（软件模拟）
bench-fellBack = 已由处理器接手
bench-choose = 在此浏览器中用什么计算场景
bench-backends-auto = 自动
bench-backends-cpu = 处理器
bench-backends-gpu = 显卡
bench-chooseHint = 选择“自动”时，若显卡的结果与处理器一致且速度更快，大型场景就由显卡计算。
