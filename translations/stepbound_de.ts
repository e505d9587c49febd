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
    <message>
        <source>Demand test</source>
        <translation>Bedarfstest</translation>
    </message>
    <message numerus="yes">
        <source>The test proves %1 of the %Ln set(s) known to be schedulable.</source>
        <translation>
            <numerusform>Der Test beweist %1 von %Ln als einplanbar bekannten Menge.</numerusform>
            <numerusform>Der Test beweist %1 der %Ln als einplanbar bekannten Mengen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>%1 takes %2 of the response time of %3.</source>
        <translation>Auf %1 entfallen %2 der Antwortzeit von %3.</translation>
    </message>
    <message>
        <source>Use rate-monotonic priorities</source>
        <translation>Ratenmonotone Prioritäten verwenden</translation>
    </message>
    <message>
        <source>Use deadline-monotonic priorities</source>
        <translation>Deadline-monotone Prioritäten verwenden</translation>
    </message>
    <message>
        <source>Reorder the priorities</source>
        <translation>Prioritäten umordnen</translation>
    </message>
    <message>
        <source>EDF would miss too.</source>
        <translation>Auch EDF würde scheitern.</translation>
    </message>
    <message>
        <source>No single change was found that fixes it.</source>
        <translation>Keine einzelne Änderung gefunden, die das behebt.</translation>
    </message>
    <message>
        <source>Switch to %1</source>
        <translation>Zu %1 wechseln</translation>
    </message>
    <message>
        <source>Widen the separation of %1 from %2 to %3</source>
        <translation>Abstand von %1 von %2 auf %3 vergrößern</translation>
    </message>
    <message>
        <source>Lengthen the period of %1 from %2 to %3</source>
        <translation>Periode von %1 von %2 auf %3 verlängern</translation>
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
        <source>Raise T and D of %1 from %2 to %3</source>
        <translation>T und D von %1 von %2 auf %3 erhöhen</translation>
    </message>
    <message>
        <source>This fixes the whole set:</source>
        <translation>Das behebt es für die ganze Menge:</translation>
    </message>
    <message>
        <source>Any one of these fixes the whole set:</source>
        <translation>Jede dieser Änderungen hilft der ganzen Menge:</translation>
    </message>
    <message>
        <source>No change of timing</source>
        <translation>Zeiten unverändert</translation>
    </message>
    <message>
        <source>leaves no time to spare for %1</source>
        <translation>lässt %1 keine Reserve</translation>
    </message>
    <message>
        <source>leaves %1 to spare for %2</source>
        <translation>lässt %1 Reserve für %2</translation>
    </message>
    <message>
        <source>leaves at least %1 to spare for %2</source>
        <translation>lässt mindestens %1 Reserve für %2</translation>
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
    <name>ArchiveText</name>
    <message>
        <source>the workbook is damaged: %1</source>
        <translation>die Arbeitsmappe ist beschädigt: %1</translation>
    </message>
    <message>
        <source>larger than the limit of 32 MB once it is unpacked</source>
        <translation>entpackt größer als die Grenze von 32 MB</translation>
    </message>
</context>
<context>
    <name>BlockingPlate</name>
    <message>
        <source>%1 runs for %2 without preemption.</source>
        <translation>%1 läuft %2 lang ohne Verdrängung.</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, and this task needs it too.</source>
        <translation>%1 hält %2 für %3, und diese Task braucht die Ressource auch.</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, with the priority of a more urgent user.</source>
        <translation>%1 hält %2 für %3, mit der Priorität eines dringenderen Nutzers.</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, and a section that blocks asks for that resource.</source>
        <translation>%1 hält %2 für %3; die Ressource wird in einem blockierenden Abschnitt angefordert.</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, without preemption.</source>
        <translation>%1 hält %2 für %3, ohne Verdrängung.</translation>
    </message>
    <message>
        <source>No task shares a resource yet. Add one, then type in the table how long each task holds it.</source>
        <translation>Noch teilt keine Task eine Ressource. Fügen Sie eine hinzu und tragen Sie in die Tabelle ein, wie lange jede Task sie hält.</translation>
    </message>
    <message>
        <source>Nothing blocks the worst job of %1.</source>
        <translation>Nichts blockiert den schlimmsten Job von %1.</translation>
    </message>
    <message>
        <source>No task below %1 can block it.</source>
        <translation>Keine Task unter %1 kann sie blockieren.</translation>
    </message>
    <message>
        <source>%1 can be blocked for up to %2.</source>
        <translation>%1 kann bis zu %2 lang blockiert werden.</translation>
    </message>
    <message>
        <source>Buttazzo&apos;s simpler bound is min(%1 by task, %2 by resource) = %3.</source>
        <translation>Buttazzos einfachere Schranke ist min(%1 nach Tasks, %2 nach Ressourcen) = %3.</translation>
    </message>
    <message>
        <source>Execution</source>
        <translation>Ausführung</translation>
    </message>
    <message>
        <source>Blocks %1</source>
        <translation>Blockiert %1</translation>
    </message>
    <message>
        <source>Drag a section, or one of its ends.</source>
        <translation>Ziehen Sie einen Abschnitt oder eines seiner Enden.</translation>
    </message>
    <message>
        <source>Blocking of %1</source>
        <translation>Blockierung von %1</translation>
    </message>
    <message>
        <source>Stacked sections are alternatives: a job takes one, and they do not nest.</source>
        <translation>Gestapelte Abschnitte sind Alternativen: Ein Job nimmt einen davon, und sie sind nicht verschachtelt.</translation>
    </message>
    <message>
        <source>no bound</source>
        <translation>keine Schranke</translation>
    </message>
    <message>
        <source>With the extra blocking of %1, B = %2 in all.</source>
        <translation>Mit der zusätzlichen Blockierung von %1 ist insgesamt B = %2.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
</context>
<context>
    <name>CausePlate</name>
    <message>
        <source>Time t</source>
        <translation>Zeit t</translation>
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
        <source>The demand test asks about each t alone, and for one t the most demand is a real scenario. So under EDF, mixing scenarios raises no false alarm.</source>
        <translation>Der Bedarfstest prüft jedes t für sich, und für ein t stammt der höchste Bedarf aus einem realen Szenario. Unter EDF löst das Mischen von Szenarien also keinen Fehlalarm aus.</translation>
    </message>
    <message>
        <source>With periodic arrivals or critical sections, the schedule shows how near the worst known case comes to the bound.</source>
        <translation>Bei periodischen Ankünften oder kritischen Abschnitten zeigt der Ablaufplan, wie nahe der schlimmste bekannte Fall der Schranke kommt.</translation>
    </message>
    <message>
        <source>No worst case of %1 is known yet. “Search longer” looks for one.</source>
        <translation>Für %1 ist noch kein schlimmster Fall bekannt. „Länger suchen“ sucht danach.</translation>
    </message>
    <message>
        <source>Work by the test</source>
        <translation>Arbeit laut Test</translation>
    </message>
    <message>
        <source>Worst real work</source>
        <translation>Echte Arbeit, maximal</translation>
    </message>
</context>
<context>
    <name>Columns</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>books order the numbers of a tuple in different ways, so the order is never guessed</source>
        <translation>Bücher ordnen die Zahlen eines Tupels verschieden, daher wird die Reihenfolge nie geraten</translation>
    </message>
    <message>
        <source>there is no header that says which column is which, and the order of columns is never guessed</source>
        <translation>keine Kopfzeile sagt, welche Spalte was enthält, und die Spaltenfolge wird nie geraten</translation>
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
        <source>the period may be %1 or %2</source>
        <translation>die Periode kann %1 oder %2 sein</translation>
    </message>
    <message>
        <source>the column %1 may say that a row is several tasks; give each a row, or skip the column</source>
        <translation>die Spalte %1 besagt vielleicht, dass eine Zeile für mehrere Tasks steht; geben Sie jeder eine Zeile oder lassen Sie die Spalte aus</translation>
    </message>
</context>
<context>
    <name>ComparisonPlate</name>
    <message>
        <source>Time t</source>
        <translation>Zeit t</translation>
    </message>
    <message>
        <source>Scheduler</source>
        <translation>Scheduler</translation>
    </message>
    <message>
        <source>Misses</source>
        <translation>Verpasst</translation>
    </message>
    <message>
        <source>Preemptions</source>
        <translation>Verdrängungen</translation>
    </message>
    <message numerus="yes">
        <source>%n miss(es)</source>
        <translation>
            <numerusform>%n verpasst</numerusform>
            <numerusform>%n verpasst</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n preemption(s)</source>
        <translation>
            <numerusform>%n Verdrängung</numerusform>
            <numerusform>%n Verdrängungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Verpasst</translation>
    </message>
    <message>
        <source>The same releases under each scheduler</source>
        <translation>Dieselben Freigaben unter jedem Scheduler</translation>
    </message>
    <message>
        <source>Listed order</source>
        <translation>Wie aufgelistet</translation>
    </message>
    <message>
        <source>Rate-monotonic</source>
        <translation>Ratenmonoton</translation>
    </message>
    <message>
        <source>Deadline-monotonic</source>
        <translation>Deadline-monoton</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Least laxity first</source>
        <translation>Least Laxity First</translation>
    </message>
    <message>
        <source>Misses and preemptions are counted up to %1, for these releases only: a row without a miss is no proof. Least laxity first runs the job that can wait least.</source>
        <translation>Verpasste Deadlines und Verdrängungen werden bis %1 gezählt, nur für diese Freigaben: Eine Zeile ohne verpasste Deadline ist kein Beweis. Least Laxity First führt den Job aus, der am wenigsten warten kann.</translation>
    </message>
    <message>
        <source>%1 runs: released at %2, due at %3</source>
        <translation>%1 läuft: freigegeben bei %2, fällig bei %3</translation>
    </message>
    <message>
        <source>Releases</source>
        <translation>Freigaben</translation>
    </message>
</context>
<context>
    <name>DecisionText</name>
    <message>
        <source>%1 (blocked, %2 left, due at %3)</source>
        <translation>%1 (blockiert, noch %2, fällig bei %3)</translation>
    </message>
    <message>
        <source>%1 (%2 left, due at %3)</source>
        <translation>%1 (noch %2, fällig bei %3)</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>Ready: %1.</source>
        <translation>Bereit: %1.</translation>
    </message>
    <message>
        <source>At %1 no job is ready, so the processor is idle.</source>
        <translation>Bei %1 ist kein Job bereit, also ruht der Prozessor.</translation>
    </message>
    <message>
        <source>At %1 the processor is idle, as the jobs are caught in a deadlock.</source>
        <translation>Bei %1 ruht der Prozessor, weil die Jobs in einem Deadlock stecken.</translation>
    </message>
    <message>
        <source>At %1, less urgent work runs: it is the extra blocking of %2.</source>
        <translation>Bei %1 läuft weniger dringende Arbeit: die zusätzliche Blockierung von %2.</translation>
    </message>
    <message>
        <source>At %1, %2 preempts %3, because %4.</source>
        <translation>Bei %1 wird %3 von %2 verdrängt, denn %4.</translation>
    </message>
    <message>
        <source>At %1, %2 runs on, because %3.</source>
        <translation>Bei %1 läuft %2 weiter, denn %3.</translation>
    </message>
    <message>
        <source>At %1, %2 runs, because %3.</source>
        <translation>Bei %1 läuft %2, denn %3.</translation>
    </message>
    <message>
        <source>no other job is ready</source>
        <translation>kein anderer Job ist bereit</translation>
    </message>
    <message>
        <source>it cannot be preempted in a critical section</source>
        <translation>im kritischen Abschnitt kann der Job nicht verdrängt werden</translation>
    </message>
    <message>
        <source>it cannot be preempted</source>
        <translation>der Job kann nicht verdrängt werden</translation>
    </message>
    <message>
        <source>a more urgent job has to wait for it</source>
        <translation>ein dringenderer Job muss auf diesen warten</translation>
    </message>
    <message>
        <source>it holds %1, whose ceiling holds %2 back</source>
        <translation>der Job hält %1, dessen Ceiling %2 zurückhält</translation>
    </message>
    <message>
        <source>it holds %1, for which %2 waits, and so inherits the priority of %3</source>
        <translation>der Job hält %1, worauf %2 wartet, und erbt so die Priorität von %3</translation>
    </message>
    <message>
        <source>it holds %1, for which %2 waits</source>
        <translation>der Job hält %1, worauf %2 wartet</translation>
    </message>
    <message>
        <source>the jobs of one task go in the order of their arrivals</source>
        <translation>die Jobs einer Task laufen in der Reihenfolge ihrer Ankunft</translation>
    </message>
    <message>
        <source>it has the highest priority</source>
        <translation>der Job hat die höchste Priorität</translation>
    </message>
    <message>
        <source>its deadline, %1, is the earliest</source>
        <translation>die Deadline des Jobs, %1, ist die früheste</translation>
    </message>
    <message>
        <source>on equal deadlines (%1) the running job stays</source>
        <translation>bei gleicher Deadline (%1) bleibt der laufende Job</translation>
    </message>
    <message>
        <source>on equal deadlines (%1) the higher row goes first</source>
        <translation>bei gleicher Deadline (%1) gewinnt die höhere Zeile</translation>
    </message>
    <message>
        <source>in its worst case %1 loses on equal deadlines (%2)</source>
        <translation>im schlimmsten Fall verliert %1 bei gleicher Deadline (%2)</translation>
    </message>
    <message>
        <source>%1 among the jobs that are not blocked</source>
        <translation>%1 unter den nicht blockierten Jobs</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message numerus="yes">
        <source>%n decision(s) in view</source>
        <translation>
            <numerusform>%n Entscheidung im Bild</numerusform>
            <numerusform>%n Entscheidungen im Bild</numerusform>
        </translation>
    </message>
    <message>
        <source>Decision %1 of %2</source>
        <translation>Entscheidung %1 von %2</translation>
    </message>
    <message>
        <source>%1, and more beyond: zoom in on those</source>
        <translation>%1, und danach weitere: Zoomen Sie dorthin</translation>
    </message>
    <message>
        <source>The scheduler decides whenever a job is released, ends, or takes or frees a resource.</source>
        <translation>Der Scheduler entscheidet, wenn ein Job freigegeben wird, endet oder eine Ressource belegt oder zurückgibt.</translation>
    </message>
</context>
<context>
    <name>Delimited</name>
    <message>
        <source>line %1: a quote makes one cell of the next lines, which look like rows</source>
        <translation>Zeile %1: Ein Anführungszeichen macht aus den nächsten Zeilen eine Zelle, obwohl sie wie Tabellenzeilen aussehen</translation>
    </message>
    <message>
        <source>A quote in line %1 is not closed, and was taken as text.</source>
        <translation>Ein Anführungszeichen in Zeile %1 ist nicht geschlossen und wurde als Text gelesen.</translation>
    </message>
</context>
<context>
    <name>DemandPlate</name>
    <message>
        <source>Length t of the window</source>
        <translation>Fensterlänge t</translation>
    </message>
    <message>
        <source>Work due</source>
        <translation>Fällige Arbeit</translation>
    </message>
    <message>
        <source>Demand under EDF</source>
        <translation>Bedarf unter EDF</translation>
    </message>
    <message>
        <source>Demand: %1</source>
        <translation>Bedarf: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>QPA</source>
        <translation>QPA</translation>
    </message>
    <message>
        <source>check up to %1</source>
        <translation>prüfen bis %1</translation>
    </message>
    <message>
        <source>first excess: %1 at t = %2</source>
        <translation>erster Überschuss: %1 bei t = %2</translation>
    </message>
    <message>
        <source>least slack: %1 at t = %2</source>
        <translation>kleinster Spielraum: %1 bei t = %2</translation>
    </message>
    <message>
        <source>The demand is the most work that can be both released and due within a window of length t.</source>
        <translation>Der Bedarf ist die meiste Arbeit, die in einem Fenster der Länge t sowohl freigegeben als auch fällig werden kann.</translation>
    </message>
    <message>
        <source>It never exceeds t, so every deadline is met.</source>
        <translation>Er übersteigt t nie, also wird jede Deadline eingehalten.</translation>
    </message>
    <message>
        <source>But that is for sporadic arrivals; with periodic ones, every deadline is met.</source>
        <translation>Das gilt aber für sporadische Ankünfte; bei periodischen wird jede Deadline eingehalten.</translation>
    </message>
    <message>
        <source>No schedule that misses is known: not proven.</source>
        <translation>Kein Ablaufplan mit verpasster Deadline ist bekannt: nicht bewiesen.</translation>
    </message>
    <message>
        <source>So a deadline is missed.</source>
        <translation>Also wird eine Deadline verpasst.</translation>
    </message>
    <message>
        <source>At t = %1 it is %2.</source>
        <translation>Bei t = %1 beträgt er %2.</translation>
    </message>
    <message>
        <source>QPA: no deadline needs to be checked</source>
        <translation>QPA: Keine Deadline muss geprüft werden</translation>
    </message>
    <message>
        <source>QPA: the demand has no bound to start from</source>
        <translation>QPA: Der Bedarf hat keine Schranke als Startpunkt</translation>
    </message>
    <message>
        <source>QPA: from the last deadline to check, go on at t = demand(t)</source>
        <translation>QPA: von der letzten zu prüfenden Deadline aus weiter bei t = Bedarf(t)</translation>
    </message>
    <message>
        <source>demand(%1) = %2</source>
        <translation>Bedarf(%1) = %2</translation>
    </message>
    <message>
        <source>%1, an excess</source>
        <translation>%1, ein Überschuss</translation>
    </message>
    <message>
        <source>%1, within the first deadline: done</source>
        <translation>%1, innerhalb der ersten Deadline: fertig</translation>
    </message>
    <message>
        <source>%1, so on to the deadline before</source>
        <translation>%1, also weiter zur Deadline davor</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Spielraum</translation>
    </message>
    <message>
        <source>The demand test is for EDF. Choose EDF above the tasks.</source>
        <translation>Der Bedarfstest gilt für EDF. Wählen Sie EDF über den Tasks.</translation>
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
        <source>With no known order, one heavy picture may follow another, and the recorder misses. Choose Cycle as the order to fix it. The numbers are illustrative.</source>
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
    <message>
        <source>Full load under EDF</source>
        <translation>Volllast unter EDF</translation>
    </message>
    <message>
        <source>No fixed priorities can schedule it</source>
        <translation>Mit festen Prioritäten nicht einplanbar</translation>
    </message>
    <message>
        <source>Offsets that help</source>
        <translation>Offsets, die helfen</translation>
    </message>
    <message>
        <source>Periodic tasks that are never released together</source>
        <translation>Periodische Tasks, die nie zugleich freigegeben werden</translation>
    </message>
    <message>
        <source>Priority inversion on Mars</source>
        <translation>Prioritätsinversion auf dem Mars</translation>
    </message>
    <message>
        <source>After Mars Pathfinder; illustrative numbers</source>
        <translation>Nach Mars Pathfinder; Beispielzahlen</translation>
    </message>
    <message>
        <source>Four tasks, four protocols</source>
        <translation>Vier Tasks, vier Protokolle</translation>
    </message>
    <message>
        <source>The same releases under each protocol</source>
        <translation>Dieselben Freigaben unter jedem Protokoll</translation>
    </message>
    <message>
        <source>A deadlock</source>
        <translation>Ein Deadlock</translation>
    </message>
    <message>
        <source>Ceilings prevent it, and inheritance does not</source>
        <translation>Ceilings verhindern ihn, Vererbung nicht</translation>
    </message>
    <message>
        <source>Messages on a CAN bus</source>
        <translation>Nachrichten auf einem CAN-Bus</translation>
    </message>
    <message>
        <source>Without preemption, the second job is the worst</source>
        <translation>Ohne Verdrängung ist der zweite Job der schlimmste</translation>
    </message>
    <message>
        <source>From Davis, Burns, Bril and Lukkien. A message cannot be preempted. The first instance of C is in time, but its second misses the deadline.</source>
        <translation>Nach Davis, Burns, Bril und Lukkien. Eine Nachricht kann nicht verdrängt werden. Der erste Job von C ist pünktlich, doch der zweite verpasst die Deadline.</translation>
    </message>
    <message>
        <source>The two tasks take the same two locks in opposite orders. Inheritance cannot prevent the deadlock; choose a ceiling protocol, and it is gone.</source>
        <translation>Die zwei Tasks nehmen dieselben zwei Sperren in umgekehrter Reihenfolge. Vererbung verhindert den Deadlock nicht; mit einem Ceiling-Protokoll verschwindet er.</translation>
    </message>
    <message>
        <source>These two tasks fill the processor. EDF meets every deadline; under fixed priorities, either order misses one.</source>
        <translation>Diese zwei Tasks füllen den Prozessor. EDF hält jede Deadline ein; bei festen Prioritäten verpasst jede Reihenfolge eine.</translation>
    </message>
    <message>
        <source>From Burns and Wellings. Task d takes 12 under plain locks, 9 under inheritance, 7 under the ceiling protocol and 6 under immediate ceilings.</source>
        <translation>Nach Burns und Wellings. Task d braucht 12 mit einfachen Sperren, 9 mit Vererbung, 7 mit dem Ceiling-Protokoll und 6 mit sofortigem Ceiling.</translation>
    </message>
    <message>
        <source>From Burns and Wellings. Released together, c would miss its deadline. Its offset keeps it apart from b, which counts only under periodic arrivals.</source>
        <translation>Nach Burns und Wellings. Bei gemeinsamer Freigabe würde c ihre Deadline verpassen. Ihr Offset hält sie von b fern, was nur bei periodischen Ankünften zählt.</translation>
    </message>
    <message>
        <source>After Mars Pathfinder, with illustrative numbers. While weather holds the bus, radio preempts it, and so holds bus_manager up. Choose inheritance to end that.</source>
        <translation>Nach Mars Pathfinder, mit Beispielzahlen. Während weather den Bus hält, wird sie von radio verdrängt, und das hält bus_manager auf. Wählen Sie Vererbung, um das zu beenden.</translation>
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
        <source>Where two deadlines are equal, either job may run.</source>
        <translation>Bei gleichen Deadlines darf jeder der beiden Jobs laufen.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>%1, exercise %2</source>
        <translation>%1, Übung %2</translation>
    </message>
    <message>
        <source>Fixed priorities</source>
        <translation>Feste Prioritäten</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Offsets</translation>
    </message>
    <message>
        <source>Multiframe tasks</source>
        <translation>Multiframe-Tasks</translation>
    </message>
    <message>
        <source>Shared resources</source>
        <translation>Geteilte Ressourcen</translation>
    </message>
    <message>
        <source>Non-preemptive tasks</source>
        <translation>Nicht verdrängbare Tasks</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Übungen</translation>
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
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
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
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The least time between the two jobs. Left empty, it is the first frame&apos;s separation.</source>
        <translation>Die Mindestzeit zwischen den beiden Jobs. Bleibt das Feld leer, gilt der Abstand des ersten Frames.</translation>
    </message>
    <message>
        <source>Release jitter: how long after its arrival a job may become ready to run.</source>
        <translation>Freigabe-Jitter: wie lange nach seiner Ankunft ein Job erst bereit werden kann.</translation>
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
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Type how long the resource is held, such as 2, or 2; 1 if it is taken twice.</source>
        <translation>Geben Sie ein, wie lange die Ressource gehalten wird, etwa 2, oder 2; 1, wenn sie zweimal belegt wird.</translation>
    </message>
    <message>
        <source>That does not fit into the WCET of %1, beside or around the other sections.</source>
        <translation>Das passt nicht in die WCET von %1, weder neben die anderen Abschnitte noch um sie herum.</translation>
    </message>
    <message>
        <source>Change critical sections</source>
        <translation>Kritische Abschnitte ändern</translation>
    </message>
    <message>
        <source>Period (T)</source>
        <translation>Periode (T)</translation>
    </message>
    <message>
        <source>Critical section</source>
        <translation>Kritischer Abschnitt</translation>
    </message>
    <message>
        <source>Worst-case execution time: the most processor time that one job needs.</source>
        <translation>Maximale Ausführungszeit: die meiste Prozessorzeit, die ein Job braucht.</translation>
    </message>
    <message>
        <source>How long after its arrival a job must be finished. Left empty, it equals T.</source>
        <translation>Wie lange nach seiner Ankunft ein Job fertig sein muss. Leer bedeutet T.</translation>
    </message>
    <message>
        <source>The least time from a job of this frame to the task&apos;s next job.</source>
        <translation>Die kürzeste Zeit von einem Job dieses Frames bis zum nächsten Job der Task.</translation>
    </message>
    <message>
        <source>The time from one job&apos;s arrival to the next. For a sporadic task, the least such time.</source>
        <translation>Die Zeit von einer Ankunft zur nächsten. Bei einer sporadischen Task die kürzeste solche Zeit.</translation>
    </message>
    <message>
        <source>When the task&apos;s first job arrives. The analysis counts on it only under periodic arrivals.</source>
        <translation>Wann der erste Job der Task ankommt. Die Analyse nutzt das nur bei periodischen Ankünften.</translation>
    </message>
    <message>
        <source>How long less urgent work can hold this task up, beyond what critical sections and non-preemptive tasks cause.</source>
        <translation>Wie lange weniger dringende Arbeit diese Task aufhalten kann, zusätzlich zu kritischen Abschnitten und nicht verdrängbaren Tasks.</translation>
    </message>
    <message>
        <source>Under fixed priorities the first row has the highest priority, 1.</source>
        <translation>Bei festen Prioritäten hat die erste Zeile die höchste Priorität, 1.</translation>
    </message>
    <message>
        <source>%1: type a number, such as 2, 0.5 or 50/3.</source>
        <translation>%1: Geben Sie eine Zahl ein, etwa 2, 0,5 oder 50/3.</translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>Zusatzblockierung</translation>
    </message>
    <message>
        <source>%1: give the set a unit such as ms first, under Edit.</source>
        <translation>%1: Geben Sie der Menge zuerst unter Bearbeiten eine Einheit wie ms.</translation>
    </message>
