package org.terrace.engine.grouping;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;

/** Ward's method on the levels' weighted ratios. It prefers the highest cubic clustering criterion. */
public final class WardGrouper implements Grouper {
    /** Below this, the criterion is no evidence of clusters. */
    private static final double CLEAR = 2;

    private static final int LEVELS_PER_GROUP = 5;

    @Override
    public List<ColumnSpec> figures() {
        return Stream.of("r_squared", "expected_r_squared", "ccc", "pseudo_f", "pseudo_t2")
                .map(ColumnSpec::number)
                .toList();
    }

    @Override
    public Search search(Levels levels, int mostGroups, Monitor monitor) {
        Ranking ranking = levels.ranking();
        int n = ranking.size();
        // On a line, the cheapest of all pairs is always a pair of neighbours.
        Merging merging = new Merging(ranking, ranking::squaresSaved, monitor);
        double[] within = new double[n + 1];
        double[] pseudoT2 = new double[n + 1];
        pseudoT2[n] = Double.NaN;
        double[] ofRun = new double[n];
        int left = n;
        for (Merging.Merge merge : merging.merges()) {
            double parts = ofRun[merge.from()] + ofRun[merge.cut()];
            ofRun[merge.from()] = parts + merge.cost();
            left--;
            within[left] = within[left + 1] + merge.cost();
            pseudoT2[left] = ratio(merge.cost() * (merge.to() - merge.from() - 2), parts);
        }
        List<Candidate> candidates = new ArrayList<>();
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        int most = Math.min(mostGroups, ranking.distinctRatios());
        for (int k = 1; k <= most; k++) {
            double rSquared = k == 1 ? 0 : 1 - within[k] / within[1];
            double expected =
                    k == 1 ? 0 : k < n && k <= Math.max(2, n / LEVELS_PER_GROUP) ? expectedRSquared(n, k) : Double.NaN;
            double ccc = ccc(n, rSquared, expected);
            if (k > 1 && ccc > highest) {
                highest = ccc;
                best = k - 1;
            }
            int[] cuts = merging.cuts(k);
            double pseudoF = ratio((within[1] - within[k]) * (n - k), within[k] * (k - 1));
            candidates.add(Candidate.of(k, () -> ranking.labels(cuts), rSquared, expected, ccc, pseudoF, pseudoT2[k]));
        }
        return new Search(
                candidates,
                best,
                highest >= CLEAR || best == 0
                        ? ""
                        : "The levels form no clear clusters: the cubic clustering criterion is at most "
                                + Phrases.amount(highest) + ". Look at the Candidates table, and set "
                                + SettingMention.of("groups") + ".");
    }

    /** Sarle's approximation of R² for k clusters of n points that are uniform on a line. */
    static double expectedRSquared(double n, double k) {
        return 1 - (n - k) * (n - k) * (1 + 4 / n) / (n * k * k * (n + k));
    }

    /** An exact fit would be infinite, so it counts as one that leaves only rounding. */
    static double ccc(int n, double rSquared, double expected) {
        return StrictMath.log((1 - expected) / Math.max(1e-12, 1 - rSquared))
                * Math.sqrt(n / 2.0)
                / StrictMath.pow(0.001 + expected, 1.2);
    }

    private static double ratio(double above, double below) {
        return below > 0 ? above / below : Double.NaN;
    }
}
