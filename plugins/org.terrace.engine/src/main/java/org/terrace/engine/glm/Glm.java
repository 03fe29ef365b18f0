package org.terrace.engine.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;

/**
 * A fitted generalised linear model.
 *
 * @param cells the sums of each cell of the design
 */
public record Glm(Model model, Design design, Experience cells, Solution solution, Likelihood likelihood) {
    /** The usual coverage of Wald intervals. */
    public static final double CONFIDENCE = 0.95;

    /** The columns of {@link #typeThree}. */
    public static final Schema TYPE_THREE = Schema.of(
            ColumnSpec.text("factor"),
            ColumnSpec.integer("df"),
            ColumnSpec.number("chi2"),
            ColumnSpec.number("p_value"));

    /** The columns of {@link #summary}. */
    public static final Schema SUMMARY = Schema.of(
            ColumnSpec.text("target"),
            ColumnSpec.text("family"),
            ColumnSpec.number("variance_power"),
            ColumnSpec.integer("rows"),
            ColumnSpec.integer("cells"),
            ColumnSpec.integer("parameters"),
            ColumnSpec.integer("residual_df"),
            ColumnSpec.number("deviance"),
            ColumnSpec.number("dispersion"),
            ColumnSpec.number("aic"),
            ColumnSpec.integer("iterations"),
            ColumnSpec.text("converged"),
            ColumnSpec.number(SharedColumns.PEARSON_DISPERSION));

    /** From this dispersion, Poisson's errors are too narrow by a fifth or more. */
    private static final double LARGE_DISPERSION = 1.5;

    private static final double BY_CHANCE = 0.001;

    /** Checks the policies, folds them into cells and fits the model. */
    public static Glm fit(Table policies, Model model, Monitor monitor) {
        Experience rows =
                model.family().prepare(rowsWithClaims(policies, model.response(), monitor), policies, model.response());
        TariffCells cells = TariffCells.fold(policies, rows, model.terms(), monitor.stage(0, 0.3));
        return fit(cells, model, new Likelihood(model.family(), rows), monitor.stage(0.3, 1));
    }

    /** Fits cells that have claims, given the likelihood of the rows that they were folded from. */
    public static Glm fit(TariffCells cells, Model model, Likelihood likelihood, Monitor monitor) {
        Design design = Design.of(cells, model);
        Experience sums = cells.experience();
        Solution solution = Solution.of(design, model.family(), sums.weight(), sums.total(), null, monitor);
        if (!solution.converged()) {
            monitor.warn("The GLM did not converge in " + Phrases.count(solution.iterations(), "iteration")
                    + ", so its estimates are not reliable. Look for extreme numbers, or use fewer terms.");
        }
        return new Glm(model, design, sums, solution, likelihood);
    }

    /** Reads the rows as {@link Experience#read} does, and fails if none that can be used has a claim. */
    public static Experience rowsWithClaims(Table policies, Response response, Monitor monitor) {
        List<String> leftOut = new ArrayList<>();
        Experience rows = Experience.read(policies, response, Monitor.collecting(leftOut::add));
        if (!rows.hasClaims()) {
            String column = response.target() == Target.FREQUENCY ? response.claims() : response.amount();
            throw new InputException("There are no claims to model: in " + Phrases.count(policies.rowCount(), "row")
                    + " of policies, column " + Phrases.quote(column) + " has no value above 0 that can be used. "
                    + leftOut.stream().map(text -> text + " ").collect(Collectors.joining())
                    + "Check the column, and any filter before this step.");
        }
        leftOut.forEach(monitor::warn);
        return rows;
    }

    /** Returns the mean with every factor at its base level. */
    public double baseRate() {
        return model.family().mean(solution.coefficients()[design.intercept()]);
    }

    public double deviance() {
        return likelihood.deviance(solution.kernel());
    }

    public double aic() {
        return likelihood.aic(solution);
    }

    public double residualDf() {
        return cells.rowCount() - solution.rank();
    }

    /** Returns each cell's fitted ratio. That of a closed cell is its own ratio, which is the limit. */
    public double[] means() {
        double[] means = new double[cells.size()];
        Arrays.setAll(
                means,
                cell -> solution.weight()[cell] < cells.weight()[cell]
                        ? cells.total()[cell] / cells.weight()[cell]
                        : model.family().mean(solution.eta()[cell]));
        return means;
    }

    /** Returns what the errors and tests are scaled by: 1 where the family fixes it, and otherwise Pearson's estimate. */
    public double dispersion() {
        return model.family().estimatesDispersion() || (model.scalesErrors() && model.isPoisson())
                ? pearsonDispersion()
                : 1;
    }

    /** Warns if the claims of a Poisson model vary much more than its errors assume. */
    public Glm checkDispersion(Monitor monitor) {
        double pearson = model.isPoisson() && !model.scalesErrors() ? pearsonDispersion() : 1;
        if (pearson > LARGE_DISPERSION
                && Gamma.regularizedGammaQ(residualDf() / 2, pearson * residualDf() / 2) < BY_CHANCE) {
            monitor.warn("The claims vary " + Phrases.amount(pearson)
                    + " times as much as a Poisson model assumes (Pearson's dispersion), so the intervals are too narrow and the"
                    + " p-values too small. To allow for that, set " + SettingMention.to("scaleErrors", "true") + ".");
        }
        return this;
    }

    /** Returns Pearson's estimate from the rows, or NaN if no degree of freedom is left. */
    public double pearsonDispersion() {
        Family family = model.family();
        double pearson = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            double weight = solution.weight()[cell];
            if (weight > 0) {
                double mean = family.mean(solution.eta()[cell]);
                double gap = cells.total()[cell] / weight - mean;
                double squares = cells.scatter(cell) + weight * gap * gap;
                pearson += squares == 0 ? 0 : squares / family.variance(mean);
            }
        }
        double df = residualDf();
        return df > 0 ? pearson / df : Double.NaN;
    }

    /** Returns the tariff, and warns of the levels that have no estimate. */
    public Tariff tariff(double confidence, Monitor monitor) {
        return new Tabulation(this, confidence, monitor).tariff();
    }

    /** Refits without each term in turn. */
    public Table typeThree(Monitor monitor) {
        TableBuilder tests = new TableBuilder(TYPE_THREE);
        int count = design.terms().size() - 1;
        for (int term = 1; term <= count; term++) {
            Monitor stage = monitor.stage((term - 1.0) / count, (double) term / count);
            RatioTest test = RatioTest.of(
                    this,
                    Solution.of(design.without(term), model.family(), cells.weight(), cells.total(), null, stage));
            tests.addRow(design.terms().get(term).name(), test.df(), test.chi2(), test.probability());
        }
        return tests.build();
    }

    /** Returns the figures of the fit, in one row. */
    public Table summary() {
        TableBuilder summary = new TableBuilder(SUMMARY);
        summary.addRow(
                targetName(),
                model.family().name(),
                model.family() instanceof PowerFamily family ? family.power() : Double.NaN,
                cells.rowCount(),
                Arrays.stream(cells.weight()).filter(weight -> weight > 0).count(),
                solution.rank(),
                residualDf(),
                deviance(),
                dispersion(),
                aic(),
                solution.iterations(),
                Boolean.toString(solution.converged()),
                pearsonDispersion());
        return summary.build();
    }

    String targetName() {
        return model.response().target().name().toLowerCase(Locale.ROOT);
    }
}
