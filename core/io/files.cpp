#include "core/io/files.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <list>

namespace binduel {

QByteArray readFile(const QString& path) {
    QFile file(path);
    const auto refuse = [&](const std::string& cause) {
        return InputError(say("Cannot read {}: {}.", path.toStdString(), cause));
    };
    if (QFileInfo(path).isDir()) {
        throw refuse("it is a folder");
    }
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly))) {
        throw refuse(file.errorString().toStdString());
    }
    QByteArray bytes;
    bytes.reserve(std::min<qsizetype>(file.size(), limits::fileBytes));
    for (QByteArray chunk; !(chunk = file.read(1 << 20)).isEmpty();) {
        bytes += chunk;
        if (static_cast<std::size_t>(std::max(bytes.size(), static_cast<qsizetype>(file.size()))) > limits::fileBytes) {
            throw refuse(say("it is larger than the limit of {} MB", limits::fileBytes >> 20U));
        }
    }
    if (file.error() != QFile::NoError) {
        throw refuse(file.errorString().toStdString());
    }
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFiles({{path, bytes}});
}

void writeFiles(const std::vector<FileContent>& files) {
    const auto refuse = [](const QString& path, const QString& cause) {
        return InputError(say("Cannot write {}: {}.", path.toStdString(), cause.toStdString()));
    };
    std::list<QSaveFile> staged;
    for (const auto& [path, bytes] : files) {
        // Renaming over a device or a pipe would replace it.
        if (const QFileInfo target(path); target.exists() && !target.isFile()) {
            throw refuse(path, target.isDir() ? "it is a folder" : "it is not an ordinary file");
        }
        QSaveFile& file = staged.emplace_back(path);
        // The flush brings a full disk to light before any file is replaced.
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush()) {
            throw refuse(path, file.errorString());
        }
    }
    for (QSaveFile& file : staged) {
        if (!file.commit()) {
            throw refuse(file.fileName(), file.errorString());
        }
    }
}

} // namespace binduel
