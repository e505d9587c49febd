<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has checked it. -->
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Acceptance</name>
    <message>
        <source>As sporadic tasks</source>
        <translation>Als sporadische Tasks</translation>
    </message>
    <message>
        <source>Linear test</source>
        <translation>Linearer Test</translation>
    </message>
    <message>
        <source>Approximation, k = %1</source>
        <translation>Näherung, k = %1</translation>
    </message>
    <message>
        <source>MRBF test</source>
        <translation>MRBF-Test</translation>
    </message>
    <message>
        <source>Exact search</source>
        <translation>Exakte Suche</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Unentschieden</translation>
    </message>
    <message numerus="yes">
        <source>Utilisation %1, %n set(s)</source>
        <translation>
            <numerusform>Auslastung %1, %n Menge</numerusform>
            <numerusform>Auslastung %1, %n Mengen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>All five tests agree on these sets.</source>
        <translation>Bei diesen Mengen sind sich alle fünf Tests einig.</translation>
    </message>
    <message>
        <source>No set is known to be schedulable.</source>
        <translation>Keine Menge ist als einplanbar bekannt.</translation>
    </message>
    <message numerus="yes">
        <source>The MRBF test proves %1 of the %Ln set(s) known to be schedulable.</source>
        <translation>
            <numerusform>Der MRBF-Test beweist %1 der einen als einplanbar bekannten Menge.</numerusform>
            <numerusform>Der MRBF-Test beweist %1 der %Ln als einplanbar bekannten Mengen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The exact search ran out of time on %Ln set(s).</source>
        <translation>
            <numerusform>Der exakten Suche ging bei %Ln Menge die Zeit aus.</numerusform>
            <numerusform>Der exakten Suche ging bei %Ln Mengen die Zeit aus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Sets accepted (%)</source>
        <translation>Akzeptierte Mengen (%)</translation>
    </message>
    <message>
        <source>Acceptance ratio</source>
        <translation>Akzeptanzrate</translation>
    </message>
    <message>
        <source>“%1” accepts this set of the study, and “%2” does not.</source>
        <translation>„%1“ akzeptiert diese Menge der Studie, „%2“ nicht.</translation>
    </message>
    <message>
        <source>Click for a set that is
accepted by: %1
but not by: %2</source>
        <translation>Ein Klick öffnet eine Menge,
akzeptiert von: %1
aber nicht von: %2</translation>
    </message>
</context>
<context>
    <name>AlgorithmPlate</name>
    <message>
        <source>Next release t</source>
        <translation>Nächste Freigabe t</translation>
    </message>
    <message>
        <source>Work requested v</source>
        <translation>Angeforderte Arbeit v</translation>
    </message>
    <message>
        <source>MRBF</source>
        <translation>MRBF</translation>
    </message>
    <message>
        <source>MRBF so far</source>
        <translation>MRBF bisher</translation>
    </message>
    <message>
        <source>Pruning line</source>
        <translation>Pruning-Gerade</translation>
    </message>
    <message>
        <source>In the queue</source>
        <translation>In der Warteschlange</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Entnommen</translation>
    </message>
    <message>
        <source>Pruned</source>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>This turn</source>
        <translation>Diese Runde</translation>
    </message>
    <message>
        <source>The queue is empty.</source>
        <translation>Die Warteschlange ist leer.</translation>
    </message>
    <message>
        <source>Queue: %1</source>
        <translation>Warteschlange: %1</translation>
    </message>
    <message>
        <source>Take %1: it is not before Δ, so nothing follows.</source>
        <translation>Entnimm %1: nicht vor Δ, also folgt nichts.</translation>
    </message>
    <message>
        <source>%1 gives %2</source>
        <translation>%1 ergibt %2</translation>
    </message>
    <message>
        <source>%1 gives %2, queued already</source>
        <translation>%1 ergibt %2, schon eingereiht</translation>
    </message>
    <message>
        <source>%1 gives %2, pruned</source>
        <translation>%1 ergibt %2, verworfen</translation>
    </message>
    <message>
        <source>Take %1: %2.</source>
        <translation>Entnimm %1: %2.</translation>
    </message>
    <message>
        <source>The MRBF is complete up to Δ.</source>
        <translation>Die MRBF ist bis Δ vollständig.</translation>
    </message>
    <message>
        <source>No turn is done yet.</source>
        <translation>Noch keine Runde ist ausgeführt.</translation>
    </message>
    <message>
        <source>After turn %1, the MRBF is final up to t = %2.</source>
        <translation>Nach Runde %1 steht die MRBF bis t = %2 fest.</translation>
    </message>
    <message>
        <source>Without pruning there are more than %1 points, and the picture stops there. Make Δ smaller.</source>
        <translation>Ohne Pruning gibt es mehr als %1 Punkte, und das Bild endet dort. Verkleinern Sie Δ.</translation>
    </message>
    <message>
        <source>Points in the whole run: %1 without pruning and %2 with it, which saves %3.</source>
        <translation>Punkte im ganzen Lauf: %1 ohne Pruning und %2 mit, das spart %3.</translation>
    </message>
    <message>
        <source>Algorithm 1 is for a task whose frames come in any order. Select such a task.</source>
        <translation>Algorithmus 1 gilt für eine Task, deren Frames in beliebiger Reihenfolge kommen. Wählen Sie eine solche Task.</translation>
    </message>
    <message>
        <source>With more than %1 frames, the turns are too crowded to follow.</source>
        <translation>Bei mehr als %1 Frames sind die Runden zu unübersichtlich.</translation>
    </message>
    <message>
        <source>Algorithm 1 for %1</source>
        <translation>Algorithmus 1 für %1</translation>
    </message>
</context>
<context>
    <name>CausePlate</name>
    <message>
        <source>Time t</source>
        <translation>Zeit t</translation>
    </message>
    <message>
        <source>MRBF workload</source>
        <translation>Last laut MRBF</translation>
    </message>
    <message>
        <source>Worst real workload</source>
        <translation>Höchste reale Last</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>idle at %1</source>
        <translation>Leerlauf bei %1</translation>
    </message>
    <message>
        <source>bound ends at %1</source>
        <translation>Schranke endet bei %1</translation>
    </message>
    <message>
        <source>Scenarios of %1</source>
        <translation>Szenarien von %1</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>Szenario %1</translation>
    </message>
    <message>
        <source>The bound of %1 is exact: real scenarios keep the processor busy until %2, and the job takes all of %3.</source>
        <translation>Die Schranke von %1 ist exakt: Reale Szenarien beschäftigen den Prozessor bis %2, und der Job braucht die vollen %3.</translation>
    </message>
    <message>
        <source>The MRBF of %1 takes its steps from different scenarios, and no one scenario supplies them all: by t = %2 it charges %3, where the worst case requests %4, and there the work runs out.</source>
        <translation>Die MRBF von %1 nimmt ihre Stufen aus verschiedenen Szenarien, und keines liefert alle: Bis t = %2 rechnet sie %3 an, der schlimmste Fall fordert %4 an, und dort geht die Arbeit aus.</translation>
    </message>
    <message>
        <source>One scenario supplies all the steps of %1 here: by t = %2 its MRBF charges %3, and the worst case requests %4.</source>
        <translation>Hier liefert ein Szenario alle Stufen von %1: Bis t = %2 rechnet die MRBF %3 an, und der schlimmste Fall fordert %4 an.</translation>
    </message>
    <message>
        <source>%1 has the bound %2, but its exact response is %3.</source>
        <translation>%1 hat die Schranke %2, die exakte Antwortzeit ist aber %3.</translation>
    </message>
    <message>
        <source>%1 has the bound %2; so far its exact response is known to be %3.</source>
        <translation>%1 hat die Schranke %2; exakte Antwortzeit nach bisherigem Stand: %3.</translation>
    </message>
    <message>
        <source>By the MRBFs: %1</source>
        <translation>Laut den MRBFs: %1</translation>
    </message>
    <message>
        <source>In the worst real case: %1</source>
        <translation>Im schlimmsten realen Fall: %1</translation>
    </message>
    <message>
        <source>This step of %1 comes from the scenario %2</source>
        <translation>Diese Stufe von %1 stammt aus dem Szenario %2</translation>
    </message>
    <message>
        <source>The processor is overloaded at the level of %1. Its response really has no bound, so this is no pessimism.</source>
        <translation>Der Prozessor ist auf der Ebene von %1 überlastet. Die Antwortzeit ist wirklich unbeschränkt; das ist kein Pessimismus.</translation>
    </message>
    <message>
        <source>No task is above %1, so nothing makes its bound pessimistic. Select a frame of a lower task.</source>
        <translation>Über %1 steht keine Task, also macht nichts die Schranke pessimistisch. Wählen Sie einen Frame einer niedrigeren Task.</translation>
    </message>
    <message>
        <source>The test found no bound for %1.</source>
        <translation>Der Test hat für %1 keine Schranke gefunden.</translation>
    </message>
    <message>
        <source>Looking for the worst case of %1…</source>
        <translation>Der schlimmste Fall von %1 wird gesucht …</translation>
    </message>
    <message>
        <source>No worst case of %1 is known yet. “Show the worst case” looks for one.</source>
        <translation>Für %1 ist noch kein schlimmster Fall bekannt. „Schlimmster Fall“ sucht einen.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>The paper&apos;s pessimism example</source>
        <translation>Das Pessimismus-Beispiel des Artikels</translation>
    </message>
    <message>
        <source>The test cannot prove a set that is schedulable</source>
        <translation>Der Test kann eine einplanbare Menge nicht beweisen</translation>
    </message>
    <message>
        <source>The paper&apos;s figure 2(e)</source>
        <translation>Abbildung 2(e) des Artikels</translation>
    </message>
    <message>
        <source>A bound of 32 for a response of 12</source>
        <translation>Schranke 32 bei einer Antwortzeit von 12</translation>
    </message>
    <message>
        <source>A textbook set</source>
        <translation>Ein Lehrbuchbeispiel</translation>
    </message>
    <message>
        <source>Three periodic tasks, and the classic iteration</source>
        <translation>Drei periodische Tasks und die klassische Iteration</translation>
    </message>
    <message>
        <source>Lehoczky&apos;s queued jobs</source>
        <translation>Lehoczkys wartende Jobs</translation>
    </message>
    <message>
        <source>The fifth job is the worst, not the first</source>
        <translation>Der fünfte Job ist der schlimmste, nicht der erste</translation>
    </message>
    <message>
        <source>Audsley et al.&apos;s 18 tasks</source>
        <translation>Die 18 Tasks von Audsley et al.</translation>
    </message>
    <message>
        <source>A published set with blocking and jitter</source>
        <translation>Eine veröffentlichte Menge mit Blockierung und Jitter</translation>
    </message>
    <message>
        <source>Video decoder</source>
        <translation>Videodecoder</translation>
    </message>
    <message>
        <source>Heavy and light frames; illustrative numbers</source>
        <translation>Schwere und leichte Frames; Beispielwerte</translation>
    </message>
    <message>
        <source>Engine controller</source>
        <translation>Motorsteuerung</translation>
    </message>
    <message>
        <source>Less work at higher speed; illustrative numbers</source>
        <translation>Weniger Arbeit bei höherer Drehzahl; Beispielwerte</translation>
    </message>
    <message>
        <source>MPEG pictures in a cycle</source>
        <translation>MPEG-Bilder im Zyklus</translation>
    </message>
    <message>
        <source>A known order makes it fit; illustrative numbers</source>
        <translation>Mit bekannter Reihenfolge passt es; Beispielwerte</translation>
    </message>
    <message>
        <source>MPEG pictures in any order</source>
        <translation>MPEG-Bilder in beliebiger Reihenfolge</translation>
    </message>
    <message>
        <source>The same frames miss; illustrative numbers</source>
        <translation>Dieselben Frames, Deadline verpasst; Beispielwerte</translation>
    </message>
    <message>
        <source>A digraph task</source>
        <translation>Eine Digraph-Task</translation>
    </message>
    <message>
        <source>Frames that follow the edges of a graph</source>
        <translation>Frames, die den Kanten eines Graphen folgen</translation>
    </message>
    <message>
        <source>Table 3 of Audsley et al. (1993), as SchedCAT&apos;s tests give it: periodic tasks with blocking, and one with release jitter.</source>
        <translation>Tabelle 3 aus Audsley et al. (1993), wie in den Tests von SchedCAT: periodische Tasks mit Blockierung, eine davon mit Freigabe-Jitter.</translation>
    </message>
    <message>
        <source>The example digraph of Stigge et al. (2011), above a sporadic task with illustrative numbers. Each edge has a separation of its own.</source>
        <translation>Der Beispiel-Digraph aus Stigge et al. (2011), über einer sporadischen Task mit Beispielwerten. Jede Kante hat ihren eigenen Abstand.</translation>
    </message>
    <message>
        <source>The faster the engine turns, the more often the injection task runs, and the less it does each time. The numbers are illustrative.</source>
        <translation>Je schneller der Motor dreht, desto öfter läuft die Einspritz-Task und desto weniger tut sie jedes Mal. Die Zahlen sind Beispielwerte.</translation>
    </message>
    <message>
        <source>With no known order, one heavy picture may follow another, and the recorder misses. Choose Cycle as the order to mend it. The numbers are illustrative.</source>
        <translation>Ohne bekannte Reihenfolge kann ein schweres Bild auf das andere folgen, und der Rekorder verpasst seine Deadline. Die Reihenfolge „Zyklus“ behebt das. Die Zahlen sind Beispielwerte.</translation>
    </message>
    <message>
        <source>Light pictures always follow the heavy one, so the recorder meets its deadline. Compare the same frames in any order. The numbers are illustrative.</source>
        <translation>Auf das schwere Bild folgen immer leichte, also hält der Rekorder seine Deadline ein. Vergleichen Sie dieselben Frames in beliebiger Reihenfolge. Die Zahlen sind Beispielwerte.</translation>
    </message>
    <message>
        <source>From Berten and Goossens. The test cannot prove t2, although every real scenario of t1 lets it finish in time.</source>
        <translation>Nach Berten und Goossens. Der Test kann t2 nicht beweisen, obwohl t2 in jedem realen Szenario von t1 rechtzeitig fertig wird.</translation>
    </message>
    <message>
        <source>From Lehoczky (1990). The first job of t2 takes 114 and would pass, but jobs queue up, and the fifth takes 118.</source>
        <translation>Nach Lehoczky (1990). Der erste Job von t2 braucht 114 und bestünde, doch die Jobs stauen sich, und der fünfte braucht 118.</translation>
    </message>
    <message>
        <source>Three periodic tasks from Burns and Wellings. With one frame a task, this is classic response-time analysis: t3 ends exactly at its deadline.</source>
        <translation>Drei periodische Tasks nach Burns und Wellings. Mit einem Frame je Task ist das die klassische Antwortzeitanalyse: t3 endet genau zur Deadline.</translation>
    </message>
    <message>
        <source>Berten and Goossens&apos; three-frame task, above a light one. The test allows for 32, where 12 is the worst that can happen.</source>
        <translation>Die Task mit drei Frames von Berten und Goossens, über einer leichten. Der Test rechnet mit 32, obwohl schlimmstenfalls 12 vorkommt.</translation>
    </message>
    <message>
        <source>A heavy picture is followed by a long pause, so the set fits, though it would not if every picture were heavy and frequent. The numbers are illustrative.</source>
        <translation>Auf ein schweres Bild folgt eine lange Pause, darum passt die Menge; wäre jedes Bild schwer und häufig, passte sie nicht. Die Zahlen sind Beispielwerte.</translation>
    </message>
</context>
<context>
    <name>ExerciseSheet</name>
    <message>
        <source>%1: solution</source>
        <translation>%1: Lösung</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Name: %1</translation>
    </message>
    <message>
        <source>Three tasks share one preemptive processor. Task t1 has the highest priority and t3 the lowest. The frames of a task may come in any order. MRBF(t) is the most work that a task can release in [0, t).</source>
        <translation>Drei Tasks teilen sich einen präemptiven Prozessor. Task t1 hat die höchste Priorität und t3 die niedrigste. Die Frames einer Task können in beliebiger Reihenfolge kommen. MRBF(t) ist die meiste Arbeit, die eine Task in [0, t) freigeben kann.</translation>
    </message>
    <message>
        <source>The task set</source>
        <translation>Die Taskmenge</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>WCET (C)</source>
        <translation>WCET (C)</translation>
    </message>
    <message>
        <source>Deadline (D)</source>
        <translation>Deadline (D)</translation>
    </message>
    <message>
        <source>Separation (T)</source>
        <translation>Abstand (T)</translation>
    </message>
    <message>
        <source>%1 up to t = %2</source>
        <translation>%1 bis t = %2</translation>
    </message>
    <message>
        <source>The last job is the heavy frame b, and the earlier ones pack the most work into the time before it.</source>
        <translation>Der letzte Job ist der schwere Frame b, und die früheren packen möglichst viel Arbeit in die Zeit davor.</translation>
    </message>
    <message>
        <source>The steps: %1.</source>
        <translation>Die Stufen: %1.</translation>
    </message>
    <message>
        <source>Draw the MRBF of %1 up to t = %2.</source>
        <translation>Zeichnen Sie die MRBF von %1 bis t = %2.</translation>
    </message>
    <message>
        <source>The bound is %1, within the deadline of %2: the test proves t3.</source>
        <translation>Die Schranke ist %1, innerhalb der Deadline %2: Der Test beweist t3.</translation>
    </message>
    <message>
        <source>The bound is %1, past the deadline of %2: the test does not prove t3.</source>
        <translation>Die Schranke ist %1, über der Deadline %2: Der Test beweist t3 nicht.</translation>
    </message>
    <message>
        <source>Find the MRBF test&apos;s bound on the response time of t3. Write down each iteration. Does the test prove t3?</source>
        <translation>Bestimmen Sie die Schranke des MRBF-Tests für die Antwortzeit von t3. Notieren Sie jede Iteration. Beweist der Test t3?</translation>
    </message>
    <message>
        <source>The first job of t3 is done at %1.</source>
        <translation>Der erste Job von t3 ist bei %1 fertig.</translation>
    </message>
    <message>
        <source>All tasks start at 0, and release their jobs as early as they may. Task t1 takes the frames %1 and t2 the frames %2; each then repeats its last. Draw the schedule. When is the first job of t3 done?</source>
        <translation>Alle Tasks starten bei 0 und geben ihre Jobs so früh wie möglich frei. Task t1 nimmt die Frames %1 und t2 die Frames %2; jede wiederholt dann ihren letzten. Zeichnen Sie den Ablaufplan. Wann ist der erste Job von t3 fertig?</translation>
    </message>
    <message>
        <source>The worst response, %1, is within the deadline of %2, so the set is schedulable. The test raised a false alarm.</source>
        <translation>Die schlimmste Antwortzeit, %1, hält die Deadline %2 ein, also ist die Menge einplanbar. Der Test gab einen Fehlalarm.</translation>
    </message>
    <message>
        <source>The job takes %1 and misses its deadline of %2, so the set is unschedulable. The failed test alone did not show that.</source>
        <translation>Der Job braucht %1 und verpasst seine Deadline %2, also ist die Menge nicht einplanbar. Der gescheiterte Test allein hat das nicht gezeigt.</translation>
    </message>
    <message>
        <source>The worst response, %1, is within the deadline of %2. The set is schedulable, as the test proved.</source>
        <translation>Die schlimmste Antwortzeit, %1, hält die Deadline %2 ein. Die Menge ist einplanbar, wie der Test bewiesen hat.</translation>
    </message>
    <message>
        <source>The bound, %1, is higher because an MRBF takes each step from whichever scenario requests most at that time. No single run supplies all the steps that the iteration used.</source>
        <translation>Die Schranke, %1, ist höher, weil eine MRBF jede Stufe von dem Szenario nimmt, das zu dieser Zeit am meisten anfordert. Kein einzelner Ablauf liefert alle Stufen, die die Iteration benutzt hat.</translation>
    </message>
    <message>
        <source>That schedule is the worst case for t3, and t1 and t2 always meet their deadlines. Is the set schedulable? Why does the bound differ from the true response time?</source>
        <translation>Dieser Ablaufplan ist der schlimmste Fall für t3, und t1 und t2 halten ihre Deadlines immer ein. Ist die Menge einplanbar? Warum weicht die Schranke von der wahren Antwortzeit ab?</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>Übung %1</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>the name must end in .png, .svg, .pdf, .csv or .tex</source>
        <translation>der Name muss auf .png, .svg, .pdf, .csv oder .tex enden</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export the panel</source>
        <translation>Ansicht exportieren</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>PDF-Zeichnung</translation>
    </message>
    <message>
        <source>Numbers as CSV</source>
        <translation>Zahlen als CSV</translation>
    </message>
    <message>
        <source>pgfplots source for LaTeX</source>
        <translation>pgfplots-Quelltext für LaTeX</translation>
    </message>
    <message>
        <source>Could not write %1: %2</source>
        <translation>%1 konnte nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>Abbildung &amp;kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;numbers</source>
        <translation>&amp;Zahlen kopieren</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xportieren …</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>Rename frame</source>
        <translation>Frame umbenennen</translation>
    </message>
    <message>
        <source>Rename task</source>
        <translation>Task umbenennen</translation>
    </message>
    <message>
        <source>WCET (C)</source>
        <translation>WCET (C)</translation>
    </message>
    <message>
        <source>Deadline (D)</source>
        <translation>Deadline (D)</translation>
    </message>
    <message>
        <source>Separation (T)</source>
        <translation>Abstand (T)</translation>
    </message>
    <message>
        <source>Offset (O)</source>
        <translation>Offset (O)</translation>
    </message>
    <message>
        <source>Jitter (J)</source>
        <translation>Jitter (J)</translation>
    </message>
    <message>
        <source>Blocking (B)</source>
        <translation>Blockierung (B)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Worst-case execution time: the most processor time that a job of this frame needs.</source>
        <translation>Maximale Ausführungszeit: die meiste Prozessorzeit, die ein Job dieses Frames braucht.</translation>
    </message>
    <message>
        <source>How long after its arrival a job must be finished. Left empty, it follows the separation.</source>
        <translation>Wie lange nach seiner Ankunft ein Job fertig sein muss. Bleibt das Feld leer, gilt der Abstand.</translation>
    </message>
    <message>
        <source>The least time from a job of this frame to the task&apos;s next job. For a periodic task, this is the period.</source>
        <translation>Die Mindestzeit von einem Job dieses Frames bis zum nächsten Job der Task. Bei einer periodischen Task ist das die Periode.</translation>
    </message>
    <message>
        <source>The least time between the two jobs. Left empty, it is the first frame&apos;s separation.</source>
        <translation>Die Mindestzeit zwischen den beiden Jobs. Bleibt das Feld leer, gilt der Abstand des ersten Frames.</translation>
    </message>
    <message>
        <source>The earliest instant of the task&apos;s first job. It moves the schedule, but never a bound.</source>
        <translation>Der früheste Zeitpunkt des ersten Jobs der Task. Er verschiebt den Ablaufplan, aber nie eine Schranke.</translation>
    </message>
    <message>
        <source>Release jitter: how long after its arrival a job may become ready to run.</source>
        <translation>Freigabe-Jitter: wie lange nach seiner Ankunft ein Job erst bereit werden kann.</translation>
    </message>
    <message>
        <source>The longest that tasks of lower priority can hold this one up, for example with a lock.</source>
        <translation>Wie lange Tasks niedrigerer Priorität diese höchstens aufhalten können, etwa mit einer Sperre.</translation>
    </message>
    <message>
        <source>Tasks stand in priority order, highest first. A frame is one kind of job of a task.</source>
        <translation>Die Tasks stehen nach Priorität geordnet, die höchste zuerst. Ein Frame ist eine Art von Job einer Task.</translation>
    </message>
    <message>
        <source>Any order</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Zyklus</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>Any frame may follow any other.</source>
        <translation>Jeder Frame darf auf jeden anderen folgen.</translation>
    </message>
    <message>
        <source>The frames follow one another as listed, round and round.</source>
        <translation>Die Frames folgen einander wie aufgelistet, immer im Kreis.</translation>
    </message>
    <message>
        <source>A frame may follow another only along an edge.</source>
        <translation>Ein Frame darf nur entlang einer Kante auf einen anderen folgen.</translation>
    </message>
    <message>
        <source>%1: type a number, such as 2 or 0.5.</source>
        <translation>%1: Geben Sie eine Zahl ein, etwa 2 oder 0,5.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>GapFigure</name>
    <message>
        <source>Response time, as % of the deadline</source>
        <translation>Antwortzeit in % der Deadline</translation>
    </message>
    <message>
        <source>deadline</source>
        <translation>Deadline</translation>
    </message>
    <message>
        <source>false alarm</source>
        <translation>Fehlalarm</translation>
    </message>
    <message>
        <source>real miss</source>
        <translation>wirklich verpasst</translation>
    </message>
    <message>
        <source>not settled</source>
        <translation>ungeklärt</translation>
    </message>
    <message>
        <source>Exact response: %1</source>
        <translation>Exakte Antwortzeit: %1</translation>
    </message>
    <message>
        <source>MRBF bound: %1</source>
        <translation>MRBF-Schranke: %1</translation>
    </message>
    <message>
        <source>Deadline: %1</source>
        <translation>Deadline: %1</translation>
    </message>
    <message>
        <source>exact %1, bound %2</source>
        <translation>exakt %1, Schranke %2</translation>
    </message>
    <message>
        <source>Exact response</source>
        <translation>Exakte Antwortzeit</translation>
    </message>
    <message>
        <source>Real miss</source>
        <translation>Wirklich verpasst</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>MRBF bound</source>
        <translation>MRBF-Schranke</translation>
    </message>
    <message>
        <source>Bound past the deadline</source>
        <translation>Schranke nach Deadline</translation>
    </message>
    <message>
        <source>The test is running…</source>
        <translation>Der Test läuft …</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Deadline</translation>
    </message>
    <message>
        <source>Exact, at least</source>
        <translation>Exakt, mindestens</translation>
    </message>
    <message>
        <source>Exact, at most</source>
        <translation>Exakt, höchstens</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>unbeschränkt</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <translation>zwischen %1 und %2</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>keine gefunden</translation>
    </message>
