#include "app/theme/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

#include <array>

namespace stepbound::app {
namespace {

class TintedIcon : public QIconEngine {
public:
    TintedIcon(QString name, const QColor& colour) : m_name(std::move(name)), m_colour(colour) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(m_name, m_colour); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor colour = colourIn(mode);
        const QString key = QStringLiteral("icon %1 %2 %3").arg(m_name, colour.name()).arg(size.width());
        QPixmap result;
        if (!size.isEmpty() && !QPixmapCache::find(key, &result)) {
            result = rendered(size, colour);
            QPixmapCache::insert(key, result);
        }
        return result;
    }

private:
    [[nodiscard]] QColor colourIn(QIcon::Mode mode) const {
        const QPalette palette = QGuiApplication::palette();
        if (mode == QIcon::Disabled) {
            return palette.color(QPalette::Disabled, QPalette::ButtonText);
        }
        return m_colour.isValid() ? m_colour : palette.color(QPalette::Active, QPalette::ButtonText);
    }

    [[nodiscard]] QPixmap rendered(const QSize& size, const QColor& colour) const {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QFile file(QStringLiteral(":/icons/%1.svg").arg(m_name));
        if (!file.open(QIODevice::ReadOnly)) {
            qWarning("No icon is called %s", qPrintable(m_name));
            return result;
        }
        const QByteArray svg = file.readAll()
                                   .replace("currentColor", colour.name().toLatin1())
                                   .replace("\"white\"", '"' + textOn(colour).name().toLatin1() + '"');
        QPainter painter(&result);
        QSvgRenderer(svg).render(&painter);
        return result;
    }

    QString m_name;
    QColor m_colour;
};

} // namespace

QIcon icon(const QString& name, const QColor& colour) {
    return QIcon(new TintedIcon(name, colour));
}

QIcon verdictIcon(Verdict verdict, const Look& look) {
    constexpr std::array names{"schedulable", "not-proven", "unschedulable"};
    return icon(QLatin1String(names.at(static_cast<std::size_t>(verdict))), look.verdict(verdict));
}

} // namespace stepbound::app
