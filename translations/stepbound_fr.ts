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
        <source>The MRBF test proves %1 of the %Ln set(s) known to be schedulable.</source>
        <translation>
            <numerusform>Le test MRBF prouve %1 du seul jeu connu comme ordonnançable.</numerusform>
            <numerusform>Le test MRBF prouve %1 des %Ln jeux connus comme ordonnançables.</numerusform>
        </translation>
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
    <name>CausePlate</name>
    <message>
        <source>Time t</source>
        <translation>Temps t</translation>
    </message>
    <message>
        <source>MRBF workload</source>
        <translation>Charge selon les MRBF</translation>
    </message>
    <message>
        <source>Worst real workload</source>
        <translation>Pire charge réelle</translation>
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
        <source>No worst case of %1 is known yet. “Show the worst case” looks for one.</source>
        <translation>Aucun pire cas de %1 n’est encore connu. «&#xa0;Voir le pire cas&#xa0;» en cherche un.</translation>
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
        <source>With no known order, one heavy picture may follow another, and the recorder misses. Choose Cycle as the order to mend it. The numbers are illustrative.</source>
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
        <source>Exercise %1</source>
        <translation>Exercice %1</translation>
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
        <source>Blocking (B)</source>
        <translation>Blocage (B)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Worst-case execution time: the most processor time that a job of this frame needs.</source>
        <translation>Pire temps d’exécution&#xa0;: le temps processeur maximal dont une instance de cette trame a besoin.</translation>
    </message>
    <message>
        <source>How long after its arrival a job must be finished. Left empty, it follows the separation.</source>
        <translation>Le délai dans lequel une instance doit finir après son arrivée. Vide, elle suit la séparation.</translation>
    </message>
    <message>
        <source>The least time from a job of this frame to the task&apos;s next job. For a periodic task, this is the period.</source>
        <translation>Le temps minimal entre une instance de cette trame et l’instance suivante de la tâche. Pour une tâche périodique, c’est la période.</translation>
    </message>
    <message>
        <source>The least time between the two jobs. Left empty, it is the first frame&apos;s separation.</source>
        <translation>Le temps minimal entre les deux instances. Vide, c’est la séparation de la première trame.</translation>
    </message>
    <message>
        <source>The earliest instant of the task&apos;s first job. It moves the schedule, but never a bound.</source>
        <translation>L’instant au plus tôt de la première instance de la tâche. Il déplace l’ordonnancement, jamais une borne.</translation>
    </message>
    <message>
        <source>Release jitter: how long after its arrival a job may become ready to run.</source>
        <translation>Gigue d’activation&#xa0;: le retard avec lequel une instance peut devenir prête après son arrivée.</translation>
    </message>
    <message>
        <source>The longest that tasks of lower priority can hold this one up, for example with a lock.</source>
        <translation>La durée maximale pendant laquelle des tâches moins prioritaires peuvent retenir celle-ci, par exemple avec un verrou.</translation>
    </message>
    <message>
        <source>Tasks stand in priority order, highest first. A frame is one kind of job of a task.</source>
        <translation>Les tâches sont rangées par priorité décroissante. Une trame est un type d’instance d’une tâche.</translation>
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
        <source>%1: type a number, such as 2 or 0.5.</source>
        <translation>%1&#xa0;: saisissez un nombre, comme 2 ou 0,5.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