</context>
<context>
    <name>GapFigure</name>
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
    <message>
        <source>exact %1</source>
        <translation>exakt %1</translation>
    </message>
    <message>
        <source>Worst found</source>
        <translation>Schlimmster Fund</translation>
    </message>
    <message>
        <source>Response, in % of the deadline</source>
        <translation>Antwortzeit, in % der Deadline</translation>
    </message>
    <message>
        <source>endless, in a deadlock</source>
        <translation>endlos, im Deadlock</translation>
    </message>
</context>
<context>
    <name>GridText</name>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>the keys</source>
        <translation>die Schlüssel</translation>
    </message>
    <message>
        <source>entry %1</source>
        <translation>Eintrag %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>too many cells: the limits are 10,000 tasks and 32 MB</source>
        <translation>zu viele Zellen: Die Grenzen sind 10.000 Tasks und 32 MB</translation>
    </message>
    <message>
        <source>cells past the first 1,000</source>
        <translation>Zellen nach den ersten 1.000</translation>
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
    <name>IterationText</name>
    <message>
        <source>queued</source>
        <translation>wartend</translation>
    </message>
    <message>
        <source>%1, the start, from %2 = %3</source>
        <translation>%1, der Start, aus %2 = %3</translation>
    </message>
    <message>
        <source>%1, from %2 = %3</source>
        <translation>%1, aus %2 = %3</translation>
    </message>
    <message>
        <source>%1, the fixed point</source>
        <translation>%1, der Fixpunkt</translation>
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
        <source>the task has no frame %1</source>
        <translation>die Task hat keinen Frame %1</translation>
    </message>
    <message>
        <source>kept, but without effect while the order is not graph</source>
        <translation>bleibt erhalten, wirkt aber nur bei der Reihenfolge graph</translation>
    </message>
    <message>
        <source>; is %1 misspelt?</source>
        <translation>; ist %1 falsch geschrieben?</translation>
    </message>
    <message>
        <source>%1 needs the format %2; it is kept, but has no effect</source>
        <translation>%1 braucht das Format %2; es bleibt erhalten, wirkt aber nicht</translation>
    </message>
    <message>
        <source>this Stepbound cannot analyse that</source>
        <translation>das kann dieses Stepbound nicht analysieren</translation>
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
    <message>
        <source>line %1: not valid YAML: %2</source>
        <translation>Zeile %1: ungültiges YAML: %2</translation>
    </message>
    <message>
        <source>a key must be plain text</source>
        <translation>ein Schlüssel muss einfacher Text sein</translation>
    </message>
    <message>
        <source>larger than the limit of 32 MB once it is unpacked</source>
        <translation>entpackt größer als die Grenze von 32 MB</translation>
    </message>
    <message>
        <source>an alias has no anchor</source>
        <translation>ein Alias hat keinen Anker</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>only maps can stand after &lt;&lt;</source>
        <translation>nach &lt;&lt; dürfen nur Maps stehen</translation>
    </message>
    <message>
        <source>a comma in braces ends a number; write a decimal point</source>
        <translation>ein Komma in geschweiften Klammern beendet eine Zahl; schreiben Sie einen Dezimalpunkt</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>--language takes en, de, fr or zh_CN, not &quot;%1&quot;</source>
        <translation>--language erwartet en, de, fr oder zh_CN, nicht „%1“</translation>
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
        <source>Write the panel (by default, response) as png, svg, pdf, csv or tex, and exit. No display is needed.</source>
        <translation>Die Ansicht (Vorgabe: response) als png, svg, pdf, csv oder tex schreiben und beenden. Ein Bildschirm ist nicht nötig.</translation>
    </message>
    <message>
        <source>Speak en, de, fr or zh_CN, this time only.</source>
        <translation>Nur diesmal die Sprache en, de, fr oder zh_CN verwenden.</translation>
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
    <message>
        <source>--panel takes one of %1, not &quot;%2&quot;</source>
        <translation>--panel erwartet eines von %1, nicht &quot;%2&quot;</translation>
    </message>
    <message>
        <source>--step takes a whole number from 1, not &quot;%1&quot;</source>
        <translation>--step erwartet eine ganze Zahl ab 1, nicht &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Real-time schedulability, made visible.</source>
        <translation>Echtzeit-Einplanbarkeit, sichtbar gemacht.</translation>
    </message>
    <message>
        <source>Show one of these: %1.</source>
        <translation>Eines hiervon zeigen: %1.</translation>
    </message>
    <message>
        <source>Open this step of a lesson, counted from 1.</source>
        <translation>Diesen Schritt einer Lektion öffnen, ab 1 gezählt.</translation>
    </message>
    <message>
        <source>A task-set file, a table, a SimSo file or a lesson. Without one, the paper&apos;s example.</source>
        <translation>Eine Taskmenge, Tabelle, SimSo-Datei oder Lektion. Ohne Angabe das Beispiel des Artikels.</translation>
    </message>
    <message>
        <source>--step: the lesson ends at step %1</source>
        <translation>--step: Die Lektion endet mit Schritt %1</translation>
    </message>
    <message>
        <source>--step needs a lesson as the file</source>
        <translation>--step braucht eine Lektion als Datei</translation>
    </message>
    <message>
        <source>The picture of the frame order cannot be exported, so the requests stand in for it.</source>
        <translation>Das Bild der Frame-Folge lässt sich nicht exportieren; die Anforderungen ersetzen es.</translation>
    </message>
