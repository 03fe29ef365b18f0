package org.terrace.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.build.BuiltWorkflow;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.run.Runner;
import org.terrace.cli.workflow.Node;
import org.terrace.engine.evaluation.Autocorrelation;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.revision.ImpactColumns;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.step.MarkedTable;
import org.terrace.nodes.step.PortKind;

/** Picks a few figures from the tables of a build's run, and prints them. */
final class Summary implements Runner.Observer {
    private static final Set<PortKind> SUMMARISED = EnumSet.of(
            PortKind.UNITS,
            PortKind.LINKS,
            PortKind.SPATIAL_FIT,
            PortKind.TARIFF,
            PortKind.AUTOCORRELATION,
            PortKind.VALIDATION,
            PortKind.TERRITORY_EVIDENCE,
            PortKind.LOSSES,
            PortKind.IMPACT_SUMMARY);

    private final BuiltWorkflow built;
    private final List<String> lines = new ArrayList<>();
    private final Map<PortKind, Table> results = new EnumMap<>(PortKind.class);
    private @Nullable Table truth;

    Summary(BuiltWorkflow built) {
        this.built = built;
    }

    @Override
    public void finished(Node node, List<MarkedTable> outputs) {
        Function<PortKind, Table> output =
                kind -> outputs.get(node.output(kind).port()).table();
        DataStage data = built.data();
        if (node.equals(data.policies()) && node.type().step().simulates()) {
            truth = output.apply(PortKind.UNITS);
        } else if (node.equals(data.definition())) {
            add(truth == null ? "Policies" : "Simulated", totals(node, output.apply(PortKind.POLICIES)));
        } else if (data.preparation().joiner().filter(node::equals).isPresent()
                && output.apply(PortKind.UNMATCHED_CLAIMS).rowCount() > 0) {
            add(
                    "Not joined",
                    Phrases.count(output.apply(PortKind.UNMATCHED_CLAIMS).rowCount(), "claim")
                            + ", left out (unmatched_claims.csv)");
        } else if (node.equals(data.lookup())
                && output.apply(PortKind.UNMATCHED).rowCount() > 0) {
            add("Not on map", totals(node, output.apply(PortKind.UNMATCHED)) + ", left out");
        } else if (node.equals(data.split())) {
            add(
                    "Samples",
                    Phrases.count(Aggregates.policies(output.apply(PortKind.POLICIES)), "row") + " to fit, "
                            + Phrases.amount((double) Aggregates.policies(output.apply(PortKind.CONTROL)))
                            + " held back as control");
        }
        for (PortKind kind : SUMMARISED) {
            built.result(kind)
                    .filter(outlet -> outlet.node().equals(node))
                    .ifPresent(outlet ->
                            results.put(kind, outputs.get(outlet.port()).table()));
        }
    }

    void print(PrintWriter out) {
        table(PortKind.UNITS).ifPresent(this::describeMap);
        TariffSummary tariff = new TariffSummary(this::add);
        boolean isOfCost = !maker(PortKind.TARIFF).text(ModelKeys.TARGET).equals("frequency");
        table(PortKind.LOSSES).filter(losses -> isOfCost).ifPresent(tariff::describeLosses);
        table(PortKind.SPATIAL_FIT)
                .ifPresent(fit -> IntStream.range(0, fit.rowCount()).forEach(row -> describeSignal(fit, row)));
        table(PortKind.TARIFF).ifPresent(this::describeTerritories);
        table(PortKind.AUTOCORRELATION).ifPresent(this::describeAutocorrelation);
        table(PortKind.TERRITORY_EVIDENCE).ifPresent(territories -> {
            tariff.describeCharges(territories, isOfCost);
            tariff.describeVerdict(table(PortKind.VALIDATION).orElseThrow(), territories.rowCount() > 1);
        });
        table(PortKind.IMPACT_SUMMARY).ifPresent(this::describeImpact);
        out.println();
        lines.forEach(out::println);
    }

    private void describeMap(Table units) {
        long empty = Arrays.stream(units.numbers(SharedColumns.EXPOSURE))
                .filter(exposure -> exposure == 0)
                .count();
        long links = table(PortKind.LINKS)
                .map(listed -> IntStream.range(0, listed.rowCount())
                        .filter(row -> !"remove".equals(listed.column("action").text(row)))
                        .count())
                .orElse(0L);
        add(
                "Map",
                Phrases.count(units.rowCount(), "unit") + ", " + Phrases.amount((double) empty) + " with no exposure"
                        + (links == 0 ? "" : ", " + Phrases.count(links, "link") + " made (links.csv)"));
        if (truth != null && units.rowCount() > 1) {
            double correlation = new PearsonsCorrelation()
                    .correlation(truth.numbers(SharedColumns.TRUE_RELATIVITY), units.numbers(SharedColumns.SMOOTHED));
            if (!Double.isNaN(correlation)) {
                add(
                        "Truth",
                        "the smoothed relativities have a correlation of " + decimals(correlation, 2)
                                + " with the simulated ones");
            }
        }
    }

