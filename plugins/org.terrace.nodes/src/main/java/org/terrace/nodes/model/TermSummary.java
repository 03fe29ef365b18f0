package org.terrace.nodes.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.table.Numbers;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.ModelSummary;
import org.terrace.nodes.marks.Origin;

/** A model's terms as they are compared: in any order, under the names that Model Definition knew, and less auxiliaries. */
record TermSummary(ModelParameters model, Header policies) {
    ModelSummary addedTo(ModelSummary response) {
        Map<String, String> parts = new LinkedHashMap<>(response.parts());
        if (model.target == ResponseParameters.Modelled.PREMIUM) {
            parts.put("Tweedie power", Numbers.toText(model.tweediePower));
        }
        Set<String> shaped = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Arrays.stream(model.bands).forEach(band -> shaped.add(band.column));
        Arrays.stream(model.numericTerms).forEach(term -> shaped.add(term.column));
        parts.put(
                "factors",
                list(Arrays.stream(model.factorColumns)
                        .filter(column -> counts(column) && !shaped.contains(column))
                        .map(this::name)));
        parts.put(
                "bands",
                list(Arrays.stream(model.bands)
                        .filter(band -> counts(band.column))
                        .map(band -> name(band.column) + " (" + limits(band) + ")")));
        parts.put(
                "numeric terms",
                list(Arrays.stream(model.numericTerms)
                        .filter(term -> counts(term.column))
                        .map(term -> name(term.column) + " (degree " + term.degree + ")")));
        parts.put(
                "interactions",
                list(Arrays.stream(model.interactions)
                        .filter(pair -> counts(pair.first) && counts(pair.second))
                        .map(pair -> Stream.of(name(pair.first), name(pair.second))
                                .sorted(String.CASE_INSENSITIVE_ORDER)
                                .collect(Collectors.joining(" by ")))));
        boolean isLog = model.offsetScale == ModelParameters.OffsetScale.LOG;
        parts.put(
                "offset",
                list(Stream.of(model.offsetColumn)
                        .filter(column -> !column.isEmpty() && counts(column))
                        .map(column -> name(column) + (isLog ? " (logarithm)" : ""))));
        String results = Stream.of(Arrays.stream(model.factorColumns), shaped.stream(), Stream.of(model.offsetColumn))
                .flatMap(Function.identity())
                .filter(this::isResult)
                .map(column -> policies.schema().find(column).orElseThrow().name())
                .collect(Collectors.joining("\n"));
        if (!results.isEmpty()) {
            parts.put(ModelSummary.RESULTS_AS_TERMS, results);
        }
        return new ModelSummary(parts);
    }

    private boolean counts(String column) {
        return model.auxiliaries().stream().noneMatch(column::equalsIgnoreCase) && !isResult(column);
    }

    private boolean isResult(String column) {
        return Origin.of(policies, column)
                .filter(origin -> origin.model().isKnown())
                .isPresent();
    }

    private String name(String column) {
        return DeclaredModel.declaredName(policies, column);
    }

    private static String limits(BandSetting band) {
        return band.trend()
                .map(trend ->
                        trend == Trend.ANY ? "auto" : "auto " + trend.name().toLowerCase(Locale.ROOT))
                .orElseGet(() -> Bands.parse(band.column, band.limits)
                        .limits()
                        .mapToObj(Numbers::toText)
                        .collect(Collectors.joining(", ")));
    }

    private static String list(Stream<String> terms) {
        return terms.distinct().sorted(String.CASE_INSENSITIVE_ORDER).collect(Collectors.joining(" and "));
    }
}