</context>
<context>
    <name>Histogram</name>
    <message numerus="yes">
        <source>%1 to %2 above: %Ln set(s)</source>
        <translation>
            <numerusform>%1 bis %2 darüber: %Ln Menge</numerusform>
            <numerusform>%1 bis %2 darüber: %Ln Mengen</numerusform>
        </translation>
    </message>
    <message>
        <source>Click for the most pessimistic of them.</source>
        <translation>Ein Klick öffnet die pessimistischste davon.</translation>
    </message>
    <message numerus="yes">
        <source>In %1 of the %Ln set(s) whose exact response is known, the bound is less than %2 above it.</source>
        <translation>
            <numerusform>Bei %1 der einen Menge mit bekannter exakter Antwortzeit liegt die Schranke weniger als %2 darüber.</numerusform>
            <numerusform>Bei %1 der %Ln Mengen mit bekannter exakter Antwortzeit liegt die Schranke weniger als %2 darüber.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pessimism at the lowest task</source>
        <translation>Pessimismus bei der letzten Task</translation>
    </message>
    <message>
        <source>No exact response is known yet. A longer search time or fewer tasks will help.</source>
        <translation>Noch ist keine exakte Antwortzeit bekannt. Eine längere Suchzeit oder weniger Tasks helfen.</translation>
    </message>
    <message>
        <source>Bound above exact response (%)</source>
        <translation>Schranke über exaktem Wert (%)</translation>
    </message>
    <message>
        <source>Sets (%)</source>
        <translation>Mengen (%)</translation>
    </message>
    <message>
        <source>In this set of the study, the bound of the lowest task&apos;s first frame is %1 above its exact response.</source>
        <translation>In dieser Menge der Studie liegt die Schranke des ersten Frames der letzten Task %1 über seiner exakten Antwortzeit.</translation>
    </message>
    <message>
        <source>No gap reaches %1.</source>
        <translation>Keine Lücke erreicht %1.</translation>
    </message>
</context>
<context>
    <name>JsonReader</name>
    <message>
        <source>expected an object, in { }</source>
        <translation>erwartet wird ein Objekt in { }</translation>
    </message>
    <message>
        <source>this key stands twice</source>
        <translation>dieser Schlüssel steht doppelt</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>expected text, in quotes</source>
        <translation>erwartet wird Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>expected a number such as 2 or 0.5, not %1</source>
        <translation>erwartet wird eine Zahl wie 2 oder 0.5, nicht %1</translation>
    </message>
    <message>
        <source>%1 is not a place in the list, counted from 0</source>
        <translation>%1 ist keine Position in der Liste, gezählt ab 0</translation>
    </message>
    <message>
        <source>expected a list, in [ ]</source>
        <translation>erwartet wird eine Liste in [ ]</translation>
    </message>
    <message>
        <source>%1 is not a known key; it is kept, but has no effect</source>
        <translation>%1 ist kein bekannter Schlüssel; er bleibt erhalten, hat aber keine Wirkung</translation>
    </message>
    <message>
        <source>%1 is newer than this Stepbound, or not a Stepbound format; it reads %2</source>
        <translation>%1 ist neuer als dieses Stepbound oder kein Stepbound-Format; gelesen wird %2</translation>
    </message>
    <message>
        <source>expected any, cyclic or graph, not %1</source>
        <translation>erwartet wird any, cyclic oder graph, nicht %1</translation>
    </message>
    <message>
        <source>the task has no frame %1</source>
        <translation>die Task hat keinen Frame %1</translation>
    </message>
    <message>
        <source>kept, but without effect while the order is not graph</source>
        <translation>bleibt erhalten, wirkt aber nur bei der Reihenfolge graph</translation>
    </message>
</context>
<context>
    <name>JsonTree</name>
    <message>
        <source>the JSON ends too early; a bracket or a quote is not closed</source>
        <translation>das JSON endet zu früh; eine Klammer oder ein Anführungszeichen ist nicht geschlossen</translation>
    </message>
    <message>
        <source>JSON allows no comma before a closing bracket</source>
        <translation>JSON erlaubt kein Komma vor einer schließenden Klammer</translation>
    </message>
    <message>
        <source>not valid JSON at the end of %1; look for a missing comma, colon, bracket or straight quote</source>
        <translation>ungültiges JSON am Ende von %1; vielleicht fehlt ein Komma, ein Doppelpunkt, eine Klammer oder ein gerades Anführungszeichen</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>task %1: %2</source>
        <translation>Task %1: %2</translation>
    </message>
    <message>
        <source>nested deeper than the limit of 64 levels</source>
        <translation>tiefer verschachtelt als die erlaubten 64 Ebenen</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>--panel takes requests, response, schedule or pessimism, not &quot;%1&quot;</source>
        <translation>--panel erwartet requests, response, schedule oder pessimism, nicht „%1“</translation>
    </message>
    <message>
        <source>--language takes en, de, fr or zh_CN, not &quot;%1&quot;</source>
        <translation>--language erwartet en, de, fr oder zh_CN, nicht „%1“</translation>
    </message>
    <message>
        <source>Fixed-priority schedulability, made visible.</source>
        <translation>Einplanbarkeit mit festen Prioritäten, sichtbar gemacht.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>Select this task or frame.</source>
        <translation>Diese Task oder diesen Frame auswählen.</translation>
    </message>
    <message>
        <source>Show requests, response, schedule or pessimism.</source>
        <translation>requests, response, schedule oder pessimism anzeigen.</translation>
    </message>
    <message>
        <source>Write the panel (by default, response) as png, svg, pdf, csv or tex, and exit. No display is needed.</source>
        <translation>Die Ansicht (Vorgabe: response) als png, svg, pdf, csv oder tex schreiben und beenden. Ein Bildschirm ist nicht nötig.</translation>
    </message>
    <message>
        <source>Speak en, de, fr or zh_CN, this time only.</source>
        <translation>Nur diesmal die Sprache en, de, fr oder zh_CN verwenden.</translation>
    </message>
    <message>
        <source>A task-set file, a table or a SimSo file. Without one, the paper&apos;s example.</source>
        <translation>Eine Taskmengen-Datei, eine Tabelle oder eine SimSo-Datei. Ohne Angabe das Beispiel des Artikels.</translation>
    </message>
    <message>
        <source>%1 See stepbound --help.</source>
        <translation>%1 Siehe stepbound --help.</translation>
    </message>
    <message>
        <source>give one file at most</source>
        <translation>geben Sie höchstens eine Datei an</translation>
    </message>
    <message>
        <source>--select: the set has no task or frame called &quot;%1&quot;</source>
        <translation>--select: Die Menge hat keine Task und keinen Frame namens „%1“</translation>
    </message>
    <message>
        <source>Settle that with stepbound-cli convert, or open the file in the window.</source>
        <translation>Klären Sie das mit stepbound-cli convert, oder öffnen Sie die Datei im Fenster.</translation>
    </message>
    <message>
        <source>--export: &quot;%1&quot; must end in .png, .svg, .pdf, .csv or .tex</source>
        <translation>--export: „%1“ muss auf .png, .svg, .pdf, .csv oder .tex enden</translation>
    </message>
    <message>
        <source>%1: the set has no task to draw</source>
        <translation>%1: Die Menge hat keine Task zum Zeichnen</translation>
    </message>
    <message>
        <source>there is no display to open a window on. --export and stepbound-cli need none.</source>
        <translation>es gibt keinen Bildschirm für ein Fenster. --export und stepbound-cli brauchen keinen.</translation>
    </message>
