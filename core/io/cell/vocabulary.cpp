#include "core/io/cell/vocabulary.h"

#include "core/io/cell/words.h"

#include <QHash>
#include <QStringList>

namespace stepbound::io {
namespace {

QHash<QString, Term> allTerms() {
    using enum ColumnRole;
    using enum Term::Kind;
    QHash<QString, Term> terms;
    int rank = 0;
    const auto add = [&](Term::Kind kind, ColumnRole role, const char* words, bool isRate = false) {
        for (const QString& word : foldedList(words)) {
            terms.insert(word, {kind, role, rank++, isRate});
        }
    };
    add(Strong, Skip,
        "bcet acet bestcase utilization utilisation util load usage ratio density wcrt response responsetime slack met "
        "miss missed verdict schedulable largestwcet shortestseparation hyperperiod auslastung antwortzeit réponse "
        "utilización utilização utilizzo respuesta resposta risposta 利用率 响应时间");
    add(Weak, Skip, "bound lower capped comment note description remark no nr index row version title author schema");
    add(Symbol, Skip, "u ui r ri");

    add(Weak, Name,
        "taskname task name tâche nom aufgabe tarea nombre tarefa nome compito attività 任务 名称 任務 名稱 タスク "
        "名前 名 태스크 작업 이름 задача имя название thread process processus prozess proceso processo runnable job "
        "taskid id tid pid");
    add(Symbol, Name, "n τ τi tau");
    add(Weak, Name, "label");
    add(Weak, Frame, "frame framename mode configuration trame modo 帧");

    add(Strong, Wcet, "wcet worstcaseexecutiontime");
    add(Symbol, Wcet, "c ci");
    add(Strong, Wcet, "executiontime exectime computationtime");
    add(Weak, Wcet,
        "execution computation exec cost cputime processortime processingtime computetime computingtime comptime "
        "servicetime ausführungszeit ausführungsdauer rechenzeit laufzeit tempsdecalcul tempsdexécution "
        "duréedexécution ejecución cómputo computación execução computação esecuzione calcolo computazione "
        "执行时间 运行时间 计算时间 執行時間 実行時間 실행시간 수행시간 "
        "выполнения исполнения runtime runningtime duration durée dauer duración duração durata длительность capacity "
        "capacité coste costo custo bursttime burst budget cmax");
    add(Symbol, Wcet, "e ei et");

    add(Strong, Deadline, "deadline relativedeadline");
    add(Symbol, Deadline, "d di dl");
    add(Weak, Deadline,
        "échéance frist plazo prazo scadenza tiempolímite fechalímite tempolimite 截止期 截止时间 截止期限 截止時間 "
        "期限 时限 デッドライン 締切 締め切り 마감시간 마감 데드라인 срок крайнийсрок дедлайн ddl duetime");

    add(Strong, Period, "period");
    add(Weak, Period, "separation minimumseparation minseparation");
    add(Strong, Period, "période periodendauer período periodicity 周期 週期 주기 период");
    add(Symbol, Period, "t ti");
    add(Strong, Period, "minimuminterarrivaltime interarrivaltime interarrival initiationinterval");
    add(Weak, Period,
        "mit miat cycletime zykluszeit interval intervall intervalle intervalo intervallo seperation cycle");
    add(Weak, Period,
        "rate frequency freq fréquence frequenz frecuencia frequência frequenza 频率 頻率 周波数 주파수 частота", true);

    add(Strong, Offset, "offset");
    add(Weak, Offset, "phase");
    add(Symbol, Offset, "o oi φ φi phi");
    add(Weak, Offset,
        "releasetime release arrivaltime arrival activationdate décalage versatz fase desfase llegada chegada arrivo "
        "偏移 相位 オフセット 오프셋 смещение");

    add(Strong, Priority,
        "priority priorities prio priorité priorität prioridad prioridade 优先级 優先級 優先度 우선순위 приоритет");
    add(Weak, Priority, "pri pr");
    add(Symbol, Priority, "p pi π");
    add(Strong, Jitter, "jitter releasejitter");
    add(Symbol, Jitter, "j ji aj rj");
    add(Weak, Jitter, "gigue 抖动 抖動 ジッタ ジッター 지터 джиттер");
    add(Strong, Blocking, "blocking blockingtime");
    add(Symbol, Blocking, "b bi");
    add(Weak, Blocking,
        "blocage blockierung blockierzeit blockierungszeit bloqueo bloqueio blocco bloccaggio 阻塞 блокировка");
    add(Weak, Processor,
        "processor processorid cpu cpuid core coreid pe componentid component ecu node partition processeur prozessor "
        "procesador processador processore núcleo 处理器 процессор");

    add(Weak, Order, "frameorder");
    add(Weak, Next, "nextframes");
    add(Weak, Sections,
        "sections criticalsections criticalsection resource sharedresource resourceusage resourcesused lock mutex "
        "mutexes semaphore ressource ressourcen recurso risorse 资源 ресурсы");
    add(Weak, Preemptive, "preemptive preemptible preemptable ispreemptive preemption préemptif");
    add(Weak, NonPreemptive, "nonpreemptive nonpreemptible nonpreemptable nonpréemptif");
    add(Weak, Scheduler, "scheduler policy");
    add(Weak, Arrivals, "arrivals");
    add(Weak, Protocol, "protocol");
    add(Weak, Unit, "unit einheit unité unidad unidade 单位 單位 単位 단위");
    add(Weak, Set, "taskset tasksetid set setid");

    add(Filler, Skip,
        "i k of the in perjob peractivation perinstance perrelease perperiod percycle value number num level static "
        "fixed "
        "relative rel nominal measured estimated estimate est approx assumed given required target hard soft firm "
        "total integer "
        "int "
        "float optional activation sampling update loop term factor initial requirement constraint limit de du la le "
        "l en em di del della da do der des im cas caso fall relatif relativa relativo gemessen mesuré medido misurato "
        "相对 相對 相対 상대 в");
    add(Time, Skip, "time temps zeit tiempo tempo 时间 時間 시간 время");
    add(Most, Skip,
        "max maximum maximal maximale máximo máxima massimo worst worstcase wc upper upperbound longest pire peor pior "
        "peggiore 最坏 最坏情况 最坏情况下 最大 最壞 最悪 최악 최대 макс максимальное");
    add(Least, Skip, "min minimum minimal minimale mínimo mínima shortest 最小 최소 минимальный");
    add(Alarming, Skip,
        "× x per average avg mean median typical typ best absolute abs fraction multiple multiples thousand thousands "
        "million millions hundred hundreds tens tenths hundredths thousandths kilo mega scaled moyen moyenne mittlere "
        "medio promedio absolue absoluto absoluta assoluta 平均 绝对 千 百 十 万");
    return terms;
}

} // namespace

std::optional<Term> termOf(const QString& word) {
    static const QHash<QString, Term> terms = allTerms();
    if (const auto found = terms.find(word); found != terms.end()) {
        return *found;
    }
    constexpr qsizetype shortestPlural = 4;
    const auto singular =
        word.size() >= shortestPlural && word.endsWith(u's') ? terms.find(word.chopped(1)) : terms.end();
    if (singular == terms.end()) {
        return std::nullopt;
    }
    Term plural = *singular;
    plural.rank += static_cast<int>(terms.size());
    return plural;
}

} // namespace stepbound::io
