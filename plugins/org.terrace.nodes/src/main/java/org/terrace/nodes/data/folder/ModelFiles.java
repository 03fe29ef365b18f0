package org.terrace.nodes.data.folder;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.terrace.engine.clustering.TerritoryTotals;
import org.terrace.engine.pricing.RateBook;
import org.terrace.engine.pricing.ZonedTariff;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.formats.files.Content;
import org.terrace.formats.map.GeoJsonWriter;
import org.terrace.formats.table.CsvWriter;
import org.terrace.formats.workbook.WorkbookWriter;
import org.terrace.graphics.report.ZonedUnits;
import org.terrace.nodes.data.exposure.EarnedExposureFactory;
import org.terrace.nodes.data.lookup.UnitLookupFactory;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.marks.Origin;
import org.terrace.nodes.report.Dossier;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.NodeTrace;
import org.terrace.nodes.step.PortKind;

/** Makes the files of one model folder. */
record ModelFiles(ModelFolderWriterParameters parameters, ExecuteContext context, Dossier dossier) {
    private static final List<Map.Entry<String, PortKind>> SHEETS = List.of(
            Map.entry("Territory evidence", PortKind.TERRITORY_EVIDENCE),
            Map.entry("Validation", PortKind.VALIDATION),
            Map.entry("Double lift", PortKind.DOUBLE_LIFT),
            Map.entry("Periods", PortKind.PERIODS),
            Map.entry("Losses", PortKind.LOSSES));

    /** Returns the files that are wanted and that the inputs can fill. The report is made last, to list all warnings. */
    Map<ModelFile, Content> make() {
        Monitor monitor = context.monitor();
        Monitor writing = monitor.stage(1, 1);
        Map<ModelFile, Content> files = new EnumMap<>(ModelFile.class);
        Table tariff = dossier.tariff().readAll();
        ZonedTariff zoned = ZonedTariff.of(
                tariff,
                dossier.units().read(parameters.unitColumn, parameters.territoryColumn),
                parameters.unitColumn,
                parameters.territoryColumn);
        files.put(ModelFile.DESCRIPTION, description().content());
        files.put(ModelFile.TARIFF, CsvWriter.content(tariff, writing));
        files.put(ModelFile.UNITS, CsvWriter.content(units(), writing));
        context.host().workflowArchive().ifPresent(archive -> files.put(ModelFile.WORKFLOW, archive));
        for (ModelFile file : ModelFile.values()) {
            file.table()
                    .flatMap(dossier::table)
                    .ifPresent(table -> files.put(file, CsvWriter.content(table.readAll(), writing)));
        }
        if (parameters.writes(ModelFile.WORKBOOK)) {
            files.put(ModelFile.WORKBOOK, WorkbookWriter.content(sheets(zoned), writing));
        }
        if (parameters.writes(ModelFile.TERRITORIES) || parameters.writes(ModelFile.OUTLINES)) {
            Table territories = territories(zoned, monitor.stage(0, 0.5));
            files.put(
                    ModelFile.TERRITORIES,
                    CsvWriter.content(withEvidence(territories.keep(ModelFile.TERRITORY_COLUMNS)), writing));
            files.put(ModelFile.OUTLINES, GeoJsonWriter.content(territories, SharedColumns.GEOMETRY, writing));
        }
        if (parameters.writes(ModelFile.REPORT)) {
            files.put(ModelFile.REPORT, dossier.report(monitor.stage(0.5, 1)));
        }
        files.keySet().removeIf(file -> !parameters.writes(file));
        return files;
    }

    private Map<String, Table> sheets(ZonedTariff zoned) {
        Map<String, Table> sheets = new LinkedHashMap<>(RateBook.sheets(zoned));
        SHEETS.forEach(sheet -> dossier.table(sheet.getValue())
                .map(Input::readAll)
                .filter(table -> table.rowCount() > 0)
                .ifPresent(table -> sheets.put(sheet.getKey(), table)));
        return sheets;
    }

