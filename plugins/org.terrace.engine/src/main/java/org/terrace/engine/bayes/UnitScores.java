package org.terrace.engine.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/** The posterior distribution of each unit's risk scores. */
public final class UnitScores {
    /** The most rows of {@link #draws}. */
    public static final int MOST_ROWS = 2_000_000;

    private static final List<String> SUFFIXES = List.of("", "_sd", "_low", "_high", "_log");

    private final UnitData data;
    private final List<MarkovChain.Draw> draws;

    UnitScores(UnitData data, List<MarkovChain.Draw> draws) {
        this.data = data;
        this.draws = draws;
    }

    /** Returns the columns that {@link #columns} makes. */
    public static List<ColumnSpec> columnSpecs(boolean hasSeverity) {
        return Score.of(hasSeverity).stream()
                .flatMap(score -> SUFFIXES.stream().map(suffix -> ColumnSpec.number(score.column() + suffix)))
                .toList();
    }

    /** Returns the columns of {@link #draws}. */
    public static Schema drawsSchema(boolean hasSeverity) {
        return Schema.of(ColumnSpec.text(SharedColumns.UNIT), ColumnSpec.integer("chain"), ColumnSpec.integer("sweep"))
                .with(new Schema(Score.of(hasSeverity).stream()
                        .map(score -> ColumnSpec.number(score.column()))
                        .toList()));
    }

    /** Returns each score's mean, standard deviation and interval of this probability, and the mean of its logarithm. */
    public List<Column> columns(double credibility, Monitor monitor) {
        List<Score> scores = Score.of(data.hasSeverity());
        List<ColumnSpec> specs = columnSpecs(data.hasSeverity());
        double[][] columns = new double[specs.size()][data.unitCount()];
        EachIndex.inParallel(data.unitCount(), monitor, unit -> {
            int column = 0;
            for (Score score : scores) {
                double[] values = values(score, unit);
                Spread spread = Spread.of(values, credibility);
                for (double figure :
                        new double[] {spread.mean(), spread.sd(), spread.lower(), spread.upper(), meanLog(values)}) {
                    columns[column++][unit] = figure;
                }
            }
        });
        return IntStream.range(0, columns.length)
                .<Column>mapToObj(i -> NumberColumn.of(specs.get(i), columns[i]))
                .toList();
    }

    /**
     * Returns a score as a relativity whose mean is 1 over the exposure, or for severity over the claims. It takes the
     * geometric mean of the draws, which a few extreme ones cannot sway.
     */
    public double[] relativities(Score score, Monitor monitor) {
        double[] values = new double[data.unitCount()];
        EachIndex.inParallel(values.length, monitor, unit -> values[unit] = FastMath.exp(meanLog(values(score, unit))));
        double[] weights = score == Score.SEVERITY ? data.count() : data.exposure();
        double mean = Vectors.dot(values, weights) / Vectors.sum(weights);
        return Arrays.stream(values).map(value -> value / mean).toArray();
    }

    /** Returns a row for each unit in each of this many draws, spread evenly over the chains. */
    public Table draws(Units units, int wanted, Monitor monitor) {
        int count = Math.min(Math.min(wanted, draws.size()), MOST_ROWS / units.size());
        if (count < wanted) {
            monitor.warn("The Draws table has " + Phrases.count(count, "draw") + " for each unit, not "
                    + Phrases.amount(wanted) + ", as "
                    + (count == draws.size()
                            ? "no more were kept"
                            : "it holds at most " + Phrases.count(MOST_ROWS, "row"))
                    + ". To silence this, set " + SettingMention.to("draws", Integer.toString(count)) + ".");
        }
        List<MarkovChain.Draw> chosen = IntStream.range(0, count)
                .mapToObj(i -> draws.get(i * draws.size() / count))
                .toList();
        int rows = count * units.size();
        List<Column> columns = new ArrayList<>(List.of(
                TextColumn.ofCodes(
                        SharedColumns.UNIT,
                        IntStream.range(0, rows).map(row -> row / count).toArray(),
                        units.codes()),
                NumberColumn.ofIntegers(
                        "chain",
                        IntStream.range(0, rows)
                                .map(row -> chosen.get(row % count).chain())
                                .toArray()),
                NumberColumn.ofIntegers(
                        "sweep",
                        IntStream.range(0, rows)
                                .map(row -> chosen.get(row % count).sweep())
                                .toArray())));
        for (Score score : Score.of(data.hasSeverity())) {
            monitor.progress(0);
            columns.add(NumberColumn.of(
                    score.column(), Vectors.of(rows, row -> value(score, chosen.get(row % count), row / count))));
        }
        return Table.of(columns);
    }

    private double[] values(Score score, int unit) {
        return Vectors.of(draws.size(), i -> value(score, draws.get(i), unit));
    }

    private double value(Score score, MarkovChain.Draw draw, int unit) {
        float[][] predictors = draw.predictors();
        return score.at(
                data.isBinomial(), predictors[0][unit], data.hasSeverity() ? predictors[1][unit] : 0, draw.tau());
    }

    private static double meanLog(double[] values) {
        return Vectors.sum(Vectors.of(values.length, i -> FastMath.log(values[i]))) / values.length;
    }
}