</context>
<context>
    <name>GapFigure</name>
    <message>
        <source>Response time, as % of the deadline</source>
        <translation>Temps de réponse, en&#xa0;% de l’échéance</translation>
    </message>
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
        <source>expected any, cyclic or graph, not %1</source>
        <translation>any, cyclic ou graph est attendu, et non %1</translation>
    </message>
    <message>
        <source>the task has no frame %1</source>
        <translation>la tâche n’a pas de trame %1</translation>
    </message>
    <message>
        <source>kept, but without effect while the order is not graph</source>
        <translation>conservé, mais sans effet tant que l’ordre n’est pas graph</translation>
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
</context>
<context>
    <name>Launch</name>
    <message>
        <source>--panel takes requests, response, schedule or pessimism, not &quot;%1&quot;</source>
        <translation>--panel accepte requests, response, schedule ou pessimism, et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>--language takes en, de, fr or zh_CN, not &quot;%1&quot;</source>
        <translation>--language accepte en, de, fr ou zh_CN, et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Fixed-priority schedulability, made visible.</source>
        <translation>L’ordonnançabilité à priorités fixes, rendue visible.</translation>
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
        <source>Show requests, response, schedule or pessimism.</source>
        <translation>Afficher requests, response, schedule ou pessimism.</translation>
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
        <source>A task-set file, a table or a SimSo file. Without one, the paper&apos;s example.</source>
        <translation>Un fichier de jeu de tâches, un tableau ou un fichier SimSo. À défaut, l’exemple de l’article.</translation>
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
        <source>Each further job doubles the number of scenarios. They are all here, in grey.</source>
        <translation>Chaque instance de plus double le nombre de scénarios. Ils sont tous ici, en gris.</translation>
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
        <source>So the curve is safe, but it claims more than can happen in one run. Lesson 7 shows what that costs.</source>
        <translation>La courbe est donc sûre, mais elle annonce plus que ce qui peut arriver en une seule exécution. La leçon 7 montre ce que cela coûte.</translation>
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
        <source>From the critical instant, its first job takes {job t2 1}. That is in time, so the equation of lesson 6 would accept the set.</source>
        <translation>À partir de l’instant critique, sa première instance prend {job t2 1}. C’est dans les temps&#xa0;: l’équation de la leçon 6 accepterait donc le jeu.</translation>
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
        <source>Only the seventh is done before the next one arrives. That ends the **busy window**, and no later job can be worse.</source>
        <translation>Seule la septième se termine avant l’arrivée de la suivante. Cela clôt la **période d’activité**, et aucune instance ultérieure ne peut être pire.</translation>
    </message>
    <message>
        <source>Examine every job of the window</source>
        <translation>Examiner chaque instance de la période</translation>
    </message>
    <message>
        <source>A safe test solves the equation once for each job in the busy window, with the earlier jobs added to its own work, and subtracts its arrival.</source>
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
        <source>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;Fixed-priority schedulability, made visible.&lt;/p&gt;&lt;p&gt;It implements Berten and Goossens&apos; test for non-cyclic generalized multiframe tasks.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later. It uses Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Stepbound %1&lt;/h3&gt;&lt;p&gt;L’ordonnançabilité à priorités fixes, rendue visible.&lt;/p&gt;&lt;p&gt;Il met en œuvre le test de Berten et Goossens pour les tâches multitrames généralisées non cycliques.&lt;/p&gt;&lt;p&gt;Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure. Il utilise Qt et QCustomPlot.&lt;/p&gt;</translation>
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
</context>
<context>
    <name>Report</name>
    <message>
        <source>Task set</source>
        <translation>Jeu de tâches</translation>
    </message>
    <message>
        <source>One preemptive processor with fixed priorities, highest first. Utilisation: %1.</source>
        <translation>Un processeur préemptif à priorités fixes, la plus haute en premier. Utilisation&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Verdict of the MRBF test alone: %1.</source>
        <translation>Verdict du seul test MRBF&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The highest frame at fault is %1.</source>
        <translation>La plus prioritaire des trames en cause est %1.</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Trames</translation>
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
        <source>MRBF bound</source>
        <translation>Borne MRBF</translation>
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
        <source>Blocking</source>
        <translation>Blocage</translation>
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
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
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
        <source>arrival + deadline %1</source>
        <translation>arrivée + échéance %1</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Itération</translation>
    </message>
    <message>
        <source>job %1 arrives</source>
        <translation>arrivée de l’instance %1</translation>
    </message>