    private Table withEvidence(Table territories) {
        return dossier.table(PortKind.TERRITORY_EVIDENCE)
                .map(Input::readAll)
                .map(evidence -> {
                    int[] rows = Units.of(evidence, SharedColumns.TERRITORY)
                            .locate(territories.column(SharedColumns.TERRITORY));
                    return territories.with(evidence.columns().stream()
                            .filter(column ->
                                    territories.schema().find(column.name()).isEmpty())
                            .map(column -> column.select(rows))
                            .toList());
                })
                .orElse(territories);
    }

    private Table units() {
        Input input = dossier.units();
        List<String> others = Stream.of(
                        ModelFile.UNIT_COLUMNS.stream()
                                .filter(name -> !name.equals(SharedColumns.TERRITORY))
                                .filter(name -> input.schema().find(name).isPresent()),
                        Stream.of(parameters.territoryColumn),
                        ZonedUnits.partsIn(input.schema()).stream(),
                        Arrays.stream(parameters.furtherColumns))
                .flatMap(Function.identity())
                .filter(name -> !name.equalsIgnoreCase(SharedColumns.UNIT))
                .toList();
        Table table = input.read(
                Stream.concat(Stream.of(parameters.unitColumn), others.stream()).toList());
        return Table.of(table.column(parameters.unitColumn).named(SharedColumns.UNIT))
                .with(table.keep(others).columns());
    }

    private Table territories(ZonedTariff zoned, Monitor monitor) {
        String exposure = numbersOrNone(SharedColumns.EXPOSURE);
        String claims = numbersOrNone(SharedColumns.CLAIMS);
        Table table = dossier.units()
                .read(parameters.unitColumn, parameters.territoryColumn, parameters.geometryColumn, exposure, claims);
        TerritoryTotals totals = new TerritoryTotals(table, zoned.units(), parameters.territoryColumn, monitor);
        double[] relativities = totals.lookUp(
                zoned.tariff().relativities(parameters.territoryColumn), parameters.territoryColumn, monitor);
        return totals.dissolved(zoned.units(), parameters.geometryColumn, exposure, claims, relativities, monitor);
    }

    private String numbersOrNone(String column) {
        return dossier.units()
                .schema()
                .find(column)
                .filter(found -> found.type().isNumeric())
                .map(ColumnSpec::name)
                .orElse("");
    }

    private ModelDescription description() {
        Map<String, String> entries = new LinkedHashMap<>();
        Optional<Origin> pricing = Origin.of(dossier.tariff(), SharedColumns.RELATIVITY);
        pricing.map(origin -> origin.settings().get(ModelKeys.UNIT))
                .or(() -> DeclaredModel.in(context.input(0)).map(model -> model.column(ModelKeys.UNIT)))
                .filter(unit -> !unit.isEmpty())
                .ifPresent(unit -> entries.put(ModelDescription.UNIT, unit));
        entries.put(
                ModelDescription.EXPOSURE,
                pricing.map(origin -> origin.settings().get(ModelKeys.EXPOSURE)).orElse(parameters.exposureColumn));
        for (NodeTrace.Feed feed : dossier.policyPath()) {
            BoundStep<?> step = feed.source().step();
            if (step != null
                    && step.step()
                            .equals(NodeCatalog.of(UnitLookupFactory.class).step())) {
                Map<String, String> settings = step.settingsInUse(port -> true);
                entries.put(ModelDescription.UNMATCHED, settings.getOrDefault("unmatched", ""));
                entries.put(ModelDescription.PAD_WIDTH, settings.getOrDefault("padWidth", ""));
            } else if (step != null
                    && step.step()
                            .equals(NodeCatalog.of(EarnedExposureFactory.class).step())
                    && SharedColumns.EXPOSURE.equals(entries.get(ModelDescription.EXPOSURE))) {
                // Quotes are for cover that is yet to be earned, so the valuation date stays behind.
                step.settingsInUse(port -> true).entrySet().stream()
                        .filter(setting -> !setting.getKey().equals("valuationDate"))
                        .forEach(setting -> entries.put(ModelDescription.DATES + setting.getKey(), setting.getValue()));
            }
        }
        pricing.ifPresent(origin -> origin.model()
                .parts()
                .forEach((part, value) -> entries.put(
                        ModelDescription.MODEL + part.toLowerCase(Locale.ROOT).replace(' ', '_'), value)));
        return new ModelDescription(entries);
    }
}
