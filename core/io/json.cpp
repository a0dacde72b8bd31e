#include "core/io/json.h"

#include "core/io/files.h"
#include "core/number/print.h"

#include <cmath>

#include <QLocale>

namespace binduel {

double nearestDouble(const Exact& x) {
    const double estimate = x.toDouble();
    if (x.digits() == 0 || estimate == 0) {
        return estimate; // an inline fraction is one correctly rounded division
    }
    const int places = 40 - std::min(0, static_cast<int>(std::log10(std::abs(estimate))));
    return QByteArray::fromStdString(decimal(x, places)).toDouble();
}

QJsonObject numberJson(const Exact& x) {
    return {{"exact", toQt(ascii(x))}, {"value", nearestDouble(x)}};
}

QJsonObject settingJson(const Setting& setting) {
    QJsonObject object{{"problem", toQt(setting.words().key)}, {"know", toQt(infoOf(setting.know()).key)}};
    for (const auto& [quantity, value] : setting.values()) {
        object[toQt(infoOf(quantity).key)] = toQt(ascii(value));
    }
    return object;
}

std::string shortestDecimal(const Exact& x) {
    return QByteArray::number(nearestDouble(x), 'g', QLocale::FloatingPointShortest).toStdString();
}

} // namespace binduel