</context>
<context>
    <name>ResponseText</name>
    <message>
        <source>queued</source>
        <translation>en attente</translation>
    </message>
    <message>
        <source>t = %1%2, from t₀ = %3</source>
        <translation>t = %1%2, depuis t₀ = %3</translation>
    </message>
    <message>
        <source>%1, the fixed point</source>
        <translation>%1, le point fixe</translation>
    </message>
    <message>
        <source>Job %1 is the worst, because it queues behind its task&apos;s earlier jobs; a first job takes only %2.</source>
        <translation>L’instance %1 est la pire, car elle attend derrière les précédentes de sa tâche&#xa0;; une première instance ne prend que %2.</translation>
    </message>
    <message>
        <source>Steps used: %1. Guarantee: what this rejects, the MRBF test rejects at speed %2/%3.</source>
        <translation>Marches utilisées&#xa0;: %1. Garantie&#xa0;: ce qui est rejeté ici, le test MRBF le rejette à la vitesse %2/%3.</translation>
    </message>
    <message>
        <source>%1 and the tasks above can ask for more than the whole processor, so jobs pile up and the response has no bound.</source>
        <translation>%1 et les tâches au-dessus peuvent demander plus que tout le processeur&#xa0;: les instances s’accumulent et la réponse n’a pas de borne.</translation>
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
        <source>It arrives at %1, and the workload meets the line y = t at %2.</source>
        <translation>Elle arrive à %1, et la charge rejoint la droite y = t en %2.</translation>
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
        <source>That is within its deadline of %1, but other scenarios may be worse.</source>
        <translation>Son échéance de %1 est respectée, mais d’autres scénarios peuvent être pires.</translation>
    </message>
    <message>
        <source>That is past its deadline of %1.</source>
        <translation>C’est après son échéance de %1.</translation>
    </message>
    <message>
        <source>That is within its deadline of %1: schedulable.</source>
        <translation>Son échéance de %1 est respectée&#xa0;: ordonnançable.</translation>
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
        <source>Other tasks above: %1</source>
        <translation>Autres tâches au-dessus&#xa0;: %1</translation>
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
        <source>The response is hidden.</source>
        <translation>Le temps de réponse est masqué.</translation>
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
    <name>Run</name>
    <message>
        <source>No job of %1 is in view. “Show the worst case” loads a scenario that has one.</source>
        <translation>Aucune instance de %1 n’est visible. «&#xa0;Voir le pire cas&#xa0;» charge un scénario qui en a une.</translation>
    </message>
    <message>
        <source>A job of %1 arrives at %2 and is still not done after %3; its deadline is %4.</source>
        <translation>Une instance de %1 arrive à %2 et n’est toujours pas finie après %3&#xa0;; son échéance est %4.</translation>
    </message>
    <message>
        <source>The slowest job of %1 here arrives at %2 and takes %3, so it misses its deadline of %4.</source>
        <translation>Ici, l’instance la plus lente de %1 arrive à %2 et prend %3&#xa0;: elle manque son échéance de %4.</translation>
    </message>
    <message>
        <source>The slowest job of %1 here arrives at %2 and takes %3, within its deadline of %4.</source>
        <translation>Ici, l’instance la plus lente de %1 arrive à %2 et prend %3&#xa0;: elle respecte son échéance de %4.</translation>
    </message>
    <message>
        <source>The simulation stops at %1, because there are too many jobs.</source>
        <translation>La simulation s’arrête à %1, car il y a trop d’instances.</translation>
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
        <source>Drag it to change the task&apos;s offset.</source>
        <translation>Faites-la glisser pour changer le décalage de la tâche.</translation>
    </message>
    <message>
        <source>Drag it to delay it.</source>
        <translation>Faites-la glisser pour la retarder.</translation>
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
        <source>Tasks below with less blocking are left out: the hatched work is theirs.</source>
        <translation>Les tâches du dessous qui ont moins de blocage sont omises&#xa0;: le travail hachuré est le leur.</translation>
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
        <source>Blocked</source>
        <translation>Bloquée</translation>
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
        <source>Synchronous schedule</source>
        <translation>Ordonnancement synchrone</translation>
    </message>
    <message>
        <source>Schedule with offsets and delays</source>
        <translation>Ordonnancement avec décalages et retards</translation>
    </message>
    <message>
        <source>its scenario ends</source>
        <translation>fin de son scénario</translation>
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
        <source>not a SimSo file, which starts with &lt;simulation&gt;; save a workbook or a page as CSV, or paste its cells</source>
        <translation>ce n’est pas un fichier SimSo, qui commence par &lt;simulation&gt;&#xa0;; enregistrez un classeur ou une page en CSV, ou collez ses cellules</translation>
    </message>
    <message>
        <source>The simulation&apos;s model of execution times is ignored: every job takes its WCET.</source>
        <translation>Le modèle de temps d’exécution de la simulation est ignoré&#xa0;: chaque instance prend son WCET.</translation>
    </message>
    <message>
        <source>The processor speed of %1 is ignored: WCETs are taken as they stand.</source>
        <translation>La vitesse de processeur de %1 est ignorée&#xa0;: les WCET sont pris tels quels.</translation>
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
    <name>TableCells</name>
    <message>
        <source>there is no header that says which column is which, and the order of columns is never guessed</source>
        <translation>aucun en-tête n’indique le rôle des colonnes, et leur ordre n’est jamais deviné</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>ligne %1&#xa0;: %2</translation>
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
        <source>line %1, %2: %3</source>
        <translation>ligne %1, %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 may mean %2 or %3</source>
        <translation>%1 peut signifier %2 ou %3</translation>
    </message>
    <message>
        <source>Line %1: %2. It was read as %3, and others like it in the same way.</source>
        <translation>Ligne %1&#xa0;: %2. La valeur a été lue comme %3, et les autres de même.</translation>
    </message>
    <message>
        <source>the unit %1 cannot be converted to %2</source>
        <translation>l’unité %1 ne peut pas être convertie en %2</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 n’est pas un nombre</translation>
    </message>
    <message>
        <source>%1 has no unit, while other cells have several; give it one</source>
        <translation>%1 n’a pas d’unité, alors que les autres cellules en ont plusieurs&#xa0;; donnez-lui-en une</translation>
    </message>
    <message>
        <source>Times without a unit, as in line %1, were taken to be in %2 like the others.</source>
        <translation>Les temps sans unité, comme à la ligne %1, ont été lus en %2, comme les autres.</translation>
    </message>
