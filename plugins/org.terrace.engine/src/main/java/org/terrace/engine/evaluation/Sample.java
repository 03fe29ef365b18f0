package org.terrace.engine.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.credibility.Crossing;
import org.terrace.engine.glm.Family;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Likelihood;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.pricing.Pricer;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;

/** The model sample or the control sample. */
public final class Sample {
    private final Table policies;
    private final Placement placement;
    private final Experience rows;
    private final Likelihood likelihood;

    /** How a tariff does on a sample. */
    record Score(double deviance, double squaredError, Lorenz lorenz) {}

    private Sample(Table policies, Placement placement, Experience rows, Family family) {
        this.policies = policies;
        this.placement = placement;
        this.rows = rows;
        likelihood = new Likelihood(family, rows);
    }

    /** Takes the policies that models are fitted on, which must have claims. */
    public static Sample ofModel(Table policies, Placement placement, Model model, Monitor monitor) {
        return new Sample(policies, placement, Glm.rowsWithClaims(policies, model.response(), monitor), model.family());
    }

    /** Takes the policies that are held out, unless none of them has weight. */
    public static Optional<Sample> ofControl(Table policies, Placement placement, Model model, Monitor monitor) {
        Experience rows = Experience.read(
                policies, model.response(), Monitor.collecting(text -> monitor.warn("In the control sample: " + text)));
        if (policies.rowCount() > 0 && !rows.hasClaims()) {
            monitor.warn("The control sample has no claims, so the figures that need some are missing.");
        }
        return rows.rowCount() > 0
                ? Optional.of(new Sample(policies, placement, rows, model.family()))
                : Optional.empty();
    }

    boolean hasClaims() {
        return rows.hasClaims();
    }

    /** Folds the policies, with the zoning's territories in the named column if there is a zoning. */
    TariffCells fold(Terms terms, @Nullable Zoning zoning, String column, Monitor monitor) {
        return TariffCells.fold(
                zoning == null ? policies : policies.with(zoning.column(column, placement.unitOfRow())),
                rows,
                terms,
                monitor);
    }

    Glm fit(TariffCells cells, Model model, Monitor monitor) {
        return Glm.fit(cells, model, likelihood, monitor);
    }

    /** Returns the deviance that some rates of the rows save against others. */
    DevianceSaved saved(double[] plain, double[] rates, Family family) {
        return DevianceSaved.of(rows, family, plain, rates, null);
    }

    /** Returns the pricer of a model whose every part is one GLM, as the first format has it. */
    Pricer pricer(Model model) {
        return new Pricer(policies, new ModelPlan(model, List.of()), placement, true);
    }

    /** Counts the territories on the map that have no claims here. */
    long withoutClaims(Zoning zoning) {
        int[] codes = zoning.territories().codes();
        double[] totals = placement
                .sum(rows)
                .sum(codes, zoning.territories().levels().size())
                .total();
        return Arrays.stream(codes)
                .distinct()
                .filter(territory -> totals[territory] <= 0)
                .count();
    }

    /** Returns the variance between units of actual over expected that these rates of the cells leave. */
    double remainingVariance(TariffCells cells, Glm glm, double[] rates) {
        double power = ((PowerFamily) glm.model().family()).power();
        return new Crossing(rows, cells, placement, glm.model().response().target(), power)
                .variances(rates)
                .tau2();
    }

    /** Scores a rate for each cell against the rows. */
    Score score(TariffCells cells, double[] rates, Family family) {
        Experience sums = cells.experience();
        double[] unused = new double[3];
        double kernel = IntStream.range(0, rates.length)
                .filter(cell -> sums.weight()[cell] > 0)
                .mapToDouble(cell -> family.kernel(
                        sums.weight()[cell],
                        sums.total()[cell],
                        family.link(Math.max(rates[cell], DevianceSaved.LEAST_RATE)),
                        unused))
                .sum();
        double[] weights = new double[placement.unitCount()];
        double[] errors = new double[weights.length];
        for (int row = 0; row < rows.size(); row++) {
            int unit = placement.unitOfRow()[row];
            weights[unit] += rows.weight()[row];
            errors[unit] += rows.total()[row] - rows.weight()[row] * rates[cells.cellOfRow()[row]];
        }
        double squaredError = IntStream.range(0, weights.length)
                .filter(unit -> weights[unit] > 0)
                .mapToDouble(unit -> errors[unit] * errors[unit] / weights[unit])
                .sum();
        return new Score(likelihood.deviance(kernel), squaredError, new Lorenz(rates, sums.weight(), sums.total()));
    }
}
