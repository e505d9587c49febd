#pragma once

// Many test classes share one program, so that none pays for a link of its own.

#include <QFileInfo>
#include <QTest>

#include <map>

namespace stepbound::suite {

using Run = int (*)(int argc, char** argv);

inline std::map<QString, Run>& byName() {
    static std::map<QString, Run> tests;
    return tests;
}

template <typename Test>
extern const bool added;

template <typename Test>
bool add(const char* file) {
    const Run run = [](int argc, char** argv) {
        Test test;
        return QTest::qExec(&test, argc, argv);
    };
    return byName().emplace(QFileInfo(QString::fromUtf8(file)).baseName(), run).second;
}

/// The first argument names the test's file. The others are those of Qt Test.
inline int run(int argc, char** argv) {
    const auto test = byName().find(QString::fromUtf8(argc > 1 ? argv[1] : ""));
    if (test == byName().end()) {
        qCritical("Name a test first, such as %s", qPrintable(byName().begin()->first));
        return 2;
    }
    return test->second(argc - 1, argv + 1);
}

} // namespace stepbound::suite

/// Stands in the place of QTEST_MAIN.
#define STEPBOUND_TEST(Class)                                                                                          \
    template <>                                                                                                        \
    const bool stepbound::suite::added<Class> = stepbound::suite::add<Class>(__FILE__);