</context>
<context>
    <name>TableHeading</name>
    <message>
        <source>The column %1 was read as: %2.</source>
        <translation>La colonne %1 a été lue comme&#xa0;: %2.</translation>
    </message>
    <message>
        <source>These columns were ignored: %1.</source>
        <translation>Ces colonnes ont été ignorées&#xa0;: %1.</translation>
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
        <source>Line %1 looks like a task, but is a comment, so it was left out.</source>
        <translation>La ligne %1 ressemble à une tâche, mais c’est un commentaire&#xa0;: elle a été omise.</translation>
    </message>
    <message>
        <source>line %1: a quote is not closed</source>
        <translation>ligne %1&#xa0;: un guillemet n’est pas fermé</translation>
    </message>
    <message>
        <source>Line %1 is not a task, so it was left out.</source>
        <translation>La ligne %1 n’est pas une tâche&#xa0;: elle a été omise.</translation>
    </message>
    <message>
        <source>The columns after the first %1 were ignored.</source>
        <translation>Les colonnes après les %1 premières ont été ignorées.</translation>
    </message>
    <message>
        <source>line %1 has %2 cells where %3 are expected; put quotes around a cell that holds the separator</source>
        <translation>la ligne %1 a %2 cellules au lieu de %3&#xa0;; mettez entre guillemets une cellule qui contient le séparateur</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>est vide</translation>
    </message>
    <message>
        <source>differs from an earlier row of task %1; rows that share a name are one task&apos;s frames</source>
        <translation>diffère d’une ligne précédente de la tâche %1&#xa0;; les lignes de même nom sont les trames d’une même tâche</translation>
    </message>
    <message>
        <source>expected any, cyclic or graph, not %1</source>
        <translation>any, cyclic ou graph est attendu, et non %1</translation>
    </message>
    <message>
        <source>There are no priorities, so the order of the rows stands: the first is the most urgent.</source>
        <translation>Il n’y a pas de priorités&#xa0;; l’ordre des lignes s’applique&#xa0;: la première est la plus urgente.</translation>
    </message>
    <message>
        <source>is empty, while other tasks have a priority</source>
        <translation>est vide, alors que d’autres tâches ont une priorité</translation>
    </message>
    <message>
        <source>The priority order looks reversed: smaller numbers were taken as more urgent, which puts long deadlines above short ones.</source>
        <translation>L’ordre des priorités semble inversé&#xa0;: les petits nombres ont été tenus pour plus urgents, ce qui place les échéances longues au-dessus des courtes.</translation>
    </message>
    <message>
        <source>Smaller priority numbers were taken as more urgent.</source>
        <translation>Les petits numéros de priorité ont été tenus pour plus urgents.</translation>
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
</context>
<context>
    <name>TextDecoding</name>
    <message>
        <source>The text is not UTF-8, so it was read as Western European (Windows-1252). If names look wrong, save it as UTF-8.</source>
        <translation>Le texte n’est pas en UTF-8&#xa0;: il a été lu en Europe occidentale (Windows-1252). Si des noms semblent faux, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>larger than the limit of 32 MB</source>
        <translation>au-delà de la limite de 32 Mo</translation>
    </message>
    <message>
        <source>this is a workbook or another packed file: save the sheet as CSV, or copy its cells and paste them</source>
        <translation>c’est un classeur ou un autre fichier compressé&#xa0;: enregistrez la feuille en CSV, ou copiez et collez ses cellules</translation>
    </message>
    <message>
        <source>not a text file: expected a task-set file, a table or a SimSo file</source>
        <translation>ce n’est pas un fichier texte&#xa0;: un jeu de tâches, un tableau ou un fichier SimSo est attendu</translation>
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
        <source>The shorter a task&apos;s separation, the higher its priority.</source>
        <translation>Plus la séparation d’une tâche est courte, plus sa priorité est haute.</translation>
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
        <source>Find priorities that pass the &amp;MRBF test</source>
        <translation>Trouver des priorités qui passent le test &amp;MRBF</translation>
    </message>
    <message>
        <source>Audsley&apos;s algorithm finds such an order whenever there is one.</source>
        <translation>L’algorithme d’Audsley trouve un tel ordre dès qu’il en existe un.</translation>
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
        <source>No priority order passes the MRBF test. The exact search may still find one.</source>
        <translation>Aucun ordre de priorités ne passe le test MRBF. La recherche exacte peut encore en trouver un.</translation>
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
        <source>Scenarios (click to load)</source>
        <translation>Scénarios (un clic les charge)</translation>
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
    <name>stepbound::app::Document</name>
    <message>
        <source>The analysis could not finish: %1</source>
        <translation>L’analyse n’a pas pu aboutir&#xa0;: %1</translation>
    </message>
    <message>
        <source>Load scenarios</source>
        <translation>Charger les scénarios</translation>
    </message>
    <message>
        <source>Looking for the worst case…</source>
        <translation>Recherche du pire cas…</translation>
    </message>
    <message>
        <source>This is the worst case found so far. The search has not ruled out a worse one.</source>
        <translation>C’est le pire cas trouvé jusqu’ici. La recherche n’en a pas exclu un pire.</translation>
    </message>
    <message>
        <source>The search ended before it found a case for this frame.</source>
        <translation>La recherche s’est arrêtée avant de trouver un cas pour cette trame.</translation>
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
        <source>Task sets, tables and SimSo files (*.json *.csv *.tsv *.txt *.md *.xml);;All files (*)</source>
        <translation>Jeux de tâches (*.json *.csv *.tsv *.txt *.md *.xml);;Tous les fichiers (*)</translation>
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
        <source>Show the &amp;worst case</source>
        <translation>&amp;Voir le pire cas</translation>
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
</context>
<context>
    <name>stepbound::app::ExerciseDialog</name>
    <message>
        <source>Exercise sheet</source>
        <translation>Feuille d’exercices</translation>
    </message>
    <message>
        <source>Five questions on a set that is small enough to work by hand: two MRBFs, the iteration, a schedule and the verdict. The same seed always gives the same exercise.</source>
        <translation>Cinq questions sur un jeu assez petit pour être traité à la main&#xa0;: deux MRBF, l’itération, un ordonnancement et le verdict. La même graine donne toujours le même exercice.</translation>
    </message>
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
</context>
<context>
    <name>stepbound::app::FieldDelegate</name>
    <message>
        <source>“%1” was not applied. %2</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été appliqué. %2</translation>
    </message>
