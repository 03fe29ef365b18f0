package org.terrace.engine.credibility;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.glm.Design;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Likelihood;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.glm.Solution;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.RowGroups;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffKey;
import org.terrace.engine.tariff.TariffRow;

/** A GLM for the rating factors, fitted in turn with any estimator of the units' effects. */
public final class FactorsGivenUnits {
    private final Table joined;
    private final Model model;
    private final Auxiliaries auxiliaries;
    private final Design design;
    private final Crossing crossing;
    private final double[] open;
    private @Nullable RowGroups policies;
    private Function<double[], Variances> estimate;
    private double[] coefficients;
    private int iterations;
    private boolean converged = true;

    /**
     * What the units' final effects give.
     *
     * @param tariff the GLM's rows, and each unit's own effect
     * @param units the rows summed by unit
     * @param relativities the own effects times those of the auxiliaries
     * @param parts the columns of those two, or none without auxiliaries
     */
    public record Outcome(
            double baseRate, Tariff tariff, Experience units, double[] relativities, List<Column> parts) {}

    /** Starts from the fit with no unit effects of a {@link PowerFamily} model, whose terms include the auxiliaries. */
    public FactorsGivenUnits(
            Table policies, Model model, Placement placement, Auxiliaries auxiliaries, Monitor monitor) {
        this.model = model;
        this.auxiliaries = auxiliaries;
        Experience rows = Glm.rowsWithClaims(policies, model.response(), monitor);
        joined = auxiliaries.joinTo(policies, placement);
        TariffCells cells = TariffCells.fold(joined, rows, model.terms(), monitor.stage(0, 0.7));
        crossing =
                new Crossing(rows, cells, placement, model.response().target(), ((PowerFamily) model.family()).power());
        estimate = crossing::variances;
        design = Design.of(cells, model);
        Experience sums = cells.experience();
        Solution first = Solution.of(design, model.family(), sums.weight(), sums.total(), null, monitor.stage(0.7, 1));
        open = first.weight();
        coefficients = first.coefficients();
    }

    /** Takes the rows of one policy as one observation in the variance within units, since they share its risk. The name may be empty. */
    public FactorsGivenUnits byPolicy(String column) {
        if (!column.isEmpty()) {
            RowGroups groups = RowGroups.of(joined.column(column));
            policies = groups.count() < groups.ofRow().length ? groups : null;
        }
        return this;
    }

    /** Returns each unit's exposure. */
    public double[] exposure() {
        return crossing.placement().sum(crossing.rows()).exposure();
    }

    /** Returns the columns of {@link Outcome#parts}. */
    public static Stream<String> partNames(boolean hasAuxiliaries) {
        return hasAuxiliaries ? Stream.of("unit_effect", SharedColumns.AUXILIARY_EFFECT) : Stream.of();
    }

    /** Returns the units' sums and variances with the rating factors, as they stand, divided out. */
    public Variances variances() {
        return estimate.apply(means());
    }

    /** Returns the variance within units over the mean to the family's power, with the rating factors as they stand. */
    public double dispersion() {
        return CellDispersion.of(crossing, means(), policies);
    }

    private double[] means() {
        double[] means = design.predictor(coefficients);
        // A cell that the GLM has closed expects nothing, and so says nothing about its units.
        Arrays.setAll(means, cell -> open[cell] > 0 ? Math.exp(means[cell]) : 0);
        return means;
    }

    void estimateBy(VarianceEstimator estimator) {
        RowGroups groups = policies;
        estimate = groups != null && estimator == VarianceEstimator.ROWS
                ? means -> CellDispersion.amongPolicies(crossing, means, groups)
                : estimator.on(crossing);
    }

    /**
     * Iterates until a round moves no cell's linear predictor by {@code tolerance}.
     *
     * @return what the estimator was given last
     */
    public Variances converge(
            Function<Variances, double[]> estimator, double tolerance, int mostRounds, Monitor monitor) {
        Acceleration acceleration = new Acceleration();
        for (int round = 1; ; round++) {
            iterations++;
            double share = round / (round + 10.0);
            Variances variances = variances();
            Crossing.Sums sums = crossing.byCell(estimator.apply(variances));
            Arrays.setAll(sums.weight(), cell -> open[cell] > 0 ? sums.weight()[cell] : 0);
            double[] next = Solution.of(
                            design,
                            model.family(),
                            sums.weight(),
                            sums.total(),
                            coefficients,
                            monitor.stage(share, share))
                    .coefficients();
            converged = largestMove(next) < tolerance;
            if (converged || round >= mostRounds) {
                return variances;
            }
            coefficients = acceleration.next(coefficients, next);
        }
    }

    /**
     * Fits the GLM with the units' effects as an offset.
     *
     * @param unitColumn the name under which the units appear in the tariff
     */
    public Outcome finish(double[] effects, String unitColumn, Monitor monitor) {
        Placement placement = crossing.placement();
        Experience rows = crossing.rows().standardised(effects, placement.unitOfRow(), crossing.power());
        Experience cells = rows.sum(crossing.cells().cellOfRow(), design.cells());
        Solution solution =
                Solution.of(design, model.family(), cells.weight(), cells.total(), null, monitor.stage(0, 0.5));
        converged &= solution.converged();
        Glm glm = new Glm(model, design, cells, solution, new Likelihood(model.family(), rows));
        Tariff factors = glm.tariff(Glm.CONFIDENCE, monitor.stage(0.5, 0.75));
        Experience units = placement.sum(crossing.rows());
        Tariff tariff = factors.with(IntStream.range(0, effects.length)
                .mapToObj(unit -> TariffRow.given(
                        TariffKey.of(
                                TariffKey.Kind.LEVEL,
                                unitColumn,
                                placement.units().codes().get(unit)),
                        effects[unit],
                        TariffRow.Volume.of(units, unit)))
                .toList());
        if (auxiliaries.isEmpty()) {
            return new Outcome(glm.baseRate(), tariff, units, effects, List.of());
        }
        double[] raw = auxiliaries.effects(factors, joined, placement, monitor.stage(0.75, 1));
        double[] described = MathArrays.scale(1 / auxiliaries.centre(raw, effects, units.weight()), raw);
        return new Outcome(
                glm.baseRate(),
                tariff,
                units,
                MathArrays.ebeMultiply(effects, described),
                List.of(
                        NumberColumn.of("unit_effect", effects),
                        NumberColumn.of(SharedColumns.AUXILIARY_EFFECT, described)));
    }

    /** Returns the rows with weight, less the units that have any. */
    public double rowsBeyondUnits() {
        return rowCount() - variances().unitsWithData();
    }

    public Response response() {
        return model.response();
    }

    public PowerFamily family() {
        return (PowerFamily) model.family();
    }

    /** Returns the number of rounds so far. */
    public int iterations() {
        return iterations;
    }

    public boolean converged() {
        return converged;
    }

    /** Returns the number of rows with weight. */
    public double rowCount() {
        return crossing.rows().rowCount();
    }

    private double largestMove(double[] next) {
        double[] moves = new double[open.length];
        design.multiply(MathArrays.ebeSubtract(next, coefficients), moves);
        return IntStream.range(0, open.length)
                .filter(cell -> open[cell] > 0)
                .mapToDouble(cell -> Math.abs(moves[cell]))
                .max()
                .orElse(0);
    }
}
