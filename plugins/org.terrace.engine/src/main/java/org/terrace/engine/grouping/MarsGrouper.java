package org.terrace.engine.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;

/**
 * MARS with subsets of levels as basis functions, pruned by generalised cross-validation. Levels that lie in the same
 * subsets form a group.
 *
 * @param penalty the degrees of freedom that the search for a subset costs, or 0 to estimate them
 */
public record MarsGrouper(int mostBasisFunctions, double penalty) implements Grouper {
    private static final ColumnSpec MEMBERSHIPS = ColumnSpec.text("basis_functions");
    private static final ColumnSpec FITTED = ColumnSpec.number("fitted");

    /** What MARS usually charges for the search for a knot. */
    private static final double KNOT_PENALTY = 3;

    /** The width of the kernel that estimates a density, in standard errors of the level's ratio. */
    private static final double BANDWIDTH = 0.5;

    @Override
    public List<ColumnSpec> figures() {
        return List.of(
                ColumnSpec.integer("basis_functions"),
                ColumnSpec.number("squared_error"),
                ColumnSpec.number("df"),
                ColumnSpec.number("gcv"),
                ColumnSpec.text("formula"));
    }

    @Override
    public List<ColumnSpec> levelColumns() {
        return List.of(MEMBERSHIPS, FITTED);
    }

    @Override
    public Search search(Levels levels, int mostGroups, Monitor monitor) {
        Experience sums = levels.sums();
        double[] weight = sums.weight();
        double[] ratio = MathArrays.ebeDivide(levels.believedTotals(sums), weight);
        List<BitSet> subsets = SubsetSearch.forward(weight, ratio, mostBasisFunctions, monitor.stage(0, 0.5));
        List<SubsetModel> models = new ArrayList<>(List.of(new SubsetModel(weight, ratio, subsets)));
        while (models.get(0).size() > 0) {
            monitor.progress(0.5 + 0.5 * models.size() / subsets.size());
            models.add(0, models.get(0).pruned());
        }
        models.removeIf(model -> model.groups() > mostGroups);

        double within =
                IntStream.range(0, weight.length).mapToDouble(sums::scatter).sum();
        double[] observed = MathArrays.ebeDivide(sums.total(), weight);
        double rows = sums.rowCount();
        List<Candidate> candidates = new ArrayList<>();
        int best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (SubsetModel model : models) {
            monitor.progress(1);
            double df = 1 + model.size() + (penalty > 0 ? penalty * model.size() : spentOnSearch(model, levels, ratio));
            double squares = within + model.squaresAbout(observed);
            double gcv = df < rows ? squares * rows / ((rows - df) * (rows - df)) : Double.NaN;
            if (gcv < lowest) {
                lowest = gcv;
                best = candidates.size();
            }
            candidates.add(new Candidate(
                    model.groups(),
                    List.of(model.size(), squares, df, gcv, model.formula()),
                    model::labels,
                    () -> List.of(model.memberships(MEMBERSHIPS.name()), NumberColumn.of(FITTED, model.fitted()))));
        }
        return new Search(candidates, best, "");
    }

    /**
     * Returns the degrees of freedom spent on the search, above all on choosing each level's group. A level takes the fitted value nearest to its ratio,
     * so by Stein's lemma it spends each jump between fitted values times the density of its ratio at that jump. That is next
     * to nothing if the groups lie far apart, and most of one if they only part noise. A credibility estimate
     * follows its ratio only in part, so the ratio must move further to carry it over a jump.
     */
    private static double spentOnSearch(SubsetModel model, Levels levels, double[] ratio) {
        double[] values = Arrays.stream(model.fitted()).distinct().sorted().toArray();
        double[] weight = levels.sums().weight();
        // A search finds most among the levels that vary most, which are those of the highest group.
        double df = KNOT_PENALTY * model.size() * levels.family().variance(values[values.length - 1]);
        for (int jump = 1; jump < values.length; jump++) {
            double middle = (values[jump - 1] + values[jump]) / 2;
            double variance = middle > 0 ? levels.family().variance(middle) : 0;
            for (int level = 0; variance > 0 && level < weight.length; level++) {
                double width = BANDWIDTH * Math.sqrt(levels.dispersion() * variance / weight[level]);
                double z = (ratio[level] - middle) / (width * levels.credibility(level));
                double density = StrictMath.exp(-z * z / 2) / (width * Math.sqrt(2 * Math.PI));
                df += variance * (values[jump] - values[jump - 1]) * density;
            }
        }
        return df;
    }
}