</context>
<context>
    <name>stepbound::app::FieldEdit</name>
    <message>
        <source>Increase</source>
        <translation>Augmenter</translation>
    </message>
    <message>
        <source>Decrease</source>
        <translation>Diminuer</translation>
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
        <source>&amp;Requests</source>
        <translation>&amp;Demandes</translation>
    </message>
    <message>
        <source>Response &amp;time</source>
        <translation>&amp;Temps de réponse</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>&amp;Ordonnancement</translation>
    </message>
    <message>
        <source>&amp;Pessimism</source>
        <translation>&amp;Pessimisme</translation>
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
        <source>Check what each column holds. Rows that share a task&apos;s name are its frames.</source>
        <translation>Vérifiez le contenu de chaque colonne. Les lignes qui portent le nom d’une même tâche sont ses trames.</translation>
    </message>
    <message>
        <source>The table as it was read</source>
        <translation>Le tableau tel qu’il a été lu</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>Rôle de la colonne %1</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Non précisé</translation>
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
        <source>As the numbers show</source>
        <translation>D’après les nombres</translation>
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
        <source>More &amp;urgent priority</source>
        <translation>Priorité la plus &amp;urgente</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>Séparateur &amp;décimal</translation>
    </message>
    <message>
        <source>&amp;Processor</source>
        <translation>&amp;Processeur</translation>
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
        <source>Choose one</source>
        <translation>À choisir</translation>
    </message>
    <message>
        <source>Tasks: %1. From the highest priority down: %2</source>
        <translation>Tâches&#xa0;: %1. Par priorité décroissante&#xa0;: %2</translation>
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
        <source>Play or pause the iteration</source>
        <translation>Lancer ou suspendre l’itération</translation>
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
        <source>&amp;Exercise sheet…</source>
        <translation>Feuille d’&amp;exercices…</translation>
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
        <source>Go back to the numbers that this step speaks of</source>
        <translation>Revenir aux nombres dont parle cette étape</translation>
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
</context>
<context>
    <name>stepbound::app::LessonPlayer</name>
    <message>
        <source>Show the solution</source>
        <translation>Montrer la solution</translation>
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
    <name>stepbound::app::MendList</name>
    <message>
        <source>Looking for a change that the MRBF test accepts…</source>
        <translation>Recherche d’un changement que le test MRBF accepte…</translation>
    </message>
    <message>
        <source>No change to a single number makes the MRBF test accept this set.</source>
        <translation>Changer un seul nombre ne suffit pas pour que le test MRBF accepte ce jeu.</translation>
    </message>
    <message>
        <source>One change makes the MRBF test accept:</source>
        <translation>Un seul changement suffit au test MRBF&#xa0;:</translation>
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
        <source>Widen the separation of %1 from %2 to %3</source>
        <translation>Allonger la séparation de %1 de %2 à %3</translation>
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
        <source>Show the worst case</source>
        <translation>Voir le pire cas</translation>
    </message>
    <message>
        <source>Load the scenarios under which the selected frame takes longest</source>
        <translation>Charger les scénarios avec lesquels la trame choisie prend le plus de temps</translation>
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
</context>
<context>
    <name>stepbound::app::PanelArea</name>
    <message>
        <source>What each task can ask of the processor, and how that adds up to a response time.</source>
        <translation>Ce que chaque tâche peut demander au processeur, et le temps de réponse qui en résulte.</translation>
    </message>
    <message>
        <source>Who runs when, under the chosen scenarios.</source>
        <translation>Qui s’exécute quand, avec les scénarios choisis.</translation>
    </message>
    <message>
        <source>Requests, response time and schedule on one time axis.</source>
        <translation>Demandes, temps de réponse et ordonnancement sur un même axe de temps.</translation>
    </message>
    <message>
        <source>How far the test&apos;s bounds stand above the true worst responses, and why.</source>
        <translation>De combien les bornes du test dépassent les vraies pires réponses, et pourquoi.</translation>
    </message>
    <message>
        <source>Which of the task&apos;s frames may follow which, as a picture.</source>
        <translation>Quelle trame de la tâche peut suivre laquelle, en un schéma.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Requests and response</source>
        <translation>Demandes et réponse</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Ordonnancement</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Les trois</translation>
    </message>
    <message>
        <source>Pessimism</source>
        <translation>Pessimisme</translation>
    </message>
    <message>
        <source>Frame order</source>
        <translation>Ordre des trames</translation>
    </message>
    <message>
        <source>How many random sets each test accepts, as the utilisation grows.</source>
        <translation>Combien de jeux aléatoires chaque test accepte, quand l’utilisation croît.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Étude</translation>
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
        <source>Exact response and bound</source>
        <translation>Réponse exacte et borne</translation>
    </message>
    <message>
        <source>A false alarm is a frame that the test cannot prove, although it never misses its deadline.</source>
        <translation>Une fausse alerte est une trame que le test ne peut pas prouver, bien qu’elle ne manque jamais son échéance.</translation>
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
    <name>stepbound::app::RequestsPanel</name>
    <message>
        <source>The task whose requests are shown</source>
        <translation>La tâche dont les demandes sont affichées</translation>
    </message>
    <message>
        <source>Which curves are shown</source>
        <translation>Les courbes affichées</translation>
    </message>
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
        <source>Requests of</source>
        <translation>Demandes de</translation>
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
</context>
<context>
    <name>stepbound::app::ResponsePanel</name>
    <message>
        <source>What stands for the tasks above</source>
        <translation>Ce qui représente les tâches au-dessus</translation>
    </message>
    <message>
        <source>Plot of the response-time equation</source>
        <translation>Graphique de l’équation du temps de réponse</translation>
    </message>
    <message>
        <source>MRBF test</source>
        <translation>Test MRBF</translation>
    </message>
    <message>
        <source>Approximation</source>
        <translation>Approximation</translation>
    </message>
    <message>
        <source>Chosen scenarios</source>
        <translation>Scénarios choisis</translation>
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
        <source>C is the job&apos;s WCET, B its blocking, and J the jitter of a task above. The job is done at the first t that is as large as all the work requested before it.</source>
        <translation>C est le WCET de l’instance, B son blocage et J la gigue d’une tâche au-dessus. L’instance est finie au premier t qui atteint tout le travail demandé avant lui.</translation>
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
        <source>Synchronous</source>
        <translation>Synchrone</translation>
    </message>
    <message>
        <source>Start all tasks together, with no gap between jobs: the critical instant. Offsets and delays are kept, and come back at the next click.</source>
        <translation>Démarrer toutes les tâches ensemble, sans pause entre les instances&#xa0;: l’instant critique. Décalages et retards sont conservés, et reviennent au clic suivant.</translation>
    </message>
    <message>
        <source>Chart of the schedule</source>
        <translation>Diagramme de l’ordonnancement</translation>
    </message>
    <message>
        <source>Drag a job to release it later.</source>
        <translation>Glissez une instance pour la retarder.</translation>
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
</context>
<context>
    <name>stepbound::app::SelectionForm</name>
    <message>
        <source>Frame</source>
        <translation>Trame</translation>
    </message>
    <message>
        <source>Slack: the largest WCET with which the MRBF test proves the whole set.</source>
        <translation>Marge&#xa0;: le plus grand WCET avec lequel le test MRBF prouve tout le jeu.</translation>
    </message>
    <message>
        <source>Slack: the shortest separation with which the MRBF test proves the whole set.</source>
        <translation>Marge&#xa0;: la plus courte séparation avec laquelle le test MRBF prouve tout le jeu.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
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
        <source>follows T</source>
        <translation>suit T</translation>
    </message>
    <message>
        <source>proven if %1</source>
        <translation>prouvé si %1</translation>
    </message>
    <message>
        <source>set by the edges</source>
        <translation>fixée par les arcs</translation>
    </message>
    <message>
        <source>C cannot fix it</source>
        <translation>C n’y suffit pas</translation>
    </message>
    <message>
        <source>T cannot fix it</source>
        <translation>T n’y suffit pas</translation>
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
    <name>stepbound::app::SettingsForm</name>
    <message>
        <source>Frame order</source>
        <translation>Ordre des trames</translation>
    </message>
    <message>
        <source>The order in which the task&apos;s frames may follow one another.</source>
        <translation>L’ordre dans lequel les trames de la tâche peuvent se suivre.</translation>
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
        <source>%1 · load %2</source>
        <translation>%1 · charge %2</translation>
    </message>
    <message>
        <source>Priority %1 of %2; drag the row to change it.</source>
        <translation>Priorité %1 sur %2&#xa0;; glissez la ligne pour la changer.</translation>
    </message>
    <message>
        <source>Double-click to type, or drag sideways.</source>
        <translation>Double-cliquez pour saisir, ou glissez de côté.</translation>
    </message>
    <message>
        <source>Task and
