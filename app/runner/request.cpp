#include "app/runner/request.h"

#include <QDataStream>

namespace app {

QByteArray Request::encode() const
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODeviceBase::WriteOnly);
    out << task << pluginPath << copyToLoad << canvas << tracing << job.seed.x << job.seed.y
        << job.fillColor.argb << job.boundaryColor.argb << job.backgroundColor.argb << job.options
        << static_cast<int>(job.polygons.size());
    for (const fill::Polygon& polygon : job.polygons) {
        out << polygon.color.argb << polygon.rule << polygon.index << polygon.firstVertex
            << static_cast<int>(polygon.rings.size());
        for (const fill::Ring& ring : polygon.rings) {
            out << static_cast<int>(ring.size());
            out.writeRawData(reinterpret_cast<const char*>(ring.data()),
                             static_cast<int>(ring.size() * sizeof(fill::Point)));
        }
    }
    out << static_cast<int>(names.given().size());
    for (const fill::Names::Given& given : names.given())
        out << given.vertex << given.edge;
    out << newProcesses << timeoutSeconds << program.has_value();
    if (program)
        out << program->command << program->folder << program->environment << program->sourcePath
            << program->source;
    return bytes;
}

Request Request::decode(const QByteArray& bytes)
{
    QDataStream in(bytes);
    const auto count = [&in] {
        int value = 0;
        in >> value;
        return value;
    };

    Request request;
    fill::Job& job = request.job;
    in >> request.task >> request.pluginPath >> request.copyToLoad >> request.canvas >> request.tracing
        >> job.seed.x >> job.seed.y >> job.fillColor.argb >> job.boundaryColor.argb
        >> job.backgroundColor.argb >> job.options;
    job.polygons.resize(count());
    for (fill::Polygon& polygon : job.polygons) {
        in >> polygon.color.argb >> polygon.rule >> polygon.index >> polygon.firstVertex;
        polygon.rings.resize(count());
        for (fill::Ring& ring : polygon.rings) {
            ring.resize(count());
            in.readRawData(reinterpret_cast<char*>(ring.data()),
                           static_cast<int>(ring.size() * sizeof(fill::Point)));
        }
    }
    QList<fill::Names::Given> names(count());
    for (fill::Names::Given& given : names)
        in >> given.vertex >> given.edge;
    request.names = fill::Names(names);
    bool isProgram = false;
    in >> request.newProcesses >> request.timeoutSeconds >> isProgram;
    if (isProgram) {
        fill::Program& program = request.program.emplace();
        in >> program.command >> program.folder >> program.environment >> program.sourcePath
            >> program.source;
    }
    return request;
}

} // namespace app
