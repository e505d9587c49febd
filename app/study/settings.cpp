#include "app/study/settings.h"

#include "app/theme/text.h"
#include "core/io/common/keywords.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct RandomSet {
    Q_DECLARE_TR_FUNCTIONS(RandomSet)
};

QString generatorArguments(const GeneratorOptions& options) {
    QString text = QStringLiteral("--tasks %1 --frames %2 --period-range %3:%4")
                       .arg(options.tasks)
                       .arg(options.frames)
                       .arg(options.shortestBase)
                       .arg(options.longestBase);
    if (options.order != FrameOrder::Any) {
        text += QStringLiteral(" --order ") + QLatin1String(io::keyword(options.order));
    }
    if (options.scheduler != Scheduler{}) {
        text += QStringLiteral(" --scheduler ") + QLatin1String(io::keyword(options.scheduler));
    }
    if (options.deadlineRatio != 1) {
        text += QStringLiteral(" --deadline-ratio ") + plain(options.deadlineRatio.toString());
    }
    return text + QStringLiteral(" --seed %1").arg(options.seed);
}

} // namespace

std::vector<Decimal> StudySettings::utilisations() const {
    std::vector<Decimal> points;
    for (Decimal point = from; point <= until && points.size() <= mostPoints; point = point + step) {
        points.push_back(point);
    }
    return points;
}

StudyOptions StudySettings::options() const {
    return {generator, utilisations(), firstIndex, sets, periods, Budget(budgetSeconds.toDouble())};
}

QString studyCommand(const StudySettings& settings) {
    const StudyOptions usual;
    QString text =
        QStringLiteral("stepbound-cli study %1 --utilization %2:%3:%4 --sets %5")
            .arg(generatorArguments(settings.generator), plain(settings.from.toString()),
                 plain(settings.until.toString()), plain(settings.step.toString()), QString::number(settings.sets));
    if (settings.firstIndex != usual.firstIndex) {
        text += QStringLiteral(" --first %1").arg(settings.firstIndex);
    }
    if (settings.periods != usual.periods) {
        text += QStringLiteral(" --periods %1").arg(settings.periods);
    }
    if (settings.options().budget != usual.budget) {
        text += QStringLiteral(" --budget ") + plain(settings.budgetSeconds.toString());
    }
    return text;
}

QString generateCommand(const GeneratorOptions& options, std::uint64_t index) {
    const QString text = QStringLiteral("stepbound-cli generate %1 --utilization %2")
                             .arg(generatorArguments(options), plain(options.utilisation.toString()));
    return index == 0 ? text : text + QStringLiteral(" --index %1").arg(index);
}

TaskSet labelledSet(const GeneratorOptions& options, std::uint64_t index) {
    TaskSet set = generate(options, index);
    set.name = RandomSet::tr("Random set %1 of seed %2").arg(index).arg(options.seed).toStdString();
    set.notes = RandomSet::tr("Made by: %1").arg(generateCommand(options, index)).toStdString();
    return set;
}

} // namespace stepbound::app