</context>
<context>
    <name>LedgerText</name>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>the column of %1</source>
        <translation>die Spalte von %1</translation>
    </message>
    <message>
        <source>the row of %1</source>
        <translation>die Zeile von %1</translation>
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
    <message>
        <source>%1 lies beyond the end of the time axis</source>
        <translation>%1 liegt hinter dem Ende der Zeitachse</translation>
    </message>
    <message>
        <source>&amp;Fixed priorities</source>
        <translation>Fes&amp;te Prioritäten</translation>
    </message>
    <message>
        <source>E&amp;DF and offsets</source>
        <translation>E&amp;DF und Offsets</translation>
    </message>
    <message>
        <source>&amp;Multiframe tasks</source>
        <translation>&amp;Multiframe-Tasks</translation>
    </message>
    <message>
        <source>B&amp;locking</source>
        <translation>B&amp;lockierung</translation>
    </message>
    <message>
        <source>Pessimism &amp;revisited</source>
        <translation>N&amp;och einmal Pessimismus</translation>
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
        <source>Only the seventh is done before the next one arrives. That ends the **busy period**, and no later job can be worse.</source>
        <translation>Erst der siebte ist fertig, bevor der nächste ankommt. Damit endet das **Belegungsfenster** (busy period), und kein späterer Job kann schlimmer sein.</translation>
    </message>
    <message>
        <source>Examine every job of the window</source>
        <translation>Jeden Job des Fensters prüfen</translation>
    </message>
    <message>
        <source>A safe test solves the equation once for each job in the busy period, with the earlier jobs added to its own work, and subtracts its arrival.</source>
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
    <message>
        <source>Recap</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>A multiframe task has several kinds of job, each with its own C, D and T. A scenario is one order of them.</source>
        <translation>Eine Multiframe-Task hat mehrere Arten von Jobs, jede mit eigenem C, D und T. Ein Szenario ist eine Abfolge davon.</translation>
    </message>
    <message>
        <source>The RBF of a scenario adds up the work that it releases before t.</source>
        <translation>Die RBF eines Szenarios summiert die Arbeit, die es vor t freigibt.</translation>
    </message>
    <message>
        <source>A job waits longest when all tasks above start with it, and release as early as they may.</source>
        <translation>Ein Job wartet am längsten, wenn alle Tasks darüber mit ihm beginnen und so früh wie möglich freigeben.</translation>
    </message>
    <message>
        <source>With frames that does not say which frames they release: the worst may be a mix.</source>
        <translation>Bei Frames sagt das nicht, welche sie freigeben: Das Schlimmste kann eine Mischung sein.</translation>
    </message>
    <message>
        <source>Each further job doubles the number of scenarios. They are all here, as thinner lines.</source>
        <translation>Jeder weitere Job verdoppelt die Zahl der Szenarien. Sie sind alle hier, als dünnere Linien.</translation>
    </message>
    <message>
        <source>So the curve is safe, but it claims more than can happen in one run. The lesson on pessimism shows what that costs.</source>
        <translation>Die Kurve ist also sicher, behauptet aber mehr, als in einem Lauf geschehen kann. Die Lektion über Pessimismus zeigt, was das kostet.</translation>
    </message>
    <message>
        <source>The MRBF is the most that any scenario requests before t. Each of its steps is real.</source>
        <translation>Die MRBF ist das Meiste, was ein Szenario vor t anfordert. Jede ihrer Stufen ist echt.</translation>
    </message>
    <message>
        <source>But no one scenario need reach all of them.</source>
        <translation>Aber kein einzelnes Szenario muss sie alle erreichen.</translation>
    </message>
    <message>
        <source>Algorithm 1 follows points (t, v) in place of scenarios, so scenarios that meet are carried on only once.</source>
        <translation>Algorithmus 1 verfolgt Punkte (t, v) statt Szenarien; Szenarien, die sich treffen, werden so nur einmal fortgeführt.</translation>
    </message>
    <message>
        <source>Pruning drops the points that are too far behind ever to raise the MRBF.</source>
        <translation>Pruning verwirft die Punkte, die zu weit zurückliegen, um die MRBF je anzuheben.</translation>
    </message>
    <message>
        <source>The MRBF runs between two lines with the slope of the steepest frame.</source>
        <translation>Die MRBF verläuft zwischen zwei Geraden mit der Steigung des steilsten Frames.</translation>
    </message>
    <message>
        <source>After some time it repeats, so only its beginning has to be computed.</source>
        <translation>Nach einiger Zeit wiederholt sie sich, also muss nur ihr Anfang berechnet werden.</translation>
    </message>
    <message>
        <source>With frames, the iteration adds up MRBFs in place of ⌈w/T⌉·C.</source>
        <translation>Bei Frames summiert die Iteration MRBFs statt ⌈w/T⌉·C.</translation>
    </message>
    <message>
        <source>Its fixed point is a safe bound. If every frame&apos;s bound is within its deadline, the set is proven schedulable.</source>
        <translation>Ihr Fixpunkt ist eine sichere Schranke. Liegt die Schranke jedes Frames innerhalb seiner Deadline, ist die Menge nachweislich einplanbar.</translation>
    </message>
    <message>
        <source>A bound past the deadline means not proven, and no more: the MRBF mixes steps from different scenarios.</source>
        <translation>Eine Schranke nach der Deadline heißt nur: nicht bewiesen. Die MRBF mischt Stufen verschiedener Szenarien.</translation>
    </message>
    <message>
        <source>Only a real scenario that misses, or an overload, makes a set unschedulable.</source>
        <translation>Nur ein reales Szenario mit verpasster Deadline oder eine Überlast macht eine Menge nicht einplanbar.</translation>
    </message>
    <message>
        <source>From the critical instant, its first job takes {job t2 1}. That is in time, so the equation for one job would accept the set.</source>
        <translation>Ab dem kritischen Zeitpunkt braucht ihr erster Job {job t2 1}. Das ist pünktlich, also würde die Gleichung für einen Job die Menge akzeptieren.</translation>
    </message>
    <message>
        <source>When a job can still be running at its task&apos;s next release, later jobs queue behind it and may take longer.</source>
        <translation>Kann ein Job bei der nächsten Freigabe seiner Task noch laufen, stehen spätere Jobs hinter ihm an und brauchen womöglich länger.</translation>
    </message>
    <message>
        <source>Then every job of the busy period has to be examined.</source>
        <translation>Dann muss jeder Job des Belegungsfensters untersucht werden.</translation>
    </message>
    <message>
        <source>Why EDF has no pessimism</source>
        <translation>Warum EDF keinen Pessimismus kennt</translation>
    </message>
    <message>
        <source>The same frames, and a test that is exact.</source>
        <translation>Dieselben Frames und ein exakter Test.</translation>
    </message>
    <message>
        <source>The false alarm again</source>
        <translation>Noch einmal der Fehlalarm</translation>
    </message>
    <message>
        <source>Under fixed priorities the test gives t2 the bound {bound t2}, although it never takes more than {exact t2}.</source>
        <translation>Bei festen Prioritäten gibt der Test t2 die Schranke {bound t2}, obwohl sie nie mehr als {exact t2} braucht.</translation>
    </message>
    <message>
        <source>To delay t2 that long, t1 would have to keep the staircase above the line at t = 1 and at t = 3 in one run. No scenario does both.</source>
        <translation>Um t2 so lange zu verzögern, müsste t1 die Treppe in einem Lauf bei t = 1 und bei t = 3 über der Geraden halten. Kein Szenario schafft beides.</translation>
    </message>
    <message>
        <source>The demand of a task with frames</source>
        <translation>Der Bedarf einer Task mit Frames</translation>
    </message>
    <message>
        <source>Under EDF only work that is due counts. The **demand bound function**, DBF(t), is the most work of any scenario that is both released and due within t.</source>
        <translation>Unter EDF zählt nur fällige Arbeit. Die **Demand Bound Function** DBF(t) ist die meiste Arbeit eines Szenarios, die innerhalb von t sowohl freigegeben als auch fällig wird.</translation>
    </message>
    <message>
        <source>A job of `a` is due after 2, and one of `b` after 5. What is DBF(7) for t1?</source>
        <translation>Ein Job von `a` ist nach 2 fällig, einer von `b` nach 5. Wie groß ist DBF(7) für t1?</translation>
    </message>
    <message>
        <source>Three jobs of `a`, or `a` and then `b`. The MRBF is higher, as it also counts work that is due later.</source>
        <translation>Drei Jobs von `a`, oder `a` und dann `b`. Die MRBF ist höher, da sie auch später fällige Arbeit zählt.</translation>
    </message>
    <message>
        <source>One instant is enough</source>
        <translation>Ein Zeitpunkt genügt</translation>
    </message>
    <message>
        <source>EDF fails if the demand exceeds t at any **one** instant. And for one instant, each task has a real scenario that reaches its DBF.</source>
        <translation>EDF scheitert, wenn der Bedarf t zu **einem** Zeitpunkt übersteigt. Und für einen Zeitpunkt hat jede Task ein reales Szenario, das ihre DBF erreicht.</translation>
    </message>
    <message>
        <source>So an excess is always a real miss. The maximum over scenarios costs nothing, as long as a task&apos;s jobs are due in the order in which they arrive.</source>
        <translation>Ein Überschuss ist also immer eine wirklich verpasste Deadline. Das Maximum über die Szenarien kostet nichts, solange die Jobs einer Task in der Reihenfolge ihrer Ankunft fällig werden.</translation>
    </message>
    <message>
        <source>See it on the map</source>
        <translation>Auf der Karte</translation>
    </message>
    <message>
        <source>Each point is this set with two other WCETs. Green is what the MRBF test proves, and the amber band is its pessimism. Blue is what EDF schedules.</source>
        <translation>Jeder Punkt ist diese Menge mit zwei anderen WCETs. Grün ist, was der MRBF-Test beweist, und das gelbe Band ist sein Pessimismus. Blau ist, was EDF einplant.</translation>
    </message>
    <message>
        <source>Grey would be below 100 % and still beyond EDF. There is none here.</source>
        <translation>Grau läge unter 100 % und wäre doch zu viel für EDF. Das gibt es hier nicht.</translation>
    </message>
    <message>
        <source>Drag the dot upwards, until t2 really misses its deadline under fixed priorities.</source>
        <translation>Ziehen Sie den Punkt nach oben, bis t2 bei festen Prioritäten ihre Deadline wirklich verpasst.</translation>
    </message>
    <message>
        <source>While the dot stays in the blue, choosing EDF fixes the set without changing a number.</source>
        <translation>Solange der Punkt im Blauen bleibt, rettet EDF die Menge, ohne dass sich eine Zahl ändert.</translation>
    </message>
    <message>
        <source>Fixed priorities need one scenario to stay above the line at every instant at once. The MRBF mixes scenarios, and so is pessimistic.</source>
        <translation>Bei festen Prioritäten muss ein Szenario zu allen Zeitpunkten über der Geraden bleiben. Die MRBF mischt Szenarien und ist daher pessimistisch.</translation>
    </message>
    <message>
        <source>EDF asks about each instant alone, and so its test is exact.</source>
        <translation>EDF betrachtet jeden Zeitpunkt für sich, daher ist sein Test exakt.</translation>
    </message>
    <message>
        <source>EDF and demand</source>
        <translation>EDF und Bedarf</translation>
    </message>
    <message>
        <source>A scheduler that can use the whole processor, and its exact test.</source>
        <translation>Ein Scheduler, der den ganzen Prozessor nutzen kann, und sein exakter Test.</translation>
    </message>
    <message>
        <source>Earliest deadline first</source>
        <translation>Früheste Deadline zuerst</translation>
    </message>
    <message>
        <source>Under fixed priorities B misses its deadline at {deadline B}, because A preempts it at {separation A}, although that job of A is not due until 10.</source>
        <translation>Bei festen Prioritäten verpasst B ihre Deadline bei {deadline B}, weil A sie bei {separation A} verdrängt, obwohl dieser Job von A erst bei 10 fällig ist.</translation>
    </message>
    <message>
        <source>**Earliest deadline first** (EDF) has no fixed order: the ready job that is due soonest runs.</source>
        <translation>**Earliest Deadline First** (EDF) hat keine feste Reihenfolge: Es läuft der bereite Job, der zuerst fällig ist.</translation>
    </message>
    <message>
        <source>Choose **EDF** above the tasks.</source>
        <translation>Wählen Sie **EDF** über den Tasks.</translation>
    </message>
    <message>
        <source>Now B keeps the processor at 5, and is done at {job B 1}.</source>
        <translation>Jetzt behält B bei 5 den Prozessor und ist bei {job B 1} fertig.</translation>
    </message>
    <message>
        <source>EDF is optimal</source>
        <translation>EDF ist optimal</translation>
    </message>
    <message>
        <source>If any scheduler can meet all deadlines on one preemptive processor, EDF does. With deadlines equal to periods, it is enough that U ≤ 100 %. Here U = {utilisation} %.</source>
        <translation>Kann irgendein Scheduler auf einem Prozessor mit Verdrängung alle Deadlines einhalten, so auch EDF. Sind die Deadlines gleich den Perioden, genügt U ≤ 100 %. Hier ist U = {utilisation} %.</translation>
    </message>
    <message>
        <source>The rows show the same releases under five schedulers, with their misses and preemptions.</source>
        <translation>Die Zeilen zeigen dieselben Freigaben unter fünf Schedulern, mit verpassten Deadlines und Verdrängungen.</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>With deadlines shorter than periods, U is not enough. Ask instead how much work can be both released and due within a time t: the **demand**.</source>
        <translation>Sind die Deadlines kürzer als die Perioden, genügt U nicht. Fragen Sie stattdessen, wie viel Arbeit in einer Zeit t sowohl freigegeben als auch fällig werden kann: der **Bedarf**.</translation>
    </message>
    <message>
        <source>A job of A is due after {deadline A} and the next after 7. A job of B is due after {deadline B}.</source>
        <translation>Ein Job von A ist nach {deadline A} fällig, der nächste nach 7. Ein Job von B ist nach {deadline B} fällig.</translation>
    </message>
    <message>
        <source>What is the demand at t = 7?</source>
        <translation>Wie groß ist der Bedarf bei t = 7?</translation>
    </message>
    <message>
        <source>Two jobs of A and one of B: 2 + 2 + 3. That just fits.</source>
        <translation>Zwei Jobs von A und einer von B: 2 + 2 + 3. Das passt gerade.</translation>
    </message>
    <message>
        <source>The demand test</source>
        <translation>Der Bedarfstest</translation>
    </message>
    <message>
        <source>The set is schedulable under EDF exactly if the demand never exceeds t. It changes only at deadlines, so only those need checking: the table lists them.</source>
        <translation>Die Menge ist unter EDF genau dann einplanbar, wenn der Bedarf t nie übersteigt. Er ändert sich nur an Deadlines, also sind nur diese zu prüfen: Die Tabelle listet sie auf.</translation>
    </message>
    <message>
        <source>With a WCET of {wcet B} for B, work of {demand 7} is due by t = 7. A deadline must be missed, although U is only {utilisation} %.</source>
        <translation>Mit einer WCET von {wcet B} für B ist bis t = 7 Arbeit von {demand 7} fällig. Eine Deadline wird zwangsläufig verpasst, obwohl U nur {utilisation} % ist.</translation>
    </message>
    <message>
        <source>Checking fewer points</source>
        <translation>Weniger Punkte prüfen</translation>
    </message>
    <message>
        <source>The test may stop at the dashed line: no first excess can come later.</source>
        <translation>Der Test darf an der gestrichelten Linie enden: Später kann kein erster Überschuss kommen.</translation>
    </message>
    <message>
        <source>Zhang and Burns&apos; **QPA** walks down from there. If the demand at t fits, nothing between that demand and t can be an excess, so it jumps straight there. Follow the arrows.</source>
        <translation>**QPA** von Zhang und Burns geht von dort abwärts. Passt der Bedarf bei t, kann zwischen diesem Bedarf und t kein Überschuss liegen, also springt es direkt dorthin. Folgen Sie den Pfeilen.</translation>
    </message>
    <message>
        <source>EDF runs the job that is due soonest, and no scheduler does better.</source>
        <translation>EDF führt den Job aus, der zuerst fällig ist, und kein Scheduler ist besser.</translation>
    </message>
    <message>
        <source>With D = T, check U ≤ 100 %. Otherwise, check at each deadline that the demand is at most t.</source>
        <translation>Bei D = T prüfen Sie U ≤ 100 %. Sonst prüfen Sie an jeder Deadline, dass der Bedarf höchstens t ist.</translation>
    </message>
    <message>
        <source>Priority inversion and the protocols</source>
        <translation>Prioritätsinversion und die Protokolle</translation>
    </message>
    <message>
        <source>What a shared resource does to priorities, and three remedies.</source>
        <translation>Was eine geteilte Ressource mit Prioritäten macht, und drei Gegenmittel.</translation>
    </message>
    <message>
        <source>Priority inversion</source>
        <translation>Prioritätsinversion</translation>
    </message>
    <message>
        <source>These four tasks, from Burns and Wellings, share the resources Q and V. A job that holds one is in a **critical section**, and others that need it must wait.</source>
        <translation>Diese vier Tasks nach Burns und Wellings teilen die Ressourcen Q und V. Ein Job, der eine hält, ist in einem **kritischen Abschnitt**, und andere, die sie brauchen, müssen warten.</translation>
    </message>
    <message>
        <source>At 6, d needs Q, which a holds. Meanwhile c and b preempt a, so the highest task waits for all the others, and takes {job d 1}. That is **priority inversion**.</source>
        <translation>Bei 6 braucht d die Ressource Q, die a hält. Derweil wird a von c und b verdrängt, also wartet die höchste Task auf alle anderen und braucht {job d 1}. Das ist **Prioritätsinversion**.</translation>
    </message>
    <message>
        <source>Inheritance</source>
        <translation>Vererbung</translation>
    </message>
    <message>
        <source>Under **priority inheritance**, a job that holds a resource runs with the priority of whoever waits for it. From 6 on, a finishes its section undisturbed. Later d must wait for V too, which c holds for 1 more.</source>
        <translation>Bei **Prioritätsvererbung** läuft ein Job, der eine Ressource hält, mit der Priorität dessen, der auf sie wartet. Ab 6 beendet a ihren Abschnitt ungestört. Später muss d auch auf V warten, das c noch 1 lang hält.</translation>
    </message>
    <message>
        <source>d needs {wcet d} itself, and waits 3 for Q. What is its response time?</source>
        <translation>d braucht selbst {wcet d} und wartet 3 auf Q. Wie groß ist ihre Antwortzeit?</translation>
    </message>
    <message>
        <source>Ceilings</source>
        <translation>Prioritätsobergrenzen</translation>
    </message>
    <message>
        <source>A resource&apos;s **ceiling** is the highest priority among its users. Under the **priority ceiling protocol**, a job may lock only if its priority is above the ceilings that others hold.</source>
        <translation>Das **Ceiling** einer Ressource ist die höchste Priorität ihrer Nutzer. Beim **Priority-Ceiling-Protokoll** darf ein Job nur sperren, wenn seine Priorität über den Ceilings liegt, die andere halten.</translation>
    </message>
    <message>
        <source>So at 3, c may not take V. Then d is blocked only once, and takes {job d 1}.</source>
        <translation>Bei 3 darf c also V nicht nehmen. Dann wird d nur einmal blockiert und braucht {job d 1}.</translation>
    </message>
    <message>
        <source>Immediate ceilings</source>
        <translation>Sofortiges Ceiling</translation>
    </message>
    <message>
        <source>It is simpler to raise a job to the ceiling as soon as it locks. Then d is blocked only before it starts, and takes {job d 1}.</source>
        <translation>Einfacher ist es, einen Job gleich beim Sperren auf das Ceiling anzuheben. Dann wird d nur vor ihrem Start blockiert und braucht {job d 1}.</translation>
    </message>
    <message>
        <source>The blocking time</source>
        <translation>Die Blockierzeit</translation>
    </message>
    <message>
        <source>For the worst case, the longest wait B is added to the response-time equation. With ceilings it is one section: the longest below the task whose ceiling reaches it.</source>
        <translation>Für den schlimmsten Fall kommt die längste Wartezeit B zur Antwortzeitgleichung hinzu. Mit Ceilings ist das ein Abschnitt: der längste unterhalb der Task, dessen Ceiling sie erreicht.</translation>
    </message>
    <message>
        <source>With inheritance it is at most one section for each lower task, and one for each resource. The marked ones make {blocking d}.</source>
        <translation>Mit Vererbung ist es ein Abschnitt je niedrigerer Task und Ressource. Die markierten ergeben {blocking d}.</translation>
    </message>
    <message>
        <source>Deadlock</source>
        <translation>Deadlock</translation>
    </message>
    <message>
        <source>These two tasks take A and B in opposite orders. Each ends up waiting for the other, and inheritance cannot help.</source>
        <translation>Diese zwei Tasks nehmen A und B in umgekehrter Reihenfolge. Am Ende wartet jede auf die andere, und Vererbung hilft nicht.</translation>
    </message>
    <message>
        <source>Choose a protocol that prevents the deadlock.</source>
        <translation>Wählen Sie ein Protokoll, das den Deadlock verhindert.</translation>
    </message>
    <message>
        <source>Once right has its first resource, left cannot take any.</source>
        <translation>Sobald right ihre erste Ressource hat, kann left keine mehr nehmen.</translation>
    </message>
    <message>
        <source>With plain locks, a task can wait for unrelated tasks below it, without a bound.</source>
        <translation>Mit einfachen Sperren kann eine Task unbeschränkt auf unbeteiligte Tasks unter ihr warten.</translation>
    </message>
    <message>
        <source>Inheritance bounds the wait. Ceilings cut it to one section, and prevent deadlock too.</source>
        <translation>Vererbung beschränkt die Wartezeit. Ceilings kürzen sie auf einen Abschnitt und verhindern auch Deadlocks.</translation>
    </message>
    <message>
        <source>The response-time iteration</source>
        <translation>Die Antwortzeit-Iteration</translation>
    </message>
    <message>
        <source>The exact test for fixed priorities, step by step.</source>
        <translation>Der exakte Test für feste Prioritäten, Schritt für Schritt.</translation>
    </message>
    <message>
        <source>The worst moment</source>
        <translation>Der schlimmste Moment</translation>
    </message>
    <message>
        <source>A job waits longest when it is released together with all tasks above it: the **critical instant**.</source>
        <translation>Ein Job wartet am längsten, wenn er zusammen mit allen Tasks über ihm freigegeben wird: der **kritische Zeitpunkt**.</translation>
    </message>
    <message>
        <source>Here that happens to A at 0, and it is done at {job A 1}. We want that number without drawing the schedule.</source>
        <translation>Hier geschieht das A bei 0, und sie ist bei {job A 1} fertig. Diese Zahl wollen wir finden, ohne den Ablaufplan zu zeichnen.</translation>
    </message>
    <message>
        <source>Within a time w, a task of period T releases ⌈w/T⌉ jobs. So A is done at the first w with w = 3 + ⌈w/5⌉·2 + ⌈w/10⌉·2.</source>
        <translation>In einer Zeit w gibt eine Task der Periode T ⌈w/T⌉ Jobs frei. A ist also beim ersten w mit w = 3 + ⌈w/5⌉·2 + ⌈w/10⌉·2 fertig.</translation>
    </message>
    <message>
        <source>The staircase is the right-hand side. Start from A&apos;s own WCET, {iteration A 0}: by then, {iteration A 1} of work has been released. That is the next guess.</source>
        <translation>Die Treppe ist die rechte Seite. Beginnen Sie mit der WCET von A, {iteration A 0}: Bis dahin wurde Arbeit von {iteration A 1} freigegeben. Das ist die nächste Schätzung.</translation>
    </message>
    <message>
        <source>A longer wait lets more jobs in.</source>
        <translation>Längeres Warten lässt mehr Jobs herein.</translation>
    </message>
    <message>
        <source>What is 3 + ⌈7/5⌉·2 + ⌈7/10⌉·2?</source>
        <translation>Was ist 3 + ⌈7/5⌉·2 + ⌈7/10⌉·2?</translation>
    </message>
    <message>
        <source>The second job of B, released at 5, now counts too.</source>
        <translation>Der zweite Job von B, freigegeben bei 5, zählt jetzt mit.</translation>
    </message>
    <message>
        <source>At w = {bound A} nothing changes any more: a **fixed point**. There the staircase meets the line y = t, and all the work is done.</source>
        <translation>Bei w = {bound A} ändert sich nichts mehr: ein **Fixpunkt**. Dort trifft die Treppe die Gerade y = t, und alle Arbeit ist getan.</translation>
    </message>
    <message>
        <source>It is the exact worst response time of A, and within its deadline of {deadline A}. If that holds for every task, the set is schedulable.</source>
        <translation>Er ist die exakte maximale Antwortzeit von A und liegt innerhalb ihrer Deadline von {deadline A}. Gilt das für jede Task, ist die Menge einplanbar.</translation>
    </message>
    <message>
        <source>How much room is there?</source>
        <translation>Wie viel Spielraum gibt es?</translation>
    </message>
    <message>
        <source>A has {deadline A} to its deadline, but the longer it runs, the more often it is preempted.</source>
        <translation>A hat {deadline A} bis zu ihrer Deadline, doch je länger sie läuft, desto öfter wird sie verdrängt.</translation>
    </message>
    <message>
        <source>Double-click the WCET of A in the table below, and raise it as far as its deadline allows.</source>
        <translation>Doppelklicken Sie unten in der Tabelle auf die WCET von A und erhöhen Sie sie, so weit die Deadline es erlaubt.</translation>
    </message>
    <message>
        <source>With C = {wcet A} it is done at {bound A}, and the utilisation is {utilisation} %.</source>
        <translation>Mit C = {wcet A} ist sie bei {bound A} fertig, und die Auslastung beträgt {utilisation} %.</translation>
    </message>
    <message>
        <source>Start from the task&apos;s own WCET. Add all that the tasks above release in that time, and repeat until nothing changes.</source>
        <translation>Beginnen Sie mit der WCET der Task. Addieren Sie alles, was die Tasks darüber in dieser Zeit freigeben, und wiederholen Sie das, bis sich nichts ändert.</translation>
    </message>
    <message>
        <source>The fixed point is the worst response time. Compare it with the deadline.</source>
        <translation>Der Fixpunkt ist die maximale Antwortzeit. Vergleichen Sie ihn mit der Deadline.</translation>
    </message>
    <message>
        <source>Life without preemption</source>
        <translation>Leben ohne Verdrängung</translation>
    </message>
    <message>
        <source>Blocking by whole jobs, and why shorter is not always better.</source>
        <translation>Blockierung durch ganze Jobs, und warum kürzer nicht immer besser ist.</translation>
    </message>
    <message>
        <source>A job that runs to its end</source>
        <translation>Ein Job, der bis zum Ende läuft</translation>
    </message>
    <message>
        <source>A **non-preemptive** job keeps the processor once it has started, as a message does on a CAN bus.</source>
        <translation>Ein **nicht verdrängbarer** Job behält den Prozessor, sobald er begonnen hat, wie eine Nachricht auf einem CAN-Bus.</translation>
    </message>
    <message>
        <source>A is released at {offset A}, but must wait until {wcet B} for B, which is below it. It is **blocked**, and takes {job A 1}.</source>
        <translation>A wird bei {offset A} freigegeben, muss aber bis {wcet B} auf B warten, die unter ihr steht. Sie ist **blockiert** und braucht {job A 1}.</translation>
    </message>
    <message>
        <source>The worst blocking</source>
        <translation>Die schlimmste Blockierung</translation>
    </message>
    <message>
        <source>At worst, the longest job below starts a moment before A is released.</source>
        <translation>Schlimmstenfalls startet der längste Job darunter einen Moment vor der Freigabe von A.</translation>
    </message>
    <message>
        <source>Which value can the response time of A approach?</source>
        <translation>Welchem Wert kann sich die Antwortzeit von A nähern?</translation>
    </message>
    <message>
        <source>All of B, and then its own {wcet A}. Only one job below can block, since A goes first afterwards.</source>
        <translation>Ganz B und dann die eigenen {wcet A}. Nur ein Job darunter kann blockieren, denn danach hat A Vorrang.</translation>
    </message>
    <message>
        <source>Solve for the start</source>
        <translation>Den Start berechnen</translation>
    </message>
    <message>
        <source>Once a job has started, nothing delays it. So the iteration finds its **start**, and the WCET is added afterwards.</source>
        <translation>Hat ein Job begonnen, verzögert ihn nichts mehr. Die Iteration findet daher seinen **Start**, und die WCET kommt danach hinzu.</translation>
    </message>
    <message>
        <source>Here B waits for the blocking by C, and for A. It starts by 8, and is done by {bound B}.</source>
        <translation>Hier wartet B auf die Blockierung durch C und auf A. Sie startet spätestens bei 8 und ist bis {bound B} fertig.</translation>
    </message>
    <message>
        <source>The second job can be worse</source>
        <translation>Der zweite Job kann schlimmer sein</translation>
    </message>
    <message>
        <source>The first job of C takes {job C 1}, and is in time. But while it runs it holds A up, and that work falls on the second job, which takes {job C 2} and misses.</source>
        <translation>Der erste Job von C braucht {job C 1} und ist pünktlich. Doch er hält dabei A auf, und diese Arbeit trifft den zweiten Job, der {job C 2} braucht und zu spät kommt.</translation>
    </message>
    <message>
        <source>Davis and others found this flaw in the first analysis of CAN. Every job of the busy period has to be checked.</source>
        <translation>Davis und andere fanden diesen Fehler in der ersten Analyse von CAN. Jeder Job des Belegungsfensters muss geprüft werden.</translation>
    </message>
    <message>
        <source>Shorter is not always better</source>
        <translation>Kürzer ist nicht immer besser</translation>
    </message>
    <message>
        <source>Here B ends at {offset A}, just as A is released. So A runs before the long job of C can start.</source>
        <translation>Hier endet B bei {offset A}, gerade als A freigegeben wird. So läuft A, bevor der lange Job von C starten kann.</translation>
    </message>
    <message>
        <source>Make A late by **lowering** the WCET of B in the table below.</source>
        <translation>Lassen Sie A zu spät kommen, indem Sie unten in der Tabelle die WCET von B **senken**.</translation>
    </message>
    <message>
        <source>Now C slips in first, and A takes {job A 1}. So one schedule without a miss proves nothing here.</source>
        <translation>Jetzt schlüpft C davor, und A braucht {job A 1}. Ein Ablaufplan ohne verpasste Deadline beweist hier also nichts.</translation>
    </message>
    <message>
        <source>Without preemption, a task is blocked by the longest job below it. Solve for its start, and check every job of the busy period.</source>
        <translation>Ohne Verdrängung wird eine Task vom längsten Job unter ihr blockiert. Berechnen Sie ihren Start und prüfen Sie jeden Job des Belegungsfensters.</translation>
    </message>
    <message>
        <source>A job that ends early can make another late.</source>
        <translation>Ein Job, der früh endet, kann einen anderen verspäten.</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Offsets</translation>
    </message>
    <message>
        <source>When tasks are never released together.</source>
        <translation>Wenn Tasks nie zugleich freigegeben werden.</translation>
    </message>
    <message>
        <source>Released together</source>
        <translation>Zugleich freigegeben</translation>
    </message>
    <message>
        <source>In this set by Burns and Wellings, all three tasks start at 0. Then c is done at {job c 1}, after its deadline of {deadline c}.</source>
        <translation>In dieser Menge von Burns und Wellings beginnen alle drei Tasks bei 0. Dann ist c bei {job c 1} fertig, nach ihrer Deadline von {deadline c}.</translation>
    </message>
    <message>
        <source>But b and c have the same period. If one of them starts later, they never meet.</source>
        <translation>Aber b und c haben dieselbe Periode. Beginnt eine später, treffen sie sich nie.</translation>
    </message>
    <message>
        <source>An offset</source>
        <translation>Ein Offset</translation>
    </message>
    <message>
        <source>The release of a task&apos;s first job is its **offset**. A **periodic** task then keeps exactly to its period.</source>
        <translation>Die Freigabe des ersten Jobs einer Task ist ihr **Offset**. Eine **periodische** Task hält danach genau ihre Periode ein.</translation>
    </message>
    <message>
        <source>Drag the first job of c to the right, until the verdict is Schedulable.</source>
        <translation>Ziehen Sie den ersten Job von c nach rechts, bis das Ergebnis Einplanbar lautet.</translation>
    </message>
    <message>
        <source>With the offset {offset c}, no job of c takes more than {exact c}.</source>
        <translation>Mit dem Offset {offset c} braucht kein Job von c mehr als {exact c}.</translation>
    </message>
    <message>
        <source>The hyperperiod</source>
        <translation>Die Hyperperiode</translation>
    </message>
    <message>
        <source>There is no critical instant now, so the test is to simulate the schedule until it repeats. The releases repeat after the **hyperperiod**: the least common multiple of the periods.</source>
        <translation>Nun gibt es keinen kritischen Zeitpunkt, also simuliert der Test den Ablaufplan, bis er sich wiederholt. Die Freigaben wiederholen sich nach der **Hyperperiode**: dem kleinsten gemeinsamen Vielfachen der Perioden.</translation>
    </message>
    <message>
        <source>The periods are 8, 20 and 20. What is the hyperperiod?</source>
        <translation>Die Perioden sind 8, 20 und 20. Wie groß ist die Hyperperiode?</translation>
    </message>
    <message>
        <source>It counts from the last offset. If as much work is pending at its end as at its start, the schedule repeats for ever.</source>
        <translation>Sie zählt ab dem letzten Offset. Steht an ihrem Ende so viel Arbeit aus wie an ihrem Anfang, wiederholt sich der Ablaufplan für immer.</translation>
    </message>
    <message>
        <source>Sporadic tasks have no offsets</source>
        <translation>Sporadische Tasks haben keine Offsets</translation>
    </message>
    <message>
        <source>A **sporadic** task may release a job later than its period says. Then b and c can drift together again, whatever their offsets.</source>
        <translation>Eine **sporadische** Task darf einen Job später freigeben, als ihre Periode sagt. Dann können b und c wieder zusammenrücken, egal mit welchen Offsets.</translation>
    </message>
    <message>
        <source>So with sporadic arrivals the worst case is back: c takes {exact c}.</source>
        <translation>Bei sporadischen Ankünften ist der schlimmste Fall also zurück: c braucht {exact c}.</translation>
    </message>
    <message>
        <source>Offsets can make a set schedulable, but only if its tasks are strictly periodic.</source>
        <translation>Offsets können eine Menge einplanbar machen, aber nur bei streng periodischen Tasks.</translation>
    </message>
    <message>
        <source>The exact test is then a simulation over hyperperiods. The sporadic analysis stays safe, but may raise a false alarm.</source>
        <translation>Der exakte Test ist dann eine Simulation über Hyperperioden. Die sporadische Analyse bleibt sicher, kann aber Fehlalarm geben.</translation>
    </message>
    <message>
        <source>Rate-monotonic order and the utilisation bound</source>
        <translation>Ratenmonotone Ordnung und Auslastungsschranke</translation>
    </message>
    <message>
        <source>Which priorities to choose, and a test that needs one sum.</source>
        <translation>Welche Prioritäten man wählt, und ein Test mit nur einer Summe.</translation>
    </message>
    <message>
        <source>The shorter the period, the higher the priority</source>
        <translation>Je kürzer die Periode, desto höher die Priorität</translation>
    </message>
    <message>
        <source>In this order B only just meets its deadline: it takes {job B 1} of {deadline B}.</source>
        <translation>In dieser Reihenfolge hält B ihre Deadline nur knapp ein: Sie braucht {job B 1} von {deadline B}.</translation>
    </message>
    <message>
        <source>Liu and Layland proved that when deadlines equal periods, no order is better than the **rate-monotonic** one: by period, shortest first.</source>
        <translation>Liu und Layland bewiesen: Sind die Deadlines gleich den Perioden, ist keine Reihenfolge besser als die **ratenmonotone**, mit der kürzesten Periode zuerst.</translation>
    </message>
    <message>
        <source>Put the tasks in rate-monotonic order. Click **Sort**, or drag the rows.</source>
        <translation>Ordnen Sie die Tasks ratenmonoton. Klicken Sie auf **Sortieren** oder ziehen Sie die Zeilen.</translation>
    </message>
    <message>
        <source>Now B takes only {exact B}. The task that waits is A, which has time to spare.</source>
        <translation>Jetzt braucht B nur {exact B}. Es wartet A, die Zeit übrig hat.</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>A task needs C of every T. That share, C/T, is its **utilisation**, and the sum over all tasks is the utilisation U of the set.</source>
        <translation>Eine Task braucht C von jedem T. Dieser Anteil C/T ist ihre **Auslastung**, und die Summe über alle Tasks ist die Auslastung U der Menge.</translation>
    </message>
    <message>
        <source>What is U here, in per cent?</source>
        <translation>Wie groß ist U hier, in Prozent?</translation>
    </message>
    <message>
        <source>2/5 + 2/10 + 3/20. Above 100 %, no scheduler could keep up.</source>
        <translation>2/5 + 2/10 + 3/20. Über 100 % käme kein Scheduler nach.</translation>
    </message>
    <message>
        <source>The bound of Liu and Layland</source>
        <translation>Die Schranke von Liu und Layland</translation>
    </message>
    <message>
        <source>In rate-monotonic order, n tasks are schedulable if U ≤ n·(2^(1/n) − 1). For three tasks that is {liu-layland} %, and for many it falls towards 69 %.</source>
        <translation>Ratenmonoton geordnet sind n Tasks einplanbar, wenn U ≤ n·(2^(1/n) − 1). Für drei Tasks sind das {liu-layland} %, für viele fällt der Wert gegen 69 %.</translation>
    </message>
    <message>
        <source>Here U = {utilisation} %, so this one sum proves the set schedulable.</source>
        <translation>Hier ist U = {utilisation} %, also beweist diese eine Summe die Einplanbarkeit.</translation>
    </message>
    <message>
        <source>Above the bound</source>
        <translation>Über der Schranke</translation>
    </message>
    <message>
        <source>This set has U = {utilisation} %, far above the bound. And yet it is schedulable.</source>
        <translation>Diese Menge hat U = {utilisation} %, weit über der Schranke. Und doch ist sie einplanbar.</translation>
    </message>
    <message>
        <source>The bound is **sufficient**, but not **necessary**. When it is exceeded, we have learnt nothing.</source>
        <translation>Die Schranke ist **hinreichend**, aber nicht **notwendig**. Wird sie überschritten, wissen wir nichts.</translation>
    </message>
    <message>
        <source>Below 100 % is not enough</source>
        <translation>Unter 100 % genügt nicht</translation>
    </message>
    <message>
        <source>This set has U = {utilisation} % and is in rate-monotonic order. Still, B is done at {job B 1}, after its deadline of {deadline B}.</source>
        <translation>Diese Menge hat U = {utilisation} % und ist ratenmonoton geordnet. Dennoch ist B erst bei {job B 1} fertig, nach ihrer Deadline von {deadline B}.</translation>
    </message>
    <message>
        <source>Between the bound and 100 %, the answer depends on how the periods fit together.</source>
        <translation>Zwischen der Schranke und 100 % hängt die Antwort davon ab, wie die Perioden zusammenpassen.</translation>
    </message>
    <message>
        <source>Give the higher priority to the shorter period; or, if deadlines are shorter than periods, to the shorter deadline.</source>
        <translation>Geben Sie der kürzeren Periode die höhere Priorität; oder der kürzeren Deadline, wenn die Deadlines kürzer als die Perioden sind.</translation>
    </message>
    <message>
        <source>Up to the bound, the set is schedulable, and above 100 % it is not. In between we need an exact test, which is the next lesson.</source>
        <translation>Bis zur Schranke ist die Menge einplanbar, über 100 % nicht. Dazwischen brauchen wir einen exakten Test: die nächste Lektion.</translation>
    </message>
    <message>
        <source>Tasks, priorities and preemption</source>
        <translation>Tasks, Prioritäten und Verdrängung</translation>
    </message>
    <message>
        <source>Two tasks, a missed deadline, and how to meet it.</source>
        <translation>Zwei Tasks, eine verpasste Deadline, und wie man sie einhält.</translation>
    </message>
    <message>
        <source>A missed deadline</source>
        <translation>Eine verpasste Deadline</translation>
    </message>
    <message>
        <source>Two programs share one processor. Every {separation control} time units, control must adjust a motor, and it has to be done before its next turn.</source>
        <translation>Zwei Programme teilen sich einen Prozessor. Alle {separation control} Zeiteinheiten muss control einen Motor nachregeln und vor dem nächsten Durchgang fertig sein.</translation>
    </message>
    <message>
        <source>But logger takes the processor first. So control is done only at {job control 1}, and **misses its deadline** at {deadline control}: the red cross.</source>
        <translation>Aber logger nimmt den Prozessor zuerst. So ist control erst bei {job control 1} fertig und **verpasst die Deadline** bei {deadline control}: das rote Kreuz.</translation>
    </message>
    <message>
        <source>Tasks and jobs</source>
        <translation>Tasks und Jobs</translation>
    </message>
    <message>
        <source>Each of the two is a **task**, and each of its turns is a **job**. An arrow up is a job&apos;s release, and an arrow down is its deadline.</source>
        <translation>Jedes der beiden ist eine **Task**, und jeder Durchgang ist ein **Job**. Ein Pfeil nach oben ist die Freigabe eines Jobs, ein Pfeil nach unten seine Deadline.</translation>
    </message>
    <message>
        <source>A task has three numbers: the longest that a job runs, its **WCET** C; the **period** T between releases; and the **deadline** D, counted from the release. They stand in the table below.</source>
        <translation>Eine Task hat drei Zahlen: die längste Laufzeit eines Jobs, ihre **WCET** C; die **Periode** T zwischen den Freigaben; und die **Deadline** D, ab der Freigabe gezählt. Sie stehen unten in der Tabelle.</translation>
    </message>
    <message>
        <source>Priorities</source>
        <translation>Prioritäten</translation>
    </message>
    <message>
        <source>When both tasks are ready, the one with the higher **priority** runs. Here that is the task in the top row.</source>
        <translation>Sind beide Tasks bereit, läuft die mit der höheren **Priorität**. Hier ist das die Task in der obersten Zeile.</translation>
    </message>
    <message>
        <source>Now control is done after {exact control}, and logger still meets its deadline. No number has changed.</source>
        <translation>Jetzt ist control nach {exact control} fertig, und logger hält die Deadline weiter ein. Keine Zahl hat sich geändert.</translation>
    </message>
    <message>
        <source>Preemption</source>
        <translation>Verdrängung</translation>
    </message>
    <message>
        <source>A job of higher priority does not wait for the running one to finish. It **preempts** it: it takes the processor at once, and the other job goes on afterwards.</source>
        <translation>Ein Job höherer Priorität wartet nicht, bis der laufende fertig ist. Er **verdrängt** ihn: Er nimmt sofort den Prozessor, und der andere Job läuft danach weiter.</translation>
    </message>
    <message>
        <source>Both are released at 0, and control again at {separation control}. When is the first job of logger done?</source>
        <translation>Beide werden bei 0 freigegeben, control erneut bei {separation control}. Wann ist der erste Job von logger fertig?</translation>
    </message>
    <message>
        <source>It runs from 2 to 5, is preempted until 7, and then does the rest. The time from release to finish is its **response time**.</source>
        <translation>Er läuft von 2 bis 5, ist bis 7 verdrängt und erledigt dann den Rest. Die Zeit von der Freigabe bis zum Ende ist seine **Antwortzeit**.</translation>
    </message>
    <message>
        <source>A task releases jobs, each with a deadline. The ready job of highest priority runs, and preempts the others.</source>
        <translation>Eine Task gibt Jobs frei, jeden mit einer Deadline. Der bereite Job mit der höchsten Priorität läuft und verdrängt die anderen.</translation>
    </message>
    <message>
        <source>A set is **schedulable** if no job can ever miss its deadline. The order of priorities can decide that.</source>
        <translation>Eine Menge ist **einplanbar**, wenn kein Job je seine Deadline verpassen kann. Die Reihenfolge der Prioritäten kann das entscheiden.</translation>
    </message>
    <message>
        <source>It is blocked twice, once for each resource, but b no longer gets in between. The table&apos;s {bound d} is the worst case over all releases.</source>
        <translation>Sie wird zweimal blockiert, einmal je Ressource, aber b kommt nicht mehr dazwischen. Die {bound d} in der Tabelle ist der schlimmste Fall über alle Freigaben.</translation>
    </message>
    <message>
        <source>Give control the higher priority: drag its row up, or select it and press Ctrl+Shift+Up.</source>
        <translation>Geben Sie control die höhere Priorität: Ziehen Sie die Zeile nach oben, oder wählen Sie sie aus und drücken Sie Strg+Umschalt+Hoch.</translation>
    </message>
