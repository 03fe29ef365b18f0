package org.terrace.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.terrace.cli.build.PortfolioColumns;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.dialog.SettingText;
import picocli.CommandLine.Option;

/** The options by which {@code build} and {@code sql} name the policies' columns. */
final class ColumnOptions {
    @Option(names = "--unit", required = true, paramLabel = "COL", description = "The policies' column of unit codes.")
    private String unit = "";

    @Option(names = "--exposure", paramLabel = "COL", description = "The column of exposure.")
    private String exposure = "";

    @Option(names = "--claims", paramLabel = "COL", description = "The column of claim counts.")
    private String claims = "";

    @Option(
            names = "--amount",
            paramLabel = "COL",
            description =
                    "The column of claim amounts, in the claims file if there is one. Severity and premium need it.")
    private String amount = "";

    @Option(names = "--factors", paramLabel = "a,b", description = "Categorical rating factors.")
    private List<String> factors = new ArrayList<>();

    @Option(
            names = "--bands",
            paramLabel = "col=25,30",
            description =
                    "A factor made by cutting a column at these upper limits. build also takes auto, auto-rising and auto-falling. Repeatable.")
    private List<String> bands = new ArrayList<>();

    PortfolioColumns with(List<String> auxiliaries, List<String> numericAuxiliaries) {
        Map<String, String> limits = limitsByColumn();
        names(numericAuxiliaries).stream()
                .filter(name -> limits.keySet().stream().noneMatch(name::equalsIgnoreCase))
                .forEach(name -> limits.put(name, "auto"));
        return new PortfolioColumns(
                unit,
                exposure,
                claims,
                amount,
                names(factors),
                limits,
                names(Stream.concat(auxiliaries.stream(), numericAuxiliaries.stream())
                        .toList()));
    }

    private static List<String> names(List<String> options) {
        return options.stream()
                .flatMap(option -> SettingText.parseList(option).stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private Map<String, String> limitsByColumn() {
        Map<String, String> limits = new LinkedHashMap<>();
        for (String band : bands) {
            int equals = band.lastIndexOf('=');
            if (equals <= 0) {
                throw new InputException(
                        "--bands " + Phrases.quote(band) + " has no limits. Write it as in --bands age=25,30,50.");
            }
            if (limits.put(band.substring(0, equals).strip(), band.substring(equals + 1)) != null) {
                throw new InputException("--bands names " + Phrases.quote(band.substring(0, equals))
                        + " twice. Give all its limits at once.");
            }
        }
        return limits;
    }
}
