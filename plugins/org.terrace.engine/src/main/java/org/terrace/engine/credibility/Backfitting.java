package org.terrace.engine.credibility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;

/**
 * A GLM for the rating factors and credibility for the units, fitted in turn to their common fixed point (Emanuelsson
 * 2011, section 3.5 and appendix B.1). With regions the credibility is hierarchical (section 8).
 */
public final class Backfitting {
    /** The columns of {@link Result#summary}. */
    public static final Schema SUMMARY = Schema.of(
            ColumnSpec.number("base_rate"),
            ColumnSpec.number("sigma2"),
            ColumnSpec.number("tau2"),
            ColumnSpec.integer("units"),
            ColumnSpec.integer("rows"),
            ColumnSpec.integer("iterations"),
            ColumnSpec.text("converged"),
            ColumnSpec.number("region_tau2"));

    /** The most that a round may still move any cell's linear predictor. */
    private static final double CONVERGED = 1e-11;

    /**
     * The fit.
     *
     * @param columns what a table of units gains
     * @param tariff the GLM's rows, and each unit's own effect Θ
     */
    public record Result(List<Column> columns, Tariff tariff, Table summary) {}

    /** How to estimate the variances, and when to give up. */
    public record Options(VarianceEstimator estimator, int mostIterations) {
        public static final Options DEFAULT = new Options(VarianceEstimator.ROWS, 500);
    }

    private Backfitting() {}

    /** Returns the columns of {@link Result#columns}. */
    public static List<ColumnSpec> columnSpecs(Target target, boolean hasAuxiliaries, boolean hasRegions) {
        Stream<String> names = Stream.of(
                        Stream.of(SharedColumns.MODEL_WEIGHT, SharedColumns.OBSERVED, SharedColumns.CREDIBILITY),
                        FactorsGivenUnits.partNames(hasAuxiliaries),
                        Stream.of(SharedColumns.RELATIVITY),
                        Hierarchy.REGION_COLUMNS.stream().filter(name -> hasRegions))
                .flatMap(Function.identity());
        return Stream.concat(Experience.totalsSpec(target).stream(), names.map(ColumnSpec::number))
                .toList();
    }

    /**
     * Fits a model of a {@link PowerFamily} whose terms include the auxiliaries.
     *
     * @param unitColumn the name under which the units appear in the tariff
     */
    public static Result fit(
            Table policies,
            Model model,
            Placement placement,
            String unitColumn,
            Auxiliaries auxiliaries,
            Options options,
            Monitor monitor) {
        FactorsGivenUnits glm = new FactorsGivenUnits(policies, model, placement, auxiliaries, monitor.stage(0, 0.1));
        return fit(glm, unitColumn, null, options, monitor.stage(0.1, 1));
    }

    /**
     * Fits from the GLM with no unit effects.
     *
     * @param regions each unit's region, or null for none
     */
    public static Result fit(
            FactorsGivenUnits glm, String unitColumn, @Nullable Factor regions, Options options, Monitor monitor) {
        glm.estimateBy(options.estimator());
        Function<Variances, double[]> estimator = sums -> regions == null
                ? sums.requireEstimable().blend(1)
                : Hierarchy.of(sums.requireEstimable(), regions).blend(1);
        Variances last = glm.converge(estimator, CONVERGED, options.mostIterations(), monitor.stage(0, 0.8));
        FactorsGivenUnits.Outcome outcome = glm.finish(estimator.apply(last), unitColumn, monitor.stage(0.8, 1));
        Hierarchy hierarchy = regions == null ? null : Hierarchy.of(last, regions);
        Variances variances = hierarchy == null ? last : hierarchy.ofUnits();

        List<Column> columns = new ArrayList<>(outcome.units().totals());
        columns.add(NumberColumn.of(SharedColumns.MODEL_WEIGHT, variances.weight()));
        columns.add(NumberColumn.of(SharedColumns.OBSERVED, variances.observed()));
        columns.add(NumberColumn.of(SharedColumns.CREDIBILITY, variances.credibility()));
        columns.addAll(outcome.parts());
        columns.add(NumberColumn.of(SharedColumns.RELATIVITY, outcome.relativities()));
        // The variances are given as the thesis does, on the scale of the base rate.
        double base = outcome.baseRate();
        double tau2 = variances.tau2() * base * base;
        if (hierarchy == null) {
            variances.warn(tau2, monitor);
        } else {
            hierarchy.warn(base * base, monitor);
            columns.addAll(hierarchy.regionColumns(1));
        }
        if (!glm.converged()) {
            monitor.warn("Backfitting did not converge in " + Phrases.count(glm.iterations(), "iteration")
                    + ". The results are those of the last. Raise " + SettingMention.of("Backfitting.maxIterations")
                    + ", or, with few claims, use fewer terms.");
        }
        TableBuilder summary = new TableBuilder(SUMMARY);
        summary.addRow(
                base,
                variances.sigma2() * Math.pow(base, glm.family().power()),
                tau2,
                variances.unitsWithData(),
                glm.rowCount(),
                glm.iterations(),
                Boolean.toString(glm.converged()),
                hierarchy == null ? Double.NaN : hierarchy.ofRegions().tau2() * base * base);
        return new Result(columns, outcome.tariff(), summary.build());
    }
}
