#pragma once

#include "core/game/game.h"

#include <QJsonObject>

namespace binduel {

/// The line of a game, step by step, on standard output.
void printGameTable(const Game& game);
/// The same as JSON, with the `extra` keys. A step takes one line, so a long game is never held as JSON.
void printGameJson(const Game& game, QJsonObject extra = {});

} // namespace binduel
