#pragma once

#include "core/base/input_error.h"
#include "ui/kit/document/results.h"

namespace prumo::ui {

/// The work in hand: the document, its results and the file that it came from. It outlives any window that shows it.
class Session final : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] Results& results() { return m_results; }

    /// Empty until the project has a file.
    [[nodiscard]] const QString& path() const { return m_path; }
    /// The file's name or, without one, the title that the project was started with.
    [[nodiscard]] const QString& title() const { return m_title; }
    [[nodiscard]] bool hasUnsavedWork() { return !m_document.undoStack().isClean(); }

    /// Replaces the project with one that has no file.
    void start(Project project, const QString& title);
    /// A file that has been read, and is not yet open.
    struct Read {
        QString path;
        Project project;
        std::vector<InputWarning> warnings;
        QByteArray fingerprint;
    };
    /// The slow part of opening, which any thread may do. Throws InputError.
    [[nodiscard]] static Read read(const QString& path);
    /// Gives the reader's warnings.
    QStringList open(Read file);
    /// On InputError nothing has changed.
    QStringList open(const QString& path) { return open(read(path)); }

    /// On InputError the old file is whole, and the work is still unsaved.
    void save(const QString& path);
    /// The same with the text of `saved` at hand. If the project has been edited since that copy, it stays unsaved.
    void save(const QString& path, const Project& saved, const std::string& text);

    /// Tells one version of the file's contents from another: those last read or written.
    [[nodiscard]] const QByteArray& fingerprint() const { return m_fingerprint; }
    /// Whether `path` is this project's file, and someone else has changed it since.
    [[nodiscard]] bool wouldOverwriteChanges(const QString& path) const;
    /// Takes up unsaved work from an earlier run, with what `path`, `title` and `fingerprint` gave then.
    void resume(Project project, const QString& path, const QString& title, const QByteArray& fingerprint);

signals:
    /// A project was started, opened or saved.
    void fileChanged();
    void autosaveFailed(const QString& reason);

private:
    void setPath(const QString& path);

    Document m_document;
    Results m_results{m_document};
    QString m_path;
    QString m_title;
    QByteArray m_fingerprint;
};

} // namespace prumo::ui
