package org.terrace.graphics.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.terrace.engine.clustering.Dendrogram;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Palette;

/**
 * The last merges of a clustering as a tree. Heights are the variance within clusters and not the costs, since MVAC's costs can
 * fall and would cross the branches.
 */
public final class DendrogramChart {
    private static final int MOST_LEAVES = 50;
    private static final double LOWEST_ON_LINEAR_AXIS = 0.05;
    private static final double LOWEST_ON_LOG_AXIS = 1e-4;

    /** A leaf, or the merge of two branches that left {@code k} clusters. */
    private record Branch(String unit, List<Branch> parts, double k, double height) {
        static Branch leaf(String unit) {
            return new Branch(unit, List.of(), Double.POSITIVE_INFINITY, 0);
        }

        Stream<String> leaves() {
            return parts.isEmpty() ? Stream.of(unit) : parts.stream().flatMap(Branch::leaves);
        }
    }

    private DendrogramChart() {}

    /**
     * Draws from twice the chosen number of clusters down. It is empty if the merges end before that.
     *
     * @param territoryOf names the territory of a unit's code
     */
    public static Optional<Element> of(Table merges, int chosen, UnaryOperator<String> territoryOf) {
        double[] k = merges.numbers(SharedColumns.K);
        double[] within = WithinVarianceChart.ofEachMerge(merges);
        int mostLeaves = Math.min(MOST_LEAVES, Math.max(10, 2 * chosen));
        List<Integer> rows = IntStream.range(0, k.length)
                .filter(row -> k[row] < mostLeaves && Double.isFinite(within[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -k[row]))
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Branch> trees = new LinkedHashMap<>();
        for (int row : rows) {
            List<Branch> parts = new ArrayList<>();
            for (String column : List.of(Dendrogram.FIRST_UNIT, Dendrogram.SECOND_UNIT)) {
                String unit = Objects.requireNonNullElse(merges.column(column).text(row), "");
                parts.add(Objects.requireNonNullElse(trees.remove(unit), Branch.leaf(unit)));
            }
            trees.put(parts.get(0).unit(), new Branch(parts.get(0).unit(), parts, k[row], within[row]));
        }

        boolean showsCut = chosen <= mostLeaves;
        List<String> leaves = trees.values().stream().flatMap(Branch::leaves).toList();
        Plot plot = new Plot(
                Axis.of(
                        showsCut ? "Clusters, each named by the territory that it lies in" : "Clusters",
                        leaves.stream()
                                .map(unit -> showsCut ? territoryOf.apply(unit) : "")
                                .toList()),
                heights(rows.stream().mapToDouble(row -> within[row]).toArray()),
                true);
        trees.values().forEach(tree -> draw(plot, tree, leaves, chosen));
        if (showsCut) {
            plot.key("Merges within a territory", Palette.BLUE);
            plot.key("Merges that were not made", Palette.GREY);
            double[] around = IntStream.range(0, k.length)
                    .filter(row -> k[row] == chosen || k[row] == chosen - 1)
                    .mapToDouble(row -> within[row])
                    .toArray();
            if (around.length == 2) {
                double cut = (around[0] + around[1]) / 2;
                plot.guide(-1, cut, leaves.size(), cut);
            }
        }
        return Optional.of(plot.figure(
                "Dendrogram of the last " + Phrases.count(rows.size(), "merge"),
                "Each merge is drawn at the share of the variance that lies within clusters after it. A long step up joins unlike clusters."
                        + (showsCut ? " The territories are cut where blue turns grey." : "")));
    }

    /** On a linear axis, merges that leave little variance would lie on top of each other. */
    private static Axis heights(double[] within) {
        if (StatUtils.min(within) >= LOWEST_ON_LINEAR_AXIS) {
            return Axis.percent(
                    "Variance within clusters", DoubleStream.concat(DoubleStream.of(0), Arrays.stream(within)));
        }
        Axis log = Axis.log(
                "Variance within clusters, log scale",
                Arrays.stream(within).map(share -> Math.max(LOWEST_ON_LOG_AXIS, Math.min(1, share))));
        List<Axis.Tick> ticks = log.ticks().stream()
                .map(tick -> new Axis.Tick(tick.value(), Figures.amount(100 * tick.value()) + "%"))
                .toList();
        return new Axis(log.title(), log.low(), log.high(), true, ticks);
    }

    /** Returns the branch's place along the axis. */
    private static double draw(Plot plot, Branch branch, List<String> leaves, int chosen) {
        if (branch.parts().isEmpty()) {
            return leaves.indexOf(branch.unit());
        }
        Branch first = branch.parts().get(0);
        Branch second = branch.parts().get(1);
        double left = draw(plot, first, leaves, chosen);
        double right = draw(plot, second, leaves, chosen);
        int colour = branch.k() >= chosen ? Palette.BLUE : Palette.GREY;
        plot.line(
                new double[] {left, left, right, right},
                new double[] {first.height(), branch.height(), branch.height(), second.height()},
                colour);
        plot.dot((left + right) / 2, branch.height(), 2.5, colour)
                .tip(
                        Phrases.count((long) branch.k(), "cluster") + " left",
                        "Variance within " + Figures.percent(branch.height(), 1));
        return (left + right) / 2;
    }
}
