#pragma once

#include <stdexcept>

namespace binduel {

/// Input that cannot be used. The message is a sentence for the user: the cause, and what would be allowed.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace binduel
