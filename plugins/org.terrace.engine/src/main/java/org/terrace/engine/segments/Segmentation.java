package org.terrace.engine.segments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.terrace.engine.clustering.TerritoryNames;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.sampling.Shuffle;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/** Shi's market segments: PAM for each number of segments, of which the one with the widest silhouette is taken. */
public final class Segmentation {
    /** The most units whose distances are all held. */
    public static final int LARGEST_SAMPLE = 5_000;

    /** The columns of {@link #segments}. */
    public static final Schema SEGMENTS = Schema.of(
            ColumnSpec.text("segment"),
            ColumnSpec.text("medoid"),
            ColumnSpec.integer("units"),
            ColumnSpec.number("mean_score"),
            ColumnSpec.number("silhouette"));

    /** The columns of {@link #curve}. */
    public static final Schema CURVE = Schema.of(
            ColumnSpec.integer("segments"),
            ColumnSpec.number("silhouette"),
            ColumnSpec.number("mean_distance"),
            ColumnSpec.text("chosen"));

    private final List<Pam.Result> trials = new ArrayList<>();
    private final Pam.Result chosen;
    private final int[] medoids;
    private final int[] groups;
    private final double[] silhouettes;

    /**
     * What to try.
     *
     * @param sampleSize with more units than this, the medoids are found on a random sample
     */
    public record Options(int fewest, int most, int sampleSize, long seed) {}

    /** Segments one or more units. */
    public Segmentation(int unitCount, Dissimilarity dissimilarity, Options options, Monitor monitor) {
        int[] sample = sample(unitCount, options, monitor);
        double[][] distances = new double[sample.length][sample.length];
        EachIndex.inParallel(sample.length, monitor.stage(0, 0.4), i -> {
            for (int j = 0; j < i; j++) {
                distances[i][j] = dissimilarity.between(sample[i], sample[j]);
                distances[j][i] = distances[i][j];
            }
        });
        int[] start = Pam.build(distances, options.most(), monitor.stage(0.4, 0.5));
        if (start.length < options.fewest()) {
            monitor.warn("Made " + Phrases.count(start.length, "segment") + ", not " + options.fewest()
                    + ", as no more units differ in their scores.");
        }
        for (int k = Math.min(options.fewest(), start.length); k <= start.length; k++) {
            double progress = 0.5 + 0.4 * k / start.length;
            trials.add(Pam.swap(distances, Arrays.copyOf(start, k), monitor.stage(progress, progress)));
        }
        chosen = Collections.max(trials, Comparator.comparingDouble(Pam.Result::silhouette));
        medoids = Arrays.stream(chosen.medoids()).map(i -> sample[i]).toArray();
        groups = new int[unitCount];
        silhouettes = new double[unitCount];
        EachIndex.inParallel(unitCount, monitor.stage(0.9, 1), unit -> {
            int position = Arrays.binarySearch(sample, unit);
            groups[unit] = position >= 0 ? chosen.groups()[position] : nearestMedoid(unit, dissimilarity);
            silhouettes[unit] = position >= 0 ? chosen.silhouettes()[position] : Double.NaN;
        });
    }

    /** Returns each unit's segment, named 1 to k from the lowest mean score up. */
    public TextColumn names(String column, double[] scores) {
        return TerritoryNames.column(column, groups, scores, null);
    }

    /** Returns each unit's silhouette width, NaN if it is not in the sample. */
    public double[] silhouettes() {
        return silhouettes;
    }

    public Table segments(Units units, double[] scores) {
        TextColumn names = names("segment", scores);
        TableBuilder table = new TableBuilder(SEGMENTS);
        Arrays.stream(medoids)
                .boxed()
                .sorted(Comparator.comparingInt(medoid -> names.codes()[medoid]))
                .forEach(medoid -> {
                    int[] members = IntStream.range(0, groups.length)
                            .filter(unit -> groups[unit] == groups[medoid])
                            .toArray();
                    table.addRow(
                            names.text(medoid),
                            units.codes().get(medoid),
                            members.length,
                            meanOver(members, scores),
                            meanOver(members, silhouettes));
                });
        return table.build();
    }

    /** Returns a row for each number of segments that was tried. */
    public Table curve() {
        TableBuilder table = new TableBuilder(CURVE);
        trials.forEach(trial -> table.addRow(
                trial.medoids().length,
                trial.silhouette(),
                trial.cost(),
                Boolean.toString(trial.medoids().length == medoids.length)));
        return table.build();
    }

    private int nearestMedoid(int unit, Dissimilarity dissimilarity) {
        double[] distances = Arrays.stream(medoids)
                .mapToDouble(medoid -> dissimilarity.between(unit, medoid))
                .toArray();
        return IntStream.range(0, distances.length)
                .reduce((a, b) -> distances[b] < distances[a] ? b : a)
                .orElseThrow();
    }

    private static double meanOver(int[] members, double[] values) {
        return UnitValues.mean(
                Arrays.stream(members).mapToDouble(unit -> values[unit]).toArray());
    }

    private static int[] sample(int unitCount, Options options, Monitor monitor) {
        List<Integer> units = IntStream.range(0, unitCount).boxed().toList();
        if (unitCount > options.sampleSize()) {
            units = Arrays.stream(Shuffle.order(unitCount, options.seed()))
                    .boxed()
                    .toList();
            monitor.warn("The medoids come from a random " + Phrases.amount(options.sampleSize()) + " of the "
                    + Phrases.count(unitCount, "unit")
                    + ". The others join the nearest medoid, and have no silhouette.");
        }
        return units.stream()
                .limit(options.sampleSize())
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }
}
