<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has checked it. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Acceptance</name>
    <message>
        <source>As sporadic tasks</source>
        <translation>视为偶发任务</translation>
    </message>
    <message>
        <source>Linear test</source>
        <translation>线性测试</translation>
    </message>
    <message>
        <source>Approximation, k = %1</source>
        <translation>近似测试，k = %1</translation>
    </message>
    <message>
        <source>MRBF test</source>
        <translation>MRBF 测试</translation>
    </message>
    <message>
        <source>Exact search</source>
        <translation>精确搜索</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>未判定</translation>
    </message>
    <message numerus="yes">
        <source>Utilisation %1, %n set(s)</source>
        <translation>
            <numerusform>利用率 %1，%n 个任务集</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>All five tests agree on these sets.</source>
        <translation>五种测试对这些任务集的结论一致。</translation>
    </message>
    <message>
        <source>No set is known to be schedulable.</source>
        <translation>没有已知可调度的任务集。</translation>
    </message>
    <message numerus="yes">
        <source>The MRBF test proves %1 of the %Ln set(s) known to be schedulable.</source>
        <translation>
            <numerusform>在 %Ln 个已知可调度的任务集中，MRBF 测试证明了 %1。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The exact search ran out of time on %Ln set(s).</source>
        <translation>
            <numerusform>精确搜索在 %Ln 个任务集上超时。</numerusform>
        </translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Sets accepted (%)</source>
        <translation>被接受的任务集 (%)</translation>
    </message>
    <message>
        <source>Acceptance ratio</source>
        <translation>接受率</translation>
    </message>
    <message>
        <source>“%1” accepts this set of the study, and “%2” does not.</source>
        <translation>实验中的这个任务集被“%1”接受，而未被“%2”接受。</translation>
    </message>
    <message>
        <source>Click for a set that is
accepted by: %1
but not by: %2</source>
        <translation>点击可打开一个任务集
接受它：%1
未接受它：%2</translation>
    </message>
</context>
<context>
    <name>AlgorithmPlate</name>
    <message>
        <source>Next release t</source>
        <translation>下次释放 t</translation>
    </message>
    <message>
        <source>Work requested v</source>
        <translation>请求的工作量 v</translation>
    </message>
    <message>
        <source>MRBF</source>
        <translation>MRBF</translation>
    </message>
    <message>
        <source>MRBF so far</source>
        <translation>目前的 MRBF</translation>
    </message>
    <message>
        <source>Pruning line</source>
        <translation>剪枝线</translation>
    </message>
    <message>
        <source>In the queue</source>
        <translation>在队列中</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>已取出</translation>
    </message>
    <message>
        <source>Pruned</source>
        <translation>已剪枝</translation>
    </message>
    <message>
        <source>This turn</source>
        <translation>本轮</translation>
    </message>
    <message>
        <source>The queue is empty.</source>
        <translation>队列为空。</translation>
    </message>
    <message>
        <source>Queue: %1</source>
        <translation>队列：%1</translation>
    </message>
    <message>
        <source>Take %1: it is not before Δ, so nothing follows.</source>
        <translation>取出 %1：它不在 Δ 之前，因此没有后继。</translation>
    </message>
    <message>
        <source>%1 gives %2</source>
        <translation>%1 得到 %2</translation>
    </message>
    <message>
        <source>%1 gives %2, queued already</source>
        <translation>%1 得到 %2，已在队列中</translation>
    </message>
    <message>
        <source>%1 gives %2, pruned</source>
        <translation>%1 得到 %2，被剪枝</translation>
    </message>
    <message>
        <source>Take %1: %2.</source>
        <translation>取出 %1：%2。</translation>
    </message>
    <message>
        <source>The MRBF is complete up to Δ.</source>
        <translation>到 Δ 为止的 MRBF 已完成。</translation>
    </message>
    <message>
        <source>No turn is done yet.</source>
        <translation>尚未执行任何一轮。</translation>
    </message>
    <message>
        <source>After turn %1, the MRBF is final up to t = %2.</source>
        <translation>第 %1 轮之后，到 t = %2 为止的 MRBF 已确定。</translation>
    </message>
    <message>
        <source>Without pruning there are more than %1 points, and the picture stops there. Make Δ smaller.</source>
        <translation>不剪枝时超过 %1 个点，图形到此为止。请减小 Δ。</translation>
    </message>
    <message>
        <source>Points in the whole run: %1 without pruning and %2 with it, which saves %3.</source>
        <translation>整个过程的点数：不剪枝 %1 个，剪枝 %2 个，节省 %3 个。</translation>
    </message>
    <message>
        <source>Algorithm 1 is for a task whose frames come in any order. Select such a task.</source>
        <translation>算法 1 适用于帧可按任意顺序出现的任务。请选择这样的任务。</translation>
    </message>
    <message>
        <source>With more than %1 frames, the turns are too crowded to follow.</source>
        <translation>超过 %1 个帧时，每一轮都过于拥挤，难以看清。</translation>
    </message>
    <message>
        <source>Algorithm 1 for %1</source>
        <translation>%1 的算法 1</translation>
    </message>
</context>
<context>
    <name>CausePlate</name>
    <message>
        <source>Time t</source>
        <translation>时间 t</translation>
    </message>
    <message>
        <source>MRBF workload</source>
        <translation>MRBF 工作负载</translation>
    </message>
    <message>
        <source>Worst real workload</source>
        <translation>最坏实际负载</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>工作量</translation>
    </message>
    <message>
        <source>idle at %1</source>
        <translation>%1 时空闲</translation>
    </message>
    <message>
        <source>bound ends at %1</source>
        <translation>上界止于 %1</translation>
    </message>
    <message>
        <source>Scenarios of %1</source>
        <translation>%1 的场景</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>场景 %1</translation>
    </message>
    <message>
        <source>The bound of %1 is exact: real scenarios keep the processor busy until %2, and the job takes all of %3.</source>
        <translation>%1 的上界是精确的：实际场景使处理器一直忙到 %2，作业确实需要 %3。</translation>
    </message>
    <message>
        <source>The MRBF of %1 takes its steps from different scenarios, and no one scenario supplies them all: by t = %2 it charges %3, where the worst case requests %4, and there the work runs out.</source>
        <translation>%1 的 MRBF 的各级台阶来自不同场景，没有一个场景能全部达到：到 t = %2 时它计入 %3，而最坏情况只请求 %4，工作到此即告完成。</translation>
    </message>
    <message>
        <source>One scenario supplies all the steps of %1 here: by t = %2 its MRBF charges %3, and the worst case requests %4.</source>
        <translation>这里 %1 的所有台阶都来自同一个场景：到 t = %2 时其 MRBF 计入 %3，最坏情况请求 %4。</translation>
    </message>
    <message>
        <source>%1 has the bound %2, but its exact response is %3.</source>
        <translation>%1 的上界为 %2，但精确响应时间为 %3。</translation>
    </message>
    <message>
        <source>%1 has the bound %2; so far its exact response is known to be %3.</source>
        <translation>%1 的上界为 %2；目前已知其精确响应时间：%3。</translation>
    </message>
    <message>
        <source>By the MRBFs: %1</source>
        <translation>按 MRBF：%1</translation>
    </message>
    <message>
        <source>In the worst real case: %1</source>
        <translation>实际最坏情况：%1</translation>
    </message>
    <message>
        <source>This step of %1 comes from the scenario %2</source>
        <translation>%1 的这级台阶来自场景 %2</translation>
    </message>
    <message>
        <source>The processor is overloaded at the level of %1. Its response really has no bound, so this is no pessimism.</source>
        <translation>处理器在 %1 这一优先级上已过载。其响应时间确实无界，因此这不是悲观估计。</translation>
    </message>
    <message>
        <source>No task is above %1, so nothing makes its bound pessimistic. Select a frame of a lower task.</source>
        <translation>没有比 %1 优先级更高的任务，因此其上界并不悲观。请选择较低优先级任务的帧。</translation>
    </message>
    <message>
        <source>The test found no bound for %1.</source>
        <translation>测试未找到 %1 的上界。</translation>
    </message>
    <message>
        <source>Looking for the worst case of %1…</source>
        <translation>正在寻找 %1 的最坏情况…</translation>
    </message>
    <message>
        <source>No worst case of %1 is known yet. “Show the worst case” looks for one.</source>
        <translation>尚不知道 %1 的最坏情况。点击“显示最坏情况”即可寻找。</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>The paper&apos;s pessimism example</source>
        <translation>论文中的悲观性示例</translation>
    </message>
    <message>
        <source>The test cannot prove a set that is schedulable</source>
        <translation>测试无法证明一个可调度的任务集</translation>
    </message>
    <message>
        <source>The paper&apos;s figure 2(e)</source>
        <translation>论文的图 2(e)</translation>
    </message>
    <message>
        <source>A bound of 32 for a response of 12</source>
        <translation>上界为 32，而响应时间为 12</translation>
    </message>
    <message>
        <source>A textbook set</source>
        <translation>教科书中的任务集</translation>
    </message>
    <message>
        <source>Three periodic tasks, and the classic iteration</source>
        <translation>三个周期任务与经典迭代</translation>
    </message>
    <message>
        <source>Lehoczky&apos;s queued jobs</source>
        <translation>Lehoczky 的排队作业</translation>
    </message>
    <message>
        <source>The fifth job is the worst, not the first</source>
        <translation>最坏的是第五个作业，而非第一个</translation>
    </message>
    <message>
        <source>Audsley et al.&apos;s 18 tasks</source>
        <translation>Audsley 等人的 18 个任务</translation>
    </message>
    <message>
        <source>A published set with blocking and jitter</source>
        <translation>已发表的任务集，含阻塞和抖动</translation>
    </message>
    <message>
        <source>Video decoder</source>
        <translation>视频解码器</translation>
    </message>
    <message>
        <source>Heavy and light frames; illustrative numbers</source>
        <translation>重帧与轻帧；数值仅作示意</translation>
    </message>
    <message>
        <source>Engine controller</source>
        <translation>发动机控制器</translation>
    </message>
    <message>
        <source>Less work at higher speed; illustrative numbers</source>
        <translation>转速越高，工作量越少；数值仅作示意</translation>
    </message>
    <message>
        <source>MPEG pictures in a cycle</source>
        <translation>循环顺序的 MPEG 图像</translation>
    </message>
    <message>
        <source>A known order makes it fit; illustrative numbers</source>
        <translation>顺序已知即可调度；数值仅作示意</translation>
    </message>
    <message>
        <source>MPEG pictures in any order</source>
        <translation>任意顺序的 MPEG 图像</translation>
    </message>
    <message>
        <source>The same frames miss; illustrative numbers</source>
        <translation>同样的帧却错过截止期；数值仅作示意</translation>
    </message>
    <message>
        <source>A digraph task</source>
        <translation>有向图任务</translation>
    </message>
    <message>
        <source>Frames that follow the edges of a graph</source>
        <translation>各帧沿图的边依次出现</translation>
    </message>
    <message>
        <source>Table 3 of Audsley et al. (1993), as SchedCAT&apos;s tests give it: periodic tasks with blocking, and one with release jitter.</source>
        <translation>Audsley 等人（1993）的表 3，取自 SchedCAT 的测试：带阻塞的周期任务，其中一个有释放抖动。</translation>
    </message>
    <message>
        <source>The example digraph of Stigge et al. (2011), above a sporadic task with illustrative numbers. Each edge has a separation of its own.</source>
        <translation>Stigge 等人（2011）的有向图示例，其下是一个数值仅作示意的偶发任务。每条边都有自己的间隔。</translation>
    </message>
    <message>
        <source>The faster the engine turns, the more often the injection task runs, and the less it does each time. The numbers are illustrative.</source>
        <translation>发动机转得越快，喷油任务运行得越频繁，每次的工作量也越少。数值仅作示意。</translation>
    </message>
    <message>
        <source>With no known order, one heavy picture may follow another, and the recorder misses. Choose Cycle as the order to mend it. The numbers are illustrative.</source>
        <translation>顺序未知时，重图像可能接连出现，录制任务便会错过截止期。把顺序改为“循环”即可解决。数值仅作示意。</translation>
    </message>
    <message>
        <source>Light pictures always follow the heavy one, so the recorder meets its deadline. Compare the same frames in any order. The numbers are illustrative.</source>
        <translation>重图像之后总是轻图像，因此录制任务能满足截止期。可与任意顺序下的相同帧作比较。数值仅作示意。</translation>
    </message>
    <message>
        <source>From Berten and Goossens. The test cannot prove t2, although every real scenario of t1 lets it finish in time.</source>
        <translation>出自 Berten 和 Goossens。尽管 t1 的每个实际场景都能让 t2 按时完成，测试却无法证明 t2 可调度。</translation>
    </message>
    <message>
        <source>From Lehoczky (1990). The first job of t2 takes 114 and would pass, but jobs queue up, and the fifth takes 118.</source>
        <translation>出自 Lehoczky（1990）。t2 的第一个作业用时 114，本可通过，但作业不断排队，第五个用时 118。</translation>
    </message>
    <message>
        <source>Three periodic tasks from Burns and Wellings. With one frame a task, this is classic response-time analysis: t3 ends exactly at its deadline.</source>
        <translation>出自 Burns 和 Wellings 的三个周期任务。每个任务只有一帧时，这就是经典的响应时间分析：t3 恰好在截止期完成。</translation>
    </message>
    <message>
        <source>Berten and Goossens&apos; three-frame task, above a light one. The test allows for 32, where 12 is the worst that can happen.</source>
        <translation>Berten 和 Goossens 的三帧任务，其下是一个轻任务。测试给出 32，而实际最坏只有 12。</translation>
    </message>
    <message>
        <source>A heavy picture is followed by a long pause, so the set fits, though it would not if every picture were heavy and frequent. The numbers are illustrative.</source>
        <translation>重图像之后有较长的停顿，因此任务集可调度；若每幅图像都既重又频繁则不然。数值仅作示意。</translation>
    </message>
