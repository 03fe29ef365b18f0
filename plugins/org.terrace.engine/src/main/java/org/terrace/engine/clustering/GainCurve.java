package org.terrace.engine.clustering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** Territory Optimiser's account of each count that it tried, and of the chosen count at other costs of shape. */
public final class GainCurve {
    public static final String CHOSEN = "chosen";
    public static final String NECKS = "necks";
    public static final String COMPACTNESS = "compactness";

    public static final Schema SCHEMA = new Schema(Stream.concat(
                    Stream.of(
                            ColumnSpec.integer(SharedColumns.K),
                            ColumnSpec.number("loss"),
                            ColumnSpec.number(SharedColumns.GAIN_KEPT),
                            ColumnSpec.text(CHOSEN),
                            ColumnSpec.number(COMPACTNESS),
                            ColumnSpec.number(SharedColumns.POLSBY_POPPER),
                            ColumnSpec.integer(NECKS)),
                    Stream.of(Alternative.values())
                            .flatMap(other -> Stream.of(
                                    other.column(SharedColumns.GAIN_KEPT), other.column(SharedColumns.POLSBY_POPPER)))
                            .map(ColumnSpec::number))
            .toList());

    /** Another compactness, as a multiple of the one that is set. */
    public enum Alternative {
        FREE(0),
        LOOSER(0.25),
        TIGHTER(4);

        public final double multiple;

        Alternative(double multiple) {
            this.multiple = multiple;
        }

        public String column(String measure) {
            return measure + "_" + name().toLowerCase(Locale.ROOT);
        }
    }

    private GainCurve() {}

    /** Takes the territories of each {@link Alternative} in order, or none. */
    static Table of(
            Ladder ladder, Ladder.Trial chosen, Footprints footprints, double compactness, List<Ladder.Trial> others) {
        TableBuilder curve = new TableBuilder(SCHEMA);
        ladder.trials().forEach((k, trial) -> {
            List<Object> row = new ArrayList<>(List.of(
                    k,
                    trial.loss(),
                    kept(trial, ladder),
                    Boolean.toString(k == chosen.count()),
                    compactness,
                    footprints.polsbyPopper(trial.groups()),
                    ladder.necksOf(trial)));
            if (k == chosen.count()) {
                others.forEach(
                        other -> row.addAll(List.of(kept(other, ladder), footprints.polsbyPopper(other.groups()))));
            }
            while (row.size() < SCHEMA.columns().size()) {
                row.add(Double.NaN);
            }
            curve.addRow(row.toArray());
        });
        return curve.build();
    }

    private static double kept(Ladder.Trial trial, Ladder ladder) {
        return ladder.gain() > 0 ? 1 - trial.loss() / ladder.gain() : 1;
    }
}