</context>
<context>
    <name>MapPlate</name>
    <message>
        <source>Utilisation up to 100 %</source>
        <translation>Auslastung bis 100 %</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Really schedulable</source>
        <translation>Wirklich einplanbar</translation>
    </message>
    <message>
        <source>MRBF test</source>
        <translation>MRBF-Test</translation>
    </message>
    <message>
        <source>Proven</source>
        <translation>Bewiesen</translation>
    </message>
    <message>
        <source>Map of what is schedulable</source>
        <translation>Karte der Einplanbarkeit</translation>
    </message>
    <message>
        <source>Processor speed</source>
        <translation>Prozessortempo</translation>
    </message>
    <message>
        <source>WCET of %1</source>
        <translation>WCET von %1</translation>
    </message>
    <message>
        <source>Separation of %1</source>
        <translation>Abstand von %1</translation>
    </message>
    <message>
        <source>Period of %1</source>
        <translation>Periode von %1</translation>
    </message>
    <message>
        <source>Deadline of %1</source>
        <translation>Deadline von %1</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>this set</source>
        <translation>diese Menge</translation>
    </message>
    <message>
        <source>set by %1</source>
        <translation>bestimmt durch %1</translation>
    </message>
    <message>
        <source>Each point is the set with these two numbers; drag the dot to change them.</source>
        <translation>Jeder Punkt ist die Menge mit diesen zwei Zahlen; ziehen Sie den Punkt, um sie zu ändern.</translation>
    </message>
    <message>
        <source>The amber band is schedulable although the test cannot prove it: that is its pessimism.</source>
        <translation>Das gelbe Band ist einplanbar, obwohl der Test es nicht beweisen kann: Das ist sein Pessimismus.</translation>
    </message>
    <message>
        <source>Here the test is exact.</source>
        <translation>Hier ist der Test exakt.</translation>
    </message>
    <message>
        <source>The search is still working on the hatched part.</source>
        <translation>Die Suche arbeitet noch am schraffierten Teil.</translation>
    </message>
    <message>
        <source>The search left the hatched part open.</source>
        <translation>Die Suche ließ den schraffierten Teil offen.</translation>
    </message>
    <message>
        <source>With a period on an axis, arrivals are taken as sporadic.</source>
        <translation>Mit einer Periode auf einer Achse gelten die Ankünfte als sporadisch.</translation>
    </message>
    <message>
        <source>Utilisation bound</source>
        <translation>Auslastungsschranke</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>No miss known</source>
        <translation>Kein Verpassen bekannt</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, set by %2</source>
        <translation>%1, bestimmt durch %2</translation>
    </message>
    <message>
        <source>to the end of the axis</source>
        <translation>bis zum Ende der Achse</translation>
    </message>
    <message>
        <source>A later deadline can hurt here, since a job may then block the next one of its own task.</source>
        <translation>Eine spätere Deadline kann hier schaden, da ein Job dann den nächsten seiner eigenen Task blockieren kann.</translation>
    </message>
    <message>
        <source>%1, other end</source>
        <translation>%1, anderes Ende</translation>
    </message>
    <message>
        <source>WCETs here are those at speed 1; dragging divides them all by the speed.</source>
        <translation>Die WCETs gelten hier bei Geschwindigkeit 1; Ziehen teilt sie alle durch die Geschwindigkeit.</translation>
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
    <message>
        <source>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;Real-time schedulability, made visible.&lt;/p&gt;&lt;p&gt;It implements Berten and Goossens&apos; test for non-cyclic generalized multiframe tasks.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later. It uses Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;Echtzeit-Einplanbarkeit, sichtbar gemacht.&lt;/p&gt;&lt;p&gt;Es implementiert den Test von Berten und Goossens für nichtzyklische verallgemeinerte Multiframe-Tasks.&lt;/p&gt;&lt;p&gt;Freie Software unter der GNU General Public License, Version 3 oder neuer. Es verwendet Qt und QCustomPlot.&lt;/p&gt;</translation>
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
    <name>PolicyText</name>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Fixed priorities</source>
        <translation>Feste Prioritäten</translation>
    </message>
    <message>
        <source>Stack resource policy (SRP)</source>
        <translation>Stack Resource Policy (SRP)</translation>
    </message>
    <message>
        <source>Immediate ceilings (ICPP)</source>
        <translation>Sofortiges Ceiling (ICPP)</translation>
    </message>
    <message>
        <source>Plain locks</source>
        <translation>Einfache Sperren</translation>
    </message>
    <message>
        <source>Non-preemptive sections (NPP)</source>
        <translation>Ohne Verdrängung (NPP)</translation>
    </message>
    <message>
        <source>Priority inheritance (PIP)</source>
        <translation>Prioritätsvererbung (PIP)</translation>
    </message>
    <message>
        <source>Priority ceiling protocol (PCP)</source>
        <translation>Priority Ceiling (PCP)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Plain locks put no bound on blocking, since tasks in between can preempt the holder.</source>
        <translation>Einfache Sperren beschränken die Blockierung nicht, da Tasks dazwischen den Halter verdrängen können.</translation>
    </message>
    <message>
        <source>Non-preemptive tasks beside critical sections are analysed only under NPP or immediate ceilings.</source>
        <translation>Nicht verdrängbare Tasks neben kritischen Abschnitten werden nur unter NPP oder sofortigem Ceiling analysiert.</translation>
    </message>
    <message>
        <source>Under EDF, critical sections are analysed only under NPP or SRP.</source>
        <translation>Unter EDF werden kritische Abschnitte nur mit NPP oder SRP analysiert.</translation>
    </message>
    <message>
        <source>No analysis here covers SRP with release jitter.</source>
        <translation>Keine Analyse hier deckt SRP mit Freigabe-Jitter ab.</translation>
    </message>
    <message>
        <source>A deadlock is possible: resources are taken inside each other in the cycle %1.</source>
        <translation>Ein Deadlock ist möglich: Ressourcen werden im Zyklus %1 ineinander belegt.</translation>
    </message>
    <message>
        <source>A job that takes a resource rises at once to its ceiling, the highest priority among its users.</source>
        <translation>Ein Job, der eine Ressource belegt, steigt sofort auf ihr Ceiling, die höchste Priorität ihrer Nutzer.</translation>
    </message>
    <message>
        <source>A job waits until the resource is free, and no priority changes.</source>
        <translation>Ein Job wartet, bis die Ressource frei ist, und keine Priorität ändert sich.</translation>
    </message>
    <message>
        <source>A job that holds any resource cannot be preempted.</source>
        <translation>Ein Job, der eine Ressource hält, kann nicht verdrängt werden.</translation>
    </message>
    <message>
        <source>A job that holds a resource takes on the priority of those that wait for it.</source>
        <translation>Ein Job, der eine Ressource hält, erbt die Priorität derer, die auf sie warten.</translation>
    </message>
    <message>
        <source>As inheritance, but a job may lock only if its priority is above the ceilings that other jobs hold.</source>
        <translation>Wie Vererbung, aber ein Job darf nur sperren, wenn seine Priorität über den Ceilings liegt, die andere Jobs halten.</translation>
    </message>
    <message>
        <source>The ready job of the task in the highest row runs.</source>
        <translation>Es läuft der bereite Job der Task in der höchsten Zeile.</translation>
    </message>
    <message>
        <source>The tasks share one processor. The first has the highest priority.</source>
        <translation>Die Tasks teilen sich einen Prozessor. Die erste hat die höchste Priorität.</translation>
    </message>
    <message>
        <source>One processor with fixed priorities in the order of the rows, with no overheads.</source>
        <translation>Ein Prozessor mit festen Prioritäten in Zeilenreihenfolge, ohne Overhead.</translation>
    </message>
    <message>
        <source>Liu and Layland</source>
        <translation>Liu und Layland</translation>
    </message>
    <message>
        <source>✓ Accepts the set in this order</source>
        <translation>✓ Akzeptiert in dieser Folge</translation>
    </message>
    <message>
        <source>The highest priority among the resource&apos;s users.</source>
        <translation>Die höchste Priorität unter den Nutzern der Ressource.</translation>
    </message>
    <message>
        <source>Earliest deadline first: the ready job that is due soonest runs.</source>
        <translation>Earliest Deadline First: Es läuft der bereite Job, der zuerst fällig ist.</translation>
    </message>
    <message>
        <source>The tasks share one processor under EDF.</source>
        <translation>Die Tasks teilen sich einen Prozessor unter EDF.</translation>
    </message>
    <message>
        <source>One processor under EDF, with no overheads.</source>
        <translation>Ein Prozessor unter EDF, ohne Overhead.</translation>
    </message>
    <message>
        <source>Density test</source>
        <translation>Dichtetest</translation>
    </message>
    <message>
        <source>✓ Accepts the set under EDF</source>
        <translation>✓ Akzeptiert unter EDF</translation>
    </message>
    <message>
        <source>The shortest relative deadline among the resource&apos;s users.</source>
        <translation>Die kürzeste relative Deadline unter den Nutzern der Ressource.</translation>
    </message>
    <message>
        <source>Sporadic</source>
        <translation>Sporadisch</translation>
    </message>
    <message>
        <source>They are sporadic.</source>
        <translation>Sie sind sporadisch.</translation>
    </message>
    <message>
        <source>Jobs arrive sporadically, so offsets are not counted.</source>
        <translation>Jobs kommen sporadisch an, daher zählen Offsets nicht.</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>Periodisch</translation>
    </message>
    <message>
        <source>They are strictly periodic.</source>
        <translation>Sie sind streng periodisch.</translation>
    </message>
    <message>
        <source>Jobs arrive periodically, from their offsets.</source>
        <translation>Jobs kommen periodisch an, ab ihren Offsets.</translation>
    </message>
    <message>
        <source>The higher row always goes first.</source>
        <translation>Die höhere Zeile hat immer Vorrang.</translation>
    </message>
    <message>
        <source>On equal deadlines the running job stays, and otherwise the higher row goes first.</source>
        <translation>Bei gleicher Deadline bleibt der laufende Job, sonst gewinnt die höhere Zeile.</translation>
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
    <message>
        <source>section %1</source>
        <translation>Abschnitt %1</translation>
    </message>
    <message>
        <source>more than the limit of 100 sections in a frame</source>
        <translation>mehr als die erlaubten 100 Abschnitte in einem Frame</translation>
    </message>
    <message>
        <source>the resource needs a name</source>
        <translation>die Ressource braucht einen Namen</translation>
    </message>
    <message>
        <source>the section would end after the WCET</source>
        <translation>der Abschnitt würde nach der WCET enden</translation>
    </message>
    <message>
        <source>a section that starts inside another must also end inside it</source>
        <translation>ein Abschnitt, der in einem anderen beginnt, muss auch darin enden</translation>
    </message>
    <message>
        <source>the resource is already held at that point</source>
        <translation>die Ressource wird dort schon gehalten</translation>
    </message>
    <message>
        <source>expected one of %1, not %2</source>
        <translation>erwartet wird eines von %1, nicht %2</translation>
    </message>
    <message>
        <source>The search ran out of time.</source>
        <translation>Der Suche ist die Zeit ausgegangen.</translation>
    </message>
    <message>
        <source>The search has reached a work limit, which more time does not lift.</source>
        <translation>Die Suche hat eine Rechengrenze erreicht, die mehr Zeit nicht aufhebt.</translation>
    </message>
    <message>
        <source>Some values had to be rounded, and the verdict depends on which way.</source>
        <translation>Einige Werte mussten gerundet werden, und das Ergebnis hängt von der Richtung ab.</translation>
    </message>
    <message>
        <source>The hyperperiod is too long to simulate, and the start of the schedule has no miss.</source>
        <translation>Die Hyperperiode ist zu lang für eine Simulation, und am Anfang des Ablaufplans wird keine Deadline verpasst.</translation>
    </message>
    <message>
        <source>No one schedule covers this periodic set, so the bound is that of sporadic arrivals. No schedule that was tried misses.</source>
        <translation>Kein einzelner Ablaufplan deckt diese periodische Menge ab, darum gilt die Schranke sporadischer Ankünfte. Kein erprobter Ablaufplan verpasst eine Deadline.</translation>
    </message>
    <message>
        <source>The bound on blocking is not always reached, and no schedule that was tried misses.</source>
        <translation>Die Schranke der Blockierung wird nicht immer erreicht, und kein erprobter Ablaufplan verpasst eine Deadline.</translation>
    </message>
    <message>
        <source>A job can be due before an earlier one of its task, so the demand test may count too much. No schedule that was tried misses.</source>
        <translation>Ein Job kann vor einem früheren seiner Task fällig sein, darum zählt der Bedarfstest womöglich zu viel. Kein erprobter Ablaufplan verpasst eine Deadline.</translation>
    </message>
    <message>
        <source>Every deadline is met with full WCETs, but a job that ends early may make another late. No early end that was tried does.</source>
        <translation>Mit vollen WCETs wird jede Deadline eingehalten, aber ein Job, der früher endet, kann einen anderen verspäten. Kein erprobtes frühes Ende tut das.</translation>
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
    <message>
        <source>there is only one set in it</source>
        <translation>es ist nur eine Menge enthalten</translation>
    </message>
    <message>
        <source>this is a lesson, not a task set; open it in the window</source>
        <translation>das ist eine Lektion, keine Taskmenge; öffnen Sie sie im Fenster</translation>
    </message>
    <message>
        <source>it is no table, so it has no rows and columns to choose</source>
        <translation>das ist keine Tabelle, also gibt es keine Zeilen und Spalten zu wählen</translation>
    </message>
