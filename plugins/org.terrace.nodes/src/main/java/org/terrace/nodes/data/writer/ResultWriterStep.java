package org.terrace.nodes.data.writer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.formats.files.Content;
import org.terrace.formats.map.GeoJsonWriter;
import org.terrace.formats.table.CsvWriter;
import org.terrace.nodes.data.writer.ResultWriterParameters.Format;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class ResultWriterStep implements Step<ResultWriterParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Result Writer",
            NodeInfo.Role.SINK,
            "Writes a table as CSV, or a table with geometry as GeoJSON.",
            """
            <p>Writes UTF-8 CSV (RFC 4180) or GeoJSON (RFC 7946). Numbers read back exactly, and the same table \
            always gives the same bytes.</p>
            <p>In CSV, a missing value is an empty cell and empty text is a pair of quotes. Text that a spreadsheet \
            would run as a formula gets an apostrophe before it, which Portfolio Reader takes off again.</p>""",
            List.of(Port.of(PortKind.TABLE, "Table", "The table to write.")),
            List.of());

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<ResultWriterParameters> parametersClass() {
        return ResultWriterParameters.class;
    }

    @Override
    public List<OutputSpec> configure(ResultWriterParameters parameters, ConfigureContext context) {
        context.resolve(parameters.file);
        columns(parameters, context.input(0));
        return List.of();
    }

    @Override
    public List<Output> execute(ResultWriterParameters parameters, ExecuteContext context) {
        List<String> columns = columns(parameters, context.input(0));
        Table table = context.input(0).read(columns).keep(columns);
        Content content =
                switch (format(parameters)) {
                    case GEOJSON -> GeoJsonWriter.content(table, parameters.geometryColumn, context.monitor());
                    case CSV_GZ -> CsvWriter.gzipped(table, context.monitor());
                    case CSV, AUTO -> CsvWriter.content(table, context.monitor());
                };
        context.workspace().write(parameters.file, content);
        return List.of();
    }

    private static List<String> columns(ResultWriterParameters parameters, InputSpec input) {
        List<String> names =
                new ArrayList<>(parameters.columns.length == 0 ? input.schema().names() : List.of());
        Arrays.stream(parameters.columns)
                .forEach(name -> names.add(input.column(name).name()));
        if (format(parameters) == Format.GEOJSON) {
            ColumnSpec geometry = input.requireColumn(parameters.geometryColumn, "geometryColumn");
            if (geometry.type().isNumeric()) {
                throw new InputException("Column " + Phrases.quote(geometry.name()) + " holds numbers, but "
                        + SettingMention.of("geometryColumn") + " needs WKT. Choose another column.");
            }
            names.add(geometry.name());
        }
        if (names.isEmpty()) {
            throw new InputException("The table has no column of text or numbers. Connect one that has.");
        }
        return names;
    }

    private static Format format(ResultWriterParameters parameters) {
        if (parameters.format != Format.AUTO) {
            return parameters.format;
        }
        String name = parameters.file.strip().toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv")) {
            return Format.CSV;
        }
        if (name.endsWith(".csv.gz")) {
            return Format.CSV_GZ;
        }
        if (name.endsWith(".geojson")) {
            return Format.GEOJSON;
        }
        throw new InputException("The name " + Phrases.quote(parameters.file) + " does not say what to write. End it in"
                + " .csv, .csv.gz or .geojson, or set " + SettingMention.of("format") + ".");
    }
}
