package org.terrace.engine.glm;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Grouping;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.TariffKey;
import org.terrace.engine.tariff.TariffKey.Kind;

/** Turns a model's terms into slots, and picks the base levels. */
final class Coding {
    /** A number is centred once its highest power is this many times as large as its spread would make it. */
    private static final double FARTHEST_FROM_ZERO = 200;

    /** A number is scaled once its highest power passes this, or a relativity would be too near 1 to write down. */
    private static final double LARGEST_POWER = 1e6;

    private static final double SMALLEST_VALUE = 0.1;

    private final Table cells;
    private final Family family;
    private final boolean baseByExposure;
    private final Map<String, String> baseLevels;
    private final int[] patternOfCell;
    private final int[] firstCells;
    private final Experience patterns;

    Coding(TariffCells folded, Model model) {
        cells = folded.table();
        family = model.family();
        baseLevels = model.terms().baseLevels();
        baseByExposure = !model.response().exposure().isEmpty();
        Grouping grouping = new Grouping(folded.size());
        for (Terms.Variable variable : model.terms().variables()) {
            if (variable instanceof Terms.Levelled levelled) {
                Factor factor = levelled.read(cells);
                grouping.split(factor.codes(), factor.levels().size());
            } else {
                double[] values = cells.numbers(variable.column());
                grouping.split(
                        Arrays.stream(values)
                                .mapToInt(value -> Double.isNaN(value) ? 1 : 0)
                                .toArray(),
                        2);
            }
        }
        firstCells = grouping.finish();
        patternOfCell = grouping.groups();
        patterns = folded.experience().sum(patternOfCell, firstCells.length);
    }

    int[] patternOfCell() {
        return patternOfCell;
    }

    Experience patterns() {
        return patterns;
    }

    /** Returns the intercept, the main effects and the interactions. */
    List<Term> terms(Terms terms) {
        TariffKey base = TariffKey.BASE;
        List<Term> coded = new ArrayList<>();
        coded.add(new Term(base.factor(), List.of(new Slot(List.of(base), new int[firstCells.length], null, -1, 1))));
        Table firstRows = cells.select(firstCells);
        for (Terms.Variable variable : terms.variables()) {
            coded.add(new Term(
                    variable.column(),
                    variable instanceof Terms.Numeric numeric
                            ? powers(numeric)
                            : List.of(levels((Terms.Levelled) variable, firstRows))));
        }
        List<String> names = terms.columns();
        for (Terms.Interaction pair : terms.interactions()) {
            Slot first = coded.get(1 + names.indexOf(pair.first())).slots().get(0);
            Slot second = coded.get(1 + names.indexOf(pair.second())).slots().get(0);
            coded.add(new Term(pair.name(), List.of(product(first, second))));
        }
        return coded;
    }

    private Slot levels(Terms.Levelled variable, Table firstRows) {
        Factor factor = variable.read(firstRows);
        int[] used = variable instanceof Terms.Banded
                ? Arrays.stream(factor.codes()).distinct().sorted().toArray()
                : factor.usedInNaturalOrder();
        int[] positions = new int[factor.levels().size()];
        IntStream.range(0, used.length).forEach(level -> positions[used[level]] = level);
        int[] levels =
                Arrays.stream(factor.codes()).map(code -> positions[code]).toArray();
        List<TariffKey> keys = Arrays.stream(used)
                .mapToObj(code -> key(variable, code, factor.levels().get(code)))
                .toList();
        return new Slot(keys, levels, null, base(patterns.sum(levels, used.length), chosen(variable, keys)), 1);
    }

    /** Returns the position of the level that the user wants as the base, or −1. */
    private int chosen(Terms.Levelled variable, List<TariffKey> keys) {
        String wanted = baseLevels.get(variable.column());
        if (wanted == null) {
            return -1;
        }
        List<String> levels = keys.stream().map(TariffKey::level).toList();
        int position = levels.indexOf(variable.levelOf(wanted));
        if (position < 0) {
            throw new InputException("No policy has " + Phrases.quote(wanted) + " as its "
                    + Phrases.quote(variable.column())
                    + ", so that cannot be the base. Under " + SettingMention.of("baseLevels") + ", choose one of "
                    + Phrases.examples(levels, 12) + ".");
        }
        return position;
    }

