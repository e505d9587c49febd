<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has checked it. -->
<TS version="2.1" language="fr_FR" sourcelanguage="en">
<context>
    <name>Acceptance</name>
    <message>
        <source>As sporadic tasks</source>
        <translation>Tâches sporadiques</translation>
    </message>
    <message>
        <source>Linear test</source>
        <translation>Test linéaire</translation>
    </message>
    <message>
        <source>Approximation, k = %1</source>
        <translation>Approximation, k = %1</translation>
    </message>
    <message>
        <source>MRBF test</source>
        <translation>Test MRBF</translation>
    </message>
    <message>
        <source>Exact search</source>
        <translation>Recherche exacte</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Indécis</translation>
    </message>
    <message numerus="yes">
        <source>Utilisation %1, %n set(s)</source>
        <translation>
            <numerusform>Utilisation %1, %n jeu</numerusform>
            <numerusform>Utilisation %1, %n jeux</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>All five tests agree on these sets.</source>
        <translation>Les cinq tests s’accordent sur ces jeux.</translation>
    </message>
    <message>
        <source>No set is known to be schedulable.</source>
        <translation>Aucun jeu n’est connu comme ordonnançable.</translation>
    </message>
    <message numerus="yes">
        <source>The exact search ran out of time on %Ln set(s).</source>
        <translation>
            <numerusform>La recherche exacte a manqué de temps sur %Ln jeu.</numerusform>
            <numerusform>La recherche exacte a manqué de temps sur %Ln jeux.</numerusform>
        </translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Sets accepted (%)</source>
        <translation>Jeux acceptés (%)</translation>
    </message>
    <message>
        <source>Acceptance ratio</source>
        <translation>Taux d’acceptation</translation>
    </message>
    <message>
        <source>“%1” accepts this set of the study, and “%2” does not.</source>
        <translation>«&#xa0;%1&#xa0;» accepte ce jeu de l’étude, et «&#xa0;%2&#xa0;» non.</translation>
    </message>
    <message>
        <source>Click for a set that is
accepted by: %1
but not by: %2</source>
        <translation>Cliquez pour un jeu
accepté par&#xa0;: %1
mais pas par&#xa0;: %2</translation>
    </message>
    <message>
        <source>Demand test</source>
        <translation>Test de demande</translation>
    </message>
    <message numerus="yes">
        <source>The test proves %1 of the %Ln set(s) known to be schedulable.</source>
        <translation>
            <numerusform>Le test prouve %1 jeu sur %Ln connu comme ordonnançable.</numerusform>
            <numerusform>Le test prouve %1 des %Ln jeux connus comme ordonnançables.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>%1 takes %2 of the response time of %3.</source>
        <translation>%1 prend %2 du temps de réponse de %3.</translation>
    </message>
    <message>
        <source>Use rate-monotonic priorities</source>
        <translation>Utiliser les priorités Rate Monotonic</translation>
    </message>
    <message>
        <source>Use deadline-monotonic priorities</source>
        <translation>Utiliser les priorités Deadline Monotonic</translation>
    </message>
    <message>
        <source>Reorder the priorities</source>
        <translation>Réordonner les priorités</translation>
    </message>
    <message>
        <source>EDF would miss too.</source>
        <translation>EDF échouerait aussi.</translation>
    </message>
    <message>
        <source>No single change was found that fixes it.</source>
        <translation>Aucune modification trouvée n’y remédie à elle seule.</translation>
    </message>
    <message>
        <source>Switch to %1</source>
        <translation>Passer à %1</translation>
    </message>
    <message>
        <source>Widen the separation of %1 from %2 to %3</source>
        <translation>Allonger la séparation de %1 de %2 à %3</translation>
    </message>
    <message>
        <source>Lengthen the period of %1 from %2 to %3</source>
        <translation>Allonger la période de %1 de %2 à %3</translation>
    </message>
    <message>
        <source>Cut the WCET of %1 from %2 to %3</source>
        <translation>Réduire le WCET de %1 de %2 à %3</translation>
    </message>
    <message>
        <source>Extend the deadline of %1 from %2 to %3</source>
        <translation>Allonger l’échéance de %1 de %2 à %3</translation>
    </message>
    <message>
        <source>Raise T and D of %1 from %2 to %3</source>
        <translation>Porter T et D de %1 de %2 à %3</translation>
    </message>
    <message>
        <source>This fixes the whole set:</source>
        <translation>Ceci corrige tout le jeu&#xa0;:</translation>
    </message>
    <message>
        <source>Any one of these fixes the whole set:</source>
        <translation>Chacun de ces choix corrige tout le jeu&#xa0;:</translation>
    </message>
    <message>
        <source>No change of timing</source>
        <translation>Temps inchangés</translation>
    </message>
    <message>
        <source>leaves no time to spare for %1</source>
        <translation>ne laisse aucune marge à %1</translation>
    </message>
    <message>
        <source>leaves %1 to spare for %2</source>
        <translation>laisse %1 de marge à %2</translation>
    </message>
    <message>
        <source>leaves at least %1 to spare for %2</source>
        <translation>laisse au moins %1 de marge à %2</translation>
    </message>
</context>
<context>
    <name>AlgorithmPlate</name>
    <message>
        <source>Next release t</source>
        <translation>Prochaine activation t</translation>
    </message>
    <message>
        <source>Work requested v</source>
        <translation>Travail demandé v</translation>
    </message>
    <message>
        <source>MRBF</source>
        <translation>MRBF</translation>
    </message>
    <message>
        <source>MRBF so far</source>
        <translation>MRBF provisoire</translation>
    </message>
    <message>
        <source>Pruning line</source>
        <translation>Droite d’élagage</translation>
    </message>
    <message>
        <source>In the queue</source>
        <translation>Dans la file</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Traité</translation>
    </message>
    <message>
        <source>Pruned</source>
        <translation>Élagué</translation>
    </message>
    <message>
        <source>This turn</source>
        <translation>Ce tour</translation>
    </message>
    <message>
        <source>The queue is empty.</source>
        <translation>La file est vide.</translation>
    </message>
    <message>
        <source>Queue: %1</source>
        <translation>File&#xa0;: %1</translation>
    </message>
    <message>
        <source>Take %1: it is not before Δ, so nothing follows.</source>
        <translation>On prend %1&#xa0;: il n’est pas avant Δ, donc rien ne suit.</translation>
    </message>
    <message>
        <source>%1 gives %2</source>
        <translation>%1 donne %2</translation>
    </message>
    <message>
        <source>%1 gives %2, queued already</source>
        <translation>%1 donne %2, déjà dans la file</translation>
    </message>
    <message>
        <source>%1 gives %2, pruned</source>
        <translation>%1 donne %2, élagué</translation>
    </message>
    <message>
        <source>Take %1: %2.</source>
        <translation>On prend %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The MRBF is complete up to Δ.</source>
        <translation>La MRBF est complète jusqu’à Δ.</translation>
    </message>
    <message>
        <source>No turn is done yet.</source>
        <translation>Aucun tour n’est encore fait.</translation>
    </message>
    <message>
        <source>After turn %1, the MRBF is final up to t = %2.</source>
        <translation>Après le tour %1, la MRBF est définitive jusqu’à t = %2.</translation>
    </message>
    <message>
        <source>Without pruning there are more than %1 points, and the picture stops there. Make Δ smaller.</source>
        <translation>Sans élagage, il y a plus de %1 points, et l’image s’arrête là. Réduisez Δ.</translation>
    </message>
    <message>
        <source>Points in the whole run: %1 without pruning and %2 with it, which saves %3.</source>
        <translation>Points en tout&#xa0;: %1 sans élagage et %2 avec, soit %3 de moins.</translation>
    </message>
    <message>
        <source>Algorithm 1 is for a task whose frames come in any order. Select such a task.</source>
        <translation>L’algorithme 1 vaut pour une tâche dont les trames viennent dans n’importe quel ordre. Sélectionnez une telle tâche.</translation>
    </message>
    <message>
        <source>With more than %1 frames, the turns are too crowded to follow.</source>
        <translation>Avec plus de %1 trames, les tours sont trop chargés pour être suivis.</translation>
    </message>
    <message>
        <source>Algorithm 1 for %1</source>
        <translation>Algorithme 1 pour %1</translation>
    </message>
</context>
<context>
    <name>ArchiveText</name>
    <message>
        <source>the workbook is damaged: %1</source>
        <translation>le classeur est endommagé&#xa0;: %1</translation>
    </message>
    <message>
        <source>larger than the limit of 32 MB once it is unpacked</source>
        <translation>dépasse la limite de 32 Mo une fois décompressé</translation>
    </message>
</context>
<context>
    <name>BlockingPlate</name>
    <message>
        <source>%1 runs for %2 without preemption.</source>
        <translation>%1 s’exécute pendant %2 sans préemption.</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, and this task needs it too.</source>
        <translation>%1 détient %2 pendant %3, et cette tâche en a aussi besoin.</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, with the priority of a more urgent user.</source>
        <translation>%1 détient %2 pendant %3, avec la priorité d’un utilisateur plus urgent.</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, and a section that blocks asks for that resource.</source>
        <translation>%1 détient %2 pendant %3&#xa0;; cette ressource est demandée dans une section bloquante.</translation>
    </message>
    <message>
        <source>%1 holds %2 for %3, without preemption.</source>
        <translation>%1 détient %2 pendant %3, sans préemption.</translation>
    </message>
    <message>
        <source>No task shares a resource yet. Add one, then type in the table how long each task holds it.</source>
        <translation>Aucune ressource n’est encore partagée. Ajoutez-en une, puis saisissez dans le tableau combien de temps chaque tâche la détient.</translation>
    </message>
    <message>
        <source>Nothing blocks the worst job of %1.</source>
        <translation>Rien ne bloque la pire instance de %1.</translation>
    </message>
    <message>
        <source>No task below %1 can block it.</source>
        <translation>Aucune tâche sous %1 ne peut la bloquer.</translation>
    </message>
    <message>
        <source>%1 can be blocked for up to %2.</source>
        <translation>%1 peut être bloquée pendant au plus %2.</translation>
    </message>
    <message>
        <source>Buttazzo&apos;s simpler bound is min(%1 by task, %2 by resource) = %3.</source>
        <translation>La borne plus simple de Buttazzo est min(%1 par tâche, %2 par ressource) = %3.</translation>
    </message>
    <message>
        <source>Execution</source>
        <translation>Exécution</translation>
    </message>
    <message>
        <source>Blocks %1</source>
        <translation>Bloque %1</translation>
    </message>
    <message>
        <source>Drag a section, or one of its ends.</source>
        <translation>Faites glisser une section ou l’un de ses bords.</translation>
    </message>
    <message>
        <source>Blocking of %1</source>
        <translation>Blocage de %1</translation>
    </message>
    <message>
        <source>Stacked sections are alternatives: a job takes one, and they do not nest.</source>
        <translation>Les sections empilées sont des alternatives&#xa0;: une instance en prend une, et elles ne s’imbriquent pas.</translation>
    </message>
    <message>
        <source>no bound</source>
        <translation>sans borne</translation>
    </message>
    <message>
        <source>With the extra blocking of %1, B = %2 in all.</source>
        <translation>Avec le blocage supplémentaire de %1, B = %2 en tout.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
</context>
<context>
    <name>CausePlate</name>
    <message>
        <source>Time t</source>
        <translation>Temps t</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>idle at %1</source>
        <translation>oisif à %1</translation>
    </message>
    <message>
        <source>bound ends at %1</source>
        <translation>fin de la borne à %1</translation>
    </message>
    <message>
        <source>Scenarios of %1</source>
        <translation>Scénarios de %1</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>scénario %1</translation>
    </message>
    <message>
        <source>The bound of %1 is exact: real scenarios keep the processor busy until %2, and the job takes all of %3.</source>
        <translation>La borne de %1 est exacte&#xa0;: des scénarios réels occupent le processeur jusqu’à %2, et l’instance prend bien %3.</translation>
    </message>
    <message>
        <source>The MRBF of %1 takes its steps from different scenarios, and no one scenario supplies them all: by t = %2 it charges %3, where the worst case requests %4, and there the work runs out.</source>
        <translation>La MRBF de %1 tire ses marches de scénarios différents, et aucun ne les fournit toutes&#xa0;: à t = %2, elle compte %3 là où le pire cas demande %4, et le travail s’épuise alors.</translation>
    </message>
    <message>
        <source>One scenario supplies all the steps of %1 here: by t = %2 its MRBF charges %3, and the worst case requests %4.</source>
        <translation>Ici, un seul scénario fournit toutes les marches de %1&#xa0;: à t = %2, sa MRBF compte %3 et le pire cas demande %4.</translation>
    </message>
    <message>
        <source>%1 has the bound %2, but its exact response is %3.</source>
        <translation>%1 a pour borne %2, mais son temps de réponse exact est %3.</translation>
    </message>
    <message>
        <source>%1 has the bound %2; so far its exact response is known to be %3.</source>
        <translation>%1 a pour borne %2&#xa0;; temps de réponse exact, à ce stade&#xa0;: %3.</translation>
    </message>
    <message>
        <source>By the MRBFs: %1</source>
        <translation>Selon les MRBF&#xa0;: %1</translation>
    </message>
    <message>
        <source>In the worst real case: %1</source>
        <translation>Dans le pire cas réel&#xa0;: %1</translation>
    </message>
    <message>
        <source>This step of %1 comes from the scenario %2</source>
        <translation>Cette marche de %1 vient du scénario %2</translation>
    </message>
    <message>
        <source>The processor is overloaded at the level of %1. Its response really has no bound, so this is no pessimism.</source>
        <translation>Le processeur est surchargé au niveau de %1. Son temps de réponse n’a réellement pas de borne&#xa0;: ce n’est pas du pessimisme.</translation>
    </message>
    <message>
        <source>No task is above %1, so nothing makes its bound pessimistic. Select a frame of a lower task.</source>
        <translation>Aucune tâche n’est au-dessus de %1&#xa0;: rien ne rend sa borne pessimiste. Choisissez une trame d’une tâche moins prioritaire.</translation>
    </message>
    <message>
        <source>The test found no bound for %1.</source>
        <translation>Le test n’a trouvé aucune borne pour %1.</translation>
    </message>
    <message>
        <source>Looking for the worst case of %1…</source>
        <translation>Recherche du pire cas de %1…</translation>
    </message>
    <message>
        <source>The demand test asks about each t alone, and for one t the most demand is a real scenario. So under EDF, mixing scenarios raises no false alarm.</source>
        <translation>Le test de demande examine chaque t isolément, et pour un t donné la demande maximale vient d’un scénario réel. Sous EDF, mélanger les scénarios ne cause donc aucune fausse alerte.</translation>
    </message>
    <message>
        <source>With periodic arrivals or critical sections, the schedule shows how near the worst known case comes to the bound.</source>
        <translation>Avec des arrivées périodiques ou des sections critiques, l’ordonnancement montre à quel point le pire cas connu approche la borne.</translation>
    </message>
    <message>
        <source>No worst case of %1 is known yet. “Search longer” looks for one.</source>
        <translation>Aucun pire cas de %1 n’est encore connu. «&#xa0;Chercher encore&#xa0;» en cherche un.</translation>
    </message>
    <message>
        <source>Work by the test</source>
        <translation>Travail selon le test</translation>
    </message>
    <message>
        <source>Worst real work</source>
        <translation>Pire travail réel</translation>
    </message>
</context>
<context>
    <name>Columns</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>books order the numbers of a tuple in different ways, so the order is never guessed</source>
        <translation>l’ordre des nombres d’un n-uplet varie selon les livres&#xa0;; il n’est donc jamais deviné</translation>
    </message>
    <message>
        <source>there is no header that says which column is which, and the order of columns is never guessed</source>
        <translation>aucun en-tête n’indique le rôle des colonnes, et leur ordre n’est jamais deviné</translation>
    </message>
    <message>
        <source>another column has the same meaning as %1</source>
        <translation>une autre colonne a le même sens que %1</translation>
    </message>
    <message>
        <source>no column holds the %1</source>
        <translation>aucune colonne ne contient&#xa0;: %1</translation>
    </message>
    <message>
        <source>two columns hold the %1</source>
        <translation>deux colonnes contiennent&#xa0;: %1</translation>
    </message>
    <message>
        <source>the period may be %1 or %2</source>
        <translation>la période peut être %1 ou %2</translation>
    </message>
    <message>
        <source>the column %1 may say that a row is several tasks; give each a row, or skip the column</source>
        <translation>la colonne %1 indique peut-être qu’une ligne vaut plusieurs tâches&#xa0;; donnez une ligne à chacune, ou ignorez la colonne</translation>
    </message>
</context>
<context>
    <name>ComparisonPlate</name>
    <message>
        <source>Time t</source>
        <translation>Temps t</translation>
    </message>
    <message>
        <source>Scheduler</source>
        <translation>Ordonnanceur</translation>
    </message>
    <message>
        <source>Misses</source>
        <translation>Dépassements</translation>
    </message>
    <message>
        <source>Preemptions</source>
        <translation>Préemptions</translation>
    </message>
    <message numerus="yes">
        <source>%n miss(es)</source>
        <translation>
            <numerusform>%n dépassement</numerusform>
            <numerusform>%n dépassements</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n preemption(s)</source>
        <translation>
            <numerusform>%n préemption</numerusform>
            <numerusform>%n préemptions</numerusform>
        </translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Dépassement</translation>
    </message>
    <message>
        <source>The same releases under each scheduler</source>
        <translation>Les mêmes activations sous chaque ordonnanceur</translation>
    </message>
    <message>
        <source>Listed order</source>
        <translation>Ordre de la liste</translation>
    </message>
    <message>
        <source>Rate-monotonic</source>
        <translation>Rate Monotonic</translation>
    </message>
    <message>
        <source>Deadline-monotonic</source>
        <translation>Deadline Monotonic</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Least laxity first</source>
        <translation>Moindre laxité</translation>
    </message>
    <message>
        <source>Misses and preemptions are counted up to %1, for these releases only: a row without a miss is no proof. Least laxity first runs the job that can wait least.</source>
        <translation>Dépassements et préemptions sont comptés jusqu’à %1, pour ces seules activations&#xa0;: une ligne sans dépassement ne prouve rien. La moindre laxité (LLF) exécute l’instance qui peut le moins attendre.</translation>
    </message>
    <message>
        <source>%1 runs: released at %2, due at %3</source>
        <translation>%1 s’exécute&#xa0;: activée à %2, échéance à %3</translation>
    </message>
    <message>
        <source>Releases</source>
        <translation>Activations</translation>
    </message>
</context>
<context>
    <name>DecisionText</name>
    <message>
        <source>%1 (blocked, %2 left, due at %3)</source>
        <translation>%1 (bloquée, reste %2, échéance %3)</translation>
    </message>
    <message>
        <source>%1 (%2 left, due at %3)</source>
        <translation>%1 (reste %2, échéance %3)</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>Ready: %1.</source>
        <translation>Prêtes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>At %1 no job is ready, so the processor is idle.</source>
        <translation>À %1, aucune instance n’est prête&#xa0;: le processeur est inactif.</translation>
    </message>
    <message>
        <source>At %1 the processor is idle, as the jobs are caught in a deadlock.</source>
        <translation>À %1, le processeur est inactif, car les instances sont interbloquées.</translation>
    </message>
    <message>
        <source>At %1, less urgent work runs: it is the extra blocking of %2.</source>
        <translation>À %1, un travail moins urgent s’exécute&#xa0;: c’est le blocage supplémentaire de %2.</translation>
    </message>
    <message>
        <source>At %1, %2 preempts %3, because %4.</source>
        <translation>À %1, %2 préempte %3, car %4.</translation>
    </message>
    <message>
        <source>At %1, %2 runs on, because %3.</source>
        <translation>À %1, %2 continue, car %3.</translation>
    </message>
    <message>
        <source>At %1, %2 runs, because %3.</source>
        <translation>À %1, %2 s’exécute, car %3.</translation>
    </message>
    <message>
        <source>no other job is ready</source>
        <translation>aucune autre instance n’est prête</translation>
    </message>
    <message>
        <source>it cannot be preempted in a critical section</source>
        <translation>elle ne peut pas être préemptée en section critique</translation>
    </message>
    <message>
        <source>it cannot be preempted</source>
        <translation>elle ne peut pas être préemptée</translation>
    </message>
    <message>
        <source>a more urgent job has to wait for it</source>
        <translation>une instance plus urgente doit l’attendre</translation>
    </message>
    <message>
        <source>it holds %1, whose ceiling holds %2 back</source>
        <translation>elle détient %1, dont le plafond retient %2</translation>
    </message>
    <message>
        <source>it holds %1, for which %2 waits, and so inherits the priority of %3</source>
        <translation>elle détient %1, qu’attend %2, et hérite donc de la priorité de %3</translation>
    </message>
    <message>
        <source>it holds %1, for which %2 waits</source>
        <translation>elle détient %1, qu’attend %2</translation>
    </message>
    <message>
        <source>the jobs of one task go in the order of their arrivals</source>
        <translation>les instances d’une tâche passent dans leur ordre d’arrivée</translation>
    </message>
    <message>
        <source>it has the highest priority</source>
        <translation>elle a la plus haute priorité</translation>
    </message>
    <message>
        <source>its deadline, %1, is the earliest</source>
        <translation>son échéance, %1, est la plus proche</translation>
    </message>
    <message>
        <source>on equal deadlines (%1) the running job stays</source>
        <translation>à échéance égale (%1), l’instance en cours reste</translation>
    </message>
    <message>
        <source>on equal deadlines (%1) the higher row goes first</source>
        <translation>à échéance égale (%1), la ligne la plus haute l’emporte</translation>
    </message>
    <message>
        <source>in its worst case %1 loses on equal deadlines (%2)</source>
        <translation>dans son pire cas, %1 perd à échéance égale (%2)</translation>
    </message>
    <message>
        <source>%1 among the jobs that are not blocked</source>
        <translation>%1 parmi les instances non bloquées</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Prête</translation>
    </message>
    <message numerus="yes">
        <source>%n decision(s) in view</source>
        <translation>
            <numerusform>%n décision visible</numerusform>
            <numerusform>%n décisions visibles</numerusform>
        </translation>
    </message>
    <message>
        <source>Decision %1 of %2</source>
        <translation>Décision %1 sur %2</translation>
    </message>
    <message>
        <source>%1, and more beyond: zoom in on those</source>
        <translation>%1, et d’autres ensuite&#xa0;: zoomez dessus</translation>
    </message>
    <message>
        <source>The scheduler decides whenever a job is released, ends, or takes or frees a resource.</source>
        <translation>L’ordonnanceur décide dès qu’une instance est activée, se termine, prend ou libère une ressource.</translation>
    </message>
</context>
<context>
    <name>Delimited</name>
    <message>
        <source>line %1: a quote makes one cell of the next lines, which look like rows</source>
        <translation>ligne %1&#xa0;: un guillemet réunit en une cellule les lignes suivantes, qui semblent être des lignes du tableau</translation>
    </message>
    <message>
        <source>A quote in line %1 is not closed, and was taken as text.</source>
        <translation>Un guillemet de la ligne %1 n’est pas fermé et a été lu comme du texte.</translation>
    </message>
</context>
<context>
    <name>DemandPlate</name>
    <message>
        <source>Length t of the window</source>
        <translation>Longueur t de la fenêtre</translation>
    </message>
    <message>
        <source>Work due</source>
        <translation>Travail dû</translation>
    </message>
    <message>
        <source>Demand under EDF</source>
        <translation>Demande sous EDF</translation>
    </message>
    <message>
        <source>Demand: %1</source>
        <translation>Demande&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blocage</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>QPA</source>
        <translation>QPA</translation>
    </message>
    <message>
        <source>check up to %1</source>
        <translation>vérifier jusqu’à %1</translation>
    </message>
    <message>
        <source>first excess: %1 at t = %2</source>
        <translation>premier excès&#xa0;: %1 à t = %2</translation>
    </message>
    <message>
        <source>least slack: %1 at t = %2</source>
        <translation>marge minimale&#xa0;: %1 à t = %2</translation>
    </message>
    <message>
        <source>The demand is the most work that can be both released and due within a window of length t.</source>
        <translation>La demande est le travail maximal qui peut être à la fois activé et dû dans une fenêtre de longueur t.</translation>
    </message>
    <message>
        <source>It never exceeds t, so every deadline is met.</source>
        <translation>Elle ne dépasse jamais t&#xa0;: toutes les échéances sont respectées.</translation>
    </message>
    <message>
        <source>But that is for sporadic arrivals; with periodic ones, every deadline is met.</source>
        <translation>Mais cela vaut pour des arrivées sporadiques&#xa0;; si elles sont périodiques, toutes les échéances sont respectées.</translation>
    </message>
    <message>
        <source>No schedule that misses is known: not proven.</source>
        <translation>Aucun ordonnancement avec dépassement n’est connu&#xa0;: non prouvé.</translation>
    </message>
    <message>
        <source>So a deadline is missed.</source>
        <translation>Une échéance est donc manquée.</translation>
    </message>
    <message>
        <source>At t = %1 it is %2.</source>
        <translation>À t = %1, elle vaut %2.</translation>
    </message>
    <message>
        <source>QPA: no deadline needs to be checked</source>
        <translation>QPA&#xa0;: aucune échéance à vérifier</translation>
    </message>
    <message>
        <source>QPA: the demand has no bound to start from</source>
        <translation>QPA&#xa0;: la demande n’a pas de borne d’où partir</translation>
    </message>
    <message>
        <source>QPA: from the last deadline to check, go on at t = demand(t)</source>
        <translation>QPA&#xa0;: depuis la dernière échéance à vérifier, continuer à t = demande(t)</translation>
    </message>
    <message>
        <source>demand(%1) = %2</source>
        <translation>demande(%1) = %2</translation>
    </message>
    <message>
        <source>%1, an excess</source>
        <translation>%1, un excès</translation>
    </message>
    <message>
        <source>%1, within the first deadline: done</source>
        <translation>%1, au plus la première échéance&#xa0;: terminé</translation>
    </message>
    <message>
        <source>%1, so on to the deadline before</source>
        <translation>%1, on passe donc à l’échéance précédente</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>The demand test is for EDF. Choose EDF above the tasks.</source>
        <translation>Le test de demande concerne EDF. Choisissez EDF au-dessus des tâches.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>The paper&apos;s pessimism example</source>
        <translation>L’exemple de pessimisme de l’article</translation>
    </message>
    <message>
        <source>The test cannot prove a set that is schedulable</source>
        <translation>Le test ne peut pas prouver un jeu pourtant ordonnançable</translation>
    </message>
    <message>
        <source>The paper&apos;s figure 2(e)</source>
        <translation>La figure 2(e) de l’article</translation>
    </message>
    <message>
        <source>A bound of 32 for a response of 12</source>
        <translation>Une borne de 32 pour une réponse de 12</translation>
    </message>
    <message>
        <source>A textbook set</source>
        <translation>Un exemple de manuel</translation>
    </message>
    <message>
        <source>Three periodic tasks, and the classic iteration</source>
        <translation>Trois tâches périodiques et l’itération classique</translation>
    </message>
    <message>
        <source>Lehoczky&apos;s queued jobs</source>
        <translation>Les instances en attente de Lehoczky</translation>
    </message>
    <message>
        <source>The fifth job is the worst, not the first</source>
        <translation>La pire instance est la cinquième, pas la première</translation>
    </message>
    <message>
        <source>Audsley et al.&apos;s 18 tasks</source>
        <translation>Les 18 tâches d’Audsley et al.</translation>
    </message>
    <message>
        <source>A published set with blocking and jitter</source>
        <translation>Un jeu publié, avec blocage et gigue</translation>
    </message>
    <message>
        <source>Video decoder</source>
        <translation>Décodeur vidéo</translation>
    </message>
    <message>
        <source>Heavy and light frames; illustrative numbers</source>
        <translation>Trames lourdes et légères&#xa0;; valeurs fictives</translation>
    </message>
    <message>
        <source>Engine controller</source>
        <translation>Contrôleur de moteur</translation>
    </message>
    <message>
        <source>Less work at higher speed; illustrative numbers</source>
        <translation>Moins de travail à haut régime&#xa0;; valeurs fictives</translation>
    </message>
    <message>
        <source>MPEG pictures in a cycle</source>
        <translation>Images MPEG en cycle</translation>
    </message>
    <message>
        <source>A known order makes it fit; illustrative numbers</source>
        <translation>Un ordre connu fait tout tenir&#xa0;; valeurs fictives</translation>
    </message>
    <message>
        <source>MPEG pictures in any order</source>
        <translation>Images MPEG en ordre libre</translation>
    </message>
    <message>
        <source>The same frames miss; illustrative numbers</source>
        <translation>Mêmes trames, échéance manquée&#xa0;; valeurs fictives</translation>
    </message>
    <message>
        <source>A digraph task</source>
        <translation>Une tâche à graphe orienté</translation>
    </message>
    <message>
        <source>Frames that follow the edges of a graph</source>
        <translation>Des trames qui suivent les arcs d’un graphe</translation>
    </message>
    <message>
        <source>Table 3 of Audsley et al. (1993), as SchedCAT&apos;s tests give it: periodic tasks with blocking, and one with release jitter.</source>
        <translation>Le tableau 3 d’Audsley et al. (1993), tel que le donnent les tests de SchedCAT&#xa0;: des tâches périodiques avec blocage, dont une avec gigue d’activation.</translation>
    </message>
    <message>
        <source>The example digraph of Stigge et al. (2011), above a sporadic task with illustrative numbers. Each edge has a separation of its own.</source>
        <translation>Le graphe d’exemple de Stigge et al. (2011), au-dessus d’une tâche sporadique aux valeurs fictives. Chaque arc a sa propre séparation.</translation>
    </message>
    <message>
        <source>The faster the engine turns, the more often the injection task runs, and the less it does each time. The numbers are illustrative.</source>
        <translation>Plus le moteur tourne vite, plus la tâche d’injection s’exécute souvent, et moins elle en fait à chaque fois. Les valeurs sont fictives.</translation>
    </message>
    <message>
        <source>With no known order, one heavy picture may follow another, and the recorder misses. Choose Cycle as the order to fix it. The numbers are illustrative.</source>
        <translation>Sans ordre connu, deux images lourdes peuvent se suivre, et l’enregistreur manque son échéance. Choisissez l’ordre Cycle pour y remédier. Les valeurs sont fictives.</translation>
    </message>
    <message>
        <source>Light pictures always follow the heavy one, so the recorder meets its deadline. Compare the same frames in any order. The numbers are illustrative.</source>
        <translation>Des images légères suivent toujours l’image lourde&#xa0;: l’enregistreur respecte son échéance. Comparez avec les mêmes trames en ordre libre. Les valeurs sont fictives.</translation>
    </message>
    <message>
        <source>From Berten and Goossens. The test cannot prove t2, although every real scenario of t1 lets it finish in time.</source>
        <translation>D’après Berten et Goossens. Le test ne peut pas prouver t2, alors que tout scénario réel de t1 la laisse finir à temps.</translation>
    </message>
    <message>
        <source>From Lehoczky (1990). The first job of t2 takes 114 and would pass, but jobs queue up, and the fifth takes 118.</source>
        <translation>D’après Lehoczky (1990). La première instance de t2 prend 114 et passerait, mais les instances s’accumulent et la cinquième prend 118.</translation>
    </message>
    <message>
        <source>Three periodic tasks from Burns and Wellings. With one frame a task, this is classic response-time analysis: t3 ends exactly at its deadline.</source>
        <translation>Trois tâches périodiques de Burns et Wellings. Avec une trame par tâche, c’est l’analyse classique du temps de réponse&#xa0;: t3 finit juste à son échéance.</translation>
    </message>
    <message>
        <source>Berten and Goossens&apos; three-frame task, above a light one. The test allows for 32, where 12 is the worst that can happen.</source>
        <translation>La tâche à trois trames de Berten et Goossens, au-dessus d’une tâche légère. Le test prévoit 32, alors que le pire possible est 12.</translation>
    </message>
    <message>
        <source>A heavy picture is followed by a long pause, so the set fits, though it would not if every picture were heavy and frequent. The numbers are illustrative.</source>
        <translation>Une longue pause suit chaque image lourde&#xa0;: le jeu tient, ce qui serait faux si toutes les images étaient lourdes et fréquentes. Les valeurs sont fictives.</translation>
    </message>
    <message>
        <source>Full load under EDF</source>
        <translation>Pleine charge sous EDF</translation>
    </message>
    <message>
        <source>No fixed priorities can schedule it</source>
        <translation>Aucun ordre de priorités fixes ne l’ordonnance</translation>
    </message>
    <message>
        <source>Offsets that help</source>
        <translation>Des décalages utiles</translation>
    </message>
    <message>
        <source>Periodic tasks that are never released together</source>
        <translation>Des tâches périodiques jamais activées ensemble</translation>
    </message>
    <message>
        <source>Priority inversion on Mars</source>
        <translation>Inversion de priorité sur Mars</translation>
    </message>
    <message>
        <source>After Mars Pathfinder; illustrative numbers</source>
        <translation>D’après Mars Pathfinder&#xa0;; valeurs illustratives</translation>
    </message>
    <message>
        <source>Four tasks, four protocols</source>
        <translation>Quatre tâches, quatre protocoles</translation>
    </message>
    <message>
        <source>The same releases under each protocol</source>
        <translation>Les mêmes activations sous chaque protocole</translation>
    </message>
    <message>
        <source>A deadlock</source>
        <translation>Un interblocage</translation>
    </message>
    <message>
        <source>Ceilings prevent it, and inheritance does not</source>
        <translation>Les plafonds l’empêchent, pas l’héritage</translation>
    </message>
    <message>
        <source>Messages on a CAN bus</source>
        <translation>Messages sur un bus CAN</translation>
    </message>
    <message>
        <source>Without preemption, the second job is the worst</source>
        <translation>Sans préemption, la deuxième instance est la pire</translation>
    </message>
    <message>
        <source>From Davis, Burns, Bril and Lukkien. A message cannot be preempted. The first instance of C is in time, but its second misses the deadline.</source>
        <translation>D’après Davis, Burns, Bril et Lukkien. Un message ne peut pas être préempté. La première instance de C est à l’heure, mais la deuxième manque son échéance.</translation>
    </message>
    <message>
        <source>The two tasks take the same two locks in opposite orders. Inheritance cannot prevent the deadlock; choose a ceiling protocol, and it is gone.</source>
        <translation>Les deux tâches prennent les deux mêmes verrous en ordre inverse. L’héritage n’empêche pas l’interblocage&#xa0;; choisissez un protocole à plafond, et il disparaît.</translation>
    </message>
    <message>
        <source>These two tasks fill the processor. EDF meets every deadline; under fixed priorities, either order misses one.</source>
        <translation>Ces deux tâches saturent le processeur. EDF respecte toutes les échéances&#xa0;; à priorités fixes, chacun des deux ordres en manque une.</translation>
    </message>
    <message>
        <source>From Burns and Wellings. Task d takes 12 under plain locks, 9 under inheritance, 7 under the ceiling protocol and 6 under immediate ceilings.</source>
        <translation>D’après Burns et Wellings. La tâche d prend 12 avec des verrous simples, 9 avec l’héritage, 7 avec le protocole à plafond et 6 avec le plafond immédiat.</translation>
    </message>
    <message>
        <source>From Burns and Wellings. Released together, c would miss its deadline. Its offset keeps it apart from b, which counts only under periodic arrivals.</source>
        <translation>D’après Burns et Wellings. Activée avec les autres, c manquerait son échéance. Son décalage l’écarte de b, ce qui ne compte qu’avec des arrivées périodiques.</translation>
    </message>
    <message>
        <source>After Mars Pathfinder, with illustrative numbers. While weather holds the bus, radio preempts it, and so holds bus_manager up. Choose inheritance to end that.</source>
        <translation>D’après Mars Pathfinder, avec des valeurs illustratives. Pendant que weather détient le bus, radio la préempte et retarde ainsi bus_manager. Choisissez l’héritage pour y mettre fin.</translation>
    </message>