frame</source>
        <translation>Tâche et
trame</translation>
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
        <source>Response
R</source>
        <translation>Réponse
R</translation>
    </message>
    <message>
        <source>The longest time from a job&apos;s arrival to its end. One number is exact; “≤” marks a bound, and a range means that the exact search is still open.</source>
        <translation>Le temps le plus long entre l’arrivée d’une instance et sa fin. Un nombre seul est exact&#xa0;; «&#xa0;≤&#xa0;» marque une borne, et un intervalle signifie que la recherche exacte n’a pas conclu.</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>charge %1</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Before the last change: %1</source>
        <translation>Avant la dernière modification&#xa0;: %1</translation>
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
    <name>stepbound::app::VerdictBar</name>
    <message>
        <source>Berten and Goossens&apos; test charges each task the most that any of its scenarios can request (its MRBF). It is fast and safe, but may raise a false alarm.</source>
        <translation>Le test de Berten et Goossens compte pour chaque tâche le maximum que l’un de ses scénarios peut demander (sa MRBF). Il est rapide et sûr, mais peut donner une fausse alerte.</translation>
    </message>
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
        <source>load %1</source>
        <translation>charge %1</translation>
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
        <source>Show why</source>
        <translation>Voir pourquoi</translation>
    </message>
    <message>
        <source>Loads the scenarios that miss the deadline, and shows their schedule.</source>
        <translation>Charge les scénarios qui manquent l’échéance, et montre leur ordonnancement.</translation>
    </message>
    <message>
        <source>Shows how the test&apos;s bound compares with the true worst response.</source>
        <translation>Compare la borne du test à la vraie pire réponse.</translation>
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
</context>
</TS>
