#pragma once

#include <QString>

#include <vector>

namespace binduel {

struct Lesson {
    QString path; ///< of a game file inside the program
    QString title;
};

/// In teaching order.
const std::vector<Lesson>& allLessons();

} // namespace binduel