</context>
<context>
    <name>RecordFinder</name>
    <message>
        <source>more than the limit of 500,000 values in lists of tasks</source>
        <translation>mehr als die Grenze von 500.000 Werten in Listen von Tasks</translation>
    </message>
</context>
<context>
    <name>RecordTable</name>
    <message>
        <source>more than the limit of 1,000 keys in a list of tasks</source>
        <translation>mehr als die erlaubten 1.000 Schlüssel in einer Taskliste</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Task set</source>
        <translation>Taskmenge</translation>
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
    <message>
        <source>All responses</source>
        <translation>Alle Antwortzeiten</translation>
    </message>
    <message>
        <source>Utilisation: %1.</source>
        <translation>Auslastung: %1.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>The most critical responses</source>
        <translation>Die kritischsten Antwortzeiten</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>Antwortzeiten</translation>
    </message>
    <message>
        <source>Fixes</source>
        <translation>Abhilfen</translation>
    </message>
    <message>
        <source>Some tasks are not preemptive.</source>
        <translation>Einige Tasks sind nicht verdrängbar.</translation>
    </message>
    <message>
        <source>All tasks are preemptive.</source>
        <translation>Alle Tasks sind verdrängbar.</translation>
    </message>
    <message>
        <source>Protocol: %1.</source>
        <translation>Protokoll: %1.</translation>
    </message>
    <message>
        <source>Analysed by Stepbound %1.</source>
        <translation>Analysiert mit Stepbound %1.</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Preemptive</source>
        <translation>Verdrängbar</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>In the file, but not used</source>
        <translation>In der Datei, aber nicht verwendet</translation>
    </message>
    <message>
        <source>Some critical sections are alternatives: a job takes one of them, and they do not nest.</source>
        <translation>Einige kritische Abschnitte sind Alternativen: Ein Job nimmt einen davon, und sie sind nicht verschachtelt.</translation>
    </message>
    <message>
        <source>The test alone does not decide it; the exact search does.</source>
        <translation>Der Test allein entscheidet es nicht, die exakte Suche schon.</translation>
    </message>
    <message>
        <source>%1 can miss its deadline of %2: its response is %3.</source>
        <translation>%1 kann die Deadline von %2 verpassen: Die Antwortzeit ist %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n more can miss.</source>
        <translation>
            <numerusform>%n weitere kann sie verpassen.</numerusform>
            <numerusform>%n weitere können sie verpassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>Zusatzblockierung</translation>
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
    <message>
        <source>DBF</source>
        <translation>DBF</translation>
    </message>
    <message>
        <source>Worst for %1: %2</source>
        <translation>Am schlimmsten für %1: %2</translation>
    </message>
    <message>
        <source>Picked for %1: %2</source>
        <translation>Gewählt für %1: %2</translation>
    </message>
    <message>
        <source>The DBF counts only the work that is also due by t.</source>
        <translation>Die DBF zählt nur Arbeit, die bis t auch fällig ist.</translation>
    </message>
    <message>
        <source>Most (MRBF)</source>
        <translation>Maximum (MRBF)</translation>
    </message>
    <message>
        <source>Tighter lower bound</source>
        <translation>Schärfere untere Schranke</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>Szenario %1</translation>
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
        <source>Workload</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>deadline %1</source>
        <translation>Deadline %1</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteration</translation>
    </message>
    <message>
        <source>job %1 arrives</source>
        <translation>Job %1 kommt an</translation>
    </message>
    <message>
        <source>No equation bounds this response.</source>
        <translation>Keine Gleichung beschränkt diese Antwortzeit.</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>starts at %1</source>
        <translation>startet bei %1</translation>
    </message>
    <message>
        <source>it arrives</source>
        <translation>Ankunft</translation>
    </message>
    <message>
        <source>Work by the test</source>
        <translation>Arbeit laut Test</translation>
    </message>
    <message>
        <source>due at %1</source>
        <translation>fällig bei %1</translation>
    </message>
</context>
<context>
    <name>ResponseText</name>
    <message>
        <source>Job %1 is the worst, because it queues behind its task&apos;s earlier jobs; a first job takes only %2.</source>
        <translation>Job %1 ist der schlimmste, weil er hinter früheren Jobs seiner Task wartet; ein erster Job braucht nur %2.</translation>
    </message>
    <message>
        <source>Steps used: %1. Guarantee: what this rejects, the MRBF test rejects at speed %2/%3.</source>
        <translation>Verwendete Stufen: %1. Garantie: Was hier abgelehnt wird, lehnt der MRBF-Test bei Geschwindigkeit %2/%3 ab.</translation>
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
        <source>Under these scenarios, %1 takes %2.</source>
        <translation>In diesen Szenarien braucht %1 %2.</translation>
    </message>
    <message>
        <source>So %1 needs at most %2.</source>
        <translation>Also braucht %1 höchstens %2.</translation>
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
        <source>%1 and the tasks that can go before it can ask for more than the whole processor, so jobs pile up and the response has no bound.</source>
        <translation>%1 und die Tasks, die vorgehen können, können mehr als den ganzen Prozessor verlangen; Jobs stauen sich, und die Antwortzeit ist unbeschränkt.</translation>
    </message>
    <message>
        <source>In its worst known case, %1 takes %2.</source>
        <translation>Im schlimmsten bekannten Fall braucht %1 %2.</translation>
    </message>
    <message>
        <source>But the demand test shows that %1 needs at most %2.</source>
        <translation>Der Bedarfstest zeigt aber, dass %1 höchstens %2 braucht.</translation>
    </message>
    <message>
        <source>The worst job arrives at %1 and is due at d = %2; only work that is due by then goes first.</source>
        <translation>Der schlimmste Job kommt bei %1 an und ist bei d = %2 fällig; nur bis dahin fällige Arbeit geht vor.</translation>
    </message>
    <message>
        <source>It arrives at %1.</source>
        <translation>Er kommt bei %1 an.</translation>
    </message>
    <message>
        <source>It cannot be preempted, so the iteration finds its start, %1, and its WCET is added.</source>
        <translation>Der Job ist nicht verdrängbar, also findet die Iteration seinen Start, %1, und die WCET kommt hinzu.</translation>
    </message>
    <message>
        <source>But this equation is for sporadic arrivals. With periodic ones it needs at most %1, within its deadline of %2.</source>
        <translation>Diese Gleichung gilt aber für sporadische Ankünfte. Bei periodischen genügen %1, innerhalb der Deadline von %2.</translation>
    </message>
    <message>
        <source>The iteration solves for the job&apos;s start, which cannot come before %1.</source>
        <translation>Die Iteration berechnet den Start des Jobs, der nicht vor %1 liegen kann.</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>Schranke %1</translation>
    </message>
    <message>
        <source>%1 really takes %2 at worst</source>
        <translation>%1 braucht wirklich schlimmstenfalls %2</translation>
    </message>
    <message>
        <source>%1 really takes at most %2</source>
        <translation>%1 braucht wirklich höchstens %2</translation>
    </message>
    <message>
        <source>%1 really takes between %2 and %3 at worst</source>
        <translation>%1 braucht wirklich schlimmstenfalls zwischen %2 und %3</translation>
    </message>
    <message>
        <source>%1 really takes at least %2 at worst</source>
        <translation>%1 braucht wirklich schlimmstenfalls mindestens %2</translation>
    </message>
    <message>
        <source>%1, within its deadline.</source>
        <translation>%1, innerhalb der Deadline.</translation>
    </message>
    <message>
        <source>%1: not proven.</source>
        <translation>%1: nicht bewiesen.</translation>
    </message>
    <message>
        <source>%1, past its deadline.</source>
        <translation>%1, nach der Deadline.</translation>
    </message>
    <message>
        <source>This equation is for sporadic arrivals, and allows for %1.</source>
        <translation>Diese Gleichung gilt für sporadische Ankünfte und rechnet mit %1.</translation>
    </message>
    <message>
        <source>The test mixes scenarios, and allows for %1.</source>
        <translation>Der Test mischt Szenarien und rechnet mit %1.</translation>
    </message>
    <message>
        <source>This equation allows for %1.</source>
        <translation>Diese Gleichung rechnet mit %1.</translation>
    </message>
    <message>
        <source>That is within its deadline of %1.</source>
        <translation>Das liegt innerhalb der Deadline von %1.</translation>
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
        <source>Worst response %1.</source>
        <translation>Maximale Antwortzeit %1.</translation>
    </message>
    <message>
        <source>Worst response between %1 and %2.</source>
        <translation>Maximale Antwortzeit zwischen %1 und %2.</translation>
    </message>
    <message>
        <source>B = %1 in all</source>
        <translation>insgesamt B = %1</translation>
    </message>
    <message>
        <source>besides what is derived</source>
        <translation>neben der hergeleiteten</translation>
    </message>
    <message>
        <source>A job can be caught in a deadlock, and then never ends.</source>
        <translation>Ein Job kann in einen Deadlock geraten und endet dann nie.</translation>
    </message>
</context>
<context>
    <name>RowSections</name>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>expected sections such as: bus: 4; disk: 2 @ 1</source>
        <translation>erwartet werden Abschnitte wie: bus: 4; disk: 2 @ 1</translation>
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
    <name>RunText</name>
    <message>
        <source>Blocked</source>
        <translation>Blockiert</translation>
    </message>
    <message>
        <source>↑ Raised priority</source>
        <translation>↑ Erhöhte Priorität</translation>
    </message>
    <message>
        <source>Holds %1</source>
        <translation>Hält %1</translation>
    </message>
    <message>
        <source>deadlock</source>
        <translation>Deadlock</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Ablaufplan</translation>
    </message>
    <message>
        <source>A schedule of %1</source>
        <translation>Ein Ablaufplan für %1</translation>
    </message>
    <message>
        <source>No job of %1 is in view.</source>
        <translation>Kein Job von %1 ist zu sehen.</translation>
    </message>
    <message>
        <source>The slowest job of %1 here arrives at %2 and takes %3.</source>
        <translation>Der langsamste Job von %1 kommt hier bei %2 an und braucht %3.</translation>
    </message>
    <message>
        <source>A job of %1 arrives at %2 and is still not done after %3.</source>
        <translation>Ein Job von %1 kommt bei %2 an und ist nach %3 noch nicht fertig.</translation>
    </message>
    <message>
        <source>%1 waits for %2, which %3 holds</source>
        <translation>%1 wartet auf %2, gehalten von %3</translation>
    </message>
    <message>
        <source>Deadlock at %1: %2.</source>
        <translation>Deadlock bei %1: %2.</translation>
    </message>
    <message>
        <source>The hyperperiod is %1.</source>
        <translation>Die Hyperperiode ist %1.</translation>
    </message>
    <message>
        <source>The simulation stops at %1, because there are too many jobs.</source>
        <translation>Die Simulation endet bei %1, weil es zu viele Jobs sind.</translation>
    </message>
    <message>
        <source>Tasks below with less blocking are left out: the hatched work is theirs.</source>
        <translation>Tasks darunter mit weniger Blockierung sind ausgelassen: Die schraffierte Arbeit ist ihre.</translation>
    </message>
    <message>
        <source>waits for %1</source>
        <translation>wartet auf %1</translation>
    </message>
    <message>
        <source>ceiling of %1</source>
        <translation>Ceiling von %1</translation>
    </message>
    <message>
        <source>no preemption</source>
        <translation>keine Verdrängung</translation>
    </message>
    <message>
        <source>inheritance</source>
        <translation>Vererbung</translation>
    </message>
    <message>
        <source>Waits for %1, which %2 holds</source>
        <translation>Wartet auf %1, gehalten von %2</translation>
    </message>
    <message>
        <source>Held back by the ceiling of %1, which %2 holds</source>
        <translation>Aufgehalten vom Ceiling von %1, gehalten von %2</translation>
    </message>
    <message>
        <source>Waits while %1 runs with an inherited priority</source>
        <translation>Wartet, während %1 mit geerbter Priorität läuft</translation>
    </message>
    <message>
        <source>Waits for %1, which cannot be preempted</source>
        <translation>Wartet auf %1, die nicht verdrängbar ist</translation>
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
        <source>Holds %1 from %2 to %3</source>
        <translation>Hält %1 von %2 bis %3</translation>
    </message>
    <message>
        <source>Has the priority of %1</source>
        <translation>Hat die Priorität von %1</translation>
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
        <source>That is because a job of %1 ends early, and lets another go first.</source>
        <translation>Der Grund: Ein Job von %1 endet früher und lässt einen anderen vor.</translation>
    </message>
    <message>
        <source>Worst case of %1</source>
        <translation>Schlimmster Fall von %1</translation>
    </message>
    <message>
        <source>Rate-monotonic priorities</source>
        <translation>Ratenmonotone Prioritäten</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Deadlines are missed, first by %1.</source>
        <translation>Deadlines werden verpasst, zuerst von %1.</translation>
    </message>
    <message>
        <source>%1, or up to just under %2</source>
        <translation>%1, oder bis knapp unter %2</translation>
    </message>
    <message>
        <source>On equal deadlines, %1 goes last.</source>
        <translation>Bei gleicher Deadline kommt %1 zuletzt.</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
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
        <source>its scenario ends</source>
        <translation>Szenario endet</translation>
    </message>
    <message>
        <source>hyperperiod %1</source>
        <translation>Hyperperiode %1</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, ab %2</translation>
    </message>
    <message>
        <source>Ends early</source>
        <translation>Endet früh</translation>
    </message>
    <message>
        <source>takes %1, or up to %2</source>
        <translation>braucht %1, oder bis zu %2</translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>Zusatzblockierung</translation>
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
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 ist keines von %2</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>erwartet wird eine ganze Zahl von %1 bis %2</translation>
    </message>
</context>
<context>
    <name>SheetBuilder</name>
    <message>
        <source>the workbook is damaged: %1</source>
        <translation>die Arbeitsmappe ist beschädigt: %1</translation>
    </message>
    <message>
        <source>Hidden rows, such as row %1, were read too.</source>
        <translation>Ausgeblendete Zeilen wie Zeile %1 wurden mitgelesen.</translation>
    </message>
    <message>
        <source>date %1</source>
        <translation>Datum %1</translation>
    </message>
    <message>
        <source>this is a packed file, but no .xlsx or .ods workbook; unpack it, or save it as one</source>
        <translation>das ist ein Archiv, aber keine .xlsx- oder .ods-Arbeitsmappe; entpacken Sie es oder speichern Sie es als solche</translation>
    </message>
</context>
<context>
    <name>SheetEditsText</name>
    <message>
        <source>%1, retyped as %2</source>
        <translation>%1, geändert in %2</translation>
    </message>
</context>
<context>
    <name>SheetReader</name>
    <message>
        <source>there is no table, and no list of tasks with WCETs and periods</source>
        <translation>es gibt weder eine Tabelle noch eine Liste von Tasks mit WCETs und Perioden</translation>
    </message>
    <message>
        <source>there is no set %1, only: %2</source>
        <translation>es gibt keine Menge %1, nur: %2</translation>
    </message>
    <message>
        <source>there are several sets or tables, and one is read at a time: %1</source>
        <translation>es gibt mehrere Mengen oder Tabellen, gelesen wird jeweils eine: %1</translation>
    </message>
    <message>
        <source>there is no sheet %1, only %2</source>
        <translation>es gibt kein Blatt %1, nur %2</translation>
    </message>
