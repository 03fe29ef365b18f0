package org.terrace.engine.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;

/**
 * The design matrix X of a model on cells, never stored. Cells with the same factor levels share a pattern, so a product
 * with X costs one pass over the cells for each numeric column, and the rest runs over patterns.
 */
public final class Design {
    /** The most coefficients that one term may have. */
    public static final int MOST_LEVELS = 100_000;

    /** The most coefficients of all terms but the widest. */
    public static final int MOST_OTHERS = 2_000;

    /** The most that the product of those two counts may be. */
    public static final long MOST_ENTRIES = 25_000_000;

    /** From this width a term comes first, where its diagonal block costs nothing to factorise. */
    private static final int WIDE = 100;

    private final List<Term> terms;
    private final Experience patterns;
    private final int[] patternOfCell;
    private final double @Nullable [] offset;
    private final List<Placed> slots = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final int diagonal;
    private final int columns;

    /** A slot with the column of each pattern, which is −1 for none. */
    record Placed(Slot slot, int start, int[] columnOfPattern) {
        int column(int level) {
            return columnOf(slot, start, level);
        }
    }

    /** The slots that share their values. */
    private record Group(double @Nullable [] values, List<Placed> slots) {}

    private Design(List<Term> terms, Experience patterns, int[] patternOfCell, double @Nullable [] offset) {
        this.terms = terms;
        this.patterns = patterns;
        this.patternOfCell = patternOfCell;
        this.offset = offset;
        List<Slot> all = terms.stream().flatMap(term -> term.slots().stream()).toList();
        int widest = IntStream.range(0, all.size())
                .boxed()
                .max(Comparator.comparingInt(i -> width(all.get(i))))
                .orElseThrow();
        int widestWidth = width(all.get(widest));
        columns = all.stream().mapToInt(Design::width).sum();
        requireWithinLimits(all.get(widest), columns - widestWidth);
        diagonal = widestWidth >= WIDE ? widestWidth : 0;
        int next = diagonal;
        for (int i = 0; i < all.size(); i++) {
            boolean leads = diagonal > 0 && i == widest;
            place(all.get(i), leads ? 0 : next);
            next += leads ? 0 : width(all.get(i));
        }
    }

    /** Codes a model's terms on cells, of which there must be some. */
    public static Design of(TariffCells cells, Model model) {
        Coding coding = new Coding(cells, model);
        Terms.Offset offset = model.terms().offset();
        return new Design(
                coding.terms(model.terms()),
                coding.patterns(),
                coding.patternOfCell(),
                offset == null ? null : offset.read(cells.table()));
    }

    public int columns() {
        return columns;
    }

    public int cells() {
        return patternOfCell.length;
    }

    /** Returns the column of the intercept. */
    public int intercept() {
        return slots.get(0).start();
    }

    /** Returns X β plus the offset. */
    public double[] predictor(double[] coefficients) {
        double[] eta = new double[cells()];
        multiply(coefficients, eta);
        for (int cell = 0; offset != null && cell < eta.length; cell++) {
            eta[cell] += offset[cell];
        }
        return eta;
    }

    /** Puts X β into {@code result}. */
    public void multiply(double[] coefficients, double[] result) {
        Arrays.fill(result, 0);
        for (Group group : groups) {
            double[] sums = new double[patterns.size()];
            for (Placed slot : group.slots()) {
                int[] column = slot.columnOfPattern();
                for (int pattern = 0; pattern < sums.length; pattern++) {
                    sums[pattern] += column[pattern] < 0 ? 0 : coefficients[column[pattern]];
                }
            }
            double[] values = group.values();
            for (int cell = 0; cell < result.length; cell++) {
                result[cell] += sums[patternOfCell[cell]] * (values == null ? 1 : values[cell]);
            }
        }
    }

    /** Returns X′ v. */
    public double[] transposeTimes(double[] vector) {
        double[] result = new double[columns];
        for (Group group : groups) {
            double[] sums = byPattern(vector, group.values(), null);
            for (Placed slot : group.slots()) {
                int[] column = slot.columnOfPattern();
                for (int pattern = 0; pattern < sums.length; pattern++) {
                    if (column[pattern] >= 0) {
                        result[column[pattern]] += sums[pattern];
                    }
                }
            }
        }
        return result;
    }

    /** Returns X′ W X. */
    Gram gram(double[] weights) {
        Gram gram = new Gram(columns, diagonal);
        for (int g = 0; g < groups.size(); g++) {
            for (int h = 0; h <= g; h++) {
                double[] sums =
                        byPattern(weights, groups.get(g).values(), groups.get(h).values());
                List<Placed> others = groups.get(h).slots();
                int index = 0;
                for (Placed slot : groups.get(g).slots()) {
                    index++;
                    for (Placed other : g == h ? others.subList(0, index) : others) {
                        gram.add(slot.columnOfPattern(), other.columnOfPattern(), sums);
                    }
                }
            }
        }
        return gram;
    }

    /** Returns the terms, the intercept first. */
    List<Term> terms() {
        return terms;
    }

    /** Returns the slots in the order of the terms. */
    List<Placed> slots() {
        return slots;
    }

    Experience patterns() {
        return patterns;
    }

    int[] patternOfCell() {
        return patternOfCell;
    }

    Design without(int term) {
        List<Term> kept = new ArrayList<>(terms);
        kept.remove(term);
        return new Design(kept, patterns, patternOfCell, offset);
    }

    private double[] byPattern(double[] vector, double @Nullable [] a, double @Nullable [] b) {
        double[] sums = new double[patterns.size()];
        for (int cell = 0; cell < vector.length; cell++) {
            sums[patternOfCell[cell]] += vector[cell] * (a == null ? 1 : a[cell]) * (b == null ? 1 : b[cell]);
        }
        return sums;
    }

    private void place(Slot slot, int start) {
        Placed placed = new Placed(
                slot,
                start,
                Arrays.stream(slot.levels())
                        .map(level -> columnOf(slot, start, level))
                        .toArray());
        slots.add(placed);
        for (Group group : groups) {
            if (group.values() == slot.values()) {
                group.slots().add(placed);
                return;
            }
        }
        groups.add(new Group(slot.values(), new ArrayList<>(List.of(placed))));
    }

    private static int columnOf(Slot slot, int start, int level) {
        return level < 0 || level == slot.base()
                ? -1
                : start + level - (slot.base() >= 0 && level > slot.base() ? 1 : 0);
    }

    private static int width(Slot slot) {
        return slot.keys().size() - (slot.base() >= 0 ? 1 : 0);
    }

    private static void requireWithinLimits(Slot widest, int others) {
        int width = width(widest);
        if (width > MOST_LEVELS || others > MOST_OTHERS || (long) width * others > MOST_ENTRIES) {
            throw new InputException(
                    "The model is too large: "
                            + Phrases.quote(widest.keys().get(0).factor()) + " needs "
                            + Phrases.count(width, "coefficient") + " and the other terms " + Phrases.amount(others)
                            + ". The limits are " + Phrases.amount(MOST_LEVELS) + " and " + Phrases.amount(MOST_OTHERS)
                            + ", and "
                            + Phrases.amount((double) MOST_ENTRIES)
                            + " for their product. Band the numbers, group the levels, or use Backfitting for a factor with many levels.");
        }
    }
}
