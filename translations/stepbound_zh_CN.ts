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
    <message>
        <source>Demand test</source>
        <translation>需求测试</translation>
    </message>
    <message numerus="yes">
        <source>The test proves %1 of the %Ln set(s) known to be schedulable.</source>
        <translation>
            <numerusform>在已知可调度的 %Ln 个任务集中，该测试证明了 %1 个。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>%1 takes %2 of the response time of %3.</source>
        <translation>在 %3 的响应时间中，%1 占 %2。</translation>
    </message>
    <message>
        <source>Use rate-monotonic priorities</source>
        <translation>使用速率单调优先级</translation>
    </message>
    <message>
        <source>Use deadline-monotonic priorities</source>
        <translation>使用截止期单调优先级</translation>
    </message>
    <message>
        <source>Reorder the priorities</source>
        <translation>重排优先级</translation>
    </message>
    <message>
        <source>EDF would miss too.</source>
        <translation>EDF 也会错过截止期。</translation>
    </message>
    <message>
        <source>No single change was found that fixes it.</source>
        <translation>未找到能单独解决问题的修改。</translation>
    </message>
    <message>
        <source>Switch to %1</source>
        <translation>改用 %1</translation>
    </message>
    <message>
        <source>Widen the separation of %1 from %2 to %3</source>
        <translation>把 %1 的间隔从 %2 增大到 %3</translation>
    </message>
    <message>
        <source>Lengthen the period of %1 from %2 to %3</source>
        <translation>将 %1 的周期从 %2 延长到 %3</translation>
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
        <source>Raise T and D of %1 from %2 to %3</source>
        <translation>将 %1 的 T 和 D 从 %2 增至 %3</translation>
    </message>
    <message>
        <source>This fixes the whole set:</source>
        <translation>此项修改可修复整个任务集：</translation>
    </message>
    <message>
        <source>Any one of these fixes the whole set:</source>
        <translation>以下任一修改均可修复整个任务集：</translation>
    </message>
    <message>
        <source>No change of timing</source>
        <translation>不改变时间参数</translation>
    </message>
    <message>
        <source>leaves no time to spare for %1</source>
        <translation>%1 没有余量</translation>
    </message>
    <message>
        <source>leaves %1 to spare for %2</source>
        <translation>%2 还有 %1 余量</translation>
    </message>
    <message>
        <source>leaves at least %1 to spare for %2</source>
        <translation>%2 至少还有 %1 余量</translation>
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
    <name>ArchiveText</name>
    <message>
        <source>the workbook is damaged: %1</source>
        <translation>工作簿已损坏：%1</translation>
    </message>
    <message>
        <source>larger than the limit of 32 MB once it is unpacked</source>
        <translation>解压后超过 32 MB 的上限</translation>
    </message>
</context>
<context>
    <name>BlockingPlate</name>
    <message>
        <source>%1 runs for %2 without preemption.</source>
        <translation>%1 不可抢占地运行 %2。</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, and this task needs it too.</source>
        <translation>%1 持有 %2 达 %3，而本任务也需要它。</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, with the priority of a more urgent user.</source>
        <translation>%1 以更紧急的使用者的优先级持有 %2 达 %3。</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, and a section that blocks asks for that resource.</source>
        <translation>%1 持有 %2 达 %3，而某个造成阻塞的临界区内会请求该资源。</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, without preemption.</source>
        <translation>%1 不可抢占地持有 %2 达 %3。</translation>
    </message>
    <message>
        <source>No task shares a resource yet. Add one, then type in the table how long each task holds it.</source>
        <translation>还没有任务共享资源。请添加一个资源，再在表中输入各任务持有它的时长。</translation>
    </message>
    <message>
        <source>Nothing blocks the worst job of %1.</source>
        <translation>%1 的最坏作业不受任何阻塞。</translation>
    </message>
    <message>
        <source>No task below %1 can block it.</source>
        <translation>优先级低于 %1 的任务都不会阻塞它。</translation>
    </message>
    <message>
        <source>%1 can be blocked for up to %2.</source>
        <translation>%1 最多可被阻塞 %2。</translation>
    </message>
    <message>
        <source>Buttazzo&apos;s simpler bound is min(%1 by task, %2 by resource) = %3.</source>
        <translation>Buttazzo 的简化上界为 min(按任务 %1, 按资源 %2) = %3。</translation>
    </message>
    <message>
        <source>Execution</source>
        <translation>执行</translation>
    </message>
    <message>
        <source>Blocks %1</source>
        <translation>阻塞 %1</translation>
    </message>
    <message>
        <source>Drag a section, or one of its ends.</source>
        <translation>拖动临界区或其一端。</translation>
    </message>
    <message>
        <source>Blocking of %1</source>
        <translation>%1 的阻塞</translation>
    </message>
    <message>
        <source>Stacked sections are alternatives: a job takes one, and they do not nest.</source>
        <translation>上下叠放的临界区互为备选：每个作业只进入其中一个，且不嵌套。</translation>
    </message>
    <message>
        <source>no bound</source>
        <translation>无上界</translation>
    </message>
    <message>
        <source>With the extra blocking of %1, B = %2 in all.</source>
        <translation>加上 %1 的额外阻塞，共计 B = %2。</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
</context>
<context>
    <name>CausePlate</name>
    <message>
        <source>Time t</source>
        <translation>时间 t</translation>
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
        <source>The demand test asks about each t alone, and for one t the most demand is a real scenario. So under EDF, mixing scenarios raises no false alarm.</source>
        <translation>需求测试单独考察每个 t，而对单个 t，最大需求来自真实场景。因此在 EDF 下，混合场景不会造成误报。</translation>
    </message>
    <message>
        <source>With periodic arrivals or critical sections, the schedule shows how near the worst known case comes to the bound.</source>
        <translation>在周期到达或有临界区时，调度图会显示已知最坏情况与上界有多接近。</translation>
    </message>
    <message>
        <source>No worst case of %1 is known yet. “Search longer” looks for one.</source>
        <translation>%1 的最坏情况尚未找到。可用“继续搜索”来寻找。</translation>
    </message>
    <message>
        <source>Work by the test</source>
        <translation>测试计入的工作量</translation>
    </message>
    <message>
        <source>Worst real work</source>
        <translation>最坏实际工作量</translation>
    </message>
</context>
<context>
    <name>Columns</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>books order the numbers of a tuple in different ways, so the order is never guessed</source>
        <translation>各教材中元组的数字顺序不同，因此不会猜测顺序</translation>
    </message>
    <message>
        <source>there is no header that says which column is which, and the order of columns is never guessed</source>
        <translation>没有表头说明各列的含义，而程序不会猜测列的顺序</translation>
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
        <source>the period may be %1 or %2</source>
        <translation>周期可能是 %1 或 %2</translation>
    </message>
    <message>
        <source>the column %1 may say that a row is several tasks; give each a row, or skip the column</source>
        <translation>列 %1 可能表示一行代表多个任务；请每个任务写一行，或跳过该列</translation>
    </message>
</context>
<context>
    <name>ComparisonPlate</name>
    <message>
        <source>Time t</source>
        <translation>时间 t</translation>
    </message>
    <message>
        <source>Scheduler</source>
        <translation>调度器</translation>
    </message>
    <message>
        <source>Misses</source>
        <translation>错过次数</translation>
    </message>
    <message>
        <source>Preemptions</source>
        <translation>被抢占次数</translation>
    </message>
    <message numerus="yes">
        <source>%n miss(es)</source>
        <translation>
            <numerusform>错过 %n 次</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n preemption(s)</source>
        <translation>
            <numerusform>抢占 %n 次</numerusform>
        </translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>错过</translation>
    </message>
    <message>
        <source>The same releases under each scheduler</source>
        <translation>相同的释放在各调度器下的结果</translation>
    </message>
    <message>
        <source>Listed order</source>
        <translation>列表顺序</translation>
    </message>
    <message>
        <source>Rate-monotonic</source>
        <translation>速率单调</translation>
    </message>
    <message>
        <source>Deadline-monotonic</source>
        <translation>截止期单调</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Least laxity first</source>
        <translation>最低松弛度优先</translation>
    </message>
    <message>
        <source>Misses and preemptions are counted up to %1, for these releases only: a row without a miss is no proof. Least laxity first runs the job that can wait least.</source>
        <translation>错过和抢占次数统计到 %1，且仅针对这些释放：某行没有错过并不构成证明。最低松弛度优先运行最不能等待的作业。</translation>
    </message>
    <message>
        <source>%1 runs: released at %2, due at %3</source>
        <translation>%1 运行：%2 释放，%3 截止</translation>
    </message>
    <message>
        <source>Releases</source>
        <translation>释放</translation>
    </message>
</context>
<context>
    <name>DecisionText</name>
    <message>
        <source>%1 (blocked, %2 left, due at %3)</source>
        <translation>%1（被阻塞，剩余 %2，截止于 %3）</translation>
    </message>
    <message>
        <source>%1 (%2 left, due at %3)</source>
        <translation>%1（剩余 %2，截止于 %3）</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另有 %1 个</translation>
    </message>
    <message>
        <source>Ready: %1.</source>
        <translation>就绪：%1。</translation>
    </message>
    <message>
        <source>At %1 no job is ready, so the processor is idle.</source>
        <translation>%1 时没有就绪作业，处理器空闲。</translation>
    </message>
    <message>
        <source>At %1 the processor is idle, as the jobs are caught in a deadlock.</source>
        <translation>%1 时作业陷入死锁，处理器空闲。</translation>
    </message>
    <message>
        <source>At %1, less urgent work runs: it is the extra blocking of %2.</source>
        <translation>%1 时运行的是较不紧急的工作，即 %2 的额外阻塞。</translation>
    </message>
    <message>
        <source>At %1, %2 preempts %3, because %4.</source>
        <translation>%1 时，%2 抢占 %3，因为%4。</translation>
    </message>
    <message>
        <source>At %1, %2 runs on, because %3.</source>
        <translation>%1 时，%2 继续运行，因为%3。</translation>
    </message>
    <message>
        <source>At %1, %2 runs, because %3.</source>
        <translation>%1 时，%2 运行，因为%3。</translation>
    </message>
    <message>
        <source>no other job is ready</source>
        <translation>没有其他就绪作业</translation>
    </message>
    <message>
        <source>it cannot be preempted in a critical section</source>
        <translation>它在临界区内不可被抢占</translation>
    </message>
    <message>
        <source>it cannot be preempted</source>
        <translation>它不可被抢占</translation>
    </message>
    <message>
        <source>a more urgent job has to wait for it</source>
        <translation>更紧急的作业必须等待它</translation>
    </message>
    <message>
        <source>it holds %1, whose ceiling holds %2 back</source>
        <translation>它持有 %1，其天花板挡住了 %2</translation>
    </message>
    <message>
        <source>it holds %1, for which %2 waits, and so inherits the priority of %3</source>
        <translation>它持有 %2 所等待的 %1，从而继承了 %3 的优先级</translation>
    </message>
    <message>
        <source>it holds %1, for which %2 waits</source>
        <translation>它持有 %2 所等待的 %1</translation>
    </message>
    <message>
        <source>the jobs of one task go in the order of their arrivals</source>
        <translation>同一任务的作业按到达顺序运行</translation>
    </message>
    <message>
        <source>it has the highest priority</source>
        <translation>它的优先级最高</translation>
    </message>
    <message>
        <source>its deadline, %1, is the earliest</source>
        <translation>它的截止期 %1 最早</translation>
    </message>
    <message>
        <source>on equal deadlines (%1) the running job stays</source>
        <translation>截止期相同（%1）时正在运行的作业继续</translation>
    </message>
    <message>
        <source>on equal deadlines (%1) the higher row goes first</source>
        <translation>截止期相同（%1）时靠上的行优先</translation>
    </message>
    <message>
        <source>in its worst case %1 loses on equal deadlines (%2)</source>
        <translation>在最坏情形下，截止期相同（%2）时 %1 排在最后</translation>
    </message>
    <message>
        <source>%1 among the jobs that are not blocked</source>
        <translation>在未被阻塞的作业中，%1</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>就绪</translation>
    </message>
    <message numerus="yes">
        <source>%n decision(s) in view</source>
        <translation>
            <numerusform>视图内有 %n 次决策</numerusform>
        </translation>
    </message>
    <message>
        <source>Decision %1 of %2</source>
        <translation>第 %1 次决策，共 %2 次</translation>
    </message>
    <message>
        <source>%1, and more beyond: zoom in on those</source>
        <translation>%1，之后还有更多：请放大查看</translation>
    </message>
    <message>
        <source>The scheduler decides whenever a job is released, ends, or takes or frees a resource.</source>
        <translation>每当作业释放、结束、获取或归还资源时，调度器都会做出决策。</translation>
    </message>
</context>
<context>
    <name>Delimited</name>
    <message>
        <source>line %1: a quote makes one cell of the next lines, which look like rows</source>
        <translation>第 %1 行：一个引号把后面几行并成了一个单元格，但它们看起来是表格行</translation>
    </message>
    <message>
        <source>A quote in line %1 is not closed, and was taken as text.</source>
        <translation>第 %1 行的引号未闭合，已按文本处理。</translation>
    </message>
</context>
<context>
    <name>DemandPlate</name>
    <message>
        <source>Length t of the window</source>
        <translation>窗口长度 t</translation>
    </message>
    <message>
        <source>Work due</source>
        <translation>到期工作量</translation>
    </message>
    <message>
        <source>Demand under EDF</source>
        <translation>EDF 下的需求</translation>
    </message>
    <message>
        <source>Demand: %1</source>
        <translation>需求：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>阻塞</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>QPA</source>
        <translation>QPA</translation>
    </message>
    <message>
        <source>check up to %1</source>
        <translation>检查到 %1</translation>
    </message>
    <message>
        <source>first excess: %1 at t = %2</source>
        <translation>首次超出：t = %2 时超出 %1</translation>
    </message>
    <message>
        <source>least slack: %1 at t = %2</source>
        <translation>最小余量：t = %2 时为 %1</translation>
    </message>
    <message>
        <source>The demand is the most work that can be both released and due within a window of length t.</source>
        <translation>需求是在长度为 t 的窗口内既释放又到期的最大工作量。</translation>
    </message>
    <message>
        <source>It never exceeds t, so every deadline is met.</source>
        <translation>它从不超过 t，因此所有截止期都能满足。</translation>
    </message>
    <message>
        <source>But that is for sporadic arrivals; with periodic ones, every deadline is met.</source>
        <translation>但这是针对偶发到达而言；周期到达时所有截止期都能满足。</translation>
    </message>
    <message>
        <source>No schedule that misses is known: not proven.</source>
        <translation>尚未发现错过截止期的调度：未证明。</translation>
    </message>
    <message>
        <source>So a deadline is missed.</source>
        <translation>因此会错过截止期。</translation>
    </message>
    <message>
        <source>At t = %1 it is %2.</source>
        <translation>t = %1 时它为 %2。</translation>
    </message>
    <message>
        <source>QPA: no deadline needs to be checked</source>
        <translation>QPA：无需检查任何截止期</translation>
    </message>
    <message>
        <source>QPA: the demand has no bound to start from</source>
        <translation>QPA：需求没有可作为起点的界</translation>
    </message>
    <message>
        <source>QPA: from the last deadline to check, go on at t = demand(t)</source>
        <translation>QPA：从最后一个待查截止期起，转到 t = 需求(t) 继续</translation>
    </message>
    <message>
        <source>demand(%1) = %2</source>
        <translation>需求(%1) = %2</translation>
    </message>
    <message>
        <source>%1, an excess</source>
        <translation>%1，超出</translation>
    </message>
    <message>
        <source>%1, within the first deadline: done</source>
        <translation>%1，不超过首个截止期：完成</translation>
    </message>
    <message>
        <source>%1, so on to the deadline before</source>
        <translation>%1，因此转到前一个截止期</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>余量</translation>
    </message>
    <message>
        <source>The demand test is for EDF. Choose EDF above the tasks.</source>
        <translation>需求测试用于 EDF。请在任务上方选择 EDF。</translation>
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
        <source>With no known order, one heavy picture may follow another, and the recorder misses. Choose Cycle as the order to fix it. The numbers are illustrative.</source>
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
    <message>
        <source>Full load under EDF</source>
        <translation>EDF 下的满负载</translation>
    </message>
    <message>
        <source>No fixed priorities can schedule it</source>
        <translation>任何固定优先级都无法调度</translation>
    </message>
    <message>
        <source>Offsets that help</source>
        <translation>有用的偏移</translation>
    </message>
    <message>
        <source>Periodic tasks that are never released together</source>
        <translation>从不同时释放的周期任务</translation>
    </message>
    <message>
        <source>Priority inversion on Mars</source>
        <translation>火星上的优先级反转</translation>
    </message>
    <message>
        <source>After Mars Pathfinder; illustrative numbers</source>
        <translation>取材于火星探路者号；数值仅作示意</translation>
    </message>
    <message>
        <source>Four tasks, four protocols</source>
        <translation>四个任务，四种协议</translation>
    </message>
    <message>
        <source>The same releases under each protocol</source>
        <translation>相同的释放在各协议下的结果</translation>
    </message>
    <message>
        <source>A deadlock</source>
        <translation>一次死锁</translation>
    </message>
    <message>
        <source>Ceilings prevent it, and inheritance does not</source>
        <translation>天花板能防止，继承不能</translation>
    </message>
    <message>
        <source>Messages on a CAN bus</source>
        <translation>CAN 总线上的报文</translation>
    </message>
    <message>
        <source>Without preemption, the second job is the worst</source>
        <translation>不可抢占时，第二个作业最坏</translation>
    </message>
    <message>
        <source>From Davis, Burns, Bril and Lukkien. A message cannot be preempted. The first instance of C is in time, but its second misses the deadline.</source>
        <translation>出自 Davis、Burns、Bril 和 Lukkien。报文不可被抢占。C 的第一个作业按时完成，第二个却错过截止期。</translation>
    </message>
    <message>
        <source>The two tasks take the same two locks in opposite orders. Inheritance cannot prevent the deadlock; choose a ceiling protocol, and it is gone.</source>
        <translation>两个任务以相反顺序获取同样的两把锁。继承无法防止死锁；选择天花板协议，死锁就消失了。</translation>
    </message>
    <message>
        <source>These two tasks fill the processor. EDF meets every deadline; under fixed priorities, either order misses one.</source>
        <translation>这两个任务占满处理器。EDF 满足所有截止期；固定优先级下，两种顺序都会错过。</translation>
    </message>
    <message>
        <source>From Burns and Wellings. Task d takes 12 under plain locks, 9 under inheritance, 7 under the ceiling protocol and 6 under immediate ceilings.</source>
        <translation>出自 Burns 和 Wellings。任务 d 在普通锁下用时 12，继承下 9，天花板协议下 7，立即天花板下 6。</translation>
    </message>
    <message>
        <source>From Burns and Wellings. Released together, c would miss its deadline. Its offset keeps it apart from b, which counts only under periodic arrivals.</source>
        <translation>出自 Burns 和 Wellings。若同时释放，c 会错过截止期。偏移使它与 b 错开，但这只在周期到达时有效。</translation>
    </message>
    <message>
        <source>After Mars Pathfinder, with illustrative numbers. While weather holds the bus, radio preempts it, and so holds bus_manager up. Choose inheritance to end that.</source>
        <translation>取材于火星探路者号，数值仅作示意。weather 持有总线时被 radio 抢占，从而拖住了 bus_manager。选择继承即可解决。</translation>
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
        <source>Where two deadlines are equal, either job may run.</source>
        <translation>截止期相同时，任一作业均可运行。</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>答案</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>%1, exercise %2</source>
        <translation>%1，练习 %2</translation>
    </message>
    <message>
        <source>Fixed priorities</source>
        <translation>固定优先级</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Multiframe tasks</source>
        <translation>多帧任务</translation>
    </message>
    <message>
        <source>Shared resources</source>
        <translation>共享资源</translation>
    </message>
    <message>
        <source>Non-preemptive tasks</source>
        <translation>不可抢占任务</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>练习</translation>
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
    <message>
        <source>Exported to %1</source>
        <translation>已导出到 %1</translation>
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
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>The least time between the two jobs. Left empty, it is the first frame&apos;s separation.</source>
        <translation>两个作业之间的最短时间。留空则等于前一帧的间隔。</translation>
    </message>
    <message>
        <source>Release jitter: how long after its arrival a job may become ready to run.</source>
        <translation>释放抖动：作业到达后最迟多久才就绪。</translation>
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
        <source>Change %1</source>
        <translation>修改%1</translation>
    </message>
    <message>
        <source>Type how long the resource is held, such as 2, or 2; 1 if it is taken twice.</source>
        <translation>请输入持有资源的时长，如 2；若获取两次则如 2; 1。</translation>
    </message>
    <message>
        <source>That does not fit into the WCET of %1, beside or around the other sections.</source>
        <translation>无论与其他临界区并列还是嵌套，%1 的 WCET 都容纳不下。</translation>
    </message>
    <message>
        <source>Change critical sections</source>
        <translation>修改临界区</translation>
    </message>
    <message>
        <source>Period (T)</source>
        <translation>周期 (T)</translation>
    </message>
    <message>
        <source>Critical section</source>
        <translation>临界区</translation>
    </message>
    <message>
        <source>Worst-case execution time: the most processor time that one job needs.</source>
        <translation>最坏情况执行时间：一个作业最多需要的处理器时间。</translation>
    </message>
    <message>
        <source>How long after its arrival a job must be finished. Left empty, it equals T.</source>
        <translation>作业到达后必须在多长时间内完成。留空则等于 T。</translation>
    </message>
    <message>
        <source>The least time from a job of this frame to the task&apos;s next job.</source>
        <translation>从该帧的作业到任务下一个作业的最短时间。</translation>
    </message>
    <message>
        <source>The time from one job&apos;s arrival to the next. For a sporadic task, the least such time.</source>
        <translation>相邻两个作业到达的间隔。对偶发任务而言是最小间隔。</translation>
    </message>
    <message>
        <source>When the task&apos;s first job arrives. The analysis counts on it only under periodic arrivals.</source>
        <translation>任务第一个作业的到达时刻。仅在周期到达时分析才会考虑它。</translation>
    </message>
    <message>
        <source>How long less urgent work can hold this task up, beyond what critical sections and non-preemptive tasks cause.</source>
        <translation>除临界区和不可抢占任务之外，较不紧急的工作还能拖延本任务多久。</translation>
    </message>
    <message>
        <source>Under fixed priorities the first row has the highest priority, 1.</source>
        <translation>固定优先级下，第一行的优先级最高，为 1。</translation>
    </message>
    <message>
        <source>%1: type a number, such as 2, 0.5 or 50/3.</source>
        <translation>%1：请输入数字，例如 2、0.5 或 50/3。</translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>额外阻塞</translation>
    </message>
    <message>
        <source>%1: give the set a unit such as ms first, under Edit.</source>
        <translation>%1：请先在“编辑”中为任务集指定单位，例如 ms。</translation>
    </message>
