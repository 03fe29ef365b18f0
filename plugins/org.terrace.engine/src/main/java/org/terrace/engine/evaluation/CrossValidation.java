package org.terrace.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.pricing.PremiumForm;
import org.terrace.engine.pricing.Pricer;
import org.terrace.engine.pricing.Surfaces;
import org.terrace.engine.pricing.Zones;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;

/** Repeats a whole chain, boundaries included, without each fold in turn, and scores it on that fold. */
public final class CrossValidation {
    public static final Schema SUMMARY = Schema.of(
            ColumnSpec.text(ComparisonColumns.ZONING),
            ColumnSpec.number(ComparisonColumns.TERRITORIES),
            ColumnSpec.number("deviance"),
            ColumnSpec.number(ComparisonColumns.DEVIANCE_SAVED),
            ColumnSpec.number(ComparisonColumns.DEVIANCE_SAVED_ERROR),
            ColumnSpec.number("gini"),
            ColumnSpec.number("gini_se"),
            ColumnSpec.number("gini_gain"),
            ColumnSpec.number("gini_gain_se"));

    public static final Schema FOLDS = Schema.of(
            ColumnSpec.text("fold"),
            ColumnSpec.text(ComparisonColumns.ZONING),
            ColumnSpec.integer(ComparisonColumns.TERRITORIES),
            ColumnSpec.number("deviance"),
            ColumnSpec.number(ComparisonColumns.DEVIANCE_SAVED),
            ColumnSpec.number("gini"));

    /** What a table of units gains. */
    public static final List<ColumnSpec> UNIT_COLUMNS = Stability.COLUMNS;

    private static final List<String> ZONINGS = List.of(TerritoryComparison.NO_ZONING, "territories", "surface");

    private final Table policies;
    private final Model model;
    private final PremiumForm form;
    private final boolean isOfFirstFormat;
    private final Placement placement;
    private final Auxiliaries auxiliaries;
    private final String column;

    public record Result(Table summary, Table folds, List<Column> unitColumns) {}

    /** One zoning's figures in one fold. */
    private record Figures(int territories, double deviance, double saved, double gini, double giniGain) {}

    /** Takes a model of a {@link PowerFamily} whose terms include the auxiliaries. */
    public CrossValidation(Table policies, Model model, Placement placement, Auxiliaries auxiliaries) {
        this(policies, model, PremiumForm.ONE_GLM, placement, auxiliaries, true);
    }

    /** Takes also how a premium is modelled, and whether to price as a {@link Pricer} of the first format does. */
    public CrossValidation(
            Table policies,
            Model model,
            PremiumForm form,
            Placement placement,
            Auxiliaries auxiliaries,
            boolean isOfFirstFormat) {
        this.form = form;
        this.isOfFirstFormat = isOfFirstFormat;
        this.policies = policies;
        this.model = model;
        this.placement = placement;
        this.auxiliaries = auxiliaries;
        column = Zoning.columnFor(auxiliaries.removedFrom(model));
    }

    public Result run(Folds folds, ZoningRecipe chain, Monitor monitor) {
        double[] weights = placement
                .sum(Glm.rowsWithClaims(policies, model.response(), monitor))
                .weight();
        int count = folds.names().size();
        List<List<Figures>> figures = new ArrayList<>();
        Stability stability = new Stability();
        TableBuilder byFold = new TableBuilder(FOLDS);
        for (int fold = 0; fold < count; fold++) {
            String name = folds.names().get(fold);
            String where = "With fold " + Phrases.quote(name) + " held out: ";
            Monitor stage = Monitor.of(
                    monitor.stage((double) fold / count, (fold + 1.0) / count)::progress,
                    text -> monitor.warn(where + text));
            try {
                figures.add(
                        runFold(folds, fold, chain, (groups, prices) -> stability.add(groups, prices, weights), stage));
            } catch (InputException e) {
                throw new InputException(where + e.getMessage(), e);
            }
            for (int zoning = 0; zoning < ZONINGS.size(); zoning++) {
                Figures own = figures.get(fold).get(zoning);
                byFold.addRow(name, ZONINGS.get(zoning), own.territories(), own.deviance(), own.saved(), own.gini());
            }
        }
        return new Result(summary(figures), byFold.build(), stability.columns());
    }

