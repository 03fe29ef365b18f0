package org.terrace.engine.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** What several methods saved on the same folds. Standard errors are paired: they come from the differences within each fold. */
public final class FoldFigures {
    public static final String METHOD = "method";
    public static final String TERRITORIES = ComparisonColumns.TERRITORIES;
    public static final String SAVED = ComparisonColumns.DEVIANCE_SAVED;
    public static final String BEHIND = "behind_best";
    public static final String GINI = "gini";

    /** Ends the name of the column that holds another's standard error. */
    public static final String ERROR = "_se";

    private static final Schema SUMMARY = Schema.of(
            ColumnSpec.text(METHOD),
            ColumnSpec.number(TERRITORIES),
            ColumnSpec.number("deviance"),
            ColumnSpec.number(SAVED),
            ColumnSpec.number(SAVED + ERROR),
            ColumnSpec.number(BEHIND),
            ColumnSpec.number(BEHIND + ERROR),
            ColumnSpec.number(GINI),
            ColumnSpec.number(GINI + ERROR));

    private static final Schema BY_FOLD = Schema.of(
            ColumnSpec.text(METHOD),
            ColumnSpec.text("fold"),
            ColumnSpec.integer(TERRITORIES),
            ColumnSpec.number("deviance"),
            ColumnSpec.number(SAVED),
            ColumnSpec.number(GINI));

    private record Fold(String name, double territories, double deviance, double saved, double gini) {}

    private final Map<String, List<Fold>> byMethod = new LinkedHashMap<>();

    public boolean has(String method) {
        return byMethod.containsKey(method);
    }

    /** Adds a row of Tariff Validation's summary. Each method must get the same folds, in the same order. */
    public void add(String method, String fold, Table summary, int row) {
        ToDoubleFunction<String> figure = column -> summary.numbers(column)[row];
        if (summary.rowCount() == 0) {
            throw new InputException(
                    "Fold " + Phrases.quote(fold) + " has no row with weight to score. Use fewer folds.");
        }
        byMethod.computeIfAbsent(method, unseen -> new ArrayList<>())
                .add(new Fold(
                        fold,
                        figure.applyAsDouble(TERRITORIES),
                        figure.applyAsDouble("deviance"),
                        figure.applyAsDouble(SAVED),
                        figure.applyAsDouble(GINI)));
    }

    public Table byFold() {
        TableBuilder table = new TableBuilder(BY_FOLD);
        byMethod.forEach((method, folds) -> folds.forEach(fold ->
                table.addRow(method, fold.name(), fold.territories(), fold.deviance(), fold.saved(), fold.gini())));
        return table.build();
    }

    /** Returns a row for each method, the best first. Deviances are summed over the folds, and the rest is averaged. */
    public Table summary() {
        List<String> methods = byMethod.keySet().stream()
                .sorted(Comparator.comparingDouble(method -> -StatUtils.sum(values(method, Fold::saved))))
                .toList();
        TableBuilder table = new TableBuilder(SUMMARY);
        for (String method : methods) {
            double[] saved = values(method, Fold::saved);
            double[] behind = MathArrays.ebeSubtract(values(methods.get(0), Fold::saved), saved);
            double[] gini = values(method, Fold::gini);
            table.addRow(
                    method,
                    StatUtils.mean(values(method, Fold::territories)),
                    StatUtils.sum(values(method, Fold::deviance)),
                    StatUtils.sum(saved),
                    saved.length * CrossValidation.standardError(saved),
                    StatUtils.sum(behind),
                    behind.length * CrossValidation.standardError(behind),
                    StatUtils.mean(gini),
                    CrossValidation.standardError(gini));
        }
        return table.build();
    }

    /** A fold with no claims has no Gini index. */
    private double[] values(String method, ToDoubleFunction<Fold> figure) {
        return byMethod.getOrDefault(method, List.of()).stream()
                .mapToDouble(figure)
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }
}