</context>
<context>
    <name>GapFigure</name>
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
    <message>
        <source>exact %1</source>
        <translation>精确值 %1</translation>
    </message>
    <message>
        <source>Worst found</source>
        <translation>已知最坏</translation>
    </message>
    <message>
        <source>Response, in % of the deadline</source>
        <translation>响应时间（占截止期的 %）</translation>
    </message>
    <message>
        <source>endless, in a deadlock</source>
        <translation>死锁，永不结束</translation>
    </message>
</context>
<context>
    <name>GridText</name>
    <message>
        <source>column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>the keys</source>
        <translation>键名</translation>
    </message>
    <message>
        <source>entry %1</source>
        <translation>第 %1 项</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>too many cells: the limits are 10,000 tasks and 32 MB</source>
        <translation>单元格过多：上限为 10,000 个任务和 32 MB</translation>
    </message>
    <message>
        <source>cells past the first 1,000</source>
        <translation>前 1,000 个之后的单元格</translation>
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
    <name>IterationText</name>
    <message>
        <source>queued</source>
        <translation>排队</translation>
    </message>
    <message>
        <source>%1, the start, from %2 = %3</source>
        <translation>%1，即开始时刻，由 %2 = %3 得出</translation>
    </message>
    <message>
        <source>%1, from %2 = %3</source>
        <translation>%1，由 %2 = %3 得出</translation>
    </message>
    <message>
        <source>%1, the fixed point</source>
        <translation>%1，即不动点</translation>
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
        <source>the task has no frame %1</source>
        <translation>该任务没有帧 %1</translation>
    </message>
    <message>
        <source>kept, but without effect while the order is not graph</source>
        <translation>已保留，但仅在顺序为 graph 时起作用</translation>
    </message>
    <message>
        <source>; is %1 misspelt?</source>
        <translation>；%1 是否拼错了？</translation>
    </message>
    <message>
        <source>%1 needs the format %2; it is kept, but has no effect</source>
        <translation>%1 需要格式 %2；已保留，但不起作用</translation>
    </message>
    <message>
        <source>this Stepbound cannot analyse that</source>
        <translation>此版本的 Stepbound 无法分析该项</translation>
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
    <message>
        <source>line %1: not valid YAML: %2</source>
        <translation>第 %1 行：不是有效的 YAML：%2</translation>
    </message>
    <message>
        <source>a key must be plain text</source>
        <translation>键必须是纯文本</translation>
    </message>
    <message>
        <source>larger than the limit of 32 MB once it is unpacked</source>
        <translation>解压后超过 32 MB 的上限</translation>
    </message>
    <message>
        <source>an alias has no anchor</source>
        <translation>别名没有对应的锚点</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>only maps can stand after &lt;&lt;</source>
        <translation>&lt;&lt; 之后只能是映射</translation>
    </message>
    <message>
        <source>a comma in braces ends a number; write a decimal point</source>
        <translation>花括号中的逗号会结束一个数；请使用小数点</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>--language takes en, de, fr or zh_CN, not &quot;%1&quot;</source>
        <translation>--language 只接受 en、de、fr 或 zh_CN，而不是“%1”</translation>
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
        <source>Write the panel (by default, response) as png, svg, pdf, csv or tex, and exit. No display is needed.</source>
        <translation>将面板（默认为 response）写为 png、svg、pdf、csv 或 tex 后退出。无需显示器。</translation>
    </message>
    <message>
        <source>Speak en, de, fr or zh_CN, this time only.</source>
        <translation>仅本次使用语言 en、de、fr 或 zh_CN。</translation>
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
    <message>
        <source>--panel takes one of %1, not &quot;%2&quot;</source>
        <translation>--panel 应为 %1 之一，而不是 &quot;%2&quot;</translation>
    </message>
    <message>
        <source>--step takes a whole number from 1, not &quot;%1&quot;</source>
        <translation>--step 应为从 1 起的整数，而不是 &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Real-time schedulability, made visible.</source>
        <translation>让实时可调度性一目了然。</translation>
    </message>
    <message>
        <source>Show one of these: %1.</source>
        <translation>显示以下之一：%1。</translation>
    </message>
    <message>
        <source>Open this step of a lesson, counted from 1.</source>
        <translation>打开课程的这一步，从 1 起计。</translation>
    </message>
    <message>
        <source>A task-set file, a table, a SimSo file or a lesson. Without one, the paper&apos;s example.</source>
        <translation>任务集文件、表格、SimSo 文件或课程。未指定时打开论文中的示例。</translation>
    </message>
    <message>
        <source>--step: the lesson ends at step %1</source>
        <translation>--step：该课程到第 %1 步结束</translation>
    </message>
    <message>
        <source>--step needs a lesson as the file</source>
        <translation>--step 要求文件是课程</translation>
    </message>
    <message>
        <source>The picture of the frame order cannot be exported, so the requests stand in for it.</source>
        <translation>帧顺序图无法导出，因此以请求图代替。</translation>
    </message>