</context>
<context>
    <name>ExerciseSheet</name>
    <message>
        <source>%1: solution</source>
        <translation>%1&#xa0;: corrigé</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Nom&#xa0;: %1</translation>
    </message>
    <message>
        <source>Three tasks share one preemptive processor. Task t1 has the highest priority and t3 the lowest. The frames of a task may come in any order. MRBF(t) is the most work that a task can release in [0, t).</source>
        <translation>Trois tâches partagent un processeur préemptif. La tâche t1 a la plus haute priorité et t3 la plus basse. Les trames d’une tâche peuvent venir dans n’importe quel ordre. MRBF(t) est le plus grand travail qu’une tâche puisse activer dans [0, t[.</translation>
    </message>
    <message>
        <source>The task set</source>
        <translation>Le jeu de tâches</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Trame</translation>
    </message>
    <message>
        <source>WCET (C)</source>
        <translation>WCET (C)</translation>
    </message>
    <message>
        <source>Deadline (D)</source>
        <translation>Échéance (D)</translation>
    </message>
    <message>
        <source>Separation (T)</source>
        <translation>Séparation (T)</translation>
    </message>
    <message>
        <source>%1 up to t = %2</source>
        <translation>%1 jusqu’à t = %2</translation>
    </message>
    <message>
        <source>The last job is the heavy frame b, and the earlier ones pack the most work into the time before it.</source>
        <translation>La dernière instance est la trame lourde b, et les précédentes placent le plus de travail possible dans le temps qui la précède.</translation>
    </message>
    <message>
        <source>The steps: %1.</source>
        <translation>Les marches&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Draw the MRBF of %1 up to t = %2.</source>
        <translation>Tracez la MRBF de %1 jusqu’à t = %2.</translation>
    </message>
    <message>
        <source>The bound is %1, within the deadline of %2: the test proves t3.</source>
        <translation>La borne vaut %1, dans l’échéance de %2&#xa0;: le test prouve t3.</translation>
    </message>
    <message>
        <source>The bound is %1, past the deadline of %2: the test does not prove t3.</source>
        <translation>La borne vaut %1, au-delà de l’échéance de %2&#xa0;: le test ne prouve pas t3.</translation>
    </message>
    <message>
        <source>Find the MRBF test&apos;s bound on the response time of t3. Write down each iteration. Does the test prove t3?</source>
        <translation>Calculez la borne du test MRBF sur le temps de réponse de t3. Écrivez chaque itération. Le test prouve-t-il t3&#xa0;?</translation>
    </message>
    <message>
        <source>The first job of t3 is done at %1.</source>
        <translation>La première instance de t3 se termine à %1.</translation>
    </message>
    <message>
        <source>All tasks start at 0, and release their jobs as early as they may. Task t1 takes the frames %1 and t2 the frames %2; each then repeats its last. Draw the schedule. When is the first job of t3 done?</source>
        <translation>Toutes les tâches démarrent à 0 et activent leurs instances au plus tôt. La tâche t1 prend les trames %1 et t2 les trames %2&#xa0;; chacune répète ensuite la dernière. Tracez l’ordonnancement. Quand la première instance de t3 se termine-t-elle&#xa0;?</translation>
    </message>
    <message>
        <source>The worst response, %1, is within the deadline of %2, so the set is schedulable. The test raised a false alarm.</source>
        <translation>Le pire temps de réponse, %1, respecte l’échéance de %2&#xa0;: le jeu est ordonnançable. Le test a donné une fausse alerte.</translation>
    </message>
    <message>
        <source>The job takes %1 and misses its deadline of %2, so the set is unschedulable. The failed test alone did not show that.</source>
        <translation>L’instance prend %1 et dépasse son échéance de %2&#xa0;: le jeu est non ordonnançable. L’échec du test ne suffisait pas à le montrer.</translation>
    </message>
    <message>
        <source>The worst response, %1, is within the deadline of %2. The set is schedulable, as the test proved.</source>
        <translation>Le pire temps de réponse, %1, respecte l’échéance de %2. Le jeu est ordonnançable, comme le test l’a prouvé.</translation>
    </message>
    <message>
        <source>The bound, %1, is higher because an MRBF takes each step from whichever scenario requests most at that time. No single run supplies all the steps that the iteration used.</source>
        <translation>La borne, %1, est plus haute parce qu’une MRBF tire chaque marche du scénario qui demande le plus à cet instant. Aucune exécution ne fournit à elle seule toutes les marches utilisées par l’itération.</translation>
    </message>
    <message>
        <source>That schedule is the worst case for t3, and t1 and t2 always meet their deadlines. Is the set schedulable? Why does the bound differ from the true response time?</source>
        <translation>Cet ordonnancement est le pire cas pour t3, et t1 et t2 respectent toujours leurs échéances. Le jeu est-il ordonnançable&#xa0;? Pourquoi la borne diffère-t-elle du vrai temps de réponse&#xa0;?</translation>
    </message>
    <message>
        <source>Where two deadlines are equal, either job may run.</source>
        <translation>À échéances égales, l’une ou l’autre instance peut s’exécuter.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>%1, exercise %2</source>
        <translation>%1, exercice %2</translation>
    </message>
    <message>
        <source>Fixed priorities</source>
        <translation>Priorités fixes</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Décalages</translation>
    </message>
    <message>
        <source>Multiframe tasks</source>
        <translation>Tâches multitrames</translation>
    </message>
    <message>
        <source>Shared resources</source>
        <translation>Ressources partagées</translation>
    </message>
    <message>
        <source>Non-preemptive tasks</source>
        <translation>Tâches non préemptives</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Exercices</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Curve</source>
        <translation>Courbe</translation>
    </message>
    <message>
        <source>the name must end in .png, .svg, .pdf, .csv or .tex</source>
        <translation>le nom doit finir par .png, .svg, .pdf, .csv ou .tex</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export the panel</source>
        <translation>Exporter le panneau</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dessin SVG</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>Dessin PDF</translation>
    </message>
    <message>
        <source>Numbers as CSV</source>
        <translation>Valeurs en CSV</translation>
    </message>
    <message>
        <source>pgfplots source for LaTeX</source>
        <translation>Source pgfplots pour LaTeX</translation>
    </message>
    <message>
        <source>Could not write %1: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>&amp;Copier la figure</translation>
    </message>
    <message>
        <source>Copy &amp;numbers</source>
        <translation>Copier les &amp;valeurs</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exporté vers %1</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Un nom ne peut pas être vide.</translation>
    </message>
    <message>
        <source>Rename frame</source>
        <translation>Renommer la trame</translation>
    </message>
    <message>
        <source>Rename task</source>
        <translation>Renommer la tâche</translation>
    </message>
    <message>
        <source>WCET (C)</source>
        <translation>WCET (C)</translation>
    </message>
    <message>
        <source>Deadline (D)</source>
        <translation>Échéance (D)</translation>
    </message>
    <message>
        <source>Separation (T)</source>
        <translation>Séparation (T)</translation>
    </message>
    <message>
        <source>Offset (O)</source>
        <translation>Décalage (O)</translation>
    </message>
    <message>
        <source>Jitter (J)</source>
        <translation>Gigue (J)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>The least time between the two jobs. Left empty, it is the first frame&apos;s separation.</source>
        <translation>Le temps minimal entre les deux instances. Vide, c’est la séparation de la première trame.</translation>
    </message>
    <message>
        <source>Release jitter: how long after its arrival a job may become ready to run.</source>
        <translation>Gigue d’activation&#xa0;: le retard avec lequel une instance peut devenir prête après son arrivée.</translation>
    </message>
    <message>
        <source>Any order</source>
        <translation>Ordre libre</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Cycle</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graphe</translation>
    </message>
    <message>
        <source>Any frame may follow any other.</source>
        <translation>Toute trame peut suivre n’importe quelle autre.</translation>
    </message>
    <message>
        <source>The frames follow one another as listed, round and round.</source>
        <translation>Les trames se suivent dans l’ordre de la liste, en boucle.</translation>
    </message>
    <message>
        <source>A frame may follow another only along an edge.</source>
        <translation>Une trame ne peut en suivre une autre que le long d’un arc.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Type how long the resource is held, such as 2, or 2; 1 if it is taken twice.</source>
        <translation>Saisissez la durée de détention, par exemple 2, ou 2; 1 si la ressource est prise deux fois.</translation>
    </message>
    <message>
        <source>That does not fit into the WCET of %1, beside or around the other sections.</source>
        <translation>Cela ne tient pas dans le WCET de %1, à côté ou autour des autres sections.</translation>
    </message>
    <message>
        <source>Change critical sections</source>
        <translation>Modifier les sections critiques</translation>
    </message>
    <message>
        <source>Period (T)</source>
        <translation>Période (T)</translation>
    </message>
    <message>
        <source>Critical section</source>
        <translation>Section critique</translation>
    </message>
    <message>
        <source>Worst-case execution time: the most processor time that one job needs.</source>
        <translation>Pire temps d’exécution&#xa0;: le temps processeur maximal dont une instance a besoin.</translation>
    </message>
    <message>
        <source>How long after its arrival a job must be finished. Left empty, it equals T.</source>
        <translation>Le délai après son arrivée dans lequel une instance doit finir. Vide, il vaut T.</translation>
    </message>
    <message>
        <source>The least time from a job of this frame to the task&apos;s next job.</source>
        <translation>Le temps minimal entre une instance de cette trame et l’instance suivante de la tâche.</translation>
    </message>
    <message>
        <source>The time from one job&apos;s arrival to the next. For a sporadic task, the least such time.</source>
        <translation>Le temps entre deux arrivées successives. Pour une tâche sporadique, son minimum.</translation>
    </message>
    <message>
        <source>When the task&apos;s first job arrives. The analysis counts on it only under periodic arrivals.</source>
        <translation>L’arrivée de la première instance. L’analyse n’en tient compte qu’avec des arrivées périodiques.</translation>
    </message>
    <message>
        <source>How long less urgent work can hold this task up, beyond what critical sections and non-preemptive tasks cause.</source>
        <translation>Combien de temps un travail moins urgent peut retarder cette tâche, en plus des sections critiques et des tâches non préemptives.</translation>
    </message>
    <message>
        <source>Under fixed priorities the first row has the highest priority, 1.</source>
        <translation>À priorités fixes, la première ligne a la priorité la plus haute, 1.</translation>
    </message>
    <message>
        <source>%1: type a number, such as 2, 0.5 or 50/3.</source>
        <translation>%1&#xa0;: saisissez un nombre, comme 2, 0,5 ou 50/3.</translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>Blocage suppl.</translation>
    </message>
    <message>
        <source>%1: give the set a unit such as ms first, under Edit.</source>
        <translation>%1&#xa0;: donnez d’abord au jeu une unité comme ms, sous Édition.</translation>
    </message>
</context>
<context>
    <name>GapFigure</name>
    <message>
        <source>deadline</source>
        <translation>échéance</translation>
    </message>
    <message>
        <source>false alarm</source>
        <translation>fausse alerte</translation>
    </message>
    <message>
        <source>real miss</source>
        <translation>vrai dépassement</translation>
    </message>
    <message>
        <source>not settled</source>
        <translation>non tranché</translation>
    </message>
    <message>
        <source>Exact response: %1</source>
        <translation>Réponse exacte&#xa0;: %1</translation>
    </message>
    <message>
        <source>MRBF bound: %1</source>
        <translation>Borne MRBF&#xa0;: %1</translation>
    </message>
    <message>
        <source>Deadline: %1</source>
        <translation>Échéance&#xa0;: %1</translation>
    </message>
    <message>
        <source>exact %1, bound %2</source>
        <translation>exact %1, borne %2</translation>
    </message>
    <message>
        <source>Exact response</source>
        <translation>Réponse exacte</translation>
    </message>
    <message>
        <source>Real miss</source>
        <translation>Vrai dépassement</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Encore ouvert</translation>
    </message>
    <message>
        <source>MRBF bound</source>
        <translation>Borne MRBF</translation>
    </message>
    <message>
        <source>Bound past the deadline</source>
        <translation>Borne après l’échéance</translation>
    </message>
    <message>
        <source>The test is running…</source>
        <translation>Test en cours…</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Trame</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Exact, at least</source>
        <translation>Exact, au moins</translation>
    </message>
    <message>
        <source>Exact, at most</source>
        <translation>Exact, au plus</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>non borné</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>au plus %1</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <translation>entre %1 et %2</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>aucune trouvée</translation>
    </message>
    <message>
        <source>exact %1</source>
        <translation>exact %1</translation>
    </message>
    <message>
        <source>Worst found</source>
        <translation>Pire cas trouvé</translation>
    </message>
    <message>
        <source>Response, in % of the deadline</source>
        <translation>Réponse, en % de l’échéance</translation>
    </message>
    <message>
        <source>endless, in a deadlock</source>
        <translation>sans fin, interbloquée</translation>
    </message>
</context>
<context>
    <name>GridText</name>
    <message>
        <source>column %1</source>
        <translation>colonne %1</translation>
    </message>
    <message>
        <source>the keys</source>
        <translation>les clés</translation>
    </message>
    <message>
        <source>entry %1</source>
        <translation>entrée %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>too many cells: the limits are 10,000 tasks and 32 MB</source>
        <translation>trop de cellules&#xa0;: les limites sont de 10 000 tâches et 32 Mo</translation>
    </message>
    <message>
        <source>cells past the first 1,000</source>
        <translation>cellules au-delà des 1 000 premières</translation>
    </message>
</context>
<context>
    <name>Histogram</name>
    <message numerus="yes">
        <source>%1 to %2 above: %Ln set(s)</source>
        <translation>
            <numerusform>De %1 à %2 au-dessus&#xa0;: %Ln jeu</numerusform>
            <numerusform>De %1 à %2 au-dessus&#xa0;: %Ln jeux</numerusform>
        </translation>
    </message>
    <message>
        <source>Click for the most pessimistic of them.</source>
        <translation>Cliquez pour ouvrir le plus pessimiste.</translation>
    </message>
    <message numerus="yes">
        <source>In %1 of the %Ln set(s) whose exact response is known, the bound is less than %2 above it.</source>
        <translation>
            <numerusform>Dans %1 du seul jeu dont la réponse exacte est connue, la borne la dépasse de moins de %2.</numerusform>
            <numerusform>Dans %1 des %Ln jeux dont la réponse exacte est connue, la borne la dépasse de moins de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pessimism at the lowest task</source>
        <translation>Pessimisme à la dernière tâche</translation>
    </message>
    <message>
        <source>No exact response is known yet. A longer search time or fewer tasks will help.</source>
        <translation>Aucune réponse exacte n’est encore connue. Allongez le temps de recherche, ou prenez moins de tâches.</translation>
    </message>
    <message>
        <source>Bound above exact response (%)</source>
        <translation>Excès de la borne (%)</translation>
    </message>
    <message>
        <source>Sets (%)</source>
        <translation>Jeux (%)</translation>
    </message>
    <message>
        <source>In this set of the study, the bound of the lowest task&apos;s first frame is %1 above its exact response.</source>
        <translation>Dans ce jeu de l’étude, la borne de la première trame de la dernière tâche dépasse de %1 sa réponse exacte.</translation>
    </message>
    <message>
        <source>No gap reaches %1.</source>
        <translation>Aucun écart n’atteint %1.</translation>
    </message>
</context>
<context>
    <name>IterationText</name>
    <message>
        <source>queued</source>
        <translation>en attente</translation>
    </message>
    <message>
        <source>%1, the start, from %2 = %3</source>
        <translation>%1, le début, d’après %2 = %3</translation>
    </message>
    <message>
        <source>%1, from %2 = %3</source>
        <translation>%1, d’après %2 = %3</translation>
    </message>
    <message>
        <source>%1, the fixed point</source>
        <translation>%1, le point fixe</translation>
    </message>
</context>
<context>
    <name>JsonReader</name>
    <message>
        <source>expected an object, in { }</source>
        <translation>un objet est attendu, entre { }</translation>
    </message>
    <message>
        <source>this key stands twice</source>
        <translation>cette clé figure deux fois</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>manque</translation>
    </message>
    <message>
        <source>expected text, in quotes</source>
        <translation>un texte est attendu, entre guillemets</translation>
    </message>
    <message>
        <source>expected a number such as 2 or 0.5, not %1</source>
        <translation>un nombre tel que 2 ou 0.5 est attendu, et non %1</translation>
    </message>
    <message>
        <source>%1 is not a place in the list, counted from 0</source>
        <translation>%1 n’est pas une position dans la liste, comptée à partir de 0</translation>
    </message>
    <message>
        <source>expected a list, in [ ]</source>
        <translation>une liste est attendue, entre [ ]</translation>
    </message>
    <message>
        <source>%1 is not a known key; it is kept, but has no effect</source>
        <translation>%1 n’est pas une clé connue&#xa0;; elle est conservée, mais sans effet</translation>
    </message>
    <message>
        <source>%1 is newer than this Stepbound, or not a Stepbound format; it reads %2</source>
        <translation>%1 est plus récent que ce Stepbound, ou n’est pas un format Stepbound&#xa0;; il lit %2</translation>
    </message>
    <message>
        <source>the task has no frame %1</source>
        <translation>la tâche n’a pas de trame %1</translation>
    </message>
    <message>
        <source>kept, but without effect while the order is not graph</source>
        <translation>conservé, mais sans effet tant que l’ordre n’est pas graph</translation>
    </message>
    <message>
        <source>; is %1 misspelt?</source>
        <translation>; %1 est-il mal orthographié&#xa0;?</translation>
    </message>
    <message>
        <source>%1 needs the format %2; it is kept, but has no effect</source>
        <translation>%1 exige le format %2&#xa0;; il est conservé, mais sans effet</translation>
    </message>
    <message>
        <source>this Stepbound cannot analyse that</source>
        <translation>cette version de Stepbound ne sait pas analyser cela</translation>
    </message>
</context>
<context>
    <name>JsonTree</name>
    <message>
        <source>the JSON ends too early; a bracket or a quote is not closed</source>
        <translation>le JSON s’arrête trop tôt&#xa0;; un crochet, une accolade ou un guillemet n’est pas fermé</translation>
    </message>
    <message>
        <source>JSON allows no comma before a closing bracket</source>
        <translation>JSON n’admet pas de virgule avant un crochet ou une accolade qui ferme</translation>
    </message>
    <message>
        <source>not valid JSON at the end of %1; look for a missing comma, colon, bracket or straight quote</source>
        <translation>JSON non valide à la fin de %1&#xa0;; cherchez une virgule, un deux-points, un crochet ou un guillemet droit manquant</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>task %1: %2</source>
        <translation>tâche %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>nested deeper than the limit of 64 levels</source>
        <translation>imbrication au-delà de la limite de 64 niveaux</translation>
    </message>
    <message>
        <source>line %1: not valid YAML: %2</source>
        <translation>ligne %1&#xa0;: YAML non valide&#xa0;: %2</translation>
    </message>
    <message>
        <source>a key must be plain text</source>
        <translation>une clé doit être du texte simple</translation>
    </message>
    <message>
        <source>larger than the limit of 32 MB once it is unpacked</source>
        <translation>dépasse la limite de 32 Mo une fois décompressé</translation>
    </message>
    <message>
        <source>an alias has no anchor</source>
        <translation>un alias n’a pas d’ancre</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>only maps can stand after &lt;&lt;</source>
        <translation>seuls des dictionnaires peuvent suivre &lt;&lt;</translation>
    </message>
    <message>
        <source>a comma in braces ends a number; write a decimal point</source>
        <translation>entre accolades, une virgule termine un nombre&#xa0;; écrivez un point décimal</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>--language takes en, de, fr or zh_CN, not &quot;%1&quot;</source>
        <translation>--language accepte en, de, fr ou zh_CN, et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>Select this task or frame.</source>
        <translation>Sélectionner cette tâche ou cette trame.</translation>
    </message>
    <message>
        <source>Write the panel (by default, response) as png, svg, pdf, csv or tex, and exit. No display is needed.</source>
        <translation>Écrire le panneau (response par défaut) en png, svg, pdf, csv ou tex, puis quitter. Aucun écran n’est nécessaire.</translation>
    </message>
    <message>
        <source>Speak en, de, fr or zh_CN, this time only.</source>
        <translation>Utiliser la langue en, de, fr ou zh_CN, pour cette fois seulement.</translation>
    </message>
    <message>
        <source>%1 See stepbound --help.</source>
        <translation>%1 Voir stepbound --help.</translation>
    </message>
    <message>
        <source>give one file at most</source>
        <translation>indiquez au plus un fichier</translation>
    </message>
    <message>
        <source>--select: the set has no task or frame called &quot;%1&quot;</source>
        <translation>--select&#xa0;: le jeu n’a ni tâche ni trame nommée «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Settle that with stepbound-cli convert, or open the file in the window.</source>
        <translation>Réglez ce point avec stepbound-cli convert, ou ouvrez le fichier dans la fenêtre.</translation>
    </message>
    <message>
        <source>--export: &quot;%1&quot; must end in .png, .svg, .pdf, .csv or .tex</source>
        <translation>--export&#xa0;: «&#xa0;%1&#xa0;» doit finir par .png, .svg, .pdf, .csv ou .tex</translation>
    </message>
    <message>
        <source>%1: the set has no task to draw</source>
        <translation>%1&#xa0;: le jeu n’a aucune tâche à dessiner</translation>
    </message>
    <message>
        <source>there is no display to open a window on. --export and stepbound-cli need none.</source>
        <translation>aucun écran sur lequel ouvrir une fenêtre. --export et stepbound-cli s’en passent.</translation>
    </message>
    <message>
        <source>--panel takes one of %1, not &quot;%2&quot;</source>
        <translation>--panel attend une valeur parmi %1, et non &quot;%2&quot;</translation>
    </message>
    <message>
        <source>--step takes a whole number from 1, not &quot;%1&quot;</source>
        <translation>--step attend un entier à partir de 1, et non &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Real-time schedulability, made visible.</source>
        <translation>L’ordonnançabilité temps réel, rendue visible.</translation>
    </message>
    <message>
        <source>Show one of these: %1.</source>
        <translation>Afficher l’un de ceux-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Open this step of a lesson, counted from 1.</source>
        <translation>Ouvrir cette étape d’une leçon, comptée à partir de 1.</translation>
    </message>
    <message>
        <source>A task-set file, a table, a SimSo file or a lesson. Without one, the paper&apos;s example.</source>
        <translation>Un jeu de tâches, un tableau, un fichier SimSo ou une leçon. À défaut, l’exemple de l’article.</translation>
    </message>
    <message>
        <source>--step: the lesson ends at step %1</source>
        <translation>--step&#xa0;: la leçon se termine à l’étape %1</translation>
    </message>
    <message>
        <source>--step needs a lesson as the file</source>
        <translation>--step exige une leçon comme fichier</translation>
    </message>
    <message>
        <source>The picture of the frame order cannot be exported, so the requests stand in for it.</source>
        <translation>L’image de l’ordre des trames ne peut pas être exportée&#xa0;; les demandes la remplacent.</translation>
    </message>
</context>
<context>
    <name>LedgerText</name>
    <message>
        <source>column %1</source>
        <translation>colonne %1</translation>
    </message>
    <message>
        <source>the column of %1</source>
        <translation>la colonne de %1</translation>
    </message>
    <message>
        <source>the row of %1</source>
        <translation>la ligne de %1</translation>
    </message>
</context>
<context>
    <name>LessonReader</name>
    <message>
        <source>%1 is newer than this Stepbound, which reads %2</source>
        <translation>%1 est plus récent que ce Stepbound, qui lit %2</translation>
    </message>
    <message>
        <source>a lesson has %1 here; a task set is opened from the File menu</source>
        <translation>une leçon porte ici %1&#xa0;; un jeu de tâches s’ouvre par le menu Fichier</translation>
    </message>
    <message>
        <source>a lesson has from 1 to %1 steps</source>
        <translation>une leçon a de 1 à %1 étapes</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>étape %1</translation>
    </message>
    <message>
        <source>expected text in quotes, or a list of such texts</source>
        <translation>il faut un texte entre guillemets, ou une liste de tels textes</translation>
    </message>
    <message>
        <source>a { is not closed; write {{ to show one</source>
        <translation>une { n’est pas fermée&#xa0;; écrivez {{ pour en afficher une</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 ne fait pas partie de %2</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>il faut un entier de %1 à %2</translation>
    </message>
    <message>
        <source>expected true or false, without quotes</source>
        <translation>il faut true ou false, sans guillemets</translation>
    </message>
    <message>
        <source>set %1</source>
        <translation>jeu %1</translation>
    </message>
    <message>
        <source>a lesson&apos;s set has from 1 to %1 frames</source>
        <translation>le jeu d’une leçon a de 1 à %1 trames</translation>
    </message>
    <message>
        <source>the lesson has no set called %1</source>
        <translation>la leçon n’a pas de jeu nommé %1</translation>
    </message>
    <message>
        <source>a step has a challenge or a question, not both</source>
        <translation>une étape a un défi (challenge) ou une question, pas les deux</translation>
    </message>
    <message>
        <source>the set has no task or frame called %1</source>
        <translation>le jeu n’a ni tâche ni trame nommée %1</translation>
    </message>
    <message>
        <source>expected a time after 0, and not far beyond those of the set</source>
        <translation>il faut un instant après 0, et pas trop éloigné de ceux du jeu</translation>
    </message>
    <message>
        <source>it does not reach the goal %1</source>
        <translation>elle n’atteint pas l’objectif %1</translation>
    </message>
    <message>
        <source>%1 lies beyond the end of the time axis</source>
        <translation>%1 est au-delà de la fin de l’axe du temps</translation>
    </message>
    <message>
        <source>&amp;Fixed priorities</source>
        <translation>Priorités f&amp;ixes</translation>
    </message>
    <message>
        <source>E&amp;DF and offsets</source>
        <translation>E&amp;DF et décalages</translation>
    </message>
    <message>
        <source>&amp;Multiframe tasks</source>
        <translation>&amp;Tâches multitrames</translation>
    </message>
    <message>
        <source>B&amp;locking</source>
        <translation>&amp;Blocage</translation>
    </message>
    <message>
        <source>Pessimism &amp;revisited</source>
        <translation>Reto&amp;ur sur le pessimisme</translation>
    </message>
</context>
<context>
    <name>LessonValue</name>
    <message>
        <source>the task&apos;s scenario has no such job</source>
        <translation>le scénario de la tâche n’a pas cette instance</translation>
    </message>
    <message>
        <source>this set has no such value, or it takes too long to find</source>
        <translation>ce jeu n’a pas cette valeur, ou elle est trop longue à trouver</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 ne fait pas partie de %2</translation>
    </message>
    <message>
        <source>the set has no task or frame called %1</source>
        <translation>le jeu n’a ni tâche ni trame nommée %1</translation>
    </message>
    <message>
        <source>the task has several frames, so name one, as in %1</source>
        <translation>la tâche a plusieurs trames&#xa0;: nommez-en une, comme dans %1</translation>
    </message>
    <message>
        <source>the lesson&apos;s numbers take too long to work out; use smaller sets</source>
        <translation>les nombres de la leçon sont trop longs à calculer&#xa0;; prenez des jeux plus petits</translation>
    </message>
    <message>
        <source>expected a name and then a number that is not negative</source>
        <translation>il faut un nom, puis un nombre positif ou nul</translation>
    </message>
    <message>
        <source>this value is of the whole set, and takes no name</source>
        <translation>cette valeur porte sur tout le jeu, et ne prend pas de nom</translation>
    </message>
    <message>
        <source>the times are too large</source>
        <translation>les temps sont trop grands</translation>
    </message>
    <message>
        <source>expected two values with =, &lt;, &lt;=, &gt; or &gt;= between them, and spaces round it</source>
        <translation>il faut deux valeurs séparées par =, &lt;, &lt;=, &gt; ou &gt;=, avec des espaces autour</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>il faut un entier de %1 à %2</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>From one periodic task to frames and scenarios</source>
        <translation>D’une tâche périodique aux trames et aux scénarios</translation>
    </message>
    <message>
        <source>What a task is, and how to count the work that it asks for.</source>
        <translation>Ce qu’est une tâche, et comment compter le travail qu’elle demande.</translation>
    </message>
    <message>
        <source>A task releases jobs</source>
        <translation>Une tâche active des instances</translation>
    </message>
    <message>
        <source>Task t1 decodes video. Each picture is a **job**, which needs at most C = {wcet t1} of processor time: its worst-case execution time, or **WCET**.</source>
        <translation>La tâche t1 décode de la vidéo. Chaque image est une **instance**, qui demande au plus C = {wcet t1} de temps processeur&#xa0;: son pire temps d’exécution, ou **WCET**.</translation>
    </message>
    <message>
        <source>A job must be done within its **deadline**, D = {deadline t1}. The next one comes no sooner than the **separation**, T = {separation t1}.</source>
        <translation>Une instance doit se terminer dans son **échéance**, D = {deadline t1}. La suivante arrive au plus tôt après la **séparation**, T = {separation t1}.</translation>
    </message>
    <message>
        <source>In the chart, an arrow up is a release, a box is a job running, and an arrow down is a deadline.</source>
        <translation>Dans le diagramme, une flèche montante est une activation, un rectangle une instance qui s’exécute, et une flèche descendante une échéance.</translation>
    </message>
    <message>
        <source>Count the work</source>
        <translation>Compter le travail</translation>
    </message>
    <message>
        <source>What matters to other tasks is how much work t1 asks for. The **request bound function**, RBF(t), adds up the WCETs of the jobs released before t. It is a staircase that jumps at each release.</source>
        <translation>Pour les autres tâches, ce qui compte est le travail que t1 demande. La **fonction de demande** (request bound function), RBF(t), additionne les WCET des instances activées avant t. C’est un escalier qui monte à chaque activation.</translation>
    </message>
    <message>
        <source>Mind the word “before”. A job released at 6 does not count at 6 itself: RBF(6) = {rbf t1 6}, but RBF(7) = {rbf t1 7}. The filled dots mark the values that hold.</source>
        <translation>Attention au mot «&#xa0;avant&#xa0;». Une instance activée à 6 ne compte pas à l’instant 6 même&#xa0;: RBF(6) = {rbf t1 6}, mais RBF(7) = {rbf t1 7}. Les points pleins marquent les valeurs qui valent.</translation>
    </message>
    <message>
        <source>Not all jobs are alike</source>
        <translation>Les instances ne se ressemblent pas toutes</translation>
    </message>
    <message>
        <source>A full picture, `I`, takes {wcet t1/I}. A picture that holds only what changed, `P`, takes {wcet t1/P}, but the next job may follow it after just {separation t1/P}.</source>
        <translation>Une image complète, `I`, prend {wcet t1/I}. Une image qui ne contient que les changements, `P`, prend {wcet t1/P}, mais l’instance suivante peut arriver après {separation t1/P} seulement.</translation>
    </message>
    <message>
        <source>Each kind of job is a **frame**, with its own C, D and T. Here any frame may follow any other, as the arrows show.</source>
        <translation>Chaque sorte d’instance est une **trame**, avec ses propres C, D et T. Ici, toute trame peut suivre toute autre, comme le montrent les flèches.</translation>
    </message>
    <message>
        <source>Charging every job the largest C and the shortest T would be safe, but it would fill the whole processor. In truth t1 can claim only half of it.</source>
        <translation>Compter pour chaque instance le plus grand C et le plus court T serait sûr, mais remplirait tout le processeur. En réalité, t1 ne peut en réclamer que la moitié.</translation>
    </message>
    <message>
        <source>A scenario</source>
        <translation>Un scénario</translation>
    </message>
    <message>
        <source>A **scenario** is one order in which the frames may come. This one is `P`, `I`, and then `P` for ever.</source>
        <translation>Un **scénario** est un ordre dans lequel les trames peuvent venir. Celui-ci est `P`, `I`, puis `P` indéfiniment.</translation>
    </message>
    <message>
        <source>Each scenario has its own RBF. Read it job by job: up by the frame&apos;s WCET, then right by its separation. By t = 10, this one has requested {rbf t1 10}.</source>
        <translation>Chaque scénario a sa propre RBF. Lisez-la instance par instance&#xa0;: on monte du WCET de la trame, puis on avance de sa séparation. À t = 10, celui-ci a demandé {rbf t1 10}.</translation>
    </message>
    <message>
        <source>Build your own</source>
        <translation>Construisez le vôtre</translation>
    </message>
    <message>
        <source>The strip under the plot is the scenario. Click a frame beside **Next job** to add a job, drag a job to move it, and click its cross to remove it.</source>
        <translation>La bande sous le graphique est le scénario. Cliquez sur une trame à côté de **Suivante** pour ajouter une instance, glissez une instance pour la déplacer, et cliquez sur sa croix pour la retirer.</translation>
    </message>
    <message>
        <source>Build a scenario that requests {mrbf t1 10} before t = 10.</source>
        <translation>Construisez un scénario qui demande {mrbf t1 10} avant t = 10.</translation>
    </message>
    <message>
        <source>It takes both frames. A scenario of `I` alone, the heavy frame, requests less by then.</source>
        <translation>Il faut les deux trames. Un scénario fait seulement de `I`, la trame lourde, demande moins à cet instant.</translation>
    </message>
    <message>
        <source>Count it yourself</source>
        <translation>À vous de compter</translation>
    </message>
    <message>
        <source>Now t1 releases `I`, and then `P` for ever, each job as early as it may.</source>
        <translation>Maintenant t1 active `I`, puis `P` indéfiniment, chaque instance au plus tôt.</translation>
    </message>
    <message>
        <source>What is RBF(12), the work released before t = 12?</source>
        <translation>Que vaut RBF(12), le travail activé avant t = 12&#xa0;?</translation>
    </message>
    <message>
        <source>`I` comes at 0, and `P` at 6 and at 9: 3 + 1 + 1. The job released at 12 does not count yet.</source>
        <translation>`I` arrive à 0, et `P` à 6 et à 9&#xa0;: 3 + 1 + 1. L’instance activée à 12 ne compte pas encore.</translation>
    </message>
    <message>
        <source>The critical instant</source>
        <translation>L’instant critique</translation>
    </message>
    <message>
        <source>When a job has to wait longest for the tasks above it.</source>
        <translation>Quand une instance doit attendre le plus longtemps les tâches au-dessus d’elle.</translation>
    </message>
    <message>
        <source>Two tasks, one processor</source>
        <translation>Deux tâches, un processeur</translation>
    </message>
    <message>
        <source>The task that is higher in the list has the higher **priority**. When t1 releases a job, it takes the processor at once, and t2 waits.</source>
        <translation>La tâche placée plus haut dans la liste a la plus haute **priorité**. Quand t1 active une instance, elle prend aussitôt le processeur, et t2 attend.</translation>
    </message>
    <message>
        <source>A job&apos;s **response time** runs from its release to its end. Here t2 needs only {wcet t2} for itself, but t1 interrupts it at {offset t1}, so it takes {job t2 1}.</source>
        <translation>Le **temps de réponse** d’une instance va de son activation à sa fin. Ici t2 n’a besoin que de {wcet t2}, mais t1 l’interrompt à {offset t1}&#xa0;: elle prend donc {job t2 1}.</translation>
    </message>
    <message>
        <source>Find the worst moment</source>
        <translation>Trouvez le pire moment</translation>
    </message>
    <message>
        <source>Nobody knows in advance when t1 will release its first job. If that is at {offset t1}, t2 is already done, and takes only {job t2 1}.</source>
        <translation>Personne ne sait d’avance quand t1 activera sa première instance. Si c’est à {offset t1}, t2 a déjà fini, et ne prend que {job t2 1}.</translation>
    </message>
    <message>
        <source>Drag the first job of t1 sideways, until t2 takes as long as it can.</source>
        <translation>Faites glisser la première instance de t1, jusqu’à ce que t2 prenne le plus de temps possible.</translation>
    </message>
    <message>
        <source>Released together with t2, t1 gets in twice, and t2 takes {job t2 1}.</source>
        <translation>Activée en même temps que t2, t1 passe deux fois, et t2 prend {job t2 1}.</translation>
    </message>
    <message>
        <source>So of all the ways in which releases can fall, one is enough to examine. Drag the second job of t1 to the right: a late job never makes t2 take more than {exact t2}.</source>
        <translation>De toutes les façons dont les activations peuvent tomber, il suffit donc d’en examiner une. Glissez la deuxième instance de t1 vers la droite&#xa0;: un retard ne fait jamais prendre plus de {exact t2} à t2.</translation>
    </message>
    <message>
        <source>It says when, but not which</source>
        <translation>Il dit quand, mais pas lesquelles</translation>
    </message>
    <message>
        <source>Now t1 has a second frame, `b`, which is heavier but leaves a longer gap. The critical instant still holds: start together, and release as early as possible. But which frames should t1 release?</source>
        <translation>Maintenant t1 a une seconde trame, `b`, plus lourde mais suivie d’une pause plus longue. L’instant critique vaut toujours&#xa0;: démarrer ensemble, et activer au plus tôt. Mais quelles trames t1 doit-elle activer&#xa0;?</translation>
    </message>
    <message>
        <source>The heaviest is the obvious guess. With `b` first, t2 takes {job t2 1}. That is less than with `a` alone.</source>
        <translation>On pense d’abord à la plus lourde. Avec `b` en premier, t2 prend {job t2 1}. C’est moins qu’avec `a` seule.</translation>
    </message>
    <message>
        <source>Mix the frames</source>
        <translation>Mélanger les trames</translation>
    </message>
    <message>
        <source>This time t1 releases `a` at 0, and `b` at {separation t1/a}. The job of t2 is released at 0 and needs {wcet t2}.</source>
        <translation>Cette fois, t1 active `a` à 0, et `b` à {separation t1/a}. L’instance de t2 est activée à 0 et a besoin de {wcet t2}.</translation>
    </message>
    <message>
        <source>When is the job of t2 done?</source>
        <translation>Quand l’instance de t2 se termine-t-elle&#xa0;?</translation>
    </message>
    <message>
        <source>Frame `a` keeps t2 from finishing before 5, and then `b` adds its full weight: 2 + 3 + 4.</source>
        <translation>La trame `a` empêche t2 de finir avant 5, puis `b` ajoute tout son poids&#xa0;: 2 + 3 + 4.</translation>
    </message>
    <message>
        <source>This mix is the worst case. With frames, we have to consider every scenario.</source>
        <translation>Ce mélange est le pire cas. Avec des trames, il faut considérer tous les scénarios.</translation>
    </message>
    <message>
        <source>From RBFs to the MRBF</source>
        <translation>Des RBF à la MRBF</translation>
    </message>
    <message>
        <source>One curve that stands for all scenarios.</source>
        <translation>Une seule courbe qui représente tous les scénarios.</translation>
    </message>
    <message>
        <source>Which scenario is worse?</source>
        <translation>Quel scénario est le pire&#xa0;?</translation>
    </message>
    <message>
        <source>Frame `a` is light and frequent. Frame `b` is heavy and rare. The plot has the RBF of `a` alone, and that of `b` alone.</source>
        <translation>La trame `a` est légère et fréquente. La trame `b` est lourde et rare. Le graphique montre la RBF de `a` seule, et celle de `b` seule.</translation>
    </message>
    <message>
        <source>At first `b` requests more. Later, `a` overtakes it. So which scenario is worse depends on the length of time that we look at.</source>
        <translation>Au début, `b` demande davantage. Plus tard, `a` la dépasse. Le pire scénario dépend donc de la durée que l’on considère.</translation>
    </message>
    <message>
        <source>Take the maximum</source>
        <translation>Prendre le maximum</translation>
    </message>
    <message>
        <source>Their upper edge is the **maximum request bound function**. MRBF(t) is the most that any scenario requests before t. For example, MRBF(3) = {mrbf t1 3}.</source>
        <translation>Leur bord supérieur est la **fonction de demande maximale**. MRBF(t) est le plus qu’un scénario demande avant t. Par exemple, MRBF(3) = {mrbf t1 3}.</translation>
    </message>
    <message>
        <source>Whatever the task does, it never asks for more than this one curve.</source>
        <translation>Quoi que fasse la tâche, elle ne demande jamais plus que cette seule courbe.</translation>
    </message>
    <message>
        <source>Every step is real</source>
        <translation>Chaque marche est réelle</translation>
    </message>
    <message>
        <source>The MRBF is a maximum, so at each t some scenario reaches it.</source>
        <translation>La MRBF est un maximum&#xa0;: à chaque t, un scénario l’atteint.</translation>
    </message>
    <message>
        <source>Click the MRBF at t = 7, to load a scenario that requests {mrbf t1 7} by then.</source>
        <translation>Cliquez sur la MRBF à t = 7, pour charger un scénario qui demande {mrbf t1 7} avant cet instant.</translation>
    </message>
    <message>
        <source>Three jobs of `a` use the time best, and `b` comes last, where its long separation costs nothing. Click other steps, and look for the same pattern.</source>
        <translation>Trois instances de `a` emploient le temps au mieux, et `b` vient en dernier, là où sa longue séparation ne coûte rien. Cliquez sur d’autres marches, et cherchez le même schéma.</translation>
    </message>
    <message>
        <source>Use the pattern</source>
        <translation>Utiliser le schéma</translation>
    </message>
    <message>
        <source>Only the last job&apos;s release has to fall before t. So that job should be the heaviest, and the earlier ones should pack the most work into the time before it.</source>
        <translation>De la dernière instance, seule l’activation doit tomber avant t. Elle doit donc être la plus lourde, et les précédentes doivent placer le plus de travail possible dans le temps qui la précède.</translation>
    </message>
    <message>
        <source>What is MRBF(15)?</source>
        <translation>Que vaut MRBF(15)&#xa0;?</translation>
    </message>
    <message>
        <source>Seven jobs of `a`, at 0, 2, … 12, and then `b` at 14: 7 + 2.</source>
        <translation>Sept instances de `a`, à 0, 2, … 12, puis `b` à 14&#xa0;: 7 + 2.</translation>
    </message>
    <message>
        <source>No scenario follows the MRBF</source>
        <translation>Aucun scénario ne suit la MRBF</translation>
    </message>
    <message>
        <source>To request {mrbf t1 1} by t = 1, the task must begin with `b`. Then it is silent until {separation t1/b}, and cannot request {mrbf t1 3} by t = 3. That takes `a`, then `b`.</source>
        <translation>Pour demander {mrbf t1 1} avant t = 1, la tâche doit commencer par `b`. Elle se tait alors jusqu’à {separation t1/b}, et ne peut pas demander {mrbf t1 3} avant t = 3. Pour cela, il faut `a`, puis `b`.</translation>
    </message>
    <message>
        <source>Algorithm 1, step by step</source>
        <translation>L’algorithme 1, pas à pas</translation>
    </message>
    <message>
        <source>How the MRBF is computed without listing every scenario.</source>
        <translation>Comment calculer la MRBF sans énumérer tous les scénarios.</translation>
    </message>
    <message>
        <source>Points in place of scenarios</source>
        <translation>Des points au lieu de scénarios</translation>
    </message>
    <message>
        <source>To carry a scenario on, two numbers are enough: the time t at which its next job may come, and the work v that it has requested so far. That is a **point** (t, v).</source>
        <translation>Pour prolonger un scénario, deux nombres suffisent&#xa0;: l’instant t où sa prochaine instance peut venir, et le travail v qu’il a déjà demandé. C’est un **point** (t&#xa0;; v).</translation>
    </message>
    <message>
        <source>Berten and Goossens&apos; Algorithm 1 keeps such points in a **queue**, ordered by t. It starts from (0, 0), and finds the MRBF up to a horizon, here Δ = 21.</source>
        <translation>L’algorithme 1 de Berten et Goossens garde ces points dans une **file**, triée par t. Il part de (0&#xa0;; 0), et trouve la MRBF jusqu’à un horizon, ici Δ = 21.</translation>
    </message>
    <message>
        <source>One turn</source>
        <translation>Un tour</translation>
    </message>
    <message>
        <source>Take the earliest point from the queue, and release each frame from it: up by C, then right by T. The new points join the queue.</source>
        <translation>On prend dans la file le point le plus tôt, et on y active chaque trame&#xa0;: on monte de C, puis on avance de T. Les nouveaux points rejoignent la file.</translation>
    </message>
    <message>
        <source>Each of these jobs may raise the MRBF after its release. From (0, 0), frame `b` raises it to {mrbf t1 1}.</source>
        <translation>Chacune de ces instances peut relever la MRBF après son activation. Depuis (0&#xa0;; 0), la trame `b` la porte à {mrbf t1 1}.</translation>
    </message>
    <message>
        <source>Scenarios meet</source>
        <translation>Des scénarios se rejoignent</translation>
    </message>
    <message>
        <source>This is turn 4. From (7, 3), frame `a` leads to (10, 5), which is in the queue already.</source>
        <translation>Voici le tour 4. Depuis (7&#xa0;; 3), la trame `a` mène à (10&#xa0;; 5), qui est déjà dans la file.</translation>
    </message>
    <message>
        <source>The scenarios `a b` and `b a` end at the same point, and have the same future. So the point is queued only once. That is why the points grow far more slowly than the scenarios.</source>
        <translation>Les scénarios `a b` et `b a` finissent au même point, et ont le même avenir. Ce point n’entre donc qu’une fois dans la file. C’est pourquoi le nombre de points croît bien moins vite que celui des scénarios.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>À votre tour</translation>
    </message>
    <message>
        <source>The queue is listed under the plot. Take its first point, and release both frames from it.</source>
        <translation>La file est affichée sous le graphique. Prenez son premier point, et activez-y les deux trames.</translation>
    </message>
    <message>
        <source>To which value does this turn raise the MRBF?</source>
        <translation>À quelle valeur ce tour porte-t-il la MRBF&#xa0;?</translation>
    </message>
    <message>
        <source>The first point is (9, 6). Frame `b` adds 3 to it, so just after t = 9 the MRBF is {mrbf t1 10}.</source>
        <translation>Le premier point est (9&#xa0;; 6). La trame `b` y ajoute 3&#xa0;: juste après t = 9, la MRBF vaut donc {mrbf t1 10}.</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Jusqu’au bout</translation>
    </message>
    <message>
        <source>A point at Δ or later releases nothing, so the queue runs empty: here after {points t1 21} points.</source>
        <translation>Un point situé à Δ ou après n’active rien&#xa0;: la file finit par se vider, ici après {points t1 21} points.</translation>
    </message>
    <message>
        <source>Press the play button under the plot to watch the whole run. The low points never raise the MRBF. They are wasted work.</source>
        <translation>Appuyez sur le bouton de lecture sous le graphique pour tout voir défiler. Les points bas ne relèvent jamais la MRBF. C’est du travail perdu.</translation>
    </message>
    <message>
        <source>Pruning</source>
        <translation>L’élagage</translation>
    </message>
    <message>
        <source>Let U be the largest C/T, and Cmax the largest WCET. A point with v + Cmax ≤ U·t is so far behind that it can never do better than repeating the steepest frame. It is **pruned**: it never enters the queue.</source>
        <translation>Soit U le plus grand C/T, et Cmax le plus grand WCET. Un point tel que v + Cmax ≤ U·t a tant de retard qu’il ne fera jamais mieux que la trame la plus raide répétée. Il est **élagué**&#xa0;: il n’entre jamais dans la file.</translation>
    </message>
    <message>
        <source>Now {kept t1 21} points are taken in place of {points t1 21}, and the MRBF is the same. Switch pruning off and on, at the top right, and drag Δ to see the saving grow.</source>
        <translation>On traite maintenant {kept t1 21} points au lieu de {points t1 21}, et la MRBF est la même. Coupez et rétablissez l’élagage, en haut à droite, et glissez Δ pour voir l’économie grandir.</translation>
    </message>
    <message>
        <source>When pruning does nothing</source>
        <translation>Quand l’élagage ne sert à rien</translation>
    </message>
    <message>
        <source>A scenario falls behind only by taking frames that are less steep than the steepest.</source>
        <translation>Un scénario ne prend du retard qu’en choisissant des trames moins raides que la plus raide.</translation>
    </message>
    <message>
        <source>Double-click the separation of `b` in the table below, and shorten it until pruning saves no point.</source>
        <translation>Double-cliquez sur la séparation de `b` dans le tableau ci-dessous, et raccourcissez-la jusqu’à ce que l’élagage n’épargne plus aucun point.</translation>
    </message>
    <message>
        <source>No point falls below the line any more. Frames of nearly equal slope are the hard case for this algorithm.</source>
        <translation>Plus aucun point ne passe sous la droite. Des trames de pentes presque égales sont le cas difficile pour cet algorithme.</translation>
    </message>
    <message>
        <source>Bounds and the repeating pattern</source>
        <translation>Les bornes et le motif répété</translation>
    </message>
    <message>
        <source>Two straight lines enclose the MRBF, and in the end it repeats.</source>
        <translation>Deux droites encadrent la MRBF, et elle finit par se répéter.</translation>
    </message>
    <message>
        <source>The steepest frame</source>
        <translation>La trame la plus raide</translation>
    </message>
    <message>
        <source>A frame&apos;s **slope** is C/T: the share of the processor that it takes if it is repeated.</source>
        <translation>La **pente** d’une trame est C/T&#xa0;: la part du processeur qu’elle prend si on la répète.</translation>
    </message>
    <message>
        <source>Of these three frames, `a` is the steepest, with U = {slope t1}. The plot shows it repeated. In the long run, no scenario climbs faster.</source>
        <translation>De ces trois trames, `a` est la plus raide, avec U = {slope t1}. Le graphique la montre répétée. À long terme, aucun scénario ne monte plus vite.</translation>
    </message>
    <message>
        <source>A line above</source>
        <translation>Une droite au-dessus</translation>
    </message>
    <message>
        <source>The jobs before the last one have their whole separations before t, so together they request at most U·t. The last job adds at most the largest WCET, Cmax = {wcet t1/b}.</source>
        <translation>Les instances qui précèdent la dernière ont toute leur séparation avant t&#xa0;: ensemble, elles demandent au plus U·t. La dernière ajoute au plus le plus grand WCET, Cmax = {wcet t1/b}.</translation>
    </message>
    <message>
        <source>That gives the **upper bound**, the dashed line: MRBF(t) ≤ U·t + Cmax. At t = 20 the line is at {upper t1 20}, and the MRBF at {mrbf t1 20}.</source>
        <translation>D’où la **borne supérieure**, la droite en tirets&#xa0;: MRBF(t) ≤ U·t + Cmax. À t = 20, la droite est à {upper t1 20}, et la MRBF à {mrbf t1 20}.</translation>
    </message>
    <message>
        <source>A line below</source>
        <translation>Une droite au-dessous</translation>
    </message>
    <message>
        <source>Repeating the steepest frame requests at least U·t. Let its WCET be C*, and swap the last job for the heaviest: that adds Cmax − C*.</source>
        <translation>Répéter la trame la plus raide demande au moins U·t. Notons C* son WCET, et remplaçons la dernière instance par la plus lourde&#xa0;: cela ajoute Cmax − C*.</translation>
    </message>
    <message>
        <source>So for t &gt; 0, MRBF(t) ≥ U·t + Cmax − C*, the **refined lower bound**. The two lines are only C* = {wcet t1/a} apart, however large t is.</source>
        <translation>Donc, pour t &gt; 0, MRBF(t) ≥ U·t + Cmax − C*&#xa0;: c’est la **borne inférieure affinée**. Les deux droites ne sont distantes que de C* = {wcet t1/a}, aussi grand que soit t.</translation>
    </message>
    <message>
        <source>The pattern repeats</source>
        <translation>Le motif se répète</translation>
    </message>
    <message>
        <source>The first steps are irregular. But once t is large enough, the best use of more time is one more job of the steepest frame.</source>
        <translation>Les premières marches sont irrégulières. Mais dès que t est assez grand, le meilleur emploi du temps en plus est une instance de plus de la trame la plus raide.</translation>
    </message>
    <message>
        <source>Here, after t = {repeats t1}, the MRBF rises by {rise t1} every {period t1}, for ever. So only its beginning has to be computed.</source>
        <translation>Ici, après t = {repeats t1}, la MRBF monte de {rise t1} tous les {period t1}, indéfiniment. Il suffit donc de calculer son début.</translation>
    </message>
    <message>
        <source>Far out</source>
        <translation>Très loin</translation>
    </message>
    <message>
        <source>MRBF(9) = {mrbf t1 9}, and from there on the curve rises by {rise t1} every {period t1}.</source>
        <translation>MRBF(9) = {mrbf t1 9}, et à partir de là, la courbe monte de {rise t1} tous les {period t1}.</translation>
    </message>
    <message>
        <source>What is MRBF(109)?</source>
        <translation>Que vaut MRBF(109)&#xa0;?</translation>
    </message>
    <message>
        <source>From 9 to 109 there are 20 periods: {mrbf t1 9} + 20 × {rise t1}. That lies between the lines, which are at {lower t1 109} and {upper t1 109}.</source>
        <translation>De 9 à 109, il y a 20 périodes&#xa0;: {mrbf t1 9} + 20 × {rise t1}. C’est bien entre les droites, qui sont à {lower t1 109} et {upper t1 109}.</translation>
    </message>
    <message>
        <source>Change the rhythm</source>
        <translation>Changer le rythme</translation>
    </message>
    <message>
        <source>The caption under the plot gives the pattern. Double-click a number in the table below to change it.</source>
        <translation>La phrase sous le graphique donne le motif. Double-cliquez sur un nombre du tableau ci-dessous pour le changer.</translation>
    </message>
    <message>
        <source>Change one WCET so that the pattern repeats every {separation t1/c}.</source>
        <translation>Changez un seul WCET pour que le motif se répète tous les {separation t1/c}.</translation>
    </message>
    <message>
        <source>The steepest frame sets the period, so that frame has to be the one whose separation is 4.</source>
        <translation>La trame la plus raide fixe la période&#xa0;: ce doit donc être celle dont la séparation vaut 4.</translation>
    </message>
    <message>
        <source>The response-time fixed point</source>
        <translation>Le point fixe du temps de réponse</translation>
    </message>
    <message>
        <source>From the MRBFs to a proof that a deadline is met.</source>
        <translation>Des MRBF à la preuve qu’une échéance est respectée.</translation>
    </message>
    <message>
        <source>Demand and supply</source>
        <translation>La demande et l’offre</translation>
    </message>
    <message>
        <source>When is a job of t3 done? It needs its own C = {wcet t3}, and it waits for all that t1 and t2 request in the meantime. The staircase is that **workload**: C plus their MRBFs.</source>
        <translation>Quand une instance de t3 se termine-t-elle&#xa0;? Il lui faut son propre C = {wcet t3}, et elle attend tout ce que t1 et t2 demandent entre-temps. L’escalier est cette **charge**&#xa0;: C plus leurs MRBF.</translation>
    </message>
    <message>
        <source>By time t, the processor can do t of work: the line y = t. The job is done, at the latest, where the staircase first meets the line.</source>
        <translation>En un temps t, le processeur peut faire un travail t&#xa0;: c’est la droite y = t. L’instance est terminée, au plus tard, là où l’escalier rencontre la droite pour la première fois.</translation>
    </message>
    <message>
        <source>A first guess</source>
        <translation>Une première estimation</translation>
    </message>
    <message>
        <source>The job cannot be done before t = {iteration t3 0}. But by then t1 may request {mrbf t1 4} and t2 {mrbf t2 4}, which makes a workload of {iteration t3 1}.</source>
        <translation>L’instance ne peut pas finir avant t = {iteration t3 0}. Mais d’ici là, t1 peut demander {mrbf t1 4} et t2 {mrbf t2 4}, ce qui fait une charge de {iteration t3 1}.</translation>
    </message>
    <message>
        <source>So the next guess is {iteration t3 1}. The arrows show it: up to the staircase, then across to the line.</source>
        <translation>L’estimation suivante est donc {iteration t3 1}. Les flèches le montrent&#xa0;: on monte jusqu’à l’escalier, puis on rejoint la droite.</translation>
    </message>
    <message>
        <source>The next guess</source>
        <translation>L’estimation suivante</translation>
    </message>
    <message>
        <source>A longer wait lets more jobs in. Work out the two MRBFs at t = {iteration t3 1}, or read them from the plot.</source>
        <translation>Une attente plus longue laisse entrer plus d’instances. Calculez les deux MRBF à t = {iteration t3 1}, ou lisez-les sur le graphique.</translation>
    </message>
    <message>
        <source>What is the workload at t = {iteration t3 1}?</source>
        <translation>Que vaut la charge à t = {iteration t3 1}&#xa0;?</translation>
    </message>
    <message>
        <source>The job&apos;s own {wcet t3}, {mrbf t1 8} from t1, and {mrbf t2 8} from t2, which may release `a` and then `b`. The job of t1 at 8 does not count yet.</source>
        <translation>{wcet t3} pour l’instance elle-même, {mrbf t1 8} pour t1, et {mrbf t2 8} pour t2, qui peut activer `a` puis `b`. L’instance de t1 à 8 ne compte pas encore.</translation>
    </message>
    <message>
        <source>The fixed point</source>
        <translation>Le point fixe</translation>
    </message>
    <message>
        <source>Go on until nothing changes. At t = {bound t3} the workload is {bound t3} too: a **fixed point**. No job of t3 takes longer, whatever the tasks above do.</source>
        <translation>On continue jusqu’à ce que plus rien ne change. À t = {bound t3}, la charge vaut aussi {bound t3}&#xa0;: c’est un **point fixe**. Aucune instance de t3 ne prend plus longtemps, quoi que fassent les tâches au-dessus.</translation>
    </message>
    <message>
        <source>That is within the deadline of {deadline t3}. The **MRBF test** does this for every frame. If all of them pass, the set is proven **schedulable**.</source>
        <translation>L’échéance de {deadline t3} est respectée. Le **test MRBF** fait ce calcul pour chaque trame. Si toutes passent, il est prouvé que le jeu est **ordonnançable**.</translation>
    </message>
    <message>
        <source>The same in a schedule</source>
        <translation>La même chose dans un ordonnancement</translation>
    </message>
    <message>
        <source>Here t2 releases `a` and then `b`, from the critical instant. The processor is busy without a break, and t3 is done at {job t3 1}. In this set the bound is exact.</source>
        <translation>Ici t2 active `a` puis `b`, à partir de l’instant critique. Le processeur travaille sans pause, et t3 se termine à {job t3 1}. Dans ce jeu, la borne est exacte.</translation>
    </message>
    <message>
        <source>How much room is left?</source>
        <translation>Quelle marge reste-t-il&#xa0;?</translation>
    </message>
    <message>
        <source>The bound is {bound t3} and the deadline {deadline t3}. The difference is not all for t3 to use: the longer it runs, the more often it is interrupted.</source>
        <translation>La borne vaut {bound t3} et l’échéance {deadline t3}. La différence n’est pas toute pour t3&#xa0;: plus elle dure, plus elle est interrompue.</translation>
    </message>
    <message>
        <source>In the table below, raise the WCET of t3 as far as the test still proves its deadline of {deadline t3}.</source>
        <translation>Dans le tableau ci-dessous, augmentez le WCET de t3 tant que le test prouve encore son échéance de {deadline t3}.</translation>
    </message>
    <message>
        <source>With C = {wcet t3} the bound is {bound t3}. Any more, and the staircase passes over the line and meets it only after the deadline.</source>
        <translation>Avec C = {wcet t3}, la borne vaut {bound t3}. Un peu plus, et l’escalier passe au-dessus de la droite, pour ne la rencontrer qu’après l’échéance.</translation>
    </message>
    <message>
        <source>Why the test is pessimistic</source>
        <translation>Pourquoi le test est pessimiste</translation>
    </message>
    <message>
        <source>A set that fails the test, and still never misses a deadline.</source>
        <translation>Un jeu qui échoue au test, et ne dépasse pourtant jamais une échéance.</translation>
    </message>
    <message>
        <source>The test fails</source>
        <translation>Le test échoue</translation>
    </message>
    <message>
        <source>This is Berten and Goossens&apos; own example. For t2 the iteration goes from {iteration t2 0} to {iteration t2 1} to {bound t2}, past the deadline of {deadline t2}.</source>
        <translation>Voici l’exemple de Berten et Goossens eux-mêmes. Pour t2, l’itération va de {iteration t2 0} à {iteration t2 1} puis à {bound t2}, au-delà de l’échéance de {deadline t2}.</translation>
    </message>
    <message>
        <source>A bound past the deadline does not show that a job misses it. It only means **not proven**. Let us look for a real miss.</source>
        <translation>Une borne au-delà de l’échéance ne montre pas qu’une instance la dépasse. Elle signifie seulement **non prouvé**. Cherchons un vrai dépassement.</translation>
    </message>
    <message>
        <source>If t1 begins with b</source>
        <translation>Si t1 commence par b</translation>
    </message>
    <message>
        <source>At the critical instant, t1 has just two ways to begin. First, let it release `b`.</source>
        <translation>À l’instant critique, t1 n’a que deux façons de commencer. D’abord, qu’elle active `b`.</translation>
    </message>
    <message>
        <source>How long does the first job of t2 take?</source>
        <translation>Combien de temps prend la première instance de t2&#xa0;?</translation>
    </message>
    <message>
        <source>It waits {wcet t1/b} and runs for {wcet t2}. Then it is done, just in time, and long before t1 may release again at {separation t1/b}.</source>
        <translation>Elle attend {wcet t1/b} et s’exécute pendant {wcet t2}. Elle a alors fini, juste à temps, et bien avant que t1 puisse activer de nouveau à {separation t1/b}.</translation>
    </message>
    <message>
        <source>If t1 begins with a</source>
        <translation>Si t1 commence par a</translation>
    </message>
    <message>
        <source>Now t2 waits only {wcet t1/a}, and is done at {job t2 1}, just as the next job of t1 arrives. That job comes too late to matter, even though it is `b`.</source>
        <translation>Maintenant t2 n’attend que {wcet t1/a}, et se termine à {job t2 1}, juste quand arrive l’instance suivante de t1. Celle-ci vient trop tard pour compter, même si c’est `b`.</translation>
    </message>
    <message>
        <source>There is no third way to begin. So the exact worst response is {exact t2}, and the set is schedulable. The test raised a **false alarm**.</source>
        <translation>Il n’y a pas de troisième façon de commencer. Le pire temps de réponse exact est donc {exact t2}, et le jeu est ordonnançable. Le test a donné une **fausse alerte**.</translation>
    </message>
    <message>
        <source>Where the excess comes from</source>
        <translation>D’où vient l’excès</translation>
    </message>
    <message>
        <source>At t = 1 the iteration found an MRBF of {mrbf t1 1}, which needs `b` first. At t = 3 it found {mrbf t1 3}, which needs `a` first.</source>
        <translation>À t = 1, l’itération a trouvé une MRBF de {mrbf t1 1}, ce qui exige `b` en premier. À t = 3, elle a trouvé {mrbf t1 3}, ce qui exige `a` en premier.</translation>
    </message>
    <message>
        <source>Each step is real, but not both in one run. The right-hand plot names the scenario behind each step. The **exact search** avoids this by following real scenarios, which can take far longer.</source>
        <translation>Chaque marche est réelle, mais pas les deux dans une même exécution. Le graphique de droite nomme le scénario derrière chaque marche. La **recherche exacte** évite ce défaut en suivant de vrais scénarios, ce qui peut être bien plus long.</translation>
    </message>
    <message>
        <source>How bad can it be?</source>
        <translation>Jusqu’où cela peut-il aller&#xa0;?</translation>
    </message>
    <message>
        <source>One measure is speed. The test would accept this set on a processor about {speed} times as fast.</source>
        <translation>La vitesse en donne une mesure. Le test accepterait ce jeu sur un processeur environ {speed} fois plus rapide.</translation>
    </message>
    <message>
        <source>Now a real scenario misses the deadline. Only such a **witness**, or an overload, makes a set **unschedulable**.</source>
        <translation>Maintenant, un vrai scénario dépasse l’échéance. Seul un tel **témoin**, ou une surcharge, rend un jeu **non ordonnançable**.</translation>
    </message>
    <message>
        <source>When the first job is not the worst</source>
        <translation>Quand la première instance n’est pas la pire</translation>
    </message>
    <message>
        <source>What changes when a deadline is longer than the separation.</source>
        <translation>Ce qui change quand une échéance est plus longue que la séparation.</translation>
    </message>
    <message>
        <source>The first job passes</source>
        <translation>La première instance passe</translation>
    </message>
    <message>
        <source>In this example by Lehoczky, the deadline of t2, {deadline t2}, is longer than its separation, {separation t2}.</source>
        <translation>Dans cet exemple de Lehoczky, l’échéance de t2, {deadline t2}, est plus longue que sa séparation, {separation t2}.</translation>
    </message>
    <message>
        <source>But look at t = {separation t2}: the second job arrives while the first is still running.</source>
        <translation>Mais regardez t = {separation t2}&#xa0;: la deuxième instance arrive alors que la première s’exécute encore.</translation>
    </message>
    <message>
        <source>The second job queues</source>
        <translation>La deuxième instance fait la queue</translation>
    </message>
    <message>
        <source>The second job must wait for the first. So it is done when both jobs of t2 are served, with all that t1 has released by then: at the least t with t = 2 × {wcet t2} + RBF(t), where RBF is that of t1.</source>
        <translation>La deuxième instance doit attendre la première. Elle se termine donc quand les deux instances de t2 sont servies, avec tout ce que t1 a activé d’ici là&#xa0;: au plus petit t tel que t = 2 × {wcet t2} + RBF(t), où RBF est celle de t1.</translation>
    </message>
    <message>
        <source>It arrives at {separation t2}. What is its response time?</source>
        <translation>Elle arrive à {separation t2}. Quel est son temps de réponse&#xa0;?</translation>
    </message>
    <message>
        <source>Three jobs of t1 get in, so it is done at 124 + 78 = 202. That is in time, but again after the next arrival, so the third job has to queue as well.</source>
        <translation>Trois instances de t1 s’intercalent&#xa0;: elle se termine à 124 + 78 = 202. C’est dans les temps, mais de nouveau après l’arrivée suivante, si bien que la troisième doit attendre à son tour.</translation>
    </message>
    <message>
        <source>Later jobs miss</source>
        <translation>Des instances suivantes sont en retard</translation>
    </message>
    <message>
        <source>The backlog is handed on from job to job. The responses are {job t2 1}, {job t2 2}, {job t2 3}, {job t2 4}, {job t2 5}, {job t2 6} and {job t2 7}. The third and the fifth are late, and the fifth is the worst.</source>
        <translation>L’arriéré se transmet d’instance en instance. Les temps de réponse sont {job t2 1}, {job t2 2}, {job t2 3}, {job t2 4}, {job t2 5}, {job t2 6} et {job t2 7}. La troisième et la cinquième sont en retard, et la cinquième est la pire.</translation>
    </message>
    <message>
        <source>Only the seventh is done before the next one arrives. That ends the **busy period**, and no later job can be worse.</source>
        <translation>Seule la septième se termine avant l’arrivée de la suivante. Cela clôt la **période d’activité**, et aucune instance ultérieure ne peut être pire.</translation>
    </message>
    <message>
        <source>Examine every job of the window</source>
        <translation>Examiner chaque instance de la période</translation>
    </message>
    <message>
        <source>A safe test solves the equation once for each job in the busy period, with the earlier jobs added to its own work, and subtracts its arrival.</source>
        <translation>Un test sûr résout l’équation une fois pour chaque instance de la période d’activité, en ajoutant les précédentes à son travail propre, puis retranche son arrivée.</translation>
    </message>
    <message>
        <source>Break the chain</source>
        <translation>Rompre la chaîne</translation>
    </message>
    <message>
        <source>The two tasks leave almost no idle time, so the backlog drains very slowly.</source>
        <translation>Les deux tâches ne laissent presque aucun temps libre&#xa0;: l’arriéré se résorbe donc très lentement.</translation>
    </message>
    <message>
        <source>In the table below, lower the WCET of t2 until no job misses. How little is enough?</source>
        <translation>Dans le tableau ci-dessous, réduisez le WCET de t2 jusqu’à ce qu’aucune instance ne soit en retard. De combien au minimum&#xa0;?</translation>
    </message>
    <message>
        <source>One unit is enough. With C = {wcet t2}, the second job is done as the third arrives, and the worst response is the first job&apos;s {bound t2}.</source>
        <translation>Une unité suffit. Avec C = {wcet t2}, la deuxième instance se termine quand la troisième arrive, et le pire temps de réponse est celui de la première, {bound t2}.</translation>
    </message>
    <message>
        <source>A job waits longest when every task above releases a job together with it, and then goes on as fast as it may. That moment is the **critical instant**.</source>
        <translation>Une instance attend le plus quand chaque tâche au-dessus active une instance en même temps qu’elle, puis continue aussi vite que permis. Ce moment est l’**instant critique**.</translation>
    </message>
    <message>
        <source>For a set that is really schedulable, a factor of 2 is always enough, as long as no deadline exceeds its separation and there is no jitter or blocking (Guan and others, 2014).</source>
        <translation>Pour un jeu réellement ordonnançable, un facteur 2 suffit toujours, tant qu’aucune échéance ne dépasse sa séparation et qu’il n’y a ni gigue ni blocage (Guan et al., 2014).</translation>
    </message>
    <message>
        <source>Turn the false alarm into a real miss: shorten the deadline of t2 in the table below.</source>
        <translation>Transformez la fausse alerte en vrai dépassement&#xa0;: raccourcissez l’échéance de t2 dans le tableau ci-dessous.</translation>
    </message>
    <message>
        <source>Stepbound always does so. The plot shows the worst job, and the bound is {bound t2}, not {first t2}. It is safe to stop at the first job when every frame of the task is done within its separation.</source>
        <translation>Stepbound le fait toujours. Le graphique montre la pire instance, et la borne vaut {bound t2}, et non {first t2}. On peut s’en tenir à la première instance quand chaque trame de la tâche se termine dans sa séparation.</translation>
    </message>
    <message>
        <source>Recap</source>
        <translation>En résumé</translation>
    </message>
    <message>
        <source>A multiframe task has several kinds of job, each with its own C, D and T. A scenario is one order of them.</source>
        <translation>Une tâche multitrame a plusieurs sortes d’instances, chacune avec ses C, D et T. Un scénario en est un enchaînement.</translation>
    </message>
    <message>
        <source>The RBF of a scenario adds up the work that it releases before t.</source>
        <translation>La RBF d’un scénario additionne le travail qu’il active avant t.</translation>
    </message>
    <message>
        <source>A job waits longest when all tasks above start with it, and release as early as they may.</source>
        <translation>Une instance attend le plus quand toutes les tâches au-dessus démarrent avec elle et s’activent au plus tôt.</translation>
    </message>
    <message>
        <source>With frames that does not say which frames they release: the worst may be a mix.</source>
        <translation>Avec des trames, cela ne dit pas lesquelles sont activées&#xa0;: le pire peut être un mélange.</translation>
    </message>
    <message>
        <source>Each further job doubles the number of scenarios. They are all here, as thinner lines.</source>
        <translation>Chaque instance de plus double le nombre de scénarios. Ils sont tous là, en traits plus fins.</translation>
    </message>
    <message>
        <source>So the curve is safe, but it claims more than can happen in one run. The lesson on pessimism shows what that costs.</source>
        <translation>La courbe est donc sûre, mais annonce plus qu’une seule exécution ne peut produire. La leçon sur le pessimisme en montre le coût.</translation>
    </message>
    <message>
        <source>The MRBF is the most that any scenario requests before t. Each of its steps is real.</source>
        <translation>La MRBF est le maximum qu’un scénario demande avant t. Chacune de ses marches est réelle.</translation>
    </message>
    <message>
        <source>But no one scenario need reach all of them.</source>
        <translation>Mais il se peut qu’aucun scénario ne les atteigne toutes.</translation>
    </message>
    <message>
        <source>Algorithm 1 follows points (t, v) in place of scenarios, so scenarios that meet are carried on only once.</source>
        <translation>L’algorithme 1 suit des points (t, v) plutôt que des scénarios&#xa0;: ceux qui se rejoignent ne sont prolongés qu’une fois.</translation>
    </message>
    <message>
        <source>Pruning drops the points that are too far behind ever to raise the MRBF.</source>
        <translation>L’élagage écarte les points trop en retard pour jamais relever la MRBF.</translation>
    </message>
    <message>
        <source>The MRBF runs between two lines with the slope of the steepest frame.</source>
        <translation>La MRBF reste entre deux droites qui ont la pente de la trame la plus raide.</translation>
    </message>
    <message>
        <source>After some time it repeats, so only its beginning has to be computed.</source>
        <translation>Elle finit par se répéter&#xa0;: il suffit d’en calculer le début.</translation>
    </message>
    <message>
        <source>With frames, the iteration adds up MRBFs in place of ⌈w/T⌉·C.</source>
        <translation>Avec des trames, l’itération additionne des MRBF au lieu de ⌈w/T⌉·C.</translation>
    </message>
    <message>
        <source>Its fixed point is a safe bound. If every frame&apos;s bound is within its deadline, the set is proven schedulable.</source>
        <translation>Son point fixe est une borne sûre. Si la borne de chaque trame respecte son échéance, le jeu est prouvé ordonnançable.</translation>
    </message>
    <message>
        <source>A bound past the deadline means not proven, and no more: the MRBF mixes steps from different scenarios.</source>
        <translation>Une borne après l’échéance signifie non prouvé, rien de plus&#xa0;: la MRBF mêle des marches de scénarios différents.</translation>
    </message>
    <message>
        <source>Only a real scenario that misses, or an overload, makes a set unschedulable.</source>
        <translation>Seul un scénario réel avec dépassement, ou une surcharge, rend un jeu non ordonnançable.</translation>
    </message>
    <message>
        <source>From the critical instant, its first job takes {job t2 1}. That is in time, so the equation for one job would accept the set.</source>
        <translation>Depuis l’instant critique, sa première instance prend {job t2 1}. Elle est à l’heure&#xa0;: l’équation pour une seule instance accepterait le jeu.</translation>
    </message>
    <message>
        <source>When a job can still be running at its task&apos;s next release, later jobs queue behind it and may take longer.</source>
        <translation>Si une instance peut encore s’exécuter à l’activation suivante de sa tâche, les suivantes attendent derrière elle et peuvent durer plus.</translation>
    </message>
    <message>
        <source>Then every job of the busy period has to be examined.</source>
        <translation>Il faut alors examiner chaque instance de la période d’activité.</translation>
    </message>
    <message>
        <source>Why EDF has no pessimism</source>
        <translation>Pourquoi EDF est sans pessimisme</translation>
    </message>
    <message>
        <source>The same frames, and a test that is exact.</source>
        <translation>Les mêmes trames, et un test exact.</translation>
    </message>
    <message>
        <source>The false alarm again</source>
        <translation>Encore la fausse alerte</translation>
    </message>
    <message>
        <source>Under fixed priorities the test gives t2 the bound {bound t2}, although it never takes more than {exact t2}.</source>
        <translation>À priorités fixes, le test donne à t2 la borne {bound t2}, alors qu’elle ne prend jamais plus de {exact t2}.</translation>
    </message>
    <message>
        <source>To delay t2 that long, t1 would have to keep the staircase above the line at t = 1 and at t = 3 in one run. No scenario does both.</source>
        <translation>Pour retarder autant t2, t1 devrait maintenir l’escalier au-dessus de la droite à t = 1 et à t = 3 dans une même exécution. Aucun scénario ne fait les deux.</translation>
    </message>
    <message>
        <source>The demand of a task with frames</source>
        <translation>La demande d’une tâche à trames</translation>
    </message>
    <message>
        <source>Under EDF only work that is due counts. The **demand bound function**, DBF(t), is the most work of any scenario that is both released and due within t.</source>
        <translation>Sous EDF, seul le travail dû compte. La **fonction de demande**, DBF(t), est le travail maximal d’un scénario qui soit à la fois activé et dû en un temps t.</translation>
    </message>
    <message>
        <source>A job of `a` is due after 2, and one of `b` after 5. What is DBF(7) for t1?</source>
        <translation>Une instance de `a` est due après 2, une de `b` après 5. Que vaut DBF(7) pour t1&#xa0;?</translation>
    </message>
    <message>
        <source>Three jobs of `a`, or `a` and then `b`. The MRBF is higher, as it also counts work that is due later.</source>
        <translation>Trois instances de `a`, ou `a` puis `b`. La MRBF est plus haute, car elle compte aussi le travail dû plus tard.</translation>
    </message>
    <message>
        <source>One instant is enough</source>
        <translation>Un instant suffit</translation>
    </message>
    <message>
        <source>EDF fails if the demand exceeds t at any **one** instant. And for one instant, each task has a real scenario that reaches its DBF.</source>
        <translation>EDF échoue si la demande dépasse t en **un seul** instant. Or, pour un instant donné, chaque tâche a un scénario réel qui atteint sa DBF.</translation>
    </message>
    <message>
        <source>So an excess is always a real miss. The maximum over scenarios costs nothing, as long as a task&apos;s jobs are due in the order in which they arrive.</source>
        <translation>Un excès est donc toujours un vrai dépassement. Le maximum sur les scénarios ne coûte rien, tant que les instances d’une tâche sont dues dans l’ordre de leur arrivée.</translation>
    </message>
    <message>
        <source>See it on the map</source>
        <translation>Le voir sur la carte</translation>
    </message>
    <message>
        <source>Each point is this set with two other WCETs. Green is what the MRBF test proves, and the amber band is its pessimism. Blue is what EDF schedules.</source>
        <translation>Chaque point est ce jeu avec deux autres WCET. Le vert est ce que prouve le test MRBF, et la bande ambre est son pessimisme. Le bleu est ce qu’EDF ordonnance.</translation>
    </message>
    <message>
        <source>Grey would be below 100 % and still beyond EDF. There is none here.</source>
        <translation>Le gris serait sous 100 % mais hors de portée d’EDF. Il n’y en a pas ici.</translation>
    </message>
    <message>
        <source>Drag the dot upwards, until t2 really misses its deadline under fixed priorities.</source>
        <translation>Faites glisser le point vers le haut, jusqu’à ce que t2 manque vraiment son échéance à priorités fixes.</translation>
    </message>
    <message>
        <source>While the dot stays in the blue, choosing EDF fixes the set without changing a number.</source>
        <translation>Tant que le point reste dans le bleu, choisir EDF corrige le jeu sans changer aucun nombre.</translation>
    </message>
    <message>
        <source>Fixed priorities need one scenario to stay above the line at every instant at once. The MRBF mixes scenarios, and so is pessimistic.</source>
        <translation>À priorités fixes, il faut qu’un même scénario reste au-dessus de la droite à tous les instants. La MRBF mêle les scénarios, d’où son pessimisme.</translation>
    </message>
    <message>
        <source>EDF asks about each instant alone, and so its test is exact.</source>
        <translation>EDF examine chaque instant isolément&#xa0;: son test est donc exact.</translation>
    </message>
    <message>
        <source>EDF and demand</source>
        <translation>EDF et la demande</translation>
    </message>
    <message>
        <source>A scheduler that can use the whole processor, and its exact test.</source>
        <translation>Un ordonnanceur qui peut utiliser tout le processeur, et son test exact.</translation>
    </message>
    <message>
        <source>Earliest deadline first</source>
        <translation>L’échéance la plus proche d’abord</translation>
    </message>
    <message>
        <source>Under fixed priorities B misses its deadline at {deadline B}, because A preempts it at {separation A}, although that job of A is not due until 10.</source>
        <translation>À priorités fixes, B manque son échéance à {deadline B}, car A la préempte à {separation A}, alors que cette instance de A n’est due qu’à 10.</translation>
    </message>
    <message>
        <source>**Earliest deadline first** (EDF) has no fixed order: the ready job that is due soonest runs.</source>
        <translation>**Earliest deadline first** (EDF) n’a pas d’ordre fixe&#xa0;: l’instance prête dont l’échéance est la plus proche s’exécute.</translation>
    </message>
    <message>
        <source>Choose **EDF** above the tasks.</source>
        <translation>Choisissez **EDF** au-dessus des tâches.</translation>
    </message>
    <message>
        <source>Now B keeps the processor at 5, and is done at {job B 1}.</source>
        <translation>B garde maintenant le processeur à 5, et finit à {job B 1}.</translation>
    </message>
    <message>
        <source>EDF is optimal</source>
        <translation>EDF est optimal</translation>
    </message>
    <message>
        <source>If any scheduler can meet all deadlines on one preemptive processor, EDF does. With deadlines equal to periods, it is enough that U ≤ 100 %. Here U = {utilisation} %.</source>
        <translation>Si un ordonnanceur peut respecter toutes les échéances sur un processeur préemptif, EDF le peut. Avec des échéances égales aux périodes, U ≤ 100 % suffit. Ici, U = {utilisation} %.</translation>
    </message>
    <message>
        <source>The rows show the same releases under five schedulers, with their misses and preemptions.</source>
        <translation>Les lignes montrent les mêmes activations sous cinq ordonnanceurs, avec leurs dépassements et préemptions.</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande EDF</translation>
    </message>
    <message>
        <source>With deadlines shorter than periods, U is not enough. Ask instead how much work can be both released and due within a time t: the **demand**.</source>
        <translation>Avec des échéances plus courtes que les périodes, U ne suffit pas. Cherchons plutôt combien de travail peut être à la fois activé et dû en un temps t&#xa0;: la **demande**.</translation>
    </message>
    <message>
        <source>A job of A is due after {deadline A} and the next after 7. A job of B is due after {deadline B}.</source>
        <translation>Une instance de A est due après {deadline A}, la suivante après 7. Une instance de B est due après {deadline B}.</translation>
    </message>
    <message>
        <source>What is the demand at t = 7?</source>
        <translation>Que vaut la demande à t = 7&#xa0;?</translation>
    </message>
    <message>
        <source>Two jobs of A and one of B: 2 + 2 + 3. That just fits.</source>
        <translation>Deux instances de A et une de B&#xa0;: 2 + 2 + 3. Cela tient tout juste.</translation>
    </message>
    <message>
        <source>The demand test</source>
        <translation>Le test de demande</translation>
    </message>
    <message>
        <source>The set is schedulable under EDF exactly if the demand never exceeds t. It changes only at deadlines, so only those need checking: the table lists them.</source>
        <translation>Le jeu est ordonnançable sous EDF si et seulement si la demande ne dépasse jamais t. Elle ne change qu’aux échéances, seules à vérifier&#xa0;: le tableau les énumère.</translation>
    </message>
    <message>
        <source>With a WCET of {wcet B} for B, work of {demand 7} is due by t = 7. A deadline must be missed, although U is only {utilisation} %.</source>
        <translation>Avec un WCET de {wcet B} pour B, un travail de {demand 7} est dû à t = 7. Une échéance est forcément manquée, bien que U ne vaille que {utilisation} %.</translation>
    </message>
    <message>
        <source>Checking fewer points</source>
        <translation>Vérifier moins de points</translation>
    </message>
    <message>
        <source>The test may stop at the dashed line: no first excess can come later.</source>
        <translation>Le test peut s’arrêter à la ligne en tirets&#xa0;: aucun premier excès ne peut survenir après.</translation>
    </message>
    <message>
        <source>Zhang and Burns&apos; **QPA** walks down from there. If the demand at t fits, nothing between that demand and t can be an excess, so it jumps straight there. Follow the arrows.</source>
        <translation>Le **QPA** de Zhang et Burns redescend de là. Si la demande en t tient, aucun excès n’est possible entre cette demande et t&#xa0;: il y saute donc directement. Suivez les flèches.</translation>
    </message>
    <message>
        <source>EDF runs the job that is due soonest, and no scheduler does better.</source>
        <translation>EDF exécute l’instance dont l’échéance est la plus proche, et aucun ordonnanceur ne fait mieux.</translation>
    </message>
    <message>
        <source>With D = T, check U ≤ 100 %. Otherwise, check at each deadline that the demand is at most t.</source>
        <translation>Si D = T, vérifiez U ≤ 100 %. Sinon, vérifiez à chaque échéance que la demande vaut au plus t.</translation>
    </message>
    <message>
        <source>Priority inversion and the protocols</source>
        <translation>L’inversion de priorité et les protocoles</translation>
    </message>
    <message>
        <source>What a shared resource does to priorities, and three remedies.</source>
        <translation>L’effet d’une ressource partagée sur les priorités, et trois remèdes.</translation>
    </message>
    <message>
        <source>Priority inversion</source>
        <translation>L’inversion de priorité</translation>
    </message>
    <message>
        <source>These four tasks, from Burns and Wellings, share the resources Q and V. A job that holds one is in a **critical section**, and others that need it must wait.</source>
        <translation>Ces quatre tâches, tirées de Burns et Wellings, partagent les ressources Q et V. Une instance qui en détient une est en **section critique**, et celles qui en ont besoin doivent attendre.</translation>
    </message>
    <message>
        <source>At 6, d needs Q, which a holds. Meanwhile c and b preempt a, so the highest task waits for all the others, and takes {job d 1}. That is **priority inversion**.</source>
        <translation>À 6, d a besoin de Q, que a détient. Or c et b préemptent a&#xa0;: la tâche la plus prioritaire attend donc toutes les autres, et prend {job d 1}. C’est l’**inversion de priorité**.</translation>
    </message>
    <message>
        <source>Inheritance</source>
        <translation>L’héritage</translation>
    </message>
    <message>
        <source>Under **priority inheritance**, a job that holds a resource runs with the priority of whoever waits for it. From 6 on, a finishes its section undisturbed. Later d must wait for V too, which c holds for 1 more.</source>
        <translation>Avec l’**héritage de priorité**, une instance qui détient une ressource prend la priorité de celle qui l’attend. Dès 6, a termine sa section sans être dérangée. Ensuite, d doit aussi attendre V, que c détient encore pendant 1.</translation>
    </message>
    <message>
        <source>d needs {wcet d} itself, and waits 3 for Q. What is its response time?</source>
        <translation>d a elle-même besoin de {wcet d}, et attend Q pendant 3. Quel est son temps de réponse&#xa0;?</translation>
    </message>
    <message>
        <source>Ceilings</source>
        <translation>Les plafonds</translation>
    </message>
    <message>
        <source>A resource&apos;s **ceiling** is the highest priority among its users. Under the **priority ceiling protocol**, a job may lock only if its priority is above the ceilings that others hold.</source>
        <translation>Le **plafond** d’une ressource est la plus haute priorité de ses utilisateurs. Avec le **protocole à priorité plafond**, une instance ne peut verrouiller que si sa priorité dépasse les plafonds détenus par les autres.</translation>
    </message>
    <message>
        <source>So at 3, c may not take V. Then d is blocked only once, and takes {job d 1}.</source>
        <translation>À 3, c ne peut donc pas prendre V. Alors d n’est bloquée qu’une fois, et prend {job d 1}.</translation>
    </message>
    <message>
        <source>Immediate ceilings</source>
        <translation>Le plafond immédiat</translation>
    </message>
    <message>
        <source>It is simpler to raise a job to the ceiling as soon as it locks. Then d is blocked only before it starts, and takes {job d 1}.</source>
        <translation>Il est plus simple d’élever une instance au plafond dès qu’elle verrouille. Alors d n’est bloquée qu’avant de démarrer, et prend {job d 1}.</translation>
    </message>
    <message>
        <source>The blocking time</source>
        <translation>Le temps de blocage</translation>
    </message>
    <message>
        <source>For the worst case, the longest wait B is added to the response-time equation. With ceilings it is one section: the longest below the task whose ceiling reaches it.</source>
        <translation>Pour le pire cas, la plus longue attente B s’ajoute à l’équation du temps de réponse. Avec les plafonds, c’est une seule section&#xa0;: la plus longue, sous la tâche, dont le plafond l’atteint.</translation>
    </message>
    <message>
        <source>With inheritance it is at most one section for each lower task, and one for each resource. The marked ones make {blocking d}.</source>
        <translation>Avec l’héritage, c’est une section par tâche inférieure et par ressource. Celles qui sont marquées font {blocking d}.</translation>
    </message>
    <message>
        <source>Deadlock</source>
        <translation>Interblocage</translation>
    </message>
    <message>
        <source>These two tasks take A and B in opposite orders. Each ends up waiting for the other, and inheritance cannot help.</source>
        <translation>Ces deux tâches prennent A et B en ordre inverse. Chacune finit par attendre l’autre, et l’héritage n’y peut rien.</translation>
    </message>
    <message>
        <source>Choose a protocol that prevents the deadlock.</source>
        <translation>Choisissez un protocole qui empêche l’interblocage.</translation>
    </message>
    <message>
        <source>Once right has its first resource, left cannot take any.</source>
        <translation>Dès que right a sa première ressource, left ne peut en prendre aucune.</translation>
    </message>
    <message>
        <source>With plain locks, a task can wait for unrelated tasks below it, without a bound.</source>
        <translation>Avec des verrous simples, une tâche peut attendre sans borne des tâches inférieures sans rapport avec elle.</translation>
    </message>
    <message>
        <source>Inheritance bounds the wait. Ceilings cut it to one section, and prevent deadlock too.</source>
        <translation>L’héritage borne l’attente. Les plafonds la réduisent à une section, et empêchent aussi l’interblocage.</translation>
    </message>
    <message>
        <source>The response-time iteration</source>
        <translation>L’itération du temps de réponse</translation>
    </message>
    <message>
        <source>The exact test for fixed priorities, step by step.</source>
        <translation>Le test exact à priorités fixes, pas à pas.</translation>
    </message>
    <message>
        <source>The worst moment</source>
        <translation>Le pire moment</translation>
    </message>
    <message>
        <source>A job waits longest when it is released together with all tasks above it: the **critical instant**.</source>
        <translation>Une instance attend le plus quand elle est activée avec toutes les tâches au-dessus d’elle&#xa0;: c’est l’**instant critique**.</translation>
    </message>
    <message>
        <source>Here that happens to A at 0, and it is done at {job A 1}. We want that number without drawing the schedule.</source>
        <translation>Ici, cela arrive à A en 0, et elle finit à {job A 1}. Nous voulons ce nombre sans tracer l’ordonnancement.</translation>
    </message>
    <message>
        <source>Within a time w, a task of period T releases ⌈w/T⌉ jobs. So A is done at the first w with w = 3 + ⌈w/5⌉·2 + ⌈w/10⌉·2.</source>
        <translation>En un temps w, une tâche de période T active ⌈w/T⌉ instances. A finit donc au premier w tel que w = 3 + ⌈w/5⌉·2 + ⌈w/10⌉·2.</translation>
    </message>
    <message>
        <source>The staircase is the right-hand side. Start from A&apos;s own WCET, {iteration A 0}: by then, {iteration A 1} of work has been released. That is the next guess.</source>
        <translation>L’escalier est le membre de droite. Partez du WCET de A, {iteration A 0}&#xa0;: d’ici là, un travail de {iteration A 1} a été activé. C’est l’estimation suivante.</translation>
    </message>
    <message>
        <source>A longer wait lets more jobs in.</source>
        <translation>Une attente plus longue laisse entrer plus d’instances.</translation>
    </message>
    <message>
        <source>What is 3 + ⌈7/5⌉·2 + ⌈7/10⌉·2?</source>
        <translation>Que vaut 3 + ⌈7/5⌉·2 + ⌈7/10⌉·2&#xa0;?</translation>
    </message>
    <message>
        <source>The second job of B, released at 5, now counts too.</source>
        <translation>La deuxième instance de B, activée à 5, compte maintenant aussi.</translation>
    </message>
    <message>
        <source>At w = {bound A} nothing changes any more: a **fixed point**. There the staircase meets the line y = t, and all the work is done.</source>
        <translation>À w = {bound A}, plus rien ne change&#xa0;: c’est un **point fixe**. L’escalier y rejoint la droite y = t, et tout le travail est fait.</translation>
    </message>
    <message>
        <source>It is the exact worst response time of A, and within its deadline of {deadline A}. If that holds for every task, the set is schedulable.</source>
        <translation>C’est le pire temps de réponse exact de A, et il respecte son échéance de {deadline A}. Si c’est vrai pour chaque tâche, le jeu est ordonnançable.</translation>
    </message>
    <message>
        <source>How much room is there?</source>
        <translation>Quelle est la marge&#xa0;?</translation>
    </message>
    <message>
        <source>A has {deadline A} to its deadline, but the longer it runs, the more often it is preempted.</source>
        <translation>A dispose de {deadline A} jusqu’à son échéance, mais plus elle s’exécute longtemps, plus elle est préemptée.</translation>
    </message>
    <message>
        <source>Double-click the WCET of A in the table below, and raise it as far as its deadline allows.</source>
        <translation>Double-cliquez sur le WCET de A dans le tableau ci-dessous, et augmentez-le autant que son échéance le permet.</translation>
    </message>
    <message>
        <source>With C = {wcet A} it is done at {bound A}, and the utilisation is {utilisation} %.</source>
        <translation>Avec C = {wcet A}, elle finit à {bound A}, et l’utilisation est de {utilisation} %.</translation>
    </message>
    <message>
        <source>Start from the task&apos;s own WCET. Add all that the tasks above release in that time, and repeat until nothing changes.</source>
        <translation>Partez du WCET de la tâche. Ajoutez tout ce que les tâches au-dessus activent pendant ce temps, et répétez jusqu’à ce que rien ne change.</translation>
    </message>
    <message>
        <source>The fixed point is the worst response time. Compare it with the deadline.</source>
        <translation>Le point fixe est le pire temps de réponse. Comparez-le à l’échéance.</translation>
    </message>
    <message>
        <source>Life without preemption</source>
        <translation>La vie sans préemption</translation>
    </message>
    <message>
        <source>Blocking by whole jobs, and why shorter is not always better.</source>
        <translation>Le blocage par des instances entières, et pourquoi plus court n’est pas toujours mieux.</translation>
    </message>
    <message>
        <source>A job that runs to its end</source>
        <translation>Une instance qui va jusqu’au bout</translation>
    </message>
    <message>
        <source>A **non-preemptive** job keeps the processor once it has started, as a message does on a CAN bus.</source>
        <translation>Une instance **non préemptive** garde le processeur une fois démarrée, comme un message sur un bus CAN.</translation>
    </message>
    <message>
        <source>A is released at {offset A}, but must wait until {wcet B} for B, which is below it. It is **blocked**, and takes {job A 1}.</source>
        <translation>A est activée à {offset A}, mais doit attendre jusqu’à {wcet B} la tâche B, moins prioritaire. Elle est **bloquée**, et prend {job A 1}.</translation>
    </message>
    <message>
        <source>The worst blocking</source>
        <translation>Le pire blocage</translation>
    </message>
    <message>
        <source>At worst, the longest job below starts a moment before A is released.</source>
        <translation>Au pire, la plus longue instance inférieure démarre juste avant l’activation de A.</translation>
    </message>
    <message>
        <source>Which value can the response time of A approach?</source>
        <translation>De quelle valeur le temps de réponse de A peut-il s’approcher&#xa0;?</translation>
    </message>
    <message>
        <source>All of B, and then its own {wcet A}. Only one job below can block, since A goes first afterwards.</source>
        <translation>Tout B, puis son propre {wcet A}. Une seule instance inférieure peut bloquer, car A passe ensuite en premier.</translation>
    </message>
    <message>
        <source>Solve for the start</source>
        <translation>Calculer le début</translation>
    </message>
    <message>
        <source>Once a job has started, nothing delays it. So the iteration finds its **start**, and the WCET is added afterwards.</source>
        <translation>Une fois démarrée, une instance n’est plus retardée. L’itération cherche donc son **début**, et le WCET s’ajoute ensuite.</translation>
    </message>
    <message>
        <source>Here B waits for the blocking by C, and for A. It starts by 8, and is done by {bound B}.</source>
        <translation>Ici, B subit le blocage par C et attend A. Elle démarre au plus tard à 8, et finit au plus tard à {bound B}.</translation>
    </message>
    <message>
        <source>The second job can be worse</source>
        <translation>La deuxième instance peut être pire</translation>
    </message>
    <message>
        <source>The first job of C takes {job C 1}, and is in time. But while it runs it holds A up, and that work falls on the second job, which takes {job C 2} and misses.</source>
        <translation>La première instance de C prend {job C 1} et est à l’heure. Mais en s’exécutant elle retarde A, et ce travail retombe sur la deuxième, qui prend {job C 2} et manque son échéance.</translation>
    </message>
    <message>
        <source>Davis and others found this flaw in the first analysis of CAN. Every job of the busy period has to be checked.</source>
        <translation>Davis et ses coauteurs ont trouvé cette faille dans la première analyse de CAN. Il faut vérifier chaque instance de la période d’activité.</translation>
    </message>
    <message>
        <source>Shorter is not always better</source>
        <translation>Plus court n’est pas toujours mieux</translation>
    </message>
    <message>
        <source>Here B ends at {offset A}, just as A is released. So A runs before the long job of C can start.</source>
        <translation>Ici, B finit à {offset A}, juste quand A est activée. A passe donc avant que la longue instance de C puisse démarrer.</translation>
    </message>
    <message>
        <source>Make A late by **lowering** the WCET of B in the table below.</source>
        <translation>Mettez A en retard en **réduisant** le WCET de B dans le tableau ci-dessous.</translation>
    </message>
    <message>
        <source>Now C slips in first, and A takes {job A 1}. So one schedule without a miss proves nothing here.</source>
        <translation>C se glisse maintenant devant, et A prend {job A 1}. Un ordonnancement sans dépassement ne prouve donc rien ici.</translation>
    </message>
    <message>
        <source>Without preemption, a task is blocked by the longest job below it. Solve for its start, and check every job of the busy period.</source>
        <translation>Sans préemption, une tâche est bloquée par la plus longue instance inférieure. Calculez son début, et vérifiez chaque instance de la période d’activité.</translation>
    </message>
    <message>
        <source>A job that ends early can make another late.</source>
        <translation>Une instance qui finit tôt peut en mettre une autre en retard.</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Décalages</translation>
    </message>
    <message>
        <source>When tasks are never released together.</source>
        <translation>Quand les tâches ne sont jamais activées ensemble.</translation>
    </message>
    <message>
        <source>Released together</source>
        <translation>Activées ensemble</translation>
    </message>
    <message>
        <source>In this set by Burns and Wellings, all three tasks start at 0. Then c is done at {job c 1}, after its deadline of {deadline c}.</source>
        <translation>Dans ce jeu de Burns et Wellings, les trois tâches démarrent à 0. Alors c finit à {job c 1}, après son échéance de {deadline c}.</translation>
    </message>
    <message>
        <source>But b and c have the same period. If one of them starts later, they never meet.</source>
        <translation>Mais b et c ont la même période. Si l’une démarre plus tard, elles ne se rencontrent jamais.</translation>
    </message>
    <message>
        <source>An offset</source>
        <translation>Un décalage</translation>
    </message>
    <message>
        <source>The release of a task&apos;s first job is its **offset**. A **periodic** task then keeps exactly to its period.</source>
        <translation>L’activation de la première instance d’une tâche est son **décalage**. Une tâche **périodique** suit ensuite exactement sa période.</translation>
    </message>
    <message>
        <source>Drag the first job of c to the right, until the verdict is Schedulable.</source>
        <translation>Faites glisser la première instance de c vers la droite, jusqu’au verdict Ordonnançable.</translation>
    </message>
    <message>
        <source>With the offset {offset c}, no job of c takes more than {exact c}.</source>
        <translation>Avec le décalage {offset c}, aucune instance de c ne prend plus de {exact c}.</translation>
    </message>
    <message>
        <source>The hyperperiod</source>
        <translation>L’hyperpériode</translation>
    </message>
    <message>
        <source>There is no critical instant now, so the test is to simulate the schedule until it repeats. The releases repeat after the **hyperperiod**: the least common multiple of the periods.</source>
        <translation>Il n’y a plus d’instant critique&#xa0;: le test consiste à simuler l’ordonnancement jusqu’à ce qu’il se répète. Les activations se répètent après l’**hyperpériode**, le plus petit commun multiple des périodes.</translation>
    </message>
    <message>
        <source>The periods are 8, 20 and 20. What is the hyperperiod?</source>
        <translation>Les périodes sont 8, 20 et 20. Quelle est l’hyperpériode&#xa0;?</translation>
    </message>
    <message>
        <source>It counts from the last offset. If as much work is pending at its end as at its start, the schedule repeats for ever.</source>
        <translation>Elle se compte à partir du dernier décalage. S’il reste autant de travail à sa fin qu’à son début, l’ordonnancement se répète indéfiniment.</translation>
    </message>
    <message>
        <source>Sporadic tasks have no offsets</source>
        <translation>Les tâches sporadiques n’ont pas de décalage</translation>
    </message>
    <message>
        <source>A **sporadic** task may release a job later than its period says. Then b and c can drift together again, whatever their offsets.</source>
        <translation>Une tâche **sporadique** peut activer une instance plus tard que sa période ne l’indique. Alors b et c peuvent se rejoindre, quels que soient leurs décalages.</translation>
    </message>
    <message>
        <source>So with sporadic arrivals the worst case is back: c takes {exact c}.</source>
        <translation>Avec des arrivées sporadiques, le pire cas revient donc&#xa0;: c prend {exact c}.</translation>
    </message>
    <message>
        <source>Offsets can make a set schedulable, but only if its tasks are strictly periodic.</source>
        <translation>Les décalages peuvent rendre un jeu ordonnançable, mais seulement si ses tâches sont strictement périodiques.</translation>
    </message>
    <message>
        <source>The exact test is then a simulation over hyperperiods. The sporadic analysis stays safe, but may raise a false alarm.</source>
        <translation>Le test exact est alors une simulation sur des hyperpériodes. L’analyse sporadique reste sûre, mais peut donner une fausse alerte.</translation>
    </message>
    <message>
        <source>Rate-monotonic order and the utilisation bound</source>
        <translation>L’ordre Rate Monotonic et la borne d’utilisation</translation>
    </message>
    <message>
        <source>Which priorities to choose, and a test that needs one sum.</source>
        <translation>Quelles priorités choisir, et un test qui tient en une somme.</translation>
    </message>
    <message>
        <source>The shorter the period, the higher the priority</source>
        <translation>Plus la période est courte, plus la priorité est haute</translation>
    </message>
    <message>
        <source>In this order B only just meets its deadline: it takes {job B 1} of {deadline B}.</source>
        <translation>Dans cet ordre, B respecte tout juste son échéance&#xa0;: elle prend {job B 1} sur {deadline B}.</translation>
    </message>
    <message>
        <source>Liu and Layland proved that when deadlines equal periods, no order is better than the **rate-monotonic** one: by period, shortest first.</source>
        <translation>Liu et Layland ont prouvé que, si les échéances égalent les périodes, aucun ordre ne vaut mieux que l’ordre **Rate Monotonic**&#xa0;: par période croissante.</translation>
    </message>
    <message>
        <source>Put the tasks in rate-monotonic order. Click **Sort**, or drag the rows.</source>
        <translation>Mettez les tâches dans l’ordre Rate Monotonic. Cliquez sur **Trier**, ou faites glisser les lignes.</translation>
    </message>
    <message>
        <source>Now B takes only {exact B}. The task that waits is A, which has time to spare.</source>
        <translation>B ne prend plus que {exact B}. C’est A qui attend, et elle a de la marge.</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>A task needs C of every T. That share, C/T, is its **utilisation**, and the sum over all tasks is the utilisation U of the set.</source>
        <translation>Une tâche a besoin de C tous les T. Cette part, C/T, est son **utilisation**, et la somme sur toutes les tâches est l’utilisation U du jeu.</translation>
    </message>
    <message>
        <source>What is U here, in per cent?</source>
        <translation>Que vaut U ici, en pour cent&#xa0;?</translation>
    </message>
    <message>
        <source>2/5 + 2/10 + 3/20. Above 100 %, no scheduler could keep up.</source>
        <translation>2/5 + 2/10 + 3/20. Au-delà de 100 %, aucun ordonnanceur ne pourrait suivre.</translation>
    </message>
    <message>
        <source>The bound of Liu and Layland</source>
        <translation>La borne de Liu et Layland</translation>
    </message>
    <message>
        <source>In rate-monotonic order, n tasks are schedulable if U ≤ n·(2^(1/n) − 1). For three tasks that is {liu-layland} %, and for many it falls towards 69 %.</source>
        <translation>Dans l’ordre Rate Monotonic, n tâches sont ordonnançables si U ≤ n·(2^(1/n) − 1). Pour trois tâches, cela fait {liu-layland} %, et pour beaucoup, cela tend vers 69 %.</translation>
    </message>
    <message>
        <source>Here U = {utilisation} %, so this one sum proves the set schedulable.</source>
        <translation>Ici, U = {utilisation} %&#xa0;: cette seule somme prouve que le jeu est ordonnançable.</translation>
    </message>
    <message>
        <source>Above the bound</source>
        <translation>Au-dessus de la borne</translation>
    </message>
    <message>
        <source>This set has U = {utilisation} %, far above the bound. And yet it is schedulable.</source>
        <translation>Ce jeu a U = {utilisation} %, bien au-dessus de la borne. Il est pourtant ordonnançable.</translation>
    </message>
    <message>
        <source>The bound is **sufficient**, but not **necessary**. When it is exceeded, we have learnt nothing.</source>
        <translation>La borne est **suffisante**, mais pas **nécessaire**. Quand elle est dépassée, on n’a rien appris.</translation>
    </message>
    <message>
        <source>Below 100 % is not enough</source>
        <translation>Rester sous 100 % ne suffit pas</translation>
    </message>
    <message>
        <source>This set has U = {utilisation} % and is in rate-monotonic order. Still, B is done at {job B 1}, after its deadline of {deadline B}.</source>
        <translation>Ce jeu a U = {utilisation} % et suit l’ordre Rate Monotonic. Pourtant, B finit à {job B 1}, après son échéance de {deadline B}.</translation>
    </message>
    <message>
        <source>Between the bound and 100 %, the answer depends on how the periods fit together.</source>
        <translation>Entre la borne et 100 %, la réponse dépend de la façon dont les périodes s’accordent.</translation>
    </message>
    <message>
        <source>Give the higher priority to the shorter period; or, if deadlines are shorter than periods, to the shorter deadline.</source>
        <translation>Donnez la priorité la plus haute à la période la plus courte&#xa0;; ou, si les échéances sont plus courtes que les périodes, à l’échéance la plus courte.</translation>
    </message>
    <message>
        <source>Up to the bound, the set is schedulable, and above 100 % it is not. In between we need an exact test, which is the next lesson.</source>
        <translation>Jusqu’à la borne, le jeu est ordonnançable&#xa0;; au-delà de 100 %, il ne l’est pas. Entre les deux, il faut un test exact&#xa0;: c’est la leçon suivante.</translation>
    </message>
    <message>
        <source>Tasks, priorities and preemption</source>
        <translation>Tâches, priorités et préemption</translation>
    </message>
    <message>
        <source>Two tasks, a missed deadline, and how to meet it.</source>
        <translation>Deux tâches, une échéance manquée, et comment la respecter.</translation>
    </message>
    <message>
        <source>A missed deadline</source>
        <translation>Une échéance manquée</translation>
    </message>
    <message>
        <source>Two programs share one processor. Every {separation control} time units, control must adjust a motor, and it has to be done before its next turn.</source>
        <translation>Deux programmes partagent un processeur. Toutes les {separation control} unités de temps, control doit régler un moteur, et avoir fini avant son tour suivant.</translation>
    </message>
    <message>
        <source>But logger takes the processor first. So control is done only at {job control 1}, and **misses its deadline** at {deadline control}: the red cross.</source>
        <translation>Mais logger prend le processeur en premier. Ainsi control ne finit qu’à {job control 1}, et **manque son échéance** à {deadline control}&#xa0;: c’est la croix rouge.</translation>
    </message>
    <message>
        <source>Tasks and jobs</source>
        <translation>Tâches et instances</translation>
    </message>
    <message>
        <source>Each of the two is a **task**, and each of its turns is a **job**. An arrow up is a job&apos;s release, and an arrow down is its deadline.</source>
        <translation>Chacun des deux est une **tâche**, et chacun de ses tours est une **instance**. Une flèche montante marque l’activation d’une instance, une flèche descendante son échéance.</translation>
    </message>
    <message>
        <source>A task has three numbers: the longest that a job runs, its **WCET** C; the **period** T between releases; and the **deadline** D, counted from the release. They stand in the table below.</source>
        <translation>Une tâche a trois nombres&#xa0;: la durée maximale d’une instance, son **WCET** C&#xa0;; la **période** T entre les activations&#xa0;; et l’**échéance** D, comptée depuis l’activation. Ils figurent dans le tableau ci-dessous.</translation>
    </message>
    <message>
        <source>Priorities</source>
        <translation>Priorités</translation>
    </message>
    <message>
        <source>When both tasks are ready, the one with the higher **priority** runs. Here that is the task in the top row.</source>
        <translation>Quand les deux tâches sont prêtes, celle qui a la plus haute **priorité** s’exécute. Ici, c’est celle de la première ligne.</translation>
    </message>
    <message>
        <source>Now control is done after {exact control}, and logger still meets its deadline. No number has changed.</source>
        <translation>Maintenant control finit après {exact control}, et logger respecte toujours son échéance. Aucun nombre n’a changé.</translation>
    </message>
    <message>
        <source>Preemption</source>
        <translation>Préemption</translation>
    </message>
    <message>
        <source>A job of higher priority does not wait for the running one to finish. It **preempts** it: it takes the processor at once, and the other job goes on afterwards.</source>
        <translation>Une instance plus prioritaire n’attend pas la fin de celle qui s’exécute. Elle la **préempte**&#xa0;: elle prend aussitôt le processeur, et l’autre reprend ensuite.</translation>
    </message>
    <message>
        <source>Both are released at 0, and control again at {separation control}. When is the first job of logger done?</source>
        <translation>Les deux sont activées à 0, et control de nouveau à {separation control}. Quand la première instance de logger finit-elle&#xa0;?</translation>
    </message>
    <message>
        <source>It runs from 2 to 5, is preempted until 7, and then does the rest. The time from release to finish is its **response time**.</source>
        <translation>Elle s’exécute de 2 à 5, est préemptée jusqu’à 7, puis fait le reste. Le temps entre l’activation et la fin est son **temps de réponse**.</translation>
    </message>
    <message>
        <source>A task releases jobs, each with a deadline. The ready job of highest priority runs, and preempts the others.</source>
        <translation>Une tâche active des instances, chacune avec une échéance. L’instance prête la plus prioritaire s’exécute, et préempte les autres.</translation>
    </message>
    <message>
        <source>A set is **schedulable** if no job can ever miss its deadline. The order of priorities can decide that.</source>
        <translation>Un jeu est **ordonnançable** si aucune instance ne peut jamais manquer son échéance. L’ordre des priorités peut en décider.</translation>
    </message>
    <message>
        <source>It is blocked twice, once for each resource, but b no longer gets in between. The table&apos;s {bound d} is the worst case over all releases.</source>
        <translation>Elle est bloquée deux fois, une par ressource, mais b ne s’intercale plus. Le {bound d} du tableau est le pire cas sur toutes les activations.</translation>
    </message>
    <message>
        <source>Give control the higher priority: drag its row up, or select it and press Ctrl+Shift+Up.</source>
        <translation>Donnez à control la plus haute priorité&#xa0;: glissez sa ligne vers le haut, ou sélectionnez-la et appuyez sur Ctrl+Maj+Haut.</translation>
    </message>
</context>
<context>
    <name>MapPlate</name>
    <message>
        <source>Utilisation up to 100 %</source>
        <translation>Utilisation ≤ 100 %</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>Really schedulable</source>
        <translation>Ordonnançable en fait</translation>
    </message>
    <message>
        <source>MRBF test</source>
        <translation>Test MRBF</translation>
    </message>
    <message>
        <source>Proven</source>
        <translation>Prouvé</translation>
    </message>
    <message>
        <source>Map of what is schedulable</source>
        <translation>Carte d’ordonnançabilité</translation>
    </message>
    <message>
        <source>Processor speed</source>
        <translation>Vitesse du processeur</translation>
    </message>
    <message>
        <source>WCET of %1</source>
        <translation>WCET de %1</translation>
    </message>
    <message>
        <source>Separation of %1</source>
        <translation>Séparation de %1</translation>
    </message>
    <message>
        <source>Period of %1</source>
        <translation>Période de %1</translation>
    </message>
    <message>
        <source>Deadline of %1</source>
        <translation>Échéance de %1</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Encore ouvert</translation>
    </message>
    <message>
        <source>this set</source>
        <translation>ce jeu</translation>
    </message>
    <message>
        <source>set by %1</source>
        <translation>fixé par %1</translation>
    </message>
    <message>
        <source>Each point is the set with these two numbers; drag the dot to change them.</source>
        <translation>Chaque point est le jeu avec ces deux nombres&#xa0;; faites glisser le point pour les changer.</translation>
    </message>
    <message>
        <source>The amber band is schedulable although the test cannot prove it: that is its pessimism.</source>
        <translation>La bande ambre est ordonnançable sans que le test puisse le prouver&#xa0;: c’est son pessimisme.</translation>
    </message>
    <message>
        <source>Here the test is exact.</source>
        <translation>Ici, le test est exact.</translation>
    </message>
    <message>
        <source>The search is still working on the hatched part.</source>
        <translation>La recherche traite encore la partie hachurée.</translation>
    </message>
    <message>
        <source>The search left the hatched part open.</source>
        <translation>La recherche n’a pas tranché la partie hachurée.</translation>
    </message>
    <message>
        <source>With a period on an axis, arrivals are taken as sporadic.</source>
        <translation>Avec une période sur un axe, les arrivées sont supposées sporadiques.</translation>
    </message>
    <message>
        <source>Utilisation bound</source>
        <translation>Borne d’utilisation</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>No miss known</source>
        <translation>Aucun dépassement connu</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, set by %2</source>
        <translation>%1, fixé par %2</translation>
    </message>
    <message>
        <source>to the end of the axis</source>
        <translation>jusqu’au bout de l’axe</translation>
    </message>
    <message>
        <source>A later deadline can hurt here, since a job may then block the next one of its own task.</source>
        <translation>Ici, une échéance plus tardive peut nuire, car une instance peut alors bloquer la suivante de sa propre tâche.</translation>
    </message>
    <message>
        <source>%1, other end</source>
        <translation>%1, autre extrémité</translation>
    </message>
    <message>
        <source>WCETs here are those at speed 1; dragging divides them all by the speed.</source>
        <translation>Les WCET sont ici ceux à la vitesse 1&#xa0;; déplacer le point les divise tous par la vitesse.</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Follow the s&amp;ystem</source>
        <translation>Comme le s&amp;ystème</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Sombre</translation>
    </message>
    <message>
        <source>About Stepbound</source>
        <translation>À propos de Stepbound</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Affi&amp;chage</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;xemples</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;About Stepbound</source>
        <translation>À &amp;propos de Stepbound</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;Real-time schedulability, made visible.&lt;/p&gt;&lt;p&gt;It implements Berten and Goossens&apos; test for non-cyclic generalized multiframe tasks.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later. It uses Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;L’ordonnançabilité temps réel, rendue visible.&lt;/p&gt;&lt;p&gt;Il met en œuvre le test de Berten et Goossens pour les tâches multitrames généralisées non cycliques.&lt;/p&gt;&lt;p&gt;Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure. Il utilise Qt et QCustomPlot.&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>Options</name>
    <message>
        <source>Each task draws a base period from this range, evenly on a logarithmic scale. Its frames&apos; separations are 1 to 4 times that.</source>
        <translation>Chaque tâche tire une période de base dans cet intervalle, uniformément en échelle logarithmique. Les séparations de ses trames en valent 1 à 4 fois.</translation>
    </message>
    <message>
        <source>The sum over the tasks of their steepest frame&apos;s C/T.</source>
        <translation>La somme, sur les tâches, du plus grand C/T de leurs trames.</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>The number of tasks in a set.</source>
        <translation>Le nombre de tâches d’un jeu.</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Trames</translation>
    </message>
    <message>
        <source>The number of frames in each task.</source>
        <translation>Le nombre de trames de chaque tâche.</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Period from</source>
        <translation>Période min.</translation>
    </message>
    <message>
        <source>Period to</source>
        <translation>Période max.</translation>
    </message>
    <message>
        <source>Deadline ratio</source>
        <translation>Rapport D/T</translation>
    </message>
    <message>
        <source>Each frame&apos;s deadline over its separation, D/T.</source>
        <translation>L’échéance de chaque trame divisée par sa séparation, D/T.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>The same seed gives the same sets on every machine.</source>
        <translation>La même graine donne les mêmes jeux sur toute machine.</translation>
    </message>
    <message>
        <source>How many sets are judged at each utilisation. More give smoother curves.</source>
        <translation>Le nombre de jeux jugés à chaque utilisation. Plus il y en a, plus les courbes sont lisses.</translation>
    </message>
    <message>
        <source>First set</source>
        <translation>Premier jeu</translation>
    </message>
    <message>
        <source>The index of the first set. Counts from ranges that do not overlap add up.</source>
        <translation>L’indice du premier jeu. Les comptes de plages disjointes s’additionnent.</translation>
    </message>
    <message>
        <source>Utilisation from</source>
        <translation>Utilisation min.</translation>
    </message>
    <message>
        <source>Utilisation to</source>
        <translation>Utilisation max.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>The distance between two utilisations.</source>
        <translation>L’écart entre deux utilisations.</translation>
    </message>
    <message>
        <source>Periods k</source>
        <translation>Périodes k</translation>
    </message>
    <message>
        <source>The approximation keeps the steps of each MRBF for k − 1 periods.</source>
        <translation>L’approximation garde les marches de chaque MRBF pendant k − 1 périodes.</translation>
    </message>
    <message>
        <source>Search time (s)</source>
        <translation>Recherche (s)</translation>
    </message>
    <message>
        <source>A set that the exact search cannot settle in this time stays undecided.</source>
        <translation>Un jeu que la recherche exacte ne tranche pas dans ce délai reste indécis.</translation>
    </message>
    <message>
        <source>%1: type a whole number from %2 to %3.</source>
        <translation>%1&#xa0;: saisissez un entier de %2 à %3.</translation>
    </message>
    <message>
        <source>%1: type a number from %2 to %3.</source>
        <translation>%1&#xa0;: saisissez un nombre de %2 à %3.</translation>
    </message>
    <message>
        <source>Tasks times frames must be at most %1.</source>
        <translation>Le produit des tâches par les trames ne doit pas dépasser %1.</translation>
    </message>
    <message>
        <source>The range of periods must not end below its start.</source>
        <translation>L’intervalle des périodes ne doit pas finir avant son début.</translation>
    </message>
    <message>
        <source>The range of utilisations must not end below its start.</source>
        <translation>L’intervalle des utilisations ne doit pas finir avant son début.</translation>
    </message>
    <message>
        <source>This step gives more than %1 points. Take a larger one.</source>
        <translation>Ce pas donne plus de %1 points. Prenez-en un plus grand.</translation>
    </message>
    <message>
        <source>Sets per point</source>
        <translation>Jeux par point</translation>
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
        <translation>Priorités fixes</translation>
    </message>
    <message>
        <source>Stack resource policy (SRP)</source>
        <translation>Politique de pile (SRP)</translation>
    </message>
    <message>
        <source>Immediate ceilings (ICPP)</source>
        <translation>Plafond immédiat (ICPP)</translation>
    </message>
    <message>
        <source>Plain locks</source>
        <translation>Verrous simples</translation>
    </message>
    <message>
        <source>Non-preemptive sections (NPP)</source>
        <translation>Sections non préemptives (NPP)</translation>
    </message>
    <message>
        <source>Priority inheritance (PIP)</source>
        <translation>Héritage de priorité (PIP)</translation>
    </message>
    <message>
        <source>Priority ceiling protocol (PCP)</source>
        <translation>Priorité plafond (PCP)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Plain locks put no bound on blocking, since tasks in between can preempt the holder.</source>
        <translation>Les verrous simples ne bornent pas le blocage, car des tâches intermédiaires peuvent préempter le détenteur.</translation>
    </message>
    <message>
        <source>Non-preemptive tasks beside critical sections are analysed only under NPP or immediate ceilings.</source>
        <translation>Les tâches non préemptives avec des sections critiques ne sont analysées que sous NPP ou plafond immédiat.</translation>
    </message>
    <message>
        <source>Under EDF, critical sections are analysed only under NPP or SRP.</source>
        <translation>Sous EDF, les sections critiques ne sont analysées que sous NPP ou SRP.</translation>
    </message>
    <message>
        <source>No analysis here covers SRP with release jitter.</source>
        <translation>Aucune analyse ici ne couvre SRP avec gigue d’activation.</translation>
    </message>
    <message>
        <source>A deadlock is possible: resources are taken inside each other in the cycle %1.</source>
        <translation>Un interblocage est possible&#xa0;: les prises de ressources s’imbriquent selon le cycle %1.</translation>
    </message>
    <message>
        <source>A job that takes a resource rises at once to its ceiling, the highest priority among its users.</source>
        <translation>Une instance qui prend une ressource monte aussitôt à son plafond, la plus haute priorité de ses utilisateurs.</translation>
    </message>
    <message>
        <source>A job waits until the resource is free, and no priority changes.</source>
        <translation>Une instance attend que la ressource soit libre, et aucune priorité ne change.</translation>
    </message>
    <message>
        <source>A job that holds any resource cannot be preempted.</source>
        <translation>Une instance qui détient une ressource ne peut pas être préemptée.</translation>
    </message>
    <message>
        <source>A job that holds a resource takes on the priority of those that wait for it.</source>
        <translation>Une instance qui détient une ressource prend la priorité de celles qui l’attendent.</translation>
    </message>
    <message>
        <source>As inheritance, but a job may lock only if its priority is above the ceilings that other jobs hold.</source>
        <translation>Comme l’héritage, mais une instance ne verrouille que si sa priorité dépasse les plafonds détenus par les autres.</translation>
    </message>
    <message>
        <source>The ready job of the task in the highest row runs.</source>
        <translation>L’instance prête de la tâche la plus haut placée s’exécute.</translation>
    </message>
    <message>
        <source>The tasks share one processor. The first has the highest priority.</source>
        <translation>Les tâches partagent un processeur. La première a la plus haute priorité.</translation>
    </message>
    <message>
        <source>One processor with fixed priorities in the order of the rows, with no overheads.</source>
        <translation>Un processeur à priorités fixes dans l’ordre des lignes, sans surcoût.</translation>
    </message>
    <message>
        <source>Liu and Layland</source>
        <translation>Liu et Layland</translation>
    </message>
    <message>
        <source>✓ Accepts the set in this order</source>
        <translation>✓ Accepte le jeu dans cet ordre</translation>
    </message>
    <message>
        <source>The highest priority among the resource&apos;s users.</source>
        <translation>La plus haute priorité parmi les utilisateurs de la ressource.</translation>
    </message>
    <message>
        <source>Earliest deadline first: the ready job that is due soonest runs.</source>
        <translation>Earliest deadline first&#xa0;: l’instance prête dont l’échéance est la plus proche s’exécute.</translation>
    </message>
    <message>
        <source>The tasks share one processor under EDF.</source>
        <translation>Les tâches partagent un processeur sous EDF.</translation>
    </message>
    <message>
        <source>One processor under EDF, with no overheads.</source>
        <translation>Un processeur sous EDF, sans surcoût.</translation>
    </message>
    <message>
        <source>Density test</source>
        <translation>Test de densité</translation>
    </message>
    <message>
        <source>✓ Accepts the set under EDF</source>
        <translation>✓ Accepte le jeu sous EDF</translation>
    </message>
    <message>
        <source>The shortest relative deadline among the resource&apos;s users.</source>
        <translation>La plus courte échéance relative parmi les utilisateurs de la ressource.</translation>
    </message>
    <message>
        <source>Sporadic</source>
        <translation>Sporadique</translation>
    </message>
    <message>
        <source>They are sporadic.</source>
        <translation>Elles sont sporadiques.</translation>
    </message>
    <message>
        <source>Jobs arrive sporadically, so offsets are not counted.</source>
        <translation>Les instances arrivent sporadiquement&#xa0;: les décalages ne comptent pas.</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>Périodique</translation>
    </message>
    <message>
        <source>They are strictly periodic.</source>
        <translation>Elles sont strictement périodiques.</translation>
    </message>
    <message>
        <source>Jobs arrive periodically, from their offsets.</source>
        <translation>Les instances arrivent périodiquement, à partir de leurs décalages.</translation>
    </message>
    <message>
        <source>The higher row always goes first.</source>
        <translation>La ligne la plus haute passe toujours en premier.</translation>
    </message>
    <message>
        <source>On equal deadlines the running job stays, and otherwise the higher row goes first.</source>
        <translation>À échéance égale, l’instance en cours reste&#xa0;; sinon la ligne la plus haute l’emporte.</translation>
    </message>
</context>
<context>
    <name>ProblemText</name>
    <message>
        <source>edge %1</source>
        <translation>arc %1</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>scénario %1</translation>
    </message>
    <message>
        <source>delay of job %1</source>
        <translation>retard de l’instance %1</translation>
    </message>
    <message>
        <source>more than the limit of 10,000 tasks</source>
        <translation>au-delà de la limite de 10 000 tâches</translation>
    </message>
    <message>
        <source>more than the limit of 1,000 frames in a task</source>
        <translation>au-delà de la limite de 1 000 trames par tâche</translation>
    </message>
    <message>
        <source>a task needs at least one frame</source>
        <translation>une tâche doit avoir au moins une trame</translation>
    </message>
    <message>
        <source>this name is already taken</source>
        <translation>ce nom est déjà pris</translation>
    </message>
    <message>
        <source>must not be negative</source>
        <translation>la valeur ne doit pas être négative</translation>
    </message>
    <message>
        <source>must be greater than 0</source>
        <translation>la valeur doit être supérieure à 0</translation>
    </message>
    <message>
        <source>more than the limit of 10^15 ticks in a value</source>
        <translation>au-delà de la limite de 10^15 tics par valeur</translation>
    </message>
    <message>
        <source>too small beside the set&apos;s largest value, which would pass the limit of 10^15 ticks</source>
        <translation>valeur trop petite à côté de la plus grande du jeu, qui dépasserait la limite de 10^15 tics</translation>
    </message>
    <message>
        <source>names a frame that the task does not have</source>
        <translation>désigne une trame que la tâche n’a pas</translation>
    </message>
    <message>
        <source>another edge already joins these frames</source>
        <translation>un autre arc relie déjà ces trames</translation>
    </message>
    <message>
        <source>finer than the set&apos;s tick, so the analysis rounds it to the safe side</source>
        <translation>valeur plus fine que le tic du jeu&#xa0;: l’analyse l’arrondit du côté sûr</translation>
    </message>
    <message>
        <source>task %1</source>
        <translation>tâche %1</translation>
    </message>
    <message>
        <source>frame %1</source>
        <translation>trame %1</translation>
    </message>
    <message>
        <source>section %1</source>
        <translation>section %1</translation>
    </message>
    <message>
        <source>more than the limit of 100 sections in a frame</source>
        <translation>plus que la limite de 100 sections par trame</translation>
    </message>
    <message>
        <source>the resource needs a name</source>
        <translation>la ressource doit avoir un nom</translation>
    </message>
    <message>
        <source>the section would end after the WCET</source>
        <translation>la section finirait après le WCET</translation>
    </message>
    <message>
        <source>a section that starts inside another must also end inside it</source>
        <translation>une section qui commence dans une autre doit aussi y finir</translation>
    </message>
    <message>
        <source>the resource is already held at that point</source>
        <translation>la ressource est déjà détenue à cet endroit</translation>
    </message>
    <message>
        <source>expected one of %1, not %2</source>
        <translation>une valeur parmi %1 est attendue, et non %2</translation>
    </message>
    <message>
        <source>The search ran out of time.</source>
        <translation>La recherche a manqué de temps.</translation>
    </message>
    <message>
        <source>The search has reached a work limit, which more time does not lift.</source>
        <translation>La recherche a atteint une limite de calcul, que plus de temps ne lève pas.</translation>
    </message>
    <message>
        <source>Some values had to be rounded, and the verdict depends on which way.</source>
        <translation>Certaines valeurs ont dû être arrondies, et le verdict dépend du sens de l’arrondi.</translation>
    </message>
    <message>
        <source>The hyperperiod is too long to simulate, and the start of the schedule has no miss.</source>
        <translation>L’hyperpériode est trop longue pour être simulée, et le début de l’ordonnancement n’a aucun dépassement.</translation>
    </message>
    <message>
        <source>No one schedule covers this periodic set, so the bound is that of sporadic arrivals. No schedule that was tried misses.</source>
        <translation>Aucun ordonnancement ne couvre à lui seul cet ensemble périodique&#xa0;: la borne est celle des arrivées sporadiques. Aucun ordonnancement essayé n’a de dépassement.</translation>
    </message>
    <message>
        <source>The bound on blocking is not always reached, and no schedule that was tried misses.</source>
        <translation>La borne du blocage n’est pas toujours atteinte, et aucun ordonnancement essayé n’a de dépassement.</translation>
    </message>
    <message>
        <source>A job can be due before an earlier one of its task, so the demand test may count too much. No schedule that was tried misses.</source>
        <translation>Une instance peut échoir avant une précédente de sa tâche&#xa0;: le test de demande peut donc trop compter. Aucun ordonnancement essayé n’a de dépassement.</translation>
    </message>
    <message>
        <source>Every deadline is met with full WCETs, but a job that ends early may make another late. No early end that was tried does.</source>
        <translation>Avec les WCET entiers, toutes les échéances sont tenues, mais une instance qui finit tôt peut en retarder une autre. Aucune fin anticipée essayée ne le fait.</translation>
    </message>
</context>
<context>
    <name>RandomSet</name>
    <message>
        <source>Random set %1 of seed %2</source>
        <translation>Jeu aléatoire %1 de la graine %2</translation>
    </message>
    <message>
        <source>Made by: %1</source>
        <translation>Produit par&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>Ranking</name>
    <message>
        <source>Some priorities are tied, such as those of %1 and %2. The task that is listed first is taken as more urgent; a scheduler that breaks ties otherwise may give longer responses.</source>
        <translation>Certaines priorités sont égales, comme celles de %1 et %2. La tâche citée en premier est tenue pour plus urgente&#xa0;; un ordonnanceur qui départage autrement peut donner des réponses plus longues.</translation>
    </message>
</context>
<context>
    <name>Reader</name>
    <message>
        <source>there is nothing in it</source>
        <translation>le contenu est vide</translation>
    </message>
    <message>
        <source>There are more remarks than can be listed.</source>
        <translation>Il y a trop de remarques pour toutes les afficher.</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>c’est un dossier, pas un fichier</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>ouverture impossible&#xa0;: %1</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>lecture impossible&#xa0;: %1</translation>
    </message>
    <message>
        <source>there is only one set in it</source>
        <translation>il ne contient qu’un seul jeu</translation>
    </message>
    <message>
        <source>this is a lesson, not a task set; open it in the window</source>
        <translation>c’est une leçon, pas un jeu de tâches&#xa0;; ouvrez-la dans la fenêtre</translation>
    </message>
    <message>
        <source>it is no table, so it has no rows and columns to choose</source>
        <translation>ce n’est pas un tableau, il n’y a donc ni lignes ni colonnes à choisir</translation>
    </message>
</context>
<context>
    <name>RecordFinder</name>
    <message>
        <source>more than the limit of 500,000 values in lists of tasks</source>
        <translation>plus que la limite de 500 000 valeurs dans les listes de tâches</translation>
    </message>
</context>
<context>
    <name>RecordTable</name>
    <message>
        <source>more than the limit of 1,000 keys in a list of tasks</source>
        <translation>plus que la limite de 1 000 clés dans une liste de tâches</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Task set</source>
        <translation>Jeu de tâches</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Trame</translation>
    </message>
    <message>
        <source>WCET</source>
        <translation>WCET</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Séparation</translation>
    </message>
    <message>
        <source>Exact response</source>
        <translation>Réponse exacte</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>any</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>cyclic</source>
        <translation>cyclique</translation>
    </message>
    <message>
        <source>graph</source>
        <translation>graphe</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Ordre des trames</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>Gigue</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Arcs</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>The times here are too large to draw.</source>
        <translation>Ces temps sont trop grands pour être dessinés.</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Écriture du rapport…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>All responses</source>
        <translation>Toutes les réponses</translation>
    </message>
    <message>
        <source>Utilisation: %1.</source>
        <translation>Utilisation&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>The most critical responses</source>
        <translation>Les réponses les plus critiques</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>Temps de réponse</translation>
    </message>
    <message>
        <source>Fixes</source>
        <translation>Remèdes</translation>
    </message>
    <message>
        <source>Some tasks are not preemptive.</source>
        <translation>Certaines tâches sont non préemptives.</translation>
    </message>
    <message>
        <source>All tasks are preemptive.</source>
        <translation>Toutes les tâches sont préemptives.</translation>
    </message>
    <message>
        <source>Protocol: %1.</source>
        <translation>Protocole&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Analysed by Stepbound %1.</source>
        <translation>Analysé par Stepbound %1.</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Hypothèses</translation>
    </message>
    <message>
        <source>Preemptive</source>
        <translation>Préemptive</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>In the file, but not used</source>
        <translation>Dans le fichier, mais non utilisé</translation>
    </message>
    <message>
        <source>Some critical sections are alternatives: a job takes one of them, and they do not nest.</source>
        <translation>Certaines sections critiques sont des alternatives&#xa0;: une instance en prend une, et elles ne s’imbriquent pas.</translation>
    </message>
    <message>
        <source>The test alone does not decide it; the exact search does.</source>
        <translation>Le test seul ne tranche pas&#xa0;; la recherche exacte, si.</translation>
    </message>
    <message>
        <source>%1 can miss its deadline of %2: its response is %3.</source>
        <translation>%1 peut manquer son échéance de %2&#xa0;: sa réponse est %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n more can miss.</source>
        <translation>
            <numerusform>%n autre peut la manquer.</numerusform>
            <numerusform>%n autres peuvent la manquer.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>Blocage suppl.</translation>
    </message>
</context>
<context>
    <name>RequestsPlate</name>
    <message>
        <source>Time t</source>
        <translation>Temps t</translation>
    </message>
    <message>
        <source>Work requested</source>
        <translation>Travail demandé</translation>
    </message>
    <message>
        <source>Requests of %1</source>
        <translation>Demandes de %1</translation>
    </message>
    <message>
        <source>MRBF</source>
        <translation>MRBF</translation>
    </message>
    <message>
        <source>All scenarios</source>
        <translation>Tous les scénarios</translation>
    </message>
    <message>
        <source>Refined lower</source>
        <translation>Borne inf. affinée</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Borne inférieure</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Borne supérieure</translation>
    </message>
    <message>
        <source>RBF %1</source>
        <translation>RBF %1</translation>
    </message>
    <message>
        <source>repeats from the start</source>
        <translation>périodique dès le début</translation>
    </message>
    <message>
        <source>repeats after %1</source>
        <translation>périodique après %1</translation>
    </message>
    <message>
        <source>The MRBF is the most that any scenario of %1 requests before t.</source>
        <translation>La MRBF est le maximum qu’un scénario de %1 demande avant t.</translation>
    </message>
    <message>
        <source>From the start, it rises by %1 every %2.</source>
        <translation>Dès le début, elle monte de %1 tous les %2.</translation>
    </message>
    <message>
        <source>After %1 it rises by %2 every %3.</source>
        <translation>Après %1, elle monte de %2 tous les %3.</translation>
    </message>
    <message>
        <source>Its graph has no cycle, so the curve ends flat.</source>
        <translation>Son graphe n’a pas de cycle&#xa0;: la courbe finit à plat.</translation>
    </message>
    <message>
        <source>Its pattern starts too late to be found.</source>
        <translation>Son motif commence trop tard pour être trouvé.</translation>
    </message>
    <message>
        <source>Far out, the upper bound stands in for its steps.</source>
        <translation>Au loin, la borne supérieure remplace ses marches.</translation>
    </message>
    <message>
        <source>After %1 the scenarios are too many to draw.</source>
        <translation>Après %1, les scénarios sont trop nombreux pour être dessinés.</translation>
    </message>
    <message>
        <source>MRBF: at most %1</source>
        <translation>MRBF&#xa0;: au plus %1</translation>
    </message>
    <message>
        <source>MRBF: %1</source>
        <translation>MRBF&#xa0;: %1</translation>
    </message>
    <message>
        <source>RBF (%1): %2</source>
        <translation>RBF (%1)&#xa0;: %2</translation>
    </message>
    <message>
        <source>Click for the scenario that reaches this step.</source>
        <translation>Cliquez pour le scénario qui atteint cette marche.</translation>
    </message>
    <message>
        <source>An RBF adds up the work that one scenario of %1 releases before t.</source>
        <translation>Une RBF additionne le travail qu’un scénario de %1 active avant t.</translation>
    </message>
    <message>
        <source>DBF</source>
        <translation>DBF</translation>
    </message>
    <message>
        <source>Worst for %1: %2</source>
        <translation>Le pire pour %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Picked for %1: %2</source>
        <translation>Choisi pour %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The DBF counts only the work that is also due by t.</source>
        <translation>La DBF ne compte que le travail qui est aussi dû d’ici t.</translation>
    </message>
    <message>
        <source>Most (MRBF)</source>
        <translation>Maximum (MRBF)</translation>
    </message>
    <message>
        <source>Tighter lower bound</source>
        <translation>Borne inf. affinée</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>Scénario %1</translation>
    </message>
</context>
<context>
    <name>ResponsePlate</name>
    <message>
        <source>Time t</source>
        <translation>Temps t</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Response time of %1</source>
        <translation>Temps de réponse de %1</translation>
    </message>
    <message>
        <source>Own work</source>
        <translation>Travail propre</translation>
    </message>
    <message>
        <source>Workload</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>deadline %1</source>
        <translation>échéance %1</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Itération</translation>
    </message>
    <message>
        <source>job %1 arrives</source>
        <translation>arrivée de l’instance %1</translation>
    </message>
    <message>
        <source>No equation bounds this response.</source>
        <translation>Aucune équation ne borne cette réponse.</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blocage</translation>
    </message>
    <message>
        <source>starts at %1</source>
        <translation>démarre à %1</translation>
    </message>
    <message>
        <source>it arrives</source>
        <translation>son arrivée</translation>
    </message>
    <message>
        <source>Work by the test</source>
        <translation>Travail selon le test</translation>
    </message>
    <message>
        <source>due at %1</source>
        <translation>échéance à %1</translation>
    </message>
</context>
<context>
    <name>ResponseText</name>
    <message>
        <source>Job %1 is the worst, because it queues behind its task&apos;s earlier jobs; a first job takes only %2.</source>
        <translation>L’instance %1 est la pire, car elle attend derrière les précédentes de sa tâche&#xa0;; une première instance ne prend que %2.</translation>
    </message>
    <message>
        <source>Steps used: %1. Guarantee: what this rejects, the MRBF test rejects at speed %2/%3.</source>
        <translation>Marches utilisées&#xa0;: %1. Garantie&#xa0;: ce qui est rejeté ici, le test MRBF le rejette à la vitesse %2/%3.</translation>
    </message>
    <message>
        <source>No bound for %1 was found within the work limit.</source>
        <translation>Aucune borne pour %1 n’a été trouvée dans la limite de calcul.</translation>
    </message>
    <message>
        <source>The workload never comes down to the line y = t, so %1 has no bound here.</source>
        <translation>La charge ne rejoint jamais la droite y = t&#xa0;: %1 n’a pas de borne ici.</translation>
    </message>
    <message>
        <source>A work limit cut the calculation short, so %1 gets the looser bound %2.</source>
        <translation>Une limite a écourté le calcul&#xa0;: %1 reçoit la borne plus large %2.</translation>
    </message>
    <message>
        <source>%1 has no work, so it is done once it is released, after %2.</source>
        <translation>%1 n’a pas de travail et finit donc dès son activation, après %2.</translation>
    </message>
    <message>
        <source>The workload meets the line y = t at %1.</source>
        <translation>La charge rejoint la droite y = t en %1.</translation>
    </message>
    <message>
        <source>Under these scenarios, %1 takes %2.</source>
        <translation>Avec ces scénarios, %1 prend %2.</translation>
    </message>
    <message>
        <source>So %1 needs at most %2.</source>
        <translation>%1 prend donc au plus %2.</translation>
    </message>
    <message>
        <source>That is past its deadline of %1: not proven by this test.</source>
        <translation>C’est après son échéance de %1&#xa0;: non prouvé par ce test.</translation>
    </message>
    <message>
        <source>That is past its deadline of %1, which it can really miss.</source>
        <translation>C’est après son échéance de %1, qui peut réellement être manquée.</translation>
    </message>
    <message>
        <source>The iteration starts from the job&apos;s own work, %1: it cannot finish any sooner.</source>
        <translation>L’itération part du travail propre de l’instance, %1&#xa0;: elle ne peut pas finir plus tôt.</translation>
    </message>
    <message>
        <source>Before t = %1, work of %2 is requested. That takes until %2 to serve, so the next step looks there.</source>
        <translation>Avant t = %1, un travail de %2 est demandé. Le servir mène jusqu’à %2&#xa0;: l’étape suivante regarde donc là.</translation>
    </message>
    <message>
        <source>Workload: %1</source>
        <translation>Charge&#xa0;: %1</translation>
    </message>
    <message>
        <source>Own work: %1</source>
        <translation>Travail propre&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 and the tasks that can go before it can ask for more than the whole processor, so jobs pile up and the response has no bound.</source>
        <translation>%1 et les tâches qui peuvent passer avant elle peuvent demander plus que tout le processeur&#xa0;: les instances s’accumulent et la réponse n’est pas bornée.</translation>
    </message>
    <message>
        <source>In its worst known case, %1 takes %2.</source>
        <translation>Dans son pire cas connu, %1 prend %2.</translation>
    </message>
    <message>
        <source>But the demand test shows that %1 needs at most %2.</source>
        <translation>Mais le test de demande montre que %1 prend au plus %2.</translation>
    </message>
    <message>
        <source>The worst job arrives at %1 and is due at d = %2; only work that is due by then goes first.</source>
        <translation>La pire instance arrive à %1 et est due à d = %2&#xa0;; seul le travail dû d’ici là passe avant.</translation>
    </message>
    <message>
        <source>It arrives at %1.</source>
        <translation>Elle arrive à %1.</translation>
    </message>
    <message>
        <source>It cannot be preempted, so the iteration finds its start, %1, and its WCET is added.</source>
        <translation>Elle ne peut pas être préemptée&#xa0;: l’itération trouve son début, %1, puis son WCET s’ajoute.</translation>
    </message>
    <message>
        <source>But this equation is for sporadic arrivals. With periodic ones it needs at most %1, within its deadline of %2.</source>
        <translation>Mais cette équation vaut pour des arrivées sporadiques. Si elles sont périodiques, il lui faut au plus %1, dans son échéance de %2.</translation>
    </message>
    <message>
        <source>The iteration solves for the job&apos;s start, which cannot come before %1.</source>
        <translation>L’itération calcule le début de l’instance, qui ne peut pas précéder %1.</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>borne %1</translation>
    </message>
    <message>
        <source>%1 really takes %2 at worst</source>
        <translation>%1 prend en réalité %2 au pire</translation>
    </message>
    <message>
        <source>%1 really takes at most %2</source>
        <translation>%1 prend en réalité au plus %2</translation>
    </message>
    <message>
        <source>%1 really takes between %2 and %3 at worst</source>
        <translation>%1 prend en réalité entre %2 et %3 au pire</translation>
    </message>
    <message>
        <source>%1 really takes at least %2 at worst</source>
        <translation>%1 prend en réalité au moins %2 au pire</translation>
    </message>
    <message>
        <source>%1, within its deadline.</source>
        <translation>%1, dans son échéance.</translation>
    </message>
    <message>
        <source>%1: not proven.</source>
        <translation>%1&#xa0;: non prouvé.</translation>
    </message>
    <message>
        <source>%1, past its deadline.</source>
        <translation>%1, après son échéance.</translation>
    </message>
    <message>
        <source>This equation is for sporadic arrivals, and allows for %1.</source>
        <translation>Cette équation vaut pour des arrivées sporadiques, et prévoit %1.</translation>
    </message>
    <message>
        <source>The test mixes scenarios, and allows for %1.</source>
        <translation>Le test mélange les scénarios, et prévoit %1.</translation>
    </message>
    <message>
        <source>This equation allows for %1.</source>
        <translation>Cette équation prévoit %1.</translation>
    </message>
    <message>
        <source>That is within its deadline of %1.</source>
        <translation>C’est dans son échéance de %1.</translation>
    </message>
</context>
<context>
    <name>ResultText</name>
    <message>
        <source>Working out the response…</source>
        <translation>Calcul du temps de réponse…</translation>
    </message>
    <message>
        <source>Overloaded: the response grows without end.</source>
        <translation>Surcharge&#xa0;: le temps de réponse croît sans fin.</translation>
    </message>
    <message>
        <source>The test found no bound within its work limit.</source>
        <translation>Le test n’a trouvé aucune borne dans sa limite de calcul.</translation>
    </message>
    <message>
        <source>Worst response %1; MRBF bound %2.</source>
        <translation>Pire réponse %1&#xa0;; borne MRBF %2.</translation>
    </message>
    <message>
        <source>Worst response between %1 and %2; MRBF bound %3.</source>
        <translation>Pire réponse entre %1 et %2&#xa0;; borne MRBF %3.</translation>
    </message>
    <message>
        <source>Response at most %1; a work limit loosened this bound.</source>
        <translation>Réponse d’au plus %1&#xa0;; une limite de calcul a élargi cette borne.</translation>
    </message>
    <message>
        <source>Response at most %1.</source>
        <translation>Réponse d’au plus %1.</translation>
    </message>
    <message>
        <source>Worst response %1.</source>
        <translation>Pire réponse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Worst response between %1 and %2.</source>
        <translation>Pire réponse entre %1 et %2.</translation>
    </message>
    <message>
        <source>B = %1 in all</source>
        <translation>B = %1 en tout</translation>
    </message>
    <message>
        <source>besides what is derived</source>
        <translation>en plus du blocage déduit</translation>
    </message>
    <message>
        <source>A job can be caught in a deadlock, and then never ends.</source>
        <translation>Une instance peut être interbloquée, et ne finit alors jamais.</translation>
    </message>
</context>
<context>
    <name>RowSections</name>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 n’est pas un nombre</translation>
    </message>
    <message>
        <source>expected sections such as: bus: 4; disk: 2 @ 1</source>
        <translation>des sections sont attendues, comme bus: 4; disk: 2 @ 1</translation>
    </message>
</context>
<context>
    <name>Rows</name>
    <message>
        <source>%1 of %2 rows</source>
        <translation>%1 lignes sur %2</translation>
    </message>
</context>
<context>
    <name>RunText</name>
    <message>
        <source>Blocked</source>
        <translation>Bloquée</translation>
    </message>
    <message>
        <source>↑ Raised priority</source>
        <translation>↑ Priorité élevée</translation>
    </message>
    <message>
        <source>Holds %1</source>
        <translation>Détient %1</translation>
    </message>
    <message>
        <source>deadlock</source>
        <translation>interblocage</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Ordonnancement</translation>
    </message>
    <message>
        <source>A schedule of %1</source>
        <translation>Un ordonnancement de %1</translation>
    </message>
    <message>
        <source>No job of %1 is in view.</source>
        <translation>Aucune instance de %1 n’est visible.</translation>
    </message>
    <message>
        <source>The slowest job of %1 here arrives at %2 and takes %3.</source>
        <translation>Ici, l’instance la plus lente de %1 arrive à %2 et prend %3.</translation>
    </message>
    <message>
        <source>A job of %1 arrives at %2 and is still not done after %3.</source>
        <translation>Une instance de %1 arrive à %2 et n’est toujours pas finie après %3.</translation>
    </message>
    <message>
        <source>%1 waits for %2, which %3 holds</source>
        <translation>%1 attend %2, que détient %3</translation>
    </message>
    <message>
        <source>Deadlock at %1: %2.</source>
        <translation>Interblocage à %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The hyperperiod is %1.</source>
        <translation>L’hyperpériode est %1.</translation>
    </message>
    <message>
        <source>The simulation stops at %1, because there are too many jobs.</source>
        <translation>La simulation s’arrête à %1, car il y a trop d’instances.</translation>
    </message>
    <message>
        <source>Tasks below with less blocking are left out: the hatched work is theirs.</source>
        <translation>Les tâches du dessous qui ont moins de blocage sont omises&#xa0;: le travail hachuré est le leur.</translation>
    </message>
    <message>
        <source>waits for %1</source>
        <translation>attend %1</translation>
    </message>
    <message>
        <source>ceiling of %1</source>
        <translation>plafond de %1</translation>
    </message>
    <message>
        <source>no preemption</source>
        <translation>sans préemption</translation>
    </message>
    <message>
        <source>inheritance</source>
        <translation>héritage</translation>
    </message>
    <message>
        <source>Waits for %1, which %2 holds</source>
        <translation>Attend %1, que détient %2</translation>
    </message>
    <message>
        <source>Held back by the ceiling of %1, which %2 holds</source>
        <translation>Retenue par le plafond de %1, que détient %2</translation>
    </message>
    <message>
        <source>Waits while %1 runs with an inherited priority</source>
        <translation>Attend pendant que %1 s’exécute avec une priorité héritée</translation>
    </message>
    <message>
        <source>Waits for %1, which cannot be preempted</source>
        <translation>Attend %1, qui ne peut pas être préemptée</translation>
    </message>
    <message>
        <source>%1, job %2: WCET %3</source>
        <translation>%1, instance %2&#xa0;: WCET %3</translation>
    </message>
    <message>
        <source>Arrives at %1, due at %2</source>
        <translation>Arrive à %1, échéance à %2</translation>
    </message>
    <message>
        <source>Released at %1, after its jitter</source>
        <translation>Activée à %1, après sa gigue</translation>
    </message>
    <message>
        <source>Done at %1: response %2</source>
        <translation>Finie à %1&#xa0;: réponse %2</translation>
    </message>
    <message>
        <source>Not done by %1</source>
        <translation>Pas finie à %1</translation>
    </message>
    <message>
        <source>Preemptions: %1</source>
        <translation>Préemptions&#xa0;: %1</translation>
    </message>
    <message>
        <source>Misses its deadline</source>
        <translation>Manque son échéance</translation>
    </message>
    <message>
        <source>Holds %1 from %2 to %3</source>
        <translation>Détient %1 de %2 à %3</translation>
    </message>
    <message>
        <source>Has the priority of %1</source>
        <translation>A la priorité de %1</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Trame</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Instance</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>Arrivée</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Activation</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>Preemptions</source>
        <translation>Préemptions</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Manquée</translation>
    </message>
    <message>
        <source>That is because a job of %1 ends early, and lets another go first.</source>
        <translation>C’est parce qu’une instance de %1 finit tôt et en laisse passer une autre.</translation>
    </message>
    <message>
        <source>Worst case of %1</source>
        <translation>Pire cas de %1</translation>
    </message>
    <message>
        <source>Rate-monotonic priorities</source>
        <translation>Priorités Rate Monotonic</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>Deadlines are missed, first by %1.</source>
        <translation>Des échéances sont manquées, d’abord par %1.</translation>
    </message>
    <message>
        <source>%1, or up to just under %2</source>
        <translation>%1, ou jusqu’à un peu moins de %2</translation>
    </message>
    <message>
        <source>On equal deadlines, %1 goes last.</source>
        <translation>À échéance égale, %1 passe en dernier.</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>no jobs</source>
        <translation>aucune instance</translation>
    </message>
</context>
<context>
    <name>SchedulePlate</name>
    <message>
        <source>Time t</source>
        <translation>Temps t</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>Arrivée</translation>
    </message>
    <message>
        <source>takes %1</source>
        <translation>prend %1</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Oisif</translation>
    </message>
    <message>
        <source>Waiting or preempted</source>
        <translation>En attente ou préemptée</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Activation</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Dépassement</translation>
    </message>
    <message>
        <source>its scenario ends</source>
        <translation>fin de son scénario</translation>
    </message>
    <message>
        <source>hyperperiod %1</source>
        <translation>hyperpériode %1</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, à partir de %2</translation>
    </message>
    <message>
        <source>Ends early</source>
        <translation>Finit tôt</translation>
    </message>
    <message>
        <source>takes %1, or up to %2</source>
        <translation>prend %1, ou jusqu’à %2</translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>Blocage suppl.</translation>
    </message>
</context>
<context>
    <name>SetChange</name>
    <message>
        <source>the task has no frame %1</source>
        <translation>la tâche n’a pas de trame %1</translation>
    </message>
    <message>
        <source>the set has no task or frame called %1</source>
        <translation>le jeu n’a ni tâche ni trame nommée %1</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 ne fait pas partie de %2</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>il faut un entier de %1 à %2</translation>
    </message>
</context>
<context>
    <name>SheetBuilder</name>
    <message>
        <source>the workbook is damaged: %1</source>
        <translation>le classeur est endommagé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Hidden rows, such as row %1, were read too.</source>
        <translation>Les lignes masquées, comme la ligne %1, ont aussi été lues.</translation>
    </message>
    <message>
        <source>date %1</source>
        <translation>date %1</translation>
    </message>
    <message>
        <source>this is a packed file, but no .xlsx or .ods workbook; unpack it, or save it as one</source>
        <translation>c’est une archive, mais pas un classeur .xlsx ou .ods&#xa0;; décompressez-la, ou enregistrez-la comme classeur</translation>
    </message>
</context>
<context>
    <name>SheetEditsText</name>
    <message>
        <source>%1, retyped as %2</source>
        <translation>%1, retapé en %2</translation>
    </message>
</context>
<context>
    <name>SheetReader</name>
    <message>
        <source>there is no table, and no list of tasks with WCETs and periods</source>
        <translation>il n’y a ni tableau, ni liste de tâches avec WCET et périodes</translation>
    </message>
    <message>
        <source>there is no set %1, only: %2</source>
        <translation>il n’y a pas de jeu %1, seulement&#xa0;: %2</translation>
    </message>
    <message>
        <source>there are several sets or tables, and one is read at a time: %1</source>
        <translation>il y a plusieurs jeux ou tableaux, et un seul est lu à la fois&#xa0;: %1</translation>
    </message>
    <message>
        <source>there is no sheet %1, only %2</source>
        <translation>il n’y a pas de feuille %1, seulement %2</translation>
    </message>
</context>
<context>
    <name>ShownCase</name>
    <message>
        <source>unbounded</source>
        <translation>non borné</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>jusqu’à %1</translation>
    </message>
    <message>
        <source>no bound known</source>
        <translation>aucune borne connue</translation>
    </message>
    <message>
        <source>It misses its deadline of %1.</source>
        <translation>Elle manque son échéance de %1.</translation>
    </message>
    <message>
        <source>That is within its deadline of %1.</source>
        <translation>Son échéance de %1 est respectée.</translation>
    </message>
    <message>
        <source>worst: %1</source>
        <translation>au pire&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is milder than its worst case: %1.</source>
        <translation>C’est moins grave que son pire cas&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A worse case is not ruled out: %1.</source>
        <translation>Un cas pire n’est pas exclu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This is milder than its worst case, %1, which misses the deadline of %2.</source>
        <translation>C’est moins grave que son pire cas, %1, qui manque l’échéance de %2.</translation>
    </message>
    <message>
        <source>A worse case is not ruled out (%1), so its deadline of %2 is not proven.</source>
        <translation>Un cas pire n’est pas exclu (%1)&#xa0;: le respect de son échéance de %2 n’est pas prouvé.</translation>
    </message>
    <message>
        <source>The set fails, as %1 can miss its deadline.</source>
        <translation>Le jeu échoue, car %1 peut manquer son échéance.</translation>
    </message>
</context>
<context>
    <name>SimSoReader</name>
    <message>
        <source>a SimSo file declares no entities</source>
        <translation>un fichier SimSo ne déclare pas d’entités</translation>
    </message>
    <message>
        <source>not valid XML: %1</source>
        <translation>XML non valide&#xa0;: %1</translation>
    </message>
    <message>
        <source>the simulation has no tasks</source>
        <translation>la simulation n’a aucune tâche</translation>
    </message>
    <message>
        <source>The simulation has %1 processors. All tasks are analysed on one.</source>
        <translation>La simulation a %1 processeurs. Toutes les tâches sont analysées sur un seul.</translation>
    </message>
    <message>
        <source>Overheads are ignored, so real responses may be longer: %1.</source>
        <translation>Les surcoûts sont ignorés&#xa0;; les réponses réelles peuvent donc être plus longues&#xa0;: %1.</translation>
    </message>
    <message>
        <source>SimSo aborts a job that misses its deadline; here it runs to its end.</source>
        <translation>SimSo interrompt une instance qui manque son échéance&#xa0;; ici, elle va jusqu’au bout.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: %2 is not a number</source>
        <translation>%1&#xa0;: %2 n’est pas un nombre</translation>
    </message>
    <message>
        <source>nested deeper than the limit of 64 levels</source>
        <translation>imbrication au-delà de la limite de 64 niveaux</translation>
    </message>
    <message>
        <source>The simulation&apos;s model of execution times is ignored: every job takes its WCET.</source>
        <translation>Le modèle de temps d’exécution de la simulation est ignoré&#xa0;: chaque instance prend son WCET.</translation>
    </message>
    <message>
        <source>the task has no %1</source>
        <translation>la tâche n’a pas de %1</translation>
    </message>
    <message>
        <source>SimSo ignores the period of task %1 and uses its list of dates. The shortest gap between them, %2, was taken as its separation.</source>
        <translation>SimSo ignore la période de la tâche %1 et utilise sa liste de dates. Le plus court écart entre elles, %2, a été pris comme séparation.</translation>
    </message>
    <message>
        <source>SimSo ignores the period of task %1, which is not periodic. It lists fewer than two dates, so that period, %2, was taken as its separation.</source>
        <translation>SimSo ignore la période de la tâche %1, qui n’est pas périodique. Elle a moins de deux dates&#xa0;; cette période, %2, a donc été prise comme séparation.</translation>
    </message>
    <message>
        <source>Priorities follow from the scheduler %1.</source>
        <translation>Les priorités découlent de l’ordonnanceur %1.</translation>
    </message>
    <message>
        <source>The scheduler %1 is not known to use fixed priorities. The results are for fixed priorities, and may not hold for it.</source>
        <translation>L’ordonnanceur %1 n’est pas connu pour utiliser des priorités fixes. Les résultats valent pour des priorités fixes, et peut-être pas pour lui.</translation>
    </message>
    <message>
        <source>Not every task has a priority, so the order in the file stands: the first is the most urgent.</source>
        <translation>Certaines tâches n’ont pas de priorité&#xa0;; l’ordre du fichier s’applique&#xa0;: la première est la plus urgente.</translation>
    </message>
    <message>
        <source>the only XML that is read is a SimSo file, which starts with &lt;simulation&gt;; write the tasks as a table</source>
        <translation>en XML, seuls les fichiers SimSo sont lus, qui commencent par &lt;simulation&gt;&#xa0;; écrivez les tâches dans un tableau</translation>
    </message>
    <message>
        <source>WCETs were divided by the processor&apos;s speed, %1.</source>
        <translation>Les WCET ont été divisés par la vitesse du processeur, %1.</translation>
    </message>
    <message>
        <source>task %1 has followed_by or is APeriodic, and jobs that follow other jobs are not analysed; make each task Periodic or Sporadic</source>
        <translation>la tâche %1 a followed_by ou est APeriodic, et les instances qui en suivent d’autres ne sont pas analysées&#xa0;; rendez chaque tâche Periodic ou Sporadic</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>The scheduler %1 was taken as plain EDF at full speed.</source>
        <translation>L’ordonnanceur %1 a été pris pour un simple EDF à pleine vitesse.</translation>
    </message>
</context>
<context>
    <name>SpeedsText</name>
    <message>
        <source>%1 or less</source>
        <translation>%1 ou moins</translation>
    </message>
    <message>
        <source>There is no lowest speed: either the set has no work, or no speed is enough.</source>
        <translation>Il n’y a pas de vitesse minimale&#xa0;: soit le jeu n’a pas de travail, soit aucune vitesse ne suffit.</translation>
    </message>
    <message>
        <source>Ratio: %1 (never above 2)</source>
        <translation>Rapport&#xa0;: %1 (jamais plus de 2)</translation>
    </message>
    <message>
        <source>Ratio: %1</source>
        <translation>Rapport&#xa0;: %1</translation>
    </message>
    <message>
        <source>The test accepts from speed %1</source>
        <translation>Le test accepte dès la vitesse %1</translation>
    </message>
    <message>
        <source>Really schedulable from speed %1</source>
        <translation>Vraiment ordonnançable dès %1</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 ou plus</translation>
    </message>
</context>
<context>
    <name>TablePriorities</name>
    <message>
        <source>the priority is empty, while other tasks have one</source>
        <translation>la priorité est vide, alors que d’autres tâches en ont une</translation>
    </message>
    <message>
        <source>%1 is neither a number nor a word such as High</source>
        <translation>%1 n’est ni un nombre ni un mot tel que High</translation>
    </message>
    <message>
        <source>it is not clear from %1 which priority number is more urgent</source>
        <translation>%1 n’indique pas clairement quel numéro de priorité est le plus urgent</translation>
    </message>
    <message>
        <source>the table is not clear on which priority number is more urgent</source>
        <translation>le tableau n’indique pas clairement quel numéro de priorité est le plus urgent</translation>
    </message>
    <message>
        <source>There are no priorities, so the order of the rows stands: the first is the most urgent.</source>
        <translation>Il n’y a pas de priorités&#xa0;; l’ordre des lignes s’applique&#xa0;: la première est la plus urgente.</translation>
    </message>
    <message>
        <source>That is not rate-monotonic: %1 has a longer period than %2.</source>
        <translation>Ce n’est pas Rate Monotonic&#xa0;: %1 a une période plus longue que %2.</translation>
    </message>
    <message>
        <source>some priorities are numbers and others are words, which cannot be compared</source>
        <translation>certaines priorités sont des nombres et d’autres des mots, qu’on ne peut pas comparer</translation>
    </message>
    <message>
        <source>The priority order looks reversed: smaller numbers were taken as more urgent, which puts long deadlines above short ones.</source>
        <translation>L’ordre des priorités semble inversé&#xa0;: les petits nombres ont été tenus pour plus urgents, ce qui place les échéances longues au-dessus des courtes.</translation>
    </message>
    <message>
        <source>Larger priority numbers were taken as more urgent, as the table says.</source>
        <translation>Les plus grands numéros de priorité sont pris comme les plus urgents, comme l’indique le tableau.</translation>
    </message>
    <message>
        <source>Smaller priority numbers were taken as more urgent.</source>
        <translation>Les petits numéros de priorité ont été tenus pour plus urgents.</translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message>
        <source>the table has no row with a task</source>
        <translation>aucune ligne du tableau ne contient de tâche</translation>
    </message>
    <message>
        <source>expected frames of the task, such as: a; b @ 15</source>
        <translation>des trames de la tâche sont attendues, par exemple&#xa0;: a; b @ 15</translation>
    </message>
    <message>
        <source>differs from an earlier row of task %1; rows that share a name are one task&apos;s frames</source>
        <translation>diffère d’une ligne précédente de la tâche %1&#xa0;; les lignes de même nom sont les trames d’une même tâche</translation>
    </message>
    <message>
        <source>The tasks were taken as sporadic, so their offsets do not count in the verdict.</source>
        <translation>Les tâches sont prises comme sporadiques&#xa0;: leurs décalages ne comptent pas dans le verdict.</translation>
    </message>
    <message>
        <source>%1 is not a name</source>
        <translation>%1 n’est pas un nom</translation>
    </message>
    <message>
        <source>Rows that share a name, such as %1, were read as the frames of one task.</source>
        <translation>Les lignes de même nom, comme %1, ont été lues comme les trames d’une seule tâche.</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 n’est pas un nombre</translation>
    </message>
    <message>
        <source>%1 may be two frames or a range</source>
        <translation>%1 peut être deux trames ou un intervalle</translation>
    </message>
    <message>
        <source>the lists in this row differ in length</source>
        <translation>les listes de cette ligne n’ont pas la même longueur</translation>
    </message>
    <message>
        <source>the list was read as a cycle of %1 frames.</source>
        <translation>la liste a été lue comme un cycle de %1 trames.</translation>
    </message>
    <message>
        <source>differs from an earlier row, but a set has only one</source>
        <translation>diffère d’une ligne précédente, alors qu’un jeu n’a qu’une valeur</translation>
    </message>
    <message>
        <source>The table names no locking protocol. Unless another is chosen, it is immediate ceilings.</source>
        <translation>Le tableau ne nomme aucun protocole de verrouillage. Sauf autre choix, c’est le plafond immédiat.</translation>
    </message>
    <message>
        <source>the sections add up to more than the WCET. Such sections were taken as alternatives: a job takes one, and they do not nest.</source>
        <translation>la somme des sections dépasse le WCET. De telles sections ont été prises pour des alternatives&#xa0;: une instance en prend une, et elles ne s’imbriquent pas.</translation>
    </message>
    <message>
        <source>%1 and %2 were read as two resources, which do not block each other.</source>
        <translation>%1 et %2 ont été lus comme deux ressources, qui ne se bloquent pas entre elles.</translation>
    </message>
</context>
<context>
    <name>TableTimes</name>
    <message>
        <source>%1 may mean %2 or %3</source>
        <translation>%1 peut signifier %2 ou %3</translation>
    </message>
    <message>
        <source>%1. It was read as %2, and others like it in the same way.</source>
        <translation>%1. La valeur a été lue comme %2, et les autres semblables de même.</translation>
    </message>
    <message>
        <source>%1 sets no limit to the worst case</source>
        <translation>%1 ne limite pas le pire cas</translation>
    </message>
    <message>
        <source>%1 was taken as exact, and so were others like it.</source>
        <translation>%1 a été pris comme exact, ainsi que les valeurs semblables.</translation>
    </message>
    <message>
        <source>a rate in %1 gives a period only if the WCET has a unit of time</source>
        <translation>une fréquence en %1 ne donne une période que si le WCET a une unité de temps</translation>
    </message>
    <message>
        <source>%1 is not a unit of time</source>
        <translation>%1 n’est pas une unité de temps</translation>
    </message>
    <message>
        <source>the unit %1 cannot be converted to %2</source>
        <translation>l’unité %1 ne peut pas être convertie en %2</translation>
    </message>
    <message>
        <source>%1 was converted from %2 to %3.</source>
        <translation>%1 a été converti de %2 en %3.</translation>
    </message>
    <message>
        <source>%1 has no unit, so it may hold rates in Hz or periods</source>
        <translation>%1 n’a pas d’unité, et peut contenir des fréquences en Hz ou des périodes</translation>
    </message>
    <message>
        <source>part of the header is not understood, and may change what the numbers mean: %1</source>
        <translation>une partie de l’en-tête n’est pas comprise, et peut changer le sens des nombres&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 has no unit, while the file names several</source>
        <translation>%1 n’a pas d’unité, alors que le fichier en cite plusieurs</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 n’est pas un nombre</translation>
    </message>
    <message>
        <source>Times without a unit, as in %1, were taken to be in %2 like the others.</source>
        <translation>Les temps sans unité, comme dans %1, sont pris en %2 comme les autres.</translation>
    </message>
</context>
<context>
    <name>TaskRows</name>
    <message>
        <source>%1 is not understood, and may be about a task</source>
        <translation>%1 n’est pas compris, et concerne peut-être une tâche</translation>
    </message>
    <message>
        <source>the table names no processors</source>
        <translation>le tableau ne nomme aucun processeur</translation>
    </message>
    <message>
        <source>no row is on processor %1; there are: %2</source>
        <translation>aucune ligne n’est sur le processeur %1&#xa0;; il y a&#xa0;: %2</translation>
    </message>
    <message>
        <source>the tasks are on several processors, and one is analysed at a time: %1</source>
        <translation>les tâches sont sur plusieurs processeurs, et un seul est analysé à la fois&#xa0;: %1</translation>
    </message>
    <message>
        <source>is empty, while other rows name several processors</source>
        <translation>est vide, alors que d’autres lignes nomment plusieurs processeurs</translation>
    </message>
    <message>
        <source>%1 may start a task or a comment</source>
        <translation>%1 peut commencer une tâche ou un commentaire</translation>
    </message>
    <message>
        <source>%1 was read as a task.</source>
        <translation>%1 a été lu comme une tâche.</translation>
    </message>
    <message>
        <source>%1 may be a task or a total</source>
        <translation>%1 peut être une tâche ou un total</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>est vide</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 n’est pas un nombre</translation>
    </message>
    <message>
        <source>%1 has %2 cells where %3 are expected</source>
        <translation>%1 a %2 cellules là où %3 sont attendues</translation>
    </message>
    <message>
        <source>%1; put quotes around a cell that holds the separator</source>
        <translation>%1&#xa0;; mettez entre guillemets une cellule qui contient le séparateur</translation>
    </message>
    <message>
        <source>%1 stands where an earlier line has %2</source>
        <translation>%1 se trouve là où une ligne précédente a %2</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Schedulable</source>
        <translation>Ordonnançable</translation>
    </message>
    <message>
        <source>Not proven</source>
        <translation>Non prouvé</translation>
    </message>
    <message>
        <source>Unschedulable</source>
        <translation>Non ordonnançable</translation>
    </message>
    <message>
        <source>Is that %1 or %2? Type one of them.</source>
        <translation>Est-ce %1 ou %2&#xa0;? Saisissez l’un des deux.</translation>
    </message>
</context>
<context>
    <name>TextDecoding</name>
    <message>
        <source>larger than the limit of 32 MB</source>
        <translation>au-delà de la limite de 32 Mo</translation>
    </message>
    <message>
        <source>not a text file: expected a task-set file, a table or a SimSo file</source>
        <translation>ce n’est pas un fichier texte&#xa0;: un jeu de tâches, un tableau ou un fichier SimSo est attendu</translation>
    </message>
    <message>
        <source>the encoding %1 is not known</source>
        <translation>l’encodage %1 est inconnu</translation>
    </message>
    <message>
        <source>The text is not valid UTF-8, and was read as %1. If names look wrong, choose another encoding.</source>
        <translation>Le texte n’est pas de l’UTF-8 valide et a été lu en %1. Si des noms semblent faux, choisissez un autre encodage.</translation>
    </message>
</context>
<context>
    <name>Truth</name>
    <message>
        <source>pessimism %1</source>
        <translation>pessimisme %1</translation>
    </message>
    <message>
        <source>pessimism at least %1</source>
        <translation>pessimisme d’au moins %1</translation>
    </message>
    <message>
        <source>pessimism up to %1</source>
        <translation>pessimisme d’au plus %1</translation>
    </message>
    <message>
        <source>My scenario</source>
        <translation>Mon scénario</translation>
    </message>
    <message>
        <source>mine takes %1 if all start together</source>
        <translation>le mien prend %1 si tout part ensemble</translation>
    </message>
    <message>
        <source>mine takes %1</source>
        <translation>le mien prend %1</translation>
    </message>
    <message>
        <source>Worst real work</source>
        <translation>Pire travail réel</translation>
    </message>
</context>
<context>
    <name>UnreadFormats</name>
    <message>
        <source>this is an old Excel workbook (.xls) or one with a password; save it as .xlsx or as CSV</source>
        <translation>c’est un ancien classeur Excel (.xls) ou un classeur à mot de passe&#xa0;; enregistrez-le en .xlsx ou en CSV</translation>
    </message>
    <message>
        <source>this is a PDF or a web page; copy its table and paste it</source>
        <translation>c’est un PDF ou une page web&#xa0;; copiez son tableau et collez-le</translation>
    </message>
    <message>
        <source>%1 models are not read; write the tasks as a table with their WCETs and periods, and open that</source>
        <translation>les modèles %1 ne sont pas lus&#xa0;; écrivez les tâches dans un tableau avec leurs WCET et périodes, et ouvrez-le</translation>
    </message>
</context>
<context>
    <name>UnusedText</name>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>elsewhere</source>
        <translation>ailleurs</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
    <message>
        <source>Not proven as read. Not used: %1</source>
        <translation>Non prouvé tel que lu. Non utilisé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Schedulable as read. Not used: %1</source>
        <translation>Ordonnançable tel que lu. Non utilisé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Unschedulable as read. Not used: %1</source>
        <translation>Non ordonnançable tel que lu. Non utilisé&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>UtilisationPlate</name>
    <message>
        <source>Utilisation tests</source>
        <translation>Tests d’utilisation</translation>
    </message>
    <message>
        <source>The tasks use %1 of the processor. A bound that is exceeded proves nothing, unless it is 100 %: the verdict comes from the exact analysis.</source>
        <translation>Les tâches utilisent %1 du processeur. Une borne dépassée ne prouve rien, sauf celle de 100 %&#xa0;: le verdict vient de l’analyse exacte.</translation>
    </message>
    <message>
        <source>Utilisation (%)</source>
        <translation>Utilisation (%)</translation>
    </message>
    <message>
        <source>Liu and Layland: %1 %</source>
        <translation>Liu et Layland&#xa0;: %1 %</translation>
    </message>
    <message>
        <source>full load</source>
        <translation>pleine charge</translation>
    </message>
    <message>
        <source>✗ Overloaded</source>
        <translation>✗ Surcharge</translation>
    </message>
    <message>
        <source>? Does not accept,
which proves nothing</source>
        <translation>? N’accepte pas,
ce qui ne prouve rien</translation>
    </message>
    <message>
        <source>%1 is not one frame that repeats</source>
        <translation>%1 n’est pas une seule trame répétée</translation>
    </message>
    <message>
        <source>%1 is not preemptive</source>
        <translation>%1 est non préemptive</translation>
    </message>
    <message>
        <source>%1 has jitter</source>
        <translation>%1 a de la gigue</translation>
    </message>
    <message>
        <source>%1 can be blocked</source>
        <translation>%1 peut être bloquée</translation>
    </message>
    <message>
        <source>the deadline of %1 is shorter than its period</source>
        <translation>l’échéance de %1 précède sa période</translation>
    </message>
    <message>
        <source>%1 is out of rate-monotonic order</source>
        <translation>%1 rompt l’ordre Rate Monotonic</translation>
    </message>
    <message>
        <source>the period of %1 is not harmonic</source>
        <translation>la période de %1 n’est pas harmonique</translation>
    </message>
    <message>
        <source>Does not apply:
%1</source>
        <translation>Ne s’applique pas&#xa0;:
%1</translation>
    </message>
    <message>
        <source>Liu and Layland</source>
        <translation>Liu et Layland</translation>
    </message>
    <message>
        <source>Hyperbolic bound</source>
        <translation>Borne hyperbolique</translation>
    </message>
    <message>
        <source>Harmonic periods</source>
        <translation>Périodes harmoniques</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densité</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condition</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>The test is running…</source>
        <translation>Test en cours…</translation>
    </message>
</context>
<context>
    <name>VerdictText</name>
    <message>
        <source>overloaded. The tasks down to %1 can ask for %2 of the processor.</source>
        <translation>surcharge. Les tâches jusqu’à %1 peuvent demander %2 du processeur.</translation>
    </message>
    <message>
        <source>unschedulable. %1 really takes %2, but its deadline is %3.</source>
        <translation>non ordonnançable. %1 prend réellement %2, pour une échéance de %3.</translation>
    </message>
    <message>
        <source>unschedulable. %1 takes %2 or more, but its deadline is %3.</source>
        <translation>non ordonnançable. %1 prend %2 ou plus, pour une échéance de %3.</translation>
    </message>
    <message>
        <source>not proven. No bound for %1 was found within the work limit.</source>
        <translation>non prouvé. Aucune borne trouvée pour %1 dans la limite de calcul.</translation>
    </message>
    <message>
        <source>not proven. %1 needs between %2 and %3, and its deadline is %4.</source>
        <translation>non prouvé. %1 prend entre %2 et %3, pour une échéance de %4.</translation>
    </message>
    <message>
        <source>not proven. %1 may need %2, but its deadline is %3.</source>
        <translation>non prouvé. %1 pourrait prendre %2, pour une échéance de %3.</translation>
    </message>
    <message>
        <source>schedulable. %1 needs between %2 and %3 at worst.</source>
        <translation>ordonnançable. %1 prend au pire entre %2 et %3.</translation>
    </message>
    <message>
        <source>schedulable. %1 needs at most %2.</source>
        <translation>ordonnançable. %1 prend au plus %2.</translation>
    </message>
    <message>
        <source>schedulable. %1 needs only %2 at worst, so that was a false alarm.</source>
        <translation>ordonnançable. %1 ne prend au pire que %2&#xa0;: fausse alerte.</translation>
    </message>
    <message>
        <source>schedulable. %1 can really take %2, so its bound is exact.</source>
        <translation>ordonnançable. %1 peut vraiment prendre %2&#xa0;: sa borne est exacte.</translation>
    </message>
    <message>
        <source>schedulable. %1 needs only %2 at worst; its bound is %3.</source>
        <translation>ordonnançable. %1 ne prend au pire que %2&#xa0;; sa borne est %3.</translation>
    </message>
    <message>
        <source>&lt;b&gt;MRBF test:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;Test MRBF&#xa0;:&lt;/b&gt; %1</translation>
    </message>
    <message>
        <source>&lt;b&gt;Exact search:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;Recherche exacte&#xa0;:&lt;/b&gt; %1</translation>
    </message>
    <message>
        <source>Add a task, and its verdict appears here at once.</source>
        <translation>Ajoutez une tâche, et son verdict s’affiche aussitôt ici.</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>calcul en cours…</translation>
    </message>
    <message>
        <source>schedulable. The tightest, %1, needs at most %2 of %3.</source>
        <translation>ordonnançable. La plus juste, %1, prend au plus %2 sur %3.</translation>
    </message>
    <message>
        <source>starting…</source>
        <translation>démarrage…</translation>
    </message>
    <message>
        <source>stopped before it began.</source>
        <translation>arrêtée avant d’avoir commencé.</translation>
    </message>
    <message>
        <source>overloaded. The tasks can ask for %1 of the processor.</source>
        <translation>surcharge. Les tâches peuvent demander %1 du processeur.</translation>
    </message>
    <message>
        <source>unschedulable. Work of %1 can be due within %2.</source>
        <translation>non ordonnançable. Un travail de %1 peut être dû en %2.</translation>
    </message>
    <message>
        <source>not proven. %1 has no bound.</source>
        <translation>non prouvé. %1 n’a pas de borne.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Demand test:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;Test de demande&#xa0;:&lt;/b&gt; %1</translation>
    </message>
    <message>
        <source>&lt;b&gt;Response times:&lt;/b&gt; %1</source>
        <translation>&lt;b&gt;Temps de réponse&#xa0;:&lt;/b&gt; %1</translation>
    </message>
    <message>
        <source>The offsets were not counted, as arrivals are sporadic. %1</source>
        <translation>Les décalages sont ignorés, car les arrivées sont sporadiques. %1</translation>
    </message>
    <message>
        <source>Make them periodic</source>
        <translation>Les rendre périodiques</translation>
    </message>
    <message>
        <source>Not used: %1</source>
        <translation>Non utilisé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>unschedulable. %1 can be caught in a deadlock, and then never ends.</source>
        <translation>non ordonnançable. %1 peut être interbloquée, et ne finit alors jamais.</translation>
    </message>
    <message>
        <source>%1 (%2, deadline %3)</source>
        <translation>%1 (%2, échéance %3)</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>&lt;b&gt;Also late:&lt;/b&gt; %1.</source>
        <translation>&lt;b&gt;Aussi en retard&#xa0;:&lt;/b&gt; %1.</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Schedule</source>
        <translation>Ordonnancement</translation>
    </message>
    <message>
        <source>Who runs when.</source>
        <translation>Qui s’exécute quand.</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blocage</translation>
    </message>
    <message>
        <source>Critical sections, and how long they and non-preemptive tasks hold a task up.</source>
        <translation>Les sections critiques, et le retard qu’elles et les tâches non préemptives imposent à une tâche.</translation>
    </message>
    <message>
        <source>Pessimism</source>
        <translation>Pessimisme</translation>
    </message>
    <message>
        <source>How far the test&apos;s bounds stand above the true worst responses, and why.</source>
        <translation>De combien les bornes du test dépassent les vraies pires réponses, et pourquoi.</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Ordre des trames</translation>
    </message>
    <message>
        <source>Which of the task&apos;s frames may follow which, as a picture.</source>
        <translation>Quelle trame de la tâche peut suivre laquelle, en un schéma.</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Liu and Layland&apos;s bound, and the other tests by utilisation.</source>
        <translation>La borne de Liu et Layland, et les autres tests d’utilisation.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Where the set is schedulable, in the plane of any two of its numbers.</source>
        <translation>Où le jeu est ordonnançable, dans le plan de deux de ses nombres.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>The same releases under fixed priorities, EDF and least laxity first.</source>
        <translation>Les mêmes activations sous priorités fixes, EDF et moindre laxité.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Étude</translation>
    </message>
    <message>
        <source>How many random sets each test accepts, as the utilisation grows.</source>
        <translation>Combien de jeux aléatoires chaque test accepte, quand l’utilisation croît.</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Les trois</translation>
    </message>
    <message>
        <source>Requests, response time and schedule on one time axis.</source>
        <translation>Demandes, temps de réponse et ordonnancement sur un même axe de temps.</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>The work that the tasks can ask for, against the time that there is.</source>
        <translation>Le travail que les tâches peuvent demander, face au temps disponible.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Calcul</translation>
    </message>
    <message>
        <source>The whole calculation on one page.</source>
        <translation>Tout le calcul sur une page.</translation>
    </message>
</context>
<context>
    <name>WorkingPlate</name>
    <message>
        <source>Working</source>
        <translation>Calcul</translation>
    </message>
    <message>
        <source>Working · %1</source>
        <translation>Calcul · %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Partie</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>The frames of %1 follow these edges, whose separations stand in for T: %2.</source>
        <translation>Les trames de %1 suivent ces arcs, dont les séparations remplacent T&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The frames of %1 come in turn.</source>
        <translation>Les trames de %1 se suivent à tour de rôle.</translation>
    </message>
    <message>
        <source>The frames of %1 come in any order.</source>
        <translation>Les trames de %1 viennent dans n’importe quel ordre.</translation>
    </message>
    <message>
        <source>%1 cannot be preempted.</source>
        <translation>%1 ne peut pas être préemptée.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Extra blocking</source>
        <translation>Blocage suppl.</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>This page has %1 of the %2 rows. Select another row to see its working.</source>
        <translation>Cette page montre %1 des %2 lignes. Sélectionnez-en une autre pour voir son calcul.</translation>
    </message>
    <message>
        <source>Ceilings and blocking</source>
        <translation>Plafonds et blocage</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Ceilings: %1.</source>
        <translation>Plafonds&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Demand test</source>
        <translation>Test de demande</translation>
    </message>
    <message>
        <source>The demand is the most work that can be both released and due within a window of length t.</source>
        <translation>La demande est le plus de travail qui puisse être à la fois activé et échu dans une fenêtre de longueur t.</translation>
    </message>
    <message>
        <source>The books check each deadline up to the larger of L* and the longest deadline, but no further than the hyperperiod: up to %1.</source>
        <translation>Les manuels vérifient chaque échéance jusqu’au maximum de L* et de la plus longue échéance, sans dépasser l’hyperpériode&#xa0;: jusqu’à %1.</translation>
    </message>
    <message>
        <source>With U at or next to 1, L* is of no use, so the books check each deadline of one hyperperiod: up to %1.</source>
        <translation>Avec U égal à 1 ou presque, L* ne sert à rien&#xa0;: les manuels vérifient chaque échéance d’une hyperpériode, jusqu’à %1.</translation>
    </message>
    <message>
        <source>The plot goes by another bound, which holds too: %1.</source>
        <translation>Le graphique utilise une autre borne, valable elle aussi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No deadline after %1 needs to be checked.</source>
        <translation>Aucune échéance après %1 n’est à vérifier.</translation>
    </message>
    <message>
        <source>The table has only the first %1 deadlines, and any first excess.</source>
        <translation>Le tableau ne donne que les %1 premières échéances, et l’éventuel premier excès.</translation>
    </message>
    <message>
        <source>Response time of %1</source>
        <translation>Temps de réponse de %1</translation>
    </message>
    <message>
        <source>The times are too large to work this out.</source>
        <translation>Les temps sont trop grands pour ce calcul.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Instances</translation>
    </message>
</context>
<context>
    <name>WorkloadText</name>
    <message numerus="yes">
        <source>%n other task(s)</source>
        <translation>
            <numerusform>%n autre tâche</numerusform>
            <numerusform>%n autres tâches</numerusform>
        </translation>
    </message>
    <message>
        <source>Zero backlog</source>
        <translation>Arriéré nul</translation>
    </message>
    <message>
        <source>Backlog: work − t</source>
        <translation>Arriéré&#xa0;: travail − t</translation>
    </message>
</context>
<context>
    <name>WorksheetText</name>
    <message>
        <source>MRBF(t) is the most work that a task can release in [0, t).</source>
        <translation>MRBF(t) est le travail maximal qu’une tâche peut activer dans [0, t).</translation>
    </message>
    <message>
        <source>Protocol: %1. Sections count from the start of a job&apos;s own execution.</source>
        <translation>Protocole&#xa0;: %1. Les sections se comptent depuis le début de l’exécution propre de l’instance.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Ordre des trames</translation>
    </message>
    <message>
        <source>Preemptive</source>
        <translation>Préemptive</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Critical sections</source>
        <translation>Sections critiques</translation>
    </message>
    <message>
        <source>Draw the schedule up to %1. Each task releases its jobs as early as it may, and they run for their WCETs.</source>
        <translation>Tracez l’ordonnancement jusqu’à %1. Chaque tâche active ses instances au plus tôt, et elles s’exécutent pendant leur WCET.</translation>
    </message>
    <message>
        <source>%1 releases %2.</source>
        <translation>%1 active %2.</translation>
    </message>
    <message>
        <source>Give the values of the response-time iteration for %1, up to the fixed point.</source>
        <translation>Donnez les valeurs de l’itération du temps de réponse de %1, jusqu’au point fixe.</translation>
    </message>
    <message>
        <source>Give the values of the iteration for the latest start of %1, up to the fixed point.</source>
        <translation>Donnez les valeurs de l’itération du début au plus tard de %1, jusqu’au point fixe.</translation>
    </message>
    <message>
        <source>Give the demand at each check point t, with any blocking.</source>
        <translation>Donnez la demande à chaque point de contrôle t, blocage compris.</translation>
    </message>
    <message>
        <source>Give the demand at each check point t.</source>
        <translation>Donnez la demande à chaque point de contrôle t.</translation>
    </message>
    <message>
        <source>For how long can each task be blocked at worst?</source>
        <translation>Combien de temps chaque tâche peut-elle être bloquée au pire&#xa0;?</translation>
    </message>
    <message>
        <source>For how long can each task be blocked at worst? A lower job may start just before the task is released.</source>
        <translation>Combien de temps chaque tâche peut-elle être bloquée au pire&#xa0;? Une instance peut démarrer juste avant l’activation de la tâche.</translation>
    </message>
    <message>
        <source>Is the set schedulable?</source>
        <translation>Le jeu est-il ordonnançable&#xa0;?</translation>
    </message>
    <message>
        <source>%1 has no released job with work left.</source>
        <translation>%1 n’a aucune instance activée à terminer.</translation>
    </message>
    <message>
        <source>The processor cannot be idle: %1 was released at %2, and is not done.</source>
        <translation>Le processeur ne peut pas être oisif&#xa0;: %1 a été activée à %2 et n’est pas finie.</translation>
    </message>
    <message>
        <source>%1 was released at %2, and has the higher priority.</source>
        <translation>%1 a été activée à %2, et est plus prioritaire.</translation>
    </message>
    <message>
        <source>%1 is due at %2, and %3 only at %4.</source>
        <translation>%1 est due à %2, et %3 seulement à %4.</translation>
    </message>
    <message>
        <source>%1 has started, and cannot be preempted.</source>
        <translation>%1 a démarré, et ne peut pas être préemptée.</translation>
    </message>
    <message>
        <source>%1 is blocked, because %2 holds %3.</source>
        <translation>%1 est bloquée, car %2 détient %3.</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <translation>À %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The iteration starts from %1, which is what is known to come first in any case.</source>
        <translation>L’itération part de %1, le travail qui passe de toute façon en premier.</translation>
    </message>
    <message>
        <source>After %1 comes %2.</source>
        <translation>Après %1 vient %2.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>%1 of blocking</source>
        <translation>%1 de blocage</translation>
    </message>
    <message>
        <source>Due by t = %1: %2, which makes %3.</source>
        <translation>Dû à t = %1&#xa0;: %2, soit %3.</translation>
    </message>
    <message>
        <source>The %1 in the table is added.</source>
        <translation>On ajoute la valeur %1 du tableau.</translation>
    </message>
    <message>
        <source>Schedulable: every response is within its deadline (%1).</source>
        <translation>Ordonnançable&#xa0;: chaque réponse respecte son échéance (%1).</translation>
    </message>
    <message>
        <source>Unschedulable: work of %1 can be due within %2.</source>
        <translation>Non ordonnançable&#xa0;: un travail de %1 peut être dû en %2.</translation>
    </message>
    <message>
        <source>Unschedulable: %1 can take %2, but its deadline is %3.</source>
        <translation>Non ordonnançable&#xa0;: %1 peut prendre %2, mais son échéance est %3.</translation>
    </message>
    <message>
        <source>Unschedulable: the processor is overloaded.</source>
        <translation>Non ordonnançable&#xa0;: le processeur est surchargé.</translation>
    </message>
    <message>
        <source>Blocking: %1</source>
        <translation>Blocage&#xa0;: %1</translation>
    </message>
    <message>
        <source>Iteration for %1: %2</source>
        <translation>Itération pour %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Demand: %1</source>
        <translation>Demande&#xa0;: %1</translation>
    </message>
    <message>
        <source>Schedulable: the demand never exceeds t.</source>
        <translation>Ordonnançable&#xa0;: la demande ne dépasse jamais t.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::AlgorithmPanel</name>
    <message>
        <source>Drop the points that are too low ever to raise the MRBF</source>
        <translation>Écarter les points trop bas pour jamais relever la MRBF</translation>
    </message>
    <message>
        <source>Plot of the points that Algorithm 1 reaches</source>
        <translation>Graphique des points que l’algorithme 1 atteint</translation>
    </message>
    <message>
        <source>A point (t, v) says that some scenario has requested v, and may release its next job at t. The queue is ordered by t.</source>
        <translation>Un point (t&#xa0;; v) dit qu’un scénario a demandé v, et peut activer sa prochaine instance à t. La file est triée par t.</translation>
    </message>
    <message>
        <source>Pruning: on</source>
        <translation>Élagage&#xa0;: activé</translation>
    </message>
    <message>
        <source>Pruning: off</source>
        <translation>Élagage&#xa0;: désactivé</translation>
    </message>
    <message>
        <source>Step or play through the turns.</source>
        <translation>Parcourir les tours pas à pas, ou les jouer.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::AnalysisMenu</name>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 de %2 à %3</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1, et %2 de plus</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>Search &amp;longer</source>
        <translation>Chercher plus &amp;longtemps</translation>
    </message>
    <message>
        <source>&amp;Stop the search</source>
        <translation>&amp;Arrêter la recherche</translation>
    </message>
    <message>
        <source>&amp;Rate-monotonic priorities</source>
        <translation>Priorités &amp;Rate Monotonic</translation>
    </message>
    <message>
        <source>Rate-monotonic priorities</source>
        <translation>Priorités Rate Monotonic</translation>
    </message>
    <message>
        <source>&amp;Deadline-monotonic priorities</source>
        <translation>Priorités &amp;Deadline Monotonic</translation>
    </message>
    <message>
        <source>The shorter a task&apos;s deadline, the higher its priority.</source>
        <translation>Plus l’échéance d’une tâche est courte, plus sa priorité est haute.</translation>
    </message>
    <message>
        <source>Deadline-monotonic priorities</source>
        <translation>Priorités Deadline Monotonic</translation>
    </message>
    <message>
        <source>Find priorities by &amp;exact search</source>
        <translation>Trouver des priorités par recherche &amp;exacte</translation>
    </message>
    <message>
        <source>Audsley&apos;s algorithm with the exact search as its judge. It is slower, but raises no false alarm.</source>
        <translation>L’algorithme d’Audsley, avec la recherche exacte pour juge. Il est plus lent, mais sans fausse alerte.</translation>
    </message>
    <message>
        <source>The search for priorities failed: %1</source>
        <translation>La recherche de priorités a échoué&#xa0;: %1</translation>
    </message>
    <message>
        <source>The set has changed, so the search for priorities was dropped.</source>
        <translation>Le jeu a changé&#xa0;: la recherche de priorités est abandonnée.</translation>
    </message>
    <message>
        <source>Looking for a priority order…</source>
        <translation>Recherche d’un ordre de priorités…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Audsley&apos;s priorities</source>
        <translation>Priorités d’Audsley</translation>
    </message>
    <message>
        <source>No priority order exists under which this set is schedulable.</source>
        <translation>Aucun ordre de priorités ne rend ce jeu ordonnançable.</translation>
    </message>
    <message>
        <source>Try the exact search</source>
        <translation>Essayer la recherche exacte</translation>
    </message>
    <message>
        <source>The search for priorities ran out of time. An order that works may still exist.</source>
        <translation>La recherche de priorités a manqué de temps. Un ordre qui convient existe peut-être.</translation>
    </message>
    <message>
        <source>Search longer</source>
        <translation>Chercher encore</translation>
    </message>
    <message>
        <source>%1: the tasks already stand in such an order.</source>
        <translation>%1&#xa0;: les tâches sont déjà dans un tel ordre.</translation>
    </message>
    <message>
        <source>%1 moved %2.</source>
        <translation>%1&#xa0;: déplacement de %2.</translation>
    </message>
    <message>
        <source>The shorter a task&apos;s period, the higher its priority.</source>
        <translation>Plus la période d’une tâche est courte, plus sa priorité est haute.</translation>
    </message>
    <message>
        <source>Find priorities that pass the &amp;test</source>
        <translation>Trouver des priorités qui passent le &amp;test</translation>
    </message>
    <message>
        <source>Audsley&apos;s algorithm fills the priorities from the lowest up.</source>
        <translation>L’algorithme d’Audsley attribue les priorités en partant de la plus basse.</translation>
    </message>
    <message>
        <source>No priority order passes the test. The exact search may still find one.</source>
        <translation>Aucun ordre de priorités ne passe le test. La recherche exacte peut encore en trouver un.</translation>
    </message>
    <message>
        <source>No priority order was found. Audsley&apos;s algorithm is not optimal for this set, so one may still exist.</source>
        <translation>Aucun ordre de priorités trouvé. L’algorithme d’Audsley n’est pas optimal pour ce jeu&#xa0;: il peut donc en exister un.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::BlockingPanel</name>
    <message>
        <source>Add resource</source>
        <translation>Ajouter une ressource</translation>
    </message>
    <message>
        <source>Give the selected task a critical section on a new resource</source>
        <translation>Donner à la tâche sélectionnée une section critique sur une nouvelle ressource</translation>
    </message>
    <message>
        <source>Chart of the critical sections within each execution</source>
        <translation>Graphique des sections critiques dans chaque exécution</translation>
    </message>
    <message>
        <source>Blocking and response under each protocol</source>
        <translation>Blocage et réponse sous chaque protocole</translation>
    </message>
    <message>
        <source>Change protocol</source>
        <translation>Changer de protocole</translation>
    </message>
    <message>
        <source>Drag critical section</source>
        <translation>Déplacer la section critique</translation>
    </message>
    <message>
        <source>Each job of the selected task takes one of its sections, so they do not nest.</source>
        <translation>Chaque instance de la tâche choisie prend une de ses sections, qui ne s’imbriquent donc pas.</translation>
    </message>
    <message>
        <source>Change critical sections</source>
        <translation>Modifier les sections critiques</translation>
    </message>
    <message>
        <source>These sections do not fit into one job, neither apart nor nested.</source>
        <translation>Ces sections ne tiennent pas dans une instance, ni séparées ni imbriquées.</translation>
    </message>
    <message>
        <source>Alternatives in %1</source>
        <translation>Alternatives dans %1</translation>
    </message>
    <message>
        <source>The blocking B and the bound on the response R under each protocol. Click a column to choose its protocol.</source>
        <translation>Le blocage B et la borne de la réponse R sous chaque protocole. Cliquez sur une colonne pour choisir son protocole.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ClipboardActions</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>Copy the ta&amp;ble with results</source>
        <translation>Copier le ta&amp;bleau et les résultats</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>The table is on the clipboard, ready for a spreadsheet.</source>
        <translation>Le tableau est dans le presse-papiers, prêt pour un tableur.</translation>
    </message>
    <message>
        <source>Paste frame</source>
        <translation>Coller la trame</translation>
    </message>
    <message>
        <source>Paste task</source>
        <translation>Coller la tâche</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>Coller un tableau</translation>
    </message>
    <message>
        <source>Its numbers are in %1, but this set is in %2. They were not converted.</source>
        <translation>Ses valeurs sont en %1, mais ce jeu est en %2. Elles n’ont pas été converties.</translation>
    </message>
    <message>
        <source>Paste table</source>
        <translation>Coller le tableau</translation>
    </message>
    <message>
        <source>the pasted table</source>
        <translation>le tableau collé</translation>
    </message>
    <message>
        <source>The clipboard was not pasted: %1</source>
        <translation>Le presse-papiers n’a pas été collé&#xa0;: %1</translation>
    </message>
    <message>
        <source>It has another scheduler, other arrivals or another protocol. This set has kept its own.</source>
        <translation>Son ordonnanceur, ses arrivées ou son protocole diffèrent. Ce jeu a gardé les siens.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::CombinationList</name>
    <message>
        <source>Combinations of scenarios</source>
        <translation>Combinaisons de scénarios</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>The times are too large to list the combinations.</source>
        <translation>Les temps sont trop grands pour lister les combinaisons.</translation>
    </message>
    <message>
        <source>No list of scenario combinations: too many matter, or the response has no bound.</source>
        <translation>Pas de liste des combinaisons de scénarios&#xa0;: trop d’entre elles comptent, ou la réponse n’a pas de borne.</translation>
    </message>
    <message>
        <source>The combinations of scenarios are listed only for a small set.</source>
        <translation>Les combinaisons de scénarios ne sont listées que pour un petit jeu.</translation>
    </message>
    <message>
        <source>Listing the combinations of scenarios…</source>
        <translation>Énumération des combinaisons de scénarios…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Scenarios (click to see)</source>
        <translation>Scénarios (cliquer pour voir)</translation>
    </message>
</context>
<context>
    <name>stepbound::app::CommandLine</name>
    <message>
        <source>This command does the same in a terminal.</source>
        <translation>Cette commande fait la même chose dans un terminal.</translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translation>Copier la commande</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ComparisonPanel</name>
    <message>
        <source>Chart of the schedules under each scheduler</source>
        <translation>Graphique des ordonnancements sous chaque ordonnanceur</translation>
    </message>
</context>
<context>
    <name>stepbound::app::DemandPanel</name>
    <message>
        <source>Plot of the demand</source>
        <translation>Courbe de la demande</translation>
    </message>
    <message>
        <source>Check points</source>
        <translation>Points de contrôle</translation>
    </message>
    <message>
        <source>The demand changes only at deadlines, so only those need checking.</source>
        <translation>La demande ne change qu’aux échéances, seules à vérifier.</translation>
    </message>
    <message>
        <source>Zhang and Burns&apos; quick processor-demand analysis: no window between demand(t) and t can be too short, so all of them are skipped.</source>
        <translation>L’analyse rapide de la demande processeur de Zhang et Burns&#xa0;: aucune fenêtre entre demande(t) et t ne peut être trop courte, donc toutes sont sautées.</translation>
    </message>
    <message>
        <source>Step or play through the quick processor-demand analysis (QPA).</source>
        <translation>Parcourir pas à pas l’analyse rapide de la demande (QPA), ou la jouer.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::Document</name>
    <message>
        <source>The analysis could not finish: %1</source>
        <translation>L’analyse n’a pas pu aboutir&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>stepbound::app::DocumentFile</name>
    <message>
        <source>No recovery copy can be kept in %1: %2. Save often.</source>
        <translation>Aucune copie de secours ne peut être gardée dans %1&#xa0;: %2. Enregistrez souvent.</translation>
    </message>
    <message>
        <source>%1 (imported)</source>
        <translation>%1 (importé)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>“%1” has changes that are not saved. Save them?</source>
        <translation>«&#xa0;%1&#xa0;» a des modifications non enregistrées. Les enregistrer&#xa0;?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>%1 was not opened: %2</source>
        <translation>%1 n’a pas été ouvert&#xa0;: %2</translation>
    </message>
    <message>
        <source>“%1” was changed by another program. Save over those changes?</source>
        <translation>«&#xa0;%1&#xa0;» a été modifié par un autre programme. Écraser ces modifications&#xa0;?</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>Task sets (*.json)</source>
        <translation>Jeux de tâches (*.json)</translation>
    </message>
    <message>
        <source>%1 was not saved: %2. Your work is still here.</source>
        <translation>%1 n’a pas été enregistré&#xa0;: %2. Votre travail est toujours là.</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>Enregistrer ailleurs…</translation>
    </message>
    <message>
        <source>%1 is no longer on the disk. Save to keep this set.</source>
        <translation>%1 n’est plus sur le disque. Enregistrez pour garder ce jeu.</translation>
    </message>
    <message>
        <source>%1 was changed by another program, and you have edits that are not saved.</source>
        <translation>%1 a été modifié par un autre programme, et vous avez des modifications non enregistrées.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Keep my edits</source>
        <translation>Garder mes modifications</translation>
    </message>
    <message>
        <source>%1 has changed, and was reloaded.</source>
        <translation>%1 a changé et a été rechargé.</translation>
    </message>
    <message>
        <source>%1 has changed, but was not reloaded: %2</source>
        <translation>%1 a changé, mais n’a pas été rechargé&#xa0;: %2</translation>
    </message>
    <message>
        <source>A window ended without saving its work on “%1”.</source>
        <translation>Une fenêtre s’est fermée sans enregistrer son travail sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Le récupérer</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>L’abandonner</translation>
    </message>
    <message>
        <source>Your unsaved work was recovered. Save it to keep it.</source>
        <translation>Votre travail non enregistré a été récupéré. Enregistrez-le pour le garder.</translation>
    </message>
    <message>
        <source>Lesson step</source>
        <translation>Étape de la leçon</translation>
    </message>
    <message>
        <source>Task sets, tables and workbooks</source>
        <translation>Jeux de tâches, tableaux et classeurs</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>its columns are not the same, so open it again</source>
        <translation>ses colonnes ont changé&#xa0;; ouvrez-le de nouveau</translation>
    </message>
    <message>
        <source>what was mended in its preview may now lie elsewhere, so open it again</source>
        <translation>ce qui a été corrigé dans son aperçu peut avoir changé de place, ouvrez-le donc à nouveau</translation>
    </message>
</context>
<context>
    <name>stepbound::app::EdgeModel</name>
    <message>
        <source>%1 (the frame&apos;s)</source>
        <translation>%1 (de la trame)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
</context>
<context>
    <name>stepbound::app::EditActions</name>
    <message>
        <source>&amp;Add task</source>
        <translation>Ajouter une &amp;tâche</translation>
    </message>
    <message>
        <source>Add &amp;frame</source>
        <translation>A&amp;jouter une trame</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>Du&amp;pliquer</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Re&amp;nommer</translation>
    </message>
    <message>
        <source>&amp;Move up</source>
        <translation>&amp;Monter</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>&amp;Descendre</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>That cannot be done: %1.</source>
        <translation>C’est impossible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Add task</source>
        <translation>Ajouter une tâche</translation>
    </message>
    <message>
        <source>Add frame</source>
        <translation>Ajouter une trame</translation>
    </message>
    <message>
        <source>Duplicate frame</source>
        <translation>Dupliquer la trame</translation>
    </message>
    <message>
        <source>Duplicate task</source>
        <translation>Dupliquer la tâche</translation>
    </message>
    <message>
        <source>Delete frame</source>
        <translation>Supprimer la trame</translation>
    </message>
    <message>
        <source>Delete task</source>
        <translation>Supprimer la tâche</translation>
    </message>
    <message>
        <source>Move frame</source>
        <translation>Déplacer la trame</translation>
    </message>
    <message>
        <source>Change priority</source>
        <translation>Changer la priorité</translation>
    </message>
    <message>
        <source>Critical &amp;sections…</source>
        <translation>Sections criti&amp;ques…</translation>
    </message>
    <message>
        <source>All tasks non-preempt&amp;ive</source>
        <translation>Toutes les tâches non préempt&amp;ives</translation>
    </message>
    <message>
        <source>Change preemption</source>
        <translation>Changer la préemption</translation>
    </message>
    <message>
        <source>Show the w&amp;orst case</source>
        <translation>&amp;Voir le pire cas</translation>
    </message>
</context>
<context>
    <name>stepbound::app::EditorPane</name>
    <message>
        <source>Name, unit and n&amp;otes…</source>
        <translation>N&amp;om, unité et notes…</translation>
    </message>
    <message>
        <source>Task set</source>
        <translation>Jeu de tâches</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>en %1</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Édition</translation>
    </message>
    <message>
        <source>Add a frame, move, copy or delete the selected row, or name the set.</source>
        <translation>Ajouter une trame, déplacer, copier ou supprimer la ligne choisie, ou nommer le jeu.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ExerciseDialog</name>
    <message>
        <source>&amp;Seed</source>
        <translation>&amp;Graine</translation>
    </message>
    <message>
        <source>&amp;Another</source>
        <translation>&amp;Autre</translation>
    </message>
    <message>
        <source>Save the s&amp;heet…</source>
        <translation>Enregistrer l’é&amp;noncé…</translation>
    </message>
    <message>
        <source>Save the so&amp;lution…</source>
        <translation>Enregistrer le co&amp;rrigé…</translation>
    </message>
    <message>
        <source>&amp;Open the set, with answers hidden</source>
        <translation>&amp;Ouvrir le jeu, réponses masquées</translation>
    </message>
    <message>
        <source>exercise-%1-solution.pdf</source>
        <translation>exercice-%1-corrige.pdf</translation>
    </message>
    <message>
        <source>exercise-%1.pdf</source>
        <translation>exercice-%1.pdf</translation>
    </message>
    <message>
        <source>Save the solution</source>
        <translation>Enregistrer le corrigé</translation>
    </message>
    <message>
        <source>Save the sheet</source>
        <translation>Enregistrer l’énoncé</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>Documents PDF (*.pdf)</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 n’a pas été écrit&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is saved.</source>
        <translation>%1 est enregistré.</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Exercices</translation>
    </message>
    <message>
        <source>Where the set comes from</source>
        <translation>Origine du jeu</translation>
    </message>
    <message>
        <source>The open set</source>
        <translation>Le jeu ouvert</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>Un fichier…</translation>
    </message>
    <message>
        <source>The same seed always gives the same exercise.</source>
        <translation>La même graine donne toujours le même exercice.</translation>
    </message>
    <message>
        <source>One sheet for each seed, counting up from the one above. Their solutions follow one table of answers.</source>
        <translation>Autant de graines consécutives, à partir de celle ci-dessus. Leurs corrigés suivent un tableau des réponses.</translation>
    </message>
    <message>
        <source>&amp;Number of sheets</source>
        <translation>Nombre de &amp;feuilles</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>An exercise needs from 1 to %1 tasks.</source>
        <translation>Un exercice exige de 1 à %1 tâches.</translation>
    </message>
    <message>
        <source>Open a set as an exercise</source>
        <translation>Ouvrir un jeu comme exercice</translation>
    </message>
    <message>
        <source>%1 was not opened: %2</source>
        <translation>%1 n’a pas été ouvert&#xa0;: %2</translation>
    </message>
    <message>
        <source>The times of this set are too large.</source>
        <translation>Les temps de ce jeu sont trop grands.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FieldDelegate</name>
    <message>
        <source>“%1” was not applied. %2</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été appliqué. %2</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>New &amp;window</source>
        <translation>Nouvelle &amp;fenêtre</translation>
    </message>
    <message>
        <source>&amp;Open or import…</source>
        <translation>&amp;Ouvrir ou importer…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>To a &amp;file…</source>
        <translation>Dans un &amp;fichier…</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>Copier l’&amp;image</translation>
    </message>
    <message>
        <source>Copy the &amp;numbers</source>
        <translation>Copier les &amp;valeurs</translation>
    </message>
    <message>
        <source>Task table with results as &amp;CSV…</source>
        <translation>Tableau des tâches et résultats en &amp;CSV…</translation>
    </message>
    <message>
        <source>Report as P&amp;DF…</source>
        <translation>&amp;Rapport en PDF…</translation>
    </message>
    <message>
        <source>Export the task table</source>
        <translation>Exporter le tableau des tâches</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message>
        <source>Export a report</source>
        <translation>Exporter un rapport</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>Documents PDF (*.pdf)</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 n’a pas été écrit&#xa0;: %2</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Vider la liste</translation>
    </message>
    <message>
        <source>&amp;Generate a random set…</source>
        <translation>&amp;Générer un jeu aléatoire…</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FixList</name>
    <message>
        <source>Looking for a fix…</source>
        <translation>Recherche d’un remède…</translation>
    </message>
</context>
<context>
    <name>stepbound::app::GeneratorDialog</name>
    <message>
        <source>Generate a task set</source>
        <translation>Générer un jeu de tâches</translation>
    </message>
    <message>
        <source>The utilisation is shared out at random among the tasks, and shorter deadlines get higher priorities. Another seed gives another set.</source>
        <translation>L’utilisation est répartie au hasard entre les tâches, et les échéances courtes reçoivent les priorités hautes. Une autre graine donne un autre jeu.</translation>
    </message>
    <message>
        <source>&amp;Generate</source>
        <translation>&amp;Générer</translation>
    </message>
</context>
<context>
    <name>stepbound::app::GraphEditor</name>
    <message>
        <source>Delete the edge</source>
        <translation>Supprimer l’arc</translation>
    </message>
    <message>
        <source>Lay the graph out afresh</source>
        <translation>Redisposer le graphe</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Arcs</translation>
    </message>
    <message>
        <source>Add edge</source>
        <translation>Ajouter un arc</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>Frame order of %1</source>
        <translation>Ordre des trames de %1</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Ordre des trames</translation>
    </message>
    <message>
        <source>The chosen scenario is lit. Drag from frame to frame to draw an edge. Double-click a number to change it, or a frame to give it a loop. Shift+drag moves a frame.</source>
        <translation>Le scénario choisi est en couleur. Glissez d’une trame à l’autre pour tracer un arc. Double-cliquez sur un nombre pour le changer, ou sur une trame pour lui donner une boucle. Maj+glisser déplace une trame.</translation>
    </message>
    <message>
        <source>The numbers are separations, and the chosen scenario is lit. Choose “Graph” above to draw edges of your own.</source>
        <translation>Les nombres sont des séparations, et le scénario choisi est en couleur. Choisissez «&#xa0;Graphe&#xa0;» ci-dessus pour tracer vos propres arcs.</translation>
    </message>
    <message>
        <source>That edge is there already.</source>
        <translation>Cet arc existe déjà.</translation>
    </message>
    <message>
        <source>Delete edge</source>
        <translation>Supprimer l’arc</translation>
    </message>
</context>
<context>
    <name>stepbound::app::GraphView</name>
    <message>
        <source>Picture of the frames and the edges between them</source>
        <translation>Schéma des trames et des arcs qui les relient</translation>
    </message>
    <message>
        <source>This task has too many frames or edges to draw.</source>
        <translation>Cette tâche a trop de trames ou d’arcs pour être dessinée.</translation>
    </message>
    <message>
        <source>Add a task to see the order of its frames.</source>
        <translation>Ajoutez une tâche pour voir l’ordre de ses trames.</translation>
    </message>
    <message>
        <source>Frame %1: WCET %2, deadline %3.</source>
        <translation>Trame %1&#xa0;: WCET %2, échéance %3.</translation>
    </message>
    <message>
        <source>A job of %1 may follow one of %2, at least %3 later.</source>
        <translation>Une instance de %1 peut suivre une instance de %2, au moins %3 plus tard.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::HelpWindow</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossaire</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Raccourcis clavier</translation>
    </message>
    <message>
        <source>Back (Alt+Left)</source>
        <translation>Retour (Alt+Gauche)</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Page du manuel</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Chercher (en anglais)</translation>
    </message>
    <message>
        <source>No page has this text. The manual is in English.</source>
        <translation>Aucune page ne contient ce texte. Le manuel est en anglais.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ImportDialog</name>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>&amp;Replace the tasks</source>
        <translation>&amp;Remplacer les tâches</translation>
    </message>
    <message>
        <source>&amp;Add to the tasks</source>
        <translation>A&amp;jouter aux tâches</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Attention&#xa0;: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Note&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not readable yet: %1</source>
        <translation>Pas encore lisible&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not used: %1</source>
        <translation>Non utilisé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Say above each column what it holds; for a rate, choose Period and Hz. Tinted cells are used, and hatched ones are not. Double-click a cell to retype it.</source>
        <translation>Indiquez au-dessus de chaque colonne ce qu’elle contient&#xa0;; pour une fréquence, choisissez Période et Hz. Les cellules teintées sont utilisées, pas les hachurées. Double-cliquez sur une cellule pour la retaper.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ImportQuestions</name>
    <message>
        <source>&amp;Set or sheet</source>
        <translation>Jeu ou &amp;feuille</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>&amp;Encodage</translation>
    </message>
    <message>
        <source>&amp;Processor</source>
        <translation>&amp;Processeur</translation>
    </message>
    <message>
        <source>Rows in doubt</source>
        <translation>Lignes douteuses</translation>
    </message>
    <message>
        <source>Are tasks</source>
        <translation>Sont des tâches</translation>
    </message>
    <message>
        <source>Are left out</source>
        <translation>Sont omises</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unités</translation>
    </message>
    <message>
        <source>As chosen above each column</source>
        <translation>Selon le choix de chaque colonne</translation>
    </message>
    <message>
        <source>All the same</source>
        <translation>Toutes les mêmes</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Séparateur décimal</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>Point&#xa0;: 1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>Virgule&#xa0;: 1,5</translation>
    </message>
    <message>
        <source>Two numbers in a cell</source>
        <translation>Deux nombres par cellule</translation>
    </message>
    <message>
        <source>Are two frames</source>
        <translation>Sont deux trames</translation>
    </message>
    <message>
        <source>Are a range</source>
        <translation>Sont un intervalle</translation>
    </message>
    <message>
        <source>More urgent priority</source>
        <translation>Priorité la plus urgente</translation>
    </message>
    <message>
        <source>The smaller number</source>
        <translation>Le plus petit nombre</translation>
    </message>
    <message>
        <source>The larger number</source>
        <translation>Le plus grand nombre</translation>
    </message>
    <message>
        <source>Priority order</source>
        <translation>Ordre des priorités</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>Ordre de la liste</translation>
    </message>
    <message>
        <source>Rate-monotonic</source>
        <translation>Rate Monotonic</translation>
    </message>
    <message>
        <source>Deadline-monotonic</source>
        <translation>Deadline Monotonic</translation>
    </message>
    <message>
        <source>Tasks with offsets</source>
        <translation>Tâches avec décalage</translation>
    </message>
    <message>
        <source>Sporadic: they may come later, so offsets do not count</source>
        <translation>Sporadiques&#xa0;: retard possible, décalages ignorés</translation>
    </message>
    <message>
        <source>Periodic: they come exactly on time, so offsets count</source>
        <translation>Périodiques&#xa0;: à l’heure exacte, décalages comptés</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>À choisir</translation>
    </message>
    <message>
        <source>All as one set</source>
        <translation>Tout en un seul jeu</translation>
    </message>
    <message>
        <source>Rows that cannot be read</source>
        <translation>Lignes illisibles</translation>
    </message>
    <message>
        <source>Are mended or unticked above</source>
        <translation>Sont corrigées ou décochées ci-dessus</translation>
    </message>
    <message>
        <source>Are all left out</source>
        <translation>Sont toutes écartées</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ImportSheet</name>
    <message>
        <source>Sheets</source>
        <translation>Feuilles</translation>
    </message>
    <message>
        <source>The table as it was read</source>
        <translation>Le tableau tel qu’il a été lu</translation>
    </message>
    <message>
        <source>Use only the selection</source>
        <translation>N’utiliser que la sélection</translation>
    </message>
    <message>
        <source>Drag over the cells of the table, and all others are left out.</source>
        <translation>Sélectionnez les cellules du tableau, et toutes les autres sont écartées.</translation>
    </message>
    <message>
        <source>Click a row, then say whether it has the headings.</source>
        <translation>Cliquez sur une ligne, puis indiquez si elle porte les titres.</translation>
    </message>
    <message>
        <source>Swap rows and columns, for a table with a task in each column.</source>
        <translation>Échange lignes et colonnes, pour un tableau avec une tâche par colonne.</translation>
    </message>
    <message>
        <source>What parts the cells</source>
        <translation>Ce qui sépare les cellules</translation>
    </message>
    <message>
        <source>Split as found</source>
        <translation>Découpage détecté</translation>
    </message>
    <message>
        <source>Split at commas</source>
        <translation>Couper aux virgules</translation>
    </message>
    <message>
        <source>Split at semicolons</source>
        <translation>Couper aux points-virgules</translation>
    </message>
    <message>
        <source>Split at tabs</source>
        <translation>Couper aux tabulations</translation>
    </message>
    <message>
        <source>Split at bars</source>
        <translation>Couper aux barres</translation>
    </message>
    <message>
        <source>Split at blanks</source>
        <translation>Couper aux espaces</translation>
    </message>
    <message>
        <source>Split at all punctuation</source>
        <translation>Couper à toute ponctuation</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>Take back all that was chosen and typed here.</source>
        <translation>Annule tout ce qui a été choisi et tapé ici.</translation>
    </message>
    <message>
        <source>This row is no header</source>
        <translation>Cette ligne n’est pas l’en-tête</translation>
    </message>
    <message>
        <source>This row is the header</source>
        <translation>Cette ligne est l’en-tête</translation>
    </message>
    <message>
        <source>Turn rows into columns</source>
        <translation>Transposer</translation>
    </message>
</context>
<context>
    <name>stepbound::app::IterationStepper</name>
    <message>
        <source>Back to the start</source>
        <translation>Revenir au début</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Reculer d’une étape</translation>
    </message>
    <message>
        <source>One step forward</source>
        <translation>Avancer d’une étape</translation>
    </message>
    <message>
        <source>On to the end</source>
        <translation>Aller à la fin</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>Copy these lines</source>
        <translation>Copier ces lignes</translation>
    </message>
    <message>
        <source>Copy as &amp;text</source>
        <translation>Copier en &amp;texte</translation>
    </message>
    <message>
        <source>Copy as &amp;LaTeX</source>
        <translation>Copier en &amp;LaTeX</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LanguageMenu</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Lan&amp;gue (Language)</translation>
    </message>
    <message>
        <source>Follow the s&amp;ystem</source>
        <translation>Comme le s&amp;ystème</translation>
    </message>
    <message>
        <source>All but English are model-translated</source>
        <translation>Hors anglais, tout est traduit par un modèle</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LearnMenu</name>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Apprendre</translation>
    </message>
    <message>
        <source>&amp;Open a lesson file…</source>
        <translation>&amp;Ouvrir un fichier de leçon…</translation>
    </message>
    <message>
        <source>&amp;Close the lesson</source>
        <translation>&amp;Fermer la leçon</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>Étape &amp;suivante</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Étape p&amp;récédente</translation>
    </message>
    <message>
        <source>&amp;Projector mode</source>
        <translation>Mode &amp;projecteur</translation>
    </message>
    <message>
        <source>&amp;Hide answers</source>
        <translation>&amp;Masquer les réponses</translation>
    </message>
    <message>
        <source>&amp;Algorithm 1 on this set</source>
        <translation>&amp;Algorithme 1 sur ce jeu</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Ouvrir une leçon</translation>
    </message>
    <message>
        <source>Lessons (*.json);;All files (*)</source>
        <translation>Leçons (*.json);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>%1 was not opened: %2</source>
        <translation>%1 n’a pas été ouvert&#xa0;: %2</translation>
    </message>
    <message>
        <source>Your changes</source>
        <translation>Vos modifications</translation>
    </message>
    <message>
        <source>Your own set is back. You had changed the lesson&apos;s set.</source>
        <translation>Votre propre jeu est de retour. Vous aviez modifié celui de la leçon.</translation>
    </message>
    <message>
        <source>Open it as I left it</source>
        <translation>L’ouvrir tel que je l’ai laissé</translation>
    </message>
    <message>
        <source>&amp;Exercises…</source>
        <translation>&amp;Exercices…</translation>
    </message>
    <message>
        <source>New to real-time scheduling? The Learn menu has a whole course.</source>
        <translation>Vous débutez en ordonnancement temps réel&#xa0;? Le menu Apprendre propose tout un cours.</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>Commencer la première leçon</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LessonPane</name>
    <message>
        <source>Show me</source>
        <translation>Montrez-moi</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>Progress through the lesson</source>
        <translation>Progression dans la leçon</translation>
    </message>
    <message>
        <source>Text of the step</source>
        <translation>Texte de l’étape</translation>
    </message>
    <message>
        <source>Close the lesson, and go back to your own set</source>
        <translation>Fermer la leçon, et revenir à votre propre jeu</translation>
    </message>
    <message>
        <source>Your prediction</source>
        <translation>Votre prédiction</translation>
    </message>
    <message>
        <source>Your prediction, as a number</source>
        <translation>Votre prédiction, en chiffres</translation>
    </message>
    <message>
        <source>The step before (Page Up)</source>
        <translation>L’étape précédente (Page préc.)</translation>
    </message>
    <message>
        <source>Go on (Page Down)</source>
        <translation>Continuer (Page suiv.)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>Leçon suivante</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>Révéler</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>That&apos;s it</source>
        <translation>C’est cela</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Essayez</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Prédisez</translation>
    </message>
    <message>
        <source>The answer is %1</source>
        <translation>La réponse est %1</translation>
    </message>
    <message>
        <source>Right: it is %1</source>
        <translation>Exact&#xa0;: c’est %1</translation>
    </message>
    <message>
        <source>It is %1, not %2</source>
        <translation>C’est %1, et non %2</translation>
    </message>
    <message>
        <source>Go back to the lesson&apos;s own numbers</source>
        <translation>Revenir aux nombres de la leçon</translation>
    </message>
    <message>
        <source>Your changes are kept, but the words were written for the lesson&apos;s own set.</source>
        <translation>Vos modifications sont gardées, mais le texte a été écrit pour le jeu de la leçon.</translation>
    </message>
    <message>
        <source>This text is about the set before your changes.</source>
        <translation>Ce texte porte sur le jeu avant vos modifications.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LessonPlayer</name>
    <message>
        <source>Show the solution</source>
        <translation>Montrer la solution</translation>
    </message>
</context>
<context>
    <name>stepbound::app::LimitSlider</name>
    <message>
        <source>cannot fix the set alone</source>
        <translation>ne suffit pas seul</translation>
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
        <translation>Glissez pour changer ce nombre.</translation>
    </message>
    <message>
        <source>With all else unchanged, the whole set is schedulable up to %1.</source>
        <translation>Sans autre changement, tout le jeu est ordonnançable jusqu’à %1.</translation>
    </message>
    <message>
        <source>With all else unchanged, the whole set is schedulable down to %1.</source>
        <translation>Sans autre changement, tout le jeu est ordonnançable en descendant jusqu’à %1.</translation>
    </message>
    <message>
        <source>A little beyond that, a deadline is missed.</source>
        <translation>Un peu au-delà, une échéance est manquée.</translation>
    </message>
    <message>
        <source>It may be schedulable beyond that too.</source>
        <translation>Il peut aussi être ordonnançable au-delà.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::MainWindow</name>
    <message>
        <source>Go to the &amp;next part</source>
        <translation>Aller à la partie sui&amp;vante</translation>
    </message>
    <message>
        <source>Go to the &amp;previous part</source>
        <translation>Aller à la partie &amp;précédente</translation>
    </message>
    <message>
        <source>Back to my set</source>
        <translation>Revenir à mon jeu</translation>
    </message>
</context>
<context>
    <name>stepbound::app::MapPanel</name>
    <message>
        <source>The number along the map</source>
        <translation>Le nombre en abscisse</translation>
    </message>
    <message>
        <source>The number up the map</source>
        <translation>Le nombre en ordonnée</translation>
    </message>
    <message>
        <source>Map of what is schedulable</source>
        <translation>Carte d’ordonnançabilité</translation>
    </message>
    <message>
        <source>The times here are too large to draw.</source>
        <translation>Ces temps sont trop grands pour être dessinés.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>Drag on the map</source>
        <translation>Déplacement sur la carte</translation>
    </message>
</context>
<context>
    <name>stepbound::app::NoticeBar</name>
    <message>
        <source>Show all %1</source>
        <translation>Afficher les %1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Remarks on %1:</source>
        <translation>Remarques sur %1&#xa0;:</translation>
    </message>
</context>
<context>
    <name>stepbound::app::OrderBox</name>
    <message>
        <source>Order of the frames</source>
        <translation>Ordre des trames</translation>
    </message>
    <message>
        <source>The order in which the task&apos;s frames may follow one another.</source>
        <translation>L’ordre dans lequel les trames de la tâche peuvent se suivre.</translation>
    </message>
    <message>
        <source>Change frame order</source>
        <translation>Changer l’ordre des trames</translation>
    </message>
</context>
<context>
    <name>stepbound::app::Panel</name>
    <message>
        <source>There is no task yet. Add one, or open a set from the Examples menu.</source>
        <translation>Il n’y a pas encore de tâche. Ajoutez-en une, ou ouvrez un jeu du menu Exemples.</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Demandes</translation>
    </message>
    <message>
        <source>Response time</source>
        <translation>Temps de réponse</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Ordonnancement</translation>
    </message>
    <message>
        <source>Pessimism</source>
        <translation>Pessimisme</translation>
    </message>
    <message>
        <source>There is no task.</source>
        <translation>Il n’y a aucune tâche.</translation>
    </message>
    <message>
        <source>The times here are too large to draw.</source>
        <translation>Ces temps sont trop grands pour être dessinés.</translation>
    </message>
    <message>
        <source>The times here are too large to draw. Zoom in, or double-click the plot.</source>
        <translation>Ces temps sont trop grands pour être dessinés. Zoomez, ou double-cliquez sur le graphique.</translation>
    </message>
    <message>
        <source>Algorithm 1</source>
        <translation>Algorithme 1</translation>
    </message>
    <message>
        <source>Hidden until you reveal the answers.</source>
        <translation>Masqué jusqu’à ce que vous révéliez les réponses.</translation>
    </message>
    <message>
        <source>The answer is hidden.</source>
        <translation>La réponse est masquée.</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande EDF</translation>
    </message>
    <message>
        <source>Utilisation tests</source>
        <translation>Tests d’utilisation</translation>
    </message>
    <message>
        <source>Schedulers compared</source>
        <translation>Ordonnanceurs comparés</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blocage</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Show work minus t, so that the line y = t lies flat at zero</source>
        <translation>Afficher le travail moins t, pour que la droite y = t soit à plat sur zéro</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Calcul</translation>
    </message>
    <message>
        <source>Work minus time (&amp;backlog)</source>
        <translation>Travail moins temps (a&amp;rriéré)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Choose what this plot shows, or copy it.</source>
        <translation>Choisir ce que montre ce graphique, ou le copier.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Save this as a picture, a PDF, numbers or LaTeX.</source>
        <translation>Enregistrer en image, PDF, nombres ou LaTeX.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PanelArea</name>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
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
        <translation>Graphique de la réponse et de la borne de chaque trame</translation>
    </message>
    <message>
        <source>The task above whose steps are named</source>
        <translation>La tâche au-dessus dont les marches sont nommées</translation>
    </message>
    <message>
        <source>Plot of why the bound is too high</source>
        <translation>Graphique expliquant pourquoi la borne est trop haute</translation>
    </message>
    <message>
        <source>Lowest processor speed</source>
        <translation>Vitesse minimale du processeur</translation>
    </message>
    <message>
        <source>At speed s, all work takes 1/s as long. The limit of 2 is known for deadlines within separations, without jitter or blocking.</source>
        <translation>À la vitesse s, tout travail dure 1/s fois autant. La limite de 2 est connue pour des échéances au plus égales aux séparations, sans gigue ni blocage.</translation>
    </message>
    <message>
        <source>The times are too large to work the speeds out.</source>
        <translation>Les temps sont trop grands pour calculer les vitesses.</translation>
    </message>
    <message>
        <source>Most overcharged</source>
        <translation>La plus surestimée</translation>
    </message>
    <message>
        <source>Pessimism of %1</source>
        <translation>Pessimisme de %1</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>The lowest processor speed, and the combinations of scenarios that matter.</source>
        <translation>La plus faible vitesse du processeur, et les combinaisons de scénarios qui comptent.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PlotView</name>
    <message>
        <source>Fit</source>
        <translation>Ajuster</translation>
    </message>
    <message>
        <source>Undo the zoom (double-click, or 0)</source>
        <translation>Annuler le zoom (double-clic ou 0)</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Ajuster</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>A&amp;fficher</translation>
    </message>
</context>
<context>
    <name>stepbound::app::PolicyBar</name>
    <message>
        <source>Sporadic jobs may arrive later than offset and period say, so the analysis ignores offsets. Periodic jobs arrive exactly then.</source>
        <translation>Les instances sporadiques peuvent arriver plus tard que ne l’indiquent décalage et période&#xa0;: l’analyse ignore donc les décalages. Les périodiques arrivent exactement à ces instants.</translation>
    </message>
    <message>
        <source>Protocol for shared resources</source>
        <translation>Protocole des ressources partagées</translation>
    </message>
    <message>
        <source>Change scheduler</source>
        <translation>Changer d’ordonnanceur</translation>
    </message>
    <message>
        <source>Change arrivals</source>
        <translation>Changer les arrivées</translation>
    </message>
    <message>
        <source>Change protocol</source>
        <translation>Changer de protocole</translation>
    </message>
    <message>
        <source>The rows&apos; order only breaks ties.</source>
        <translation>L’ordre ne sert qu’à départager.</translation>
    </message>
    <message>
        <source>The top row has the highest priority.</source>
        <translation>La première ligne est prioritaire.</translation>
    </message>
    <message>
        <source>Priorities by row: rate-monotonic.</source>
        <translation>Priorités&#xa0;: Rate Monotonic.</translation>
    </message>
    <message>
        <source>Priorities by row: deadline-monotonic.</source>
        <translation>Priorités&#xa0;: Deadline Monotonic.</translation>
    </message>
    <message>
        <source>Priorities by row: &lt;b&gt;not rate-monotonic.&lt;/b&gt;</source>
        <translation>Priorités&#xa0;: &lt;b&gt;pas Rate Monotonic.&lt;/b&gt;</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Trier</translation>
    </message>
    <message>
        <source>&lt;b&gt;Rows not sorted.&lt;/b&gt; Sort by</source>
        <translation>&lt;b&gt;Non trié.&lt;/b&gt; Trier par</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>période</translation>
    </message>
    <message>
        <source>deadline</source>
        <translation>échéance</translation>
    </message>
    <message>
        <source>Rate-monotonic: the shorter the period, the higher the priority. Deadline-monotonic: the shorter the deadline. Drag a row to change its priority.</source>
        <translation>Rate Monotonic&#xa0;: plus la période est courte, plus la priorité est haute. Deadline Monotonic&#xa0;: de même avec l’échéance. Faites glisser une ligne pour changer sa priorité.</translation>
    </message>
    <message>
        <source>Rate-monotonic priorities</source>
        <translation>Priorités Rate Monotonic</translation>
    </message>
    <message>
        <source>Deadline-monotonic priorities</source>
        <translation>Priorités Deadline Monotonic</translation>
    </message>
    <message>
        <source>Choose the scheduler, and how jobs arrive.</source>
        <translation>Choisir l’ordonnanceur, et comment arrivent les instances.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RangeField</name>
    <message>
        <source>Range of time</source>
        <translation>Plage de temps</translation>
    </message>
    <message>
        <source>Type the end of the time axis, such as 40, or both ends, such as 20-40.</source>
        <translation>Saisissez la fin de l’axe du temps, comme 40, ou ses deux bornes, comme 20-40.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RequestsPanel</name>
    <message>
        <source>Plot of the requests</source>
        <translation>Graphique des demandes</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>One scenario</source>
        <translation>Un scénario</translation>
    </message>
    <message>
        <source>Chosen scenarios</source>
        <translation>Scénarios choisis</translation>
    </message>
    <message>
        <source>MRBF over all</source>
        <translation>MRBF sur tous</translation>
    </message>
    <message>
        <source>MRBF and bounds</source>
        <translation>MRBF et bornes</translation>
    </message>
    <message>
        <source>An RBF (request bound function) adds up the work that one scenario releases before t. The MRBF is the maximum over all scenarios.</source>
        <translation>Une RBF (request bound function) additionne le travail qu’un scénario active avant t. La MRBF est le maximum sur tous les scénarios.</translation>
    </message>
    <message>
        <source>Load scenario</source>
        <translation>Charger le scénario</translation>
    </message>
    <message>
        <source>The scenario that reaches this step has too many jobs to load.</source>
        <translation>Le scénario qui atteint cette marche a trop d’instances pour être chargé.</translation>
    </message>
    <message>
        <source>Try a scenario</source>
        <translation>Essayer un scénario</translation>
    </message>
    <message>
        <source>Choose the order of the task&apos;s frames yourself, and see how near it comes to the bound.</source>
        <translation>Choisissez vous-même l’ordre des trames, et voyez s’il approche la borne.</translation>
    </message>
    <message>
        <source>&amp;Curves together</source>
        <translation>&amp;Courbes groupées</translation>
    </message>
    <message>
        <source>MRBF and chosen scenarios</source>
        <translation>MRBF et scénarios choisis</translation>
    </message>
    <message>
        <source>Another &amp;task</source>
        <translation>Autre &amp;tâche</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ResponsePanel</name>
    <message>
        <source>Plot of the response-time equation</source>
        <translation>Graphique de l’équation du temps de réponse</translation>
    </message>
    <message>
        <source>Periods k</source>
        <translation>Périodes k</translation>
    </message>
    <message>
        <source>Each MRBF keeps its steps for k − 1 periods, and is its upper line after that. A larger k is more exact, and needs more steps.</source>
        <translation>Chaque MRBF garde ses marches pendant k − 1 périodes, puis devient sa droite supérieure. Un k plus grand est plus exact, mais demande plus de marches.</translation>
    </message>
    <message>
        <source>Periods k = %1</source>
        <translation>Périodes k = %1</translation>
    </message>
    <message>
        <source>Drag deadline</source>
        <translation>Déplacer l’échéance</translation>
    </message>
    <message>
        <source>C is the job&apos;s WCET, B its blocking, J a jitter, and j any task that can go first. The job is done at the first instant that is as large as all the work requested before it.</source>
        <translation>C est le WCET de l’instance, B son blocage, J une gigue, et j toute tâche qui peut passer avant. L’instance finit au premier instant qui égale tout le travail demandé avant lui.</translation>
    </message>
    <message>
        <source>Step or play through the iteration, with its numbers.</source>
        <translation>Parcourir l’itération pas à pas, ou la jouer, avec ses nombres.</translation>
    </message>
    <message>
        <source>Iterate on the &amp;MRBFs</source>
        <translation>Itérer sur les &amp;MRBF</translation>
    </message>
    <message>
        <source>Iterate on their &amp;approximation</source>
        <translation>Itérer sur leur &amp;approximation</translation>
    </message>
    <message>
        <source>Iterate on the &amp;schedule&apos;s scenarios</source>
        <translation>Itérer sur les &amp;scénarios de l’ordonnancement</translation>
    </message>
</context>
<context>
    <name>stepbound::app::RoleHeader</name>
    <message>
        <source>Skip</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Trame</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Ordre des trames</translation>
    </message>
    <message>
        <source>Next frames</source>
        <translation>Trames suivantes</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Ressource</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Sections</translation>
    </message>
    <message>
        <source>Preemptive</source>
        <translation>Préemptive</translation>
    </message>
    <message>
        <source>Non-preemptive</source>
        <translation>Non préemptive</translation>
    </message>
    <message>
        <source>Scheduler</source>
        <translation>Ordonnanceur</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Arrivées</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocole</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Jeu</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>Rôle de la colonne %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Unité de la colonne %1</translation>
    </message>
    <message>
        <source>Unit as given</source>
        <translation>Unité indiquée</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ScenarioEditor</name>
    <message>
        <source>The scenario that is edited, and that the schedule runs</source>
        <translation>Le scénario que l’on modifie, et que l’ordonnancement exécute</translation>
    </message>
    <message>
        <source>Repeat the jobs</source>
        <translation>Répéter les instances</translation>
    </message>
    <message>
        <source>Draw this scenario at random</source>
        <translation>Tirer ce scénario au hasard</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>Nouveau scénario</translation>
    </message>
    <message>
        <source>Delete this scenario</source>
        <translation>Supprimer ce scénario</translation>
    </message>
    <message>
        <source>Jobs of the scenario</source>
        <translation>Instances du scénario</translation>
    </message>
    <message>
        <source>Frames that may come next</source>
        <translation>Trames qui peuvent suivre</translation>
    </message>
    <message>
        <source>Next job</source>
        <translation>Suivante</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>Scénario %1</translation>
    </message>
    <message>
        <source>Drag to move this job (Shift+Left or Right). Click its cross to remove it (Del).</source>
        <translation>Glissez pour déplacer cette instance (Maj+Gauche ou Droite). Cliquez sur sa croix pour la retirer (Suppr).</translation>
    </message>
    <message>
        <source>The underlined jobs repeat for ever.</source>
        <translation>Les instances soulignées se répètent sans fin.</translation>
    </message>
    <message>
        <source>The task&apos;s frame order does not allow this job here.</source>
        <translation>L’ordre des trames de la tâche n’admet pas cette instance ici.</translation>
    </message>
    <message>
        <source>Click frames below to build it.</source>
        <translation>Cliquez sur les trames ci-dessous.</translation>
    </message>
    <message>
        <source>Add a job of %1: WCET %2, separation %3</source>
        <translation>Ajouter une instance de %1&#xa0;: WCET %2, séparation %3</translation>
    </message>
    <message>
        <source>A dead end: no frame may follow.</source>
        <translation>Impasse&#xa0;: aucune trame ne peut suivre.</translation>
    </message>
    <message>
        <source>Repeat &amp;all jobs</source>
        <translation>Répéter &amp;toutes les instances</translation>
    </message>
    <message>
        <source>Repeat &amp;from job %1</source>
        <translation>Répéter à &amp;partir de l’instance %1</translation>
    </message>
    <message>
        <source>Repeat the &amp;last job</source>
        <translation>Répéter la &amp;dernière instance</translation>
    </message>
    <message>
        <source>&amp;Stop after the last job</source>
        <translation>&amp;Arrêter après la dernière instance</translation>
    </message>
    <message>
        <source>&amp;Remove job %1</source>
        <translation>&amp;Retirer l’instance %1</translation>
    </message>
    <message>
        <source>Choose scenario</source>
        <translation>Choisir le scénario</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>Supprimer le scénario</translation>
    </message>
    <message>
        <source>Random scenario</source>
        <translation>Scénario aléatoire</translation>
    </message>
    <message>
        <source>Add job</source>
        <translation>Ajouter une instance</translation>
    </message>
    <message>
        <source>The task&apos;s frame order does not allow that move.</source>
        <translation>L’ordre des trames de la tâche n’admet pas ce déplacement.</translation>
    </message>
    <message>
        <source>Move job</source>
        <translation>Déplacer l’instance</translation>
    </message>
    <message>
        <source>Remove job</source>
        <translation>Retirer l’instance</translation>
    </message>
    <message>
        <source>Repeat jobs</source>
        <translation>Répéter les instances</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SchedulePanel</name>
    <message>
        <source>Chart of the schedule</source>
        <translation>Diagramme de l’ordonnancement</translation>
    </message>
    <message>
        <source>&amp;Remove all offsets and delays</source>
        <translation>&amp;Retirer tous les décalages et retards</translation>
    </message>
    <message>
        <source>Drag offset</source>
        <translation>Déplacer le décalage</translation>
    </message>
    <message>
        <source>Delay job</source>
        <translation>Retarder l’instance</translation>
    </message>
    <message>
        <source>Remove offsets and delays</source>
        <translation>Retirer décalages et retards</translation>
    </message>
    <message>
        <source>Full WCETs</source>
        <translation>WCET entiers</translation>
    </message>
    <message>
        <source>Let every job run for its whole WCET again</source>
        <translation>Rendre à chaque instance tout son WCET</translation>
    </message>
    <message>
        <source>Which releases are shown</source>
        <translation>Activations affichées</translation>
    </message>
    <message>
        <source>The set&apos;s own scenarios, offsets and delays, or the releases under which the selected task takes longest. Drag a job to release it later, or its end to shorten it.</source>
        <translation>Les scénarios, décalages et retards propres au jeu, ou les activations sous lesquelles la tâche choisie prend le plus de temps. Glissez une instance pour l’activer plus tard, ou sa fin pour la raccourcir.</translation>
    </message>
    <message>
        <source>Step or play through the scheduler&apos;s decisions, each with its reason.</source>
        <translation>Parcourir pas à pas les décisions de l’ordonnanceur, ou les jouer, chacune avec sa raison.</translation>
    </message>
    <message>
        <source>Jobs in view</source>
        <translation>Instances visibles</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Instances</translation>
    </message>
    <message>
        <source>List each job&apos;s start, finish, response, lateness and preemptions.</source>
        <translation>Lister le début, la fin, la réponse, le retard et les préemptions de chaque instance.</translation>
    </message>
    <message>
        <source>My scenarios</source>
        <translation>Mes scénarios</translation>
    </message>
    <message>
        <source>Own releases</source>
        <translation>Ses activations</translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation>Pire cas</translation>
    </message>
    <message>
        <source>Picked scenarios</source>
        <translation>Scénarios choisis</translation>
    </message>
    <message>
        <source>&amp;Keep this case as my own, to change it</source>
        <translation>&amp;Garder ce cas comme le mien, pour le modifier</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SectionTable</name>
    <message>
        <source>Resources</source>
        <translation>Ressources</translation>
    </message>
    <message>
        <source>Lengths of the critical sections, by task and resource</source>
        <translation>Durées des sections critiques, par tâche et par ressource</translation>
    </message>
    <message>
        <source>Re&amp;name the resource…</source>
        <translation>Re&amp;nommer la ressource…</translation>
    </message>
    <message>
        <source>&amp;Delete the resource…</source>
        <translation>&amp;Supprimer la ressource…</translation>
    </message>
    <message>
        <source>Double-click to rename a resource.</source>
        <translation>Double-cliquez pour renommer une ressource.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Plafond</translation>
    </message>
    <message>
        <source>Type how long the task holds the resource.</source>
        <translation>Saisissez combien de temps la tâche détient la ressource.</translation>
    </message>
    <message>
        <source>Add resource</source>
        <translation>Ajouter une ressource</translation>
    </message>
    <message>
        <source>The selected task has no room for another section.</source>
        <translation>La tâche sélectionnée n’a pas de place pour une autre section.</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Nouveau nom</translation>
    </message>
    <message>
        <source>“%1” exists already. Make the two one resource?</source>
        <translation>«&#xa0;%1&#xa0;» existe déjà. Fusionner les deux ressources&#xa0;?</translation>
    </message>
    <message>
        <source>Rename resource</source>
        <translation>Renommer la ressource</translation>
    </message>
    <message>
        <source>They cannot be one resource, since a task takes one inside the other.</source>
        <translation>Fusion impossible&#xa0;: une tâche prend l’une à l’intérieur de l’autre.</translation>
    </message>
    <message>
        <source>Delete “%1” and all critical sections on it? The WCETs stay.</source>
        <translation>Supprimer «&#xa0;%1&#xa0;» et toutes ses sections critiques&#xa0;? Les WCET sont conservés.</translation>
    </message>
    <message>
        <source>Delete resource</source>
        <translation>Supprimer la ressource</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SelectionForm</name>
    <message>
        <source>Frame name</source>
        <translation>Nom de la trame</translation>
    </message>
    <message>
        <source>Task name</source>
        <translation>Nom de la tâche</translation>
    </message>
    <message>
        <source>Step it with the Up and Down keys, or drag its label sideways. Shift takes larger steps, and Ctrl finer ones.</source>
        <translation>Réglez la valeur avec les touches Haut et Bas, ou glissez son libellé de côté. Maj fait de plus grands pas, Ctrl de plus fins.</translation>
    </message>
    <message>
        <source>Preemptive</source>
        <translation>Préemptive</translation>
    </message>
    <message>
        <source>A job of a non-preemptive task runs to its end once it has started.</source>
        <translation>Une instance d’une tâche non préemptive va jusqu’au bout une fois démarrée.</translation>
    </message>
    <message>
        <source>Change preemption</source>
        <translation>Changer la préemption</translation>
    </message>
    <message>
        <source>The response is hidden.</source>
        <translation>Le temps de réponse est masqué.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Names, offset, jitter, blocking, preemption and critical sections.</source>
        <translation>Noms, décalage, gigue, blocage, préemption et sections critiques.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SetDialog</name>
    <message>
        <source>Name, unit and notes</source>
        <translation>Nom, unité et notes</translation>
    </message>
    <message>
        <source>Such as ms. It is a label, and changes no number.</source>
        <translation>Par exemple ms. C’est un libellé, qui ne change aucun nombre.</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>&amp;Unit of time</source>
        <translation>&amp;Unité de temps</translation>
    </message>
    <message>
        <source>No&amp;tes</source>
        <translation>No&amp;tes</translation>
    </message>
    <message>
        <source>Change name, unit or notes</source>
        <translation>Modifier le nom, l’unité ou les notes</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SetSummary</name>
    <message>
        <source>Tasks: %1, load %2 (%3)</source>
        <translation>Tâches&#xa0;: %1, charge %2 (%3)</translation>
    </message>
    <message>
        <source>The resulting set</source>
        <translation>Le jeu obtenu</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>WCET</source>
        <translation>WCET</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SettingsForm</name>
    <message>
        <source>Frame order</source>
        <translation>Ordre des trames</translation>
    </message>
    <message>
        <source>The order in which the task&apos;s frames may follow one another.</source>
        <translation>L’ordre dans lequel les trames de la tâche peuvent se suivre.</translation>
    </message>
    <message>
        <source>Scheduler</source>
        <translation>Ordonnanceur</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SheetModel</name>
    <message>
        <source>Not used: %1</source>
        <translation>Non utilisé&#xa0;: %1</translation>
    </message>
    <message>
        <source>This row is a task</source>
        <translation>Cette ligne est une tâche</translation>
    </message>
</context>
<context>
    <name>stepbound::app::SlotGrid</name>
    <message>
        <source>Who runs in each slot</source>
        <translation>Qui s’exécute dans chaque créneau</translation>
    </message>
    <message>
        <source>Click or drag to paint who runs, and again to erase. Space does the same.</source>
        <translation>Cliquez ou glissez pour marquer qui s’exécute, et de nouveau pour effacer. Espace fait de même.</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>s’exécute</translation>
    </message>
</context>
<context>
    <name>stepbound::app::StudyPanel</name>
    <message>
        <source>Study</source>
        <translation>Étude</translation>
    </message>
    <message>
        <source>The study could not finish: %1</source>
        <translation>L’étude n’a pas pu aboutir&#xa0;: %1</translation>
    </message>
    <message>
        <source>Progress of the study</source>
        <translation>Avancement de l’étude</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Plus de réglages</translation>
    </message>
    <message>
        <source>The seed, the utilisations and the tests&apos; own settings</source>
        <translation>La graine, les utilisations et les réglages propres aux tests</translation>
    </message>
    <message>
        <source>Export this plot or its numbers</source>
        <translation>Exporter ce graphique ou ses valeurs</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>%1 Click a point to open one of its sets.</source>
        <translation>%1 Cliquez sur un point pour ouvrir un de ses jeux.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln random set(s) judged.</source>
        <translation>
            <numerusform>%Ln jeu aléatoire jugé.</numerusform>
            <numerusform>%Ln jeux aléatoires jugés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln random set(s) judged.</source>
        <translation>
            <numerusform>%L1 jeu aléatoire jugé sur %Ln.</numerusform>
            <numerusform>Jeux aléatoires jugés&#xa0;: %L1 sur %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>The share of the random sets that each test proves schedulable. “As sporadic tasks” gives each task its largest WCET at its shortest separation. The linear test takes each MRBF&apos;s upper line, and the approximation does so after k − 1 periods.</source>
        <translation>La part des jeux aléatoires que chaque test prouve ordonnançables. «&#xa0;Tâches sporadiques&#xa0;» donne à chaque tâche son plus grand WCET et sa plus courte séparation. Le test linéaire prend la droite supérieure de chaque MRBF, et l’approximation le fait après k − 1 périodes.</translation>
    </message>
    <message>
        <source>How far the MRBF bound of the lowest task&apos;s first frame stands above its exact response, in the sets where the search found that response in time.</source>
        <translation>De combien la borne MRBF de la première trame de la dernière tâche dépasse sa réponse exacte, dans les jeux où la recherche a trouvé celle-ci à temps.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TaskModel</name>
    <message>
        <source>Priority %1 of %2; drag the row to change it.</source>
        <translation>Priorité %1 sur %2&#xa0;; glissez la ligne pour la changer.</translation>
    </message>
    <message>
        <source>Double-click to type, or drag sideways.</source>
        <translation>Double-cliquez pour saisir, ou glissez de côté.</translation>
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
        <translation>Échéance
D</translation>
    </message>
    <message>
        <source>Separation
T</source>
        <translation>Séparation
T</translation>
    </message>
    <message>
        <source>The longest time from a job&apos;s arrival to its end. One number is exact; “≤” marks a bound, and a range means that the exact search is still open.</source>
        <translation>Le temps le plus long entre l’arrivée d’une instance et sa fin. Un nombre seul est exact&#xa0;; «&#xa0;≤&#xa0;» marque une borne, et un intervalle signifie que la recherche exacte n’a pas conclu.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Before the last change: %1</source>
        <translation>Avant la dernière modification&#xa0;: %1</translation>
    </message>
    <message>
        <source>Period
T</source>
        <translation>Période
T</translation>
    </message>
    <message>
        <source>Util.
U</source>
        <translation>Util.
U</translation>
    </message>
    <message>
        <source>Utilisation: the share of the processor that the task can claim in the long run, C / T.</source>
        <translation>Utilisation&#xa0;: la part du processeur que la tâche peut réclamer à long terme, C / T.</translation>
    </message>
    <message>
        <source>worst R</source>
        <translation>pire R</translation>
    </message>
    <message>
        <source>Worst
response R</source>
        <translation>Pire
réponse R</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TaskTree</name>
    <message>
        <source>Tasks and frames, highest priority first</source>
        <translation>Tâches et trames, par priorité décroissante</translation>
    </message>
    <message>
        <source>No tasks yet.

Add a task, paste a table from a spreadsheet, or open an example.</source>
        <translation>Pas encore de tâche.

Ajoutez une tâche, collez un tableau depuis un tableur, ou ouvrez un exemple.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TimeLink</name>
    <message>
        <source>&amp;Link the time axis</source>
        <translation>&amp;Lier l’axe du temps</translation>
    </message>
</context>
<context>
    <name>stepbound::app::TrackKey</name>
    <message>
        <source>The verdict on the whole set, if this one number were changed: proven by the test, schedulable although the test cannot prove it, or with a missed deadline. Grey is not known.</source>
        <translation>Le verdict sur tout le jeu si ce seul nombre changeait&#xa0;: prouvé par le test, ordonnançable sans que le test le prouve, ou avec une échéance manquée. Le gris est inconnu.</translation>
    </message>
    <message>
        <source>proven</source>
        <translation>prouvé</translation>
    </message>
    <message>
        <source>misses</source>
        <translation>manquée</translation>
    </message>
    <message>
        <source>schedulable, but not by the test</source>
        <translation>ordonnançable, hors test</translation>
    </message>
</context>
<context>
    <name>stepbound::app::UtilisationPanel</name>
    <message>
        <source>Chart of the utilisation</source>
        <translation>Graphique de l’utilisation</translation>
    </message>
    <message>
        <source>Utilisation tests</source>
        <translation>Tests d’utilisation</translation>
    </message>
</context>
<context>
    <name>stepbound::app::VerdictBar</name>
    <message>
        <source>The exact search tries real scenarios, and closes in on the true worst response from both sides.</source>
        <translation>La recherche exacte essaie des scénarios réels, et encadre de plus en plus près la vraie pire réponse.</translation>
    </message>
    <message>
        <source>No tasks</source>
        <translation>Aucune tâche</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>%1 of %2 exact</source>
        <translation>exact&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>The frames whose true worst response is known.</source>
        <translation>Les trames dont la vraie pire réponse est connue.</translation>
    </message>
    <message>
        <source>The share of the processor that the tasks can claim in the long run: the utilisation.</source>
        <translation>La part du processeur que les tâches peuvent réclamer à long terme&#xa0;: l’utilisation.</translation>
    </message>
    <message>
        <source>Stop search</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Search longer</source>
        <translation>Chercher encore</translation>
    </message>
    <message>
        <source>Show the miss</source>
        <translation>Voir le dépassement</translation>
    </message>
    <message>
        <source>Work it out first, then compare.</source>
        <translation>Cherchez d’abord, comparez ensuite.</translation>
    </message>
    <message>
        <source>Answers hidden</source>
        <translation>Réponses masquées</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>Révéler</translation>
    </message>
    <message>
        <source>This test answers at once, and is safe. With frames it is Berten and Goossens&apos; test, which charges each task the most that any scenario can request (its MRBF), and may raise a false alarm.</source>
        <translation>Ce test répond aussitôt, et il est sûr. Avec des trames, c’est le test de Berten et Goossens, qui impute à chaque tâche le maximum qu’un scénario peut demander (sa MRBF), et peut donner une fausse alerte.</translation>
    </message>
    <message>
        <source>Change arrivals</source>
        <translation>Changer les arrivées</translation>
    </message>
    <message>
        <source>utilisation %1</source>
        <translation>utilisation %1</translation>
    </message>
    <message>
        <source>Shows the schedule in which the deadline is missed.</source>
        <translation>Montre l’ordonnancement où l’échéance est manquée.</translation>
    </message>
    <message>
        <source>Dismiss what was not used</source>
        <translation>Écarter ce qui n’a pas été utilisé</translation>
    </message>
</context>
<context>
    <name>stepbound::app::ViewState</name>
    <message>
        <source>Keep the case</source>
        <translation>Garder le cas</translation>
    </message>
    <message>
        <source>The times of this case are too large to keep.</source>
        <translation>Les temps de ce cas sont trop grands pour le garder.</translation>
    </message>
    <message>
        <source>A set cannot say that a job ends early, so the jobs now take their full WCETs.</source>
        <translation>Un ensemble ne peut pas dire qu’une instance finit tôt&#xa0;: les instances prennent maintenant leur WCET entier.</translation>
    </message>
    <message>
        <source>A set cannot say which alternative a job takes, so the blocking may now differ.</source>
        <translation>Un jeu ne peut pas dire quelle alternative prend une instance, le blocage peut donc maintenant différer.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::WorkingPanel</name>
    <message>
        <source>Chart of the utilisation</source>
        <translation>Graphique de l’utilisation</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>Copier en LaTeX</translation>
    </message>
    <message>
        <source>Copy this page, to paste into a LaTeX document.</source>
        <translation>Copier cette page, pour la coller dans un document LaTeX.</translation>
    </message>
    <message>
        <source>The working</source>
        <translation>Le calcul</translation>
    </message>
    <message>
        <source>The working is on the clipboard. Its tables need the packages array and longtable.</source>
        <translation>Le calcul est dans le presse-papiers. Ses tableaux demandent les extensions array et longtable.</translation>
    </message>
</context>
<context>
    <name>stepbound::app::WorksheetPage</name>
    <message>
        <source>The task set</source>
        <translation>Le jeu de tâches</translation>
    </message>
    <message>
        <source>Nothing about this set can be worked out by hand. Try fewer tasks, or rounder numbers.</source>
        <translation>Rien dans ce jeu ne se calcule à la main. Essayez moins de tâches, ou des nombres plus ronds.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Vérifier</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Exact.</translation>
    </message>
    <message>
        <source>Right up to %1. Go on from there.</source>
        <translation>Exact jusqu’à %1. Continuez à partir de là.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>Type the values with spaces between them.</source>
        <translation>Saisissez les valeurs séparées par des espaces.</translation>
    </message>
    <message>
        <source>Right so far, but that is not the fixed point yet.</source>
        <translation>Exact jusqu’ici, mais ce n’est pas encore le point fixe.</translation>
    </message>
    <message>
        <source>Type a number for %1.</source>
        <translation>Saisissez un nombre pour %1.</translation>
    </message>
    <message>
        <source>Choose one of the two.</source>
        <translation>Choisissez l’une des deux réponses.</translation>
    </message>
    <message>
        <source>Not so.</source>
        <translation>Non.</translation>
    </message>
</context>
</TS>