</context>
<context>
    <name>ExerciseSheet</name>
    <message>
        <source>%1: solution</source>
        <translation>%1：解答</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>姓名：%1</translation>
    </message>
    <message>
        <source>Three tasks share one preemptive processor. Task t1 has the highest priority and t3 the lowest. The frames of a task may come in any order. MRBF(t) is the most work that a task can release in [0, t).</source>
        <translation>三个任务共用一个可抢占的处理器。任务 t1 的优先级最高，t3 最低。一个任务的帧可按任意顺序出现。MRBF(t) 是一个任务在 [0, t) 内最多能释放的工作量。</translation>
    </message>
    <message>
        <source>The task set</source>
        <translation>任务集</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>WCET (C)</source>
        <translation>WCET (C)</translation>
    </message>
    <message>
        <source>Deadline (D)</source>
        <translation>截止期 (D)</translation>
    </message>
    <message>
        <source>Separation (T)</source>
        <translation>间隔 (T)</translation>
    </message>
    <message>
        <source>%1 up to t = %2</source>
        <translation>到 t = %2 为 %1</translation>
    </message>
    <message>
        <source>The last job is the heavy frame b, and the earlier ones pack the most work into the time before it.</source>
        <translation>最后一个作业是较重的帧 b，先前的作业则在它之前的时间里装入尽可能多的工作量。</translation>
    </message>
    <message>
        <source>The steps: %1.</source>
        <translation>各台阶：%1。</translation>
    </message>
    <message>
        <source>Draw the MRBF of %1 up to t = %2.</source>
        <translation>画出 %1 的 MRBF，直到 t = %2。</translation>
    </message>
    <message>
        <source>The bound is %1, within the deadline of %2: the test proves t3.</source>
        <translation>上界为 %1，未超过截止期 %2：测试证明了 t3。</translation>
    </message>
    <message>
        <source>The bound is %1, past the deadline of %2: the test does not prove t3.</source>
        <translation>上界为 %1，超过截止期 %2：测试未能证明 t3。</translation>
    </message>
    <message>
        <source>Find the MRBF test&apos;s bound on the response time of t3. Write down each iteration. Does the test prove t3?</source>
        <translation>求 MRBF 测试给出的 t3 响应时间上界，写出每次迭代。该测试能证明 t3 吗？</translation>
    </message>
    <message>
        <source>The first job of t3 is done at %1.</source>
        <translation>t3 的第一个作业在 %1 完成。</translation>
    </message>
    <message>
        <source>All tasks start at 0, and release their jobs as early as they may. Task t1 takes the frames %1 and t2 the frames %2; each then repeats its last. Draw the schedule. When is the first job of t3 done?</source>
        <translation>所有任务都从 0 开始，并尽早释放作业。任务 t1 依次取帧 %1，t2 依次取帧 %2，之后各自重复最后一帧。画出调度图。t3 的第一个作业何时完成？</translation>
    </message>
    <message>
        <source>The worst response, %1, is within the deadline of %2, so the set is schedulable. The test raised a false alarm.</source>
        <translation>最坏响应时间 %1 未超过截止期 %2，因此任务集可调度。测试给出了误报。</translation>
    </message>
    <message>
        <source>The job takes %1 and misses its deadline of %2, so the set is unschedulable. The failed test alone did not show that.</source>
        <translation>该作业用时 %1，错过了截止期 %2，因此任务集不可调度。仅凭测试未通过并不能说明这一点。</translation>
    </message>
    <message>
        <source>The worst response, %1, is within the deadline of %2. The set is schedulable, as the test proved.</source>
        <translation>最坏响应时间 %1 未超过截止期 %2。正如测试所证明的，任务集可调度。</translation>
    </message>
    <message>
        <source>The bound, %1, is higher because an MRBF takes each step from whichever scenario requests most at that time. No single run supplies all the steps that the iteration used.</source>
        <translation>上界 %1 更高，是因为 MRBF 的每个台阶都取自当时请求最多的场景。没有哪一次运行能同时提供迭代用到的所有台阶。</translation>
    </message>
    <message>
        <source>That schedule is the worst case for t3, and t1 and t2 always meet their deadlines. Is the set schedulable? Why does the bound differ from the true response time?</source>
        <translation>该调度就是 t3 的最坏情况，而 t1 和 t2 总能满足截止期。任务集可调度吗？为什么上界与真实的响应时间不同？</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>练习 %1</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>the name must end in .png, .svg, .pdf, .csv or .tex</source>
        <translation>文件名必须以 .png、.svg、.pdf、.csv 或 .tex 结尾</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export the panel</source>
        <translation>导出面板</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 图片</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 矢量图</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>PDF 矢量图</translation>
    </message>
    <message>
        <source>Numbers as CSV</source>
        <translation>CSV 数据</translation>
    </message>
    <message>
        <source>pgfplots source for LaTeX</source>
        <translation>LaTeX 的 pgfplots 源码</translation>
    </message>
    <message>
        <source>Could not write %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>复制图形(&amp;C)</translation>
    </message>
    <message>
        <source>Copy &amp;numbers</source>
        <translation>复制数据(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>导出(&amp;E)…</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>名称不能为空。</translation>
    </message>
    <message>
        <source>Rename frame</source>
        <translation>重命名帧</translation>
    </message>
    <message>
        <source>Rename task</source>
        <translation>重命名任务</translation>
    </message>
    <message>
        <source>WCET (C)</source>
        <translation>WCET (C)</translation>
    </message>
    <message>
        <source>Deadline (D)</source>
        <translation>截止期 (D)</translation>
    </message>
    <message>
        <source>Separation (T)</source>
        <translation>间隔 (T)</translation>
    </message>
    <message>
        <source>Offset (O)</source>
        <translation>偏移 (O)</translation>
    </message>
    <message>
        <source>Jitter (J)</source>
        <translation>抖动 (J)</translation>
    </message>
    <message>
        <source>Blocking (B)</source>
        <translation>阻塞 (B)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Worst-case execution time: the most processor time that a job of this frame needs.</source>
        <translation>最坏情况执行时间：该帧的一个作业最多需要的处理器时间。</translation>
    </message>
    <message>
        <source>How long after its arrival a job must be finished. Left empty, it follows the separation.</source>
        <translation>作业到达后必须在多长时间内完成。留空则等于间隔。</translation>
    </message>
    <message>
        <source>The least time from a job of this frame to the task&apos;s next job. For a periodic task, this is the period.</source>
        <translation>从该帧的一个作业到任务下一个作业的最短时间。对周期任务而言就是周期。</translation>
    </message>
    <message>
        <source>The least time between the two jobs. Left empty, it is the first frame&apos;s separation.</source>
        <translation>两个作业之间的最短时间。留空则等于前一帧的间隔。</translation>
    </message>
    <message>
        <source>The earliest instant of the task&apos;s first job. It moves the schedule, but never a bound.</source>
        <translation>任务第一个作业的最早时刻。它会改变调度图，但不会改变上界。</translation>
    </message>
    <message>
        <source>Release jitter: how long after its arrival a job may become ready to run.</source>
        <translation>释放抖动：作业到达后最迟多久才就绪。</translation>
    </message>
    <message>
        <source>The longest that tasks of lower priority can hold this one up, for example with a lock.</source>
        <translation>低优先级任务最多能阻碍该任务多久，例如因为持有锁。</translation>
    </message>
    <message>
        <source>Tasks stand in priority order, highest first. A frame is one kind of job of a task.</source>
        <translation>任务按优先级从高到低排列。帧是任务的一种作业类型。</translation>
    </message>
    <message>
        <source>Any order</source>
        <translation>任意顺序</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>有向图</translation>
    </message>
    <message>
        <source>Any frame may follow any other.</source>
        <translation>任何帧都可以跟在任何帧之后。</translation>
    </message>
    <message>
        <source>The frames follow one another as listed, round and round.</source>
        <translation>各帧按列出的顺序循环出现。</translation>
    </message>
    <message>
        <source>A frame may follow another only along an edge.</source>
        <translation>一帧只能沿着边跟在另一帧之后。</translation>
    </message>
    <message>
        <source>%1: type a number, such as 2 or 0.5.</source>
        <translation>%1：请输入数字，例如 2 或 0.5。</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>修改%1</translation>
    </message>
</context>
<context>
    <name>GapFigure</name>
    <message>
        <source>Response time, as % of the deadline</source>
        <translation>响应时间占截止期的百分比</translation>
    </message>
    <message>
        <source>deadline</source>
        <translation>截止期</translation>
    </message>
    <message>
        <source>false alarm</source>
        <translation>误报</translation>
    </message>
    <message>
        <source>real miss</source>
        <translation>确实错过</translation>
    </message>
    <message>
        <source>not settled</source>
        <translation>未确定</translation>
    </message>
    <message>
        <source>Exact response: %1</source>
        <translation>精确响应时间：%1</translation>
    </message>
    <message>
        <source>MRBF bound: %1</source>
        <translation>MRBF 上界：%1</translation>
    </message>
    <message>
        <source>Deadline: %1</source>
        <translation>截止期：%1</translation>
    </message>
    <message>
        <source>exact %1, bound %2</source>
        <translation>精确值 %1，上界 %2</translation>
    </message>
    <message>
        <source>Exact response</source>
        <translation>精确响应时间</translation>
    </message>
    <message>
        <source>Real miss</source>
        <translation>确实错过</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>尚未确定</translation>
    </message>
    <message>
        <source>MRBF bound</source>
        <translation>MRBF 上界</translation>
    </message>
    <message>
        <source>Bound past the deadline</source>
        <translation>上界超过截止期</translation>
    </message>
    <message>
        <source>The test is running…</source>
        <translation>正在测试…</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>截止期</translation>
    </message>
    <message>
        <source>Exact, at least</source>
        <translation>精确值下限</translation>
    </message>
    <message>
        <source>Exact, at most</source>
        <translation>精确值上限</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>无界</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>至多 %1</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>至少 %1</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <translation>%1 到 %2 之间</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>未找到</translation>
    </message>
</context>
<context>
    <name>Histogram</name>
    <message numerus="yes">
        <source>%1 to %2 above: %Ln set(s)</source>
        <translation>
            <numerusform>高出 %1 至 %2：%Ln 个任务集</numerusform>
        </translation>
    </message>
    <message>
        <source>Click for the most pessimistic of them.</source>
        <translation>点击可打开其中最悲观的一个。</translation>
    </message>
    <message numerus="yes">
        <source>In %1 of the %Ln set(s) whose exact response is known, the bound is less than %2 above it.</source>
        <translation>
            <numerusform>在 %Ln 个已知精确响应时间的任务集中，有 %1 的上界高出不到 %2。</numerusform>
        </translation>
    </message>
    <message>
        <source>Pessimism at the lowest task</source>
        <translation>最低优先级任务的悲观性</translation>
    </message>
    <message>
        <source>No exact response is known yet. A longer search time or fewer tasks will help.</source>
        <translation>尚无已知的精确响应时间。可延长搜索时间或减少任务数。</translation>
    </message>
    <message>
        <source>Bound above exact response (%)</source>
        <translation>上界高出精确值 (%)</translation>
    </message>
    <message>
        <source>Sets (%)</source>
        <translation>任务集 (%)</translation>
    </message>
    <message>
        <source>In this set of the study, the bound of the lowest task&apos;s first frame is %1 above its exact response.</source>
        <translation>在实验的这个任务集中，最低优先级任务第一帧的上界比其精确响应时间高 %1。</translation>
    </message>
    <message>
        <source>No gap reaches %1.</source>
        <translation>所有差距均小于 %1。</translation>
    </message>
</context>
<context>
    <name>JsonReader</name>
    <message>
        <source>expected an object, in { }</source>
        <translation>应为用 { } 括起的对象</translation>
    </message>
    <message>
        <source>this key stands twice</source>
        <translation>该键出现了两次</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>expected text, in quotes</source>
        <translation>应为带引号的文本</translation>
    </message>
    <message>
        <source>expected a number such as 2 or 0.5, not %1</source>
        <translation>应为 2 或 0.5 这样的数字，而不是 %1</translation>
    </message>
    <message>
        <source>%1 is not a place in the list, counted from 0</source>
        <translation>%1 不是列表中的位置（从 0 起算）</translation>
    </message>
    <message>
        <source>expected a list, in [ ]</source>
        <translation>应为用 [ ] 括起的列表</translation>
    </message>
    <message>
        <source>%1 is not a known key; it is kept, but has no effect</source>
        <translation>%1 不是已知的键；将予以保留，但不起作用</translation>
    </message>
    <message>
        <source>%1 is newer than this Stepbound, or not a Stepbound format; it reads %2</source>
        <translation>%1 比当前的 Stepbound 更新，或者不是 Stepbound 格式；可读取的是 %2</translation>
    </message>
    <message>
        <source>expected any, cyclic or graph, not %1</source>
        <translation>应为 any、cyclic 或 graph，而不是 %1</translation>
    </message>
    <message>
        <source>the task has no frame %1</source>
        <translation>该任务没有帧 %1</translation>
    </message>
    <message>
        <source>kept, but without effect while the order is not graph</source>
        <translation>已保留，但仅在顺序为 graph 时起作用</translation>
    </message>
</context>
<context>
    <name>JsonTree</name>
    <message>
        <source>the JSON ends too early; a bracket or a quote is not closed</source>
        <translation>JSON 过早结束；有括号或引号未闭合</translation>
    </message>
    <message>
        <source>JSON allows no comma before a closing bracket</source>
        <translation>JSON 不允许在右括号前加逗号</translation>
    </message>
    <message>
        <source>not valid JSON at the end of %1; look for a missing comma, colon, bracket or straight quote</source>
        <translation>%1 的末尾不是有效的 JSON；请检查是否缺少半角的逗号、冒号、括号或引号</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>task %1: %2</source>
        <translation>任务 %1：%2</translation>
    </message>
    <message>
        <source>nested deeper than the limit of 64 levels</source>
        <translation>嵌套超过 64 层的上限</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>--panel takes requests, response, schedule or pessimism, not &quot;%1&quot;</source>
        <translation>--panel 只接受 requests、response、schedule 或 pessimism，而不是“%1”</translation>
    </message>
    <message>
        <source>--language takes en, de, fr or zh_CN, not &quot;%1&quot;</source>
        <translation>--language 只接受 en、de、fr 或 zh_CN，而不是“%1”</translation>
    </message>
    <message>
        <source>Fixed-priority schedulability, made visible.</source>
        <translation>让固定优先级可调度性一目了然。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>Select this task or frame.</source>
        <translation>选中此任务或帧。</translation>
    </message>
    <message>
        <source>Show requests, response, schedule or pessimism.</source>
        <translation>显示 requests、response、schedule 或 pessimism。</translation>
    </message>
    <message>
        <source>Write the panel (by default, response) as png, svg, pdf, csv or tex, and exit. No display is needed.</source>
        <translation>将面板（默认为 response）写为 png、svg、pdf、csv 或 tex 后退出。无需显示器。</translation>
    </message>
    <message>
        <source>Speak en, de, fr or zh_CN, this time only.</source>
        <translation>仅本次使用语言 en、de、fr 或 zh_CN。</translation>
    </message>
    <message>
        <source>A task-set file, a table or a SimSo file. Without one, the paper&apos;s example.</source>
        <translation>任务集文件、表格或 SimSo 文件。若省略，则打开论文中的示例。</translation>
    </message>
    <message>
        <source>%1 See stepbound --help.</source>
        <translation>%1 参见 stepbound --help。</translation>
    </message>
    <message>
        <source>give one file at most</source>
        <translation>最多只能指定一个文件</translation>
    </message>
    <message>
        <source>--select: the set has no task or frame called &quot;%1&quot;</source>
        <translation>--select：任务集中没有名为“%1”的任务或帧</translation>
    </message>
    <message>
        <source>Settle that with stepbound-cli convert, or open the file in the window.</source>
        <translation>请用 stepbound-cli convert 解决，或在窗口中打开该文件。</translation>
    </message>
    <message>
        <source>--export: &quot;%1&quot; must end in .png, .svg, .pdf, .csv or .tex</source>
        <translation>--export：“%1”必须以 .png、.svg、.pdf、.csv 或 .tex 结尾</translation>
    </message>
    <message>
        <source>%1: the set has no task to draw</source>
        <translation>%1：任务集中没有可绘制的任务</translation>
    </message>
    <message>
        <source>there is no display to open a window on. --export and stepbound-cli need none.</source>
        <translation>没有可用于打开窗口的显示器。--export 和 stepbound-cli 不需要显示器。</translation>
    </message>
</context>
<context>
    <name>LessonReader</name>
    <message>
        <source>%1 is newer than this Stepbound, which reads %2</source>
        <translation>%1 比此版本的 Stepbound 更新，此版本读取 %2</translation>
    </message>
    <message>
        <source>a lesson has %1 here; a task set is opened from the File menu</source>
        <translation>课程文件此处应为 %1；任务集请从“文件”菜单打开</translation>
    </message>
    <message>
        <source>a lesson has from 1 to %1 steps</source>
        <translation>一节课应有 1 到 %1 个步骤</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>步骤 %1</translation>
    </message>
    <message>
        <source>expected text in quotes, or a list of such texts</source>
        <translation>应为带引号的文本，或由这类文本组成的列表</translation>
    </message>
    <message>
        <source>a { is not closed; write {{ to show one</source>
        <translation>有一个 { 未闭合；要显示它请写 {{</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 不是以下之一：%2</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>应为 %1 到 %2 之间的整数</translation>
    </message>
    <message>
        <source>expected true or false, without quotes</source>
        <translation>应为 true 或 false，不带引号</translation>
    </message>
    <message>
        <source>set %1</source>
        <translation>任务集 %1</translation>
    </message>
    <message>
        <source>a lesson&apos;s set has from 1 to %1 frames</source>
        <translation>课程中的任务集应有 1 到 %1 个帧</translation>
    </message>
    <message>
        <source>the lesson has no set called %1</source>
        <translation>课程中没有名为 %1 的任务集</translation>
    </message>
    <message>
        <source>a step has a challenge or a question, not both</source>
        <translation>一个步骤只能有 challenge 或 question，不能两者都有</translation>
    </message>
    <message>
        <source>the set has no task or frame called %1</source>
        <translation>任务集中没有名为 %1 的任务或帧</translation>
    </message>
    <message>
        <source>expected a time after 0, and not far beyond those of the set</source>
        <translation>应为大于 0 且不远超任务集时间范围的时间</translation>
    </message>
    <message>
        <source>it does not reach the goal %1</source>
        <translation>它未达到目标 %1</translation>
    </message>
</context>
<context>
    <name>LessonValue</name>
    <message>
        <source>the task&apos;s scenario has no such job</source>
        <translation>该任务的场景中没有这个作业</translation>
    </message>
    <message>
        <source>this set has no such value, or it takes too long to find</source>
        <translation>此任务集没有这个值，或求出它耗时过长</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 不是以下之一：%2</translation>
    </message>
    <message>
        <source>the set has no task or frame called %1</source>
        <translation>任务集中没有名为 %1 的任务或帧</translation>
    </message>
    <message>
        <source>the task has several frames, so name one, as in %1</source>
        <translation>该任务有多个帧，请指明其一，例如 %1</translation>
    </message>
    <message>
        <source>the lesson&apos;s numbers take too long to work out; use smaller sets</source>
        <translation>计算课程中的数值耗时过长；请使用更小的任务集</translation>
    </message>
    <message>
        <source>expected a name and then a number that is not negative</source>
        <translation>应为一个名称，后跟一个非负数</translation>
    </message>
    <message>
        <source>this value is of the whole set, and takes no name</source>
        <translation>此值针对整个任务集，不带名称</translation>
    </message>
    <message>
        <source>the times are too large</source>
        <translation>时间值过大</translation>
    </message>
    <message>
        <source>expected two values with =, &lt;, &lt;=, &gt; or &gt;= between them, and spaces round it</source>
        <translation>应为两个值，中间是 =、&lt;、&lt;=、&gt; 或 &gt;=，且两侧有空格</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>应为 %1 到 %2 之间的整数</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>From one periodic task to frames and scenarios</source>
        <translation>从一个周期任务到帧与场景</translation>
    </message>
    <message>
        <source>What a task is, and how to count the work that it asks for.</source>
        <translation>什么是任务，以及如何计算它请求的工作量。</translation>
    </message>
    <message>
        <source>A task releases jobs</source>
        <translation>任务释放作业</translation>
    </message>
    <message>
        <source>Task t1 decodes video. Each picture is a **job**, which needs at most C = {wcet t1} of processor time: its worst-case execution time, or **WCET**.</source>
        <translation>任务 t1 负责解码视频。每幅图像是一个**作业**，最多需要 C = {wcet t1} 的处理器时间，即它的最坏情况执行时间（**WCET**）。</translation>
    </message>
    <message>
        <source>A job must be done within its **deadline**, D = {deadline t1}. The next one comes no sooner than the **separation**, T = {separation t1}.</source>
        <translation>作业必须在**截止期** D = {deadline t1} 内完成。下一个作业至少要经过**间隔** T = {separation t1} 才会到来。</translation>
    </message>
    <message>
        <source>In the chart, an arrow up is a release, a box is a job running, and an arrow down is a deadline.</source>
        <translation>图中向上的箭头表示释放，方块表示作业正在运行，向下的箭头表示截止期。</translation>
    </message>
    <message>
        <source>Count the work</source>
        <translation>计算工作量</translation>
    </message>
    <message>
        <source>What matters to other tasks is how much work t1 asks for. The **request bound function**, RBF(t), adds up the WCETs of the jobs released before t. It is a staircase that jumps at each release.</source>
        <translation>对其他任务而言，重要的是 t1 请求多少工作量。**请求界函数** RBF(t) 是在 t 之前释放的各作业的 WCET 之和。它是一条阶梯，每次释放时向上跳变。</translation>
    </message>
    <message>
        <source>Mind the word “before”. A job released at 6 does not count at 6 itself: RBF(6) = {rbf t1 6}, but RBF(7) = {rbf t1 7}. The filled dots mark the values that hold.</source>
        <translation>注意“之前”二字。在 6 释放的作业在时刻 6 还不计入：RBF(6) = {rbf t1 6}，而 RBF(7) = {rbf t1 7}。实心点标出的是该时刻的取值。</translation>
    </message>
    <message>
        <source>Not all jobs are alike</source>
        <translation>作业并非都一样</translation>
    </message>
    <message>
        <source>A full picture, `I`, takes {wcet t1/I}. A picture that holds only what changed, `P`, takes {wcet t1/P}, but the next job may follow it after just {separation t1/P}.</source>
        <translation>完整图像 `I` 需要 {wcet t1/I}。只包含变化部分的图像 `P` 需要 {wcet t1/P}，但下一个作业仅隔 {separation t1/P} 就可能到来。</translation>
    </message>
    <message>
        <source>Each kind of job is a **frame**, with its own C, D and T. Here any frame may follow any other, as the arrows show.</source>
        <translation>每一类作业称为一个**帧**，各有自己的 C、D 和 T。如箭头所示，这里任何帧都可以跟在任何帧之后。</translation>
    </message>
    <message>
        <source>Charging every job the largest C and the shortest T would be safe, but it would fill the whole processor. In truth t1 can claim only half of it.</source>
        <translation>把每个作业都按最大的 C 和最短的 T 计算固然安全，却会占满整个处理器。实际上 t1 最多只能占用一半。</translation>
    </message>
    <message>
        <source>A scenario</source>
        <translation>一个场景</translation>
    </message>
    <message>
        <source>A **scenario** is one order in which the frames may come. This one is `P`, `I`, and then `P` for ever.</source>
        <translation>**场景**是帧出现的一种可能顺序。这里的场景是 `P`、`I`，然后一直是 `P`。</translation>
    </message>
    <message>
        <source>Each scenario has its own RBF. Read it job by job: up by the frame&apos;s WCET, then right by its separation. By t = 10, this one has requested {rbf t1 10}.</source>
        <translation>每个场景都有自己的 RBF。逐个作业来读：先上升该帧的 WCET，再向右移动它的间隔。到 t = 10 时，此场景已请求 {rbf t1 10}。</translation>
    </message>
    <message>
        <source>Build your own</source>
        <translation>自己构造一个</translation>
    </message>
    <message>
        <source>The strip under the plot is the scenario. Click a frame beside **Next job** to add a job, drag a job to move it, and click its cross to remove it.</source>
        <translation>图下方的一栏就是场景。点击**下一作业**旁的帧可添加作业，拖动作业可移动它，点击它的叉号可删除它。</translation>
    </message>
    <message>
        <source>Build a scenario that requests {mrbf t1 10} before t = 10.</source>
        <translation>构造一个在 t = 10 之前请求 {mrbf t1 10} 的场景。</translation>
    </message>
    <message>
        <source>It takes both frames. A scenario of `I` alone, the heavy frame, requests less by then.</source>
        <translation>这需要两种帧。只由较重的帧 `I` 组成的场景，到那时请求的反而更少。</translation>
    </message>
    <message>
        <source>Count it yourself</source>
        <translation>自己算一算</translation>
    </message>
    <message>
        <source>Now t1 releases `I`, and then `P` for ever, each job as early as it may.</source>
        <translation>现在 t1 先释放 `I`，然后一直释放 `P`，每个作业都尽早释放。</translation>
    </message>
    <message>
        <source>What is RBF(12), the work released before t = 12?</source>
        <translation>RBF(12)，即 t = 12 之前释放的工作量，是多少？</translation>
    </message>
    <message>
        <source>`I` comes at 0, and `P` at 6 and at 9: 3 + 1 + 1. The job released at 12 does not count yet.</source>
        <translation>`I` 在 0 到来，`P` 在 6 和 9 到来：3 + 1 + 1。在 12 释放的作业还不计入。</translation>
    </message>
    <message>
        <source>The critical instant</source>
        <translation>临界时刻</translation>
    </message>
    <message>
        <source>When a job has to wait longest for the tasks above it.</source>
        <translation>作业何时等待上方任务最久。</translation>
    </message>
    <message>
        <source>Two tasks, one processor</source>
        <translation>两个任务，一个处理器</translation>
    </message>
    <message>
        <source>The task that is higher in the list has the higher **priority**. When t1 releases a job, it takes the processor at once, and t2 waits.</source>
        <translation>列表中位置越靠上的任务，**优先级**越高。t1 一释放作业就立即占用处理器，t2 只能等待。</translation>
    </message>
    <message>
        <source>A job&apos;s **response time** runs from its release to its end. Here t2 needs only {wcet t2} for itself, but t1 interrupts it at {offset t1}, so it takes {job t2 1}.</source>
        <translation>作业的**响应时间**是从释放到完成的时间。这里 t2 自身只需要 {wcet t2}，但 t1 在 {offset t1} 打断了它，所以它用时 {job t2 1}。</translation>
    </message>
    <message>
        <source>Find the worst moment</source>
        <translation>找出最坏的时刻</translation>
    </message>
    <message>
        <source>Nobody knows in advance when t1 will release its first job. If that is at {offset t1}, t2 is already done, and takes only {job t2 1}.</source>
        <translation>没有人能预知 t1 何时释放第一个作业。如果是在 {offset t1}，t2 已经完成，只用时 {job t2 1}。</translation>
    </message>
    <message>
        <source>Drag the first job of t1 sideways, until t2 takes as long as it can.</source>
        <translation>左右拖动 t1 的第一个作业，让 t2 用时尽可能长。</translation>
    </message>
    <message>
        <source>Released together with t2, t1 gets in twice, and t2 takes {job t2 1}.</source>
        <translation>与 t2 同时释放时，t1 能插入两次，t2 用时 {job t2 1}。</translation>
    </message>
    <message>
        <source>So of all the ways in which releases can fall, one is enough to examine. Drag the second job of t1 to the right: a late job never makes t2 take more than {exact t2}.</source>
        <translation>因此，在释放时刻的所有可能排列中，只需考察这一种。把 t1 的第二个作业向右拖：推迟的作业绝不会让 t2 用时超过 {exact t2}。</translation>
    </message>
    <message>
        <source>It says when, but not which</source>
        <translation>知道何时，却不知是哪些</translation>
    </message>
    <message>
        <source>Now t1 has a second frame, `b`, which is heavier but leaves a longer gap. The critical instant still holds: start together, and release as early as possible. But which frames should t1 release?</source>
        <translation>现在 t1 有了第二个帧 `b`，它更重，但之后的间隔也更长。临界时刻依然成立：同时开始，并尽早释放。可是 t1 应该释放哪些帧呢？</translation>
    </message>
    <message>
        <source>The heaviest is the obvious guess. With `b` first, t2 takes {job t2 1}. That is less than with `a` alone.</source>
        <translation>最容易想到的是最重的帧。先释放 `b` 时，t2 用时 {job t2 1}，比只释放 `a` 时还短。</translation>
    </message>
    <message>
        <source>Mix the frames</source>
        <translation>混合不同的帧</translation>
    </message>
    <message>
        <source>This time t1 releases `a` at 0, and `b` at {separation t1/a}. The job of t2 is released at 0 and needs {wcet t2}.</source>
        <translation>这一次，t1 在 0 释放 `a`，在 {separation t1/a} 释放 `b`。t2 的作业在 0 释放，需要 {wcet t2}。</translation>
    </message>
    <message>
        <source>When is the job of t2 done?</source>
        <translation>t2 的作业何时完成？</translation>
    </message>
    <message>
        <source>Frame `a` keeps t2 from finishing before 5, and then `b` adds its full weight: 2 + 3 + 4.</source>
        <translation>帧 `a` 使 t2 无法在 5 之前完成，接着 `b` 又加上它的全部工作量：2 + 3 + 4。</translation>
    </message>
    <message>
        <source>This mix is the worst case. With frames, we have to consider every scenario.</source>
        <translation>这种混合才是最坏情况。有了多个帧，就必须考虑每一个场景。</translation>
    </message>
    <message>
        <source>From RBFs to the MRBF</source>
        <translation>从 RBF 到 MRBF</translation>
    </message>
    <message>
        <source>One curve that stands for all scenarios.</source>
        <translation>用一条曲线代表所有场景。</translation>
    </message>
    <message>
        <source>Which scenario is worse?</source>
        <translation>哪个场景更坏？</translation>
    </message>
    <message>
        <source>Frame `a` is light and frequent. Frame `b` is heavy and rare. The plot has the RBF of `a` alone, and that of `b` alone.</source>
        <translation>帧 `a` 轻而频繁，帧 `b` 重而稀疏。图中是只有 `a` 的 RBF 和只有 `b` 的 RBF。</translation>
    </message>
    <message>
        <source>At first `b` requests more. Later, `a` overtakes it. So which scenario is worse depends on the length of time that we look at.</source>
        <translation>起初 `b` 请求得更多，后来被 `a` 超过。所以哪个场景更坏，取决于所考察的时间长度。</translation>
    </message>
    <message>
        <source>Take the maximum</source>
        <translation>取最大值</translation>
    </message>
    <message>
        <source>Each further job doubles the number of scenarios. They are all here, in grey.</source>
        <translation>每多一个作业，场景的数目就翻一倍。它们全都以灰色画在图中。</translation>
    </message>
    <message>
        <source>Their upper edge is the **maximum request bound function**. MRBF(t) is the most that any scenario requests before t. For example, MRBF(3) = {mrbf t1 3}.</source>
        <translation>它们的上沿就是**最大请求界函数**。MRBF(t) 是任一场景在 t 之前请求的最大工作量。例如，MRBF(3) = {mrbf t1 3}。</translation>
    </message>
    <message>
        <source>Whatever the task does, it never asks for more than this one curve.</source>
        <translation>无论任务如何运行，它的请求都不会超过这一条曲线。</translation>
    </message>
    <message>
        <source>Every step is real</source>
        <translation>每个台阶都是真实的</translation>
    </message>
    <message>
        <source>The MRBF is a maximum, so at each t some scenario reaches it.</source>
        <translation>MRBF 是最大值，所以在每个 t 都有某个场景达到它。</translation>
    </message>
    <message>
        <source>Click the MRBF at t = 7, to load a scenario that requests {mrbf t1 7} by then.</source>
        <translation>在 t = 7 处点击 MRBF，载入一个到那时请求 {mrbf t1 7} 的场景。</translation>
    </message>
    <message>
        <source>Three jobs of `a` use the time best, and `b` comes last, where its long separation costs nothing. Click other steps, and look for the same pattern.</source>
        <translation>三个 `a` 作业最充分地利用了时间，`b` 排在最后，此时它的长间隔不再有代价。再点击其他台阶，看看是否也是同样的规律。</translation>
    </message>
    <message>
        <source>Use the pattern</source>
        <translation>运用这个规律</translation>
    </message>
    <message>
        <source>Only the last job&apos;s release has to fall before t. So that job should be the heaviest, and the earlier ones should pack the most work into the time before it.</source>
        <translation>对最后一个作业，只要求它的释放落在 t 之前。所以它应当是最重的，而先前的作业应在它之前的时间里装入尽可能多的工作量。</translation>
    </message>
    <message>
        <source>What is MRBF(15)?</source>
        <translation>MRBF(15) 是多少？</translation>
    </message>
    <message>
        <source>Seven jobs of `a`, at 0, 2, … 12, and then `b` at 14: 7 + 2.</source>
        <translation>在 0、2、…、12 释放七个 `a` 作业，再在 14 释放 `b`：7 + 2。</translation>
    </message>
    <message>
        <source>No scenario follows the MRBF</source>
        <translation>没有哪个场景与 MRBF 处处一致</translation>
    </message>
    <message>
        <source>To request {mrbf t1 1} by t = 1, the task must begin with `b`. Then it is silent until {separation t1/b}, and cannot request {mrbf t1 3} by t = 3. That takes `a`, then `b`.</source>
        <translation>要在 t = 1 之前请求 {mrbf t1 1}，任务必须从 `b` 开始。之后它直到 {separation t1/b} 都不再释放作业，无法在 t = 3 之前请求 {mrbf t1 3}。那需要先 `a` 后 `b`。</translation>
    </message>
    <message>
        <source>So the curve is safe, but it claims more than can happen in one run. Lesson 7 shows what that costs.</source>
        <translation>所以这条曲线是安全的，但它超出了一次运行中可能发生的情况。第 7 课将说明这样做的代价。</translation>
    </message>
    <message>
        <source>Algorithm 1, step by step</source>
        <translation>逐步看算法 1</translation>
    </message>
    <message>
        <source>How the MRBF is computed without listing every scenario.</source>
        <translation>如何不列举所有场景就算出 MRBF。</translation>
    </message>
    <message>
        <source>Points in place of scenarios</source>
        <translation>用点代替场景</translation>
    </message>
    <message>
        <source>To carry a scenario on, two numbers are enough: the time t at which its next job may come, and the work v that it has requested so far. That is a **point** (t, v).</source>
        <translation>要延续一个场景，两个数就够了：下一个作业可以到来的时刻 t，以及至今已请求的工作量 v。这就是一个**点** (t, v)。</translation>
    </message>
    <message>
        <source>Berten and Goossens&apos; Algorithm 1 keeps such points in a **queue**, ordered by t. It starts from (0, 0), and finds the MRBF up to a horizon, here Δ = 21.</source>
        <translation>Berten 和 Goossens 的算法 1 把这些点按 t 排序放在一个**队列**中。它从 (0, 0) 出发，求出到某个时间范围为止的 MRBF，这里 Δ = 21。</translation>
    </message>
    <message>
        <source>One turn</source>
        <translation>一轮</translation>
    </message>
    <message>
        <source>Take the earliest point from the queue, and release each frame from it: up by C, then right by T. The new points join the queue.</source>
        <translation>从队列中取出最早的点，从它出发分别释放每个帧：先上升 C，再向右移动 T。得到的新点加入队列。</translation>
    </message>
    <message>
        <source>Each of these jobs may raise the MRBF after its release. From (0, 0), frame `b` raises it to {mrbf t1 1}.</source>
        <translation>这些作业都可能抬高其释放之后的 MRBF。从 (0, 0) 出发，帧 `b` 把它抬高到 {mrbf t1 1}。</translation>
    </message>
    <message>
        <source>Scenarios meet</source>
        <translation>场景汇合</translation>
    </message>
    <message>
        <source>This is turn 4. From (7, 3), frame `a` leads to (10, 5), which is in the queue already.</source>
        <translation>这是第 4 轮。从 (7, 3) 出发，帧 `a` 到达 (10, 5)，而这个点已在队列中。</translation>
    </message>
    <message>
        <source>The scenarios `a b` and `b a` end at the same point, and have the same future. So the point is queued only once. That is why the points grow far more slowly than the scenarios.</source>
        <translation>场景 `a b` 和 `b a` 终止于同一个点，后续也完全相同，所以这个点只入队一次。正因如此，点的数目比场景的数目增长得慢得多。</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>轮到你了</translation>
    </message>
    <message>
        <source>The queue is listed under the plot. Take its first point, and release both frames from it.</source>
        <translation>队列列在图的下方。取出它的第一个点，从该点分别释放两个帧。</translation>
    </message>
    <message>
        <source>To which value does this turn raise the MRBF?</source>
        <translation>这一轮把 MRBF 抬高到多少？</translation>
    </message>
    <message>
        <source>The first point is (9, 6). Frame `b` adds 3 to it, so just after t = 9 the MRBF is {mrbf t1 10}.</source>
        <translation>第一个点是 (9, 6)。帧 `b` 再加上 3，所以刚过 t = 9 时 MRBF 为 {mrbf t1 10}。</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>运行到底</translation>
    </message>
    <message>
        <source>A point at Δ or later releases nothing, so the queue runs empty: here after {points t1 21} points.</source>
        <translation>位于 Δ 或更晚的点不再释放作业，所以队列终会变空：这里是在 {points t1 21} 个点之后。</translation>
    </message>
    <message>
        <source>Press the play button under the plot to watch the whole run. The low points never raise the MRBF. They are wasted work.</source>
        <translation>按下图下方的播放按钮，观看整个过程。位置低的点从不抬高 MRBF，处理它们是白费功夫。</translation>
    </message>
    <message>
        <source>Pruning</source>
        <translation>剪枝</translation>
    </message>
    <message>
        <source>Let U be the largest C/T, and Cmax the largest WCET. A point with v + Cmax ≤ U·t is so far behind that it can never do better than repeating the steepest frame. It is **pruned**: it never enters the queue.</source>
        <translation>设 U 为最大的 C/T，Cmax 为最大的 WCET。满足 v + Cmax ≤ U·t 的点落后太多，永远不可能超过一直重复最陡的帧。它会被**剪枝**，即不进入队列。</translation>
    </message>
    <message>
        <source>Now {kept t1 21} points are taken in place of {points t1 21}, and the MRBF is the same. Switch pruning off and on, at the top right, and drag Δ to see the saving grow.</source>
        <translation>现在只取出 {kept t1 21} 个点，而不是 {points t1 21} 个，MRBF 却完全相同。在右上角关闭再开启剪枝，并拖动 Δ，看看节省的点数如何增长。</translation>
    </message>
    <message>
        <source>When pruning does nothing</source>
        <translation>剪枝何时不起作用</translation>
    </message>
    <message>
        <source>A scenario falls behind only by taking frames that are less steep than the steepest.</source>
        <translation>只有选用不如最陡帧那么陡的帧，场景才会落后。</translation>
    </message>
    <message>
        <source>Double-click the separation of `b` in the table below, and shorten it until pruning saves no point.</source>
        <translation>在下表中双击 `b` 的间隔，把它缩短，直到剪枝一个点也省不下。</translation>
    </message>
    <message>
        <source>No point falls below the line any more. Frames of nearly equal slope are the hard case for this algorithm.</source>
        <translation>再也没有点落到直线之下。斜率几乎相等的帧正是这个算法的难点。</translation>
    </message>
    <message>
        <source>Bounds and the repeating pattern</source>
        <translation>上下界与重复模式</translation>
    </message>
    <message>
        <source>Two straight lines enclose the MRBF, and in the end it repeats.</source>
        <translation>两条直线夹住 MRBF，而它最终会不断重复。</translation>
    </message>
    <message>
        <source>The steepest frame</source>
        <translation>最陡的帧</translation>
    </message>
    <message>
        <source>A frame&apos;s **slope** is C/T: the share of the processor that it takes if it is repeated.</source>
        <translation>帧的**斜率**是 C/T，即不断重复该帧时所占处理器的比例。</translation>
    </message>
    <message>
        <source>Of these three frames, `a` is the steepest, with U = {slope t1}. The plot shows it repeated. In the long run, no scenario climbs faster.</source>
        <translation>在这三个帧中，`a` 最陡，U = {slope t1}。图中是不断重复它的情形。长期来看，没有场景上升得更快。</translation>
    </message>
    <message>
        <source>A line above</source>
        <translation>上方的直线</translation>
    </message>
    <message>
        <source>The jobs before the last one have their whole separations before t, so together they request at most U·t. The last job adds at most the largest WCET, Cmax = {wcet t1/b}.</source>
        <translation>最后一个作业之前的各作业，其间隔都完整地落在 t 之前，所以它们总共最多请求 U·t。最后一个作业最多再加上最大的 WCET，即 Cmax = {wcet t1/b}。</translation>
    </message>
    <message>
        <source>That gives the **upper bound**, the dashed line: MRBF(t) ≤ U·t + Cmax. At t = 20 the line is at {upper t1 20}, and the MRBF at {mrbf t1 20}.</source>
        <translation>由此得到**上界**，即图中的虚线：MRBF(t) ≤ U·t + Cmax。在 t = 20 处，直线的值为 {upper t1 20}，MRBF 为 {mrbf t1 20}。</translation>
    </message>
    <message>
        <source>A line below</source>
        <translation>下方的直线</translation>
    </message>
    <message>
        <source>Repeating the steepest frame requests at least U·t. Let its WCET be C*, and swap the last job for the heaviest: that adds Cmax − C*.</source>
        <translation>不断重复最陡的帧至少请求 U·t。设它的 WCET 为 C*，再把最后一个作业换成最重的，就多出 Cmax − C*。</translation>
    </message>
    <message>
        <source>So for t &gt; 0, MRBF(t) ≥ U·t + Cmax − C*, the **refined lower bound**. The two lines are only C* = {wcet t1/a} apart, however large t is.</source>
        <translation>所以当 t &gt; 0 时，MRBF(t) ≥ U·t + Cmax − C*，这就是**改进的下界**。无论 t 多大，两条直线都只相差 C* = {wcet t1/a}。</translation>
    </message>
    <message>
        <source>The pattern repeats</source>
        <translation>模式不断重复</translation>
    </message>
    <message>
        <source>The first steps are irregular. But once t is large enough, the best use of more time is one more job of the steepest frame.</source>
        <translation>最初的几个台阶并不规则。但只要 t 足够大，多出的时间最好的用法就是再加一个最陡帧的作业。</translation>
    </message>
    <message>
        <source>Here, after t = {repeats t1}, the MRBF rises by {rise t1} every {period t1}, for ever. So only its beginning has to be computed.</source>
        <translation>这里，在 t = {repeats t1} 之后，MRBF 永远是每隔 {period t1} 上升 {rise t1}。所以只需计算它的开头部分。</translation>
    </message>
    <message>
        <source>Far out</source>
        <translation>看向远处</translation>
    </message>
    <message>
        <source>MRBF(9) = {mrbf t1 9}, and from there on the curve rises by {rise t1} every {period t1}.</source>
        <translation>MRBF(9) = {mrbf t1 9}，从那里起，曲线每隔 {period t1} 上升 {rise t1}。</translation>
    </message>
    <message>
        <source>What is MRBF(109)?</source>
        <translation>MRBF(109) 是多少？</translation>
    </message>
    <message>
        <source>From 9 to 109 there are 20 periods: {mrbf t1 9} + 20 × {rise t1}. That lies between the lines, which are at {lower t1 109} and {upper t1 109}.</source>
        <translation>从 9 到 109 共有 20 个周期：{mrbf t1 9} + 20 × {rise t1}。这个值位于两条直线的值 {lower t1 109} 与 {upper t1 109} 之间。</translation>
    </message>
    <message>
        <source>Change the rhythm</source>
        <translation>改变节奏</translation>
    </message>
    <message>
        <source>The caption under the plot gives the pattern. Double-click a number in the table below to change it.</source>
        <translation>图下方的说明给出了重复模式。在下表中双击一个数即可修改它。</translation>
    </message>
    <message>
        <source>Change one WCET so that the pattern repeats every {separation t1/c}.</source>
        <translation>修改一个 WCET，使模式每隔 {separation t1/c} 重复一次。</translation>
    </message>
    <message>
        <source>The steepest frame sets the period, so that frame has to be the one whose separation is 4.</source>
        <translation>周期由最陡的帧决定，所以最陡的帧必须是间隔为 4 的那个。</translation>
    </message>
    <message>
        <source>The response-time fixed point</source>
        <translation>响应时间的不动点</translation>
    </message>
    <message>
        <source>From the MRBFs to a proof that a deadline is met.</source>
        <translation>从 MRBF 到满足截止期的证明。</translation>
    </message>
    <message>
        <source>Demand and supply</source>
        <translation>需求与供给</translation>
    </message>
    <message>
        <source>When is a job of t3 done? It needs its own C = {wcet t3}, and it waits for all that t1 and t2 request in the meantime. The staircase is that **workload**: C plus their MRBFs.</source>
        <translation>t3 的作业何时完成？它自身需要 C = {wcet t3}，还要等待 t1 和 t2 在此期间请求的全部工作。图中的阶梯就是这个**工作负载**：C 加上它们的 MRBF。</translation>
    </message>
    <message>
        <source>By time t, the processor can do t of work: the line y = t. The job is done, at the latest, where the staircase first meets the line.</source>
        <translation>到时刻 t，处理器能完成 t 的工作量，即直线 y = t。作业最迟在阶梯第一次与直线相交处完成。</translation>
    </message>
    <message>
        <source>A first guess</source>
        <translation>第一次估计</translation>
    </message>
    <message>
        <source>The job cannot be done before t = {iteration t3 0}. But by then t1 may request {mrbf t1 4} and t2 {mrbf t2 4}, which makes a workload of {iteration t3 1}.</source>
        <translation>作业不可能在 t = {iteration t3 0} 之前完成。但到那时 t1 可能请求 {mrbf t1 4}，t2 可能请求 {mrbf t2 4}，工作负载就成了 {iteration t3 1}。</translation>
    </message>
    <message>
        <source>So the next guess is {iteration t3 1}. The arrows show it: up to the staircase, then across to the line.</source>
        <translation>所以下一个估计值是 {iteration t3 1}。如箭头所示：先向上到阶梯，再横向到直线。</translation>
    </message>
    <message>
        <source>The next guess</source>
        <translation>下一次估计</translation>
    </message>
    <message>
        <source>A longer wait lets more jobs in. Work out the two MRBFs at t = {iteration t3 1}, or read them from the plot.</source>
        <translation>等得越久，插进来的作业就越多。算出 t = {iteration t3 1} 处的两个 MRBF，或者从图上读出。</translation>
    </message>
    <message>
        <source>What is the workload at t = {iteration t3 1}?</source>
        <translation>t = {iteration t3 1} 处的工作负载是多少？</translation>
    </message>
    <message>
        <source>The job&apos;s own {wcet t3}, {mrbf t1 8} from t1, and {mrbf t2 8} from t2, which may release `a` and then `b`. The job of t1 at 8 does not count yet.</source>
        <translation>作业自身 {wcet t3}，t1 贡献 {mrbf t1 8}，t2 可以先释放 `a` 再释放 `b`，贡献 {mrbf t2 8}。t1 在 8 释放的作业还不计入。</translation>
    </message>
    <message>
        <source>The fixed point</source>
        <translation>不动点</translation>
    </message>
    <message>
        <source>Go on until nothing changes. At t = {bound t3} the workload is {bound t3} too: a **fixed point**. No job of t3 takes longer, whatever the tasks above do.</source>
        <translation>继续下去，直到不再变化。在 t = {bound t3} 处，工作负载也是 {bound t3}，这就是**不动点**。无论上方任务如何运行，t3 的作业都不会用时更长。</translation>
    </message>
    <message>
        <source>That is within the deadline of {deadline t3}. The **MRBF test** does this for every frame. If all of them pass, the set is proven **schedulable**.</source>
        <translation>这没有超过截止期 {deadline t3}。**MRBF 测试**对每个帧都这样计算。如果全部通过，就证明了任务集**可调度**。</translation>
    </message>
    <message>
        <source>The same in a schedule</source>
        <translation>在调度图中再看一遍</translation>
    </message>
    <message>
        <source>Here t2 releases `a` and then `b`, from the critical instant. The processor is busy without a break, and t3 is done at {job t3 1}. In this set the bound is exact.</source>
        <translation>这里 t2 从临界时刻起先释放 `a` 再释放 `b`。处理器一刻不停，t3 在 {job t3 1} 完成。对这个任务集，上界是精确的。</translation>
    </message>
    <message>
        <source>How much room is left?</source>
        <translation>还剩多少余量？</translation>
    </message>
    <message>
        <source>The bound is {bound t3} and the deadline {deadline t3}. The difference is not all for t3 to use: the longer it runs, the more often it is interrupted.</source>
        <translation>上界是 {bound t3}，截止期是 {deadline t3}。两者之差并不能全归 t3 使用：它运行得越久，被打断的次数就越多。</translation>
    </message>
    <message>
        <source>In the table below, raise the WCET of t3 as far as the test still proves its deadline of {deadline t3}.</source>
        <translation>在下表中尽量增大 t3 的 WCET，同时让测试仍能证明它满足截止期 {deadline t3}。</translation>
    </message>
    <message>
        <source>With C = {wcet t3} the bound is {bound t3}. Any more, and the staircase passes over the line and meets it only after the deadline.</source>
        <translation>当 C = {wcet t3} 时，上界为 {bound t3}。再大一点，阶梯就会从直线上方越过，直到截止期之后才与它相交。</translation>
    </message>
    <message>
        <source>Why the test is pessimistic</source>
        <translation>测试为什么是悲观的</translation>
    </message>
    <message>
        <source>A set that fails the test, and still never misses a deadline.</source>
        <translation>一个未通过测试、却从不错过截止期的任务集。</translation>
    </message>
    <message>
        <source>The test fails</source>
        <translation>测试未通过</translation>
    </message>
    <message>
        <source>This is Berten and Goossens&apos; own example. For t2 the iteration goes from {iteration t2 0} to {iteration t2 1} to {bound t2}, past the deadline of {deadline t2}.</source>
        <translation>这是 Berten 和 Goossens 自己的例子。对 t2，迭代从 {iteration t2 0} 到 {iteration t2 1} 再到 {bound t2}，超过了截止期 {deadline t2}。</translation>
    </message>
    <message>
        <source>A bound past the deadline does not show that a job misses it. It only means **not proven**. Let us look for a real miss.</source>
        <translation>上界超过截止期，并不说明真有作业会错过它，只意味着**未证明**。我们来找找是否真的会错过。</translation>
    </message>
    <message>
        <source>If t1 begins with b</source>
        <translation>如果 t1 从 b 开始</translation>
    </message>
    <message>
        <source>At the critical instant, t1 has just two ways to begin. First, let it release `b`.</source>
        <translation>在临界时刻，t1 只有两种开始方式。先让它释放 `b`。</translation>
    </message>
    <message>
        <source>How long does the first job of t2 take?</source>
        <translation>t2 的第一个作业用时多少？</translation>
    </message>
    <message>
        <source>It waits {wcet t1/b} and runs for {wcet t2}. Then it is done, just in time, and long before t1 may release again at {separation t1/b}.</source>
        <translation>它等待 {wcet t1/b}，再运行 {wcet t2}，恰好按时完成，远早于 t1 可以再次释放的时刻 {separation t1/b}。</translation>
    </message>
    <message>
        <source>If t1 begins with a</source>
        <translation>如果 t1 从 a 开始</translation>
    </message>
    <message>
        <source>Now t2 waits only {wcet t1/a}, and is done at {job t2 1}, just as the next job of t1 arrives. That job comes too late to matter, even though it is `b`.</source>
        <translation>这时 t2 只等待 {wcet t1/a}，在 {job t2 1} 完成，恰逢 t1 的下一个作业到来。即使那个作业是 `b`，也已经来不及产生影响。</translation>
    </message>
    <message>
        <source>There is no third way to begin. So the exact worst response is {exact t2}, and the set is schedulable. The test raised a **false alarm**.</source>
        <translation>没有第三种开始方式。所以精确的最坏响应时间是 {exact t2}，任务集可调度。测试给出了一次**误报**。</translation>
    </message>
    <message>
        <source>Where the excess comes from</source>
        <translation>多出的部分从何而来</translation>
    </message>
    <message>
        <source>At t = 1 the iteration found an MRBF of {mrbf t1 1}, which needs `b` first. At t = 3 it found {mrbf t1 3}, which needs `a` first.</source>
        <translation>在 t = 1 处，迭代读到的 MRBF 是 {mrbf t1 1}，这要求先释放 `b`。在 t = 3 处读到 {mrbf t1 3}，这却要求先释放 `a`。</translation>
    </message>
    <message>
        <source>Each step is real, but not both in one run. The right-hand plot names the scenario behind each step. The **exact search** avoids this by following real scenarios, which can take far longer.</source>
        <translation>每个台阶都是真实的，但两者不会出现在同一次运行中。右侧的图标出了每个台阶背后的场景。**精确搜索**通过追踪真实的场景来避免这个问题，但耗时可能长得多。</translation>
    </message>
    <message>
        <source>How bad can it be?</source>
        <translation>最多能差多少？</translation>
    </message>
    <message>
        <source>One measure is speed. The test would accept this set on a processor about {speed} times as fast.</source>
        <translation>一种衡量方法是速度。如果处理器的速度约为现在的 {speed} 倍，测试就会接受这个任务集。</translation>
    </message>
    <message>
        <source>Now a real scenario misses the deadline. Only such a **witness**, or an overload, makes a set **unschedulable**.</source>
        <translation>现在有一个真实的场景错过了截止期。只有这样的**见证**或者过载，才能判定任务集**不可调度**。</translation>
    </message>
    <message>
        <source>When the first job is not the worst</source>
        <translation>当第一个作业不是最坏的</translation>
    </message>
    <message>
        <source>What changes when a deadline is longer than the separation.</source>
        <translation>截止期长于间隔时会有什么不同。</translation>
    </message>
    <message>
        <source>The first job passes</source>
        <translation>第一个作业过关</translation>
    </message>
    <message>
        <source>In this example by Lehoczky, the deadline of t2, {deadline t2}, is longer than its separation, {separation t2}.</source>
        <translation>在 Lehoczky 的这个例子中，t2 的截止期 {deadline t2} 长于它的间隔 {separation t2}。</translation>
    </message>
    <message>
        <source>From the critical instant, its first job takes {job t2 1}. That is in time, so the equation of lesson 6 would accept the set.</source>
        <translation>从临界时刻起，它的第一个作业用时 {job t2 1}。这是按时的，所以第 6 课的方程会接受这个任务集。</translation>
    </message>
    <message>
        <source>But look at t = {separation t2}: the second job arrives while the first is still running.</source>
        <translation>但请看 t = {separation t2}：第二个作业到来时，第一个还在运行。</translation>
    </message>
    <message>
        <source>The second job queues</source>
        <translation>第二个作业要排队</translation>
    </message>
    <message>
        <source>The second job must wait for the first. So it is done when both jobs of t2 are served, with all that t1 has released by then: at the least t with t = 2 × {wcet t2} + RBF(t), where RBF is that of t1.</source>
        <translation>第二个作业必须等待第一个。所以要等 t2 的两个作业以及 t1 到那时释放的全部工作都处理完，它才完成：即满足 t = 2 × {wcet t2} + RBF(t) 的最小 t，其中 RBF 是 t1 的。</translation>
    </message>
    <message>
        <source>It arrives at {separation t2}. What is its response time?</source>
        <translation>它在 {separation t2} 到达。它的响应时间是多少？</translation>
    </message>
    <message>
        <source>Three jobs of t1 get in, so it is done at 124 + 78 = 202. That is in time, but again after the next arrival, so the third job has to queue as well.</source>
        <translation>t1 的三个作业插了进来，所以它在 124 + 78 = 202 完成。这是按时的，但又晚于下一次到达，因此第三个作业也得排队。</translation>
    </message>
    <message>
        <source>Later jobs miss</source>
        <translation>后面的作业错过截止期</translation>
    </message>
    <message>
        <source>The backlog is handed on from job to job. The responses are {job t2 1}, {job t2 2}, {job t2 3}, {job t2 4}, {job t2 5}, {job t2 6} and {job t2 7}. The third and the fifth are late, and the fifth is the worst.</source>
        <translation>积压在作业之间一路传递。响应时间依次为 {job t2 1}、{job t2 2}、{job t2 3}、{job t2 4}、{job t2 5}、{job t2 6} 和 {job t2 7}。第三个和第五个超时，其中第五个最坏。</translation>
    </message>
    <message>
        <source>Only the seventh is done before the next one arrives. That ends the **busy window**, and no later job can be worse.</source>
        <translation>直到第七个作业，才在下一个到来之前完成。**忙碌窗口**到此结束，之后的作业不会更坏。</translation>
    </message>
    <message>
        <source>Examine every job of the window</source>
        <translation>检查窗口中的每个作业</translation>
    </message>
    <message>
        <source>A safe test solves the equation once for each job in the busy window, with the earlier jobs added to its own work, and subtracts its arrival.</source>
        <translation>安全的测试要对忙碌窗口中的每个作业各解一次方程：把先前的作业计入它的自身工作量，再减去它的到达时刻。</translation>
    </message>
    <message>
        <source>Break the chain</source>
        <translation>打断这条链</translation>
    </message>
    <message>
        <source>The two tasks leave almost no idle time, so the backlog drains very slowly.</source>
        <translation>这两个任务几乎不留空闲时间，所以积压消退得非常慢。</translation>
    </message>
    <message>
        <source>In the table below, lower the WCET of t2 until no job misses. How little is enough?</source>
        <translation>在下表中减小 t2 的 WCET，直到没有作业错过截止期。减多少就够了？</translation>
    </message>
    <message>
        <source>One unit is enough. With C = {wcet t2}, the second job is done as the third arrives, and the worst response is the first job&apos;s {bound t2}.</source>
        <translation>减 1 就够了。当 C = {wcet t2} 时，第二个作业恰在第三个到来时完成，最坏响应时间就是第一个作业的 {bound t2}。</translation>
    </message>
    <message>
        <source>A job waits longest when every task above releases a job together with it, and then goes on as fast as it may. That moment is the **critical instant**.</source>
        <translation>当上方每个任务都与某个作业同时释放作业，随后又尽快继续释放时，该作业等待最久。这个时刻称为**临界时刻**。</translation>
    </message>
    <message>
        <source>For a set that is really schedulable, a factor of 2 is always enough, as long as no deadline exceeds its separation and there is no jitter or blocking (Guan and others, 2014).</source>
        <translation>对确实可调度的任务集，只要截止期都不超过间隔，且没有抖动和阻塞，2 倍速度总是足够的（Guan 等，2014）。</translation>
    </message>
    <message>
        <source>Turn the false alarm into a real miss: shorten the deadline of t2 in the table below.</source>
        <translation>让误报变成真正的错过：在下表中缩短 t2 的截止期。</translation>
    </message>
    <message>
        <source>Stepbound always does so. The plot shows the worst job, and the bound is {bound t2}, not {first t2}. It is safe to stop at the first job when every frame of the task is done within its separation.</source>
        <translation>Stepbound 总是这样做。图中是最坏的作业，上界是 {bound t2}，而不是 {first t2}。如果任务的每个帧都能在其间隔内完成，只检查第一个作业就是安全的。</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Follow the s&amp;ystem</source>
        <translation>跟随系统(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>About Stepbound</source>
        <translation>关于 Stepbound</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;Fixed-priority schedulability, made visible.&lt;/p&gt;&lt;p&gt;It implements Berten and Goossens&apos; test for non-cyclic generalized multiframe tasks.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later. It uses Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;让固定优先级可调度性一目了然。&lt;/p&gt;&lt;p&gt;本程序实现了 Berten 和 Goossens 针对非循环广义多帧任务的测试。&lt;/p&gt;&lt;p&gt;自由软件，采用 GNU 通用公共许可证第 3 版或更高版本。使用了 Qt 和 QCustomPlot。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Stepbound</source>
        <translation>关于 Stepbound(&amp;A)</translation>
    </message>
</context>
<context>
    <name>Options</name>
    <message>
        <source>Each task draws a base period from this range, evenly on a logarithmic scale. Its frames&apos; separations are 1 to 4 times that.</source>
        <translation>每个任务从此范围内按对数均匀分布抽取一个基准周期，其各帧的间隔为该值的 1 到 4 倍。</translation>
    </message>
    <message>
        <source>The sum over the tasks of their steepest frame&apos;s C/T.</source>
        <translation>各任务中最大的帧 C/T 之和。</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>The number of tasks in a set.</source>
        <translation>一个任务集中的任务数。</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>The number of frames in each task.</source>
        <translation>每个任务的帧数。</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Period from</source>
        <translation>周期下限</translation>
    </message>
    <message>
        <source>Period to</source>
        <translation>周期上限</translation>
    </message>
    <message>
        <source>Deadline ratio</source>
        <translation>截止期比 D/T</translation>
    </message>
    <message>
        <source>Each frame&apos;s deadline over its separation, D/T.</source>
        <translation>每帧的截止期与其间隔之比，即 D/T。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>The same seed gives the same sets on every machine.</source>
        <translation>相同的种子在任何机器上都生成相同的任务集。</translation>
    </message>
    <message>
        <source>How many sets are judged at each utilisation. More give smoother curves.</source>
        <translation>每个利用率下判定多少个任务集。越多曲线越平滑。</translation>
    </message>
    <message>
        <source>First set</source>
        <translation>起始序号</translation>
    </message>
    <message>
        <source>The index of the first set. Counts from ranges that do not overlap add up.</source>
        <translation>第一个任务集的序号。互不重叠的序号范围所得的计数可以相加。</translation>
    </message>
    <message>
        <source>Utilisation from</source>
        <translation>利用率下限</translation>
    </message>
    <message>
        <source>Utilisation to</source>
        <translation>利用率上限</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>The distance between two utilisations.</source>
        <translation>相邻两个利用率之差。</translation>
    </message>
    <message>
        <source>Periods k</source>
        <translation>周期数 k</translation>
    </message>
    <message>
        <source>The approximation keeps the steps of each MRBF for k − 1 periods.</source>
        <translation>近似测试在前 k − 1 个周期保留每个 MRBF 的台阶。</translation>
    </message>
    <message>
        <source>Search time (s)</source>
        <translation>搜索时间（秒）</translation>
    </message>
    <message>
        <source>A set that the exact search cannot settle in this time stays undecided.</source>
        <translation>精确搜索在此时间内无法判定的任务集记为未判定。</translation>
    </message>
    <message>
        <source>%1: type a whole number from %2 to %3.</source>
        <translation>%1：请输入 %2 到 %3 之间的整数。</translation>
    </message>
    <message>
        <source>%1: type a number from %2 to %3.</source>
        <translation>%1：请输入 %2 到 %3 之间的数字。</translation>
    </message>
    <message>
        <source>Tasks times frames must be at most %1.</source>
        <translation>任务数与帧数之积不得超过 %1。</translation>
    </message>
    <message>
        <source>The range of periods must not end below its start.</source>
        <translation>周期上限不得小于下限。</translation>
    </message>
    <message>
        <source>The range of utilisations must not end below its start.</source>
        <translation>利用率上限不得小于下限。</translation>
    </message>
    <message>
        <source>This step gives more than %1 points. Take a larger one.</source>
        <translation>此步长会产生超过 %1 个点。请加大步长。</translation>
    </message>
    <message>
        <source>Sets per point</source>
        <translation>每点任务集数</translation>
    </message>
</context>
<context>
    <name>ProblemText</name>
    <message>
        <source>edge %1</source>
        <translation>边 %1</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>场景 %1</translation>
    </message>
    <message>
        <source>delay of job %1</source>
        <translation>作业 %1 的延迟</translation>
    </message>
    <message>
        <source>more than the limit of 10,000 tasks</source>
        <translation>超过 10,000 个任务的上限</translation>
    </message>
    <message>
        <source>more than the limit of 1,000 frames in a task</source>
        <translation>超过每个任务 1,000 帧的上限</translation>
    </message>
    <message>
        <source>a task needs at least one frame</source>
        <translation>任务至少需要一帧</translation>
    </message>
    <message>
        <source>this name is already taken</source>
        <translation>该名称已被使用</translation>
    </message>
    <message>
        <source>must not be negative</source>
        <translation>不能为负数</translation>
    </message>
    <message>
        <source>must be greater than 0</source>
        <translation>必须大于 0</translation>
    </message>
    <message>
        <source>more than the limit of 10^15 ticks in a value</source>
        <translation>超过每个数值 10^15 个时间刻度的上限</translation>
    </message>
    <message>
        <source>too small beside the set&apos;s largest value, which would pass the limit of 10^15 ticks</source>
        <translation>相对于任务集中的最大值过小，会使后者超过 10^15 个时间刻度的上限</translation>
    </message>
    <message>
        <source>names a frame that the task does not have</source>
        <translation>指向了该任务中不存在的帧</translation>
    </message>
    <message>
        <source>another edge already joins these frames</source>
        <translation>已有另一条边连接这两帧</translation>
    </message>
    <message>
        <source>finer than the set&apos;s tick, so the analysis rounds it to the safe side</source>
        <translation>比任务集的时间刻度更细，分析时将向安全一侧取整</translation>
    </message>
    <message>
        <source>task %1</source>
        <translation>任务 %1</translation>
    </message>
    <message>
        <source>frame %1</source>
        <translation>帧 %1</translation>
    </message>
</context>
<context>
    <name>RandomSet</name>
    <message>
        <source>Random set %1 of seed %2</source>
        <translation>种子 %2 的随机任务集 %1</translation>
    </message>
    <message>
        <source>Made by: %1</source>
        <translation>生成命令：%1</translation>
    </message>
</context>
<context>
    <name>Ranking</name>
    <message>
        <source>Some priorities are tied, such as those of %1 and %2. The task that is listed first is taken as more urgent; a scheduler that breaks ties otherwise may give longer responses.</source>
        <translation>有些优先级相同，例如 %1 和 %2。排在前面的任务被视为更紧急；若调度器以其他方式处理并列，响应时间可能更长。</translation>
    </message>
</context>
<context>
    <name>Reader</name>
    <message>
        <source>there is nothing in it</source>
        <translation>内容为空</translation>
    </message>
    <message>
        <source>There are more remarks than can be listed.</source>
        <translation>备注过多，无法全部列出。</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>这是文件夹，不是文件</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>无法打开：%1</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>无法读取：%1</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Task set</source>
        <translation>任务集</translation>
    </message>
    <message>
        <source>One preemptive processor with fixed priorities, highest first. Utilisation: %1.</source>
        <translation>单个可抢占处理器，固定优先级，从高到低排列。利用率：%1。</translation>
    </message>
    <message>
        <source>Verdict of the MRBF test alone: %1.</source>
        <translation>仅凭 MRBF 测试的结论：%1。</translation>
    </message>
    <message>
        <source>The highest frame at fault is %1.</source>
        <translation>未通过的帧中优先级最高的是 %1。</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>WCET</source>
        <translation>WCET</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>截止期</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>MRBF bound</source>
        <translation>MRBF 上界</translation>
    </message>
    <message>
        <source>Exact response</source>
        <translation>精确响应时间</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>cyclic</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>graph</source>
        <translation>有向图</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>帧顺序</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>抖动</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>阻塞</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>边</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>The times here are too large to draw.</source>
        <translation>这里的时间过大，无法绘制。</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>正在生成报告…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>RequestsPlate</name>
    <message>
        <source>Time t</source>
        <translation>时间 t</translation>
    </message>
    <message>
        <source>Work requested</source>
        <translation>请求的工作量</translation>
    </message>
    <message>
        <source>Requests of %1</source>
        <translation>%1 的请求</translation>
    </message>
    <message>
        <source>MRBF</source>
        <translation>MRBF</translation>
    </message>
    <message>
        <source>All scenarios</source>
        <translation>所有场景</translation>
    </message>
    <message>
        <source>Refined lower</source>
        <translation>改进的下界</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>上界</translation>
    </message>
    <message>
        <source>RBF %1</source>
        <translation>RBF %1</translation>
    </message>
    <message>
        <source>repeats from the start</source>
        <translation>从一开始就重复</translation>
    </message>
    <message>
        <source>repeats after %1</source>
        <translation>%1 之后重复</translation>
    </message>
    <message>
        <source>The MRBF is the most that any scenario of %1 requests before t.</source>
        <translation>MRBF 是 %1 的任一场景在 t 之前请求的最大工作量。</translation>
    </message>
    <message>
        <source>From the start, it rises by %1 every %2.</source>
        <translation>从一开始，它每隔 %2 上升 %1。</translation>
    </message>
    <message>
        <source>After %1 it rises by %2 every %3.</source>
        <translation>%1 之后，它每隔 %3 上升 %2。</translation>
    </message>
    <message>
        <source>Its graph has no cycle, so the curve ends flat.</source>
        <translation>其图中没有环，因此曲线最终变平。</translation>
    </message>
    <message>
        <source>Its pattern starts too late to be found.</source>
        <translation>其重复模式开始得太晚，未能找到。</translation>
    </message>
    <message>
        <source>Far out, the upper bound stands in for its steps.</source>
        <translation>在远处，用上界代替其台阶。</translation>
    </message>
    <message>
        <source>After %1 the scenarios are too many to draw.</source>
        <translation>%1 之后场景过多，无法绘制。</translation>
    </message>
    <message>
        <source>MRBF: at most %1</source>
        <translation>MRBF：至多 %1</translation>
    </message>
    <message>
        <source>MRBF: %1</source>
        <translation>MRBF：%1</translation>
    </message>
    <message>
        <source>RBF (%1): %2</source>
        <translation>RBF (%1)：%2</translation>
    </message>
    <message>
        <source>Click for the scenario that reaches this step.</source>
        <translation>点击可载入达到这级台阶的场景。</translation>
    </message>
    <message>
        <source>An RBF adds up the work that one scenario of %1 releases before t.</source>
        <translation>RBF 是 %1 的某个场景在 t 之前释放的工作量之和。</translation>
    </message>
</context>
<context>
    <name>ResponsePlate</name>
    <message>
        <source>Time t</source>
        <translation>时间 t</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>工作量</translation>
    </message>
    <message>
        <source>Response time of %1</source>
        <translation>%1 的响应时间</translation>
    </message>
    <message>
        <source>Own work</source>
        <translation>自身工作量</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Workload</source>
        <translation>工作负载</translation>
    </message>
    <message>
        <source>deadline %1</source>
        <translation>截止期 %1</translation>
    </message>
    <message>
        <source>arrival + deadline %1</source>
        <translation>到达 + 截止期 %1</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>迭代</translation>
    </message>
    <message>
        <source>job %1 arrives</source>
        <translation>作业 %1 到达</translation>
    </message>
</context>
<context>
    <name>ResponseText</name>
    <message>
        <source>queued</source>
        <translation>排队</translation>
    </message>
    <message>
        <source>t = %1%2, from t₀ = %3</source>
        <translation>t = %1%2，从 t₀ = %3 开始</translation>
    </message>
    <message>
        <source>%1, the fixed point</source>
        <translation>%1，即不动点</translation>
    </message>
    <message>
        <source>Job %1 is the worst, because it queues behind its task&apos;s earlier jobs; a first job takes only %2.</source>
        <translation>作业 %1 最坏，因为它排在本任务先前的作业之后；第一个作业只需 %2。</translation>
    </message>
    <message>
        <source>Steps used: %1. Guarantee: what this rejects, the MRBF test rejects at speed %2/%3.</source>
        <translation>所用台阶数：%1。保证：此处拒绝的任务集，MRBF 测试在速度 %2/%3 下也会拒绝。</translation>
    </message>
    <message>
        <source>%1 and the tasks above can ask for more than the whole processor, so jobs pile up and the response has no bound.</source>
        <translation>%1 与更高优先级任务的请求可能超过整个处理器的能力，作业不断积压，响应时间无界。</translation>
    </message>
    <message>
        <source>No bound for %1 was found within the work limit.</source>
        <translation>在计算量上限内未找到 %1 的上界。</translation>
    </message>
    <message>
        <source>The workload never comes down to the line y = t, so %1 has no bound here.</source>
        <translation>工作负载始终不与直线 y = t 相交，因此 %1 在此没有上界。</translation>
    </message>
    <message>
        <source>A work limit cut the calculation short, so %1 gets the looser bound %2.</source>
        <translation>计算因达到上限而中止，因此 %1 得到较宽松的上界 %2。</translation>
    </message>
    <message>
        <source>%1 has no work, so it is done once it is released, after %2.</source>
        <translation>%1 没有工作量，因此一释放即完成，用时 %2。</translation>
    </message>
    <message>
        <source>The workload meets the line y = t at %1.</source>
        <translation>工作负载在 %1 处与直线 y = t 相交。</translation>
    </message>
    <message>
        <source>It arrives at %1, and the workload meets the line y = t at %2.</source>
        <translation>它在 %1 到达，工作负载在 %2 处与直线 y = t 相交。</translation>
    </message>
    <message>
        <source>Under these scenarios, %1 takes %2.</source>
        <translation>在这些场景下，%1 用时 %2。</translation>
    </message>
    <message>
        <source>So %1 needs at most %2.</source>
        <translation>因此 %1 至多需要 %2。</translation>
    </message>
    <message>
        <source>That is within its deadline of %1, but other scenarios may be worse.</source>
        <translation>未超过截止期 %1，但其他场景可能更坏。</translation>
    </message>
    <message>
        <source>That is past its deadline of %1.</source>
        <translation>已超过截止期 %1。</translation>
    </message>
    <message>
        <source>That is within its deadline of %1: schedulable.</source>
        <translation>未超过截止期 %1：可调度。</translation>
    </message>
    <message>
        <source>That is past its deadline of %1: not proven by this test.</source>
        <translation>已超过截止期 %1：此测试未能证明。</translation>
    </message>
    <message>
        <source>That is past its deadline of %1, which it can really miss.</source>
        <translation>已超过截止期 %1，而且确实可能错过。</translation>
    </message>
    <message>
        <source>The iteration starts from the job&apos;s own work, %1: it cannot finish any sooner.</source>
        <translation>迭代从作业自身的工作量 %1 开始：它不可能更早完成。</translation>
    </message>
    <message>
        <source>Before t = %1, work of %2 is requested. That takes until %2 to serve, so the next step looks there.</source>
        <translation>在 t = %1 之前请求的工作量为 %2，要到 %2 才能做完，因此下一步考察该时刻。</translation>
    </message>
    <message>
        <source>Workload: %1</source>
        <translation>工作负载：%1</translation>
    </message>
    <message>
        <source>Own work: %1</source>
        <translation>自身工作量：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Other tasks above: %1</source>
        <translation>其他更高优先级任务：%1</translation>
    </message>
</context>
<context>
    <name>ResultText</name>
    <message>
        <source>Working out the response…</source>
        <translation>正在计算响应时间…</translation>
    </message>
    <message>
        <source>Overloaded: the response grows without end.</source>
        <translation>过载：响应时间无限增长。</translation>
    </message>
    <message>
        <source>The test found no bound within its work limit.</source>
        <translation>测试在计算量上限内未找到上界。</translation>
    </message>
    <message>
        <source>Worst response %1; MRBF bound %2.</source>
        <translation>最坏响应时间 %1；MRBF 上界 %2。</translation>
    </message>
    <message>
        <source>Worst response between %1 and %2; MRBF bound %3.</source>
        <translation>最坏响应时间在 %1 到 %2 之间；MRBF 上界 %3。</translation>
    </message>
    <message>
        <source>Response at most %1; a work limit loosened this bound.</source>
        <translation>响应时间至多 %1；计算量上限使此上界变得宽松。</translation>
    </message>
    <message>
        <source>Response at most %1.</source>
        <translation>响应时间至多 %1。</translation>
    </message>
    <message>
        <source>The response is hidden.</source>
        <translation>响应时间已隐藏。</translation>
    </message>
</context>
<context>
    <name>Rows</name>
    <message>
        <source>%1 of %2 rows</source>
        <translation>共 %2 行，显示 %1 行</translation>
    </message>
</context>
<context>
    <name>Run</name>
    <message>
        <source>No job of %1 is in view. “Show the worst case” loads a scenario that has one.</source>
        <translation>视图中没有 %1 的作业。“显示最坏情况”会载入含有该作业的场景。</translation>
    </message>
    <message>
        <source>A job of %1 arrives at %2 and is still not done after %3; its deadline is %4.</source>
        <translation>%1 的一个作业在 %2 到达，经过 %3 仍未完成；其截止期为 %4。</translation>
    </message>
    <message>
        <source>The slowest job of %1 here arrives at %2 and takes %3, so it misses its deadline of %4.</source>
        <translation>这里 %1 最慢的作业在 %2 到达，用时 %3，错过了截止期 %4。</translation>
    </message>
    <message>
        <source>The slowest job of %1 here arrives at %2 and takes %3, within its deadline of %4.</source>
        <translation>这里 %1 最慢的作业在 %2 到达，用时 %3，未超过截止期 %4。</translation>
    </message>
    <message>
        <source>The simulation stops at %1, because there are too many jobs.</source>
        <translation>作业过多，仿真在 %1 处停止。</translation>
    </message>
    <message>
        <source>%1, job %2: WCET %3</source>
        <translation>%1，作业 %2：WCET %3</translation>
    </message>
    <message>
        <source>Arrives at %1, due at %2</source>
        <translation>%1 到达，%2 截止</translation>
    </message>
    <message>
        <source>Released at %1, after its jitter</source>
        <translation>经抖动后于 %1 释放</translation>
    </message>
    <message>
        <source>Done at %1: response %2</source>
        <translation>%1 完成：响应时间 %2</translation>
    </message>
    <message>
        <source>Not done by %1</source>
        <translation>到 %1 仍未完成</translation>
    </message>
    <message>
        <source>Preemptions: %1</source>
        <translation>被抢占次数：%1</translation>
    </message>
    <message>
        <source>Misses its deadline</source>
        <translation>错过截止期</translation>
    </message>
    <message>
        <source>Drag it to change the task&apos;s offset.</source>
        <translation>拖动可改变任务的偏移。</translation>
    </message>
    <message>
        <source>Drag it to delay it.</source>
        <translation>拖动可将其延迟。</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>释放</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>截止期</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>响应时间</translation>
    </message>
    <message>
        <source>Preemptions</source>
        <translation>被抢占次数</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>已错过</translation>
    </message>
    <message>
        <source>Tasks below with less blocking are left out: the hatched work is theirs.</source>
        <translation>阻塞时间更短的低优先级任务已略去：斜线部分是它们的工作量。</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>no jobs</source>
        <translation>无作业</translation>
    </message>
</context>
<context>
    <name>SchedulePlate</name>
    <message>
        <source>Time t</source>
        <translation>时间 t</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>takes %1</source>
        <translation>用时 %1</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>空闲</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>被阻塞</translation>
    </message>
    <message>
        <source>Waiting or preempted</source>
        <translation>等待或被抢占</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>释放</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>截止期</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>错过</translation>
    </message>
    <message>
        <source>Synchronous schedule</source>
        <translation>同步调度</translation>
    </message>
    <message>
        <source>Schedule with offsets and delays</source>
        <translation>带偏移和延迟的调度</translation>
    </message>
    <message>
        <source>its scenario ends</source>
        <translation>其场景到此结束</translation>
    </message>
</context>
<context>
    <name>SetChange</name>
    <message>
        <source>the task has no frame %1</source>
        <translation>该任务没有帧 %1</translation>
    </message>
    <message>
        <source>the set has no task or frame called %1</source>
        <translation>任务集中没有名为 %1 的任务或帧</translation>
    </message>
</context>
<context>
    <name>SimSoReader</name>
    <message>
        <source>a SimSo file declares no entities</source>
        <translation>SimSo 文件不应声明实体</translation>
    </message>
    <message>
        <source>not valid XML: %1</source>
        <translation>不是有效的 XML：%1</translation>
    </message>
    <message>
        <source>the simulation has no tasks</source>
        <translation>该仿真没有任务</translation>
    </message>
    <message>
        <source>The simulation has %1 processors. All tasks are analysed on one.</source>
        <translation>该仿真有 %1 个处理器。所有任务都按单个处理器分析。</translation>
    </message>
    <message>
        <source>Overheads are ignored, so real responses may be longer: %1.</source>
        <translation>已忽略开销，实际响应时间可能更长：%1。</translation>
    </message>
    <message>
        <source>SimSo aborts a job that misses its deadline; here it runs to its end.</source>
        <translation>SimSo 会中止错过截止期的作业；这里作业会运行到结束。</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>%1: %2 is not a number</source>
        <translation>%1：%2 不是数字</translation>
    </message>
    <message>
        <source>nested deeper than the limit of 64 levels</source>
        <translation>嵌套超过 64 层的上限</translation>
    </message>
    <message>
        <source>not a SimSo file, which starts with &lt;simulation&gt;; save a workbook or a page as CSV, or paste its cells</source>
        <translation>不是 SimSo 文件（应以 &lt;simulation&gt; 开头）；请把工作簿或网页另存为 CSV，或粘贴其单元格</translation>
    </message>
    <message>
        <source>The simulation&apos;s model of execution times is ignored: every job takes its WCET.</source>
        <translation>已忽略仿真的执行时间模型：每个作业都按其 WCET 执行。</translation>
    </message>
    <message>
        <source>The processor speed of %1 is ignored: WCETs are taken as they stand.</source>
        <translation>已忽略处理器速度 %1：WCET 按原值采用。</translation>
    </message>
    <message>
        <source>the task has no %1</source>
        <translation>该任务缺少 %1</translation>
    </message>
    <message>
        <source>SimSo ignores the period of task %1 and uses its list of dates. The shortest gap between them, %2, was taken as its separation.</source>
        <translation>SimSo 忽略任务 %1 的周期而使用其激活时刻列表。其中最短的时间差 %2 已被用作间隔。</translation>
    </message>
    <message>
        <source>SimSo ignores the period of task %1, which is not periodic. It lists fewer than two dates, so that period, %2, was taken as its separation.</source>
        <translation>SimSo 忽略非周期任务 %1 的周期。它列出的激活时刻不足两个，因此该周期 %2 已被用作间隔。</translation>
    </message>
    <message>
        <source>Priorities follow from the scheduler %1.</source>
        <translation>优先级由调度器 %1 决定。</translation>
    </message>
    <message>
        <source>The scheduler %1 is not known to use fixed priorities. The results are for fixed priorities, and may not hold for it.</source>
        <translation>无法确认调度器 %1 使用固定优先级。结果针对固定优先级，对它未必成立。</translation>
    </message>
    <message>
        <source>Not every task has a priority, so the order in the file stands: the first is the most urgent.</source>
        <translation>并非每个任务都有优先级，因此沿用文件中的顺序：第一个最紧急。</translation>
    </message>
</context>
<context>
    <name>SpeedsText</name>
    <message>
        <source>%1 or less</source>
        <translation>%1 或更低</translation>
    </message>
    <message>
        <source>There is no lowest speed: either the set has no work, or no speed is enough.</source>
        <translation>不存在最低速度：任务集没有工作量，或任何速度都不够。</translation>
    </message>
    <message>
        <source>Ratio: %1 (never above 2)</source>
        <translation>比值：%1（不会超过 2）</translation>
    </message>
    <message>
        <source>Ratio: %1</source>
        <translation>比值：%1</translation>
    </message>
    <message>
        <source>The test accepts from speed %1</source>
        <translation>测试通过所需速度：%1</translation>
    </message>
    <message>
        <source>Really schedulable from speed %1</source>
        <translation>实际可调度所需速度：%1</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 或更高</translation>
    </message>
</context>
<context>
    <name>TableCells</name>
    <message>
        <source>there is no header that says which column is which, and the order of columns is never guessed</source>
        <translation>没有表头说明各列的含义，而程序不会猜测列的顺序</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>another column has the same meaning as %1</source>
        <translation>另一列与 %1 含义相同</translation>
    </message>
    <message>
        <source>no column holds the %1</source>
        <translation>没有一列是 %1</translation>
    </message>
    <message>
        <source>two columns hold the %1</source>
        <translation>有两列都是 %1</translation>
    </message>
    <message>
        <source>line %1, %2: %3</source>
        <translation>第 %1 行，%2：%3</translation>
    </message>
    <message>
        <source>%1 may mean %2 or %3</source>
        <translation>%1 可能表示 %2 或 %3</translation>
    </message>
    <message>
        <source>Line %1: %2. It was read as %3, and others like it in the same way.</source>
        <translation>第 %1 行：%2。已按 %3 读取，类似的值也同样处理。</translation>
    </message>
    <message>
        <source>the unit %1 cannot be converted to %2</source>
        <translation>单位 %1 无法换算为 %2</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 不是数字</translation>
    </message>
    <message>
        <source>%1 has no unit, while other cells have several; give it one</source>
        <translation>%1 没有单位，而其他单元格有多种单位；请为它指定单位</translation>
    </message>
    <message>
        <source>Times without a unit, as in line %1, were taken to be in %2 like the others.</source>
        <translation>没有单位的时间（如第 %1 行）已与其他时间一样按 %2 处理。</translation>
    </message>
</context>
<context>
    <name>TableHeading</name>
    <message>
        <source>The column %1 was read as: %2.</source>
        <translation>列 %1 被读作：%2。</translation>
    </message>
    <message>
        <source>These columns were ignored: %1.</source>
        <translation>已忽略这些列：%1。</translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message>
        <source>the table has no row with a task</source>
        <translation>表格中没有包含任务的行</translation>
    </message>
    <message>
        <source>expected frames of the task, such as: a; b @ 15</source>
        <translation>应为该任务的帧，例如：a; b @ 15</translation>
    </message>
    <message>
        <source>the table names no processors</source>
        <translation>表格未指明任何处理器</translation>
    </message>
    <message>
        <source>no row is on processor %1; there are: %2</source>
        <translation>没有位于处理器 %1 上的行；现有：%2</translation>
    </message>
    <message>
        <source>the tasks are on several processors, and one is analysed at a time: %1</source>
        <translation>任务分布在多个处理器上，而每次只能分析一个：%1</translation>
    </message>
    <message>
        <source>is empty, while other rows name several processors</source>
        <translation>为空，而其他行指明了多个处理器</translation>
    </message>
    <message>
        <source>Line %1 looks like a task, but is a comment, so it was left out.</source>
        <translation>第 %1 行看起来像任务，但它是注释，已略过。</translation>
    </message>
    <message>
        <source>line %1: a quote is not closed</source>
        <translation>第 %1 行：引号未闭合</translation>
    </message>
    <message>
        <source>Line %1 is not a task, so it was left out.</source>
        <translation>第 %1 行不是任务，已略过。</translation>
    </message>
    <message>
        <source>The columns after the first %1 were ignored.</source>
        <translation>已忽略前 %1 列之后的各列。</translation>
    </message>
    <message>
        <source>line %1 has %2 cells where %3 are expected; put quotes around a cell that holds the separator</source>
        <translation>第 %1 行有 %2 个单元格，应为 %3 个；请给含有分隔符的单元格加上引号</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>为空</translation>
    </message>
    <message>
        <source>differs from an earlier row of task %1; rows that share a name are one task&apos;s frames</source>
        <translation>与任务 %1 先前的一行不一致；同名的行是同一任务的各帧</translation>
    </message>
    <message>
        <source>expected any, cyclic or graph, not %1</source>
        <translation>应为 any、cyclic 或 graph，而不是 %1</translation>
    </message>
    <message>
        <source>There are no priorities, so the order of the rows stands: the first is the most urgent.</source>
        <translation>未给出优先级，因此沿用行的顺序：第一行最紧急。</translation>
    </message>
    <message>
        <source>is empty, while other tasks have a priority</source>
        <translation>为空，而其他任务有优先级</translation>
    </message>
    <message>
        <source>The priority order looks reversed: smaller numbers were taken as more urgent, which puts long deadlines above short ones.</source>
        <translation>优先级顺序似乎颠倒了：数字越小被视为越紧急，结果长截止期排在了短截止期之上。</translation>
    </message>
    <message>
        <source>Smaller priority numbers were taken as more urgent.</source>
        <translation>优先级数字越小被视为越紧急。</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Schedulable</source>
        <translation>可调度</translation>
    </message>
    <message>
        <source>Not proven</source>
        <translation>未证明</translation>
    </message>
    <message>
        <source>Unschedulable</source>
        <translation>不可调度</translation>
    </message>
</context>
<context>
    <name>TextDecoding</name>
    <message>
        <source>The text is not UTF-8, so it was read as Western European (Windows-1252). If names look wrong, save it as UTF-8.</source>
        <translation>文本不是 UTF-8 编码，已按西欧编码（Windows-1252）读取。若名称显示有误，请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>larger than the limit of 32 MB</source>
        <translation>超过 32 MB 的上限</translation>
    </message>
    <message>
        <source>this is a workbook or another packed file: save the sheet as CSV, or copy its cells and paste them</source>
        <translation>这是工作簿或其他压缩文件：请把工作表另存为 CSV，或复制并粘贴其单元格</translation>
    </message>
    <message>
        <source>not a text file: expected a task-set file, a table or a SimSo file</source>
        <translation>不是文本文件：应为任务集文件、表格或 SimSo 文件</translation>
    </message>
</context>
<context>
    <name>VerdictText</name>
    <message>
        <source>overloaded. The tasks down to %1 can ask for %2 of the processor.</source>
        <translation>过载。%1 及以上的任务可请求处理器的 %2。</translation>
    </message>
    <message>
        <source>unschedulable. %1 really takes %2, but its deadline is %3.</source>
        <translation>不可调度。%1 实际用时 %2，而截止期为 %3。</translation>
    </message>
    <message>
        <source>unschedulable. %1 takes %2 or more, but its deadline is %3.</source>
        <translation>不可调度。%1 用时至少 %2，而截止期为 %3。</translation>
    </message>
    <message>
        <source>not proven. No bound for %1 was found within the work limit.</source>
        <translation>未证明。在计算量上限内未找到 %1 的上界。</translation>
    </message>
    <message>
        <source>not proven. %1 needs between %2 and %3, and its deadline is %4.</source>
        <translation>未证明。%1 需要 %2 到 %3，截止期为 %4。</translation>
    </message>
    <message>
        <source>not proven. %1 may need %2, but its deadline is %3.</source>
        <translation>未证明。%1 可能需要 %2，而截止期为 %3。</translation>
    </message>
    <message>
        <source>schedulable. %1 needs between %2 and %3 at worst.</source>
        <translation>可调度。%1 最坏需要 %2 到 %3。</translation>
    </message>
    <message>
        <source>schedulable. %1 needs at most %2.</source>
        <translation>可调度。%1 至多需要 %2。</translation>
    </message>
    <message>
        <source>schedulable. %1 needs only %2 at worst, so that was a false alarm.</source>
        <translation>可调度。%1 最坏只需 %2，因此那是误报。</translation>
    </message>
    <message>
        <source>schedulable. %1 can really take %2, so its bound is exact.</source>
        <translation>可调度。%1 确实可能用时 %2，因此上界是精确的。</translation>
    </message>
    <message>
        <source>schedulable. %1 needs only %2 at worst; its bound is %3.</source>
        <translation>可调度。%1 最坏只需 %2；其上界为 %3。</translation>
    </message>
    <message>
        <source>&lt;b&gt;MRBF test:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;MRBF 测试：&lt;/b&gt;%1</translation>
    </message>
    <message>
        <source>&lt;b&gt;Exact search:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;精确搜索：&lt;/b&gt;%1</translation>
    </message>
    <message>
        <source>Add a task, and its verdict appears here at once.</source>
        <translation>添加任务后，结论会立即显示在这里。</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>schedulable. The tightest, %1, needs at most %2 of %3.</source>
        <translation>可调度。最紧张的是 %1，至多需要 %2，截止期为 %3。</translation>
    </message>
    <message>
        <source>starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>stopped before it began.</source>
        <translation>尚未开始即被停止。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::AlgorithmPanel</name>
    <message>
        <source>Drop the points that are too low ever to raise the MRBF</source>
        <translation>丢弃位置太低、永远不会抬高 MRBF 的点</translation>
    </message>
    <message>
        <source>Plot of the points that Algorithm 1 reaches</source>
        <translation>算法 1 所到达各点的图</translation>
    </message>
    <message>
        <source>A point (t, v) says that some scenario has requested v, and may release its next job at t. The queue is ordered by t.</source>
        <translation>点 (t, v) 表示某个场景已请求 v，并可在 t 释放下一个作业。队列按 t 排序。</translation>
    </message>
    <message>
        <source>Pruning: on</source>
        <translation>剪枝：开</translation>
    </message>
    <message>
        <source>Pruning: off</source>
        <translation>剪枝：关</translation>
    </message>
</context>
<context>
    <name>stepbound::app::AnalysisMenu</name>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 从第 %2 位到第 %3 位</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1，以及另外 %2 个</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>分析(&amp;A)</translation>
    </message>
    <message>
        <source>Search &amp;longer</source>
        <translation>继续搜索(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Stop the search</source>
        <translation>停止搜索(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Rate-monotonic priorities</source>
        <translation>速率单调优先级(&amp;R)</translation>
    </message>
    <message>
        <source>The shorter a task&apos;s separation, the higher its priority.</source>
        <translation>任务的间隔越短，优先级越高。</translation>
    </message>
    <message>
        <source>Rate-monotonic priorities</source>
        <translation>速率单调优先级</translation>
    </message>
    <message>
        <source>&amp;Deadline-monotonic priorities</source>
        <translation>截止期单调优先级(&amp;D)</translation>
    </message>
    <message>
        <source>The shorter a task&apos;s deadline, the higher its priority.</source>
        <translation>任务的截止期越短，优先级越高。</translation>
    </message>
    <message>
        <source>Deadline-monotonic priorities</source>
        <translation>截止期单调优先级</translation>
    </message>
    <message>
        <source>Find priorities that pass the &amp;MRBF test</source>
        <translation>寻找能通过 MRBF 测试的优先级(&amp;M)</translation>
    </message>
    <message>
        <source>Audsley&apos;s algorithm finds such an order whenever there is one.</source>
        <translation>只要存在这样的顺序，Audsley 算法就能找到。</translation>
    </message>
    <message>
        <source>Find priorities by &amp;exact search</source>
        <translation>用精确搜索寻找优先级(&amp;E)</translation>
    </message>
    <message>
        <source>Audsley&apos;s algorithm with the exact search as its judge. It is slower, but raises no false alarm.</source>
        <translation>以精确搜索作为判据的 Audsley 算法。速度较慢，但不会误报。</translation>
    </message>
    <message>
        <source>The search for priorities failed: %1</source>
        <translation>寻找优先级失败：%1</translation>
    </message>
    <message>
        <source>The set has changed, so the search for priorities was dropped.</source>
        <translation>任务集已改变，已放弃寻找优先级。</translation>
    </message>
    <message>
        <source>Looking for a priority order…</source>
        <translation>正在寻找优先级顺序…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Audsley&apos;s priorities</source>
        <translation>Audsley 优先级</translation>
    </message>
    <message>
        <source>No priority order exists under which this set is schedulable.</source>
        <translation>不存在能使该任务集可调度的优先级顺序。</translation>
    </message>
    <message>
        <source>No priority order passes the MRBF test. The exact search may still find one.</source>
        <translation>没有能通过 MRBF 测试的优先级顺序。精确搜索仍有可能找到。</translation>
    </message>
    <message>
        <source>Try the exact search</source>
        <translation>尝试精确搜索</translation>
    </message>
    <message>
        <source>The search for priorities ran out of time. An order that works may still exist.</source>
        <translation>寻找优先级已超时。可行的顺序仍可能存在。</translation>
    </message>
    <message>
        <source>Search longer</source>
        <translation>继续搜索</translation>
    </message>
    <message>
        <source>%1: the tasks already stand in such an order.</source>
        <translation>%1：任务已经是这样的顺序。</translation>
    </message>
    <message>
        <source>%1 moved %2.</source>
        <translation>%1移动了：%2。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ClipboardActions</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Copy the ta&amp;ble with results</source>
        <translation>复制表格及结果(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>The table is on the clipboard, ready for a spreadsheet.</source>
        <translation>表格已复制到剪贴板，可粘贴到电子表格中。</translation>
    </message>
    <message>
        <source>Paste frame</source>
        <translation>粘贴帧</translation>
    </message>
    <message>
        <source>Paste task</source>
        <translation>粘贴任务</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>粘贴表格</translation>
    </message>
    <message>
        <source>Its numbers are in %1, but this set is in %2. They were not converted.</source>
        <translation>其数值的单位是 %1，而本任务集的单位是 %2。未作换算。</translation>
    </message>
    <message>
        <source>Paste table</source>
        <translation>粘贴表格</translation>
    </message>
    <message>
        <source>the pasted table</source>
        <translation>粘贴的表格</translation>
    </message>
    <message>
        <source>The clipboard was not pasted: %1</source>
        <translation>未能粘贴剪贴板内容：%1</translation>
    </message>
</context>
<context>
    <name>stepbound::app::CombinationList</name>
    <message>
        <source>Combinations of scenarios</source>
        <translation>场景组合</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>响应时间</translation>
    </message>
    <message>
        <source>Scenarios (click to load)</source>
        <translation>场景（点击载入）</translation>
    </message>
    <message>
        <source>The times are too large to list the combinations.</source>
        <translation>时间过大，无法列出组合。</translation>
    </message>
    <message>
        <source>No list of scenario combinations: too many matter, or the response has no bound.</source>
        <translation>无法列出场景组合：相关组合过多，或响应时间无界。</translation>
    </message>
    <message>
        <source>The combinations of scenarios are listed only for a small set.</source>
        <translation>仅对较小的任务集列出场景组合。</translation>
    </message>
    <message>
        <source>Listing the combinations of scenarios…</source>
        <translation>正在列出场景组合…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>stepbound::app::CommandLine</name>
    <message>
        <source>This command does the same in a terminal.</source>
        <translation>此命令可在终端中完成同样的事。</translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translation>复制命令</translation>
    </message>
</context>
<context>
    <name>stepbound::app::Document</name>
    <message>
        <source>The analysis could not finish: %1</source>
        <translation>分析未能完成：%1</translation>
    </message>
    <message>
        <source>Load scenarios</source>
        <translation>载入场景</translation>
    </message>
    <message>
        <source>Looking for the worst case…</source>
        <translation>正在寻找最坏情况…</translation>
    </message>
    <message>
        <source>This is the worst case found so far. The search has not ruled out a worse one.</source>
        <translation>这是目前找到的最坏情况。搜索尚未排除更坏的情况。</translation>
    </message>
    <message>
        <source>The search ended before it found a case for this frame.</source>
        <translation>搜索在为该帧找到任何情况之前就已结束。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::DocumentFile</name>
    <message>
        <source>No recovery copy can be kept in %1: %2. Save often.</source>
        <translation>无法在 %1 中保存恢复副本：%2。请经常保存。</translation>
    </message>
    <message>
        <source>%1 (imported)</source>
        <translation>%1（已导入）</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>“%1” has changes that are not saved. Save them?</source>
        <translation>“%1”有未保存的更改。是否保存？</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Task sets, tables and SimSo files (*.json *.csv *.tsv *.txt *.md *.xml);;All files (*)</source>
        <translation>任务集、表格和 SimSo 文件 (*.json *.csv *.tsv *.txt *.md *.xml);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>%1 was not opened: %2</source>
        <translation>未能打开 %1：%2</translation>
    </message>
    <message>
        <source>“%1” was changed by another program. Save over those changes?</source>
        <translation>“%1”已被其他程序修改。是否覆盖这些修改？</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Task sets (*.json)</source>
        <translation>任务集 (*.json)</translation>
    </message>
    <message>
        <source>%1 was not saved: %2. Your work is still here.</source>
        <translation>未能保存 %1：%2。您的工作仍然保留。</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>保存到别处…</translation>
    </message>
    <message>
        <source>%1 is no longer on the disk. Save to keep this set.</source>
        <translation>磁盘上已没有 %1。请保存以保留此任务集。</translation>
    </message>
    <message>
        <source>%1 was changed by another program, and you have edits that are not saved.</source>
        <translation>%1 已被其他程序修改，而您还有未保存的更改。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新载入</translation>
    </message>
    <message>
        <source>Keep my edits</source>
        <translation>保留我的更改</translation>
    </message>
    <message>
        <source>%1 has changed, and was reloaded.</source>
        <translation>%1 已改变，已重新载入。</translation>
    </message>
    <message>
        <source>%1 has changed, but was not reloaded: %2</source>
        <translation>%1 已改变，但未能重新载入：%2</translation>
    </message>
    <message>
        <source>A window ended without saving its work on “%1”.</source>
        <translation>有一个窗口在关闭前未保存对“%1”所做的工作。</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Your unsaved work was recovered. Save it to keep it.</source>
        <translation>已恢复您未保存的工作。请保存以保留。</translation>
    </message>
    <message>
        <source>Lesson step</source>
        <translation>课程步骤</translation>
    </message>
</context>
<context>
    <name>stepbound::app::EdgeModel</name>
    <message>
        <source>%1 (the frame&apos;s)</source>
        <translation>%1（取自帧）</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
</context>
<context>
    <name>stepbound::app::EditActions</name>
    <message>
        <source>&amp;Add task</source>
        <translation>添加任务(&amp;A)</translation>
    </message>
    <message>
        <source>Add &amp;frame</source>
        <translation>添加帧(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>创建副本(&amp;D)</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>删除(&amp;L)</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>重命名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Move up</source>
        <translation>上移(&amp;M)</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>下移(&amp;W)</translation>
    </message>
    <message>
        <source>Show the &amp;worst case</source>
        <translation>显示最坏情况(&amp;W)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>That cannot be done: %1.</source>
        <translation>无法执行：%1。</translation>
    </message>
    <message>
        <source>Add task</source>
        <translation>添加任务</translation>
    </message>
    <message>
        <source>Add frame</source>
        <translation>添加帧</translation>
    </message>
    <message>
        <source>Duplicate frame</source>
        <translation>创建帧副本</translation>
    </message>
    <message>
        <source>Duplicate task</source>
        <translation>创建任务副本</translation>
    </message>
    <message>
        <source>Delete frame</source>
        <translation>删除帧</translation>
    </message>
    <message>
        <source>Delete task</source>
        <translation>删除任务</translation>
    </message>
    <message>
        <source>Move frame</source>
        <translation>移动帧</translation>
    </message>
    <message>
        <source>Change priority</source>
        <translation>更改优先级</translation>
    </message>
</context>
<context>
    <name>stepbound::app::EditorPane</name>
    <message>
        <source>Name, unit and n&amp;otes…</source>
        <translation>名称、单位和备注(&amp;O)…</translation>
    </message>
    <message>
        <source>Task set</source>
        <translation>任务集</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>单位 %1</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ExerciseDialog</name>
    <message>
        <source>Exercise sheet</source>
        <translation>练习题</translation>
    </message>
    <message>
        <source>Five questions on a set that is small enough to work by hand: two MRBFs, the iteration, a schedule and the verdict. The same seed always gives the same exercise.</source>
        <translation>针对一个小到可以手算的任务集提出五个问题：两个 MRBF、迭代、一张调度图和结论。相同的随机种子总是生成相同的练习。</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>随机种子(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Another</source>
        <translation>换一个(&amp;A)</translation>
    </message>
    <message>
        <source>Save the s&amp;heet…</source>
        <translation>保存题目(&amp;H)…</translation>
    </message>
    <message>
        <source>Save the so&amp;lution…</source>
        <translation>保存解答(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Open the set, with answers hidden</source>
        <translation>打开任务集并隐藏答案(&amp;O)</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>WCET (C)</source>
        <translation>WCET (C)</translation>
    </message>
    <message>
        <source>Deadline (D)</source>
        <translation>截止期 (D)</translation>
    </message>
    <message>
        <source>Separation (T)</source>
        <translation>间隔 (T)</translation>
    </message>
    <message>
        <source>exercise-%1-solution.pdf</source>
        <translation>练习-%1-解答.pdf</translation>
    </message>
    <message>
        <source>exercise-%1.pdf</source>
        <translation>练习-%1.pdf</translation>
    </message>
    <message>
        <source>Save the solution</source>
        <translation>保存解答</translation>
    </message>
    <message>
        <source>Save the sheet</source>
        <translation>保存题目</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>未能写入 %1：%2</translation>
    </message>
    <message>
        <source>%1 is saved.</source>
        <translation>%1 已保存。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FieldDelegate</name>
    <message>
        <source>“%1” was not applied. %2</source>
        <translation>未采用“%1”。%2</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FieldEdit</name>
    <message>
        <source>Increase</source>
        <translation>增大</translation>
    </message>
    <message>
        <source>Decrease</source>
        <translation>减小</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>New &amp;window</source>
        <translation>新建窗口(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Open or import…</source>
        <translation>打开或导入(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Requests</source>
        <translation>请求(&amp;R)</translation>
    </message>
    <message>
        <source>Response &amp;time</source>
        <translation>响应时间(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>调度图(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pessimism</source>
        <translation>悲观性(&amp;P)</translation>
    </message>
    <message>
        <source>To a &amp;file…</source>
        <translation>到文件(&amp;F)…</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>复制图片(&amp;P)</translation>
    </message>
    <message>
        <source>Copy the &amp;numbers</source>
        <translation>复制数据(&amp;N)</translation>
    </message>
    <message>
        <source>Task table with results as &amp;CSV…</source>
        <translation>任务表及结果（CSV）(&amp;C)…</translation>
    </message>
    <message>
        <source>Report as P&amp;DF…</source>
        <translation>报告（PDF）(&amp;D)…</translation>
    </message>
    <message>
        <source>Export the task table</source>
        <translation>导出任务表</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>表格 (*.csv)</translation>
    </message>
    <message>
        <source>Export a report</source>
        <translation>导出报告</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>未能写入 %1：%2</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Generate a random set…</source>
        <translation>生成随机任务集(&amp;G)…</translation>
    </message>
</context>
<context>
    <name>stepbound::app::GeneratorDialog</name>
    <message>
        <source>Generate a task set</source>
        <translation>生成任务集</translation>
    </message>
    <message>
        <source>The utilisation is shared out at random among the tasks, and shorter deadlines get higher priorities. Another seed gives another set.</source>
        <translation>利用率随机分配给各任务，截止期越短优先级越高。换一个种子即可得到另一个任务集。</translation>
    </message>
    <message>
        <source>&amp;Generate</source>
        <translation>生成(&amp;G)</translation>
    </message>
</context>
<context>
    <name>stepbound::app::GraphEditor</name>
    <message>
        <source>Delete the edge</source>
        <translation>删除这条边</translation>
    </message>
    <message>
        <source>Lay the graph out afresh</source>
        <translation>重新布局</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>边</translation>
    </message>
    <message>
        <source>Add edge</source>
        <translation>添加边</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Frame order of %1</source>
        <translation>%1 的帧顺序</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>帧顺序</translation>
    </message>
    <message>
        <source>The chosen scenario is lit. Drag from frame to frame to draw an edge. Double-click a number to change it, or a frame to give it a loop. Shift+drag moves a frame.</source>
        <translation>所选场景已高亮。从一帧拖到另一帧可画出一条边。双击数字可修改，双击帧可添加自环。按住 Shift 拖动可移动帧。</translation>
    </message>
    <message>
        <source>The numbers are separations, and the chosen scenario is lit. Choose “Graph” above to draw edges of your own.</source>
        <translation>数字表示间隔，所选场景已高亮。在上方选择“有向图”即可自行画边。</translation>
    </message>
    <message>
        <source>That edge is there already.</source>
        <translation>这条边已经存在。</translation>
    </message>
    <message>
        <source>Delete edge</source>
        <translation>删除边</translation>
    </message>
</context>
<context>
    <name>stepbound::app::GraphView</name>
    <message>
        <source>Picture of the frames and the edges between them</source>
        <translation>各帧及其之间的边的示意图</translation>
    </message>
    <message>
        <source>This task has too many frames or edges to draw.</source>
        <translation>该任务的帧或边过多，无法绘制。</translation>
    </message>
    <message>
        <source>Add a task to see the order of its frames.</source>
        <translation>添加任务后即可查看其帧顺序。</translation>
    </message>
    <message>
        <source>Frame %1: WCET %2, deadline %3.</source>
        <translation>帧 %1：WCET %2，截止期 %3。</translation>
    </message>
    <message>
        <source>A job of %1 may follow one of %2, at least %3 later.</source>
        <translation>%1 的作业可以跟在 %2 的作业之后，至少相隔 %3。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::HelpWindow</name>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>术语表(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>键盘快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>Back (Alt+Left)</source>
        <translation>后退 (Alt+Left)</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>手册页面</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>搜索手册（英文）</translation>
    </message>
    <message>
        <source>No page has this text. The manual is in English.</source>
        <translation>没有页面包含此文本。手册为英文。</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ImportDialog</name>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Check what each column holds. Rows that share a task&apos;s name are its frames.</source>
        <translation>请核对每列的内容。任务名相同的行是该任务的各帧。</translation>
    </message>
    <message>
        <source>The table as it was read</source>
        <translation>读取到的表格</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>第 %1 列的含义</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>未指定</translation>
    </message>
    <message>
        <source>The smaller number</source>
        <translation>较小的数字</translation>
    </message>
    <message>
        <source>The larger number</source>
        <translation>较大的数字</translation>
    </message>
    <message>
        <source>As the numbers show</source>
        <translation>根据数字判断</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>点：1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>逗号：1,5</translation>
    </message>
    <message>
        <source>More &amp;urgent priority</source>
        <translation>更紧急的优先级(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>小数点(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Processor</source>
        <translation>处理器(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Replace the tasks</source>
        <translation>替换现有任务(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Add to the tasks</source>
        <translation>追加到现有任务(&amp;A)</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>请选择</translation>
    </message>
    <message>
        <source>Tasks: %1. From the highest priority down: %2</source>
        <translation>任务数：%1。按优先级从高到低：%2</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>提示：%1</translation>
    </message>
    <message>
        <source>Not readable yet: %1</source>
        <translation>尚无法读取：%1</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>处理器</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>帧顺序</translation>
    </message>
    <message>
        <source>Next frames</source>
        <translation>后继帧</translation>
    </message>
</context>
<context>
    <name>stepbound::app::IterationStepper</name>
    <message>
        <source>Back to the start</source>
        <translation>回到开头</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>后退一步</translation>
    </message>
    <message>
        <source>Play or pause the iteration</source>
        <translation>播放或暂停迭代</translation>
    </message>
    <message>
        <source>One step forward</source>
        <translation>前进一步</translation>
    </message>
    <message>
        <source>On to the end</source>
        <translation>跳到结尾</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代步骤</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LanguageMenu</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>语言 (Lan&amp;guage)</translation>
    </message>
    <message>
        <source>Follow the s&amp;ystem</source>
        <translation>跟随系统(&amp;Y)</translation>
    </message>
    <message>
        <source>All but English are model-translated</source>
        <translation>英语以外的语言均由模型翻译</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LearnMenu</name>
    <message>
        <source>&amp;Learn</source>
        <translation>学习(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Open a lesson file…</source>
        <translation>打开课程文件(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Close the lesson</source>
        <translation>关闭课程(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>下一步(&amp;N)</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>上一步(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Projector mode</source>
        <translation>投影模式(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Hide answers</source>
        <translation>隐藏答案(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Algorithm 1 on this set</source>
        <translation>对此任务集运行算法 1(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Exercise sheet…</source>
        <translation>练习题(&amp;E)…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>打开课程</translation>
    </message>
    <message>
        <source>Lessons (*.json);;All files (*)</source>
        <translation>课程 (*.json);;所有文件 (*)</translation>
    </message>
    <message>
        <source>%1 was not opened: %2</source>
        <translation>未能打开 %1：%2</translation>
    </message>
    <message>
        <source>Your changes</source>
        <translation>你的修改</translation>
    </message>
    <message>
        <source>Your own set is back. You had changed the lesson&apos;s set.</source>
        <translation>已回到你自己的任务集。你之前修改过课程中的任务集。</translation>
    </message>
    <message>
        <source>Open it as I left it</source>
        <translation>打开我修改后的版本</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LessonPane</name>
    <message>
        <source>Show me</source>
        <translation>演示给我看</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Progress through the lesson</source>
        <translation>课程进度</translation>
    </message>
    <message>
        <source>Text of the step</source>
        <translation>本步骤的文字</translation>
    </message>
    <message>
        <source>Close the lesson, and go back to your own set</source>
        <translation>关闭课程，回到你自己的任务集</translation>
    </message>
    <message>
        <source>Your prediction</source>
        <translation>你的预测</translation>
    </message>
    <message>
        <source>Your prediction, as a number</source>
        <translation>你的预测（填一个数）</translation>
    </message>
    <message>
        <source>The step before (Page Up)</source>
        <translation>上一步 (Page Up)</translation>
    </message>
    <message>
        <source>Go on (Page Down)</source>
        <translation>继续 (Page Down)</translation>
    </message>
    <message>
        <source>Go back to the numbers that this step speaks of</source>
        <translation>恢复为本步骤所讲的数值</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>下一课</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>揭晓</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>That&apos;s it</source>
        <translation>做到了</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>试一试</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>The answer is %1</source>
        <translation>答案是 %1</translation>
    </message>
    <message>
        <source>Right: it is %1</source>
        <translation>正确：是 %1</translation>
    </message>
    <message>
        <source>It is %1, not %2</source>
        <translation>是 %1，而不是 %2</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LessonPlayer</name>
    <message>
        <source>Show the solution</source>
        <translation>显示解法</translation>
    </message>
</context>
<context>
    <name>stepbound::app::MainWindow</name>
    <message>
        <source>Go to the &amp;next part</source>
        <translation>转到下一区域(&amp;N)</translation>
    </message>
    <message>
        <source>Go to the &amp;previous part</source>
        <translation>转到上一区域(&amp;P)</translation>
    </message>
    <message>
        <source>Back to my set</source>
        <translation>返回我的任务集</translation>
    </message>
</context>
<context>
    <name>stepbound::app::MendList</name>
    <message>
        <source>Looking for a change that the MRBF test accepts…</source>
        <translation>正在寻找能通过 MRBF 测试的修改…</translation>
    </message>
    <message>
        <source>No change to a single number makes the MRBF test accept this set.</source>
        <translation>只改一个数无法使该任务集通过 MRBF 测试。</translation>
    </message>
    <message>
        <source>One change makes the MRBF test accept:</source>
        <translation>任选一项修改即可通过 MRBF 测试：</translation>
    </message>
    <message>
        <source>Cut the WCET of %1 from %2 to %3</source>
        <translation>把 %1 的 WCET 从 %2 减到 %3</translation>
    </message>
    <message>
        <source>Extend the deadline of %1 from %2 to %3</source>
        <translation>把 %1 的截止期从 %2 延长到 %3</translation>
    </message>
    <message>
        <source>Widen the separation of %1 from %2 to %3</source>
        <translation>把 %1 的间隔从 %2 增大到 %3</translation>
    </message>
</context>
<context>
    <name>stepbound::app::NoticeBar</name>
    <message>
        <source>Show all %1</source>
        <translation>显示全部 %1 条</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Remarks on %1:</source>
        <translation>关于 %1 的备注：</translation>
    </message>
</context>
<context>
    <name>stepbound::app::OrderBox</name>
    <message>
        <source>Order of the frames</source>
        <translation>帧的顺序</translation>
    </message>
    <message>
        <source>The order in which the task&apos;s frames may follow one another.</source>
        <translation>任务的各帧可以按什么顺序出现。</translation>
    </message>
    <message>
        <source>Change frame order</source>
        <translation>更改帧顺序</translation>
    </message>
</context>
<context>
    <name>stepbound::app::Panel</name>
    <message>
        <source>There is no task yet. Add one, or open a set from the Examples menu.</source>
        <translation>还没有任务。请添加一个，或从“示例”菜单打开任务集。</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Response time</source>
        <translation>响应时间</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>调度图</translation>
    </message>
    <message>
        <source>Pessimism</source>
        <translation>悲观性</translation>
    </message>
    <message>
        <source>There is no task.</source>
        <translation>没有任务。</translation>
    </message>
    <message>
        <source>The times here are too large to draw.</source>
        <translation>这里的时间过大，无法绘制。</translation>
    </message>
    <message>
        <source>Show the worst case</source>
        <translation>显示最坏情况</translation>
    </message>
    <message>
        <source>Load the scenarios under which the selected frame takes longest</source>
        <translation>载入使所选帧用时最长的场景</translation>
    </message>
    <message>
        <source>The times here are too large to draw. Zoom in, or double-click the plot.</source>
        <translation>这里的时间过大，无法绘制。请放大，或双击图表。</translation>
    </message>
    <message>
        <source>Algorithm 1</source>
        <translation>算法 1</translation>
    </message>
    <message>
        <source>Hidden until you reveal the answers.</source>
        <translation>揭晓答案之前保持隐藏。</translation>
    </message>
    <message>
        <source>The answer is hidden.</source>
        <translation>答案已隐藏。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PanelArea</name>
    <message>
        <source>What each task can ask of the processor, and how that adds up to a response time.</source>
        <translation>每个任务能向处理器请求多少，以及这些请求如何累加成响应时间。</translation>
    </message>
    <message>
        <source>Who runs when, under the chosen scenarios.</source>
        <translation>在所选场景下，谁在何时运行。</translation>
    </message>
    <message>
        <source>Requests, response time and schedule on one time axis.</source>
        <translation>在同一时间轴上显示请求、响应时间和调度图。</translation>
    </message>
    <message>
        <source>How far the test&apos;s bounds stand above the true worst responses, and why.</source>
        <translation>测试给出的上界比真实的最坏响应时间高多少，以及原因。</translation>
    </message>
    <message>
        <source>Which of the task&apos;s frames may follow which, as a picture.</source>
        <translation>用图示说明任务的哪一帧可以跟在哪一帧之后。</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Requests and response</source>
        <translation>请求与响应</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>调度图</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>三图同览</translation>
    </message>
    <message>
        <source>Pessimism</source>
        <translation>悲观性</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>帧顺序</translation>
    </message>
    <message>
        <source>How many random sets each test accepts, as the utilisation grows.</source>
        <translation>随着利用率增长，每种测试能接受多少随机任务集。</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>实验</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PessimismPanel</name>
    <message>
        <source>Chart of every frame&apos;s response and bound</source>
        <translation>各帧的响应时间与上界图</translation>
    </message>
    <message>
        <source>The task above whose steps are named</source>
        <translation>要标注其台阶的更高优先级任务</translation>
    </message>
    <message>
        <source>Plot of why the bound is too high</source>
        <translation>说明上界为何偏高的图</translation>
    </message>
    <message>
        <source>Exact response and bound</source>
        <translation>精确响应时间与上界</translation>
    </message>
    <message>
        <source>A false alarm is a frame that the test cannot prove, although it never misses its deadline.</source>
        <translation>误报是指某帧从不错过截止期，测试却无法证明。</translation>
    </message>
    <message>
        <source>Lowest processor speed</source>
        <translation>最低处理器速度</translation>
    </message>
    <message>
        <source>At speed s, all work takes 1/s as long. The limit of 2 is known for deadlines within separations, without jitter or blocking.</source>
        <translation>速度为 s 时，所有工作的用时变为 1/s。已知在截止期不超过间隔且没有抖动和阻塞时，比值不超过 2。</translation>
    </message>
    <message>
        <source>The times are too large to work the speeds out.</source>
        <translation>时间过大，无法计算速度。</translation>
    </message>
    <message>
        <source>Most overcharged</source>
        <translation>高估最多者</translation>
    </message>
    <message>
        <source>Pessimism of %1</source>
        <translation>%1 的悲观性</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在计算…</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PlotView</name>
    <message>
        <source>Fit</source>
        <translation>适应窗口</translation>
    </message>
    <message>
        <source>Undo the zoom (double-click, or 0)</source>
        <translation>取消缩放（双击或按 0）</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>适应窗口(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>显示(&amp;S)</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RequestsPanel</name>
    <message>
        <source>The task whose requests are shown</source>
        <translation>显示哪个任务的请求</translation>
    </message>
    <message>
        <source>Which curves are shown</source>
        <translation>显示哪些曲线</translation>
    </message>
    <message>
        <source>Plot of the requests</source>
        <translation>请求图</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>One scenario</source>
        <translation>单个场景</translation>
    </message>
    <message>
        <source>Chosen scenarios</source>
        <translation>所选场景</translation>
    </message>
    <message>
        <source>MRBF over all</source>
        <translation>MRBF 与全部场景</translation>
    </message>
    <message>
        <source>MRBF and bounds</source>
        <translation>MRBF 与上下界</translation>
    </message>
    <message>
        <source>Requests of</source>
        <translation>请求：</translation>
    </message>
    <message>
        <source>An RBF (request bound function) adds up the work that one scenario releases before t. The MRBF is the maximum over all scenarios.</source>
        <translation>RBF（请求界限函数）累加一个场景在 t 之前释放的工作量。MRBF 是所有场景中的最大值。</translation>
    </message>
    <message>
        <source>Load scenario</source>
        <translation>载入场景</translation>
    </message>
    <message>
        <source>The scenario that reaches this step has too many jobs to load.</source>
        <translation>达到这级台阶的场景作业过多，无法载入。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ResponsePanel</name>
    <message>
        <source>What stands for the tasks above</source>
        <translation>用什么代表更高优先级任务</translation>
    </message>
    <message>
        <source>Plot of the response-time equation</source>
        <translation>响应时间方程图</translation>
    </message>
    <message>
        <source>MRBF test</source>
        <translation>MRBF 测试</translation>
    </message>
    <message>
        <source>Approximation</source>
        <translation>近似测试</translation>
    </message>
    <message>
        <source>Chosen scenarios</source>
        <translation>所选场景</translation>
    </message>
    <message>
        <source>Periods k</source>
        <translation>周期数 k</translation>
    </message>
    <message>
        <source>Each MRBF keeps its steps for k − 1 periods, and is its upper line after that. A larger k is more exact, and needs more steps.</source>
        <translation>每个 MRBF 在前 k − 1 个周期保留台阶，之后用其上界直线代替。k 越大越精确，所需台阶也越多。</translation>
    </message>
    <message>
        <source>Periods k = %1</source>
        <translation>周期数 k = %1</translation>
    </message>
    <message>
        <source>Drag deadline</source>
        <translation>拖动截止期</translation>
    </message>
    <message>
        <source>C is the job&apos;s WCET, B its blocking, and J the jitter of a task above. The job is done at the first t that is as large as all the work requested before it.</source>
        <translation>C 是作业的 WCET，B 是其阻塞时间，J 是更高优先级任务的抖动。当 t 首次不小于此前请求的全部工作量时，作业完成。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ScenarioEditor</name>
    <message>
        <source>The scenario that is edited, and that the schedule runs</source>
        <translation>正在编辑、并在调度图中运行的场景</translation>
    </message>
    <message>
        <source>Repeat the jobs</source>
        <translation>重复这些作业</translation>
    </message>
    <message>
        <source>Draw this scenario at random</source>
        <translation>随机生成此场景</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>新建场景</translation>
    </message>
    <message>
        <source>Delete this scenario</source>
        <translation>删除此场景</translation>
    </message>
    <message>
        <source>Jobs of the scenario</source>
        <translation>场景中的作业</translation>
    </message>
    <message>
        <source>Frames that may come next</source>
        <translation>接下来可出现的帧</translation>
    </message>
    <message>
        <source>Next job</source>
        <translation>下一作业</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>场景 %1</translation>
    </message>
    <message>
        <source>Drag to move this job (Shift+Left or Right). Click its cross to remove it (Del).</source>
        <translation>拖动可移动此作业（Shift+左/右方向键）。点击叉号可移除（Del）。</translation>
    </message>
    <message>
        <source>The underlined jobs repeat for ever.</source>
        <translation>带下划线的作业将无限重复。</translation>
    </message>
    <message>
        <source>The task&apos;s frame order does not allow this job here.</source>
        <translation>任务的帧顺序不允许此作业出现在这里。</translation>
    </message>
    <message>
        <source>Click frames below to build it.</source>
        <translation>点击下方的帧来构建场景。</translation>
    </message>
    <message>
        <source>Add a job of %1: WCET %2, separation %3</source>
        <translation>添加 %1 的作业：WCET %2，间隔 %3</translation>
    </message>
    <message>
        <source>A dead end: no frame may follow.</source>
        <translation>已到尽头：没有可跟随的帧。</translation>
    </message>
    <message>
        <source>Repeat &amp;all jobs</source>
        <translation>重复所有作业(&amp;A)</translation>
    </message>
    <message>
        <source>Repeat &amp;from job %1</source>
        <translation>从作业 %1 起重复(&amp;F)</translation>
    </message>
    <message>
        <source>Repeat the &amp;last job</source>
        <translation>重复最后一个作业(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Stop after the last job</source>
        <translation>在最后一个作业后停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Remove job %1</source>
        <translation>移除作业 %1(&amp;R)</translation>
    </message>
    <message>
        <source>Choose scenario</source>
        <translation>选择场景</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>删除场景</translation>
    </message>
    <message>
        <source>Random scenario</source>
        <translation>随机场景</translation>
    </message>
    <message>
        <source>Add job</source>
        <translation>添加作业</translation>
    </message>
    <message>
        <source>The task&apos;s frame order does not allow that move.</source>
        <translation>任务的帧顺序不允许这样移动。</translation>
    </message>
    <message>
        <source>Move job</source>
        <translation>移动作业</translation>
    </message>
    <message>
        <source>Remove job</source>
        <translation>移除作业</translation>
    </message>
    <message>
        <source>Repeat jobs</source>
        <translation>重复作业</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SchedulePanel</name>
    <message>
        <source>Synchronous</source>
        <translation>同步</translation>
    </message>
    <message>
        <source>Start all tasks together, with no gap between jobs: the critical instant. Offsets and delays are kept, and come back at the next click.</source>
        <translation>所有任务同时启动，作业之间没有空隙，即临界时刻。偏移和延迟会保留，再次点击即可恢复。</translation>
    </message>
    <message>
        <source>Chart of the schedule</source>
        <translation>调度甘特图</translation>
    </message>
    <message>
        <source>Drag a job to release it later.</source>
        <translation>拖动作业可推迟其释放。</translation>
    </message>
    <message>
        <source>&amp;Remove all offsets and delays</source>
        <translation>移除所有偏移和延迟(&amp;R)</translation>
    </message>
    <message>
        <source>Drag offset</source>
        <translation>拖动偏移</translation>
    </message>
    <message>
        <source>Delay job</source>
        <translation>延迟作业</translation>
    </message>
    <message>
        <source>Remove offsets and delays</source>
        <translation>移除偏移和延迟</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SelectionForm</name>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Slack: the largest WCET with which the MRBF test proves the whole set.</source>
        <translation>裕量：MRBF 测试仍能证明整个任务集时的最大 WCET。</translation>
    </message>
    <message>
        <source>Slack: the shortest separation with which the MRBF test proves the whole set.</source>
        <translation>裕量：MRBF 测试仍能证明整个任务集时的最短间隔。</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Frame name</source>
        <translation>帧名称</translation>
    </message>
    <message>
        <source>Task name</source>
        <translation>任务名称</translation>
    </message>
    <message>
        <source>Step it with the Up and Down keys, or drag its label sideways. Shift takes larger steps, and Ctrl finer ones.</source>
        <translation>可用上下方向键调节，或左右拖动其标签。按住 Shift 步长更大，按住 Ctrl 步长更小。</translation>
    </message>
    <message>
        <source>follows T</source>
        <translation>跟随 T</translation>
    </message>
    <message>
        <source>proven if %1</source>
        <translation>%1 时可证明</translation>
    </message>
    <message>
        <source>set by the edges</source>
        <translation>由边决定</translation>
    </message>
    <message>
        <source>C cannot fix it</source>
        <translation>只改 C 无效</translation>
    </message>
    <message>
        <source>T cannot fix it</source>
        <translation>只改 T 无效</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SetDialog</name>
    <message>
        <source>Name, unit and notes</source>
        <translation>名称、单位和备注</translation>
    </message>
    <message>
        <source>Such as ms. It is a label, and changes no number.</source>
        <translation>例如 ms。它只是标签，不会改变任何数值。</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Unit of time</source>
        <translation>时间单位(&amp;U)</translation>
    </message>
    <message>
        <source>No&amp;tes</source>
        <translation>备注(&amp;T)</translation>
    </message>
    <message>
        <source>Change name, unit or notes</source>
        <translation>修改名称、单位或备注</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SettingsForm</name>
    <message>
        <source>Frame order</source>
        <translation>帧顺序</translation>
    </message>
    <message>
        <source>The order in which the task&apos;s frames may follow one another.</source>
        <translation>任务的各帧可以按什么顺序出现。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::StudyPanel</name>
    <message>
        <source>Study</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>The study could not finish: %1</source>
        <translation>实验未能完成：%1</translation>
    </message>
    <message>
        <source>Progress of the study</source>
        <translation>实验进度</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
    <message>
        <source>The seed, the utilisations and the tests&apos; own settings</source>
        <translation>随机种子、利用率范围和各测试自身的设置</translation>
    </message>
    <message>
        <source>Export this plot or its numbers</source>
        <translation>导出此图或其数据</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>重新运行</translation>
    </message>
    <message>
        <source>%1 Click a point to open one of its sets.</source>
        <translation>%1点击数据点可打开其中一个任务集。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln random set(s) judged.</source>
        <translation>
            <numerusform>已判定 %Ln 个随机任务集。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln random set(s) judged.</source>
        <translation>
            <numerusform>已判定 %L1 个随机任务集，共 %Ln 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>The share of the random sets that each test proves schedulable. “As sporadic tasks” gives each task its largest WCET at its shortest separation. The linear test takes each MRBF&apos;s upper line, and the approximation does so after k − 1 periods.</source>
        <translation>每种测试能证明可调度的随机任务集所占比例。“视为偶发任务”取每个任务最大的 WCET 和最短的间隔。线性测试采用每个 MRBF 的上界直线，近似测试则在 k − 1 个周期之后采用。</translation>
    </message>
    <message>
        <source>How far the MRBF bound of the lowest task&apos;s first frame stands above its exact response, in the sets where the search found that response in time.</source>
        <translation>在搜索及时求出精确响应时间的任务集中，最低优先级任务第一帧的 MRBF 上界比精确值高多少。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TaskModel</name>
    <message>
        <source>%1 · load %2</source>
        <translation>%1 · 负载 %2</translation>
    </message>
    <message>
        <source>Priority %1 of %2; drag the row to change it.</source>
        <translation>优先级第 %1 位，共 %2 位；拖动此行可更改。</translation>
    </message>
    <message>
        <source>Double-click to type, or drag sideways.</source>
        <translation>双击可输入，也可左右拖动。</translation>
    </message>
    <message>
        <source>Task and
frame</source>
        <translation>任务
与帧</translation>
    </message>
    <message>
        <source>WCET
C</source>
        <translation>WCET
C</translation>
    </message>
    <message>
        <source>Deadline
D</source>
        <translation>截止期
D</translation>
    </message>
    <message>
        <source>Separation
T</source>
        <translation>间隔
T</translation>
    </message>
    <message>
        <source>Response
R</source>
        <translation>响应时间
R</translation>
    </message>
    <message>
        <source>The longest time from a job&apos;s arrival to its end. One number is exact; “≤” marks a bound, and a range means that the exact search is still open.</source>
        <translation>作业从到达到完成的最长时间。单个数字是精确值；“≤”表示上界；区间表示精确搜索尚未得出结果。</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>负载 %1</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Before the last change: %1</source>
        <translation>上次修改前：%1</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TaskTree</name>
    <message>
        <source>Tasks and frames, highest priority first</source>
        <translation>任务与帧，按优先级从高到低</translation>
    </message>
    <message>
        <source>No tasks yet.

Add a task, paste a table from a spreadsheet, or open an example.</source>
        <translation>还没有任务。

请添加任务、从电子表格粘贴表格，或打开示例。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TimeLink</name>
    <message>
        <source>&amp;Link the time axis</source>
        <translation>联动时间轴(&amp;L)</translation>
    </message>
</context>
<context>
    <name>stepbound::app::VerdictBar</name>
    <message>
        <source>Berten and Goossens&apos; test charges each task the most that any of its scenarios can request (its MRBF). It is fast and safe, but may raise a false alarm.</source>
        <translation>Berten 和 Goossens 的测试按每个任务的任一场景可能请求的最大量（即 MRBF）计算。它快速且安全，但可能误报。</translation>
    </message>
    <message>
        <source>The exact search tries real scenarios, and closes in on the true worst response from both sides.</source>
        <translation>精确搜索逐一尝试实际场景，从两侧逼近真实的最坏响应时间。</translation>
    </message>
    <message>
        <source>No tasks</source>
        <translation>没有任务</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>%1 of %2 exact</source>
        <translation>%1/%2 已精确</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>负载 %1</translation>
    </message>
    <message>
        <source>The frames whose true worst response is known.</source>
        <translation>已知真实最坏响应时间的帧。</translation>
    </message>
    <message>
        <source>The share of the processor that the tasks can claim in the long run: the utilisation.</source>
        <translation>任务长期可占用的处理器份额，即利用率。</translation>
    </message>
    <message>
        <source>Stop search</source>
        <translation>停止搜索</translation>
    </message>
    <message>
        <source>Search longer</source>
        <translation>继续搜索</translation>
    </message>
    <message>
        <source>Show the miss</source>
        <translation>查看错过情形</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>查看原因</translation>
    </message>
    <message>
        <source>Loads the scenarios that miss the deadline, and shows their schedule.</source>
        <translation>载入会错过截止期的场景，并显示其调度图。</translation>
    </message>
    <message>
        <source>Shows how the test&apos;s bound compares with the true worst response.</source>
        <translation>比较测试给出的上界与真实的最坏响应时间。</translation>
    </message>
    <message>
        <source>Work it out first, then compare.</source>
        <translation>先自己算，再来对照。</translation>
    </message>
    <message>
        <source>Answers hidden</source>
        <translation>答案已隐藏</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>揭晓</translation>
    </message>
</context>
</TS>