</context>
<context>
    <name>ShownCase</name>
    <message>
        <source>unbounded</source>
        <translation>unbeschränkt</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis zu %1</translation>
    </message>
    <message>
        <source>no bound known</source>
        <translation>keine Schranke bekannt</translation>
    </message>
    <message>
        <source>It misses its deadline of %1.</source>
        <translation>Die Deadline von %1 wird verpasst.</translation>
    </message>
    <message>
        <source>That is within its deadline of %1.</source>
        <translation>Das liegt innerhalb der Deadline von %1.</translation>
    </message>
    <message>
        <source>worst: %1</source>
        <translation>maximal: %1</translation>
    </message>
    <message>
        <source>This is milder than its worst case: %1.</source>
        <translation>Das ist milder als der schlimmste Fall: %1.</translation>
    </message>
    <message>
        <source>A worse case is not ruled out: %1.</source>
        <translation>Ein schlimmerer Fall ist nicht ausgeschlossen: %1.</translation>
    </message>
    <message>
        <source>This is milder than its worst case, %1, which misses the deadline of %2.</source>
        <translation>Das ist milder als der schlimmste Fall, %1, der die Deadline von %2 verpasst.</translation>
    </message>
    <message>
        <source>A worse case is not ruled out (%1), so its deadline of %2 is not proven.</source>
        <translation>Ein schlimmerer Fall ist nicht ausgeschlossen (%1), also ist die Deadline von %2 nicht nachgewiesen.</translation>
    </message>
    <message>
        <source>The set fails, as %1 can miss its deadline.</source>
        <translation>Die Menge scheitert, weil %1 die Deadline verpassen kann.</translation>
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
        <source>The simulation&apos;s model of execution times is ignored: every job takes its WCET.</source>
        <translation>Das Ausführungszeitmodell der Simulation bleibt unberücksichtigt: Jeder Job braucht seine WCET.</translation>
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
    <message>
        <source>the only XML that is read is a SimSo file, which starts with &lt;simulation&gt;; write the tasks as a table</source>
        <translation>an XML werden nur SimSo-Dateien gelesen, die mit &lt;simulation&gt; beginnen; schreiben Sie die Tasks als Tabelle</translation>
    </message>
    <message>
        <source>WCETs were divided by the processor&apos;s speed, %1.</source>
        <translation>Die WCETs wurden durch die Geschwindigkeit des Prozessors, %1, geteilt.</translation>
    </message>
    <message>
        <source>task %1 has followed_by or is APeriodic, and jobs that follow other jobs are not analysed; make each task Periodic or Sporadic</source>
        <translation>Task %1 hat followed_by oder ist APeriodic, und Jobs, die auf andere folgen, werden nicht analysiert; machen Sie jede Task Periodic oder Sporadic</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>The scheduler %1 was taken as plain EDF at full speed.</source>
        <translation>Der Scheduler %1 wurde als einfaches EDF bei voller Geschwindigkeit genommen.</translation>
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
    <name>TablePriorities</name>
    <message>
        <source>the priority is empty, while other tasks have one</source>
        <translation>die Priorität ist leer, während andere Tasks eine haben</translation>
    </message>
    <message>
        <source>%1 is neither a number nor a word such as High</source>
        <translation>%1 ist weder eine Zahl noch ein Wort wie High</translation>
    </message>
    <message>
        <source>it is not clear from %1 which priority number is more urgent</source>
        <translation>aus %1 geht nicht hervor, welche Prioritätszahl dringender ist</translation>
    </message>
    <message>
        <source>the table is not clear on which priority number is more urgent</source>
        <translation>die Tabelle lässt offen, welche Prioritätszahl dringender ist</translation>
    </message>
    <message>
        <source>There are no priorities, so the order of the rows stands: the first is the most urgent.</source>
        <translation>Es gibt keine Prioritäten, darum gilt die Reihenfolge der Zeilen: Die erste ist die dringendste.</translation>
    </message>
    <message>
        <source>That is not rate-monotonic: %1 has a longer period than %2.</source>
        <translation>Das ist nicht ratenmonoton: %1 hat eine längere Periode als %2.</translation>
    </message>
    <message>
        <source>some priorities are numbers and others are words, which cannot be compared</source>
        <translation>manche Prioritäten sind Zahlen, andere Wörter; sie lassen sich nicht vergleichen</translation>
    </message>
    <message>
        <source>The priority order looks reversed: smaller numbers were taken as more urgent, which puts long deadlines above short ones.</source>
        <translation>Die Prioritäten wirken vertauscht: Kleinere Zahlen galten als dringender, wodurch lange Deadlines über kurzen stehen.</translation>
    </message>
    <message>
        <source>Larger priority numbers were taken as more urgent, as the table says.</source>
        <translation>Größere Prioritätszahlen gelten als dringender, wie die Tabelle angibt.</translation>
    </message>
    <message>
        <source>Smaller priority numbers were taken as more urgent.</source>
        <translation>Kleinere Prioritätszahlen galten als dringender.</translation>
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
        <source>differs from an earlier row of task %1; rows that share a name are one task&apos;s frames</source>
        <translation>weicht von einer früheren Zeile der Task %1 ab; Zeilen gleichen Namens sind die Frames einer Task</translation>
    </message>
    <message>
        <source>The tasks were taken as sporadic, so their offsets do not count in the verdict.</source>
        <translation>Die Tasks gelten als sporadisch, daher zählen ihre Offsets für das Ergebnis nicht.</translation>
    </message>
    <message>
        <source>%1 is not a name</source>
        <translation>%1 ist kein Name</translation>
    </message>
    <message>
        <source>Rows that share a name, such as %1, were read as the frames of one task.</source>
        <translation>Zeilen mit gleichem Namen, etwa %1, wurden als Frames einer Task gelesen.</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>%1 may be two frames or a range</source>
        <translation>%1 kann zwei Frames oder einen Bereich bedeuten</translation>
    </message>
    <message>
        <source>the lists in this row differ in length</source>
        <translation>die Listen in dieser Zeile sind verschieden lang</translation>
    </message>
    <message>
        <source>the list was read as a cycle of %1 frames.</source>
        <translation>die Liste wurde als Zyklus aus %1 Frames gelesen.</translation>
    </message>
    <message>
        <source>differs from an earlier row, but a set has only one</source>
        <translation>weicht von einer früheren Zeile ab, doch eine Menge hat nur einen Wert</translation>
    </message>
    <message>
        <source>The table names no locking protocol. Unless another is chosen, it is immediate ceilings.</source>
        <translation>Die Tabelle nennt kein Sperrprotokoll. Wird kein anderes gewählt, gilt das sofortige Ceiling.</translation>
    </message>
    <message>
        <source>the sections add up to more than the WCET. Such sections were taken as alternatives: a job takes one, and they do not nest.</source>
        <translation>die Abschnitte ergeben zusammen mehr als die WCET. Solche Abschnitte wurden als Alternativen genommen: Ein Job nimmt einen davon, und sie sind nicht verschachtelt.</translation>
    </message>
    <message>
        <source>%1 and %2 were read as two resources, which do not block each other.</source>
        <translation>%1 und %2 wurden als zwei Ressourcen gelesen, die einander nicht blockieren.</translation>
    </message>
</context>
<context>
    <name>TableTimes</name>
    <message>
        <source>%1 may mean %2 or %3</source>
        <translation>%1 kann %2 oder %3 bedeuten</translation>
    </message>
    <message>
        <source>%1. It was read as %2, and others like it in the same way.</source>
        <translation>%1. Der Wert wurde als %2 gelesen, ähnliche ebenso.</translation>
    </message>
    <message>
        <source>%1 sets no limit to the worst case</source>
        <translation>%1 begrenzt den schlimmsten Fall nicht</translation>
    </message>
    <message>
        <source>%1 was taken as exact, and so were others like it.</source>
        <translation>%1 wurde als exakt genommen, ähnliche Werte ebenso.</translation>
    </message>
    <message>
        <source>a rate in %1 gives a period only if the WCET has a unit of time</source>
        <translation>eine Rate in %1 ergibt nur dann eine Periode, wenn die WCET eine Zeiteinheit hat</translation>
    </message>
    <message>
        <source>%1 is not a unit of time</source>
        <translation>%1 ist keine Zeiteinheit</translation>
    </message>
    <message>
        <source>the unit %1 cannot be converted to %2</source>
        <translation>die Einheit %1 lässt sich nicht in %2 umrechnen</translation>
    </message>
    <message>
        <source>%1 was converted from %2 to %3.</source>
        <translation>%1 wurde von %2 in %3 umgerechnet.</translation>
    </message>
    <message>
        <source>%1 has no unit, so it may hold rates in Hz or periods</source>
        <translation>%1 hat keine Einheit und kann Raten in Hz oder Perioden enthalten</translation>
    </message>
    <message>
        <source>part of the header is not understood, and may change what the numbers mean: %1</source>
        <translation>ein Teil der Kopfzeile ist unverständlich und kann die Bedeutung der Zahlen ändern: %1</translation>
    </message>
    <message>
        <source>%1 has no unit, while the file names several</source>
        <translation>%1 hat keine Einheit, während die Datei mehrere nennt</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>Times without a unit, as in %1, were taken to be in %2 like the others.</source>
        <translation>Zeiten ohne Einheit, wie in %1, wurden wie die übrigen in %2 gelesen.</translation>
    </message>
</context>
<context>
    <name>TaskRows</name>
    <message>
        <source>%1 is not understood, and may be about a task</source>
        <translation>%1 ist unverständlich und betrifft vielleicht eine Task</translation>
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
        <source>%1 may start a task or a comment</source>
        <translation>%1 kann eine Task oder einen Kommentar beginnen</translation>
    </message>
    <message>
        <source>%1 was read as a task.</source>
        <translation>%1 wurde als Task gelesen.</translation>
    </message>
    <message>
        <source>%1 may be a task or a total</source>
        <translation>%1 kann eine Task oder eine Summe sein</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>ist leer</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>%1 has %2 cells where %3 are expected</source>
        <translation>%1 hat %2 Zellen, wo %3 erwartet werden</translation>
    </message>
    <message>
        <source>%1; put quotes around a cell that holds the separator</source>
        <translation>%1; setzen Sie eine Zelle, die das Trennzeichen enthält, in Anführungszeichen</translation>
    </message>
    <message>
        <source>%1 stands where an earlier line has %2</source>
        <translation>%1 steht, wo eine frühere Zeile %2 hat</translation>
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
    <message>
        <source>Is that %1 or %2? Type one of them.</source>
        <translation>Ist das %1 oder %2? Geben Sie eines davon ein.</translation>
    </message>
</context>
<context>
    <name>TextDecoding</name>
    <message>
        <source>larger than the limit of 32 MB</source>
        <translation>größer als die erlaubten 32 MB</translation>
    </message>
    <message>
        <source>not a text file: expected a task-set file, a table or a SimSo file</source>
        <translation>keine Textdatei: erwartet wird eine Taskmengen-Datei, eine Tabelle oder eine SimSo-Datei</translation>
    </message>
    <message>
        <source>the encoding %1 is not known</source>
        <translation>die Kodierung %1 ist unbekannt</translation>
    </message>
    <message>
        <source>The text is not valid UTF-8, and was read as %1. If names look wrong, choose another encoding.</source>
        <translation>Der Text ist kein gültiges UTF-8 und wurde als %1 gelesen. Sehen Namen falsch aus, wählen Sie eine andere Kodierung.</translation>
    </message>
</context>
<context>
    <name>Truth</name>
    <message>
        <source>pessimism %1</source>
        <translation>Pessimismus %1</translation>
    </message>
    <message>
        <source>pessimism at least %1</source>
        <translation>Pessimismus mindestens %1</translation>
    </message>
    <message>
        <source>pessimism up to %1</source>
        <translation>Pessimismus bis zu %1</translation>
    </message>
    <message>
        <source>My scenario</source>
        <translation>Mein Szenario</translation>
    </message>
    <message>
        <source>mine takes %1 if all start together</source>
        <translation>meines braucht %1, wenn alle zugleich starten</translation>
    </message>
    <message>
        <source>mine takes %1</source>
        <translation>meines braucht %1</translation>
    </message>
    <message>
        <source>Worst real work</source>
        <translation>Echte Arbeit, maximal</translation>
    </message>
</context>
<context>
    <name>UnreadFormats</name>
    <message>
        <source>this is an old Excel workbook (.xls) or one with a password; save it as .xlsx or as CSV</source>
        <translation>das ist eine alte Excel-Arbeitsmappe (.xls) oder eine mit Passwort; speichern Sie sie als .xlsx oder CSV</translation>
    </message>
    <message>
        <source>this is a PDF or a web page; copy its table and paste it</source>
        <translation>das ist ein PDF oder eine Webseite; kopieren Sie die Tabelle und fügen Sie sie ein</translation>
    </message>
    <message>
        <source>%1 models are not read; write the tasks as a table with their WCETs and periods, and open that</source>
        <translation>%1-Modelle werden nicht gelesen; schreiben Sie die Tasks mit WCETs und Perioden als Tabelle und öffnen Sie diese</translation>
    </message>
</context>
<context>
    <name>UnusedText</name>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>elsewhere</source>
        <translation>anderswo</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Not proven as read. Not used: %1</source>
        <translation>Wie gelesen nicht bewiesen. Nicht verwendet: %1</translation>
    </message>
    <message>
        <source>Schedulable as read. Not used: %1</source>
        <translation>Wie gelesen einplanbar. Nicht verwendet: %1</translation>
    </message>
    <message>
        <source>Unschedulable as read. Not used: %1</source>
        <translation>Wie gelesen nicht einplanbar. Nicht verwendet: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>UtilisationPlate</name>
    <message>
        <source>Utilisation tests</source>
        <translation>Auslastungstests</translation>
    </message>
    <message>
        <source>The tasks use %1 of the processor. A bound that is exceeded proves nothing, unless it is 100 %: the verdict comes from the exact analysis.</source>
        <translation>Die Tasks nutzen %1 des Prozessors. Eine überschrittene Schranke beweist nichts, außer bei 100 %: Das Ergebnis stammt aus der exakten Analyse.</translation>
    </message>
    <message>
        <source>Utilisation (%)</source>
        <translation>Auslastung (%)</translation>
    </message>
    <message>
        <source>Liu and Layland: %1 %</source>
        <translation>Liu und Layland: %1 %</translation>
    </message>
    <message>
        <source>full load</source>
        <translation>Volllast</translation>
    </message>
    <message>
        <source>✗ Overloaded</source>
        <translation>✗ Überlastet</translation>
    </message>
    <message>
        <source>? Does not accept,
which proves nothing</source>
        <translation>? Akzeptiert nicht,
was nichts beweist</translation>
    </message>
    <message>
        <source>%1 is not one frame that repeats</source>
        <translation>%1 ist kein einzelner wiederholter Frame</translation>
    </message>
    <message>
        <source>%1 is not preemptive</source>
        <translation>%1 ist nicht verdrängbar</translation>
    </message>
    <message>
        <source>%1 has jitter</source>
        <translation>%1 hat Jitter</translation>
    </message>
    <message>
        <source>%1 can be blocked</source>
        <translation>%1 kann blockiert werden</translation>
    </message>
    <message>
        <source>the deadline of %1 is shorter than its period</source>
        <translation>die Deadline von %1 ist kürzer als die Periode</translation>
    </message>
    <message>
        <source>%1 is out of rate-monotonic order</source>
        <translation>%1 ist nicht ratenmonoton eingeordnet</translation>
    </message>
    <message>
        <source>the period of %1 is not harmonic</source>
        <translation>die Periode von %1 ist nicht harmonisch</translation>
    </message>
    <message>
        <source>Does not apply:
%1</source>
        <translation>Nicht anwendbar:
%1</translation>
    </message>
    <message>
        <source>Liu and Layland</source>
        <translation>Liu und Layland</translation>
    </message>
    <message>
        <source>Hyperbolic bound</source>
        <translation>Hyperbolische Schranke</translation>
    </message>
    <message>
        <source>Harmonic periods</source>
        <translation>Harmonische Perioden</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The test is running…</source>
        <translation>Der Test läuft …</translation>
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
    <message>
        <source>overloaded. The tasks can ask for %1 of the processor.</source>
        <translation>überlastet. Die Tasks können %1 des Prozessors verlangen.</translation>
    </message>
    <message>
        <source>unschedulable. Work of %1 can be due within %2.</source>
        <translation>nicht einplanbar. Arbeit von %1 kann innerhalb von %2 fällig sein.</translation>
    </message>
    <message>
        <source>not proven. %1 has no bound.</source>
        <translation>nicht bewiesen. %1 hat keine Schranke.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Demand test:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;Bedarfstest:&lt;/b&gt; %1</translation>
    </message>
    <message>
        <source>&lt;b&gt;Response times:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;Antwortzeiten:&lt;/b&gt; %1</translation>
    </message>
    <message>
        <source>The offsets were not counted, as arrivals are sporadic. %1</source>
        <translation>Die Offsets zählen nicht, da die Ankünfte sporadisch sind. %1</translation>
    </message>
    <message>
        <source>Make them periodic</source>
        <translation>Periodisch machen</translation>
    </message>
    <message>
        <source>Not used: %1</source>
        <translation>Nicht verwendet: %1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>unschedulable. %1 can be caught in a deadlock, and then never ends.</source>
        <translation>nicht einplanbar. %1 kann in einen Deadlock geraten und endet dann nie.</translation>
    </message>
    <message>
        <source>%1 (%2, deadline %3)</source>
        <translation>%1 (%2, Deadline %3)</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>&lt;b&gt;Also late:&lt;/b&gt; %1.</source>
        <translation>&lt;b&gt;Auch zu spät:&lt;/b&gt; %1.</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Schedule</source>
        <translation>Ablaufplan</translation>
    </message>
    <message>
        <source>Who runs when.</source>
        <translation>Wer wann läuft.</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>Critical sections, and how long they and non-preemptive tasks hold a task up.</source>
        <translation>Kritische Abschnitte, und wie lange sie und nicht verdrängbare Tasks eine Task aufhalten.</translation>
    </message>
    <message>
        <source>Pessimism</source>
        <translation>Pessimismus</translation>
    </message>
    <message>
        <source>How far the test&apos;s bounds stand above the true worst responses, and why.</source>
        <translation>Wie weit die Schranken des Tests über den wahren längsten Antwortzeiten liegen, und warum.</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Frame-Folge</translation>
    </message>
    <message>
        <source>Which of the task&apos;s frames may follow which, as a picture.</source>
        <translation>Welcher Frame der Task auf welchen folgen darf, als Bild.</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Liu and Layland&apos;s bound, and the other tests by utilisation.</source>
        <translation>Die Schranke von Liu und Layland und die anderen Auslastungstests.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Where the set is schedulable, in the plane of any two of its numbers.</source>
        <translation>Wo die Menge einplanbar ist, in der Ebene zweier ihrer Zahlen.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>The same releases under fixed priorities, EDF and least laxity first.</source>
        <translation>Dieselben Freigaben unter festen Prioritäten, EDF und Least Laxity First.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>How many random sets each test accepts, as the utilisation grows.</source>
        <translation>Wie viele Zufallsmengen jeder Test bei steigender Auslastung akzeptiert.</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Alle drei</translation>
    </message>
    <message>
        <source>Requests, response time and schedule on one time axis.</source>
        <translation>Anforderungen, Antwortzeit und Ablaufplan auf einer Zeitachse.</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>The work that the tasks can ask for, against the time that there is.</source>
        <translation>Die Arbeit, die die Tasks anfordern können, gegen die verfügbare Zeit.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Rechenweg</translation>
    </message>
    <message>
        <source>The whole calculation on one page.</source>
        <translation>Die ganze Rechnung auf einer Seite.</translation>
    </message>