    private List<Figures> runFold(
            Folds folds, int fold, ZoningRecipe chain, BiConsumer<int[], double[]> priced, Monitor monitor) {
        int[] trainingRows = folds.rows(fold, false);
        int[] heldRows = folds.rows(fold, true);
        Table training = policies.select(trainingRows);
        Placement placed = select(trainingRows);
        // The rows that a model leaves out have been reported once, for all folds.
        Monitor quiet = monitor.withoutWarnings();
        ModelPlan plan = ModelPlan.of(training, model, form, auxiliaries, quiet.stage(0, 0.1));
        Model plain = auxiliaries.removedFrom(plan.whole());
        Sample held = Sample.ofControl(policies.select(heldRows), select(heldRows), plain, quiet)
                .orElseThrow(() -> new InputException(
                        "it has no row with weight to score. Lower " + SettingMention.of("folds") + "."));
        Table units = chain.smoother()
                .smooth(
                        new ZoningRecipe.Training(training, plan.reportedBefore(), placed, auxiliaries),
                        monitor.stage(0.1, 0.6));
        Surfaces surface = new Surfaces(units.numbers(SharedColumns.SMOOTHED), units);
        int[] groups = chain.cutter().cut(units, monitor.stage(0.6, 0.7));
        Zoning zoning = Zoning.ofClusters(groups, DisjointSets.count(groups));
        Zoning eachUnit = Zoning.ofClusters(IntStream.range(0, groups.length).toArray(), groups.length);

        Pricer pricer = new Pricer(training, plan.without(auxiliaries), placed, isOfFirstFormat);
        Tariff none = pricer.withoutGeography(quiet.stage(0.7, 0.8));
        Tariff zoned = pricer.price(
                Zones.of(column, zoning.territories()), surface, chain.isRefitted(), null, quiet.stage(0.8, 0.9));
        Tariff smooth =
                pricer.price(Zones.of(column, eachUnit.territories()), surface, false, null, quiet.stage(0.9, 1));
        Map<String, Double> prices = zoned.relativities(column);
        priced.accept(
                groups,
                Arrays.stream(groups)
                        .mapToDouble(group -> Objects.requireNonNull(
                                prices.get(zoning.territories().levels().get(group))))
                        .toArray());

        Sample.Score base = score(held, plain, none, null, monitor.stage(1, 1));
        return List.of(
                figures(0, base, base),
                figures(DisjointSets.count(groups), score(held, plain, zoned, zoning, quiet.stage(1, 1)), base),
                figures(groups.length, score(held, plain, smooth, eachUnit, quiet.stage(1, 1)), base));
    }

    private Placement select(int[] rows) {
        return new Placement(
                placement.units(),
                Arrays.stream(rows).map(row -> placement.unitOfRow()[row]).toArray());
    }

    private Sample.Score score(Sample held, Model plain, Tariff tariff, @Nullable Zoning zoning, Monitor monitor) {
        Terms terms = zoning == null ? plain.terms() : plain.terms().with(new Terms.Categorical(column));
        TariffCells cells = held.fold(terms, zoning, column, monitor);
        return held.score(cells, tariff.rates(cells.table(), Unseen.BASE_LEVEL, monitor), plain.family());
    }

    private static Figures figures(int territories, Sample.Score score, Sample.Score base) {
        double gini = score.lorenz().gini();
        return new Figures(
                territories,
                score.deviance(),
                base.deviance() - score.deviance(),
                gini,
                gini - base.lorenz().gini());
    }

    /** Deviances are summed over the folds, and the rest is averaged. A fold with no claims has no Gini index. */
    private static Table summary(List<List<Figures>> figures) {
        TableBuilder summary = new TableBuilder(SUMMARY);
        for (int zoning = 0; zoning < ZONINGS.size(); zoning++) {
            int at = zoning;
            Function<ToDoubleFunction<Figures>, double[]> byFold = figure -> figures.stream()
                    .map(fold -> fold.get(at))
                    .mapToDouble(figure)
                    .filter(value -> !Double.isNaN(value))
                    .toArray();
            double[] saved = byFold.apply(Figures::saved);
            double[] gini = byFold.apply(Figures::gini);
            double[] gain = byFold.apply(Figures::giniGain);
            summary.addRow(
                    ZONINGS.get(zoning),
                    StatUtils.mean(byFold.apply(Figures::territories)),
                    StatUtils.sum(byFold.apply(Figures::deviance)),
                    StatUtils.sum(saved),
                    saved.length * standardError(saved),
                    StatUtils.mean(gini),
                    standardError(gini),
                    StatUtils.mean(gain),
                    standardError(gain));
        }
        return summary.build();
    }

    static double standardError(double[] values) {
        return values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values) / values.length);
    }
}
