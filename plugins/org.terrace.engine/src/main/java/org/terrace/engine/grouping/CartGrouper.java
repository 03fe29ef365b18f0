package org.terrace.engine.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.evaluation.Folds;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;

/**
 * A regression tree that splits by deviance, pruned by cross-validation on the rows.
 *
 * @param policyColumn a column whose rows of one value stay in one fold; empty for none
 * @param withinOneError whether to prefer the smallest tree within a standard error of the best
 */
public record CartGrouper(String policyColumn, int folds, long seed, boolean withinOneError) implements Grouper {
    @Override
    public List<ColumnSpec> figures() {
        return Stream.of("complexity", "deviance_saved", "held_out_saved", "standard_error")
                .map(ColumnSpec::number)
                .toList();
    }

    @Override
    public Search search(Levels levels, int mostGroups, Monitor monitor) {
        Ranking ranking = levels.ranking();
        List<Tree.Pruned> trees = new Tree(ranking).sequence(mostGroups);
        long rows = IntStream.range(0, levels.rows().size())
                .filter(row -> levels.levelOfRow()[row] >= 0 && levels.rows().weight()[row] > 0)
                .count();
        Optional<Folds> drawn = Folds.atMost(levels.policies(), levels.rows().weight(), policyColumn, folds, seed);
        if (drawn.isEmpty() || rows == levels.size()) {
            double[] unknown =
                    DoubleStream.generate(() -> Double.NaN).limit(trees.size()).toArray();
            String problem = drawn.isEmpty()
                    ? Folds.NO_LOTS
                    : "No level has two rows, so the tree cannot be cross-validated. Give the policies instead of totals";
            return new Search(
                    candidates(ranking, trees, unknown, unknown),
                    trees.size() == 1 ? 0 : -1,
                    trees.size() == 1 ? "" : problem + ", or set " + SettingMention.of("groups") + ".");
        }
        int count = drawn.get().names().size();
        double[][] saved = new double[trees.size()][count];
        for (int fold = 0; fold < count; fold++) {
            monitor.progress(0.1 + 0.9 * fold / count);
            validate(levels, drawn.get().ofRow(), fold, trees, saved);
        }
        double[] sums = Arrays.stream(saved).mapToDouble(StatUtils::sum).toArray();
        int top = IntStream.range(0, sums.length).reduce(0, (a, b) -> sums[b] > sums[a] ? b : a);
        double[] errors = Arrays.stream(saved)
                .mapToDouble(own -> Math.sqrt(count * StatUtils.variance(MathArrays.ebeSubtract(own, saved[top]))))
                .toArray();
        int smallest = IntStream.range(0, top)
                .filter(i -> sums[i] + errors[i] >= sums[top])
                .findFirst()
                .orElse(top);
        return new Search(candidates(ranking, trees, sums, errors), withinOneError ? smallest : top, "");
    }

    private static List<Candidate> candidates(
            Ranking ranking, List<Tree.Pruned> trees, double[] heldOut, double[] errors) {
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < trees.size(); i++) {
            Tree.Pruned tree = trees.get(i);
            candidates.add(Candidate.of(
                    tree.cuts().length + 1,
                    () -> ranking.labels(tree.cuts()),
                    tree.complexity(),
                    tree.saved(),
                    heldOut[i],
                    errors[i]));
        }
        return candidates;
    }

    /** Grows a tree without one fold, and notes the deviance that each pruning of it saves on that fold. */
    private static void validate(Levels levels, int[] foldOfRow, int fold, List<Tree.Pruned> trees, double[][] saved) {
        Experience training = sum(levels, row -> foldOfRow[row] != fold);
        Experience held = sum(levels, row -> foldOfRow[row] == fold);
        if (!training.hasClaims()) {
            return;
        }
        Ranking ranking = levels.ranking(training);
        Tree tree = new Tree(ranking);
        double weight = ranking.weight(0, ranking.size());
        double mean = ranking.total(0, ranking.size()) / weight;
        double share = weight / Arrays.stream(levels.sums().weight()).sum();
        double[] unused = new double[3];
        for (int i = 1; i < trees.size(); i++) {
            int[] cuts = tree.cuts(share
                    * Math.sqrt(trees.get(i).complexity() * trees.get(i - 1).complexity()));
            int[] bounds = ranking.bounds(cuts);
            Experience leaves = held.sum(ranking.labels(cuts), cuts.length + 1);
            for (int leaf = 0; leaf < leaves.size(); leaf++) {
                // One claim's worth of the mean keeps a leaf with no claims from predicting none.
                double rate = (ranking.total(bounds[leaf], bounds[leaf + 1]) + levels.dispersion() * mean)
                        / (ranking.weight(bounds[leaf], bounds[leaf + 1]) + levels.dispersion());
                double w = leaves.weight()[leaf];
                double total = leaves.total()[leaf];
                saved[i][fold] += 2
                        * (levels.family().kernel(w, total, StrictMath.log(rate), unused)
                                - levels.family().kernel(w, total, StrictMath.log(mean), unused));
            }
        }
    }

    private static Experience sum(Levels levels, IntPredicate isWanted) {
        int[] levelOfRow = new int[levels.levelOfRow().length];
        Arrays.setAll(levelOfRow, row -> isWanted.test(row) ? levels.levelOfRow()[row] : -1);
        return levels.rows().sum(levelOfRow, levels.size());
    }
}