</context>
<context>
    <name>WorkingPlate</name>
    <message>
        <source>Working</source>
        <translation>Rechenweg</translation>
    </message>
    <message>
        <source>Working · %1</source>
        <translation>Rechenweg · %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>The frames of %1 follow these edges, whose separations stand in for T: %2.</source>
        <translation>Die Frames von %1 folgen diesen Kanten, deren Abstände an die Stelle von T treten: %2.</translation>
    </message>
    <message>
        <source>The frames of %1 come in turn.</source>
        <translation>Die Frames von %1 kommen der Reihe nach.</translation>
    </message>
    <message>
        <source>The frames of %1 come in any order.</source>
        <translation>Die Frames von %1 kommen in beliebiger Reihenfolge.</translation>
    </message>
    <message>
        <source>%1 cannot be preempted.</source>
        <translation>%1 kann nicht verdrängt werden.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>Zusatzblockierung</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tasks</translation>
    </message>
    <message>
        <source>This page has %1 of the %2 rows. Select another row to see its working.</source>
        <translation>Diese Seite zeigt %1 der %2 Zeilen. Wählen Sie eine andere Zeile, um ihren Rechenweg zu sehen.</translation>
    </message>
    <message>
        <source>Ceilings and blocking</source>
        <translation>Ceilings und Blockierung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Ceilings: %1.</source>
        <translation>Ceilings: %1.</translation>
    </message>
    <message>
        <source>Demand test</source>
        <translation>Bedarfstest</translation>
    </message>
    <message>
        <source>The demand is the most work that can be both released and due within a window of length t.</source>
        <translation>Der Bedarf ist die meiste Arbeit, die in einem Fenster der Länge t sowohl freigegeben als auch fällig werden kann.</translation>
    </message>
    <message>
        <source>The books check each deadline up to the larger of L* and the longest deadline, but no further than the hyperperiod: up to %1.</source>
        <translation>Die Lehrbücher prüfen jede Deadline bis zum Maximum von L* und der längsten Deadline, höchstens aber bis zur Hyperperiode: bis %1.</translation>
    </message>
    <message>
        <source>With U at or next to 1, L* is of no use, so the books check each deadline of one hyperperiod: up to %1.</source>
        <translation>Bei U gleich oder fast 1 nützt L* nichts, also prüfen die Lehrbücher jede Deadline einer Hyperperiode: bis %1.</translation>
    </message>
    <message>
        <source>The plot goes by another bound, which holds too: %1.</source>
        <translation>Das Diagramm nutzt eine andere Schranke, die ebenfalls gilt: %1.</translation>
    </message>
    <message>
        <source>No deadline after %1 needs to be checked.</source>
        <translation>Nach %1 muss keine Deadline geprüft werden.</translation>
    </message>
    <message>
        <source>The table has only the first %1 deadlines, and any first excess.</source>
        <translation>Die Tabelle zeigt nur die ersten %1 Deadlines und eine etwaige erste Überschreitung.</translation>
    </message>
    <message>
        <source>Response time of %1</source>
        <translation>Antwortzeit von %1</translation>
    </message>
    <message>
        <source>The times are too large to work this out.</source>
        <translation>Die Zeiten sind für diese Rechnung zu groß.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Jobs</translation>
    </message>
</context>
<context>
    <name>WorkloadText</name>
    <message numerus="yes">
        <source>%n other task(s)</source>
        <translation>
            <numerusform>%n weitere Task</numerusform>
            <numerusform>%n weitere Tasks</numerusform>
        </translation>
    </message>
    <message>
        <source>Zero backlog</source>
        <translation>Kein Rückstand</translation>
    </message>
    <message>
        <source>Backlog: work − t</source>
        <translation>Rückstand: Arbeit − t</translation>
    </message>
</context>
<context>
    <name>WorksheetText</name>
    <message>
        <source>MRBF(t) is the most work that a task can release in [0, t).</source>
        <translation>MRBF(t) ist die meiste Arbeit, die eine Task in [0, t) freigeben kann.</translation>
    </message>
    <message>
        <source>Protocol: %1. Sections count from the start of a job&apos;s own execution.</source>
        <translation>Protokoll: %1. Abschnitte zählen ab dem Beginn der eigenen Ausführung eines Jobs.</translation>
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
        <source>Preemptive</source>
        <translation>Verdrängbar</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Critical sections</source>
        <translation>Kritische Abschnitte</translation>
    </message>
    <message>
        <source>Draw the schedule up to %1. Each task releases its jobs as early as it may, and they run for their WCETs.</source>
        <translation>Zeichnen Sie den Ablaufplan bis %1. Jede Task gibt ihre Jobs so früh wie möglich frei, und sie laufen ihre volle WCET.</translation>
    </message>
    <message>
        <source>%1 releases %2.</source>
        <translation>%1 gibt %2 frei.</translation>
    </message>
    <message>
        <source>Give the values of the response-time iteration for %1, up to the fixed point.</source>
        <translation>Geben Sie die Werte der Antwortzeit-Iteration für %1 bis zum Fixpunkt an.</translation>
    </message>
    <message>
        <source>Give the values of the iteration for the latest start of %1, up to the fixed point.</source>
        <translation>Geben Sie die Werte der Iteration für den spätesten Start von %1 bis zum Fixpunkt an.</translation>
    </message>
    <message>
        <source>Give the demand at each check point t, with any blocking.</source>
        <translation>Geben Sie den Bedarf an jedem Prüfpunkt t an, samt Blockierung.</translation>
    </message>
    <message>
        <source>Give the demand at each check point t.</source>
        <translation>Geben Sie den Bedarf an jedem Prüfpunkt t an.</translation>
    </message>
    <message>
        <source>For how long can each task be blocked at worst?</source>
        <translation>Wie lange kann jede Task schlimmstenfalls blockiert werden?</translation>
    </message>
    <message>
        <source>For how long can each task be blocked at worst? A lower job may start just before the task is released.</source>
        <translation>Wie lange kann jede Task schlimmstenfalls blockiert werden? Ein Job kann kurz vor der Freigabe der Task starten.</translation>
    </message>
    <message>
        <source>Is the set schedulable?</source>
        <translation>Ist die Menge einplanbar?</translation>
    </message>
    <message>
        <source>%1 has no released job with work left.</source>
        <translation>%1 hat keinen freigegebenen Job mit Restarbeit.</translation>
    </message>
    <message>
        <source>The processor cannot be idle: %1 was released at %2, and is not done.</source>
        <translation>Der Prozessor kann nicht leerlaufen: %1 wurde bei %2 freigegeben und ist nicht fertig.</translation>
    </message>
    <message>
        <source>%1 was released at %2, and has the higher priority.</source>
        <translation>%1 wurde bei %2 freigegeben und hat die höhere Priorität.</translation>
    </message>
    <message>
        <source>%1 is due at %2, and %3 only at %4.</source>
        <translation>%1 ist bei %2 fällig, %3 erst bei %4.</translation>
    </message>
    <message>
        <source>%1 has started, and cannot be preempted.</source>
        <translation>%1 hat begonnen und ist nicht verdrängbar.</translation>
    </message>
    <message>
        <source>%1 is blocked, because %2 holds %3.</source>
        <translation>%1 ist blockiert, denn %2 hält %3.</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <translation>Bei %1: %2</translation>
    </message>
    <message>
        <source>The iteration starts from %1, which is what is known to come first in any case.</source>
        <translation>Die Iteration beginnt bei %1, der Arbeit, die in jedem Fall zuerst kommt.</translation>
    </message>
    <message>
        <source>After %1 comes %2.</source>
        <translation>Nach %1 kommt %2.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 of blocking</source>
        <translation>%1 Blockierung</translation>
    </message>
    <message>
        <source>Due by t = %1: %2, which makes %3.</source>
        <translation>Fällig bis t = %1: %2, zusammen %3.</translation>
    </message>
    <message>
        <source>The %1 in the table is added.</source>
        <translation>Der Wert %1 aus der Tabelle kommt hinzu.</translation>
    </message>
    <message>
        <source>Schedulable: every response is within its deadline (%1).</source>
        <translation>Einplanbar: Jede Antwortzeit liegt innerhalb ihrer Deadline (%1).</translation>
    </message>
    <message>
        <source>Unschedulable: work of %1 can be due within %2.</source>
        <translation>Nicht einplanbar: Arbeit von %1 kann innerhalb von %2 fällig sein.</translation>
    </message>
    <message>
        <source>Unschedulable: %1 can take %2, but its deadline is %3.</source>
        <translation>Nicht einplanbar: %1 kann %2 brauchen, doch die Deadline ist %3.</translation>
    </message>
    <message>
        <source>Unschedulable: the processor is overloaded.</source>
        <translation>Nicht einplanbar: Der Prozessor ist überlastet.</translation>
    </message>
    <message>
        <source>Blocking: %1</source>
        <translation>Blockierung: %1</translation>
    </message>
    <message>
        <source>Iteration for %1: %2</source>
        <translation>Iteration für %1: %2</translation>
    </message>
    <message>
        <source>Demand: %1</source>
        <translation>Bedarf: %1</translation>
    </message>
    <message>
        <source>Schedulable: the demand never exceeds t.</source>
        <translation>Einplanbar: Der Bedarf übersteigt t nie.</translation>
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
    <message>
        <source>Step or play through the turns.</source>
        <translation>Die Runden einzeln durchgehen oder abspielen.</translation>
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
    <message>
        <source>The shorter a task&apos;s period, the higher its priority.</source>
        <translation>Je kürzer die Periode einer Task, desto höher ihre Priorität.</translation>
    </message>
    <message>
        <source>Find priorities that pass the &amp;test</source>
        <translation>Prioritäten finden, die den &amp;Test bestehen</translation>
    </message>
    <message>
        <source>Audsley&apos;s algorithm fills the priorities from the lowest up.</source>
        <translation>Audsleys Algorithmus vergibt die Prioritäten von der niedrigsten aufwärts.</translation>
    </message>
    <message>
        <source>No priority order passes the test. The exact search may still find one.</source>
        <translation>Keine Prioritätsfolge besteht den Test. Die exakte Suche findet vielleicht noch eine.</translation>
    </message>
    <message>
        <source>No priority order was found. Audsley&apos;s algorithm is not optimal for this set, so one may still exist.</source>
        <translation>Keine Prioritätsfolge gefunden. Audsleys Algorithmus ist für diese Menge nicht optimal, es kann also dennoch eine geben.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::BlockingPanel</name>
    <message>
        <source>Add resource</source>
        <translation>Neue Ressource</translation>
    </message>
    <message>
        <source>Give the selected task a critical section on a new resource</source>
        <translation>Der gewählten Task einen kritischen Abschnitt auf einer neuen Ressource geben</translation>
    </message>
    <message>
        <source>Chart of the critical sections within each execution</source>
        <translation>Diagramm der kritischen Abschnitte in jeder Ausführung</translation>
    </message>
    <message>
        <source>Blocking and response under each protocol</source>
        <translation>Blockierung und Antwortzeit je Protokoll</translation>
    </message>
    <message>
        <source>Change protocol</source>
        <translation>Protokoll ändern</translation>
    </message>
    <message>
        <source>Drag critical section</source>
        <translation>Kritischen Abschnitt ziehen</translation>
    </message>
    <message>
        <source>Each job of the selected task takes one of its sections, so they do not nest.</source>
        <translation>Jeder Job der gewählten Task nimmt einen ihrer Abschnitte, sie sind also nicht verschachtelt.</translation>
    </message>
    <message>
        <source>Change critical sections</source>
        <translation>Kritische Abschnitte ändern</translation>
    </message>
    <message>
        <source>These sections do not fit into one job, neither apart nor nested.</source>
        <translation>Diese Abschnitte passen weder getrennt noch verschachtelt in einen Job.</translation>
    </message>
    <message>
        <source>Alternatives in %1</source>
        <translation>Alternativen in %1</translation>
    </message>
    <message>
        <source>The blocking B and the bound on the response R under each protocol. Click a column to choose its protocol.</source>
        <translation>Die Blockierung B und die Schranke der Antwortzeit R unter jedem Protokoll. Klicken Sie auf eine Spalte, um ihr Protokoll zu wählen.</translation>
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
    <message>
        <source>It has another scheduler, other arrivals or another protocol. This set has kept its own.</source>
        <translation>Scheduler, Ankünfte oder Protokoll sind dort anders. Diese Menge behält ihre eigenen.</translation>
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
    <message>
        <source>Scenarios (click to see)</source>
        <translation>Szenarien (Klick zeigt sie)</translation>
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
    <name>stepbound::app::ComparisonPanel</name>
    <message>
        <source>Chart of the schedules under each scheduler</source>
        <translation>Diagramm der Ablaufpläne unter jedem Scheduler</translation>
    </message>