    private static TariffKey key(Terms.Levelled variable, int code, String level) {
        if (!(variable instanceof Terms.Banded banded)) {
            return TariffKey.of(Kind.LEVEL, variable.column(), level);
        }
        return code == banded.bands().size()
                ? TariffKey.of(Kind.BAND, banded.column(), level)
                : TariffKey.band(
                        banded.column(),
                        level,
                        banded.bands().lower(code),
                        banded.bands().upper(code));
    }

    /** Returns the chosen or else the largest of the levels that have a finite estimate, as all the others are measured against it. */
    private int base(Experience levels, int chosen) {
        double[] size = baseByExposure ? levels.exposure() : levels.weight();
        double[] weight = levels.weight();
        return IntStream.range(0, levels.size())
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(level ->
                                weight[level] > 0 && family.boundary(weight[level], levels.total()[level]) == 0)
                        .thenComparing(level -> level == chosen)
                        .thenComparingDouble(level -> size[level])
                        .thenComparingInt(level -> -level))
                .orElseThrow();
    }

    private List<Slot> powers(Terms.Numeric numeric) {
        double[] raw = Terms.Numeric.read(cells, numeric.column());
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : raw) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        double centre = least <= most ? centre(least, most, numeric.degree()) : 0;
        double reach = Math.max(most - centre, centre - least);
        boolean rescale = reach > 0 && (reach < SMALLEST_VALUE || Math.pow(reach, numeric.degree()) > LARGEST_POWER);
        double scale = rescale ? Math.pow(10, Math.floor(Math.log10(reach))) : 1;
        double[] linear = new double[raw.length];
        Arrays.setAll(linear, cell -> Double.isNaN(raw[cell]) ? 0 : (raw[cell] - centre) / scale);
        int[] present = Arrays.stream(firstCells)
                .map(cell -> Double.isNaN(raw[cell]) ? -1 : 0)
                .toArray();
        List<Slot> slots = new ArrayList<>();
        double[] values = null;
        for (int power = 1; power <= numeric.degree(); power++) {
            values = times(values, linear);
            TariffKey key = TariffKey.numeric(numeric.column(), power, centre, scale);
            slots.add(new Slot(List.of(key), present, values, -1, Math.pow(scale, power)));
        }
        if (Arrays.stream(present).anyMatch(level -> level < 0)) {
            TariffKey key = TariffKey.of(Kind.NUMERIC, numeric.column(), Factor.MISSING);
            slots.add(new Slot(
                    List.of(key),
                    Arrays.stream(present).map(level -> -1 - level).toArray(),
                    null,
                    -1,
                    1));
        }
        return slots;
    }

    /** Returns 0, or a round number amid values such as years, whose powers could otherwise not be told apart. */
    private static double centre(double least, double most, int degree) {
        double range = most - least;
        if (range == 0) {
            return least;
        }
        if (Math.pow(2 * Math.max(most, -least) / range, degree) <= FARTHEST_FROM_ZERO) {
            return 0;
        }
        int decimals = (int) -Math.floor(Math.log10(range / 2));
        return BigDecimal.valueOf(least + range / 2)
                .setScale(decimals, java.math.RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    private static Slot product(Slot first, Slot second) {
        int width = second.keys().size();
        long[] pairs = new long[first.levels().length];
        Arrays.setAll(pairs, pattern -> {
            int a = first.levels()[pattern];
            int b = second.levels()[pattern];
            return a < 0 || b < 0 || a == first.base() || b == second.base() ? -1 : (long) a * width + b;
        });
        long[] used = Arrays.stream(pairs)
                .filter(pair -> pair >= 0)
                .distinct()
                .sorted()
                .toArray();
        return new Slot(
                Arrays.stream(used)
                        .mapToObj(pair -> first.keys()
                                .get((int) (pair / width))
                                .by(second.keys().get((int) (pair % width))))
                        .toList(),
                Arrays.stream(pairs)
                        .mapToInt(pair -> Arrays.binarySearch(used, pair))
                        .toArray(),
                times(first.values(), second.values()),
                -1,
                first.unit() * second.unit());
    }

    private static double @Nullable [] times(double @Nullable [] a, double @Nullable [] b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        double[] product = new double[a.length];
        Arrays.setAll(product, cell -> a[cell] * b[cell]);
        return product;
    }
}