</context>
<context>
    <name>LessonReader</name>
    <message>
        <source>%1 is newer than this Stepbound, which reads %2</source>
        <translation>%1 ist neuer als dieses Stepbound, das %2 liest</translation>
    </message>
    <message>
        <source>a lesson has %1 here; a task set is opened from the File menu</source>
        <translation>bei einer Lektion steht hier %1; eine Taskmenge wird im Menü Datei geöffnet</translation>
    </message>
    <message>
        <source>a lesson has from 1 to %1 steps</source>
        <translation>eine Lektion hat 1 bis %1 Schritte</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>expected text in quotes, or a list of such texts</source>
        <translation>erwartet wird Text in Anführungszeichen oder eine Liste solcher Texte</translation>
    </message>
    <message>
        <source>a { is not closed; write {{ to show one</source>
        <translation>eine { ist nicht geschlossen; schreiben Sie {{, um eine anzuzeigen</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 ist keines von %2</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>erwartet wird eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>expected true or false, without quotes</source>
        <translation>erwartet wird true oder false, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>set %1</source>
        <translation>Menge %1</translation>
    </message>
    <message>
        <source>a lesson&apos;s set has from 1 to %1 frames</source>
        <translation>die Menge einer Lektion hat 1 bis %1 Frames</translation>
    </message>
    <message>
        <source>the lesson has no set called %1</source>
        <translation>die Lektion hat keine Menge namens %1</translation>
    </message>
    <message>
        <source>a step has a challenge or a question, not both</source>
        <translation>ein Schritt hat eine Aufgabe (challenge) oder eine Frage (question), nicht beides</translation>
    </message>
    <message>
        <source>the set has no task or frame called %1</source>
        <translation>die Menge hat keine Task und keinen Frame namens %1</translation>
    </message>
    <message>
        <source>expected a time after 0, and not far beyond those of the set</source>
        <translation>erwartet wird eine Zeit nach 0, nicht weit jenseits der Zeiten der Menge</translation>
    </message>
    <message>
        <source>it does not reach the goal %1</source>
        <translation>sie erreicht das Ziel %1 nicht</translation>
    </message>
</context>
<context>
    <name>LessonValue</name>
    <message>
        <source>the task&apos;s scenario has no such job</source>
        <translation>das Szenario der Task hat keinen solchen Job</translation>
    </message>
    <message>
        <source>this set has no such value, or it takes too long to find</source>
        <translation>diese Menge hat keinen solchen Wert, oder die Suche dauert zu lange</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 ist keines von %2</translation>
    </message>
    <message>
        <source>the set has no task or frame called %1</source>
        <translation>die Menge hat keine Task und keinen Frame namens %1</translation>
    </message>
    <message>
        <source>the task has several frames, so name one, as in %1</source>
        <translation>die Task hat mehrere Frames; nennen Sie einen, wie in %1</translation>
    </message>
    <message>
        <source>the lesson&apos;s numbers take too long to work out; use smaller sets</source>
        <translation>die Zahlen der Lektion zu berechnen dauert zu lange; verwenden Sie kleinere Mengen</translation>
    </message>
    <message>
        <source>expected a name and then a number that is not negative</source>
        <translation>erwartet wird ein Name und dann eine Zahl, die nicht negativ ist</translation>
    </message>
    <message>
        <source>this value is of the whole set, and takes no name</source>
        <translation>dieser Wert gilt für die ganze Menge und nimmt keinen Namen</translation>
    </message>
    <message>
        <source>the times are too large</source>
        <translation>die Zeiten sind zu groß</translation>
    </message>
    <message>
        <source>expected two values with =, &lt;, &lt;=, &gt; or &gt;= between them, and spaces round it</source>
        <translation>erwartet werden zwei Werte mit =, &lt;, &lt;=, &gt; oder &gt;= dazwischen, von Leerzeichen umgeben</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>erwartet wird eine ganze Zahl von %1 bis %2</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>From one periodic task to frames and scenarios</source>
        <translation>Von einer periodischen Task zu Frames und Szenarien</translation>
    </message>
    <message>
        <source>What a task is, and how to count the work that it asks for.</source>
        <translation>Was eine Task ist und wie man die Arbeit zählt, die sie anfordert.</translation>
    </message>
    <message>
        <source>A task releases jobs</source>
        <translation>Eine Task gibt Jobs frei</translation>
    </message>
    <message>
        <source>Task t1 decodes video. Each picture is a **job**, which needs at most C = {wcet t1} of processor time: its worst-case execution time, or **WCET**.</source>
        <translation>Task t1 dekodiert Video. Jedes Bild ist ein **Job**, der höchstens C = {wcet t1} Prozessorzeit braucht: seine maximale Ausführungszeit, die **WCET**.</translation>
    </message>
    <message>
        <source>A job must be done within its **deadline**, D = {deadline t1}. The next one comes no sooner than the **separation**, T = {separation t1}.</source>
        <translation>Ein Job muss innerhalb seiner **Deadline** fertig sein, D = {deadline t1}. Der nächste kommt frühestens nach dem **Abstand**, T = {separation t1}.</translation>
    </message>
    <message>
        <source>In the chart, an arrow up is a release, a box is a job running, and an arrow down is a deadline.</source>
        <translation>Im Diagramm ist ein Pfeil nach oben eine Freigabe, ein Kasten ein laufender Job und ein Pfeil nach unten eine Deadline.</translation>
    </message>
    <message>
        <source>Count the work</source>
        <translation>Die Arbeit zählen</translation>
    </message>
    <message>
        <source>What matters to other tasks is how much work t1 asks for. The **request bound function**, RBF(t), adds up the WCETs of the jobs released before t. It is a staircase that jumps at each release.</source>
        <translation>Für andere Tasks zählt, wie viel Arbeit t1 anfordert. Die **Anforderungsfunktion** (request bound function), RBF(t), summiert die WCETs der Jobs, die vor t freigegeben werden. Sie ist eine Treppe, die bei jeder Freigabe springt.</translation>
    </message>
    <message>
        <source>Mind the word “before”. A job released at 6 does not count at 6 itself: RBF(6) = {rbf t1 6}, but RBF(7) = {rbf t1 7}. The filled dots mark the values that hold.</source>
        <translation>Achten Sie auf das Wort „vor“. Ein bei 6 freigegebener Job zählt bei 6 selbst noch nicht: RBF(6) = {rbf t1 6}, aber RBF(7) = {rbf t1 7}. Die gefüllten Punkte markieren die gültigen Werte.</translation>
    </message>
    <message>
        <source>Not all jobs are alike</source>
        <translation>Nicht alle Jobs sind gleich</translation>
    </message>
    <message>
        <source>A full picture, `I`, takes {wcet t1/I}. A picture that holds only what changed, `P`, takes {wcet t1/P}, but the next job may follow it after just {separation t1/P}.</source>
        <translation>Ein Vollbild, `I`, braucht {wcet t1/I}. Ein Bild, das nur die Änderungen enthält, `P`, braucht {wcet t1/P}, aber der nächste Job darf schon nach {separation t1/P} folgen.</translation>
    </message>
    <message>
        <source>Each kind of job is a **frame**, with its own C, D and T. Here any frame may follow any other, as the arrows show.</source>
        <translation>Jede Art von Job ist ein **Frame** mit eigenem C, D und T. Hier darf jeder Frame auf jeden anderen folgen, wie die Pfeile zeigen.</translation>
    </message>
    <message>
        <source>Charging every job the largest C and the shortest T would be safe, but it would fill the whole processor. In truth t1 can claim only half of it.</source>
        <translation>Jedem Job das größte C und das kürzeste T anzurechnen wäre sicher, würde aber den ganzen Prozessor füllen. In Wahrheit kann t1 nur die Hälfte beanspruchen.</translation>
    </message>
    <message>
        <source>A scenario</source>
        <translation>Ein Szenario</translation>
    </message>
    <message>
        <source>A **scenario** is one order in which the frames may come. This one is `P`, `I`, and then `P` for ever.</source>
        <translation>Ein **Szenario** ist eine Reihenfolge, in der die Frames kommen können. Dieses lautet `P`, `I` und dann immer `P`.</translation>
    </message>
    <message>
        <source>Each scenario has its own RBF. Read it job by job: up by the frame&apos;s WCET, then right by its separation. By t = 10, this one has requested {rbf t1 10}.</source>
        <translation>Jedes Szenario hat seine eigene RBF. Lesen Sie sie Job für Job: um die WCET des Frames nach oben, dann um seinen Abstand nach rechts. Bis t = 10 hat dieses {rbf t1 10} angefordert.</translation>
    </message>
    <message>
        <source>Build your own</source>
        <translation>Bauen Sie Ihr eigenes</translation>
    </message>
    <message>
        <source>The strip under the plot is the scenario. Click a frame beside **Next job** to add a job, drag a job to move it, and click its cross to remove it.</source>
        <translation>Die Leiste unter dem Diagramm ist das Szenario. Klicken Sie auf einen Frame neben **Nächster Job**, um einen Job anzufügen. Ziehen Sie einen Job, um ihn zu verschieben, und klicken Sie auf sein Kreuz, um ihn zu entfernen.</translation>
    </message>
    <message>
        <source>Build a scenario that requests {mrbf t1 10} before t = 10.</source>
        <translation>Bauen Sie ein Szenario, das vor t = 10 die Arbeit {mrbf t1 10} anfordert.</translation>
    </message>
    <message>
        <source>It takes both frames. A scenario of `I` alone, the heavy frame, requests less by then.</source>
        <translation>Dazu braucht es beide Frames. Ein Szenario nur aus `I`, dem schweren Frame, fordert bis dahin weniger an.</translation>
    </message>
    <message>
        <source>Count it yourself</source>
        <translation>Zählen Sie selbst</translation>
    </message>
    <message>
        <source>Now t1 releases `I`, and then `P` for ever, each job as early as it may.</source>
        <translation>Jetzt gibt t1 `I` frei und dann immer `P`, jeden Job so früh wie möglich.</translation>
    </message>
    <message>
        <source>What is RBF(12), the work released before t = 12?</source>
        <translation>Wie groß ist RBF(12), die vor t = 12 freigegebene Arbeit?</translation>
    </message>
    <message>
        <source>`I` comes at 0, and `P` at 6 and at 9: 3 + 1 + 1. The job released at 12 does not count yet.</source>
        <translation>`I` kommt bei 0, `P` bei 6 und bei 9: 3 + 1 + 1. Der bei 12 freigegebene Job zählt noch nicht.</translation>
    </message>
    <message>
        <source>The critical instant</source>
        <translation>Der kritische Zeitpunkt</translation>
    </message>
    <message>
        <source>When a job has to wait longest for the tasks above it.</source>
        <translation>Wann ein Job am längsten auf die Tasks über ihm warten muss.</translation>
    </message>
    <message>
        <source>Two tasks, one processor</source>
        <translation>Zwei Tasks, ein Prozessor</translation>
    </message>
    <message>
        <source>The task that is higher in the list has the higher **priority**. When t1 releases a job, it takes the processor at once, and t2 waits.</source>
        <translation>Die Task, die in der Liste weiter oben steht, hat die höhere **Priorität**. Gibt t1 einen Job frei, so nimmt er sofort den Prozessor, und t2 wartet.</translation>
    </message>
    <message>
        <source>A job&apos;s **response time** runs from its release to its end. Here t2 needs only {wcet t2} for itself, but t1 interrupts it at {offset t1}, so it takes {job t2 1}.</source>
        <translation>Die **Antwortzeit** eines Jobs reicht von seiner Freigabe bis zu seinem Ende. Hier braucht t2 für sich nur {wcet t2}, wird aber bei {offset t1} von t1 unterbrochen und dauert daher {job t2 1}.</translation>
    </message>
    <message>
        <source>Find the worst moment</source>
        <translation>Finden Sie den schlimmsten Moment</translation>
    </message>
    <message>
        <source>Nobody knows in advance when t1 will release its first job. If that is at {offset t1}, t2 is already done, and takes only {job t2 1}.</source>
        <translation>Niemand weiß im Voraus, wann t1 ihren ersten Job freigibt. Geschieht das bei {offset t1}, ist t2 schon fertig und braucht nur {job t2 1}.</translation>
    </message>
    <message>
        <source>Drag the first job of t1 sideways, until t2 takes as long as it can.</source>
        <translation>Ziehen Sie den ersten Job von t1 zur Seite, bis t2 so lange wie möglich braucht.</translation>
    </message>
    <message>
        <source>Released together with t2, t1 gets in twice, and t2 takes {job t2 1}.</source>
        <translation>Zusammen mit t2 freigegeben, kommt t1 zweimal zum Zug, und t2 braucht {job t2 1}.</translation>
    </message>
    <message>
        <source>So of all the ways in which releases can fall, one is enough to examine. Drag the second job of t1 to the right: a late job never makes t2 take more than {exact t2}.</source>
        <translation>Von allen möglichen Lagen der Freigaben genügt es also, eine zu untersuchen. Ziehen Sie den zweiten Job von t1 nach rechts: Ein später Job lässt t2 nie länger als {exact t2} brauchen.</translation>
    </message>
    <message>
        <source>It says when, but not which</source>
        <translation>Er sagt wann, aber nicht welche</translation>
    </message>
    <message>
        <source>Now t1 has a second frame, `b`, which is heavier but leaves a longer gap. The critical instant still holds: start together, and release as early as possible. But which frames should t1 release?</source>
        <translation>Jetzt hat t1 einen zweiten Frame, `b`, der schwerer ist, aber eine längere Lücke lässt. Der kritische Zeitpunkt gilt weiter: zugleich starten und so früh wie möglich freigeben. Aber welche Frames soll t1 freigeben?</translation>
    </message>
    <message>
        <source>The heaviest is the obvious guess. With `b` first, t2 takes {job t2 1}. That is less than with `a` alone.</source>
        <translation>Der schwerste liegt nahe. Mit `b` zuerst braucht t2 {job t2 1}. Das ist weniger als mit `a` allein.</translation>
    </message>
    <message>
        <source>Mix the frames</source>
        <translation>Die Frames mischen</translation>
    </message>
    <message>
        <source>This time t1 releases `a` at 0, and `b` at {separation t1/a}. The job of t2 is released at 0 and needs {wcet t2}.</source>
        <translation>Diesmal gibt t1 `a` bei 0 frei und `b` bei {separation t1/a}. Der Job von t2 wird bei 0 freigegeben und braucht {wcet t2}.</translation>
    </message>
    <message>
        <source>When is the job of t2 done?</source>
        <translation>Wann ist der Job von t2 fertig?</translation>
    </message>
    <message>
        <source>Frame `a` keeps t2 from finishing before 5, and then `b` adds its full weight: 2 + 3 + 4.</source>
        <translation>Frame `a` verhindert, dass t2 vor 5 fertig wird, und dann kommt `b` mit vollem Gewicht hinzu: 2 + 3 + 4.</translation>
    </message>
    <message>
        <source>This mix is the worst case. With frames, we have to consider every scenario.</source>
        <translation>Diese Mischung ist der schlimmste Fall. Bei Frames müssen wir jedes Szenario berücksichtigen.</translation>
    </message>
    <message>
        <source>From RBFs to the MRBF</source>
        <translation>Von den RBFs zur MRBF</translation>
    </message>
    <message>
        <source>One curve that stands for all scenarios.</source>
        <translation>Eine Kurve, die für alle Szenarien steht.</translation>
    </message>
    <message>
        <source>Which scenario is worse?</source>
        <translation>Welches Szenario ist schlimmer?</translation>
    </message>
    <message>
        <source>Frame `a` is light and frequent. Frame `b` is heavy and rare. The plot has the RBF of `a` alone, and that of `b` alone.</source>
        <translation>Frame `a` ist leicht und häufig. Frame `b` ist schwer und selten. Das Diagramm zeigt die RBF von `a` allein und die von `b` allein.</translation>
    </message>
    <message>
        <source>At first `b` requests more. Later, `a` overtakes it. So which scenario is worse depends on the length of time that we look at.</source>
        <translation>Zuerst fordert `b` mehr an. Später wird es von `a` überholt. Welches Szenario schlimmer ist, hängt also von der betrachteten Zeitspanne ab.</translation>
    </message>
    <message>
        <source>Take the maximum</source>
        <translation>Das Maximum nehmen</translation>
    </message>
    <message>
        <source>Each further job doubles the number of scenarios. They are all here, in grey.</source>
        <translation>Jeder weitere Job verdoppelt die Zahl der Szenarien. Sie sind alle hier, in Grau.</translation>
    </message>
    <message>
        <source>Their upper edge is the **maximum request bound function**. MRBF(t) is the most that any scenario requests before t. For example, MRBF(3) = {mrbf t1 3}.</source>
        <translation>Ihr oberer Rand ist die **maximale Anforderungsfunktion**. MRBF(t) ist das meiste, was irgendein Szenario vor t anfordert. Zum Beispiel ist MRBF(3) = {mrbf t1 3}.</translation>
    </message>
    <message>
        <source>Whatever the task does, it never asks for more than this one curve.</source>
        <translation>Was die Task auch tut, sie fordert nie mehr an als diese eine Kurve.</translation>
    </message>
    <message>
        <source>Every step is real</source>
        <translation>Jede Stufe ist echt</translation>
    </message>
    <message>
        <source>The MRBF is a maximum, so at each t some scenario reaches it.</source>
        <translation>Die MRBF ist ein Maximum, also wird sie bei jedem t von einem Szenario erreicht.</translation>
    </message>
    <message>
        <source>Click the MRBF at t = 7, to load a scenario that requests {mrbf t1 7} by then.</source>
        <translation>Klicken Sie bei t = 7 auf die MRBF, um ein Szenario zu laden, das bis dahin {mrbf t1 7} anfordert.</translation>
    </message>
    <message>
        <source>Three jobs of `a` use the time best, and `b` comes last, where its long separation costs nothing. Click other steps, and look for the same pattern.</source>
        <translation>Drei Jobs von `a` nutzen die Zeit am besten, und `b` kommt zuletzt, wo sein langer Abstand nichts kostet. Klicken Sie auf andere Stufen und suchen Sie dasselbe Muster.</translation>
    </message>
    <message>
        <source>Use the pattern</source>
        <translation>Das Muster nutzen</translation>
    </message>
    <message>
        <source>Only the last job&apos;s release has to fall before t. So that job should be the heaviest, and the earlier ones should pack the most work into the time before it.</source>
        <translation>Vom letzten Job muss nur die Freigabe vor t liegen. Er sollte also der schwerste sein, und die früheren sollten möglichst viel Arbeit in die Zeit davor packen.</translation>
    </message>
    <message>
        <source>What is MRBF(15)?</source>
        <translation>Wie groß ist MRBF(15)?</translation>
    </message>
    <message>
        <source>Seven jobs of `a`, at 0, 2, … 12, and then `b` at 14: 7 + 2.</source>
        <translation>Sieben Jobs von `a`, bei 0, 2, … 12, und dann `b` bei 14: 7 + 2.</translation>
    </message>
    <message>
        <source>No scenario follows the MRBF</source>
        <translation>Kein Szenario folgt der MRBF</translation>
    </message>
    <message>
        <source>To request {mrbf t1 1} by t = 1, the task must begin with `b`. Then it is silent until {separation t1/b}, and cannot request {mrbf t1 3} by t = 3. That takes `a`, then `b`.</source>
        <translation>Um bis t = 1 die Arbeit {mrbf t1 1} anzufordern, muss die Task mit `b` beginnen. Dann schweigt sie bis {separation t1/b} und kann bis t = 3 nicht {mrbf t1 3} anfordern. Dazu braucht es `a`, dann `b`.</translation>
    </message>
    <message>
        <source>So the curve is safe, but it claims more than can happen in one run. Lesson 7 shows what that costs.</source>
        <translation>Die Kurve ist also sicher, behauptet aber mehr, als in einem Ablauf geschehen kann. Lektion 7 zeigt, was das kostet.</translation>
    </message>
    <message>
        <source>Algorithm 1, step by step</source>
        <translation>Algorithmus 1, Schritt für Schritt</translation>
    </message>
    <message>
        <source>How the MRBF is computed without listing every scenario.</source>
        <translation>Wie die MRBF berechnet wird, ohne jedes Szenario aufzuzählen.</translation>
    </message>
    <message>
        <source>Points in place of scenarios</source>
        <translation>Punkte statt Szenarien</translation>
    </message>
    <message>
        <source>To carry a scenario on, two numbers are enough: the time t at which its next job may come, and the work v that it has requested so far. That is a **point** (t, v).</source>
        <translation>Um ein Szenario fortzusetzen, genügen zwei Zahlen: die Zeit t, zu der sein nächster Job kommen darf, und die Arbeit v, die es bisher angefordert hat. Das ist ein **Punkt** (t; v).</translation>
    </message>
    <message>
        <source>Berten and Goossens&apos; Algorithm 1 keeps such points in a **queue**, ordered by t. It starts from (0, 0), and finds the MRBF up to a horizon, here Δ = 21.</source>
        <translation>Algorithmus 1 von Berten und Goossens hält solche Punkte in einer **Warteschlange**, nach t geordnet. Er beginnt bei (0; 0) und findet die MRBF bis zu einem Horizont, hier Δ = 21.</translation>
    </message>
    <message>
        <source>One turn</source>
        <translation>Eine Runde</translation>
    </message>
    <message>
        <source>Take the earliest point from the queue, and release each frame from it: up by C, then right by T. The new points join the queue.</source>
        <translation>Entnehmen Sie den frühesten Punkt und geben Sie von dort jeden Frame frei: um C nach oben, dann um T nach rechts. Die neuen Punkte kommen in die Warteschlange.</translation>
    </message>
    <message>
        <source>Each of these jobs may raise the MRBF after its release. From (0, 0), frame `b` raises it to {mrbf t1 1}.</source>
        <translation>Jeder dieser Jobs kann die MRBF nach seiner Freigabe anheben. Von (0; 0) aus hebt Frame `b` sie auf {mrbf t1 1}.</translation>
    </message>
    <message>
        <source>Scenarios meet</source>
        <translation>Szenarien treffen sich</translation>
    </message>
    <message>
        <source>This is turn 4. From (7, 3), frame `a` leads to (10, 5), which is in the queue already.</source>
        <translation>Dies ist Runde 4. Von (7; 3) führt Frame `a` zu (10; 5), und dieser Punkt ist schon in der Warteschlange.</translation>
    </message>
    <message>
        <source>The scenarios `a b` and `b a` end at the same point, and have the same future. So the point is queued only once. That is why the points grow far more slowly than the scenarios.</source>
        <translation>Die Szenarien `a b` und `b a` enden im selben Punkt und haben dieselbe Zukunft. Er wird also nur einmal eingereiht. Darum wächst die Zahl der Punkte viel langsamer als die der Szenarien.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Sie sind dran</translation>
    </message>
    <message>
        <source>The queue is listed under the plot. Take its first point, and release both frames from it.</source>
        <translation>Die Warteschlange steht unter dem Diagramm. Nehmen Sie ihren ersten Punkt und geben Sie von dort beide Frames frei.</translation>
    </message>
    <message>
        <source>To which value does this turn raise the MRBF?</source>
        <translation>Auf welchen Wert hebt diese Runde die MRBF?</translation>
    </message>
    <message>
        <source>The first point is (9, 6). Frame `b` adds 3 to it, so just after t = 9 the MRBF is {mrbf t1 10}.</source>
        <translation>Der erste Punkt ist (9; 6). Frame `b` fügt 3 hinzu, also ist die MRBF gleich nach t = 9 bei {mrbf t1 10}.</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Bis zum Ende</translation>
    </message>
    <message>
        <source>A point at Δ or later releases nothing, so the queue runs empty: here after {points t1 21} points.</source>
        <translation>Ein Punkt bei Δ oder später gibt nichts frei, also läuft die Warteschlange leer: hier nach {points t1 21} Punkten.</translation>
    </message>
    <message>
        <source>Press the play button under the plot to watch the whole run. The low points never raise the MRBF. They are wasted work.</source>
        <translation>Drücken Sie die Wiedergabetaste unter dem Diagramm, um den ganzen Lauf zu sehen. Die tiefen Punkte heben die MRBF nie an. Sie sind vergeudete Arbeit.</translation>
    </message>
    <message>
        <source>Pruning</source>
        <translation>Pruning</translation>
    </message>
    <message>
        <source>Let U be the largest C/T, and Cmax the largest WCET. A point with v + Cmax ≤ U·t is so far behind that it can never do better than repeating the steepest frame. It is **pruned**: it never enters the queue.</source>
        <translation>Sei U das größte C/T und Cmax die größte WCET. Ein Punkt mit v + Cmax ≤ U·t liegt so weit zurück, dass er die Wiederholung des steilsten Frames nie übertreffen kann. Das **Pruning** verwirft ihn: Er kommt nie in die Warteschlange.</translation>
    </message>
    <message>
        <source>Now {kept t1 21} points are taken in place of {points t1 21}, and the MRBF is the same. Switch pruning off and on, at the top right, and drag Δ to see the saving grow.</source>
        <translation>Jetzt werden {kept t1 21} statt {points t1 21} Punkte entnommen, und die MRBF ist dieselbe. Schalten Sie oben rechts das Pruning aus und ein, und ziehen Sie Δ, um die Ersparnis wachsen zu sehen.</translation>
    </message>
    <message>
        <source>When pruning does nothing</source>
        <translation>Wenn Pruning nichts bringt</translation>
    </message>
    <message>
        <source>A scenario falls behind only by taking frames that are less steep than the steepest.</source>
        <translation>Ein Szenario fällt nur zurück, wenn es Frames nimmt, die weniger steil sind als der steilste.</translation>
    </message>
    <message>
        <source>Double-click the separation of `b` in the table below, and shorten it until pruning saves no point.</source>
        <translation>Doppelklicken Sie in der Tabelle unten auf den Abstand von `b` und verkürzen Sie ihn, bis das Pruning keinen Punkt mehr spart.</translation>
    </message>
    <message>
        <source>No point falls below the line any more. Frames of nearly equal slope are the hard case for this algorithm.</source>
        <translation>Kein Punkt fällt mehr unter die Gerade. Frames mit fast gleicher Steigung sind der schwere Fall für diesen Algorithmus.</translation>
    </message>
    <message>
        <source>Bounds and the repeating pattern</source>
        <translation>Schranken und das wiederkehrende Muster</translation>
    </message>
    <message>
        <source>Two straight lines enclose the MRBF, and in the end it repeats.</source>
        <translation>Zwei Geraden schließen die MRBF ein, und schließlich wiederholt sie sich.</translation>
    </message>
    <message>
        <source>The steepest frame</source>
        <translation>Der steilste Frame</translation>
    </message>
    <message>
        <source>A frame&apos;s **slope** is C/T: the share of the processor that it takes if it is repeated.</source>
        <translation>Die **Steigung** eines Frames ist C/T: der Anteil am Prozessor, den er belegt, wenn er wiederholt wird.</translation>
    </message>
    <message>
        <source>Of these three frames, `a` is the steepest, with U = {slope t1}. The plot shows it repeated. In the long run, no scenario climbs faster.</source>
        <translation>Von diesen drei Frames ist `a` der steilste, mit U = {slope t1}. Das Diagramm zeigt ihn wiederholt. Auf lange Sicht steigt kein Szenario schneller.</translation>
    </message>
    <message>
        <source>A line above</source>
        <translation>Eine Gerade darüber</translation>
    </message>
    <message>
        <source>The jobs before the last one have their whole separations before t, so together they request at most U·t. The last job adds at most the largest WCET, Cmax = {wcet t1/b}.</source>
        <translation>Die Jobs vor dem letzten liegen mit ihren ganzen Abständen vor t, fordern also zusammen höchstens U·t an. Der letzte Job fügt höchstens die größte WCET hinzu, Cmax = {wcet t1/b}.</translation>
    </message>
    <message>
        <source>That gives the **upper bound**, the dashed line: MRBF(t) ≤ U·t + Cmax. At t = 20 the line is at {upper t1 20}, and the MRBF at {mrbf t1 20}.</source>
        <translation>Das ergibt die **obere Schranke**, die gestrichelte Gerade: MRBF(t) ≤ U·t + Cmax. Bei t = 20 liegt die Gerade bei {upper t1 20} und die MRBF bei {mrbf t1 20}.</translation>
    </message>
    <message>
        <source>A line below</source>
        <translation>Eine Gerade darunter</translation>
    </message>
    <message>
        <source>Repeating the steepest frame requests at least U·t. Let its WCET be C*, and swap the last job for the heaviest: that adds Cmax − C*.</source>
        <translation>Den steilsten Frame zu wiederholen fordert mindestens U·t an. Seine WCET sei C*. Tauschen Sie den letzten Job gegen den schwersten: Das fügt Cmax − C* hinzu.</translation>
    </message>
    <message>
        <source>So for t &gt; 0, MRBF(t) ≥ U·t + Cmax − C*, the **refined lower bound**. The two lines are only C* = {wcet t1/a} apart, however large t is.</source>
        <translation>Für t &gt; 0 gilt also MRBF(t) ≥ U·t + Cmax − C*, die **verfeinerte untere Schranke**. Die beiden Geraden liegen nur C* = {wcet t1/a} auseinander, wie groß t auch ist.</translation>
    </message>
    <message>
        <source>The pattern repeats</source>
        <translation>Das Muster wiederholt sich</translation>
    </message>
    <message>
        <source>The first steps are irregular. But once t is large enough, the best use of more time is one more job of the steepest frame.</source>
        <translation>Die ersten Stufen sind unregelmäßig. Ist t aber groß genug, so nutzt man zusätzliche Zeit am besten für einen weiteren Job des steilsten Frames.</translation>
    </message>
    <message>
        <source>Here, after t = {repeats t1}, the MRBF rises by {rise t1} every {period t1}, for ever. So only its beginning has to be computed.</source>
        <translation>Hier steigt die MRBF nach t = {repeats t1} alle {period t1} um {rise t1}, für immer. Es muss also nur ihr Anfang berechnet werden.</translation>
    </message>
    <message>
        <source>Far out</source>
        <translation>Weit draußen</translation>
    </message>
    <message>
        <source>MRBF(9) = {mrbf t1 9}, and from there on the curve rises by {rise t1} every {period t1}.</source>
        <translation>MRBF(9) = {mrbf t1 9}, und von da an steigt die Kurve alle {period t1} um {rise t1}.</translation>
    </message>
    <message>
        <source>What is MRBF(109)?</source>
        <translation>Wie groß ist MRBF(109)?</translation>
    </message>
    <message>
        <source>From 9 to 109 there are 20 periods: {mrbf t1 9} + 20 × {rise t1}. That lies between the lines, which are at {lower t1 109} and {upper t1 109}.</source>
        <translation>Von 9 bis 109 sind es 20 Perioden: {mrbf t1 9} + 20 × {rise t1}. Das liegt zwischen den Geraden, die bei {lower t1 109} und {upper t1 109} liegen.</translation>
    </message>
    <message>
        <source>Change the rhythm</source>
        <translation>Den Rhythmus ändern</translation>
    </message>
    <message>
        <source>The caption under the plot gives the pattern. Double-click a number in the table below to change it.</source>
        <translation>Der Satz unter dem Diagramm nennt das Muster. Doppelklicken Sie in der Tabelle unten auf eine Zahl, um sie zu ändern.</translation>
    </message>
    <message>
        <source>Change one WCET so that the pattern repeats every {separation t1/c}.</source>
        <translation>Ändern Sie eine WCET so, dass sich das Muster alle {separation t1/c} wiederholt.</translation>
    </message>
    <message>
        <source>The steepest frame sets the period, so that frame has to be the one whose separation is 4.</source>
        <translation>Der steilste Frame bestimmt die Periode, also muss es der mit dem Abstand 4 sein.</translation>
    </message>
    <message>
        <source>The response-time fixed point</source>
        <translation>Der Fixpunkt der Antwortzeit</translation>
    </message>
    <message>
        <source>From the MRBFs to a proof that a deadline is met.</source>
        <translation>Von den MRBFs zum Beweis, dass eine Deadline eingehalten wird.</translation>
    </message>
    <message>
        <source>Demand and supply</source>
        <translation>Nachfrage und Angebot</translation>
    </message>
    <message>
        <source>When is a job of t3 done? It needs its own C = {wcet t3}, and it waits for all that t1 and t2 request in the meantime. The staircase is that **workload**: C plus their MRBFs.</source>
        <translation>Wann ist ein Job von t3 fertig? Er braucht sein eigenes C = {wcet t3} und wartet auf alles, was t1 und t2 inzwischen anfordern. Die Treppe ist diese **Last**: C plus ihre MRBFs.</translation>
    </message>
    <message>
        <source>By time t, the processor can do t of work: the line y = t. The job is done, at the latest, where the staircase first meets the line.</source>
        <translation>Bis zur Zeit t kann der Prozessor die Arbeit t leisten: die Gerade y = t. Der Job ist spätestens dort fertig, wo die Treppe die Gerade zum ersten Mal trifft.</translation>
    </message>
    <message>
        <source>A first guess</source>
        <translation>Eine erste Schätzung</translation>
    </message>
    <message>
        <source>The job cannot be done before t = {iteration t3 0}. But by then t1 may request {mrbf t1 4} and t2 {mrbf t2 4}, which makes a workload of {iteration t3 1}.</source>
        <translation>Der Job kann nicht vor t = {iteration t3 0} fertig sein. Bis dahin kann aber t1 {mrbf t1 4} und t2 {mrbf t2 4} anfordern, was eine Last von {iteration t3 1} ergibt.</translation>
    </message>
    <message>
        <source>So the next guess is {iteration t3 1}. The arrows show it: up to the staircase, then across to the line.</source>
        <translation>Die nächste Schätzung ist also {iteration t3 1}. Die Pfeile zeigen es: hinauf zur Treppe, dann hinüber zur Geraden.</translation>
    </message>
    <message>
        <source>The next guess</source>
        <translation>Die nächste Schätzung</translation>
    </message>
    <message>
        <source>A longer wait lets more jobs in. Work out the two MRBFs at t = {iteration t3 1}, or read them from the plot.</source>
        <translation>Längeres Warten lässt mehr Jobs herein. Berechnen Sie die beiden MRBFs bei t = {iteration t3 1} oder lesen Sie sie im Diagramm ab.</translation>
    </message>
    <message>
        <source>What is the workload at t = {iteration t3 1}?</source>
        <translation>Wie groß ist die Last bei t = {iteration t3 1}?</translation>
    </message>
    <message>
        <source>The job&apos;s own {wcet t3}, {mrbf t1 8} from t1, and {mrbf t2 8} from t2, which may release `a` and then `b`. The job of t1 at 8 does not count yet.</source>
        <translation>{wcet t3} vom Job selbst, {mrbf t1 8} von t1 und {mrbf t2 8} von t2, die `a` und dann `b` freigeben kann. Der Job von t1 bei 8 zählt noch nicht.</translation>
    </message>
    <message>
        <source>The fixed point</source>
        <translation>Der Fixpunkt</translation>
    </message>
    <message>
        <source>Go on until nothing changes. At t = {bound t3} the workload is {bound t3} too: a **fixed point**. No job of t3 takes longer, whatever the tasks above do.</source>
        <translation>Machen Sie weiter, bis sich nichts mehr ändert. Bei t = {bound t3} ist auch die Last {bound t3}: ein **Fixpunkt**. Kein Job von t3 braucht länger, was die Tasks darüber auch tun.</translation>
    </message>
    <message>
        <source>That is within the deadline of {deadline t3}. The **MRBF test** does this for every frame. If all of them pass, the set is proven **schedulable**.</source>
        <translation>Das liegt innerhalb der Deadline {deadline t3}. Der **MRBF-Test** tut dies für jeden Frame. Bestehen alle, so ist bewiesen, dass die Menge **einplanbar** ist.</translation>
    </message>
    <message>
        <source>The same in a schedule</source>
        <translation>Dasselbe im Ablaufplan</translation>
    </message>
    <message>
        <source>Here t2 releases `a` and then `b`, from the critical instant. The processor is busy without a break, and t3 is done at {job t3 1}. In this set the bound is exact.</source>
        <translation>Hier gibt t2 ab dem kritischen Zeitpunkt `a` und dann `b` frei. Der Prozessor arbeitet ohne Pause, und t3 ist bei {job t3 1} fertig. In dieser Menge ist die Schranke exakt.</translation>
    </message>
    <message>
        <source>How much room is left?</source>
        <translation>Wie viel Spielraum bleibt?</translation>
    </message>
    <message>
        <source>The bound is {bound t3} and the deadline {deadline t3}. The difference is not all for t3 to use: the longer it runs, the more often it is interrupted.</source>
        <translation>Die Schranke ist {bound t3} und die Deadline {deadline t3}. Die Differenz gehört nicht ganz t3: Je länger sie läuft, desto öfter wird sie unterbrochen.</translation>
    </message>
    <message>
        <source>In the table below, raise the WCET of t3 as far as the test still proves its deadline of {deadline t3}.</source>
        <translation>Erhöhen Sie in der Tabelle unten die WCET von t3, so weit der Test ihre Deadline {deadline t3} noch beweist.</translation>
    </message>
    <message>
        <source>With C = {wcet t3} the bound is {bound t3}. Any more, and the staircase passes over the line and meets it only after the deadline.</source>
        <translation>Mit C = {wcet t3} ist die Schranke {bound t3}. Nur etwas mehr, und die Treppe läuft über die Gerade hinweg und trifft sie erst nach der Deadline.</translation>
    </message>
    <message>
        <source>Why the test is pessimistic</source>
        <translation>Warum der Test pessimistisch ist</translation>
    </message>
    <message>
        <source>A set that fails the test, and still never misses a deadline.</source>
        <translation>Eine Menge, die den Test nicht besteht und doch nie eine Deadline verpasst.</translation>
    </message>
    <message>
        <source>The test fails</source>
        <translation>Der Test scheitert</translation>
    </message>
    <message>
        <source>This is Berten and Goossens&apos; own example. For t2 the iteration goes from {iteration t2 0} to {iteration t2 1} to {bound t2}, past the deadline of {deadline t2}.</source>
        <translation>Dies ist das eigene Beispiel von Berten und Goossens. Für t2 geht die Iteration von {iteration t2 0} über {iteration t2 1} zu {bound t2}, über die Deadline {deadline t2} hinaus.</translation>
    </message>
    <message>
        <source>A bound past the deadline does not show that a job misses it. It only means **not proven**. Let us look for a real miss.</source>
        <translation>Eine Schranke über der Deadline zeigt nicht, dass ein Job sie verpasst. Sie bedeutet nur **nicht bewiesen**. Suchen wir einen Job, der sie wirklich verpasst.</translation>
    </message>
    <message>
        <source>If t1 begins with b</source>
        <translation>Wenn t1 mit b beginnt</translation>
    </message>
    <message>
        <source>At the critical instant, t1 has just two ways to begin. First, let it release `b`.</source>
        <translation>Zum kritischen Zeitpunkt kann t1 nur auf zwei Arten beginnen. Zuerst soll sie `b` freigeben.</translation>
    </message>
    <message>
        <source>How long does the first job of t2 take?</source>
        <translation>Wie lange braucht der erste Job von t2?</translation>
    </message>
    <message>
        <source>It waits {wcet t1/b} and runs for {wcet t2}. Then it is done, just in time, and long before t1 may release again at {separation t1/b}.</source>
        <translation>Er wartet {wcet t1/b} und läuft {wcet t2}. Dann ist er fertig, gerade rechtzeitig und lange bevor t1 bei {separation t1/b} wieder freigeben darf.</translation>
    </message>
    <message>
        <source>If t1 begins with a</source>
        <translation>Wenn t1 mit a beginnt</translation>
    </message>
    <message>
        <source>Now t2 waits only {wcet t1/a}, and is done at {job t2 1}, just as the next job of t1 arrives. That job comes too late to matter, even though it is `b`.</source>
        <translation>Jetzt wartet t2 nur {wcet t1/a} und ist bei {job t2 1} fertig, gerade als der nächste Job von t1 ankommt. Dieser kommt zu spät, um zu stören, obwohl er `b` ist.</translation>
    </message>
    <message>
        <source>There is no third way to begin. So the exact worst response is {exact t2}, and the set is schedulable. The test raised a **false alarm**.</source>
        <translation>Eine dritte Art zu beginnen gibt es nicht. Die exakte schlimmste Antwortzeit ist also {exact t2}, und die Menge ist einplanbar. Der Test gab einen **Fehlalarm**.</translation>
    </message>
    <message>
        <source>Where the excess comes from</source>
        <translation>Woher der Überschuss kommt</translation>
    </message>
    <message>
        <source>At t = 1 the iteration found an MRBF of {mrbf t1 1}, which needs `b` first. At t = 3 it found {mrbf t1 3}, which needs `a` first.</source>
        <translation>Bei t = 1 fand die Iteration eine MRBF von {mrbf t1 1}, wozu `b` zuerst kommen muss. Bei t = 3 fand sie {mrbf t1 3}, wozu `a` zuerst kommen muss.</translation>
    </message>
    <message>
        <source>Each step is real, but not both in one run. The right-hand plot names the scenario behind each step. The **exact search** avoids this by following real scenarios, which can take far longer.</source>
        <translation>Jede Stufe ist echt, aber nicht beide in einem Ablauf. Das rechte Diagramm nennt das Szenario hinter jeder Stufe. Die **exakte Suche** vermeidet das, indem sie echten Szenarien folgt, was viel länger dauern kann.</translation>
    </message>
    <message>
        <source>How bad can it be?</source>
        <translation>Wie schlimm kann es werden?</translation>
    </message>
    <message>
        <source>One measure is speed. The test would accept this set on a processor about {speed} times as fast.</source>
        <translation>Ein Maß ist die Geschwindigkeit. Auf einem etwa {speed}-mal so schnellen Prozessor würde der Test diese Menge annehmen.</translation>
    </message>
    <message>
        <source>Now a real scenario misses the deadline. Only such a **witness**, or an overload, makes a set **unschedulable**.</source>
        <translation>Jetzt verpasst ein echtes Szenario die Deadline. Nur ein solcher **Zeuge** oder eine Überlast macht eine Menge **nicht einplanbar**.</translation>
    </message>
    <message>
        <source>When the first job is not the worst</source>
        <translation>Wenn der erste Job nicht der schlimmste ist</translation>
    </message>
    <message>
        <source>What changes when a deadline is longer than the separation.</source>
        <translation>Was sich ändert, wenn eine Deadline länger ist als der Abstand.</translation>
    </message>
    <message>
        <source>The first job passes</source>
        <translation>Der erste Job besteht</translation>
    </message>
    <message>
        <source>In this example by Lehoczky, the deadline of t2, {deadline t2}, is longer than its separation, {separation t2}.</source>
        <translation>In diesem Beispiel von Lehoczky ist die Deadline von t2, {deadline t2}, länger als ihr Abstand, {separation t2}.</translation>
    </message>
    <message>
        <source>From the critical instant, its first job takes {job t2 1}. That is in time, so the equation of lesson 6 would accept the set.</source>
        <translation>Ab dem kritischen Zeitpunkt braucht ihr erster Job {job t2 1}. Das ist rechtzeitig, also würde die Gleichung aus Lektion 6 die Menge annehmen.</translation>
    </message>
    <message>
        <source>But look at t = {separation t2}: the second job arrives while the first is still running.</source>
        <translation>Aber sehen Sie sich t = {separation t2} an: Der zweite Job kommt an, während der erste noch läuft.</translation>
    </message>
    <message>
        <source>The second job queues</source>
        <translation>Der zweite Job steht an</translation>
    </message>
    <message>
        <source>The second job must wait for the first. So it is done when both jobs of t2 are served, with all that t1 has released by then: at the least t with t = 2 × {wcet t2} + RBF(t), where RBF is that of t1.</source>
        <translation>Der zweite Job muss auf den ersten warten. Er ist also fertig, wenn beide Jobs von t2 bedient sind, samt allem, was t1 bis dahin freigegeben hat: beim kleinsten t mit t = 2 × {wcet t2} + RBF(t), mit der RBF von t1.</translation>
    </message>
    <message>
        <source>It arrives at {separation t2}. What is its response time?</source>
        <translation>Er kommt bei {separation t2} an. Wie groß ist seine Antwortzeit?</translation>
    </message>
    <message>
        <source>Three jobs of t1 get in, so it is done at 124 + 78 = 202. That is in time, but again after the next arrival, so the third job has to queue as well.</source>
        <translation>Drei Jobs von t1 kommen dazwischen, also ist er bei 124 + 78 = 202 fertig. Das ist rechtzeitig, aber wieder nach der nächsten Ankunft, sodass auch der dritte Job anstehen muss.</translation>
    </message>
    <message>
        <source>Later jobs miss</source>
        <translation>Spätere Jobs kommen zu spät</translation>
    </message>
    <message>
        <source>The backlog is handed on from job to job. The responses are {job t2 1}, {job t2 2}, {job t2 3}, {job t2 4}, {job t2 5}, {job t2 6} and {job t2 7}. The third and the fifth are late, and the fifth is the worst.</source>
        <translation>Der Rückstand wird von Job zu Job weitergereicht. Die Antwortzeiten sind {job t2 1}, {job t2 2}, {job t2 3}, {job t2 4}, {job t2 5}, {job t2 6} und {job t2 7}. Der dritte und der fünfte sind zu spät, und der fünfte ist der schlimmste.</translation>
    </message>
    <message>
        <source>Only the seventh is done before the next one arrives. That ends the **busy window**, and no later job can be worse.</source>
        <translation>Erst der siebte ist fertig, bevor der nächste ankommt. Damit endet das **Belegungsfenster** (busy window), und kein späterer Job kann schlimmer sein.</translation>
    </message>
    <message>
        <source>Examine every job of the window</source>
        <translation>Jeden Job des Fensters prüfen</translation>
    </message>
    <message>
        <source>A safe test solves the equation once for each job in the busy window, with the earlier jobs added to its own work, and subtracts its arrival.</source>
        <translation>Ein sicherer Test löst die Gleichung einmal für jeden Job im Belegungsfenster, zählt dabei die früheren Jobs zu dessen eigener Arbeit und zieht seine Ankunftszeit ab.</translation>
    </message>
    <message>
        <source>Break the chain</source>
        <translation>Die Kette durchbrechen</translation>
    </message>
    <message>
        <source>The two tasks leave almost no idle time, so the backlog drains very slowly.</source>
        <translation>Die beiden Tasks lassen fast keinen Leerlauf, daher baut sich der Rückstand sehr langsam ab.</translation>
    </message>
    <message>
        <source>In the table below, lower the WCET of t2 until no job misses. How little is enough?</source>
        <translation>Senken Sie in der Tabelle unten die WCET von t2, bis kein Job mehr zu spät ist. Wie wenig genügt?</translation>
    </message>
    <message>
        <source>One unit is enough. With C = {wcet t2}, the second job is done as the third arrives, and the worst response is the first job&apos;s {bound t2}.</source>
        <translation>Eine Einheit genügt. Mit C = {wcet t2} ist der zweite Job fertig, wenn der dritte ankommt, und die schlimmste Antwortzeit ist die des ersten Jobs, {bound t2}.</translation>
    </message>
    <message>
        <source>A job waits longest when every task above releases a job together with it, and then goes on as fast as it may. That moment is the **critical instant**.</source>
        <translation>Ein Job wartet am längsten, wenn jede Task darüber zugleich mit ihm einen Job freigibt und dann so schnell wie erlaubt weitermacht. Dieser Moment ist der **kritische Zeitpunkt**.</translation>
    </message>
    <message>
        <source>For a set that is really schedulable, a factor of 2 is always enough, as long as no deadline exceeds its separation and there is no jitter or blocking (Guan and others, 2014).</source>
        <translation>Für eine wirklich einplanbare Menge genügt immer der Faktor 2, solange keine Deadline ihren Abstand übersteigt und es weder Jitter noch Blockierung gibt (Guan u. a., 2014).</translation>
    </message>
    <message>
        <source>Turn the false alarm into a real miss: shorten the deadline of t2 in the table below.</source>
        <translation>Machen Sie aus dem Fehlalarm einen echten: Verkürzen Sie in der Tabelle unten die Deadline von t2.</translation>
    </message>
    <message>
        <source>Stepbound always does so. The plot shows the worst job, and the bound is {bound t2}, not {first t2}. It is safe to stop at the first job when every frame of the task is done within its separation.</source>
        <translation>Stepbound tut das immer. Das Diagramm zeigt den schlimmsten Job, und die Schranke ist {bound t2}, nicht {first t2}. Beim ersten Job aufzuhören ist sicher, wenn jeder Frame der Task innerhalb seines Abstands fertig wird.</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Follow the s&amp;ystem</source>
        <translation>Wie das S&amp;ystem</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>About Stepbound</source>
        <translation>Über Stepbound</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;Fixed-priority schedulability, made visible.&lt;/p&gt;&lt;p&gt;It implements Berten and Goossens&apos; test for non-cyclic generalized multiframe tasks.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later. It uses Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;Einplanbarkeit mit festen Prioritäten, sichtbar gemacht.&lt;/p&gt;&lt;p&gt;Es setzt den Test von Berten und Goossens für nichtzyklische verallgemeinerte Multiframe-Tasks um.&lt;/p&gt;&lt;p&gt;Freie Software unter der GNU General Public License, Version 3 oder neuer. Es verwendet Qt und QCustomPlot.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Bei&amp;spiele</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Stepbound</source>
        <translation>Ü&amp;ber Stepbound</translation>
    </message>
</context>
<context>
    <name>Options</name>
    <message>
        <source>Each task draws a base period from this range, evenly on a logarithmic scale. Its frames&apos; separations are 1 to 4 times that.</source>
        <translation>Jede Task zieht eine Grundperiode aus diesem Bereich, logarithmisch gleichverteilt. Die Abstände ihrer Frames betragen das 1- bis 4-Fache davon.</translation>
    </message>
    <message>
        <source>The sum over the tasks of their steepest frame&apos;s C/T.</source>
        <translation>Die Summe über alle Tasks vom größten C/T ihrer Frames.</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tasks</translation>
    </message>
    <message>
        <source>The number of tasks in a set.</source>
        <translation>Die Zahl der Tasks in einer Menge.</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>The number of frames in each task.</source>
        <translation>Die Zahl der Frames in jeder Task.</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Period from</source>
        <translation>Periode von</translation>
    </message>
    <message>
        <source>Period to</source>
        <translation>Periode bis</translation>
    </message>
    <message>
        <source>Deadline ratio</source>
        <translation>Verhältnis D/T</translation>
    </message>
    <message>
        <source>Each frame&apos;s deadline over its separation, D/T.</source>
        <translation>Die Deadline jedes Frames geteilt durch seinen Abstand, D/T.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same sets on every machine.</source>
        <translation>Derselbe Startwert ergibt auf jedem Rechner dieselben Mengen.</translation>
    </message>
    <message>
        <source>How many sets are judged at each utilisation. More give smoother curves.</source>
        <translation>Wie viele Mengen bei jeder Auslastung geprüft werden. Mehr ergeben glattere Kurven.</translation>
    </message>
    <message>
        <source>First set</source>
        <translation>Erste Menge</translation>
    </message>
    <message>
        <source>The index of the first set. Counts from ranges that do not overlap add up.</source>
        <translation>Der Index der ersten Menge. Zählungen aus getrennten Bereichen lassen sich addieren.</translation>
    </message>
    <message>
        <source>Utilisation from</source>
        <translation>Auslastung von</translation>
    </message>
    <message>
        <source>Utilisation to</source>
        <translation>Auslastung bis</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>The distance between two utilisations.</source>
        <translation>Der Abstand zweier Auslastungen.</translation>
    </message>
    <message>
        <source>Periods k</source>
        <translation>Perioden k</translation>
    </message>
    <message>
        <source>The approximation keeps the steps of each MRBF for k − 1 periods.</source>
        <translation>Die Näherung behält die Stufen jeder MRBF für k − 1 Perioden.</translation>
    </message>
    <message>
        <source>Search time (s)</source>
        <translation>Suchzeit (s)</translation>
    </message>
    <message>
        <source>A set that the exact search cannot settle in this time stays undecided.</source>
        <translation>Eine Menge, die die exakte Suche in dieser Zeit nicht klärt, bleibt unentschieden.</translation>
    </message>
    <message>
        <source>%1: type a whole number from %2 to %3.</source>
        <translation>%1: Geben Sie eine ganze Zahl von %2 bis %3 ein.</translation>
    </message>
    <message>
        <source>%1: type a number from %2 to %3.</source>
        <translation>%1: Geben Sie eine Zahl von %2 bis %3 ein.</translation>
    </message>
    <message>
        <source>Tasks times frames must be at most %1.</source>
        <translation>Tasks mal Frames darf höchstens %1 ergeben.</translation>
    </message>
    <message>
        <source>The range of periods must not end below its start.</source>
        <translation>Der Bereich der Perioden darf nicht unter seinem Anfang enden.</translation>
    </message>
    <message>
        <source>The range of utilisations must not end below its start.</source>
        <translation>Der Bereich der Auslastungen darf nicht unter seinem Anfang enden.</translation>
    </message>
    <message>
        <source>This step gives more than %1 points. Take a larger one.</source>
        <translation>Dieser Schritt ergibt mehr als %1 Punkte. Nehmen Sie einen größeren.</translation>
    </message>
    <message>
        <source>Sets per point</source>
        <translation>Mengen je Punkt</translation>
    </message>
</context>
<context>
    <name>ProblemText</name>
    <message>
        <source>edge %1</source>
        <translation>Kante %1</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>Szenario %1</translation>
    </message>
    <message>
        <source>delay of job %1</source>
        <translation>Verzögerung von Job %1</translation>
    </message>
    <message>
        <source>more than the limit of 10,000 tasks</source>
        <translation>mehr als die erlaubten 10.000 Tasks</translation>
    </message>
    <message>
        <source>more than the limit of 1,000 frames in a task</source>
        <translation>mehr als die erlaubten 1.000 Frames je Task</translation>
    </message>
    <message>
        <source>a task needs at least one frame</source>
        <translation>eine Task braucht mindestens einen Frame</translation>
    </message>
    <message>
        <source>this name is already taken</source>
        <translation>dieser Name ist schon vergeben</translation>
    </message>
    <message>
        <source>must not be negative</source>
        <translation>darf nicht negativ sein</translation>
    </message>
    <message>
        <source>must be greater than 0</source>
        <translation>muss größer als 0 sein</translation>
    </message>
    <message>
        <source>more than the limit of 10^15 ticks in a value</source>
        <translation>mehr als die erlaubten 10^15 Ticks je Wert</translation>
    </message>
    <message>
        <source>too small beside the set&apos;s largest value, which would pass the limit of 10^15 ticks</source>
        <translation>zu klein neben dem größten Wert der Menge, der die Grenze von 10^15 Ticks überschritte</translation>
    </message>
    <message>
        <source>names a frame that the task does not have</source>
        <translation>nennt einen Frame, den die Task nicht hat</translation>
    </message>
    <message>
        <source>another edge already joins these frames</source>
        <translation>eine andere Kante verbindet diese Frames bereits</translation>
    </message>
    <message>
        <source>finer than the set&apos;s tick, so the analysis rounds it to the safe side</source>
        <translation>feiner als der Tick der Menge, darum rundet die Analyse zur sicheren Seite</translation>
    </message>
    <message>
        <source>task %1</source>
        <translation>Task %1</translation>
    </message>
    <message>
        <source>frame %1</source>
        <translation>Frame %1</translation>
    </message>
</context>
<context>
    <name>RandomSet</name>
    <message>
        <source>Random set %1 of seed %2</source>
        <translation>Zufallsmenge %1 zum Startwert %2</translation>
    </message>
    <message>
        <source>Made by: %1</source>
        <translation>Erzeugt mit: %1</translation>
    </message>
</context>
<context>
    <name>Ranking</name>
    <message>
        <source>Some priorities are tied, such as those of %1 and %2. The task that is listed first is taken as more urgent; a scheduler that breaks ties otherwise may give longer responses.</source>
        <translation>Einige Prioritäten sind gleich, etwa die von %1 und %2. Die zuerst genannte Task gilt als dringender; ein Scheduler, der Gleichstände anders auflöst, kann längere Antwortzeiten ergeben.</translation>
    </message>
</context>
<context>
    <name>Reader</name>
    <message>
        <source>there is nothing in it</source>
        <translation>der Inhalt ist leer</translation>
    </message>
    <message>
        <source>There are more remarks than can be listed.</source>
        <translation>Es gibt mehr Anmerkungen, als sich auflisten lassen.</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>das ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>lässt sich nicht öffnen: %1</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>lässt sich nicht lesen: %1</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Task set</source>
        <translation>Taskmenge</translation>
    </message>
    <message>
        <source>One preemptive processor with fixed priorities, highest first. Utilisation: %1.</source>
        <translation>Ein präemptiver Prozessor mit festen Prioritäten, die höchste zuerst. Auslastung: %1.</translation>
    </message>
    <message>
        <source>Verdict of the MRBF test alone: %1.</source>
        <translation>Ergebnis des MRBF-Tests allein: %1.</translation>
    </message>
    <message>
        <source>The highest frame at fault is %1.</source>
        <translation>Der höchste betroffene Frame ist %1.</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>WCET</source>
        <translation>WCET</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Deadline</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>MRBF bound</source>
        <translation>MRBF-Schranke</translation>
    </message>
    <message>
        <source>Exact response</source>
        <translation>Exakte Antwortzeit</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>cyclic</source>
        <translation>zyklisch</translation>
    </message>
    <message>
        <source>graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tasks</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Frame-Folge</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>Jitter</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>The times here are too large to draw.</source>
        <translation>Diese Zeiten sind zu groß zum Zeichnen.</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Der Bericht wird geschrieben …</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>RequestsPlate</name>
    <message>
        <source>Time t</source>
        <translation>Zeit t</translation>
    </message>
    <message>
        <source>Work requested</source>
        <translation>Angeforderte Arbeit</translation>
    </message>
    <message>
        <source>Requests of %1</source>
        <translation>Anforderungen von %1</translation>
    </message>
    <message>
        <source>MRBF</source>
        <translation>MRBF</translation>
    </message>
    <message>
        <source>All scenarios</source>
        <translation>Alle Szenarien</translation>
    </message>
    <message>
        <source>Refined lower</source>
        <translation>Verfeinerte untere</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Obere Schranke</translation>
    </message>
    <message>
        <source>RBF %1</source>
        <translation>RBF %1</translation>
    </message>
    <message>
        <source>repeats from the start</source>
        <translation>periodisch von Anfang an</translation>
    </message>
    <message>
        <source>repeats after %1</source>
        <translation>periodisch nach %1</translation>
    </message>
    <message>
        <source>The MRBF is the most that any scenario of %1 requests before t.</source>
        <translation>Die MRBF ist das meiste, was ein Szenario von %1 vor t anfordert.</translation>
    </message>
    <message>
        <source>From the start, it rises by %1 every %2.</source>
        <translation>Von Anfang an steigt sie alle %2 um %1.</translation>
    </message>
    <message>
        <source>After %1 it rises by %2 every %3.</source>
        <translation>Nach %1 steigt sie alle %3 um %2.</translation>
    </message>
    <message>
        <source>Its graph has no cycle, so the curve ends flat.</source>
        <translation>Der Graph hat keinen Zyklus, darum endet die Kurve flach.</translation>
    </message>
    <message>
        <source>Its pattern starts too late to be found.</source>
        <translation>Ihr Muster beginnt zu spät, um gefunden zu werden.</translation>
    </message>
    <message>
        <source>Far out, the upper bound stands in for its steps.</source>
        <translation>Weit draußen ersetzt die obere Schranke ihre Stufen.</translation>
    </message>
    <message>
        <source>After %1 the scenarios are too many to draw.</source>
        <translation>Nach %1 sind es zu viele Szenarien zum Zeichnen.</translation>
    </message>
    <message>
        <source>MRBF: at most %1</source>
        <translation>MRBF: höchstens %1</translation>
    </message>
    <message>
        <source>MRBF: %1</source>
        <translation>MRBF: %1</translation>
    </message>
    <message>
        <source>RBF (%1): %2</source>
        <translation>RBF (%1): %2</translation>
    </message>
    <message>
        <source>Click for the scenario that reaches this step.</source>
        <translation>Ein Klick lädt das Szenario, das diese Stufe erreicht.</translation>
    </message>
    <message>
        <source>An RBF adds up the work that one scenario of %1 releases before t.</source>
        <translation>Eine RBF summiert die Arbeit, die ein Szenario von %1 vor t freigibt.</translation>
    </message>
</context>
<context>
    <name>ResponsePlate</name>
    <message>
        <source>Time t</source>
        <translation>Zeit t</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Response time of %1</source>
        <translation>Antwortzeit von %1</translation>
    </message>
    <message>
        <source>Own work</source>
        <translation>Eigene Arbeit</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Workload</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>deadline %1</source>
        <translation>Deadline %1</translation>
    </message>
    <message>
        <source>arrival + deadline %1</source>
        <translation>Ankunft + Deadline %1</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteration</translation>
    </message>
    <message>
        <source>job %1 arrives</source>
        <translation>Job %1 kommt an</translation>
    </message>
</context>
<context>
    <name>ResponseText</name>
    <message>
        <source>queued</source>
        <translation>wartend</translation>
    </message>
    <message>
        <source>t = %1%2, from t₀ = %3</source>
        <translation>t = %1%2, ab t₀ = %3</translation>
    </message>
    <message>
        <source>%1, the fixed point</source>
        <translation>%1, der Fixpunkt</translation>
    </message>
    <message>
        <source>Job %1 is the worst, because it queues behind its task&apos;s earlier jobs; a first job takes only %2.</source>
        <translation>Job %1 ist der schlimmste, weil er hinter früheren Jobs seiner Task wartet; ein erster Job braucht nur %2.</translation>
    </message>
    <message>
        <source>Steps used: %1. Guarantee: what this rejects, the MRBF test rejects at speed %2/%3.</source>
        <translation>Verwendete Stufen: %1. Garantie: Was hier abgelehnt wird, lehnt der MRBF-Test bei Geschwindigkeit %2/%3 ab.</translation>
    </message>
    <message>
        <source>%1 and the tasks above can ask for more than the whole processor, so jobs pile up and the response has no bound.</source>
        <translation>%1 und die Tasks darüber können mehr als den ganzen Prozessor anfordern; die Jobs stauen sich, und die Antwortzeit ist unbeschränkt.</translation>
    </message>
    <message>
        <source>No bound for %1 was found within the work limit.</source>
        <translation>Innerhalb der Rechengrenze wurde für %1 keine Schranke gefunden.</translation>
    </message>
    <message>
        <source>The workload never comes down to the line y = t, so %1 has no bound here.</source>
        <translation>Die Last erreicht die Gerade y = t nie, also hat %1 hier keine Schranke.</translation>
    </message>
    <message>
        <source>A work limit cut the calculation short, so %1 gets the looser bound %2.</source>
        <translation>Eine Rechengrenze hat die Berechnung abgekürzt, darum erhält %1 die gröbere Schranke %2.</translation>
    </message>
    <message>
        <source>%1 has no work, so it is done once it is released, after %2.</source>
        <translation>%1 hat keine Arbeit und ist darum mit der Freigabe fertig, nach %2.</translation>
    </message>
    <message>
        <source>The workload meets the line y = t at %1.</source>
        <translation>Die Last trifft die Gerade y = t bei %1.</translation>
    </message>
    <message>
        <source>It arrives at %1, and the workload meets the line y = t at %2.</source>
        <translation>Er kommt bei %1 an, und die Last trifft die Gerade y = t bei %2.</translation>
    </message>
    <message>
        <source>Under these scenarios, %1 takes %2.</source>
        <translation>In diesen Szenarien braucht %1 %2.</translation>
    </message>
    <message>
        <source>So %1 needs at most %2.</source>
        <translation>Also braucht %1 höchstens %2.</translation>
    </message>
    <message>
        <source>That is within its deadline of %1, but other scenarios may be worse.</source>
        <translation>Das hält die Deadline %1 ein, doch andere Szenarien können schlimmer sein.</translation>
    </message>
    <message>
        <source>That is past its deadline of %1.</source>
        <translation>Das liegt nach der Deadline %1.</translation>
    </message>
    <message>
        <source>That is within its deadline of %1: schedulable.</source>
        <translation>Das hält die Deadline %1 ein: einplanbar.</translation>
    </message>
    <message>
        <source>That is past its deadline of %1: not proven by this test.</source>
        <translation>Das liegt nach der Deadline %1: durch diesen Test nicht bewiesen.</translation>
    </message>
    <message>
        <source>That is past its deadline of %1, which it can really miss.</source>
        <translation>Das liegt nach der Deadline %1, die wirklich verpasst werden kann.</translation>
    </message>
    <message>
        <source>The iteration starts from the job&apos;s own work, %1: it cannot finish any sooner.</source>
        <translation>Die Iteration beginnt mit der eigenen Arbeit des Jobs, %1: Früher kann er nicht fertig sein.</translation>
    </message>
    <message>
        <source>Before t = %1, work of %2 is requested. That takes until %2 to serve, so the next step looks there.</source>
        <translation>Vor t = %1 wird Arbeit von %2 angefordert. Sie dauert bis %2, also schaut der nächste Schritt dorthin.</translation>
    </message>
    <message>
        <source>Workload: %1</source>
        <translation>Last: %1</translation>
    </message>
    <message>
        <source>Own work: %1</source>
        <translation>Eigene Arbeit: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Other tasks above: %1</source>
        <translation>Weitere Tasks darüber: %1</translation>
    </message>
</context>
<context>
    <name>ResultText</name>
    <message>
        <source>Working out the response…</source>
        <translation>Die Antwortzeit wird berechnet …</translation>
    </message>
    <message>
        <source>Overloaded: the response grows without end.</source>
        <translation>Überlastet: Die Antwortzeit wächst ohne Ende.</translation>
    </message>
    <message>
        <source>The test found no bound within its work limit.</source>
        <translation>Der Test hat innerhalb seiner Rechengrenze keine Schranke gefunden.</translation>
    </message>
    <message>
        <source>Worst response %1; MRBF bound %2.</source>
        <translation>Längste Antwortzeit %1; MRBF-Schranke %2.</translation>
    </message>
    <message>
        <source>Worst response between %1 and %2; MRBF bound %3.</source>
        <translation>Längste Antwortzeit zwischen %1 und %2; MRBF-Schranke %3.</translation>
    </message>
    <message>
        <source>Response at most %1; a work limit loosened this bound.</source>
        <translation>Antwortzeit höchstens %1; eine Rechengrenze hat diese Schranke vergröbert.</translation>
    </message>
    <message>
        <source>Response at most %1.</source>
        <translation>Antwortzeit höchstens %1.</translation>
    </message>
    <message>
        <source>The response is hidden.</source>
        <translation>Die Antwortzeit ist verborgen.</translation>
    </message>
</context>
<context>
    <name>Rows</name>
    <message>
        <source>%1 of %2 rows</source>
        <translation>%1 von %2 Zeilen</translation>
    </message>
</context>
<context>
    <name>Run</name>
    <message>
        <source>No job of %1 is in view. “Show the worst case” loads a scenario that has one.</source>
        <translation>Kein Job von %1 ist zu sehen. „Schlimmster Fall“ lädt ein Szenario mit einem solchen Job.</translation>
    </message>
    <message>
        <source>A job of %1 arrives at %2 and is still not done after %3; its deadline is %4.</source>
        <translation>Ein Job von %1 kommt bei %2 an und ist nach %3 noch nicht fertig; seine Deadline ist %4.</translation>
    </message>
    <message>
        <source>The slowest job of %1 here arrives at %2 and takes %3, so it misses its deadline of %4.</source>
        <translation>Der hier langsamste Job von %1 kommt bei %2 an und braucht %3, verpasst also seine Deadline %4.</translation>
    </message>
    <message>
        <source>The slowest job of %1 here arrives at %2 and takes %3, within its deadline of %4.</source>
        <translation>Der hier langsamste Job von %1 kommt bei %2 an und braucht %3, hält also seine Deadline %4 ein.</translation>
    </message>
    <message>
        <source>The simulation stops at %1, because there are too many jobs.</source>
        <translation>Die Simulation endet bei %1, weil es zu viele Jobs sind.</translation>
    </message>
    <message>
        <source>%1, job %2: WCET %3</source>
        <translation>%1, Job %2: WCET %3</translation>
    </message>
    <message>
        <source>Arrives at %1, due at %2</source>
        <translation>Ankunft bei %1, fällig bei %2</translation>
    </message>
    <message>
        <source>Released at %1, after its jitter</source>
        <translation>Freigabe bei %1, nach dem Jitter</translation>
    </message>
    <message>
        <source>Done at %1: response %2</source>
        <translation>Fertig bei %1: Antwortzeit %2</translation>
    </message>
    <message>
        <source>Not done by %1</source>
        <translation>Bei %1 nicht fertig</translation>
    </message>
    <message>
        <source>Preemptions: %1</source>
        <translation>Verdrängungen: %1</translation>
    </message>
    <message>
        <source>Misses its deadline</source>
        <translation>Verpasst seine Deadline</translation>
    </message>
    <message>
        <source>Drag it to change the task&apos;s offset.</source>
        <translation>Ziehen ändert den Offset der Task.</translation>
    </message>
    <message>
        <source>Drag it to delay it.</source>
        <translation>Ziehen verzögert ihn.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>Ankunft</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Deadline</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Preemptions</source>
        <translation>Verdrängungen</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Verpasst</translation>
    </message>
    <message>
        <source>Tasks below with less blocking are left out: the hatched work is theirs.</source>
        <translation>Tasks darunter mit weniger Blockierung sind ausgelassen: Die schraffierte Arbeit ist ihre.</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>no jobs</source>
        <translation>keine Jobs</translation>
    </message>
</context>
<context>
    <name>SchedulePlate</name>
    <message>
        <source>Time t</source>
        <translation>Zeit t</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>Ankunft</translation>
    </message>
    <message>
        <source>takes %1</source>
        <translation>braucht %1</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Leerlauf</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Blockiert</translation>
    </message>
    <message>
        <source>Waiting or preempted</source>
        <translation>Wartend oder verdrängt</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Deadline</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Verpasst</translation>
    </message>
    <message>
        <source>Synchronous schedule</source>
        <translation>Synchroner Ablaufplan</translation>
    </message>
    <message>
        <source>Schedule with offsets and delays</source>
        <translation>Ablaufplan mit Offsets und Verzögerungen</translation>
    </message>
    <message>
        <source>its scenario ends</source>
        <translation>Szenario endet</translation>
    </message>
</context>
<context>
    <name>SetChange</name>
    <message>
        <source>the task has no frame %1</source>
        <translation>die Task hat keinen Frame %1</translation>
    </message>
    <message>
        <source>the set has no task or frame called %1</source>
        <translation>die Menge hat keine Task und keinen Frame namens %1</translation>
    </message>
</context>
<context>
    <name>SimSoReader</name>
    <message>
        <source>a SimSo file declares no entities</source>
        <translation>eine SimSo-Datei deklariert keine Entitäten</translation>
    </message>
    <message>
        <source>not valid XML: %1</source>
        <translation>ungültiges XML: %1</translation>
    </message>
    <message>
        <source>the simulation has no tasks</source>
        <translation>die Simulation hat keine Tasks</translation>
    </message>
    <message>
        <source>The simulation has %1 processors. All tasks are analysed on one.</source>
        <translation>Die Simulation hat %1 Prozessoren. Alle Tasks werden auf einem analysiert.</translation>
    </message>
    <message>
        <source>Overheads are ignored, so real responses may be longer: %1.</source>
        <translation>Overheads bleiben unberücksichtigt, reale Antwortzeiten können also länger sein: %1.</translation>
    </message>
    <message>
        <source>SimSo aborts a job that misses its deadline; here it runs to its end.</source>
        <translation>SimSo bricht einen Job ab, der seine Deadline verpasst; hier läuft er zu Ende.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>%1: %2 is not a number</source>
        <translation>%1: %2 ist keine Zahl</translation>
    </message>
    <message>
        <source>nested deeper than the limit of 64 levels</source>
        <translation>tiefer verschachtelt als die erlaubten 64 Ebenen</translation>
    </message>
    <message>
        <source>not a SimSo file, which starts with &lt;simulation&gt;; save a workbook or a page as CSV, or paste its cells</source>
        <translation>keine SimSo-Datei, die mit &lt;simulation&gt; begänne; speichern Sie eine Arbeitsmappe oder Seite als CSV, oder fügen Sie ihre Zellen ein</translation>
    </message>
    <message>
        <source>The simulation&apos;s model of execution times is ignored: every job takes its WCET.</source>
        <translation>Das Ausführungszeitmodell der Simulation bleibt unberücksichtigt: Jeder Job braucht seine WCET.</translation>
    </message>
    <message>
        <source>The processor speed of %1 is ignored: WCETs are taken as they stand.</source>
        <translation>Die Prozessorgeschwindigkeit %1 bleibt unberücksichtigt: Die WCETs gelten unverändert.</translation>
    </message>
    <message>
        <source>the task has no %1</source>
        <translation>der Task fehlt %1</translation>
    </message>
    <message>
        <source>SimSo ignores the period of task %1 and uses its list of dates. The shortest gap between them, %2, was taken as its separation.</source>
        <translation>SimSo ignoriert die Periode der Task %1 und nutzt ihre Liste von Zeitpunkten. Deren kleinste Lücke, %2, wurde als Abstand übernommen.</translation>
    </message>
    <message>
        <source>SimSo ignores the period of task %1, which is not periodic. It lists fewer than two dates, so that period, %2, was taken as its separation.</source>
        <translation>SimSo ignoriert die Periode der nicht periodischen Task %1. Sie nennt weniger als zwei Zeitpunkte, darum wurde diese Periode, %2, als Abstand übernommen.</translation>
    </message>
    <message>
        <source>Priorities follow from the scheduler %1.</source>
        <translation>Die Prioritäten ergeben sich aus dem Scheduler %1.</translation>
    </message>
    <message>
        <source>The scheduler %1 is not known to use fixed priorities. The results are for fixed priorities, and may not hold for it.</source>
        <translation>Vom Scheduler %1 ist nicht bekannt, dass er feste Prioritäten nutzt. Die Ergebnisse gelten für feste Prioritäten und vielleicht nicht für ihn.</translation>
    </message>
    <message>
        <source>Not every task has a priority, so the order in the file stands: the first is the most urgent.</source>
        <translation>Nicht jede Task hat eine Priorität, darum gilt die Reihenfolge der Datei: Die erste ist die dringendste.</translation>
    </message>
</context>
<context>
    <name>SpeedsText</name>
    <message>
        <source>%1 or less</source>
        <translation>%1 oder weniger</translation>
    </message>
    <message>
        <source>There is no lowest speed: either the set has no work, or no speed is enough.</source>
        <translation>Es gibt keine Mindestgeschwindigkeit: Die Menge hat keine Arbeit, oder keine Geschwindigkeit reicht.</translation>
    </message>
    <message>
        <source>Ratio: %1 (never above 2)</source>
        <translation>Verhältnis: %1 (nie über 2)</translation>
    </message>
    <message>
        <source>Ratio: %1</source>
        <translation>Verhältnis: %1</translation>
    </message>
    <message>
        <source>The test accepts from speed %1</source>
        <translation>Der Test akzeptiert ab %1</translation>
    </message>
    <message>
        <source>Really schedulable from speed %1</source>
        <translation>Wirklich einplanbar ab %1</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
</context>
<context>
    <name>TableCells</name>
    <message>
        <source>there is no header that says which column is which, and the order of columns is never guessed</source>
        <translation>keine Kopfzeile sagt, welche Spalte was enthält, und die Spaltenfolge wird nie geraten</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>another column has the same meaning as %1</source>
        <translation>eine andere Spalte bedeutet dasselbe wie %1</translation>
    </message>
    <message>
        <source>no column holds the %1</source>
        <translation>keine Spalte enthält: %1</translation>
    </message>
    <message>
        <source>two columns hold the %1</source>
        <translation>zwei Spalten enthalten: %1</translation>
    </message>
    <message>
        <source>line %1, %2: %3</source>
        <translation>Zeile %1, %2: %3</translation>
    </message>
    <message>
        <source>%1 may mean %2 or %3</source>
        <translation>%1 kann %2 oder %3 bedeuten</translation>
    </message>
    <message>
        <source>Line %1: %2. It was read as %3, and others like it in the same way.</source>
        <translation>Zeile %1: %2. Gelesen wurde %3, und ähnliche Werte ebenso.</translation>
    </message>
    <message>
        <source>the unit %1 cannot be converted to %2</source>
        <translation>die Einheit %1 lässt sich nicht in %2 umrechnen</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>%1 has no unit, while other cells have several; give it one</source>
        <translation>%1 hat keine Einheit, andere Zellen aber verschiedene; geben Sie eine an</translation>
    </message>
    <message>
        <source>Times without a unit, as in line %1, were taken to be in %2 like the others.</source>
        <translation>Zeiten ohne Einheit, wie in Zeile %1, wurden wie die übrigen in %2 gelesen.</translation>
    </message>
</context>
<context>
    <name>TableHeading</name>
    <message>
        <source>The column %1 was read as: %2.</source>
        <translation>Die Spalte %1 wurde gelesen als: %2.</translation>
    </message>
    <message>
        <source>These columns were ignored: %1.</source>
        <translation>Diese Spalten wurden ignoriert: %1.</translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message>
        <source>the table has no row with a task</source>
        <translation>die Tabelle hat keine Zeile mit einer Task</translation>
    </message>
    <message>
        <source>expected frames of the task, such as: a; b @ 15</source>
        <translation>erwartet werden Frames der Task, etwa: a; b @ 15</translation>
    </message>
    <message>
        <source>the table names no processors</source>
        <translation>die Tabelle nennt keine Prozessoren</translation>
    </message>
    <message>
        <source>no row is on processor %1; there are: %2</source>
        <translation>keine Zeile liegt auf Prozessor %1; es gibt: %2</translation>
    </message>
    <message>
        <source>the tasks are on several processors, and one is analysed at a time: %1</source>
        <translation>die Tasks liegen auf mehreren Prozessoren, analysiert wird jeweils einer: %1</translation>
    </message>
    <message>
        <source>is empty, while other rows name several processors</source>
        <translation>ist leer, während andere Zeilen mehrere Prozessoren nennen</translation>
    </message>
    <message>
        <source>Line %1 looks like a task, but is a comment, so it was left out.</source>
        <translation>Zeile %1 sieht wie eine Task aus, ist aber ein Kommentar und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>line %1: a quote is not closed</source>
        <translation>Zeile %1: Ein Anführungszeichen ist nicht geschlossen</translation>
    </message>
    <message>
        <source>Line %1 is not a task, so it was left out.</source>
        <translation>Zeile %1 ist keine Task und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The columns after the first %1 were ignored.</source>
        <translation>Die Spalten nach den ersten %1 wurden ignoriert.</translation>
    </message>
    <message>
        <source>line %1 has %2 cells where %3 are expected; put quotes around a cell that holds the separator</source>
        <translation>Zeile %1 hat %2 Zellen statt %3; setzen Sie eine Zelle, die das Trennzeichen enthält, in Anführungszeichen</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>ist leer</translation>
    </message>
    <message>
        <source>differs from an earlier row of task %1; rows that share a name are one task&apos;s frames</source>
        <translation>weicht von einer früheren Zeile der Task %1 ab; Zeilen gleichen Namens sind die Frames einer Task</translation>
    </message>
    <message>
        <source>expected any, cyclic or graph, not %1</source>
        <translation>erwartet wird any, cyclic oder graph, nicht %1</translation>
    </message>
    <message>
        <source>There are no priorities, so the order of the rows stands: the first is the most urgent.</source>
        <translation>Es gibt keine Prioritäten, darum gilt die Reihenfolge der Zeilen: Die erste ist die dringendste.</translation>
    </message>
    <message>
        <source>is empty, while other tasks have a priority</source>
        <translation>ist leer, während andere Tasks eine Priorität haben</translation>
    </message>
    <message>
        <source>The priority order looks reversed: smaller numbers were taken as more urgent, which puts long deadlines above short ones.</source>
        <translation>Die Prioritäten wirken vertauscht: Kleinere Zahlen galten als dringender, wodurch lange Deadlines über kurzen stehen.</translation>
    </message>
    <message>
        <source>Smaller priority numbers were taken as more urgent.</source>
        <translation>Kleinere Prioritätszahlen galten als dringender.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Schedulable</source>
        <translation>Einplanbar</translation>
    </message>
    <message>
        <source>Not proven</source>
        <translation>Nicht bewiesen</translation>
    </message>
    <message>
        <source>Unschedulable</source>
        <translation>Nicht einplanbar</translation>
    </message>
</context>
<context>
    <name>TextDecoding</name>
    <message>
        <source>The text is not UTF-8, so it was read as Western European (Windows-1252). If names look wrong, save it as UTF-8.</source>
        <translation>Der Text ist kein UTF-8 und wurde als Westeuropäisch (Windows-1252) gelesen. Sehen Namen falsch aus, speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
        <source>larger than the limit of 32 MB</source>
        <translation>größer als die erlaubten 32 MB</translation>
    </message>
    <message>
        <source>this is a workbook or another packed file: save the sheet as CSV, or copy its cells and paste them</source>
        <translation>das ist eine Arbeitsmappe oder eine andere gepackte Datei: Speichern Sie das Blatt als CSV, oder kopieren Sie seine Zellen und fügen Sie sie ein</translation>
    </message>
    <message>
        <source>not a text file: expected a task-set file, a table or a SimSo file</source>
        <translation>keine Textdatei: erwartet wird eine Taskmengen-Datei, eine Tabelle oder eine SimSo-Datei</translation>
    </message>
</context>
<context>
    <name>VerdictText</name>
    <message>
        <source>overloaded. The tasks down to %1 can ask for %2 of the processor.</source>
        <translation>überlastet. Die Tasks bis hinab zu %1 können %2 des Prozessors anfordern.</translation>
    </message>
    <message>
        <source>unschedulable. %1 really takes %2, but its deadline is %3.</source>
        <translation>nicht einplanbar. %1 braucht wirklich %2, die Deadline ist aber %3.</translation>
    </message>
    <message>
        <source>unschedulable. %1 takes %2 or more, but its deadline is %3.</source>
        <translation>nicht einplanbar. %1 braucht %2 oder mehr, die Deadline ist aber %3.</translation>
    </message>
    <message>
        <source>not proven. No bound for %1 was found within the work limit.</source>
        <translation>nicht bewiesen. Innerhalb der Rechengrenze fand sich keine Schranke für %1.</translation>
    </message>
    <message>
        <source>not proven. %1 needs between %2 and %3, and its deadline is %4.</source>
        <translation>nicht bewiesen. %1 braucht zwischen %2 und %3, die Deadline ist %4.</translation>
    </message>
    <message>
        <source>not proven. %1 may need %2, but its deadline is %3.</source>
        <translation>nicht bewiesen. %1 braucht vielleicht %2, die Deadline ist aber %3.</translation>
    </message>
    <message>
        <source>schedulable. %1 needs between %2 and %3 at worst.</source>
        <translation>einplanbar. %1 braucht schlimmstenfalls zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>schedulable. %1 needs at most %2.</source>
        <translation>einplanbar. %1 braucht höchstens %2.</translation>
    </message>
    <message>
        <source>schedulable. %1 needs only %2 at worst, so that was a false alarm.</source>
        <translation>einplanbar. %1 braucht schlimmstenfalls nur %2: ein Fehlalarm.</translation>
    </message>
    <message>
        <source>schedulable. %1 can really take %2, so its bound is exact.</source>
        <translation>einplanbar. %1 kann wirklich %2 brauchen, die Schranke ist exakt.</translation>
    </message>
    <message>
        <source>schedulable. %1 needs only %2 at worst; its bound is %3.</source>
        <translation>einplanbar. %1 braucht schlimmstenfalls nur %2; die Schranke ist %3.</translation>
    </message>
    <message>
        <source>&lt;b&gt;MRBF test:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;MRBF-Test:&lt;/b&gt; %1</translation>
    </message>
    <message>
        <source>&lt;b&gt;Exact search:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;Exakte Suche:&lt;/b&gt; %1</translation>
    </message>
    <message>
        <source>Add a task, and its verdict appears here at once.</source>
        <translation>Fügen Sie eine Task hinzu, und das Ergebnis erscheint sofort hier.</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>rechnet …</translation>
    </message>
    <message>
        <source>schedulable. The tightest, %1, needs at most %2 of %3.</source>
        <translation>einplanbar. Am knappsten ist %1 mit höchstens %2 von %3.</translation>
    </message>
    <message>
        <source>starting…</source>
        <translation>startet …</translation>
    </message>
    <message>
        <source>stopped before it began.</source>
        <translation>vor dem Start angehalten.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::AlgorithmPanel</name>
    <message>
        <source>Drop the points that are too low ever to raise the MRBF</source>
        <translation>Punkte verwerfen, die zu tief liegen, um die MRBF je anzuheben</translation>
    </message>
    <message>
        <source>Plot of the points that Algorithm 1 reaches</source>
        <translation>Diagramm der Punkte, die Algorithmus 1 erreicht</translation>
    </message>
    <message>
        <source>A point (t, v) says that some scenario has requested v, and may release its next job at t. The queue is ordered by t.</source>
        <translation>Ein Punkt (t; v) besagt, dass ein Szenario v angefordert hat und seinen nächsten Job bei t freigeben darf. Die Warteschlange ist nach t geordnet.</translation>
    </message>
    <message>
        <source>Pruning: on</source>
        <translation>Pruning: ein</translation>
    </message>
    <message>
        <source>Pruning: off</source>
        <translation>Pruning: aus</translation>
    </message>
</context>
<context>
    <name>stepbound::app::AnalysisMenu</name>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 von %2 auf %3</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>Search &amp;longer</source>
        <translation>&amp;Länger suchen</translation>
    </message>
    <message>
        <source>&amp;Stop the search</source>
        <translation>Suche &amp;anhalten</translation>
    </message>
    <message>
        <source>&amp;Rate-monotonic priorities</source>
        <translation>&amp;Ratenmonotone Prioritäten</translation>
    </message>
    <message>
        <source>The shorter a task&apos;s separation, the higher its priority.</source>
        <translation>Je kürzer der Abstand einer Task, desto höher ihre Priorität.</translation>
    </message>
    <message>
        <source>Rate-monotonic priorities</source>
        <translation>Ratenmonotone Prioritäten</translation>
    </message>
    <message>
        <source>&amp;Deadline-monotonic priorities</source>
        <translation>&amp;Deadline-monotone Prioritäten</translation>
    </message>
    <message>
        <source>The shorter a task&apos;s deadline, the higher its priority.</source>
        <translation>Je kürzer die Deadline einer Task, desto höher ihre Priorität.</translation>
    </message>
    <message>
        <source>Deadline-monotonic priorities</source>
        <translation>Deadline-monotone Prioritäten</translation>
    </message>
    <message>
        <source>Find priorities that pass the &amp;MRBF test</source>
        <translation>Prioritäten finden, die den &amp;MRBF-Test bestehen</translation>
    </message>
    <message>
        <source>Audsley&apos;s algorithm finds such an order whenever there is one.</source>
        <translation>Audsleys Algorithmus findet eine solche Ordnung, wann immer es eine gibt.</translation>
    </message>
    <message>
        <source>Find priorities by &amp;exact search</source>
        <translation>Prioritäten mit &amp;exakter Suche finden</translation>
    </message>
    <message>
        <source>Audsley&apos;s algorithm with the exact search as its judge. It is slower, but raises no false alarm.</source>
        <translation>Audsleys Algorithmus mit der exakten Suche als Prüfung. Er ist langsamer, gibt aber keinen Fehlalarm.</translation>
    </message>
    <message>
        <source>The search for priorities failed: %1</source>
        <translation>Die Suche nach Prioritäten ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>The set has changed, so the search for priorities was dropped.</source>
        <translation>Die Menge hat sich geändert, darum wurde die Suche nach Prioritäten verworfen.</translation>
    </message>
    <message>
        <source>Looking for a priority order…</source>
        <translation>Eine Prioritätsordnung wird gesucht …</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Audsley&apos;s priorities</source>
        <translation>Prioritäten nach Audsley</translation>
    </message>
    <message>
        <source>No priority order exists under which this set is schedulable.</source>
        <translation>Es gibt keine Prioritätsordnung, mit der diese Menge einplanbar ist.</translation>
    </message>
    <message>
        <source>No priority order passes the MRBF test. The exact search may still find one.</source>
        <translation>Keine Prioritätsordnung besteht den MRBF-Test. Die exakte Suche findet vielleicht dennoch eine.</translation>
    </message>
    <message>
        <source>Try the exact search</source>
        <translation>Exakte Suche versuchen</translation>
    </message>
    <message>
        <source>The search for priorities ran out of time. An order that works may still exist.</source>
        <translation>Der Suche nach Prioritäten ging die Zeit aus. Eine passende Ordnung kann es dennoch geben.</translation>
    </message>
    <message>
        <source>Search longer</source>
        <translation>Länger suchen</translation>
    </message>
    <message>
        <source>%1: the tasks already stand in such an order.</source>
        <translation>%1: Die Tasks stehen bereits in einer solchen Ordnung.</translation>
    </message>
    <message>
        <source>%1 moved %2.</source>
        <translation>%1, verschoben: %2.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ClipboardActions</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy the ta&amp;ble with results</source>
        <translation>Ta&amp;belle mit Ergebnissen kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>The table is on the clipboard, ready for a spreadsheet.</source>
        <translation>Die Tabelle liegt in der Zwischenablage, bereit für eine Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>Paste frame</source>
        <translation>Frame einfügen</translation>
    </message>
    <message>
        <source>Paste task</source>
        <translation>Task einfügen</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>Eine Tabelle einfügen</translation>
    </message>
    <message>
        <source>Its numbers are in %1, but this set is in %2. They were not converted.</source>
        <translation>Ihre Zahlen sind in %1, diese Menge aber in %2. Sie wurden nicht umgerechnet.</translation>
    </message>
    <message>
        <source>Paste table</source>
        <translation>Tabelle einfügen</translation>
    </message>
    <message>
        <source>the pasted table</source>
        <translation>die eingefügte Tabelle</translation>
    </message>
    <message>
        <source>The clipboard was not pasted: %1</source>
        <translation>Die Zwischenablage wurde nicht eingefügt: %1</translation>
    </message>
</context>
<context>
    <name>stepbound::app::CombinationList</name>
    <message>
        <source>Combinations of scenarios</source>
        <translation>Kombinationen von Szenarien</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Scenarios (click to load)</source>
        <translation>Szenarien (Klick lädt)</translation>
    </message>
    <message>
        <source>The times are too large to list the combinations.</source>
        <translation>Die Zeiten sind zu groß, um die Kombinationen aufzulisten.</translation>
    </message>
    <message>
        <source>No list of scenario combinations: too many matter, or the response has no bound.</source>
        <translation>Keine Liste der Kombinationen: Zu viele sind von Belang, oder die Antwortzeit ist unbeschränkt.</translation>
    </message>
    <message>
        <source>The combinations of scenarios are listed only for a small set.</source>
        <translation>Die Kombinationen von Szenarien werden nur für kleine Mengen aufgelistet.</translation>
    </message>
    <message>
        <source>Listing the combinations of scenarios…</source>
        <translation>Die Kombinationen werden aufgelistet …</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>stepbound::app::CommandLine</name>
    <message>
        <source>This command does the same in a terminal.</source>
        <translation>Dieser Befehl tut dasselbe in einem Terminal.</translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translation>Den Befehl kopieren</translation>
    </message>
</context>
<context>
    <name>stepbound::app::Document</name>
    <message>
        <source>The analysis could not finish: %1</source>
        <translation>Die Analyse konnte nicht beendet werden: %1</translation>
    </message>
    <message>
        <source>Load scenarios</source>
        <translation>Szenarien laden</translation>
    </message>
    <message>
        <source>Looking for the worst case…</source>
        <translation>Der schlimmste Fall wird gesucht …</translation>
    </message>
    <message>
        <source>This is the worst case found so far. The search has not ruled out a worse one.</source>
        <translation>Das ist der bisher schlimmste Fall. Die Suche hat einen schlimmeren nicht ausgeschlossen.</translation>
    </message>
    <message>
        <source>The search ended before it found a case for this frame.</source>
        <translation>Die Suche endete, bevor sie einen Fall für diesen Frame fand.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::DocumentFile</name>
    <message>
        <source>No recovery copy can be kept in %1: %2. Save often.</source>
        <translation>In %1 lässt sich keine Sicherungskopie ablegen: %2. Speichern Sie oft.</translation>
    </message>
    <message>
        <source>%1 (imported)</source>
        <translation>%1 (importiert)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>“%1” has changes that are not saved. Save them?</source>
        <translation>„%1“ hat ungespeicherte Änderungen. Speichern?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Task sets, tables and SimSo files (*.json *.csv *.tsv *.txt *.md *.xml);;All files (*)</source>
        <translation>Taskmengen (*.json *.csv *.tsv *.txt *.md *.xml);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>%1 was not opened: %2</source>
        <translation>%1 wurde nicht geöffnet: %2</translation>
    </message>
    <message>
        <source>“%1” was changed by another program. Save over those changes?</source>
        <translation>„%1“ wurde von einem anderen Programm geändert. Diese Änderungen überschreiben?</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Task sets (*.json)</source>
        <translation>Taskmengen (*.json)</translation>
    </message>
    <message>
        <source>%1 was not saved: %2. Your work is still here.</source>
        <translation>%1 wurde nicht gespeichert: %2. Ihre Arbeit ist noch da.</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>Anderswo speichern …</translation>
    </message>
    <message>
        <source>%1 is no longer on the disk. Save to keep this set.</source>
        <translation>%1 liegt nicht mehr auf dem Datenträger. Speichern Sie, um diese Menge zu behalten.</translation>
    </message>
    <message>
        <source>%1 was changed by another program, and you have edits that are not saved.</source>
        <translation>%1 wurde von einem anderen Programm geändert, und Sie haben ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep my edits</source>
        <translation>Meine Änderungen behalten</translation>
    </message>
    <message>
        <source>%1 has changed, and was reloaded.</source>
        <translation>%1 hat sich geändert und wurde neu geladen.</translation>
    </message>
    <message>
        <source>%1 has changed, but was not reloaded: %2</source>
        <translation>%1 hat sich geändert, wurde aber nicht neu geladen: %2</translation>
    </message>
    <message>
        <source>A window ended without saving its work on “%1”.</source>
        <translation>Ein Fenster wurde beendet, ohne die Arbeit an „%1“ zu speichern.</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Your unsaved work was recovered. Save it to keep it.</source>
        <translation>Ihre ungespeicherte Arbeit wurde wiederhergestellt. Speichern Sie, um sie zu behalten.</translation>
    </message>
    <message>
        <source>Lesson step</source>
        <translation>Lektionsschritt</translation>
    </message>
</context>
<context>
    <name>stepbound::app::EdgeModel</name>
    <message>
        <source>%1 (the frame&apos;s)</source>
        <translation>%1 (vom Frame)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
</context>
<context>
    <name>stepbound::app::EditActions</name>
    <message>
        <source>&amp;Add task</source>
        <translation>Neue &amp;Task</translation>
    </message>
    <message>
        <source>Add &amp;frame</source>
        <translation>Neuer &amp;Frame</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>U&amp;mbenennen</translation>
    </message>
    <message>
        <source>&amp;Move up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>Show the &amp;worst case</source>
        <translation>&amp;Schlimmsten Fall zeigen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>That cannot be done: %1.</source>
        <translation>Das geht nicht: %1.</translation>
    </message>
    <message>
        <source>Add task</source>
        <translation>Task hinzufügen</translation>
    </message>
    <message>
        <source>Add frame</source>
        <translation>Frame hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate frame</source>
        <translation>Frame duplizieren</translation>
    </message>
    <message>
        <source>Duplicate task</source>
        <translation>Task duplizieren</translation>
    </message>
    <message>
        <source>Delete frame</source>
        <translation>Frame löschen</translation>
    </message>
    <message>
        <source>Delete task</source>
        <translation>Task löschen</translation>
    </message>
    <message>
        <source>Move frame</source>
        <translation>Frame verschieben</translation>
    </message>
    <message>
        <source>Change priority</source>
        <translation>Priorität ändern</translation>
    </message>
</context>
<context>
    <name>stepbound::app::EditorPane</name>
    <message>
        <source>Name, unit and n&amp;otes…</source>
        <translation>&amp;Name, Einheit und Notizen …</translation>
    </message>
    <message>
        <source>Task set</source>
        <translation>Taskmenge</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ExerciseDialog</name>
    <message>
        <source>Exercise sheet</source>
        <translation>Übungsblatt</translation>
    </message>
    <message>
        <source>Five questions on a set that is small enough to work by hand: two MRBFs, the iteration, a schedule and the verdict. The same seed always gives the same exercise.</source>
        <translation>Fünf Fragen zu einer Menge, die klein genug für Handarbeit ist: zwei MRBFs, die Iteration, ein Ablaufplan und das Urteil. Derselbe Startwert ergibt immer dieselbe Übung.</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>&amp;Startwert</translation>
    </message>
    <message>
        <source>&amp;Another</source>
        <translation>&amp;Andere</translation>
    </message>
    <message>
        <source>Save the s&amp;heet…</source>
        <translation>&amp;Blatt speichern…</translation>
    </message>
    <message>
        <source>Save the so&amp;lution…</source>
        <translation>&amp;Lösung speichern…</translation>
    </message>
    <message>
        <source>&amp;Open the set, with answers hidden</source>
        <translation>Menge mit verborgenen Antworten ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>WCET (C)</source>
        <translation>WCET (C)</translation>
    </message>
    <message>
        <source>Deadline (D)</source>
        <translation>Deadline (D)</translation>
    </message>
    <message>
        <source>Separation (T)</source>
        <translation>Abstand (T)</translation>
    </message>
    <message>
        <source>exercise-%1-solution.pdf</source>
        <translation>uebung-%1-loesung.pdf</translation>
    </message>
    <message>
        <source>exercise-%1.pdf</source>
        <translation>uebung-%1.pdf</translation>
    </message>
    <message>
        <source>Save the solution</source>
        <translation>Lösung speichern</translation>
    </message>
    <message>
        <source>Save the sheet</source>
        <translation>Blatt speichern</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF-Dokumente (*.pdf)</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 wurde nicht geschrieben: %2</translation>
    </message>
    <message>
        <source>%1 is saved.</source>
        <translation>%1 ist gespeichert.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FieldDelegate</name>
    <message>
        <source>“%1” was not applied. %2</source>
        <translation>„%1“ wurde nicht übernommen. %2</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FieldEdit</name>
    <message>
        <source>Increase</source>
        <translation>Erhöhen</translation>
    </message>
    <message>
        <source>Decrease</source>
        <translation>Verringern</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>New &amp;window</source>
        <translation>Neues &amp;Fenster</translation>
    </message>
    <message>
        <source>&amp;Open or import…</source>
        <translation>Öffnen oder &amp;importieren …</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter …</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Requests</source>
        <translation>&amp;Anforderungen</translation>
    </message>
    <message>
        <source>Response &amp;time</source>
        <translation>Antwort&amp;zeit</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>A&amp;blaufplan</translation>
    </message>
    <message>
        <source>&amp;Pessimism</source>
        <translation>&amp;Pessimismus</translation>
    </message>
    <message>
        <source>To a &amp;file…</source>
        <translation>In eine &amp;Datei …</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>&amp;Bild kopieren</translation>
    </message>
    <message>
        <source>Copy the &amp;numbers</source>
        <translation>&amp;Zahlen kopieren</translation>
    </message>
    <message>
        <source>Task table with results as &amp;CSV…</source>
        <translation>Tasktabelle mit Ergebnissen als &amp;CSV …</translation>
    </message>
    <message>
        <source>Report as P&amp;DF…</source>
        <translation>Bericht als P&amp;DF …</translation>
    </message>
    <message>
        <source>Export the task table</source>
        <translation>Tasktabelle exportieren</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Export a report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF-Dokumente (*.pdf)</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 wurde nicht geschrieben: %2</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>&amp;Generate a random set…</source>
        <translation>Zufallsmen&amp;ge erzeugen …</translation>
    </message>
</context>
<context>
    <name>stepbound::app::GeneratorDialog</name>
    <message>
        <source>Generate a task set</source>
        <translation>Eine Taskmenge erzeugen</translation>
    </message>
    <message>
        <source>The utilisation is shared out at random among the tasks, and shorter deadlines get higher priorities. Another seed gives another set.</source>
        <translation>Die Auslastung wird zufällig auf die Tasks verteilt, und kürzere Deadlines erhalten höhere Prioritäten. Ein anderer Startwert ergibt eine andere Menge.</translation>
    </message>
    <message>
        <source>&amp;Generate</source>
        <translation>&amp;Erzeugen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::GraphEditor</name>
    <message>
        <source>Delete the edge</source>
        <translation>Die Kante löschen</translation>
    </message>
    <message>
        <source>Lay the graph out afresh</source>
        <translation>Den Graphen neu anordnen</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Add edge</source>
        <translation>Kante hinzufügen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Frame order of %1</source>
        <translation>Frame-Folge von %1</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Frame-Folge</translation>
    </message>
    <message>
        <source>The chosen scenario is lit. Drag from frame to frame to draw an edge. Double-click a number to change it, or a frame to give it a loop. Shift+drag moves a frame.</source>
        <translation>Das gewählte Szenario ist hervorgehoben. Ziehen von Frame zu Frame zeichnet eine Kante. Ein Doppelklick ändert eine Zahl oder gibt einem Frame eine Schleife. Umschalt+Ziehen verschiebt einen Frame.</translation>
    </message>
    <message>
        <source>The numbers are separations, and the chosen scenario is lit. Choose “Graph” above to draw edges of your own.</source>
        <translation>Die Zahlen sind Abstände, und das gewählte Szenario ist hervorgehoben. Wählen Sie oben „Graph“, um eigene Kanten zu zeichnen.</translation>
    </message>
    <message>
        <source>That edge is there already.</source>
        <translation>Diese Kante gibt es schon.</translation>
    </message>
    <message>
        <source>Delete edge</source>
        <translation>Kante löschen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::GraphView</name>
    <message>
        <source>Picture of the frames and the edges between them</source>
        <translation>Bild der Frames und der Kanten dazwischen</translation>
    </message>
    <message>
        <source>This task has too many frames or edges to draw.</source>
        <translation>Diese Task hat zu viele Frames oder Kanten zum Zeichnen.</translation>
    </message>
    <message>
        <source>Add a task to see the order of its frames.</source>
        <translation>Fügen Sie eine Task hinzu, um die Folge ihrer Frames zu sehen.</translation>
    </message>
    <message>
        <source>Frame %1: WCET %2, deadline %3.</source>
        <translation>Frame %1: WCET %2, Deadline %3.</translation>
    </message>
    <message>
        <source>A job of %1 may follow one of %2, at least %3 later.</source>
        <translation>Ein Job von %1 darf auf einen von %2 folgen, mindestens %3 später.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::HelpWindow</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>Back (Alt+Left)</source>
        <translation>Zurück (Alt+Links)</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Suchen (auf Englisch)</translation>
    </message>
    <message>
        <source>No page has this text. The manual is in English.</source>
        <translation>Keine Seite enthält diesen Text. Das Handbuch ist auf Englisch.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ImportDialog</name>
    <message>
        <source>Remarks</source>
        <translation>Anmerkungen</translation>
    </message>
    <message>
        <source>Check what each column holds. Rows that share a task&apos;s name are its frames.</source>
        <translation>Prüfen Sie, was jede Spalte enthält. Zeilen mit demselben Tasknamen sind die Frames dieser Task.</translation>
    </message>
    <message>
        <source>The table as it was read</source>
        <translation>Die Tabelle, wie sie gelesen wurde</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>Bedeutung der Spalte %1</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>The smaller number</source>
        <translation>Die kleinere Zahl</translation>
    </message>
    <message>
        <source>The larger number</source>
        <translation>Die größere Zahl</translation>
    </message>
    <message>
        <source>As the numbers show</source>
        <translation>Wie die Zahlen es zeigen</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>Punkt: 1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>Komma: 1,5</translation>
    </message>
    <message>
        <source>More &amp;urgent priority</source>
        <translation>Dringendere P&amp;riorität</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>&amp;Dezimalzeichen</translation>
    </message>
    <message>
        <source>&amp;Processor</source>
        <translation>&amp;Prozessor</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>&amp;Replace the tasks</source>
        <translation>Tasks &amp;ersetzen</translation>
    </message>
    <message>
        <source>&amp;Add to the tasks</source>
        <translation>Zu den Tasks &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>Bitte wählen</translation>
    </message>
    <message>
        <source>Tasks: %1. From the highest priority down: %2</source>
        <translation>Tasks: %1. Von der höchsten Priorität abwärts: %2</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>Not readable yet: %1</source>
        <translation>Noch nicht lesbar: %1</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Frame-Folge</translation>
    </message>
    <message>
        <source>Next frames</source>
        <translation>Folge-Frames</translation>
    </message>
</context>
<context>
    <name>stepbound::app::IterationStepper</name>
    <message>
        <source>Back to the start</source>
        <translation>Zurück zum Anfang</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Einen Schritt zurück</translation>
    </message>
    <message>
        <source>Play or pause the iteration</source>
        <translation>Iteration abspielen oder anhalten</translation>
    </message>
    <message>
        <source>One step forward</source>
        <translation>Einen Schritt vor</translation>
    </message>
    <message>
        <source>On to the end</source>
        <translation>Bis zum Ende</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LanguageMenu</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Sprache (Language)</translation>
    </message>
    <message>
        <source>Follow the s&amp;ystem</source>
        <translation>Wie das S&amp;ystem</translation>
    </message>
    <message>
        <source>All but English are model-translated</source>
        <translation>Alle außer Englisch sind von einem Modell übersetzt</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LearnMenu</name>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>&amp;Open a lesson file…</source>
        <translation>Lektionsdatei ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Close the lesson</source>
        <translation>Lektion &amp;schließen</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>&amp;Nächster Schritt</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>&amp;Projector mode</source>
        <translation>&amp;Projektormodus</translation>
    </message>
    <message>
        <source>&amp;Hide answers</source>
        <translation>Antworten &amp;verbergen</translation>
    </message>
    <message>
        <source>&amp;Algorithm 1 on this set</source>
        <translation>&amp;Algorithmus 1 auf dieser Menge</translation>
    </message>
    <message>
        <source>&amp;Exercise sheet…</source>
        <translation>Ü&amp;bungsblatt…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Lektion öffnen</translation>
    </message>
    <message>
        <source>Lessons (*.json);;All files (*)</source>
        <translation>Lektionen (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1 was not opened: %2</source>
        <translation>%1 wurde nicht geöffnet: %2</translation>
    </message>
    <message>
        <source>Your changes</source>
        <translation>Ihre Änderungen</translation>
    </message>
    <message>
        <source>Your own set is back. You had changed the lesson&apos;s set.</source>
        <translation>Ihre eigene Menge ist zurück. Sie hatten die Menge der Lektion geändert.</translation>
    </message>
    <message>
        <source>Open it as I left it</source>
        <translation>Mit meinen Änderungen öffnen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LessonPane</name>
    <message>
        <source>Show me</source>
        <translation>Vorführen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Progress through the lesson</source>
        <translation>Fortschritt in der Lektion</translation>
    </message>
    <message>
        <source>Text of the step</source>
        <translation>Text des Schritts</translation>
    </message>
    <message>
        <source>Close the lesson, and go back to your own set</source>
        <translation>Die Lektion schließen und zur eigenen Menge zurückkehren</translation>
    </message>
    <message>
        <source>Your prediction</source>
        <translation>Ihre Vorhersage</translation>
    </message>
    <message>
        <source>Your prediction, as a number</source>
        <translation>Ihre Vorhersage, als Zahl</translation>
    </message>
    <message>
        <source>The step before (Page Up)</source>
        <translation>Der vorige Schritt (Bild auf)</translation>
    </message>
    <message>
        <source>Go on (Page Down)</source>
        <translation>Weiter (Bild ab)</translation>
    </message>
    <message>
        <source>Go back to the numbers that this step speaks of</source>
        <translation>Zurück zu den Zahlen, von denen dieser Schritt spricht</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>Nächste Lektion</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>Aufdecken</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>That&apos;s it</source>
        <translation>Geschafft</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Probieren Sie es</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Sagen Sie voraus</translation>
    </message>
    <message>
        <source>The answer is %1</source>
        <translation>Die Antwort ist %1</translation>
    </message>
    <message>
        <source>Right: it is %1</source>
        <translation>Richtig: Es ist %1</translation>
    </message>
    <message>
        <source>It is %1, not %2</source>
        <translation>Es ist %1, nicht %2</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LessonPlayer</name>
    <message>
        <source>Show the solution</source>
        <translation>Lösung zeigen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::MainWindow</name>
    <message>
        <source>Go to the &amp;next part</source>
        <translation>Zum &amp;nächsten Bereich</translation>
    </message>
    <message>
        <source>Go to the &amp;previous part</source>
        <translation>Zum &amp;vorigen Bereich</translation>
    </message>
    <message>
        <source>Back to my set</source>
        <translation>Zurück zu meiner Menge</translation>
    </message>
</context>
<context>
    <name>stepbound::app::MendList</name>
    <message>
        <source>Looking for a change that the MRBF test accepts…</source>
        <translation>Eine Änderung, die der MRBF-Test akzeptiert, wird gesucht …</translation>
    </message>
    <message>
        <source>No change to a single number makes the MRBF test accept this set.</source>
        <translation>Keine Änderung einer einzelnen Zahl lässt den MRBF-Test diese Menge akzeptieren.</translation>
    </message>
    <message>
        <source>One change makes the MRBF test accept:</source>
        <translation>Eine Änderung genügt dem MRBF-Test:</translation>
    </message>
    <message>
        <source>Cut the WCET of %1 from %2 to %3</source>
        <translation>WCET von %1 von %2 auf %3 senken</translation>
    </message>
    <message>
        <source>Extend the deadline of %1 from %2 to %3</source>
        <translation>Deadline von %1 von %2 auf %3 verlängern</translation>
    </message>
    <message>
        <source>Widen the separation of %1 from %2 to %3</source>
        <translation>Abstand von %1 von %2 auf %3 vergrößern</translation>
    </message>
</context>
<context>
    <name>stepbound::app::NoticeBar</name>
    <message>
        <source>Show all %1</source>
        <translation>Alle %1 zeigen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Anmerkungen</translation>
    </message>
    <message>
        <source>Remarks on %1:</source>
        <translation>Anmerkungen (%1):</translation>
    </message>
</context>
<context>
    <name>stepbound::app::OrderBox</name>
    <message>
        <source>Order of the frames</source>
        <translation>Reihenfolge der Frames</translation>
    </message>
    <message>
        <source>The order in which the task&apos;s frames may follow one another.</source>
        <translation>Die Reihenfolge, in der die Frames der Task aufeinander folgen dürfen.</translation>
    </message>
    <message>
        <source>Change frame order</source>
        <translation>Frame-Folge ändern</translation>
    </message>
</context>
<context>
    <name>stepbound::app::Panel</name>
    <message>
        <source>There is no task yet. Add one, or open a set from the Examples menu.</source>
        <translation>Es gibt noch keine Task. Fügen Sie eine hinzu, oder öffnen Sie eine Menge aus dem Menü „Beispiele“.</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anforderungen</translation>
    </message>
    <message>
        <source>Response time</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Ablaufplan</translation>
    </message>
    <message>
        <source>Pessimism</source>
        <translation>Pessimismus</translation>
    </message>
    <message>
        <source>There is no task.</source>
        <translation>Es gibt keine Task.</translation>
    </message>
    <message>
        <source>The times here are too large to draw.</source>
        <translation>Diese Zeiten sind zu groß zum Zeichnen.</translation>
    </message>
    <message>
        <source>Show the worst case</source>
        <translation>Schlimmster Fall</translation>
    </message>
    <message>
        <source>Load the scenarios under which the selected frame takes longest</source>
        <translation>Die Szenarien laden, in denen der gewählte Frame am längsten braucht</translation>
    </message>
    <message>
        <source>The times here are too large to draw. Zoom in, or double-click the plot.</source>
        <translation>Diese Zeiten sind zu groß zum Zeichnen. Zoomen Sie hinein, oder doppelklicken Sie auf das Diagramm.</translation>
    </message>
    <message>
        <source>Algorithm 1</source>
        <translation>Algorithmus 1</translation>
    </message>
    <message>
        <source>Hidden until you reveal the answers.</source>
        <translation>Verborgen, bis Sie die Antworten aufdecken.</translation>
    </message>
    <message>
        <source>The answer is hidden.</source>
        <translation>Die Lösung ist verborgen.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PanelArea</name>
    <message>
        <source>What each task can ask of the processor, and how that adds up to a response time.</source>
        <translation>Was jede Task vom Prozessor anfordern kann und wie sich daraus eine Antwortzeit ergibt.</translation>
    </message>
    <message>
        <source>Who runs when, under the chosen scenarios.</source>
        <translation>Wer in den gewählten Szenarien wann läuft.</translation>
    </message>
    <message>
        <source>Requests, response time and schedule on one time axis.</source>
        <translation>Anforderungen, Antwortzeit und Ablaufplan auf einer Zeitachse.</translation>
    </message>
    <message>
        <source>How far the test&apos;s bounds stand above the true worst responses, and why.</source>
        <translation>Wie weit die Schranken des Tests über den wahren längsten Antwortzeiten liegen, und warum.</translation>
    </message>
    <message>
        <source>Which of the task&apos;s frames may follow which, as a picture.</source>
        <translation>Welcher Frame der Task auf welchen folgen darf, als Bild.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Requests and response</source>
        <translation>Anforderung und Antwort</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Ablaufplan</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Alle drei</translation>
    </message>
    <message>
        <source>Pessimism</source>
        <translation>Pessimismus</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Frame-Folge</translation>
    </message>
    <message>
        <source>How many random sets each test accepts, as the utilisation grows.</source>
        <translation>Wie viele Zufallsmengen jeder Test bei steigender Auslastung akzeptiert.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PessimismPanel</name>
    <message>
        <source>Chart of every frame&apos;s response and bound</source>
        <translation>Diagramm mit Antwortzeit und Schranke jedes Frames</translation>
    </message>
    <message>
        <source>The task above whose steps are named</source>
        <translation>Die Task darüber, deren Stufen benannt werden</translation>
    </message>
    <message>
        <source>Plot of why the bound is too high</source>
        <translation>Diagramm dazu, warum die Schranke zu hoch ist</translation>
    </message>
    <message>
        <source>Exact response and bound</source>
        <translation>Exakte Antwortzeit und Schranke</translation>
    </message>
    <message>
        <source>A false alarm is a frame that the test cannot prove, although it never misses its deadline.</source>
        <translation>Ein Fehlalarm ist ein Frame, den der Test nicht beweisen kann, obwohl er seine Deadline nie verpasst.</translation>
    </message>
    <message>
        <source>Lowest processor speed</source>
        <translation>Mindestgeschwindigkeit</translation>
    </message>
    <message>
        <source>At speed s, all work takes 1/s as long. The limit of 2 is known for deadlines within separations, without jitter or blocking.</source>
        <translation>Bei Geschwindigkeit s dauert alle Arbeit 1/s so lange. Die Grenze 2 ist für Deadlines innerhalb der Abstände bekannt, ohne Jitter und Blockierung.</translation>
    </message>
    <message>
        <source>The times are too large to work the speeds out.</source>
        <translation>Die Zeiten sind zu groß, um die Geschwindigkeiten zu berechnen.</translation>
    </message>
    <message>
        <source>Most overcharged</source>
        <translation>Meist überschätzt</translation>
    </message>
    <message>
        <source>Pessimism of %1</source>
        <translation>Pessimismus bei %1</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet …</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PlotView</name>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Undo the zoom (double-click, or 0)</source>
        <translation>Zoom aufheben (Doppelklick oder 0)</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet …</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Anzeigen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RequestsPanel</name>
    <message>
        <source>The task whose requests are shown</source>
        <translation>Die Task, deren Anforderungen gezeigt werden</translation>
    </message>
    <message>
        <source>Which curves are shown</source>
        <translation>Welche Kurven gezeigt werden</translation>
    </message>
    <message>
        <source>Plot of the requests</source>
        <translation>Diagramm der Anforderungen</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Überblick</translation>
    </message>
    <message>
        <source>One scenario</source>
        <translation>Ein Szenario</translation>
    </message>
    <message>
        <source>Chosen scenarios</source>
        <translation>Gewählte Szenarien</translation>
    </message>
    <message>
        <source>MRBF over all</source>
        <translation>MRBF über allen</translation>
    </message>
    <message>
        <source>MRBF and bounds</source>
        <translation>MRBF, Schranken</translation>
    </message>
    <message>
        <source>Requests of</source>
        <translation>Anforderungen von</translation>
    </message>
    <message>
        <source>An RBF (request bound function) adds up the work that one scenario releases before t. The MRBF is the maximum over all scenarios.</source>
        <translation>Eine RBF (request bound function) summiert die Arbeit, die ein Szenario vor t freigibt. Die MRBF ist das Maximum über alle Szenarien.</translation>
    </message>
    <message>
        <source>Load scenario</source>
        <translation>Szenario laden</translation>
    </message>
    <message>
        <source>The scenario that reaches this step has too many jobs to load.</source>
        <translation>Das Szenario, das diese Stufe erreicht, hat zu viele Jobs zum Laden.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ResponsePanel</name>
    <message>
        <source>What stands for the tasks above</source>
        <translation>Was für die Tasks darüber steht</translation>
    </message>
    <message>
        <source>Plot of the response-time equation</source>
        <translation>Diagramm der Antwortzeitgleichung</translation>
    </message>
    <message>
        <source>MRBF test</source>
        <translation>MRBF-Test</translation>
    </message>
    <message>
        <source>Approximation</source>
        <translation>Näherung</translation>
    </message>
    <message>
        <source>Chosen scenarios</source>
        <translation>Gewählte Szenarien</translation>
    </message>
    <message>
        <source>Periods k</source>
        <translation>Perioden k</translation>
    </message>
    <message>
        <source>Each MRBF keeps its steps for k − 1 periods, and is its upper line after that. A larger k is more exact, and needs more steps.</source>
        <translation>Jede MRBF behält ihre Stufen für k − 1 Perioden und ist danach ihre obere Gerade. Ein größeres k ist genauer und braucht mehr Stufen.</translation>
    </message>
    <message>
        <source>Periods k = %1</source>
        <translation>Perioden k = %1</translation>
    </message>
    <message>
        <source>Drag deadline</source>
        <translation>Deadline ziehen</translation>
    </message>
    <message>
        <source>C is the job&apos;s WCET, B its blocking, and J the jitter of a task above. The job is done at the first t that is as large as all the work requested before it.</source>
        <translation>C ist die WCET des Jobs, B seine Blockierung und J der Jitter einer Task darüber. Der Job ist beim ersten t fertig, das so groß ist wie alle davor angeforderte Arbeit.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ScenarioEditor</name>
    <message>
        <source>The scenario that is edited, and that the schedule runs</source>
        <translation>Das Szenario, das bearbeitet wird und im Ablaufplan läuft</translation>
    </message>
    <message>
        <source>Repeat the jobs</source>
        <translation>Die Jobs wiederholen</translation>
    </message>
    <message>
        <source>Draw this scenario at random</source>
        <translation>Dieses Szenario auswürfeln</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>Neues Szenario</translation>
    </message>
    <message>
        <source>Delete this scenario</source>
        <translation>Dieses Szenario löschen</translation>
    </message>
    <message>
        <source>Jobs of the scenario</source>
        <translation>Jobs des Szenarios</translation>
    </message>
    <message>
        <source>Frames that may come next</source>
        <translation>Frames, die folgen dürfen</translation>
    </message>
    <message>
        <source>Next job</source>
        <translation>Nächster Job</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>Szenario %1</translation>
    </message>
    <message>
        <source>Drag to move this job (Shift+Left or Right). Click its cross to remove it (Del).</source>
        <translation>Ziehen verschiebt diesen Job (Umschalt+Links oder Rechts). Ein Klick auf das Kreuz entfernt ihn (Entf).</translation>
    </message>
    <message>
        <source>The underlined jobs repeat for ever.</source>
        <translation>Die unterstrichenen Jobs wiederholen sich endlos.</translation>
    </message>
    <message>
        <source>The task&apos;s frame order does not allow this job here.</source>
        <translation>Die Frame-Folge der Task erlaubt diesen Job hier nicht.</translation>
    </message>
    <message>
        <source>Click frames below to build it.</source>
        <translation>Zum Aufbauen unten Frames anklicken.</translation>
    </message>
    <message>
        <source>Add a job of %1: WCET %2, separation %3</source>
        <translation>Einen Job von %1 hinzufügen: WCET %2, Abstand %3</translation>
    </message>
    <message>
        <source>A dead end: no frame may follow.</source>
        <translation>Sackgasse: Kein Frame darf folgen.</translation>
    </message>
    <message>
        <source>Repeat &amp;all jobs</source>
        <translation>&amp;Alle Jobs wiederholen</translation>
    </message>
    <message>
        <source>Repeat &amp;from job %1</source>
        <translation>Ab &amp;Job %1 wiederholen</translation>
    </message>
    <message>
        <source>Repeat the &amp;last job</source>
        <translation>Den &amp;letzten Job wiederholen</translation>
    </message>
    <message>
        <source>&amp;Stop after the last job</source>
        <translation>&amp;Nach dem letzten Job aufhören</translation>
    </message>
    <message>
        <source>&amp;Remove job %1</source>
        <translation>Job %1 &amp;entfernen</translation>
    </message>
    <message>
        <source>Choose scenario</source>
        <translation>Szenario wählen</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>Szenario löschen</translation>
    </message>
    <message>
        <source>Random scenario</source>
        <translation>Zufälliges Szenario</translation>
    </message>
    <message>
        <source>Add job</source>
        <translation>Job hinzufügen</translation>
    </message>
    <message>
        <source>The task&apos;s frame order does not allow that move.</source>
        <translation>Die Frame-Folge der Task erlaubt diese Verschiebung nicht.</translation>
    </message>
    <message>
        <source>Move job</source>
        <translation>Job verschieben</translation>
    </message>
    <message>
        <source>Remove job</source>
        <translation>Job entfernen</translation>
    </message>
    <message>
        <source>Repeat jobs</source>
        <translation>Jobs wiederholen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SchedulePanel</name>
    <message>
        <source>Synchronous</source>
        <translation>Synchron</translation>
    </message>
    <message>
        <source>Start all tasks together, with no gap between jobs: the critical instant. Offsets and delays are kept, and come back at the next click.</source>
        <translation>Alle Tasks zugleich starten, ohne Lücke zwischen den Jobs: der kritische Zeitpunkt. Offsets und Verzögerungen bleiben erhalten und kehren beim nächsten Klick zurück.</translation>
    </message>
    <message>
        <source>Chart of the schedule</source>
        <translation>Diagramm des Ablaufplans</translation>
    </message>
    <message>
        <source>Drag a job to release it later.</source>
        <translation>Ziehen gibt einen Job später frei.</translation>
    </message>
    <message>
        <source>&amp;Remove all offsets and delays</source>
        <translation>Alle &amp;Offsets und Verzögerungen entfernen</translation>
    </message>
    <message>
        <source>Drag offset</source>
        <translation>Offset ziehen</translation>
    </message>
    <message>
        <source>Delay job</source>
        <translation>Job verzögern</translation>
    </message>
    <message>
        <source>Remove offsets and delays</source>
        <translation>Offsets und Verzögerungen entfernen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SelectionForm</name>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Slack: the largest WCET with which the MRBF test proves the whole set.</source>
        <translation>Spielraum: die größte WCET, mit der der MRBF-Test die ganze Menge beweist.</translation>
    </message>
    <message>
        <source>Slack: the shortest separation with which the MRBF test proves the whole set.</source>
        <translation>Spielraum: der kürzeste Abstand, mit dem der MRBF-Test die ganze Menge beweist.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Frame name</source>
        <translation>Name des Frames</translation>
    </message>
    <message>
        <source>Task name</source>
        <translation>Name der Task</translation>
    </message>
    <message>
        <source>Step it with the Up and Down keys, or drag its label sideways. Shift takes larger steps, and Ctrl finer ones.</source>
        <translation>Ändern Sie den Wert mit den Pfeiltasten, oder ziehen Sie seine Beschriftung seitwärts. Umschalt macht größere Schritte, Strg feinere.</translation>
    </message>
    <message>
        <source>follows T</source>
        <translation>folgt T</translation>
    </message>
    <message>
        <source>proven if %1</source>
        <translation>bewiesen bei %1</translation>
    </message>
    <message>
        <source>set by the edges</source>
        <translation>laut den Kanten</translation>
    </message>
    <message>
        <source>C cannot fix it</source>
        <translation>C allein hilft nicht</translation>
    </message>
    <message>
        <source>T cannot fix it</source>
        <translation>T allein hilft nicht</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SetDialog</name>
    <message>
        <source>Name, unit and notes</source>
        <translation>Name, Einheit und Notizen</translation>
    </message>
    <message>
        <source>Such as ms. It is a label, and changes no number.</source>
        <translation>Etwa ms. Nur eine Beschriftung, die keine Zahl ändert.</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Unit of time</source>
        <translation>&amp;Zeiteinheit</translation>
    </message>
    <message>
        <source>No&amp;tes</source>
        <translation>No&amp;tizen</translation>
    </message>
    <message>
        <source>Change name, unit or notes</source>
        <translation>Name, Einheit oder Notizen ändern</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SettingsForm</name>
    <message>
        <source>Frame order</source>
        <translation>Frame-Folge</translation>
    </message>
    <message>
        <source>The order in which the task&apos;s frames may follow one another.</source>
        <translation>Die Reihenfolge, in der die Frames der Task aufeinander folgen dürfen.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::StudyPanel</name>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>The study could not finish: %1</source>
        <translation>Die Studie konnte nicht beendet werden: %1</translation>
    </message>
    <message>
        <source>Progress of the study</source>
        <translation>Fortschritt der Studie</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Mehr Einstellungen</translation>
    </message>
    <message>
        <source>The seed, the utilisations and the tests&apos; own settings</source>
        <translation>Der Startwert, die Auslastungen und die Einstellungen der Tests</translation>
    </message>
    <message>
        <source>Export this plot or its numbers</source>
        <translation>Dieses Diagramm oder seine Zahlen exportieren</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>%1 Click a point to open one of its sets.</source>
        <translation>%1 Ein Klick auf einen Punkt öffnet eine seiner Mengen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln random set(s) judged.</source>
        <translation>
            <numerusform>%Ln Zufallsmenge geprüft.</numerusform>
            <numerusform>%Ln Zufallsmengen geprüft.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln random set(s) judged.</source>
        <translation>
            <numerusform>%L1 von %Ln Zufallsmenge geprüft.</numerusform>
            <numerusform>%L1 von %Ln Zufallsmengen geprüft.</numerusform>
        </translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet …</translation>
    </message>
    <message>
        <source>The share of the random sets that each test proves schedulable. “As sporadic tasks” gives each task its largest WCET at its shortest separation. The linear test takes each MRBF&apos;s upper line, and the approximation does so after k − 1 periods.</source>
        <translation>Der Anteil der Zufallsmengen, die jeder Test als einplanbar beweist. „Als sporadische Tasks“ gibt jeder Task ihre größte WCET bei ihrem kürzesten Abstand. Der lineare Test nimmt die obere Gerade jeder MRBF, die Näherung tut das nach k − 1 Perioden.</translation>
    </message>
    <message>
        <source>How far the MRBF bound of the lowest task&apos;s first frame stands above its exact response, in the sets where the search found that response in time.</source>
        <translation>Wie weit die MRBF-Schranke des ersten Frames der letzten Task über seiner exakten Antwortzeit liegt, in den Mengen, in denen die Suche diese rechtzeitig fand.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TaskModel</name>
    <message>
        <source>%1 · load %2</source>
        <translation>%1 · Last %2</translation>
    </message>
    <message>
        <source>Priority %1 of %2; drag the row to change it.</source>
        <translation>Priorität %1 von %2; zum Ändern die Zeile ziehen.</translation>
    </message>
    <message>
        <source>Double-click to type, or drag sideways.</source>
        <translation>Zum Eingeben doppelklicken, oder seitwärts ziehen.</translation>
    </message>
    <message>
        <source>Task and
frame</source>
        <translation>Task und
Frame</translation>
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
        <translation>Deadline
D</translation>
    </message>
    <message>
        <source>Separation
T</source>
        <translation>Abstand
T</translation>
    </message>
    <message>
        <source>Response
R</source>
        <translation>Antwortzeit
R</translation>
    </message>
    <message>
        <source>The longest time from a job&apos;s arrival to its end. One number is exact; “≤” marks a bound, and a range means that the exact search is still open.</source>
        <translation>Die längste Zeit von der Ankunft eines Jobs bis zu seinem Ende. Eine einzelne Zahl ist exakt; „≤“ kennzeichnet eine Schranke, und ein Bereich heißt, dass die exakte Suche noch offen ist.</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>Last %1</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Before the last change: %1</source>
        <translation>Vor der letzten Änderung: %1</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TaskTree</name>
    <message>
        <source>Tasks and frames, highest priority first</source>
        <translation>Tasks und Frames, höchste Priorität zuerst</translation>
    </message>
    <message>
        <source>No tasks yet.

Add a task, paste a table from a spreadsheet, or open an example.</source>
        <translation>Noch keine Tasks.

Fügen Sie eine Task hinzu, fügen Sie eine Tabelle aus einer Tabellenkalkulation ein, oder öffnen Sie ein Beispiel.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TimeLink</name>
    <message>
        <source>&amp;Link the time axis</source>
        <translation>Zei&amp;tachse koppeln</translation>
    </message>
</context>
<context>
    <name>stepbound::app::VerdictBar</name>
    <message>
        <source>Berten and Goossens&apos; test charges each task the most that any of its scenarios can request (its MRBF). It is fast and safe, but may raise a false alarm.</source>
        <translation>Der Test von Berten und Goossens rechnet jeder Task das meiste an, was eines ihrer Szenarien anfordern kann (ihre MRBF). Er ist schnell und sicher, kann aber Fehlalarm geben.</translation>
    </message>
    <message>
        <source>The exact search tries real scenarios, and closes in on the true worst response from both sides.</source>
        <translation>Die exakte Suche probiert reale Szenarien und grenzt die wahre längste Antwortzeit von beiden Seiten ein.</translation>
    </message>
    <message>
        <source>No tasks</source>
        <translation>Keine Tasks</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet …</translation>
    </message>
    <message>
        <source>%1 of %2 exact</source>
        <translation>%1 von %2 exakt</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>Last %1</translation>
    </message>
    <message>
        <source>The frames whose true worst response is known.</source>
        <translation>Die Frames, deren wahre längste Antwortzeit bekannt ist.</translation>
    </message>
    <message>
        <source>The share of the processor that the tasks can claim in the long run: the utilisation.</source>
        <translation>Der Anteil des Prozessors, den die Tasks auf Dauer beanspruchen können: die Auslastung.</translation>
    </message>
    <message>
        <source>Stop search</source>
        <translation>Suche anhalten</translation>
    </message>
    <message>
        <source>Search longer</source>
        <translation>Länger suchen</translation>
    </message>
    <message>
        <source>Show the miss</source>
        <translation>Fall zeigen</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Loads the scenarios that miss the deadline, and shows their schedule.</source>
        <translation>Lädt die Szenarien, die die Deadline verpassen, und zeigt ihren Ablaufplan.</translation>
    </message>
    <message>
        <source>Shows how the test&apos;s bound compares with the true worst response.</source>
        <translation>Vergleicht die Schranke des Tests mit der wahren längsten Antwortzeit.</translation>
    </message>
    <message>
        <source>Work it out first, then compare.</source>
        <translation>Erst selbst rechnen, dann vergleichen.</translation>
    </message>
    <message>
        <source>Answers hidden</source>
        <translation>Antworten verborgen</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>Aufdecken</translation>
    </message>
</context>
</TS>