</context>
<context>
    <name>stepbound::app::DemandPanel</name>
    <message>
        <source>Plot of the demand</source>
        <translation>Diagramm des Bedarfs</translation>
    </message>
    <message>
        <source>Check points</source>
        <translation>Prüfpunkte</translation>
    </message>
    <message>
        <source>The demand changes only at deadlines, so only those need checking.</source>
        <translation>Der Bedarf ändert sich nur an Deadlines, also sind nur diese zu prüfen.</translation>
    </message>
    <message>
        <source>Zhang and Burns&apos; quick processor-demand analysis: no window between demand(t) and t can be too short, so all of them are skipped.</source>
        <translation>Die schnelle Bedarfsanalyse von Zhang und Burns: Kein Fenster zwischen Bedarf(t) und t kann zu kurz sein, also werden alle übersprungen.</translation>
    </message>
    <message>
        <source>Step or play through the quick processor-demand analysis (QPA).</source>
        <translation>Die schnelle Bedarfsanalyse (QPA) einzeln durchgehen oder abspielen.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::Document</name>
    <message>
        <source>The analysis could not finish: %1</source>
        <translation>Die Analyse konnte nicht beendet werden: %1</translation>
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
    <message>
        <source>Task sets, tables and workbooks</source>
        <translation>Taskmengen, Tabellen und Arbeitsmappen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>its columns are not the same, so open it again</source>
        <translation>die Spalten sind nicht dieselben; öffnen Sie die Datei erneut</translation>
    </message>
    <message>
        <source>what was mended in its preview may now lie elsewhere, so open it again</source>
        <translation>was in der Vorschau korrigiert wurde, kann nun anderswo stehen; öffnen Sie die Datei erneut</translation>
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
    <message>
        <source>Critical &amp;sections…</source>
        <translation>Kritische Abs&amp;chnitte …</translation>
    </message>
    <message>
        <source>All tasks non-preempt&amp;ive</source>
        <translation>Alle Tasks nicht &amp;verdrängbar</translation>
    </message>
    <message>
        <source>Change preemption</source>
        <translation>Verdrängung ändern</translation>
    </message>
    <message>
        <source>Show the w&amp;orst case</source>
        <translation>&amp;Schlimmsten Fall zeigen</translation>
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
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Add a frame, move, copy or delete the selected row, or name the set.</source>
        <translation>Einen Frame hinzufügen, die gewählte Zeile verschieben, kopieren oder löschen, oder die Menge benennen.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ExerciseDialog</name>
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
    <message>
        <source>Exercises</source>
        <translation>Übungen</translation>
    </message>
    <message>
        <source>Where the set comes from</source>
        <translation>Woher die Menge stammt</translation>
    </message>
    <message>
        <source>The open set</source>
        <translation>Die offene Menge</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>Eine Datei …</translation>
    </message>
    <message>
        <source>The same seed always gives the same exercise.</source>
        <translation>Derselbe Startwert ergibt immer dieselbe Übung.</translation>
    </message>
    <message>
        <source>One sheet for each seed, counting up from the one above. Their solutions follow one table of answers.</source>
        <translation>So viele Startwerte in Folge, ab dem obigen. Ihre Lösungen folgen auf eine Tabelle der Antworten.</translation>
    </message>
    <message>
        <source>&amp;Number of sheets</source>
        <translation>An&amp;zahl der Blätter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>An exercise needs from 1 to %1 tasks.</source>
        <translation>Eine Übung braucht 1 bis %1 Tasks.</translation>
    </message>
    <message>
        <source>Open a set as an exercise</source>
        <translation>Eine Menge als Übung öffnen</translation>
    </message>
    <message>
        <source>%1 was not opened: %2</source>
        <translation>%1 wurde nicht geöffnet: %2</translation>
    </message>
    <message>
        <source>The times of this set are too large.</source>
        <translation>Die Zeiten dieser Menge sind zu groß.</translation>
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
    <name>stepbound::app::FixList</name>
    <message>
        <source>Looking for a fix…</source>
        <translation>Abhilfe wird gesucht …</translation>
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
        <source>Not used: %1</source>
        <translation>Nicht verwendet: %1</translation>
    </message>
    <message>
        <source>Say above each column what it holds; for a rate, choose Period and Hz. Tinted cells are used, and hatched ones are not. Double-click a cell to retype it.</source>
        <translation>Geben Sie über jeder Spalte an, was sie enthält; für eine Rate wählen Sie Periode und Hz. Gefärbte Zellen werden verwendet, schraffierte nicht. Ein Doppelklick ändert eine Zelle.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ImportQuestions</name>
    <message>
        <source>&amp;Set or sheet</source>
        <translation>&amp;Menge oder Blatt</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>&amp;Kodierung</translation>
    </message>
    <message>
        <source>&amp;Processor</source>
        <translation>&amp;Prozessor</translation>
    </message>
    <message>
        <source>Rows in doubt</source>
        <translation>Unklare Zeilen</translation>
    </message>
    <message>
        <source>Are tasks</source>
        <translation>Sind Tasks</translation>
    </message>
    <message>
        <source>Are left out</source>
        <translation>Werden ausgelassen</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>As chosen above each column</source>
        <translation>Wie über jeder Spalte gewählt</translation>
    </message>
    <message>
        <source>All the same</source>
        <translation>Alle gleich</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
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
        <source>Two numbers in a cell</source>
        <translation>Zwei Zahlen in einer Zelle</translation>
    </message>
    <message>
        <source>Are two frames</source>
        <translation>Sind zwei Frames</translation>
    </message>
    <message>
        <source>Are a range</source>
        <translation>Sind ein Bereich</translation>
    </message>
    <message>
        <source>More urgent priority</source>
        <translation>Dringendere Priorität</translation>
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
        <source>Priority order</source>
        <translation>Prioritätsfolge</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>Wie aufgelistet</translation>
    </message>
    <message>
        <source>Rate-monotonic</source>
        <translation>Ratenmonoton</translation>
    </message>
    <message>
        <source>Deadline-monotonic</source>
        <translation>Deadline-monoton</translation>
    </message>
    <message>
        <source>Tasks with offsets</source>
        <translation>Tasks mit Offsets</translation>
    </message>
    <message>
        <source>Sporadic: they may come later, so offsets do not count</source>
        <translation>Sporadisch: dürfen später kommen, Offsets zählen nicht</translation>
    </message>
    <message>
        <source>Periodic: they come exactly on time, so offsets count</source>
        <translation>Periodisch: kommen genau pünktlich, Offsets zählen</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>Bitte wählen</translation>
    </message>
    <message>
        <source>All as one set</source>
        <translation>Alle als eine Menge</translation>
    </message>
    <message>
        <source>Rows that cannot be read</source>
        <translation>Nicht lesbare Zeilen</translation>
    </message>
    <message>
        <source>Are mended or unticked above</source>
        <translation>Werden oben korrigiert oder abgewählt</translation>
    </message>
    <message>
        <source>Are all left out</source>
        <translation>Werden alle weggelassen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ImportSheet</name>
    <message>
        <source>Sheets</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>The table as it was read</source>
        <translation>Die Tabelle, wie sie gelesen wurde</translation>
    </message>
    <message>
        <source>Use only the selection</source>
        <translation>Nur die Auswahl verwenden</translation>
    </message>
    <message>
        <source>Drag over the cells of the table, and all others are left out.</source>
        <translation>Ziehen Sie über die Zellen der Tabelle, und alle anderen werden weggelassen.</translation>
    </message>
    <message>
        <source>Click a row, then say whether it has the headings.</source>
        <translation>Klicken Sie auf eine Zeile und geben Sie an, ob sie die Überschriften enthält.</translation>
    </message>
    <message>
        <source>Swap rows and columns, for a table with a task in each column.</source>
        <translation>Vertauscht Zeilen und Spalten, für eine Tabelle mit einer Task je Spalte.</translation>
    </message>
    <message>
        <source>What parts the cells</source>
        <translation>Was die Zellen trennt</translation>
    </message>
    <message>
        <source>Split as found</source>
        <translation>Trennen wie erkannt</translation>
    </message>
    <message>
        <source>Split at commas</source>
        <translation>An Kommas trennen</translation>
    </message>
    <message>
        <source>Split at semicolons</source>
        <translation>An Semikolons trennen</translation>
    </message>
    <message>
        <source>Split at tabs</source>
        <translation>An Tabulatoren trennen</translation>
    </message>
    <message>
        <source>Split at bars</source>
        <translation>An Strichen trennen</translation>
    </message>
    <message>
        <source>Split at blanks</source>
        <translation>An Leerzeichen trennen</translation>
    </message>
    <message>
        <source>Split at all punctuation</source>
        <translation>An allen Satzzeichen trennen</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Take back all that was chosen and typed here.</source>
        <translation>Nimmt alles zurück, was hier gewählt und getippt wurde.</translation>
    </message>
    <message>
        <source>This row is no header</source>
        <translation>Zeile ist keine Kopfzeile</translation>
    </message>
    <message>
        <source>This row is the header</source>
        <translation>Zeile ist die Kopfzeile</translation>
    </message>
    <message>
        <source>Turn rows into columns</source>
        <translation>Transponieren</translation>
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
    <message>
        <source>Copy these lines</source>
        <translation>Diese Zeilen kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;text</source>
        <translation>Als &amp;Text kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;LaTeX</source>
        <translation>Als &amp;LaTeX kopieren</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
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
    <message>
        <source>&amp;Exercises…</source>
        <translation>Ü&amp;bungen …</translation>
    </message>
    <message>
        <source>New to real-time scheduling? The Learn menu has a whole course.</source>
        <translation>Neu im Echtzeit-Scheduling? Das Menü Lernen enthält einen ganzen Kurs.</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>Erste Lektion beginnen</translation>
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
    <message>
        <source>Go back to the lesson&apos;s own numbers</source>
        <translation>Zurück zu den Zahlen der Lektion</translation>
    </message>
    <message>
        <source>Your changes are kept, but the words were written for the lesson&apos;s own set.</source>
        <translation>Ihre Änderungen bleiben, aber der Text wurde für die Menge der Lektion geschrieben.</translation>
    </message>
    <message>
        <source>This text is about the set before your changes.</source>
        <translation>Dieser Text gilt für die Menge vor Ihren Änderungen.</translation>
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
    <name>stepbound::app::LimitSlider</name>
    <message>
        <source>cannot fix the set alone</source>
        <translation>hilft allein nicht</translation>
    </message>
    <message>
        <source>min ≤ %1</source>
        <translation>min ≤ %1</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>min %1</translation>
    </message>
    <message>
        <source>max ≥ %1</source>
        <translation>max ≥ %1</translation>
    </message>
    <message>
        <source>max %1</source>
        <translation>max %1</translation>
    </message>
    <message>
        <source>Drag to change this number.</source>
        <translation>Ziehen Sie, um diese Zahl zu ändern.</translation>
    </message>
    <message>
        <source>With all else unchanged, the whole set is schedulable up to %1.</source>
        <translation>Bleibt alles andere gleich, ist die ganze Menge bis %1 einplanbar.</translation>
    </message>
    <message>
        <source>With all else unchanged, the whole set is schedulable down to %1.</source>
        <translation>Bleibt alles andere gleich, ist die ganze Menge bis hinab zu %1 einplanbar.</translation>
    </message>
    <message>
        <source>A little beyond that, a deadline is missed.</source>
        <translation>Wenig darüber hinaus wird eine Deadline verpasst.</translation>
    </message>
    <message>
        <source>It may be schedulable beyond that too.</source>
        <translation>Sie kann auch darüber hinaus einplanbar sein.</translation>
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
    <name>stepbound::app::MapPanel</name>
    <message>
        <source>The number along the map</source>
        <translation>Die Zahl auf der waagrechten Achse</translation>
    </message>
    <message>
        <source>The number up the map</source>
        <translation>Die Zahl auf der senkrechten Achse</translation>
    </message>
    <message>
        <source>Map of what is schedulable</source>
        <translation>Karte der Einplanbarkeit</translation>
    </message>
    <message>
        <source>The times here are too large to draw.</source>
        <translation>Diese Zeiten sind zu groß zum Zeichnen.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet …</translation>
    </message>
    <message>
        <source>Drag on the map</source>
        <translation>Auf der Karte ziehen</translation>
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
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Utilisation tests</source>
        <translation>Auslastungstests</translation>
    </message>
    <message>
        <source>Schedulers compared</source>
        <translation>Scheduler im Vergleich</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Show work minus t, so that the line y = t lies flat at zero</source>
        <translation>Arbeit minus t zeigen, sodass die Gerade y = t flach auf null liegt</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Rechenweg</translation>
    </message>
    <message>
        <source>Work minus time (&amp;backlog)</source>
        <translation>Arbeit minus Zeit (&amp;Rückstand)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Choose what this plot shows, or copy it.</source>
        <translation>Wählen, was dieses Diagramm zeigt, oder es kopieren.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Save this as a picture, a PDF, numbers or LaTeX.</source>
        <translation>Als Bild, PDF, Zahlen oder LaTeX speichern.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PanelArea</name>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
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
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>The lowest processor speed, and the combinations of scenarios that matter.</source>
        <translation>Die kleinste Prozessorgeschwindigkeit und die maßgeblichen Kombinationen von Szenarien.</translation>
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
    <name>stepbound::app::PolicyBar</name>
    <message>
        <source>Sporadic jobs may arrive later than offset and period say, so the analysis ignores offsets. Periodic jobs arrive exactly then.</source>
        <translation>Sporadische Jobs dürfen später ankommen, als Offset und Periode sagen, daher ignoriert die Analyse Offsets. Periodische Jobs kommen genau dann an.</translation>
    </message>
    <message>
        <source>Protocol for shared resources</source>
        <translation>Protokoll für geteilte Ressourcen</translation>
    </message>
    <message>
        <source>Change scheduler</source>
        <translation>Scheduler ändern</translation>
    </message>
    <message>
        <source>Change arrivals</source>
        <translation>Ankünfte ändern</translation>
    </message>
    <message>
        <source>Change protocol</source>
        <translation>Protokoll ändern</translation>
    </message>
    <message>
        <source>The rows&apos; order only breaks ties.</source>
        <translation>Die Folge zählt nur bei Gleichstand.</translation>
    </message>
    <message>
        <source>The top row has the highest priority.</source>
        <translation>Oben steht die höchste Priorität.</translation>
    </message>
    <message>
        <source>Priorities by row: rate-monotonic.</source>
        <translation>Prioritäten: ratenmonoton.</translation>
    </message>
    <message>
        <source>Priorities by row: deadline-monotonic.</source>
        <translation>Prioritäten: Deadline-monoton.</translation>
    </message>
    <message>
        <source>Priorities by row: &lt;b&gt;not rate-monotonic.&lt;/b&gt;</source>
        <translation>Prioritäten: &lt;b&gt;nicht ratenmonoton.&lt;/b&gt;</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Sortieren</translation>
    </message>
    <message>
        <source>&lt;b&gt;Rows not sorted.&lt;/b&gt; Sort by</source>
        <translation>&lt;b&gt;Unsortiert.&lt;/b&gt; Ordnen nach</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>deadline</source>
        <translation>Deadline</translation>
    </message>
    <message>
        <source>Rate-monotonic: the shorter the period, the higher the priority. Deadline-monotonic: the shorter the deadline. Drag a row to change its priority.</source>
        <translation>Ratenmonoton: je kürzer die Periode, desto höher die Priorität. Deadline-monoton: je kürzer die Deadline. Ziehen Sie eine Zeile, um ihre Priorität zu ändern.</translation>
    </message>
    <message>
        <source>Rate-monotonic priorities</source>
        <translation>Ratenmonotone Prioritäten</translation>
    </message>
    <message>
        <source>Deadline-monotonic priorities</source>
        <translation>Deadline-monotone Prioritäten</translation>
    </message>
    <message>
        <source>Choose the scheduler, and how jobs arrive.</source>
        <translation>Den Scheduler wählen, und wie Jobs ankommen.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RangeField</name>
    <message>
        <source>Range of time</source>
        <translation>Zeitbereich</translation>
    </message>
    <message>
        <source>Type the end of the time axis, such as 40, or both ends, such as 20-40.</source>
        <translation>Geben Sie das Ende der Zeitachse ein, etwa 40, oder beide Enden, etwa 20-40.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RequestsPanel</name>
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
    <message>
        <source>Try a scenario</source>
        <translation>Szenario bauen</translation>
    </message>
    <message>
        <source>Choose the order of the task&apos;s frames yourself, and see how near it comes to the bound.</source>
        <translation>Wählen Sie die Reihenfolge der Frames selbst, und sehen Sie, wie nah sie der Schranke kommt.</translation>
    </message>
    <message>
        <source>&amp;Curves together</source>
        <translation>&amp;Kurven gemeinsam</translation>
    </message>
    <message>
        <source>MRBF and chosen scenarios</source>
        <translation>MRBF und gewählte Szenarien</translation>
    </message>
    <message>
        <source>Another &amp;task</source>
        <translation>Andere &amp;Task</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ResponsePanel</name>
    <message>
        <source>Plot of the response-time equation</source>
        <translation>Diagramm der Antwortzeitgleichung</translation>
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
        <source>C is the job&apos;s WCET, B its blocking, J a jitter, and j any task that can go first. The job is done at the first instant that is as large as all the work requested before it.</source>
        <translation>C ist die WCET des Jobs, B seine Blockierung, J ein Jitter und j jede Task, die vorgehen kann. Der Job ist zum ersten Zeitpunkt fertig, der so groß ist wie alle davor angeforderte Arbeit.</translation>
    </message>
    <message>
        <source>Step or play through the iteration, with its numbers.</source>
        <translation>Die Iteration mit ihren Zahlen einzeln durchgehen oder abspielen.</translation>
    </message>
    <message>
        <source>Iterate on the &amp;MRBFs</source>
        <translation>Mit den &amp;MRBFs iterieren</translation>
    </message>
    <message>
        <source>Iterate on their &amp;approximation</source>
        <translation>Mit ihrer &amp;Näherung iterieren</translation>
    </message>
    <message>
        <source>Iterate on the &amp;schedule&apos;s scenarios</source>
        <translation>Mit den &amp;Szenarien des Ablaufplans iterieren</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RoleHeader</name>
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
    <message>
        <source>Resource</source>
        <translation>Ressource</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Preemptive</source>
        <translation>Verdrängbar</translation>
    </message>
    <message>
        <source>Non-preemptive</source>
        <translation>Nicht verdrängbar</translation>
    </message>
    <message>
        <source>Scheduler</source>
        <translation>Scheduler</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Ankünfte</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>Bedeutung der Spalte %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Einheit der Spalte %1</translation>
    </message>
    <message>
        <source>Unit as given</source>
        <translation>Einheit wie angegeben</translation>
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
        <source>Chart of the schedule</source>
        <translation>Diagramm des Ablaufplans</translation>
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
    <message>
        <source>Full WCETs</source>
        <translation>Volle WCETs</translation>
    </message>
    <message>
        <source>Let every job run for its whole WCET again</source>
        <translation>Jeden Job wieder seine ganze WCET laufen lassen</translation>
    </message>
    <message>
        <source>Which releases are shown</source>
        <translation>Welche Freigaben gezeigt werden</translation>
    </message>
    <message>
        <source>The set&apos;s own scenarios, offsets and delays, or the releases under which the selected task takes longest. Drag a job to release it later, or its end to shorten it.</source>
        <translation>Die eigenen Szenarien, Offsets und Verzögerungen der Menge, oder die Freigaben, unter denen die gewählte Task am längsten braucht. Ziehen Sie einen Job, um ihn später freizugeben, oder sein Ende, um ihn zu kürzen.</translation>
    </message>
    <message>
        <source>Step or play through the scheduler&apos;s decisions, each with its reason.</source>
        <translation>Die Entscheidungen des Schedulers mit ihren Gründen einzeln durchgehen oder abspielen.</translation>
    </message>
    <message>
        <source>Jobs in view</source>
        <translation>Jobs im Bild</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Jobs</translation>
    </message>
    <message>
        <source>List each job&apos;s start, finish, response, lateness and preemptions.</source>
        <translation>Start, Ende, Antwortzeit, Verspätung und Verdrängungen jedes Jobs auflisten.</translation>
    </message>
    <message>
        <source>My scenarios</source>
        <translation>Meine Szenarien</translation>
    </message>
    <message>
        <source>Own releases</source>
        <translation>Eigene Freigaben</translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation>Schlimmster Fall</translation>
    </message>
    <message>
        <source>Picked scenarios</source>
        <translation>Gewählte Szenarien</translation>
    </message>
    <message>
        <source>&amp;Keep this case as my own, to change it</source>
        <translation>Diesen Fall als eigenen &amp;behalten, um ihn zu ändern</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SectionTable</name>
    <message>
        <source>Resources</source>
        <translation>Ressourcen</translation>
    </message>
    <message>
        <source>Lengths of the critical sections, by task and resource</source>
        <translation>Längen der kritischen Abschnitte, nach Task und Ressource</translation>
    </message>
    <message>
        <source>Re&amp;name the resource…</source>
        <translation>Ressource &amp;umbenennen …</translation>
    </message>
    <message>
        <source>&amp;Delete the resource…</source>
        <translation>Ressource &amp;löschen …</translation>
    </message>
    <message>
        <source>Double-click to rename a resource.</source>
        <translation>Ein Doppelklick benennt eine Ressource um.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Ceiling</translation>
    </message>
    <message>
        <source>Type how long the task holds the resource.</source>
        <translation>Geben Sie ein, wie lange die Task die Ressource hält.</translation>
    </message>
    <message>
        <source>Add resource</source>
        <translation>Neue Ressource</translation>
    </message>
    <message>
        <source>The selected task has no room for another section.</source>
        <translation>Die gewählte Task hat keinen Platz für einen weiteren Abschnitt.</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Neuer Name</translation>
    </message>
    <message>
        <source>“%1” exists already. Make the two one resource?</source>
        <translation>„%1“ gibt es schon. Beide zu einer Ressource vereinen?</translation>
    </message>
    <message>
        <source>Rename resource</source>
        <translation>Ressource umbenennen</translation>
    </message>
    <message>
        <source>They cannot be one resource, since a task takes one inside the other.</source>
        <translation>Sie lassen sich nicht vereinen, da eine Task die eine innerhalb der anderen belegt.</translation>
    </message>
    <message>
        <source>Delete “%1” and all critical sections on it? The WCETs stay.</source>
        <translation>„%1“ und alle kritischen Abschnitte darauf löschen? Die WCETs bleiben.</translation>
    </message>
    <message>
        <source>Delete resource</source>
        <translation>Ressource löschen</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SelectionForm</name>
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
        <source>Preemptive</source>
        <translation>Verdrängbar</translation>
    </message>
    <message>
        <source>A job of a non-preemptive task runs to its end once it has started.</source>
        <translation>Ein Job einer nicht verdrängbaren Task läuft bis zum Ende, sobald er begonnen hat.</translation>
    </message>
    <message>
        <source>Change preemption</source>
        <translation>Verdrängung ändern</translation>
    </message>
    <message>
        <source>The response is hidden.</source>
        <translation>Die Antwortzeit ist verborgen.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Names, offset, jitter, blocking, preemption and critical sections.</source>
        <translation>Namen, Offset, Jitter, Blockierung, Verdrängung und kritische Abschnitte.</translation>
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
    <name>stepbound::app::SetSummary</name>
    <message>
        <source>Tasks: %1, load %2 (%3)</source>
        <translation>Tasks: %1, Last %2 (%3)</translation>
    </message>
    <message>
        <source>The resulting set</source>
        <translation>Die entstehende Taskmenge</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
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
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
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
    <message>
        <source>Scheduler</source>
        <translation>Scheduler</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SheetModel</name>
    <message>
        <source>Not used: %1</source>
        <translation>Nicht verwendet: %1</translation>
    </message>
    <message>
        <source>This row is a task</source>
        <translation>Diese Zeile ist eine Task</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SlotGrid</name>
    <message>
        <source>Who runs in each slot</source>
        <translation>Wer in jedem Zeitschlitz läuft</translation>
    </message>
    <message>
        <source>Click or drag to paint who runs, and again to erase. Space does the same.</source>
        <translation>Klicken oder ziehen Sie, um zu markieren, wer läuft, und erneut zum Löschen. Die Leertaste tut dasselbe.</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>läuft</translation>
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
        <source>Priority %1 of %2; drag the row to change it.</source>
        <translation>Priorität %1 von %2; zum Ändern die Zeile ziehen.</translation>
    </message>
    <message>
        <source>Double-click to type, or drag sideways.</source>
        <translation>Zum Eingeben doppelklicken, oder seitwärts ziehen.</translation>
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
        <source>The longest time from a job&apos;s arrival to its end. One number is exact; “≤” marks a bound, and a range means that the exact search is still open.</source>
        <translation>Die längste Zeit von der Ankunft eines Jobs bis zu seinem Ende. Eine einzelne Zahl ist exakt; „≤“ kennzeichnet eine Schranke, und ein Bereich heißt, dass die exakte Suche noch offen ist.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Before the last change: %1</source>
        <translation>Vor der letzten Änderung: %1</translation>
    </message>
    <message>
        <source>Period
T</source>
        <translation>Periode
T</translation>
    </message>
    <message>
        <source>Util.
U</source>
        <translation>Ausl.
U</translation>
    </message>
    <message>
        <source>Utilisation: the share of the processor that the task can claim in the long run, C / T.</source>
        <translation>Auslastung: der Anteil am Prozessor, den die Task auf Dauer beanspruchen kann, C / T.</translation>
    </message>
    <message>
        <source>worst R</source>
        <translation>max. R</translation>
    </message>
    <message>
        <source>Worst
response R</source>
        <translation>Längste
Antwort R</translation>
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
    <name>stepbound::app::TrackKey</name>
    <message>
        <source>The verdict on the whole set, if this one number were changed: proven by the test, schedulable although the test cannot prove it, or with a missed deadline. Grey is not known.</source>
        <translation>Das Urteil über die ganze Menge, wenn nur diese Zahl geändert würde: vom Test bewiesen, einplanbar, obwohl der Test es nicht beweist, oder mit verpasster Deadline. Grau ist unbekannt.</translation>
    </message>
    <message>
        <source>proven</source>
        <translation>bewiesen</translation>
    </message>
    <message>
        <source>misses</source>
        <translation>verpasst</translation>
    </message>
    <message>
        <source>schedulable, but not by the test</source>
        <translation>einplanbar, nicht laut Test</translation>
    </message>
</context>
<context>
    <name>stepbound::app::UtilisationPanel</name>
    <message>
        <source>Chart of the utilisation</source>
        <translation>Diagramm der Auslastung</translation>
    </message>
    <message>
        <source>Utilisation tests</source>
        <translation>Auslastungstests</translation>
    </message>
</context>
<context>
    <name>stepbound::app::VerdictBar</name>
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
    <message>
        <source>This test answers at once, and is safe. With frames it is Berten and Goossens&apos; test, which charges each task the most that any scenario can request (its MRBF), and may raise a false alarm.</source>
        <translation>Dieser Test antwortet sofort und ist sicher. Bei Frames ist es der Test von Berten und Goossens, der jeder Task das Meiste anrechnet, was ein Szenario anfordern kann (ihre MRBF), und Fehlalarm geben kann.</translation>
    </message>
    <message>
        <source>Change arrivals</source>
        <translation>Ankünfte ändern</translation>
    </message>
    <message>
        <source>utilisation %1</source>
        <translation>Auslastung %1</translation>
    </message>
    <message>
        <source>Shows the schedule in which the deadline is missed.</source>
        <translation>Zeigt den Ablaufplan, in dem die Deadline verpasst wird.</translation>
    </message>
    <message>
        <source>Dismiss what was not used</source>
        <translation>Nicht Verwendetes ausblenden</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ViewState</name>
    <message>
        <source>Keep the case</source>
        <translation>Fall übernehmen</translation>
    </message>
    <message>
        <source>The times of this case are too large to keep.</source>
        <translation>Die Zeiten dieses Falls sind zu groß, um ihn zu übernehmen.</translation>
    </message>
    <message>
        <source>A set cannot say that a job ends early, so the jobs now take their full WCETs.</source>
        <translation>Eine Menge kann nicht festhalten, dass ein Job früher endet, darum laufen die Jobs nun ihre vollen WCETs.</translation>
    </message>
    <message>
        <source>A set cannot say which alternative a job takes, so the blocking may now differ.</source>
        <translation>Eine Taskmenge kann nicht angeben, welche Alternative ein Job nimmt; die Blockierung kann nun anders sein.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::WorkingPanel</name>
    <message>
        <source>Chart of the utilisation</source>
        <translation>Diagramm der Auslastung</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>Als LaTeX kopieren</translation>
    </message>
    <message>
        <source>Copy this page, to paste into a LaTeX document.</source>
        <translation>Diese Seite kopieren, um sie in ein LaTeX-Dokument einzufügen.</translation>
    </message>
    <message>
        <source>The working</source>
        <translation>Der Rechenweg</translation>
    </message>
    <message>
        <source>The working is on the clipboard. Its tables need the packages array and longtable.</source>
        <translation>Der Rechenweg ist in der Zwischenablage. Seine Tabellen brauchen die Pakete array und longtable.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::WorksheetPage</name>
    <message>
        <source>The task set</source>
        <translation>Die Taskmenge</translation>
    </message>
    <message>
        <source>Nothing about this set can be worked out by hand. Try fewer tasks, or rounder numbers.</source>
        <translation>An dieser Menge lässt sich nichts von Hand rechnen. Versuchen Sie weniger Tasks oder rundere Zahlen.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Richtig.</translation>
    </message>
    <message>
        <source>Right up to %1. Go on from there.</source>
        <translation>Richtig bis %1. Machen Sie dort weiter.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>Type the values with spaces between them.</source>
        <translation>Geben Sie die Werte mit Leerzeichen getrennt ein.</translation>
    </message>
    <message>
        <source>Right so far, but that is not the fixed point yet.</source>
        <translation>Bisher richtig, aber das ist noch nicht der Fixpunkt.</translation>
    </message>
    <message>
        <source>Type a number for %1.</source>
        <translation>Geben Sie für %1 eine Zahl ein.</translation>
    </message>
    <message>
        <source>Choose one of the two.</source>
        <translation>Wählen Sie eines von beiden.</translation>
    </message>
    <message>
        <source>Not so.</source>
        <translation>Das stimmt nicht.</translation>
    </message>
</context>
</TS>