    private void describeSignal(Table fit, int row) {
        double probability = fit.numbers(SharedColumns.P_VALUE)[row];
        Node maker = maker(PortKind.SPATIAL_FIT);
        boolean isTested = built.workflow().situationOf(maker).applying().contains(maker.setting("significance"));
        String test = Double.isNaN(probability) ? "" : " (" + pValue(probability) + ")";
        String level = isTested && !test.isEmpty() ? " at the significance level " + maker.text("significance") : "";
        double df = SpatialGlm.DEGREES.stream()
                .mapToDouble(column -> fit.numbers(column)[row])
                .sum();
        String peril = fit.column(SharedColumns.PERIL).text(row);
        String part = fit.rowCount() == 1
                ? ""
                : (peril == null ? "" : peril + " ")
                        + fit.column(SpatialGlm.TARGET).text(row) + ": ";
        add(
                row == 0 ? "Geography" : "",
                part
                        + ("true".equals(fit.column(SpatialGlm.SIGNAL).text(row))
                                ? "a surface with " + decimals(df, 0) + " degrees of freedom" + test
                                : "the data show no spatial signal" + level + test
                                        + ", so no unit gets an effect of its own"));
    }

    private void describeAutocorrelation(Table tests) {
        StringJoiner text = new StringJoiner(", ");
        for (int row = 0; row < tests.rowCount(); row++) {
            double probability = tests.numbers(SharedColumns.P_VALUE)[row];
            if (!Double.isNaN(probability)) {
                text.add(decimals(tests.numbers(Autocorrelation.MORAN_I)[row], 3) + " "
                        + tests.column(Autocorrelation.RESIDUALS).text(row) + " (" + pValue(probability) + ")");
            }
        }
        if (text.length() > 0) {
            add("Moran's I", text.toString());
        }
    }

    private static String pValue(double probability) {
        return probability < 0.001 ? "p < 0.001" : "p = " + decimals(probability, 3);
    }

    private void describeTerritories(Table tariff) {
        Collection<Double> relativities = Tariff.fromTable(tariff)
                .relativities(maker(PortKind.TARIFF).text("territoryColumn"))
                .values();
        DoubleSummaryStatistics range = relativities.stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .summaryStatistics();
        add(
                "Territories",
                Phrases.amount(relativities.size())
                        + (range.getCount() == 0
                                ? ""
                                : ", with relativities from " + decimals(range.getMin(), 2) + " to "
                                        + decimals(range.getMax(), 2)));
    }

    private void describeImpact(Table impact) {
        add(
                "Impact",
                "premium rises for " + decimals(100 * impact.numbers(ImpactColumns.SHARE_UP)[0], 0)
                        + "% of the exposure and falls for "
                        + decimals(100 * impact.numbers(ImpactColumns.SHARE_DOWN)[0], 0)
                        + "%, by " + decimals(100 * impact.numbers(ImpactColumns.MEAN_ABSOLUTE_CHANGE)[0], 1)
                        + "% on average");
    }

    private Optional<Table> table(PortKind kind) {
        return Optional.ofNullable(results.get(kind));
    }

    private Node maker(PortKind kind) {
        return built.result(kind).orElseThrow().node();
    }

    private void add(String heading, String text) {
        lines.add(String.format(Locale.ROOT, "%-12s %s", heading, text));
    }

    private static String totals(Node node, Table policies) {
        StringJoiner totals = new StringJoiner(", ")
                .add(Phrases.count(Aggregates.policies(policies), "row")
                        + (Aggregates.areIn(policies.schema())
                                ? " in " + Phrases.count(policies.rowCount(), "cell")
                                : ""));
        for (String total : List.of("exposure", "claims")) {
            policies.schema()
                    .find(node.text(total + "Column"))
                    .ifPresent(column -> totals.add(total + " "
                            + Phrases.amount(Arrays.stream(policies.numbers(column.name()))
                                    .filter(Double::isFinite)
                                    .sum())));
        }
        return totals.toString();
    }

    private static String decimals(double value, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }
}