</context>
<context>
    <name>LedgerText</name>
    <message>
        <source>column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>the column of %1</source>
        <translation>%1 所在的列</translation>
    </message>
    <message>
        <source>the row of %1</source>
        <translation>%1 所在的行</translation>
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
    <message>
        <source>%1 lies beyond the end of the time axis</source>
        <translation>%1 超出了时间轴的末端</translation>
    </message>
    <message>
        <source>&amp;Fixed priorities</source>
        <translation>固定优先级(&amp;F)</translation>
    </message>
    <message>
        <source>E&amp;DF and offsets</source>
        <translation>EDF 与偏移(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Multiframe tasks</source>
        <translation>多帧任务(&amp;M)</translation>
    </message>
    <message>
        <source>B&amp;locking</source>
        <translation>阻塞(&amp;L)</translation>
    </message>
    <message>
        <source>Pessimism &amp;revisited</source>
        <translation>再谈悲观性(&amp;R)</translation>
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
        <source>Only the seventh is done before the next one arrives. That ends the **busy period**, and no later job can be worse.</source>
        <translation>直到第七个作业，才在下一个到来之前完成。**忙碌窗口**到此结束，之后的作业不会更坏。</translation>
    </message>
    <message>
        <source>Examine every job of the window</source>
        <translation>检查窗口中的每个作业</translation>
    </message>
    <message>
        <source>A safe test solves the equation once for each job in the busy period, with the earlier jobs added to its own work, and subtracts its arrival.</source>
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
    <message>
        <source>Recap</source>
        <translation>小结</translation>
    </message>
    <message>
        <source>A multiframe task has several kinds of job, each with its own C, D and T. A scenario is one order of them.</source>
        <translation>多帧任务有多种作业，各有自己的 C、D 和 T。场景就是它们的一种排列顺序。</translation>
    </message>
    <message>
        <source>The RBF of a scenario adds up the work that it releases before t.</source>
        <translation>场景的 RBF 是它在 t 之前释放的工作量之和。</translation>
    </message>
    <message>
        <source>A job waits longest when all tasks above start with it, and release as early as they may.</source>
        <translation>当所有更高优先级任务与它同时开始并尽早释放时，作业等待最久。</translation>
    </message>
    <message>
        <source>With frames that does not say which frames they release: the worst may be a mix.</source>
        <translation>有多个帧时，这并未说明释放哪些帧：最坏的可能是混合。</translation>
    </message>
    <message>
        <source>Each further job doubles the number of scenarios. They are all here, as thinner lines.</source>
        <translation>每多一个作业，场景数就翻倍。它们都以细线画在这里。</translation>
    </message>
    <message>
        <source>So the curve is safe, but it claims more than can happen in one run. The lesson on pessimism shows what that costs.</source>
        <translation>所以曲线是安全的，但超出了一次运行中可能发生的量。关于悲观性的课程会说明其代价。</translation>
    </message>
    <message>
        <source>The MRBF is the most that any scenario requests before t. Each of its steps is real.</source>
        <translation>MRBF 是任一场景在 t 之前的最大请求量。它的每个台阶都是真实的。</translation>
    </message>
    <message>
        <source>But no one scenario need reach all of them.</source>
        <translation>但未必有一个场景能达到所有台阶。</translation>
    </message>
    <message>
        <source>Algorithm 1 follows points (t, v) in place of scenarios, so scenarios that meet are carried on only once.</source>
        <translation>算法 1 跟踪的是点 (t, v) 而非场景，因此汇合的场景只需延续一次。</translation>
    </message>
    <message>
        <source>Pruning drops the points that are too far behind ever to raise the MRBF.</source>
        <translation>剪枝会丢弃落后太多、不可能再抬高 MRBF 的点。</translation>
    </message>
    <message>
        <source>The MRBF runs between two lines with the slope of the steepest frame.</source>
        <translation>MRBF 位于两条直线之间，其斜率等于最陡帧的斜率。</translation>
    </message>
    <message>
        <source>After some time it repeats, so only its beginning has to be computed.</source>
        <translation>一段时间后它开始重复，所以只需计算开头部分。</translation>
    </message>
    <message>
        <source>With frames, the iteration adds up MRBFs in place of ⌈w/T⌉·C.</source>
        <translation>有多个帧时，迭代累加的是 MRBF 而不是 ⌈w/T⌉·C。</translation>
    </message>
    <message>
        <source>Its fixed point is a safe bound. If every frame&apos;s bound is within its deadline, the set is proven schedulable.</source>
        <translation>其不动点是安全的上界。若每帧的上界都不超过截止期，则任务集被证明可调度。</translation>
    </message>
    <message>
        <source>A bound past the deadline means not proven, and no more: the MRBF mixes steps from different scenarios.</source>
        <translation>上界超过截止期只意味着未证明：MRBF 混合了不同场景的台阶。</translation>
    </message>
    <message>
        <source>Only a real scenario that misses, or an overload, makes a set unschedulable.</source>
        <translation>只有真正错过截止期的场景或过载，才使任务集不可调度。</translation>
    </message>
    <message>
        <source>From the critical instant, its first job takes {job t2 1}. That is in time, so the equation for one job would accept the set.</source>
        <translation>从临界时刻起，它的第一个作业用时 {job t2 1}。这是按时的，所以单作业方程会接受该任务集。</translation>
    </message>
    <message>
        <source>When a job can still be running at its task&apos;s next release, later jobs queue behind it and may take longer.</source>
        <translation>若作业在任务下次释放时可能仍在运行，后续作业就要排队，用时可能更长。</translation>
    </message>
    <message>
        <source>Then every job of the busy period has to be examined.</source>
        <translation>这时必须检查忙碌窗口内的每个作业。</translation>
    </message>
    <message>
        <source>Why EDF has no pessimism</source>
        <translation>为什么 EDF 没有悲观性</translation>
    </message>
    <message>
        <source>The same frames, and a test that is exact.</source>
        <translation>同样的帧，精确的测试。</translation>
    </message>
    <message>
        <source>The false alarm again</source>
        <translation>再看误报</translation>
    </message>
    <message>
        <source>Under fixed priorities the test gives t2 the bound {bound t2}, although it never takes more than {exact t2}.</source>
        <translation>固定优先级下，测试给出 t2 的上界为 {bound t2}，尽管它用时从不超过 {exact t2}。</translation>
    </message>
    <message>
        <source>To delay t2 that long, t1 would have to keep the staircase above the line at t = 1 and at t = 3 in one run. No scenario does both.</source>
        <translation>要把 t2 拖这么久，t1 必须在同一次运行中让阶梯在 t = 1 和 t = 3 都高于直线。没有场景能同时做到。</translation>
    </message>
    <message>
        <source>The demand of a task with frames</source>
        <translation>多帧任务的需求</translation>
    </message>
    <message>
        <source>Under EDF only work that is due counts. The **demand bound function**, DBF(t), is the most work of any scenario that is both released and due within t.</source>
        <translation>EDF 下只计到期的工作。**需求界函数** DBF(t) 是任一场景在 t 内既释放又到期的最大工作量。</translation>
    </message>
    <message>
        <source>A job of `a` is due after 2, and one of `b` after 5. What is DBF(7) for t1?</source>
        <translation>`a` 的作业 2 后到期，`b` 的作业 5 后到期。t1 的 DBF(7) 是多少？</translation>
    </message>
    <message>
        <source>Three jobs of `a`, or `a` and then `b`. The MRBF is higher, as it also counts work that is due later.</source>
        <translation>三个 `a` 作业，或先 `a` 后 `b`。MRBF 更高，因为它还计入更晚到期的工作。</translation>
    </message>
    <message>
        <source>One instant is enough</source>
        <translation>一个时刻就够了</translation>
    </message>
    <message>
        <source>EDF fails if the demand exceeds t at any **one** instant. And for one instant, each task has a real scenario that reaches its DBF.</source>
        <translation>只要需求在**某一个**时刻超过 t，EDF 就失败。而对单个时刻，每个任务都有达到其 DBF 的真实场景。</translation>
    </message>
    <message>
        <source>So an excess is always a real miss. The maximum over scenarios costs nothing, as long as a task&apos;s jobs are due in the order in which they arrive.</source>
        <translation>所以超出总意味着确实错过。只要任务的作业按到达顺序到期，对场景取最大值就没有代价。</translation>
    </message>
    <message>
        <source>See it on the map</source>
        <translation>在区域图上看</translation>
    </message>
    <message>
        <source>Each point is this set with two other WCETs. Green is what the MRBF test proves, and the amber band is its pessimism. Blue is what EDF schedules.</source>
        <translation>每个点都是换了两个 WCET 的本任务集。绿色是 MRBF 测试能证明的，琥珀色带是它的悲观性。蓝色是 EDF 能调度的。</translation>
    </message>
    <message>
        <source>Grey would be below 100 % and still beyond EDF. There is none here.</source>
        <translation>灰色表示低于 100 % 但 EDF 仍无法调度。这里没有灰色。</translation>
    </message>
    <message>
        <source>Drag the dot upwards, until t2 really misses its deadline under fixed priorities.</source>
        <translation>向上拖动圆点，直到 t2 在固定优先级下确实错过截止期。</translation>
    </message>
    <message>
        <source>While the dot stays in the blue, choosing EDF fixes the set without changing a number.</source>
        <translation>只要圆点还在蓝色区域，选择 EDF 就能解决问题，无需改动任何数值。</translation>
    </message>
    <message>
        <source>Fixed priorities need one scenario to stay above the line at every instant at once. The MRBF mixes scenarios, and so is pessimistic.</source>
        <translation>固定优先级下，需要同一个场景在所有时刻都高于直线。MRBF 混合了场景，因而是悲观的。</translation>
    </message>
    <message>
        <source>EDF asks about each instant alone, and so its test is exact.</source>
        <translation>EDF 单独考察每个时刻，因而其测试是精确的。</translation>
    </message>
    <message>
        <source>EDF and demand</source>
        <translation>EDF 与需求</translation>
    </message>
    <message>
        <source>A scheduler that can use the whole processor, and its exact test.</source>
        <translation>能用满处理器的调度器及其精确测试。</translation>
    </message>
    <message>
        <source>Earliest deadline first</source>
        <translation>最早截止期优先</translation>
    </message>
    <message>
        <source>Under fixed priorities B misses its deadline at {deadline B}, because A preempts it at {separation A}, although that job of A is not due until 10.</source>
        <translation>固定优先级下，B 在 {deadline B} 错过截止期，因为 A 在 {separation A} 抢占了它，尽管 A 的这个作业到 10 才到期。</translation>
    </message>
    <message>
        <source>**Earliest deadline first** (EDF) has no fixed order: the ready job that is due soonest runs.</source>
        <translation>**最早截止期优先**（EDF）没有固定顺序：最早到期的就绪作业先运行。</translation>
    </message>
    <message>
        <source>Choose **EDF** above the tasks.</source>
        <translation>在任务上方选择 **EDF**。</translation>
    </message>
    <message>
        <source>Now B keeps the processor at 5, and is done at {job B 1}.</source>
        <translation>现在 B 在 5 时继续占用处理器，并在 {job B 1} 完成。</translation>
    </message>
    <message>
        <source>EDF is optimal</source>
        <translation>EDF 是最优的</translation>
    </message>
    <message>
        <source>If any scheduler can meet all deadlines on one preemptive processor, EDF does. With deadlines equal to periods, it is enough that U ≤ 100 %. Here U = {utilisation} %.</source>
        <translation>在可抢占单处理器上，只要有调度器能满足所有截止期，EDF 就能。截止期等于周期时，U ≤ 100 % 即可。这里 U = {utilisation} %。</translation>
    </message>
    <message>
        <source>The rows show the same releases under five schedulers, with their misses and preemptions.</source>
        <translation>各行显示相同的释放在五种调度器下的结果，以及错过和抢占次数。</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>With deadlines shorter than periods, U is not enough. Ask instead how much work can be both released and due within a time t: the **demand**.</source>
        <translation>截止期短于周期时，只看 U 不够。应改问在时间 t 内最多有多少工作既释放又到期：这就是**需求**。</translation>
    </message>
    <message>
        <source>A job of A is due after {deadline A} and the next after 7. A job of B is due after {deadline B}.</source>
        <translation>A 的一个作业在 {deadline A} 到期，下一个在 7。B 的作业在 {deadline B} 到期。</translation>
    </message>
    <message>
        <source>What is the demand at t = 7?</source>
        <translation>t = 7 时的需求是多少？</translation>
    </message>
    <message>
        <source>Two jobs of A and one of B: 2 + 2 + 3. That just fits.</source>
        <translation>A 的两个作业加 B 的一个：2 + 2 + 3。刚好容纳得下。</translation>
    </message>
    <message>
        <source>The demand test</source>
        <translation>需求测试</translation>
    </message>
    <message>
        <source>The set is schedulable under EDF exactly if the demand never exceeds t. It changes only at deadlines, so only those need checking: the table lists them.</source>
        <translation>任务集在 EDF 下可调度，当且仅当需求从不超过 t。需求只在截止期处变化，所以只需检查这些点：表中已列出。</translation>
    </message>
    <message>
        <source>With a WCET of {wcet B} for B, work of {demand 7} is due by t = 7. A deadline must be missed, although U is only {utilisation} %.</source>
        <translation>B 的 WCET 为 {wcet B} 时，到 t = 7 有 {demand 7} 的工作到期。尽管 U 只有 {utilisation} %，也必然错过截止期。</translation>
    </message>
    <message>
        <source>Checking fewer points</source>
        <translation>检查更少的点</translation>
    </message>
    <message>
        <source>The test may stop at the dashed line: no first excess can come later.</source>
        <translation>测试可以在虚线处停止：首次超出不可能出现得更晚。</translation>
    </message>
    <message>
        <source>Zhang and Burns&apos; **QPA** walks down from there. If the demand at t fits, nothing between that demand and t can be an excess, so it jumps straight there. Follow the arrows.</source>
        <translation>Zhang 和 Burns 的 **QPA** 从那里往回走。若 t 处的需求不超出，则该需求值与 t 之间都不会超出，于是直接跳到那里。请跟着箭头看。</translation>
    </message>
    <message>
        <source>EDF runs the job that is due soonest, and no scheduler does better.</source>
        <translation>EDF 运行最早到期的作业，没有调度器能做得更好。</translation>
    </message>
    <message>
        <source>With D = T, check U ≤ 100 %. Otherwise, check at each deadline that the demand is at most t.</source>
        <translation>D = T 时检查 U ≤ 100 %。否则在每个截止期检查需求不超过 t。</translation>
    </message>
    <message>
        <source>Priority inversion and the protocols</source>
        <translation>优先级反转与各种协议</translation>
    </message>
    <message>
        <source>What a shared resource does to priorities, and three remedies.</source>
        <translation>共享资源对优先级的影响，以及三种对策。</translation>
    </message>
    <message>
        <source>Priority inversion</source>
        <translation>优先级反转</translation>
    </message>
    <message>
        <source>These four tasks, from Burns and Wellings, share the resources Q and V. A job that holds one is in a **critical section**, and others that need it must wait.</source>
        <translation>这四个任务出自 Burns 和 Wellings，共享资源 Q 和 V。持有资源的作业处于**临界区**，其他需要该资源的作业必须等待。</translation>
    </message>
    <message>
        <source>At 6, d needs Q, which a holds. Meanwhile c and b preempt a, so the highest task waits for all the others, and takes {job d 1}. That is **priority inversion**.</source>
        <translation>在 6 时，d 需要 a 持有的 Q。其间 c 和 b 抢占 a，于是最高优先级任务要等所有其他任务，用时 {job d 1}。这就是**优先级反转**。</translation>
    </message>
    <message>
        <source>Inheritance</source>
        <translation>继承</translation>
    </message>
    <message>
        <source>Under **priority inheritance**, a job that holds a resource runs with the priority of whoever waits for it. From 6 on, a finishes its section undisturbed. Later d must wait for V too, which c holds for 1 more.</source>
        <translation>在**优先级继承**下，持有资源的作业以等待者的优先级运行。从 6 起，a 不受干扰地完成临界区。之后 d 还要等待 V，c 还要再持有它 1。</translation>
    </message>
    <message>
        <source>d needs {wcet d} itself, and waits 3 for Q. What is its response time?</source>
        <translation>d 自身需要 {wcet d}，等待 Q 用了 3。它的响应时间是多少？</translation>
    </message>
    <message>
        <source>Ceilings</source>
        <translation>天花板</translation>
    </message>
    <message>
        <source>A resource&apos;s **ceiling** is the highest priority among its users. Under the **priority ceiling protocol**, a job may lock only if its priority is above the ceilings that others hold.</source>
        <translation>资源的**天花板**是其使用者中的最高优先级。在**优先级天花板协议**下，作业只有在优先级高于其他作业所持资源的天花板时才能加锁。</translation>
    </message>
    <message>
        <source>So at 3, c may not take V. Then d is blocked only once, and takes {job d 1}.</source>
        <translation>所以在 3 时 c 不能获取 V。这样 d 只被阻塞一次，用时 {job d 1}。</translation>
    </message>
    <message>
        <source>Immediate ceilings</source>
        <translation>立即天花板</translation>
    </message>
    <message>
        <source>It is simpler to raise a job to the ceiling as soon as it locks. Then d is blocked only before it starts, and takes {job d 1}.</source>
        <translation>更简单的做法是作业一加锁就升到天花板。这样 d 只在开始前被阻塞，用时 {job d 1}。</translation>
    </message>
    <message>
        <source>The blocking time</source>
        <translation>阻塞时间</translation>
    </message>
    <message>
        <source>For the worst case, the longest wait B is added to the response-time equation. With ceilings it is one section: the longest below the task whose ceiling reaches it.</source>
        <translation>对最坏情况，要把最长等待 B 加入响应时间方程。使用天花板时它只是一个临界区：更低优先级任务中，天花板不低于本任务的最长临界区。</translation>
    </message>
    <message>
        <source>With inheritance it is at most one section for each lower task, and one for each resource. The marked ones make {blocking d}.</source>
        <translation>使用继承时，每个更低优先级任务和每个资源至多计一个临界区。标出的这些合计 {blocking d}。</translation>
    </message>
    <message>
        <source>Deadlock</source>
        <translation>死锁</translation>
    </message>
    <message>
        <source>These two tasks take A and B in opposite orders. Each ends up waiting for the other, and inheritance cannot help.</source>
        <translation>这两个任务以相反顺序获取 A 和 B。结果互相等待，继承也无济于事。</translation>
    </message>
    <message>
        <source>Choose a protocol that prevents the deadlock.</source>
        <translation>选择一种能防止死锁的协议。</translation>
    </message>
    <message>
        <source>Once right has its first resource, left cannot take any.</source>
        <translation>一旦 right 拿到第一个资源，left 就无法获取任何资源。</translation>
    </message>
    <message>
        <source>With plain locks, a task can wait for unrelated tasks below it, without a bound.</source>
        <translation>使用普通锁时，任务可能无界地等待与它无关的低优先级任务。</translation>
    </message>
    <message>
        <source>Inheritance bounds the wait. Ceilings cut it to one section, and prevent deadlock too.</source>
        <translation>继承使等待有界。天花板把它缩短到一个临界区，还能防止死锁。</translation>
    </message>
    <message>
        <source>The response-time iteration</source>
        <translation>响应时间迭代</translation>
    </message>
    <message>
        <source>The exact test for fixed priorities, step by step.</source>
        <translation>逐步讲解固定优先级的精确测试。</translation>
    </message>
    <message>
        <source>The worst moment</source>
        <translation>最坏的时刻</translation>
    </message>
    <message>
        <source>A job waits longest when it is released together with all tasks above it: the **critical instant**.</source>
        <translation>作业与所有更高优先级任务同时释放时等待最久：这就是**临界时刻**。</translation>
    </message>
    <message>
        <source>Here that happens to A at 0, and it is done at {job A 1}. We want that number without drawing the schedule.</source>
        <translation>这里 A 在 0 时遇到这种情况，并在 {job A 1} 完成。我们想不画调度图就得到这个数。</translation>
    </message>
    <message>
        <source>Within a time w, a task of period T releases ⌈w/T⌉ jobs. So A is done at the first w with w = 3 + ⌈w/5⌉·2 + ⌈w/10⌉·2.</source>
        <translation>在时间 w 内，周期为 T 的任务释放 ⌈w/T⌉ 个作业。所以 A 在第一个满足 w = 3 + ⌈w/5⌉·2 + ⌈w/10⌉·2 的 w 完成。</translation>
    </message>
    <message>
        <source>The staircase is the right-hand side. Start from A&apos;s own WCET, {iteration A 0}: by then, {iteration A 1} of work has been released. That is the next guess.</source>
        <translation>阶梯就是等式右边。从 A 自身的 WCET {iteration A 0} 开始：到那时已释放 {iteration A 1} 的工作。这就是下一次估计。</translation>
    </message>
    <message>
        <source>A longer wait lets more jobs in.</source>
        <translation>等得越久，进来的作业越多。</translation>
    </message>
    <message>
        <source>What is 3 + ⌈7/5⌉·2 + ⌈7/10⌉·2?</source>
        <translation>3 + ⌈7/5⌉·2 + ⌈7/10⌉·2 是多少？</translation>
    </message>
    <message>
        <source>The second job of B, released at 5, now counts too.</source>
        <translation>B 在 5 释放的第二个作业现在也要计入。</translation>
    </message>
    <message>
        <source>At w = {bound A} nothing changes any more: a **fixed point**. There the staircase meets the line y = t, and all the work is done.</source>
        <translation>w = {bound A} 时不再变化：这是**不动点**。阶梯在此与直线 y = t 相交，所有工作都已完成。</translation>
    </message>
    <message>
        <source>It is the exact worst response time of A, and within its deadline of {deadline A}. If that holds for every task, the set is schedulable.</source>
        <translation>它是 A 的精确最坏响应时间，且不超过截止期 {deadline A}。若每个任务都如此，任务集就可调度。</translation>
    </message>
    <message>
        <source>How much room is there?</source>
        <translation>有多少余量？</translation>
    </message>
    <message>
        <source>A has {deadline A} to its deadline, but the longer it runs, the more often it is preempted.</source>
        <translation>A 距截止期有 {deadline A}，但运行越久，被抢占的次数越多。</translation>
    </message>
    <message>
        <source>Double-click the WCET of A in the table below, and raise it as far as its deadline allows.</source>
        <translation>双击下表中 A 的 WCET，在截止期允许的范围内尽量增大。</translation>
    </message>
    <message>
        <source>With C = {wcet A} it is done at {bound A}, and the utilisation is {utilisation} %.</source>
        <translation>C = {wcet A} 时它在 {bound A} 完成，利用率为 {utilisation} %。</translation>
    </message>
    <message>
        <source>Start from the task&apos;s own WCET. Add all that the tasks above release in that time, and repeat until nothing changes.</source>
        <translation>从任务自身的 WCET 开始，加上更高优先级任务在这段时间内释放的全部工作，重复直到不再变化。</translation>
    </message>
    <message>
        <source>The fixed point is the worst response time. Compare it with the deadline.</source>
        <translation>不动点就是最坏响应时间。将它与截止期比较。</translation>
    </message>
    <message>
        <source>Life without preemption</source>
        <translation>没有抢占时</translation>
    </message>
    <message>
        <source>Blocking by whole jobs, and why shorter is not always better.</source>
        <translation>整个作业造成的阻塞，以及为何更短未必更好。</translation>
    </message>
    <message>
        <source>A job that runs to its end</source>
        <translation>一直运行到底的作业</translation>
    </message>
    <message>
        <source>A **non-preemptive** job keeps the processor once it has started, as a message does on a CAN bus.</source>
        <translation>**不可抢占**的作业一旦开始就一直占用处理器，就像 CAN 总线上的报文。</translation>
    </message>
    <message>
        <source>A is released at {offset A}, but must wait until {wcet B} for B, which is below it. It is **blocked**, and takes {job A 1}.</source>
        <translation>A 在 {offset A} 释放，却必须等待优先级更低的 B 直到 {wcet B}。它被**阻塞**，用时 {job A 1}。</translation>
    </message>
    <message>
        <source>The worst blocking</source>
        <translation>最坏的阻塞</translation>
    </message>
    <message>
        <source>At worst, the longest job below starts a moment before A is released.</source>
        <translation>最坏情况下，最长的低优先级作业恰在 A 释放前一瞬间开始。</translation>
    </message>
    <message>
        <source>Which value can the response time of A approach?</source>
        <translation>A 的响应时间可以趋近于哪个值？</translation>
    </message>
    <message>
        <source>All of B, and then its own {wcet A}. Only one job below can block, since A goes first afterwards.</source>
        <translation>整个 B，再加自身的 {wcet A}。只有一个低优先级作业能造成阻塞，因为之后 A 会先运行。</translation>
    </message>
    <message>
        <source>Solve for the start</source>
        <translation>求开始时刻</translation>
    </message>
    <message>
        <source>Once a job has started, nothing delays it. So the iteration finds its **start**, and the WCET is added afterwards.</source>
        <translation>作业一旦开始就不会再被延迟。所以迭代求的是它的**开始时刻**，之后再加上 WCET。</translation>
    </message>
    <message>
        <source>Here B waits for the blocking by C, and for A. It starts by 8, and is done by {bound B}.</source>
        <translation>这里 B 要等待 C 的阻塞以及 A。它最迟在 8 开始，最迟在 {bound B} 完成。</translation>
    </message>
    <message>
        <source>The second job can be worse</source>
        <translation>第二个作业可能更坏</translation>
    </message>
    <message>
        <source>The first job of C takes {job C 1}, and is in time. But while it runs it holds A up, and that work falls on the second job, which takes {job C 2} and misses.</source>
        <translation>C 的第一个作业用时 {job C 1}，按时完成。但它运行时拖住了 A，这些工作落到第二个作业头上，使其用时 {job C 2} 而错过截止期。</translation>
    </message>
    <message>
        <source>Davis and others found this flaw in the first analysis of CAN. Every job of the busy period has to be checked.</source>
        <translation>Davis 等人在最初的 CAN 分析中发现了这个缺陷。必须检查忙碌窗口内的每个作业。</translation>
    </message>
    <message>
        <source>Shorter is not always better</source>
        <translation>更短未必更好</translation>
    </message>
    <message>
        <source>Here B ends at {offset A}, just as A is released. So A runs before the long job of C can start.</source>
        <translation>这里 B 在 {offset A} 结束，A 恰在此时释放。所以 A 赶在 C 的长作业开始之前运行。</translation>
    </message>
    <message>
        <source>Make A late by **lowering** the WCET of B in the table below.</source>
        <translation>在下表中**减小** B 的 WCET，使 A 超期。</translation>
    </message>
    <message>
        <source>Now C slips in first, and A takes {job A 1}. So one schedule without a miss proves nothing here.</source>
        <translation>现在 C 抢先开始，A 用时 {job A 1}。所以在这里，一次没有错过的调度证明不了什么。</translation>
    </message>
    <message>
        <source>Without preemption, a task is blocked by the longest job below it. Solve for its start, and check every job of the busy period.</source>
        <translation>没有抢占时，任务会被最长的低优先级作业阻塞。先求开始时刻，并检查忙碌窗口内的每个作业。</translation>
    </message>
    <message>
        <source>A job that ends early can make another late.</source>
        <translation>一个作业提前结束，可能使另一个超期。</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>When tasks are never released together.</source>
        <translation>当任务从不同时释放。</translation>
    </message>
    <message>
        <source>Released together</source>
        <translation>同时释放</translation>
    </message>
    <message>
        <source>In this set by Burns and Wellings, all three tasks start at 0. Then c is done at {job c 1}, after its deadline of {deadline c}.</source>
        <translation>在 Burns 和 Wellings 的这个任务集中，三个任务都从 0 开始。于是 c 在 {job c 1} 完成，晚于截止期 {deadline c}。</translation>
    </message>
    <message>
        <source>But b and c have the same period. If one of them starts later, they never meet.</source>
        <translation>但 b 和 c 周期相同。如果其中一个晚些开始，它们就永不相遇。</translation>
    </message>
    <message>
        <source>An offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>The release of a task&apos;s first job is its **offset**. A **periodic** task then keeps exactly to its period.</source>
        <translation>任务第一个作业的释放时刻就是它的**偏移**。此后**周期**任务严格按周期释放。</translation>
    </message>
    <message>
        <source>Drag the first job of c to the right, until the verdict is Schedulable.</source>
        <translation>向右拖动 c 的第一个作业，直到结论变为“可调度”。</translation>
    </message>
    <message>
        <source>With the offset {offset c}, no job of c takes more than {exact c}.</source>
        <translation>偏移为 {offset c} 时，c 的作业用时都不超过 {exact c}。</translation>
    </message>
    <message>
        <source>The hyperperiod</source>
        <translation>超周期</translation>
    </message>
    <message>
        <source>There is no critical instant now, so the test is to simulate the schedule until it repeats. The releases repeat after the **hyperperiod**: the least common multiple of the periods.</source>
        <translation>现在没有临界时刻，所以测试方法是仿真调度直到它重复。释放每隔一个**超周期**重复一次，即各周期的最小公倍数。</translation>
    </message>
    <message>
        <source>The periods are 8, 20 and 20. What is the hyperperiod?</source>
        <translation>周期为 8、20 和 20。超周期是多少？</translation>
    </message>
    <message>
        <source>It counts from the last offset. If as much work is pending at its end as at its start, the schedule repeats for ever.</source>
        <translation>它从最后一个偏移算起。若其结束时与开始时的待处理工作一样多，调度就永远重复。</translation>
    </message>
    <message>
        <source>Sporadic tasks have no offsets</source>
        <translation>偶发任务没有偏移</translation>
    </message>
    <message>
        <source>A **sporadic** task may release a job later than its period says. Then b and c can drift together again, whatever their offsets.</source>
        <translation>**偶发**任务可以晚于周期释放作业。于是无论偏移如何，b 和 c 都可能再次碰到一起。</translation>
    </message>
    <message>
        <source>So with sporadic arrivals the worst case is back: c takes {exact c}.</source>
        <translation>所以偶发到达时最坏情况又回来了：c 用时 {exact c}。</translation>
    </message>
    <message>
        <source>Offsets can make a set schedulable, but only if its tasks are strictly periodic.</source>
        <translation>偏移可以使任务集可调度，但前提是任务严格按周期到达。</translation>
    </message>
    <message>
        <source>The exact test is then a simulation over hyperperiods. The sporadic analysis stays safe, but may raise a false alarm.</source>
        <translation>此时精确测试就是按超周期仿真。偶发分析仍然安全，但可能误报。</translation>
    </message>
    <message>
        <source>Rate-monotonic order and the utilisation bound</source>
        <translation>速率单调顺序与利用率界</translation>
    </message>
    <message>
        <source>Which priorities to choose, and a test that needs one sum.</source>
        <translation>如何选择优先级，以及只需求一次和的测试。</translation>
    </message>
    <message>
        <source>The shorter the period, the higher the priority</source>
        <translation>周期越短，优先级越高</translation>
    </message>
    <message>
        <source>In this order B only just meets its deadline: it takes {job B 1} of {deadline B}.</source>
        <translation>按这个顺序，B 只是勉强满足截止期：{deadline B} 中用掉了 {job B 1}。</translation>
    </message>
    <message>
        <source>Liu and Layland proved that when deadlines equal periods, no order is better than the **rate-monotonic** one: by period, shortest first.</source>
        <translation>Liu 和 Layland 证明：截止期等于周期时，没有哪种顺序优于**速率单调**顺序，即按周期从短到长。</translation>
    </message>
    <message>
        <source>Put the tasks in rate-monotonic order. Click **Sort**, or drag the rows.</source>
        <translation>把任务排成速率单调顺序。点击**排序**，或拖动各行。</translation>
    </message>
    <message>
        <source>Now B takes only {exact B}. The task that waits is A, which has time to spare.</source>
        <translation>现在 B 只用时 {exact B}。等待的是时间宽裕的 A。</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>A task needs C of every T. That share, C/T, is its **utilisation**, and the sum over all tasks is the utilisation U of the set.</source>
        <translation>任务在每个 T 中需要 C。这个比例 C/T 是它的**利用率**，所有任务之和就是任务集的利用率 U。</translation>
    </message>
    <message>
        <source>What is U here, in per cent?</source>
        <translation>这里 U 是百分之多少？</translation>
    </message>
    <message>
        <source>2/5 + 2/10 + 3/20. Above 100 %, no scheduler could keep up.</source>
        <translation>2/5 + 2/10 + 3/20。超过 100 % 时，任何调度器都应付不了。</translation>
    </message>
    <message>
        <source>The bound of Liu and Layland</source>
        <translation>Liu 和 Layland 界</translation>
    </message>
    <message>
        <source>In rate-monotonic order, n tasks are schedulable if U ≤ n·(2^(1/n) − 1). For three tasks that is {liu-layland} %, and for many it falls towards 69 %.</source>
        <translation>按速率单调顺序，若 U ≤ n·(2^(1/n) − 1)，则 n 个任务可调度。三个任务时为 {liu-layland} %，任务很多时降向 69 %。</translation>
    </message>
    <message>
        <source>Here U = {utilisation} %, so this one sum proves the set schedulable.</source>
        <translation>这里 U = {utilisation} %，所以这一次求和就证明了任务集可调度。</translation>
    </message>
    <message>
        <source>Above the bound</source>
        <translation>超过界限</translation>
    </message>
    <message>
        <source>This set has U = {utilisation} %, far above the bound. And yet it is schedulable.</source>
        <translation>这个任务集的 U = {utilisation} %，远高于该界，却仍然可调度。</translation>
    </message>
    <message>
        <source>The bound is **sufficient**, but not **necessary**. When it is exceeded, we have learnt nothing.</source>
        <translation>该界是**充分**条件，而非**必要**条件。超过它时得不出任何结论。</translation>
    </message>
    <message>
        <source>Below 100 % is not enough</source>
        <translation>低于 100 % 还不够</translation>
    </message>
    <message>
        <source>This set has U = {utilisation} % and is in rate-monotonic order. Still, B is done at {job B 1}, after its deadline of {deadline B}.</source>
        <translation>这个任务集的 U = {utilisation} %，且按速率单调排序。但 B 在 {job B 1} 才完成，晚于截止期 {deadline B}。</translation>
    </message>
    <message>
        <source>Between the bound and 100 %, the answer depends on how the periods fit together.</source>
        <translation>在该界与 100 % 之间，答案取决于各周期如何配合。</translation>
    </message>
    <message>
        <source>Give the higher priority to the shorter period; or, if deadlines are shorter than periods, to the shorter deadline.</source>
        <translation>周期越短，优先级越高；若截止期短于周期，则截止期越短，优先级越高。</translation>
    </message>
    <message>
        <source>Up to the bound, the set is schedulable, and above 100 % it is not. In between we need an exact test, which is the next lesson.</source>
        <translation>不超过该界时任务集可调度，超过 100 % 则不可调度。介于两者之间需要精确测试，这是下一课的内容。</translation>
    </message>
    <message>
        <source>Tasks, priorities and preemption</source>
        <translation>任务、优先级与抢占</translation>
    </message>
    <message>
        <source>Two tasks, a missed deadline, and how to meet it.</source>
        <translation>两个任务、一次错过的截止期，以及如何满足它。</translation>
    </message>
    <message>
        <source>A missed deadline</source>
        <translation>错过的截止期</translation>
    </message>
    <message>
        <source>Two programs share one processor. Every {separation control} time units, control must adjust a motor, and it has to be done before its next turn.</source>
        <translation>两个程序共用一个处理器。每隔 {separation control} 个时间单位，control 必须调节一次电机，并在下一轮之前完成。</translation>
    </message>
    <message>
        <source>But logger takes the processor first. So control is done only at {job control 1}, and **misses its deadline** at {deadline control}: the red cross.</source>
        <translation>但 logger 先占用了处理器。于是 control 到 {job control 1} 才完成，在 {deadline control} **错过截止期**：即红色的叉。</translation>
    </message>
    <message>
        <source>Tasks and jobs</source>
        <translation>任务与作业</translation>
    </message>
    <message>
        <source>Each of the two is a **task**, and each of its turns is a **job**. An arrow up is a job&apos;s release, and an arrow down is its deadline.</source>
        <translation>这两个程序各是一个**任务**，任务的每一轮是一个**作业**。向上的箭头是作业的释放，向下的箭头是它的截止期。</translation>
    </message>
    <message>
        <source>A task has three numbers: the longest that a job runs, its **WCET** C; the **period** T between releases; and the **deadline** D, counted from the release. They stand in the table below.</source>
        <translation>任务有三个数：作业的最长运行时间 **WCET** C；两次释放之间的**周期** T；以及从释放算起的**截止期** D。它们列在下表中。</translation>
    </message>
    <message>
        <source>Priorities</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>When both tasks are ready, the one with the higher **priority** runs. Here that is the task in the top row.</source>
        <translation>两个任务都就绪时，**优先级**高的运行。这里就是最上面一行的任务。</translation>
    </message>
    <message>
        <source>Now control is done after {exact control}, and logger still meets its deadline. No number has changed.</source>
        <translation>现在 control 用时 {exact control} 即完成，logger 仍满足截止期。没有改动任何数值。</translation>
    </message>
    <message>
        <source>Preemption</source>
        <translation>抢占</translation>
    </message>
    <message>
        <source>A job of higher priority does not wait for the running one to finish. It **preempts** it: it takes the processor at once, and the other job goes on afterwards.</source>
        <translation>高优先级作业不会等正在运行的作业结束，而是**抢占**它：立即占用处理器，另一个作业之后再继续。</translation>
    </message>
    <message>
        <source>Both are released at 0, and control again at {separation control}. When is the first job of logger done?</source>
        <translation>两者都在 0 释放，control 在 {separation control} 再次释放。logger 的第一个作业何时完成？</translation>
    </message>
    <message>
        <source>It runs from 2 to 5, is preempted until 7, and then does the rest. The time from release to finish is its **response time**.</source>
        <translation>它从 2 运行到 5，被抢占到 7，然后完成剩余部分。从释放到完成的时间就是它的**响应时间**。</translation>
    </message>
    <message>
        <source>A task releases jobs, each with a deadline. The ready job of highest priority runs, and preempts the others.</source>
        <translation>任务释放作业，每个作业都有截止期。优先级最高的就绪作业运行，并抢占其他作业。</translation>
    </message>
    <message>
        <source>A set is **schedulable** if no job can ever miss its deadline. The order of priorities can decide that.</source>
        <translation>若任何作业都不可能错过截止期，任务集就是**可调度**的。优先级顺序可能起决定作用。</translation>
    </message>
    <message>
        <source>It is blocked twice, once for each resource, but b no longer gets in between. The table&apos;s {bound d} is the worst case over all releases.</source>
        <translation>它被阻塞两次，每个资源一次，但 b 不再插入其间。表中的 {bound d} 是所有释放方式下的最坏情形。</translation>
    </message>
    <message>
        <source>Give control the higher priority: drag its row up, or select it and press Ctrl+Shift+Up.</source>
        <translation>让 control 拥有更高的优先级：向上拖动该行，或选中后按 Ctrl+Shift+↑。</translation>
    </message>
</context>
<context>
    <name>MapPlate</name>
    <message>
        <source>Utilisation up to 100 %</source>
        <translation>利用率不超过 100 %</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Really schedulable</source>
        <translation>实际可调度</translation>
    </message>
    <message>
        <source>MRBF test</source>
        <translation>MRBF 测试</translation>
    </message>
    <message>
        <source>Proven</source>
        <translation>已证明</translation>
    </message>
    <message>
        <source>Map of what is schedulable</source>
        <translation>可调度区域图</translation>
    </message>
    <message>
        <source>Processor speed</source>
        <translation>处理器速度</translation>
    </message>
    <message>
        <source>WCET of %1</source>
        <translation>%1 的 WCET</translation>
    </message>
    <message>
        <source>Separation of %1</source>
        <translation>%1 的间隔</translation>
    </message>
    <message>
        <source>Period of %1</source>
        <translation>%1 的周期</translation>
    </message>
    <message>
        <source>Deadline of %1</source>
        <translation>%1 的截止期</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>尚未确定</translation>
    </message>
    <message>
        <source>this set</source>
        <translation>本任务集</translation>
    </message>
    <message>
        <source>set by %1</source>
        <translation>由 %1 决定</translation>
    </message>
    <message>
        <source>Each point is the set with these two numbers; drag the dot to change them.</source>
        <translation>每个点是取这两个数值的任务集；拖动圆点可修改它们。</translation>
    </message>
    <message>
        <source>The amber band is schedulable although the test cannot prove it: that is its pessimism.</source>
        <translation>琥珀色带可调度，但测试无法证明：这就是它的悲观性。</translation>
    </message>
    <message>
        <source>Here the test is exact.</source>
        <translation>这里测试是精确的。</translation>
    </message>
    <message>
        <source>The search is still working on the hatched part.</source>
        <translation>仍在搜索斜线部分。</translation>
    </message>
    <message>
        <source>The search left the hatched part open.</source>
        <translation>搜索未能确定斜线部分。</translation>
    </message>
    <message>
        <source>With a period on an axis, arrivals are taken as sporadic.</source>
        <translation>坐标轴为周期时，按偶发到达处理。</translation>
    </message>
    <message>
        <source>Utilisation bound</source>
        <translation>利用率界</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>No miss known</source>
        <translation>未发现错过</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, set by %2</source>
        <translation>%1，由 %2 决定</translation>
    </message>
    <message>
        <source>to the end of the axis</source>
        <translation>直到坐标轴尽头</translation>
    </message>
    <message>
        <source>A later deadline can hurt here, since a job may then block the next one of its own task.</source>
        <translation>此处推迟截止期可能有害，因为作业可能因此阻塞同一任务的下一个作业。</translation>
    </message>
    <message>
        <source>%1, other end</source>
        <translation>%1，另一端</translation>
    </message>
    <message>
        <source>WCETs here are those at speed 1; dragging divides them all by the speed.</source>
        <translation>此处的 WCET 是速度为 1 时的值；拖动会将它们全部除以速度。</translation>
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
    <message>
        <source>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;Real-time schedulability, made visible.&lt;/p&gt;&lt;p&gt;It implements Berten and Goossens&apos; test for non-cyclic generalized multiframe tasks.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later. It uses Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;让实时可调度性一目了然。&lt;/p&gt;&lt;p&gt;它实现了 Berten 和 Goossens 针对非循环广义多帧任务的测试。&lt;/p&gt;&lt;p&gt;自由软件，采用 GNU 通用公共许可证第 3 版或更高版本。使用了 Qt 和 QCustomPlot。&lt;/p&gt;</translation>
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
    <name>PolicyText</name>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Fixed priorities</source>
        <translation>固定优先级</translation>
    </message>
    <message>
        <source>Stack resource policy (SRP)</source>
        <translation>栈资源策略 (SRP)</translation>
    </message>
    <message>
        <source>Immediate ceilings (ICPP)</source>
        <translation>立即天花板 (ICPP)</translation>
    </message>
    <message>
        <source>Plain locks</source>
        <translation>普通锁</translation>
    </message>
    <message>
        <source>Non-preemptive sections (NPP)</source>
        <translation>不可抢占临界区 (NPP)</translation>
    </message>
    <message>
        <source>Priority inheritance (PIP)</source>
        <translation>优先级继承 (PIP)</translation>
    </message>
    <message>
        <source>Priority ceiling protocol (PCP)</source>
        <translation>优先级天花板协议 (PCP)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Plain locks put no bound on blocking, since tasks in between can preempt the holder.</source>
        <translation>普通锁下阻塞无界，因为中间优先级的任务可以抢占持有者。</translation>
    </message>
    <message>
        <source>Non-preemptive tasks beside critical sections are analysed only under NPP or immediate ceilings.</source>
        <translation>不可抢占任务与临界区并存时，仅在 NPP 或立即天花板下分析。</translation>
    </message>
    <message>
        <source>Under EDF, critical sections are analysed only under NPP or SRP.</source>
        <translation>EDF 下仅在 NPP 或 SRP 时分析临界区。</translation>
    </message>
    <message>
        <source>No analysis here covers SRP with release jitter.</source>
        <translation>这里的分析均不涵盖带释放抖动的 SRP。</translation>
    </message>
    <message>
        <source>A deadlock is possible: resources are taken inside each other in the cycle %1.</source>
        <translation>可能死锁：资源的嵌套获取构成环 %1。</translation>
    </message>
    <message>
        <source>A job that takes a resource rises at once to its ceiling, the highest priority among its users.</source>
        <translation>作业获取资源后立即升到其天花板，即其使用者中的最高优先级。</translation>
    </message>
    <message>
        <source>A job waits until the resource is free, and no priority changes.</source>
        <translation>作业等到资源空闲为止，优先级不变。</translation>
    </message>
    <message>
        <source>A job that holds any resource cannot be preempted.</source>
        <translation>持有任何资源的作业都不可被抢占。</translation>
    </message>
    <message>
        <source>A job that holds a resource takes on the priority of those that wait for it.</source>
        <translation>持有资源的作业继承等待者的优先级。</translation>
    </message>
    <message>
        <source>As inheritance, but a job may lock only if its priority is above the ceilings that other jobs hold.</source>
        <translation>与继承相同，但作业只有在优先级高于其他作业所持资源的天花板时才能加锁。</translation>
    </message>
    <message>
        <source>The ready job of the task in the highest row runs.</source>
        <translation>最靠上的任务的就绪作业先运行。</translation>
    </message>
    <message>
        <source>The tasks share one processor. The first has the highest priority.</source>
        <translation>各任务共用一个处理器。第一个任务优先级最高。</translation>
    </message>
    <message>
        <source>One processor with fixed priorities in the order of the rows, with no overheads.</source>
        <translation>单处理器，按行顺序的固定优先级，不计开销。</translation>
    </message>
    <message>
        <source>Liu and Layland</source>
        <translation>Liu 和 Layland</translation>
    </message>
    <message>
        <source>✓ Accepts the set in this order</source>
        <translation>✓ 按此顺序接受</translation>
    </message>
    <message>
        <source>The highest priority among the resource&apos;s users.</source>
        <translation>该资源使用者中的最高优先级。</translation>
    </message>
    <message>
        <source>Earliest deadline first: the ready job that is due soonest runs.</source>
        <translation>最早截止期优先：最早到期的就绪作业先运行。</translation>
    </message>
    <message>
        <source>The tasks share one processor under EDF.</source>
        <translation>各任务在 EDF 下共用一个处理器。</translation>
    </message>
    <message>
        <source>One processor under EDF, with no overheads.</source>
        <translation>单处理器，EDF，不计开销。</translation>
    </message>
    <message>
        <source>Density test</source>
        <translation>密度测试</translation>
    </message>
    <message>
        <source>✓ Accepts the set under EDF</source>
        <translation>✓ EDF 下接受</translation>
    </message>
    <message>
        <source>The shortest relative deadline among the resource&apos;s users.</source>
        <translation>该资源使用者中最短的相对截止期。</translation>
    </message>
    <message>
        <source>Sporadic</source>
        <translation>偶发</translation>
    </message>
    <message>
        <source>They are sporadic.</source>
        <translation>它们是偶发任务。</translation>
    </message>
    <message>
        <source>Jobs arrive sporadically, so offsets are not counted.</source>
        <translation>作业偶发到达，因此不计偏移。</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>They are strictly periodic.</source>
        <translation>它们是严格的周期任务。</translation>
    </message>
    <message>
        <source>Jobs arrive periodically, from their offsets.</source>
        <translation>作业从各自的偏移起周期性到达。</translation>
    </message>
    <message>
        <source>The higher row always goes first.</source>
        <translation>靠上的行总是优先。</translation>
    </message>
    <message>
        <source>On equal deadlines the running job stays, and otherwise the higher row goes first.</source>
        <translation>截止期相同时，正在运行的作业继续，否则靠上的行优先。</translation>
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
    <message>
        <source>section %1</source>
        <translation>临界区 %1</translation>
    </message>
    <message>
        <source>more than the limit of 100 sections in a frame</source>
        <translation>超过每帧 100 个临界区的上限</translation>
    </message>
    <message>
        <source>the resource needs a name</source>
        <translation>资源需要名称</translation>
    </message>
    <message>
        <source>the section would end after the WCET</source>
        <translation>临界区将在 WCET 之后结束</translation>
    </message>
    <message>
        <source>a section that starts inside another must also end inside it</source>
        <translation>在另一临界区内开始的临界区也必须在其中结束</translation>
    </message>
    <message>
        <source>the resource is already held at that point</source>
        <translation>此处已持有该资源</translation>
    </message>
    <message>
        <source>expected one of %1, not %2</source>
        <translation>应为 %1 之一，而不是 %2</translation>
    </message>
    <message>
        <source>The search ran out of time.</source>
        <translation>搜索时间已用完。</translation>
    </message>
    <message>
        <source>The search has reached a work limit, which more time does not lift.</source>
        <translation>搜索已达到计算上限，增加时间也无济于事。</translation>
    </message>
    <message>
        <source>Some values had to be rounded, and the verdict depends on which way.</source>
        <translation>部分数值必须取整，而结论取决于取整的方向。</translation>
    </message>
    <message>
        <source>The hyperperiod is too long to simulate, and the start of the schedule has no miss.</source>
        <translation>超周期过长，无法完整模拟；调度的开头部分没有错过截止期。</translation>
    </message>
    <message>
        <source>No one schedule covers this periodic set, so the bound is that of sporadic arrivals. No schedule that was tried misses.</source>
        <translation>没有单个调度能涵盖这个周期任务集，因此采用偶发到达的上界。尝试过的调度均未错过截止期。</translation>
    </message>
    <message>
        <source>The bound on blocking is not always reached, and no schedule that was tried misses.</source>
        <translation>阻塞上界并非总能达到，且尝试过的调度均未错过截止期。</translation>
    </message>
    <message>
        <source>A job can be due before an earlier one of its task, so the demand test may count too much. No schedule that was tried misses.</source>
        <translation>作业可能比同一任务中更早的作业先到期，因此需求测试可能多算。尝试过的调度均未错过截止期。</translation>
    </message>
    <message>
        <source>Every deadline is met with full WCETs, but a job that ends early may make another late. No early end that was tried does.</source>
        <translation>按完整 WCET 执行时所有截止期都能满足，但提前结束的作业可能使另一个作业迟到。尝试过的提前结束均未导致这种情况。</translation>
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
    <message>
        <source>there is only one set in it</source>
        <translation>其中只有一个任务集</translation>
    </message>
    <message>
        <source>this is a lesson, not a task set; open it in the window</source>
        <translation>这是课程而非任务集；请在窗口中打开</translation>
    </message>
    <message>
        <source>it is no table, so it has no rows and columns to choose</source>
        <translation>这不是表格，没有可选的行和列</translation>
    </message>
</context>
<context>
    <name>RecordFinder</name>
    <message>
        <source>more than the limit of 500,000 values in lists of tasks</source>
        <translation>任务列表中的值超过 500,000 个的上限</translation>
    </message>
</context>
<context>
    <name>RecordTable</name>
    <message>
        <source>more than the limit of 1,000 keys in a list of tasks</source>
        <translation>超过任务列表 1,000 个键的上限</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Task set</source>
        <translation>任务集</translation>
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
    <message>
        <source>All responses</source>
        <translation>全部响应时间</translation>
    </message>
    <message>
        <source>Utilisation: %1.</source>
        <translation>利用率：%1。</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>上界</translation>
    </message>
    <message>
        <source>The most critical responses</source>
        <translation>最紧张的响应时间</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>响应时间</translation>
    </message>
    <message>
        <source>Fixes</source>
        <translation>解决办法</translation>
    </message>
    <message>
        <source>Some tasks are not preemptive.</source>
        <translation>部分任务不可抢占。</translation>
    </message>
    <message>
        <source>All tasks are preemptive.</source>
        <translation>所有任务均可抢占。</translation>
    </message>
    <message>
        <source>Protocol: %1.</source>
        <translation>协议：%1。</translation>
    </message>
    <message>
        <source>Analysed by Stepbound %1.</source>
        <translation>由 Stepbound %1 分析。</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>Preemptive</source>
        <translation>可抢占</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另有 %1 项</translation>
    </message>
    <message>
        <source>In the file, but not used</source>
        <translation>文件中未使用的内容</translation>
    </message>
    <message>
        <source>Some critical sections are alternatives: a job takes one of them, and they do not nest.</source>
        <translation>部分临界区互为备选：每个作业只进入其中一个，且不嵌套。</translation>
    </message>
    <message>
        <source>The test alone does not decide it; the exact search does.</source>
        <translation>仅凭测试无法判定；精确搜索可以。</translation>
    </message>
    <message>
        <source>%1 can miss its deadline of %2: its response is %3.</source>
        <translation>%1 可能错过截止期 %2：其响应时间为 %3。</translation>
    </message>
    <message numerus="yes">
        <source>%n more can miss.</source>
        <translation>
            <numerusform>另有 %n 个可能错过。</numerusform>
        </translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>额外阻塞</translation>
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
    <message>
        <source>DBF</source>
        <translation>DBF</translation>
    </message>
    <message>
        <source>Worst for %1: %2</source>
        <translation>对 %1 最坏：%2</translation>
    </message>
    <message>
        <source>Picked for %1: %2</source>
        <translation>为 %1 选定：%2</translation>
    </message>
    <message>
        <source>The DBF counts only the work that is also due by t.</source>
        <translation>DBF 只计入到 t 为止也已到期的工作。</translation>
    </message>
    <message>
        <source>Most (MRBF)</source>
        <translation>最大值 (MRBF)</translation>
    </message>
    <message>
        <source>Tighter lower bound</source>
        <translation>更紧的下界</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>场景 %1</translation>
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
        <source>Workload</source>
        <translation>工作负载</translation>
    </message>
    <message>
        <source>deadline %1</source>
        <translation>截止期 %1</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>迭代</translation>
    </message>
    <message>
        <source>job %1 arrives</source>
        <translation>作业 %1 到达</translation>
    </message>
    <message>
        <source>No equation bounds this response.</source>
        <translation>没有方程能给出此响应时间的上界。</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>阻塞</translation>
    </message>
    <message>
        <source>starts at %1</source>
        <translation>%1 时开始</translation>
    </message>
    <message>
        <source>it arrives</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>Work by the test</source>
        <translation>测试计入的工作量</translation>
    </message>
    <message>
        <source>due at %1</source>
        <translation>截止于 %1</translation>
    </message>
</context>
<context>
    <name>ResponseText</name>
    <message>
        <source>Job %1 is the worst, because it queues behind its task&apos;s earlier jobs; a first job takes only %2.</source>
        <translation>作业 %1 最坏，因为它排在本任务先前的作业之后；第一个作业只需 %2。</translation>
    </message>
    <message>
        <source>Steps used: %1. Guarantee: what this rejects, the MRBF test rejects at speed %2/%3.</source>
        <translation>所用台阶数：%1。保证：此处拒绝的任务集，MRBF 测试在速度 %2/%3 下也会拒绝。</translation>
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
        <source>Under these scenarios, %1 takes %2.</source>
        <translation>在这些场景下，%1 用时 %2。</translation>
    </message>
    <message>
        <source>So %1 needs at most %2.</source>
        <translation>因此 %1 至多需要 %2。</translation>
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
        <source>%1 and the tasks that can go before it can ask for more than the whole processor, so jobs pile up and the response has no bound.</source>
        <translation>%1 和可先于它运行的任务的请求可能超过整个处理器，因此作业会堆积，响应时间无界。</translation>
    </message>
    <message>
        <source>In its worst known case, %1 takes %2.</source>
        <translation>在已知最坏情况下，%1 用时 %2。</translation>
    </message>
    <message>
        <source>But the demand test shows that %1 needs at most %2.</source>
        <translation>但需求测试表明 %1 至多需要 %2。</translation>
    </message>
    <message>
        <source>The worst job arrives at %1 and is due at d = %2; only work that is due by then goes first.</source>
        <translation>最坏作业在 %1 到达，在 d = %2 到期；只有不晚于此到期的工作会先运行。</translation>
    </message>
    <message>
        <source>It arrives at %1.</source>
        <translation>它在 %1 到达。</translation>
    </message>
    <message>
        <source>It cannot be preempted, so the iteration finds its start, %1, and its WCET is added.</source>
        <translation>它不可被抢占，所以迭代求出其开始时刻 %1，再加上 WCET。</translation>
    </message>
    <message>
        <source>But this equation is for sporadic arrivals. With periodic ones it needs at most %1, within its deadline of %2.</source>
        <translation>但此方程针对偶发到达。周期到达时它至多需要 %1，不超过截止期 %2。</translation>
    </message>
    <message>
        <source>The iteration solves for the job&apos;s start, which cannot come before %1.</source>
        <translation>迭代求的是作业的开始时刻，它不会早于 %1。</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>上界 %1</translation>
    </message>
    <message>
        <source>%1 really takes %2 at worst</source>
        <translation>%1 实际最坏用时 %2</translation>
    </message>
    <message>
        <source>%1 really takes at most %2</source>
        <translation>%1 实际至多用时 %2</translation>
    </message>
    <message>
        <source>%1 really takes between %2 and %3 at worst</source>
        <translation>%1 实际最坏用时在 %2 与 %3 之间</translation>
    </message>
    <message>
        <source>%1 really takes at least %2 at worst</source>
        <translation>%1 实际最坏用时至少 %2</translation>
    </message>
    <message>
        <source>%1, within its deadline.</source>
        <translation>%1，未超过截止期。</translation>
    </message>
    <message>
        <source>%1: not proven.</source>
        <translation>%1：未证明。</translation>
    </message>
    <message>
        <source>%1, past its deadline.</source>
        <translation>%1，超过了截止期。</translation>
    </message>
    <message>
        <source>This equation is for sporadic arrivals, and allows for %1.</source>
        <translation>此方程针对偶发到达，给出 %1。</translation>
    </message>
    <message>
        <source>The test mixes scenarios, and allows for %1.</source>
        <translation>测试混合了多个场景，给出 %1。</translation>
    </message>
    <message>
        <source>This equation allows for %1.</source>
        <translation>此方程给出 %1。</translation>
    </message>
    <message>
        <source>That is within its deadline of %1.</source>
        <translation>这未超过其截止期 %1。</translation>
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
        <source>Worst response %1.</source>
        <translation>最坏响应时间 %1。</translation>
    </message>
    <message>
        <source>Worst response between %1 and %2.</source>
        <translation>最坏响应时间在 %1 到 %2 之间。</translation>
    </message>
    <message>
        <source>B = %1 in all</source>
        <translation>共计 B = %1</translation>
    </message>
    <message>
        <source>besides what is derived</source>
        <translation>不含推导出的部分</translation>
    </message>
    <message>
        <source>A job can be caught in a deadlock, and then never ends.</source>
        <translation>作业可能陷入死锁而永不结束。</translation>
    </message>
</context>
<context>
    <name>RowSections</name>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 不是数字</translation>
    </message>
    <message>
        <source>expected sections such as: bus: 4; disk: 2 @ 1</source>
        <translation>应为临界区，例如：bus: 4; disk: 2 @ 1</translation>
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
    <name>RunText</name>
    <message>
        <source>Blocked</source>
        <translation>被阻塞</translation>
    </message>
    <message>
        <source>↑ Raised priority</source>
        <translation>↑ 优先级提升</translation>
    </message>
    <message>
        <source>Holds %1</source>
        <translation>持有 %1</translation>
    </message>
    <message>
        <source>deadlock</source>
        <translation>死锁</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>调度图</translation>
    </message>
    <message>
        <source>A schedule of %1</source>
        <translation>%1 的一种调度</translation>
    </message>
    <message>
        <source>No job of %1 is in view.</source>
        <translation>视图中没有 %1 的作业。</translation>
    </message>
    <message>
        <source>The slowest job of %1 here arrives at %2 and takes %3.</source>
        <translation>这里 %1 最慢的作业在 %2 到达，用时 %3。</translation>
    </message>
    <message>
        <source>A job of %1 arrives at %2 and is still not done after %3.</source>
        <translation>%1 的一个作业在 %2 到达，经过 %3 仍未完成。</translation>
    </message>
    <message>
        <source>%1 waits for %2, which %3 holds</source>
        <translation>%1 等待 %3 持有的 %2</translation>
    </message>
    <message>
        <source>Deadlock at %1: %2.</source>
        <translation>%1 时死锁：%2。</translation>
    </message>
    <message>
        <source>The hyperperiod is %1.</source>
        <translation>超周期为 %1。</translation>
    </message>
    <message>
        <source>The simulation stops at %1, because there are too many jobs.</source>
        <translation>作业过多，仿真在 %1 处停止。</translation>
    </message>
    <message>
        <source>Tasks below with less blocking are left out: the hatched work is theirs.</source>
        <translation>阻塞时间更短的低优先级任务已略去：斜线部分是它们的工作量。</translation>
    </message>
    <message>
        <source>waits for %1</source>
        <translation>等待 %1</translation>
    </message>
    <message>
        <source>ceiling of %1</source>
        <translation>%1 的天花板</translation>
    </message>
    <message>
        <source>no preemption</source>
        <translation>不可抢占</translation>
    </message>
    <message>
        <source>inheritance</source>
        <translation>继承</translation>
    </message>
    <message>
        <source>Waits for %1, which %2 holds</source>
        <translation>等待 %2 持有的 %1</translation>
    </message>
    <message>
        <source>Held back by the ceiling of %1, which %2 holds</source>
        <translation>受阻于 %2 持有的 %1 的天花板</translation>
    </message>
    <message>
        <source>Waits while %1 runs with an inherited priority</source>
        <translation>%1 以继承的优先级运行，本作业等待</translation>
    </message>
    <message>
        <source>Waits for %1, which cannot be preempted</source>
        <translation>等待不可抢占的 %1</translation>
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
        <source>Holds %1 from %2 to %3</source>
        <translation>从 %2 到 %3 持有 %1</translation>
    </message>
    <message>
        <source>Has the priority of %1</source>
        <translation>具有 %1 的优先级</translation>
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
        <source>That is because a job of %1 ends early, and lets another go first.</source>
        <translation>原因是 %1 的一个作业提前结束，让另一个作业抢先运行。</translation>
    </message>
    <message>
        <source>Worst case of %1</source>
        <translation>%1 的最坏情形</translation>
    </message>
    <message>
        <source>Rate-monotonic priorities</source>
        <translation>速率单调优先级</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 于 %2</translation>
    </message>
    <message>
        <source>Deadlines are missed, first by %1.</source>
        <translation>有截止期被错过，最早为 %1。</translation>
    </message>
    <message>
        <source>%1, or up to just under %2</source>
        <translation>%1，最多略小于 %2</translation>
    </message>
    <message>
        <source>On equal deadlines, %1 goes last.</source>
        <translation>截止期相同时，%1 排在最后。</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>延迟量</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另有 %1 个</translation>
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
        <source>its scenario ends</source>
        <translation>其场景到此结束</translation>
    </message>
    <message>
        <source>hyperperiod %1</source>
        <translation>超周期 %1</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1，从 %2 起</translation>
    </message>
    <message>
        <source>Ends early</source>
        <translation>提前结束</translation>
    </message>
    <message>
        <source>takes %1, or up to %2</source>
        <translation>用时 %1，最多 %2</translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>额外阻塞</translation>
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
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 不是以下之一：%2</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>应为 %1 到 %2 之间的整数</translation>
    </message>
</context>
<context>
    <name>SheetBuilder</name>
    <message>
        <source>the workbook is damaged: %1</source>
        <translation>工作簿已损坏：%1</translation>
    </message>
    <message>
        <source>Hidden rows, such as row %1, were read too.</source>
        <translation>隐藏的行（如第 %1 行）也已读取。</translation>
    </message>
    <message>
        <source>date %1</source>
        <translation>日期 %1</translation>
    </message>
    <message>
        <source>this is a packed file, but no .xlsx or .ods workbook; unpack it, or save it as one</source>
        <translation>这是压缩文件，但不是 .xlsx 或 .ods 工作簿；请解压，或另存为工作簿</translation>
    </message>
</context>
<context>
    <name>SheetEditsText</name>
    <message>
        <source>%1, retyped as %2</source>
        <translation>%1，已改为 %2</translation>
    </message>
</context>
<context>
    <name>SheetReader</name>
    <message>
        <source>there is no table, and no list of tasks with WCETs and periods</source>
        <translation>没有表格，也没有带 WCET 和周期的任务列表</translation>
    </message>
    <message>
        <source>there is no set %1, only: %2</source>
        <translation>没有任务集 %1，只有：%2</translation>
    </message>
    <message>
        <source>there are several sets or tables, and one is read at a time: %1</source>
        <translation>有多个任务集或表格，一次只能读取一个：%1</translation>
    </message>
    <message>
        <source>there is no sheet %1, only %2</source>
        <translation>没有第 %1 个工作表，只有 %2 个</translation>
    </message>
</context>
<context>
    <name>ShownCase</name>
    <message>
        <source>unbounded</source>
        <translation>无界</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>至少 %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>至多 %1</translation>
    </message>
    <message>
        <source>no bound known</source>
        <translation>无已知上界</translation>
    </message>
    <message>
        <source>It misses its deadline of %1.</source>
        <translation>它错过了截止期 %1。</translation>
    </message>
    <message>
        <source>That is within its deadline of %1.</source>
        <translation>这在截止期 %1 之内。</translation>
    </message>
    <message>
        <source>worst: %1</source>
        <translation>最坏：%1</translation>
    </message>
    <message>
        <source>This is milder than its worst case: %1.</source>
        <translation>这好于它的最坏情况：%1。</translation>
    </message>
    <message>
        <source>A worse case is not ruled out: %1.</source>
        <translation>不排除更坏的情况：%1。</translation>
    </message>
    <message>
        <source>This is milder than its worst case, %1, which misses the deadline of %2.</source>
        <translation>这好于它的最坏情况 %1，后者会错过截止期 %2。</translation>
    </message>
    <message>
        <source>A worse case is not ruled out (%1), so its deadline of %2 is not proven.</source>
        <translation>不排除更坏的情况（%1），因此未证明能满足截止期 %2。</translation>
    </message>
    <message>
        <source>The set fails, as %1 can miss its deadline.</source>
        <translation>任务集不可调度，因为 %1 可能错过截止期。</translation>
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
        <source>The simulation&apos;s model of execution times is ignored: every job takes its WCET.</source>
        <translation>已忽略仿真的执行时间模型：每个作业都按其 WCET 执行。</translation>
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
    <message>
        <source>the only XML that is read is a SimSo file, which starts with &lt;simulation&gt;; write the tasks as a table</source>
        <translation>XML 中只能读取以 &lt;simulation&gt; 开头的 SimSo 文件；请把任务写成表格</translation>
    </message>
    <message>
        <source>WCETs were divided by the processor&apos;s speed, %1.</source>
        <translation>WCET 已除以处理器速度 %1。</translation>
    </message>
    <message>
        <source>task %1 has followed_by or is APeriodic, and jobs that follow other jobs are not analysed; make each task Periodic or Sporadic</source>
        <translation>任务 %1 带有 followed_by 或为 APeriodic，而跟随其他作业的作业无法分析；请把每个任务设为 Periodic 或 Sporadic</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>The scheduler %1 was taken as plain EDF at full speed.</source>
        <translation>调度器 %1 被视为全速运行的普通 EDF。</translation>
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
    <name>TablePriorities</name>
    <message>
        <source>the priority is empty, while other tasks have one</source>
        <translation>优先级为空，而其他任务有优先级</translation>
    </message>
    <message>
        <source>%1 is neither a number nor a word such as High</source>
        <translation>%1 既不是数字，也不是 High 之类的词</translation>
    </message>
    <message>
        <source>it is not clear from %1 which priority number is more urgent</source>
        <translation>从 %1 看不出哪个优先级数字更紧急</translation>
    </message>
    <message>
        <source>the table is not clear on which priority number is more urgent</source>
        <translation>表格未说明哪个优先级数字更紧急</translation>
    </message>
    <message>
        <source>There are no priorities, so the order of the rows stands: the first is the most urgent.</source>
        <translation>未给出优先级，因此沿用行的顺序：第一行最紧急。</translation>
    </message>
    <message>
        <source>That is not rate-monotonic: %1 has a longer period than %2.</source>
        <translation>这不是速率单调顺序：%1 的周期比 %2 长。</translation>
    </message>
    <message>
        <source>some priorities are numbers and others are words, which cannot be compared</source>
        <translation>有的优先级是数字，有的是文字，无法比较</translation>
    </message>
    <message>
        <source>The priority order looks reversed: smaller numbers were taken as more urgent, which puts long deadlines above short ones.</source>
        <translation>优先级顺序似乎颠倒了：数字越小被视为越紧急，结果长截止期排在了短截止期之上。</translation>
    </message>
    <message>
        <source>Larger priority numbers were taken as more urgent, as the table says.</source>
        <translation>按表格所述，优先级数字越大越紧急。</translation>
    </message>
    <message>
        <source>Smaller priority numbers were taken as more urgent.</source>
        <translation>优先级数字越小被视为越紧急。</translation>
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
        <source>differs from an earlier row of task %1; rows that share a name are one task&apos;s frames</source>
        <translation>与任务 %1 先前的一行不一致；同名的行是同一任务的各帧</translation>
    </message>
    <message>
        <source>The tasks were taken as sporadic, so their offsets do not count in the verdict.</source>
        <translation>任务已视为偶发任务，因此结论不考虑其偏移。</translation>
    </message>
    <message>
        <source>%1 is not a name</source>
        <translation>%1 不是名称</translation>
    </message>
    <message>
        <source>Rows that share a name, such as %1, were read as the frames of one task.</source>
        <translation>同名的行（如 %1）已读作同一任务的各帧。</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 不是数字</translation>
    </message>
    <message>
        <source>%1 may be two frames or a range</source>
        <translation>%1 可能是两个帧或一个范围</translation>
    </message>
    <message>
        <source>the lists in this row differ in length</source>
        <translation>此行中各列表长度不同</translation>
    </message>
    <message>
        <source>the list was read as a cycle of %1 frames.</source>
        <translation>该列表已读作 %1 个帧的循环。</translation>
    </message>
    <message>
        <source>differs from an earlier row, but a set has only one</source>
        <translation>与前面的行不同，但一个任务集只能有一个值</translation>
    </message>
    <message>
        <source>The table names no locking protocol. Unless another is chosen, it is immediate ceilings.</source>
        <translation>表格未指明加锁协议。如不另选，则采用立即天花板协议。</translation>
    </message>
    <message>
        <source>the sections add up to more than the WCET. Such sections were taken as alternatives: a job takes one, and they do not nest.</source>
        <translation>各临界区之和超过 WCET。此类临界区均视为互为备选：每个作业只进入其中一个，且不嵌套。</translation>
    </message>
    <message>
        <source>%1 and %2 were read as two resources, which do not block each other.</source>
        <translation>%1 和 %2 被读作两个资源，它们不会相互阻塞。</translation>
    </message>
</context>
<context>
    <name>TableTimes</name>
    <message>
        <source>%1 may mean %2 or %3</source>
        <translation>%1 可能表示 %2 或 %3</translation>
    </message>
    <message>
        <source>%1. It was read as %2, and others like it in the same way.</source>
        <translation>%1。已读作 %2，类似的值同样处理。</translation>
    </message>
    <message>
        <source>%1 sets no limit to the worst case</source>
        <translation>%1 未限定最坏情况</translation>
    </message>
    <message>
        <source>%1 was taken as exact, and so were others like it.</source>
        <translation>%1 已视为精确值，类似的值同样处理。</translation>
    </message>
    <message>
        <source>a rate in %1 gives a period only if the WCET has a unit of time</source>
        <translation>只有 WCET 带时间单位时，以 %1 为单位的频率才能换算为周期</translation>
    </message>
    <message>
        <source>%1 is not a unit of time</source>
        <translation>%1 不是时间单位</translation>
    </message>
    <message>
        <source>the unit %1 cannot be converted to %2</source>
        <translation>单位 %1 无法换算为 %2</translation>
    </message>
    <message>
        <source>%1 was converted from %2 to %3.</source>
        <translation>%1 已从 %2 换算为 %3。</translation>
    </message>
    <message>
        <source>%1 has no unit, so it may hold rates in Hz or periods</source>
        <translation>%1 没有单位，可能是频率（Hz）或周期</translation>
    </message>
    <message>
        <source>part of the header is not understood, and may change what the numbers mean: %1</source>
        <translation>表头有一部分无法理解，可能改变数值的含义：%1</translation>
    </message>
    <message>
        <source>%1 has no unit, while the file names several</source>
        <translation>%1 没有单位，而文件中有多种单位</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 不是数字</translation>
    </message>
    <message>
        <source>Times without a unit, as in %1, were taken to be in %2 like the others.</source>
        <translation>没有单位的时间（如 %1 中）已与其他时间一样按 %2 处理。</translation>
    </message>
</context>
<context>
    <name>TaskRows</name>
    <message>
        <source>%1 is not understood, and may be about a task</source>
        <translation>无法理解 %1，它可能与任务有关</translation>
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
        <source>%1 may start a task or a comment</source>
        <translation>%1 可能是任务或注释的开头</translation>
    </message>
    <message>
        <source>%1 was read as a task.</source>
        <translation>%1 已读作任务。</translation>
    </message>
    <message>
        <source>%1 may be a task or a total</source>
        <translation>%1 可能是任务或合计</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>为空</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 不是数字</translation>
    </message>
    <message>
        <source>%1 has %2 cells where %3 are expected</source>
        <translation>%1 有 %2 个单元格，而应有 %3 个</translation>
    </message>
    <message>
        <source>%1; put quotes around a cell that holds the separator</source>
        <translation>%1；请给含有分隔符的单元格加上引号</translation>
    </message>
    <message>
        <source>%1 stands where an earlier line has %2</source>
        <translation>%1 所在的位置在前面的行中是 %2</translation>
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
    <message>
        <source>Is that %1 or %2? Type one of them.</source>
        <translation>是 %1 还是 %2？请输入其中之一。</translation>
    </message>
</context>
<context>
    <name>TextDecoding</name>
    <message>
        <source>larger than the limit of 32 MB</source>
        <translation>超过 32 MB 的上限</translation>
    </message>
    <message>
        <source>not a text file: expected a task-set file, a table or a SimSo file</source>
        <translation>不是文本文件：应为任务集文件、表格或 SimSo 文件</translation>
    </message>
    <message>
        <source>the encoding %1 is not known</source>
        <translation>未知的编码 %1</translation>
    </message>
    <message>
        <source>The text is not valid UTF-8, and was read as %1. If names look wrong, choose another encoding.</source>
        <translation>文本不是有效的 UTF-8，已按 %1 读取。若名称显示有误，请选择其他编码。</translation>
    </message>
</context>
<context>
    <name>Truth</name>
    <message>
        <source>pessimism %1</source>
        <translation>悲观量 %1</translation>
    </message>
    <message>
        <source>pessimism at least %1</source>
        <translation>悲观量至少 %1</translation>
    </message>
    <message>
        <source>pessimism up to %1</source>
        <translation>悲观量至多 %1</translation>
    </message>
    <message>
        <source>My scenario</source>
        <translation>我的场景</translation>
    </message>
    <message>
        <source>mine takes %1 if all start together</source>
        <translation>同时开始时，我的场景用时 %1</translation>
    </message>
    <message>
        <source>mine takes %1</source>
        <translation>我的场景用时 %1</translation>
    </message>
    <message>
        <source>Worst real work</source>
        <translation>最坏实际工作量</translation>
    </message>
</context>
<context>
    <name>UnreadFormats</name>
    <message>
        <source>this is an old Excel workbook (.xls) or one with a password; save it as .xlsx or as CSV</source>
        <translation>这是旧版 Excel 工作簿 (.xls) 或带密码的工作簿；请另存为 .xlsx 或 CSV</translation>
    </message>
    <message>
        <source>this is a PDF or a web page; copy its table and paste it</source>
        <translation>这是 PDF 或网页；请复制其中的表格并粘贴</translation>
    </message>
    <message>
        <source>%1 models are not read; write the tasks as a table with their WCETs and periods, and open that</source>
        <translation>无法读取 %1 模型；请把任务及其 WCET 和周期写成表格后再打开</translation>
    </message>
</context>
<context>
    <name>UnusedText</name>
    <message>
        <source>%1 more</source>
        <translation>另有 %1 项</translation>
    </message>
    <message>
        <source>elsewhere</source>
        <translation>其他位置</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
    <message>
        <source>Not proven as read. Not used: %1</source>
        <translation>按读入的内容未证明。未使用：%1</translation>
    </message>
    <message>
        <source>Schedulable as read. Not used: %1</source>
        <translation>按读入的内容可调度。未使用：%1</translation>
    </message>
    <message>
        <source>Unschedulable as read. Not used: %1</source>
        <translation>按读入的内容不可调度。未使用：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>UtilisationPlate</name>
    <message>
        <source>Utilisation tests</source>
        <translation>利用率测试</translation>
    </message>
    <message>
        <source>The tasks use %1 of the processor. A bound that is exceeded proves nothing, unless it is 100 %: the verdict comes from the exact analysis.</source>
        <translation>任务占用处理器的 %1。除 100 % 外，超过某个界说明不了什么：结论来自精确分析。</translation>
    </message>
    <message>
        <source>Utilisation (%)</source>
        <translation>利用率 (%)</translation>
    </message>
    <message>
        <source>Liu and Layland: %1 %</source>
        <translation>Liu 和 Layland：%1 %</translation>
    </message>
    <message>
        <source>full load</source>
        <translation>满负载</translation>
    </message>
    <message>
        <source>✗ Overloaded</source>
        <translation>✗ 过载</translation>
    </message>
    <message>
        <source>? Does not accept,
which proves nothing</source>
        <translation>? 不接受，
但说明不了什么</translation>
    </message>
    <message>
        <source>%1 is not one frame that repeats</source>
        <translation>%1 不是重复的单一帧</translation>
    </message>
    <message>
        <source>%1 is not preemptive</source>
        <translation>%1 不可抢占</translation>
    </message>
    <message>
        <source>%1 has jitter</source>
        <translation>%1 有抖动</translation>
    </message>
    <message>
        <source>%1 can be blocked</source>
        <translation>%1 可能被阻塞</translation>
    </message>
    <message>
        <source>the deadline of %1 is shorter than its period</source>
        <translation>%1 的截止期短于周期</translation>
    </message>
    <message>
        <source>%1 is out of rate-monotonic order</source>
        <translation>%1 不符合速率单调顺序</translation>
    </message>
    <message>
        <source>the period of %1 is not harmonic</source>
        <translation>%1 的周期不是调和的</translation>
    </message>
    <message>
        <source>Does not apply:
%1</source>
        <translation>不适用：
%1</translation>
    </message>
    <message>
        <source>Liu and Layland</source>
        <translation>Liu 和 Layland</translation>
    </message>
    <message>
        <source>Hyperbolic bound</source>
        <translation>双曲界</translation>
    </message>
    <message>
        <source>Harmonic periods</source>
        <translation>调和周期</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>The test is running…</source>
        <translation>正在测试…</translation>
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
    <message>
        <source>overloaded. The tasks can ask for %1 of the processor.</source>
        <translation>过载。任务可能请求处理器的 %1。</translation>
    </message>
    <message>
        <source>unschedulable. Work of %1 can be due within %2.</source>
        <translation>不可调度。%2 内可能有 %1 的工作到期。</translation>
    </message>
    <message>
        <source>not proven. %1 has no bound.</source>
        <translation>未证明。%1 没有上界。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Demand test:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;需求测试：&lt;/b&gt;%1</translation>
    </message>
    <message>
        <source>&lt;b&gt;Response times:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;响应时间：&lt;/b&gt;%1</translation>
    </message>
    <message>
        <source>The offsets were not counted, as arrivals are sporadic. %1</source>
        <translation>由于是偶发到达，未计入偏移。%1</translation>
    </message>
    <message>
        <source>Make them periodic</source>
        <translation>改为周期到达</translation>
    </message>
    <message>
        <source>Not used: %1</source>
        <translation>未使用：%1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>unschedulable. %1 can be caught in a deadlock, and then never ends.</source>
        <translation>不可调度。%1 可能陷入死锁而永不结束。</translation>
    </message>
    <message>
        <source>%1 (%2, deadline %3)</source>
        <translation>%1（%2，截止期 %3）</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另有 %1 个</translation>
    </message>
    <message>
        <source>&lt;b&gt;Also late:&lt;/b&gt; %1.</source>
        <translation>&lt;b&gt;同样超期：&lt;/b&gt;%1。</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Schedule</source>
        <translation>调度图</translation>
    </message>
    <message>
        <source>Who runs when.</source>
        <translation>谁在何时运行。</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>阻塞</translation>
    </message>
    <message>
        <source>Critical sections, and how long they and non-preemptive tasks hold a task up.</source>
        <translation>临界区，以及它们和不可抢占任务会拖延任务多久。</translation>
    </message>
    <message>
        <source>Pessimism</source>
        <translation>悲观性</translation>
    </message>
    <message>
        <source>How far the test&apos;s bounds stand above the true worst responses, and why.</source>
        <translation>测试给出的上界比真实的最坏响应时间高多少，以及原因。</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>帧顺序</translation>
    </message>
    <message>
        <source>Which of the task&apos;s frames may follow which, as a picture.</source>
        <translation>用图示说明任务的哪一帧可以跟在哪一帧之后。</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Liu and Layland&apos;s bound, and the other tests by utilisation.</source>
        <translation>Liu 和 Layland 界及其他利用率测试。</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>区域图</translation>
    </message>
    <message>
        <source>Where the set is schedulable, in the plane of any two of its numbers.</source>
        <translation>在任意两个参数构成的平面上，任务集在何处可调度。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>The same releases under fixed priorities, EDF and least laxity first.</source>
        <translation>相同的释放在固定优先级、EDF 和最低松弛度优先下的结果。</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>How many random sets each test accepts, as the utilisation grows.</source>
        <translation>随着利用率增长，每种测试能接受多少随机任务集。</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>三图同览</translation>
    </message>
    <message>
        <source>Requests, response time and schedule on one time axis.</source>
        <translation>在同一时间轴上显示请求、响应时间和调度图。</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>The work that the tasks can ask for, against the time that there is.</source>
        <translation>任务可能请求的工作量与可用时间的对比。</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>计算过程</translation>
    </message>
    <message>
        <source>The whole calculation on one page.</source>
        <translation>在一页上列出全部计算。</translation>
    </message>
</context>
<context>
    <name>WorkingPlate</name>
    <message>
        <source>Working</source>
        <translation>计算过程</translation>
    </message>
    <message>
        <source>Working · %1</source>
        <translation>计算过程 · %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部分</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>The frames of %1 follow these edges, whose separations stand in for T: %2.</source>
        <translation>%1 的帧沿下列边出现，边上的间隔代替 T：%2。</translation>
    </message>
    <message>
        <source>The frames of %1 come in turn.</source>
        <translation>%1 的帧依次循环出现。</translation>
    </message>
    <message>
        <source>The frames of %1 come in any order.</source>
        <translation>%1 的帧以任意顺序出现。</translation>
    </message>
    <message>
        <source>%1 cannot be preempted.</source>
        <translation>%1 不可被抢占。</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>额外阻塞</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>This page has %1 of the %2 rows. Select another row to see its working.</source>
        <translation>本页列出 %2 行中的 %1 行。选择其他行可查看其计算过程。</translation>
    </message>
    <message>
        <source>Ceilings and blocking</source>
        <translation>天花板与阻塞</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Ceilings: %1.</source>
        <translation>天花板：%1。</translation>
    </message>
    <message>
        <source>Demand test</source>
        <translation>需求测试</translation>
    </message>
    <message>
        <source>The demand is the most work that can be both released and due within a window of length t.</source>
        <translation>需求是在长度为 t 的窗口内既被释放又到期的最大工作量。</translation>
    </message>
    <message>
        <source>The books check each deadline up to the larger of L* and the longest deadline, but no further than the hyperperiod: up to %1.</source>
        <translation>教材检查每个截止期，直到 L* 与最长截止期中的较大者，但不超过超周期：即到 %1 为止。</translation>
    </message>
    <message>
        <source>With U at or next to 1, L* is of no use, so the books check each deadline of one hyperperiod: up to %1.</source>
        <translation>U 等于或接近 1 时 L* 不起作用，因此教材检查一个超周期内的每个截止期：即到 %1 为止。</translation>
    </message>
    <message>
        <source>The plot goes by another bound, which holds too: %1.</source>
        <translation>图中使用另一个同样成立的界：%1。</translation>
    </message>
    <message>
        <source>No deadline after %1 needs to be checked.</source>
        <translation>%1 之后的截止期无需检查。</translation>
    </message>
    <message>
        <source>The table has only the first %1 deadlines, and any first excess.</source>
        <translation>表中只列出前 %1 个截止期，以及首次超出（如有）。</translation>
    </message>
    <message>
        <source>Response time of %1</source>
        <translation>%1 的响应时间</translation>
    </message>
    <message>
        <source>The times are too large to work this out.</source>
        <translation>时间值过大，无法计算。</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>作业</translation>
    </message>
</context>
<context>
    <name>WorkloadText</name>
    <message numerus="yes">
        <source>%n other task(s)</source>
        <translation>
            <numerusform>其他 %n 个任务</numerusform>
        </translation>
    </message>
    <message>
        <source>Zero backlog</source>
        <translation>零积压</translation>
    </message>
    <message>
        <source>Backlog: work − t</source>
        <translation>积压：工作量 − t</translation>
    </message>
</context>
<context>
    <name>WorksheetText</name>
    <message>
        <source>MRBF(t) is the most work that a task can release in [0, t).</source>
        <translation>MRBF(t) 是任务在 [0, t) 内最多能释放的工作量。</translation>
    </message>
    <message>
        <source>Protocol: %1. Sections count from the start of a job&apos;s own execution.</source>
        <translation>协议：%1。临界区从作业自身执行的起点算起。</translation>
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
        <source>Preemptive</source>
        <translation>可抢占</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Critical sections</source>
        <translation>临界区</translation>
    </message>
    <message>
        <source>Draw the schedule up to %1. Each task releases its jobs as early as it may, and they run for their WCETs.</source>
        <translation>画出到 %1 为止的调度图。每个任务尽早释放作业，作业运行满 WCET。</translation>
    </message>
    <message>
        <source>%1 releases %2.</source>
        <translation>%1 释放 %2。</translation>
    </message>
    <message>
        <source>Give the values of the response-time iteration for %1, up to the fixed point.</source>
        <translation>写出 %1 的响应时间迭代的各个值，直到不动点。</translation>
    </message>
    <message>
        <source>Give the values of the iteration for the latest start of %1, up to the fixed point.</source>
        <translation>写出 %1 的最迟开始时刻迭代的各个值，直到不动点。</translation>
    </message>
    <message>
        <source>Give the demand at each check point t, with any blocking.</source>
        <translation>写出每个检查点 t 的需求（含阻塞）。</translation>
    </message>
    <message>
        <source>Give the demand at each check point t.</source>
        <translation>写出每个检查点 t 的需求。</translation>
    </message>
    <message>
        <source>For how long can each task be blocked at worst?</source>
        <translation>每个任务最坏可被阻塞多久？</translation>
    </message>
    <message>
        <source>For how long can each task be blocked at worst? A lower job may start just before the task is released.</source>
        <translation>每个任务最坏可被阻塞多久？其他作业可能恰在该任务释放前开始。</translation>
    </message>
    <message>
        <source>Is the set schedulable?</source>
        <translation>该任务集可调度吗？</translation>
    </message>
    <message>
        <source>%1 has no released job with work left.</source>
        <translation>%1 没有已释放且未完成的作业。</translation>
    </message>
    <message>
        <source>The processor cannot be idle: %1 was released at %2, and is not done.</source>
        <translation>处理器不可能空闲：%1 已在 %2 释放且尚未完成。</translation>
    </message>
    <message>
        <source>%1 was released at %2, and has the higher priority.</source>
        <translation>%1 已在 %2 释放，且优先级更高。</translation>
    </message>
    <message>
        <source>%1 is due at %2, and %3 only at %4.</source>
        <translation>%1 在 %2 到期，而 %3 到 %4 才到期。</translation>
    </message>
    <message>
        <source>%1 has started, and cannot be preempted.</source>
        <translation>%1 已开始，且不可被抢占。</translation>
    </message>
    <message>
        <source>%1 is blocked, because %2 holds %3.</source>
        <translation>%1 被阻塞，因为 %2 持有 %3。</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <translation>%1 时：%2</translation>
    </message>
    <message>
        <source>The iteration starts from %1, which is what is known to come first in any case.</source>
        <translation>迭代从 %1 开始，即无论如何都要先完成的工作量。</translation>
    </message>
    <message>
        <source>After %1 comes %2.</source>
        <translation>%1 之后是 %2。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 of blocking</source>
        <translation>阻塞 %1</translation>
    </message>
    <message>
        <source>Due by t = %1: %2, which makes %3.</source>
        <translation>到 t = %1 到期的有：%2，合计 %3。</translation>
    </message>
    <message>
        <source>The %1 in the table is added.</source>
        <translation>再加上表中的 %1。</translation>
    </message>
    <message>
        <source>Schedulable: every response is within its deadline (%1).</source>
        <translation>可调度：所有响应时间都不超过截止期（%1）。</translation>
    </message>
    <message>
        <source>Unschedulable: work of %1 can be due within %2.</source>
        <translation>不可调度：%2 内可能有 %1 的工作到期。</translation>
    </message>
    <message>
        <source>Unschedulable: %1 can take %2, but its deadline is %3.</source>
        <translation>不可调度：%1 可能用时 %2，而其截止期为 %3。</translation>
    </message>
    <message>
        <source>Unschedulable: the processor is overloaded.</source>
        <translation>不可调度：处理器过载。</translation>
    </message>
    <message>
        <source>Blocking: %1</source>
        <translation>阻塞：%1</translation>
    </message>
    <message>
        <source>Iteration for %1: %2</source>
        <translation>%1 的迭代：%2</translation>
    </message>
    <message>
        <source>Demand: %1</source>
        <translation>需求：%1</translation>
    </message>
    <message>
        <source>Schedulable: the demand never exceeds t.</source>
        <translation>可调度：需求从不超过 t。</translation>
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
    <message>
        <source>Step or play through the turns.</source>
        <translation>单步或连续播放各轮。</translation>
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
    <message>
        <source>The shorter a task&apos;s period, the higher its priority.</source>
        <translation>任务的周期越短，优先级越高。</translation>
    </message>
    <message>
        <source>Find priorities that pass the &amp;test</source>
        <translation>寻找能通过测试的优先级(&amp;T)</translation>
    </message>
    <message>
        <source>Audsley&apos;s algorithm fills the priorities from the lowest up.</source>
        <translation>Audsley 算法从最低优先级开始向上分配。</translation>
    </message>
    <message>
        <source>No priority order passes the test. The exact search may still find one.</source>
        <translation>没有优先级顺序能通过测试。精确搜索仍可能找到一种。</translation>
    </message>
    <message>
        <source>No priority order was found. Audsley&apos;s algorithm is not optimal for this set, so one may still exist.</source>
        <translation>未找到优先级顺序。Audsley 算法对此任务集不是最优的，因此仍可能存在。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::BlockingPanel</name>
    <message>
        <source>Add resource</source>
        <translation>添加资源</translation>
    </message>
    <message>
        <source>Give the selected task a critical section on a new resource</source>
        <translation>为所选任务添加一个使用新资源的临界区</translation>
    </message>
    <message>
        <source>Chart of the critical sections within each execution</source>
        <translation>各次执行中的临界区图</translation>
    </message>
    <message>
        <source>Blocking and response under each protocol</source>
        <translation>各协议下的阻塞与响应时间</translation>
    </message>
    <message>
        <source>Change protocol</source>
        <translation>更改协议</translation>
    </message>
    <message>
        <source>Drag critical section</source>
        <translation>拖动临界区</translation>
    </message>
    <message>
        <source>Each job of the selected task takes one of its sections, so they do not nest.</source>
        <translation>所选任务的每个作业只进入其中一个临界区，因此它们不嵌套。</translation>
    </message>
    <message>
        <source>Change critical sections</source>
        <translation>修改临界区</translation>
    </message>
    <message>
        <source>These sections do not fit into one job, neither apart nor nested.</source>
        <translation>这些临界区无论分开还是嵌套，都放不进一个作业。</translation>
    </message>
    <message>
        <source>Alternatives in %1</source>
        <translation>%1 的临界区互为备选</translation>
    </message>
    <message>
        <source>The blocking B and the bound on the response R under each protocol. Click a column to choose its protocol.</source>
        <translation>各协议下的阻塞 B 与响应时间 R 的上界。点击某列即可选用该协议。</translation>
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
    <message>
        <source>It has another scheduler, other arrivals or another protocol. This set has kept its own.</source>
        <translation>它的调度器、到达方式或协议不同。本任务集保留了自己的设置。</translation>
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
    <message>
        <source>Scenarios (click to see)</source>
        <translation>场景（点击查看）</translation>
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
    <name>stepbound::app::ComparisonPanel</name>
    <message>
        <source>Chart of the schedules under each scheduler</source>
        <translation>各调度器下的调度图</translation>
    </message>
</context>
<context>
    <name>stepbound::app::DemandPanel</name>
    <message>
        <source>Plot of the demand</source>
        <translation>需求曲线图</translation>
    </message>
    <message>
        <source>Check points</source>
        <translation>检查点</translation>
    </message>
    <message>
        <source>The demand changes only at deadlines, so only those need checking.</source>
        <translation>需求只在截止期处变化，所以只需检查这些点。</translation>
    </message>
    <message>
        <source>Zhang and Burns&apos; quick processor-demand analysis: no window between demand(t) and t can be too short, so all of them are skipped.</source>
        <translation>Zhang 和 Burns 的快速处理器需求分析：需求(t) 与 t 之间的窗口都不会过短，因此全部跳过。</translation>
    </message>
    <message>
        <source>Step or play through the quick processor-demand analysis (QPA).</source>
        <translation>单步或连续播放快速处理器需求分析 (QPA)。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::Document</name>
    <message>
        <source>The analysis could not finish: %1</source>
        <translation>分析未能完成：%1</translation>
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
    <message>
        <source>Task sets, tables and workbooks</source>
        <translation>任务集、表格和工作簿</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>its columns are not the same, so open it again</source>
        <translation>其列已不同，请重新打开</translation>
    </message>
    <message>
        <source>what was mended in its preview may now lie elsewhere, so open it again</source>
        <translation>在预览中修改过的内容可能已换了位置，请重新打开</translation>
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
    <message>
        <source>Critical &amp;sections…</source>
        <translation>临界区(&amp;S)…</translation>
    </message>
    <message>
        <source>All tasks non-preempt&amp;ive</source>
        <translation>所有任务不可抢占(&amp;I)</translation>
    </message>
    <message>
        <source>Change preemption</source>
        <translation>更改抢占方式</translation>
    </message>
    <message>
        <source>Show the w&amp;orst case</source>
        <translation>显示最坏情况(&amp;O)</translation>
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
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Add a frame, move, copy or delete the selected row, or name the set.</source>
        <translation>添加帧，移动、复制或删除所选行，或为任务集命名。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ExerciseDialog</name>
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
    <message>
        <source>Exercises</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>Where the set comes from</source>
        <translation>任务集来源</translation>
    </message>
    <message>
        <source>The open set</source>
        <translation>当前任务集</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>文件…</translation>
    </message>
    <message>
        <source>The same seed always gives the same exercise.</source>
        <translation>相同的种子总是生成相同的练习。</translation>
    </message>
    <message>
        <source>One sheet for each seed, counting up from the one above. Their solutions follow one table of answers.</source>
        <translation>从上面的种子起连续取这么多个。各份解答排在一张答案表之后。</translation>
    </message>
    <message>
        <source>&amp;Number of sheets</source>
        <translation>份数(&amp;N)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>An exercise needs from 1 to %1 tasks.</source>
        <translation>练习需要 1 到 %1 个任务。</translation>
    </message>
    <message>
        <source>Open a set as an exercise</source>
        <translation>将任务集作为练习打开</translation>
    </message>
    <message>
        <source>%1 was not opened: %2</source>
        <translation>未能打开 %1：%2</translation>
    </message>
    <message>
        <source>The times of this set are too large.</source>
        <translation>此任务集的时间值过大。</translation>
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
    <name>stepbound::app::FixList</name>
    <message>
        <source>Looking for a fix…</source>
        <translation>正在寻找解决办法…</translation>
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
        <source>Not used: %1</source>
        <translation>未使用：%1</translation>
    </message>
    <message>
        <source>Say above each column what it holds; for a rate, choose Period and Hz. Tinted cells are used, and hatched ones are not. Double-click a cell to retype it.</source>
        <translation>请在每列上方指明其内容；若是频率，请选择“周期”和 Hz。着色的单元格会被使用，带斜线的不会。双击单元格可重新输入。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ImportQuestions</name>
    <message>
        <source>&amp;Set or sheet</source>
        <translation>任务集或工作表(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>编码(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Processor</source>
        <translation>处理器(&amp;P)</translation>
    </message>
    <message>
        <source>Rows in doubt</source>
        <translation>存疑的行</translation>
    </message>
    <message>
        <source>Are tasks</source>
        <translation>是任务</translation>
    </message>
    <message>
        <source>Are left out</source>
        <translation>略去</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>As chosen above each column</source>
        <translation>按各列上方所选</translation>
    </message>
    <message>
        <source>All the same</source>
        <translation>全部相同</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点</translation>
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
        <source>Two numbers in a cell</source>
        <translation>单元格中的两个数</translation>
    </message>
    <message>
        <source>Are two frames</source>
        <translation>是两个帧</translation>
    </message>
    <message>
        <source>Are a range</source>
        <translation>是一个范围</translation>
    </message>
    <message>
        <source>More urgent priority</source>
        <translation>更紧急的优先级</translation>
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
        <source>Priority order</source>
        <translation>优先级顺序</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>按列表顺序</translation>
    </message>
    <message>
        <source>Rate-monotonic</source>
        <translation>速率单调</translation>
    </message>
    <message>
        <source>Deadline-monotonic</source>
        <translation>截止期单调</translation>
    </message>
    <message>
        <source>Tasks with offsets</source>
        <translation>带偏移的任务</translation>
    </message>
    <message>
        <source>Sporadic: they may come later, so offsets do not count</source>
        <translation>偶发：可能晚到，不计偏移</translation>
    </message>
    <message>
        <source>Periodic: they come exactly on time, so offsets count</source>
        <translation>周期：准时到达，计入偏移</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>请选择</translation>
    </message>
    <message>
        <source>All as one set</source>
        <translation>全部作为一个任务集</translation>
    </message>
    <message>
        <source>Rows that cannot be read</source>
        <translation>无法读取的行</translation>
    </message>
    <message>
        <source>Are mended or unticked above</source>
        <translation>在上方修改或取消勾选</translation>
    </message>
    <message>
        <source>Are all left out</source>
        <translation>全部略去</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ImportSheet</name>
    <message>
        <source>Sheets</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>The table as it was read</source>
        <translation>读取到的表格</translation>
    </message>
    <message>
        <source>Use only the selection</source>
        <translation>只用所选区域</translation>
    </message>
    <message>
        <source>Drag over the cells of the table, and all others are left out.</source>
        <translation>拖选表格的单元格，其余的都将略去。</translation>
    </message>
    <message>
        <source>Click a row, then say whether it has the headings.</source>
        <translation>点击一行，再指明它是否为表头。</translation>
    </message>
    <message>
        <source>Swap rows and columns, for a table with a task in each column.</source>
        <translation>交换行与列，适用于每列一个任务的表格。</translation>
    </message>
    <message>
        <source>What parts the cells</source>
        <translation>单元格的分隔方式</translation>
    </message>
    <message>
        <source>Split as found</source>
        <translation>自动分隔</translation>
    </message>
    <message>
        <source>Split at commas</source>
        <translation>按逗号分隔</translation>
    </message>
    <message>
        <source>Split at semicolons</source>
        <translation>按分号分隔</translation>
    </message>
    <message>
        <source>Split at tabs</source>
        <translation>按制表符分隔</translation>
    </message>
    <message>
        <source>Split at bars</source>
        <translation>按竖线分隔</translation>
    </message>
    <message>
        <source>Split at blanks</source>
        <translation>按空格分隔</translation>
    </message>
    <message>
        <source>Split at all punctuation</source>
        <translation>按所有标点分隔</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Take back all that was chosen and typed here.</source>
        <translation>撤销在此处所做的全部选择和输入。</translation>
    </message>
    <message>
        <source>This row is no header</source>
        <translation>此行不是表头</translation>
    </message>
    <message>
        <source>This row is the header</source>
        <translation>此行是表头</translation>
    </message>
    <message>
        <source>Turn rows into columns</source>
        <translation>行列转置</translation>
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
    <message>
        <source>Copy these lines</source>
        <translation>复制这些行</translation>
    </message>
    <message>
        <source>Copy as &amp;text</source>
        <translation>复制为文本(&amp;T)</translation>
    </message>
    <message>
        <source>Copy as &amp;LaTeX</source>
        <translation>复制为 LaTeX(&amp;L)</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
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
    <message>
        <source>&amp;Exercises…</source>
        <translation>练习(&amp;E)…</translation>
    </message>
    <message>
        <source>New to real-time scheduling? The Learn menu has a whole course.</source>
        <translation>初学实时调度？“学习”菜单中有完整的课程。</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>开始第一课</translation>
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
    <message>
        <source>Go back to the lesson&apos;s own numbers</source>
        <translation>恢复本课原有的数值</translation>
    </message>
    <message>
        <source>Your changes are kept, but the words were written for the lesson&apos;s own set.</source>
        <translation>您的修改已保留，但文字是针对本课原有任务集写的。</translation>
    </message>
    <message>
        <source>This text is about the set before your changes.</source>
        <translation>这段文字针对的是您修改之前的任务集。</translation>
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
    <name>stepbound::app::LimitSlider</name>
    <message>
        <source>cannot fix the set alone</source>
        <translation>仅改此值无法修复</translation>
    </message>
    <message>
        <source>min ≤ %1</source>
        <translation>最小 ≤ %1</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>最小 %1</translation>
    </message>
    <message>
        <source>max ≥ %1</source>
        <translation>最大 ≥ %1</translation>
    </message>
    <message>
        <source>max %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>Drag to change this number.</source>
        <translation>拖动以改变此数值。</translation>
    </message>
    <message>
        <source>With all else unchanged, the whole set is schedulable up to %1.</source>
        <translation>其他不变时，此值最大到 %1，整个任务集仍可调度。</translation>
    </message>
    <message>
        <source>With all else unchanged, the whole set is schedulable down to %1.</source>
        <translation>其他不变时，此值最小到 %1，整个任务集仍可调度。</translation>
    </message>
    <message>
        <source>A little beyond that, a deadline is missed.</source>
        <translation>再超出一点就会错过截止期。</translation>
    </message>
    <message>
        <source>It may be schedulable beyond that too.</source>
        <translation>超出此值后也可能仍可调度。</translation>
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
    <name>stepbound::app::MapPanel</name>
    <message>
        <source>The number along the map</source>
        <translation>横轴参数</translation>
    </message>
    <message>
        <source>The number up the map</source>
        <translation>纵轴参数</translation>
    </message>
    <message>
        <source>Map of what is schedulable</source>
        <translation>可调度区域图</translation>
    </message>
    <message>
        <source>The times here are too large to draw.</source>
        <translation>这里的时间过大，无法绘制。</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Drag on the map</source>
        <translation>在区域图上拖动</translation>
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
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Utilisation tests</source>
        <translation>利用率测试</translation>
    </message>
    <message>
        <source>Schedulers compared</source>
        <translation>调度器比较</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>阻塞</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>区域图</translation>
    </message>
    <message>
        <source>Show work minus t, so that the line y = t lies flat at zero</source>
        <translation>显示工作量减 t，使直线 y = t 平放在零处</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>计算过程</translation>
    </message>
    <message>
        <source>Work minus time (&amp;backlog)</source>
        <translation>工作量减时间，即积压(&amp;B)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Choose what this plot shows, or copy it.</source>
        <translation>选择此图显示的内容，或复制此图。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Save this as a picture, a PDF, numbers or LaTeX.</source>
        <translation>保存为图片、PDF、数据或 LaTeX。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PanelArea</name>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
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
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>The lowest processor speed, and the combinations of scenarios that matter.</source>
        <translation>最低处理器速度，以及起作用的场景组合。</translation>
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
    <name>stepbound::app::PolicyBar</name>
    <message>
        <source>Sporadic jobs may arrive later than offset and period say, so the analysis ignores offsets. Periodic jobs arrive exactly then.</source>
        <translation>偶发作业可以晚于偏移和周期所定的时刻到达，因此分析忽略偏移。周期作业则准时到达。</translation>
    </message>
    <message>
        <source>Protocol for shared resources</source>
        <translation>共享资源协议</translation>
    </message>
    <message>
        <source>Change scheduler</source>
        <translation>更改调度器</translation>
    </message>
    <message>
        <source>Change arrivals</source>
        <translation>更改到达方式</translation>
    </message>
    <message>
        <source>Change protocol</source>
        <translation>更改协议</translation>
    </message>
    <message>
        <source>The rows&apos; order only breaks ties.</source>
        <translation>行顺序仅用于打破平局。</translation>
    </message>
    <message>
        <source>The top row has the highest priority.</source>
        <translation>最上面一行优先级最高。</translation>
    </message>
    <message>
        <source>Priorities by row: rate-monotonic.</source>
        <translation>按行定优先级：速率单调。</translation>
    </message>
    <message>
        <source>Priorities by row: deadline-monotonic.</source>
        <translation>按行定优先级：截止期单调。</translation>
    </message>
    <message>
        <source>Priorities by row: &lt;b&gt;not rate-monotonic.&lt;/b&gt;</source>
        <translation>按行定优先级：&lt;b&gt;非速率单调。&lt;/b&gt;</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>&lt;b&gt;Rows not sorted.&lt;/b&gt; Sort by</source>
        <translation>&lt;b&gt;各行未排序。&lt;/b&gt;排序依据：</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>速率</translation>
    </message>
    <message>
        <source>deadline</source>
        <translation>截止期</translation>
    </message>
    <message>
        <source>Rate-monotonic: the shorter the period, the higher the priority. Deadline-monotonic: the shorter the deadline. Drag a row to change its priority.</source>
        <translation>速率单调：周期越短，优先级越高。截止期单调：截止期越短，优先级越高。拖动某行可更改其优先级。</translation>
    </message>
    <message>
        <source>Rate-monotonic priorities</source>
        <translation>速率单调优先级</translation>
    </message>
    <message>
        <source>Deadline-monotonic priorities</source>
        <translation>截止期单调优先级</translation>
    </message>
    <message>
        <source>Choose the scheduler, and how jobs arrive.</source>
        <translation>选择调度器以及作业的到达方式。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RangeField</name>
    <message>
        <source>Range of time</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>Type the end of the time axis, such as 40, or both ends, such as 20-40.</source>
        <translation>请输入时间轴的终点（如 40）或两端（如 20-40）。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RequestsPanel</name>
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
    <message>
        <source>Try a scenario</source>
        <translation>试一个场景</translation>
    </message>
    <message>
        <source>Choose the order of the task&apos;s frames yourself, and see how near it comes to the bound.</source>
        <translation>自行选择帧的顺序，看看它离上界有多近。</translation>
    </message>
    <message>
        <source>&amp;Curves together</source>
        <translation>曲线组合(&amp;C)</translation>
    </message>
    <message>
        <source>MRBF and chosen scenarios</source>
        <translation>MRBF 与所选场景</translation>
    </message>
    <message>
        <source>Another &amp;task</source>
        <translation>其他任务(&amp;T)</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ResponsePanel</name>
    <message>
        <source>Plot of the response-time equation</source>
        <translation>响应时间方程图</translation>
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
        <source>C is the job&apos;s WCET, B its blocking, J a jitter, and j any task that can go first. The job is done at the first instant that is as large as all the work requested before it.</source>
        <translation>C 是作业的 WCET，B 是其阻塞，J 是抖动，j 是任何可先运行的任务。作业在第一个不小于此前全部请求工作量的时刻完成。</translation>
    </message>
    <message>
        <source>Step or play through the iteration, with its numbers.</source>
        <translation>单步或连续播放迭代过程及其数值。</translation>
    </message>
    <message>
        <source>Iterate on the &amp;MRBFs</source>
        <translation>基于 MRBF 迭代(&amp;M)</translation>
    </message>
    <message>
        <source>Iterate on their &amp;approximation</source>
        <translation>基于其近似迭代(&amp;A)</translation>
    </message>
    <message>
        <source>Iterate on the &amp;schedule&apos;s scenarios</source>
        <translation>基于调度图的场景迭代(&amp;S)</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RoleHeader</name>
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
    <message>
        <source>Resource</source>
        <translation>资源</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>临界区</translation>
    </message>
    <message>
        <source>Preemptive</source>
        <translation>可抢占</translation>
    </message>
    <message>
        <source>Non-preemptive</source>
        <translation>不可抢占</translation>
    </message>
    <message>
        <source>Scheduler</source>
        <translation>调度器</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>到达方式</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>协议</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>任务集</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>第 %1 列的含义</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>第 %1 列的单位</translation>
    </message>
    <message>
        <source>Unit as given</source>
        <translation>单位同原文</translation>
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
        <source>Chart of the schedule</source>
        <translation>调度甘特图</translation>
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
    <message>
        <source>Full WCETs</source>
        <translation>完整 WCET</translation>
    </message>
    <message>
        <source>Let every job run for its whole WCET again</source>
        <translation>让每个作业重新运行满 WCET</translation>
    </message>
    <message>
        <source>Which releases are shown</source>
        <translation>显示哪种释放方式</translation>
    </message>
    <message>
        <source>The set&apos;s own scenarios, offsets and delays, or the releases under which the selected task takes longest. Drag a job to release it later, or its end to shorten it.</source>
        <translation>任务集自身的场景、偏移和推迟，或使所选任务用时最长的释放方式。拖动作业可推迟释放，拖动其末端可缩短它。</translation>
    </message>
    <message>
        <source>Step or play through the scheduler&apos;s decisions, each with its reason.</source>
        <translation>单步或连续播放调度器的每次决策及其理由。</translation>
    </message>
    <message>
        <source>Jobs in view</source>
        <translation>视图内的作业</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>List each job&apos;s start, finish, response, lateness and preemptions.</source>
        <translation>列出每个作业的开始、完成、响应时间、延迟量和被抢占次数。</translation>
    </message>
    <message>
        <source>My scenarios</source>
        <translation>我的场景</translation>
    </message>
    <message>
        <source>Own releases</source>
        <translation>自身的释放</translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation>最坏情形</translation>
    </message>
    <message>
        <source>Picked scenarios</source>
        <translation>选中的场景</translation>
    </message>
    <message>
        <source>&amp;Keep this case as my own, to change it</source>
        <translation>将此情形保留为我的场景以便修改(&amp;K)</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SectionTable</name>
    <message>
        <source>Resources</source>
        <translation>资源</translation>
    </message>
    <message>
        <source>Lengths of the critical sections, by task and resource</source>
        <translation>按任务和资源列出的临界区长度</translation>
    </message>
    <message>
        <source>Re&amp;name the resource…</source>
        <translation>重命名资源(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Delete the resource…</source>
        <translation>删除资源(&amp;D)…</translation>
    </message>
    <message>
        <source>Double-click to rename a resource.</source>
        <translation>双击可重命名资源。</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>天花板</translation>
    </message>
    <message>
        <source>Type how long the task holds the resource.</source>
        <translation>请输入任务持有该资源的时长。</translation>
    </message>
    <message>
        <source>Add resource</source>
        <translation>添加资源</translation>
    </message>
    <message>
        <source>The selected task has no room for another section.</source>
        <translation>所选任务已容纳不下更多临界区。</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>新名称</translation>
    </message>
    <message>
        <source>“%1” exists already. Make the two one resource?</source>
        <translation>“%1”已存在。要将两者合并为一个资源吗？</translation>
    </message>
    <message>
        <source>Rename resource</source>
        <translation>重命名资源</translation>
    </message>
    <message>
        <source>They cannot be one resource, since a task takes one inside the other.</source>
        <translation>无法合并，因为有任务嵌套获取这两个资源。</translation>
    </message>
    <message>
        <source>Delete “%1” and all critical sections on it? The WCETs stay.</source>
        <translation>要删除“%1”及其所有临界区吗？WCET 保持不变。</translation>
    </message>
    <message>
        <source>Delete resource</source>
        <translation>删除资源</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SelectionForm</name>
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
        <source>Preemptive</source>
        <translation>可抢占</translation>
    </message>
    <message>
        <source>A job of a non-preemptive task runs to its end once it has started.</source>
        <translation>不可抢占任务的作业一旦开始就运行到结束。</translation>
    </message>
    <message>
        <source>Change preemption</source>
        <translation>更改抢占方式</translation>
    </message>
    <message>
        <source>The response is hidden.</source>
        <translation>响应时间已隐藏。</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Names, offset, jitter, blocking, preemption and critical sections.</source>
        <translation>名称、偏移、抖动、阻塞、抢占与临界区。</translation>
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
    <name>stepbound::app::SetSummary</name>
    <message>
        <source>Tasks: %1, load %2 (%3)</source>
        <translation>任务：%1，负载 %2（%3）</translation>
    </message>
    <message>
        <source>The resulting set</source>
        <translation>得到的任务集</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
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
        <source>Period</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负载</translation>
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
    <message>
        <source>Scheduler</source>
        <translation>调度器</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SheetModel</name>
    <message>
        <source>Not used: %1</source>
        <translation>未使用：%1</translation>
    </message>
    <message>
        <source>This row is a task</source>
        <translation>此行是任务</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SlotGrid</name>
    <message>
        <source>Who runs in each slot</source>
        <translation>每个时隙由谁运行</translation>
    </message>
    <message>
        <source>Click or drag to paint who runs, and again to erase. Space does the same.</source>
        <translation>点击或拖动以涂出谁在运行，再次操作可擦除。空格键作用相同。</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>运行</translation>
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
        <source>Priority %1 of %2; drag the row to change it.</source>
        <translation>优先级第 %1 位，共 %2 位；拖动此行可更改。</translation>
    </message>
    <message>
        <source>Double-click to type, or drag sideways.</source>
        <translation>双击可输入，也可左右拖动。</translation>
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
        <source>The longest time from a job&apos;s arrival to its end. One number is exact; “≤” marks a bound, and a range means that the exact search is still open.</source>
        <translation>作业从到达到完成的最长时间。单个数字是精确值；“≤”表示上界；区间表示精确搜索尚未得出结果。</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Before the last change: %1</source>
        <translation>上次修改前：%1</translation>
    </message>
    <message>
        <source>Period
T</source>
        <translation>周期
T</translation>
    </message>
    <message>
        <source>Util.
U</source>
        <translation>利用率
U</translation>
    </message>
    <message>
        <source>Utilisation: the share of the processor that the task can claim in the long run, C / T.</source>
        <translation>利用率：任务长期可占用的处理器份额，C / T。</translation>
    </message>
    <message>
        <source>worst R</source>
        <translation>最坏 R</translation>
    </message>
    <message>
        <source>Worst
response R</source>
        <translation>最坏
响应 R</translation>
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
    <name>stepbound::app::TrackKey</name>
    <message>
        <source>The verdict on the whole set, if this one number were changed: proven by the test, schedulable although the test cannot prove it, or with a missed deadline. Grey is not known.</source>
        <translation>仅改变此数值时整个任务集的结论：测试可证明；可调度但测试无法证明；或错过截止期。灰色表示未知。</translation>
    </message>
    <message>
        <source>proven</source>
        <translation>已证明</translation>
    </message>
    <message>
        <source>misses</source>
        <translation>错过</translation>
    </message>
    <message>
        <source>schedulable, but not by the test</source>
        <translation>可调度，但测试无法证明</translation>
    </message>
</context>
<context>
    <name>stepbound::app::UtilisationPanel</name>
    <message>
        <source>Chart of the utilisation</source>
        <translation>利用率图</translation>
    </message>
    <message>
        <source>Utilisation tests</source>
        <translation>利用率测试</translation>
    </message>
</context>
<context>
    <name>stepbound::app::VerdictBar</name>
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
    <message>
        <source>This test answers at once, and is safe. With frames it is Berten and Goossens&apos; test, which charges each task the most that any scenario can request (its MRBF), and may raise a false alarm.</source>
        <translation>此测试立即给出结果，且是安全的。有多个帧时它是 Berten 和 Goossens 的测试，按任一场景的最大请求量（MRBF）计算每个任务，可能误报。</translation>
    </message>
    <message>
        <source>Change arrivals</source>
        <translation>更改到达方式</translation>
    </message>
    <message>
        <source>utilisation %1</source>
        <translation>利用率 %1</translation>
    </message>
    <message>
        <source>Shows the schedule in which the deadline is missed.</source>
        <translation>显示错过截止期的调度。</translation>
    </message>
    <message>
        <source>Dismiss what was not used</source>
        <translation>不再提示未使用的内容</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ViewState</name>
    <message>
        <source>Keep the case</source>
        <translation>保留此情况</translation>
    </message>
    <message>
        <source>The times of this case are too large to keep.</source>
        <translation>此情况的时间值过大，无法保留。</translation>
    </message>
    <message>
        <source>A set cannot say that a job ends early, so the jobs now take their full WCETs.</source>
        <translation>任务集无法记录作业提前结束，因此各作业现在按完整 WCET 执行。</translation>
    </message>
    <message>
        <source>A set cannot say which alternative a job takes, so the blocking may now differ.</source>
        <translation>任务集无法指明作业进入哪个备选临界区，因此阻塞现在可能不同。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::WorkingPanel</name>
    <message>
        <source>Chart of the utilisation</source>
        <translation>利用率图</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>复制为 LaTeX</translation>
    </message>
    <message>
        <source>Copy this page, to paste into a LaTeX document.</source>
        <translation>复制本页，以便粘贴到 LaTeX 文档中。</translation>
    </message>
    <message>
        <source>The working</source>
        <translation>计算过程</translation>
    </message>
    <message>
        <source>The working is on the clipboard. Its tables need the packages array and longtable.</source>
        <translation>计算过程已复制到剪贴板。其中的表格需要 array 和 longtable 宏包。</translation>
    </message>
</context>
<context>
    <name>stepbound::app::WorksheetPage</name>
    <message>
        <source>The task set</source>
        <translation>任务集</translation>
    </message>
    <message>
        <source>Nothing about this set can be worked out by hand. Try fewer tasks, or rounder numbers.</source>
        <translation>此任务集没有可手算的内容。请减少任务或使用更整的数。</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>正确。</translation>
    </message>
    <message>
        <source>Right up to %1. Go on from there.</source>
        <translation>到 %1 为止正确。请从那里继续。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>Type the values with spaces between them.</source>
        <translation>请输入各值，以空格分隔。</translation>
    </message>
    <message>
        <source>Right so far, but that is not the fixed point yet.</source>
        <translation>目前正确，但还没到不动点。</translation>
    </message>
    <message>
        <source>Type a number for %1.</source>
        <translation>请为 %1 输入一个数。</translation>
    </message>
    <message>
        <source>Choose one of the two.</source>
        <translation>请二选一。</translation>
    </message>
    <message>
        <source>Not so.</source>
        <translation>不对。</translation>
    </message>
</context>
</TS>
