package org.terrace.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.build.CurrentTariff;
import org.terrace.cli.build.PortfolioColumns;
import org.terrace.cli.build.Records;
import org.terrace.cli.build.Request;
import org.terrace.cli.build.Shortcut;
import org.terrace.engine.run.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which {@code build} and {@code compare} take a user's data. */
final class FileOptions {
    @Option(
            names = "--policies",
            required = true,
            paramLabel = "FILE",
            description = "The policies, or the cells of 'terrace sql': CSV, gzipped or not, or .xlsx.")
    private Path policies = Path.of("");

    @Option(
            names = "--map",
            required = true,
            paramLabel = "FILE",
            description = "The units: GeoJSON, a shapefile, or a table with WKT or centroids.")
    private Path map = Path.of("");

    @Mixin
    private final ColumnOptions columnOptions = new ColumnOptions();

    @Option(
            names = "--map-unit",
            paramLabel = "PROPERTY",
            description = "The map's property of unit codes; '' for the feature id. Default: as --unit.")
    private @Nullable String mapUnit;

    @Option(
            names = "--auxiliaries",
            paramLabel = "a,b",
            description = "Factors that describe a unit, from the map or else the policies.")
    private List<String> auxiliaries = new ArrayList<>();

    @Option(
            names = "--numeric-auxiliaries",
            paramLabel = "a,b",
            description =
                    "Numbers that describe a unit, such as population density. Each is cut into six bands with about as many policies, unless --bands gives its limits.")
    private List<String> numericAuxiliaries = new ArrayList<>();

    @Option(
            names = "--unmatched",
            paramLabel = "fail|drop",
            description = "What to do with policies that are not on the map. Default: fail.")
    private @Nullable String unmatched;

    @Option(
            names = "--pad-codes",
            paramLabel = "WIDTH",
            description = "Compares codes of digits as if padded with zeros to this width.")
    private @Nullable String padWidth;

    @Option(
            names = "--current",
            paramLabel = "COL",
            description =
                    "The zoning in force, from the map or else the policies. Adds it to the comparison, and shows the rate impact.")
    private String current = "";

    @Option(
            names = "--current-relativities",
            paramLabel = "COL|FILE",
            description =
                    "The filed relativities of the zones in force, in place of a refit: a column beside the zones, or a table of zones and relativities.")
    private String currentRelativities = "";

    @Option(
            names = "--current-premium",
            paramLabel = "COL",
            description =
                    "The premium that each row has earned under today's tariff, in place of a refit of the zones in force.")
    private String currentPremium = "";

    @Mixin
    private final RecordOptions recordOptions = new RecordOptions();

    Request request(ZoningOptions zoning) {
        PortfolioColumns columns = columnOptions.with(auxiliaries, numericAuxiliaries);
        if (zoning.needsAmount() && columns.amount().isEmpty()) {
            throw new InputException("Severity and premium need the claim amounts. Name their column with --amount.");
        }
        Records records = recordOptions.records(columns);
        CurrentTariff tariff = new CurrentTariff(current, currentRelativities, currentPremium);
        tariff.check();
        Map<Shortcut, String> options = zoning.shortcuts(columns.unit());
        recordOptions.valuationDate().ifPresent(value -> options.put(Shortcut.VALUATION_DATE, value));
        Optional.ofNullable(unmatched).ifPresent(value -> options.put(Shortcut.UNMATCHED, value));
        Optional.ofNullable(padWidth).ifPresent(value -> options.put(Shortcut.PAD_CODES, value));
        return new Request(
                new Request.UserFiles(
                        policies, map, Objects.requireNonNullElse(mapUnit, columns.unit()), columns, records, tariff),
                options,
                zoning.assignments());
    }
}
